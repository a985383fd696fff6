@reading:so5-rules-not-held
Feature: Act when detection is lost under a train
  Title (it): Provvedere se il controllo cade sotto treno
  Note (en): Use this when detection drops while a train or shunt is on the crossover. It is treated as a loss of detection at non-trailable points that were not being moved. The next train is shown on track 1.
  Note (it): Da usare quando il controllo cade mentre un treno o una manovra impegna la comunicazione. Si tratta come la caduta del controllo di un intallonabile che non era in manovra. Il treno successivo è mostrato sul binario 1.

  Background:
    Given P.C. Gallese
    And a D.M. attends the post

  Scenario: The indicator still shows the way
    Title (it): L'indicatore indica ancora la via
    Given the station master sets route 1 north
    And a train enters route 1 north
    And the detection of points A has failed
    Then the panel shows track circuit 1 red
    And the crossover is not detected
    When the station master applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then the panel shows track circuit 1 dark
    And the facing indicator of points A shows straight
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 north
    And a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then points A are in service

  Scenario: The indicator is dark
    Title (it): L'indicatore è spento
    Given the station master sets route 1 north
    And a train enters route 1 north
    And an actuator of the nose of points A is damaged or detached
    Then the panel shows track circuit 1 red
    And the crossover is not detected
    When the station master applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then the panel shows track circuit 1 dark
    And the facing indicator of points A is dark
    When the station master puts points A out of service
    Then points A are out of service

  @mistake
  Scenario: Ignoring the loss
    Title (it): Ignorare la caduta del controllo
    Given the detection of points B has failed
    And the detection of points B is repaired
    And the station master sets route 1 north
    And a train enters route 1 north
    And the detection of points A has failed
    Then the panel shows track circuit 1 red
    And the crossover is not detected
    And stopping here breaks the duty to apply point 2.1.03 after losing detection under a train

  @mistake
  Scenario: Going straight on to the next train
    Title (it): Passare subito al treno successivo
    Given the station master sets route 1 north
    And a train enters route 1 north
    And the detection of points A has failed
    Then the panel shows track circuit 1 red
    And the crossover is not detected
    When the train runs through route 1 north
    And the train leaves route 1 north
    Then the panel shows track circuit 1 dark
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 north
    Then this breaks the duty to apply point 2.1.03 before authorising the next train
