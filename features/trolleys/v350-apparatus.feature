@apparatus @reading:trolleys-v350 @reading:trolleys-stabilisation @reading:trolleys-trains
Feature: The paths and Cs of V350
  Title (it): I percorsi e le C del V350
  Note (en): Each path holds the track only as far as the next main signal.
  Note (it): Ogni percorso impegna il binario solo fino al segnale successivo.

  Background:
    Given a V350 station

  Scenario: A path stops at the opposing starter
    Title (it): Il percorso si ferma alla partenza opposta
    When the DCO sets path 01-1W
    Then the front C of signal 01 is dark
    When the escort stabilises path 01-1W at the device by signal 1W
    Then the front C of signal 01 flashes
    And the front C of signal 1W is dark
    And the rear C of signal 1W is dark
    And the west throat is empty and barred to trains
    And track I is empty and open to trains
    When the DCO sets train route 01-I
    Then the apparatus refuses unless the west throat is open to trains

  Scenario: A path that begins behind a signal lights its rear C
    Title (it): Un percorso che inizia alle spalle di un segnale ne accende la C posteriore
    When the escort stabilises path 1W-1E at the device by signal 1W
    Then the apparatus refuses unless the DCO has commanded path 1W-1E
    When the DCO sets path 1W-1E
    And the escort stabilises path 1W-1E at the device by signal 1W
    Then the rear C of signal 1W flashes
    And the rear C of signal 1E is dark
    And the front C of signal 1W is dark
    And the front C of signal 1E is dark
    When the DCO releases path 1W-1E
    Then the apparatus refuses unless path 1W-1E is not stabilised
    When the escort releases path 1W-1E at the device by signal 1E
    Then the rear C of signal 1W is dark
