@called @reading:sb-keepers-post @reading:sb-unseen-changes
Feature: Reopen the keeper's crossing
  Title (it): Riaprire il P.L. del P.G.
  Note (en): Use once the train has passed km 1+470, or the request is cancelled.
  Note (it): Serve quando il treno ha superato il km 1+470, o la richiesta è annullata.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the keeper turns the winch to closed
    And 10 seconds pass

  @phase
  Rule: Raise the barriers
    Title (it): Alzare le barriere

    Scenario: The crossing is open
      Title (it): Il P.L. è aperto
      Then no consent or train holds the crossing
      When the keeper turns the winch to open
      And 10 seconds pass
      Then the keeper's barriers are proved open

    Scenario: The crossing is open, after a repair
      Title (it): Il P.L. è aperto, dopo la riparazione
      Given the proving circuit of the keeper's barriers has failed
      Then no consent or train holds the crossing
      When the keeper turns the winch to open
      And 10 seconds pass
      Then the keeper's barriers are not proved
      When staff carry out "Deal with a fault of the keeper's barriers"

    Scenario: It stays closed until that train has passed, or its consent is cancelled
      Title (it): Resta chiuso finché quel treno è passato, o il suo consenso annullato
      Given Migliarina's station master asks the keeper for consent
      And the keeper gives consent to Migliarina
      Then a consent or a train holds the crossing
      And it remains to put back the winch
