@reconstruction @reading:sb-siding-keys @reading:sb-interruptions @reading:sb-unseen-changes
Feature: Work the Messina II siding
  Title (it): Servire il raccordo Messina II
  Note (en): Use to open the siding at km 2+013 for a shunt, and to shut it again.
  Note (it): Serve ad aprire il raccordo al km 2+013 per una manovra, e a richiuderlo.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And staff choose the tracks served (it: i binari da servire):
        | tracks           | it                   |
        | both             | entrambi             |
        | next to the line | adiacente alla linea |
        | the other        | l'altro              |

  @phase
  Rule: Unlock the siding
    Title (it): Aprire il fermascambio

    Scenario: The bell is silenced
      Title (it): La suoneria è tacitata
      Then the station master has key 41
      And the Messina II lamp shows white
      And Tt D.104 stands normal
      And signal E shows red
      And Migliarina's starter shows red
      And no train is on its way along the line
      When the station master hands key 41 to the agent
      And the agent inserts and turns key 41 in the lock of points 104
      Then the siding bell rings
      When the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104

    @mistake
    Scenario: Do not take a spare key
      Title (it): Non prendere una chiave di scorta
      When the station master breaks the seal of the rack of spare keys
      Then this breaks the duty to unseal the rack of spare keys only in need

  @phase
  Rule: Set the points
    Title (it): Disporre gli scambi

    Scenario: Key 43 is free
      Title (it): La chiave 43 è libera
      When the agent reverses points 104
      And the agent withdraws key 42 from the second lock of points 104
      And the agent inserts and turns key 42 in the lock of the parallel points
      And the agent reverses the parallel points
      And the agent withdraws key 43 from the second lock of the parallel points

  @phase
  Rule: Serve the track next to the line
    Title (it): Servire il binario adiacente alla linea

    Scenario: The derailer is taken off for the shunt
      Title (it): La scarpa si apre per la manovra
      Given this applies where <tracks> is both or next to the line
      When the agent inserts and turns key 43 in the lock of the derailer
      And the agent takes off the derailer
      And the agent puts on the derailer
      And the agent withdraws key 43 from the lock of the derailer
      Then the lock holds the derailer

  @phase
  Rule: Serve the other track
    Title (it): Servire l'altro binario

    Scenario: Its points are reversed for the shunt
      Title (it): Lo scambio si rovescia per la manovra
      Given this applies where <tracks> is both or the other
      When the agent inserts and turns key 43 in the point lock of the other siding track
      And the agent reverses the points of the other siding track
      And the agent restores the points of the other siding track
      And the agent withdraws key 43 from the point lock of the other siding track
      Then the lock holds the points of the other siding track

  @phase
  Rule: Shut the siding
    Title (it): Richiudere il raccordo

    Scenario: It is proved again
      Title (it): È di nuovo in controllo
      When the agent inserts and turns key 43 in the second lock of the parallel points
      And the agent restores the parallel points
      And the agent withdraws key 42 from the lock of the parallel points
      And the agent inserts and turns key 42 in the second lock of points 104
      And the agent restores points 104
      And the agent withdraws key 41 from the lock of points 104
      Then the Messina II lamp shows white
      And the siding lamp at P.D.2 shows white

  @phase
  Rule: Hand back
    Title (it): Riconsegnare

    Scenario: The siding is shut, and key 41 is back
      Title (it): Il raccordo è chiuso e la chiave 41 restituita
      When the signaller puts back Tt D.104
      And the signaller reseals Tt D.104
      And the agent hands key 41 back to the station master
      Then the Messina II lamp shows white

    Scenario: The siding loses its proof
      Title (it): Il raccordo perde il controllo
      Given staff have reached "Hand back"
      And the proving of the siding's locks has failed
      When the signaller puts back Tt D.104
      And the signaller reseals Tt D.104
      And the agent hands key 41 back to the station master
      Then the Messina II lamp is dark
      When staff hand over to "Answer the bell of the Messina II siding"

    @mistake
    Scenario: Do not keep key 41
      Title (it): Non trattenere la chiave 41
      When the signaller puts back Tt D.104
      And the signaller reseals Tt D.104
      Then stopping here breaks the duty to return key 41 to the station master
