@reading:pl-attendance @reading:pl-keys @reading:pl-route-relays
Feature: Pass a movement when closure is not proved, on a route frame
  Title (it): Far passare un movimento senza controllo di chiusura, in un apparato a itinerari
  Note (en): The route is set, the barriers have had time to fall, and the signal stays at danger. They may still be up.
  Note (it): L'itinerario è comandato, le barriere hanno avuto il tempo di scendere e il segnale resta chiuso. Potrebbero essere ancora alzate.

  Scenario Outline: A train passes with Tc
    Title (it): Un treno passa con Tc
    Given Crossing <scheme>
    And the <pair> have jammed
    And the station master calls signal A for the train
    And <time> seconds pass
    Then the crossing has no proof of closure
    And combiner A shows no closure
    And the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then the box has confirmation for the crossing
    When the station master breaks the seal of Tc
    And the station master works Tc
    Then combiner A shows the closure complete
    And signal A shows green
    When the train passes signal A
    And the train clears the crossing
    And the station master puts back Tc
    And the station master reseals Tc
    And the station master recalls the agent from the crossing
    Then the seal of Tc is intact

    Examples:
      | scheme | pair           | time |
      | S.PL3  | barriers       | 10   |
      | S.PL4  | entry barriers | 15   |

  Scenario Outline: A shunt passes with Tc
    Title (it): Una manovra passa con Tc
    Given Crossing <scheme>
    And the <pair> have jammed
    And the station master calls the shunting signal for the shunt
    And <time> seconds pass
    Then the crossing has no proof of closure
    And combiner A shows no closure
    Given a shunt is due at the crossing
    Then the next movement is a shunt
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30     |
      | movement | the shunt |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear by dispatch
      | time     | 10:34     |
      | movement | the shunt |
    Then the box has confirmation for the crossing
    When the station master breaks the seal of Tc
    And the station master works Tc
    Then combiner A shows the closure complete
    And the shunting signal shows proceed
    When the shunt passes the shunting signal
    And the shunt clears the crossing
    And the station master puts back Tc
    And the station master reseals Tc
    And the station master recalls the agent from the crossing
    Then the seal of Tc is intact

    Examples:
      | scheme | pair           | time |
      | S.PL3  | barriers       | 10   |
      | S.PL4  | entry barriers | 15   |

  Scenario Outline: A vehicle stands on the crossing
    Title (it): Un veicolo ingombra il P.L.
    Given Crossing <scheme>
    And a road vehicle has stopped on the crossing
    And the proving circuit of the <pair> has failed
    And the station master calls signal A for the train
    And <time> seconds pass
    Then the crossing has no proof of closure
    And combiner A shows no closure
    And the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    Then the crossing is found obstructed
    When the station master puts back signal A
    And the road vehicle leaves the crossing
    And the station master calls signal A for the train
    And <time> seconds pass
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:33      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then the box has confirmation for the crossing
    When the station master breaks the seal of Tc
    And the station master works Tc
    Then combiner A shows the closure complete
    And signal A shows green
    When the train passes signal A
    And the train clears the crossing
    And the station master puts back Tc
    And the station master reseals Tc
    And the station master recalls the agent from the crossing
    Then the seal of Tc is intact

    Examples:
      | scheme | pair           | time |
      | S.PL3  | barriers       | 10   |
      | S.PL4  | entry barriers | 15   |

  @mistake
  Scenario: Using Tc with nobody at the crossing
    Title (it): Usare Tc senza nessuno al P.L.
    Given Crossing S.PL3
    And the barriers have jammed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the next movement is a train
    When the station master breaks the seal of Tc
    And the station master works Tc
    Then this breaks the duty to have the crossing guarded before using Tc
    And the danger is that the train is let onto an open crossing

  @mistake
  Scenario: Using Tc while road traffic still runs
    Title (it): Usare Tc senza aver fermato il traffico stradale
    Given Crossing S.PL3
    And the barriers have jammed
    And a vehicle has trailed the barriers
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent inspects the crossing
    And the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then this breaks the duty to find the crossing clear before confirming it
    When the station master breaks the seal of Tc
    And the station master works Tc
    Then this breaks the duty to have the crossing guarded before using Tc
    And the danger is that the train is let onto an open crossing
    And the danger is that signal A is clear over a broken barrier

  @mistake
  Scenario: Using Tc before the confirmation arrives
    Title (it): Usare Tc prima che arrivi la conferma
    Given Crossing S.PL3
    And the barriers have jammed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    And the station master breaks the seal of Tc
    And the station master works Tc
    Then this breaks the duty to have the crossing guarded before using Tc

  @mistake
  Scenario: Leaving Tc on for the next train
    Title (it): Lasciare Tc azionato per il treno successivo
    Given Crossing S.PL3
    And the barriers have jammed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then the box has confirmation for the crossing
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the train passes signal A
    And the train clears the crossing
    And the station master calls signal A for the train
    Then this breaks the duty to put back Tc before the next closure
    And the danger is that the train is let onto an open crossing

  @mistake
  Scenario: Closing by the lever with Tc still on
    Title (it): Chiudere con la leva mentre Tc è ancora azionato
    Given Crossing S.PL3
    And the barriers have jammed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then the box has confirmation for the crossing
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the train passes signal A
    And the train clears the crossing
    And the station master turns the crossing lever to reverse
    Then this breaks the duty to put back Tc before the next closure
