@reconstruction @reading:pl-layout @reading:pl-lever-positions @reading:pl-times
Feature: Close a crossing with its own lever
  Title (it): Chiudere un P.L. con la leva individuale
  Note (en): For every train or shunt over a crossing to scheme S.PL1 or S.PL2.
  Note (it): Per ogni treno o manovra su un P.L. secondo lo schema S.PL1 o S.PL2.

  Scenario Outline: A train passes
    Title (it): Passa un treno
    Given Crossing <scheme>
    Then the next movement is a train
    And the panel shows the crossing open
    When the station master turns the crossing lever halfway
    Then the warning bell rings
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When <time> seconds pass
    Then the panel shows the crossing closed
    When the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out

    Examples:
      | scheme | time |
      | S.PL1  | 10   |
      | S.PL2  | 15   |

  Scenario Outline: A shunt passes
    Title (it): Passa una manovra
    Given Crossing <scheme>
    And a shunt is due at the crossing
    Then the next movement is a shunt
    And the panel shows the crossing open
    When the station master turns the crossing lever halfway
    Then the warning bell rings
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When <time> seconds pass
    Then the panel shows the crossing closed
    When the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master calls the shunting route for the shunt
    Then the shunting route is available
    When the station master authorises the shunt over the crossing
    Then the shunting route is not available
    When the shunt clears the crossing
    And the station master puts back the shunting route
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out

    Examples:
      | scheme | time |
      | S.PL1  | 10   |
      | S.PL2  | 15   |

  @mistake
  Scenario Outline: Breaking a seal with nothing wrong
    Title (it): Spiombare senza alcun guasto
    Given Crossing <scheme>
    When the station master breaks the seal of Tc
    Then this breaks the duty to unseal Tc only in need

    Examples:
      | scheme |
      | S.PL1  |
      | S.PL2  |

  @mistake
  Scenario Outline: Leaving the road closed
    Title (it): Lasciare chiusa la strada
    Given Crossing <scheme>
    Then the next movement is a train
    And the panel shows the crossing open
    When the station master turns the crossing lever halfway
    Then the warning bell rings
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When <time> seconds pass
    Then the panel shows the crossing closed
    When the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    Then stopping here breaks the duty to put back the crossing lever

    Examples:
      | scheme | time |
      | S.PL1  | 10   |
      | S.PL2  | 15   |
