@reconstruction @reading:sb-own-barriers @reading:sb-reporting @reading:sb-interruptions @reading:sb-route-forming
Feature: Answer the road-light bell
  Title (it): Rispondere alla suoneria dei semafori stradali
  Note (en): Use when a road light at the box's crossing fails.
  Note (it): Serve quando si guasta un semaforo del P.L. della cabina.

  Background:
    Given Bivio S. Bartolomeo as first typed
    And a road light has failed

  @phase
  Rule: Silence and report
    Title (it): Tacitare e avvisare

    Scenario: The bell stops
      Title (it): La suoneria tace
      Then the road-light bell rings
      And the road-light alarm lamp shows red
      When the signaller breaks the seal of the road-light silencing key
      And the signaller works the road-light silencing key
      Then the road-light bell is silent
      When the signaller reports the crossing fault to maintenance

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non lasciare il guasto senza avviso
      When the signaller breaks the seal of the road-light silencing key
      And the signaller works the road-light silencing key
      Then stopping here breaks the duty to report the crossing fault

  @phase
  Rule: Restore the bell
    Title (it): Ripristinare la suoneria

    Scenario: The road light is repaired
      Title (it): Il semaforo è riparato
      When the road light is repaired
      Then the road-light alarm lamp is dark
      When the signaller puts back the road-light silencing key
      And the signaller reseals the road-light silencing key
