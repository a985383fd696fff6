@apparatus
Feature: How the points and their lever behave
  Title (it): Come funzionano il deviatoio e la sua leva

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: The lever moves the points both ways
    Title (it): La leva muove il deviatoio nei due sensi
    Then the left lamp of the points lever shows white
    And the right lamp of the points lever is dark
    When the signaller turns the points lever to reverse
    Then the coaxial lamp is dark
    And the left lamp of the points lever is dark
    And the points bell is silent
    When 3 seconds pass
    Then the points are not detected
    When 1 second passes
    Then the right lamp of the points lever shows white
    And the coaxial lamp shows white
    And the reverse leg of the points is dark
    When the signaller turns the points lever to normal
    And 4 seconds pass
    Then the points are detected normal

  Scenario: With the circuit failed, the lever alone achieves nothing
    Title (it): A c.d.b. guasto la sola leva non ha effetto
    Given track circuit 2 has failed
    When the signaller turns the points lever to reverse
    Then the points are detected normal
    When the signaller turns the points lever past reverse
    Then the apparatus refuses unless the seal of Tb is broken
    When the signaller turns the points lever past normal
    Then the apparatus refuses unless the seal of Tb is broken

  Scenario: The handle is sealed
    Title (it): La maniglia è piombata
    When the signaller turns the coaxial handle
    Then the apparatus refuses unless the seal of Tc is broken

  Scenario: Without detection, the lever alone achieves nothing
    Title (it): Senza controllo la sola leva non ha effetto
    Given the detection of the points has failed
    When the signaller turns the points lever to reverse
    Then the blades of the points are normal
    And the coaxial lamp shows white

  Scenario: Tb does not stand in for detection
    Title (it): Tb non supplisce al controllo
    Given the detection of the points has failed
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past reverse
    Then the blades of the points are normal

  Scenario: Tc does not stand in for the circuit
    Title (it): Tc non supplisce al c.d.b.
    Given track circuit 2 has failed
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the blades of the points are normal

  Scenario: The handle keeps detection away
    Title (it): La maniglia impedisce il controllo
    Given the points have been trailed
    When the signaller turns the points lever to normal
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    And 4 seconds pass
    Then the blades of the points are normal
    And the points are not detected
    And the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    Then the points are detected normal
    And the coaxial lamp shows white

  Scenario: The lever holds the points against a route
    Title (it): La leva trattiene il deviatoio contro un itinerario
    Given the station master gives consent for route 3-1
    When the signaller turns the points lever to normal
    And the signaller turns route lever 2 to 3-1
    Then the points are detected normal
    And the strip of route 3-1 is dark
    When the signaller turns the points lever to neutral
    And 4 seconds pass
    Then the points are detected reverse
    And the strip of route 3-1 is lit

  Scenario: A route brings the points back to normal
    Title (it): Un itinerario riporta normale il deviatoio
    Given the signaller turns the points lever to reverse
    And 4 seconds pass
    And the signaller turns the points lever to neutral
    And the station master gives consent for route 2-1
    When the signaller turns route lever 1 to 2-1
    And 4 seconds pass
    Then the points are detected normal

  Scenario: A locked route holds the points with its lever back, even against Tb
    Title (it): Un itinerario bloccato trattiene il deviatoio a leva normale, anche contro Tb
    Given signal F is clear for route 1-3
    When the signaller turns route lever 2 to normal
    And the signaller turns the points lever to normal
    Then the points are detected reverse
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past normal
    Then the points are detected reverse

  Scenario: The open breaker stops the motor
    Title (it): L'interruttore aperto ferma il motore
    When the signaller opens the feed breaker
    Then the apparatus refuses unless the seal of the feed breaker is broken
    When the signaller breaks the seal of the feed breaker
    And the signaller opens the feed breaker
    And the signaller turns the points lever to reverse
    Then the points are detected normal
    When the signaller closes the feed breaker
    Then the coaxial lamp is dark

  Scenario: Trailed points do not right themselves
    Title (it): Un deviatoio tallonato non torna a posto da solo
    Given the points have been trailed
    When 1 minute passes
    Then the points are not detected

  Scenario: The panel lights the leg of a locked route
    Title (it): Il quadro accende il ramo dell'itinerario bloccato
    Then the panel shows track circuit 2 dark
    And the normal leg of the points is dark
    Given signal F is clear for route 1-3
    Then the panel shows track circuit 2 white
    And the reverse leg of the points is white
    And the normal leg of the points is dark
    When a train enters route 1-3
    Then the panel shows track circuit 2 red
    And the reverse leg of the points is red

  Scenario: A leg goes out with its detection
    Title (it): Il ramo si spegne con il controllo
    Given signal H is clear for route 2-1
    Then the normal leg of the points is white
    And the reverse leg of the points is dark
    Given the detection of the points has failed
    Then the normal leg of the points is dark

  Scenario: The next movement decides where the points are wanted
    Title (it): Il prossimo movimento decide la posizione voluta
    When a movement is due that needs the points reverse
    Then the next movement needs the points reverse
    When a movement is due that needs the points normal
    Then the next movement needs the points normal
