@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-not-yet
Feature: Take a trolley across a V401 junction
  Title (it): Far attraversare a un carrello un bivio V401
  Note (en): For a junction, crossover or other post that has no starters.
  Note (it): Per un bivio, un posto di comunicazione o un altro posto privo di segnali di partenza.

  Background:
    Given a V401 junction
    And a trolley waits on the west line at signal 01

  @phase
  Rule: Get the closure and the path
    Title (it): Ottenere f.s. e percorso

    Background:
      Then the trolley is on the west line
      And the rear C of signal 01 flashes
      And the front C of signal 01 is dark
      When the escort asks the DCO for path 01-06
      And the escort asks the DCO for the closure of the east line

    Scenario: The path is stabilised
      Title (it): Il percorso è stabilizzato
      When the DCO sets path 01-06
      Then the apparatus allows it
      When the DCO commands the closure of the east line
      Then the apparatus allows it
      When the escort stabilises path 01-06 at the device by signal 01
      Then the front C of signal 01 flashes

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route 01-east
      When the DCO sets path 01-06
      Then the apparatus refuses
      And it remains to release the closure of the west line once the trolley is off the line
      And the procedure is cut short

    Scenario: The line cannot be closed yet. Wait, and start again
      Title (it): F.s. non ancora concedibile. Attendere e ricominciare
      Given a train has gone out onto the east line
      When the DCO sets path 01-06
      Then the apparatus allows it
      When the DCO commands the closure of the east line
      Then the apparatus refuses
      When the DCO releases path 01-06
      Then it remains to release the closure of the west line once the trolley is off the line
      And the procedure is cut short

    @mistake
    Scenario: Do not move before the C flashes
      Title (it): Non muovere prima che la C lampeggi
      When the DCO sets path 01-06
      And the escort takes the trolley from the west line onto the junction
      Then this breaks the duty to wait for the lights of a path over the junction

  @phase
  Rule: Clear the line
    Title (it): Sgomberare la linea

    Scenario: The line is given back
      Title (it): La linea è restituita
      When the escort takes the trolley from the west line onto the junction
      And the escort releases the closure of the west line at the device by signal 01
      Then the rear C of signal 01 is dark

  @phase
  Rule: Go onto the line
    Title (it): Uscire in linea

    Scenario: The trolley is on the line. The closure stays stabilised
      Title (it): Carrello in linea. Il f.s. resta stabilizzato
      When the escort stabilises the closure of the east line at the device by signal 06
      Then the rear C of signal 06 flashes
      When the escort takes the trolley from the junction onto the east line
      And the escort releases path 01-06 at the device by signal 06
      Then the front C of signal 06 is dark
      And it remains to release the closure of the east line once the trolley is off the line

    @mistake
    Scenario: Do not occupy the line before stabilising the closure
      Title (it): Non occupare la linea prima di stabilizzare il f.s.
      When the escort takes the trolley from the junction onto the east line
      Then this breaks the duty to stabilise the closure before occupying the east line
