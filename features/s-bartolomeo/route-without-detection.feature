@reading:sb-at-danger
Feature: Deal with a route that gets no detection
  Title (it): Provvedere a un itinerario cui manca il controllo
  Note (en): Use when a route lever is reversed but the points give no detection. Shown for route 1-3.
  Note (it): Serve quando, rovesciata la leva d'itinerario, il deviatoio non dà controllo. L'esempio è l'itinerario 1-3.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And a train from Marittima has consent for route 1-3

  Scenario: The points lever restores detection
    Title (it): La leva del deviatoio ridà il controllo
    Given the points have been trailed
    And the signaller turns route lever 2 to 1-3
    Then the strip of route 1-3 is dark
    And the points are not detected
    When the signaller turns route lever 2 to normal
    And the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    And 4 seconds pass
    Then the points are detected reverse
    When the signaller turns the points lever to neutral
    And the signaller reseals Tc
    And the signaller turns route lever 2 to 1-3
    Then the strip of route 1-3 is lit
    When the signaller turns the signal lever to the left
    Then signal F shows green
    And it remains to put back the signal lever
    And it remains to put back route lever 2
    And it remains to put back the consent lever for route 1-3

  Scenario: Still no detection
    Title (it): Il controllo manca ancora
    Given the detection of the points has failed
    And the signaller turns route lever 2 to 1-3
    Then the strip of route 1-3 is dark
    And the points are not detected
    When the signaller turns route lever 2 to normal
    And the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of Tc
    And the signaller turns the coaxial handle
    Then the coaxial lamp is dark
    When the signaller puts back the coaxial handle
    And 4 seconds pass
    Then the points are not detected
    When the signaller orders the train past signal F at danger, under the general rules (text not held)
    And a train enters route 1-3
    Then signal F shows red
    And the panel shows track circuit 2 red
    When the train runs through route 1-3
    And the train leaves route 1-3
    Then the panel shows track circuit 2 dark
    When the signaller turns the points lever to neutral
    And the signaller reseals Tc
    And the station master puts back the consent lever for route 1-3
    And the signaller reports the points fault to maintenance
    Then the seal of Tc is intact

  @mistake
  Scenario: Using the points lever with the route still called
    Title (it): Usare la leva del deviatoio a itinerario comandato
    Given the points have been trailed
    And the signaller turns route lever 2 to 1-3
    When the signaller turns the points lever to reverse
    Then this breaks the duty to put back the route lever before using the points lever

  @mistake
  Scenario: Sending the train past danger when the signal could clear
    Title (it): Inoltrare a via impedita quando il segnale può aprirsi
    When the signaller orders the train past signal F at danger, under the general rules (text not held)
    Then this breaks the duty to send a train past danger only as a last resort
    When a train enters route 1-3
    Then the danger is that a train on route 1-3 meets wrong points

  @mistake
  Scenario: Sending the train past danger with the levers still reversed
    Title (it): Inoltrare a via impedita con le leve ancora rovesce
    Given the signaller turns the points lever to reverse
    And 4 seconds pass
    And the signaller turns the points lever to neutral
    And the detection of the points has failed
    And the signaller turns route lever 2 to 1-3
    When the signaller turns the signal lever to the left
    And the signaller orders the train past signal F at danger, under the general rules (text not held)
    Then this breaks the duty to send a train past danger only as a last resort
    When a train enters route 1-3
    And the train runs through route 1-3
    And the train leaves route 1-3
    And the detection of the points is repaired
    Then the danger is that the signal for route 1-3 clears again by itself
