@reading:so5-rules-not-held @reading:so5-trains-apart @reading:so5-stop-the-train
Feature: Act when detection is lost under a train
  Title (it): Provvedere se il controllo cade sotto treno
  Note (en): Use this when detection drops while a train or shunt is on the crossover.
  Note (it): Da usare quando il controllo cade mentre un treno o una manovra impegna la comunicazione.

  Background:
    Given P.C. Gallese
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                   |
      | attended | presenziato   | station master | station master | a D.M. attends the post |
      | remote   | telecomandato | train agent    | DCO            |                         |
    And <setup>
    And staff choose the route (it: l'itinerario del prossimo treno):
      | route   | it     |
      | 1 north | 1 nord |
      | 1 south | 1 sud  |
      | 2 north | 2 nord |
      | 2 south | 2 sud  |
      | 1-2     | 1-2    |
      | 2-1     | 2-1    |
    And staff choose the run (it: l'itinerario impegnato):
      | run     | it     | circuit |
      | 1 north | 1 nord | 1       |
      | 1 south | 1 sud  | 1       |
      | 2 north | 2 nord | 2       |
      | 2 south | 2 sud  | 2       |
      | 1-2     | 1-2    | 1       |
      | 2-1     | 2-1    | 2       |
    And the <chief> sets route <run>
    And 10 seconds pass
    And a train enters route <run>
    And the detection of points A has failed

  @phase
  Rule: Let the train clear
    Title (it): Far liberare la comunicazione

    Scenario: The crossover is clear
      Title (it): La comunicazione è libera
      Then the panel shows track circuit <circuit> red
      And the crossover is not detected
      When the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
      Then every indicator of the crossover is lit
      When the train runs through route <run>
      And the train leaves route <run>
      And staff hand over to "Pass a train over undetected points"

    Scenario: The train waits for maintenance
      Title (it): Il treno attende la manutenzione
      Given the lamp of the facing indicator of points B has failed
      Then the panel shows track circuit <circuit> red
      And the crossover is not detected
      When the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
      Then an indicator of the crossover is dark
      When the <chief> has the train stopped
      And staff carry out "Act when the crossover has no detection"

    @mistake
    Scenario: Do not let the train run on with an indicator dark
      Title (it): Non lasciar proseguire il treno con un indicatore spento
      Given the lamp of the facing indicator of points B has failed
      And the <chief> has the train stopped
      And the train runs through route <run>
      And the train leaves route <run>
      And the detection of points A is repaired
      And the lamp of the facing indicator of points B is replaced
      And the <chief> sets route <run>
      And a train enters route <run>
      And the detection of points A has failed
      And the lamp of the facing indicator of points B has failed
      Then stopping here breaks the duty to stop a train that is on points which may be unlocked

    @mistake
    Scenario: Do not let the train run on with an indicator dark
      Title (it): Non lasciar proseguire il treno con un indicatore spento
      Given the lamp of the facing indicator of points B has failed
      When the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
      Then stopping here breaks the duty to stop a train that is on points which may be unlocked

    @mistake
    Scenario: Do not cancel the route under the train
      Title (it): Non annullare l'itinerario sotto treno
      When the <chief> cancels route <run>
      Then this breaks the duty to leave the route locked for a train that is on it or approaching

    @mistake
    Scenario: Do not ignore the loss of detection
      Title (it): Non ignorare la caduta del controllo
      When the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
      And the detection of points A is repaired
      Given the detection of points B has failed
      Then stopping here breaks the duty to apply point 2.1.03 after losing detection under a train

    @mistake
    Scenario: Do not ignore the loss of detection
      Title (it): Non ignorare la caduta del controllo
      Then stopping here breaks the duty to apply point 2.1.03 after losing detection under a train

    @mistake
    Scenario: Do not authorise the next train before applying point 2.1.03
      Title (it): Non autorizzare il treno successivo prima di applicare il punto 2.1.03
      When the train runs through route <run>
      And the train leaves route <run>
      And the <agent> inspects the actuators of points A
      And the <agent> inspects the actuators of points B
      And the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route <run>
      Then this breaks the duty to apply point 2.1.03 before authorising the next train
