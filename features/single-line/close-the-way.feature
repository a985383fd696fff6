@called @reconstruction @reading:single-line-works-movements @reading:single-line-key-chain
Feature: Close the way and lock key c
  Title (it): Chiudere il percorso e bloccare la chiave c
  Note (en): With the works train standing clear, and no train signalled or passing.
  Note (it): A treno materiali fermo in stazione o in cantiere, senza treni segnalati o in transito.

  Background:
    Given a station beside a closed track
    And points 2 have been locked for the work site

  @phase
  Rule: Put the derailer on
    Title (it): Chiudere la scarpa

    Scenario: It is off the rail
      Title (it): È aperta
      Given the derailer has then been taken off
      Then nothing is moving or about to move
      And the derailer is off the rail
      When the signaller puts the derailer on the rail
      And the signaller withdraws the derailer key from the derailer lock

    Scenario: It is on, with its key in the lock
      Title (it): È chiusa, con la chiave nella serratura
      Given the signaller inserts and turns the derailer key in the derailer lock
      Then nothing is moving or about to move
      And the derailer is on the rail
      And the derailer key is in the derailer lock
      When the signaller withdraws the derailer key from the derailer lock

    Scenario: It is locked on
      Title (it): È assicurata chiusa
      Then nothing is moving or about to move
      And the derailer is on the rail
      And the derailer key is out of the derailer lock

    @mistake
    Scenario: Do not put the derailer on while a movement is authorised
      Title (it): Non chiudere la scarpa con un movimento autorizzato
      Given the derailer has then been taken off
      And the station master authorises the works train to move
      When the signaller puts the derailer on the rail
      Then this breaks the duty to keep the way open until the works train has arrived
      When the works train sets out for the work site
      Then the danger is that a movement meets the derailer

  @phase
  Rule: Lock points 2 for the open line
    Title (it): Assicurare il deviatoio 2 per il binario in esercizio

    Scenario: The lock is proved
      Title (it): Il controllo c'è
      When the signaller inserts and turns the derailer key in the work-site lock
      And the signaller sets points 2 for the open line
      And the signaller withdraws key c from the open-line lock
      Then the open-line proving lamp is lit

    @reading:single-line-open-line-proving @reading:single-line-proving-lost
    Scenario: The lock is not proved
      Title (it): Manca il controllo
      Given the proving circuit of the open-line lock has failed
      When the signaller inserts and turns the derailer key in the work-site lock
      And the signaller sets points 2 for the open line
      And the signaller withdraws key c from the open-line lock
      Then the open-line proving lamp is dark
      When the station master calls the technician

    @mistake
    Scenario: Do not unlock points 2 with a train signalled or passing
      Title (it): Non sbloccare il deviatoio 2 con un treno segnalato o in transito
      Given staff have reached "Lock points 2 for the open line"
      And the levers are set for an arrival on track I
      When the signaller inserts and turns the derailer key in the work-site lock
      Then this breaks the duty to leave points 2 locked until the train has passed
      And the home signal shows red

  @phase
  Rule: Lock key c
    Title (it): Bloccare la chiave c

    Scenario: Key c is locked
      Title (it): La chiave c è bloccata
      When the signaller inserts and turns key c in the post instrument
      And the station master withdraws the office key from the office instrument
      Then key c is locked
      When the station master inserts and turns the office key in the handle switch
      Then the office key is turned in the handle switch

    @mistake
    Scenario: Do not keep the keys out after the work
      Title (it): Non trattenere le chiavi a lavoro finito
      Then stopping here breaks the duty to return key c to the post instrument
      And stopping here breaks the duty to return the office key to the handle switch

    @mistake
    Scenario: Do not leave the office key unturned
      Title (it): Non lasciare la chiave dell'U.M. introdotta senza girarla
      When the signaller inserts and turns key c in the post instrument
      And the station master withdraws the office key from the office instrument
      Then key c is locked
      When the station master inserts the office key in the handle switch without turning it
      Then stopping here breaks the duty to turn the office key in the handle switch
