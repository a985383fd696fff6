@apparatus
Feature: How the local devices work
  Title (it): Come funzionano i dispositivi per la manovra sul posto

  Background:
    Given P.C. Gallese

  Scenario: MD releases the key
    Title (it): MD libera la chiave
    Given a D.M. attends the post
    When the station master unlocks and opens local device A
    Then enabling lamp A flashes green
    And the release lamp of Tch A is dark
    When the station master withdraws key A from Tch A
    Then the apparatus refuses unless Tch A is released
    When the station master turns MD to the left
    Then enabling lamp A shows green
    And the release lamp of Tch A shows green
    When the station master withdraws key A from Tch A
    Then key A is in hand
    And the release lamp of Tch A is dark

  Scenario: The DCO's command releases the key
    Title (it): Il comando del DCO libera la chiave
    When the train agent unlocks and opens local device B
    And the train agent withdraws key B from Tch B
    Then the apparatus refuses unless Tch B is released
    When the DCO turns the remote key release on
    Then the release lamp of Tch B shows green
    When the train agent withdraws key B from Tch B
    Then key B is in hand

  Scenario: A locked route withholds the release
    Title (it): Un itinerario bloccato impedisce la liberazione
    Given the D.M. is ready to work the crossover diverging
    When the station master sets route 2 south
    And the station master withdraws key A from Tch A
    Then the apparatus refuses unless Tch A is released
    When the station master cancels route 2 south
    And the station master withdraws key A from Tch A
    Then the apparatus allows it

  Scenario: Nothing is reached with the device closed
    Title (it): A dispositivo chiuso nulla è accessibile
    Given a D.M. attends the post
    When the station master turns MD to the left
    Then enabling lamp A is dark
    When the station master withdraws key A from Tch A
    Then the apparatus refuses unless local device A is open
    When the station master holds handle A at Deviazione
    Then the apparatus refuses unless local device A is open

  Scenario: Tl is sealed, and frees the key once
    Title (it): Tl è piombato, e libera la chiave una sola volta
    Given the release command does not reach Tch A
    And the D.M. is ready to work the crossover diverging
    When the station master withdraws key A from Tch A
    Then the apparatus refuses unless Tch A is released
    When the station master presses Tl of Tch A
    Then the apparatus refuses unless the seal of Tl of Tch A is broken
    When the station master breaks the seal of Tl of Tch A
    And the station master presses Tl of Tch A
    And the station master withdraws key A from Tch A
    Then the apparatus allows it
    When the station master presses Tl of Tch A
    And the station master inserts and turns key A in Tch A
    And the station master withdraws key A from Tch A
    Then the apparatus refuses unless Tch A is released

  Scenario: After Tl the handle is dead for five minutes
    Title (it): Dopo Tl la maniglia resta inattiva per cinque minuti
    Given key A has been forced out of Tch A
    When the station master inserts and turns key A in TchMm A
    And the station master holds handle A at Deviazione
    And 299 seconds pass
    Then enabling lamp A flashes green
    And the crossover is detected straight
    When 1 second passes
    Then enabling lamp A shows green
    When 10 seconds pass
    Then the crossover is detected diverging

  Scenario: After Tl handle B too is dead for five minutes
    Title (it): Dopo Tl anche la maniglia B resta inattiva per cinque minuti
    Given the release command does not reach Tch B
    And the D.M. has turned MD for a diverging move
    And the station master unlocks and opens local device B
    And the station master breaks the seal of Tl of Tch B
    And the station master presses Tl of Tch B
    And the station master withdraws key B from Tch B
    When the station master inserts and turns key B in TchMm B
    And the station master holds handle B at Deviazione
    And 299 seconds pass
    Then enabling lamp B flashes green
    And the crossover is detected straight
    When 1 second passes
    Then enabling lamp B shows green
    When 10 seconds pass
    Then the crossover is detected diverging

  Scenario: Five idle minutes enable nothing
    Title (it): Cinque minuti a riposo non abilitano nulla
    Given key A has been forced out of Tch A
    When 4 minutes pass
    And the station master inserts and turns key A in TchMm A
    And 1 minute passes
    Then enabling lamp A flashes green

  Scenario: The five minutes run from the turn of the key
    Title (it): I cinque minuti decorrono dalla rotazione della chiave
    Given key A has been forced out of Tch A
    When 10 minutes pass
    And the station master inserts and turns key A in TchMm A
    Then enabling lamp A flashes green
    When 5 minutes pass
    Then enabling lamp A shows green
    When the station master turns key A right to the waiting position
    Then enabling lamp A flashes green
    When the station master turns key A fully left again
    And 4 minutes pass
    Then enabling lamp A flashes green
    When 1 minute passes
    Then enabling lamp A shows green

  Scenario: The handle is dead without the key
    Title (it): Senza la chiave la maniglia è inattiva
    Given the D.M. is ready to work the crossover diverging
    When the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master lets go of handle A
    And the station master holds handle A at Tracciato Diretto
    Then completion lamp A is dark

  Scenario: The handle is dead with the key at the waiting position
    Title (it): Con la chiave in attesa la maniglia è inattiva
    Given the D.M. has enabled handle A for a diverging move
    When the station master turns key A right to the waiting position
    And the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is detected straight
    When the station master turns key A fully left again
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: Low oil puts out the enabling lamp and kills the handle
    Title (it): L'olio basso spegne la spia e rende inattiva la maniglia
    Given the D.M. has enabled handle A for a diverging move
    And the oil of points B is low
    Then enabling lamp A is dark
    When the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is detected straight
    When the oil of points B is topped up
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: The local handle needs the breakers too
    Title (it): Anche la maniglia locale richiede gli interruttori chiusi
    Given the D.M. has enabled handle A for a diverging move
    And IMD 4 has tripped
    When the station master holds handle A at Deviazione
    And 10 seconds pass
    Then completion lamp A is dark
    And the crossover is detected straight
    When the station master recloses IMD 4
    And 10 seconds pass
    Then completion lamp A shows white

  Scenario: Completion shows after ten seconds, until the handle is let go
    Title (it): Il completamento compare dopo dieci secondi, fino al rilascio
    Given the D.M. has enabled handle A for a diverging move
    When the station master holds handle A at Deviazione
    And 9 seconds pass
    Then completion lamp A is dark
    When 1 second passes
    Then completion lamp A shows white
    When the station master lets go of handle A
    Then completion lamp A is dark
    And the crossover is detected diverging

  Scenario: Letting go stops the parts midway
    Title (it): Il rilascio ferma le parti a metà corsa
    Given the D.M. has enabled handle A for a diverging move
    When the station master holds handle A at Deviazione
    And 5 seconds pass
    And the station master lets go of handle A
    And 1 minute passes
    Then the position of the blades of points A is midway
    And the position of the nose of points A is midway
    And the position of the blades of points B is midway
    And the position of the nose of points B is midway
    When the station master holds handle A at Deviazione
    And 10 seconds pass
    Then the crossover is detected diverging

  Scenario: Device B works both ends, despite a failed track circuit
    Title (it): Il dispositivo B manovra i due deviatoi, anche con un c.d.b. guasto
    Given the D.M. has set the crossover diverging
    And track circuit 1 has failed
    When the station master turns the points lever to straight
    And the station master turns MD to the left
    And the station master unlocks and opens local device B
    Then enabling lamp B shows green
    When the station master withdraws key B from Tch B
    And the station master inserts and turns key B in TchMm B
    And the station master holds handle B at Tracciato Diretto
    And 10 seconds pass
    Then completion lamp B shows white
    And the position of the blades of points A is straight
    And the position of the nose of points A is straight
    And the position of the blades of points B is straight
    And the position of the nose of points B is straight
    When the station master lets go of handle B
    And the station master turns key B right to the waiting position
    Then the release lamp of TchMm B shows green

  Scenario: Device B has its own two Tl and its own five minutes
    Title (it): Il dispositivo B ha i propri due Tl e i propri cinque minuti
    Given the release command does not reach Tch B
    And the release of TchMm B has failed
    When the DCO turns the remote key release on
    And the train agent unlocks and opens local device B
    Then enabling lamp B flashes green
    And the release lamp of Tch B is dark
    And the release lamp of Tch A shows green
    When the train agent breaks the seal of Tl of Tch B
    And the train agent presses Tl of Tch B
    And the train agent withdraws key B from Tch B
    And the train agent inserts and turns key B in TchMm B
    And 5 minutes pass
    Then enabling lamp B shows green
    When the train agent holds handle B at Deviazione
    And 10 seconds pass
    Then completion lamp B shows white
    And the crossover is detected diverging
    When the train agent lets go of handle B
    And the train agent turns key B right to the waiting position
    Then the release lamp of TchMm B is dark
    When the train agent breaks the seal of Tl of TchMm B
    And the train agent presses Tl of TchMm B
    And the train agent withdraws key B from TchMm B
    Then key B is in hand

  Scenario: The key leaves TchMm only from the waiting position
    Title (it): La chiave esce dal TchMm solo dalla posizione di attesa
    Given the D.M. has enabled handle A for a diverging move
    Then the release lamp of TchMm A is dark
    When the station master withdraws key A from TchMm A
    Then the apparatus refuses unless key A is in the waiting position
    When the station master turns key A right to the waiting position
    Then the release lamp of TchMm A shows green
    When the station master withdraws key A from TchMm A
    Then key A is in hand
    And the release lamp of TchMm A is dark

  Scenario: Tl of TchMm frees a waiting key once
    Title (it): Il Tl del TchMm libera una sola volta la chiave in attesa
    Given the release of TchMm A has failed
    And the D.M. has enabled handle A for a diverging move
    When the station master breaks the seal of Tl of TchMm A
    And the station master presses Tl of TchMm A
    And the station master turns key A right to the waiting position
    And the station master withdraws key A from TchMm A
    Then the apparatus refuses unless TchMm A is released
    When the station master presses Tl of TchMm A
    And the station master withdraws key A from TchMm A
    Then the apparatus allows it
    When the station master inserts and turns key A in TchMm A
    And the station master turns key A right to the waiting position
    And the station master withdraws key A from TchMm A
    Then the apparatus refuses unless TchMm A is released

  Scenario: The desk takes the crossover back to where its lever stands
    Title (it): Il banco riporta la comunicazione dove indica la levetta
    Given the D.M. has moved the crossover with handle A
    When the station master turns the points lever to straight
    And the desk command of the crossover is repaired
    And 10 seconds pass
    Then the crossover is detected diverging
    Given the D.M. has put away key A and restored MD
    When 10 seconds pass
    Then the crossover is detected straight

  Scenario Outline: Tl of <lock> <device> can be resealed
    Title (it): Il tasto Tl si può ripiombare
    When the station master unlocks and opens local device <device>
    And the station master breaks the seal of Tl of <lock> <device>
    And the station master reseals Tl of <lock> <device>
    Then the apparatus allows it

    Examples:
      | lock  | device |
      | Tch   | A      |
      | Tch   | B      |
      | TchMm | A      |
      | TchMm | B      |
