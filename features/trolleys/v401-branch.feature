@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-branch-handle @reading:trolleys-not-yet
Feature: Bring a trolley off a branch at a V401 junction
  Title (it): Ricevere un carrello da una diramata in un bivio V401
  Note (en): For a trolley at the branch's home signal, which has come there under that line's own instructions.
  Note (it): Per un carrello giunto alla protezione della diramata secondo le istruzioni di quella linea.

  Background:
    Given a V401 junction
    And a trolley waits on the branch at signal 08

  @phase
  Rule: Get the closure and the path
    Title (it): Ottenere f.s. e percorso

    Background:
      Then the trolley is on the branch
      And the front C of signal 08 is dark
      When the escort asks the DCO for path 08-01
      And the escort asks the DCO for the closure of the west line

    Scenario: The path is stabilised
      Title (it): Il percorso è stabilizzato
      When the DCO sets path 08-01
      Then the apparatus allows it
      When the DCO commands the closure of the west line
      Then the apparatus allows it
      When the escort stabilises path 08-01 at the device by signal 08
      Then the front C of signal 08 flashes

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route 01-east
      When the DCO sets path 08-01
      Then the apparatus refuses
      And the procedure is cut short

    Scenario: The line cannot be closed yet. Wait, and start again
      Title (it): F.s. non ancora concedibile. Attendere e ricominciare
      Given a train has gone out onto the west line
      When the DCO sets path 08-01
      Then the apparatus allows it
      When the DCO commands the closure of the west line
      Then the apparatus refuses
      When the DCO releases path 08-01
      And the procedure is cut short

  @phase
  Rule: Leave the branch
    Title (it): Lasciare la diramata

    Scenario: The trolley is on the junction
      Title (it): Il carrello è sul bivio
      When the escort takes the trolley from the branch onto the junction

  @phase
  Rule: Go onto the line
    Title (it): Uscire in linea

    Scenario: The trolley is on the line. The closure stays stabilised
      Title (it): Carrello in linea. Il f.s. resta stabilizzato
      When the escort stabilises the closure of the west line at the device by signal 01
      Then the rear C of signal 01 flashes
      When the escort takes the trolley from the junction onto the west line
      And the escort releases path 08-01 at the device by signal 01
      Then the front C of signal 01 is dark
      And it remains to release the closure of the west line once the trolley is off the line

    @mistake
    Scenario: Do not occupy the line before stabilising the closure
      Title (it): Non occupare la linea prima di stabilizzare il f.s.
      When the escort takes the trolley from the junction onto the west line
      Then this breaks the duty to stabilise the closure before occupying the west line
