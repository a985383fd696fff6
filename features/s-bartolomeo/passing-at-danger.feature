@reading:sb-at-danger @reading:sb-at-rest @reading:sb-interruptions
Feature: Send a train past a signal at danger
  Title (it): Inoltrare un treno con il segnale a via impedita
  Note (en): Use when the route is locked but its signal will not clear.
  Note (it): Serve quando l'itinerario è bloccato ma il segnale non si apre.

  Background:
    Given each of these plants:
      | plant                                   | inward |
      | Bivio S. Bartolomeo as first typed      | green  |
      | Bivio S. Bartolomeo as equipped in 1980 | green  |
      | Bivio S. Bartolomeo as equipped in 1989 | yellow |
    And staff choose the route (it: l'itinerario):
      | route | lever | signal | aspect   | train                                             |
      | 1-2   | 1     | E      | green    | a train from Marittima has consent for route 1-2  |
      | 2-1   | 1     | H      | <inward> | a train from Migliarina has consent for route 2-1 |
      | 1-3   | 2     | F      | green    | a train from Marittima has consent for route 1-3  |
      | 3-1   | 2     | G      | <inward> | the station master gives consent for route 3-1    |

  @phase
  Rule: Keep the signal at danger
    Title (it): Tenere il segnale a via impedita

    Scenario: Its lever is normal
      Title (it): La sua leva è normale
      Given signal <signal> is clear for route <route>
      And track circuit 2 has failed
      Then signal <signal> shows red
      And the strip of route <route> is lit
      And the release lamp is dark
      And route lever <lever> is set to <route>
      And the signal lever is set to the left
      And the rest of the desk is at rest
      And the train for <route> has yet to pass its signal
      When the signaller turns the signal lever to normal

  @phase
  Rule: Look for the cause at Messina II
    Title (it): Cercare la causa al Messina II

    Background:
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And signal <signal> is clear for route <route>

    Scenario: The siding is shut
      Title (it): Il raccordo è chiuso
      Given track circuit 2 has failed
      Then the station master has key 41

    Scenario: Shunting is under way in the siding
      Title (it): Manovra in corso nel raccordo
      Given the agent has unlocked points 104
      Then key 41 is out with the agent
      When the agent finishes the shunt and shuts the siding
      And the agent hands key 41 back to the station master
      Then the Messina II lamp shows white

    Scenario: Shut after the shunt, it is not proved
      Title (it): Richiuso dopo la manovra, è senza controllo
      Given the agent has unlocked points 104
      And the proving of the siding's locks has failed
      Then key 41 is out with the agent
      When the agent finishes the shunt and shuts the siding
      And the agent hands key 41 back to the station master
      Then the Messina II lamp is dark
      When the signaller reports the siding fault to maintenance

  @phase
  Rule: Check Tt D.104
    Title (it): Controllare Tt D.104

    Background:
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And signal <signal> is clear for route <route>
      And the proving of the siding's locks has failed
      And the signaller reports the siding fault to maintenance

    Scenario: It is normal
      Title (it): È normale
      Then Tt D.104 stands normal

    Scenario: Tt D.104 was left worked
      Title (it): Tt D.104 è rimasto azionato
      Given the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104
      And the proving of the siding's locks is repaired
      Then Tt D.104 stands worked
      When the signaller puts back Tt D.104
      And the signaller reseals Tt D.104

  @phase
  Rule: Check the keeper's consent
    Title (it): Controllare il consenso del P.G.

    Background:
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989

    Scenario: He has given it
      Title (it): È stato concesso
      Given signal <signal> is clear for route <route>
      And track circuit 2 has failed
      Then the consent to the junction locks the crossing

    Scenario: He has not
      Title (it): Non è stato concesso
      Given a train from Marittima has consent for route 1-2
      And the signaller turns route lever 1 to 1-2
      And the signaller turns the signal lever to the left
      Then the consent to the junction does not lock the crossing
      When staff carry out "Get the keeper's consent for an even train"

  @phase
  Rule: See whether a cause remains
    Title (it): Vedere se rimane una causa
    Note (en): Circuit 2 red, or no detection. For E from 1980, also the Messina II lamp or the consent rectangle dark.
    Note (it): C.d.b. 2 rosso, o deviatoio senza controllo. Per E dal 1980, anche lampada del Messina II o rettangolo di consenso spenti.

    Scenario: One does
      Title (it): Rimane
      Given signal <signal> is clear for route <route>
      And the detection of the points has failed
      Then the panel shows why signal <signal> cannot clear

    Scenario: It has gone, and the signal clears
      Title (it): È cessata, e il segnale si apre
      Given signal <signal> is clear for route <route>
      And the detection of the points has failed
      And staff have reached "See whether a cause remains"
      And the detection of the points is repaired
      Then the panel shows nothing against signal <signal>
      When the signaller turns the signal lever to the left
      Then signal <signal> shows <aspect>
      When staff hand over to "See the train through"

    Scenario: It has gone, but has used up the route
      Title (it): È cessata, ma ha occupato l'itinerario
      Given <train>
      And the signaller turns route lever <lever> to <route>
      And 15 seconds pass
      And track circuit 2 has failed
      And track circuit 2 is repaired
      And the signaller turns the signal lever to the left
      Then the panel shows nothing against signal <signal>
      When the signaller turns the signal lever to the left
      Then signal <signal> shows red
      When the signaller turns the signal lever to normal
      And staff hand over to "Give up the route"

  @phase
  Rule: Check the points
    Title (it): Accertare il deviatoio

    Background:
      Given signal <signal> is clear for route <route>

    Scenario: They are clear and sound
      Title (it): È sgombro e integro
      Given track circuit 2 has failed
      When the signaller inspects the points
      Then the signaller finds the points clear
      And the points show no sign of trailing
      When staff carry out "Order the train past the signal"

    Scenario: They have been trailed
      Title (it): È stato tallonato
      Given the points have been trailed
      When the signaller inspects the points
      Then the signaller finds the points clear
      And the points show signs of trailing
      When the signaller reports the points fault to maintenance
      And staff hand over to "Give up the route"

    Scenario: A wagon stands on them
      Title (it): Un carro lo ingombra
      Given a wagon stands on track circuit 2
      When the signaller inspects the points
      Then the signaller finds the points obstructed
      When staff hand over to "Give up the route"

  @phase
  Rule: Put the desk back
    Title (it): Riordinare il banco

    Scenario: The train has freed the route
      Title (it): Il treno ha liberato l'itinerario
      Given signal <signal> is clear for route <route>
      And the detection of the points has failed
      Then the release lamp shows white
      When the signaller turns route lever <lever> to normal
      And the station master puts back the consent lever for route <route>
      And the signaller reports the fault to maintenance

    Scenario: The train has passed, and Tl has freed the route
      Title (it): Il treno è passato e Tl ha liberato l'itinerario
      Given signal <signal> is clear for route <route>
      And track circuit 2 has failed
      Then the release lamp is dark
      When staff carry out "Free the route with Tl"

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non lasciare il guasto senza avviso
      Given signal <signal> is clear for route <route>
      And the detection of the points has failed
      Then the release lamp shows white
      When the signaller turns route lever <lever> to normal
      And the station master puts back the consent lever for route <route>
      Then stopping here breaks the duty to report the fault
