@design
Feature: How an SO5 crossover must be equipped
  Title (it): Come va attrezzata una comunicazione SO5

  Scenario: Gallese has its four indicators
    Title (it): Gallese ha i suoi quattro indicatori
    Given P.C. Gallese
    Then the plant meets the design rule that points A have one facing indicator
    And the plant meets the design rule that points A have one trailing indicator
    And the plant meets the design rule that the indicators of points B are luminous

  Scenario: An indicator is missing, doubled or unlit
    Title (it): Un indicatore manca, è doppio o non è luminoso
    Given Gallese with its indicators fitted wrongly
    Then the plant breaks the design rule that points A have one facing indicator
    And the plant breaks the design rule that points A have one trailing indicator
    And the plant breaks the design rule that the indicators of points B are luminous

  Scenario: Gallese has its five breakers
    Title (it): Gallese ha i suoi cinque interruttori
    Given P.C. Gallese
    Then the plant meets the design rule that IST is on the desk
    And the plant meets the design rule that there are four IMD
    And the plant meets the design rule that every IMD is in the relay room
    And the plant meets the design rule that each IMD protects one power unit

  Scenario: Breakers are misplaced or shared
    Title (it): Gli interruttori sono fuori posto o condivisi
    Given Gallese with its breakers fitted wrongly
    Then the plant breaks the design rule that IST is on the desk
    And the plant breaks the design rule that there are four IMD
    And the plant breaks the design rule that every IMD is in the relay room
    And the plant breaks the design rule that each IMD protects one power unit

  Scenario: Gallese has a marker post before the first points only
    Title (it): Gallese ha il picchetto solo prima del primo deviatoio
    Given P.C. Gallese
    Then the plant meets the design rule that a marker post precedes the first points of route 1-2
    And the plant meets the design rule that no marker post precedes later points of route 1-2

  Scenario: The marker post stands before the second points
    Title (it): Il picchetto precede il secondo deviatoio
    Given Gallese with a marker post misplaced
    Then the plant breaks the design rule that a marker post precedes the first points of route 1-2
    And the plant breaks the design rule that no marker post precedes later points of route 1-2
