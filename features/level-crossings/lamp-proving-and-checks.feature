@apparatus
Feature: What a quietened bell, television and a keeper add
  Title (it): Che cosa aggiungono suoneria attenuata, televisione e posto di guardia

  Scenario Outline: Either dark lamp stops the lever
    Title (it): Ciascuna luce spenta arresta la leva
    Given Crossing S.PL1 with a quietened bell
    And road lamp <lamp> has failed
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless road lamp <lamp> is proved alight
    When road lamp <lamp> is replaced
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it

    Examples:
      | lamp |
      | 1    |
      | 2    |

  Scenario Outline: Either dark lamp holds back combiner A
    Title (it): Ciascuna luce spenta trattiene il combinatore A
    Given Crossing S.PL3 with a quietened bell
    And road lamp <lamp> has failed
    When the station master calls signal A for the train
    And 10 seconds pass
    Then combiner A shows no closure
    And signal A shows red
    When road lamp <lamp> is replaced
    Then combiner A shows the closure complete
    And signal A shows green

    Examples:
      | lamp |
      | 1    |
      | 2    |

  Scenario: TIII does not excuse the barriers
    Title (it): TIII non esclude le barriere
    Given Crossing S.PL3 with a quietened bell
    And the proving circuit of the barriers has failed
    When the station master calls signal A for the train
    And 10 seconds pass
    And the station master breaks the seal of TIII
    And the station master works TIII
    Then combiner A shows no closure

  Scenario: A lamp that fails after the closure leaves the signal clear
    Title (it): Una luce che si guasta dopo la chiusura lascia aperto il segnale
    Given Crossing S.PL3 with a quietened bell
    And the station master calls signal A for the train
    And 10 seconds pass
    And road lamp 1 has failed
    Then the danger is that a signal is clear with a quiet bell and a dark road lamp
    And signal A shows green

  Scenario: With television a dark lamp only informs
    Title (it): Con la televisione la luce spenta è solo un'indicazione
    Given Crossing S.PL4 with television
    And road lamp 1 has failed
    When the station master calls signal A for the train
    And 15 seconds pass
    Then combiner A shows the closure complete

  Scenario: With the keeper on duty a dark lamp only informs
    Title (it): Con il guardabarriere in servizio la luce spenta è solo un'indicazione
    Given Crossing S.PL1 with a keeper
    And road lamp 1 has failed
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the keeper confirms the crossing clear with the button on site
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it

  Scenario: With the keeper off duty it stops the lever
    Title (it): Con il guardabarriere fuori servizio arresta la leva
    Given Crossing S.PL1 with a keeper
    And road lamp 1 has failed
    And the keeper goes off duty
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless road lamp 1 is proved alight

  Scenario: The lever waits for the keeper, even with Tc
    Title (it): La leva attende il guardabarriere, anche con Tc
    Given Crossing S.PL1 with a keeper
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    When the station master breaks the seal of Tc
    And the station master works Tc
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless the crossing has been confirmed clear
    When the keeper confirms the crossing clear with the button on site
    And the station master turns the crossing lever to reverse
    Then the apparatus allows it

  Scenario: A confirmation serves one closure
    Title (it): Una conferma vale per una chiusura
    Given Crossing S.PL1 with a keeper
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the keeper confirms the crossing clear with the button on site
    When the station master turns the crossing lever to normal
    Then the box has no confirmation for the crossing
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master turns the crossing lever to reverse
    Then the apparatus refuses unless the crossing has been confirmed clear

  Scenario: A confirmation ends with the shift
    Title (it): La conferma decade con il turno
    Given Crossing S.PL1 with a keeper
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the keeper confirms the crossing clear with the button on site
    When the keeper goes off duty
    Then the box has no confirmation for the crossing
    When the keeper comes on duty
    Then the crossing is attended

  Scenario: On a route frame the keeper lifts lamp proving and governs the signal
    Title (it): Negli apparati a itinerari il guardabarriere toglie il vincolo delle luci e condiziona il segnale
    Given A keeper's route crossing quietened without leave
    And road lamp 1 has failed
    When the station master calls signal A for the train
    And 10 seconds pass
    Then combiner A shows the closure complete
    And signal A shows red
    When the keeper confirms the crossing clear with the button on site
    Then signal A shows green

  Scenario: A shunt too waits for the pull button
    Title (it): Anche una manovra attende il pulsante a tirare
    Given Crossing S.PL4 with television
    When the station master calls the shunting signal for the shunt
    And 15 seconds pass
    Then combiner A shows the closure complete
    And the shunting signal shows stop
    When the station master pulls the validating button
    Then the shunting signal shows proceed

  Scenario: A pull before the closure is complete is lost
    Title (it): Una tirata prima della chiusura completa va perduta
    Given Crossing S.PL4 with television
    When the station master calls signal A for the train
    And the station master pulls the validating button
    And 15 seconds pass
    Then signal A shows red

  Scenario: One pull serves one movement
    Title (it): Una tirata vale per un movimento
    Given Crossing S.PL4 with television
    And the station master turns the crossing lever to reverse
    And 15 seconds pass
    When the station master calls signal A for the train
    And the station master pulls the validating button
    And the train passes signal A
    And the train clears the crossing
    And the station master calls signal A for the train
    Then signal A shows red
    When the station master pulls the validating button
    Then signal A shows green

  Scenario: With an agent on site the pull button is not enough
    Title (it): Con l'agente sul posto il pulsante a tirare non basta
    Given Crossing S.PL4 with television
    And the station master has an agent attend the crossing
    When the station master calls signal A for the train
    And 15 seconds pass
    And the station master pulls the validating button
    Then signal A shows red
    When the agent confirms the crossing clear with the button on site
    Then signal A shows green
