@reconstruction @reading:pl-lamp-condition @reading:pl-keys @reading:pl-tiii @reading:pl-reporting
Feature: Pass a movement when a road lamp has failed
  Title (it): Far passare un movimento con una luce stradale guasta
  Note (en): The barriers are proved closed, a road lamp is out, and nobody watches the crossing.
  Note (it): Le barriere hanno il controllo di chiusura, una luce stradale è spenta e nessuno sorveglia il P.L.

  Background:
    Given each of these plants:
      | plant                                | frame                  | time | bell  | key  | close train                      | close shunt                             | absent                   |
      | Crossing S.PL1                       | with individual levers | 10   | full  | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        |                          |
      | Crossing S.PL2                       | with individual levers | 15   | full  | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        |                          |
      | Crossing S.PL1 with a quietened bell | with individual levers | 10   | quiet | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        |                          |
      | Crossing S.PL3                       | on a route frame       | 10   | full  | TIII | calls signal A for the train     | calls the shunting signal for the shunt |                          |
      | Crossing S.PL4                       | on a route frame       | 15   | full  | TIII | calls signal A for the train     | calls the shunting signal for the shunt |                          |
      | Crossing S.PL3 with a quietened bell | on a route frame       | 10   | quiet | TIII | calls signal A for the train     | calls the shunting signal for the shunt |                          |
      | Crossing S.PL1 with a keeper         | with individual levers | 10   | quiet | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        | the keeper goes off duty |
      | Crossing S.PL3 with a keeper         | on a route frame       | 10   | full  | TIII | calls signal A for the train     | calls the shunting signal for the shunt | the keeper goes off duty |
    And staff choose the movement (it: il movimento):
      | movement | it      | closes        |
      | train    | treno   | <close train> |
      | shunt    | manovra | <close shunt> |
    And <absent>
    And road lamp 1 has failed
    And the station master <closes>
    And <time> seconds pass

  @phase
  Rule: Report the lamp
    Title (it): Segnalare il guasto

    Scenario: With a full bell no key is needed
      Title (it): Con la suoneria normale non occorrono tasti
      Given this applies where <bell> is full
      Then the crossing has proof of closure
      And the panel shows a road lamp out
      And the crossing is unattended
      When the station master reports the fault to maintenance
      And staff hand over to "Pass the movement and reopen the road, <frame>"

    Scenario: With a quietened bell the lamp stops the closure
      Title (it): Con la suoneria attenuata la luce ferma la chiusura
      Given this applies where <bell> is quiet
      Then the crossing has proof of closure
      And the panel shows a road lamp out
      And the crossing is unattended
      When the station master reports the fault to maintenance

  @phase
  Rule: Cut out lamp proving
    Title (it): Escludere il controllo delle luci

    Background:
      Given this applies where <bell> is quiet

    Scenario: The key stands in for the lamp
      Title (it): Il tasto sostituisce la luce
      When the station master breaks the seal of <key>
      And the station master works <key>
      Then the crossing has proof of closure
      When staff carry out "Pass the movement and reopen the road, <frame>"

    @mistake
    Scenario: Do not add TcS for a lamp
      Title (it): Non aggiungere TcS per una luce
      Given this applies where <key> is Tc
      When the station master breaks the seal of Tc
      And the station master works Tc
      And the station master breaks the seal of TcS
      Then this breaks the duty to unseal TcS only in need
      When the station master works TcS
      Then this breaks the duty to keep TcS for unproved barriers

    @mistake
    Scenario: Do not use Tc in place of TIII
      Title (it): Non usare Tc al posto di TIII
      Given this applies where <key> is TIII
      When the station master breaks the seal of Tc
      Then this breaks the duty to unseal Tc only in need
      When the station master works Tc
      Then this breaks the duty to keep Tc for unproved barriers
      And combiner A shows no closure

    @mistake
    Scenario: Do not work the key once the lamp is lit again
      Title (it): Non azionare il tasto se la luce si è riaccesa
      When the station master breaks the seal of <key>
      And road lamp 1 is replaced
      And the station master works <key>
      Then this breaks the duty to cut out lamp proving only for a lamp that stops the closure

    @mistake
    Scenario: Do not work the key once the lamp is lit again
      Title (it): Non azionare il tasto se la luce si è riaccesa
      When road lamp 1 is replaced
      And the station master breaks the seal of <key>
      Then this breaks the duty to unseal <key> only in need

  @phase
  Rule: Restore the key
    Title (it): Ripristinare il tasto

    Background:
      Given this applies where <bell> is quiet

    Scenario: The key is under seal again
      Title (it): Il tasto è ripiombato
      When the station master puts back <key>
      And the station master reseals <key>

    @mistake
    Scenario: Do not leave the key worked for the next movement
      Title (it): Non lasciare il tasto azionato per il movimento successivo
      Given this applies where <key> is TIII
      Then stopping here breaks the duty to reseal TIII
      When the station master <closes>
      Then this breaks the duty to put back TIII before the next closure

    @mistake
    Scenario: Do not leave the key worked for the next movement
      Title (it): Non lasciare il tasto azionato per il movimento successivo
      Given this applies where <key> is TIII
      Then stopping here breaks the duty to reseal TIII
      When the station master turns the crossing lever to reverse
      Then this breaks the duty to put back TIII before the next closure
