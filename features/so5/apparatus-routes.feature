@apparatus @reading:so5-routes
Feature: Routes and signals over the crossover
  Title (it): Itinerari e segnali sulla comunicazione

  Background:
    Given P.C. Gallese

  Scenario Outline: Route <route> is freed by its train or by cancelling, and not by a passing fault
    Title (it): L'itinerario è liberato dal treno o dall'annullamento, non da un guasto passeggero
    When the DCO sets route <route>
    Then signal <signal> shows <at once>
    When 10 seconds pass
    Then signal <signal> shows green
    When a train enters route <route>
    Then signal <signal> shows red
    And the strip of route <route> is lit
    When the train runs through route <route>
    And the train leaves route <route>
    Then the strip of route <route> is dark
    And signal <signal> shows red
    When the DCO sets route <route>
    Given track circuit <circuit> has failed
    When track circuit <circuit> is repaired
    Then the strip of route <route> is lit
    When the DCO cancels route <route>
    Then the strip of route <route> is dark

    Examples:
      | route   | signal | circuit | at once |
      | 1 north | 1N     | 1       | green   |
      | 1 south | 1S     | 1       | green   |
      | 2 north | 2N     | 2       | green   |
      | 2 south | 2S     | 2       | green   |
      | 1-2     | 1N     | 1       | red     |
      | 2-1     | 2S     | 2       | red     |

  Scenario: A route across needs its far end too
    Title (it): Un itinerario deviato impegna anche il secondo deviatoio
    When the DCO puts points B out of service
    Then route 1-2 crosses points that are out of service

  Scenario: Both tracks can be run straight at once
    Title (it): I due binari si percorrono insieme in corretto tracciato
    When the DCO sets route 1 north
    And the DCO sets route 2 south
    Then signal 1N shows green
    And signal 2S shows green

  Scenario: A conflicting route waits, then moves the crossover
    Title (it): Un itinerario incompatibile attende, poi manovra la comunicazione
    When the DCO sets route 1-2
    And 10 seconds pass
    And the DCO sets route 2 south
    And 10 seconds pass
    Then signal 2S shows red
    And the crossover is detected diverging
    When the DCO cancels route 1-2
    Then signal 1N shows red
    When 10 seconds pass
    Then signal 2S shows green

  Scenario: Opposing routes exclude each other
    Title (it): Itinerari opposti si escludono
    When the DCO sets route 1 north
    And the DCO sets route 1 south
    Then the strip of route 1 south is dark
    When the DCO cancels route 1 south
    And the DCO cancels route 1 north
    And the DCO sets route 1 south
    Then signal 1S shows green

  Scenario: A route does not lock without detection
    Title (it): Senza controllo un itinerario non si blocca
    Given the detection of points B has failed
    When the DCO sets route 1 north
    Then the strip of route 1 north is dark
    When the detection of points B is repaired
    Then signal 1N shows green

  Scenario: Losing detection puts the signal back
    Title (it): La perdita del controllo richiude il segnale
    When the DCO sets route 1 north
    Given the detection of points A has failed
    Then signal 1N shows red
    And the strip of route 1 north is lit

  Scenario: A route does not lock with a key out
    Title (it): Con una chiave estratta un itinerario non si blocca
    Given the D.M. is ready to work the crossover diverging
    When the station master withdraws key A from Tch A
    And the station master sets route 1 north
    Then the strip of route 1 north is dark
    When the station master inserts and turns key A in Tch A
    Then signal 1N shows green

  Scenario: Forcing a key out puts the signal back
    Title (it): La liberazione artificiale della chiave richiude il segnale
    Given the D.M. is ready to work the crossover diverging
    When the station master sets route 1 north
    And the station master breaks the seal of Tl of Tch A
    And the station master presses Tl of Tch A
    Then signal 1N shows green
    When the station master withdraws key A from Tch A
    Then signal 1N shows red

  Scenario: The desk is dead under remote control
    Title (it): In telecomando il banco è escluso
    When the station master turns MD to the left
    Then the apparatus refuses unless whoever gives the command has charge of the post
    When the station master sets route 1 north
    Then the apparatus refuses unless whoever gives the command has charge of the post
    When the station master takes over the post
    And the station master turns MD to the left
    Then the apparatus allows it

  Scenario: The DCO's commands are dead while the post is attended
    Title (it): A posto presenziato i comandi del DCO sono esclusi
    Given a D.M. attends the post
    When the DCO turns the remote key release on
    Then the apparatus refuses unless whoever gives the command has charge of the post
    When the DCO sets route 1 north
    Then the apparatus refuses unless whoever gives the command has charge of the post
    When the station master hands the post back to remote control
    And the DCO sets route 1 north
    Then the apparatus allows it

  Scenario: An authority engages the crossover until it is used or taken back
    Title (it): Un'autorizzazione impegna la comunicazione finché non è usata o ritirata
    When the DCO authorises a train past the signal at danger on route 1 north
    Then a route or vehicle engages the crossover
    When the DCO takes back the authority for route 1 north
    Then nothing engages the crossover
    When the DCO authorises a train past the signal at danger on route 1 north
    And a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then nothing engages the crossover

  Scenario: Authority to pass a dark indicator can be taken back, and given afresh
    Title (it): L'autorizzazione a superare un indicatore spento si può revocare e ridare
    Given a D.M. attends the post
    And the lamp of the facing indicator of points A has failed
    When the station master authorises a train past the dark indicator on route 1 north
    And the station master takes back the authority for route 1 north
    And the station master authorises a train past the dark indicator on route 1 north
    Then the apparatus allows it

  Scenario: The rules for undetected points are applied afresh for each loss of detection
    Title (it): Le norme sui deviatoi senza controllo si applicano di nuovo a ogni perdita di controllo
    Given the detection of points A has failed
    When the DCO applies the rules for undetected non-trailable points (text not held)
    And the DCO meets the conditions of point 2.1.11 except letter d (text not held)
    And the detection of points A is repaired
    Given the detection of points A has failed
    When the DCO authorises a train past the signal at danger on route 1 north
    Then this breaks the duty to apply the rules for non-trailable points before authorising a train
    And this breaks the duty to meet point 2.1.11 before authorising a train
