@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-multiple-signals @reading:trolleys-standing
Feature: Take a trolley out past multiple signals
  Title (it): Far uscire un carrello con il segnalamento plurimo
  Note (en): A single path covers everything between the inner starter and the outer home opposite, and the outer starter's C lights with the inner one.
  Note (it): Un solo percorso va dalla partenza interna alla protezione esterna opposta, e la C della partenza esterna si accende con quella interna.

  Background:
    Given a V401 station with multiple signals
    And a trolley stands on track I under path 01-I

  Scenario: Exit from track I
    Title (it): Uscita dal binario I
    Then the trolley is on track I
    And the front C of signal 1E is dark
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path I-06
    And the DCO sets path I-06
    And the escort stabilises path I-06 at the office panel
    Then the front C of signal 1E flashes
    And the front C of signal 3E flashes
    And the front C of signal 06 flashes
    When the escort releases path 01-I at the office panel
    Then the front C of signal 1W is dark
    When the escort takes the trolley from track I onto the east throat
    And the escort stabilises the closure of the east line at the device by signal 06
    Then the rear C of signal 06 flashes
    When the escort takes the trolley from the east throat onto the east line
    And the escort releases path I-06 at the device by signal 06
    Then the front C of signal 06 is dark
    And it remains to release the closure of the east line once the trolley is off the line

  @mistake
  Scenario: Releasing the entry before the exit is stabilised
    Title (it): Liberare l'ingresso prima di stabilizzare l'uscita
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path I-06
    And the DCO sets path I-06
    And the escort releases path 01-I at the office panel
    Then this breaks the duty to keep path 01-I while it protects the trolley
