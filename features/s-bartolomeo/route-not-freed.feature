@reading:sb-inspection @reading:sb-reporting @reading:sb-at-rest @reading:sb-interruptions
Feature: Release a route that the train has not freed
  Title (it): Sbloccare un itinerario che il treno non ha liberato
  Note (en): Use when the release lamp stays dark after a train.
  Note (it): Serve quando dopo il treno la lampada di liberazione resta spenta.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the route (it: l'itinerario):
      | route | lever | signal |
      | 1-2   | 1     | E      |
      | 2-1   | 1     | H      |
      | 1-3   | 2     | F      |
      | 3-1   | 2     | G      |
    And signal <signal> is clear for route <route>
    And the treadle has failed
    And a train enters route <route>
    And the train runs through route <route>
    And the train leaves route <route>

  @phase
  Rule: Release the route
    Title (it): Sbloccare l'itinerario

    Scenario: The train has gone
      Title (it): Il treno è passato
      Then the release lamp is dark
      And the strip of route <route> is lit
      And the arrows of route <route> are dark
      And no train is still to come
      And no train is passing the junction
      And the rest of the desk is at rest
      When the signaller turns the signal lever to normal
      And staff carry out "Free the route with Tl"

    @mistake
    Scenario: Do not leave the route locked, or the fault unreported
      Title (it): Non lasciare l'itinerario bloccato, né il guasto senza avviso
      When the signaller turns the signal lever to normal
      And the signaller turns route lever <lever> to normal
      Then stopping here breaks the duty to release the route
      When the signaller breaks the seal of Tl
      Then stopping here breaks the duty to report the fault

  @phase
  Rule: Reopen the crossing
    Title (it): Riaprire il P.L.

    Scenario: The route is released, and the train is past the crossing
      Title (it): L'itinerario è sbloccato e il treno ha superato il P.L.
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      Then the even train has yet to pass the crossing
      When the even train passes the crossing
      And staff carry out "Reopen the keeper's crossing"

    Scenario: The route is released, and the train was already past the crossing
      Title (it): L'itinerario è sbloccato e il treno aveva già superato il P.L.
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And the even train passes the crossing
      Then the even train is past the crossing
      When staff carry out "Reopen the keeper's crossing"
