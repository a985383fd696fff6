Feature: Set the points for the siding
  Title (it): Disporre il deviatoio per il raccordo

  Background:
    Given Quarry Siding

  Scenario: The frame is released
    Title (it): Il posto viene sbloccato
    When the signaller turns the release lever to reverse
    And the shunter sees that the points are clear
    And the shunter reverses the points
    Then the points lie for the siding
    And it remains to put back the release lever

  @mistake
  Scenario: Not waiting for the release
    Title (it): Non attendere lo sblocco
    When the shunter sees that the points are clear
    And the shunter reverses the points
    Then the apparatus refuses unless the ground frame is released
    And the points lie for the main line

  @mistake
  Scenario: Moving the points without looking
    Title (it): Manovrare senza guardare
    When the signaller turns the release lever to reverse
    And the shunter reverses the points
    Then this breaks the duty to see that the points are clear

  @apparatus
  Scenario: Reversed points hold the release lever
    Title (it): Il deviatoio rovescio trattiene la leva di sblocco
    When the signaller turns the release lever to reverse
    And the shunter reverses the points
    And the signaller turns the release lever to normal
    Then the apparatus refuses unless the points lie for the main line
