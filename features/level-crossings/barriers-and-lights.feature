@apparatus
Feature: How the barriers and road lights behave
  Title (it): Come si comportano barriere e segnali stradali

  Scenario: A pair falls and rises as one
    Title (it): Una coppia scende e sale insieme
    Given Crossing S.PL1
    Then the barriers are proved open
    And the warning bell is silent
    When the station master turns the crossing lever halfway
    And 9 seconds pass
    Then the barriers are closing
    And the barriers are not proved
    And the warning bell rings
    When 1 second passes
    Then the barriers are proved closed
    And the warning bell is silent
    When the station master turns the crossing lever to normal
    Then the barriers are opening
    And the panel shows the crossing unproved
    When 10 seconds pass
    Then the barriers are proved open

  Scenario: In an old plant one barrier waits for the other
    Title (it): In un vecchio impianto una barriera attende l'altra
    Given An old crossing whose barriers close in cascade
    When the station master turns the crossing lever halfway
    And 9 seconds pass
    Then the following booms are open
    When 1 second passes
    Then the leading booms are proved closed
    And the crossing has no proof of closure
    When 10 seconds pass
    Then the crossing has proof of closure

  Scenario: A pair turns back in mid-travel
    Title (it): Una coppia inverte la corsa
    Given Crossing S.PL1
    When the station master turns the crossing lever halfway
    And 3 seconds pass
    And the station master turns the crossing lever to normal
    Then the barriers are opening
    When the station master turns the crossing lever halfway
    Then the barriers are closing

  Scenario: Jammed barriers stay where they are
    Title (it): Le barriere inceppate restano dove sono
    Given Crossing S.PL1
    And the barriers have jammed
    When the station master turns the crossing lever halfway
    Then the barriers are open
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When the barriers are freed
    Then the barriers are closing
    Given the barriers have jammed
    When 10 seconds pass
    Then the barriers are closing
    When the barriers are freed
    And 10 seconds pass
    Given the barriers have jammed
    When the station master turns the crossing lever to normal
    Then the barriers are closed
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit

  Scenario: Jammed barriers do not drop
    Title (it): Le barriere inceppate non cadono
    Given Crossing S.PL1
    And the barriers have jammed
    And the barriers have dropped under their own weight
    Then the barriers are open
    And the panel shows road lamp 1 out
    And the panel shows road lamp 2 out

  Scenario Outline: The exit pair closes later
    Title (it): La coppia di uscita si chiude dopo
    Given Crossing <scheme>
    When the station master turns the crossing lever <position>
    And 4 seconds pass
    Then the entry barriers are closing
    And the exit barriers are open
    And the panel shows the crossing unproved
    When 1 second passes
    Then the exit barriers are closing
    When 5 seconds pass
    Then the entry barriers are proved closed
    And the panel shows the crossing unproved
    And the warning bell rings
    When 5 seconds pass
    Then the panel shows the crossing closed
    When the station master turns the crossing lever to normal
    Then the exit barriers are opening
    And the entry barriers are opening
    When 20 seconds pass
    Then the panel shows the crossing open

    Examples:
      | scheme | position   |
      | S.PL2  | halfway    |
      | S.PL4  | to reverse |

  Scenario: Left alone, neither pair moves
    Title (it): Senza comando nessuna coppia si muove
    Given Crossing S.PL2
    When 5 seconds pass
    Then the panel shows the crossing open
    When the station master turns the crossing lever halfway
    And 3 seconds pass
    And the station master turns the crossing lever to normal
    And the station master turns the crossing lever halfway
    And 4 seconds pass
    Then the exit barriers are open

  Scenario Outline: The entry pair waits for the exit pair's command to open
    Title (it): La coppia di entrata attende il comando di apertura di quella di uscita
    Given Crossing <scheme>
    And the station master turns the crossing lever <position>
    And 15 seconds pass
    And the exit combiner has stuck at closed
    When the station master turns the crossing lever to normal
    Then the exit barriers are closed
    And the entry barriers are closed
    When the exit combiner is repaired
    Then the exit barriers are opening
    And the entry barriers are opening

    Examples:
      | scheme | position   |
      | S.PL2  | halfway    |
      | S.PL4  | to reverse |

  Scenario: The entry pair does not wait for the exit pair to rise
    Title (it): La coppia di entrata non attende che quella di uscita si alzi
    Given Crossing S.PL2
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    And the exit barriers have jammed
    When the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the entry barriers are proved open
    And the exit barriers are proved closed
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit

  Scenario: Trailing takes the proving away at either end
    Title (it): Il tallonamento toglie il controllo in entrambe le posizioni
    Given Crossing S.PL1
    And a vehicle has trailed the barriers
    Then the barriers are open
    And the barriers are not proved
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the barriers are closed
    And the barriers are not proved
    When the barriers are repaired
    Then the barriers are proved closed

  Scenario: The lights burn steadily until the barriers are fully up
    Title (it): Le luci restano fisse finché le barriere non sono del tutto alzate
    Given Crossing S.PL1
    Then road users see road lamp 1 dark
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    Then road users see road lamp 1 steady
    And road users see road lamp 2 steady
    When the station master turns the crossing lever to normal
    And 9 seconds pass
    Then the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
    When 1 second passes
    Then the panel shows road lamp 1 out
    And the panel shows road lamp 2 out

  Scenario: Dropping barriers light the lamps
    Title (it): La caduta delle barriere accende le luci
    Given Crossing S.PL1
    And the barriers have dropped under their own weight
    Then the barriers are closing
    And the warning bell is silent
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit

  Scenario: With its flasher in use a lamp would flash
    Title (it): Con il lampeggiatore in uso la luce lampeggerebbe
    Given A crossing whose road lights flash
    When the station master turns the crossing lever halfway
    Then road users see road lamp 1 flashing

  Scenario: Each lamp has its own proving
    Title (it): Ogni luce ha il proprio controllo
    Given Crossing S.PL1
    And road lamp 2 has failed
    When the station master turns the crossing lever halfway
    Then the panel shows road lamp 1 lit
    And the panel shows road lamp 2 out
    And road users see road lamp 2 dark
