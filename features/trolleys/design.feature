@design @reading:trolleys-layouts
Feature: How plants for trolleys must be built
  Title (it): Come vanno realizzati gli impianti per i carrelli
  Note (en): Each requirement, met by one of our plants and broken by a specimen.
  Note (it): Ogni requisito, rispettato da uno dei nostri impianti e violato da un esemplare di prova.

  Scenario: The Cs are where they belong
    Title (it): Le C sono al loro posto
    Given a V401 station with multiple signals
    Then the plant meets the design rule that signal 01 has a rear C
    And the plant meets the design rule that signal 1E has a front C
    And the plant meets the design rule that signal 1E has no rear C
    And the plant meets the design rule that signal 03 has no rear C
    And the plant meets the design rule that signal 3E has a front C

  Scenario: Cs on the wrong faces
    Title (it): C sui lati sbagliati
    Given a V401 station with the wrong Cs
    Then the plant breaks the design rule that signal 02 has a rear C
    And the plant breaks the design rule that signal 2E has a front C
    And the plant breaks the design rule that signal 1E has no rear C
    And the plant breaks the design rule that signal 03 has no rear C
    And the plant breaks the design rule that signal 4E has a front C

  Scenario: Paths reach their proper signals
    Title (it): I percorsi arrivano ai segnali dovuti
    Given a V401 station with multiple signals
    Then the plant meets the design rule that path 01-I begins at the outermost home
    And the plant meets the design rule that path 01-I ends at the starter ahead
    And the plant meets the design rule that path I-06 begins at the platform's starter
    And the plant meets the design rule that path I-06 ends at the outermost opposing home
    And the plant meets the design rule that the closure of the east line runs from home to home

  Scenario: Paths that begin or end at the wrong signal
    Title (it): Percorsi che iniziano o finiscono al segnale sbagliato
    Given a V401 station with short paths
    Then the plant breaks the design rule that path 01-I begins at the outermost home
    And the plant breaks the design rule that path 01-I ends at the starter ahead
    And the plant breaks the design rule that path I-06 begins at the platform's starter
    And the plant breaks the design rule that path I-06 ends at the outermost opposing home
    And the plant breaks the design rule that the closure of the east line runs from home to home

  Scenario: The through path is straight
    Title (it): L'attraversamento è sul corretto tracciato
    Given a V401 station
    Then the plant meets the design rule that path 01-06 keeps to the straight track
    And the plant meets the design rule that path 01-06 joins two opposed homes
    And the plant meets the design rule that the office panel serves path 01-06

  Scenario: A through path cut short on the loop, and an exit missing from the office panel
    Title (it): Un attraversamento incompleto in deviata, e un'uscita assente dal pannello dell'U.M.
    Given a V401 station crossed by the loop
    Then the plant breaks the design rule that path 01-06 keeps to the straight track
    And the plant breaks the design rule that path 01-06 joins two opposed homes
    And the plant breaks the design rule that the office panel serves path II-01

  Scenario: The junction is equipped as it should be
    Title (it): Il bivio è attrezzato come dovuto
    Given a V401 junction
    Then the plant meets the design rule that signal 08 has no rear C
    And the plant meets the design rule that the device by signal 08 serves paths only
    And the plant meets the design rule that a stabilising device stands at signal 11
    And the plant meets the design rule that path 01-06 joins two opposed homes

  Scenario: A branch equipped like the main line
    Title (it): Una diramata attrezzata come la linea principale
    Given a V401 junction wrongly equipped
    Then the plant breaks the design rule that signal 08 has no rear C
    And the plant breaks the design rule that the device by signal 08 serves paths only
    And the plant breaks the design rule that a stabilising device stands at signal 11
    And the plant breaks the design rule that path 01-06 joins two opposed homes

  Scenario: The V407 line is equipped as it should be
    Title (it): La linea V407 è attrezzata come dovuto
    Given a V407 line
    Then the plant meets the design rule that the office panel of B stabilises the line closure
    And the plant meets the design rule that the office panel of B stabilises no path
    And the plant meets the design rule that track A2 has a stabling key
    And the plant meets the design rule that the home signal of A has a rear C
    And the plant meets the design rule that the exit from track B2 uses remotely controlled tracks

  Scenario: A V407 line with the wrong devices
    Title (it): Una linea V407 con i dispositivi sbagliati
    Given a V407 line wrongly equipped
    Then the plant breaks the design rule that the office panel of B stabilises the line closure
    And the plant breaks the design rule that the office panel of B stabilises no path
    And the plant breaks the design rule that track A2 has a stabling key
    And the plant breaks the design rule that signal 02 has a rear C
    And the plant breaks the design rule that the exit from track B2 uses remotely controlled tracks

  Scenario: The V350 station is equipped as it should be
    Title (it): La stazione V350 è attrezzata come dovuto
    Given a V350 station
    Then the plant meets the design rule that path 01-1W passes no main signal
    And the plant meets the design rule that a stabilising device stands at signal 11
    And the plant meets the design rule that signal 08 has a front C
    And the plant meets the design rule that the branch at signal 08 has an inhibiting handle
    And the plant meets the design rule that the inhibiting handle acts on train route 08-I

  Scenario: A V350 station with a long path and an unguarded branch
    Title (it): Una stazione V350 con un percorso lungo e una diramata non protetta
    Given a V350 station wrongly equipped
    Then the plant breaks the design rule that path 01-1W passes no main signal
    And the plant breaks the design rule that a stabilising device stands at signal 11
    And the plant breaks the design rule that signal 09 has a front C
    And the plant breaks the design rule that the inhibiting handle acts on train route 08-I

  Scenario: A V350 branch with no handle
    Title (it): Una diramata V350 senza maniglia
    Given a V350 station with no handle
    Then the plant breaks the design rule that the branch at signal 08 has an inhibiting handle
