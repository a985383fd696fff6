@reading:sb-own-barriers @reading:sb-at-rest @reading:sb-interruptions @reading:sb-unseen-changes @reading:sb-route-forming
Feature: Pass a train when the barriers are not proved closed
  Title (it): Far transitare un treno senza controllo di chiusura delle barriere
  Note (en): Use when route 1-2 or 2-1 does not lock for want of the barriers.
  Note (it): Serve quando l'itinerario 1-2 o 2-1 non si blocca per via delle barriere.

  Background:
    Given Bivio S. Bartolomeo as first typed
    And staff choose the route (it: l'itinerario):
      | route | signal | train                                             |
      | 1-2   | E      | a train from Marittima has consent for route 1-2  |
      | 2-1   | H      | a train from Migliarina has consent for route 2-1 |
    And <train>

  @phase
  Rule: Give the barriers time
    Title (it): Dare tempo alle barriere

    Scenario: The route still does not lock
      Title (it): L'itinerario non si blocca ancora
      Given the proving circuit of the barriers has failed
      And the signaller turns route lever 1 to <route>
      Then the strip of route <route> is dark
      And route lever 1 is set to <route>
      And the consent lights of route <route> are lit
      And the points are detected normal
      And the signal lever is set to normal
      And the rest of the desk is at rest
      And the train for <route> has yet to pass its signal
      When 15 seconds pass
      Then the strip of route <route> is dark

    Scenario: The route has locked
      Title (it): L'itinerario si è bloccato
      Given the signaller turns route lever 1 to <route>
      Then the strip of route <route> is dark
      And route lever 1 is set to <route>
      And the consent lights of route <route> are lit
      And the points are detected normal
      And the signal lever is set to normal
      And the rest of the desk is at rest
      And the train for <route> has yet to pass its signal
      When 15 seconds pass
      Then the strip of route <route> is lit
      When staff go on to "Clear the signal"

  @phase
  Rule: Look at the barriers
    Title (it): Osservare le barriere

    Scenario: They are down, but not proved
      Title (it): Sono chiuse, ma senza controllo
      Given the proving circuit of the barriers has failed
      And the signaller turns route lever 1 to <route>
      When the signaller looks at the barriers
      Then the signaller sees the barriers closed
      And the barriers are not proved

    Scenario: They have not come down
      Title (it): Non sono scese
      Given the automatic timing of the barriers has failed
      And the signaller turns route lever 1 to <route>
      When the signaller looks at the barriers
      Then the signaller sees the barriers not closed
      When staff go on to "Lower them with PL"

    @mistake
    Scenario: Do not use TcPL unless you see the barriers closed
      Title (it): Non usare TcPL senza vedere chiuse le barriere
      Given the automatic timing of the barriers has failed
      And the signaller turns route lever 1 to <route>
      And 15 seconds pass
      When the signaller breaks the seal of TcPL
      Then this breaks the duty to unseal TcPL only in need
      When the signaller works TcPL
      Then this breaks the duty to see the barriers closed before using TcPL
      When the signaller turns the signal lever to the left
      Then this breaks the duty to put back TcPL before the barriers reopen
      And the danger is that signal <signal> is clear towards unsafe track

  @phase
  Rule: Pass the train with TcPL
    Title (it): Far transitare con TcPL

    Background:
      Given the proving circuit of the barriers has failed
      And the signaller turns route lever 1 to <route>
      And 15 seconds pass

    Scenario: The train passes
      Title (it): Il treno transita
      When the signaller breaks the seal of the barrier silencing key
      And the signaller works the barrier silencing key
      And the signaller breaks the seal of TcPL
      And the signaller works TcPL
      Then the strip of route <route> is lit
      When the signaller turns the signal lever to the left
      Then signal <signal> shows green
      When a train enters route <route>
      And the train runs through route <route>
      And the train leaves route <route>
      Then the release lamp shows white

  @phase
  Rule: Put TcPL back first
    Title (it): Rimettere a riposo per primo TcPL

    Background:
      Given the proving circuit of the barriers has failed
      And the signaller turns route lever 1 to <route>
      And 15 seconds pass

    Scenario: The train has passed, and the bell stays silenced
      Title (it): Il treno è passato e la suoneria resta tacitata
      When the signaller puts back TcPL
      And the signaller reseals TcPL
      And the signaller turns the signal lever to normal
      And the signaller turns route lever 1 to normal
      And the station master puts back the consent lever for route <route>
      And the signaller reports the crossing fault to maintenance
      Then it remains to reseal the barrier silencing key
      When the procedure is complete

    @mistake
    Scenario: Do not command a second route with TcPL worked
      Title (it): Non comandare un secondo itinerario con TcPL azionato
      When the signaller turns route lever 2 to 3-1
      Then this breaks the duty to keep route lever 2 normal while TcPL is worked
      When the signaller puts back TcPL
      And the signaller works TcPL
      Then this breaks the duty to keep route lever 2 normal while TcPL is worked

    @mistake
    Scenario: Do not unlock the route with TcPL worked
      Title (it): Non sbloccare l'itinerario con TcPL azionato
      When the signaller turns the signal lever to normal
      And the signaller turns route lever 1 to normal
      Then stopping here breaks the duty to put back TcPL before the barriers reopen

  @phase
  Rule: Lower them with PL
    Title (it): Abbassarle con PL

    Scenario: The train has passed
      Title (it): Il treno è passato
      Given the automatic timing of the barriers has failed
      And the signaller turns route lever 1 to <route>
      And 15 seconds pass
      When the signaller breaks the seal of RPL
      And the signaller works RPL
      And the signaller turns handle PL to close
      And 10 seconds pass
      Then the strip of route <route> is lit
      When the signaller turns the signal lever to the left
      And staff carry out "See the train through"
      And the signaller turns handle PL to normal
      And the signaller puts back RPL
      And the signaller reseals RPL
      And the signaller reports the crossing fault to maintenance
      And the procedure is complete

  @phase
  Rule: Clear the signal
    Title (it): Aprire il segnale

    Background:
      Given the signaller turns route lever 1 to <route>

    Scenario: It clears
      Title (it): Si dispone a via libera
      When the signaller turns the signal lever to the left
      Then signal <signal> shows green
      When staff hand over to "See the train through"

    Scenario: It stays at danger
      Title (it): Resta a via impedita
      Given staff have reached "Clear the signal"
      And track circuit 2 has failed
      When the signaller turns the signal lever to the left
      Then signal <signal> shows red
      When staff hand over to "Send a train past a signal at danger"
