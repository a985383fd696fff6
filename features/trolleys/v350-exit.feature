@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-standing
Feature: Take a trolley out of a V350 station
  Title (it): Far uscire un carrello da una stazione V350
  Note (en): For a trolley on a platform track that is to go onto the main line.
  Note (it): Per un carrello in stazionamento diretto sulla linea principale.

  Background:
    Given a V350 station
    And a trolley stands on track I under path 1W-1E

  Scenario: Exit from track I
    Title (it): Uscita dal binario I
    Then the trolley is on track I
    And the front C of signal 1E is dark
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path 1E-06
    And the DCO sets path 1E-06
    And the escort stabilises path 1E-06 at the device by signal 1E
    Then the front C of signal 1E flashes
    When the escort takes the trolley from track I onto the east throat
    And the escort releases path 1W-1E at the device by signal 1E
    And the escort stabilises the closure of the east line at the device by signal 06
    Then the rear C of signal 06 flashes
    When the escort takes the trolley from the east throat onto the east line
    And the escort releases path 1E-06 at the device by signal 06
    Then the front C of signal 1E is dark
    And it remains to release the closure of the east line once the trolley is off the line

  @mistake
  Scenario: Releasing the platform before leaving it
    Title (it): Liberare lo stazionamento prima di lasciarlo
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path 1E-06
    And the DCO sets path 1E-06
    And the escort stabilises path 1E-06 at the device by signal 1E
    Then the front C of signal 1E flashes
    When the escort releases path 1W-1E at the device by signal 1E
    Then this breaks the duty to keep path 1W-1E while it protects the trolley
