@reading:sb-at-danger
Feature: Send a train past a signal at danger
  Title (it): Inoltrare un treno con il segnale a via impedita
  Note (en): Use when the route is locked but its signal will not clear.
  Note (it): Serve quando l'itinerario è bloccato ma il segnale non si apre.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the route (it: l'itinerario):
      | route | lever | signal |
      | 1-2   | 1     | E      |
      | 2-1   | 1     | H      |
      | 1-3   | 2     | F      |
      | 3-1   | 2     | G      |

  @phase
  Rule: Look for the cause at Messina II
    Title (it): Cercare la causa al Messina II

    Scenario: The siding is shut
      Title (it): Il raccordo è chiuso
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And a train from Marittima has consent for route 1-2
      And the request line to the keeper has failed
      And the signaller turns Rc-An/Rp to the right
      And the signaller turns route lever 1 to 1-2
      And the signaller turns the signal lever to the left
      Then signal <signal> shows red
      And the strip of route <route> is lit
      And the signal lever is set to the left
      And the station master has key 41

    Scenario: Shunting is under way in the siding
      Title (it): Manovra in corso nel raccordo
      Note (en): No train may pass until the shunt is over and the siding shut.
      Note (it): Nessun treno può passare finché la manovra non è finita e il raccordo richiuso.
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And signal <signal> is clear for route <route>
      And the agent has unlocked points 104
      Then signal <signal> shows red
      And the strip of route <route> is lit
      And the signal lever is set to the left
      And key 41 is out with the agent
      When the signaller turns the signal lever to normal
      And the agent withdraws key 41 from the lock of points 104
      And the agent hands key 41 back to the station master
      And the signaller turns the signal lever to the left
      Then signal E shows green
      When staff hand over to "See the train through"

  @phase
  Rule: Check Tt D.104
    Title (it): Controllare Tt D.104

    Scenario: It is normal
      Title (it): È normale
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And signal <signal> is clear for route <route>
      And track circuit 2 has failed
      Then Tt D.104 stands normal

    Scenario: Tt D.104 was left worked
      Title (it): Tt D.104 è rimasto azionato
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And signal <signal> is clear for route <route>
      And the proving of the siding's locks has failed
      And the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104
      And the proving of the siding's locks is repaired
      Then Tt D.104 stands worked
      When the signaller puts back Tt D.104
      And the signaller reseals Tt D.104
      Then signal E shows green
      When staff hand over to "See the train through"

    Scenario: Tt D.104 is silencing a fault
      Title (it): Tt D.104 tacita un guasto
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And signal <signal> is clear for route <route>
      And the proving of the siding's locks has failed
      And the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104
      Then Tt D.104 stands worked
      When the signaller puts back Tt D.104
      And the signaller reseals Tt D.104
      Then signal E shows red

  @phase
  Rule: Check the points
    Title (it): Accertare il deviatoio

    Scenario: They are clear and sound
      Title (it): È sgombro e integro
      Given signal <signal> is clear for route <route>
      And track circuit 2 has failed
      Then signal <signal> shows red
      And the strip of route <route> is lit
      And the signal lever is set to the left
      When the signaller turns the signal lever to normal
      And the signaller inspects the points
      Then the signaller finds the points clear
      And the points show no sign of trailing
      When staff carry out "Order the train past the signal"

    Scenario: They have been trailed
      Title (it): È stato tallonato
      Given signal <signal> is clear for route <route>
      And the points have been trailed
      Then signal <signal> shows red
      And the strip of route <route> is lit
      And the signal lever is set to the left
      When the signaller turns the signal lever to normal
      And the signaller inspects the points
      Then the signaller finds the points clear
      And the points show signs of trailing
      When staff go on to "Give up the route"

    Scenario: A wagon stands on them
      Title (it): Un carro lo ingombra
      Given signal <signal> is clear for route <route>
      And a wagon stands on track circuit 2
      Then signal <signal> shows red
      And the strip of route <route> is lit
      And the signal lever is set to the left
      When the signaller turns the signal lever to normal
      And the signaller inspects the points
      Then the signaller finds the points obstructed
      When the wagon is taken off track circuit 2
      And the signaller inspects the points
      And staff go on to "Give up the route"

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
      And the procedure is complete

    Scenario: The train has passed, and Tl has freed the route
      Title (it): Il treno è passato e Tl ha liberato l'itinerario
      Given signal <signal> is clear for route <route>
      And track circuit 2 has failed
      Then the release lamp is dark
      When the signaller inspects the points
      Then the signaller finds the points clear
      When staff carry out "Free the route with Tl"
      And the signaller reports the fault to maintenance
      And the procedure is complete

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non lasciare il guasto senza avviso
      Given signal <signal> is clear for route <route>
      And the detection of the points has failed
      Then the release lamp shows white
      When the signaller turns route lever <lever> to normal
      And the station master puts back the consent lever for route <route>
      Then stopping here breaks the duty to report the fault

  @phase
  Rule: Give up the route
    Title (it): Rinunciare all'itinerario

    Scenario: No train has passed: start again once the points are fit
      Title (it): Nessun treno è passato: ricominciare a deviatoio in ordine
      Given signal <signal> is clear for route <route>
      And a wagon stands on track circuit 2
      When the signaller makes sure that the train is at a stand and will stay there
      And staff carry out "Free the route with Tl"
      And the signaller reports the fault to maintenance

  @phase
  Rule: Free the crossing
    Title (it): Liberare il P.L.

    Scenario: The keeper's consent is cancelled
      Title (it): Il consenso del P.G. è annullato
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And signal <signal> is clear for route <route>
      And a wagon stands on track circuit 2
      When staff hand over to "Cancel a crossing request or consent"
