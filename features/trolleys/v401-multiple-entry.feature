@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-multiple-signals @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Bring a trolley in past multiple signals
  Title (it): Far entrare un carrello con il segnalamento plurimo
  Note (en): For a trolley at the outer home that is to stand on the platform track.
  Note (it): Per un carrello fermo alla protezione esterna e diretto al binario di stazionamento.

  Background:
    Given a V401 station with multiple signals
    And staff choose the side (it: il lato):
      | side | it    | path | home | inner | behind | far  |
      | west | ovest | 01-I | 01   | 03    | 1W     | east |
      | east | est   | 06-I | 06   | 04    | 1E     | west |
    And a trolley waits on the <side> line at signal <home>

  @phase
  Rule: Get the path
    Title (it): Ottenere il percorso

    Background:
      Then the trolley is on the <side> line
      And the rear C of signal <home> flashes
      And the front C of signal <home> is dark

    Scenario: The path is stabilised
      Title (it): Il percorso è stabilizzato
      When the escort asks the DCO for path <path>
      And the DCO sets path <path>
      Then the apparatus allows it
      When the escort stabilises path <path> at the device by signal <home>
      Then the front C of signal <home> flashes

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route 01-I
      When the escort asks the DCO for path <path>
      And the DCO sets path <path>
      Then the apparatus refuses
      And it remains to release the closure of the <side> line once the trolley is off the line
      And the procedure is cut short

    @mistake
    Scenario: Do not set a path unasked
      Title (it): Non comandare un percorso non richiesto
      When the DCO sets path <path>
      Then this breaks the duty to wait for the escort to ask for path <path>

    @mistake
    Scenario: Do not move before the C flashes
      Title (it): Non muovere prima che la C lampeggi
      When the escort asks the DCO for path <path>
      And the DCO sets path <path>
      And the escort takes the trolley from the <side> line onto the <side> throat
      Then this breaks the duty to wait for the lights of a path over the <side> throat

  @phase
  Rule: Clear the line
    Title (it): Sgomberare la linea

    Scenario: The line is given back
      Title (it): La linea è restituita
      When the escort takes the trolley from the <side> line onto the <side> throat
      And the escort releases the closure of the <side> line at the device by signal <home>
      Then the rear C of signal <home> is dark
      And the front C of signal <inner> flashes

    @mistake
    Scenario: Do not release the closure with the trolley on the line
      Title (it): Non liberare il f.s. con il carrello in linea
      When the escort releases the closure of the <side> line at the device by signal <home>
      Then this breaks the duty to clear the line before releasing the closure of the <side> line

    @mistake
    Scenario: Do not leave the line closed
      Title (it): Non lasciare la linea fuori servizio
      When the escort takes the trolley from the <side> line onto the <side> throat
      And the escort takes the trolley from the <side> throat onto track I
      Then stopping here breaks the duty to release the closure of the <side> line once the trolley is off the line

  @phase
  Rule: Stable the trolley
    Title (it): Ricoverare il carrello

    Scenario: The trolley is in. Its path stays stabilised
      Title (it): Carrello ricoverato. Il percorso resta stabilizzato
      When the escort takes the trolley from the <side> throat onto track I
      Then the front C of signal <behind> flashes
      And it remains to release path <path> once the trolley has left it

    @mistake
    Scenario: Do not go beyond the first starter ahead
      Title (it): Non superare il primo segnale di partenza
      When the escort takes the trolley from the <side> throat onto track I
      And the escort takes the trolley from track I onto the <far> throat
      Then this breaks the duty to wait for the lights of a path over the <far> throat

    @mistake
    Scenario: Do not release the path while the trolley stands there
      Title (it): Non liberare il percorso durante la sosta
      When the escort takes the trolley from the <side> throat onto track I
      And the escort releases path <path> at the office panel
      Then this breaks the duty to keep path <path> while it protects the trolley
      When the DCO sets train route 01-I
      Then the danger is that signal 01 is clear towards another movement
