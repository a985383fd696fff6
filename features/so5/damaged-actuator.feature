@reading:so5-inspection @reading:so5-faults
Feature: Act on a damaged or detached actuator
  Title (it): Provvedere per un attuatore danneggiato o slacciato
  Note (en): Use this when damage is reported or suspected. A damaged or detached actuator puts the points out of service whatever the desk and the indicators show. Each set of points has eight actuators on the blades and four on the nose.
  Note (it): Da usare quando un danno è segnalato o sospettato. Un attuatore danneggiato o slacciato mette il deviatoio fuori servizio, qualunque cosa mostrino il banco e gli indicatori. Ogni deviatoio ha otto attuatori sugli aghi e quattro sul cuore.

  Background:
    Given P.C. Gallese
    And a D.M. attends the post

  Scenario: The damage is at points A
    Title (it): Il danno è al deviatoio A
    Note (en): If points B are in doubt too, inspect them before they are used.
    Note (it): Se vi sono dubbi anche sul deviatoio B, va visitato prima di impegnarlo.
    Given an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    When the station master inspects the actuators of points A
    Then an actuator of points A is found damaged or detached
    When the station master calls maintenance
    And the station master puts points A out of service
    Then points A are out of service

  Scenario: The damage is at points B
    Title (it): Il danno è al deviatoio B
    Given an actuator of the blades of points B is damaged or detached
    Then the crossover is not detected
    When the station master inspects the actuators of points A
    Then the actuators of points A are found sound
    When the station master inspects the actuators of points B
    Then an actuator of points B is found damaged or detached
    When the station master calls maintenance
    And the station master puts points B out of service
    Then points B are out of service

  Scenario: The actuators are sound
    Title (it): Gli attuatori sono integri
    Note (en): Go on to "Pass a train over undetected points".
    Note (it): Si prosegue con "Far passare un treno su un deviatoio privo di controllo".
    Given the detection of points A has failed
    Then the crossover is not detected
    When the station master inspects the actuators of points A
    Then the actuators of points A are found sound
    When the station master inspects the actuators of points B
    Then the actuators of points B are found sound

  @mistake
  Scenario: Putting off the call
    Title (it): Rimandare la chiamata
    Given an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    When the station master inspects the actuators of points A
    Then an actuator of points A is found damaged or detached
    When 5 minutes pass
    Then this breaks the duty to call maintenance at once for a damaged actuator

  @mistake
  Scenario: Leaving the points in service
    Title (it): Lasciare in servizio il deviatoio
    Given an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    When the station master inspects the actuators of points A
    Then an actuator of points A is found damaged or detached
    When the station master calls maintenance
    Then stopping here breaks the duty to treat points A as out of service for a damaged actuator

  @mistake
  Scenario: Setting a route over the damaged points
    Title (it): Comandare un itinerario sul deviatoio danneggiato
    Given an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    When the station master inspects the actuators of points A
    Then an actuator of points A is found damaged or detached
    When the station master calls maintenance
    And the station master sets route 1 north
    Then this breaks the duty to keep trains off points that are out of service
