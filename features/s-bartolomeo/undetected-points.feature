@reading:sb-inspection @reading:sb-hand-working @reading:sb-reporting
Feature: Move points that are trailed or undetected
  Title (it): Manovrare il deviatoio tallonato o senza controllo
  Note (en): Use when both lamps of the points lever are dark. Article 19 applies, and its text is not held.
  Note (it): Serve quando le due lampade della leva del deviatoio sono spente. Vale l'articolo 19, il cui testo non è disponibile.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: To reverse, and detection returns
    Title (it): A rovescio, e il controllo ritorna
    Given the points have been trailed
    And a movement is due that needs the points reverse
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points reverse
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

  Scenario: To reverse, and detection does not return
    Title (it): A rovescio, e il controllo non ritorna
    Given the detection of the points has failed
    And a movement is due that needs the points reverse
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points reverse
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

  Scenario: To reverse, and the command has no effect
    Title (it): A rovescio, e il comando non ha effetto
    Note (en): If the points lie wrong, work them by hand.
    Note (it): Se il deviatoio è mal disposto, lo si manovra a mano.
    Given the points have been trailed
    And the motor of the points is dead
    And a movement is due that needs the points reverse
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points reverse
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp shows white
    When the signaller puts back the coaxial handle
    And the signaller turns the points lever to neutral
    And the signaller reseals Tc
    And the signaller reports the points fault to maintenance
    Then the seal of Tc is intact

  Scenario: To normal, and detection returns
    Title (it): A normale, e il controllo ritorna
    Given the points have been trailed
    And a movement is due that needs the points normal
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points normal
    When the signaller turns the points lever to normal
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    And 4 seconds pass
    Then the points are detected normal
    And the coaxial lamp shows white
    And the points bell is silent
    When the signaller turns the points lever to neutral
    And the signaller reseals Tc
    Then the seal of Tc is intact

  Scenario: To normal, and detection does not return
    Title (it): A normale, e il controllo non ritorna
    Given the points lie reverse
    And the detection of the points has failed
    And a movement is due that needs the points normal
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points normal
    When the signaller turns the points lever to normal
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

  Scenario: To normal, and the command has no effect
    Title (it): A normale, e il comando non ha effetto
    Note (en): If the points lie wrong, work them by hand.
    Note (it): Se il deviatoio è mal disposto, lo si manovra a mano.
    Given the points have been trailed
    And the motor of the points is dead
    And a movement is due that needs the points normal
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points normal
    When the signaller turns the points lever to normal
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp shows white
    When the signaller puts back the coaxial handle
    And the signaller turns the points lever to neutral
    And the signaller reseals Tc
    And the signaller reports the points fault to maintenance
    Then the seal of Tc is intact

  Scenario: A wagon stands on the points
    Title (it): Un carro ingombra il deviatoio
    Note (en): Do not use Tc. Once the wagon is gone, start this checklist again.
    Note (it): Non si usa Tc. Tolto il carro, si ricomincia da capo.
    Given the points have been trailed
    And a wagon stands on track circuit 2
    Then the points are not detected
    And the points bell rings
    When the signaller inspects the points
    Then the signaller finds the points obstructed
    When the wagon is taken off track circuit 2
    Then the panel shows track circuit 2 dark

  @mistake
  Scenario: Using Tc without looking
    Title (it): Usare Tc senza accertamento
    Given the points have been trailed
    And a movement is due that needs the points reverse
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then this breaks the duty to find the points clear before using Tc

  @mistake
  Scenario: Turning the handle with the lever neutral
    Title (it): Ruotare la maniglia a leva neutra
    Given the points have been trailed
    And a movement is due that needs the points reverse
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points reverse
    When the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then this breaks the duty to set the points lever before turning the handle

  @mistake
  Scenario: Holding the handle over
    Title (it): Tenere ruotata la maniglia
    Given the points have been trailed
    And a movement is due that needs the points reverse
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points reverse
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    And 4 seconds pass
    Then this breaks the duty to put back the handle as soon as the lamp goes out
    And the points are not detected

  @mistake
  Scenario: Turning the handle with the lever neutral
    Title (it): Ruotare la maniglia a leva neutra
    Given the points have been trailed
    And a movement is due that needs the points normal
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points normal
    When the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then this breaks the duty to set the points lever before turning the handle

  @mistake
  Scenario: Holding the handle over
    Title (it): Tenere ruotata la maniglia
    Given the points have been trailed
    And a movement is due that needs the points normal
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the next movement needs the points normal
    When the signaller turns the points lever to normal
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    And 4 seconds pass
    Then this breaks the duty to put back the handle as soon as the lamp goes out
    And the points are not detected
