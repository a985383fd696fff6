@reading:sb-power
Feature: Answer a power alarm
  Title (it): Rispondere a un allarme di alimentazione
  Note (en): Use when the bell on the supply unit's panel rings. Only the end of this page of the source survives.
  Note (it): Serve quando squilla la suoneria sul pannello della centralina. Di questa pagina della fonte resta solo la fine.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: Alarm "a"
    Title (it): Allarme "a"
    Given the supply unit has failed
    Then the power bell rings
    And alarm "a" is lit
    And alarm "b" is dark
    When the signaller calls the technician
    And the signaller turns lever C to silence
    Then the power bell is silent
    When the supply unit is repaired
    Then the power bell rings
    When the signaller turns lever C upright
    Then the power bell is silent

  Scenario: Alarm "b" lasts
    Title (it): L'allarme "b" persiste
    Note (en): If the mains return sooner, the bell rings again. Stand lever C upright, and call nobody.
    Note (it): Se la rete torna prima, la suoneria squilla di nuovo. Si rimette verticale la levetta C, senza chiamare nessuno.
    Given the mains supply has failed
    Then the power bell rings
    And alarm "a" is dark
    And alarm "b" is lit
    When the signaller turns lever C to silence
    Then the power bell is silent
    When 10 minutes pass
    Then alarm "b" is lit
    When the signaller calls the technician
    And the mains supply returns
    Then the power bell rings
    When the signaller turns lever C upright
    Then the power bell is silent

  Scenario: The mains are already back
    Title (it): La rete è già tornata
    Given the mains supply has failed
    And the signaller turns lever C to silence
    And 2 minutes pass
    And the mains supply returns
    Then the power bell rings
    And alarm "a" is dark
    And alarm "b" is dark
    When the signaller turns lever C upright
    Then the power bell is silent

  @mistake
  Scenario: Waiting on alarm "a"
    Title (it): Attendere con l'allarme "a"
    Given the supply unit has failed
    Then alarm "a" is lit
    When 10 minutes pass
    Then this breaks the duty to call the technician at once for alarm "a"

  @mistake
  Scenario: Calling straight away for alarm "b"
    Title (it): Chiamare subito per l'allarme "b"
    Given 9 minutes pass
    And the mains supply has failed
    And 2 minutes pass
    Then alarm "a" is dark
    And alarm "b" is lit
    When the signaller calls the technician
    Then this breaks the duty to wait as advised before calling for alarm "b"

  @mistake
  Scenario: Never calling for alarm "b"
    Title (it): Non chiamare mai per l'allarme "b"
    Given the mains supply has failed
    When the signaller turns lever C to silence
    And 10 minutes pass
    Then stopping here breaks the duty to call the technician when alarm "b" persists

  @mistake
  Scenario: Leaving lever C over
    Title (it): Lasciare ruotata la levetta C
    Given the mains supply has failed
    And the signaller turns lever C to silence
    And the mains supply returns
    Then alarm "a" is dark
    And alarm "b" is dark
    When 1 minute passes
    Then this breaks the duty to stand lever C upright as soon as power returns
