@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation
Feature: Run a trolley through a V401 station
  Title (it): Far attraversare a un carrello una stazione V401
  Note (en): For a trolley that goes from one line to the next without stabling. Only the straight track can be used.
  Note (it): Per un carrello che passa da una tratta all'altra senza sostare. Si usa solo il corretto tracciato.

  Background:
    Given a V401 station
    And a trolley waits on the west line at signal 01

  Scenario: Through on track I
    Title (it): Attraversamento sul binario I
    Then the trolley is on the west line
    And the front C of signal 01 is dark
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path 01-06
    And the DCO sets path 01-06
    And the escort stabilises path 01-06 at the device by signal 01
    Then the front C of signal 01 flashes
    And the front C of signal 1W flashes
    And the front C of signal 1E flashes
    And the front C of signal 06 flashes
    When the escort takes the trolley from the west line onto the west throat
    And the escort releases the closure of the west line at the device by signal 01
    Then the rear C of signal 01 is dark
    When the escort takes the trolley from the west throat onto track I
    And the escort takes the trolley from track I onto the east throat
    And the escort stabilises the closure of the east line at the device by signal 06
    Then the rear C of signal 06 flashes
    When the escort takes the trolley from the east throat onto the east line
    And the escort releases path 01-06 at the device by signal 06
    Then the front C of signal 06 is dark
    And it remains to release the closure of the east line once the trolley is off the line

  @mistake
  Scenario: Turning into the loop
    Title (it): Deviare sul binario II
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path 01-06
    And the DCO sets path 01-06
    And the escort stabilises path 01-06 at the device by signal 01
    And the escort takes the trolley from the west line onto the west throat
    And the escort releases the closure of the west line at the device by signal 01
    And the escort takes the trolley from the west throat onto track II
    Then this breaks the duty to wait for the lights of a path over track II
