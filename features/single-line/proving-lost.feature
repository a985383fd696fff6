@reconstruction @reading:single-line-proving-lost
Feature: A lock of points 2 has lost its proving
  Title (it): Manca il controllo di un fermadeviatoio del deviatoio 2
  Note (en): For a lock that is closed while its lamp is dark, with the works train standing clear. With key c free, no signal clears until the proving returns or key c is locked away. Passing a signal at danger falls under general instructions, whose text is not held.
  Note (it): Per un fermadeviatoio chiuso con la lampada spenta, a treno materiali fermo in stazione o in cantiere. Con la chiave c libera nessun segnale si apre finché non torna il controllo o la chiave non è di nuovo bloccata. Il superamento di un segnale a via impedita spetta alle istruzioni generali, il cui testo non è disponibile.

  Background:
    Given a station beside a closed track

  Scenario: An arrival is held, so key c goes back
    Title (it): Un treno in arrivo è trattenuto: rientra la chiave c
    Given points 2 have been locked for the work site
    And the derailer has then been taken off
    And the works train has gone out to the site
    And the next train is to arrive on track I
    And the levers are set for an arrival on track I
    And the proving circuit of the work-site lock has failed
    Then key c is free
    And the work-site proving lamp is dark
    And the derailer is off the rail
    And the works train is at the work site
    And a train is due to arrive on track I
    And the home signal shows red
    When the station master turns the signal lever to normal
    And the station master calls the technician
    And the signaller puts the derailer on the rail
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
    When the station master turns the signal lever to reverse
    Then the home signal shows green
    When a train enters the arrival route to track I
    Then the home signal shows red
    When the train runs through the arrival route to track I
    And the train leaves the arrival route to track I
    And the station master turns the signal lever to normal
    And the station master turns route lever I to normal
    Then the strip of the arrival route to track I is dark
    And it remains to bring the works train back

  Scenario: A departure is held, so key c goes back
    Title (it): Un treno in partenza è trattenuto: rientra la chiave c
    Given points 2 have been locked for the work site
    And the derailer has then been taken off
    And the works train has gone out to the site
    And the next train is to leave track I
    And the levers are set for a departure from track I
    And the proving circuit of the work-site lock has failed
    Then key c is free
    And the work-site proving lamp is dark
    And the derailer is off the rail
    And the works train is at the work site
    And a train is due to leave track I
    And starting signal I shows red
    When the station master turns the signal lever to normal
    And the station master calls the technician
    And the signaller puts the derailer on the rail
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
    When the station master turns the signal lever to reverse
    Then starting signal I shows green
    When a train enters the departure route from track I
    Then starting signal I shows red
    When the train runs through the departure route from track I
    And the train leaves the departure route from track I
    And the station master turns the signal lever to normal
    And the station master turns route lever I to normal
    Then the strip of the departure route from track I is dark
    And it remains to bring the works train back

  Scenario: No train is due, and the proving is repaired
    Title (it): Nessun treno è atteso e il controllo viene riparato
    Given points 2 have been locked for the work site
    And the derailer has then been taken off
    And the works train has gone out to the site
    And the proving circuit of the work-site lock has failed
    Then key c is free
    And the work-site proving lamp is dark
    And the derailer is off the rail
    And the works train is at the work site
    And no train is due
    When the station master calls the technician
    And the proving circuit of the work-site lock is repaired
    Then the work-site proving lamp is lit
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

  Scenario: The lamp does not light when the points are first locked
    Title (it): La lampada non si accende quando si assicura il deviatoio
    Given the proving circuit of the work-site lock has failed
    And points 2 have been locked for the work site
    Then key c is free
    And the work-site proving lamp is dark
    And the derailer is on the rail
    And the derailer key is in hand
    When the station master calls the technician
    And the signaller inserts and turns the derailer key in the work-site lock
    And the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the open-line proving lamp is lit
    When the signaller inserts and turns key c in the post instrument
    And the station master withdraws the office key from the office instrument
    Then key c is locked
    When the station master inserts and turns the office key in the handle switch
    Then the office key is in the handle switch

  @reading:single-line-open-line-proving
  Scenario: Key c is locked, and signals still clear
    Title (it): La chiave c è bloccata e i segnali si aprono ancora
    Given the proving circuit of the open-line lock has failed
    Then key c is locked
    And the open-line proving lamp is dark
    When the station master calls the technician
    And the proving circuit of the open-line lock is repaired
    Then the open-line proving lamp is lit

  @mistake
  Scenario: Telling nobody of the dark work-site lamp
    Title (it): Omettere l'avviso per la lampada di cantiere spenta
    Given points 2 have been locked for the work site
    And the derailer has then been taken off
    And the works train has gone out to the site
    And the next train is to arrive on track I
    And the levers are set for an arrival on track I
    And the proving circuit of the work-site lock has failed
    Then key c is free
    And the work-site proving lamp is dark
    And the derailer is off the rail
    And the works train is at the work site
    And a train is due to arrive on track I
    And the home signal shows red
    When the station master turns the signal lever to normal
    Then stopping here breaks the duty to report the lost proving

  @mistake
  Scenario: Ignoring the lamp because signals still clear
    Title (it): Ignorare la lampada perché i segnali si aprono
    Given the proving circuit of the open-line lock has failed
    Then key c is locked
    And the open-line proving lamp is dark
    And stopping here breaks the duty to report the lost proving
