@reading:trolleys-regime-J @reading:trolleys-v407-paths @reading:trolleys-stabling-key @reading:trolleys-v407-lamps
Feature: Arrive at a V407 station with a trolley
  Title (it): Arrivare con un carrello in una stazione V407
  Note (en): Stop at the home signal and use its telephone. The repeater that flashes on arrival is no authority to leave again. Keep the stabling key for as long as the trolley stands there.
  Note (it): Fermarsi alla protezione e usarne il telefono. La ripetizione che lampeggia all'arrivo non autorizza a ripartire. La chiave di stazionamento va conservata per tutta la sosta.

  Background:
    Given a V407 line
    And a trolley waits on the line at the home signal of B

  Scenario: On track B1. The escort keeps the key until the trolley leaves
    Title (it): Sul binario B1. La scorta conserva la chiave fino alla partenza
    Then the trolley is on the line
    And the telephone lamp of B is dark
    When the escort asks the DCO for the entry to track B1
    And the DCO sets the entry to track B1
    Then the telephone lamp of B flashes red
    When the escort takes the trolley from the line onto the throat of B
    And the escort takes the trolley from the throat of B onto track B1
    Then the starter repeater of track B1 flashes white
    When the escort withdraws stabling key B1 from lock B1
    Then stabling key B1 is in hand
    When the escort releases the line closure at the office panel of B
    Then the line lamp on the Q.L. of B is dark
    When the DCO releases the entry to track B1
    Then the starter repeater of track B1 is dark
    And it remains to return stabling key B1 to lock B1

  @mistake
  Scenario: Entering without calling
    Title (it): Entrare senza chiamare
    When the escort takes the trolley from the line onto the throat of B
    Then this breaks the duty to call the DCO and wait for the lamp before entering station B

  @mistake
  Scenario: Entering before the lamp flashes
    Title (it): Entrare prima che la lampada lampeggi
    When the escort asks the DCO for the entry to track B1
    And the escort takes the trolley from the line onto the throat of B
    Then this breaks the duty to call the DCO and wait for the lamp before entering station B
    When the DCO sets the train route into track B2
    Then the danger is that a train meets the trolley on the throat of B

  @mistake
  Scenario: Entering on a lamp that was not asked for
    Title (it): Entrare con una lampada accesa senza richiesta
    When the DCO sets the entry to track B1
    Then this breaks the duty to wait for the escort to ask for the entry to track B1
    When the escort takes the trolley from the line onto the throat of B
    Then this breaks the duty to call the DCO and wait for the lamp before entering station B

  @mistake
  Scenario: Releasing the entry under the trolley
    Title (it): Liberare l'ingresso mentre il carrello lo percorre
    When the escort asks the DCO for the entry to track B1
    And the DCO sets the entry to track B1
    Then the telephone lamp of B flashes red
    When the escort takes the trolley from the line onto the throat of B
    And the DCO releases the entry to track B1
    Then this breaks the duty to keep the entry to track B1 until the stabling key is out
    When the DCO sets the train route into track B2
    Then the danger is that a train meets the trolley on the throat of B
    And the danger is that a trolley let into station B loses its path to a train

  @mistake
  Scenario: Releasing the closure before the trolley is in
    Title (it): Liberare il f.s. prima del ricovero
    When the escort asks the DCO for the entry to track B1
    And the DCO sets the entry to track B1
    Then the telephone lamp of B flashes red
    When the escort takes the trolley from the line onto the throat of B
    And the escort releases the line closure at the office panel of B
    Then this breaks the duty to take the stabling key at station B before releasing the closure

  @mistake
  Scenario: Releasing the closure with the key still in
    Title (it): Liberare il f.s. senza estrarre la chiave
    When the escort asks the DCO for the entry to track B1
    And the DCO sets the entry to track B1
    Then the telephone lamp of B flashes red
    When the escort takes the trolley from the line onto the throat of B
    And the escort takes the trolley from the throat of B onto track B1
    Then the starter repeater of track B1 flashes white
    When the escort releases the line closure at the office panel of B
    Then this breaks the duty to take the stabling key at station B before releasing the closure

  @mistake
  Scenario: Taking the other track's key
    Title (it): Estrarre la chiave dell'altro binario
    When the escort asks the DCO for the entry to track B1
    And the DCO sets the entry to track B1
    Then the telephone lamp of B flashes red
    When the escort takes the trolley from the line onto the throat of B
    And the escort takes the trolley from the throat of B onto track B1
    Then the starter repeater of track B1 flashes white
    When the escort withdraws stabling key B2 from lock B2
    And the escort releases the line closure at the office panel of B
    Then this breaks the duty to take the stabling key at station B before releasing the closure

  @mistake
  Scenario: Releasing the entry with the key still in
    Title (it): Liberare l'ingresso a chiave inserita
    When the escort asks the DCO for the entry to track B1
    And the DCO sets the entry to track B1
    Then the telephone lamp of B flashes red
    When the escort takes the trolley from the line onto the throat of B
    And the escort takes the trolley from the throat of B onto track B1
    Then the starter repeater of track B1 flashes white
    When the DCO releases the entry to track B1
    Then this breaks the duty to keep the entry to track B1 until the stabling key is out
    When the DCO sets the train route into track B1
    Then the danger is that a train meets the trolley on track B1

  @mistake
  Scenario: Leaving again on the entry's repeater
    Title (it): Ripartire con la ripetizione dell'ingresso
    When the escort asks the DCO for the entry to track B1
    And the DCO sets the entry to track B1
    Then the telephone lamp of B flashes red
    When the escort takes the trolley from the line onto the throat of B
    And the escort takes the trolley from the throat of B onto track B1
    Then the starter repeater of track B1 flashes white
    When the escort takes the trolley from track B1 onto the throat of B
    Then this breaks the duty to stabilise and see the panel lit before leaving station B
