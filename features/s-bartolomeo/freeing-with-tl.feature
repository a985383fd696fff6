@called @reading:sb-inspection @reading:sb-unused-route @reading:sb-unseen-changes
Feature: Free the route with Tl
  Title (it): Liberare l'itinerario con Tl
  Note (en): Use with the signal lever normal, once the train has passed or is at a stand.
  Note (it): Serve, a leva dei segnali normale, quando il treno è passato o è fermo.

  Background:
    Given Bivio S. Bartolomeo in every edition
    And staff choose the route (it: l'itinerario):
      | route | lever | signal |
      | 1-2   | 1     | E      |
      | 2-1   | 1     | H      |
      | 1-3   | 2     | F      |
      | 3-1   | 2     | G      |
    And signal <signal> is clear for route <route>
    And the signaller turns the signal lever to normal

  @phase
  Rule: Inspect the points
    Title (it): Ispezionare il deviatoio
    Note (en): If a wagon is on them, tell the D.M. at Marittima, who has it moved.
    Note (it): Se un carro lo ingombra, avvisare il D.M. di Marittima, che lo fa togliere.

    Scenario: They are clear
      Title (it): È sgombro
      Given the signaller makes sure that the train is at a stand and will stay there
      Then the route is still held
      When the signaller inspects the points
      Then the signaller finds the points clear

    Scenario: A wagon stands on them
      Title (it): Un carro lo ingombra
      Given the signaller makes sure that the train is at a stand and will stay there
      And a wagon stands on track circuit 2
      Then the route is still held
      When the signaller inspects the points
      Then the signaller finds the points obstructed
      When the wagon is taken off track circuit 2
      Then the route is still held
      When staff go back to "Inspect the points"

    Scenario: Clearing them frees the route
      Title (it): Sgombrarlo libera l'itinerario
      Given the signaller turns the signal lever to the left
      And a train enters route <route>
      And track circuit 2 has failed
      And the train runs through route <route>
      And the train leaves route <route>
      And a wagon stands on track circuit 2
      And track circuit 2 is repaired
      And the signaller turns the signal lever to normal
      Then the route is still held
      When the signaller inspects the points
      Then the signaller finds the points obstructed
      When the wagon is taken off track circuit 2
      Then the route is no longer held
      When staff go on to "Report any fault"

  @phase
  Rule: Use Tl
    Title (it): Usare Tl

    Scenario: The route is freed
      Title (it): L'itinerario è liberato
      Given the signaller makes sure that the train is at a stand and will stay there
      When the signaller breaks the seal of Tl
      And the signaller turns the signal lever to Tl
      Then the release lamp shows white
      When the signaller turns the signal lever to normal
      And the signaller reseals Tl

    @mistake
    Scenario: Do not use Tl with a train on the points or running up to them
      Title (it): Non usare Tl con un treno sul deviatoio o in arrivo
      When the signaller breaks the seal of Tl
      And the signaller turns the signal lever to Tl
      Then this breaks the duty to make sure that the train has stopped before using Tl

    @mistake
    Scenario: Do not use Tl with a train on the points or running up to them
      Title (it): Non usare Tl con un treno sul deviatoio o in arrivo
      Given staff have reached "Use Tl"
      And the signaller turns the signal lever to the left
      And a train enters route <route>
      When the signaller breaks the seal of Tl
      And the signaller turns the signal lever to Tl
      Then this breaks the duty to find the points clear before using Tl

    @mistake
    Scenario: Do not force the lever against the seal
      Title (it): Non forzare la leva contro il piombo
      Given the signaller makes sure that the train is at a stand and will stay there
      When the signaller turns the signal lever to Tl
      Then the apparatus refuses unless the seal of Tl is broken

  @phase
  Rule: Report any fault
    Title (it): Segnalare l'eventuale guasto

    Background:
      Given the signaller makes sure that the train is at a stand and will stay there

    Scenario: The route was never occupied
      Title (it): L'itinerario non è mai stato occupato
      Then the arrows of route <route> are lit

    Scenario: It was occupied, and not freed
      Title (it): È stato occupato, e non liberato
      Given track circuit 2 has failed
      Then the arrows of route <route> are dark
      When the signaller reports the fault to maintenance

  @phase
  Rule: Put the desk back
    Title (it): Riordinare il banco

    Scenario: The route is released
      Title (it): L'itinerario è sbloccato
      Given the signaller makes sure that the train is at a stand and will stay there
      When the signaller turns route lever <lever> to normal
      Then the strip of route <route> is dark
      When the station master puts back the consent lever for route <route>
