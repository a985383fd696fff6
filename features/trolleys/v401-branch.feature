@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-branch-handle
Feature: Bring a trolley off a branch at a V401 junction
  Title (it): Ricevere un carrello da una diramata in un bivio V401
  Note (en): The branch's device stabilises only the path. On the branch itself that line's instructions apply; their text is not held.
  Note (it): Il dispositivo della diramata stabilizza solo il percorso. Sulla diramata valgono le istruzioni di quella linea, di cui non si ha il testo.

  Background:
    Given a V401 junction
    And a trolley waits on the branch at signal 08

  Scenario: From the branch to the west line
    Title (it): Dalla diramata alla linea ovest
    Then the trolley is on the branch
    And the front C of signal 08 is dark
    When the escort asks the DCO for the closure of the west line
    And the DCO commands the closure of the west line
    And the escort asks the DCO for path 08-01
    And the DCO sets path 08-01
    And the escort stabilises path 08-01 at the device by signal 08
    Then the front C of signal 08 flashes
    And the front C of signal 01 flashes
    When the escort takes the trolley from the branch onto the junction
    And the escort stabilises the closure of the west line at the device by signal 01
    Then the rear C of signal 01 flashes
    When the escort takes the trolley from the junction onto the west line
    And the escort releases path 08-01 at the device by signal 01
    Then the front C of signal 01 is dark
    And it remains to release the closure of the west line once the trolley is off the line

  @mistake
  Scenario: Taking the path's C for a closed line
    Title (it): Scambiare la C del percorso per il f.s. di linea
    When the escort asks the DCO for the closure of the west line
    And the DCO commands the closure of the west line
    And the escort asks the DCO for path 08-01
    And the DCO sets path 08-01
    And the escort stabilises path 08-01 at the device by signal 08
    Then the front C of signal 08 flashes
    And the front C of signal 01 flashes
    When the escort takes the trolley from the branch onto the junction
    And the escort takes the trolley from the junction onto the west line
    Then this breaks the duty to stabilise the closure before occupying the west line
