@reading:so5-rules-not-held @reading:so5-four-indicators @reading:so5-restoring
Feature: Act when there is no detection after a local move
  Title (it): Provvedere se manca il controllo dopo la manovra sul posto
  Note (en): Use this at an attended post when the handle has been held for ten seconds and the desk has no detection. The completion lamp and the indicators decide. Where an indicator shows the wanted position, and the rules allow the movement, a train or shunt needs no locking device, clamp or spacer. Read the indicator that the train will meet. Device B, at the other end, is worked the same way with its own key.
  Note (it): Da usare a posto presenziato quando, tenuta la maniglia per dieci secondi, il banco non ha controllo. Decidono la lampada di completamento e gli indicatori. Se l'indicatore mostra la posizione voluta e il movimento è ammesso, per treni e manovre non servono dispositivo di bloccaggio, morsa né distanziatore. Vale l'indicatore che il treno incontrerà. Il dispositivo B, all'altro deviatoio, si usa allo stesso modo con la propria chiave.

  Background:
    Given P.C. Gallese

  Scenario: A diverging move completed and the indicator shows the way
    Title (it): La manovra per la deviata si è completata e l'indicatore indica la via
    Given the detection of points A has failed
    And the D.M. has enabled handle A for a diverging move
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A shows white
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A shows diverging
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1-2
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then points A are in service

  Scenario: The move completed but the indicator is dark
    Title (it): La manovra si è completata ma l'indicatore è spento
    Given the detection of points A has failed
    And the lamp of the facing indicator of points A has failed
    And the D.M. has enabled handle A for a diverging move
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A shows white
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    When the station master puts points A out of service
    Then points A are out of service

  Scenario: The move failed and both ends are out of service
    Title (it): La manovra è fallita e i due deviatoi sono fuori servizio
    Given something obstructs the nose of points B
    And the D.M. has enabled handle A for a diverging move
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    And the facing indicator of points B is dark
    When the station master puts points A out of service
    And the station master puts points B out of service
    Then points A are out of service
    And points B are out of service

  Scenario: A straight move failed at points A only
    Title (it): La manovra per il corretto tracciato è fallita nel solo deviatoio A
    Given the D.M. has enabled handle A for a straight move
    And something obstructs the nose of points A
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    And the facing indicator of points B shows straight
    When the station master puts points A out of service
    Then points B are in service
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 2 south
    And a train enters route 2 south
    And the train runs through route 2 south
    And the train leaves route 2 south
    Then points A are out of service

  Scenario: A straight move failed at points B only
    Title (it): La manovra per il corretto tracciato è fallita nel solo deviatoio B
    Given the D.M. has enabled handle A for a straight move
    And something obstructs the nose of points B
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A shows straight
    And the facing indicator of points B is dark
    When the station master puts points B out of service
    Then points A are in service
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 north
    And a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then points B are out of service

  Scenario: A straight move completed and the indicator shows the way
    Title (it): La manovra per il corretto tracciato si è completata e l'indicatore indica la via
    Given the D.M. has enabled handle A for a straight move
    And the detection of points A has failed
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A shows white
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A shows straight
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 north
    And a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then points A are in service

  @mistake
  Scenario: Authorising a train without point 2.1.11
    Title (it): Autorizzare un treno senza osservare il punto 2.1.11
    Given the detection of points A has failed
    And the D.M. has enabled handle A for a diverging move
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A shows white
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A shows diverging
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master authorises a train past the signal at danger on route 1-2
    Then this breaks the duty to meet point 2.1.11 before authorising a train

  @mistake
  Scenario: Keeping the points in service on the completion lamp alone
    Title (it): Tenere in servizio il deviatoio per la sola lampada di completamento
    Given the detection of points A has failed
    And the lamp of the facing indicator of points A has failed
    And the D.M. has enabled handle A for a diverging move
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A shows white
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    And stopping here breaks the duty to put points A out of service when their indicator stays dark

  @mistake
  Scenario: Keeping the points in service after a failed move
    Title (it): Tenere in servizio il deviatoio dopo una manovra fallita
    Given something obstructs the nose of points B
    And the D.M. has enabled handle A for a diverging move
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A is dark
    And stopping here breaks the duty to put points B out of service after a failed move

  @mistake
  Scenario: Sending a train over the end at fault
    Title (it): Inviare un treno sul deviatoio guasto
    Given the D.M. has enabled handle A for a straight move
    And something obstructs the nose of points B
    And the station master holds handle A at Tracciato Diretto
    And 10 seconds pass
    Then the crossover is not detected
    And completion lamp A is dark
    When the station master lets go of handle A
    And the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then the facing indicator of points A shows straight
    When the station master puts points B out of service
    And the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 2 south
    Then this breaks the duty to keep trains off points that are out of service
    And this breaks the duty to see the indicator right before authorising a train
    When a train enters route 2 south
    Then this breaks the duty to stop at an indicator that does not show the way
    And the danger is that a train on route 2 south meets wrong or open points
