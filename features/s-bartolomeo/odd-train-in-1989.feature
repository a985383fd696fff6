@reading:c19-notice @reading:c19-number-and-hour @reading:sb-at-rest @reading:sb-interruptions @reading:sb-unseen-changes
Feature: Run an odd train under circular 19/1989
  Title (it): Far circolare un treno dispari con la circolare 19/1989
  Note (en): Use for a train from Migliarina to Marittima, from 29 June 1989.
  Note (it): Serve per un treno da Migliarina a Marittima, dal 29 giugno 1989.

  Background:
    Given Bivio S. Bartolomeo on 28/07/1989

  @phase
  Rule: Ask for the crossing
    Title (it): Chiedere il P.L.

    Scenario: The line and the junction are ready
      Title (it): Linea e bivio sono pronti
      Then the starter lever is set to normal
      And the siding lamp at P.D.2 shows white
      And no consent or train holds the crossing
      And no train from Migliarina is bound for the junction
      And the consent lever for route 2-1 is normal
      And the desk is at rest
      And key 20 is in the desk lock
      When the signaller undertakes to keep key 20 in the desk for the odd train
      And Migliarina's station master asks the keeper for consent

  @phase
  Rule: Get the keeper's consent
    Title (it): Ottenere il consenso del P.G.

    Scenario: The keeper consents
      Title (it): Il P.G. dà il consenso
      When the keeper turns the winch to closed
      And 10 seconds pass
      Then the keeper's barriers are proved closed
      When the keeper gives consent to Migliarina

    Scenario: The barriers are not proved
      Title (it): Le barriere non hanno controllo
      Given the proving circuit of the keeper's barriers has failed
      When the keeper turns the winch to closed
      And 10 seconds pass
      Then the keeper's barriers are not proved
      When staff carry out "Deal with a fault of the keeper's barriers"
      And the keeper gives consent to Migliarina

  @phase
  Rule: Start the train
    Title (it): Far partire il treno

    Scenario: Within the thirty days
      Title (it): Entro i trenta giorni
      Then the circular is in its first thirty days
      When Migliarina's station master hands the train the notice of changed signalling
        | train | 5801 |
      And Migliarina's station master turns the starter lever to reverse
      Then Migliarina's starter shows green

    Scenario: After the thirty days
      Title (it): Dopo i trenta giorni
      Given 1 day passes
      Then the circular's first thirty days are over
      When Migliarina's station master turns the starter lever to reverse
      Then Migliarina's starter shows green

    @mistake
    Scenario: Do not start a train without its own notice, up to 28 July
      Title (it): Non far partire un treno senza la sua prescrizione, fino al 28 luglio
      Then the circular is in its first thirty days
      When Migliarina's station master turns the starter lever to reverse
      Then this breaks the duty to give every odd train the notice

    @mistake
    Scenario: Do not start a train without its own notice, up to 28 July
      Title (it): Non far partire un treno senza la sua prescrizione, fino al 28 luglio
      When Migliarina's station master hands the train the notice of changed signalling
        | train | 5801 |
      And Migliarina's station master turns the starter lever to reverse
      And an odd train leaves Migliarina
      And Migliarina's station master turns the starter lever to normal
      And Migliarina's station master turns the starter lever to reverse
      Then this breaks the duty to give every odd train the notice

  @phase
  Rule: Run to the junction
    Title (it): Raggiungere il bivio

    Scenario: The train is announced
      Title (it): Il treno è annunciato
      When an odd train leaves Migliarina
      And the driver keeps to 30 km/h between Migliarina and the junction
      And Migliarina's station master turns the starter lever to normal
      And the odd train passes the crossing
      And the keeper turns the winch to open
      And the station master gives consent for route 2-1
      And a train approaches from Migliarina

    @mistake
    Scenario: Do not exceed 30 km/h
      Title (it): Non superare i 30 km/h
      When an odd train leaves Migliarina
      And the driver exceeds 30 km/h between Migliarina and the junction
      Then this breaks the duty to keep to 30 km/h between Migliarina and the junction

  @phase
  Rule: Pass the junction
    Title (it): Superare il bivio

    Scenario: The train runs on to Marittima
      Title (it): Il treno prosegue per Marittima
      When the driver keeps to 6 km/h between the junction and Marittima
      And staff hand over to "Pass a train from Migliarina to Marittima"

    @mistake
    Scenario: Do not keep line speed beyond the junction
      Title (it): Non tenere la velocità di linea oltre il bivio
      When the driver exceeds 6 km/h between the junction and Marittima
      Then this breaks the duty to keep to 6 km/h between the junction and Marittima
