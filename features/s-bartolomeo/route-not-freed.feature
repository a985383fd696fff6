@reading:sb-inspection
Feature: Release a route that the train has not freed
  Title (it): Sbloccare un itinerario che il treno non ha liberato
  Note (en): Use when the release lamp stays dark after a train. Shown for route 1-3. Article 28(2-3) applies, and its text is not held.
  Note (it): Serve quando dopo il treno la lampada di liberazione resta spenta. L'esempio è l'itinerario 1-3. Vale l'articolo 28, punti 2 e 3, il cui testo non è disponibile.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: The train has gone
    Title (it): Il treno è passato
    Given the treadle has failed
    And a train has passed over route 1-3
    Then the release lamp is dark
    And the strip of route 1-3 is lit
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller breaks the seal of Tl
    And the signaller turns the signal lever to Tl
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 2 to normal
    Then the strip of route 1-3 is dark
    And the combiner's normal lamp shows white
    When the signaller reseals Tl
    And the station master puts back the consent lever for route 1-3
    Then the seal of Tl is intact

  Scenario: The tail of the train is still on the points
    Title (it): La coda del treno è ancora sul deviatoio
    Given signal F is clear for route 1-3
    And a train enters route 1-3
    And the train runs through route 1-3
    Then the release lamp is dark
    And the strip of route 1-3 is lit
    When the signaller inspects the points
    Then the signaller finds the points obstructed
    When the train leaves route 1-3
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 2 to normal
    And the station master puts back the consent lever for route 1-3
    Then the strip of route 1-3 is dark

  @mistake
  Scenario: Using Tl without looking
    Title (it): Usare Tl senza accertamento
    Given signal F is clear for route 1-3
    And a train enters route 1-3
    When the signaller breaks the seal of Tl
    And the signaller turns the signal lever to Tl
    Then this breaks the duty to find the points clear before using Tl

  @mistake
  Scenario: Only putting the levers back
    Title (it): Limitarsi a rimettere normali le leve
    Given the treadle has failed
    And a train has passed over route 1-3
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 2 to normal
    Then the strip of route 1-3 is lit
    And stopping here breaks the duty to release the route
