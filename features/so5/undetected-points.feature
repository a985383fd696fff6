@reading:so5-rules-not-held
Feature: Pass a train over undetected points
  Title (it): Far passare un treno su un deviatoio privo di controllo
  Note (en): Use this for each train or shunt while detection is missing. A trailing run over points A is shown; for a facing run, read the facing indicator. Under remote control the crew reports what it shows.
  Note (it): Da usare per ogni treno o manovra finché manca il controllo. È mostrato il deviatoio A preso di calcio; se è preso di punta vale l'indicatore di punta. In telecomando l'aspetto è riferito dal personale del treno.

  Background:
    Given P.C. Gallese

  Scenario: The D.M. sees the indicator right
    Title (it): Il D.M. vede l'indicatore nella posizione voluta
    Given a D.M. attends the post
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows straight
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    And a train enters route 1 south
    And the train runs through route 1 south
    And the train leaves route 1 south
    Then points A are in service

  Scenario: The crew reports the indicator right
    Title (it): Il treno riferisce che l'indicatore è nella posizione voluta
    Given the detection of points A has failed
    Then the crossover is not detected
    And the post is under remote control
    And the trailing indicator of points A shows straight
    When the DCO applies the rules for undetected non-trailable points (text not held)
    And the DCO meets the conditions of point 2.1.11 except letter d (text not held)
    And the DCO authorises a train past the signal at danger on route 1 south
    And a train enters route 1 south
    And the train runs through route 1 south
    And the train leaves route 1 south
    Then points A are in service

  Scenario: The D.M. sees the indicator dark
    Title (it): Il D.M. vede l'indicatore spento
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A is dark
    When the station master puts points A out of service
    Then points A are out of service

  Scenario: The crew reports the indicator dark
    Title (it): Il treno riferisce che l'indicatore è spento
    Given an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is under remote control
    And the trailing indicator of points A is dark
    When the DCO puts points A out of service
    Then points A are out of service

  @mistake
  Scenario: Relying on the indicator alone
    Title (it): Affidarsi al solo indicatore
    Given a D.M. attends the post
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows straight
    When the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    Then this breaks the duty to apply the rules for non-trailable points before authorising a train

  @mistake
  Scenario: Letting one observance serve a second train
    Title (it): Far valere gli stessi accertamenti per un secondo treno
    Given a D.M. attends the post
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows straight
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    And a train enters route 1 south
    And the train runs through route 1 south
    And the train leaves route 1 south
    And the station master authorises a train past the signal at danger on route 1 south
    Then this breaks the duty to apply the rules for non-trailable points before authorising a train
    And this breaks the duty to meet point 2.1.11 before authorising a train

  @mistake
  Scenario: Leaving the points in service with the indicator dark
    Title (it): Lasciare in servizio il deviatoio con l'indicatore spento
    Given the D.M. has moved the crossover with handle A
    And the D.M. has put away key A and restored MD
    And an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A is dark
    And stopping here breaks the duty to put points A out of service when undetected and dark

  @mistake
  Scenario: Authorising a train with the indicator dark
    Title (it): Autorizzare un treno con l'indicatore spento
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A is dark
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    Then this breaks the duty to see the indicator right before authorising a train
