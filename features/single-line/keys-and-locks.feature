@apparatus
Feature: Key c, its instruments and its locks
  Title (it): La chiave c, i trasmettichiave e le serrature

  Background:
    Given a station beside a closed track

  Scenario: Key c comes out only when the office frees it
    Title (it): La chiave c si estrae solo se l'ufficio la libera
    When the signaller withdraws key c from the post instrument
    Then the apparatus refuses unless key c has been freed
    When the station master withdraws the office key from the handle switch
    Then key c is locked
    When the signaller withdraws key c from the post instrument
    Then the apparatus refuses unless key c has been freed
    When the station master inserts and turns the office key in the office instrument
    Then key c is free
    When the signaller withdraws key c from the post instrument
    Then the apparatus allows it
    And key c is in hand

  Scenario: The office key is held until key c is back
    Title (it): La chiave dell'U.M. è trattenuta finché non rientra la chiave c
    Given key c has been freed and withdrawn
    When the station master withdraws the office key from the office instrument
    Then the apparatus refuses unless key c is in the post instrument
    When the signaller inserts and turns key c in the post instrument
    Then key c is in a lock
    When the station master withdraws the office key from the office instrument
    Then the apparatus allows it
    And key c is locked

  Scenario: Points 2 leave the open line only with key c
    Title (it): Il deviatoio 2 lascia il binario in esercizio solo con la chiave c
    Given key c has been freed and withdrawn
    When the signaller sets points 2 for the work site
    Then the apparatus refuses unless the open-line lock is open
    When the signaller inserts and turns key c in the open-line lock
    And the signaller sets points 2 for the work site
    Then points 2 lie for the work site

  Scenario: Key c is held while points 2 lie for the work site
    Title (it): La chiave c è trattenuta con il deviatoio 2 per il cantiere
    Given key c has been freed and withdrawn
    When the signaller inserts and turns key c in the open-line lock
    And the signaller sets points 2 for the work site
    And the signaller withdraws key c from the open-line lock
    Then the apparatus refuses unless points 2 lie for the open line
    When the signaller sets points 2 for the open line
    And the signaller withdraws key c from the open-line lock
    Then the apparatus allows it

  Scenario: The derailer key is held while points 2 lie for the open line
    Title (it): La chiave della scarpa è trattenuta con il deviatoio 2 per il binario in esercizio
    Given key c has been freed and withdrawn
    When the signaller inserts and turns key c in the open-line lock
    And the signaller withdraws the derailer key from the work-site lock
    Then the apparatus refuses unless points 2 lie for the work site
    When the signaller sets points 2 for the work site
    And the signaller withdraws the derailer key from the work-site lock
    Then the apparatus allows it

  Scenario: The work-site lock holds points 2
    Title (it): Il fermadeviatoio di cantiere immobilizza il deviatoio 2
    Given points 2 have been locked for the work site
    When the signaller sets points 2 for the open line
    Then the apparatus refuses unless the work-site lock is open
    When the signaller inserts and turns the derailer key in the work-site lock
    And the signaller sets points 2 for the open line
    Then points 2 lie for the open line

  Scenario: The derailer comes off only with its key
    Title (it): La scarpa si apre solo con la sua chiave
    Given points 2 have been locked for the work site
    When the signaller takes the derailer off the rail
    Then the apparatus refuses unless the derailer key is in the derailer lock
    When the signaller inserts and turns the derailer key in the derailer lock
    And the signaller takes the derailer off the rail
    Then the derailer is off the rail

  Scenario: The derailer keeps its key while off the rail
    Title (it): La scarpa aperta trattiene la sua chiave
    Given points 2 have been locked for the work site
    And the derailer has then been taken off
    When the signaller withdraws the derailer key from the derailer lock
    Then the apparatus refuses unless the derailer is on the rail
    When the signaller puts the derailer on the rail
    And the signaller withdraws the derailer key from the derailer lock
    Then the apparatus allows it

  Scenario: A lock is proved only while it is closed
    Title (it): Un fermadeviatoio ha il controllo solo se è chiuso
    Given key c has been freed and withdrawn
    Then the open-line proving lamp is lit
    And the work-site proving lamp is dark
    When the signaller inserts and turns key c in the open-line lock
    And the signaller sets points 2 for the work site
    Then the open-line proving lamp is dark
    And the work-site proving lamp is dark
    When the signaller withdraws the derailer key from the work-site lock
    Then the work-site proving lamp is lit

  Scenario: A failed circuit darkens the lamp of a closed lock
    Title (it): Un circuito guasto spegne la lampada di un fermadeviatoio chiuso
    Given points 2 have been locked for the work site
    And the proving circuit of the work-site lock has failed
    Then the work-site proving lamp is dark
    When the proving circuit of the work-site lock is repaired
    Then the work-site proving lamp is lit
