@reading:sb-signal-proving
Feature: Answer the signal bell
  Title (it): Rispondere alla suoneria dei segnali
  Note (en): Use when any signal loses its proving. No key silences this bell. Shown for signal E.
  Note (it): Serve quando un segnale qualsiasi perde il controllo. Nessun tasto tacita questa suoneria. L'esempio è il segnale E.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And the lamp of signal E has burnt out

  Scenario: Report it at once
    Title (it): Avvisare subito
    Then the signal bell rings
    And the signal alarm lamp shows red
    And the panel does not prove signal E
    When the signaller reports the signal fault to maintenance under article 30 (text not held)
    Then the signal bell rings
    When signal E is repaired
    Then the signal bell is silent
    And the panel proves signal E

  @mistake
  Scenario: Waiting to see whether it stops
    Title (it): Aspettare che smetta
    When 5 minutes pass
    Then this breaks the duty to report a signal fault at once
