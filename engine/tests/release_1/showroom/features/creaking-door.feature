# It has no answer to the rusty hinge, so that `prove` has a gap to list.
Feature: The door creaks
  Title (it): La porta cigola

  Scenario: The door has warped
    Title (it): La porta è imbarcata
    Given the Annex as rebuilt
    And the door has warped
    Then the door creaks
    When the door is planed
    Then the door is quiet
