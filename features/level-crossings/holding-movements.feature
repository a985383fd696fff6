@called @reconstruction @reading:pl-close-train @reading:pl-shunts
Feature: Hold movements over the crossing
  Title (it): Trattenere i movimenti sul P.L.
  Note (en): The road stays closed until whatever is under way has stopped or passed.
  Note (it): Il P.L. resta chiuso finché ogni movimento in corso non è fermo o transitato.

  Background:
    Given each of these plants:
      | plant                                | frame                  | time | position   | shunt signal        | look                                                  | confirm                                                        | reverse                                                | release                                               | authorise                                                 | enters                     |
      | Crossing S.PL1                       | with individual levers | 10   | halfway    | the shunting route  |                                                       |                                                                | the station master turns the crossing lever to reverse |                                                       | the station master authorises the shunt over the crossing | moves onto the crossing    |
      | Crossing S.PL2                       | with individual levers | 15   | halfway    | the shunting route  |                                                       |                                                                | the station master turns the crossing lever to reverse |                                                       | the station master authorises the shunt over the crossing | moves onto the crossing    |
      | Crossing S.PL1 with a quietened bell | with individual levers | 10   | halfway    | the shunting route  |                                                       |                                                                | the station master turns the crossing lever to reverse |                                                       | the station master authorises the shunt over the crossing | moves onto the crossing    |
      | Crossing S.PL2 with television       | with individual levers | 15   | halfway    | the shunting route  | the station master checks the crossing on the monitor |                                                                | the station master turns the crossing lever to reverse |                                                       | the station master authorises the shunt over the crossing | moves onto the crossing    |
      | Crossing S.PL1 with a keeper         | with individual levers | 10   | halfway    | the shunting route  | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site | the station master turns the crossing lever to reverse |                                                       | the station master authorises the shunt over the crossing | moves onto the crossing    |
      | Crossing S.PL3                       | on a route frame       | 10   | to reverse | the shunting signal |                                                       |                                                                |                                                        | the station master turns the crossing lever to normal |                                                           | passes the shunting signal |
      | Crossing S.PL4                       | on a route frame       | 15   | to reverse | the shunting signal |                                                       |                                                                |                                                        | the station master turns the crossing lever to normal |                                                           | passes the shunting signal |
      | Crossing S.PL3 with a quietened bell | on a route frame       | 10   | to reverse | the shunting signal |                                                       |                                                                |                                                        | the station master turns the crossing lever to normal |                                                           | passes the shunting signal |
      | Crossing S.PL4 with television       | on a route frame       | 15   | to reverse | the shunting signal | the station master checks the crossing on the monitor | the station master pulls the validating button                 |                                                        | the station master turns the crossing lever to normal |                                                           | passes the shunting signal |
      | Crossing S.PL3 with a keeper         | on a route frame       | 10   | to reverse | the shunting signal | the keeper inspects the crossing                      | the keeper confirms the crossing clear with the button on site |                                                        | the station master turns the crossing lever to normal |                                                           | passes the shunting signal |
    And the station master turns the crossing lever <position>
    And <time> seconds pass
    And <look>
    And <confirm>
    And <reverse>

  @phase
  Rule: Put back what is set
    Title (it): Annullare i comandi

    Scenario Outline: A movement is set
      Title (it): È disposto un movimento
      Given this applies where <frame> is with individual levers
      And the station master calls <signal> for the <movement>
      Then the frame is set for the <movement>
      When the station master puts back <signal>

      Examples:
        | movement | signal             |
        | train    | signal A           |
        | shunt    | the shunting route |

    Scenario Outline: A route is set
      Title (it): È comandato un itinerario
      Given this applies where <frame> is on a route frame
      And the station master calls <signal> for the <movement>
      And <release>
      Then the frame is set for the <movement>
      When the station master turns the crossing lever to reverse
      And the station master puts back <signal>

      Examples:
        | movement | signal              |
        | train    | signal A            |
        | shunt    | the shunting signal |

    Scenario: Only closure is ordered
      Title (it): È comandata la sola chiusura
      Then the frame orders closure alone

    Scenario: Nothing is set
      Title (it): Nulla è comandato
      Given the station master turns the crossing lever to normal
      Then the frame is at rest
      When the procedure is complete

    @mistake
    Scenario: Do not put back a signal with the crossing lever normal
      Title (it): Non annullare un segnale con la leva del P.L. normale
      Given this applies where <frame> is on a route frame
      And the station master calls signal A for the train
      And <release>
      And a train runs up to signal A at speed
      Then the frame is set for the train
      When the station master puts back signal A
      Then this breaks the duty to keep the crossing closed until the approaching train has stopped
      When the station master calls the shunting signal for the shunt
      Then this breaks the duty to keep the crossing closed until the approaching train has stopped

  @phase
  Rule: Wait for what is under way
    Title (it): Attendere i movimenti in corso

    Scenario: Movements are held
      Title (it): I movimenti sono trattenuti
      Given this applies where <frame> is with individual levers
      Then nothing is moving towards the crossing

    Scenario: Movements are held
      Title (it): I movimenti sono trattenuti
      Given this applies where <frame> is on a route frame
      Then nothing is moving towards the crossing
      And it falls to the caller to put back the crossing lever

    Scenario: A train is running up
      Title (it): Un treno è in arrivo
      Given the station master calls signal A for the train
      And <release>
      And a train runs up to signal A at speed
      Then a train is running up to the crossing
      When the approaching train stops at signal A
      And staff go back to "Wait for what is under way"

    Scenario: A train is passing
      Title (it): Un treno è in transito
      Given the station master calls signal A for the train
      And <release>
      And the train passes signal A
      Then a train is passing over the crossing
      When the train clears the crossing
      And staff go back to "Wait for what is under way"

    Scenario: A shunt has been authorised
      Title (it): Una manovra è già autorizzata
      Note (en): Stop the shunt if you still can, and then go on as for "something else".
      Note (it): Se è ancora possibile fermare la manovra, fermarla e proseguire come per «altro».
      Given this applies where <frame> is with individual levers
      And the station master calls the shunting route for the shunt
      And the station master authorises the shunt over the crossing
      Then a shunt is running up to the crossing
      When the shunt moves onto the crossing
      And staff go back to "Wait for what is under way"

    Scenario: A shunt is running up
      Title (it): Una manovra è in arrivo
      Given this applies where <frame> is on a route frame
      And the station master calls the shunting signal for the shunt
      And <release>
      And a train runs up to the shunting signal at speed
      Then a shunt is running up to the crossing
      When the approaching train stops at the shunting signal
      And staff go back to "Wait for what is under way"

    Scenario: A shunt is passing
      Title (it): Una manovra è in transito
      Given the station master calls <shunt signal> for the shunt
      And <release>
      And <authorise>
      And the shunt <enters>
      Then a shunt is passing over the crossing
      When the shunt clears the crossing
      And staff go back to "Wait for what is under way"

    @mistake
    Scenario: Do not reopen the road until the train has stopped
      Title (it): Non riaprire il P.L. finché il treno non è fermo
      Given the station master calls signal A for the train
      And <release>
      And a train runs up to signal A at speed
      When the station master turns the crossing lever to normal
      Then this breaks the duty to keep the crossing closed until the approaching train has stopped
      When the train passes signal A
      Then the danger is that a movement finds the crossing open to the road
