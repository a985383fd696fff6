@reading:sb-keepers-post @reading:sb-forms @reading:sb-request-after @reading:sb-interruptions @reading:sb-route-forming
Feature: Cancel a crossing request or consent
  Title (it): Annullare la richiesta o il consenso del P.L.
  Note (en): Use when an even train does not leave, or the crossing at km 1+470 was requested in error.
  Note (it): Serve quando un treno pari non parte, o il P.L. al km 1+470 è stato chiesto per errore.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train approaches from Marittima

  @phase
  Rule: See whether the consent has come
    Title (it): Vedere se il consenso è arrivato

    Scenario: It has come
      Title (it): È arrivato
      Given the keeper has closed the road and given his consent
      Then the signal lever is set to normal
      And the consent rectangle is green

    Scenario: The request is cancelled
      Title (it): La richiesta è annullata
      Given the signaller turns Rc-An/Rp to the right
      Then the signal lever is set to normal
      And the consent rectangle is dark
      When the signaller turns Rc-An/Rp to the left
      Then the consent to the junction does not lock the crossing
      And the winch is set to open
      When the procedure is complete

    Scenario: The request is cancelled, after the keeper had closed
      Title (it): La richiesta è annullata, a P.L. già chiuso
      Given the signaller turns Rc-An/Rp to the right
      And the keeper turns the winch to closed
      Then the signal lever is set to normal
      And the consent rectangle is dark
      When the signaller turns Rc-An/Rp to the left
      Then the consent to the junction does not lock the crossing
      And the winch is set to closed
      When staff carry out "Reopen the keeper's crossing"
      And the procedure is complete

    Scenario: Another train has spent it
      Title (it): Lo ha occupato un altro treno
      Given the keeper has closed the road and given his consent
      And signal G is clear for route 3-1
      And a train enters route 3-1
      And the train runs through route 3-1
      And the train leaves route 3-1
      And the signaller turns the signal lever to normal
      And the signaller turns route lever 2 to normal
      And the station master puts back the consent lever for route 3-1
      Then the signal lever is set to normal
      And the consent rectangle is dark
      When the signaller turns Rc-An/Rp to the left
      Then the consent to the junction locks the crossing

    @mistake
    Scenario: Do not cancel from the box with the rectangle green
      Title (it): Non annullare dalla cabina con il rettangolo verde
      Given the keeper has closed the road and given his consent
      Then the consent rectangle is green
      When the signaller turns Rc-An/Rp to the left
      Then this breaks the duty to cancel a request only while no consent stands

  @phase
  Rule: See that it may be cancelled
    Title (it): Vedere se si può annullare
    Note (en): A train at a stand short of E, with no order to pass it, does not count.
    Note (it): Non conta un treno fermo a monte di E, senza ordine di superarlo.

    Background:
      Given the keeper has closed the road and given his consent

    Scenario: It may
      Title (it): Si può
      Then no train is on its way along the line
      And the consent to the junction has not been cancelled

    Scenario: It was cancelled earlier
      Title (it): Era già stato annullato
      Given the keeper has cancelled his consent on authority
      Then no train is on its way along the line
      And the consent to the junction has been cancelled
      When staff go on to "Free the crossing"

    Scenario: A train is on its way: the crossing stays closed until it has passed
      Title (it): Un treno è in arrivo: il P.L. resta chiuso fino al suo passaggio
      Given the station master gives consent for route 1-2
      And the signaller turns route lever 1 to 1-2
      And the signaller turns the signal lever to the left
      And a train enters route 1-2
      And the train runs through route 1-2
      And the train leaves route 1-2
      And the signaller turns the signal lever to normal
      And the signaller turns route lever 1 to normal
      And the station master puts back the consent lever for route 1-2
      Then a train is on its way along the line
      And it remains to put back the winch
      When the procedure is complete

  @phase
  Rule: Cancel the consent
    Title (it): Annullare il consenso

    Background:
      Given the keeper has closed the road and given his consent

    Scenario: The D.M. authorises it
      Title (it): Il D.M. lo autorizza
      When the signaller tells the station master that the consent is not wanted
      And the station master authorises the cancellation by dispatch
        | number | 14    |
        | time   | 10:30 |
        | reason | 5802  |
      And the keeper cancels the consent to the junction
      Then the consent rectangle is dark

    @mistake
    Scenario: Do not authorise without word from the box
      Title (it): Non autorizzare senza avviso della cabina
      When the station master authorises the cancellation by dispatch
        | number | 14    |
        | time   | 10:30 |
        | reason | 5802  |
      Then this breaks the duty to authorise only on the signaller's word

    @mistake
    Scenario: Do not cancel without the dispatch
      Title (it): Non annullare senza il dispaccio
      When the signaller tells the station master that the consent is not wanted
      And the keeper cancels the consent to the junction
      Then this breaks the duty to cancel a consent only on the station master's dispatch

    @mistake
    Scenario: Do not use Tl before this consent is cancelled
      Title (it): Non usare Tl prima di aver annullato questo consenso
      Given staff have reached "Cancel the consent"
      And the station master gives consent for route 1-2
      And the signaller turns route lever 1 to 1-2
      And the signaller turns the signal lever to the left
      When the keeper breaks the seal of the crossing's Tl
      Then this breaks the duty to unseal the crossing's Tl only in need
      When the keeper presses the crossing's Tl
      Then this breaks the duty to cancel the consent before releasing the crossing
      When the keeper turns the winch to open
      Then the danger is that signal E is clear towards unsafe track

  @phase
  Rule: Free the crossing
    Title (it): Liberare il P.L.

    Scenario: The consent is cancelled
      Title (it): Il consenso è annullato
      Given the keeper has closed the road and given his consent
      When staff carry out "Free the crossing after a cancellation"
      And the signaller turns Rc-An/Rp to the left
      Then the request lamp is dark
