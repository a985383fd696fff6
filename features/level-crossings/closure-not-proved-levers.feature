@reconstruction @reading:pl-attendance @reading:pl-keys @reading:pl-shunts @reading:pl-reporting @reading:pl-times @reading:pl-last-look
Feature: Pass a movement when closure is not proved, with individual levers
  Title (it): Far passare un movimento senza controllo di chiusura, con leve individuali
  Note (en): The barriers have had time to fall, and the lever will not go from halfway to reverse.
  Note (it): Le barriere hanno avuto il tempo di scendere e la leva, a metà corsa, non si rovescia.

  Background:
    Given each of these plants:
      | plant                                | time | first pair     | person | means    | view    | look                                                  |
      | Crossing S.PL1                       | 10   | barriers       | agent  | dispatch | none    |                                                       |
      | Crossing S.PL2                       | 15   | entry barriers | agent  | dispatch | none    |                                                       |
      | Crossing S.PL1 with a quietened bell | 10   | barriers       | agent  | dispatch | none    |                                                       |
      | Crossing S.PL2 with television       | 15   | entry barriers | agent  | dispatch | monitor | the station master checks the crossing on the monitor |
      | Crossing S.PL1 with a keeper         | 10   | barriers       | keeper | button   | none    | the keeper inspects the crossing                      |
    And staff choose the movement (it: il movimento):
      | movement | it      | signal             |
      | train    | treno   | signal A           |
      | shunt    | manovra | the shunting route |
    And the <first pair> have jammed
    And the station master turns the crossing lever halfway
    And <time> seconds pass

  @phase
  Rule: Give the barriers time
    Title (it): Attendere la corsa delle barriere

    Scenario: Proof is still missing
      Title (it): Il controllo manca ancora
      Then the crossing has no proof of closure
      And the crossing lever is set halfway
      And every emergency key is sealed
      When <time> seconds pass
      Then the crossing has no proof of closure
      When the station master reports the fault to maintenance

    Scenario: Proof has come late: close the crossing afresh
      Title (it): Il controllo è giunto in ritardo: ripetere la chiusura
      Given the <first pair> are freed
      Then the crossing has no proof of closure
      And the crossing lever is set halfway
      And every emergency key is sealed
      When <time> seconds pass
      Then the crossing has proof of closure
      When the station master turns the crossing lever to normal
      And the station master reports the fault to maintenance
      And the procedure is complete

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non omettere l'avviso alla manutenzione
      Then stopping here breaks the duty to report the fault to maintenance

  @phase
  Rule: Have it guarded
    Title (it): Far sorvegliare il P.L.

    Scenario: It is confirmed clear
      Title (it): La libertà è confermata
      When staff carry out "Have the road guarded and the crossing confirmed clear"

    @mistake
    Scenario: Do not reverse the lever until the road is guarded and confirmed clear
      Title (it): Non rovesciare la leva prima che il P.L. sia sorvegliato e confermato libero
      Given this applies where <means> is dispatch
      When the station master has an agent attend the crossing
      And the station master asks the agent by dispatch to check the crossing
        | time     | 10:30 |
        | movement | 2741  |
      And the agent stops road traffic under the 1963 Instruction (text not held)
      And the agent inspects the crossing
      Given <look>
      When the station master breaks the seal of Tc
      And the station master works Tc
      And the station master turns the crossing lever to reverse
      Then this breaks the duty to have the crossing guarded before reversing the lever unproved
      When the station master breaks the seal of TcS
      And the station master works TcS
      Then this breaks the duty to have the crossing guarded before using TcS

    @mistake
    Scenario: Do not reverse the lever until the road is guarded and confirmed clear
      Title (it): Non rovesciare la leva prima che il P.L. sia sorvegliato e confermato libero
      Given this applies where <means> is dispatch
      And this applies where <view> is none
      And a vehicle has trailed the <first pair>
      When the <first pair> are freed
      And <time> seconds pass
      And the station master has an agent attend the crossing
      And the station master asks the agent by dispatch to check the crossing
        | time     | 10:30 |
        | movement | 2741  |
      And the agent inspects the crossing
      And the agent confirms the crossing clear by dispatch
        | time     | 10:34 |
        | movement | 2741  |
      And the station master breaks the seal of Tc
      And the station master works Tc
      And the station master turns the crossing lever to reverse
      Then this breaks the duty to have the crossing guarded before reversing the lever unproved
      When the station master breaks the seal of TcS
      And the station master works TcS
      Then this breaks the duty to have the crossing guarded before using TcS

  @phase
  Rule: Look at the monitor
    Title (it): Osservare il monitor

    Scenario: It shows the crossing clear
      Title (it): Mostra il P.L. libero
      Given this applies where <view> is monitor
      When the station master checks the crossing on the monitor
      Then the monitor shows the crossing clear

    Scenario: It is blank, and the agent's word stands
      Title (it): È spento: vale la conferma dell'agente
      Given this applies where <view> is monitor
      And the television has failed
      When the station master checks the crossing on the monitor
      Then the monitor shows no picture

  @phase
  Rule: Free the lever with Tc
    Title (it): Liberare la leva con Tc

    Scenario: The lever goes over
      Title (it): La leva si rovescia
      Then the crossing has no proof of closure
      When the station master breaks the seal of Tc
      And the station master works Tc
      And the station master turns the crossing lever to reverse
      Then the apparatus allows it

    Scenario: Proof of closure has come back
      Title (it): Il controllo di chiusura è tornato
      Note (en): Use no key. Reopen the road, then close it as usual.
      Note (it): Non usare i tasti. Riaprire il P.L., poi chiuderlo nel modo normale.
      Given staff have reached "Free the lever with Tc"
      And maintenance hands back the barriers in order
      And <time> seconds pass
      Then the crossing has proof of closure
      When staff go on to "Reopen the road"

    @mistake
    Scenario: Do not try Ti
      Title (it): Non provare con Ti
      When the station master breaks the seal of Ti
      Then this breaks the duty to unseal Ti only in need
      When the station master presses Ti
      And the station master turns the crossing lever to reverse
      Then the apparatus refuses unless the crossing is proved closed

    @mistake
    Scenario: Do not use TcS in place of Tc
      Title (it): Non usare TcS al posto di Tc
      When the station master breaks the seal of TcS
      And the station master works TcS
      Then this breaks the duty to use TcS only together with Tc

  @phase
  Rule: Set the movement
    Title (it): Disporre il movimento

    Scenario: A train needs TcS as well
      Title (it): Al treno occorre anche TcS
      Given this applies where <movement> is train
      When the station master breaks the seal of TcS
      And the station master works TcS
      And the station master calls <signal> for the <movement>
      Then signal A shows a proceed aspect

    Scenario: A shunt needs Tc alone
      Title (it): Alla manovra basta Tc
      Given this applies where <movement> is shunt
      When the station master calls <signal> for the <movement>
      Then the shunting route is available

    @mistake
    Scenario: Do not use TcS for a shunt
      Title (it): Non usare TcS per una manovra
      Given this applies where <movement> is shunt
      When the station master breaks the seal of TcS
      And the station master works TcS
      And the station master calls <signal> for the <movement>
      Then this breaks the duty to use TcS for trains only
      When the station master puts back TcS
      And the station master works TcS
      Then this breaks the duty to use TcS for trains only

  @phase
  Rule: Let it pass
    Title (it): Far transitare

    Scenario: A train passes
      Title (it): Passa un treno
      Given this applies where <movement> is train
      When the train passes signal A
      And the train clears the crossing
      Then signal A shows red
      When the station master puts back signal A
      And the station master puts back TcS
      And the station master reseals TcS

    Scenario: A shunt passes
      Title (it): Passa una manovra
      Given this applies where <movement> is shunt
      When the station master authorises the shunt over the crossing
      And the shunt moves onto the crossing
      And the shunt clears the crossing
      And the station master puts back the shunting route

    @mistake
    Scenario: Do not recall the agent before the movement has passed
      Title (it): Non richiamare l'agente prima del transito
      Given this applies where <person> is agent
      And this applies where <movement> is train
      When the station master recalls the agent from the crossing
      Then this breaks the duty to keep the agent there until the crossing is released
      And the danger is that signal A is clear towards unsafe track

    @mistake
    Scenario: Do not recall the agent before the movement has passed
      Title (it): Non richiamare l'agente prima del transito
      Given this applies where <person> is agent
      And this applies where <movement> is shunt
      When the station master authorises the shunt over the crossing
      And the shunt moves onto the crossing
      And the station master recalls the agent from the crossing
      Then this breaks the duty to keep the agent there until the crossing is released
      And the danger is that a movement finds the crossing open to the road

    @mistake
    Scenario: Do not leave a key worked for the next movement
      Title (it): Non lasciare tasti azionati per il movimento successivo
      Given this applies where <movement> is train
      When the train passes signal A
      And the train clears the crossing
      And the station master puts back signal A
      And the station master turns the crossing lever to normal
      Then stopping here breaks the duty to reseal Tc
      And stopping here breaks the duty to reseal TcS
      When the station master turns the crossing lever halfway
      Then this breaks the duty to put back Tc before the next closure
      And this breaks the duty to put back TcS before the next closure

  @phase
  Rule: Restore Tc
    Title (it): Ripristinare Tc

    Scenario: Tc is under seal
      Title (it): Tc è ripiombato
      When the station master puts back Tc
      And the station master reseals Tc

  @phase
  Rule: Reopen the road
    Title (it): Riaprire il P.L.

    Scenario: The road is open again
      Title (it): Il P.L. è riaperto
      When the station master turns the crossing lever to normal
      And 10 seconds pass
      Then the panel shows the crossing as ordered

    Scenario: It does not show open
      Title (it): Manca il controllo di apertura
      Given a vehicle has trailed the <first pair>
      When the station master turns the crossing lever to normal
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

  @phase
  Rule: Recall the agent
    Title (it): Richiamare l'agente

    Scenario: The frame is at rest
      Title (it): Il banco è a riposo
      Given this applies where <person> is agent
      When the station master recalls the agent from the crossing
