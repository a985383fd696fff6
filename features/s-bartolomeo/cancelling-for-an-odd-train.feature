@reconstruction @reading:sb-odd-cancellation @reading:sb-forms @reading:sb-interruptions
Feature: Cancel the consent for an odd train
  Title (it): Annullare il consenso per un treno dispari
  Note (en): Use when Migliarina has the keeper's consent and its train does not leave.
  Note (it): Serve quando Migliarina ha il consenso del P.G. e il treno non parte.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the keeper has closed the road for Migliarina

  @phase
  Rule: Cancel the consent
    Title (it): Annullare il consenso

    Scenario: The consent is cancelled
      Title (it): Il consenso è annullato
      Then the starter lever is set to normal
      And the consent to Migliarina locks the crossing
      And no train is on its way along the line
      And the consent to Migliarina has not been cancelled
      When Migliarina's station master authorises the cancellation by dispatch
        | number | 14    |
        | time   | 10:30 |
        | reason | 5801  |
      And the keeper cancels the consent to Migliarina
      And staff hand over to "Free the crossing after a cancellation"

    Scenario: It was cancelled earlier
      Title (it): Era già stato annullato
      Given Migliarina's station master authorises the cancellation by dispatch
      And the keeper cancels the consent to Migliarina
      Then the starter lever is set to normal
      And the consent to Migliarina locks the crossing
      And no train is on its way along the line
      And the consent to Migliarina has been cancelled
      When staff hand over to "Free the crossing after a cancellation"

    @mistake
    Scenario: Do not cancel without the dispatch
      Title (it): Non annullare senza il dispaccio
      When the keeper cancels the consent to Migliarina
      Then this breaks the duty to cancel Migliarina's consent only on its dispatch

    @mistake
    Scenario: Do not use Tl before this consent is cancelled
      Title (it): Non usare Tl prima di aver annullato questo consenso
      When Migliarina's station master authorises the cancellation by dispatch
        | number | 14    |
        | time   | 10:30 |
        | reason | 5801  |
      And the keeper cancels the consent to Migliarina
      And the keeper breaks the seal of the crossing's Tl
      And the keeper presses the crossing's Tl
      And Migliarina's station master asks the keeper for consent
      And the keeper gives consent to Migliarina
      And the keeper presses the crossing's Tl
      Then this breaks the duty to cancel the consent before releasing the crossing
