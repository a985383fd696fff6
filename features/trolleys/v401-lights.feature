@apparatus @reading:trolleys-stabilisation @reading:trolleys-multiple-signals
Feature: Which Cs a V401 movement lights
  Title (it): Le C accese da ciascun movimento V401
  Note (en): Each C waits for the stabilisation, and goes out with the release.
  Note (it): Ogni C attende la stabilizzazione e si spegne con la liberazione.

  Scenario: Entry to the loop
    Title (it): Ingresso sul binario deviato
    Given a V401 station
    When the DCO sets path 01-II
    Then the front C of signal 01 is dark
    And the front C of signal 2W is dark
    When the escort stabilises path 01-II at the device by signal 01
    Then the front C of signal 01 flashes
    And the front C of signal 2W flashes
    And the front C of signal 2E is dark
    And the front C of signal 1W is dark
    And the front C of signal 1E is dark
    And the front C of signal 06 is dark
    When the escort releases path 01-II at the device by signal 01
    Then the front C of signal 01 is dark
    And the front C of signal 2W is dark

  Scenario: Entry from the east
    Title (it): Ingresso da est
    Given a V401 station
    When the DCO sets path 06-I
    Then the front C of signal 06 is dark
    And the front C of signal 1E is dark
    When the escort stabilises path 06-I at the device by signal 06
    Then the front C of signal 06 flashes
    And the front C of signal 1E flashes
    And the front C of signal 1W is dark
    And the front C of signal 2E is dark
    And the front C of signal 01 is dark
    When the escort releases path 06-I at the device by signal 06
    Then the front C of signal 06 is dark
    And the front C of signal 1E is dark

  Scenario: Exit to the west
    Title (it): Uscita verso ovest
    Given a V401 station
    When the DCO sets path I-01
    Then the front C of signal 1W is dark
    And the front C of signal 01 is dark
    When the escort stabilises path I-01 at the office panel
    Then the front C of signal 1W flashes
    And the front C of signal 01 flashes
    And the front C of signal 1E is dark
    And the front C of signal 2W is dark
    And the front C of signal 06 is dark
    When the escort releases path I-01 at the office panel
    Then the front C of signal 1W is dark
    And the front C of signal 01 is dark

  Scenario: Through
    Title (it): Attraversamento
    Given a V401 station
    When the DCO sets path 01-06
    Then the front C of signal 01 is dark
    And the front C of signal 1W is dark
    And the front C of signal 1E is dark
    And the front C of signal 06 is dark
    When the escort stabilises path 01-06 at the device by signal 06
    Then the front C of signal 01 flashes
    And the front C of signal 1W flashes
    And the front C of signal 1E flashes
    And the front C of signal 06 flashes
    And the front C of signal 2W is dark
    And the front C of signal 2E is dark
    When the escort releases path 01-06 at the device by signal 06
    Then the front C of signal 01 is dark
    And the front C of signal 1W is dark
    And the front C of signal 1E is dark
    And the front C of signal 06 is dark

  Scenario: Entry past multiple signals
    Title (it): Ingresso con segnalamento plurimo
    Given a V401 station with multiple signals
    When the DCO sets path 06-I
    Then the front C of signal 06 is dark
    And the front C of signal 04 is dark
    And the front C of signal 1E is dark
    When the escort stabilises path 06-I at the office panel
    Then the front C of signal 06 flashes
    And the front C of signal 04 flashes
    And the front C of signal 1E flashes
    And the front C of signal 3E is dark
    And the front C of signal 1W is dark
    And the front C of signal 03 is dark
    When the escort releases path 06-I at the office panel
    Then the front C of signal 06 is dark
    And the front C of signal 04 is dark
    And the front C of signal 1E is dark

  Scenario: Exit past multiple signals
    Title (it): Uscita con segnalamento plurimo
    Given a V401 station with multiple signals
    When the DCO sets path I-01
    Then the front C of signal 1W is dark
    And the front C of signal 3W is dark
    And the front C of signal 01 is dark
    When the escort stabilises path I-01 at the office panel
    Then the front C of signal 1W flashes
    And the front C of signal 3W flashes
    And the front C of signal 01 flashes
    And the front C of signal 03 is dark
    And the front C of signal 1E is dark
    And the front C of signal 3E is dark
    When the escort releases path I-01 at the office panel
    Then the front C of signal 1W is dark
    And the front C of signal 3W is dark
    And the front C of signal 01 is dark

  Scenario: Across a junction
    Title (it): Attraverso un bivio
    Given a V401 junction
    When the DCO sets path 01-06
    Then the front C of signal 01 is dark
    And the front C of signal 06 is dark
    When the escort stabilises path 01-06 at the device by signal 06
    Then the front C of signal 01 flashes
    And the front C of signal 06 flashes
    And the front C of signal 08 is dark
    When the escort releases path 01-06 at the device by signal 06
    Then the front C of signal 01 is dark
    And the front C of signal 06 is dark

  Scenario: From a branch
    Title (it): Da una diramata
    Given a V401 junction
    When the DCO sets path 08-01
    Then the front C of signal 08 is dark
    And the front C of signal 01 is dark
    When the escort stabilises path 08-01 at the device by signal 08
    Then the front C of signal 08 flashes
    And the front C of signal 01 flashes
    And the front C of signal 06 is dark
    When the escort releases path 08-01 at the device by signal 08
    Then the front C of signal 08 is dark
    And the front C of signal 01 is dark

  Scenario: On the line
    Title (it): In linea
    Given a V401 station
    When the DCO commands the closure of the east line
    Then the rear C of signal 06 is dark
    And the rear C of signal 11 is dark
    When the escort stabilises the closure of the east line at the device by signal 11
    Then the rear C of signal 06 flashes
    And the rear C of signal 11 flashes
    And the rear C of signal 01 is dark
    And the front C of signal 06 is dark
    And the front C of signal 11 is dark
    When the escort releases the closure of the east line at the device by signal 06
    Then the rear C of signal 06 is dark
    And the rear C of signal 11 is dark
