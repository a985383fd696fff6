@reading:so5-who-acts @reading:so5-route-check @reading:so5-key-release @reading:so5-restoring @reading:so5-no-movement @reading:so5-reporting @reading:so5-one-job-at-a-time @reading:so5-changes-unseen
Feature: Work the crossover locally as a train agent
  Title (it): Manovrare sul posto la comunicazione come agente treno
  Note (en): Use this at the unattended post when the DCO cannot move the crossover.
  Note (it): Da usare a posto impresenziato quando il DCO non riesce a manovrare la comunicazione.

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
      | position  | it                 | other     | handle            | wrong             | start                                   |
      | diverging | deviata            | straight  | Deviazione        | Tracciato Diretto |                                         |
      | straight  | corretto tracciato | diverging | Tracciato Diretto | Deviazione        | the DCO has set the crossover diverging |
    And <start>
    And the desk command of the crossover has failed

  @phase
  Rule: Check that the crossover is free
    Title (it): Accertare che la comunicazione sia libera

    Scenario: It is free
      Title (it): È libera
      Then the post is under remote control
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the DCO checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is found free
      And the desk has detection of the crossover

    Scenario: It is undetected, but sound
      Title (it): È priva di controllo, ma integra
      Note (en): If detection dropped under a vehicle, first apply point 2.1.03.
      Note (it): Se il controllo è caduto sotto un veicolo, applicare prima il punto 2.1.03.
      Given the detection of points B has failed
      Then the post is under remote control
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the DCO checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is found free
      And the desk has no detection of the crossover
      When staff carry out "Inspect the actuators"
        | post | remote |
      Then both ends of the crossover are in service

    Scenario: Damaged points are not moved
      Title (it): Il deviatoio danneggiato non si manovra
      Given an actuator of the nose of points A is damaged or detached
      Then the post is under remote control
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the DCO checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is found free
      And the desk has no detection of the crossover
      When staff carry out "Inspect the actuators"
        | post | remote |
      Then an end of the crossover is out of service
      When staff hand over to "Read the points indicators"
        | post | remote |

    Scenario: Start again once it is free
      Title (it): Ricominciare quando è libera
      Given a wagon stands on track circuit 1
      Then the post is under remote control
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the DCO checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is not found free
      And the desk has detection of the crossover
      And the procedure is complete

    Scenario: It is engaged and undetected
      Title (it): È impegnata e priva di controllo
      Given an actuator of the nose of points B is damaged or detached
      And a wagon stands on track circuit 1
      Then the post is under remote control
      And the keys of the crossover are in Tch
      And both ends of the crossover are in service
      When the DCO checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is not found free
      And the desk has no detection of the crossover
      When staff hand over to "Act on a damaged or detached actuator"
        | post | remote |

    @mistake
    Scenario: Do not instruct the train agent before checking for routes
      Title (it): Non dare prescrizioni prima di accertare gli itinerari
      When the DCO instructs the train agent to set the crossover <position>
      Then this breaks the duty to find the crossover free before instructing the train agent

  @phase
  Rule: Authorise the move
    Title (it): Autorizzare la manovra

    Scenario: The key is released
      Title (it): La chiave è liberata
      When the DCO instructs the train agent to set the crossover <position>
      And the DCO turns the remote key release on

  @phase
  Rule: Take the key
    Title (it): Prelevare la chiave

    Scenario: Tch frees the key
      Title (it): Il Tch cede la chiave
      When the train agent unlocks and opens local device <device>
      Then enabling lamp <device> shows green
      And the release lamp of Tch <device> shows green
      When the train agent withdraws key <device> from Tch <device>
      And the train agent inserts and turns key <device> in TchMm <device>

    Scenario: Tch holds the key
      Title (it): Il Tch trattiene la chiave
      Given the release command does not reach Tch <device>
      When the train agent unlocks and opens local device <device>
      Then enabling lamp <device> flashes green
      When staff carry out "Free a key that Tch does not release"
        | post | remote |

    Scenario: There is no pressure for a move
      Title (it): Manca la pressione per la manovra
      Given staff have reached "Take the key"
      And the oil of points A is low
      When the train agent unlocks and opens local device <device>
      Then enabling lamp <device> is dark
      When staff go on to "Restore"

    @mistake
    Scenario: Do not work the handle before the key is turned in TchMm
      Title (it): Non azionare la maniglia prima di girare la chiave nel TchMm
      When the train agent unlocks and opens local device <device>
      And the train agent holds handle <device> at <handle>
      Then this breaks the duty to turn the key in TchMm before working the handle

  @phase
  Rule: Move the crossover
    Title (it): Manovrare la comunicazione

    Scenario: The move completes
      Title (it): La manovra si completa
      When the train agent holds handle <device> at <handle>
      And 10 seconds pass
      Then completion lamp <device> shows white
      When the train agent lets go of handle <device>

    Scenario: The move does not complete
      Title (it): La manovra non si completa
      Given something obstructs the nose of points A
      When the train agent holds handle <device> at <handle>
      And 10 seconds pass
      Then completion lamp <device> is dark
      When the train agent lets go of handle <device>

    @mistake
    Scenario: Do not move the crossover if a vehicle has come onto it
      Title (it): Non manovrare se un veicolo ha impegnato la comunicazione
      Given staff have reached "Move the crossover"
      And a wagon stands on track circuit 1
      When the train agent holds handle <device> at <handle>
      Then this breaks the duty to hold the handle as instructed
      And the danger is that the crossover moves under a vehicle
      And the danger is that a vehicle is on points A while they move or are not secured

    @mistake
    Scenario: Do not hold the handle against the instruction
      Title (it): Non tenere la maniglia in senso opposto a quello prescritto
      When the train agent holds handle <device> at <wrong>
      Then this breaks the duty to hold the handle as instructed

    @mistake
    Scenario: Do not let go before the lamp lights or 10 seconds pass
      Title (it): Non rilasciare prima che la lampada si accenda o passino 10 secondi
      When the train agent holds handle <device> at <handle>
      And 9 seconds pass
      And the train agent lets go of handle <device>
      Then this breaks the duty to hold the handle until the completion lamp lights

    @mistake
    Scenario: Do not turn the key back with the handle held
      Title (it): Non girare indietro la chiave tenendo la maniglia
      When the train agent holds handle <device> at <handle>
      And the train agent turns key <device> right to the waiting position
      Then this breaks the duty to let go of the handle before turning the key back

  @phase
  Rule: Return the key
    Title (it): Riporre la chiave

    Scenario: TchMm frees the key
      Title (it): Il TchMm cede la chiave
      When the train agent turns key <device> right to the waiting position
      Then the release lamp of TchMm <device> shows green
      When the train agent withdraws key <device> from TchMm <device>
      And the train agent inserts and turns key <device> in Tch <device>

    Scenario: TchMm holds the key
      Title (it): Il TchMm trattiene la chiave
      Given the release of TchMm <device> has failed
      When the train agent turns key <device> right to the waiting position
      Then the release lamp of TchMm <device> is dark
      When staff carry out "Free a key that TchMm does not release"
        | post | remote |

    @mistake
    Scenario: Do not leave the key in TchMm
      Title (it): Non lasciare la chiave nel TchMm
      Then stopping here breaks the duty to return key <device> to Tch <device>

    @mistake
    Scenario: Do not authorise a train before the key is back in Tch
      Title (it): Non autorizzare treni prima che la chiave sia nel Tch
      Given this applies where <position> is diverging
      When the DCO authorises a train past the signal at danger on route 1-2
      Then this breaks the duty to have the keys back in Tch before authorising a train

  @phase
  Rule: Restore
    Title (it): Ripristinare

    Scenario: The crossover is set
      Title (it): La comunicazione è disposta
      When the train agent closes local device <device>
      And the DCO turns the remote key release off
      And the DCO calls maintenance
      Then the crossover is detected <position>
      And every indicator of the crossover is lit

    Scenario: No train passes the dark indicator without a D.M.'s authority
      Title (it): Nessun treno supera l'indicatore spento senza l'autorizzazione di un D.M.
      Given the lamp of the facing indicator of points A has failed
      When the train agent closes local device <device>
      And the DCO turns the remote key release off
      And the DCO calls maintenance
      Then the crossover is detected <position>
      And an indicator of the crossover is dark

    Scenario: The crossover has not moved, and stays in service as it lies
      Title (it): La comunicazione non si è mossa e resta in servizio com'è
      Given the 144 V supply of the crossover has failed
      When the train agent closes local device <device>
      And the DCO turns the remote key release off
      And the DCO calls maintenance
      Then the crossover is detected <other>

    Scenario: There is no detection
      Title (it): Manca il controllo
      Given staff have reached "Move the crossover"
      And the detection of points A has failed
      When the train agent closes local device <device>
      And the DCO turns the remote key release off
      And the DCO calls maintenance
      Then the crossover is not detected
      When staff hand over to "Pass a train over undetected points"
        | post | remote |

    @mistake
    Scenario: Do not leave the key release on, or the fault unreported
      Title (it): Non lasciare attivo il telecomando di liberazione, né omettere di segnalare il guasto
      Then stopping here breaks the duty to put back the remote key release
      And stopping here breaks the duty to report the fault to maintenance
