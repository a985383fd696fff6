@reading:sb-siding-keys @reading:sb-reporting
Feature: Answer the bell of the Messina II siding
  Title (it): Rispondere alla suoneria del raccordo Messina II
  Note (en): Use when relay D104 drops. Signal E cannot clear until it is up again and Tt D.104 is normal.
  Note (it): Serve quando cade il relè D104. Il segnale E non si apre finché il relè non torna eccitato e Tt D.104 normale.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later

  Scenario: Nobody is at the siding
    Title (it): Al raccordo non c'è nessuno
    Given the proving of the siding's locks has failed
    Then the siding bell rings
    And the Messina II lamp is dark
    When the signaller breaks the seal of Tt D.104
    And the signaller works Tt D.104
    Then the siding bell is silent
    And the station master has key 41
    When the signaller reports the siding fault to maintenance
    And the proving of the siding's locks is repaired
    Then the Messina II lamp shows white
    When the signaller puts back Tt D.104
    And the signaller reseals Tt D.104
    Then the seal of Tt D.104 is intact

  Scenario: The siding is being worked
    Title (it): Il raccordo è in servizio
    Given the agent has unlocked points 104
    Then the siding bell rings
    And the Messina II lamp is dark
    When the signaller breaks the seal of Tt D.104
    And the signaller works Tt D.104
    Then the siding bell is silent
    And key 41 is out with the agent
    When the agent withdraws key 41 from the lock of points 104
    Then the Messina II lamp shows white
    When the signaller puts back Tt D.104
    And the signaller reseals Tt D.104
    And the agent hands key 41 back to the station master
    Then the seal of Tt D.104 is intact

  @mistake
  Scenario: Silencing a fault and telling nobody
    Title (it): Tacitare un guasto senza avvisare nessuno
    Given the proving of the siding's locks has failed
    When the signaller breaks the seal of Tt D.104
    And the signaller works Tt D.104
    Then the station master has key 41
    And stopping here breaks the duty to report the siding fault
