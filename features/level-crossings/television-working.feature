@reconstruction @reading:pl-one-pull @reading:pl-reporting @reading:pl-last-look
Feature: Check a crossing by television before a movement
  Title (it): Accertare per televisione la libertà del P.L. prima di un movimento
  Note (en): For every train or shunt where a monitor is fitted.
  Note (it): Per ogni treno o manovra dove esiste il monitor.

  Background:
    Given each of these plants:
      | plant                          | frame                  | time | pair          | close train                      | close shunt                             | open train                         | open shunt                         | shunt signal        |
      | Crossing S.PL2 with television | with individual levers | 15   | exit barriers | turns the crossing lever halfway | turns the crossing lever halfway        | turns the crossing lever to normal | turns the crossing lever to normal | the shunting route  |
      | Crossing S.PL4 with television | on a route frame       | 15   | exit barriers | calls signal A for the train     | calls the shunting signal for the shunt | puts back signal A                 | puts back the shunting signal      | the shunting signal |
    And staff choose the movement (it: il movimento):
      | movement | it      | signal         | closes        | reopens      |
      | train    | treno   | signal A       | <close train> | <open train> |
      | shunt    | manovra | <shunt signal> | <close shunt> | <open shunt> |

  @phase
  Rule: Close the road
    Title (it): Chiudere il P.L.

    Scenario: The barriers close
      Title (it): Le barriere si chiudono
      Then the frame is at rest
      And every emergency key is sealed
      And the crossing is unattended
      When the station master <closes>
      And <time> seconds pass
      Then the crossing has proof of closure

    Scenario: Closure is not proved
      Title (it): Manca il controllo di chiusura
      Given the <pair> have jammed
      Then the frame is at rest
      And every emergency key is sealed
      And the crossing is unattended
      When the station master <closes>
      And <time> seconds pass
      Then the crossing has no proof of closure
      When staff hand over to "Pass a movement when closure is not proved, <frame>"

    @mistake
    Scenario: Do not look before the barriers are down
      Title (it): Non osservare prima che le barriere siano chiuse
      Given this applies where <frame> is with individual levers
      When the station master <closes>
      And the station master checks the crossing on the monitor
      And <time> seconds pass
      And the station master turns the crossing lever to reverse
      Then this breaks the duty to see the crossing clear on the monitor first

  @phase
  Rule: Check the road lamps
    Title (it): Controllare le luci stradali

    Scenario: They are lit
      Title (it): Sono accese
      Given this applies where <frame> is on a route frame
      Then the panel shows every road lamp lit

    Scenario: One is out
      Title (it): Una è spenta
      Given this applies where <frame> is on a route frame
      And road lamp 2 has failed
      Then the panel shows a road lamp out
      When the station master reports the fault to maintenance

  @phase
  Rule: See the crossing clear
    Title (it): Accertare la libertà del P.L.

    Scenario: It is clear
      Title (it): È libero
      When the station master checks the crossing on the monitor
      Then the monitor shows the crossing clear

    Scenario: A vehicle is shut in
      Title (it): Un veicolo è rimasto chiuso dentro
      Given a road vehicle has stopped on the crossing
      When the station master checks the crossing on the monitor
      Then the monitor shows a vehicle on the crossing
      When the station master <reopens>
      And 10 seconds pass
      Then the panel shows the crossing as ordered
      When the road vehicle leaves the crossing
      And staff go back to "Close the road"

    Scenario: The barriers do not let it out
      Title (it): Le barriere non lo lasciano uscire
      Given a road vehicle has stopped on the crossing
      And the <pair> have dropped under their own weight
      When the station master checks the crossing on the monitor
      Then the monitor shows a vehicle on the crossing
      When the station master <reopens>
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

    Scenario: There is no picture
      Title (it): Manca l'immagine
      Given the television has failed
      When the station master checks the crossing on the monitor
      Then the monitor shows no picture
      When the station master <reopens>
      And staff hand over to "Pass a movement when the television has failed"

    @mistake
    Scenario: Do not go on without seeing the crossing clear, barriers down
      Title (it): Non proseguire senza aver visto il P.L. libero a barriere chiuse
      Given this applies where <frame> is with individual levers
      And a road vehicle has stopped on the crossing
      When the station master turns the crossing lever to reverse
      Then this breaks the duty to see the crossing clear on the monitor first
      When the station master calls signal A for the train
      Then the danger is that a signal is clear with a vehicle on the crossing

    @mistake
    Scenario: Do not go on without seeing the crossing clear, barriers down
      Title (it): Non proseguire senza aver visto il P.L. libero a barriere chiuse
      Given this applies where <frame> is on a route frame
      And a road vehicle has stopped on the crossing
      When the station master checks the crossing on the monitor
      And the station master pulls the validating button
      Then this breaks the duty to see the crossing clear on the monitor first
      And the danger is that a signal is clear with a vehicle on the crossing

  @phase
  Rule: Validate the closure
    Title (it): Convalidare la chiusura

    Background:
      Given this applies where <frame> is on a route frame

    Scenario: The button is pulled
      Title (it): Il pulsante è tirato
      When the station master pulls the validating button

    @mistake
    Scenario: Do not pull for a second movement without looking again
      Title (it): Non convalidare un secondo movimento senza osservare di nuovo
      When the station master pulls the validating button
      And the station master turns the crossing lever to reverse
      And the <movement> passes <signal>
      And the <movement> clears the crossing
      And the station master calls <signal> for the <movement>
      And the station master pulls the validating button
      Then this breaks the duty to see the crossing clear on the monitor first

  @phase
  Rule: Pass the movement
    Title (it): Far passare il movimento

    Scenario: The movement passes
      Title (it): Il movimento passa
      When staff hand over to "Pass the movement and reopen the road, <frame>"
