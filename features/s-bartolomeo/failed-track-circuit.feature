Feature: Move the points when their track circuit has failed
  Title (it): Manovrare il deviatoio con il circuito di binario guasto

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: Nothing stands on the points
    Title (it): Il deviatoio è sgombro
    Given track circuit 2 has failed
    Then the panel shows track circuit 2 red
    When the signaller inspects the points
    Then the signaller finds the points clear
    When the signaller breaks the seal of Tb
    And the signaller turns the points lever past reverse
    Then the coaxial lamp is dark
    When 4 seconds pass
    Then the points are detected reverse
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

  @apparatus
  Scenario: The lever alone achieves nothing
    Title (it): La sola leva non ha effetto
    Given track circuit 2 has failed
    When the signaller turns the points lever to reverse
    Then the points are detected normal
    When the signaller turns the points lever past reverse
    Then the apparatus refuses unless the seal of Tb is broken
