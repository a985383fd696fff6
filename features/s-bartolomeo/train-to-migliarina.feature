@reading:sb-layout @reading:sb-table @reading:sb-at-rest @reading:sb-interruptions
Feature: Pass a train from Marittima to Migliarina
  Title (it): Far transitare un treno da Marittima a Migliarina
  Note (en): Use when the train is announced and Marittima has consented.
  Note (it): Serve quando il treno è annunciato e Marittima ha dato il consenso.

  Background:
    Given Bivio S. Bartolomeo in every edition

  @phase
  Rule: Get the keeper's consent
    Title (it): Ottenere il consenso del P.G.

    Scenario: The keeper consents
      Title (it): Il P.G. dà il consenso
      Given a train from Marittima has consent for route 1-2
      And this applies where <edition> is 1980 or 1989
      Then the arrow from Marittima is lit
      And the consent lights of route 1-2 are lit
      And the desk is at rest
      And key 20 is in the desk lock
      And no consent or train holds the crossing
      When staff carry out "Get the keeper's consent for an even train"

    @mistake
    Scenario: Do not ask for the crossing before the train is announced
      Title (it): Non chiedere il P.L. prima dell'annuncio
      Given this applies where <edition> is 1980 or 1989
      And the station master gives consent for route 1-2
      When the signaller turns Rc-An/Rp to the right
      Then this breaks the duty to ask for the crossing no earlier than needed

    @mistake
    Scenario: Do not set the route before the train is announced
      Title (it): Non formare l'itinerario prima dell'annuncio
      Given this applies where <edition> is 1980 or 1989
      And the station master gives consent for route 1-2
      When the signaller turns route lever 1 to 1-2
      Then this breaks the duty to set the route when the train is announced

  @phase
  Rule: Set the route
    Title (it): Formare l'itinerario

    Scenario: It locks
      Title (it): Si blocca
      Given a train from Marittima has consent for route 1-2
      And this applies where <edition> is 1980 or 1989
      When the signaller turns route lever 1 to 1-2
      And 4 seconds pass
      Then the strip of route 1-2 is lit

    Scenario: It does not lock
      Title (it): Non si blocca
      Given a train from Marittima has consent for route 1-2
      And this applies where <edition> is 1980 or 1989
      And the points have been trailed
      When the signaller turns route lever 1 to 1-2
      And 4 seconds pass
      Then the strip of route 1-2 is dark
      When staff hand over to "Deal with a route that gets no detection"
        | route | 1-2 |

    Scenario: The barriers close and it locks
      Title (it): Le barriere si chiudono e si blocca
      Given a train from Marittima has consent for route 1-2
      And this applies where <edition> is typed
      Then the arrow from Marittima is lit
      And the consent lights of route 1-2 are lit
      And the desk is at rest
      And key 20 is in the desk lock
      When the signaller turns route lever 1 to 1-2
      And 15 seconds pass
      Then the strip of route 1-2 is lit

    Scenario: It does not lock in time
      Title (it): Non si blocca in tempo
      Given a train from Marittima has consent for route 1-2
      And this applies where <edition> is typed
      And the points have been trailed
      Then the arrow from Marittima is lit
      And the consent lights of route 1-2 are lit
      And the desk is at rest
      And key 20 is in the desk lock
      When the signaller turns route lever 1 to 1-2
      And 15 seconds pass
      Then the strip of route 1-2 is dark
      When staff hand over to "Deal with a route that gets no detection"
        | route | 1-2 |

    @mistake
    Scenario: Do not set the route before the train is announced
      Title (it): Non formare l'itinerario prima dell'annuncio
      Given this applies where <edition> is typed
      And the station master gives consent for route 1-2
      When the signaller turns route lever 1 to 1-2
      Then this breaks the duty to set the route when the train is announced

  @phase
  Rule: Clear the signal
    Title (it): Aprire il segnale

    Scenario: It clears
      Title (it): Si dispone a via libera
      Given a train from Marittima has consent for route 1-2
      When the signaller turns the signal lever to the left
      Then signal E shows green
      When staff hand over to "See the train through"
        | route | 1-2 |

    Scenario: It stays at danger
      Title (it): Resta a via impedita
      Given a train from Marittima has consent for route 1-2
      And staff have reached "Clear the signal"
      And track circuit 2 has failed
      When the signaller turns the signal lever to the left
      Then signal E shows red
      When staff hand over to "Send a train past a signal at danger"
        | route | 1-2 |

    Scenario: It stays at danger
      Title (it): Resta a via impedita
      Given a train from Marittima has consent for route 1-2
      And this applies where <edition> is 1980 or 1989
      And the request line to the keeper has failed
      When the signaller turns the signal lever to the left
      Then signal E shows red
      When staff hand over to "Send a train past a signal at danger"
        | route | 1-2 |
