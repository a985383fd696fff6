@apparatus
Feature: How routes lock, clear and release
  Title (it): Come gli itinerari si bloccano, si aprono e si liberano

  Background:
    Given Bivio S. Bartolomeo in every edition

  Scenario: No route forms without Marittima's consent
    Title (it): Nessun itinerario si forma senza il consenso di Marittima
    Then the consent bell is silent
    And the consent lamp is dark
    When the signaller turns route lever 2 to 3-1
    Then the points are detected normal
    And the strip of route 3-1 is dark
    When the station master gives consent for route 3-1
    And 4 seconds pass
    Then the strip of route 3-1 is lit
    And the combiner's reverse lamp shows white
    And the combiner's normal lamp is dark
    And signal G shows red

  Scenario: A consent can be taken back until the route locks
    Title (it): Il consenso si può ritirare finché l'itinerario non è bloccato
    When the station master gives consent for route 3-1
    Then the consent lamp shows white
    When the station master puts back the consent lever for route 3-1
    Then the consent lights of route 3-1 are dark
    Given signal G is clear for route 3-1
    When the station master puts back the consent lever for route 3-1
    Then the apparatus refuses unless the consent lever for route 3-1 has been freed
    When a train enters route 3-1
    And the station master puts back the consent lever for route 3-1
    Then the apparatus refuses unless the consent lever for route 3-1 has been freed

  Scenario: A consent serves one train
    Title (it): Un consenso vale per un treno
    Given a train has passed over route 1-3
    Then the consent lights of route 1-3 are dark
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 2 to normal
    And the signaller turns route lever 2 to 1-3
    Then the strip of route 1-3 is dark
    When the station master puts back the consent lever for route 1-3
    And the station master gives consent for route 1-3
    And the signaller turns the signal lever to the left
    Then signal F shows green
    And the release lamp is dark
    Given the treadle has failed
    When a train approaches from Marittima
    And a train enters route 1-3
    And the train runs through route 1-3
    And the train leaves route 1-3
    Then the release lamp is dark

  Scenario: A locked route shuts out the others
    Title (it): Un itinerario bloccato esclude gli altri
    Given signal F is clear for route 1-3
    And the station master gives consent for route 3-1
    When the signaller turns route lever 2 to 3-1
    Then the strip of route 3-1 is dark
    And signal G shows red

  Scenario: The signal waits for the route to lock
    Title (it): Il segnale attende il bloccamento
    Given the station master gives consent for route 1-3
    When the signaller turns the signal lever to the left
    And the signaller turns route lever 2 to 1-3
    Then signal F shows red
    And the strip of route 1-3 is dark
    When 4 seconds pass
    Then signal F shows green

  Scenario: Either lever puts the signal back
    Title (it): Ciascuna delle due leve richiude il segnale
    Given signal F is clear for route 1-3
    When the signaller turns the signal lever to normal
    Then signal F shows red
    When the signaller turns the signal lever to the left
    Then signal F shows green
    When the signaller turns route lever 2 to normal
    Then signal F shows red
    And the strip of route 1-3 is lit

  Scenario: Lost detection puts the signal back
    Title (it): La perdita del controllo richiude il segnale
    Given signal F is clear for route 1-3
    And the detection of the points has failed
    Then signal F shows red

  Scenario: Once occupied, the signal stays at danger
    Title (it): Una volta occupato, il segnale resta chiuso
    Given signal F is clear for route 1-3
    And track circuit 2 has failed
    Then signal F shows red
    When track circuit 2 is repaired
    Then signal F shows red
    And the release lamp is dark
    When the station master puts back the consent lever for route 1-3
    And the station master gives consent for route 1-3
    Then the consent lights of route 1-3 are lit
    And signal F shows red

  Scenario: The train must work the treadle and leave the circuit
    Title (it): Il treno deve azionare il pedale e lasciare il c.d.b.
    Given signal F is clear for route 1-3
    When a train enters route 1-3
    Then the panel shows the treadle at rest
    When the train runs through route 1-3
    Then the panel shows the treadle worked
    And the release lamp is dark
    When the train leaves route 1-3
    Then the release lamp shows white

  Scenario: Unlocking waits for the signal lever
    Title (it): Lo sbloccamento attende la leva dei segnali
    Given a train has passed over route 1-3
    When the signaller turns route lever 2 to normal
    Then the strip of route 1-3 is lit
    When the signaller turns the signal lever to normal
    Then the strip of route 1-3 is dark

  Scenario: Unlocking waits for the route lever
    Title (it): Lo sbloccamento attende la leva d'itinerario
    Given a train has passed over route 1-3
    When the signaller turns the signal lever to normal
    Then the strip of route 1-3 is lit
    And the release lamp shows white

  Scenario: A route freed by Tl cannot be signalled
    Title (it): Un itinerario liberato con Tl non si può più aprire
    Given signal F is clear for route 1-3
    When the signaller breaks the seal of Tl
    And the signaller turns the signal lever to Tl
    And the signaller turns the signal lever to the left
    Then signal F shows red
    When the signaller turns the signal lever to Tl
    And the signaller turns route lever 2 to normal
    Then the strip of route 1-3 is lit

  Scenario: The announcement lasts until a route is formed for its train
    Title (it): L'annuncio dura finché non si forma un itinerario per il suo treno
    Given signal G is clear for route 3-1
    When a train approaches from Marittima
    Then the arrow from Marittima is lit
    And the announcement bell rings

  Scenario: A used route does not answer the next announcement
    Title (it): Un itinerario già occupato non spegne l'annuncio successivo
    Given a train has passed over route 1-3
    When a train approaches from Marittima
    Then the arrow from Marittima is lit

  Scenario: A train that passes at danger ends its announcement
    Title (it): Un treno che passa a via impedita spegne il suo annuncio
    Given the points lie reverse
    And a train approaches from Marittima
    When the signaller orders the train past signal F at danger, under the general rules (text not held)
    And a train enters route 1-3
    Then the arrow from Marittima is dark

  Scenario: The treadle does not free a route while its circuit shows red
    Title (it): Il pedale non libera l'itinerario finché il c.d.b. è rosso
    Given signal G is clear for route 3-1
    When a train enters route 3-1
    And the train runs through route 3-1
    Then the release lamp is dark
    Given track circuit 2 has failed
    When the train leaves route 3-1
    Then the release lamp is dark
    When track circuit 2 is repaired
    Then the release lamp shows white

  Scenario: An order serves one train
    Title (it): Un ordine vale per un solo treno
    Given signal H is clear for route 2-1
    And the signaller turns the signal lever to normal
    When the signaller orders the train past signal H at danger, under the general rules (text not held)
    And a train enters route 2-1
    Then no train from Migliarina is bound for the junction
    When a train approaches from Migliarina
    And the signaller orders the train past signal H at danger, under the general rules (text not held)
    Then the apparatus allows it

  Scenario Outline: Each signal is proved in position
    Title (it): Di ogni segnale si controlla la posizione
    Then the signal bell is silent
    Given the position of <signal> is not proved
    Then the signal bell rings
    And the panel does not prove <signal>

    Examples:
      | signal           |
      | signal E         |
      | signal F         |
      | signal G         |
      | signal H         |
      | distant signal I |

  Scenario: The day/night switch dims the lights
    Title (it): Il commutatore giorno-notte attenua le luci
    Then the signals and the panel are at full brightness
    When the signaller turns the day/night switch to night
    Then the signals and the panel are dimmed

  Scenario: Nothing in the apparatus stops a second train that is ordered past a signal
    Title (it): Nulla nell'apparato ferma un secondo treno inoltrato a via impedita
    Given a train from Marittima has consent for route 1-2
    When the signaller turns route lever 1 to 1-2
    And 15 seconds pass
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    Then the panel shows track circuit 2 red
    When a train approaches from Marittima
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    Then the danger is that there is a collision on track circuit 2

  Scenario: A signal is proved in position as well as alight
    Title (it): Di un segnale si controlla la posizione oltre all'illuminazione
    Given the position of signal E is not proved
    Then the panel does not prove signal E
    When signal E is repaired
    Then the panel proves signal E

  Scenario: Forming its route ends a train's announcement
    Title (it): Formare l'itinerario spegne l'annuncio del treno
    Given a train from Marittima has consent for route 1-3
    Then the announcement bell rings
    And the consent bell rings
    When the signaller turns route lever 2 to 1-3
    Then the consent bell is silent
    When 4 seconds pass
    Then the arrow from Marittima is dark
    And the announcement bell is silent

  Scenario Outline: The signal bell rings until the repair
    Title (it): La suoneria dei segnali squilla fino alla riparazione
    Given the lamp of <signal> has burnt out
    And the position of <signal> is not proved
    Then the signal bell rings
    When maintenance repairs the signal
    Then the panel proves <signal>

    Examples:
      | signal           |
      | signal E         |
      | signal F         |
      | signal G         |
      | signal H         |
      | distant signal I |

  Scenario: A burnt-out lamp is replaced
    Title (it): Una lampada bruciata viene sostituita
    Given the lamp of signal F has burnt out
    Then the panel does not prove signal F
    When signal F is repaired
    Then the signal bell is silent
