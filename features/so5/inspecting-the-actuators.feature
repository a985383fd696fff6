@called @reading:so5-inspection @reading:so5-faults @reading:so5-reporting
Feature: Inspect the actuators
  Title (it): Ispezionare gli attuatori

  Background:
    Given P.C. Gallese
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                   |
      | attended | presenziato   | station master | station master | a D.M. attends the post |
      | remote   | telecomandato | train agent    | DCO            |                         |
    And <setup>

  @phase
  Rule: Inspect points A
    Title (it): Ispezionare il deviatoio A

    Scenario: Points A are sound
      Title (it): Il deviatoio A è integro
      When the <agent> inspects the actuators of points A
      Then the actuators of points A are found sound

    Scenario: Points A are damaged
      Title (it): Il deviatoio A è danneggiato
      Given an actuator of the nose of points A is damaged or detached
      When the <agent> inspects the actuators of points A
      Then an actuator of points A is found damaged or detached
      When the <chief> calls maintenance
      And the <chief> puts points A out of service

    Scenario: Points A are damaged, though they still lock
      Title (it): Il deviatoio A è danneggiato, pur restando assicurato
      Given an actuator of the blades of points A is damaged but still locks
      When the <agent> inspects the actuators of points A
      Then an actuator of points A is found damaged or detached
      When the <chief> calls maintenance
      And the <chief> puts points A out of service

    @mistake
    Scenario: Do not put off the call if you find damage
      Title (it): Non rimandare la chiamata se si trova un danno
      Given an actuator of the nose of points A is damaged or detached
      And the <chief> calls maintenance
      When the <agent> inspects the actuators of points A
      And 5 minutes pass
      Then this breaks the duty to call maintenance at once for a damaged actuator

    @mistake
    Scenario: Do not leave damaged points in use
      Title (it): Non lasciare in uso un deviatoio danneggiato
      Given an actuator of the nose of points A is damaged but still locks
      When the <agent> inspects the actuators of points A
      And the <chief> calls maintenance
      Then stopping here breaks the duty to treat points A as out of service for a damaged actuator

    @mistake
    Scenario: Do not leave damaged points in use
      Title (it): Non lasciare in uso un deviatoio danneggiato
      Given an actuator of the nose of points A is damaged or detached
      When the <agent> inspects the actuators of points A
      And the <chief> calls maintenance
      And the <chief> sets route 1 north
      Then this breaks the duty to keep trains off points that are out of service

  @phase
  Rule: Inspect points B
    Title (it): Ispezionare il deviatoio B

    Scenario: Points B are sound
      Title (it): Il deviatoio B è integro
      When the <agent> inspects the actuators of points B
      Then the actuators of points B are found sound
      When the <chief> calls maintenance

    Scenario: Points B are out of service
      Title (it): Il deviatoio B è fuori servizio
      Given an actuator of the nose of points B is damaged but still locks
      When the <agent> inspects the actuators of points B
      Then an actuator of points B is found damaged or detached
      When the <chief> calls maintenance
      And the <chief> puts points B out of service
