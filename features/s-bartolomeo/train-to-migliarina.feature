@reading:sb-layout @reading:sb-table
Feature: Pass a train from Marittima to Migliarina
  Title (it): Far transitare un treno da Marittima a Migliarina
  Note (en): Route 1-2, signal E. Start when the train is announced and Marittima has consented.
  Note (it): Itinerario 1-2, segnale E. Si comincia quando il treno è annunciato e Marittima ha dato il consenso.

  Scenario: With the keeper's consent
    Title (it): Con il consenso del P.G.
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train from Marittima has consent for route 1-2
    Then the announcement bell rings
    And the arrow from Marittima is lit
    And the consent bell rings
    And the consent lights of route 1-2 are lit
    When the signaller turns Rc-An/Rp to the right
    Then the request lamp is lit
    And the request arrow is white
    When the keeper turns the winch to closed
    And 10 seconds pass
    And the keeper gives consent to the junction
    Then the consent rectangle is green
    When the signaller turns route lever 1 to 1-2
    Then the consent bell is silent
    And the announcement bell is silent
    And the strip of route 1-2 is lit
    And the arrows of route 1-2 are lit
    When the signaller turns the signal lever to the left
    Then signal E shows green
    When a train enters route 1-2
    Then signal E shows red
    And the arrows of route 1-2 are dark
    And the request arrow is dark
    And the consent rectangle is dark
    When the train runs through route 1-2
    And the train leaves route 1-2
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    Then the strip of route 1-2 is dark
    When the station master puts back the consent lever for route 1-2
    And the even train passes the crossing
    And the keeper turns the winch to open
    And 10 seconds pass
    Then the keeper's barriers are proved open

  Scenario: With the box's own barriers
    Title (it): Con le barriere della cabina
    Given Bivio S. Bartolomeo as first typed
    And a train from Marittima has consent for route 1-2
    Then the announcement bell rings
    And the arrow from Marittima is lit
    And the consent bell rings
    And the consent lights of route 1-2 are lit
    When the signaller turns route lever 1 to 1-2
    Then the consent bell is silent
    And the panel shows the road lights red
    When 15 seconds pass
    Then the barriers are proved closed
    And the strip of route 1-2 is lit
    And the announcement bell is silent
    When the signaller turns the signal lever to the left
    Then signal E shows green
    When a train enters route 1-2
    Then signal E shows red
    And the arrows of route 1-2 are dark
    When the train runs through route 1-2
    And the train leaves route 1-2
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    Then the strip of route 1-2 is dark
    When the station master puts back the consent lever for route 1-2
    And 10 seconds pass
    Then the barriers are proved open

  @mistake
  Scenario: Asking for the crossing before the train is announced
    Title (it): Chiedere il P.L. prima dell'annuncio
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the station master gives consent for route 1-2
    When the signaller turns Rc-An/Rp to the right
    Then this breaks the duty to ask for the crossing no earlier than needed

  @mistake
  Scenario: Setting the route on the consent alone
    Title (it): Formare l'itinerario al solo consenso
    Given Bivio S. Bartolomeo in every edition
    And the station master gives consent for route 1-2
    When the signaller turns route lever 1 to 1-2
    Then this breaks the duty to set the route when the train is announced
