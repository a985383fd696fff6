@reading:sb-siding-keys @reading:sb-reporting @reading:sb-interruptions @reading:sb-route-forming @reading:sb-siding-bell-and-route
Feature: Answer the bell of the Messina II siding
  Title (it): Rispondere alla suoneria del raccordo Messina II
  Note (en): Use when relay D104 drops.
  Note (it): Serve quando cade il relè D104.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later

  @phase
  Rule: Silence the bell
    Title (it): Tacitare la suoneria

    Background:
      Given the proving of the siding's locks has failed

    Scenario: It rings
      Title (it): Squilla
      Then the Messina II lamp is dark
      And the siding bell rings
      When the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104

    Scenario: Tt D.104 is already worked
      Title (it): Tt D.104 è già azionato
      Given the signaller breaks the seal of Tt D.104
      And the signaller works Tt D.104
      Then the Messina II lamp is dark
      And the siding bell is silent
      When staff go on to "Find the cause"

  @phase
  Rule: Find the cause
    Title (it): Cercare la causa

    Scenario: Nobody is at the siding
      Title (it): Al raccordo non c'è nessuno
      Given the proving of the siding's locks has failed
      Then the station master has key 41
      When the signaller reports the siding fault to maintenance
      And the proving of the siding's locks is repaired
      Then the Messina II lamp shows white

    Scenario: Shunting is under way in the siding
      Title (it): Manovra in corso nel raccordo
      Given the agent has unlocked points 104
      Then key 41 is out with the agent
      When the agent finishes the shunt and shuts the siding
      And the agent hands key 41 back to the station master
      Then the Messina II lamp shows white

    Scenario: Shut after the shunt, it is not proved
      Title (it): Richiuso dopo la manovra, è senza controllo
      Given the agent has unlocked points 104
      And the proving of the siding's locks has failed
      Then key 41 is out with the agent
      When the agent finishes the shunt and shuts the siding
      And the agent hands key 41 back to the station master
      Then the Messina II lamp is dark
      When staff go back to "Find the cause"

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non lasciare il guasto senza avviso
      Given the proving of the siding's locks has failed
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
