@reading:sb-layout @reading:sb-table
Feature: Pass a train from Migliarina to Marittima
  Title (it): Far transitare un treno da Migliarina a Marittima
  Note (en): Route 2-1, signal H. Start when the train is announced and Marittima has consented.
  Note (it): Itinerario 2-1, segnale H. Si comincia quando il treno è annunciato e Marittima ha dato il consenso.

  Scenario: The keeper attends to the crossing
    Title (it): Al P.L. provvede il guardabarriere
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train from Migliarina has consent for route 2-1
    Then the announcement bell rings
    And the arrow from Migliarina is lit
    And the consent bell rings
    And the consent lights of route 2-1 are lit
    When the signaller turns route lever 1 to 2-1
    Then the consent bell is silent
    And the arrow from Migliarina is dark
    And the strip of route 2-1 is lit
    When the signaller turns the signal lever to the left
    Then signal H shows a proceed aspect
    When a train enters route 2-1
    Then signal H shows red
    And the arrows of route 2-1 are dark
    When the train runs through route 2-1
    And the train leaves route 2-1
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    Then the strip of route 2-1 is dark
    When the station master puts back the consent lever for route 2-1
    Then the consent lights of route 2-1 are dark

  Scenario: With the box's own barriers
    Title (it): Con le barriere della cabina
    Given Bivio S. Bartolomeo as first typed
    And a train from Migliarina has consent for route 2-1
    Then the announcement bell rings
    And the arrow from Migliarina is lit
    And the consent bell rings
    And the consent lights of route 2-1 are lit
    When the signaller turns route lever 1 to 2-1
    Then the consent bell is silent
    And the panel shows the road lights red
    When 15 seconds pass
    Then the barriers are proved closed
    And the arrow from Migliarina is dark
    And the strip of route 2-1 is lit
    When the signaller turns the signal lever to the left
    Then signal H shows green
    And distant signal I shows green
    When a train enters route 2-1
    Then signal H shows red
    And the arrows of route 2-1 are dark
    When the train runs through route 2-1
    And the train leaves route 2-1
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    Then the strip of route 2-1 is dark
    When the station master puts back the consent lever for route 2-1
    And 10 seconds pass
    Then the barriers are proved open

  @mistake
  Scenario: Setting the route on the consent alone
    Title (it): Formare l'itinerario al solo consenso
    Given Bivio S. Bartolomeo in every edition
    And the station master gives consent for route 2-1
    When the signaller turns route lever 1 to 2-1
    Then this breaks the duty to set the route when the train is announced
