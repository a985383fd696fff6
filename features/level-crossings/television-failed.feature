@reading:pl-onerous-dispatches @reading:pl-attendance @reading:pl-site-device
Feature: Pass a train when the television has failed
  Title (it): Far passare un treno con la televisione guasta
  Note (en): The monitor is blank, so an agent checks the crossing on the spot. A shunt is treated in the same way.
  Note (it): Il monitor è spento, perciò un agente accerta sul posto la libertà del P.L. Per una manovra si procede allo stesso modo.

  Scenario: The agent answers by dispatch
    Title (it): L'agente risponde con dispaccio
    Given Crossing S.PL2 with television
    And the television has failed
    Then the monitor shows no picture
    When the station master has an agent attend the crossing
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    Then the panel shows the crossing closed
    When the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then the box has confirmation for the crossing
    When the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

  Scenario: The agent finds a vehicle and withholds the dispatch
    Title (it): L'agente trova un veicolo e non dà il dispaccio
    Given Crossing S.PL2 with television
    And a road vehicle has stopped on the crossing
    And the television has failed
    Then the monitor shows no picture
    When the station master has an agent attend the crossing
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    Then the panel shows the crossing closed
    When the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent inspects the crossing
    Then the crossing is found obstructed
    When the station master turns the crossing lever to normal
    And the road vehicle leaves the crossing
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    And the station master asks the agent by dispatch to check the crossing
      | time     | 10:33      |
      | movement | train 2741 |
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then the box has confirmation for the crossing
    When the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And the station master puts back signal A
    And the station master turns the crossing lever to normal
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

  Scenario: The agent uses the button on site
    Title (it): L'agente usa il pulsante sul posto
    Given Crossing S.PL4 with television
    And the television has failed
    Then the monitor shows no picture
    When the station master has an agent attend the crossing
    And the station master calls signal A for the train
    And 15 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear with the button on site
    Then the box has confirmation for the crossing
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

  Scenario: The agent finds a vehicle and leaves the button alone
    Title (it): L'agente trova un veicolo e non tocca il pulsante
    Given Crossing S.PL4 with television
    And a road vehicle has stopped on the crossing
    And the television has failed
    Then the monitor shows no picture
    When the station master has an agent attend the crossing
    And the station master calls signal A for the train
    And 15 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the agent inspects the crossing
    Then the crossing is found obstructed
    When the station master puts back signal A
    And the road vehicle leaves the crossing
    And the station master calls signal A for the train
    And 15 seconds pass
    And the agent inspects the crossing
    Then the crossing is found clear
    When the agent confirms the crossing clear with the button on site
    Then the box has confirmation for the crossing
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open
    When the station master recalls the agent from the crossing

  @mistake
  Scenario: Finishing the stroke blind
    Title (it): Completare la corsa alla cieca
    Given Crossing S.PL2 with television
    And a road vehicle has stopped on the crossing
    And the television has failed
    When the station master turns the crossing lever halfway
    And 15 seconds pass
    And the station master turns the crossing lever to reverse
    Then this breaks the duty to have the crossing checked on the spot when there is no picture
    When the station master calls signal A for the train
    Then the danger is that a signal is clear with a vehicle on the crossing

  @mistake
  Scenario: Pulling the button blind
    Title (it): Tirare il pulsante alla cieca
    Given Crossing S.PL4 with television
    And a road vehicle has stopped on the crossing
    And the television has failed
    When the station master calls signal A for the train
    And 15 seconds pass
    And the station master pulls the validating button
    Then this breaks the duty to have the crossing checked on the spot when there is no picture
    And the danger is that a signal is clear with a vehicle on the crossing

  @mistake
  Scenario: Inspecting before the barriers are down
    Title (it): Ispezionare prima che le barriere siano abbassate
    Given Crossing S.PL4 with television
    And the television has failed
    When the station master has an agent attend the crossing
    And the station master calls signal A for the train
    And the agent inspects the crossing
    And 15 seconds pass
    And the agent confirms the crossing clear with the button on site
    Then this breaks the duty to find the crossing clear before confirming it

  @mistake
  Scenario: Answering the dispatch of an earlier closure
    Title (it): Rispondere al dispaccio di una chiusura precedente
    Given Crossing S.PL2 with television
    And a road vehicle has stopped on the crossing
    And the television has failed
    Then the monitor shows no picture
    When the station master has an agent attend the crossing
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    Then the panel shows the crossing closed
    When the station master asks the agent by dispatch to check the crossing
      | time     | 10:30      |
      | movement | train 2741 |
    And the agent inspects the crossing
    Then the crossing is found obstructed
    When the station master turns the crossing lever to normal
    And the road vehicle leaves the crossing
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    And the agent inspects the crossing
    And the agent confirms the crossing clear by dispatch
      | time     | 10:34      |
      | movement | train 2741 |
    Then this breaks the duty to confirm only in answer to a dispatch
