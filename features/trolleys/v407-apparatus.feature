@apparatus @reading:trolleys-v407-lamps @reading:trolleys-stabling-key @reading:trolleys-stabilisation @reading:trolleys-trains
Feature: The lamps and keys of V407
  Title (it): Le segnalazioni e le chiavi del V407
  Note (en): What both stations see, and what the closure and the keys keep out.
  Note (it): Che cosa si vede nelle due stazioni, e che cosa escludono il f.s. e le chiavi.

  Background:
    Given a V407 line

  Scenario: The closure shows in both stations
    Title (it): Il f.s. è segnalato nelle due stazioni
    When the escort stabilises the line closure at the office panel of A
    Then the apparatus refuses unless the DCO has commanded the line closure
    When the DCO commands the line closure
    Then the line lamp on the Q.L. of A flashes red
    And the line lamp on the Q.L. of B flashes red
    And the rear C of the home signal of A is dark
    When the escort stabilises the line closure at the office panel of A
    Then the line lamp on the Q.L. of A shows steady red
    And the line lamp on the Q.L. of B shows steady red
    And the rear C of the home signal of A flashes
    And the rear C of the home signal of B flashes
    When the DCO sets the train route out of track B1
    Then the apparatus refuses unless the line is open to trains
    When the escort releases the line closure at the office panel of B
    Then the line lamp on the Q.L. of A is dark
    And the rear C of the home signal of A is dark

  Scenario: An exit's repeater waits for the closure
    Title (it): La ripetizione dell'uscita attende il f.s.
    When the DCO sets the exit from track A1
    And the DCO commands the line closure
    Then the starter repeater of track A1 is dark
    When the escort stabilises the line closure at the office panel of A
    Then the starter repeater of track A1 flashes white
    And the starter repeater of track A2 is dark
    And the telephone lamp of A is dark
    When the DCO releases the exit from track A1
    Then the starter repeater of track A1 is dark

  Scenario: An entry lights the telephone lamp and its track's repeater
    Title (it): L'ingresso accende la lampada del telefono e la ripetizione del suo binario
    When the DCO sets the entry to track A2
    Then the telephone lamp of A flashes red
    And the starter repeater of track A2 flashes white
    And the starter repeater of track A1 is dark
    And the telephone lamp of B is dark
    When the DCO releases the entry to track A2
    Then the telephone lamp of A is dark

  Scenario: A failed rear C leaves the closure in force
    Title (it): Una C posteriore guasta lascia in atto il f.s.
    Given the lamp of the rear C of the home signal of A has failed
    And the line is closed and stabilised
    Then the rear C of the home signal of A is dark
    And the rear C of the home signal of B flashes
    When the DCO cancels the line closure
    Then the apparatus refuses unless the line closure is not stabilised
    When the rear C of the home signal of A is repaired
    Then the rear C of the home signal of A flashes

  Scenario: A key that is out bars its own track only
    Title (it): La chiave estratta esclude solo il suo binario
    When the escort withdraws stabling key A1 from lock A1
    And the DCO sets the train route into track A1
    Then the apparatus refuses unless track A1 is open to trains
    When the DCO sets the train route into track A2
    Then the apparatus allows it
    When the DCO cancels the train route into track A2
    And the escort inserts and turns stabling key A1 in lock A1
    And the DCO sets the train route into track A1
    Then the home signal of A shows green

  Scenario: A train route holds the key in
    Title (it): Un itinerario trattiene la chiave
    When the DCO sets the train route into track A1
    And the escort withdraws stabling key A1 from lock A1
    Then the apparatus refuses unless no train route is set over track A1
    When the escort withdraws stabling key A2 from lock A2
    Then the apparatus allows it

  Scenario: A train holds off the closure and the key after it has freed its route
    Title (it): Un treno impedisce il f.s. e trattiene la chiave anche a itinerario liberato
    When the DCO sets the train route out of track B1
    And a train enters the train route out of track B1
    And the train leaves the train route out of track B1
    And the DCO commands the line closure
    Then the apparatus refuses unless no train is on the line
    When the DCO sets the train route into track A1
    And a train enters the train route into track A1
    And the movement from the home signal of A draws out of the line
    And the movement from the home signal of A reaches track A1
    And the movement from the home signal of A clears the throat of A
    And the escort withdraws stabling key A1 from lock A1
    Then the apparatus refuses unless no train is on track A1
