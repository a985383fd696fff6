@reconstruction @reading:single-line-works-movements @reading:single-line-key-chain
Feature: Send a works train out and back with traffic running
  Title (it): Inviare e far rientrare un treno materiali senza fermare la circolazione
  Note (en): For a works train or trolley bound for the closed track. Start only when no train is signalled or passing. While key c is free, only track I can be used. If key c goes back with the works train still out, free it and open the way in the same order to bring the train home. If a proving lamp stays dark, see the procedure for lost proving.
  Note (it): Per un treno materiali o un carrello diretto al binario interrotto. Iniziare solo senza treni segnalati o in transito. Con la chiave c libera si può usare solo il binario I. Se la chiave c rientra con il treno materiali ancora fuori, per farlo tornare liberarla e riaprire il percorso nello stesso ordine. Se una lampada di controllo resta spenta, vedere la procedura per la mancanza del controllo.

  Background:
    Given a station beside a closed track

  Scenario: No train is due during the work
    Title (it): Nessun treno è atteso durante i lavori
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    And no train is due
    When the station master authorises the works train to move
    And the works train sets out for the station
    And the works train clears the points and is stabled
    Then the works train is in the station
    When the signaller puts the derailer on the rail
    Then the derailer is on the rail
    When the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then the work-site proving lamp is dark
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    When the signaller inserts and turns key c in the post instrument
    And the station master withdraws the office key from the office instrument
    Then key c is locked
    When the station master inserts and turns the office key in the handle switch
    Then the office key is in the handle switch

  Scenario: A train arrives on track I during the work
    Title (it): Un treno arriva sul binario I durante i lavori
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    Given the next train is to arrive on track I
    Then a train is due to arrive on track I
    When the station master turns route lever I to arrival
    Then the strip of the arrival route to track I is lit
    When the station master turns the signal lever to reverse
    Then the home signal shows green
    When a train enters the arrival route to track I
    Then the home signal shows red
    When the train runs through the arrival route to track I
    And the train leaves the arrival route to track I
    And the station master turns the signal lever to normal
    And the station master turns route lever I to normal
    Then the strip of the arrival route to track I is dark
    And no train is due
    When the station master authorises the works train to move
    And the works train sets out for the station
    And the works train clears the points and is stabled
    Then the works train is in the station
    When the signaller puts the derailer on the rail
    Then the derailer is on the rail
    When the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then the work-site proving lamp is dark
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    When the signaller inserts and turns key c in the post instrument
    And the station master withdraws the office key from the office instrument
    Then key c is locked
    When the station master inserts and turns the office key in the handle switch
    Then the office key is in the handle switch

  Scenario: A train leaves track I during the work
    Title (it): Un treno parte dal binario I durante i lavori
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    Given the next train is to leave track I
    Then a train is due to leave track I
    When the station master turns route lever I to departure
    Then the strip of the departure route from track I is lit
    When the station master turns the signal lever to reverse
    Then starting signal I shows green
    When a train enters the departure route from track I
    Then starting signal I shows red
    When the train runs through the departure route from track I
    And the train leaves the departure route from track I
    And the station master turns the signal lever to normal
    And the station master turns route lever I to normal
    Then the strip of the departure route from track I is dark
    And no train is due
    When the station master authorises the works train to move
    And the works train sets out for the station
    And the works train clears the points and is stabled
    Then the works train is in the station
    When the signaller puts the derailer on the rail
    Then the derailer is on the rail
    When the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then the work-site proving lamp is dark
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    When the signaller inserts and turns key c in the post instrument
    And the station master withdraws the office key from the office instrument
    Then key c is locked
    When the station master inserts and turns the office key in the handle switch
    Then the office key is in the handle switch

  @reading:single-line-routes-over-points
  Scenario: A train is to arrive on track II, so key c goes back first
    Title (it): Un treno deve arrivare sul binario II: prima rientra la chiave c
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    Given the next train is to arrive on track II
    Then a train is due to arrive on track II
    When the signaller puts the derailer on the rail
    Then the derailer is on the rail
    When the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then the work-site proving lamp is dark
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    When the signaller inserts and turns key c in the post instrument
    And the station master withdraws the office key from the office instrument
    Then key c is locked
    When the station master inserts and turns the office key in the handle switch
    Then the office key is in the handle switch
    When the station master turns route lever II to arrival
    And 4 seconds pass
    Then the strip of the arrival route to track II is lit
    When the station master turns the signal lever to reverse
    Then the home signal shows green
    When a train enters the arrival route to track II
    Then the home signal shows red
    When the train runs through the arrival route to track II
    And the train leaves the arrival route to track II
    And the station master turns the signal lever to normal
    And the station master turns route lever II to normal
    Then the strip of the arrival route to track II is dark
    And it remains to bring the works train back

  @reading:single-line-routes-over-points
  Scenario: A train is to leave track II, so key c goes back first
    Title (it): Un treno deve partire dal binario II: prima rientra la chiave c
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    Given the next train is to leave track II
    Then a train is due to leave track II
    When the signaller puts the derailer on the rail
    Then the derailer is on the rail
    When the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then the work-site proving lamp is dark
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    When the signaller inserts and turns key c in the post instrument
    And the station master withdraws the office key from the office instrument
    Then key c is locked
    When the station master inserts and turns the office key in the handle switch
    Then the office key is in the handle switch
    When the station master turns route lever II to departure
    And 4 seconds pass
    Then the strip of the departure route from track II is lit
    When the station master turns the signal lever to reverse
    Then starting signal II shows green
    When a train enters the departure route from track II
    Then starting signal II shows red
    When the train runs through the departure route from track II
    And the train leaves the departure route from track II
    And the station master turns the signal lever to normal
    And the station master turns route lever II to normal
    Then the strip of the departure route from track II is dark
    And it remains to bring the works train back

  @mistake
  Scenario: Taking the office key with a train signalled
    Title (it): Togliere la chiave dell'U.M. con un treno segnalato
    Given the levers are set for an arrival on track I
    When the station master withdraws the office key from the handle switch
    Then this breaks the duty to leave the office key alone until the train has passed
    And the home signal shows red

  @mistake
  Scenario: Throwing points 2 while a train runs over them
    Title (it): Manovrare il deviatoio 2 mentre un treno lo percorre
    Given the levers are set for an arrival on track II
    And a train enters the arrival route to track II
    When the station master withdraws the office key from the handle switch
    Then this breaks the duty to leave the office key alone until the train has passed
    When the station master inserts and turns the office key in the office instrument
    And the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the danger is that a train on the arrival route to track II finds points 2 unlocked
    And the danger is that a train on the arrival route to track II has points 2 unlocked beneath it
    When the signaller sets points 2 for the work site
    Then the danger is that points 2 move under a train

  @mistake
  Scenario: Authorising the works train before the way is ready
    Title (it): Autorizzare il treno materiali prima che il percorso sia pronto
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the station master authorises the works train to move
    Then this breaks the duty to have the way reported ready before the works train moves
    When the works train sets out for the work site
    Then the danger is that the works train runs onto the derailer
    And the danger is that the works train may run onto the open line

  @mistake
  Scenario: Putting the derailer on before the works train has passed
    Title (it): Chiudere la scarpa prima che il treno materiali sia passato
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the signaller puts the derailer on the rail
    Then this breaks the duty to keep the way open until the works train has arrived
    When the works train sets out for the work site
    Then the danger is that the works train runs onto the derailer

  @mistake
  Scenario: Unlocking points 2 with a train signalled on track I
    Title (it): Sbloccare il deviatoio 2 con un treno segnalato sul binario I
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    Given the next train is to arrive on track I
    Then a train is due to arrive on track I
    When the station master turns route lever I to arrival
    Then the strip of the arrival route to track I is lit
    When the station master turns the signal lever to reverse
    Then the home signal shows green
    When the signaller puts the derailer on the rail
    And the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then this breaks the duty to leave points 2 locked until the train has passed
    And the home signal shows red

  @mistake
  Scenario: Leaving the levers over after the train
    Title (it): Lasciare le leve fuori dalla posizione normale dopo il treno
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    Given the next train is to arrive on track I
    Then a train is due to arrive on track I
    When the station master turns route lever I to arrival
    Then the strip of the arrival route to track I is lit
    When the station master turns the signal lever to reverse
    Then the home signal shows green
    When a train enters the arrival route to track I
    Then the home signal shows red
    When the train runs through the arrival route to track I
    And the train leaves the arrival route to track I
    Then stopping here breaks the duty to put back the signal lever
    And stopping here breaks the duty to put back route lever I

  @mistake
  Scenario: Forgetting the works train at the site
    Title (it): Dimenticare il treno materiali in cantiere
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    And no train is due
    And stopping here breaks the duty to bring the works train back

  @mistake
  Scenario: Leaving the way to the closed track open
    Title (it): Lasciare aperto l'accesso al binario interrotto
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    And no train is due
    When the station master authorises the works train to move
    And the works train sets out for the station
    And the works train clears the points and is stabled
    Then the works train is in the station
    And stopping here breaks the duty to return the derailer key to the work-site lock

  @mistake
  Scenario: Keeping key c after the work
    Title (it): Trattenere la chiave c a lavoro finito
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    And no train is due
    When the station master authorises the works train to move
    And the works train sets out for the station
    And the works train clears the points and is stabled
    Then the works train is in the station
    When the signaller puts the derailer on the rail
    Then the derailer is on the rail
    When the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then the work-site proving lamp is dark
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    And stopping here breaks the duty to return key c to the post instrument

  @mistake
  Scenario: Leaving the handle switch empty
    Title (it): Lasciare vuoto il combinatore
    Then the works train is in the station
    And key c is locked
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    Then the open-line proving lamp is dark
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail
    When the signaller reports the way ready for the works train
    And the station master authorises the works train to move
    And the works train sets out for the work site
    And the works train clears the derailer and reaches the work site
    Then the works train is at the work site
    And no train is due
    When the station master authorises the works train to move
    And the works train sets out for the station
    And the works train clears the points and is stabled
    Then the works train is in the station
    When the signaller puts the derailer on the rail
    Then the derailer is on the rail
    When the signaller withdraws the derailer key from the derailer lock
    And the signaller inserts and turns the derailer key in the work-site lock
    Then the work-site proving lamp is dark
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    When the signaller inserts and turns key c in the post instrument
    And the station master withdraws the office key from the office instrument
    Then key c is locked
    And stopping here breaks the duty to return the office key to the handle switch
