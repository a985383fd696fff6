@reading:sb-reporting
Feature: Answer the points bell
  Title (it): Rispondere alla suoneria del deviatoio
  Note (en): Use when the points lose detection. Article 19(7) applies, and its text is not held.
  Note (it): Serve quando il deviatoio perde il controllo. Vale l'articolo 19, punto 7, il cui testo non è disponibile.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: The points have been trailed
    Title (it): Il deviatoio è stato tallonato
    Given the points have been trailed
    Then the points bell rings
    And the points alarm lamp shows red
    And the points are not detected
    When the signaller breaks the seal of TcD1
    And the signaller works TcD1
    Then the points bell is silent
    And the points alarm lamp shows red
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the points show signs of trailing
    When the signaller reports the points fault to maintenance
    And the signaller turns the points lever to normal
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    And 4 seconds pass
    Then the points alarm lamp is dark
    And the points are detected normal
    When the signaller turns the points lever to neutral
    And the signaller reseals Tc
    And the signaller puts back TcD1
    And the signaller reseals TcD1
    Then the seal of Tc is intact
    And the seal of TcD1 is intact

  Scenario: The detection has failed
    Title (it): Il circuito di controllo è guasto
    Given the detection of the points has failed
    Then the points bell rings
    And the points alarm lamp shows red
    And the points are not detected
    When the signaller breaks the seal of TcD1
    And the signaller works TcD1
    Then the points bell is silent
    And the points alarm lamp shows red
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the points show no sign of trailing
    When the signaller reports the points fault to maintenance
    And the technician breaks the seal of the relay cabinet
    And the detection of the points is repaired
    Then the points alarm lamp is dark
    And the points are detected normal
    When the technician reseals the relay cabinet
    And the signaller puts back TcD1
    And the signaller reseals TcD1
    Then the seal of TcD1 is intact

  @mistake
  Scenario: Silencing the bell and telling nobody
    Title (it): Tacitare senza avvisare nessuno
    Given the detection of the points has failed
    When the signaller breaks the seal of TcD1
    And the signaller works TcD1
    Then stopping here breaks the duty to report the points fault
    And stopping here breaks the duty to reseal TcD1
