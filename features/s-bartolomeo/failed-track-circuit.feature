Feature: Move the points when their track circuit has failed
  Title (it): Manovrare il deviatoio con il circuito di binario guasto
  Note (en): Use when circuit 2 shows red with no train and the points must move. Article 20 A applies, and its text is not held.
  Note (it): Serve quando il c.d.b. 2 è rosso senza treno e il deviatoio va manovrato. Vale l'articolo 20 A, il cui testo non è disponibile.

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: The points have been moved to reverse
    Title (it): Il deviatoio è stato portato a rovescio
    Given track circuit 2 has failed
    Then the panel shows track circuit 2 red
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the points are detected normal
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past reverse
    Then the coaxial lamp is dark
    When 4 seconds pass
    Then the points are detected reverse
    When the signaller turns the points lever to neutral
    And the signaller reseals Tb
    Then the seal of Tb is intact

  Scenario: The points have been moved to normal
    Title (it): Il deviatoio è stato portato a normale
    Given the points lie reverse
    And track circuit 2 has failed
    Then the panel shows track circuit 2 red
    When the signaller inspects the points
    Then the signaller finds the points clear
    And the points are detected reverse
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past normal
    Then the coaxial lamp is dark
    When 4 seconds pass
    Then the points are detected normal
    When the signaller turns the points lever to neutral
    And the signaller reseals Tb
    Then the seal of Tb is intact

  Scenario: A wagon stands on the points
    Title (it): Un carro ingombra il deviatoio
    Given a wagon stands on track circuit 2
    Then the panel shows track circuit 2 red
    When the signaller inspects the points
    Then the signaller finds the points obstructed
    When the wagon is taken off track circuit 2
    Then the panel shows track circuit 2 dark

  @mistake
  Scenario: Using Tb without looking
    Title (it): Usare Tb senza accertamento
    Given a wagon stands on track circuit 2
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past reverse
    Then this breaks the duty to find the points clear before using Tb
    And the danger is that the points move under a vehicle

  @mistake
  Scenario: Unsealing Tb with the circuit clear
    Title (it): Spiombare Tb a c.d.b. libero
    When the signaller breaks the seal of Tb
    Then this breaks the duty to unseal Tb only in need

  @mistake
  Scenario: Opening the relay cabinet to look for the fault
    Title (it): Aprire l'armadio dei relè per cercare il guasto
    Given track circuit 2 has failed
    When the signaller breaks the seal of the relay cabinet
    Then this breaks the duty to leave all other seals to maintenance

  @mistake
  Scenario: Leaving the lever over and Tb unsealed
    Title (it): Lasciare la leva in extracorsa e Tb spiombato
    Given track circuit 2 has failed
    When the signaller inspects the points
    Then the points are detected normal
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past reverse
    And 4 seconds pass
    Then stopping here breaks the duty to put back the points lever
    And stopping here breaks the duty to reseal Tb

  @mistake
  Scenario: Leaving the lever over and Tb unsealed
    Title (it): Lasciare la leva in extracorsa e Tb spiombato
    Given the points lie reverse
    And track circuit 2 has failed
    When the signaller inspects the points
    Then the points are detected reverse
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past normal
    And 4 seconds pass
    Then stopping here breaks the duty to put back the points lever
    And stopping here breaks the duty to reseal Tb

  @mistake
  Scenario: Relying on an old inspection
    Title (it): Fidarsi di un accertamento superato
    Given track circuit 2 has failed
    And the signaller inspects the points
    And a wagon stands on track circuit 2
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past reverse
    Then this breaks the duty to find the points clear before using Tb
    And the danger is that the points move under a vehicle
