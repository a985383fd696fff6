@reconstruction @reading:pl-attendance @reading:pl-agreement @reading:pl-shunts
Feature: Deal with a barrier that has been trailed or has dropped
  Title (it): Intervenire per una barriera tallonata o caduta
  Note (en): The crossing's indication changes with no command from you. To pass a movement before the repair, use the procedure for closure not proved.
  Note (it): L'indicazione del P.L. cambia senza alcun comando. Per far passare un movimento prima della riparazione si segue la procedura per mancanza del controllo di chiusura.

  Scenario Outline: The barriers have dropped
    Title (it): Le barriere sono cadute
    Given Crossing <scheme>
    And the barriers have dropped under their own weight
    And 10 seconds pass
    Then the barriers are proved closed
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When the station master has an agent attend the crossing
    And the mechanism holds the barriers up again
    And 10 seconds pass
    Then the panel shows the crossing open
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out
    When the station master recalls the agent from the crossing

    Examples:
      | scheme |
      | S.PL1  |
      | S.PL3  |

  Scenario Outline: The exit pair has dropped
    Title (it): È caduta la coppia di uscita
    Given Crossing <scheme>
    And the exit barriers have dropped under their own weight
    And 10 seconds pass
    Then the exit barriers are proved closed
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When the station master has an agent attend the crossing
    And the mechanism holds the exit barriers up again
    And 10 seconds pass
    Then the panel shows the crossing open
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out
    When the station master recalls the agent from the crossing

    Examples:
      | scheme |
      | S.PL2  |
      | S.PL4  |

  Scenario Outline: A barrier is trailed with the road open
    Title (it): Una barriera è tallonata a strada aperta
    Given Crossing <scheme>
    And a vehicle has trailed the <pair>
    Then the <pair> are not proved
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out
    When the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then a barrier is found broken
    When the <pair> are repaired
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

    Examples:
      | scheme | pair          |
      | S.PL1  | barriers      |
      | S.PL2  | exit barriers |
      | S.PL3  | barriers      |
      | S.PL4  | exit barriers |

  Scenario Outline: Only the proving has failed, with the road open
    Title (it): È guasto solo il controllo, a strada aperta
    Given Crossing <scheme>
    And the proving circuit of the <pair> has failed
    Then the <pair> are not proved
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out
    When the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then the barriers are found whole
    When the proving circuit of the <pair> is repaired
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

    Examples:
      | scheme | pair          |
      | S.PL1  | barriers      |
      | S.PL2  | exit barriers |
      | S.PL3  | barriers      |
      | S.PL4  | exit barriers |

  Scenario Outline: A barrier is trailed with the lever reversed and the signal clear
    Title (it): Una barriera è tallonata a leva rovescia e segnale aperto
    Given Crossing <scheme>
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    And a vehicle has trailed the <pair>
    Then the <pair> are not proved
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    And signal A shows red
    And the shunting route is not available
    When the station master puts back signal A
    And the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then a barrier is found broken
    When the <pair> are repaired
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

    Examples:
      | scheme | pair          | time |
      | S.PL1  | barriers      | 10   |
      | S.PL2  | exit barriers | 15   |

  Scenario Outline: Only the proving has failed, with the lever reversed
    Title (it): È guasto solo il controllo, a leva rovescia
    Given Crossing <scheme>
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    And the proving circuit of the <pair> has failed
    Then the <pair> are not proved
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    And signal A shows red
    And the shunting route is not available
    When the station master puts back signal A
    And the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then the barriers are found whole
    When the proving circuit of the <pair> is repaired
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

    Examples:
      | scheme | pair          | time |
      | S.PL1  | barriers      | 10   |
      | S.PL2  | exit barriers | 15   |

  Scenario Outline: Only the proving has failed, with a shunting route set
    Title (it): È guasto solo il controllo, a istradamento disposto
    Given Crossing <scheme>
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls the shunting route for the shunt
    And the proving circuit of the <pair> has failed
    Then the <pair> are not proved
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    And signal A shows red
    And the shunting route is available
    When the station master puts back the shunting route
    Then the shunting route is not available
    When the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then the barriers are found whole
    When the proving circuit of the <pair> is repaired
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

    Examples:
      | scheme | pair          | time |
      | S.PL1  | barriers      | 10   |
      | S.PL2  | exit barriers | 15   |

  Scenario Outline: A barrier is trailed with a route set
    Title (it): Una barriera è tallonata a itinerario formato
    Given Crossing <scheme>
    And the station master calls signal A for the train
    And <time> seconds pass
    And a vehicle has trailed the <pair>
    Then the <pair> are not proved
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    And signal A shows red
    When the station master puts back signal A
    And the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then a barrier is found broken
    When the <pair> are repaired
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

    Examples:
      | scheme | pair          | time |
      | S.PL3  | barriers      | 10   |
      | S.PL4  | exit barriers | 15   |

  Scenario Outline: Only the proving has failed, with a route set
    Title (it): È guasto solo il controllo, a itinerario formato
    Given Crossing <scheme>
    And the station master calls signal A for the train
    And <time> seconds pass
    And the proving circuit of the <pair> has failed
    Then the <pair> are not proved
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    And signal A shows red
    When the station master puts back signal A
    And the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then the barriers are found whole
    When the proving circuit of the <pair> is repaired
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

    Examples:
      | scheme | pair          | time |
      | S.PL3  | barriers      | 10   |
      | S.PL4  | exit barriers | 15   |

  @mistake
  Scenario: Clearing the signal again with the keys
    Title (it): Riaprire il segnale con i tasti
    Given Crossing S.PL1
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    And a vehicle has trailed the barriers
    Then the barriers are not proved
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master breaks the seal of TcS
    And the station master works TcS
    Then this breaks the duty to have the crossing guarded before using TcS
    And the danger is that signal A is clear over a broken barrier

  @mistake
  Scenario Outline: Authorising a shunt because the lever is reversed
    Title (it): Autorizzare una manovra perché la leva è rovescia
    Given Crossing <scheme>
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls the shunting route for the shunt
    And a vehicle has trailed the <pair>
    Then the <pair> are not proved
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    And signal A shows red
    And the shunting route is available
    When the station master authorises the shunt over the crossing
    Then this breaks the duty to see the crossing closed or guarded before authorising the shunt
    And the danger is that the shunt is sent over a broken barrier

    Examples:
      | scheme | pair          | time |
      | S.PL1  | barriers      | 10   |
      | S.PL2  | exit barriers | 15   |
