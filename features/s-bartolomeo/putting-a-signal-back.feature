@reading:sb-unused-route
Feature: Put a signal back to danger
  Title (it): Richiudere un segnale
  Note (en): Use when a cleared signal must be closed before its train.
  Note (it): Serve quando un segnale aperto va richiuso prima del treno.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the route (it: l'itinerario):
      | route | signal |
      | 1-2   | E      |
      | 2-1   | H      |
      | 1-3   | F      |
      | 3-1   | G      |
    And signal <signal> is clear for route <route>

  @phase
  Rule: Stop the train and give up the route
    Title (it): Fermare il treno e rinunciare all'itinerario

    Scenario: The route is given up
      Title (it): L'itinerario è annullato
      Then signal <signal> shows a proceed aspect
      When the signaller turns the signal lever to normal
      Then signal <signal> shows red
      When the signaller makes sure that the train is at a stand and will stay there
      And the signaller inspects the points
      Then the signaller finds the points clear
      When staff carry out "Free the route with Tl"

  @phase
  Rule: Free the crossing
    Title (it): Liberare il P.L.

    Scenario: The keeper's consent is cancelled
      Title (it): Il consenso del P.G. è annullato
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When staff hand over to "Cancel a crossing request or consent"
