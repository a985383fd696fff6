@called @reading:so5-restoring @reading:so5-key-release
Feature: Free a key that TchMm does not release
  Title (it): Liberare la chiave che il TchMm non cede
  Note (en): Use this, with no need of a dispatch, when the key is at the waiting position and the release lamp of TchMm stays dark.
  Note (it): Da usare, senza bisogno di dispaccio, quando la chiave è in attesa liberazione e la lampada del TchMm resta spenta.

  Background:
    Given P.C. Gallese
    And staff choose the device (it: il dispositivo): A or B
    And staff choose the post (it: il posto):
      | post     | it            | agent          | chief          | setup                                              |
      | attended | presenziato   | station master | station master | the D.M. has turned MD for a diverging move        |
      | remote   | telecomandato | train agent    | DCO            | the DCO has released the keys for a diverging move |
    And <setup>
    And the <agent> unlocks and opens local device <device>
    And the <agent> withdraws key <device> from Tch <device>
    And the <agent> inserts and turns key <device> in TchMm <device>
    And the <agent> turns key <device> right to the waiting position

  @phase
  Rule: Free the key with Tl
    Title (it): Liberare la chiave con Tl

    Scenario: The key is back in Tch
      Title (it): La chiave è di nuovo nel Tch
      Given the release of TchMm <device> has failed
      Then key <device> is in TchMm <device>
      And the release lamp of TchMm <device> is dark
      When the <agent> breaks the seal of Tl of TchMm <device>
      And the <agent> presses Tl of TchMm <device>
      And the <agent> withdraws key <device> from TchMm <device>
      And the <agent> inserts and turns key <device> in Tch <device>
      Then it remains to reseal Tl of TchMm <device>

    @mistake
    Scenario: Do not leave the key in TchMm
      Title (it): Non lasciare la chiave nel TchMm
      Given the release of TchMm <device> has failed
      Then stopping here breaks the duty to use Tl of TchMm when the key stays locked there

    @mistake
    Scenario: Do not unseal Tl if the release lamp is lit
      Title (it): Non spiombare Tl se la lampada di liberazione è accesa
      When the <agent> breaks the seal of Tl of TchMm <device>
      Then this breaks the duty to unseal Tl of TchMm <device> only in need
