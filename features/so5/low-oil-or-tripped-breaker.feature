@reconstruction @reading:so5-no-movement @reading:so5-reporting @reading:so5-one-job-at-a-time
Feature: Act on low oil or a tripped breaker
  Title (it): Provvedere per olio basso o interruttore scattato
  Note (en): Use this when LO flashes, a breaker has tripped, or the crossover has been commanded and has not stirred.
  Note (it): Da usare quando lampeggia LO, è scattato un interruttore o la comunicazione, comandata, non si è mossa.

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
      | position  | it                 | commanded | start                                    |
      | diverging | deviata            | 1-2       | a D.M. attends the post                  |
      | straight  | corretto tracciato | 1 north   | the D.M. has set the crossover diverging |
    And <start>

  @phase
  Rule: Find the cause
    Title (it): Cercare la causa
    Note (en): IST is on the desk at Gallese, and the four IMD are in its relay room. With nobody there to look at them, and LO dark, the DCO uses "Work the crossover locally as a train agent".
    Note (it): L'IST è sul banco di Gallese, i quattro IMD nella sua sala relè. Se nessuno può verificarli e LO è spento, il DCO usa "Manovrare sul posto la comunicazione come agente treno".

    Scenario: The crossover does not answer
      Title (it): La comunicazione non risponde
      Given the desk command of the crossover has failed
      And the station master sets route <commanded>
      And 10 seconds pass
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A is dark
      And LO of points B is dark
      And IST is closed
      And every IMD of the crossover is closed
      And both ends of the crossover are in service
      And the crossover has not answered a command
      When staff go on to "Turn to local operation"

    Scenario: Nothing more is wrong
      Title (it): Non vi sono altre anormalità
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A is dark
      And LO of points B is dark
      And IST is closed
      And every IMD of the crossover is closed
      And both ends of the crossover are in service
      And no command to the crossover is unanswered
      And the procedure is complete

    Scenario: Points that are out of service are not moved
      Title (it): Il deviatoio fuori servizio non si manovra
      Given the station master puts points A out of service
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A is dark
      And LO of points B is dark
      And IST is closed
      And every IMD of the crossover is closed
      And an end of the crossover is out of service
      And the post is attended
      When the station master calls maintenance
      Then the procedure is complete

    Scenario: Points that are out of service are not moved
      Title (it): Il deviatoio fuori servizio non si manovra
      Given the station master hands the post back to remote control
      And the DCO puts points B out of service
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A is dark
      And LO of points B is dark
      And IST is closed
      And every IMD of the crossover is closed
      And an end of the crossover is out of service
      And the post is under remote control
      When the DCO calls maintenance
      Then the procedure is complete

    Scenario: The oil of points A is low
      Title (it): L'olio del deviatoio A è basso
      Given the oil of points A is low
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A flashes red
      When staff go on to "Report low oil"

    Scenario: The oil of points B is low
      Title (it): L'olio del deviatoio B è basso
      Given the oil of points B is low
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A is dark
      And LO of points B flashes red
      When staff go on to "Report low oil"

    Scenario: IST has tripped
      Title (it): L'IST è scattato
      Given IST has tripped
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A is dark
      And LO of points B is dark
      And IST is open
      When staff go on to "Reclose the breaker"

    Scenario: An IMD has tripped
      Title (it): Un IMD è scattato
      Given IMD 3 has tripped
      And the station master turns the points lever to <position>
      And 10 seconds pass
      Then the desk has detection of the crossover
      And the keys of the crossover are in Tch
      And LO of points A is dark
      And LO of points B is dark
      And IST is closed
      And an IMD of the crossover is open
      When staff go on to "Reclose the breaker"

  @phase
  Rule: Turn to local operation
    Title (it): Ricorrere alla manovra sul posto

    Background:
      Given the desk command of the crossover has failed
      And the station master sets route <commanded>

    Scenario: The D.M. works it
      Title (it): Manovra il D.M.
      Then the post is attended
      When staff hand over to "Work the crossover locally at an attended post"

    Scenario: The train agent works it
      Title (it): Manovra l'agente treno
      Given the station master hands the post back to remote control
      Then the post is under remote control
      When staff hand over to "Work the crossover locally as a train agent"

    @mistake
    Scenario: Do not try to move the points by hand
      Title (it): Non tentare la manovra a mano
      When the station master tries to move points A by hand
      Then the apparatus refuses unless points A have gear for hand working

  @phase
  Rule: Reclose the breaker
    Title (it): Richiudere l'interruttore

    Scenario: IST is reclosed
      Title (it): L'IST viene richiuso
      Given IST has tripped
      And IMD 1 has tripped
      And the station master turns the points lever to <position>
      Then the post is attended
      And IST is open
      When the station master recloses IST

    Scenario: The IMD is reclosed
      Title (it): L'IMD viene richiuso
      Given IMD 4 has tripped
      Then the post is attended
      And IST is closed
      When the station master recloses whichever IMD of the crossover is open

    Scenario: A D.M. must attend
      Title (it): Occorre un D.M. sul posto
      Given IST has tripped
      And the station master hands the post back to remote control
      Then the post is under remote control
      When the station master takes over the post
      And staff go back to "Reclose the breaker"

  @phase
  Rule: Check the result
    Title (it): Verificare l'esito

    Scenario: The crossover is detected
      Title (it): La comunicazione è in controllo
      Given IST has tripped
      And the station master turns the points lever to <position>
      When 10 seconds pass
      Then the desk has detection of the crossover
      When the station master calls maintenance
      And staff go back to "Find the cause"

    @mistake
    Scenario: Do not leave the tripped breaker unreported
      Title (it): Non omettere di segnalare lo scatto dell'interruttore
      Given IST has tripped
      Then stopping here breaks the duty to report the fault to maintenance

    @mistake
    Scenario: Do not leave the tripped breaker unreported
      Title (it): Non omettere di segnalare lo scatto dell'interruttore
      Given IMD 2 has tripped
      Then stopping here breaks the duty to report the fault to maintenance

  @phase
  Rule: Report low oil
    Title (it): Segnalare l'olio basso

    Scenario: The crossover stays as it lies until the oil is topped up
      Title (it): La comunicazione resta com'è fino al rabbocco dell'olio
      Given the oil of points A is low
      And the station master turns the points lever to <position>
      Then the post is attended
      When the station master turns the points lever to automatic
      And the station master calls maintenance

    Scenario: The DCO leaves it as it lies until the oil is topped up
      Title (it): Il DCO la lascia com'è fino al rabbocco dell'olio
      Given the oil of points B is low
      And the station master turns the points lever to <position>
      And the station master hands the post back to remote control
      Then the post is under remote control
      When the DCO turns the points lever to automatic
      And the DCO calls maintenance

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
