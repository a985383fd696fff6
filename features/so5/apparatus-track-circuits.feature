@apparatus @reading:so5-routes
Feature: Track circuits along a route over the crossover
  Title (it): Circuiti di binario lungo un itinerario sulla comunicazione

  Scenario: The second circuit of a route puts its signal back
    Title (it): Il secondo circuito di un itinerario ne chiude il segnale
    Given P.C. Gallese
    When the DCO sets route 1-2
    And 10 seconds pass
    Then signal 1N shows a proceed aspect
    Given track circuit 2 has failed
    Then signal 1N shows red
