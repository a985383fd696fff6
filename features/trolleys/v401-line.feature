@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation
Feature: Run a trolley along a V401 line
  Title (it): Far circolare un carrello su una linea V401
  Note (en): For a trolley put on the rails at one home signal and taken off at the next.
  Note (it): Per un carrello messo sul binario a una protezione e tolto alla successiva.

  Background:
    Given a V401 station

  Scenario: From signal 06 to signal 11
    Title (it): Dal segnale 06 al segnale 11
    Then the rear C of signal 06 is dark
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort stabilises the closure of the east line at the device by signal 06
    Then the rear C of signal 06 flashes
    When the escort puts the trolley on the east line
    Then the rear C of signal 11 flashes
    When the escort lifts the trolley off the east line
    And the escort releases the closure of the east line at the device by signal 11
    Then the rear C of signal 11 is dark
    And the rear C of signal 06 is dark

  @mistake
  Scenario: Trusting a closure that is not stabilised
    Title (it): Fidarsi di un f.s. non stabilizzato
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort puts the trolley on the east line
    Then this breaks the duty to stabilise the closure before occupying the east line
    When the DCO cancels the closure of the east line
    And the DCO sets train route I-east
    Then the danger is that a train meets the trolley on the east line

  @mistake
  Scenario: Closing the line unasked
    Title (it): Comandare il f.s. senza richiesta
    When the DCO commands the closure of the east line
    Then this breaks the duty to wait for the escort to ask for the closure of the east line

  @mistake
  Scenario: Releasing with the trolley still on the rails
    Title (it): Liberare con il carrello ancora sul binario
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort stabilises the closure of the east line at the device by signal 06
    And the escort puts the trolley on the east line
    And the escort releases the closure of the east line at the device by signal 11
    Then this breaks the duty to clear the line before releasing the closure of the east line
    When the DCO sets train route I-east
    Then the danger is that a train meets the trolley on the east line
