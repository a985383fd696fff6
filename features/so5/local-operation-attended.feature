@reading:so5-who-acts @reading:so5-route-check @reading:so5-restoring @reading:so5-no-movement @reading:so5-reporting @reading:so5-one-job-at-a-time @reading:so5-changes-unseen
Feature: Work the crossover locally at an attended post
  Title (it): Manovrare sul posto la comunicazione in un posto presenziato
  Note (en): Use this when the crossover will not answer the desk.
  Note (it): Da usare quando la comunicazione non risponde al banco.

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
    And the desk command of the crossover has failed

  @phase
  Rule: Check that the crossover is free
    Title (it): Accertare che la comunicazione sia libera

    Scenario: It is free
      Title (it): È libera
      Then the post is attended
      And LO of points A is dark
      And LO of points B is dark
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the station master checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is found free
      And the desk has detection of the crossover

    Scenario: It is undetected, but sound
      Title (it): È priva di controllo, ma integra
      Note (en): If detection dropped under a vehicle, first apply point 2.1.03.
      Note (it): Se il controllo è caduto sotto un veicolo, applicare prima il punto 2.1.03.
      Given the detection of points B has failed
      Then the post is attended
      And LO of points A is dark
      And LO of points B is dark
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the station master checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is found free
      And the desk has no detection of the crossover
      When staff carry out "Inspect the actuators"
        | post | attended |
      Then both ends of the crossover are in service

    Scenario: Damaged points are not moved
      Title (it): Il deviatoio danneggiato non si manovra
      Given an actuator of the nose of points A is damaged or detached
      Then the post is attended
      And LO of points A is dark
      And LO of points B is dark
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the station master checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is found free
      And the desk has no detection of the crossover
      When staff carry out "Inspect the actuators"
        | post | attended |
      Then an end of the crossover is out of service
      When staff hand over to "Read the points indicators"
        | post | attended |

    Scenario: Start again once it is free
      Title (it): Ricominciare quando è libera
      Given a wagon stands on track circuit 1
      Then the post is attended
      And LO of points A is dark
      And LO of points B is dark
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the station master checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is not found free
      And the desk has detection of the crossover
      And the procedure is complete

    Scenario: It is engaged and undetected
      Title (it): È impegnata e priva di controllo
      Given an actuator of the nose of points B is damaged or detached
      And a wagon stands on track circuit 1
      Then the post is attended
      And LO of points A is dark
      And LO of points B is dark
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the station master checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is not found free
      And the desk has no detection of the crossover
      When staff hand over to "Act on a damaged or detached actuator"
        | post | attended |

    @mistake
    Scenario: Do not turn MD before checking routes, then breakers
      Title (it): Non girare MD prima di accertare gli itinerari e poi gli interruttori
      When the station master checks IST and the four IMD
      And the station master turns the points lever to <position>
      And the station master turns MD to the left
      Then this breaks the duty to find the crossover free before turning MD

    @mistake
    Scenario: Do not turn MD before checking routes, then breakers
      Title (it): Non girare MD prima di accertare gli itinerari e poi gli interruttori
      When the station master checks IST and the four IMD
      And the station master checks for routes, shunt routes and vehicles over the crossover
      And the station master turns the points lever to <position>
      And the station master turns MD to the left
      Then this breaks the duty to check the routes before the breakers

  @phase
  Rule: Check the breakers
    Title (it): Verificare gli interruttori

    Scenario: They are closed
      Title (it): Sono chiusi
      When the station master checks IST and the four IMD
      Then IST is closed
      And every IMD of the crossover is closed

    Scenario: IST has tripped
      Title (it): L'IST è scattato
      Given IST has tripped
      When the station master checks IST and the four IMD
      Then IST is open
      When the station master recloses IST
      And staff go back to "Check the breakers"

    Scenario: An IMD has tripped
      Title (it): Un IMD è scattato
      Given IMD 2 has tripped
      When the station master checks IST and the four IMD
      Then IST is closed
      And an IMD of the crossover is open
      When the station master recloses whichever IMD of the crossover is open
      And staff go back to "Check the breakers"

    @mistake
    Scenario: Do not turn MD before checking routes, then breakers
      Title (it): Non girare MD prima di accertare gli itinerari e poi gli interruttori
      When the station master turns the points lever to <position>
      And the station master turns MD to the left
      Then this breaks the duty to find the breakers closed before turning MD

    @mistake
    Scenario: Do not turn MD before checking routes, then breakers
      Title (it): Non girare MD prima di accertare gli itinerari e poi gli interruttori
      When the station master checks IST and the four IMD
      Given IST has tripped
      When the station master turns the points lever to <position>
      And the station master turns MD to the left
      Then this breaks the duty to find the breakers closed before turning MD

  @phase
  Rule: Set the desk
    Title (it): Predisporre il banco

    Scenario: The move is authorised
      Title (it): La manovra è autorizzata
      When the station master turns the points lever to <position>
      And the station master turns MD to the left

    @mistake
    Scenario: Do not turn MD with the points lever on automatic
      Title (it): Non girare MD con la levetta su automatico
      Given this applies where <position> is diverging
      When the station master turns MD to the left
      Then this breaks the duty to set the points lever before turning MD

    @mistake
    Scenario: Do not open the device before turning MD
      Title (it): Non aprire il dispositivo prima di girare MD
      When the station master unlocks and opens local device <device>
      Then this breaks the duty to turn MD before opening the device

  @phase
  Rule: Take the key
    Title (it): Prelevare la chiave

    Scenario: Tch frees the key
      Title (it): Il Tch cede la chiave
      When the station master unlocks and opens local device <device>
      Then enabling lamp <device> shows green
      And the release lamp of Tch <device> shows green
      When the station master withdraws key <device> from Tch <device>
      And the station master inserts and turns key <device> in TchMm <device>

    Scenario: Tch holds the key
      Title (it): Il Tch trattiene la chiave
      Given the release command does not reach Tch <device>
      When the station master unlocks and opens local device <device>
      Then enabling lamp <device> flashes green
      When staff carry out "Free a key that Tch does not release"
        | post | attended |

    Scenario: There is no pressure for a move
      Title (it): Manca la pressione per la manovra
      Given staff have reached "Take the key"
      And the oil of points A is low
      When the station master unlocks and opens local device <device>
      Then enabling lamp <device> is dark
      When staff go on to "Restore"

    @mistake
    Scenario: Do not let the train agent take the key
      Title (it): Non far estrarre la chiave all'agente treno
      When the station master unlocks and opens local device <device>
      And the train agent withdraws key <device> from Tch <device>
      Then this breaks the duty to leave the keys to the D.M. at an attended post

    @mistake
    Scenario: Do not take the key with the enabling lamp dark
      Title (it): Non estrarre la chiave con la spia di abilitazione spenta
      When the station master unlocks and opens local device <device>
      Given the oil of points A is low
      When the station master withdraws key <device> from Tch <device>
      Then this breaks the duty to see the enabling lamp steady before taking the key

  @phase
  Rule: Move the crossover
    Title (it): Manovrare la comunicazione

    Scenario: The move completes
      Title (it): La manovra si completa
      When the station master holds handle <device> at <handle>
      And 10 seconds pass
      Then completion lamp <device> shows white
      When the station master lets go of handle <device>

    Scenario: The move does not complete
      Title (it): La manovra non si completa
      Given something obstructs the nose of points A
      When the station master holds handle <device> at <handle>
      And 10 seconds pass
      Then completion lamp <device> is dark
      When the station master lets go of handle <device>

    @mistake
    Scenario: Do not move the crossover if a vehicle has come onto it
      Title (it): Non manovrare se un veicolo ha impegnato la comunicazione
      Given staff have reached "Move the crossover"
      And a wagon stands on track circuit 1
      When the station master holds handle <device> at <handle>
      Then this breaks the duty to move the crossover only while it is free
      And the danger is that the crossover moves under a vehicle
      And the danger is that a vehicle is on points A while they move or are not secured

    @mistake
    Scenario: Do not hold the handle against the lever
      Title (it): Non tenere la maniglia in senso opposto alla levetta
      When the station master holds handle <device> at <wrong>
      Then this breaks the duty to hold the handle the way that the lever is set

    @mistake
    Scenario: Do not let go before the lamp lights or 10 seconds pass
      Title (it): Non rilasciare prima che la lampada si accenda o passino 10 secondi
      Given 5 seconds pass
      When the station master holds handle <device> at <handle>
      And 9 seconds pass
      And the station master lets go of handle <device>
      Then this breaks the duty to hold the handle until the completion lamp lights

    @mistake
    Scenario: Do not let go before the lamp lights or 10 seconds pass
      Title (it): Non rilasciare prima che la lampada si accenda o passino 10 secondi
      Given something obstructs the nose of points A
      When the station master holds handle <device> at <handle>
      And 10 seconds pass
      And the station master lets go of handle <device>
      And the station master holds handle <device> at <handle>
      And 5 seconds pass
      And the station master lets go of handle <device>
      Then this breaks the duty to hold the handle until the completion lamp lights

    @mistake
    Scenario: Do not restore MD with the key out of Tch
      Title (it): Non riportare MD normale con la chiave fuori dal Tch
      When the station master turns MD to normal
      Then this breaks the duty to return the key to Tch before restoring MD
      When the station master holds handle <device> at <handle>
      Then this breaks the duty to work the handle only with MD turned

  @phase
  Rule: Return the key
    Title (it): Riporre la chiave

    Scenario: TchMm frees the key
      Title (it): Il TchMm cede la chiave
      When the station master turns key <device> right to the waiting position
      Then the release lamp of TchMm <device> shows green
      When the station master withdraws key <device> from TchMm <device>
      And the station master inserts and turns key <device> in Tch <device>

    Scenario: TchMm holds the key
      Title (it): Il TchMm trattiene la chiave
      Given the release of TchMm <device> has failed
      When the station master turns key <device> right to the waiting position
      Then the release lamp of TchMm <device> is dark
      When staff carry out "Free a key that TchMm does not release"
        | post | attended |

  @phase
  Rule: Restore
    Title (it): Ripristinare

    Scenario: The crossover is set
      Title (it): La comunicazione è disposta
      When the station master closes local device <device>
      Then the keys of the crossover are in Tch
      When the station master turns MD to normal
      And the station master adds formula 3 to the fault in M.125a
        | fault | A/B |
      And the station master calls maintenance
      Then the crossover is detected <position>

    Scenario: The crossover has not moved, and stays in service as it lies
      Title (it): La comunicazione non si è mossa e resta in servizio com'è
      Given the 144 V supply of the crossover has failed
      When the station master closes local device <device>
      Then the keys of the crossover are in Tch
      When the station master turns MD to normal
      And the station master adds formula 3 to the fault in M.125a
        | fault | A/B |
      And the station master calls maintenance
      Then the crossover is detected <other>
      When the station master turns the points lever to automatic

    Scenario: There is no detection
      Title (it): Manca il controllo
      Given staff have reached "Move the crossover"
      And the detection of points A has failed
      When the station master closes local device <device>
      Then the keys of the crossover are in Tch
      When the station master turns MD to normal
      And the station master adds formula 3 to the fault in M.125a
        | fault | A/B |
      And the station master calls maintenance
      Then the crossover is not detected
      When staff hand over to "Pass a train over undetected points"
        | post | attended |

    @mistake
    Scenario: Do not leave the device open, MD turned or formula 3 unwritten
      Title (it): Non lasciare il dispositivo aperto, MD girata o la formula 3 da annotare
      Then stopping here breaks the duty to close local device <device>
      And stopping here breaks the duty to put back MD
      And stopping here breaks the duty to enter formula 3 in M.125a

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non omettere di segnalare il guasto
      Then stopping here breaks the duty to report the fault to maintenance
