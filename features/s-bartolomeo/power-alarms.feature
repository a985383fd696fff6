@reading:sb-power @reading:sb-interruptions @reading:sb-route-forming
Feature: Answer a power alarm
  Title (it): Rispondere a un allarme di alimentazione
  Note (en): Use when the bell on the supply unit's panel rings.
  Note (it): Serve quando squilla la suoneria sul pannello della centralina.

  Background:
    Given Bivio S. Bartolomeo in every edition

  @phase
  Rule: Answer the alarm
    Title (it): Rispondere all'allarme

    Scenario: Alarm "a"
      Title (it): Allarme "a"
      Given the supply unit has failed
      Then the power bell rings
      And alarm "a" is lit
      When the signaller calls the technician
      And the signaller turns lever C to silence
      And the supply unit is repaired

    Scenario: Alarm "b" lasts
      Title (it): L'allarme "b" persiste
      Note (en): If the bell rings again within the 10 minutes, the mains are back: lever C upright at once, and call nobody.
      Note (it): Se entro i 10 minuti la suoneria squilla di nuovo, la rete è tornata: levetta C subito verticale, senza chiamare.
      Given the mains supply has failed
      Then the power bell rings
      And alarm "a" is dark
      And alarm "b" is lit
      When the signaller turns lever C to silence
      And staff wait 10 minutes
      Then alarm "b" is lit
      When the signaller calls the technician
      And the mains supply returns

    Scenario: The mains are already back
      Title (it): La rete è già tornata
      Given the mains supply has failed
      And the signaller turns lever C to silence
      And 2 minutes pass
      And the mains supply returns
      Then the power bell rings
      And alarm "a" is dark
      And alarm "b" is dark

    @mistake
    Scenario: Do not wait on alarm "a"
      Title (it): Non attendere con l'allarme "a"
      Given the supply unit has failed
      Then alarm "a" is lit
      When 10 minutes pass
      Then this breaks the duty to call the technician at once for alarm "a"

    @mistake
    Scenario: Do not call for alarm "b" alone before 10 minutes
      Title (it): Non chiamare per il solo allarme "b" prima dei 10 minuti
      Given 9 minutes pass
      And the mains supply has failed
      And 2 minutes pass
      Then alarm "a" is dark
      And alarm "b" is lit
      When the signaller calls the technician
      Then this breaks the duty to wait as advised before calling for alarm "b"

    @mistake
    Scenario: Do not let alarm "b" last unreported
      Title (it): Non lasciar persistere l'allarme "b" senza chiamare
      Given the mains supply has failed
      When the signaller turns lever C to silence
      And 10 minutes pass
      Then stopping here breaks the duty to call the technician when alarm "b" persists
      When the mains supply returns
      Then stopping here breaks the duty to call the technician when alarm "b" persists

  @phase
  Rule: Reset the bell
    Title (it): Ripristinare la suoneria

    Background:
      Given the mains supply has failed

    Scenario: Power is back
      Title (it): L'alimentazione è tornata
      When the signaller turns lever C upright
      Then the power bell is silent

    @mistake
    Scenario: Do not leave lever C over
      Title (it): Non lasciare ruotata la levetta C
      When 1 minute passes
      Then this breaks the duty to stand lever C upright as soon as power returns
