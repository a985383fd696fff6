@called @reconstruction @reading:pl-lever-positions @reading:pl-shunts @reading:pl-reporting
Feature: Pass the movement and reopen the road, with individual levers
  Title (it): Far passare il movimento e riaprire il P.L., con leve individuali
  Note (en): Once the barriers are down and every check is made.
  Note (it): A barriere chiuse e accertamenti eseguiti.

  Background:
    Given each of these plants:
      | plant                                | time | pair          | bell  | look                                                  | confirm                                                        | absent                   |
      | Crossing S.PL1                       | 10   | barriers      | full  |                                                       |                                                                |                          |
      | Crossing S.PL2                       | 15   | exit barriers | full  |                                                       |                                                                |                          |
      | Crossing S.PL1 with a quietened bell | 10   | barriers      | quiet |                                                       |                                                                |                          |
      | Crossing S.PL2 with television       | 15   | exit barriers | full  | the station master checks the crossing on the monitor |                                                                |                          |
      | Crossing S.PL1 with a keeper         | 10   | barriers      | quiet | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site | the keeper goes off duty |
    And staff choose the movement (it: il movimento):
      | movement | it      | signal             |
      | train    | treno   | signal A           |
      | shunt    | manovra | the shunting route |
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    And <look>
    And <confirm>

  @phase
  Rule: Complete the stroke
    Title (it): Completare la corsa

    Scenario: The lever goes over
      Title (it): La leva si rovescia
      Then the crossing lever is set halfway
      When the station master turns the crossing lever to reverse
      Then the apparatus allows it

    Scenario: Proof of closure has gone
      Title (it): È venuto a mancare il controllo
      Given the proving circuit of the <pair> has failed
      Then the crossing lever is set halfway
      When the station master turns the crossing lever to reverse
      Then the apparatus refuses
      And the crossing has no proof of closure
      When staff hand over to "Pass a movement when closure is not proved, with individual levers"

    Scenario: A lamp has just failed: close the crossing afresh
      Title (it): Si è appena guastata una luce: ripetere la chiusura
      Given this applies where <bell> is quiet
      And the station master turns the crossing lever to normal
      And <absent>
      And the station master turns the crossing lever halfway
      And <time> seconds pass
      And road lamp 1 has failed
      Then the crossing lever is set halfway
      When the station master turns the crossing lever to reverse
      Then the apparatus refuses
      And the crossing has proof of closure
      When the station master reports the fault to maintenance
      And the station master turns the crossing lever to normal
      And the procedure is complete

  @phase
  Rule: Set the movement
    Title (it): Disporre il movimento

    Scenario: Closure is still proved
      Title (it): Il controllo permane
      When the station master calls <signal> for the <movement>
      Then the crossing has proof of closure

    Scenario: A barrier has been trailed
      Title (it): Una barriera è stata tallonata
      Given staff have reached "Set the movement"
      And a vehicle has trailed the <pair>
      When the station master calls <signal> for the <movement>
      Then the crossing has no proof of closure
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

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

    Scenario: A shunt passes
      Title (it): Passa una manovra
      Given this applies where <movement> is shunt
      When the station master authorises the shunt over the crossing
      And the shunt moves onto the crossing
      And the shunt clears the crossing
      And the station master puts back the shunting route

    @mistake
    Scenario: Do not authorise a shunt just because the lever is reversed
      Title (it): Non autorizzare la manovra solo perché la leva è rovescia
      Given this applies where <movement> is shunt
      And staff have reached "Let it pass"
      And a vehicle has trailed the <pair>
      When the station master authorises the shunt over the crossing
      Then this breaks the duty to see the crossing closed or guarded before authorising the shunt
      When the shunt moves onto the crossing
      Then the danger is that a movement finds the crossing open to the road

  @phase
  Rule: Reopen the road
    Title (it): Riaprire il P.L.

    Scenario: The road is open again
      Title (it): Il P.L. è riaperto
      When the station master turns the crossing lever to normal
      And 10 seconds pass
      Then the panel shows the crossing as ordered

    Scenario Outline: The barriers do not reopen
      Title (it): Le barriere non si riaprono
      Given staff have reached "Reopen the road"
      And the <pair> <fault>
      When the station master turns the crossing lever to normal
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

      Examples:
        | fault                               |
        | have jammed                         |
        | have dropped under their own weight |

    @mistake
    Scenario: Do not leave the road closed
      Title (it): Non lasciare chiuso il P.L.
      Then stopping here breaks the duty to put back the crossing lever
