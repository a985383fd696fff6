@reconstruction @reading:pl-site-device @reading:pl-reporting
Feature: Close a crossing that has a keeper's post
  Title (it): Chiudere un P.L. con posto di guardia
  Note (en): For every train or shunt, whether or not the keeper is on duty.
  Note (it): Per ogni treno o manovra, con o senza guardabarriere in servizio.

  Background:
    Given each of these plants:
      | plant                        | frame                  | time | pair     | close train                      | close shunt                             | open train                         | open shunt                         |
      | Crossing S.PL1 with a keeper | with individual levers | 10   | barriers | turns the crossing lever halfway | turns the crossing lever halfway        | turns the crossing lever to normal | turns the crossing lever to normal |
      | Crossing S.PL3 with a keeper | on a route frame       | 10   | barriers | calls signal A for the train     | calls the shunting signal for the shunt | puts back signal A                 | puts back the shunting signal      |
    And staff choose the movement (it: il movimento):
      | movement | it      | closes        | reopens      |
      | train    | treno   | <close train> | <open train> |
      | shunt    | manovra | <close shunt> | <open shunt> |

  @phase
  Rule: Close the road
    Title (it): Chiudere il P.L.

    Scenario: The barriers close
      Title (it): Le barriere si chiudono
      Then the frame is at rest
      And every emergency key is sealed
      When the station master <closes>
      And <time> seconds pass
      Then the crossing has proof of closure

    Scenario: Closure is not proved
      Title (it): Manca il controllo di chiusura
      Given the <pair> have jammed
      Then the frame is at rest
      And every emergency key is sealed
      When the station master <closes>
      And <time> seconds pass
      Then the crossing has no proof of closure
      When staff hand over to "Pass a movement when closure is not proved, <frame>"

    @mistake
    Scenario: Do not change shifts during a closure
      Title (it): Non cambiare turno durante una chiusura
      When the station master <closes>
      And <time> seconds pass
      And the keeper inspects the crossing
      And the keeper goes off duty
      Then this breaks the duty to begin or end a shift only between closures
      When the keeper comes on duty
      Then this breaks the duty to begin or end a shift only between closures
      When the keeper confirms the crossing clear with the button on site
      Then this breaks the duty to find the crossing clear before confirming it

  @phase
  Rule: Check the post and the lamps
    Title (it): Controllare posto di guardia e luci

    Scenario: The keeper is on duty
      Title (it): Il guardabarriere è in servizio
      Then the crossing is attended
      And the panel shows every road lamp lit

    Scenario: A lamp is out, with the keeper on duty
      Title (it): Una luce è spenta, con il guardabarriere in servizio
      Given road lamp 1 has failed
      Then the crossing is attended
      And the panel shows a road lamp out
      When the station master reports the fault to maintenance

    Scenario: No keeper is on duty
      Title (it): Il posto di guardia non è attivo
      Given the keeper goes off duty
      Then the crossing is unattended
      And the panel shows every road lamp lit
      When staff go on to "Pass the movement"

    Scenario: A lamp is out, with no keeper
      Title (it): Una luce è spenta, senza guardabarriere
      Given the keeper goes off duty
      And road lamp 2 has failed
      Then the crossing is unattended
      And the panel shows a road lamp out
      When staff hand over to "Pass a movement when a road lamp has failed"

    @mistake
    Scenario: Do not use Tc for a lamp while the keeper is on duty
      Title (it): Non usare Tc per una luce con il guardabarriere in servizio
      Given this applies where <frame> is with individual levers
      And road lamp 1 has failed
      Then the crossing is attended
      And the panel shows a road lamp out
      When the station master breaks the seal of Tc
      Then this breaks the duty to unseal Tc only in need
      When the station master works Tc
      Then this breaks the duty to cut out lamp proving only for a lamp that stops the closure

  @phase
  Rule: Have it confirmed clear
    Title (it): Far confermare la libertà

    Scenario: The keeper finds it clear
      Title (it): Il guardabarriere lo trova libero
      When the keeper inspects the crossing
      Then the crossing is found clear
      When the keeper confirms the crossing clear with the button on site
      Then the box has confirmation for the crossing

    Scenario: A vehicle is shut in
      Title (it): Un veicolo è rimasto chiuso dentro
      Given a road vehicle has stopped on the crossing
      When the keeper inspects the crossing
      Then the crossing is found obstructed
      When the station master <reopens>
      And 10 seconds pass
      Then the panel shows the crossing as ordered
      When the road vehicle leaves the crossing
      And staff go back to "Close the road"

    Scenario: The barriers do not let it out
      Title (it): Le barriere non lo lasciano uscire
      Given a road vehicle has stopped on the crossing
      And the <pair> have dropped under their own weight
      When the keeper inspects the crossing
      Then the crossing is found obstructed
      When the station master <reopens>
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

    @mistake
    Scenario: Do not confirm without inspecting
      Title (it): Non confermare senza aver ispezionato
      Given this applies where <frame> is with individual levers
      And a road vehicle has stopped on the crossing
      When the keeper confirms the crossing clear with the button on site
      Then this breaks the duty to find the crossing clear before confirming it
      When the station master turns the crossing lever to reverse
      And the station master calls signal A for the train
      Then the danger is that a signal is clear with a vehicle on the crossing

    @mistake
    Scenario: Do not confirm without inspecting
      Title (it): Non confermare senza aver ispezionato
      Given this applies where <frame> is on a route frame
      And a road vehicle has stopped on the crossing
      When the keeper confirms the crossing clear with the button on site
      Then this breaks the duty to find the crossing clear before confirming it
      And the danger is that a signal is clear with a vehicle on the crossing

  @phase
  Rule: Pass the movement
    Title (it): Far passare il movimento

    Scenario: The movement passes
      Title (it): Il movimento passa
      When staff hand over to "Pass the movement and reopen the road, <frame>"
