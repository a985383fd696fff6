@reconstruction @reading:sb-siding-keys
Feature: Work the Messina II siding
  Title (it): Servire il raccordo Messina II
  Note (en): Use to open the siding at km 2+013 for a shunt, and to shut it again. Meanwhile signal E and Migliarina's starters cannot clear. Shown for a shunt that serves both tracks, one after the other.
  Note (it): Serve ad aprire il raccordo al km 2+013 per una manovra, e a richiuderlo. Intanto il segnale E e le partenze di Migliarina non possono aprirsi. L'esempio è una manovra che serve i due binari, uno dopo l'altro.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later

  Scenario: Open the siding and shut it again
    Title (it): Aprire e richiudere il raccordo
    Then the station master has key 41
    And the Messina II lamp shows white
    When the station master hands key 41 to the agent
    And the agent inserts and turns key 41 in the lock of points 104
    Then the Messina II lamp is dark
    And the siding bell rings
    When the signaller breaks the seal of Tt D.104
    And the signaller works Tt D.104
    Then the siding bell is silent
    When the agent reverses points 104
    And the agent withdraws key 42 from the second lock of points 104
    And the agent inserts and turns key 42 in the lock of the parallel points
    And the agent reverses the parallel points
    And the agent withdraws key 43 from the second lock of the parallel points
    And the agent inserts and turns key 43 in the lock of the derailer
    And the agent takes off the derailer
    Then the lock no longer holds the derailer
    When the agent puts on the derailer
    And the agent withdraws key 43 from the lock of the derailer
    Then the lock holds the derailer
    When the agent inserts and turns key 43 in the point lock of the other siding track
    And the agent reverses the points of the other siding track
    Then the lock no longer holds the points of the other siding track
    When the agent restores the points of the other siding track
    And the agent withdraws key 43 from the point lock of the other siding track
    Then the lock holds the points of the other siding track
    When the agent inserts and turns key 43 in the second lock of the parallel points
    And the agent restores the parallel points
    And the agent withdraws key 42 from the lock of the parallel points
    And the agent inserts and turns key 42 in the second lock of points 104
    And the agent restores points 104
    And the agent withdraws key 41 from the lock of points 104
    Then the Messina II lamp shows white
    And the siding lamp at P.D.2 shows white
    When the signaller puts back Tt D.104
    And the signaller reseals Tt D.104
    And the agent hands key 41 back to the station master
    Then the station master has key 41

  @mistake
  Scenario: Keeping key 41
    Title (it): Trattenere la chiave 41
    When the station master hands key 41 to the agent
    Then stopping here breaks the duty to return key 41 to the station master

  @mistake
  Scenario: Taking a spare key instead
    Title (it): Prendere invece una chiave di scorta
    When the station master breaks the seal of the rack of spare keys
    Then this breaks the duty to unseal the rack of spare keys only in need
