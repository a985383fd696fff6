@called @reading:sb-keepers-post @reading:sb-forms @reading:sb-unseen-changes
Feature: Free the crossing after a cancellation
  Title (it): Liberare il P.L. dopo un annullamento
  Note (en): Use once the keeper has cancelled his consent.
  Note (it): Serve dopo che il guardabarriere ha annullato il consenso.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train approaches from Marittima
    And the keeper has closed the road and given his consent
    And the keeper has cancelled his consent on authority

  @phase
  Rule: Free the crossing
    Title (it): Liberare il P.L.

    Scenario: It is reopened
      Title (it): È riaperto
      Then only cancelled consents lock the crossing
      When the keeper breaks the seal of the crossing's Tl
      And the keeper presses the crossing's Tl
      And the keeper turns the winch to open
      And the keeper reseals the crossing's Tl

    Scenario: It stays closed for the other train: start again after it, or cancel its consent too
      Title (it): Resta chiuso per l'altro treno: ricominciare dopo di esso, o annullare anche il suo consenso
      Given Migliarina's station master asks the keeper for consent
      And the keeper gives consent to Migliarina
      Then an uncancelled consent locks the crossing
      And it remains to put back the winch
      And it remains to confirm the cancellation by dispatch
      When the procedure is complete

    @mistake
    Scenario: Do not use Tl before this consent is cancelled
      Title (it): Non usare Tl prima di aver annullato questo consenso
      When the keeper breaks the seal of the crossing's Tl
      And the keeper presses the crossing's Tl
      And the keeper gives consent to the junction
      And the keeper presses the crossing's Tl
      Then this breaks the duty to cancel the consent before releasing the crossing

    @mistake
    Scenario: Do not write the entry before releasing and resealing
      Title (it): Non annotare prima di aver liberato e ripiombato
      When the keeper enters the release in M.125a
        | time     | 10:33 |
        | dispatch | 14    |
      Then this breaks the duty to release and reseal before writing the entry

    @mistake
    Scenario: Do not write the entry before releasing and resealing
      Title (it): Non annotare prima di aver liberato e ripiombato
      When the keeper breaks the seal of the crossing's Tl
      And the keeper presses the crossing's Tl
      And the keeper enters the release in M.125a
        | time     | 10:33 |
        | dispatch | 14    |
      Then this breaks the duty to release and reseal before writing the entry

  @phase
  Rule: Record and confirm
    Title (it): Annotare e confermare

    Scenario: The crossing is free
      Title (it): Il P.L. è libero
      When the keeper enters the release in M.125a
        | time     | 10:33 |
        | dispatch | 14    |
      And the keeper confirms the cancellation by dispatch
        | number | 6     |
        | time   | 10:35 |
      Then the journal holds "on the authority of dispatch 14"
      And the journal holds "No. 6, at 10:35"

    @mistake
    Scenario: Do not confirm before writing the entry
      Title (it): Non confermare prima di annotare
      When the keeper confirms the cancellation by dispatch
        | number | 6     |
        | time   | 10:35 |
      Then this breaks the duty to write up M.125a before confirming

    @mistake
    Scenario: Do not leave out the confirmation
      Title (it): Non omettere la conferma
      When the keeper enters the release in M.125a
        | time     | 10:33 |
        | dispatch | 14    |
      Then stopping here breaks the duty to confirm the cancellation by dispatch
