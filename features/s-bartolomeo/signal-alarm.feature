@reading:sb-signal-proving @reading:sb-interruptions @reading:sb-route-forming
Feature: Answer the signal bell
  Title (it): Rispondere alla suoneria dei segnali
  Note (en): Use when any signal loses its proving.
  Note (it): Serve quando un segnale qualsiasi perde il controllo.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And the lamp of signal E has burnt out

  @phase
  Rule: Report it at once
    Title (it): Avvisare subito

    Scenario: The signal is repaired
      Title (it): Il segnale è riparato
      Then the signal bell rings
      And the signal alarm lamp shows red
      When the signaller reports the signal fault to maintenance under article 30 (text not held)
      And maintenance repairs the signal
      Then the signal bell is silent
      And the signal alarm lamp is dark

    @mistake
    Scenario: Do not wait to see whether it stops
      Title (it): Non aspettare che smetta
      When 5 minutes pass
      Then this breaks the duty to report a signal fault at once
