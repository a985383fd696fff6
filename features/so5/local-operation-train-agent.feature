@reading:so5-who-acts @reading:so5-route-check @reading:so5-key-release @reading:so5-lamp-check @reading:so5-restoring @reading:so5-no-movement @reading:so5-rules-not-held
Feature: Work the crossover locally as a train agent
  Title (it): Manovrare sul posto la comunicazione come agente treno
  Note (en): Use this at the unattended post when the DCO cannot move the crossover to the other position. It follows steps A to D of the plate inside the device. Turn the key slowly right to take it from Tch, and fully left after putting it in either lock. Keep the handle held until the completion lamp lights, in about ten seconds. The enabling lamp is marked Abilitazione Manovra, the completion lamp Controllo Completamento Manovra, and the handle Manovra Deviatoio. A check that fails or a key that sticks is dealt with alike in both directions. Device B, at the other end, is worked the same way with its own key.
  Note (it): Da usare a posto impresenziato quando il DCO non riesce a portare la comunicazione nell'altra posizione. Segue i punti da A a D della targa nel dispositivo. La chiave esce dal Tch girandola piano a destra; introdotta in una serratura, va girata a fondo a sinistra. La maniglia va tenuta finché non si accende la lampada di completamento, per una decina di secondi. La spia di abilitazione porta la dicitura Abilitazione Manovra, la lampada di completamento Controllo Completamento Manovra, la maniglia Manovra Deviatoio. Per un accertamento negativo o una chiave bloccata si provvede allo stesso modo nei due sensi. Il dispositivo B, all'altro deviatoio, si usa allo stesso modo con la propria chiave.

  Background:
    Given P.C. Gallese

  Scenario: The crossover is set diverging
    Title (it): La comunicazione è disposta per la deviata
    Given the desk command of the crossover has failed
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows diverging
    And the crossover is detected diverging

  Scenario: The crossover is set straight
    Title (it): La comunicazione è disposta per il corretto tracciato
    Given the DCO turns the points lever to diverging
    And 10 seconds pass
    And the DCO turns the points lever to automatic
    And the desk command of the crossover has failed
    Then the post is under remote control
    And the crossover is detected diverging
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover straight
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows straight
    And the crossover is detected straight

  Scenario: The crossover is moved once the other train has passed
    Title (it): La comunicazione è manovrata dopo il passaggio dell'altro treno
    Note (en): The route shown is an example: wait for whatever engages the crossover to clear.
    Note (it): L'itinerario mostrato è un esempio: si attende che la comunicazione sia libera da ciò che la impegna.
    Given the desk command of the crossover has failed
    And the DCO sets route 2 south
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then a route or vehicle engages the crossover
    When a train enters route 2 south
    And the train runs through route 2 south
    And the train leaves route 2 south
    Then the strip of route 2 south is dark
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows diverging
    And the crossover is detected diverging

  Scenario: The crossover is moved, with Tl used at Tch
    Title (it): La comunicazione è manovrata, usando il Tl del Tch
    Given the desk command of the crossover has failed
    And the release command does not reach Tch A
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A flashes green
    And the release lamp of Tch A is dark
    When the DCO asks whether the enabling lamp is lit
    And the train agent tells the DCO that enabling lamp A is lit
    And the DCO authorises Tl of Tch A by dispatch
      | number | 12   |
      | train  | 9412 |
    And the train agent breaks the seal of Tl of Tch A
    And the train agent presses Tl of Tch A
    And the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    Then enabling lamp A flashes green
    When 5 minutes pass
    Then enabling lamp A shows green
    When the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows diverging
    And the crossover is detected diverging
    And it remains to reseal Tl of Tch A

  Scenario: The crossover is moved, with Tl used at TchMm
    Title (it): La comunicazione è manovrata, usando il Tl del TchMm
    Given the desk command of the crossover has failed
    And the release of TchMm A has failed
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A is dark
    When the train agent breaks the seal of Tl of TchMm A
    And the train agent presses Tl of TchMm A
    And the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows diverging
    And the crossover is detected diverging
    And it remains to reseal Tl of TchMm A

  Scenario: The move does not complete
    Title (it): La manovra non si completa
    Given the desk command of the crossover has failed
    And something obstructs the blades of points B
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A is dark
    When the train agent lets go of handle A
    And the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A is dark
    And the facing indicator of points B is dark
    When the DCO puts points A out of service
    And the DCO puts points B out of service
    Then points B are out of service

  Scenario: There is no detection, but the indicator lets the train pass
    Title (it): Manca il controllo, ma l'indicatore consente il passaggio
    Note (en): No locking device, clamp or spacer is needed. The same steps apply to each further train or shunt.
    Note (it): Non servono dispositivo di bloccaggio, morsa né distanziatore. Gli stessi passi valgono per ogni altro treno o manovra.
    Given the desk command of the crossover has failed
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    Given the detection of points A has failed
    When the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows diverging
    And the crossover is not detected
    When the DCO applies the rules for undetected non-trailable points (text not held)
    And the DCO meets the conditions of point 2.1.11 except letter d (text not held)
    And the DCO authorises a train past the signal at danger on route 1-2
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then points A are in service

  Scenario: There is no detection, and the indicator is dark
    Title (it): Manca il controllo, e l'indicatore è spento
    Given the desk command of the crossover has failed
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    Given the detection of points A has failed
    And the lamp of the facing indicator of points A has failed
    When the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A is dark
    And the crossover is not detected
    When the DCO puts points A out of service
    Then points A are out of service

  Scenario: There is detection, but the indicator is dark
    Title (it): C'è il controllo, ma l'indicatore è spento
    Note (en): The train must not go on. Turn to "Act on a dark indicator".
    Note (it): Il treno non deve proseguire. Si passa a "Provvedere per un indicatore spento".
    Given the desk command of the crossover has failed
    And the lamp of the facing indicator of points A has failed
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A is dark
    And the crossover is detected diverging

  Scenario: The handle moves nothing
    Title (it): La maniglia non muove nulla
    Note (en): The 144 V supply may have failed. The crossover stays in service as it lies.
    Note (it): Può mancare l'alimentazione a 144 V. La comunicazione resta in servizio nella posizione in cui si trova.
    Given the desk command of the crossover has failed
    And the 144 V supply of the crossover has failed
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A is dark
    When the train agent lets go of handle A
    And the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows straight
    And the facing indicator of points B shows straight
    When the DCO calls maintenance
    Then the crossover is detected straight

  Scenario: There is no pressure for a move
    Title (it): Manca la pressione per la manovra
    Given the desk command of the crossover has failed
    And the oil of points A is low
    Then the post is under remote control
    And the crossover is detected straight
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A is dark
    When the train agent closes local device A
    And the DCO turns the remote key release off
    And the DCO calls maintenance
    Then key A is in Tch A

  Scenario: Only points A go out of service
    Title (it): Va fuori servizio il solo deviatoio A
    Note (en): For a straight run over the other end, turn to "Pass a train over undetected points".
    Note (it): Per percorrere in corretto tracciato l'altro deviatoio si passa a "Far passare un treno su un deviatoio privo di controllo".
    Given the DCO turns the points lever to diverging
    And 10 seconds pass
    And the DCO turns the points lever to automatic
    And the desk command of the crossover has failed
    And something obstructs the nose of points A
    Then the post is under remote control
    And the crossover is detected diverging
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover straight
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A is dark
    When the train agent lets go of handle A
    And the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A is dark
    And the facing indicator of points B shows straight
    When the DCO puts points A out of service
    Then points A are out of service
    And points B are in service

  Scenario: Only points B go out of service
    Title (it): Va fuori servizio il solo deviatoio B
    Note (en): For a straight run over the other end, turn to "Pass a train over undetected points".
    Note (it): Per percorrere in corretto tracciato l'altro deviatoio si passa a "Far passare un treno su un deviatoio privo di controllo".
    Given the DCO turns the points lever to diverging
    And 10 seconds pass
    And the DCO turns the points lever to automatic
    And the desk command of the crossover has failed
    And something obstructs the nose of points B
    Then the post is under remote control
    And the crossover is detected diverging
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover straight
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A is dark
    When the train agent lets go of handle A
    And the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A shows straight
    And the facing indicator of points B is dark
    When the DCO puts points B out of service
    Then points A are in service
    And points B are out of service

  Scenario: Neither end has gone straight
    Title (it): Nessun deviatoio ha raggiunto il corretto tracciato
    Given the DCO turns the points lever to diverging
    And 10 seconds pass
    And the DCO turns the points lever to automatic
    And the desk command of the crossover has failed
    And something obstructs the nose of points A
    And something obstructs the nose of points B
    Then the post is under remote control
    And the crossover is detected diverging
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover straight
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A is dark
    When the train agent lets go of handle A
    And the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then the facing indicator of points A is dark
    And the facing indicator of points B is dark
    When the DCO puts points A out of service
    And the DCO puts points B out of service
    Then points A are out of service
    And points B are out of service

  @mistake
  Scenario: Instructing the train agent without checking for routes
    Title (it): Dare prescrizioni all'agente treno senza verificare gli itinerari
    Given the desk command of the crossover has failed
    When the DCO instructs the train agent to set the crossover diverging
    Then this breaks the duty to find the crossover free before instructing the train agent

  @mistake
  Scenario: Holding the handle the other way
    Title (it): Tenere la maniglia nel senso opposto
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Tracciato Diretto
    Then this breaks the duty to hold the handle as instructed

  @mistake
  Scenario: Letting go too soon
    Title (it): Rilasciare troppo presto
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 9 seconds pass
    And the train agent lets go of handle A
    Then this breaks the duty to hold the handle until the completion lamp lights
    And the facing indicator of points A is dark

  @mistake
  Scenario: Working the handle before the key is in TchMm
    Title (it): Azionare la maniglia prima che la chiave sia nel TchMm
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent holds handle A at Deviazione
    Then this breaks the duty to turn the key in TchMm before working the handle

  @mistake
  Scenario: Turning the key back with the handle still held
    Title (it): Girare indietro la chiave tenendo ancora la maniglia
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent turns key A right to the waiting position
    Then this breaks the duty to let go of the handle before turning the key back

  @mistake
  Scenario: Acting on an instruction given before a vehicle arrived
    Title (it): Eseguire una prescrizione precedente all'arrivo di un veicolo
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    Given a wagon stands on track circuit 2
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    Then this breaks the duty to hold the handle as instructed
    And the danger is that points B move under a vehicle

  @mistake
  Scenario: Leaving the key in TchMm
    Title (it): Lasciare la chiave nel TchMm
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    And stopping here breaks the duty to return key A to Tch A

  @mistake
  Scenario: Sending the train on before the key is back
    Title (it): Far proseguire il treno prima del rientro della chiave
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the DCO authorises a train past the signal at danger on route 1-2
    Then this breaks the duty to have the keys back in Tch before authorising a train

  @mistake
  Scenario: Leaving the key release on
    Title (it): Lasciare attivo il telecomando di liberazione
    Given the desk command of the crossover has failed
    When the DCO checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the DCO instructs the train agent to set the crossover diverging
    And the DCO turns the remote key release on
    And the train agent unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the train agent withdraws key A from Tch A
    And the train agent inserts and turns key A in TchMm A
    And the train agent holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the train agent lets go of handle A
    Then completion lamp A is dark
    When the train agent turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    Then stopping here breaks the duty to put back the remote key release
