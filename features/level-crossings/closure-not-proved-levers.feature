@reconstruction @reading:pl-attendance @reading:pl-keys @reading:pl-shunts @reading:pl-reporting
Feature: Pass a movement when closure is not proved, with individual levers
  Title (it): Far passare un movimento senza controllo di chiusura, con leve individuali
  Note (en): The barriers have had time to fall, and the lever will not go from halfway to reverse.
  Note (it): Le barriere hanno avuto il tempo di scendere e la leva, a metà corsa, non si rovescia.

  Background:
    Given each of these plants:
      | plant                                | time | first pair     | person | means    | view    | look                                                  | attend                                              |
      | Crossing S.PL1                       | 10   | barriers       | agent  | dispatch | none    |                                                       | the station master has an agent attend the crossing |
      | Crossing S.PL2                       | 15   | entry barriers | agent  | dispatch | none    |                                                       | the station master has an agent attend the crossing |
      | Crossing S.PL1 with a quietened bell | 10   | barriers       | agent  | dispatch | none    |                                                       | the station master has an agent attend the crossing |
      | Crossing S.PL2 with television       | 15   | entry barriers | agent  | dispatch | monitor | the station master checks the crossing on the monitor | the station master has an agent attend the crossing |
      | Crossing S.PL1 with a keeper         | 10   | barriers       | keeper | button   | none    | the keeper inspects the crossing                      |                                                     |
    And staff choose the movement (it: il movimento):
      | movement | it      | signal             |
      | train    | treno   | signal A           |
      | shunt    | manovra | the shunting route |
    And the <first pair> have jammed
    And the station master turns the crossing lever halfway
    And <time> seconds pass

  @phase
  Rule: Have the crossing attended
    Title (it): Far presenziare il P.L.

    Scenario: An agent is sent
      Title (it): Si invia un agente
      Given this applies where <person> is agent
      Then the crossing has no proof of closure
      And the crossing lever is set halfway
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      When the station master has an agent attend the crossing

    Scenario: Someone is there already
      Title (it): Il P.L. è già presenziato
      Given <attend>
      Then the crossing has no proof of closure
      And the crossing lever is set halfway
      When the station master reports the fault to maintenance
      Then the crossing is attended

    Scenario: The keeper is called out
      Title (it): Si chiama il guardabarriere
      Given this applies where <person> is keeper
      And the station master turns the crossing lever to normal
      And the keeper goes off duty
      And the station master turns the crossing lever halfway
      And <time> seconds pass
      Then the crossing has no proof of closure
      And the crossing lever is set halfway
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      When the station master turns the crossing lever to normal
      And the keeper comes on duty
      And the station master turns the crossing lever halfway
      And <time> seconds pass
      Then the crossing has no proof of closure

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non omettere l'avviso alla manutenzione
      Then stopping here breaks the duty to report the fault to maintenance

  @phase
  Rule: Have it guarded
    Title (it): Farlo sorvegliare

    Scenario: It is confirmed clear
      Title (it): La libertà è confermata
      When staff carry out "Have the road guarded and the crossing confirmed clear"

    Scenario: A vehicle stands on the crossing
      Title (it): Un veicolo ingombra il P.L.
      Given a road vehicle has stopped on the crossing
      When staff carry out "Have the road guarded and the crossing confirmed clear"
      Then it was cut short as "The crossing is obstructed"
      When the station master turns the crossing lever to normal
      And the road vehicle leaves the crossing
      And the station master turns the crossing lever halfway
      And <time> seconds pass
      Then the crossing has no proof of closure
      When staff go back to "Have it guarded"

    @mistake
    Scenario: Do not reverse the lever until the road is guarded and confirmed clear
      Title (it): Non rovesciare la leva prima che il P.L. sia sorvegliato e confermato libero
      Given this applies where <means> is dispatch
      When the station master asks the agent by dispatch to check the crossing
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
      When the station master breaks the seal of Tc
      And the station master works Tc
      And the station master turns the crossing lever to reverse
      Then the apparatus allows it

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
      Then signal A shows green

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
  Rule: Restore the frame
    Title (it): Ripristinare il banco

    Scenario: The frame is at rest
      Title (it): Il banco è a riposo
      When the station master puts back Tc
      And the station master reseals Tc
      And the station master turns the crossing lever to normal

  @phase
  Rule: Recall the agent
    Title (it): Richiamare l'agente

    Scenario: The movement has passed
      Title (it): Il movimento è transitato
      Given this applies where <person> is agent
      When the station master recalls the agent from the crossing
