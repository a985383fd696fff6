@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-multiple-signals @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Take a trolley out past multiple signals
  Title (it): Far uscire un carrello con il segnalamento plurimo
  Note (en): For a trolley on a platform track that is to go on, in the direction in which it came, onto the line.
  Note (it): Per un carrello in stazionamento che prosegue in linea nel senso in cui è arrivato.

  Background:
    Given a V401 station with multiple signals
    And staff choose the side (it: il lato):
      | side | it    | path | starter | outer | home | entry | behind |
      | east | est   | I-06 | 1E      | 3E    | 06   | 01-I  | 1W     |
      | west | ovest | I-01 | 1W      | 3W    | 01   | 06-I  | 1E     |
    And a trolley stands on track I under path <entry>

  @phase
  Rule: Get the closure and the path
    Title (it): Ottenere f.s. e percorso

    Background:
      Then the trolley is on track I
      And path <entry> is the only path set for the trolley
      And the front C of signal <behind> flashes
      When the escort asks the DCO for path <path>
      And the escort asks the DCO for the closure of the <side> line

    Scenario: The path is stabilised
      Title (it): Il percorso è stabilizzato
      When the DCO sets path <path>
      Then the apparatus allows it
      When the DCO commands the closure of the <side> line
      Then the apparatus allows it
      When the escort stabilises path <path> at the office panel
      Then the front C of signal <starter> flashes

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route I-<side>
      When the DCO sets path <path>
      Then the apparatus refuses
      And it remains to release path <entry> once the trolley has left it
      And the procedure is cut short

    Scenario: The line cannot be closed yet. Wait, and start again
      Title (it): F.s. non ancora concedibile. Attendere e ricominciare
      Given a train has gone out onto the <side> line
      When the DCO sets path <path>
      Then the apparatus allows it
      When the DCO commands the closure of the <side> line
      Then the apparatus refuses
      When the DCO releases path <path>
      Then it remains to release path <entry> once the trolley has left it
      And the procedure is cut short

    @mistake
    Scenario: Do not release the entry before the exit is stabilised
      Title (it): Non liberare l'ingresso prima di stabilizzare l'uscita
      When the DCO sets path <path>
      And the DCO commands the closure of the <side> line
      And the escort releases path <entry> at the office panel
      Then this breaks the duty to keep path <entry> while it protects the trolley

  @phase
  Rule: Leave the platform
    Title (it): Lasciare lo stazionamento

    Scenario: The trolley is under way
      Title (it): Il carrello è partito
      When the escort releases path <entry> at the office panel
      Then the front C of signal <behind> is dark
      When the escort takes the trolley from track I onto the <side> throat
      Then the front C of signal <outer> flashes

  @phase
  Rule: Go onto the line
    Title (it): Uscire in linea

    Scenario: The trolley is on the line. The closure stays stabilised
      Title (it): Carrello in linea. Il f.s. resta stabilizzato
      When the escort stabilises the closure of the <side> line at the device by signal <home>
      Then the rear C of signal <home> flashes
      When the escort takes the trolley from the <side> throat onto the <side> line
      And the escort releases path <path> at the device by signal <home>
      Then the front C of signal <home> is dark
      And it remains to release the closure of the <side> line once the trolley is off the line

    @mistake
    Scenario: Do not occupy the line before stabilising the closure
      Title (it): Non occupare la linea prima di stabilizzare il f.s.
      When the escort takes the trolley from the <side> throat onto the <side> line
      Then this breaks the duty to stabilise the closure before occupying the <side> line

    @mistake
    Scenario: Do not leave the path stabilised behind you
      Title (it): Non lasciare stabilizzato il percorso sgomberato
      When the escort stabilises the closure of the <side> line at the device by signal <home>
      And the escort takes the trolley from the <side> throat onto the <side> line
      Then stopping here breaks the duty to release path <path> once the trolley has left it
