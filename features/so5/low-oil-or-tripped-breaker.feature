@reconstruction @reading:so5-no-movement @reading:so5-reporting
Feature: Act on low oil or a tripped breaker
  Title (it): Provvedere per olio basso o interruttore scattato
  Note (en): Use this when the crossover has been commanded and has not stirred.
  Note (it): Da usare quando la comunicazione, comandata, non si è mossa.

  Background:
    Given P.C. Gallese
    And staff choose the device (it: il dispositivo): A or B
    And staff choose the route (it: l'itinerario del prossimo treno):
      | route   | it     |
      | 1 north | 1 nord |
      | 1 south | 1 sud  |
      | 2 north | 2 nord |
      | 2 south | 2 sud  |
      | 1-2     | 1-2    |
      | 2-1     | 2-1    |
    And staff choose the position (it: la posizione voluta):
      | position  | it                 | other     | handle            | wrong             | start                                    |
      | diverging | deviata            | straight  | Deviazione        | Tracciato Diretto | a D.M. attends the post                  |
      | straight  | corretto tracciato | diverging | Tracciato Diretto | Deviazione        | the D.M. has set the crossover diverging |
    And <start>

  @phase
  Rule: Check the oil
    Title (it): Verificare l'olio

    Scenario: The oil is up to level
      Title (it): L'olio è a livello
      Given the desk command of the crossover has failed
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the crossover is detected <other>
      And LO of points A is dark
      And LO of points B is dark

    Scenario: The oil of points A is restored
      Title (it): L'olio del deviatoio A è ripristinato
      Given the oil of points A is low
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the crossover is detected <other>
      And LO of points A flashes red
      When the station master turns the points lever to automatic
      And the station master calls maintenance
      And the oil of points A is topped up
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the crossover is detected <position>
      And the procedure is complete

    Scenario: The oil of points B is restored
      Title (it): L'olio del deviatoio B è ripristinato
      Given the oil of points B is low
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the crossover is detected <other>
      And LO of points A is dark
      And LO of points B flashes red
      When the station master turns the points lever to automatic
      And the station master calls maintenance
      And the oil of points B is topped up
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the crossover is detected <position>
      And the procedure is complete

    @mistake
    Scenario: Do not leave LO unreported
      Title (it): Non omettere di segnalare l'olio basso
      Given the station master calls maintenance
      And the oil of points A is low
      Then stopping here breaks the duty to report low oil to maintenance

    @mistake
    Scenario: Do not leave LO unreported
      Title (it): Non omettere di segnalare l'olio basso
      Given the oil of points A is low
      And the station master turns the points lever to <position>
      And 10 seconds pass
      When the station master turns the points lever to automatic
      Then stopping here breaks the duty to report low oil to maintenance

    @mistake
    Scenario: Do not try to move the points by hand
      Title (it): Non tentare la manovra a mano
      When the station master tries to move points A by hand
      Then the apparatus refuses unless points A have gear for hand working

  @phase
  Rule: Check the breakers
    Title (it): Verificare gli interruttori

    Scenario: They are closed
      Title (it): Sono chiusi
      Given the desk command of the crossover has failed
      And the station master turns the points lever to <position>
      And 10 seconds pass
      When the station master checks IST and the four IMD
      Then IST is closed
      And every IMD of the crossover is closed

    Scenario: IST has tripped
      Title (it): L'IST è scattato
      Given IST has tripped
      And the station master turns the points lever to <position>
      And 10 seconds pass
      When the station master checks IST and the four IMD
      Then IST is open
      When the station master recloses IST
      And staff go back to "Check the breakers"

    Scenario: An IMD has tripped
      Title (it): Un IMD è scattato
      Given IMD 3 has tripped
      And the station master turns the points lever to <position>
      And 10 seconds pass
      When the station master checks IST and the four IMD
      Then IST is closed
      And an IMD of the crossover is open
      When the station master recloses whichever IMD of the crossover is open
      And staff go back to "Check the breakers"

  @phase
  Rule: Check the result
    Title (it): Verificare l'esito

    Scenario: The crossover has moved
      Title (it): La comunicazione si è mossa
      Given IST has tripped
      And IMD 1 has tripped
      And the station master turns the points lever to <position>
      And 10 seconds pass
      When 10 seconds pass
      Then the crossover is detected <position>
      When the station master calls maintenance

    Scenario: It still does not answer
      Title (it): Continua a non rispondere
      Given the desk command of the crossover has failed
      And the station master turns the points lever to <position>
      And 10 seconds pass
      When 10 seconds pass
      Then the crossover is detected <other>
      When the station master turns the points lever to automatic
      And staff hand over to "Work the crossover locally at an attended post"
