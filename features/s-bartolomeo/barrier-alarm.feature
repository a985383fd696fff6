@reconstruction @reading:sb-own-barriers @reading:sb-reporting @reading:sb-interruptions @reading:sb-route-forming
Feature: Answer the barrier bell
  Title (it): Rispondere alla suoneria delle barriere
  Note (en): Use when the box's barriers lose their proof with no train to pass.
  Note (it): Serve quando le barriere della cabina perdono il controllo senza treni da far transitare.

  Background:
    Given Bivio S. Bartolomeo as first typed
    And a vehicle has trailed the barriers

  @phase
  Rule: Silence and report
    Title (it): Tacitare e avvisare

    Scenario: The barriers are repaired
      Title (it): Le barriere sono riparate
      Then the barrier bell rings
      And the barrier alarm lamp shows red
      When the signaller breaks the seal of the barrier silencing key
      And the signaller works the barrier silencing key
      And the signaller reports the crossing fault to maintenance
      And maintenance repairs the barriers
      Then the barrier alarm lamp is dark
      When the signaller puts back the barrier silencing key
      And the signaller reseals the barrier silencing key
