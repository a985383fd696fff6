@called @reading:sb-keepers-post
Feature: Get the keeper's consent for an even train
  Title (it): Ottenere il consenso del P.G. per un treno pari
  Note (en): Use once the train is announced.
  Note (it): Serve quando il treno è annunciato.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train approaches from Marittima

  @phase
  Rule: Ask for the crossing
    Title (it): Chiedere il P.L.

    Scenario: The request arrives
      Title (it): La richiesta arriva
      When the signaller turns Rc-An/Rp to the right
      Then the request arrow is white

    Scenario: The request does not arrive: with no consent, E stays at danger
      Title (it): La richiesta non arriva: senza consenso E resta a via impedita
      Given the request line to the keeper has failed
      When the signaller turns Rc-An/Rp to the right
      Then the request arrow is dark
      When the procedure is complete

  @phase
  Rule: Close the crossing
    Title (it): Chiudere il P.L.
    Note (en): The winch goes back only after the train, or after a cancellation.
    Note (it): L'argano torna a riposo solo dopo il treno, o dopo un annullamento.

    Scenario: It is closed
      Title (it): È chiuso
      When the keeper turns the winch to closed
      And 10 seconds pass
      Then the keeper's barriers are proved closed
      And it falls to the caller to put back the winch

    Scenario: The barriers are not proved
      Title (it): Le barriere non hanno controllo
      Given the proving circuit of the keeper's barriers has failed
      When the keeper turns the winch to closed
      And 10 seconds pass
      Then the keeper's barriers are not proved
      When staff carry out "Deal with a fault of the keeper's barriers"
      Then it falls to the caller to put back the winch

  @phase
  Rule: Give the consent
    Title (it): Concedere il consenso

    Scenario: The keeper has consented
      Title (it): Il P.G. ha dato il consenso
      When the keeper gives consent to the junction
      Then the apparatus allows it
      And the consent rectangle is green

    Scenario: The consent is lost: E stays at danger
      Title (it): Il consenso è caduto: E resta a via impedita
      When the keeper gives consent to the junction
      Given track circuit 2 has failed
      Then the apparatus allows it
      And the consent rectangle is dark

    Scenario: The keeper cannot consent: E stays at danger
      Title (it): Il P.G. non può concedere il consenso: E resta a via impedita
      Given staff have reached "Give the consent"
      And the request line to the keeper has failed
      When the keeper gives consent to the junction
      Then the apparatus refuses
