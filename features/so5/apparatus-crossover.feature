@apparatus
Feature: How the crossover moves
  Title (it): Come si muove la comunicazione

  Background:
    Given P.C. Gallese

  Scenario: One lever moves blades and noses of both ends in ten seconds
    Title (it): Una sola levetta muove in dieci secondi aghi e cuori dei due deviatoi
    Given a D.M. attends the post
    When the station master turns the points lever to diverging
    Then the position of the blades of points A is midway
    And the position of the nose of points A is midway
    And the position of the blades of points B is midway
    And the position of the nose of points B is midway
    And the crossover is not detected
    And the facing indicator of points A is dark
    When 9 seconds pass
    Then the crossover is not detected
    When 1 second passes
    Then the position of the blades of points A is diverging
    And the position of the nose of points A is diverging
    And the position of the blades of points B is diverging
    And the position of the nose of points B is diverging
    And the crossover is detected diverging
    And the panel shows the connecting track lit
    When the station master turns the points lever to straight
    And 10 seconds pass
    Then the position of the blades of points A is straight
    And the position of the nose of points A is straight
    And the position of the blades of points B is straight
    And the position of the nose of points B is straight
    And the crossover is detected straight
    And the panel shows the connecting track dark

  Scenario: Low oil at points A stops it
    Title (it): L'olio basso nel deviatoio A la ferma
    Given a D.M. attends the post
    And the oil of points A is low
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A flashes red
    And LO of points B is dark
    When the oil of points A is topped up
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: Low oil at points B stops it
    Title (it): L'olio basso nel deviatoio B la ferma
    Given a D.M. attends the post
    And the oil of points B is low
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points B flashes red
    When the oil of points B is topped up
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: It needs the 144 V supply
    Title (it): Occorre l'alimentazione a 144 V
    Given a D.M. attends the post
    And the 144 V supply of the crossover has failed
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the 144 V supply of the crossover returns
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: It needs IST closed
    Title (it): Occorre l'IST chiuso
    Given a D.M. attends the post
    And IST has tripped
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master recloses IST
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: It needs IMD 1 closed
    Title (it): Occorre l'IMD 1 chiuso
    Given a D.M. attends the post
    And IMD 1 has tripped
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master recloses IMD 1
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: It needs IMD 2 closed
    Title (it): Occorre l'IMD 2 chiuso
    Given a D.M. attends the post
    And IMD 2 has tripped
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master recloses IMD 2
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: It needs IMD 3 closed
    Title (it): Occorre l'IMD 3 chiuso
    Given a D.M. attends the post
    And IMD 3 has tripped
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master recloses IMD 3
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: It needs IMD 4 closed
    Title (it): Occorre l'IMD 4 chiuso
    Given a D.M. attends the post
    And IMD 4 has tripped
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master recloses IMD 4
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: A wagon on track 1 holds it
    Title (it): Un carro sul binario 1 la trattiene
    Given a D.M. attends the post
    And a wagon stands on track circuit 1
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the wagon is taken off track circuit 1
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: A failed circuit on track 2 holds it
    Title (it): Il c.d.b. 2 guasto la trattiene
    Given a D.M. attends the post
    And track circuit 2 has failed
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When track circuit 2 is repaired
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: A failed desk command leaves it still
    Title (it): Con il comando dal banco guasto resta ferma
    Given a D.M. attends the post
    And the desk command of the crossover has failed
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the desk command of the crossover is repaired
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: A locked route holds it
    Title (it): Un itinerario bloccato la trattiene
    Given a D.M. attends the post
    And the station master sets route 1 north
    And track circuit 1 has failed
    And track circuit 1 is repaired
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And the strip of route 1 north is lit
    When the station master cancels route 1 north
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: The desk cannot move it with a key out
    Title (it): Con una chiave estratta il banco non la manovra
    Given a D.M. attends the post
    And the station master turns MD to the left
    And the station master unlocks and opens local device B
    And the station master withdraws key B from Tch B
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master inserts and turns key B in Tch B
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: The same conditions hold for the way back
    Title (it): Le stesse condizioni valgono per il ritorno
    Given the D.M. has set the crossover diverging
    And track circuit 1 has failed
    When the station master turns the points lever to straight
    And 10 seconds pass
    Then the crossover is detected diverging
    When track circuit 1 is repaired
    And 10 seconds pass
    Then the crossover is detected straight

  Scenario: Opposite commands cancel out
    Title (it): Comandi opposti si annullano
    Given a D.M. attends the post
    When the station master turns the points lever to straight
    And the station master sets route 1-2
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master turns the points lever to automatic
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: A damaged actuator neither moves nor locks
    Title (it): Un attuatore danneggiato non muove né assicura
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the facing indicator of points A is dark
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the position of the nose of points A is straight
    And the position of the blades of points A is diverging

  Scenario: Obstructed blades leave the points unlocked, either way
    Title (it): Con gli aghi ostacolati il deviatoio non si assicura, in nessun senso
    Given a D.M. attends the post
    And something obstructs the blades of points A
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is not detected
    When the obstruction is cleared from the blades of points A
    And 10 seconds pass
    Then the crossover is detected diverging
    Given something obstructs the blades of points A
    When the station master turns the points lever to straight
    And 10 seconds pass
    Then the crossover is not detected
    And the facing indicator of points A is dark
    And the facing indicator of points B shows straight

  Scenario: An obstructed nose leaves the points unlocked, either way
    Title (it): Con il cuore ostacolato il deviatoio non si assicura, in nessun senso
    Given a D.M. attends the post
    And something obstructs the nose of points A
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is not detected
    When the obstruction is cleared from the nose of points A
    And 10 seconds pass
    Then the crossover is detected diverging
    Given something obstructs the nose of points A
    When the station master turns the points lever to straight
    And 10 seconds pass
    Then the crossover is not detected
    And the facing indicator of points A is dark
    And the facing indicator of points B shows straight

  Scenario: Diverging shows only when both ends are locked
    Title (it): La deviata è indicata solo con i due deviatoi fermascambiati
    Given a D.M. attends the post
    And something obstructs the nose of points B
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the position of the blades of points A is diverging
    And the position of the nose of points A is diverging
    And the facing indicator of points A is dark
    When the obstruction is cleared from the nose of points B
    And 10 seconds pass
    Then the facing indicator of points A shows diverging
    And the trailing indicator of points A shows diverging
    And the facing indicator of points B shows diverging
    And the trailing indicator of points B shows diverging

  Scenario: Indicators and detection fail separately
    Title (it): Indicatori e controllo si guastano separatamente
    Given the detection of points A has failed
    Then the crossover is not detected
    And the facing indicator of points A shows straight
    When the detection of points A is repaired
    Given the lamp of the facing indicator of points A has failed
    Then the crossover is detected straight
    And the facing indicator of points A is dark
    And the trailing indicator of points A shows straight

  Scenario: Repaired points are returned to service
    Title (it): Il deviatoio riparato torna in servizio
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    When the station master inspects the actuators of points A
    And the station master puts points A out of service
    And the actuator of the nose of points A is repaired
    Then the crossover is detected straight
    And points A are out of service
    When the technician returns points A to service
    Then points A are in service
    And the actuators of points A have yet to be inspected

  Scenario: The points cannot be trailed
    Title (it): Il deviatoio non è tallonabile
    When a vehicle tries to trail points B
    Then the apparatus refuses unless points B are trailable
    And the crossover is detected straight

  Scenario: The points cannot be worked by hand
    Title (it): Il deviatoio non si manovra a mano
    When the train agent tries to move points B by hand
    Then the apparatus refuses unless points B have gear for hand working
    And the crossover is detected straight
