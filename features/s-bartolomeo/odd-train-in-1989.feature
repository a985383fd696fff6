@reading:c19-notice @reading:c19-number-and-hour
Feature: Run an odd train under circular 19/1989
  Title (it): Far circolare un treno dispari con la circolare 19/1989
  Note (en): From Migliarina to Marittima. The notice is owed from 29 June to 28 July 1989; the speed limits always apply.
  Note (it): Da Migliarina a Marittima. La prescrizione è dovuta dal 29 giugno al 28 luglio 1989; i limiti di velocità valgono sempre.

  Scenario: Within the thirty days
    Title (it): Entro i trenta giorni
    Given Bivio S. Bartolomeo on 28/07/1989
    And the keeper has closed the road for Migliarina
    Then the circular is in its first thirty days
    When Migliarina's station master hands the train the notice of changed signalling
      | train | 5801 |
    And Migliarina's station master turns the starter lever to reverse
    Then Migliarina's starter shows green
    When an odd train leaves Migliarina
    And the driver keeps to 30 km/h between Migliarina and the junction
    And Migliarina's station master turns the starter lever to normal
    And the odd train passes the crossing
    And the keeper turns the winch to open
    And the station master gives consent for route 2-1
    And a train approaches from Migliarina
    And the signaller turns route lever 1 to 2-1
    And the signaller turns the signal lever to the left
    Then distant signal I shows yellow
    And signal H shows yellow
    And the driver is warned to expect D at danger
    When a train enters route 2-1
    And the driver keeps to 6 km/h between the junction and Marittima
    And the train runs through route 2-1
    And the train leaves route 2-1
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    And the station master puts back the consent lever for route 2-1
    Then the strip of route 2-1 is dark

  Scenario: After the thirty days
    Title (it): Dopo i trenta giorni
    Given Bivio S. Bartolomeo on 29/07/1989
    And the keeper has closed the road for Migliarina
    Then the circular's first thirty days are over
    When Migliarina's station master turns the starter lever to reverse
    Then Migliarina's starter shows green
    When an odd train leaves Migliarina
    And the driver keeps to 30 km/h between Migliarina and the junction
    And Migliarina's station master turns the starter lever to normal
    And the odd train passes the crossing
    And the keeper turns the winch to open
    And the station master gives consent for route 2-1
    And a train approaches from Migliarina
    And the signaller turns route lever 1 to 2-1
    And the signaller turns the signal lever to the left
    Then distant signal I shows yellow
    And signal H shows yellow
    And the driver is warned to expect D at danger
    When a train enters route 2-1
    And the driver keeps to 6 km/h between the junction and Marittima
    And the train runs through route 2-1
    And the train leaves route 2-1
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    And the station master puts back the consent lever for route 2-1
    Then the strip of route 2-1 is dark

  @mistake
  Scenario: Starting the train without its notice
    Title (it): Far partire il treno senza prescrizione
    Given Bivio S. Bartolomeo on 28/07/1989
    And the keeper has closed the road for Migliarina
    Then the circular is in its first thirty days
    When Migliarina's station master turns the starter lever to reverse
    Then this breaks the duty to give every odd train the notice

  @mistake
  Scenario: Running too fast on the line
    Title (it): Correre troppo in linea
    Given Bivio S. Bartolomeo on 28/07/1989
    And the keeper has closed the road for Migliarina
    When Migliarina's station master hands the train the notice of changed signalling
      | train | 5801 |
    And Migliarina's station master turns the starter lever to reverse
    And an odd train leaves Migliarina
    And the driver exceeds 30 km/h between Migliarina and the junction
    Then this breaks the duty to keep to 30 km/h between Migliarina and the junction

  @mistake
  Scenario: Keeping line speed beyond the junction
    Title (it): Tenere la velocità di linea oltre il bivio
    Given Bivio S. Bartolomeo on 28/07/1989
    And the keeper has closed the road for Migliarina
    When Migliarina's station master hands the train the notice of changed signalling
      | train | 5801 |
    And Migliarina's station master turns the starter lever to reverse
    Then Migliarina's starter shows green
    When an odd train leaves Migliarina
    And the driver keeps to 30 km/h between Migliarina and the junction
    And Migliarina's station master turns the starter lever to normal
    And the odd train passes the crossing
    And the keeper turns the winch to open
    And the station master gives consent for route 2-1
    And a train approaches from Migliarina
    And the signaller turns route lever 1 to 2-1
    And the signaller turns the signal lever to the left
    Then distant signal I shows yellow
    And signal H shows yellow
    And the driver is warned to expect D at danger
    When a train enters route 2-1
    And the driver exceeds 6 km/h between the junction and Marittima
    Then this breaks the duty to keep to 6 km/h between the junction and Marittima

  @mistake
  Scenario: Letting one notice serve two trains
    Title (it): Far valere una prescrizione per due treni
    Given Bivio S. Bartolomeo on 15/07/1989
    And the keeper has closed the road for Migliarina
    And Migliarina's station master hands the train the notice of changed signalling
    And Migliarina's station master turns the starter lever to reverse
    And an odd train leaves Migliarina
    And Migliarina's station master turns the starter lever to normal
    Then the circular is in its first thirty days
    When Migliarina's station master turns the starter lever to reverse
    Then this breaks the duty to give every odd train the notice
