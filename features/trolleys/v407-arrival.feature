@reading:trolleys-regime-J @reading:trolleys-v407-paths @reading:trolleys-stabling-key @reading:trolleys-v407-lamps @reading:trolleys-not-yet
Feature: Arrive at a V407 station with a trolley
  Title (it): Arrivare con un carrello in una stazione V407
  Note (en): For a trolley that has stopped at the home signal, by its telephone, and is to enter.
  Note (it): Per un carrello fermo alla protezione, presso il telefono, che deve entrare.

  Background:
    Given a V407 line
    And staff choose the track (it: il binario):
      | track | station | other |
      | A1    | A       | A2    |
      | A2    | A       | A1    |
      | B1    | B       | B2    |
      | B2    | B       | B1    |
    And a trolley waits on the line at the home signal of <station>

  @phase
  Rule: Get the entry
    Title (it): Ottenere l'ingresso

    Background:
      Then the trolley is on the line
      And the telephone lamp of <station> is dark

    Scenario: The trolley may enter
      Title (it): Il carrello può entrare
      When the escort asks the DCO for the entry to track <track>
      And the DCO sets the entry to track <track>
      Then the apparatus allows it
      And the telephone lamp of <station> flashes red
      When the escort takes the trolley from the line onto the throat of <station>

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets the train route into track <other>
      When the escort asks the DCO for the entry to track <track>
      And the DCO sets the entry to track <track>
      Then the apparatus refuses
      And it remains to release the line closure once the trolley is off the line
      And the procedure is cut short

    @mistake
    Scenario: Do not enter until you have called and the lamp flashes
      Title (it): Non entrare senza aver chiamato e visto lampeggiare la lampada
      When the escort takes the trolley from the line onto the throat of <station>
      Then this breaks the duty to call the DCO and wait for the lamp before entering station <station>

    @mistake
    Scenario: Do not enter until you have called and the lamp flashes
      Title (it): Non entrare senza aver chiamato e visto lampeggiare la lampada
      When the escort asks the DCO for the entry to track <track>
      And the escort takes the trolley from the line onto the throat of <station>
      Then this breaks the duty to call the DCO and wait for the lamp before entering station <station>
      When the DCO sets the train route into track <other>
      Then the danger is that the home signal of <station> is clear towards another movement

    @mistake
    Scenario: Do not set a path unasked
      Title (it): Non comandare un percorso non richiesto
      When the DCO sets the entry to track <track>
      Then this breaks the duty to wait for the escort to ask for the entry to track <track>
      When the escort takes the trolley from the line onto the throat of <station>
      Then this breaks the duty to call the DCO and wait for the lamp before entering station <station>

  @phase
  Rule: Stable the trolley
    Title (it): Ricoverare il carrello

    Scenario: The key is out
      Title (it): La chiave è estratta
      When the escort takes the trolley from the throat of <station> onto track <track>
      Then the starter repeater of track <track> flashes white
      When the escort withdraws stabling key <track> from lock <track>

    @mistake
    Scenario: Do not release the closure until you hold the key of the trolley's track
      Title (it): Non liberare il f.s. senza la chiave del binario di ricevimento
      When the escort releases the line closure at the office panel of <station>
      Then this breaks the duty to take the stabling key at station <station> before releasing the closure

    @mistake
    Scenario: Do not release the closure until you hold the key of the trolley's track
      Title (it): Non liberare il f.s. senza la chiave del binario di ricevimento
      When the escort takes the trolley from the throat of <station> onto track <track>
      And the escort releases the line closure at the office panel of <station>
      Then this breaks the duty to take the stabling key at station <station> before releasing the closure

    @mistake
    Scenario: Do not release the closure until you hold the key of the trolley's track
      Title (it): Non liberare il f.s. senza la chiave del binario di ricevimento
      When the escort takes the trolley from the throat of <station> onto track <track>
      And the escort withdraws stabling key <other> from lock <other>
      And the escort releases the line closure at the office panel of <station>
      Then this breaks the duty to take the stabling key at station <station> before releasing the closure

    @mistake
    Scenario: Do not release the entry before the key is out
      Title (it): Non liberare l'ingresso prima che la chiave sia estratta
      When the DCO releases the entry to track <track>
      Then this breaks the duty to keep the entry to track <track> until the stabling key is out
      When the DCO sets the train route into track <other>
      Then the danger is that the home signal of <station> is clear towards another movement
      And the danger is that a trolley let into station <station> loses its path to a train

    @mistake
    Scenario: Do not release the entry before the key is out
      Title (it): Non liberare l'ingresso prima che la chiave sia estratta
      When the escort takes the trolley from the throat of <station> onto track <track>
      And the DCO releases the entry to track <track>
      Then this breaks the duty to keep the entry to track <track> until the stabling key is out
      When the DCO sets the train route into track <track>
      Then the danger is that the home signal of <station> is clear towards another movement

    @mistake
    Scenario: Do not leave again on the entry's repeater
      Title (it): Non ripartire con la ripetizione dell'ingresso
      When the escort takes the trolley from the throat of <station> onto track <track>
      And the escort takes the trolley from track <track> onto the throat of <station>
      Then this breaks the duty to stabilise and see the panel lit before leaving station <station>

  @phase
  Rule: Give back the line
    Title (it): Restituire la linea

    Scenario: The trolley is stabled
      Title (it): Il carrello è in sosta
      When the escort releases the line closure at the office panel of <station>
      Then the line lamp on the Q.L. of <station> is dark
      When the DCO releases the entry to track <track>
      Then the starter repeater of track <track> is dark
      And it remains to keep stabling key <track> until the trolley leaves
