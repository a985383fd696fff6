@reading:so5-inspection @reading:so5-faults @reading:so5-reporting @reading:so5-one-job-at-a-time @reading:so5-during-local-operation
@settles:dark-and-undetected @settles:dark-after-completion @settles:dark-without-completion
Feature: Act on a damaged or detached actuator
  Title (it): Provvedere per un attuatore danneggiato o slacciato
  Note (en): Use this when damage is reported or suspected, whatever the desk and the indicators show.
  Note (it): Da usare quando un danno è segnalato o sospettato, qualunque cosa mostrino il banco e gli indicatori.

  Background:
    Given P.C. Gallese
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                   |
      | attended | presenziato   | station master | station master | a D.M. attends the post |
      | remote   | telecomandato | train agent    | DCO            |                         |
    And <setup>

  @phase
  Rule: Look for damage
    Title (it): Cercare i danni

    Scenario: The actuators are sound
      Title (it): Gli attuatori sono integri
      When staff carry out "Inspect the actuators"
      Then the desk has detection of the crossover
      And both ends of the crossover are in service

    Scenario: No train runs over the points that are out of service
      Title (it): Nessun treno impegna il deviatoio fuori servizio
      Given an actuator of the blades of points A is damaged but still locks
      When staff carry out "Inspect the actuators"
      Then the desk has detection of the crossover
      And an end of the crossover is out of service

    Scenario: There is no detection
      Title (it): Manca il controllo
      Given the <chief> turns the points lever to diverging
      And 10 seconds pass
      And an actuator of the nose of points B is damaged or detached
      When staff carry out "Inspect the actuators"
      Then the desk has no detection of the crossover
      When staff hand over to "Read the points indicators"
