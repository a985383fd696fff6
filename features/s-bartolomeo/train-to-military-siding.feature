@reading:sb-layout @reading:sb-table
Feature: Pass a train from Marittima to the military siding
  Title (it): Far transitare un treno da Marittima al raccordo militare
  Note (en): Route 1-3, signal F. Start when the train is announced and Marittima has consented.
  Note (it): Itinerario 1-3, segnale F. Si comincia quando il treno è annunciato e Marittima ha dato il consenso.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: The train runs normally
    Title (it): Il treno transita regolarmente
    Given a train from Marittima has consent for route 1-3
    Then the announcement bell rings
    And the arrow from Marittima is lit
    And the consent bell rings
    And the consent lights of route 1-3 are lit
    When the signaller turns route lever 2 to 1-3
    Then the consent bell is silent
    And the coaxial lamp is dark
    When 4 seconds pass
    Then the points are detected reverse
    And the strip of route 1-3 is lit
    And the announcement bell is silent
    When the signaller turns the signal lever to the left
    Then signal F shows green
    When a train enters route 1-3
    Then signal F shows red
    And the arrows of route 1-3 are dark
    When the train runs through route 1-3
    And the train leaves route 1-3
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 2 to normal
    Then the strip of route 1-3 is dark
    When the station master puts back the consent lever for route 1-3
    Then the consent lights of route 1-3 are dark

  @mistake
  Scenario: Setting the route on the consent alone
    Title (it): Formare l'itinerario al solo consenso
    Given the station master gives consent for route 1-3
    When the signaller turns route lever 2 to 1-3
    Then this breaks the duty to set the route when the train is announced

  @mistake
  Scenario: Leaving the levers over after the train
    Title (it): Lasciare le leve rovesce dopo il treno
    Given a train from Marittima has consent for route 1-3
    When the signaller turns route lever 2 to 1-3
    And 4 seconds pass
    And the signaller turns the signal lever to the left
    And a train enters route 1-3
    And the train runs through route 1-3
    And the train leaves route 1-3
    Then stopping here breaks the duty to put back the signal lever
    And stopping here breaks the duty to put back route lever 2
    And stopping here breaks the duty to put back the consent lever for route 1-3
