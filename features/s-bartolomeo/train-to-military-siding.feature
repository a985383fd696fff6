@reading:sb-layout @reading:sb-table @reading:sb-at-rest @reading:sb-interruptions
Feature: Pass a train from Marittima to the military siding
  Title (it): Far transitare un treno da Marittima al raccordo militare
  Note (en): Use when the train is announced and Marittima has consented.
  Note (it): Serve quando il treno è annunciato e Marittima ha dato il consenso.

  Background:
    Given Bivio S. Bartolomeo in every edition

  @phase
  Rule: Set the route
    Title (it): Formare l'itinerario

    Scenario: It locks
      Title (it): Si blocca
      Given a train from Marittima has consent for route 1-3
      Then the arrow from Marittima is lit
      And the consent lights of route 1-3 are lit
      And the desk is at rest
      When the signaller turns route lever 2 to 1-3
      And 4 seconds pass
      Then the strip of route 1-3 is lit

    Scenario: It does not lock
      Title (it): Non si blocca
      Given a train from Marittima has consent for route 1-3
      And the points have been trailed
      Then the arrow from Marittima is lit
      And the consent lights of route 1-3 are lit
      And the desk is at rest
      When the signaller turns route lever 2 to 1-3
      And 4 seconds pass
      Then the strip of route 1-3 is dark
      When staff hand over to "Deal with a route that gets no detection"
        | route | 1-3 |

    @mistake
    Scenario: Do not set the route before the train is announced
      Title (it): Non formare l'itinerario prima dell'annuncio
      Given the station master gives consent for route 1-3
      When the signaller turns route lever 2 to 1-3
      Then this breaks the duty to set the route when the train is announced

  @phase
  Rule: Clear the signal
    Title (it): Aprire il segnale

    Scenario: It clears
      Title (it): Si dispone a via libera
      Given a train from Marittima has consent for route 1-3
      When the signaller turns the signal lever to the left
      Then signal F shows green
      When staff hand over to "See the train through"
        | route | 1-3 |

    Scenario: It stays at danger
      Title (it): Resta a via impedita
      Given a train from Marittima has consent for route 1-3
      And staff have reached "Clear the signal"
      And track circuit 2 has failed
      When the signaller turns the signal lever to the left
      Then signal F shows red
      When staff hand over to "Send a train past a signal at danger"
        | route | 1-3 |
