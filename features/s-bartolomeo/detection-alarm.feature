@reading:sb-reporting
Feature: Answer the points bell
  Title (it): Rispondere alla suoneria del deviatoio
  Note (en): Use when the points lose detection. Article 19(7) applies, and its text is not held.
  Note (it): Serve quando il deviatoio perde il controllo. Vale l'articolo 19, punto 7, il cui testo non è disponibile.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And the detection of the points has failed

  Scenario: Silence the bell until the repair
    Title (it): Tacitare la suoneria fino alla riparazione
    Then the points bell rings
    And the points alarm lamp shows red
    And the points are not detected
    When the signaller breaks the seal of TcD1
    And the signaller works TcD1
    Then the points bell is silent
    And the points alarm lamp shows red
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
    When the signaller breaks the seal of TcD1
    And the signaller works TcD1
    Then stopping here breaks the duty to report the points fault
    And stopping here breaks the duty to reseal TcD1
