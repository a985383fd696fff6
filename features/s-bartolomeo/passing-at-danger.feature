@reading:sb-at-danger
Feature: Send a train to Migliarina past signal E at danger
  Title (it): Inoltrare un treno a Migliarina con il segnale E a via impedita
  Note (en): Use when signal E cannot be cleared. The example is a request that does not reach the keeper. The rules that these steps name are not held.
  Note (it): Serve quando il segnale E non si può aprire. L'esempio è una richiesta che non arriva al P.G. Le norme citate in questi passi non sono disponibili.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train from Marittima has consent for route 1-2
    And the request line to the keeper has failed
    And the signaller turns Rc-An/Rp to the right
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left

  Scenario: The keeper's consent cannot be had
    Title (it): Il consenso del P.G. non si ottiene
    Then the strip of route 1-2 is lit
    And the request arrow is dark
    And the consent rectangle is dark
    And signal E shows red
    When the signaller turns the signal lever to normal
    And the signaller applies article 8(2) of the I.E.P.L. (text not held)
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    Then the panel shows track circuit 2 red
    And the request lamp is dark
    When the train runs through route 1-2
    And the train leaves route 1-2
    Then the release lamp shows white
    When the signaller turns route lever 1 to normal
    And the station master puts back the consent lever for route 1-2
    Then the strip of route 1-2 is dark

  @mistake
  Scenario: Forgetting the crossing
    Title (it): Dimenticare il P.L.
    When the signaller turns the signal lever to normal
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    Then this breaks the duty to apply article 8(2) before a train passes E at danger

  @mistake
  Scenario: Leaving the signal lever reversed
    Title (it): Lasciare rovescia la leva dei segnali
    When the signaller applies article 8(2) of the I.E.P.L. (text not held)
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    Then this breaks the duty to send a train past danger only as a last resort
