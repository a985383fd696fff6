@called @reading:sb-at-danger @reading:sb-unseen-changes
Feature: Order the train past the signal
  Title (it): Ordinare il superamento del segnale
  Note (en): Use once the points have been found clear and lying right.
  Note (it): Serve dopo aver trovato il deviatoio sgombro e ben disposto.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the route (it: l'itinerario):
      | route | signal | lie     | start                  | train                                             |
      | 1-2   | E      | normal  |                        | a train from Marittima has consent for route 1-2  |
      | 2-1   | H      | normal  |                        | a train from Migliarina has consent for route 2-1 |
      | 1-3   | F      | reverse | the points lie reverse | a train from Marittima has consent for route 1-3  |
      | 3-1   | G      | reverse | the points lie reverse | the station master gives consent for route 3-1    |
    And <train>
    And <start>
    And the detection of the points has failed
    And the signaller inspects the points

  @phase
  Rule: Make sure of the points
    Title (it): Accertare il deviatoio

    Scenario: They are safe for the train
      Title (it): È sicuro per il treno
      Then the signaller finds the points clear
      And the blades are seen to lie <lie>
      And the points lever is set to neutral
      And no route but <route> is set or ordered

    @mistake
    Scenario: Do not give the order until the points are safe
      Title (it): Non dare l'ordine senza aver accertato il deviatoio
      Given this applies where <route> is 3-1
      And a wagon stands on track circuit 2
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to make sure of the points before a train passes at danger
      When a train enters route 3-1
      Then the danger is that there is a collision on track circuit 2

    @mistake
    Scenario: Do not give the order until the points are safe
      Title (it): Non dare l'ordine senza aver accertato il deviatoio
      Given this applies where <route> is 3-1
      And the points have been trailed
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to make sure of the points before a train passes at danger

    @mistake
    Scenario: Do not give the order until the points are safe
      Title (it): Non dare l'ordine senza aver accertato il deviatoio
      Given this applies where <route> is 3-1
      When the signaller turns the points lever to normal
      And the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to make sure of the points before a train passes at danger

    @mistake
    Scenario: Do not give the order until the points are safe
      Title (it): Non dare l'ordine senza aver accertato il deviatoio
      Given this applies where <route> is 3-1
      When the signaller turns route lever 1 to 2-1
      Then this breaks the duty to set the route when the train is announced
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to make sure of the points before a train passes at danger

  @phase
  Rule: Make sure of DE.CO.MAR.
    Title (it): Accertare il raccordo DE.CO.MAR.

    Scenario: Key 20 is in
      Title (it): La chiave 20 è nel banco
      Given this applies where <route> is 1-2 or 2-1
      Then key 20 is in the desk lock

  @phase
  Rule: Make sure of Messina II
    Title (it): Accertare il raccordo Messina II

    Scenario: It is proved
      Title (it): È in controllo
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      Then the station master has key 41
      And the Messina II lamp shows white

    Scenario: It is not proved
      Title (it): È senza controllo
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And the proving of the siding's locks has failed
      Then the station master has key 41
      And the Messina II lamp is dark
      When the signaller reports the siding fault to maintenance
      And the agent finds the siding's points locked normal

    Scenario: Shunting is under way in the siding
      Title (it): Manovra in corso nel raccordo
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And the agent has unlocked points 104
      Then key 41 is out with the agent
      When the agent finishes the shunt and shuts the siding
      And the agent hands key 41 back to the station master
      And staff go back to "Make sure of Messina II"

  @phase
  Rule: Close the crossing
    Title (it): Chiudere il P.L.

    Scenario: The keeper has closed it
      Title (it): Il guardabarriere lo ha chiuso
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And the keeper has closed the road and given his consent
      When the signaller applies article 8(2) of the I.E.P.L. (text not held)
      Then the winch is set to closed

    Scenario: It is still open
      Title (it): È ancora aperto
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When the signaller applies article 8(2) of the I.E.P.L. (text not held)
      Then the winch is set to open
      When the signaller tells the keeper to close the crossing
      And the keeper turns the winch to closed

    Scenario: The box closes it
      Title (it): Lo chiude la cabina
      Given this applies where <route> is 1-2 or 2-1
      And this applies where <edition> is typed
      When the signaller turns handle PL to close
      And 15 seconds pass
      Then the barriers are proved closed
      When the signaller looks at the barriers
      Then the signaller sees the barriers closed

    Scenario: The barriers are down, but not proved
      Title (it): Le barriere sono chiuse, ma senza controllo
      Given this applies where <route> is 1-2 or 2-1
      And this applies where <edition> is typed
      And the proving circuit of the barriers has failed
      When the signaller turns handle PL to close
      And 15 seconds pass
      Then the barriers are not proved
      When the signaller looks at the barriers
      Then the signaller sees the barriers closed
      When the signaller reports the crossing fault to maintenance

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And the keeper has closed the road and given his consent
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to apply article 8(2) before a train passes E at danger

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When the signaller applies article 8(2) of the I.E.P.L. (text not held)
      And the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to have the crossing closed before a train passes E at danger

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given this applies where <route> is 1-2 or 2-1
      And this applies where <edition> is typed
      When the signaller turns handle PL to close
      And the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to see the barriers closed before a train passes at danger

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given this applies where <route> is 1-2 or 2-1
      And this applies where <edition> is typed
      When the signaller turns route lever 1 to <route>
      And 15 seconds pass
      And the signaller looks at the barriers
      And the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to see the barriers closed before a train passes at danger

  @phase
  Rule: Make sure of the keeper's barriers
    Title (it): Accertare le barriere del P.G.

    Background:
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989

    Scenario: They are proved closed
      Title (it): Hanno il controllo di chiusura
      When 10 seconds pass
      Then the keeper's barriers are proved closed

    Scenario: They are not proved
      Title (it): Non hanno controllo
      Given a vehicle has trailed the keeper's barriers
      When 10 seconds pass
      Then the keeper's barriers are not proved
      When staff carry out "Deal with a fault of the keeper's barriers"

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given a vehicle has trailed the keeper's barriers
      When 10 seconds pass
      And the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to have the crossing closed before a train passes E at danger

  @phase
  Rule: Give the order
    Title (it): Dare l'ordine

    Scenario: The train has passed
      Title (it): Il treno è passato
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      And a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      Then signal <signal> shows red

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And staff have reached "Give the order"
      And the station master hands key 41 to the agent
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to make sure of the siding before a train passes E at danger

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      And staff have reached "Give the order"
      And the proving of the siding's locks has failed
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to make sure of the siding before a train passes E at danger

    @mistake
    Scenario: Do not give the order until the crossing and the sidings are safe
      Title (it): Non dare l'ordine senza aver accertato P.L. e raccordi
      Given this applies where <route> is 1-2 or 2-1
      And staff have reached "Give the order"
      And the signaller withdraws key 20 from the desk lock
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to have key 20 in the desk before a train passes at danger
      And stopping here breaks the duty to return key 20 to the desk lock

    @mistake
    Scenario: Do not give the order if the signal can clear, or with its lever reversed
      Title (it): Non dare l'ordine se il segnale può aprirsi, o con la sua leva rovescia
      Given this applies where <route> is 1-3
      And staff have reached "Give the order"
      And the detection of the points is repaired
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to send a train past danger only as a last resort

    @mistake
    Scenario: Do not give the order if the signal can clear, or with its lever reversed
      Title (it): Non dare l'ordine se il segnale può aprirsi, o con la sua leva rovescia
      Given this applies where <route> is 1-3
      And the signaller turns route lever 2 to 1-3
      When the signaller turns the signal lever to the left
      And the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      Then this breaks the duty to send a train past danger only as a last resort

    @mistake
    Scenario: Do not touch a lever before the train has passed
      Title (it): Non toccare le leve prima del passaggio del treno
      Given this applies where <route> is 3-1
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      And the signaller turns the points lever to normal
      Then this breaks the duty to leave the levers alone while an order stands
      When the signaller turns route lever 2 to 3-1
      Then this breaks the duty to leave the levers alone while an order stands

    @mistake
    Scenario: Do not raise the barriers or take key 20 before the train has passed
      Title (it): Non alzare le barriere né estrarre la chiave 20 prima del passaggio del treno
      Given this applies where <route> is 1-2
      And this applies where <edition> is typed
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      And the signaller withdraws key 20 from the desk lock
      Then this breaks the duty to keep key 20 until the train has passed
      When the signaller turns handle PL to normal
      Then this breaks the duty to keep the crossing closed until the train has passed

    @mistake
    Scenario: Do not reopen the crossing or lend key 41 before the train has passed
      Title (it): Non riaprire il P.L. né consegnare la chiave 41 prima del passaggio del treno
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      And the keeper turns the winch to open
      Then this breaks the duty to keep the crossing closed until the train has passed

    @mistake
    Scenario: Do not reopen the crossing or lend key 41 before the train has passed
      Title (it): Non riaprire il P.L. né consegnare la chiave 41 prima del passaggio del treno
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      And the station master hands key 41 to the agent
      Then this breaks the duty to keep key 41 until the train has passed

    @mistake
    Scenario: Do not reopen the crossing or lend key 41 before the train has passed
      Title (it): Non riaprire il P.L. né consegnare la chiave 41 prima del passaggio del treno
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
      And a train enters route 1-2
      And the station master hands key 41 to the agent
      Then this breaks the duty to keep key 41 until the train has passed
      When the keeper turns the winch to open
      Then this breaks the duty to keep the crossing closed until the train has passed

  @phase
  Rule: Reopen the crossing
    Title (it): Riaprire il P.L.

    Scenario: The keeper has reopened it
      Title (it): Il guardabarriere lo ha riaperto
      Given this applies where <route> is 1-2
      And this applies where <edition> is 1980 or 1989
      When the even train passes the crossing
      And staff carry out "Reopen the keeper's crossing"

    Scenario: The box has let it reopen
      Title (it): La cabina ne ha permesso la riapertura
      Given this applies where <route> is 1-2 or 2-1
      And this applies where <edition> is typed
      When the signaller turns handle PL to normal
