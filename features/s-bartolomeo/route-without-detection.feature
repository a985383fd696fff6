@reading:sb-at-danger @reading:sb-at-rest @reading:sb-interruptions
Feature: Deal with a route that gets no detection
  Title (it): Provvedere a un itinerario cui manca il controllo
  Note (en): Use when a route lever is reversed but the route does not lock. Routes 1-2 and 2-1 also need key 20 in the desk.
  Note (it): Serve quando, rovesciata la leva, l'itinerario non si blocca. Per 1-2 e 2-1 occorre anche la chiave 20 nel banco.

  Background:
    Given each of these plants:
      | plant                                   | inward |
      | Bivio S. Bartolomeo as first typed      | green  |
      | Bivio S. Bartolomeo as equipped in 1980 | green  |
      | Bivio S. Bartolomeo as equipped in 1989 | yellow |
    And staff choose the route (it: l'itinerario):
      | route | lever | signal | position | other   | aspect   | start                  | train                                             |
      | 1-2   | 1     | E      | normal   | reverse | green    | the points lie reverse | an even train has its consents                    |
      | 2-1   | 1     | H      | normal   | reverse | <inward> | the points lie reverse | a train from Migliarina has consent for route 2-1 |
      | 1-3   | 2     | F      | reverse  | normal  | green    |                        | a train from Marittima has consent for route 1-3  |
      | 3-1   | 2     | G      | reverse  | normal  | <inward> |                        | the station master gives consent for route 3-1    |
    And <train>

  @phase
  Rule: Look at the points
    Title (it): Guardare il controllo del deviatoio

    Scenario: They are not detected
      Title (it): È senza controllo
      Given the points have been trailed
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      Then the strip of route <route> is dark
      And route lever <lever> is set to <route>
      And the consent lights of route <route> are lit
      And the signal lever is set to normal
      And the rest of the desk is at rest
      And the train for <route> has yet to pass its signal
      And the points are not detected
      When the signaller turns route lever <lever> to normal

    Scenario: They have not moved
      Title (it): Non si è mosso
      Given <start>
      And the motor of the points is dead
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      Then the strip of route <route> is dark
      And route lever <lever> is set to <route>
      And the consent lights of route <route> are lit
      And the signal lever is set to normal
      And the rest of the desk is at rest
      And the train for <route> has yet to pass its signal
      And the points are detected <other>
      When the signaller turns route lever <lever> to normal
      And staff go on to "Move points that stay put"

    Scenario: The barriers are the cause
      Title (it): La causa sono le barriere
      Given this applies where <route> is 1-2 or 2-1
      And this applies where <edition> is typed
      And the automatic timing of the barriers has failed
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      Then the strip of route <route> is dark
      And route lever <lever> is set to <route>
      And the consent lights of route <route> are lit
      And the signal lever is set to normal
      And the rest of the desk is at rest
      And the train for <route> has yet to pass its signal
      And the points are detected <position>
      When staff hand over to "Pass a train when the barriers are not proved closed"

    @mistake
    Scenario: Do not use the points lever with a route lever reversed
      Title (it): Non usare la leva del deviatoio con una leva d'itinerario rovescia
      Given the points have been trailed
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      When the signaller turns the points lever to <position>
      Then this breaks the duty to put back the route lever before using the points lever

  @phase
  Rule: Get the points into position
    Title (it): Portare il deviatoio in posizione

    Scenario: The points lever restores detection
      Title (it): La leva del deviatoio ridà il controllo
      Given the points have been trailed
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      When staff carry out "Move points that are trailed or undetected"
      And staff go on to "Set the route again"

    Scenario: The train has passed at danger
      Title (it): Il treno è passato a via impedita
      Given the detection of the points has failed
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      When staff carry out "Move points that are trailed or undetected"
      Then it was cut short as "The points lie right, but are not detected"
      When staff carry out "Order the train past the signal"
      And the station master puts back the consent lever for route <route>
      And the procedure is complete

  @phase
  Rule: Move points that stay put
    Title (it): Manovrare il deviatoio che non si muove

    Background:
      Given <start>

    Scenario: Their circuit has failed
      Title (it): Il c.d.b. è guasto
      Given track circuit 2 has failed
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      Then the panel shows track circuit 2 red
      When staff carry out "Move the points when their track circuit has failed"

    Scenario: Their motor is dead
      Title (it): Il motore è guasto
      Given the motor of the points is dead
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      Then the panel shows track circuit 2 dark
      When the signaller turns the points lever to <position>
      And staff carry out "Work the points by hand"

  @phase
  Rule: Set the route again
    Title (it): Formare di nuovo l'itinerario

    Scenario: It locks
      Title (it): Si blocca
      Given the points have been trailed
      And the signaller turns route lever <lever> to <route>
      When the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      Then the strip of route <route> is lit

    Scenario: There is a second cause
      Title (it): C'è una seconda causa
      Given <start>
      And a wagon stands on track circuit 2
      And the motor of the points is dead
      And the signaller turns route lever <lever> to <route>
      When the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      Then the strip of route <route> is dark
      When staff go back to "Look at the points"

  @phase
  Rule: Clear the signal
    Title (it): Aprire il segnale

    Scenario: It clears
      Title (it): Si dispone a via libera
      Given the points have been trailed
      And the signaller turns route lever <lever> to <route>
      When the signaller turns the signal lever to the left
      Then signal <signal> shows <aspect>
      When staff hand over to "See the train through"

    Scenario: It stays at danger
      Title (it): Resta a via impedita
      Given <start>
      And track circuit 2 has failed
      And the signaller turns route lever <lever> to <route>
      When the signaller turns the signal lever to the left
      Then signal <signal> shows red
      When staff hand over to "Send a train past a signal at danger"
