@called @reading:so5-four-indicators @reading:so5-dark-indicator
Feature: Read the points indicators
  Title (it): Osservare i segnali indicatori

  Background:
    Given P.C. Gallese
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                   |
      | attended | presenziato   | station master | station master | a D.M. attends the post |
      | remote   | telecomandato | train agent    | DCO            |                         |
    And <setup>
    And the detection of points A has failed

  @phase
  Rule: Read the indicators of points A
    Title (it): Osservare gli indicatori del deviatoio A

    Scenario: Points A are locked
      Title (it): Il deviatoio A è fermascambiato
      Then the crossover is not detected
      And both indicators of points A are lit

    Scenario: Points A go out of service
      Title (it): Il deviatoio A va fuori servizio
      Given the lamp of the facing indicator of points A has failed
      Then the crossover is not detected
      And an indicator of points A is dark
      When the <chief> puts points A out of service

    @mistake
    Scenario: Do not keep points in service with an indicator dark
      Title (it): Non tenere in servizio un deviatoio con un indicatore spento
      Given the lamp of the facing indicator of points A has failed
      Then stopping here breaks the duty to put points A out of service when undetected and dark

    @mistake
    Scenario: Do not keep points in service with an indicator dark
      Title (it): Non tenere in servizio un deviatoio con un indicatore spento
      Given this applies where <post> is attended
      And the lamp of the facing indicator of points A has failed
      And the D.M. has tried handle A for a diverging move
      Then stopping here breaks the duty to put points A out of service when their indicator stays dark

    @mistake
    Scenario: Do not keep points in service with an indicator dark
      Title (it): Non tenere in servizio un deviatoio con un indicatore spento
      Given this applies where <post> is attended
      And something obstructs the nose of points B
      And the D.M. has tried handle A for a diverging move
      Then stopping here breaks the duty to put points B out of service after a failed move

  @phase
  Rule: Read the indicators of points B
    Title (it): Osservare gli indicatori del deviatoio B

    Scenario: On points still in service, each train needs "Pass a train over undetected points"
      Title (it): Sui deviatoi in servizio, per ogni treno vale "Far passare un treno su un deviatoio privo di controllo"
      Then both indicators of points B are lit

    Scenario: Points B are out of service
      Title (it): Il deviatoio B è fuori servizio
      Given the <chief> turns the points lever to diverging
      And 10 seconds pass
      And something obstructs the nose of points B
      And the <chief> turns the points lever to straight
      And 10 seconds pass
      Then an indicator of points B is dark
      When the <chief> puts points B out of service
