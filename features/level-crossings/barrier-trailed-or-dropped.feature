@reconstruction @reading:pl-attendance @reading:pl-agreement @reading:pl-close-train @reading:pl-shunts @reading:pl-reporting
Feature: Deal with a barrier that has been trailed or has dropped
  Title (it): Intervenire per una barriera tallonata o caduta
  Note (en): The crossing's indication changes with no command, or the barriers do not reopen.
  Note (it): L'indicazione del P.L. cambia senza alcun comando, oppure le barriere non si riaprono.

  Background:
    Given each of these plants:
      | plant                                | frame                  | time | pairs | pair          | first pair     | person | position   | shunt signal        | look                                                  | confirm                                                        | attend                                              | reverse                                                |
      | Crossing S.PL1                       | with individual levers | 10   | one   | barriers      | barriers       | agent  | halfway    | the shunting route  |                                                       |                                                                | the station master has an agent attend the crossing | the station master turns the crossing lever to reverse |
      | Crossing S.PL2                       | with individual levers | 15   | two   | exit barriers | entry barriers | agent  | halfway    | the shunting route  |                                                       |                                                                | the station master has an agent attend the crossing | the station master turns the crossing lever to reverse |
      | Crossing S.PL1 with a quietened bell | with individual levers | 10   | one   | barriers      | barriers       | agent  | halfway    | the shunting route  |                                                       |                                                                | the station master has an agent attend the crossing | the station master turns the crossing lever to reverse |
      | Crossing S.PL2 with television       | with individual levers | 15   | two   | exit barriers | entry barriers | agent  | halfway    | the shunting route  | the station master checks the crossing on the monitor |                                                                | the station master has an agent attend the crossing | the station master turns the crossing lever to reverse |
      | Crossing S.PL1 with a keeper         | with individual levers | 10   | one   | barriers      | barriers       | keeper | halfway    | the shunting route  | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site |                                                     | the station master turns the crossing lever to reverse |
      | Crossing S.PL3                       | on a route frame       | 10   | one   | barriers      | barriers       | agent  | to reverse | the shunting signal |                                                       |                                                                | the station master has an agent attend the crossing |                                                        |
      | Crossing S.PL4                       | on a route frame       | 15   | two   | exit barriers | entry barriers | agent  | to reverse | the shunting signal |                                                       |                                                                | the station master has an agent attend the crossing |                                                        |
      | Crossing S.PL3 with a quietened bell | on a route frame       | 10   | one   | barriers      | barriers       | agent  | to reverse | the shunting signal |                                                       |                                                                | the station master has an agent attend the crossing |                                                        |
      | Crossing S.PL4 with television       | on a route frame       | 15   | two   | exit barriers | entry barriers | agent  | to reverse | the shunting signal | the station master checks the crossing on the monitor | the station master pulls the validating button                 | the station master has an agent attend the crossing |                                                        |
      | Crossing S.PL3 with a keeper         | on a route frame       | 10   | one   | barriers      | barriers       | keeper | to reverse | the shunting signal | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site |                                                     |                                                        |

  @phase
  Rule: Hold movements
    Title (it): Trattenere i movimenti

    Scenario Outline: The road was open
      Title (it): Il P.L. era aperto
      Given <before> the <pair> <after>
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      And the frame is at rest

      Examples:
        | before                 | after                               |
        | a vehicle has trailed  |                                     |
        |                        | have dropped under their own weight |
        | the proving circuit of | has failed                          |

    Scenario: A train was signalled
      Title (it): Era disposto un treno
      Given the station master turns the crossing lever <position>
      And <time> seconds pass
      And <look>
      And <confirm>
      And <reverse>
      And the station master calls signal A for the train
      And a vehicle has trailed the <pair>
      Then the panel does not show the crossing as ordered
      And the frame is set for the train
      And no train is running up to the crossing
      When the station master puts back signal A

    Scenario: A route alone held it closed
      Title (it): Era chiuso dal solo itinerario
      Given this applies where <frame> is on a route frame
      And the station master calls signal A for the train
      And <time> seconds pass
      And the proving circuit of the <pair> has failed
      Then the panel does not show the crossing as ordered
      And the frame is set for the train
      And no train is running up to the crossing
      When the station master puts back signal A

    Scenario: A shunt was set
      Title (it): Era disposta una manovra
      Given the station master turns the crossing lever <position>
      And <time> seconds pass
      And <look>
      And <confirm>
      And <reverse>
      And the station master calls <shunt signal> for the shunt
      And the proving circuit of the <pair> has failed
      Then the panel does not show the crossing as ordered
      And the frame is set for the shunt
      And no train is running up to the crossing
      When the station master puts back <shunt signal>

    Scenario: A train is still running up
      Title (it): Un treno è ancora in corsa
      Given the station master turns the crossing lever <position>
      And <time> seconds pass
      And <look>
      And <confirm>
      And <reverse>
      And the station master calls signal A for the train
      And a train runs up to signal A at speed
      And the proving circuit of the <pair> has failed
      Then the panel does not show the crossing as ordered
      And the frame is set for the train
      And a train is running up to the crossing
      When the approaching train stops at signal A
      And the station master puts back signal A

    Scenario: A shunt is still running up
      Title (it): Una manovra è ancora in corsa
      Given this applies where <frame> is on a route frame
      And the station master turns the crossing lever <position>
      And <time> seconds pass
      And <look>
      And <confirm>
      And <reverse>
      And the station master calls <shunt signal> for the shunt
      And a train runs up to <shunt signal> at speed
      And the proving circuit of the <pair> has failed
      Then the panel does not show the crossing as ordered
      And the frame is set for the shunt
      And a train is running up to the crossing
      When the approaching train stops at <shunt signal>
      And the station master puts back <shunt signal>

    @mistake
    Scenario: Do not reopen the road until the train has stopped
      Title (it): Non riaprire il P.L. finché il treno non è fermo
      Given the station master turns the crossing lever <position>
      And <time> seconds pass
      And <look>
      And <confirm>
      And <reverse>
      And the station master calls signal A for the train
      And a train runs up to signal A at speed
      And the proving circuit of the <pair> has failed
      Then the panel does not show the crossing as ordered
      And the frame is set for the train
      And a train is running up to the crossing
      When the station master puts back signal A
      And the station master turns the crossing lever to normal
      Then this breaks the duty to keep the crossing closed until the approaching train has stopped
      When the train passes signal A
      Then the danger is that a movement finds the crossing open to the road

    @mistake
    Scenario: Do not reopen the road until the train has stopped
      Title (it): Non riaprire il P.L. finché il treno non è fermo
      Given this applies where <frame> is on a route frame
      And the station master calls signal A for the train
      And <time> seconds pass
      And <look>
      And <confirm>
      And a train runs up to signal A at speed
      And the proving circuit of the <pair> has failed
      Then the panel does not show the crossing as ordered
      And the frame is set for the train
      And a train is running up to the crossing
      When the station master puts back signal A
      Then this breaks the duty to keep the crossing closed until the approaching train has stopped
      When the station master calls <shunt signal> for the shunt
      Then this breaks the duty to keep the crossing closed until the approaching train has stopped

    Scenario: Only the lever was out of normal
      Title (it): Era comandata la sola chiusura
      Given the station master turns the crossing lever <position>
      And <time> seconds pass
      And a vehicle has trailed the <first pair>
      Then the panel does not show the crossing as ordered
      And the frame orders closure alone

    Scenario: The exit combiner has stuck
      Title (it): Il combinatore di uscita è rimasto in chiusura
      Given this applies where <pairs> is two
      And the station master turns the crossing lever <position>
      And <time> seconds pass
      And the exit combiner has stuck at closed
      And the station master turns the crossing lever to normal
      Then the panel does not show the crossing as ordered
      And the frame is at rest

    @mistake
    Scenario: Do not clear the signal again with the keys
      Title (it): Non riaprire il segnale con i tasti
      Given this applies where <frame> is with individual levers
      And the station master turns the crossing lever <position>
      And <time> seconds pass
      And <look>
      And <confirm>
      And <reverse>
      And the station master calls signal A for the train
      And a vehicle has trailed the <pair>
      Then the panel does not show the crossing as ordered
      And the frame is set for the train
      And no train is running up to the crossing
      When the station master breaks the seal of TcS
      And the station master works TcS
      Then this breaks the duty to have the crossing guarded before using TcS
      And this breaks the duty to use TcS only together with Tc
      And the danger is that signal A is clear towards unsafe track

  @phase
  Rule: Have the crossing attended
    Title (it): Far presenziare il P.L.

    Background:
      Given a vehicle has trailed the <pair>

    Scenario: An agent is sent
      Title (it): Si invia un agente
      Given this applies where <person> is agent
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      When the station master has an agent attend the crossing

    Scenario: Someone is there already
      Title (it): Il P.L. è già presenziato
      Given <attend>
      When the station master reports the fault to maintenance
      Then the crossing is attended

    Scenario: The keeper is called out
      Title (it): Si chiama il guardabarriere
      Given this applies where <person> is keeper
      And the keeper goes off duty
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      And the frame is at rest
      When the keeper comes on duty

    Scenario: The keeper is called out during a closure
      Title (it): Si chiama il guardabarriere durante una chiusura
      Given this applies where <person> is keeper
      And the keeper goes off duty
      And the station master turns the crossing lever <position>
      When the station master reports the fault to maintenance
      Then the crossing is unattended
      And the frame orders closure alone
      When the station master turns the crossing lever to normal
      And the keeper comes on duty

    @mistake
    Scenario: Do not rely on the report of an earlier fault
      Title (it): Non fidarsi dell'avviso dato per un guasto precedente
      Given the station master reports the fault to maintenance
      And the <pair> are repaired
      And the proving circuit of the <pair> has failed
      Then stopping here breaks the duty to report the fault to maintenance

  @phase
  Rule: Have it repaired
    Title (it): Far riparare
    Note (en): Pass on to maintenance what is found. Until the repair, a movement passes only as for closure not proved.
    Note (it): Riferire alla manutenzione l'esito dell'ispezione. Fino alla riparazione i movimenti passano solo come per mancanza del controllo di chiusura.

    Scenario: The road is open again
      Title (it): Il P.L. è riaperto
      Given the proving circuit of the <pair> has failed
      When the <person> inspects the crossing
      And maintenance hands back the barriers in order
      And 10 seconds pass
      Then the panel shows the crossing open

    Scenario: The road is reopened with the lever
      Title (it): Il P.L. è riaperto con la leva
      Given the station master turns the crossing lever <position>
      And <time> seconds pass
      And the proving circuit of the <pair> has failed
      When the <person> inspects the crossing
      And maintenance hands back the barriers in order
      And 10 seconds pass
      Then the panel shows the crossing closed
      When the station master turns the crossing lever to normal
      And 10 seconds pass
      Then the panel shows the crossing open

  @phase
  Rule: Recall the agent
    Title (it): Richiamare l'agente

    Scenario: The crossing is in order
      Title (it): Il P.L. è efficiente
      Given this applies where <person> is agent
      And the proving circuit of the <pair> has failed
      When the station master recalls the agent from the crossing
