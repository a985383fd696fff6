@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-standing
Feature: Bring a trolley into a V401 station
  Title (it): Far entrare un carrello in una stazione V401
  Note (en): For a trolley that stops at the home signal and is to stand on a platform track. The path stays stabilised as long as it stands there.
  Note (it): Per un carrello fermo alla protezione e diretto a un binario di stazionamento. Il percorso resta stabilizzato per tutta la sosta.

  Background:
    Given a V401 station
    And a trolley waits on the west line at signal 01

  Scenario: Entry to track I
    Title (it): Ingresso sul binario I
    Then the trolley is on the west line
    And the front C of signal 01 is dark
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the device by signal 01
    Then the front C of signal 01 flashes
    And the front C of signal 1W flashes
    And the front C of signal 1E is dark
    When the escort takes the trolley from the west line onto the west throat
    And the escort releases the closure of the west line at the device by signal 01
    Then the rear C of signal 01 is dark
    When the escort takes the trolley from the west throat onto track I
    Then the trolley is on track I
    And it remains to release path 01-I once the trolley has left it

  @mistake
  Scenario: Moving before the C is lit
    Title (it): Muovere prima che si accenda la C
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort takes the trolley from the west line onto the west throat
    Then this breaks the duty to wait for the lights of a path over the west throat

  @mistake
  Scenario: Setting a path that nobody asked for
    Title (it): Formare un percorso non richiesto
    When the DCO sets path 01-I
    Then this breaks the duty to wait for the escort to ask for path 01-I

  @mistake
  Scenario: Releasing the closure with the trolley still on the line
    Title (it): Liberare il f.s. con il carrello ancora in linea
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the device by signal 01
    Then the front C of signal 01 flashes
    When the escort releases the closure of the west line at the device by signal 01
    Then this breaks the duty to clear the line before releasing the closure of the west line

  @mistake
  Scenario: Running onto a track outside the path
    Title (it): Impegnare un binario estraneo al percorso
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the device by signal 01
    Then the front C of signal 01 flashes
    When the escort takes the trolley from the west line onto the west throat
    And the escort releases the closure of the west line at the device by signal 01
    And the escort takes the trolley from the west throat onto track II
    Then this breaks the duty to wait for the lights of a path over track II

  @mistake
  Scenario: Releasing the path under the standing trolley
    Title (it): Liberare il percorso con il carrello in sosta
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the device by signal 01
    Then the front C of signal 01 flashes
    When the escort takes the trolley from the west line onto the west throat
    And the escort releases the closure of the west line at the device by signal 01
    And the escort takes the trolley from the west throat onto track I
    And the escort releases path 01-I at the office panel
    Then this breaks the duty to keep path 01-I while it protects the trolley
    When the DCO sets train route 01-I
    Then the danger is that a train meets the trolley on track I

  @mistake
  Scenario: Leaving the line closed
    Title (it): Lasciare la linea fuori servizio
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the device by signal 01
    Then the front C of signal 01 flashes
    When the escort takes the trolley from the west line onto the west throat
    And the escort takes the trolley from the west throat onto track I
    Then stopping here breaks the duty to release the closure of the west line once the trolley is off the line
