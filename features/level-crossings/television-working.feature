@reconstruction @reading:pl-one-pull
Feature: Check a crossing by television before a train
  Title (it): Accertare per televisione la libertà del P.L. prima di un treno
  Note (en): For every closure where a monitor is fitted. A shunt is checked in the same way.
  Note (it): Per ogni chiusura dove esiste il monitor. Per una manovra l'accertamento è lo stesso.

  Scenario: The crossing is clear, with individual levers
    Title (it): Il P.L. è libero, con leve individuali
    Given Crossing S.PL2 with television
    Then the panel shows the crossing open
    When the station master turns the crossing lever halfway
    And 15 seconds pass
    Then the panel shows the crossing closed
    When the station master checks the crossing on the monitor
    Then the monitor shows the crossing clear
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

  Scenario: A vehicle is shut in, with individual levers
    Title (it): Un veicolo è rimasto chiuso dentro, con leve individuali
    Given Crossing S.PL2 with television
    And a road vehicle has stopped on the crossing
    Then the panel shows the crossing open
    When the station master turns the crossing lever halfway
    And 15 seconds pass
    Then the panel shows the crossing closed
    When the station master checks the crossing on the monitor
    Then the monitor shows a vehicle on the crossing
    When the station master turns the crossing lever to normal
    And the road vehicle leaves the crossing
    And the station master turns the crossing lever halfway
    And 15 seconds pass
    And the station master checks the crossing on the monitor
    Then the monitor shows the crossing clear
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

  Scenario: The crossing is clear, on a route frame
    Title (it): Il P.L. è libero, in un apparato a itinerari
    Given Crossing S.PL4 with television
    Then the panel shows the crossing open
    When the station master calls signal A for the train
    And 15 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the station master checks the crossing on the monitor
    Then the monitor shows the crossing clear
    When the station master pulls the validating button
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open

  Scenario: A vehicle is shut in, on a route frame
    Title (it): Un veicolo è rimasto chiuso dentro, in un apparato a itinerari
    Given Crossing S.PL4 with television
    And a road vehicle has stopped on the crossing
    Then the panel shows the crossing open
    When the station master calls signal A for the train
    And 15 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the station master checks the crossing on the monitor
    Then the monitor shows a vehicle on the crossing
    When the station master puts back signal A
    And the road vehicle leaves the crossing
    And the station master calls signal A for the train
    And 15 seconds pass
    And the station master checks the crossing on the monitor
    Then the monitor shows the crossing clear
    When the station master pulls the validating button
    Then signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open

  @mistake
  Scenario: Finishing the stroke without looking
    Title (it): Completare la corsa senza guardare
    Given Crossing S.PL2 with television
    And a road vehicle has stopped on the crossing
    When the station master turns the crossing lever halfway
    And 15 seconds pass
    And the station master turns the crossing lever to reverse
    Then this breaks the duty to see the crossing clear on the monitor first
    When the station master calls signal A for the train
    Then the danger is that a signal is clear with a vehicle on the crossing

  @mistake
  Scenario: Looking before the barriers are down
    Title (it): Guardare prima che le barriere siano abbassate
    Given Crossing S.PL2 with television
    When the station master turns the crossing lever halfway
    And the station master checks the crossing on the monitor
    And 15 seconds pass
    And the station master turns the crossing lever to reverse
    Then this breaks the duty to see the crossing clear on the monitor first

  @mistake
  Scenario: Pulling the button without looking
    Title (it): Tirare il pulsante senza guardare
    Given Crossing S.PL4 with television
    And a road vehicle has stopped on the crossing
    When the station master calls signal A for the train
    And 15 seconds pass
    And the station master pulls the validating button
    Then this breaks the duty to see the crossing clear on the monitor first
    And the danger is that a signal is clear with a vehicle on the crossing

  @mistake
  Scenario: Pulling for a second train on the strength of the first look
    Title (it): Tirare per un secondo treno fidandosi del primo accertamento
    Given Crossing S.PL4 with television
    Then the panel shows the crossing open
    When the station master calls signal A for the train
    And 15 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the station master checks the crossing on the monitor
    Then the monitor shows the crossing clear
    When the station master pulls the validating button
    And the station master turns the crossing lever to reverse
    And the train passes signal A
    And the train clears the crossing
    And the station master calls signal A for the train
    And the station master pulls the validating button
    Then this breaks the duty to see the crossing clear on the monitor first

  @mistake
  Scenario: Pulling the button with a vehicle in the picture
    Title (it): Tirare il pulsante con un veicolo nell'immagine
    Given Crossing S.PL4 with television
    And a road vehicle has stopped on the crossing
    Then the panel shows the crossing open
    When the station master calls signal A for the train
    And 15 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the station master checks the crossing on the monitor
    Then the monitor shows a vehicle on the crossing
    When the station master pulls the validating button
    Then this breaks the duty to see the crossing clear on the monitor first
    And the danger is that a signal is clear with a vehicle on the crossing
