@reading:sb-inspection
Feature: Move points that are trailed or undetected
  Title (it): Manovrare il deviatoio tallonato o senza controllo
  Note (en): Use when both lamps of the points lever are dark. Shown for a move to reverse. Article 19 applies, and its text is not held.
  Note (it): Serve quando le due lampade della leva del deviatoio sono spente. L'esempio è la manovra a rovescio. Vale l'articolo 19, il cui testo non è disponibile.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: Detection returns
    Title (it): Il controllo ritorna
    Given the points have been trailed
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    And 4 seconds pass
    Then the points are detected reverse
    And the coaxial lamp shows white
    And the points bell is silent
    When the signaller turns the points lever to neutral
    And the signaller reseals Tc
    Then the seal of Tc is intact

  Scenario: Detection does not return
    Title (it): Il controllo non ritorna
    Given the detection of the points has failed
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    And 4 seconds pass
    Then the points are not detected
    And the coaxial lamp is dark
    And the points bell rings
    When the signaller turns the points lever to neutral
    And the signaller reseals Tc
    And the signaller reports the points fault to maintenance
    Then the seal of Tc is intact

  Scenario: A wagon stands on the points
    Title (it): Un carro ingombra il deviatoio
    Given the points have been trailed
    And a wagon stands on track circuit 2
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points obstructed
    When the wagon is taken off track circuit 2
    And the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    And 4 seconds pass
    Then the points are detected reverse
    When the signaller turns the points lever to neutral
    And the signaller reseals Tc
    Then the seal of Tc is intact

  @mistake
  Scenario: Using Tc without looking
    Title (it): Usare Tc senza accertamento
    Given the points have been trailed
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then this breaks the duty to find the points clear before using Tc

  @mistake
  Scenario: Turning the handle with the lever neutral
    Title (it): Ruotare la maniglia a leva neutra
    Given the points have been trailed
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then this breaks the duty to set the points lever before turning the handle

  @mistake
  Scenario: Holding the handle over
    Title (it): Tenere ruotata la maniglia
    Given the points have been trailed
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    And 4 seconds pass
    Then this breaks the duty to put back the handle as soon as the lamp goes out
    And the points are not detected
