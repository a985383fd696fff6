@called @reading:so5-lamp-check @reading:so5-enabling-lamp @reading:so5-who-acts @reading:so5-restoring
Feature: Free a key that Tch does not release
  Title (it): Liberare la chiave che il Tch non cede
  Note (en): Use this when the release has been given, no route is set, and the release lamp of Tch stays dark.
  Note (it): Da usare quando, dato il consenso e senza itinerari in atto, la lampada di liberazione del Tch resta spenta.

  Background:
    Given P.C. Gallese
    And staff choose the device (it: il dispositivo): A or B
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                                              |
      | attended | presenziato   | station master | station master | the D.M. has turned MD for a diverging move        |
      | remote   | telecomandato | train agent    | DCO            | the DCO has released the keys for a diverging move |
    And <setup>
    And the <agent> unlocks and opens local device <device>

  @phase
  Rule: Get authority
    Title (it): Ottenere l'autorizzazione

    Scenario: The DCO authorises Tl
      Title (it): Il DCO autorizza Tl
      Given this applies where <post> is remote
      And the release command does not reach Tch <device>
      Then the release lamp of Tch <device> is dark
      And enabling lamp <device> flashes green
      When the DCO asks whether the enabling lamp is lit
      And the train agent tells the DCO that enabling lamp <device> is lit
      And the DCO authorises Tl of Tch <device> by dispatch
        | number | 12   |
        | train  | 9412 |

    Scenario: The D.M. needs no dispatch
      Title (it): Al D.M. non occorre dispaccio
      Given this applies where <post> is attended
      And the release command does not reach Tch <device>
      Then the release lamp of Tch <device> is dark
      And enabling lamp <device> flashes green

    @mistake
    Scenario: Do not unseal Tl under remote control without the DCO's dispatch
      Title (it): Non spiombare Tl in telecomando senza il dispaccio del DCO
      Given this applies where <post> is remote
      And the release command does not reach Tch <device>
      When the train agent breaks the seal of Tl of Tch <device>
      Then this breaks the duty to hold the DCO's dispatch before using Tl of Tch

    @mistake
    Scenario: Do not use Tl twice on one dispatch
      Title (it): Non usare Tl due volte con lo stesso dispaccio
      Given this applies where <post> is remote
      And the release command does not reach Tch <device>
      When the DCO asks whether the enabling lamp is lit
      And the train agent tells the DCO that enabling lamp <device> is lit
      And the DCO authorises Tl of Tch <device> by dispatch
        | number | 12   |
        | train  | 9412 |
      And the train agent breaks the seal of Tl of Tch <device>
      And the train agent presses Tl of Tch <device>
      And the train agent withdraws key <device> from Tch <device>
      And the train agent inserts and turns key <device> in Tch <device>
      And the train agent presses Tl of Tch <device>
      Then this breaks the duty to hold the DCO's dispatch before using Tl of Tch

    @mistake
    Scenario: Do not authorise Tl before asking and hearing that the lamp is lit
      Title (it): Non autorizzare Tl prima di aver chiesto e avuto conferma della spia accesa
      Given this applies where <post> is remote
      And the release command does not reach Tch <device>
      And the DCO asks whether the enabling lamp is lit
      And the train agent tells the DCO that enabling lamp <device> is lit
      And the release of Tch <device> is repaired
      And the train agent withdraws key <device> from Tch <device>
      And the train agent inserts and turns key <device> in Tch <device>
      And the release command does not reach Tch <device>
      When the DCO authorises Tl of Tch <device> by dispatch
        | number | 12   |
        | train  | 9412 |
      Then this breaks the duty to have the enabling lamp checked before authorising Tl

    @mistake
    Scenario: Do not authorise Tl before asking and hearing that the lamp is lit
      Title (it): Non autorizzare Tl prima di aver chiesto e avuto conferma della spia accesa
      Given this applies where <post> is remote
      And the release command does not reach Tch <device>
      When the DCO asks whether the enabling lamp is lit
      And the train agent tells the DCO that enabling lamp <device> is lit
      Given the oil of points A is low
      When the DCO authorises Tl of Tch <device> by dispatch
        | number | 12   |
        | train  | 9412 |
      Then this breaks the duty to have the enabling lamp checked before authorising Tl

    @mistake
    Scenario: Do not authorise Tl before asking and hearing that the lamp is lit
      Title (it): Non autorizzare Tl prima di aver chiesto e avuto conferma della spia accesa
      Given this applies where <post> is remote
      And the release command does not reach Tch <device>
      And the train agent tells the DCO that enabling lamp <device> is lit
      When the DCO authorises Tl of Tch <device> by dispatch
        | number | 12   |
        | train  | 9412 |
      Then this breaks the duty to have the enabling lamp checked before authorising Tl

    @mistake
    Scenario: Do not authorise Tl before asking and hearing that the lamp is lit
      Title (it): Non autorizzare Tl prima di aver chiesto e avuto conferma della spia accesa
      Given this applies where <post> is remote
      And the release command does not reach Tch <device>
      When the DCO asks whether the enabling lamp is lit
      And the DCO authorises Tl of Tch <device> by dispatch
        | number | 12   |
        | train  | 9412 |
      Then this breaks the duty to have the enabling lamp checked before authorising Tl

    @mistake
    Scenario: Do not use Tl while a route is locked
      Title (it): Non usare Tl con un itinerario bloccato
      Given this applies where <post> is attended
      And the station master sets route 1 north
      When the station master breaks the seal of Tl of Tch <device>
      Then this breaks the duty to unseal Tl of Tch <device> only in need
      When the station master presses Tl of Tch <device>
      And the station master withdraws key <device> from Tch <device>
      And the station master inserts and turns key <device> in TchMm <device>
      Then signal 1N shows red
      When 5 minutes pass
      And the station master holds handle <device> at Deviazione
      Then this breaks the duty to move the crossover only while it is free
      And the danger is that the crossover moves within a locked route

  @phase
  Rule: Free the key with Tl
    Title (it): Liberare la chiave con Tl

    Scenario: The handle is enabled
      Title (it): La maniglia è abilitata
      Given the release command does not reach Tch <device>
      When the <agent> breaks the seal of Tl of Tch <device>
      And the <agent> presses Tl of Tch <device>
      And the <agent> withdraws key <device> from Tch <device>
      And the <agent> inserts and turns key <device> in TchMm <device>
      And staff wait 5 minutes
      Then enabling lamp <device> shows green
      And it remains to reseal Tl of Tch <device>
      And it falls to the caller to return key <device> to Tch <device>

    @mistake
    Scenario: Do not unseal Tl with the enabling lamp dark
      Title (it): Non spiombare Tl con la spia di abilitazione spenta
      Given the release command does not reach Tch <device>
      And staff have reached "Free the key with Tl"
      And the oil of points A is low
      When the <agent> breaks the seal of Tl of Tch <device>
      Then this breaks the duty to see the enabling lamp lit before unsealing Tl of Tch
