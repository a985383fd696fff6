@reading:so5-rules-not-held @reading:so5-trains-apart @reading:so5-stop-the-train @reading:so5-one-job-at-a-time @reading:so5-during-local-operation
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
    And the <chief> sets route 1-2
    And 10 seconds pass
    And a train enters route 1-2
    And the detection of points A has failed

  @phase
  Rule: Decide whether the train goes on
    Title (it): Decidere se il treno prosegue

    Scenario: The train goes on
      Title (it): Il treno prosegue
      Then the crossover is not detected
      And a train is on the crossover
      And every indicator of the crossover is lit
      When the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)

    Scenario: The train waits for maintenance
      Title (it): Il treno attende la manutenzione
      Note (en): The train stays where it is until maintenance comes.
      Note (it): Il treno resta fermo fino all'intervento della manutenzione.
      Given the lamp of the facing indicator of points B has failed
      Then the crossover is not detected
      And a train is on the crossover
      And an indicator of the crossover is dark
      When the <chief> has the train stopped
      And the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)

    @mistake
    Scenario: Do not let the train run on with an indicator dark
      Title (it): Non lasciar proseguire il treno con un indicatore spento
      Given the lamp of the facing indicator of points B has failed
      And the <chief> has the train stopped
      And the train runs through route 1-2
      And the train leaves route 1-2
      And the detection of points A is repaired
      And the lamp of the facing indicator of points B is replaced
      And the <chief> sets route 1-2
      And a train enters route 1-2
      And the detection of points A has failed
      And the lamp of the facing indicator of points B has failed
      Then stopping here breaks the duty to stop a train that is on points which may be unlocked

    @mistake
    Scenario: Do not let the train run on with an indicator dark
      Title (it): Non lasciar proseguire il treno con un indicatore spento
      Given the lamp of the facing indicator of points B has failed
      And the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
      Then stopping here breaks the duty to stop a train that is on points which may be unlocked

    @mistake
    Scenario: Do not cancel the route under the train
      Title (it): Non annullare l'itinerario sotto treno
      When the <chief> cancels route 1-2
      Then this breaks the duty to leave the route locked for a train that is on it or approaching

    @mistake
    Scenario: Do not ignore the loss of detection
      Title (it): Non ignorare la caduta del controllo
      Given the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
      And the detection of points A is repaired
      And the detection of points B has failed
      Then stopping here breaks the duty to apply point 2.1.03 after losing detection under a train

    @mistake
    Scenario: Do not ignore the loss of detection
      Title (it): Non ignorare la caduta del controllo
      Then stopping here breaks the duty to apply point 2.1.03 after losing detection under a train

    @mistake
    Scenario: Do not authorise the next train before applying point 2.1.03
      Title (it): Non autorizzare il treno successivo prima di applicare il punto 2.1.03
      When the train runs through route 1-2
      And the train leaves route 1-2
      And the <agent> inspects the actuators of points A
      And the <agent> inspects the actuators of points B
      And the <chief> applies the rules for undetected non-trailable points (text not held)
      And the <chief> meets the conditions of point 2.1.11 except letter d (text not held)
      And the <chief> authorises a train past the signal at danger on route 1-2
      Then this breaks the duty to apply point 2.1.03 before authorising the next train

  @phase
  Rule: Look for damage
    Title (it): Cercare i danni
    Note (en): If the train goes on, let it clear the crossover first.
    Note (it): Se il treno prosegue, attendere che abbia liberato la comunicazione.

    Scenario: Each later train needs "Pass a train over undetected points"
      Title (it): Per ogni treno successivo vale "Far passare un treno su un deviatoio privo di controllo"
      When staff carry out "Inspect the actuators"
      And staff carry out "Read the points indicators"
