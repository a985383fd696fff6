@reading:so5-four-indicators @reading:so5-inspection @reading:so5-dark-indicator @reading:so5-reporting @reading:so5-stop-the-train @reading:so5-one-job-at-a-time
Feature: Act when the crossover has no detection
  Title (it): Provvedere se la comunicazione non ha controllo
  Note (en): Use this when the desk has no detection, after a local move or otherwise.
  Note (it): Da usare quando manca il controllo al banco, anche dopo una manovra sul posto.

  Background:
    Given P.C. Gallese
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                   |
      | attended | presenziato   | station master | station master | a D.M. attends the post |
      | remote   | telecomandato | train agent    | DCO            |                         |
    And <setup>
    And the detection of points A has failed

  @phase
  Rule: Recall how detection was lost
    Title (it): Stabilire come è caduto il controllo

    Scenario: The crossover was clear
      Title (it): La comunicazione era sgombra
      Then the crossover is not detected
      And no train is on the crossover
      And the keys of the crossover are in Tch
      And detection did not drop under a vehicle

    Scenario: A vehicle was on it
      Title (it): Un veicolo la impegnava
      Given the detection of points A is repaired
      And a wagon stands on track circuit 1
      And the detection of points B has failed
      And the wagon is taken off track circuit 1
      Then the crossover is not detected
      And no train is on the crossover
      And the keys of the crossover are in Tch
      And detection dropped under a vehicle
      When the <chief> applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)

  @phase
  Rule: Look for damage
    Title (it): Cercare i danni

    Scenario: On points still in service, each train needs "Pass a train over undetected points"
      Title (it): Sui deviatoi in servizio, per ogni treno vale "Far passare un treno su un deviatoio privo di controllo"
      When staff carry out "Inspect the actuators"
      And staff carry out "Read the points indicators"

    @mistake
    Scenario: Do not leave missing detection uninspected or unreported
      Title (it): Non omettere l'ispezione e l'avviso alla manutenzione
      Given an actuator of the nose of points A is damaged or detached
      When the <chief> puts points A out of service
      Then stopping here breaks the duty to look for damage when detection is missing
      And stopping here breaks the duty to report undetected or withdrawn points to maintenance

    @mistake
    Scenario: Do not leave missing detection uninspected or unreported
      Title (it): Non omettere l'ispezione e l'avviso alla manutenzione
      Given the detection of points A is repaired
      And the <agent> inspects the actuators of points A
      And the <agent> inspects the actuators of points B
      And the detection of points B has failed
      Then stopping here breaks the duty to look for damage when detection is missing
