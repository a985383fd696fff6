@reading:sb-inspection @reading:sb-reporting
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

  @phase
  Rule: Release the route
    Title (it): Sbloccare l'itinerario

    Scenario: The train has gone
      Title (it): Il treno è passato
      Given the treadle has failed
      And a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      Then the release lamp is dark
      And the strip of route <route> is lit
      And the arrows of route <route> are dark
      And no train is still to come
      When the signaller inspects the points
      Then the signaller finds the points clear
      When staff carry out "Free the route with Tl"
      And the signaller reports the fault to maintenance

    Scenario: The tail of the train is still on the points
      Title (it): La coda del treno è ancora sul deviatoio
      Given a train enters route <route>
      And the train runs through route <route>
      Then the release lamp is dark
      And the strip of route <route> is lit
      And the arrows of route <route> are dark
      And no train is still to come
      When the signaller inspects the points
      Then the signaller finds the points obstructed
      When the train leaves route <route>
      Then the release lamp shows white
      When the signaller turns the signal lever to normal
      And the signaller turns route lever <lever> to normal
      And the station master puts back the consent lever for route <route>

    @mistake
    Scenario: Do not leave the route locked, or the fault unreported
      Title (it): Non lasciare l'itinerario bloccato, né il guasto senza avviso
      Given the treadle has failed
      And a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      When the signaller turns the signal lever to normal
      And the signaller turns route lever <lever> to normal
      Then stopping here breaks the duty to release the route
      When the signaller breaks the seal of Tl
      Then stopping here breaks the duty to report the fault

  @phase
  Rule: Reopen the crossing
    Title (it): Riaprire il P.L.

    Scenario: The route is released, and the crossing is open
      Title (it): L'itinerario è sbloccato e il P.L. è aperto
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And the treadle has failed
      And a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      When the even train passes the crossing
      And the keeper turns the winch to open
      And 10 seconds pass
      Then the keeper's barriers are proved open
