@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Bring a trolley into a V350 station
  Title (it): Far entrare un carrello in una stazione V350
  Note (en): For a trolley at the home signal that is to stand on the platform track.
  Note (it): Per un carrello fermo alla protezione e diretto al binario di stazionamento.

  Background:
    Given a V350 station
    And a trolley waits on the west line at signal 01

  @phase
  Rule: Run to the starter
    Title (it): Raggiungere il segnale di partenza

    Background:
      Then the trolley is on the west line
      And the rear C of signal 01 flashes
      And the front C of signal 01 is dark
      When the escort asks the DCO for path 01-1W
      And the escort asks the DCO for path 1W-1E

    Scenario: The trolley is at the starter
      Title (it): Il carrello è al segnale di partenza
      When the DCO sets path 01-1W
      Then the apparatus allows it
      When the DCO sets path 1W-1E
      Then the apparatus allows it
      When the escort stabilises path 01-1W at the device by signal 01
      Then the front C of signal 01 flashes
      When the escort takes the trolley from the west line onto the west throat
      And the escort releases the closure of the west line at the device by signal 01
      Then the rear C of signal 01 is dark

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route 01-I
      When the DCO sets path 01-1W
      Then the apparatus refuses
      And it remains to release the closure of the west line once the trolley is off the line
      And the procedure is cut short

    Scenario: The platform track cannot be given yet. Wait, and start again
      Title (it): Stazionamento non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route 08-I
      When the DCO sets path 01-1W
      Then the apparatus allows it
      When the DCO sets path 1W-1E
      Then the apparatus refuses
      When the DCO releases path 01-1W
      Then it remains to release the closure of the west line once the trolley is off the line
      And the procedure is cut short

  @phase
  Rule: Stable the trolley
    Title (it): Ricoverare il carrello

    Scenario: The trolley is in. Its path stays stabilised
      Title (it): Carrello ricoverato. Il percorso resta stabilizzato
      When the escort stabilises path 1W-1E at the device by signal 1W
      Then the rear C of signal 1W flashes
      When the escort takes the trolley from the west throat onto track I
      And the escort releases path 01-1W at the device by signal 1W
      Then it remains to release path 1W-1E once the trolley has left it

    @mistake
    Scenario: Do not pass the starter before its rear C flashes
      Title (it): Non superare la partenza prima che ne lampeggi la C posteriore
      When the escort takes the trolley from the west throat onto track I
      Then this breaks the duty to wait for the lights of a path over track I
      When the DCO releases path 1W-1E
      And the DCO sets train route 08-I
      Then the danger is that signal 08 is clear towards another movement
