@apparatus
Feature: How key c governs the signals
  Title (it): Come la chiave c condiziona i segnali

  Background:
    Given a station beside a closed track

  Scenario: An arrival on track I needs the office key in the handle switch
    Title (it): Un arrivo sul binario I richiede la chiave nel combinatore
    When the station master withdraws the office key from the handle switch
    And the station master turns route lever I to arrival
    And the station master turns the signal lever to reverse
    Then the home signal shows red
    When the station master inserts and turns the office key in the handle switch
    Then the home signal shows green
    When the station master withdraws the office key from the handle switch
    Then the home signal shows red

  Scenario: A departure from track I needs the office key in the handle switch
    Title (it): Una partenza dal binario I richiede la chiave nel combinatore
    When the station master withdraws the office key from the handle switch
    And the station master turns route lever I to departure
    And the station master turns the signal lever to reverse
    Then starting signal I shows red
    When the station master inserts and turns the office key in the handle switch
    Then starting signal I shows green
    When the station master withdraws the office key from the handle switch
    Then starting signal I shows red

  Scenario: An arrival on track II needs the office key in the handle switch
    Title (it): Un arrivo sul binario II richiede la chiave nel combinatore
    When the station master withdraws the office key from the handle switch
    And the station master turns route lever II to arrival
    And 4 seconds pass
    And the station master turns the signal lever to reverse
    Then the home signal shows red
    When the station master inserts and turns the office key in the handle switch
    Then the home signal shows green
    When the station master withdraws the office key from the handle switch
    Then the home signal shows red

  Scenario: A departure from track II needs the office key in the handle switch
    Title (it): Una partenza dal binario II richiede la chiave nel combinatore
    When the station master withdraws the office key from the handle switch
    And the station master turns route lever II to departure
    And 4 seconds pass
    And the station master turns the signal lever to reverse
    Then starting signal II shows red
    When the station master inserts and turns the office key in the handle switch
    Then starting signal II shows green
    When the station master withdraws the office key from the handle switch
    Then starting signal II shows red

  Scenario: An arrival on track I with key c free needs the work-site proving
    Title (it): Un arrivo sul binario I con la chiave c libera richiede il controllo per il cantiere
    When the station master turns route lever I to arrival
    And the station master turns the signal lever to reverse
    And the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then the home signal shows red
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    And the signaller sets points 2 for the work site
    Then the home signal shows red
    When the signaller withdraws the derailer key from the work-site lock
    Then the home signal shows green
    Given the proving circuit of the work-site lock has failed
    Then the home signal shows red
    When the proving circuit of the work-site lock is repaired
    Then the home signal shows green
    When the signaller inserts and turns the derailer key in the work-site lock
    Then the home signal shows red

  Scenario: A departure from track I with key c free needs the work-site proving
    Title (it): Una partenza dal binario I con la chiave c libera richiede il controllo per il cantiere
    When the station master turns route lever I to departure
    And the station master turns the signal lever to reverse
    And the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the office instrument
    Then starting signal I shows red
    When the signaller withdraws key c from the post instrument
    And the signaller inserts and turns key c in the open-line lock
    And the signaller sets points 2 for the work site
    Then starting signal I shows red
    When the signaller withdraws the derailer key from the work-site lock
    Then starting signal I shows green
    Given the proving circuit of the work-site lock has failed
    Then starting signal I shows red
    When the proving circuit of the work-site lock is repaired
    Then starting signal I shows green
    When the signaller inserts and turns the derailer key in the work-site lock
    Then starting signal I shows red

  @reading:single-line-routes-over-points
  Scenario: An arrival on track II is barred while key c is free
    Title (it): Un arrivo sul binario II è impedito con la chiave c libera
    Given points 2 have been locked for the work site
    When the station master turns route lever II to arrival
    And 4 seconds pass
    And the station master turns the signal lever to reverse
    Then the work-site proving lamp is lit
    And the home signal shows red
    When the signaller inserts and turns the derailer key in the work-site lock
    And the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    And the signaller inserts and turns key c in the post instrument
    Then the home signal shows red
    When the station master withdraws the office key from the office instrument
    And the station master inserts and turns the office key in the handle switch
    Then the home signal shows green

  @reading:single-line-routes-over-points
  Scenario: A departure from track II is barred while key c is free
    Title (it): Una partenza dal binario II è impedita con la chiave c libera
    Given points 2 have been locked for the work site
    When the station master turns route lever II to departure
    And 4 seconds pass
    And the station master turns the signal lever to reverse
    Then the work-site proving lamp is lit
    And starting signal II shows red
    When the signaller inserts and turns the derailer key in the work-site lock
    And the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    And the signaller inserts and turns key c in the post instrument
    Then starting signal II shows red
    When the station master withdraws the office key from the office instrument
    And the station master inserts and turns the office key in the handle switch
    Then starting signal II shows green

  @reading:single-line-open-line-proving
  Scenario: With key c locked, signals do not read the proving
    Title (it): Con la chiave c bloccata i segnali non dipendono dal controllo
    Given the proving circuit of the open-line lock has failed
    And the levers are set for an arrival on track II
    Then the open-line proving lamp is dark
    And the home signal shows green

  Scenario: A train and the works train run side by side
    Title (it): Un treno e il treno materiali circolano insieme
    Given points 2 have been locked for the work site
    And the derailer has then been taken off
    And the levers are set for an arrival on track I
    When the station master authorises the works train to move
    And the works train sets out for the work site
    Then the home signal shows green
    When a train enters the arrival route to track I
    Then the works train is on its way out

  @reading:single-line-works-movements
  Scenario: The way can be reopened for a works train left at the site
    Title (it): Il percorso si può riaprire per un treno materiali rimasto in cantiere
    Given the works train has been left at the site
    Then key c is locked
    Given points 2 have been locked for the work site
    And the derailer has then been taken off
    When the station master authorises the works train to move
    And the works train sets out for the station
    Then the works train is on its way back
    And the panel shows track circuit 2 red
    When the works train clears the points and is stabled
    Then the works train is in the station

  Scenario: A key that is inserted but not turned clears no signal
    Title (it): La chiave introdotta ma non girata non apre il segnale
    When the station master withdraws the office key from the handle switch
    And the station master inserts the office key in the handle switch without turning it
    Given the levers are set for an arrival on track I
    Then the office key is in the handle switch
    And the home signal shows red
    When the station master turns the office key in the handle switch
    Then the home signal shows green

  Scenario: A key withdrawn unturned can be inserted and turned afresh
    Title (it): La chiave estratta senza girarla si può introdurre e girare di nuovo
    When the station master withdraws the office key from the handle switch
    And the station master inserts the office key in the handle switch without turning it
    Then the office key is not turned in the handle switch
    When the station master withdraws the office key from the handle switch
    And the station master inserts and turns the office key in the handle switch
    Then the office key is turned in the handle switch

  @reading:single-line-other-apparatus
  Scenario Outline: Only a train frees a route
    Title (it): Solo il treno libera l'itinerario
    Given the levers are set for <movement> track <track>
    And track circuit <first> has failed
    When track circuit <first> is repaired
    And the station master turns the signal lever to normal
    And the station master turns route lever <track> to normal
    Then a route is set

    Examples:
      | movement         | track | first |
      | an arrival on    | I     | 1     |
      | a departure from | I     | 1     |
      | an arrival on    | II    | 1     |
      | a departure from | II    | 2     |

  @reading:single-line-other-apparatus
  Scenario: Points 1 take four seconds to move
    Title (it): Il deviatoio 1 si manovra in quattro secondi
    When the station master turns route lever II to arrival
    And 3 seconds pass
    Then points 1 are not detected
    When 1 second passes
    Then points 1 are detected reverse

  Scenario: The technician frees a route that a wagon has left locked
    Title (it): Il manutentore libera un itinerario rimasto bloccato per un carro
    Given the levers are set for an arrival on track I
    And a wagon stands on track circuit 1
    When the station master puts every lever back
    And the station master asks the technician to free the route
    And the technician frees the arrival route to track I
    Then that cannot happen
    When the wagon is taken off track circuit 1
    Then the strip of the arrival route to track I is lit
    When the technician frees the arrival route to track I
    Then the strip of the arrival route to track I is dark
    Given the levers are set for an arrival on track I
    And a wagon stands on track circuit 1
    When the wagon is taken off track circuit 1
    And the technician frees the arrival route to track I
    Then that cannot happen
