@reading:sb-inspection @reading:sb-hand-working @reading:sb-reporting @reading:sb-at-rest @reading:sb-interruptions @reading:sb-unseen-changes
Feature: Move points that are trailed or undetected
  Title (it): Manovrare il deviatoio tallonato o senza controllo
  Note (en): Use when the points must move and both lamps of their lever are dark.
  Note (it): Serve quando il deviatoio va manovrato e le due lampade della sua leva sono spente.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the position wanted (it: la posizione voluta):
      | position | it       | start                  |
      | reverse  | rovescio |                        |
      | normal   | normale  | the points lie reverse |

  @phase
  Rule: Inspect the points
    Title (it): Ispezionare il deviatoio
    Note (en): If a wagon is on them, tell the D.M. at Marittima, who has it moved.
    Note (it): Se un carro lo ingombra, avvisare il D.M. di Marittima, che lo fa togliere.

    Scenario: They are clear
      Title (it): È sgombro
      Given the points have been trailed
      Then the points are not detected
      And the desk is at rest
      When the signaller inspects the points
      Then the signaller finds the points clear

    Scenario: A wagon stands on them
      Title (it): Un carro lo ingombra
      Given the points have been trailed
      And a wagon stands on track circuit 2
      Then the points are not detected
      And the desk is at rest
      When the signaller inspects the points
      Then the signaller finds the points obstructed
      When the wagon is taken off track circuit 2
      And staff go back to "Inspect the points"

    @mistake
    Scenario: Do not use Tc without looking
      Title (it): Non usare Tc senza accertamento
      Given the points have been trailed
      When the signaller turns the points lever to <position>
      And the signaller breaks the seal of Tc
      And the signaller turns the coaxial handle
      Then this breaks the duty to find the points clear before using Tc

  @phase
  Rule: Move them with Tc
    Title (it): Manovrare con Tc

    Scenario: They move
      Title (it): Si muove
      Given the points have been trailed
      When the signaller turns the points lever to <position>
      And the signaller breaks the seal of Tc
      And the signaller turns the coaxial handle
      Then the coaxial lamp is dark
      When the signaller puts back the coaxial handle
      And 4 seconds pass
      Then the blades are seen to lie <position>

    Scenario: They already lie right
      Title (it): È già ben disposto
      Given the signaller turns the points lever to <position>
      And 4 seconds pass
      And the signaller turns the points lever to neutral
      And the detection of the points has failed
      When the signaller turns the points lever to <position>
      And the signaller breaks the seal of Tc
      And the signaller turns the coaxial handle
      Then the coaxial lamp shows white
      When the signaller puts back the coaxial handle
      Then the blades are seen to lie <position>

    Scenario: The command has no effect
      Title (it): Il comando non ha effetto
      Given the points have been trailed
      And the motor of the points is dead
      When the signaller turns the points lever to <position>
      And the signaller breaks the seal of Tc
      And the signaller turns the coaxial handle
      Then the coaxial lamp shows white
      When the signaller puts back the coaxial handle
      Then the blades are seen to gape
      When the signaller reseals Tc
      And staff hand over to "Work the points by hand"

    @mistake
    Scenario: Do not turn the handle with the lever neutral
      Title (it): Non ruotare la maniglia a leva neutra
      Given the points have been trailed
      When the signaller breaks the seal of Tc
      And the signaller turns the coaxial handle
      Then this breaks the duty to set the points lever before turning the handle

    @mistake
    Scenario: Do not hold the handle over
      Title (it): Non tenere ruotata la maniglia
      Given the points have been trailed
      When the signaller turns the points lever to <position>
      And the signaller breaks the seal of Tc
      And the signaller turns the coaxial handle
      And 4 seconds pass
      Then this breaks the duty to put back the handle as soon as the lamp goes out
      And the points are not detected

  @phase
  Rule: Put back and report
    Title (it): Riordinare e avvisare

    Scenario: The points are detected again
      Title (it): Il deviatoio ha di nuovo il controllo
      Given the points have been trailed
      When the signaller turns the points lever to neutral
      And the signaller reseals Tc
      And the signaller reports the points fault to maintenance
      Then the points are detected <position>

    Scenario: The points lie right, but are not detected
      Title (it): Il deviatoio è ben disposto, ma senza controllo
      Given <start>
      And the detection of the points has failed
      When the signaller turns the points lever to neutral
      And the signaller reseals Tc
      And the signaller reports the points fault to maintenance
      Then the points are not detected
      When the procedure is cut short
