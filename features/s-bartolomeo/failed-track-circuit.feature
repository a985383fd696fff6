@reading:sb-inspection @reading:sb-reporting @reading:sb-at-rest @reading:sb-interruptions @reading:sb-unseen-changes
Feature: Move the points when their track circuit has failed
  Title (it): Manovrare il deviatoio con il circuito di binario guasto
  Note (en): Use when circuit 2 shows red with no train and the points must move. If they need not, only call maintenance.
  Note (it): Serve quando il c.d.b. 2 è rosso senza treno e il deviatoio va manovrato. Se non occorre, chiamare soltanto la manutenzione.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the position wanted (it: la posizione voluta):
      | position | it       | other   | start                  |
      | reverse  | rovescio | normal  |                        |
      | normal   | normale  | reverse | the points lie reverse |
    And <start>

  @phase
  Rule: Inspect the points
    Title (it): Ispezionare il deviatoio
    Note (en): If a wagon is on them, tell the D.M. at Marittima, who has it moved.
    Note (it): Se un carro lo ingombra, avvisare il D.M. di Marittima, che lo fa togliere.

    Scenario: They are clear
      Title (it): È sgombro
      Given track circuit 2 has failed
      Then the panel shows track circuit 2 red
      And the points are detected <other>
      And the desk is at rest
      When the signaller inspects the points
      Then the signaller finds the points clear

    Scenario: The wagon is gone, and Tb is not needed
      Title (it): Il carro è stato tolto e Tb non serve
      Given a wagon stands on track circuit 2
      Then the panel shows track circuit 2 red
      And the points are detected <other>
      And the desk is at rest
      When the signaller inspects the points
      Then the signaller finds the points obstructed
      When the wagon is taken off track circuit 2
      Then the panel shows track circuit 2 dark
      When the procedure is complete

    Scenario: The wagon is gone, but the circuit stays red
      Title (it): Il carro è stato tolto, ma il c.d.b. resta rosso
      Given a wagon stands on track circuit 2
      And track circuit 2 has failed
      Then the panel shows track circuit 2 red
      And the points are detected <other>
      And the desk is at rest
      When the signaller inspects the points
      Then the signaller finds the points obstructed
      When the wagon is taken off track circuit 2
      Then the panel shows track circuit 2 red
      When staff go back to "Inspect the points"

    @mistake
    Scenario: Do not use Tb without a fresh look at the points
      Title (it): Non usare Tb senza aver appena visto il deviatoio
      Given a wagon stands on track circuit 2
      When the signaller breaks the seal of Tb
      And the signaller turns the points lever past <position>
      Then this breaks the duty to find the points clear before using Tb
      And the danger is that a vehicle is on the points while they move or are not secured

    @mistake
    Scenario: Do not use Tb without a fresh look at the points
      Title (it): Non usare Tb senza aver appena visto il deviatoio
      Given track circuit 2 has failed
      And the signaller inspects the points
      And a wagon stands on track circuit 2
      When the signaller breaks the seal of Tb
      And the signaller turns the points lever past <position>
      Then this breaks the duty to find the points clear before using Tb
      And the danger is that a vehicle is on the points while they move or are not secured

    @mistake
    Scenario: Do not unseal Tb with the circuit clear
      Title (it): Non spiombare Tb a c.d.b. libero
      When the signaller breaks the seal of Tb
      Then this breaks the duty to unseal Tb only in need

    @mistake
    Scenario: Do not open the relay cabinet
      Title (it): Non aprire l'armadio dei relè
      Given track circuit 2 has failed
      When the signaller breaks the seal of the relay cabinet
      Then this breaks the duty to leave all other seals to maintenance

  @phase
  Rule: Move them with Tb
    Title (it): Manovrare con Tb

    Background:
      Given track circuit 2 has failed

    Scenario: The points have been moved
      Title (it): Il deviatoio è stato manovrato
      When the signaller breaks the seal of Tb
      And the signaller turns the points lever past <position>
      And 4 seconds pass
      Then the points are detected <position>
      When the signaller turns the points lever to neutral
      And the signaller reseals Tb
      And the signaller reports the fault to maintenance

    @mistake
    Scenario: Do not leave the lever over or Tb unsealed
      Title (it): Non lasciare la leva in extracorsa né Tb spiombato
      When the signaller breaks the seal of Tb
      And the signaller turns the points lever past <position>
      And 4 seconds pass
      Then stopping here breaks the duty to put back the points lever
      And stopping here breaks the duty to reseal Tb
      And stopping here breaks the duty to report the fault
