@reading:sb-at-danger
Feature: Send a train to Migliarina past signal E at danger
  Title (it): Inoltrare un treno a Migliarina con il segnale E a via impedita
  Note (en): Use when route 1-2 is locked but signal E will not clear. The rules that these steps name are not held.
  Note (it): Serve quando l'itinerario 1-2 è bloccato ma il segnale E non si apre. Le norme citate in questi passi non sono disponibili.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train from Marittima has consent for route 1-2

  Scenario: The keeper's consent cannot be had
    Title (it): Il consenso del P.G. non si ottiene
    Given the request line to the keeper has failed
    And the signaller turns Rc-An/Rp to the right
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left
    Then signal E shows red
    And the consent rectangle is dark
    And the panel shows track circuit 2 white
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

  Scenario: The track circuit has failed
    Title (it): Il c.d.b. è guasto
    Given track circuit 2 has failed
    And the signaller turns Rc-An/Rp to the right
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left
    Then signal E shows red
    And the consent rectangle is dark
    And the panel shows track circuit 2 red
    When the signaller turns the signal lever to normal
    And the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller applies article 8(2) of the I.E.P.L. (text not held)
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then the release lamp is dark
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller breaks the seal of Tl
    And the signaller turns the signal lever to Tl
    And the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    And the signaller reseals Tl
    And the station master puts back the consent lever for route 1-2
    Then the strip of route 1-2 is dark
    And the seal of Tl is intact

  Scenario: A wagon stands on the points
    Title (it): Un carro ingombra il deviatoio
    Note (en): No train may pass. Once the wagon is gone, release the route and start again.
    Note (it): Nessun treno può passare. Tolto il carro, si sblocca l'itinerario e si ricomincia.
    Given a wagon stands on track circuit 2
    And the signaller turns Rc-An/Rp to the right
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left
    Then signal E shows red
    And the consent rectangle is dark
    And the panel shows track circuit 2 red
    When the signaller turns the signal lever to normal
    And the signaller inspects the points
    Then the signaller finds the points obstructed
    When the wagon is taken off track circuit 2
    And the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller breaks the seal of Tl
    And the signaller turns the signal lever to Tl
    And the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    And the signaller reseals Tl
    And the station master puts back the consent lever for route 1-2
    Then the strip of route 1-2 is dark
    And the seal of Tl is intact

  Scenario: The siding's locks are not proved
    Title (it): Manca il controllo dei fermascambi del raccordo
    Note (en): Nothing proves the points of the Messina II siding. The source does not say how they are checked before the train passes.
    Note (it): Nulla garantisce gli scambi del raccordo Messina II. La fonte non dice come accertarli prima del passaggio del treno.
    Given the proving of the siding's locks has failed
    And the keeper has closed the road and given his consent
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left
    Then signal E shows red
    And the consent rectangle is green
    And the panel shows track circuit 2 white
    And the Messina II lamp is dark
    And the station master has key 41
    When the signaller turns the signal lever to normal
    And the signaller reports the siding fault to maintenance
    And the signaller applies article 8(2) of the I.E.P.L. (text not held)
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then the release lamp shows white
    When the signaller turns route lever 1 to normal
    And the station master puts back the consent lever for route 1-2
    Then the strip of route 1-2 is dark
    When the even train passes the crossing
    And the keeper turns the winch to open
    And 10 seconds pass
    Then the keeper's barriers are proved open

  @mistake
  Scenario: Forgetting the crossing
    Title (it): Dimenticare il P.L.
    Given the request line to the keeper has failed
    And the signaller turns Rc-An/Rp to the right
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left
    Then the panel shows track circuit 2 white
    When the signaller turns the signal lever to normal
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    Then this breaks the duty to apply article 8(2) before a train passes E at danger

  @mistake
  Scenario: Leaving the signal lever reversed
    Title (it): Lasciare rovescia la leva dei segnali
    Given the request line to the keeper has failed
    And the signaller turns Rc-An/Rp to the right
    And the signaller turns route lever 1 to 1-2
    And the signaller turns the signal lever to the left
    Then the panel shows track circuit 2 white
    When the signaller applies article 8(2) of the I.E.P.L. (text not held)
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    Then this breaks the duty to send a train past danger only as a last resort
