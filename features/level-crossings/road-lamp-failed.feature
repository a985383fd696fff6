@reconstruction @reading:pl-lamp-condition @reading:pl-keys @reading:pl-tiii @reading:pl-reporting @reading:pl-last-look
Feature: Pass a movement when a road lamp has failed
  Title (it): Far passare un movimento con una luce stradale guasta
  Note (en): The barriers are proved closed, a road lamp is out, and no keeper is on duty.
  Note (it): Le barriere hanno il controllo di chiusura, una luce stradale è spenta e nessun guardabarriere è in servizio.

  Background:
    Given each of these plants:
      | plant                                | frame                  | time | bell  | key  | close train                      | close shunt                             | absent                   | person |
      | Crossing S.PL1                       | with individual levers | 10   | full  | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        |                          | agent  |
      | Crossing S.PL2                       | with individual levers | 15   | full  | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        |                          | agent  |
      | Crossing S.PL1 with a quietened bell | with individual levers | 10   | quiet | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        |                          | agent  |
      | Crossing S.PL3                       | on a route frame       | 10   | full  | TIII | calls signal A for the train     | calls the shunting signal for the shunt |                          | agent  |
      | Crossing S.PL4                       | on a route frame       | 15   | full  | TIII | calls signal A for the train     | calls the shunting signal for the shunt |                          | agent  |
      | Crossing S.PL3 with a quietened bell | on a route frame       | 10   | quiet | TIII | calls signal A for the train     | calls the shunting signal for the shunt |                          | agent  |
      | Crossing S.PL1 with a keeper         | with individual levers | 10   | quiet | Tc   | turns the crossing lever halfway | turns the crossing lever halfway        | the keeper goes off duty | keeper |
      | Crossing S.PL3 with a keeper         | on a route frame       | 10   | full  | TIII | calls signal A for the train     | calls the shunting signal for the shunt | the keeper goes off duty | keeper |
    And staff choose the movement (it: il movimento):
      | movement | it      | closes        | signal              |
      | train    | treno   | <close train> | signal A            |
      | shunt    | manovra | <close shunt> | the shunting signal |
    And <absent>
    And road lamp 1 has failed
    And the station master <closes>
    And <time> seconds pass

  @phase
  Rule: Report the lamp
    Title (it): Segnalare il guasto

    Scenario: Maintenance is told
      Title (it): La manutenzione è avvisata
      Given this applies where <person> is agent
      Then the crossing has proof of closure
      And the panel shows a road lamp out
      And every emergency key is sealed
      When the station master reports the fault to maintenance

    Scenario: The keeper's post is empty
      Title (it): Il posto di guardia è impresenziato
      Given this applies where <person> is keeper
      Then the crossing is unattended
      And the crossing has proof of closure
      And the panel shows a road lamp out
      And every emergency key is sealed
      When the station master reports the fault to maintenance

  @phase
  Rule: See how far the movement has got
    Title (it): Verificare a che punto è il movimento

    Scenario: The stroke is not finished
      Title (it): La corsa non è completata
      Given this applies where <frame> is with individual levers
      Then the crossing lever is set halfway

    Scenario: The lever is already reversed: go on with the movement in hand
      Title (it): La leva è già rovescia: proseguire con il movimento in corso
      Given this applies where <frame> is with individual levers
      And road lamp 1 is replaced
      And the station master turns the crossing lever to reverse
      And road lamp 2 has failed
      Then the crossing lever is set to reverse
      And it remains to put back the crossing lever
      When the procedure is complete

    Scenario: The movement has yet to pass
      Title (it): Il movimento deve ancora transitare
      Given this applies where <frame> is on a route frame
      Then the <movement> is set and has yet to pass

    Scenario: No movement is waiting for the lamp
      Title (it): Nessun movimento è trattenuto dalla luce
      Given this applies where <frame> is on a route frame
      And road lamp 1 is replaced
      And the <movement> passes <signal>
      And road lamp 2 has failed
      Then the <movement> has passed or is not set
      When the procedure is complete

  @phase
  Rule: Pass the movement
    Title (it): Far passare il movimento

    Scenario: With a full bell no key is needed
      Title (it): Con la suoneria normale non occorrono tasti
      Given this applies where <bell> is full
      When staff hand over to "Pass the movement and reopen the road, <frame>"

  @phase
  Rule: Cut out lamp proving
    Title (it): Escludere il controllo delle luci

    Background:
      Given this applies where <bell> is quiet

    Scenario: With a quietened bell the key stands in for the lamp
      Title (it): Con la suoneria attenuata il tasto sostituisce la luce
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
    Scenario: Do not unseal the key once the lamp is lit again
      Title (it): Non spiombare il tasto se la luce si è riaccesa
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
