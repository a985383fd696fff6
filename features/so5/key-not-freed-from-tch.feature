@reading:so5-lamp-check @reading:so5-enabling-lamp @reading:so5-who-acts @reading:so5-restoring @reading:so5-no-movement
Feature: Free a key that Tch does not release
  Title (it): Liberare la chiave che il Tch non cede
  Note (en): Use this when MD or the DCO's command has been given, no route is set, and the release lamp of Tch stays dark. The handle will be dead for five minutes from the turn of the key in TchMm. The move shown is diverging; for a straight one, hold the handle at Tracciato Diretto. Turn the key slowly right to take it from Tch, and fully left after putting it in either lock. Keep the handle held until the completion lamp lights, in about ten seconds. Device B, at the other end, is worked the same way with its own key.
  Note (it): Da usare quando, azionata MD o dato il comando del DCO e senza itinerari in atto, la lampada di liberazione del Tch resta spenta. La maniglia resta inattiva per cinque minuti dalla rotazione della chiave nel TchMm. È mostrata la manovra per la deviata; per il corretto tracciato si tiene la maniglia su Tracciato Diretto. La chiave esce dal Tch girandola piano a destra; introdotta in una serratura, va girata a fondo a sinistra. La maniglia va tenuta finché non si accende la lampada di completamento, per una decina di secondi. Il dispositivo B, all'altro deviatoio, si usa allo stesso modo con la propria chiave.

  Background:
    Given P.C. Gallese

  Scenario: The D.M. has moved the crossover
    Title (it): Il D.M. ha manovrato la comunicazione
    Given the release command does not reach Tch A
    And the D.M. is ready to work the crossover diverging
    Then the release lamp of Tch A is dark
    And the post is attended
    And enabling lamp A flashes green
    When the station master breaks the seal of Tl of Tch A
    And the station master presses Tl of Tch A
    And the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    Then enabling lamp A flashes green
    When 5 minutes pass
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

  Scenario: The train agent has moved the crossover
    Title (it): L'agente treno ha manovrato la comunicazione
    Given the release command does not reach Tch A
    And the train agent is ready to work the crossover diverging
    Then the release lamp of Tch A is dark
    And the post is under remote control
    And enabling lamp A flashes green
    When the DCO asks whether the enabling lamp is lit
    And the train agent tells the DCO that enabling lamp A is lit
    And the DCO authorises Tl of Tch A by dispatch
      | number | 12   |
      | train  | 9412 |
    Then the journal holds "train 9412"
    When the train agent breaks the seal of Tl of Tch A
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
    And it remains to reseal Tl of Tch A

  Scenario: The train agent finds no pressure for a move
    Title (it): L'agente treno trova che manca la pressione
    Given the release command does not reach Tch A
    And the train agent is ready to work the crossover diverging
    And the oil of points A is low
    Then the release lamp of Tch A is dark
    And the post is under remote control
    And enabling lamp A is dark
    When the train agent closes local device A
    And the DCO turns the remote key release off
    And the DCO calls maintenance
    Then the seal of Tl of Tch A is intact

  Scenario: The D.M. finds no pressure for a move
    Title (it): Il D.M. trova che manca la pressione
    Given the release command does not reach Tch A
    And the D.M. is ready to work the crossover diverging
    And the oil of points A is low
    Then the release lamp of Tch A is dark
    And the post is attended
    And enabling lamp A is dark
    When the station master closes local device A
    And the station master turns MD to normal
    And the station master turns the points lever to automatic
    And the station master calls maintenance
    Then the seal of Tl of Tch A is intact

  @mistake
  Scenario: Unsealing Tl without a dispatch
    Title (it): Spiombare Tl senza dispaccio
    Given the release command does not reach Tch A
    And the train agent is ready to work the crossover diverging
    Then the release lamp of Tch A is dark
    And the post is under remote control
    And enabling lamp A flashes green
    When the DCO asks whether the enabling lamp is lit
    And the train agent tells the DCO that enabling lamp A is lit
    And the train agent breaks the seal of Tl of Tch A
    Then this breaks the duty to hold the DCO's dispatch before using Tl of Tch

  @mistake
  Scenario: Sending the dispatch without asking about the lamp
    Title (it): Trasmettere il dispaccio senza far verificare la spia
    Given the release command does not reach Tch A
    And the train agent is ready to work the crossover diverging
    And the train agent tells the DCO that enabling lamp A is lit
    Then the release lamp of Tch A is dark
    And the post is under remote control
    And enabling lamp A flashes green
    When the DCO authorises Tl of Tch A by dispatch
      | number | 12   |
      | train  | 9412 |
    Then this breaks the duty to have the enabling lamp checked before authorising Tl

  @mistake
  Scenario: Sending the dispatch before the answer comes
    Title (it): Trasmettere il dispaccio prima della risposta
    Given the release command does not reach Tch A
    And the train agent is ready to work the crossover diverging
    Then the release lamp of Tch A is dark
    And the post is under remote control
    And enabling lamp A flashes green
    When the DCO asks whether the enabling lamp is lit
    And the DCO authorises Tl of Tch A by dispatch
      | number | 12   |
      | train  | 9412 |
    Then this breaks the duty to have the enabling lamp checked before authorising Tl

  @mistake
  Scenario: Unsealing Tl after the enabling lamp has gone out
    Title (it): Spiombare Tl dopo che la spia di abilitazione si è spenta
    Given the release command does not reach Tch A
    And the train agent is ready to work the crossover diverging
    Then the release lamp of Tch A is dark
    And the post is under remote control
    And enabling lamp A flashes green
    When the DCO asks whether the enabling lamp is lit
    And the train agent tells the DCO that enabling lamp A is lit
    And the DCO authorises Tl of Tch A by dispatch
      | number | 12   |
      | train  | 9412 |
    Given the oil of points A is low
    When the train agent breaks the seal of Tl of Tch A
    Then this breaks the duty to see the enabling lamp lit before unsealing Tl of Tch

  @mistake
  Scenario: Working the handle while a route is still locked
    Title (it): Azionare la maniglia con un itinerario ancora bloccato
    Given the D.M. is ready to work the crossover diverging
    And the station master sets route 1 north
    Then the release lamp of Tch A is dark
    And the post is attended
    And enabling lamp A flashes green
    When the station master breaks the seal of Tl of Tch A
    Then this breaks the duty to unseal Tl of Tch A only in need
    When the station master presses Tl of Tch A
    And the station master withdraws key A from Tch A
    And the station master inserts and turns key A in TchMm A
    Then signal 1N shows red
    When 5 minutes pass
    And the station master holds handle A at Deviazione
    Then this breaks the duty to move the crossover only while it is free
    And the danger is that the crossover moves within a locked route

  @mistake
  Scenario: Unsealing Tl when a route is what holds the key
    Title (it): Spiombare Tl quando a trattenere la chiave è un itinerario
    Given the D.M. is ready to work the crossover diverging
    And the station master sets route 1 north
    Then the release lamp of Tch A is dark
    And the post is attended
    And enabling lamp A flashes green
    When the station master breaks the seal of Tl of Tch A
    Then this breaks the duty to unseal Tl of Tch A only in need
