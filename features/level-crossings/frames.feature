@apparatus
Feature: What each frame allows and refuses
  Title (it): Che cosa consente e impedisce ciascun apparato

  Scenario: The lever cannot be reversed in one stroke
    Title (it): La leva non si rovescia in una sola corsa
    Given Crossing S.PL1
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless the crossing lever has stopped halfway

  Scenario: The stroke waits for both pairs
    Title (it): La corsa attende entrambe le coppie
    Given Crossing S.PL2
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless the crossing is proved closed
    When 5 seconds pass
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it

  Scenario: Barriers that have only dropped do not count as closed
    Title (it): Le barriere soltanto cadute non valgono come chiuse
    Given Crossing S.PL2
    And the entry barriers have dropped under their own weight
    And the exit barriers have dropped under their own weight
    And 10 seconds pass
    When the station master turns the crossing lever halfway
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless the crossing is proved closed
    When 5 seconds pass
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it

  Scenario: No movement can be set until the lever is reversed
    Title (it): Nessun movimento si dispone finché la leva non è rovescia
    Given Crossing S.PL1
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    When the station master calls signal A for the train
    Then the apparatus refuses unless the crossing lever is reversed
    When the station master calls the shunting route for the shunt
    Then the apparatus refuses unless the crossing lever is reversed

  Scenario: A movement holds the lever until it has passed
    Title (it): Un movimento blocca la leva fino al transito
    Given Crossing S.PL1
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    When the station master turns the crossing lever to normal
    Then the apparatus refuses unless no movement holds the crossing
    When the train passes signal A
    And the station master puts back signal A
    And the station master turns the crossing lever to normal
    Then the apparatus refuses unless no movement holds the crossing
    When the train clears the crossing
    And the station master turns the crossing lever to normal
    Then the apparatus allows it

  Scenario: One movement is set at a time
    Title (it): Si dispone un solo movimento alla volta
    Given Crossing S.PL1
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    When the station master calls the shunting route for the shunt
    Then the apparatus refuses unless no other movement holds the crossing

  Scenario: One command serves one train
    Title (it): Un comando vale per un solo treno
    Given Crossing S.PL1
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    When the train passes signal A
    And the train clears the crossing
    Then signal A shows red
    When the station master puts back signal A
    And the station master calls signal A for the train
    Then signal A shows green

  Scenario: The train's signal proves closure for itself
    Title (it): Il segnale del treno ha un proprio controllo di chiusura
    Given Crossing S.PL1
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    And a vehicle has trailed the barriers
    Then signal A shows red

  Scenario: Without that proving the signal stays clear over a broken barrier
    Title (it): Senza quel controllo il segnale resta aperto con la barriera tallonata
    Given An old crossing proved on the lever alone
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    And a vehicle has trailed the barriers
    Then the danger is that signal A is clear towards unsafe track

  Scenario: Tc frees the lever and TcS the signal
    Title (it): Tc libera la leva e TcS il segnale
    Given Crossing S.PL1
    And the proving circuit of the barriers has failed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    When the station master breaks the seal of Tc
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless the crossing is proved closed
    When the station master works Tc
    And the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    Then signal A shows red
    When the station master works TcS
    Then the apparatus refuses unless the seal of TcS is broken
    When the station master breaks the seal of TcS
    And the station master works TcS
    Then signal A shows green

  Scenario: On a route frame Tc must stay on for relay PL
    Title (it): Negli apparati a itinerari Tc deve restare azionato per il relè PL
    Given Crossing S.PL3
    And the proving circuit of the barriers has failed
    When the station master calls signal A for the train
    And 10 seconds pass
    Then combiner A shows no closure
    And signal A shows red
    When the station master breaks the seal of Tc
    And the station master works Tc
    Then combiner A shows the closure complete
    And signal A shows green
    When the station master puts back Tc
    Then combiner A shows the closure complete
    And signal A shows red

  Scenario: On a route frame a shunt loses its signal like a train
    Title (it): Negli apparati a itinerari anche la manovra perde il segnale
    Given Crossing S.PL3
    And the station master calls the shunting signal for the shunt
    And 10 seconds pass
    And a vehicle has trailed the barriers
    Then the shunting signal shows stop

  Scenario: Combiner A follows the order to close
    Title (it): Il combinatore A segue l'ordine di chiusura
    Given Crossing S.PL3
    When the station master breaks the seal of Tc
    And the station master works Tc
    Then combiner A shows no closure
    When the station master puts back Tc
    And the station master turns the crossing lever to reverse
    And 10 seconds pass
    Then combiner A shows the closure complete
    And signal A shows red
    When the station master turns the crossing lever to normal
    Then combiner A shows no closure

  Scenario: The individual lever keeps the crossing closed between trains
    Title (it): La leva individuale tiene chiuso il P.L. tra due treni
    Given Crossing S.PL3
    And the station master turns the crossing lever to reverse
    And 10 seconds pass
    When the station master calls signal A for the train
    And the train passes signal A
    And the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the station master calls signal A for the train
    Then signal A shows green

  Scenario: Cancelling a route does not open the road in front of the train
    Title (it): Annullare l'itinerario non apre la strada davanti al treno
    Given Crossing S.PL3
    And the station master calls signal A for the train
    And 10 seconds pass
    When the train passes signal A
    And the station master puts back signal A
    Then the panel shows the crossing closed

  Scenario: A keeper who goes off duty no longer holds the road
    Title (it): Il guardabarriere che smonta non trattiene più la strada
    Given Crossing S.PL1 with a keeper
    When the station master turns the crossing lever halfway
    And the keeper stops road traffic under the 1963 Instruction (text not held)
    And the keeper inspects the crossing
    Then the crossing is found clear
    When the keeper goes off duty
    Given a road vehicle has stopped on the crossing
    When the keeper comes on duty
    And 10 seconds pass
    And the keeper inspects the crossing
    Then the crossing is found obstructed

  Scenario: A confirmation lapses when its agent is recalled
    Title (it): La conferma decade quando l'agente è richiamato
    Given Crossing S.PL1
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master has an agent attend the crossing
    And the agent confirms the crossing clear by dispatch
      | time     | 10:34 |
      | movement | 2741  |
    Then the box has confirmation for the crossing
    When the station master recalls the agent from the crossing
    Then the box has no confirmation for the crossing
    And the crossing is unattended

  Scenario: An inspection tells a trailed barrier from failed proving
    Title (it): L'ispezione distingue una barriera tallonata da un guasto del controllo
    Given Crossing S.PL1
    And the proving circuit of the barriers has failed
    When the station master has an agent attend the crossing
    And the agent inspects the crossing
    Then the barriers are found whole
    Given a vehicle has trailed the barriers
    When the agent inspects the crossing
    Then a barrier is found broken

  Scenario: One command serves one shunt
    Title (it): Un comando vale per una sola manovra
    Given Crossing S.PL2
    And a shunt is due at the crossing
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    And the station master turns the crossing lever to reverse
    Then the next movement is a shunt
    When the station master calls the shunting route for the shunt
    Then the shunting route is available
    When the station master authorises the shunt over the crossing
    Then the shunting route is not available
    When the station master puts back the shunting route
    And the station master turns the crossing lever to normal
    Then the apparatus refuses unless no movement holds the crossing

  Scenario: Cancelling a route opens the road in front of a train that cannot stop
    Title (it): Annullare l'itinerario apre la strada davanti a un treno che non può fermarsi
    Given Crossing S.PL3
    And the station master calls signal A for the train
    And 10 seconds pass
    And a train runs up to signal A at speed
    When the station master puts back signal A
    And the train passes signal A
    Then the danger is that a movement finds the crossing open to the road

  Scenario: The lever holds the road for that train, but does not hold back a shunt
    Title (it): La leva tiene chiuso il P.L. per quel treno, ma non trattiene una manovra
    Given Crossing S.PL3
    And the station master calls signal A for the train
    And 10 seconds pass
    And a train runs up to signal A at speed
    When the station master turns the crossing lever to reverse
    And the station master puts back signal A
    Then the panel shows the crossing closed
    When the station master calls the shunting signal for the shunt
    And the shunt passes the shunting signal
    And the train passes signal A
    Then the danger is that there is a collision on the line

  Scenario: Nothing keeps Ti from going back under seal
    Title (it): Nulla impedisce di ripiombare Ti
    Given Crossing S.PL1
    When the station master breaks the seal of Ti
    Then an emergency key is unsealed
    When the station master reseals Ti
    Then every emergency key is sealed
