@reading:so5-restoring @reading:so5-key-release
Feature: Free a key that TchMm does not release
  Title (it): Liberare la chiave che il TchMm non cede
  Note (en): Use this after the move, when the key is at the waiting position and the release lamp of TchMm stays dark. Unlike Tl of Tch, this Tl needs no dispatch. Back in Tch, the key is turned fully left. Device B, at the other end, is worked the same way with its own key.
  Note (it): Da usare dopo la manovra, quando la chiave è in attesa liberazione e la lampada del TchMm resta spenta. A differenza del Tl del Tch, questo Tl non richiede dispaccio. Rimessa nel Tch, la chiave va girata a fondo a sinistra. Il dispositivo B, all'altro deviatoio, si usa allo stesso modo con la propria chiave.

  Background:
    Given P.C. Gallese

  Scenario: The train agent has returned the key to Tch
    Title (it): L'agente treno ha rimesso la chiave nel Tch
    Given the release of TchMm A has failed
    And the train agent has moved the crossover with handle A
    And the train agent turns key A right to the waiting position
    Then key A is in TchMm A
    And the release lamp of TchMm A is dark
    And the post is under remote control
    When the train agent breaks the seal of Tl of TchMm A
    And the train agent presses Tl of TchMm A
    And the train agent withdraws key A from TchMm A
    And the train agent inserts and turns key A in Tch A
    And the train agent closes local device A
    And the DCO turns the remote key release off
    Then key A is in Tch A
    And it remains to reseal Tl of TchMm A

  Scenario: The D.M. has returned the key to Tch
    Title (it): Il D.M. ha rimesso la chiave nel Tch
    Given the release of TchMm A has failed
    And the D.M. has moved the crossover with handle A
    And the station master turns key A right to the waiting position
    Then key A is in TchMm A
    And the release lamp of TchMm A is dark
    And the post is attended
    When the station master breaks the seal of Tl of TchMm A
    And the station master presses Tl of TchMm A
    And the station master withdraws key A from TchMm A
    And the station master inserts and turns key A in Tch A
    And the station master closes local device A
    And the station master turns MD to normal
    And the station master adds formula 3 to the fault in M.125a
      | fault | Crossover A/B does not answer the desk |
    Then key A is in Tch A
    And it remains to reseal Tl of TchMm A

  @mistake
  Scenario: Leaving the key where it is stuck
    Title (it): Lasciare la chiave dov'è bloccata
    Given the release of TchMm A has failed
    And the train agent has moved the crossover with handle A
    And the train agent turns key A right to the waiting position
    Then key A is in TchMm A
    And the release lamp of TchMm A is dark
    And the post is under remote control
    And stopping here breaks the duty to use Tl of TchMm when the key stays locked there
    And stopping here breaks the duty to return key A to Tch A

  @mistake
  Scenario: Unsealing Tl when the lamp has lit
    Title (it): Spiombare Tl con la lampada accesa
    Given the train agent has moved the crossover with handle A
    And the train agent turns key A right to the waiting position
    When the train agent breaks the seal of Tl of TchMm A
    Then this breaks the duty to unseal Tl of TchMm A only in need
