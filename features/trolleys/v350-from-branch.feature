@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-branch-handle @reading:trolleys-standing
Feature: Bring a trolley in from a V350 branch
  Title (it): Ricevere un carrello da una diramata V350
  Note (en): For a trolley at the branch's home signal, with the inhibiting handle reversed.
  Note (it): Per un carrello fermo alla protezione della diramata, con la maniglia di inibizione rovescia.

  Background:
    Given a V350 station
    And a trolley waits on the branch at signal 08

  Scenario: From the branch to track I
    Title (it): Dalla diramata al binario I
    Then the trolley is on the branch
    And the front C of signal 08 is dark
    When the escort asks the DCO for path 08-1E
    And the DCO sets path 08-1E
    And the escort stabilises path 08-1E at the device by signal 08
    Then the front C of signal 08 flashes
    When the escort takes the trolley from the branch onto the east throat
    And the escort asks the DCO for path 1E-1W
    And the DCO sets path 1E-1W
    And the escort stabilises path 1E-1W at the device by signal 1E
    Then the rear C of signal 1E flashes
    When the escort takes the trolley from the east throat onto track I
    And the escort releases path 08-1E at the device by signal 1E
    Then the front C of signal 08 is dark
    When the escort turns the inhibiting handle to normal
    Then it remains to release path 1E-1W once the trolley has left it

  @mistake
  Scenario: Restoring the handle too soon
    Title (it): Rimettere normale la maniglia troppo presto
    When the escort turns the inhibiting handle to normal
    Then this breaks the duty to keep the signals inhibited while the trolley is on the branch
    When the DCO sets train route I-branch
    Then the danger is that a train meets the trolley on the branch

  @mistake
  Scenario: Leaving the signals inhibited
    Title (it): Lasciare inibiti i segnali
    When the escort asks the DCO for path 08-1E
    And the DCO sets path 08-1E
    And the escort stabilises path 08-1E at the device by signal 08
    Then the front C of signal 08 flashes
    When the escort takes the trolley from the branch onto the east throat
    And the escort asks the DCO for path 1E-1W
    And the DCO sets path 1E-1W
    And the escort stabilises path 1E-1W at the device by signal 1E
    Then the rear C of signal 1E flashes
    When the escort takes the trolley from the east throat onto track I
    And the escort releases path 08-1E at the device by signal 1E
    Then the front C of signal 08 is dark
    And stopping here breaks the duty to put back the inhibiting handle
