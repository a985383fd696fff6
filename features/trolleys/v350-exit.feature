@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Take a trolley out of a V350 station
  Title (it): Far uscire un carrello da una stazione V350
  Note (en): For a trolley on a platform track that is to go onto the main line.
  Note (it): Per un carrello in stazionamento diretto sulla linea principale.

  Background:
    Given a V350 station
    And staff choose the arrival (it: il percorso di arrivo):
      | arrival | first |
      | 1W-1E   | 1W    |
      | 1E-1W   | 1E    |
    And a trolley stands on track I under path <arrival>

  @phase
  Rule: Get the closure and the path
    Title (it): Ottenere f.s. e percorso

    Background:
      Then the trolley is on track I
      And the rear C of signal <first> flashes
      And the front C of signal 1E is dark
      When the escort asks the DCO for path 1E-06
      And the escort asks the DCO for the closure of the east line

    Scenario: The path is stabilised
      Title (it): Il percorso è stabilizzato
      When the DCO sets path 1E-06
      Then the apparatus allows it
      When the DCO commands the closure of the east line
      Then the apparatus allows it
      When the escort stabilises path 1E-06 at the device by signal 1E
      Then the front C of signal 1E flashes

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route I-east
      When the DCO sets path 1E-06
      Then the apparatus refuses
      And it remains to release path <arrival> once the trolley has left it
      And the procedure is cut short

    Scenario: The line cannot be closed yet. Wait, and start again
      Title (it): F.s. non ancora concedibile. Attendere e ricominciare
      Given a train has gone out onto the east line
      When the DCO sets path 1E-06
      Then the apparatus allows it
      When the DCO commands the closure of the east line
      Then the apparatus refuses
      When the DCO releases path 1E-06
      Then it remains to release path <arrival> once the trolley has left it
      And the procedure is cut short

  @phase
  Rule: Leave the platform
    Title (it): Lasciare lo stazionamento

    Scenario: The platform is given back
      Title (it): Lo stazionamento è restituito
      When the escort takes the trolley from track I onto the east throat
      And the escort releases path <arrival> at the device by signal 1E

    @mistake
    Scenario: Do not release the platform's path before leaving it
      Title (it): Non liberare lo stazionamento prima di lasciarlo
      When the escort releases path <arrival> at the device by signal 1E
      Then this breaks the duty to keep path <arrival> while it protects the trolley

  @phase
  Rule: Go onto the line
    Title (it): Uscire in linea

    Scenario: The trolley is on the line. The closure stays stabilised
      Title (it): Carrello in linea. Il f.s. resta stabilizzato
      When the escort stabilises the closure of the east line at the device by signal 06
      Then the rear C of signal 06 flashes
      When the escort takes the trolley from the east throat onto the east line
      And the escort releases path 1E-06 at the device by signal 06
      Then it remains to release the closure of the east line once the trolley is off the line

    @mistake
    Scenario: Do not occupy the line before stabilising the closure
      Title (it): Non occupare la linea prima di stabilizzare il f.s.
      When the escort takes the trolley from the east throat onto the east line
      Then this breaks the duty to stabilise the closure before occupying the east line
