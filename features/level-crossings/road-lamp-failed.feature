@reconstruction @reading:pl-lamp-condition @reading:pl-keys @reading:pl-tiii
Feature: Pass a train when a road lamp has failed
  Title (it): Far passare un treno con una luce stradale guasta
  Note (en): The barriers are proved closed but a road lamp is out. A key is needed only where the bell is quietened and nobody watches the crossing.
  Note (it): Le barriere hanno il controllo di chiusura ma una luce stradale è spenta. Il tasto occorre solo dove la suoneria è attenuata e nessuno sorveglia il P.L.

  Scenario Outline: With a full bell the lever is free
    Title (it): Con la suoneria normale la leva è libera
    Given Crossing <scheme>
    And road lamp 1 has failed
    And the station master turns the crossing lever halfway
    And <time> seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    When the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open

    Examples:
      | scheme | time |
      | S.PL1  | 10   |
      | S.PL2  | 15   |

  Scenario Outline: With a full bell the route completes
    Title (it): Con la suoneria normale l'itinerario si completa
    Given Crossing <scheme>
    And road lamp 1 has failed
    And the station master calls signal A for the train
    And <time> seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open

    Examples:
      | scheme | time |
      | S.PL3  | 10   |
      | S.PL4  | 15   |

  Scenario: With a quietened bell the lever needs Tc
    Title (it): Con la suoneria attenuata alla leva occorre Tc
    Given Crossing S.PL1 with a quietened bell
    And road lamp 1 has failed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    When the station master turns the crossing lever to reverse
    Then the apparatus refuses unless road lamp 1 is proved alight
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it
    When the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    And the station master puts back Tc
    And the station master reseals Tc
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    And the seal of Tc is intact

  Scenario: With a quietened bell the route needs TIII
    Title (it): Con la suoneria attenuata all'itinerario occorre TIII
    Given Crossing S.PL3 with a quietened bell
    And road lamp 1 has failed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    And combiner A shows no closure
    And signal A shows red
    When the station master breaks the seal of TIII
    And the station master works TIII
    Then combiner A shows the closure complete
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master puts back TIII
    And the station master reseals TIII
    Then the seal of TIII is intact

  @mistake
  Scenario: Adding TcS for a lamp
    Title (it): Aggiungere TcS per una luce
    Given Crossing S.PL1 with a quietened bell
    And road lamp 1 has failed
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    When the station master turns the crossing lever to reverse
    Then the apparatus refuses
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    And the station master breaks the seal of TcS
    Then this breaks the duty to unseal TcS only in need
    When the station master works TcS
    Then this breaks the duty to keep TcS for unproved barriers

  @mistake
  Scenario: Using Tc in place of TIII
    Title (it): Usare Tc al posto di TIII
    Given Crossing S.PL3 with a quietened bell
    And road lamp 1 has failed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    And combiner A shows no closure
    And signal A shows red
    When the station master breaks the seal of Tc
    Then this breaks the duty to unseal Tc only in need
    When the station master works Tc
    Then this breaks the duty to keep Tc for unproved barriers
    And signal A shows red

  @mistake
  Scenario: Using TIII once the lamp is replaced
    Title (it): Usare TIII a luce già sostituita
    Given Crossing S.PL3 with a quietened bell
    And road lamp 1 has failed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    And combiner A shows no closure
    And signal A shows red
    When the station master breaks the seal of TIII
    And road lamp 1 is replaced
    And the station master works TIII
    Then this breaks the duty to cut out lamp proving only for a lamp that stops the closure

  @mistake
  Scenario: Leaving TIII unsealed
    Title (it): Lasciare TIII spiombato
    Given Crossing S.PL3 with a quietened bell
    And road lamp 1 has failed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    And combiner A shows no closure
    And signal A shows red
    When the station master breaks the seal of TIII
    And the station master works TIII
    And the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    And stopping here breaks the duty to reseal TIII

  @mistake
  Scenario: Leaving TIII on for the next train
    Title (it): Lasciare TIII azionato per il treno successivo
    Given Crossing S.PL3 with a quietened bell
    And road lamp 1 has failed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    And combiner A shows no closure
    And signal A shows red
    When the station master breaks the seal of TIII
    And the station master works TIII
    And the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master calls signal A for the train
    Then this breaks the duty to put back TIII before the next closure

  @mistake
  Scenario: Closing by the lever with TIII still on
    Title (it): Chiudere con la leva mentre TIII è ancora azionato
    Given Crossing S.PL3 with a quietened bell
    And road lamp 1 has failed
    And the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 out
    And combiner A shows no closure
    And signal A shows red
    When the station master breaks the seal of TIII
    And the station master works TIII
    And the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master turns the crossing lever to reverse
    Then this breaks the duty to put back TIII before the next closure
