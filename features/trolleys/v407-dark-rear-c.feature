@reading:trolleys-rear-C @reading:trolleys-messages
Feature: The rear C is dark as a trolley leaves a V407 station
  Title (it): C posteriore spenta all'uscita da una stazione V407
  Note (en): Stop short of the home signal. The steady red on the panel is not enough without the DCO's written word. If the DCO cannot confirm the closure, go no further; the annex does not cover that case.
  Note (it): Fermarsi prima della protezione. Il rosso fisso sul Q.L. non basta senza la conferma scritta del DCO. Se il DCO non può confermare l'interruzione non si prosegue; l'allegato non prevede il caso.

  Background:
    Given a V407 line
    And the lamp of the rear C of the home signal of A has failed
    And a trolley from track A1 has reached the home signal of A

  Scenario: The DCO confirms the closure
    Title (it): Il DCO conferma l'interruzione
    Then the rear C of the home signal of A is dark
    When the escort checks the rear C of the home signal of A
    And the escort tells the DCO that the rear C of the home signal of A is dark
    And the DCO confirms the closure in writing to the escort at station A
      | number  | 12    |
      | time    | 10:40 |
      | trolley | 7     |
    Then the journal holds "I confirm that the line is closed"
    When the escort takes the trolley from the throat of A onto the line
    And the escort reports by recorded spoken message that the trolley is wholly past the home signal of A
      | time    | 10:42 |
      | trolley | 7     |
    And the DCO releases the exit from track A1
    Then it remains to release the line closure once the trolley is off the line

  @mistake
  Scenario: Waiting at the dark C without calling
    Title (it): Attendere alla C spenta senza chiamare
    When the escort checks the rear C of the home signal of A
    And 1 minute passes
    Then this breaks the duty to call the DCO about the dark rear C of the home signal of A

  @mistake
  Scenario: Leaving the escort without a written answer
    Title (it): Lasciare la scorta senza risposta scritta
    When the escort checks the rear C of the home signal of A
    And the escort tells the DCO that the rear C of the home signal of A is dark
    Then stopping here breaks the duty to answer the escort at station A in writing

  @mistake
  Scenario: Going on the DCO's spoken word
    Title (it): Proseguire sulla sola parola del DCO
    When the escort checks the rear C of the home signal of A
    And the escort tells the DCO that the rear C of the home signal of A is dark
    And the escort takes the trolley from the throat of A onto the line
    Then this breaks the duty to get written confirmation before passing the home signal of A

  @mistake
  Scenario: Going out again on the earlier confirmation
    Title (it): Uscire di nuovo con la conferma precedente
    When the escort checks the rear C of the home signal of A
    And the escort tells the DCO that the rear C of the home signal of A is dark
    And the DCO confirms the closure in writing to the escort at station A
      | number  | 12    |
      | time    | 10:40 |
      | trolley | 7     |
    And the escort takes the trolley from the throat of A onto the line
    And the escort reports by recorded spoken message that the trolley is wholly past the home signal of A
      | time    | 10:42 |
      | trolley | 7     |
    And the DCO releases the exit from track A1
    And the escort asks the DCO for the entry to track A1
    And the DCO sets the entry to track A1
    And the escort takes the trolley from the line onto the throat of A
    And the escort takes the trolley from the throat of A onto the line
    Then this breaks the duty to check the rear C of the home signal of A
    And this breaks the duty to get written confirmation before passing the home signal of A

  @mistake
  Scenario: Not calling again on a second departure
    Title (it): Non richiamare alla seconda partenza
    When the escort checks the rear C of the home signal of A
    And the escort tells the DCO that the rear C of the home signal of A is dark
    And the DCO confirms the closure in writing to the escort at station A
      | number  | 12    |
      | time    | 10:40 |
      | trolley | 7     |
    And the escort takes the trolley from the throat of A onto the line
    And the escort reports by recorded spoken message that the trolley is wholly past the home signal of A
      | time    | 10:42 |
      | trolley | 7     |
    And the DCO releases the exit from track A1
    And the escort asks the DCO for the entry to track A1
    And the DCO sets the entry to track A1
    And the escort takes the trolley from the line onto the throat of A
    And the escort checks the rear C of the home signal of A
    And 1 minute passes
    Then this breaks the duty to call the DCO about the dark rear C of the home signal of A

  @mistake
  Scenario: Confirming a closure that has been released
    Title (it): Confermare un'interruzione già liberata
    Given the escort releases the line closure at the office panel of B
    When the escort checks the rear C of the home signal of A
    And the escort tells the DCO that the rear C of the home signal of A is dark
    And the DCO confirms the closure in writing to the escort at station A
      | number  | 12    |
      | time    | 10:40 |
      | trolley | 7     |
    Then this breaks the duty to confirm to station A only a closure in force
