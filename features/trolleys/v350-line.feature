@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-not-yet
Feature: Run a trolley along a V350 line
  Title (it): Far circolare un carrello su una linea V350
  Note (en): For a trolley put on the rails at one home signal and taken off at the next.
  Note (it): Per un carrello messo sul binario a una protezione e tolto alla successiva.

  Background:
    Given a V350 station
    And staff choose the start (it: l'inizio):
      | start | end | side | starter |
      | 06    | 11  | east | 1E      |
      | 11    | 06  | east | 1E      |
      | 01    | 96  | west | 1W      |
      | 96    | 01  | west | 1W      |

  @phase
  Rule: Close the line
    Title (it): Ottenere il f.s.

    Background:
      Then the trolley is off the rails
      And the rear C of signal <start> is dark

    Scenario: The closure is stabilised
      Title (it): Il f.s. è stabilizzato
      When the escort asks the DCO for the closure of the <side> line
      And the DCO commands the closure of the <side> line
      Then the apparatus allows it
      When the escort stabilises the closure of the <side> line at the device by signal <start>
      Then the rear C of signal <start> flashes

    Scenario: The line cannot be closed yet. Wait, and start again
      Title (it): F.s. non ancora concedibile. Attendere e ricominciare
      Given a train has gone out onto the <side> line
      When the escort asks the DCO for the closure of the <side> line
      And the DCO commands the closure of the <side> line
      Then the apparatus refuses
      And the procedure is cut short

    @mistake
    Scenario: Do not close the line unasked
      Title (it): Non comandare un f.s. non richiesto
      When the DCO commands the closure of the <side> line
      Then this breaks the duty to wait for the escort to ask for the closure of the <side> line

    @mistake
    Scenario: Do not occupy the line before stabilising the closure
      Title (it): Non occupare la linea prima di stabilizzare il f.s.
      When the escort asks the DCO for the closure of the <side> line
      And the DCO commands the closure of the <side> line
      And the escort puts the trolley on the <side> line
      Then this breaks the duty to stabilise the closure before occupying the <side> line
      When the DCO cancels the closure of the <side> line
      And the DCO sets train route I-<side>
      Then the danger is that signal <starter> is clear towards another movement

  @phase
  Rule: Run to the far home
    Title (it): Percorrere la tratta

    Scenario: The trolley is on the line
      Title (it): Il carrello è in linea
      When the escort puts the trolley on the <side> line

  @phase
  Rule: Give back the line
    Title (it): Restituire la linea

    Scenario: The line is open to trains
      Title (it): La linea è restituita ai treni
      When the escort lifts the trolley off the <side> line
      And the escort releases the closure of the <side> line at the device by signal <end>
      Then the rear C of signal <end> is dark

    @mistake
    Scenario: Do not release the closure with the trolley on the line
      Title (it): Non liberare il f.s. con il carrello in linea
      When the escort releases the closure of the <side> line at the device by signal <end>
      Then this breaks the duty to clear the line before releasing the closure of the <side> line
      When the DCO sets train route I-<side>
      Then the danger is that signal <starter> is clear towards another movement
