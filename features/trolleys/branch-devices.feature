@apparatus @reading:trolleys-branch-handle @reading:trolleys-stabilisation @reading:trolleys-trains
Feature: The device and the handle of a branch
  Title (it): Il dispositivo e la maniglia di una diramata
  Note (en): What stands in for the closure where a branch has none.
  Note (it): Che cosa sostituisce il f.s. dove una diramata ne è priva.

  Scenario: The branch's device waits for the path
    Title (it): Il dispositivo della diramata attende il percorso
    Given a V401 junction
    When the escort stabilises path 08-01 at the device by signal 08
    Then the apparatus refuses unless the DCO has commanded path 08-01
    When the DCO sets path 08-01
    And the escort stabilises path 08-01 at the device by signal 08
    Then the front C of signal 08 flashes
    And the rear C of signal 01 is dark
    And the branch is empty and open to trains

  Scenario: The handle inhibits the signal towards the branch
    Title (it): La maniglia inibisce il segnale verso la diramata
    Given a V350 station
    When the escort turns the inhibiting handle to reverse
    And the DCO sets train route I-branch
    Then signal 1E shows red
    When the escort turns the inhibiting handle to normal
    Then signal 1E shows green

  Scenario: The handle inhibits the signal from the branch
    Title (it): La maniglia inibisce il segnale dalla diramata
    Given a V350 station
    When the DCO sets train route 08-I
    Then signal 08 shows green
    When the escort turns the inhibiting handle to reverse
    Then signal 08 shows red

  Scenario: The handle leaves the main line alone
    Title (it): La maniglia non agisce sulla linea principale
    Given a V350 station
    When the escort turns the inhibiting handle to reverse
    And the DCO sets train route I-east
    Then signal 1E shows green
