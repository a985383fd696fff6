@reading:sb-keepers-post @reading:sb-forms
Feature: Cancel a crossing request or consent
  Title (it): Annullare la richiesta o il consenso del P.L.
  Note (en): Use when the train does not leave, or the crossing at km 1+470 was requested in error.
  Note (it): Serve quando il treno non parte, o il P.L. al km 1+470 è stato chiesto per errore.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train approaches from Marittima

  Scenario: The keeper has not yet consented
    Title (it): Il P.G. non ha ancora dato il consenso
    Given the signaller turns Rc-An/Rp to the right
    Then the request lamp is lit
    And the consent rectangle is dark
    When the signaller turns Rc-An/Rp to the left
    Then the request lamp is dark
    And the request arrow is dark

  Scenario: The consent has come
    Title (it): Il consenso è arrivato
    Given the keeper has closed the road and given his consent
    Then the request lamp is lit
    And the consent rectangle is green
    When the signaller tells the station master that the consent is not wanted
    And the station master authorises the cancellation by dispatch
      | number | 14                      |
      | time   | 10:30                   |
      | reason | train 5802 has not left |
    And the keeper cancels the consent to the junction
    Then the consent rectangle is dark
    When the keeper breaks the seal of the crossing's Tl
    And the keeper presses the crossing's Tl
    And the keeper turns the winch to open
    And the keeper reseals the crossing's Tl
    Then the seal of the crossing's Tl is intact
    When the keeper enters the release in M.125a
      | time     | 10:33 |
      | dispatch | 14    |
    And the keeper confirms the cancellation by dispatch
      | number | 6     |
      | time   | 10:35 |
    Then the journal holds "on the authority of dispatch 14"
    And the journal holds "No. 6, at 10:35"
    When the signaller turns Rc-An/Rp to the left
    Then the request lamp is dark

  @mistake
  Scenario: Cancelling from the box after the consent
    Title (it): Annullare dalla cabina dopo il consenso
    Given the keeper has closed the road and given his consent
    Then the consent rectangle is green
    When the signaller turns Rc-An/Rp to the left
    Then this breaks the duty to cancel a request only while no consent stands

  @mistake
  Scenario: Authorising without word from the box
    Title (it): Autorizzare senza avviso della cabina
    Given the keeper has closed the road and given his consent
    Then the consent rectangle is green
    When the station master authorises the cancellation by dispatch
      | number | 14            |
      | time   | 10:30         |
      | reason | wrong request |
    Then this breaks the duty to authorise only on the signaller's word

  @mistake
  Scenario: Cancelling without the dispatch
    Title (it): Annullare senza il dispaccio
    Given the keeper has closed the road and given his consent
    When the signaller tells the station master that the consent is not wanted
    And the keeper cancels the consent to the junction
    Then this breaks the duty to cancel a consent only on the station master's dispatch

  @mistake
  Scenario: Releasing the crossing with the consent standing
    Title (it): Liberare il P.L. a consenso concesso
    Given the station master gives consent for route 1-2
    And the keeper has closed the road and given his consent
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left
    Then the consent rectangle is green
    When the keeper breaks the seal of the crossing's Tl
    Then this breaks the duty to unseal the crossing's Tl only in need
    When the keeper presses the crossing's Tl
    Then this breaks the duty to cancel the consent before releasing the crossing
    When the keeper turns the winch to open
    Then the danger is that a signal is clear over an open crossing

  @mistake
  Scenario: Writing the entry before resealing
    Title (it): Annotare prima di ripiombare
    Given the keeper has closed the road and given his consent
    When the signaller tells the station master that the consent is not wanted
    And the station master authorises the cancellation by dispatch
      | number | 14            |
      | time   | 10:30         |
      | reason | wrong request |
    And the keeper cancels the consent to the junction
    And the keeper breaks the seal of the crossing's Tl
    And the keeper presses the crossing's Tl
    And the keeper turns the winch to open
    And the keeper enters the release in M.125a
      | time     | 10:33 |
      | dispatch | 14    |
    Then this breaks the duty to release and reseal before writing the entry

  @mistake
  Scenario: Confirming without the entry
    Title (it): Confermare senza l'annotazione
    Given the keeper has closed the road and given his consent
    When the signaller tells the station master that the consent is not wanted
    And the station master authorises the cancellation by dispatch
      | number | 14            |
      | time   | 10:30         |
      | reason | wrong request |
    And the keeper cancels the consent to the junction
    And the keeper breaks the seal of the crossing's Tl
    And the keeper presses the crossing's Tl
    And the keeper turns the winch to open
    And the keeper reseals the crossing's Tl
    And the keeper confirms the cancellation by dispatch
      | number | 6     |
      | time   | 10:35 |
    Then this breaks the duty to write up M.125a before confirming

  @mistake
  Scenario: Never confirming
    Title (it): Non dare conferma
    Given the keeper has closed the road and given his consent
    When the signaller tells the station master that the consent is not wanted
    And the station master authorises the cancellation by dispatch
      | number | 14            |
      | time   | 10:30         |
      | reason | wrong request |
    And the keeper cancels the consent to the junction
    And the keeper breaks the seal of the crossing's Tl
    And the keeper presses the crossing's Tl
    And the keeper turns the winch to open
    And the keeper reseals the crossing's Tl
    And the keeper enters the release in M.125a
      | time     | 10:33 |
      | dispatch | 14    |
    Then stopping here breaks the duty to confirm the cancellation by dispatch

  @mistake
  Scenario: Writing the entry before the release
    Title (it): Annotare prima della liberazione
    Given the keeper has closed the road and given his consent
    When the signaller tells the station master that the consent is not wanted
    And the station master authorises the cancellation by dispatch
      | number | 14            |
      | time   | 10:30         |
      | reason | wrong request |
    And the keeper cancels the consent to the junction
    And the keeper enters the release in M.125a
      | time     | 10:33 |
      | dispatch | 14    |
    Then this breaks the duty to release and reseal before writing the entry

  @mistake
  Scenario: Using Tl on the strength of an earlier cancellation
    Title (it): Usare Tl in forza di un annullamento precedente
    Given the keeper has closed the road and given his consent
    And the keeper has cancelled his consent on authority
    And the keeper breaks the seal of the crossing's Tl
    And the keeper presses the crossing's Tl
    And the keeper gives consent to the junction
    Then the consent rectangle is green
    When the keeper presses the crossing's Tl
    Then this breaks the duty to cancel the consent before releasing the crossing
