@reconstruction @reading:pl-onerous-dispatches @reading:pl-attendance @reading:pl-site-device @reading:pl-reporting
Feature: Pass a movement when the television has failed
  Title (it): Far passare un movimento con la televisione guasta
  Note (en): For every train or shunt while the monitor is blank.
  Note (it): Per ogni treno o manovra finché il monitor è senza immagine.

  Background:
    Given each of these plants:
      | plant                          | frame                  | time | pair          | close train                      | close shunt                             | open train                         | open shunt                         |
      | Crossing S.PL2 with television | with individual levers | 15   | exit barriers | turns the crossing lever halfway | turns the crossing lever halfway        | turns the crossing lever to normal | turns the crossing lever to normal |
      | Crossing S.PL4 with television | on a route frame       | 15   | exit barriers | calls signal A for the train     | calls the shunting signal for the shunt | puts back signal A                 | puts back the shunting signal      |
    And staff choose the movement (it: il movimento):
      | movement | it      | closes        | reopens      |
      | train    | treno   | <close train> | <open train> |
      | shunt    | manovra | <close shunt> | <open shunt> |
    And the television has failed

  @phase
  Rule: Have the crossing attended
    Title (it): Far presenziare il P.L.

    Scenario: An agent is sent
      Title (it): Si invia un agente
      Then the monitor shows no picture
      And the frame is at rest
      And every emergency key is sealed
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      When the station master has an agent attend the crossing

    Scenario: The agent is there already
      Title (it): L'agente è già sul posto
      Given the station master has an agent attend the crossing
      Then the monitor shows no picture
      And the frame is at rest
      And every emergency key is sealed
      When the station master reports the fault to maintenance
      Then the crossing is attended

  @phase
  Rule: Close the road
    Title (it): Chiudere il P.L.

    Scenario: The barriers close
      Title (it): Le barriere si chiudono
      When the station master <closes>
      And <time> seconds pass
      Then the crossing has proof of closure

    Scenario: Closure is not proved
      Title (it): Manca il controllo di chiusura
      Given the <pair> have jammed
      When the station master <closes>
      And <time> seconds pass
      Then the crossing has no proof of closure
      When staff hand over to "Pass a movement when closure is not proved, <frame>"

    @mistake
    Scenario: Do not confirm on an inspection made before the barriers were down
      Title (it): Non confermare in base a un'ispezione fatta a barriere non ancora chiuse
      Given this applies where <frame> is on a route frame
      When the station master <closes>
      And the agent inspects the crossing
      And <time> seconds pass
      And the agent confirms the crossing clear with the button on site
      Then this breaks the duty to find the crossing clear before confirming it

  @phase
  Rule: Check the road lamps
    Title (it): Controllare le luci stradali

    Background:
      Given this applies where <frame> is on a route frame

    Scenario: They are lit
      Title (it): Sono accese
      Then the panel shows every road lamp lit

    Scenario: One is out
      Title (it): Una è spenta
      Given road lamp 2 has failed
      Then the panel shows a road lamp out
      When the station master reports the fault to maintenance

  @phase
  Rule: Ask for the check
    Title (it): Chiedere l'accertamento

    Background:
      Given this applies where <frame> is with individual levers

    Scenario: The D.M. asks by dispatch
      Title (it): Il D.M. lo chiede con dispaccio
      When the station master asks the agent by dispatch to check the crossing
        | time     | 10:30 |
        | movement | 2741  |

    @mistake
    Scenario: Do not answer the dispatch of an earlier closure
      Title (it): Non rispondere al dispaccio di una chiusura precedente
      When the station master asks the agent by dispatch to check the crossing
        | time     | 10:30 |
        | movement | 2741  |
      And the station master <reopens>
      And the station master <closes>
      And <time> seconds pass
      And the agent inspects the crossing
      And the agent confirms the crossing clear by dispatch
        | time     | 10:34 |
        | movement | 2741  |
      Then this breaks the duty to confirm only in answer to a dispatch

  @phase
  Rule: Have it confirmed clear
    Title (it): Far confermare la libertà

    Scenario: The agent answers by dispatch
      Title (it): L'agente risponde con dispaccio
      Given this applies where <frame> is with individual levers
      When the agent inspects the crossing
      Then the crossing is found clear
      When the agent confirms the crossing clear by dispatch
        | time     | 10:34 |
        | movement | 2741  |
      Then the box has confirmation for the crossing

    Scenario: The agent uses the button on site
      Title (it): L'agente usa il pulsante sul posto
      Given this applies where <frame> is on a route frame
      When the agent inspects the crossing
      Then the crossing is found clear
      When the agent confirms the crossing clear with the button on site
      Then the box has confirmation for the crossing

    Scenario: A vehicle is shut in
      Title (it): Un veicolo è rimasto chiuso dentro
      Given a road vehicle has stopped on the crossing
      When the agent inspects the crossing
      Then the crossing is found obstructed
      When the station master <reopens>
      And the road vehicle leaves the crossing
      And staff go back to "Close the road"

    @mistake
    Scenario: Do not go on without the agent's confirmation
      Title (it): Non proseguire senza la conferma dell'agente
      Given this applies where <frame> is with individual levers
      And a road vehicle has stopped on the crossing
      When the station master turns the crossing lever to reverse
      Then this breaks the duty to have the crossing checked on the spot when there is no picture
      When the station master calls signal A for the train
      Then the danger is that a signal is clear with a vehicle on the crossing

    @mistake
    Scenario: Do not go on without the agent's confirmation
      Title (it): Non proseguire senza la conferma dell'agente
      Given this applies where <frame> is on a route frame
      And a road vehicle has stopped on the crossing
      When the station master pulls the validating button
      Then this breaks the duty to have the crossing checked on the spot when there is no picture
      When the station master recalls the agent from the crossing
      Then this breaks the duty to keep the agent there until the crossing is released
      And the danger is that a signal is clear with a vehicle on the crossing

  @phase
  Rule: See whether the picture is back
    Title (it): Verificare se l'immagine è tornata

    Background:
      Given this applies where <frame> is with individual levers

    Scenario: It is still blank
      Title (it): Manca ancora
      Then the monitor shows no picture

    Scenario: It is back, so the operator looks as well
      Title (it): È tornata: osserva anche l'operatore
      Given staff have reached "See whether the picture is back"
      And the television is repaired
      Then the monitor shows the crossing clear
      When the station master checks the crossing on the monitor

  @phase
  Rule: Pass the movement
    Title (it): Far passare il movimento

    Scenario: The agent is recalled
      Title (it): L'agente è richiamato
      When staff carry out "Pass the movement and reopen the road, <frame>"
      And the station master recalls the agent from the crossing
