@reconstruction @reading:pl-layout @reading:pl-route-relays @reading:pl-times
Feature: Close a crossing by setting a route
  Title (it): Chiudere un P.L. con il comando d'itinerario
  Note (en): For every train or shunt over the crossing.
  Note (it): Per ogni treno o manovra sul P.L.

  Background:
    Given each of these plants:
      | plant                                | time | pair          |
      | Crossing S.PL3                       | 10   | barriers      |
      | Crossing S.PL4                       | 15   | exit barriers |
      | Crossing S.PL3 with a quietened bell | 10   | barriers      |
    And staff choose the movement (it: il movimento):
      | movement | it      | signal              |
      | train    | treno   | signal A            |
      | shunt    | manovra | the shunting signal |

  @phase
  Rule: Close the road
    Title (it): Chiudere il P.L.

    Scenario: The barriers close
      Title (it): Le barriere si chiudono
      Then the frame is at rest
      And every emergency key is sealed
      And the panel shows the crossing open
      When the station master calls <signal> for the <movement>
      And <time> seconds pass
      Then the crossing has proof of closure

    Scenario: Closure is not proved
      Title (it): Manca il controllo di chiusura
      Given the <pair> have jammed
      Then the frame is at rest
      And every emergency key is sealed
      And the panel shows the crossing open
      When the station master calls <signal> for the <movement>
      And <time> seconds pass
      Then the crossing has no proof of closure
      When staff hand over to "Pass a movement when closure is not proved, on a route frame"

    @mistake
    Scenario: Do not break a seal with nothing wrong
      Title (it): Non spiombare tasti senza un guasto
      When the station master breaks the seal of Tc
      Then this breaks the duty to unseal Tc only in need

  @phase
  Rule: Check the road lamps
    Title (it): Controllare le luci stradali

    Scenario: They are lit
      Title (it): Sono accese
      Then the panel shows every road lamp lit

    Scenario: One is out
      Title (it): Una è spenta
      Given road lamp 2 has failed
      Then the panel shows a road lamp out
      When staff hand over to "Pass a movement when a road lamp has failed"

  @phase
  Rule: Pass the movement
    Title (it): Far passare il movimento

    Scenario: The movement passes
      Title (it): Il movimento passa
      When staff hand over to "Pass the movement and reopen the road, on a route frame"
