@apparatus @reading:trolleys-trains @reading:trolleys-multiple-signals
Feature: The trains that trolleys are kept from
  Title (it): I treni da cui i carrelli sono protetti
  Note (en): A route clears its own signals, for one train.
  Note (it): Un itinerario apre i propri segnali, per un solo treno.

  Scenario Outline: A route clears its signal until the train has passed
    Title (it): Un itinerario apre il suo segnale fino al passaggio del treno
    Given <plant>
    When the DCO sets <route>
    Then <signal> shows green
    When a train enters <route>
    And the train leaves <route>
    Then <signal> shows red

    Examples:
      | plant                                | route                           | signal                  |
      | a V401 junction                      | train route 08-west             | signal 08               |
      | a V401 station with multiple signals | train route 01-I                | signal 03               |
      | a V401 station with multiple signals | train route I-west              | signal 3W               |
      | a V401 station with multiple signals | train route I-east              | signal 3E               |
      | a V407 line                          | the train route out of track A1 | the starter of track A1 |

  Scenario: The homes of the next stations are not worked from here
    Title (it): Le protezioni delle stazioni limitrofe non si comandano da qui
    Given a V401 station
    When the DCO sets train route I-west
    And the DCO sets train route I-east
    Then signal 96 shows red
    And signal 11 shows red
