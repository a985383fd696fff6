@apparatus
Feature: How the sidings are locked and proved
  Title (it): Come i raccordi sono assicurati e controllati

  Scenario: Routes on the Migliarina side need key 20
    Title (it): Gli itinerari lato Migliarina richiedono la chiave 20
    Given Bivio S. Bartolomeo in every edition
    And the station master gives consent for route 2-1
    When the agent reverses the DE.CO.MAR. points
    Then the apparatus refuses unless key 20 is in the DE.CO.MAR. point lock
    When the signaller withdraws key 20 from the desk lock
    And the agent inserts and turns key 20 in the DE.CO.MAR. point lock
    And the agent reverses the DE.CO.MAR. points
    And the signaller turns route lever 1 to 2-1
    And 15 seconds pass
    Then the strip of route 2-1 is dark
    When the agent withdraws key 20 from the DE.CO.MAR. point lock
    Then the apparatus refuses unless staff have restored the DE.CO.MAR. points
    When the agent restores the DE.CO.MAR. points
    And the agent withdraws key 20 from the DE.CO.MAR. point lock
    And the signaller inserts and turns key 20 in the desk lock
    And 15 seconds pass
    Then the strip of route 2-1 is lit
    When the signaller withdraws key 20 from the desk lock
    Then the apparatus refuses unless route 2-1 is not locked

  Scenario: Route 1-2 traps key 20
    Title (it): L'itinerario 1-2 trattiene la chiave 20
    Given Bivio S. Bartolomeo in every edition
    And signal E is clear for route 1-2
    When the signaller withdraws key 20 from the desk lock
    Then the apparatus refuses unless route 1-2 is not locked

  Scenario: Points 104 need key 41, which is at Marittima
    Title (it): Lo scambio 104 richiede la chiave 41, che è a Marittima
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    When the agent reverses points 104
    Then the apparatus refuses unless key 41 is in the lock of points 104
    When the agent inserts and turns key 41 in the lock of points 104
    Then the apparatus refuses unless the agent has been handed key 41
    When the agent takes off the derailer
    Then the apparatus refuses unless key 43 is in the lock of the derailer
    When the agent reverses the points of the other siding track
    Then the apparatus refuses unless key 43 is in the point lock of the other siding track

  Scenario: Each key traps the one before
    Title (it): Ogni chiave trattiene la precedente
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the agent has unlocked points 104
    When the agent withdraws key 42 from the second lock of points 104
    Then the apparatus refuses unless staff have thrown points 104
    When the agent reverses points 104
    And the agent withdraws key 41 from the lock of points 104
    Then the apparatus refuses unless staff have restored points 104
    When the agent withdraws key 42 from the second lock of points 104
    And the agent restores points 104
    Then the apparatus refuses unless key 42 is in the second lock of points 104

  Scenario: Unlocking the siding puts signal E back
    Title (it): Aprire il raccordo richiude il segnale E
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And signal E is clear for route 1-2
    Then signal E shows green
    Given the agent has unlocked points 104
    Then signal E shows red
    And the siding lamp at P.D.2 is dark

  Scenario: Signal E waits for Tt D.104
    Title (it): Il segnale E attende Tt D.104
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And signal E is clear for route 1-2
    And the proving of the siding's locks has failed
    When the signaller breaks the seal of Tt D.104
    And the signaller works Tt D.104
    And the proving of the siding's locks is repaired
    Then signal E shows red
    When the signaller puts back Tt D.104
    Then signal E shows green

  Scenario: Losing D104 puts Migliarina's starter back
    Title (it): La caduta di D104 richiude la partenza di Migliarina
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the keeper has closed the road for Migliarina
    Then Migliarina's starter shows red
    When Migliarina's station master turns the starter lever to reverse
    Then Migliarina's starter shows green
    Given the proving of the siding's locks has failed
    Then Migliarina's starter shows red

  Scenario: Nothing in the apparatus keeps the siding shut before a train that is too close to stop
    Title (it): Nulla nell'apparato tiene chiuso il raccordo davanti a un treno troppo vicino per fermarsi
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the station master hands key 41 to the agent
    And signal E is clear for route 1-2
    When a train runs up to signal E at speed
    Then a train is on its way along the line
    When the agent inserts and turns key 41 in the lock of points 104
    Then signal E shows red
    When a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then the danger is that a vehicle is on points 104 while they move or are not secured

  Scenario: The parallel points need key 42
    Title (it): Lo scambio di parallelismo richiede la chiave 42
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the agent has unlocked points 104
    When the agent reverses the parallel points
    Then the apparatus refuses unless key 42 is in the lock of the parallel points
