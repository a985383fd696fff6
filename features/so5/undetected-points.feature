@reading:so5-rules-not-held @reading:so5-four-indicators @reading:so5-inspection @reading:so5-trains-apart @reading:so5-one-job-at-a-time @reading:so5-changes-unseen
@settles:dark-and-undetected @settles:dark-after-completion @settles:dark-without-completion
Feature: Pass a train over undetected points
  Title (it): Far passare un treno su un deviatoio privo di controllo
  Note (en): Use this for each train or shunt while detection is missing, in the cases that the general rules allow.
  Note (it): Da usare per ogni treno o manovra finché manca il controllo, nei casi ammessi dalle norme generali.

  Background:
    Given P.C. Gallese
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                   |
      | attended | presenziato   | station master | station master | a D.M. attends the post |
      | remote   | telecomandato | train agent    | DCO            |                         |
    And <setup>
    And staff choose the route (it: l'itinerario del treno):
      | route   | it     | lie       | other     | side     | end | signal | circuit | against |
      | 1 north | 1 nord | straight  | diverging | facing   | A   | 1N     | 1       | 1 south |
      | 1 south | 1 sud  | straight  | diverging | trailing | A   | 1S     | 1       | 1 north |
      | 2 north | 2 nord | straight  | diverging | trailing | B   | 2N     | 2       | 2 south |
      | 2 south | 2 sud  | straight  | diverging | facing   | B   | 2S     | 2       | 2 north |
      | 1-2     | 1-2    | diverging | straight  | facing   | A   | 1N     | 1       | 2-1     |
      | 2-1     | 2-1    | diverging | straight  | facing   | B   | 2S     | 2       | 1-2     |
    And the <chief> turns the points lever to <lie>
    And 10 seconds pass
    And the detection of points A has failed

  @phase
  Rule: Check the points
    Title (it): Verificare i deviatoi

    Scenario: The indicator shows the way
      Title (it): L'indicatore indica la via
      Then the crossover is not detected
      And no train is on the crossover
      And the keys of the crossover are in Tch
      When staff carry out "Act when the crossover has no detection"
      Then the points of route <route> are in service
      And the <side> indicator of points <end> shows <lie>

    Scenario: No train takes this route
      Title (it): Nessun treno percorre questo itinerario
      Given an actuator of the nose of points <end> is damaged but still locks
      Then the crossover is not detected
      And no train is on the crossover
      And the keys of the crossover are in Tch
      When staff carry out "Act when the crossover has no detection"
      Then route <route> crosses points that are out of service
      And the procedure is complete

    Scenario: The train waits until the crossover has been moved
      Title (it): Il treno attende che la comunicazione sia manovrata
      Given the <chief> turns the points lever to <other>
      And 10 seconds pass
      Then the crossover is not detected
      And no train is on the crossover
      And the keys of the crossover are in Tch
      When staff carry out "Act when the crossover has no detection"
      Then the points of route <route> are in service
      And the <side> indicator of points <end> shows <other>
      And the procedure is complete

    @mistake
    Scenario: Do not authorise a train before looking for damage
      Title (it): Non autorizzare un treno prima di cercare i danni
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to look for damage before authorising a train

    @mistake
    Scenario: Do not authorise a train unless the indicator shows its way
      Title (it): Non autorizzare un treno se l'indicatore non indica la sua via
      Given the <chief> turns the points lever to <other>
      And 10 seconds pass
      And the <chief> turns the points lever to automatic
      And staff carry out "Act when the crossover has no detection"
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to see the indicator right before authorising a train

    @mistake
    Scenario: Do not authorise a train unless the indicator shows its way
      Title (it): Non autorizzare un treno se l'indicatore non indica la sua via
      Given this applies where <route> is 2 south
      And an actuator of the nose of points B is damaged or detached
      And the <chief> turns the points lever to diverging
      And 10 seconds pass
      And the <chief> turns the points lever to automatic
      And staff carry out "Act when the crossover has no detection"
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to keep trains off points that are out of service
      And this breaks the duty to see the indicator right before authorising a train
      When a train enters route <route>
      Then this breaks the duty to stop at an indicator that does not show the way
      And the danger is that a vehicle is on points B while they move or are not secured

  @phase
  Rule: Pass the train
    Title (it): Far passare il treno

    Scenario: The train has passed
      Title (it): Il treno è passato
      Note (en): No locking device, clamp or spacer is needed.
      Note (it): Non occorrono dispositivo di bloccaggio, fermascambio a morsa né distanziatore.
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      Then nothing is in the way of route <route>
      When the <chief> authorises a train past the signal at danger on route <route>
      And a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>

    Scenario: The train waits. Start again once the way is free
      Title (it): Il treno attende. Ricominciare quando la via è libera
      Given a wagon stands on track circuit <circuit>
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      Then a vehicle, command or authority is in the way of route <route>

    @mistake
    Scenario: Do not authorise a train unless its way is free
      Title (it): Non autorizzare un treno se la via non è libera
      Given track circuit <circuit> has failed
      And the <chief> turns the points lever to <other>
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to find the way free before authorising a train

    @mistake
    Scenario: Do not authorise a train unless its way is free
      Title (it): Non autorizzare un treno se la via non è libera
      Given a wagon stands on track circuit <circuit>
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to find the way free before authorising a train
      When a train enters route <route>
      Then the danger is that there is a collision on track circuit <circuit>

    @mistake
    Scenario: Do not set a route against the authorised train
      Title (it): Non comandare itinerari in contrasto con il treno autorizzato
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      And the <chief> sets route <against>
      Then this breaks the duty to set no route against an authorised train

    @mistake
    Scenario: Do not authorise a train on the indicator alone
      Title (it): Non autorizzare un treno in base al solo indicatore
      When the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to apply the rules for non-trailable points before authorising a train

    @mistake
    Scenario: Do not authorise a train on the indicator alone
      Title (it): Non autorizzare un treno in base al solo indicatore
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to meet point 2.1.11 before authorising a train

    @mistake
    Scenario: Do not let one observance serve a second train
      Title (it): Non far valere gli stessi accertamenti per un secondo treno
      When the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <route>
      And a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      And the <chief> authorises a train past the signal at danger on route <route>
      Then this breaks the duty to apply the rules for non-trailable points before authorising a train
      And this breaks the duty to meet point 2.1.11 before authorising a train
