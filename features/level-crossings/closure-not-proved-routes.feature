@reconstruction @reading:pl-attendance @reading:pl-keys @reading:pl-route-relays @reading:pl-reporting
Feature: Pass a movement when closure is not proved, on a route frame
  Title (it): Far passare un movimento senza controllo di chiusura, in un apparato a itinerari
  Note (en): The route is set, the barriers have had time to fall, and the signal stays at danger.
  Note (it): L'itinerario è comandato, le barriere hanno avuto il tempo di scendere e il segnale resta a via impedita.

  Background:
    Given each of these plants:
      | plant                                | time | first pair     | person | means    | attend                                              |
      | Crossing S.PL3                       | 10   | barriers       | agent  | dispatch | the station master has an agent attend the crossing |
      | Crossing S.PL4                       | 15   | entry barriers | agent  | dispatch | the station master has an agent attend the crossing |
      | Crossing S.PL3 with a quietened bell | 10   | barriers       | agent  | dispatch | the station master has an agent attend the crossing |
      | Crossing S.PL4 with television       | 15   | entry barriers | agent  | button   | the station master has an agent attend the crossing |
      | Crossing S.PL3 with a keeper         | 10   | barriers       | keeper | button   |                                                     |
    And staff choose the movement (it: il movimento):
      | movement | it      | signal              |
      | train    | treno   | signal A            |
      | shunt    | manovra | the shunting signal |
    And the <first pair> have jammed
    And the station master calls <signal> for the <movement>
    And <time> seconds pass

  @phase
  Rule: Have the crossing attended
    Title (it): Far presenziare il P.L.

    Scenario: An agent is sent
      Title (it): Si invia un agente
      Given this applies where <person> is agent
      Then the crossing has no proof of closure
      And the frame is set for the <movement>
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      When the station master has an agent attend the crossing

    Scenario: Someone is there already
      Title (it): Il P.L. è già presenziato
      Given <attend>
      Then the crossing has no proof of closure
      And the frame is set for the <movement>
      When the station master reports the fault to maintenance
      Then the crossing is attended

    Scenario: The keeper is called out
      Title (it): Si chiama il guardabarriere
      Given this applies where <person> is keeper
      And the station master puts back <signal>
      And the keeper goes off duty
      And the station master calls <signal> for the <movement>
      And <time> seconds pass
      Then the crossing has no proof of closure
      And the frame is set for the <movement>
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      When the station master puts back <signal>
      And the keeper comes on duty
      And the station master calls <signal> for the <movement>
      And <time> seconds pass
      Then the crossing has no proof of closure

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
      When the station master puts back <signal>
      And the road vehicle leaves the crossing
      And the station master calls <signal> for the <movement>
      And <time> seconds pass
      Then the crossing has no proof of closure
      When staff go back to "Have it guarded"

    @mistake
    Scenario: Do not use a key until the road is guarded and confirmed clear
      Title (it): Non usare i tasti prima che il P.L. sia sorvegliato e confermato libero
      Given this applies where <means> is dispatch
      And a vehicle has trailed the <first pair>
      And this applies where <movement> is train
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
      Then this breaks the duty to have the crossing guarded before using Tc
      And the danger is that signal A is clear towards unsafe track

    @mistake
    Scenario: Do not use a key until the road is guarded and confirmed clear
      Title (it): Non usare i tasti prima che il P.L. sia sorvegliato e confermato libero
      When the <person> stops road traffic under the 1963 Instruction (text not held)
      And the station master breaks the seal of Tc
      And the station master works Tc
      Then this breaks the duty to have the crossing guarded before using Tc

  @phase
  Rule: Pass the movement with Tc
    Title (it): Far passare il movimento con Tc

    Scenario: The signal clears
      Title (it): Il segnale si dispone a via libera
      When the station master breaks the seal of Tc
      And the station master works Tc
      Then <signal> shows a proceed aspect

  @phase
  Rule: Watch it pass
    Title (it): Attendere il transito

    Scenario: A train passes
      Title (it): Passa un treno
      Given this applies where <movement> is train
      When the train passes signal A
      And the train clears the crossing

    Scenario: A shunt passes
      Title (it): Passa una manovra
      Given this applies where <movement> is shunt
      When the shunt passes the shunting signal
      And the shunt clears the crossing

  @phase
  Rule: Restore Tc
    Title (it): Ripristinare Tc

    Scenario: Tc is under seal
      Title (it): Tc è ripiombato
      When the station master puts back Tc
      And the station master reseals Tc

    @mistake
    Scenario: Do not leave Tc worked for the next movement
      Title (it): Non lasciare Tc azionato per il movimento successivo
      When the station master turns the crossing lever to reverse
      Then this breaks the duty to put back Tc before the next closure

    @mistake
    Scenario: Do not leave Tc worked for the next movement
      Title (it): Non lasciare Tc azionato per il movimento successivo
      Given this applies where <means> is dispatch
      When the station master turns the crossing lever to reverse
      Then this breaks the duty to put back Tc before the next closure
      When the station master turns the crossing lever to normal
      And the station master calls <signal> for the <movement>
      Then this breaks the duty to put back Tc before the next closure
      And the danger is that <signal> is clear towards unsafe track

  @phase
  Rule: Recall the agent
    Title (it): Richiamare l'agente

    Scenario: The movement has passed
      Title (it): Il movimento è transitato
      Given this applies where <person> is agent
      When the station master recalls the agent from the crossing
