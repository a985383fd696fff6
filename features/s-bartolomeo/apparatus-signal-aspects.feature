@apparatus
Feature: What the signals show before and after 1989
  Title (it): Gli aspetti dei segnali prima e dopo il 1989

  Scenario: Until 1989, H clears to green and its distant follows
    Title (it): Fino al 1989 H si apre al verde e il suo avviso lo segue
    Given Bivio S. Bartolomeo as equipped in 1980
    Then distant signal I shows yellow
    Given signal H is clear for route 2-1
    Then signal H shows green
    And distant signal I shows green
    When the signaller turns the signal lever to normal
    Then distant signal I shows yellow

  Scenario: Until 1989, Marittima has a bracket signal
    Title (it): Fino al 1989 Marittima ha un candeliere
    Given Bivio S. Bartolomeo as equipped in 1980
    Then Marittima's bracket signal shows red
    When the station master turns Marittima's home lever to a diverging road
    Then Marittima's bracket signal shows green

  Scenario: D has three aspects
    Title (it): D ha tre aspetti
    Given Bivio S. Bartolomeo as equipped in 1989
    Then signal D shows red
    When the station master turns Marittima's home lever to the straight road
    Then signal D shows green
    When the station master turns Marittima's home lever to a diverging road
    Then signal D shows red over green

  Scenario: H and I show yellow even with D clear
    Title (it): H e I mostrano il giallo anche con D aperto
    Given Bivio S. Bartolomeo as equipped in 1989
    And the station master turns Marittima's home lever to the straight road
    Then no train is signalled towards D
    Given signal H is clear for route 2-1
    Then signal H shows yellow
    And distant signal I shows yellow
    And the driver is warned to expect D at danger

  Scenario: G clears to yellow
    Title (it): G si apre al giallo
    Given Bivio S. Bartolomeo as equipped in 1989
    And signal G is clear for route 3-1
    Then signal G shows yellow
    And the driver is warned to expect D at danger

  Scenario: A shows green only with the junction's signal clear
    Title (it): A è verde solo con il segnale del bivio aperto
    Given Bivio S. Bartolomeo as equipped in 1989
    Then signal A shows red
    When the station master gives consent for route 1-3
    Then signal A shows yellow
    When the signaller turns route lever 2 to 1-3
    And 4 seconds pass
    And the signaller turns the signal lever to the left
    Then signal A shows green

  Scenario: A also clears for route 1-2
    Title (it): A si apre anche per l'itinerario 1-2
    Given Bivio S. Bartolomeo as equipped in 1989
    And signal E is clear for route 1-2
    Then signal A shows green

  Scenario: Each speed limit binds only a train on its stretch
    Title (it): Ogni limite di velocità vale solo per un treno sul suo tratto
    Given Bivio S. Bartolomeo as equipped in 1989
    When the driver keeps to 30 km/h between Migliarina and the junction
    Then that cannot happen
    When the driver keeps to 6 km/h between the junction and Marittima
    Then that cannot happen
    When a train approaches from Migliarina
    And the driver keeps to 30 km/h between Migliarina and the junction
    Then the apparatus allows it

  Scenario Outline: The limit into the port binds a train on route <route>
    Title (it): Il limite verso il porto vale per i treni che vi sono diretti
    Given Bivio S. Bartolomeo as equipped in 1989
    And signal <signal> is clear for route <route>
    When a train enters route <route>
    And the driver keeps to 6 km/h between the junction and Marittima
    Then the apparatus allows it

    Examples:
      | signal | route |
      | H      | 2-1   |
      | G      | 3-1   |
