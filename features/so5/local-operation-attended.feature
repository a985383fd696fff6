@reading:so5-who-acts @reading:so5-route-check @reading:so5-restoring @reading:so5-no-movement @reading:so5-rules-not-held
Feature: Work the crossover locally at an attended post
  Title (it): Manovrare sul posto la comunicazione in un posto presenziato
  Note (en): Use this when the crossover will not answer the desk and must go to the other position. Turn the key slowly right to take it from Tch, and fully left after putting it in either lock. Keep the handle held until the completion lamp lights, in about ten seconds. The enabling lamp is marked Abilitazione Manovra, the completion lamp Controllo Completamento Manovra, and the handle Manovra Deviatoio. A check that fails or a key that sticks is dealt with alike in both directions. Device B, at the other end, is worked the same way with its own key.
  Note (it): Da usare quando la comunicazione non risponde al banco e va portata nell'altra posizione. La chiave esce dal Tch girandola piano a destra; introdotta in una serratura, va girata a fondo a sinistra. La maniglia va tenuta finché non si accende la lampada di completamento, per una decina di secondi. La spia di abilitazione porta la dicitura Abilitazione Manovra, la lampada di completamento Controllo Completamento Manovra, la maniglia Manovra Deviatoio. Per un accertamento negativo o una chiave bloccata si provvede allo stesso modo nei due sensi. Il dispositivo B, all'altro deviatoio, si usa allo stesso modo con la propria chiave.

  Background:
    Given P.C. Gallese
    And a D.M. attends the post
    And the desk command of the crossover has failed

  Scenario: The crossover is set diverging
    Title (it): La comunicazione è disposta per la deviata
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected diverging
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the journal holds "Formula 3"

  Scenario: The crossover is moved once the route has cleared
    Title (it): La comunicazione è manovrata dopo la liberazione dell'itinerario
    Note (en): The route shown is an example: wait for whatever engages the crossover to clear.
    Note (it): L'itinerario mostrato è un esempio: si attende che la comunicazione sia libera da ciò che la impegna.
    Given the station master sets route 1 north
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then a route or vehicle engages the crossover
    When a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then the strip of route 1 north is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected diverging
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |

  Scenario: The crossover is moved after reclosing IST
    Title (it): La comunicazione è manovrata dopo aver richiuso l'IST
    Given IST has tripped
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is open
    And every IMD of the crossover is closed
    When the station master recloses IST
    And the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected diverging
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |

  Scenario: The crossover is moved after reclosing an IMD
    Title (it): La comunicazione è manovrata dopo aver richiuso un IMD
    Given IMD 2 has tripped
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And an IMD of the crossover is open
    When the station master recloses whichever IMD of the crossover is open
    And the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected diverging
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |

  Scenario: The crossover is moved, with Tl used at Tch
    Title (it): La comunicazione è manovrata, usando il Tl del Tch
    Given the release command does not reach Tch A
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A flashes green
    And the release lamp of Tch A is dark
    When the station master breaks the seal of Tl of Tch A
    And the station master presses Tl of Tch A
    And the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And 5 minutes pass
    Then enabling lamp A shows green
    When the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected diverging
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then it remains to reseal Tl of Tch A

  Scenario: The crossover is moved, with Tl used at TchMm
    Title (it): La comunicazione è manovrata, usando il Tl del TchMm
    Given the release of TchMm A has failed
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A is dark
    When the station master breaks the seal of Tl of TchMm A
    And the station master presses Tl of TchMm A
    And the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected diverging
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then it remains to reseal Tl of TchMm A

  Scenario: The move does not complete
    Title (it): La manovra non si completa
    Given something obstructs the nose of points A
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is not detected
    And the facing indicator of points A is dark
    And the facing indicator of points B is dark
    When the station master puts points A out of service
    And the station master puts points B out of service
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then points A are out of service

  Scenario: There is no detection, but the indicator lets the train pass
    Title (it): Manca il controllo, ma l'indicatore consente il passaggio
    Note (en): No locking device, clamp or spacer is needed. The same steps apply to each further train or shunt.
    Note (it): Non servono dispositivo di bloccaggio, morsa né distanziatore. Gli stessi passi valgono per ogni altro treno o manovra.
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    Given the detection of points A has failed
    When the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is not detected
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A shows diverging
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1-2
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then points A are in service

  Scenario: There is no detection, and the indicator is dark
    Title (it): Manca il controllo, e l'indicatore è spento
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    Given the detection of points A has failed
    And the lamp of the facing indicator of points A has failed
    When the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is not detected
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    When the station master puts points A out of service
    Then points A are out of service

  Scenario: The handle moves nothing
    Title (it): La maniglia non muove nulla
    Note (en): The 144 V supply may have failed. The crossover stays in service as it lies.
    Note (it): Può mancare l'alimentazione a 144 V. La comunicazione resta in servizio nella posizione in cui si trova.
    Given the 144 V supply of the crossover has failed
    Then the post is attended
    And the crossover is detected straight
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected straight
    And the facing indicator of points A shows straight
    And the facing indicator of points B shows straight
    When the station master turns the points lever to automatic
    And the station master calls maintenance
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then points A are in service

  Scenario: The crossover is set straight
    Title (it): La comunicazione è disposta per il corretto tracciato
    Given the desk command of the crossover is repaired
    And the station master turns the points lever to diverging
    And 10 seconds pass
    And the desk command of the crossover has failed
    Then the post is attended
    And the crossover is detected diverging
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to straight
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected straight
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the journal holds "Formula 3"

  Scenario: Only points A go out of service
    Title (it): Va fuori servizio il solo deviatoio A
    Note (en): For a straight run over the other end, turn to "Pass a train over undetected points".
    Note (it): Per percorrere in corretto tracciato l'altro deviatoio si passa a "Far passare un treno su un deviatoio privo di controllo".
    Given the desk command of the crossover is repaired
    And the station master turns the points lever to diverging
    And 10 seconds pass
    And the desk command of the crossover has failed
    And something obstructs the nose of points A
    Then the post is attended
    And the crossover is detected diverging
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to straight
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is not detected
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    And the facing indicator of points B shows straight
    When the station master puts points A out of service
    Then points A are out of service
    And points B are in service

  Scenario: Only points B go out of service
    Title (it): Va fuori servizio il solo deviatoio B
    Note (en): For a straight run over the other end, turn to "Pass a train over undetected points".
    Note (it): Per percorrere in corretto tracciato l'altro deviatoio si passa a "Far passare un treno su un deviatoio privo di controllo".
    Given the desk command of the crossover is repaired
    And the station master turns the points lever to diverging
    And 10 seconds pass
    And the desk command of the crossover has failed
    And something obstructs the nose of points B
    Then the post is attended
    And the crossover is detected diverging
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to straight
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is not detected
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A shows straight
    And the facing indicator of points B is dark
    When the station master puts points B out of service
    Then points A are in service
    And points B are out of service

  Scenario: Neither end has gone straight
    Title (it): Nessun deviatoio ha raggiunto il corretto tracciato
    Given the desk command of the crossover is repaired
    And the station master turns the points lever to diverging
    And 10 seconds pass
    And the desk command of the crossover has failed
    And something obstructs the nose of points A
    And something obstructs the nose of points B
    Then the post is attended
    And the crossover is detected diverging
    And LO of points A is dark
    And LO of points B is dark
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to straight
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is not detected
    When the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    And the facing indicator of points B is dark
    When the station master puts points A out of service
    And the station master puts points B out of service
    Then points A are out of service
    And points B are out of service

  @mistake
  Scenario: Turning MD without checking for routes
    Title (it): Girare MD senza verificare gli itinerari
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    Then this breaks the duty to find the crossover free before turning MD

  @mistake
  Scenario: Checking the breakers before the routes
    Title (it): Verificare gli interruttori prima degli itinerari
    When the station master checks IST and the four IMD
    And the station master checks for routes, shunt routes and vehicles over the crossover
    And the station master turns the points lever to diverging
    And the station master turns MD to the left
    Then this breaks the duty to check the routes before the breakers

  @mistake
  Scenario: Skipping the breakers
    Title (it): Tralasciare gli interruttori
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    Then this breaks the duty to find the breakers closed before turning MD

  @mistake
  Scenario: Leaving the points lever on automatic
    Title (it): Lasciare la levetta su automatico
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns MD to the left
    Then this breaks the duty to set the points lever before turning MD

  @mistake
  Scenario: Going out to the device before turning MD
    Title (it): Aprire il dispositivo prima di girare MD
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master unlocks and opens local device A
    Then this breaks the duty to turn MD before opening the device

  @mistake
  Scenario: Taking the key with the enabling lamp dark
    Title (it): Estrarre la chiave con la spia di abilitazione spenta
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Given the oil of points A is low
    When the station master withdraws key A from Tch A
    Then this breaks the duty to see the enabling lamp steady before taking the key

  @mistake
  Scenario: Moving the crossover after a vehicle has come onto it
    Title (it): Manovrare dopo che un veicolo ha impegnato la comunicazione
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    Given a wagon stands on track circuit 1
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    Then this breaks the duty to move the crossover only while it is free
    And the danger is that points A move under a vehicle

  @mistake
  Scenario: Working the handle after MD has gone back
    Title (it): Azionare la maniglia dopo aver riportato MD normale
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master turns MD to normal
    Then this breaks the duty to return the key to Tch before restoring MD
    When the station master holds handle A at Deviazione
    Then this breaks the duty to work the handle only with MD turned

  @mistake
  Scenario: Holding the handle against the lever
    Title (it): Tenere la maniglia in senso opposto alla levetta
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Tracciato Diretto
    Then this breaks the duty to hold the handle the way that the lever is set

  @mistake
  Scenario: Letting go too soon
    Title (it): Rilasciare troppo presto
    Given 5 seconds pass
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 5 seconds pass
    And the station master lets go of handle A
    Then this breaks the duty to hold the handle until the completion lamp lights
    And the crossover is not detected

  @mistake
  Scenario: Cutting short a second try
    Title (it): Interrompere un secondo tentativo
    Given something obstructs the nose of points A
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A is dark
    When the station master lets go of handle A
    And the station master holds handle A at Deviazione
    And 5 seconds pass
    And the station master lets go of handle A
    Then this breaks the duty to hold the handle until the completion lamp lights

  @mistake
  Scenario: Restoring MD with the key still out
    Title (it): Riportare MD normale con la chiave ancora fuori
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns MD to normal
    Then this breaks the duty to return the key to Tch before restoring MD

  @mistake
  Scenario: Leaving the device open
    Title (it): Lasciare aperto il dispositivo
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    Then stopping here breaks the duty to close local device A

  @mistake
  Scenario: Leaving MD to the left
    Title (it): Lasciare MD a sinistra
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    Then stopping here breaks the duty to put back MD

  @mistake
  Scenario: Leaving formula 3 unwritten
    Title (it): Non annotare la formula 3
    When the station master checks for routes, shunt routes and vehicles over the crossover
    Then nothing engages the crossover
    When the station master checks IST and the four IMD
    Then IST is closed
    And every IMD of the crossover is closed
    When the station master turns the points lever to diverging
    And the station master turns MD to the left
    And the station master unlocks and opens local device A
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    Then the crossover is detected diverging
    And stopping here breaks the duty to enter formula 3 in M.125a
