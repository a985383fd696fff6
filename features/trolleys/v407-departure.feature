@reading:trolleys-order-of-work @reading:trolleys-v407-lamps @reading:trolleys-stabling-key @reading:trolleys-rear-C @reading:trolleys-messages
Feature: Leave a V407 station with a trolley
  Title (it): Partire con un carrello da una stazione V407
  Note (en): For a trolley stabled on a platform track, its key in the escort's hand, that is to go onto the single line.
  Note (it): Per un carrello in sosta, con la chiave di stazionamento in mano alla scorta, diretto sulla linea a semplice binario.

  Background:
    Given a V407 line
    And a trolley is stabled on track A1

  Scenario: The rear C flashes
    Title (it): La C posteriore lampeggia
    Then the trolley is on track A1
    And the line lamp on the Q.L. of A is dark
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    Then the starter repeater of track A1 flashes white
    When the escort inserts and turns stabling key A1 in lock A1
    And the escort takes the trolley from track A1 onto the throat of A
    And the escort checks the rear C of the home signal of A
    Then the rear C of the home signal of A flashes
    When the escort takes the trolley from the throat of A onto the line
    And the escort reports by recorded spoken message that the trolley is wholly past the home signal of A
      | time    | 10:42 |
      | trolley | 7     |
    And the DCO releases the exit from track A1
    Then it remains to release the line closure once the trolley is off the line

  Scenario: The rear C is dark
    Title (it): La C posteriore è spenta
    Given the lamp of the rear C of the home signal of A has failed
    Then the trolley is on track A1
    And the line lamp on the Q.L. of A is dark
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    Then the starter repeater of track A1 flashes white
    When the escort inserts and turns stabling key A1 in lock A1
    And the escort takes the trolley from track A1 onto the throat of A
    And the escort checks the rear C of the home signal of A
    Then the rear C of the home signal of A is dark
    When the escort tells the DCO that the rear C of the home signal of A is dark
    And the DCO confirms the closure in writing to the escort at station A
      | number  | 12    |
      | time    | 10:40 |
      | trolley | 7     |
    And the escort takes the trolley from the throat of A onto the line
    And the escort reports by recorded spoken message that the trolley is wholly past the home signal of A
      | time    | 10:42 |
      | trolley | 7     |
    And the DCO releases the exit from track A1
    Then it remains to release the line closure once the trolley is off the line

  @mistake
  Scenario: Leaving while the line lamp still flashes
    Title (it): Partire con la segnalazione di linea ancora lampeggiante
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    And the escort takes the trolley from track A1 onto the throat of A
    Then this breaks the duty to stabilise and see the panel lit before leaving station A

  @mistake
  Scenario: Leaving with the repeater dark
    Title (it): Partire con la ripetizione spenta
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort takes the trolley from track A1 onto the throat of A
    Then this breaks the duty to stabilise and see the panel lit before leaving station A
    When the DCO sets the train route into track A2
    Then the danger is that a train meets the trolley on the throat of A

  @mistake
  Scenario: Putting the key back before the exit is set
    Title (it): Rimettere la chiave prima che l'uscita sia formata
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort inserts and turns stabling key A1 in lock A1
    Then this breaks the duty to keep stabling key A1 while the trolley is stabled
    When the DCO sets the train route into track A1
    Then the danger is that a train meets the trolley on track A1

  @mistake
  Scenario: Not looking at the rear C
    Title (it): Non guardare la C posteriore
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    Then the starter repeater of track A1 flashes white
    When the escort inserts and turns stabling key A1 in lock A1
    And the escort takes the trolley from track A1 onto the throat of A
    And the escort takes the trolley from the throat of A onto the line
    Then this breaks the duty to check the rear C of the home signal of A

  @mistake
  Scenario: Reporting before the trolley is out
    Title (it): Dare l'avviso prima di essere usciti
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    Then the starter repeater of track A1 flashes white
    When the escort inserts and turns stabling key A1 in lock A1
    And the escort takes the trolley from track A1 onto the throat of A
    And the escort checks the rear C of the home signal of A
    Then the rear C of the home signal of A flashes
    When the escort reports by recorded spoken message that the trolley is wholly past the home signal of A
      | time    | 10:42 |
      | trolley | 7     |
    Then this breaks the duty to be wholly past the home signal of A before reporting

  @mistake
  Scenario: Releasing the path with no report
    Title (it): Liberare il percorso senza l'avviso
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    Then the starter repeater of track A1 flashes white
    When the escort inserts and turns stabling key A1 in lock A1
    And the escort takes the trolley from track A1 onto the throat of A
    And the DCO releases the exit from track A1
    Then this breaks the duty to wait for the escort's report before releasing the exit from track A1
    When the DCO sets the train route into track A2
    Then the danger is that a train meets the trolley on the throat of A

  @mistake
  Scenario: Releasing a second exit on the first report
    Title (it): Liberare una seconda uscita con il primo avviso
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    Then the starter repeater of track A1 flashes white
    When the escort inserts and turns stabling key A1 in lock A1
    And the escort takes the trolley from track A1 onto the throat of A
    And the escort checks the rear C of the home signal of A
    Then the rear C of the home signal of A flashes
    When the escort takes the trolley from the throat of A onto the line
    And the escort reports by recorded spoken message that the trolley is wholly past the home signal of A
      | time    | 10:42 |
      | trolley | 7     |
    And the DCO releases the exit from track A1
    And the escort lifts the trolley off the line
    And the escort withdraws stabling key A1 from lock A1
    And the escort puts the trolley on track A1
    And the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    And the DCO releases the exit from track A1
    Then this breaks the duty to wait for the escort's report before releasing the exit from track A1

  @mistake
  Scenario: Going on without reporting
    Title (it): Proseguire senza dare l'avviso
    When the escort asks the DCO for the line closure
    And the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    When the escort asks the DCO for the exit from track A1
    And the DCO sets the exit from track A1
    Then the starter repeater of track A1 flashes white
    When the escort inserts and turns stabling key A1 in lock A1
    And the escort takes the trolley from track A1 onto the throat of A
    And the escort checks the rear C of the home signal of A
    Then the rear C of the home signal of A flashes
    When the escort takes the trolley from the throat of A onto the line
    And 1 minute passes
    Then this breaks the duty to report being past the home signal of A
