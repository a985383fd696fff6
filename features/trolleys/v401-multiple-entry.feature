@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-multiple-signals @reading:trolleys-standing
Feature: Bring a trolley in past multiple signals
  Title (it): Far entrare un carrello con il segnalamento plurimo
  Note (en): A single path covers everything between the outer home and the first starter ahead, and the inner home's C lights with the outer one.
  Note (it): Un solo percorso va dalla protezione esterna alla prima partenza, e la C della protezione interna si accende con quella esterna.

  Background:
    Given a V401 station with multiple signals
    And a trolley waits on the west line at signal 01

  Scenario: Entry to track I
    Title (it): Ingresso sul binario I
    Then the trolley is on the west line
    And the front C of signal 01 is dark
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the device by signal 01
    Then the front C of signal 01 flashes
    And the front C of signal 03 flashes
    And the front C of signal 1W flashes
    When the escort takes the trolley from the west line onto the west throat
    And the escort releases the closure of the west line at the device by signal 01
    Then the rear C of signal 01 is dark
    When the escort takes the trolley from the west throat onto track I
    Then the trolley is on track I
    And it remains to release path 01-I once the trolley has left it

  @mistake
  Scenario: Going on beyond the first starter
    Title (it): Proseguire oltre la prima partenza
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the device by signal 01
    And the escort takes the trolley from the west line onto the west throat
    And the escort releases the closure of the west line at the device by signal 01
    And the escort takes the trolley from the west throat onto track I
    And the escort takes the trolley from track I onto the east throat
    Then this breaks the duty to wait for the lights of a path over the east throat
