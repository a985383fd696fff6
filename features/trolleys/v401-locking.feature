@apparatus @reading:trolleys-trains @reading:trolleys-stabilisation @reading:trolleys-standing
Feature: How V401 keeps trolleys and trains apart
  Title (it): Come il V401 separa carrelli e treni
  Note (en): Commands, stabilisation and train routes, each allowed and refused.
  Note (it): Comandi, stabilizzazione e itinerari, ciascuno consentito e impedito.

  Background:
    Given a V401 station

  Scenario: Stabilising needs the DCO's command
    Title (it): La stabilizzazione richiede il comando del DCO
    When the escort stabilises path 01-I at the office panel
    Then the apparatus refuses unless the DCO has commanded path 01-I
    When the escort stabilises the closure of the west line at the device by signal 01
    Then the apparatus refuses unless the DCO has commanded the closure of the west line
    When the DCO sets path 01-I
    And the escort stabilises path 01-I at the office panel
    Then the apparatus allows it

  Scenario: The DCO can take back only a path that is not stabilised
    Title (it): Il DCO revoca solo un percorso non stabilizzato
    When the DCO sets path 01-I
    And the DCO releases path 01-I
    Then track I is empty and open to trains
    When the DCO sets path 01-I
    And the escort stabilises path 01-I at the office panel
    And the DCO releases path 01-I
    Then the apparatus refuses unless path 01-I is not stabilised

  Scenario: The DCO can take back only a closure that is not stabilised
    Title (it): Il DCO revoca solo un f.s. non stabilizzato
    When the DCO commands the closure of the east line
    And the DCO cancels the closure of the east line
    Then the east line is empty and open to trains
    When the DCO commands the closure of the east line
    And the escort stabilises the closure of the east line at the device by signal 06
    And the DCO cancels the closure of the east line
    Then the apparatus refuses unless the closure of the east line is not stabilised

  Scenario: A closure bars trains until the escort releases it
    Title (it): Il f.s. esclude i treni finché la scorta non lo libera
    Given the east line is closed and stabilised
    When the DCO sets train route I-east
    Then the apparatus refuses unless the east line is open to trains
    When the escort releases the closure of the east line at the device by signal 11
    And the DCO sets train route I-east
    Then signal 1E shows green

  Scenario: A path bars trains until the escort releases it
    Title (it): Il percorso esclude i treni finché la scorta non lo libera
    Given path 06-I is set and stabilised
    When the DCO sets train route 01-I
    Then the apparatus refuses unless track I is open to trains
    When the DCO sets train route 01-II
    Then signal 01 shows green
    When the DCO cancels train route 01-II
    Then signal 01 shows red
    When the escort releases path 06-I at the office panel
    And the DCO sets train route 01-I
    Then signal 01 shows green

  Scenario: A train holds off a closure
    Title (it): Un treno impedisce il f.s.
    When the DCO sets train route I-east
    And the DCO commands the closure of the east line
    Then the apparatus refuses unless no train route is set over the east line
    When a train enters train route I-east
    Then signal 1E shows red
    And a train is on the east throat
    When the DCO cancels train route I-east
    Then the apparatus refuses unless no train is on train route I-east
    When the train leaves train route I-east
    Then the east line is empty and open to trains
    When the DCO commands the closure of the east line
    Then the apparatus allows it

  Scenario: A train route holds off a path
    Title (it): Un itinerario impedisce un percorso
    When the DCO sets train route 01-I
    And the DCO sets path 01-II
    Then the apparatus refuses unless no train route lies across path 01-II
    When the DCO sets path II-06
    Then the apparatus allows it

  Scenario: Train routes exclude each other
    Title (it): Gli itinerari si escludono a vicenda
    When the DCO sets train route 01-I
    And the DCO sets train route 01-II
    Then the apparatus refuses unless no conflicting train route is set
    When the DCO sets train route I-east
    Then the apparatus allows it

  Scenario: Paths exclude each other, but an exit may follow an entry
    Title (it): I percorsi si escludono, ma un'uscita può seguire un ingresso
    Given path 01-I is set and stabilised
    When the DCO sets path 06-I
    Then the apparatus refuses unless no other path lies across path 06-I
    When the DCO sets path I-01
    Then the apparatus refuses unless no other path lies across path I-01
    When the DCO sets path I-06
    Then the apparatus allows it

  Scenario: A request serves one closure
    Title (it): Una richiesta vale per un solo f.s.
    When the escort asks the DCO for the closure of the east line
    And the DCO commands the closure of the east line
    And the DCO cancels the closure of the east line
    And the escort asks the DCO for the closure of the east line
    Then the apparatus allows it
    When the DCO commands the closure of the east line
    And the escort stabilises the closure of the east line at the device by signal 06
    And the escort releases the closure of the east line at the device by signal 06
    And the escort asks the DCO for the closure of the east line
    Then the apparatus allows it

  Scenario: A request serves one path
    Title (it): Una richiesta vale per un solo percorso
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the office panel
    And the escort releases path 01-I at the office panel
    And the escort asks the DCO for path 01-I
    Then the apparatus allows it

  Scenario: A train that is too close to stop holds its route
    Title (it): Un treno troppo vicino per fermarsi trattiene il suo itinerario
    When the DCO sets train route 01-I
    And a train runs up to signal 01 at speed
    And the DCO cancels train route 01-I
    Then the apparatus refuses unless no train is running up to signal 01

  Scenario: A standing train holds off a path and the next train
    Title (it): Un treno in sosta impedisce un percorso e l'arrivo di un altro treno
    When the DCO sets train route 01-I
    And a train enters train route 01-I
    And the train leaves train route 01-I
    Then a train is on track I
    When the DCO sets path 06-I
    Then the apparatus refuses unless no train is on path 06-I
    When the DCO sets train route 01-I
    Then signal 01 shows red
    When the train standing on track I is shunted away
    Then signal 01 shows green
