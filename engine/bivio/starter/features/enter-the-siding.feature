Feature: Set the points for the siding
  Title (it): Disporre il deviatoio per il raccordo

  Background:
    Given Quarry Siding

  @phase
  Rule: Get ready
    Title (it): Prepararsi

    Scenario: The frame is released
      Title (it): Il posto viene sbloccato
      When the signaller turns the release lever to reverse
      And the shunter sees that the points are clear

    @mistake
    Scenario: Do not move the points before the frame is released
      Title (it): Non manovrare prima dello sblocco
      When the shunter sees that the points are clear
      And the shunter reverses the points
      Then the apparatus refuses unless the ground frame is released
      And the points lie for the main line

    @mistake
    Scenario: Do not move the points without looking
      Title (it): Non manovrare senza guardare
      When the signaller turns the release lever to reverse
      And the shunter reverses the points
      Then this breaks the duty to see that the points are clear

  @phase
  Rule: Move the points
    Title (it): Manovrare il deviatoio

    Scenario: The siding is open
      Title (it): Il raccordo è accessibile
      When the shunter reverses the points
      Then the points lie for the siding
      And it remains to put back the release lever

    @apparatus
    Scenario: Reversed points hold the release lever
      Title (it): Il deviatoio rovescio trattiene la leva di sblocco
      When the shunter reverses the points
      And the signaller turns the release lever to normal
      Then the apparatus refuses unless the points lie for the main line
