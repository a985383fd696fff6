@reconstruction @reading:pl-attendance @reading:pl-agreement @reading:pl-times @reading:pl-reporting
Feature: Deal with a barrier that has been trailed or has dropped
  Title (it): Intervenire per una barriera tallonata o caduta
  Note (en): The crossing's indication changes with no command, or the barriers do not reopen.
  Note (it): L'indicazione del P.L. cambia senza alcun comando, oppure le barriere non si riaprono.

  Background:
    Given each of these plants:
      | plant                                | frame                  | time | pairs | pair          | first pair     | person | position   | look                                                  | confirm                                                        | attend                                              |
      | Crossing S.PL1                       | with individual levers | 10   | one   | barriers      | barriers       | agent  | halfway    |                                                       |                                                                | the station master has an agent attend the crossing |
      | Crossing S.PL2                       | with individual levers | 15   | two   | exit barriers | entry barriers | agent  | halfway    |                                                       |                                                                | the station master has an agent attend the crossing |
      | Crossing S.PL1 with a quietened bell | with individual levers | 10   | one   | barriers      | barriers       | agent  | halfway    |                                                       |                                                                | the station master has an agent attend the crossing |
      | Crossing S.PL2 with television       | with individual levers | 15   | two   | exit barriers | entry barriers | agent  | halfway    | the station master checks the crossing on the monitor |                                                                | the station master has an agent attend the crossing |
      | Crossing S.PL1 with a keeper         | with individual levers | 10   | one   | barriers      | barriers       | keeper | halfway    | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site |                                                     |
      | Crossing S.PL3                       | on a route frame       | 10   | one   | barriers      | barriers       | agent  | to reverse |                                                       |                                                                | the station master has an agent attend the crossing |
      | Crossing S.PL4                       | on a route frame       | 15   | two   | exit barriers | entry barriers | agent  | to reverse |                                                       |                                                                | the station master has an agent attend the crossing |
      | Crossing S.PL3 with a quietened bell | on a route frame       | 10   | one   | barriers      | barriers       | agent  | to reverse |                                                       |                                                                | the station master has an agent attend the crossing |
      | Crossing S.PL4 with television       | on a route frame       | 15   | two   | exit barriers | entry barriers | agent  | to reverse | the station master checks the crossing on the monitor | the station master pulls the validating button                 | the station master has an agent attend the crossing |
      | Crossing S.PL3 with a keeper         | on a route frame       | 10   | one   | barriers      | barriers       | keeper | to reverse | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site |                                                     |

  @phase
  Rule: Hold movements
    Title (it): Trattenere i movimenti

    Scenario Outline: The road was open
      Title (it): Il P.L. era aperto
      Given <before> the <pair> <after>
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff carry out "Hold movements over the crossing"

      Examples:
        | before                 | after                               |
        | a vehicle has trailed  |                                     |
        |                        | have dropped under their own weight |
        | the proving circuit of | has failed                          |

    Scenario: The road was closed
      Title (it): Il P.L. era chiuso
      Given the station master turns the crossing lever <position>
      And <time> seconds pass
      And a vehicle has trailed the <first pair>
      Then the panel does not show the crossing as ordered
      When staff carry out "Hold movements over the crossing"

    Scenario: The exit combiner has stuck
      Title (it): Il combinatore di uscita è rimasto in chiusura
      Given this applies where <pairs> is two
      And the station master turns the crossing lever <position>
      And <time> seconds pass
      And the exit combiner has stuck at closed
      And the station master turns the crossing lever to normal
      Then the panel does not show the crossing as ordered
      When staff carry out "Hold movements over the crossing"

    @mistake
    Scenario: Do not clear the signal again with the keys
      Title (it): Non riaprire il segnale con i tasti
      Given this applies where <frame> is with individual levers
      And the station master turns the crossing lever <position>
      And <time> seconds pass
      And <look>
      And <confirm>
      And the station master turns the crossing lever to reverse
      And the station master calls signal A for the train
      And a vehicle has trailed the <pair>
      Then the panel does not show the crossing as ordered
      When the station master breaks the seal of TcS
      And the station master works TcS
      Then this breaks the duty to have the crossing guarded before using TcS
      And this breaks the duty to use TcS only together with Tc
      And the danger is that signal A is clear towards unsafe track

  @phase
  Rule: Give the barriers time
    Title (it): Attendere la corsa delle barriere

    Background:
      Given the proving circuit of the <pair> has failed

    Scenario: The fault remains
      Title (it): Il guasto permane
      When <time> seconds pass
      Then the panel does not show the crossing as ordered

    Scenario: The indication has come back
      Title (it): L'indicazione è tornata regolare
      Given staff have reached "Give the barriers time"
      And the proving circuit of the <pair> is repaired
      When <time> seconds pass
      Then the panel shows the crossing as ordered
      When the station master reports the fault to maintenance
      And staff go on to "Release the crossing"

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
    Note (en): Pass on to maintenance what is found. To pass a movement before the repair, order closure and go on as for closure not proved.
    Note (it): Riferire alla manutenzione l'esito dell'ispezione. Per far passare un movimento prima della riparazione, comandare la chiusura e procedere come per mancanza del controllo di chiusura.

    Scenario: Maintenance hands back the barriers
      Title (it): La manutenzione riconsegna le barriere
      Given the proving circuit of the <pair> has failed
      When the <person> inspects the crossing
      And maintenance hands back the barriers in order

  @phase
  Rule: Release the crossing
    Title (it): Liberare il P.L.

    Scenario: No closure is ordered
      Title (it): La chiusura non è comandata
      Given the proving circuit of the <pair> has failed
      Then the frame is at rest

    Scenario: The lever holds it closed
      Title (it): La leva lo tiene chiuso
      Given the station master turns the crossing lever <position>
      And the proving circuit of the <pair> has failed
      Then the frame orders closure alone
      When the station master turns the crossing lever to normal

  @phase
  Rule: See the road open
    Title (it): Verificare la riapertura

    Background:
      Given the proving circuit of the <pair> has failed

    Scenario: The road is open again
      Title (it): Il P.L. è riaperto
      When 10 seconds pass
      Then the panel shows the crossing as ordered

    Scenario: The barriers fail again
      Title (it): Le barriere si guastano di nuovo
      Given staff have reached "See the road open"
      And the <pair> have dropped under their own weight
      When 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff go back to "Have the crossing attended"

  @phase
  Rule: Recall the agent
    Title (it): Richiamare l'agente

    Background:
      Given this applies where <person> is agent
      And the proving circuit of the <pair> has failed

    Scenario: The crossing is in order
      Title (it): Il P.L. è efficiente
      Then the crossing is attended
      When the station master recalls the agent from the crossing

    Scenario: The fault has cleared, and is reported
      Title (it): Il guasto è cessato ed è segnalato
      Given staff have reached "Give the barriers time"
      And the proving circuit of the <pair> is repaired
      Then the crossing is unattended
