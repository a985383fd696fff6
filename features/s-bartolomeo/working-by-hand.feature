@reading:sb-hand-working @reading:sb-at-rest @reading:sb-interruptions @reading:sb-unseen-changes
Feature: Work the points by hand
  Title (it): Manovrare il deviatoio a mano
  Note (en): Use when the points do not answer their lever.
  Note (it): Serve quando il deviatoio non risponde alla sua leva.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the position wanted (it: la posizione voluta):
      | position | it       | side  | start                  |
      | reverse  | rovescio | right |                        |
      | normal   | normale  | left  | the points lie reverse |
    And <start>

  @phase
  Rule: Cut off the motor and move the points
    Title (it): Disalimentare e manovrare

    Scenario: They move
      Title (it): Si muove
      Given the motor of the points is dead
      And the signaller turns the points lever to <position>
      Then the points lever is set to <position>
      And the <side> lamp of the points lever is dark
      And the coaxial lamp shows white
      And the panel shows track circuit 2 dark
      And the rest of the desk is at rest
      When the signaller breaks the seal of the feed breaker
      And the signaller opens the feed breaker
      And the signaller breaks the seal of the hand lever
      And the signaller fits the hand lever
      And the signaller moves the points to <position> by hand
      Then the blades are seen to lie <position>

    @mistake
    Scenario: Do not fit the hand lever with the motor fed or running
      Title (it): Non inserire la leva a motore alimentato o in moto
      Given the motor of the points is dead
      And the signaller turns the points lever to <position>
      When the signaller breaks the seal of the hand lever
      And the signaller fits the hand lever
      Then this breaks the duty to cut off the motor before working by hand
      When the motor of the points is repaired
      Then the danger is that the motor starts while someone is at the blades

    @mistake
    Scenario: Do not fit the hand lever with the motor fed or running
      Title (it): Non inserire la leva a motore alimentato o in moto
      Given the signaller turns the points lever to <position>
      And the motor of the points is dead
      When the signaller breaks the seal of the feed breaker
      And the signaller opens the feed breaker
      And the signaller breaks the seal of the hand lever
      And the signaller fits the hand lever
      Then this breaks the duty to cut off the motor before working by hand
      And the danger is that the motor starts while someone is at the blades

    @mistake
    Scenario: Do not move the points under a locked route
      Title (it): Non manovrare a itinerario bloccato
      Given this applies where <position> is reverse
      And signal H is clear for route 2-1
      And the motor of the points is dead
      When the signaller breaks the seal of the feed breaker
      And the signaller opens the feed breaker
      And the signaller breaks the seal of the hand lever
      And the signaller fits the hand lever
      And the signaller moves the points to <position> by hand
      Then this breaks the duty to leave the points alone under a locked route

  @phase
  Rule: Put back and report
    Title (it): Riordinare e avvisare

    Background:
      Given the motor of the points is dead
      And the signaller turns the points lever to <position>

    Scenario: The points have been moved
      Title (it): Il deviatoio è stato manovrato
      When the signaller removes the hand lever
      And the signaller reseals the hand lever
      And the signaller turns the points lever to neutral
      And the signaller closes the feed breaker
      And the signaller reseals the feed breaker
      And the signaller reports the points fault to maintenance

    @mistake
    Scenario: Do not close the breaker with the hand lever in
      Title (it): Non richiudere l'interruttore con la leva inserita
      When the signaller closes the feed breaker
      Then this breaks the duty to remove the hand lever before restoring the feed
