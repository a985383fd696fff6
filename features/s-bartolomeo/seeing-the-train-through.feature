@called @reading:sb-restoring
Feature: See the train through
  Title (it): Seguire il transito del treno
  Note (en): Use once the signal is clear.
  Note (it): Serve quando il segnale è a via libera.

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
  Rule: Put the desk back after the train
    Title (it): Riordinare il banco dopo il treno

    Scenario: The train frees the route
      Title (it): Il treno libera l'itinerario
      Then signal <signal> shows a proceed aspect
      When a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      Then the release lamp shows white
      When the signaller turns the signal lever to normal
      And the signaller turns route lever <lever> to normal
      Then the strip of route <route> is dark
      When the station master puts back the consent lever for route <route>

    Scenario: It does not free it
      Title (it): Non lo libera
      Given the treadle has failed
      Then signal <signal> shows a proceed aspect
      When a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      Then the release lamp is dark
      When staff hand over to "Release a route that the train has not freed"

    @mistake
    Scenario: Do not leave the levers reversed
      Title (it): Non lasciare le leve rovesce
      When a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      Then the release lamp shows white
      And stopping here breaks the duty to put back the signal lever
      And stopping here breaks the duty to put back route lever <lever>
      And stopping here breaks the duty to put back the consent lever for route <route>

  @phase
  Rule: Reopen the crossing
    Title (it): Riaprire il P.L.

    Scenario: The train has passed the crossing
      Title (it): Il treno ha superato il P.L.
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When the even train passes the crossing
      And staff carry out "Reopen the keeper's crossing"
