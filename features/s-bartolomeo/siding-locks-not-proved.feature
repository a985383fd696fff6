@reading:sb-siding-keys @reading:sb-reporting
Feature: Answer the bell of the Messina II siding
  Title (it): Rispondere alla suoneria del raccordo Messina II
  Note (en): Use when relay D104 drops.
  Note (it): Serve quando cade il relè D104.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later

  @phase
  Rule: Silence the bell and find the cause
    Title (it): Tacitare e cercare la causa

    Scenario: Nobody is at the siding
      Title (it): Al raccordo non c'è nessuno
      Given the proving of the siding's locks has failed
      Then the siding bell rings
      And the Messina II lamp is dark
      When the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104
      Then the station master has key 41
      When the signaller reports the siding fault to maintenance
      And the proving of the siding's locks is repaired
      Then the Messina II lamp shows white

    Scenario: Shunting is under way in the siding
      Title (it): Manovra in corso nel raccordo
      Note (en): The agent first finishes the shunt and shuts the siding.
      Note (it): L'agente prima termina la manovra e richiude il raccordo.
      Given the agent has unlocked points 104
      Then the siding bell rings
      And the Messina II lamp is dark
      When the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104
      Then key 41 is out with the agent
      When the agent withdraws key 41 from the lock of points 104
      Then the Messina II lamp shows white
      When the agent hands key 41 back to the station master

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non lasciare il guasto senza avviso
      Given the proving of the siding's locks has failed
      When the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104
      Then the station master has key 41
      And stopping here breaks the duty to report the siding fault

  @phase
  Rule: Restore the bell
    Title (it): Ripristinare la suoneria
    Note (en): Signal E cannot clear until Tt D.104 is normal.
    Note (it): Il segnale E non si apre finché Tt D.104 non è normale.

    Scenario: The siding is proved again
      Title (it): Il raccordo è di nuovo in controllo
      Given the proving of the siding's locks has failed
      When the signaller puts back Tt D.104
      And the signaller reseals Tt D.104
