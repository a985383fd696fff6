@called @reconstruction @reading:pl-route-relays
Feature: Pass the movement and reopen the road, on a route frame
  Title (it): Far passare il movimento e riaprire il P.L., in un apparato a itinerari
  Note (en): Once the barriers are down and every check is made.
  Note (it): A barriere chiuse e accertamenti eseguiti.

  Background:
    Given each of these plants:
      | plant                                | time | pair          | look                                                  | confirm                                                        |
      | Crossing S.PL3                       | 10   | barriers      |                                                       |                                                                |
      | Crossing S.PL4                       | 15   | exit barriers |                                                       |                                                                |
      | Crossing S.PL3 with a quietened bell | 10   | barriers      |                                                       |                                                                |
      | Crossing S.PL4 with television       | 15   | exit barriers | the station master checks the crossing on the monitor | the station master pulls the validating button                 |
      | Crossing S.PL3 with a keeper         | 10   | barriers      | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site |
    And staff choose the movement (it: il movimento):
      | movement | it      | signal              |
      | train    | treno   | signal A            |
      | shunt    | manovra | the shunting signal |
    And the station master calls <signal> for the <movement>
    And <time> seconds pass
    And <look>
    And <confirm>

  @phase
  Rule: Check the signal
    Title (it): Controllare il segnale

    Scenario: It has cleared
      Title (it): È a via libera
      Then the frame is set for the <movement>
      And the crossing has proof of closure
      And <signal> shows a proceed aspect

    Scenario: A barrier has been trailed
      Title (it): Una barriera è stata tallonata
      Given a vehicle has trailed the <pair>
      Then the frame is set for the <movement>
      And the crossing has no proof of closure
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

  @phase
  Rule: Watch it pass
    Title (it): Attendere il transito

    Scenario: The road is open again
      Title (it): Il P.L. è riaperto
      Given this applies where <movement> is train
      When the train passes signal A
      And the train clears the crossing
      And 10 seconds pass
      Then the panel shows the crossing as ordered

    Scenario Outline: The barriers do not reopen
      Title (it): Le barriere non si riaprono
      Given this applies where <movement> is train
      And staff have reached "Watch it pass"
      And the <pair> <fault>
      When the train passes signal A
      And the train clears the crossing
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

      Examples:
        | fault                               |
        | have jammed                         |
        | have dropped under their own weight |

    Scenario: The road is open again
      Title (it): Il P.L. è riaperto
      Given this applies where <movement> is shunt
      When the shunt passes the shunting signal
      And the shunt clears the crossing
      And 10 seconds pass
      Then the panel shows the crossing as ordered

    Scenario Outline: The barriers do not reopen
      Title (it): Le barriere non si riaprono
      Given this applies where <movement> is shunt
      And staff have reached "Watch it pass"
      And the <pair> <fault>
      When the shunt passes the shunting signal
      And the shunt clears the crossing
      And 10 seconds pass
      Then the panel does not show the crossing as ordered
      When staff hand over to "Deal with a barrier that has been trailed or has dropped"

      Examples:
        | fault                               |
        | have jammed                         |
        | have dropped under their own weight |
