@reading:so5-dark-indicator @reading:so5-rules-not-held @reading:so5-inspection @reading:so5-reporting @reading:so5-trains-apart @reading:so5-one-job-at-a-time @reading:so5-changes-unseen
Feature: Act on a dark indicator
  Title (it): Provvedere per un indicatore spento
  Note (en): Use this when a train finds the points indicator dark.
  Note (it): Da usare quando un treno trova spento l'indicatore da deviatoio.

  Background:
    Given P.C. Gallese
    And staff choose the route (it: l'itinerario del treno):
      | route   | it     | lie       | other     | side     | end | signal | circuit |
      | 1 north | 1 nord | straight  | diverging | facing   | A   | 1N     | 1       |
      | 1 south | 1 sud  | straight  | diverging | trailing | A   | 1S     | 1       |
      | 2 north | 2 nord | straight  | diverging | trailing | B   | 2N     | 2       |
      | 2 south | 2 sud  | straight  | diverging | facing   | B   | 2S     | 2       |
      | 1-2     | 1-2    | diverging | straight  | facing   | A   | 1N     | 1       |
      | 2-1     | 2-1    | diverging | straight  | facing   | B   | 2S     | 2       |
    And the DCO sets route <route>
    And 10 seconds pass
    And the lamp of the <side> indicator of points <end> has failed

  @phase
  Rule: Check detection
    Title (it): Verificare il controllo

    Scenario: A D.M. attends, and has detection
      Title (it): Un D.M. presenzia e ha il controllo
      Given the station master takes over the post
      Then the <side> indicator of points <end> is dark
      And no train is on the crossover
      And the keys of the crossover are in Tch
      And the post is attended
      And the desk has detection of the crossover

    Scenario: The train waits for a D.M.
      Title (it): Il treno attende un D.M.
      Then the <side> indicator of points <end> is dark
      And no train is on the crossover
      And the keys of the crossover are in Tch
      And the post is under remote control
      And the desk has detection of the crossover
      When the station master takes over the post

    Scenario: The D.M. has no detection
      Title (it): Il D.M. non ha il controllo
      Given the station master takes over the post
      And an actuator of the nose of points <end> is damaged or detached
      Then the <side> indicator of points <end> is dark
      And no train is on the crossover
      And the keys of the crossover are in Tch
      And the post is attended
      And the desk has no detection of the crossover
      When staff hand over to "Act when the crossover has no detection"
        | post | attended |

    Scenario: The DCO has no detection
      Title (it): Il DCO non ha il controllo
      Given an actuator of the nose of points <end> is damaged or detached
      Then the <side> indicator of points <end> is dark
      And no train is on the crossover
      And the keys of the crossover are in Tch
      And the post is under remote control
      And the desk has no detection of the crossover
      When staff hand over to "Act when the crossover has no detection"
        | post | remote |

    @mistake
    Scenario: Do not let the train go on without a D.M.'s authority, even at a clear signal
      Title (it): Non far proseguire il treno senza autorizzazione del D.M., nemmeno a via libera
      When a train enters route <route>
      Then this breaks the duty to stop at an indicator that does not show the way

    @mistake
    Scenario: Do not let the train go on without a D.M.'s authority, even at a clear signal
      Title (it): Non far proseguire il treno senza autorizzazione del D.M., nemmeno a via libera
      Given track circuit <circuit> has failed
      And the train agent inspects the actuators of points A
      And the train agent inspects the actuators of points B
      When the DCO authorises a train past the signal at danger on route <route>
      Then this breaks the duty to see the indicator right before authorising a train

  @phase
  Rule: Look for damage
    Title (it): Cercare i danni

    Scenario: The points are sound
      Title (it): I deviatoi sono integri
      When staff carry out "Inspect the actuators"
        | post | attended |
      Then the points of route <route> are in service
      And the crossover is detected <lie>

    Scenario: The train waits until the crossover has been moved
      Title (it): Il treno attende che la comunicazione sia manovrata
      Given the DCO cancels route <route>
      And the DCO turns the points lever to <other>
      And 10 seconds pass
      When staff carry out "Inspect the actuators"
        | post | attended |
      Then the points of route <route> are in service
      And the crossover is detected <other>
      And the procedure is complete

    Scenario: No train takes this route
      Title (it): Nessun treno percorre questo itinerario
      Given an actuator of the blades of points <end> is damaged but still locks
      When staff carry out "Inspect the actuators"
        | post | attended |
      Then route <route> crosses points that are out of service
      And the procedure is complete

    @mistake
    Scenario: Do not authorise the train before looking for damage
      Title (it): Non autorizzare il treno prima di cercare i danni
      When the station master authorises a train past the dark indicator on route <route>
      Then this breaks the duty to look for damage before authorising a train

  @phase
  Rule: Authorise the train
    Title (it): Autorizzare il treno

    Scenario: The signal is clear
      Title (it): Il segnale è a via libera
      Then nothing is in the way of route <route>
      When the station master authorises a train past the dark indicator on route <route>
      Then signal <signal> shows green

    Scenario: The signal stays at danger
      Title (it): Il segnale resta a via impedita
      Note (en): The general rules for passing a signal at danger also apply. Their text is not held.
      Note (it): Valgono anche le norme generali sul superamento dei segnali a via impedita. Il loro testo non è disponibile.
      Given track circuit <circuit> has failed
      Then nothing is in the way of route <route>
      When the station master authorises a train past the dark indicator on route <route>
      Then signal <signal> shows red
      When the station master authorises a train past the signal at danger on route <route>

    Scenario: The train waits. Start again once the way is free
      Title (it): Il treno attende. Ricominciare quando la via è libera
      Given a wagon stands on track circuit <circuit>
      Then a vehicle, command or authority is in the way of route <route>
      And the procedure is complete

    @mistake
    Scenario: Do not authorise the train without detection
      Title (it): Non autorizzare il treno se manca il controllo
      Given staff have reached "Authorise the train"
      And the detection of points A has failed
      And the station master inspects the actuators of points A
      And the station master inspects the actuators of points B
      When the station master authorises a train past the dark indicator on route <route>
      Then this breaks the duty to have detection before authorising a train past a dark indicator

    @mistake
    Scenario: Do not authorise the train without detection
      Title (it): Non autorizzare il treno se manca il controllo
      When the station master authorises a train past the dark indicator on route <route>
      Given the detection of points A has failed
      When the station master authorises a train past the signal at danger on route <route>
      Then this breaks the duty to see the indicator right before authorising a train
      And this breaks the duty to apply the rules for non-trailable points before authorising a train
      And this breaks the duty to meet point 2.1.11 before authorising a train
      And this breaks the duty to look for damage before authorising a train

  @phase
  Rule: Pass the train
    Title (it): Far passare il treno

    Scenario: The train has passed
      Title (it): Il treno è passato
      When a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      And the station master calls maintenance

    @mistake
    Scenario: Do not let one authority serve a second train
      Title (it): Non far valere l'autorizzazione per un secondo treno
      When a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      And the station master sets route <route>
      And a train enters route <route>
      Then this breaks the duty to stop at an indicator that does not show the way

    @mistake
    Scenario: Do not cancel the route with the train approaching or on it
      Title (it): Non annullare l'itinerario con il treno in arrivo o in transito
      Given a train runs up to signal <signal> at speed
      When the station master cancels route <route>
      Then this breaks the duty to leave the route locked for a train that is on it or approaching

    @mistake
    Scenario: Do not leave the indicator unreported
      Title (it): Non omettere di segnalare l'indicatore spento
      Then stopping here breaks the duty to report the fault to maintenance
