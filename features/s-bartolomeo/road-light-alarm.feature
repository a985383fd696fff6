@reconstruction @reading:sb-own-barriers @reading:sb-reporting
Feature: Answer the road-light bell
  Title (it): Rispondere alla suoneria dei semafori stradali
  Note (en): Use when a road light at the box's crossing fails. The source lists only the bell, its lamp and its key.
  Note (it): Serve quando si guasta un semaforo del P.L. della cabina. La fonte elenca solo la suoneria, la spia e il tasto.

  Background:
    Given Bivio S. Bartolomeo as first typed
    And a road light has failed

  Scenario: Silence the bell until the repair
    Title (it): Tacitare la suoneria fino alla riparazione
    Then the road-light bell rings
    And the road-light alarm lamp shows red
    When the signaller breaks the seal of the road-light silencing key
    And the signaller works the road-light silencing key
    Then the road-light bell is silent
    And the road-light alarm lamp shows red
    When the signaller reports the crossing fault to maintenance
    And the road light is repaired
    Then the road-light alarm lamp is dark
    When the signaller puts back the road-light silencing key
    And the signaller reseals the road-light silencing key
    Then the seal of the road-light silencing key is intact

  @mistake
  Scenario: Silencing the bell and telling nobody
    Title (it): Tacitare senza avvisare nessuno
    When the signaller breaks the seal of the road-light silencing key
    And the signaller works the road-light silencing key
    Then stopping here breaks the duty to report the crossing fault
