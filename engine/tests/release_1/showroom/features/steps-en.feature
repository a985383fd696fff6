Feature: Every bundled and built-in step
  Title (it): Ogni passo fornito

  @apparatus
  Scenario: Barriers
    Title (it): Barriere
    Given the Hall
    Then G are proved open
    When the signaller turns L to reverse
    Then G are closing
    And G are not proved
    When 5 seconds pass
    Then G are proved closed
    And L is set to reverse
    Given G have jammed
    And the proving circuit of G has failed
    And a vehicle has trailed G
    And G have dropped under their own weight
    When G are freed
    And the proving circuit of G is repaired
    And G are repaired
    And the mechanism holds G up again
    Then G are closed

  @apparatus
  Scenario: Keys, seals and tasks
    Title (it): Chiavi, piombi e adempimenti
    Given the Hall
    When the keeper withdraws K from lock
    Then K is in hand
    And K is out of lock
    And Y shows yellow
    When the keeper inserts and turns K in lock
    Then K is in a lock
    And K is in lock
    When the station master presses Tl
    Then the apparatus refuses
    And the apparatus refuses unless the seal of Tl is broken
    When the station master breaks the seal of Tl
    And the station master presses Tl
    Then the apparatus allows it
    And the seal of Tl is broken
    When the station master reseals Tl
    Then the seal of Tl is intact
    When the signaller breaks the seal of Tc
    And the signaller works Tc
    Then P are not detected
    When the signaller puts back Tc
    And the driver reports the train
      | train | 12 |
    Then the journal holds "something was worked"

  @apparatus
  Scenario: Track, lamps and bells
    Title (it): Binario, lampade e suonerie
    Given the Hall
    And T1 has failed
    And T2 has failed
    Then gong rings
    And the panel shows T1 red
    And R flashes red
    Given a wagon stands on T2
    Then V shows green
    When T1 is repaired
    And T2 is repaired
    And the wagon is taken off T2
    Then gong is silent
    And the panel shows T1 dark
    And W is dark

  @apparatus
  Scenario: Points
    Title (it): Deviatoi
    Given the Hall
    When the signaller turns L to the right
    Then the blades of P are moving
    When 1 second passes
    Then P are detected reverse
    Given the detection of P has failed
    And P have been trailed
    When the detection of P is repaired
    Then the blades of P are in neither position

  @apparatus
  Scenario: A route and its train
    Title (it): Un itinerario e il suo treno
    Given the Hall
    When the signaller turns LA to set
    Then LA is turned to set
    And the strip of A is lit
    And the arrows of A are lit
    And the panel shows T1 white
    And S shows a proceed aspect
    And D shows green
    When a train enters A
    Then the arrows of A are dark
    And S shows red
    When the train runs through A
    And the train leaves A
    And the signaller turns LA to normal
    Then the strip of A is dark

  @apparatus
  Scenario: Every edition
    Title (it): Ogni edizione
    Given the Annex in every edition
    When the agent opens the door
    And timer spring runs out
    Then the door is shut

  @design
  Scenario: A design rule met
    Title (it): Un requisito rispettato
    Given the Annex on 15/07/1995
    Then the plant meets the design rule that there is a lamp

  @design
  Scenario: A design rule broken
    Title (it): Un requisito violato
    Given the Shed as rebuilt
    Then the plant breaks the design rule that there is a lamp

  Scenario: The door shuts itself
    Title (it): La porta si chiude da sola
    Given the Annex in edition mid and later
    When the agent opens the door
    And 5 minutes pass
    Then the door is shut

  Scenario: A lever is left over
    Title (it): Una leva resta rovescia
    Given the Annex as built
    When the signaller turns M to reverse
    Then it remains to put back M

  @mistake
  Scenario: Opening the door with M over
    Title (it): Aprire la porta con M rovescia
    Given the Annex as built
    When the signaller turns M to reverse
    And the agent opens the door
    Then this breaks the duty to look at M
    And the danger is that the door is ajar with M over
    And stopping here breaks the duty to put back M
