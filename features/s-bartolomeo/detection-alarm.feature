@reading:sb-reporting @reading:sb-at-rest @reading:sb-interruptions @reading:sb-route-forming
Feature: Answer the points bell
  Title (it): Rispondere alla suoneria del deviatoio
  Note (en): Use when the points lose detection.
  Note (it): Serve quando il deviatoio perde il controllo.

  Background:
    Given Bivio S. Bartolomeo in every edition

  @phase
  Rule: Silence the bell
    Title (it): Tacitare la suoneria

    Background:
      Given the detection of the points has failed

    Scenario: It stops
      Title (it): Tace
      Then the points bell rings
      And the points are not detected
      And the coaxial handle is upright
      When the signaller breaks the seal of TcD1
      And the signaller works TcD1

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non lasciare il guasto senza avviso
      When the signaller breaks the seal of TcD1
      And the signaller works TcD1
      Then stopping here breaks the duty to report the points fault
      And stopping here breaks the duty to reseal TcD1

  @phase
  Rule: Find the cause
    Title (it): Cercare la causa

    Scenario: The detection has failed
      Title (it): Il circuito di controllo è guasto
      Given the detection of the points has failed
      When the signaller inspects the points
      Then the points show no sign of trailing
      When the signaller reports the points fault to maintenance
      And the technician breaks the seal of the relay cabinet
      And the detection of the points is repaired
      Then the points alarm lamp is dark
      When the technician reseals the relay cabinet

    Scenario: The points have been trailed
      Title (it): Il deviatoio è stato tallonato
      Given the points have been trailed
      When the signaller inspects the points
      Then the points show signs of trailing
      And the desk is at rest
      When staff carry out "Move points that are trailed or undetected"
        | position | normal |

    Scenario: Trailed, and still not detected
      Title (it): Tallonato, e ancora senza controllo
      Given the points have been trailed
      And the detection of the points has failed
      When the signaller inspects the points
      Then the points show signs of trailing
      And the desk is at rest
      When staff carry out "Move points that are trailed or undetected"
        | position | normal |
      Then it was cut short as "The points lie right, but are not detected"
      When the detection of the points is repaired

    Scenario: Trailed amid other work: give that up, then move the points
      Title (it): Tallonato a banco impegnato: rinunciare all'operazione in corso, poi manovrare il deviatoio
      Given the signaller turns the signal lever to the left
      And the points have been trailed
      When the signaller inspects the points
      Then the points show signs of trailing
      And the desk is in use
      When the signaller reports the points fault to maintenance
      And the signaller turns the signal lever to normal
      Then it remains to reseal TcD1
      When the procedure is complete

  @phase
  Rule: Restore the bell
    Title (it): Ripristinare la suoneria

    Scenario: The points are detected again
      Title (it): Il deviatoio ha di nuovo il controllo
      Given the detection of the points has failed
      When the signaller puts back TcD1
      Then the points bell is silent
      When the signaller reseals TcD1
