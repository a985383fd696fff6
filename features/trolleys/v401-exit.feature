@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-standing
Feature: Take a trolley out of a V401 station
  Title (it): Far uscire un carrello da una stazione V401
  Note (en): For a trolley on a platform track that is to go onto the line. The path is stabilised in the office, the closure at the home signal.
  Note (it): Per un carrello in stazionamento diretto in linea. Il percorso si stabilizza nell'U.M., il f.s. alla protezione.

  Background:
    Given a V401 station
    And a trolley stands on track II under path 01-II

  Scenario: Exit from track II
    Title (it): Uscita dal binario II
    Then the trolley is on track II
    And the front C of signal 2E is dark
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path II-06
    And the DCO sets path II-06
    And the escort stabilises path II-06 at the office panel
    Then the front C of signal 2E flashes
    And the front C of signal 06 flashes
    When the escort releases path 01-II at the office panel
    Then the front C of signal 2W is dark
    When the escort takes the trolley from track II onto the east throat
    And the escort stabilises the closure of the east line at the device by signal 06
    Then the rear C of signal 06 flashes
    When the escort takes the trolley from the east throat onto the east line
    And the escort releases path II-06 at the device by signal 06
    Then the front C of signal 06 is dark
    And it remains to release the closure of the east line once the trolley is off the line

  @mistake
  Scenario: Going onto the line with the closure not stabilised
    Title (it): Uscire in linea senza stabilizzare il f.s.
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path II-06
    And the DCO sets path II-06
    And the escort stabilises path II-06 at the office panel
    Then the front C of signal 2E flashes
    And the front C of signal 06 flashes
    When the escort releases path 01-II at the office panel
    Then the front C of signal 2W is dark
    When the escort takes the trolley from track II onto the east throat
    And the escort takes the trolley from the east throat onto the east line
    Then this breaks the duty to stabilise the closure before occupying the east line

  @mistake
  Scenario: Leaving the exit stabilised
    Title (it): Lasciare stabilizzato il percorso di uscita
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the escort asks the DCO for path II-06
    And the DCO sets path II-06
    And the escort stabilises path II-06 at the office panel
    Then the front C of signal 2E flashes
    And the front C of signal 06 flashes
    When the escort releases path 01-II at the office panel
    Then the front C of signal 2W is dark
    When the escort takes the trolley from track II onto the east throat
    And the escort stabilises the closure of the east line at the device by signal 06
    And the escort takes the trolley from the east throat onto the east line
    Then stopping here breaks the duty to release path II-06 once the trolley has left it
