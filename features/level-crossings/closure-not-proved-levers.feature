@reading:pl-attendance @reading:pl-keys @reading:pl-shunts
Feature: Pass a movement when closure is not proved, with individual levers
  Title (it): Far passare un movimento senza controllo di chiusura, con leve individuali
  Note (en): The lever is halfway, the barriers have had time to fall, and it will not go to reverse. They may still be up.
  Note (it): La leva è a metà corsa, le barriere hanno avuto il tempo di scendere e la leva non si rovescia. Potrebbero essere ancora alzate.

  Scenario Outline: A train needs Tc and TcS
    Title (it): A un treno occorrono Tc e TcS
    Given Crossing <scheme>
    And the <pair> have jammed
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    Then the crossing has no proof of closure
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
    And the journal holds "crossing clear for train 2741"
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master breaks the seal of TcS
    And the station master works TcS
    And the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    And the station master puts back TcS
    And the station master reseals TcS
    And the station master puts back Tc
    And the station master reseals Tc
    And the station master turns the crossing lever to normal
    And the station master recalls the agent from the crossing
    Then the seal of Tc is intact
    And the seal of TcS is intact

    Examples:
      | scheme | pair           | time |
      | S.PL1  | barriers       | 10   |
      | S.PL2  | entry barriers | 15   |

  Scenario Outline: A shunt needs Tc alone
    Title (it): A una manovra basta Tc
    Given Crossing <scheme>
    And the <pair> have jammed
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    Then the crossing has no proof of closure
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
    And the journal holds "crossing clear for the shunt"
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master calls the shunting route for the shunt
    Then the shunting route is available
    When the station master authorises the shunt over the crossing
    Then the shunting route is not available
    When the shunt clears the crossing
    And the station master puts back the shunting route
    And the station master puts back Tc
    And the station master reseals Tc
    And the station master turns the crossing lever to normal
    And the station master recalls the agent from the crossing
    Then the seal of Tc is intact
    And the seal of TcS is intact

    Examples:
      | scheme | pair           | time |
      | S.PL1  | barriers       | 10   |
      | S.PL2  | entry barriers | 15   |

  Scenario Outline: A vehicle stands on the crossing
    Title (it): Un veicolo ingombra il P.L.
    Given Crossing <scheme>
    And a road vehicle has stopped on the crossing
    And the proving circuit of the <pair> has failed
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    Then the crossing has no proof of closure
    And the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    Then the crossing is found obstructed
    When the station master turns the crossing lever to normal
    And the road vehicle leaves the crossing
    And the station master turns the crossing lever halfway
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
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master breaks the seal of TcS
    And the station master works TcS
    And the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    And the station master puts back TcS
    And the station master reseals TcS
    And the station master puts back Tc
    And the station master reseals Tc
    And the station master turns the crossing lever to normal
    And the station master recalls the agent from the crossing
    Then the seal of Tc is intact
    And the seal of TcS is intact

    Examples:
      | scheme | pair           | time |
      | S.PL1  | barriers       | 10   |
      | S.PL2  | entry barriers | 15   |

  @mistake
  Scenario: Reversing the lever with nobody at the crossing
    Title (it): Rovesciare la leva senza nessuno al P.L.
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And a shunt is due at the crossing
    Then the next movement is a shunt
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    Then this breaks the duty to have the crossing guarded before reversing the lever unproved
    When the station master calls the shunting route for the shunt
    Then the danger is that the shunt is let onto an open crossing

  @mistake
  Scenario: Trying Ti
    Title (it): Provare con Ti
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    When the station master breaks the seal of Ti
    Then this breaks the duty to unseal Ti only in need
    When the station master presses Ti
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless the crossing is proved closed

  @mistake
  Scenario: Confirming with no dispatch from the D.M.
    Title (it): Confermare senza il dispaccio del D.M.
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the next movement is a train
    When the station master has an agent attend the crossing
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    And the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then this breaks the duty to confirm only in answer to a dispatch

  @mistake
  Scenario: Confirming without inspecting
    Title (it): Confermare senza ispezionare
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then this breaks the duty to find the crossing clear before confirming it

  @mistake
  Scenario: Using the keys while road traffic still runs
    Title (it): Usare i tasti senza aver fermato il traffico stradale
    Given Crossing S.PL1
    And the proving circuit of the barriers has failed
    And the station master turns the crossing lever halfway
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
    And the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    Then this breaks the duty to have the crossing guarded before reversing the lever unproved
    When the station master breaks the seal of TcS
    And the station master works TcS
    Then this breaks the duty to have the crossing guarded before using TcS

  @mistake
  Scenario: Using the keys before the confirmation arrives
    Title (it): Usare i tasti prima che arrivi la conferma
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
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
    And the station master turns the crossing lever to reverse
    Then this breaks the duty to have the crossing guarded before reversing the lever unproved
    When the station master breaks the seal of TcS
    And the station master works TcS
    Then this breaks the duty to have the crossing guarded before using TcS

  @mistake
  Scenario: Using TcS in place of Tc
    Title (it): Usare TcS al posto di Tc
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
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
    When the station master breaks the seal of TcS
    And the station master works TcS
    Then this breaks the duty to use TcS only together with Tc

  @mistake
  Scenario: Adding TcS before a shunt
    Title (it): Aggiungere TcS prima di una manovra
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And a shunt is due at the crossing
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
    And the station master turns the crossing lever to reverse
    And the station master breaks the seal of TcS
    And the station master works TcS
    And the station master calls the shunting route for the shunt
    Then this breaks the duty to use TcS for trains only

  @mistake
  Scenario: Adding TcS during a shunt
    Title (it): Aggiungere TcS durante una manovra
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And a shunt is due at the crossing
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
    And the station master turns the crossing lever to reverse
    And the station master calls the shunting route for the shunt
    And the station master breaks the seal of TcS
    And the station master works TcS
    Then this breaks the duty to use TcS for trains only

  @mistake
  Scenario: Recalling the agent before the train has passed
    Title (it): Richiamare l'agente prima del transito
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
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
    And the station master turns the crossing lever to reverse
    And the station master breaks the seal of TcS
    And the station master works TcS
    And the station master calls signal A for the train
    And the station master recalls the agent from the crossing
    Then this breaks the duty to keep the agent there until the crossing is released
    And the danger is that the train is let onto an open crossing

  @mistake
  Scenario: Leaving the keys on for the next train
    Title (it): Lasciare i tasti azionati per il treno successivo
    Given Crossing S.PL1
    And the barriers have jammed
    And the station master turns the crossing lever halfway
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
    And the station master turns the crossing lever to reverse
    And the station master breaks the seal of TcS
    And the station master works TcS
    And the station master calls signal A for the train
    And the train passes signal A
    And the train clears the crossing
    And the station master puts back signal A
    And the station master turns the crossing lever to normal
    Then stopping here breaks the duty to reseal Tc
    And stopping here breaks the duty to reseal TcS
    When the station master turns the crossing lever halfway
    Then this breaks the duty to put back Tc before the next closure
    And this breaks the duty to put back TcS before the next closure

  @mistake
  Scenario: Relying on checks made before the agent was recalled
    Title (it): Fidarsi di accertamenti fatti prima del richiamo dell'agente
    Given Crossing S.PL1
    And the proving circuit of the barriers has failed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the next movement is a train
    When the station master has an agent attend the crossing
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent stops road traffic under the 1963 Instruction (text not held)
    And the agent inspects the crossing
    And the station master recalls the agent from the crossing
    Then this breaks the duty to keep the agent there until the crossing is released
    When the station master has an agent attend the crossing
    And the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then this breaks the duty to find the crossing clear before confirming it
