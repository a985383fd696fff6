@reading:sb-layout @reading:sb-table @reading:sb-at-rest @reading:sb-interruptions
Feature: Pass a train from Migliarina to Marittima
  Title (it): Far transitare un treno da Migliarina a Marittima
  Note (en): Use when the train is announced and Marittima has consented.
  Note (it): Serve quando il treno è annunciato e Marittima ha dato il consenso.

  Background:
    Given each of these plants:
      | plant                                   | inward |
      | Bivio S. Bartolomeo as first typed      | green  |
      | Bivio S. Bartolomeo as equipped in 1980 | green  |
      | Bivio S. Bartolomeo as equipped in 1989 | yellow |

  @phase
  Rule: Set the route
    Title (it): Formare l'itinerario

    Scenario: It locks
      Title (it): Si blocca
      Given a train from Migliarina has consent for route 2-1
      And this applies where <edition> is 1980 or 1989
      Then the arrow from Migliarina is lit
      And the consent lights of route 2-1 are lit
      And a train from Migliarina is bound for the junction
      And the desk is at rest
      And key 20 is in the desk lock
      When the signaller turns route lever 1 to 2-1
      And 4 seconds pass
      Then the strip of route 2-1 is lit

    Scenario: It does not lock
      Title (it): Non si blocca
      Given a train from Migliarina has consent for route 2-1
      And this applies where <edition> is 1980 or 1989
      And the points have been trailed
      Then the arrow from Migliarina is lit
      And the consent lights of route 2-1 are lit
      And a train from Migliarina is bound for the junction
      And the desk is at rest
      And key 20 is in the desk lock
      When the signaller turns route lever 1 to 2-1
      And 4 seconds pass
      Then the strip of route 2-1 is dark
      When staff hand over to "Deal with a route that gets no detection"
        | route | 2-1 |

    Scenario: The barriers close and it locks
      Title (it): Le barriere si chiudono e si blocca
      Given a train from Migliarina has consent for route 2-1
      And this applies where <edition> is typed
      Then the arrow from Migliarina is lit
      And the consent lights of route 2-1 are lit
      And a train from Migliarina is bound for the junction
      And the desk is at rest
      And key 20 is in the desk lock
      When the signaller turns route lever 1 to 2-1
      And 15 seconds pass
      Then the strip of route 2-1 is lit

    Scenario: It does not lock in time
      Title (it): Non si blocca in tempo
      Given a train from Migliarina has consent for route 2-1
      And this applies where <edition> is typed
      And the points have been trailed
      Then the arrow from Migliarina is lit
      And the consent lights of route 2-1 are lit
      And a train from Migliarina is bound for the junction
      And the desk is at rest
      And key 20 is in the desk lock
      When the signaller turns route lever 1 to 2-1
      And 15 seconds pass
      Then the strip of route 2-1 is dark
      When staff hand over to "Deal with a route that gets no detection"
        | route | 2-1 |

    @mistake
    Scenario: Do not set the route before the train is announced
      Title (it): Non formare l'itinerario prima dell'annuncio
      Given the station master gives consent for route 2-1
      When the signaller turns route lever 1 to 2-1
      Then this breaks the duty to set the route when the train is announced

  @phase
  Rule: Clear the signal
    Title (it): Aprire il segnale

    Scenario: It clears
      Title (it): Si dispone a via libera
      Given a train from Migliarina has consent for route 2-1
      When the signaller turns the signal lever to the left
      Then signal H shows <inward>
      When staff hand over to "See the train through"
        | route | 2-1 |

    Scenario: It stays at danger
      Title (it): Resta a via impedita
      Given a train from Migliarina has consent for route 2-1
      And staff have reached "Clear the signal"
      And track circuit 2 has failed
      When the signaller turns the signal lever to the left
      Then signal H shows red
      When staff hand over to "Send a train past a signal at danger"
        | route | 2-1 |
