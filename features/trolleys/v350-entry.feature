@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-standing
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

    Scenario: The trolley is at the starter
      Title (it): Il carrello è al segnale di partenza
      Then the trolley is on the west line
      And the rear C of signal 01 flashes
      And the front C of signal 01 is dark
      When the escort asks the DCO for path 01-1W
      And the DCO sets path 01-1W
      And the escort stabilises path 01-1W at the device by signal 01
      Then the front C of signal 01 flashes
      When the escort takes the trolley from the west line onto the west throat
      And the escort releases the closure of the west line at the device by signal 01
      Then the rear C of signal 01 is dark

  @phase
  Rule: Stable the trolley
    Title (it): Ricoverare il carrello

    Scenario: The trolley is in. Its path stays stabilised
      Title (it): Carrello ricoverato. Il percorso resta stabilizzato
      When the escort asks the DCO for path 1W-1E
      And the DCO sets path 1W-1E
      And the escort stabilises path 1W-1E at the device by signal 1W
      Then the rear C of signal 1W flashes
      When the escort takes the trolley from the west throat onto track I
      And the escort releases path 01-1W at the device by signal 1W
      Then it remains to release path 1W-1E once the trolley has left it

    @mistake
    Scenario: Do not pass the starter before its rear C flashes
      Title (it): Non superare la partenza prima che ne lampeggi la C posteriore
      When the escort takes the trolley from the west throat onto track I
      Then this breaks the duty to wait for the lights of a path over track I
      When the DCO sets train route 08-I
      Then the danger is that signal 08 is clear towards another movement
