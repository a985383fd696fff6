@design
Feature: The locks of points 2 must be proved
  Title (it): I fermadeviatoi del deviatoio 2 devono avere il controllo

  Scenario: Both locks are proved
    Title (it): Entrambi hanno il controllo
    Given a station beside a closed track
    Then the plant meets the design rule that the open-line lock has a proving circuit
    And the plant meets the design rule that the work-site lock has a proving circuit

  Scenario: The work-site lock is not proved
    Title (it): Il fermadeviatoio di cantiere non ha controllo
    Given a station whose work-site lock has no proving
    Then the plant breaks the design rule that the work-site lock has a proving circuit

  Scenario: The open-line lock is not proved
    Title (it): Il fermadeviatoio di esercizio non ha controllo
    Given a station whose open-line lock has no proving
    Then the plant breaks the design rule that the open-line lock has a proving circuit
