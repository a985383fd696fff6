@reconstruction @reading:pl-attendance @reading:pl-keys @reading:pl-route-relays @reading:pl-reporting @reading:pl-times @reading:pl-last-look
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
  Rule: Hold movements
    Title (it): Trattenere i movimenti

    Scenario: The lever holds the closure
      Title (it): La leva mantiene la chiusura
      Then the crossing has no proof of closure
      And the frame is set for the <movement>
      And every emergency key is sealed
      When staff carry out "Hold movements over the crossing"

  @phase
  Rule: Give the barriers time
    Title (it): Attendere la corsa delle barriere

    Scenario: Proof is still missing
      Title (it): Il controllo manca ancora
      When <time> seconds pass
      Then the crossing has no proof of closure
      When the station master reports the fault to maintenance

    Scenario: Proof has come late: close the crossing afresh
      Title (it): Il controllo è giunto in ritardo: ripetere la chiusura
      Given the <first pair> are freed
      When <time> seconds pass
      Then the crossing has proof of closure
      When the station master turns the crossing lever to normal
      And the station master reports the fault to maintenance
      And the procedure is complete

  @phase
  Rule: Have it guarded
    Title (it): Far sorvegliare il P.L.

    Scenario: It is confirmed clear
      Title (it): La libertà è confermata
      When staff carry out "Have the road guarded and the crossing confirmed clear"

    @mistake
    Scenario: Do not use a key until the road is guarded and confirmed clear
      Title (it): Non usare i tasti prima che il P.L. sia sorvegliato e confermato libero
      Given this applies where <means> is dispatch
      And a vehicle has trailed the <first pair>
      And this applies where <movement> is train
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
      Then this breaks the duty to have the crossing guarded before using Tc
      When the station master calls signal A for the train
      Then the danger is that signal A is clear towards unsafe track

    @mistake
    Scenario: Do not use a key until the road is guarded and confirmed clear
      Title (it): Non usare i tasti prima che il P.L. sia sorvegliato e confermato libero
      Given <attend>
      When the <person> stops road traffic under the 1963 Instruction (text not held)
      And the station master breaks the seal of Tc
      And the station master works Tc
      Then this breaks the duty to have the crossing guarded before using Tc

  @phase
  Rule: Pass the movement with Tc
    Title (it): Far passare il movimento con Tc

    Scenario: The signal clears
      Title (it): Il segnale si dispone a via libera
      Then the crossing has no proof of closure
      When the station master breaks the seal of Tc
      And the station master works Tc
      And the station master calls <signal> for the <movement>
      Then <signal> shows a proceed aspect

    Scenario: Proof of closure has come back
      Title (it): Il controllo di chiusura è tornato
      Note (en): Use no key. Reopen the road, then close it as usual.
      Note (it): Non usare i tasti. Riaprire il P.L., poi chiuderlo nel modo normale.
      Given staff have reached "Pass the movement with Tc"
      And maintenance hands back the barriers in order
      And <time> seconds pass
      Then the crossing has proof of closure
      When staff go on to "Reopen the road"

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
      When the station master turns the crossing lever to normal
      And the station master turns the crossing lever to reverse
      Then this breaks the duty to put back Tc before the next closure

    @mistake
    Scenario: Do not leave Tc worked for the next movement
      Title (it): Non lasciare Tc azionato per il movimento successivo
      Given this applies where <means> is dispatch
      When the station master turns the crossing lever to normal
      And the station master turns the crossing lever to reverse
      Then this breaks the duty to put back Tc before the next closure
      When the station master turns the crossing lever to normal
      And the station master calls <signal> for the <movement>
      Then this breaks the duty to put back Tc before the next closure
      And the danger is that <signal> is clear towards unsafe track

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
