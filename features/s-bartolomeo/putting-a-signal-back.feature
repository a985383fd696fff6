@reading:sb-unused-route
Feature: Put a signal back to danger
  Title (it): Richiudere un segnale
  Note (en): Use when a cleared signal must be closed before its train. Either lever does it. Shown for route 1-3.
  Note (it): Serve quando un segnale aperto va richiuso prima del treno. Basta una delle due leve. L'esempio è l'itinerario 1-3.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And signal F is clear for route 1-3

  Scenario: Close the signal and give up the route
    Title (it): Richiudere il segnale e rinunciare all'itinerario
    Then signal F shows green
    When the signaller turns the signal lever to normal
    Then signal F shows red
    When the signaller turns route lever 2 to normal
    Then the strip of route 1-3 is lit
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller breaks the seal of Tl
    And the signaller turns the signal lever to Tl
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    Then the strip of route 1-3 is dark
    When the signaller reseals Tl
    And the station master puts back the consent lever for route 1-3
    Then the seal of Tl is intact
    And the consent bell is silent

  @mistake
  Scenario: Forcing the lever to Tl under seal
    Title (it): Forzare la leva su Tl senza spiombare
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 2 to normal
    And the signaller inspects the points
    And the signaller turns the signal lever to Tl
    Then the apparatus refuses unless the seal of Tl is broken
