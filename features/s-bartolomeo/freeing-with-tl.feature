@called @reading:sb-inspection @reading:sb-unused-route
Feature: Free the route with Tl
  Title (it): Liberare l'itinerario con Tl
  Note (en): Use once the points have been found clear.
  Note (it): Serve dopo aver trovato sgombro il deviatoio.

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
  Rule: Use Tl
    Title (it): Usare Tl

    Scenario: The route is freed
      Title (it): L'itinerario è liberato
      Given the signaller makes sure that the train is at a stand and will stay there
      And the signaller inspects the points
      Then the strip of route <route> is lit
      And the signaller finds the points clear
      When the signaller breaks the seal of Tl
      And the signaller turns the signal lever to Tl
      Then the release lamp shows white
      When the signaller turns the signal lever to normal
      And the signaller turns route lever <lever> to normal
      Then the strip of route <route> is dark
      When the signaller reseals Tl
      And the station master puts back the consent lever for route <route>

    @mistake
    Scenario: Do not use Tl with a train on the points or running up to them
      Title (it): Non usare Tl con un treno sul deviatoio o in arrivo
      Given the signaller inspects the points
      When the signaller breaks the seal of Tl
      And the signaller turns the signal lever to Tl
      Then this breaks the duty to make sure that the train has stopped before using Tl

    @mistake
    Scenario: Do not use Tl with a train on the points or running up to them
      Title (it): Non usare Tl con un treno sul deviatoio o in arrivo
      Given the signaller turns the signal lever to the left
      And a train enters route <route>
      When the signaller breaks the seal of Tl
      And the signaller turns the signal lever to Tl
      Then this breaks the duty to find the points clear before using Tl

    @mistake
    Scenario: Do not force the lever against the seal
      Title (it): Non forzare la leva contro il piombo
      Given the signaller makes sure that the train is at a stand and will stay there
      And the signaller inspects the points
      When the signaller turns the signal lever to Tl
      Then the apparatus refuses unless the seal of Tl is broken
