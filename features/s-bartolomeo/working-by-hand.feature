@reading:sb-hand-working
Feature: Work the points by hand
  Title (it): Manovrare il deviatoio a mano
  Note (en): Use when the points do not answer their lever. Shown for a move to reverse. Articles 19 to 23 give the cases, and their text is not held.
  Note (it): Serve quando il deviatoio non risponde alla sua leva. L'esempio è la manovra a rovescio. I casi sono negli articoli da 19 a 23, il cui testo non è disponibile.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: The motor is dead
    Title (it): Il motore è guasto
    Given the motor of the points is dead
    And the signaller turns the points lever to reverse
    Then the coaxial lamp shows white
    And the points are detected normal
    And the panel shows track circuit 2 dark
    When the signaller breaks the seal of the feed breaker
    And the signaller opens the feed breaker
    And the signaller breaks the seal of the hand lever
    And the signaller fits the hand lever
    And the signaller moves the points to reverse by hand
    Then the points are detected reverse
    When the signaller removes the hand lever
    And the signaller reseals the hand lever
    And the signaller turns the points lever to neutral
    And the signaller closes the feed breaker
    And the signaller reseals the feed breaker
    And the signaller reports the points fault to maintenance
    Then the seal of the hand lever is intact
    And the seal of the feed breaker is intact

  @mistake
  Scenario: Starting with the motor still fed
    Title (it): Cominciare a motore alimentato
    Given the motor of the points is dead
    And the signaller turns the points lever to reverse
    When the signaller breaks the seal of the hand lever
    And the signaller fits the hand lever
    Then this breaks the duty to cut off the motor before working by hand
    When the motor of the points is repaired
    Then the danger is that the motor starts while someone is at the blades

  @mistake
  Scenario: Closing the breaker with the hand lever in
    Title (it): Richiudere l'interruttore con la leva inserita
    Given the motor of the points is dead
    And the signaller turns the points lever to reverse
    When the signaller breaks the seal of the feed breaker
    And the signaller opens the feed breaker
    And the signaller breaks the seal of the hand lever
    And the signaller fits the hand lever
    And the signaller moves the points to reverse by hand
    And the signaller closes the feed breaker
    Then this breaks the duty to remove the hand lever before restoring the feed

  @mistake
  Scenario: Moving the points under a locked route
    Title (it): Manovrare a itinerario bloccato
    Given signal H is clear for route 2-1
    And the motor of the points is dead
    When the signaller breaks the seal of the feed breaker
    And the signaller opens the feed breaker
    And the signaller breaks the seal of the hand lever
    And the signaller fits the hand lever
    And the signaller moves the points to reverse by hand
    Then this breaks the duty to leave the points alone under a locked route

  @mistake
  Scenario: Fitting the hand lever during a move
    Title (it): Inserire la leva a manovra in corso
    Given the signaller turns the points lever to reverse
    When the signaller breaks the seal of the feed breaker
    And the signaller opens the feed breaker
    And the signaller breaks the seal of the hand lever
    And the signaller fits the hand lever
    Then this breaks the duty to cut off the motor before working by hand
    And the danger is that the motor starts while someone is at the blades
