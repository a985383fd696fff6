@reading:sb-unused-route @reading:sb-interruptions @reading:sb-giving-up-amid-other-work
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
      And the rest of the desk is at rest
      When staff hand over to "Give up the route"
