@apparatus
Feature: How the box's own barriers behave
  Title (it): Come funzionano le barriere della cabina

  Background:
    Given Bivio S. Bartolomeo as first typed

  Scenario: The road lights warn before the barriers fall
    Title (it): I semafori preavvisano la discesa delle barriere
    Given the station master gives consent for route 1-2
    Then the panel shows the road lights dark
    When the signaller turns route lever 1 to 1-2
    And 4 seconds pass
    Then the barriers are proved open
    When 1 second passes
    Then the barriers are not proved
    And the barrier bell is silent
    And the strip of route 1-2 is dark
    When 10 seconds pass
    Then the strip of route 1-2 is lit
    And the barrier bell is silent

  Scenario: A route to the military siding leaves them open
    Title (it): Un itinerario per il raccordo militare le lascia aperte
    Given signal F is clear for route 1-3
    When 15 seconds pass
    Then the barriers are proved open

  Scenario: A locked route holds them with its lever back
    Title (it): Un itinerario bloccato le trattiene a leva normale
    Given signal E is clear for route 1-2
    When the signaller turns route lever 1 to normal
    And 15 seconds pass
    Then the barriers are proved closed

  Scenario: Losing their proof puts the signal back
    Title (it): La perdita del loro controllo richiude il segnale
    Given signal E is clear for route 1-2
    And a vehicle has trailed the barriers
    Then signal E shows red
    And the barrier bell rings
    And the barrier alarm lamp shows red

  Scenario: PL closes them without a route
    Title (it): PL le chiude senza itinerario
    When the signaller turns handle PL to close
    And 4 seconds pass
    Then the barriers are proved open
    When 11 seconds pass
    Then the barriers are proved closed
    When the signaller turns handle PL to normal
    And 10 seconds pass
    Then the barriers are proved open

  Scenario: With RPL worked they wait for PL
    Title (it): Con RPL azionato attendono PL
    Given the station master gives consent for route 1-2
    When the signaller breaks the seal of RPL
    And the signaller works RPL
    And the signaller turns route lever 1 to 1-2
    And 1 minute passes
    Then the barriers are proved open
    When the signaller turns handle PL to close
    And 10 seconds pass
    Then the barriers are proved closed

  Scenario: The barriers take ten seconds to close, after the warning
    Title (it): Dopo il preavviso le barriere si chiudono in dieci secondi
    When the signaller turns handle PL to close
    And 14 seconds pass
    Then the barriers are not proved
