@reconstruction @reading:so5-no-movement
Feature: Act on low oil or a tripped breaker
  Title (it): Provvedere per olio basso o interruttore scattato
  Note (en): Use this when the crossover has been commanded and has not stirred; a diverging move is shown. IST is on the desk, the four IMD in the relay room. Neither hand nor local operation gets round these faults.
  Note (it): Da usare quando la comunicazione, comandata, non si è mossa; è mostrata la manovra per la deviata. L'IST è sul banco, i quattro IMD in sala relè. Né la manovra a mano né quella sul posto aggirano questi guasti.

  Background:
    Given P.C. Gallese
    And a D.M. attends the post

  Scenario: The oil of points A is low
    Title (it): L'olio del deviatoio A è basso
    Given the oil of points A is low
    And the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A flashes red
    And LO of points B is dark
    When the station master turns the points lever to automatic
    And the station master calls maintenance
    And the oil of points A is topped up
    Then LO of points A is dark
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: The oil of points B is low
    Title (it): L'olio del deviatoio B è basso
    Given the oil of points B is low
    And the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A is dark
    And LO of points B flashes red
    When the station master turns the points lever to automatic
    And the station master calls maintenance
    And the oil of points B is topped up
    Then LO of points B is dark
    When the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: IST has tripped
    Title (it): L'IST è scattato
    Given IST has tripped
    And the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks IST and the four IMD
    Then IST is open
    And every IMD of the crossover is closed
    When the station master recloses IST
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: An IMD has tripped
    Title (it): Un IMD è scattato
    Given IMD 3 has tripped
    And the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks IST and the four IMD
    Then IST is closed
    And an IMD of the crossover is open
    When the station master recloses whichever IMD of the crossover is open
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: Oil and breakers are in order
    Title (it): Olio e interruttori sono regolari
    Note (en): Go on to "Work the crossover locally at an attended post".
    Note (it): Si prosegue con "Manovrare sul posto la comunicazione in un posto presenziato".
    Given the desk command of the crossover has failed
    And the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed

  @mistake
  Scenario: Not reporting LO
    Title (it): Non segnalare LO
    Given the oil of points A is low
    And the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A flashes red
    And LO of points B is dark
    When the station master turns the points lever to automatic
    Then stopping here breaks the duty to report low oil to maintenance

  @mistake
  Scenario: Trying to move the points by hand
    Title (it): Tentare la manovra a mano
    Given the oil of points A is low
    And the station master turns the points lever to diverging
    And 10 seconds pass
    Then the crossover is detected straight
    And LO of points A flashes red
    And LO of points B is dark
    When the station master tries to move points A by hand
    Then the apparatus refuses unless points A have gear for hand working
