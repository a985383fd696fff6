@reconstruction @reading:pl-site-device
Feature: Close a crossing that has a keeper's post
  Title (it): Chiudere un P.L. con posto di guardia
  Note (en): For every closure at a crossing where a keeper gives the check on some shifts.
  Note (it): Per ogni chiusura di un P.L. in cui, in certi turni, l'accertamento spetta al guardabarriere.

  Scenario: The keeper finds the crossing clear
    Title (it): Il guardabarriere trova libero il P.L.
    Given Crossing S.PL1 with a keeper
    Then the crossing is attended
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the panel shows the crossing closed
    When the keeper inspects the crossing
    Then the crossing is found clear
    When the keeper confirms the crossing clear with the button on site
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

  Scenario: The keeper finds a vehicle shut in
    Title (it): Il guardabarriere trova un veicolo chiuso dentro
    Given Crossing S.PL1 with a keeper
    And a road vehicle has stopped on the crossing
    Then the crossing is attended
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the panel shows the crossing closed
    When the keeper inspects the crossing
    Then the crossing is found obstructed
    When the station master turns the crossing lever to normal
    And the road vehicle leaves the crossing
    And the station master turns the crossing lever halfway
    And 10 seconds pass
    And the keeper inspects the crossing
    Then the crossing is found clear
    When the keeper confirms the crossing clear with the button on site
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

  Scenario: No keeper is on duty
    Title (it): Il posto di guardia non è attivo
    Given Crossing S.PL1 with a keeper
    And the keeper goes off duty
    Then the crossing is unattended
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    Then the panel shows the crossing closed
    And the panel shows road lamp 1 lit
    And the panel shows road lamp 2 lit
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

  Scenario: The keeper finds the crossing clear, on a route frame
    Title (it): Il guardabarriere trova libero il P.L., in un apparato a itinerari
    Given Crossing S.PL3 with a keeper
    Then the crossing is attended
    When the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the keeper inspects the crossing
    Then the crossing is found clear
    When the keeper confirms the crossing clear with the button on site
    Then the box has confirmation for the crossing
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open

  Scenario: The keeper finds a vehicle shut in, on a route frame
    Title (it): Il guardabarriere trova un veicolo chiuso dentro, in un apparato a itinerari
    Given Crossing S.PL3 with a keeper
    And a road vehicle has stopped on the crossing
    Then the crossing is attended
    When the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And signal A shows red
    When the keeper inspects the crossing
    Then the crossing is found obstructed
    When the station master puts back signal A
    And the road vehicle leaves the crossing
    And the station master calls signal A for the train
    And 10 seconds pass
    And the keeper inspects the crossing
    Then the crossing is found clear
    When the keeper confirms the crossing clear with the button on site
    Then the box has confirmation for the crossing
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open

  Scenario: No keeper is on duty, on a route frame
    Title (it): Il posto di guardia non è attivo, in un apparato a itinerari
    Given Crossing S.PL3 with a keeper
    And the keeper goes off duty
    Then the crossing is unattended
    When the station master calls signal A for the train
    And 10 seconds pass
    Then the panel shows the crossing closed
    And signal A shows green
    When the train passes signal A
    Then signal A shows red
    When the train clears the crossing
    And 10 seconds pass
    Then the panel shows the crossing open

  @mistake
  Scenario: Confirming without inspecting
    Title (it): Confermare senza ispezionare
    Given Crossing S.PL1 with a keeper
    And a road vehicle has stopped on the crossing
    Then the crossing is attended
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the keeper confirms the crossing clear with the button on site
    Then this breaks the duty to find the crossing clear before confirming it
    When the station master turns the crossing lever to reverse
    And the station master calls signal A for the train
    Then the danger is that a signal is clear with a vehicle on the crossing

  @mistake
  Scenario: Using Tc for a lamp while the keeper is on duty
    Title (it): Usare Tc per una luce con il guardabarriere in servizio
    Given Crossing S.PL1 with a keeper
    And road lamp 1 has failed
    Then the crossing is attended
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the station master breaks the seal of Tc
    Then this breaks the duty to unseal Tc only in need
    When the station master works Tc
    Then this breaks the duty to cut out lamp proving only for a lamp that stops the closure

  @mistake
  Scenario: Going off duty during a closure
    Title (it): Smontare durante una chiusura
    Given Crossing S.PL1 with a keeper
    Then the crossing is attended
    When the station master turns the crossing lever halfway
    And the keeper goes off duty
    Then this breaks the duty to begin or end a shift only between closures

  @mistake
  Scenario: Coming on duty during a closure
    Title (it): Prendere servizio durante una chiusura
    Given Crossing S.PL1 with a keeper
    And the keeper goes off duty
    Then the crossing is unattended
    When the station master turns the crossing lever halfway
    And the keeper comes on duty
    Then this breaks the duty to begin or end a shift only between closures

  @mistake
  Scenario: Relying on checks made before leaving the post
    Title (it): Fidarsi di accertamenti fatti prima di lasciare il posto
    Given Crossing S.PL1 with a keeper
    Then the crossing is attended
    When the station master turns the crossing lever halfway
    And 10 seconds pass
    And the keeper inspects the crossing
    And the keeper goes off duty
    Then this breaks the duty to begin or end a shift only between closures
    When the keeper comes on duty
    Then this breaks the duty to begin or end a shift only between closures
    When the keeper confirms the crossing clear with the button on site
    Then this breaks the duty to find the crossing clear before confirming it
