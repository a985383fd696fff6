@called @reconstruction @reading:pl-attendance @reading:pl-site-device @reading:pl-reporting
Feature: Have the road guarded and the crossing confirmed clear
  Title (it): Far sorvegliare il P.L. e confermarne la libertà
  Note (en): Before a key stands in for proof of closure.
  Note (it): Prima che un tasto sostituisca il controllo di chiusura.

  Background:
    Given each of these plants:
      | plant                                | time | first pair     | person | means    | position   | attend                                              |
      | Crossing S.PL1                       | 10   | barriers       | agent  | dispatch | halfway    | the station master has an agent attend the crossing |
      | Crossing S.PL2                       | 15   | entry barriers | agent  | dispatch | halfway    | the station master has an agent attend the crossing |
      | Crossing S.PL1 with a quietened bell | 10   | barriers       | agent  | dispatch | halfway    | the station master has an agent attend the crossing |
      | Crossing S.PL2 with television       | 15   | entry barriers | agent  | dispatch | halfway    | the station master has an agent attend the crossing |
      | Crossing S.PL1 with a keeper         | 10   | barriers       | keeper | button   | halfway    |                                                     |
      | Crossing S.PL3                       | 10   | barriers       | agent  | dispatch | to reverse | the station master has an agent attend the crossing |
      | Crossing S.PL4                       | 15   | entry barriers | agent  | dispatch | to reverse | the station master has an agent attend the crossing |
      | Crossing S.PL3 with a quietened bell | 10   | barriers       | agent  | dispatch | to reverse | the station master has an agent attend the crossing |
      | Crossing S.PL4 with television       | 15   | entry barriers | agent  | button   | to reverse | the station master has an agent attend the crossing |
      | Crossing S.PL3 with a keeper         | 10   | barriers       | keeper | button   | to reverse |                                                     |
    And the <first pair> have jammed
    And the station master turns the crossing lever <position>
    And <time> seconds pass

  @phase
  Rule: Have the crossing attended
    Title (it): Far presenziare il P.L.

    Scenario: An agent is sent
      Title (it): Si invia un agente
      Given this applies where <person> is agent
      Then the crossing is unattended
      When the station master has an agent attend the crossing

    Scenario: Someone is there already
      Title (it): Il P.L. è già presenziato
      Given <attend>
      Then the crossing is attended

    Scenario: The keeper is called out
      Title (it): Si chiama il guardabarriere
      Given this applies where <person> is keeper
      And the station master turns the crossing lever to normal
      And the keeper goes off duty
      And the station master turns the crossing lever <position>
      Then the crossing is unattended
      When the station master turns the crossing lever to normal
      And the keeper comes on duty
      And the station master turns the crossing lever <position>

  @phase
  Rule: Ask for the check
    Title (it): Chiedere l'accertamento

    Scenario: The D.M. asks by dispatch
      Title (it): Il D.M. lo chiede con dispaccio
      Given this applies where <means> is dispatch
      When the station master asks the agent by dispatch to check the crossing
        | time     | 10:30 |
        | movement | 2741  |

    @mistake
    Scenario: Do not confirm without the D.M.'s dispatch
      Title (it): Non confermare senza il dispaccio del D.M.
      Given this applies where <means> is dispatch
      When the agent stops road traffic under the 1963 Instruction (text not held)
      And the agent inspects the crossing
      And the agent confirms the crossing clear by dispatch
        | time     | 10:34 |
        | movement | 2741  |
      Then this breaks the duty to confirm only in answer to a dispatch

  @phase
  Rule: Bar the road and inspect
    Title (it): Sbarrare la strada e ispezionare

    Scenario: The crossing is clear
      Title (it): Il P.L. è libero
      When the <person> stops road traffic under the 1963 Instruction (text not held)
      And the <person> inspects the crossing
      Then the crossing is found clear

    Scenario: The crossing is obstructed
      Title (it): Il P.L. è ingombro
      Given a road vehicle has stopped on the crossing
      When the <person> stops road traffic under the 1963 Instruction (text not held)
      And the <person> inspects the crossing
      Then the crossing is found obstructed
      When the station master turns the crossing lever to normal
      And the road vehicle leaves the crossing
      And the station master turns the crossing lever <position>
      And staff go back to "Have the crossing attended"

    @mistake
    Scenario: Do not confirm without inspecting
      Title (it): Non confermare senza aver ispezionato
      Given this applies where <means> is dispatch
      When the agent stops road traffic under the 1963 Instruction (text not held)
      And the agent confirms the crossing clear by dispatch
        | time     | 10:34 |
        | movement | 2741  |
      Then this breaks the duty to find the crossing clear before confirming it

    @mistake
    Scenario: Do not confirm without inspecting
      Title (it): Non confermare senza aver ispezionato
      Given this applies where <means> is button
      When the <person> stops road traffic under the 1963 Instruction (text not held)
      And the <person> confirms the crossing clear with the button on site
      Then this breaks the duty to find the crossing clear before confirming it

  @phase
  Rule: Confirm
    Title (it): Confermare

    Scenario: Confirmed by dispatch
      Title (it): Libertà confermata con dispaccio
      Given this applies where <means> is dispatch
      When the agent confirms the crossing clear by dispatch
        | time     | 10:34 |
        | movement | 2741  |
      Then the box has confirmation for the crossing
      And the journal holds "crossing clear for 2741"

    Scenario: Confirmed with the button
      Title (it): Libertà confermata con il pulsante
      Given this applies where <means> is button
      When the <person> confirms the crossing clear with the button on site
      Then the box has confirmation for the crossing

    @mistake
    Scenario: Do not rely on checks made before leaving the crossing
      Title (it): Non fidarsi di accertamenti fatti prima di lasciare il P.L.
      Given this applies where <means> is dispatch
      When the <first pair> are freed
      And <time> seconds pass
      And the station master recalls the agent from the crossing
      Then this breaks the duty to keep the agent there until the crossing is released
      When the station master has an agent attend the crossing
      And the agent confirms the crossing clear by dispatch
        | time     | 10:34 |
        | movement | 2741  |
      Then this breaks the duty to find the crossing clear before confirming it
