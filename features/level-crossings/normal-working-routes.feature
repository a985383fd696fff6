@reconstruction @reading:pl-layout @reading:pl-route-relays @reading:pl-times
Feature: Close a crossing by setting a route
  Title (it): Chiudere un P.L. con il comando d'itinerario
  Note (en): For every train or shunt over a crossing to scheme S.PL3 or S.PL4. The barriers close and reopen by themselves.
  Note (it): Per ogni treno o manovra su un P.L. secondo lo schema S.PL3 o S.PL4. Le barriere si chiudono e si riaprono da sé.

  Scenario Outline: A train passes
    Title (it): Passa un treno
    Given Crossing <scheme>
    Then the next movement is a train
    And the panel shows the crossing open
    When the station master calls signal A for the train
    Then signal A shows red
    And the warning bell rings
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When <time> seconds pass
    Then the panel shows the crossing closed
    And combiner A shows the closure complete
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out

    Examples:
      | scheme | time |
      | S.PL3  | 10   |
      | S.PL4  | 15   |

  Scenario Outline: A shunt passes
    Title (it): Passa una manovra
    Given Crossing <scheme>
    And a shunt is due at the crossing
    Then the next movement is a shunt
    And the panel shows the crossing open
    When the station master calls the shunting signal for the shunt
    Then the shunting signal shows stop
    And the warning bell rings
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When <time> seconds pass
    Then the panel shows the crossing closed
    And combiner A shows the closure complete
    And the shunting signal shows proceed
    When the shunt passes the shunting signal
    Then the shunting signal shows stop
    When the shunt clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out

    Examples:
      | scheme | time |
      | S.PL3  | 10   |
      | S.PL4  | 15   |

  @mistake
  Scenario Outline: Breaking a seal with nothing wrong
    Title (it): Spiombare senza alcun guasto
    Given Crossing <scheme>
    When the station master breaks the seal of Tc
    Then this breaks the duty to unseal Tc only in need

    Examples:
      | scheme |
      | S.PL3  |
      | S.PL4  |
