@called @reading:sb-unused-route
Feature: Give up the route
  Title (it): Rinunciare all'itinerario
  Note (en): Use with the signal lever normal, when the train will not pass on this route.
  Note (it): Serve, a leva dei segnali normale, quando il treno non passerà su questo itinerario.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the route (it: l'itinerario):
      | route | lever | signal |
      | 1-2   | 1     | E      |
      | 2-1   | 1     | H      |
      | 1-3   | 2     | F      |
      | 3-1   | 2     | G      |
    And signal <signal> is clear for route <route>

  @phase
  Rule: Let the train stop
    Title (it): Attendere l'arresto del treno

    Scenario: None is running up
      Title (it): Nessuno è in corsa
      Given the signaller turns the signal lever to normal
      Then no train is running up to signal <signal>

    Scenario: One is running up
      Title (it): Un treno è in corsa
      Given a train runs up to signal <signal> at speed
      And the signaller turns the signal lever to normal
      Then a train is running up to signal <signal>
      When the approaching train stops at signal <signal>

  @phase
  Rule: Free the route
    Title (it): Liberare l'itinerario

    Scenario: The route is given up: any train starts afresh
      Title (it): L'itinerario è annullato: per un treno si ricomincia da capo
      Given the signaller turns the signal lever to normal
      When the signaller makes sure that the train is at a stand and will stay there
      And staff carry out "Free the route with Tl"

  @phase
  Rule: Free the crossing
    Title (it): Liberare il P.L.

    Scenario: The keeper's consent is cancelled
      Title (it): Il consenso del P.G. è annullato
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And the signaller turns the signal lever to normal
      When staff hand over to "Cancel a crossing request or consent"
