@apparatus @reading:sb-at-rest
Feature: When the desk is at rest
  Title (it): Quando il banco è a riposo

  Scenario Outline: One thing in hand leaves the rest of the desk at rest
    Title (it): Una sola cosa in atto lascia a riposo il resto del banco
    Given Bivio S. Bartolomeo in every edition
    When the signaller turns <lever>
    Then the desk is in use
    And the rest of the desk is at rest

    Examples:
      | lever                        |
      | route lever 1 to 1-2         |
      | the points lever to normal   |
      | the signal lever to the left |

  Scenario Outline: Anything more does not
    Title (it): Ogni altra cosa lo impegna
    Given Bivio S. Bartolomeo as first typed
    When the signaller turns route lever 1 to 1-2
    And the signaller <does>
    Then the rest of the desk is in use

    Examples:
      | does                                |
      | turns route lever 2 to 1-3          |
      | turns the points lever to normal    |
      | withdraws key 20 from the desk lock |
      | breaks the seal of Tb               |
      | breaks the seal of Tc               |
      | breaks the seal of Tl               |
      | breaks the seal of TcPL             |
      | breaks the seal of RPL              |
      | breaks the seal of the feed breaker |
      | breaks the seal of the hand lever   |

  Scenario: A silenced barrier fault keeps the desk in use until it is reported
    Title (it): Un guasto tacitato delle barriere impegna il banco finché non è segnalato
    Given Bivio S. Bartolomeo as first typed
    And the proving circuit of the barriers has failed
    When the signaller breaks the seal of the barrier silencing key
    And the signaller works the barrier silencing key
    Then the desk is in use
    When the signaller reports the crossing fault to maintenance
    Then the desk is at rest

  Scenario: Key 20 may be out while lever 1 is normal
    Title (it): A leva 1 normale la chiave 20 può essere fuori
    Given Bivio S. Bartolomeo in every edition
    When the signaller withdraws key 20 from the desk lock
    Then the desk is at rest

  Scenario: A locked route keeps the desk in use with its levers normal
    Title (it): Un itinerario bloccato impegna il banco anche a leve normali
    Given Bivio S. Bartolomeo in every edition
    And signal G is clear for route 3-1
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 2 to normal
    Then the desk is in use
    When the signaller turns route lever 1 to 1-2
    Then the rest of the desk is in use

  Scenario: So do moving points, an order, and its train
    Title (it): Lo impegnano anche il deviatoio in manovra, un ordine e il suo treno
    Given Bivio S. Bartolomeo in every edition
    When the signaller turns the points lever to reverse
    And the signaller turns the points lever to neutral
    Then the desk is in use
    When 4 seconds pass
    Then the desk is at rest
    When the signaller orders the train past signal G at danger, under the general rules (text not held)
    Then the desk is in use
    When a train enters route 3-1
    Then the desk is in use
    And a train is passing the junction
    And no train for 3-1 is next to pass

  Scenario: A fault at Messina II is pending until it is reported, and a shunt is not
    Title (it): Un guasto al Messina II è in sospeso finché non è segnalato, una manovra no
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the agent has unlocked points 104
    Then the desk is at rest
    Given the proving of the siding's locks has failed
    When the agent finishes the shunt and shuts the siding
    And the agent hands key 41 back to the station master
    Then the desk is in use
    When the signaller reports the siding fault to maintenance
    Then the desk is at rest
