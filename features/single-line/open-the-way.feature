@called @reconstruction @reading:single-line-works-movements @reading:single-line-key-chain
Feature: Open the way to the work site
  Title (it): Aprire il percorso per il cantiere
  Note (en): Before the works train moves, with key c locked and no route set.
  Note (it): Prima di muovere il treno materiali, con la chiave c bloccata e nessun itinerario formato.

  Background:
    Given a station beside a closed track

  @phase
  Rule: Free key c
    Title (it): Liberare la chiave c

    Scenario: Key c is free
      Title (it): La chiave c è libera
      When the station master withdraws the office key from the handle switch
      And the station master inserts and turns the office key in the office instrument
      Then key c is free
      When the signaller withdraws key c from the post instrument

    @mistake
    Scenario: Do not take the office key with a route set or a train passing
      Title (it): Non estrarre la chiave dell'U.M. con un itinerario formato o un treno in transito
      Given the levers are set for an arrival on track I
      When the station master withdraws the office key from the handle switch
      Then this breaks the duty to leave the office key alone until the train has passed
      And the home signal shows red

    @mistake
    Scenario: Do not take the office key with a route set or a train passing
      Title (it): Non estrarre la chiave dell'U.M. con un itinerario formato o un treno in transito
      Given the levers are set for an arrival on track II
      And a train runs up to the home signal at speed
      And the station master turns the signal lever to normal
      When the station master withdraws the office key from the handle switch
      Then this breaks the duty to leave the office key alone until the train has passed
      When the station master inserts and turns the office key in the office instrument
      And the signaller withdraws key c from the post instrument
      And the signaller inserts and turns key c in the open-line lock
      And a train enters the arrival route to track II
      Then the danger is that a train on the arrival route to track II finds points 2 unlocked

  @phase
  Rule: Lock points 2 for the work site
    Title (it): Assicurare il deviatoio 2 per il cantiere

    Background:
      When the signaller inserts and turns key c in the open-line lock
      And the signaller sets points 2 for the work site
      And the signaller withdraws the derailer key from the work-site lock

    Scenario: The lock is proved
      Title (it): Il controllo c'è
      Then the work-site proving lamp is lit

    @reading:single-line-proving-lost
    Scenario: The lock is not proved
      Title (it): Manca il controllo
      Given the proving circuit of the work-site lock has failed
      Then the work-site proving lamp is dark
      And it falls to the caller to report the lost proving
      And it falls to the caller to return the derailer key to the work-site lock
      And it falls to the caller to return key c to the post instrument
      And it falls to the caller to return the office key to the handle switch
      And the procedure is cut short

  @phase
  Rule: Take the derailer off
    Title (it): Aprire la scarpa

    Scenario: The way is ready
      Title (it): Il percorso è pronto
      When the signaller inserts and turns the derailer key in the derailer lock
      And the signaller takes the derailer off the rail
      And the signaller reports the way ready for the works train
      Then it falls to the caller to return the derailer key to the work-site lock
      And it falls to the caller to return key c to the post instrument
      And it falls to the caller to return the office key to the handle switch
