@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-branch-handle @reading:trolleys-standing
Feature: Send a trolley onto a V350 branch
  Title (it): Inviare un carrello su una diramata V350
  Note (en): The branch has no closure devices, so the handle keeps the signals at danger. On the branch that line's instructions apply; their text is not held.
  Note (it): La diramata non ha dispositivi di f.s., perciò è la maniglia a tenere chiusi i segnali. Sulla diramata valgono le istruzioni di quella linea, di cui non si ha il testo.

  Background:
    Given a V350 station
    And a trolley stands on track I under path 1W-1E

  Scenario: From track I to the branch
    Title (it): Dal binario I alla diramata
    Then the trolley is on track I
    And the front C of signal 1E is dark
    When the escort turns the inhibiting handle to reverse
    And the escort asks the DCO for path 1E-08
    And the DCO sets path 1E-08
    And the escort stabilises path 1E-08 at the device by signal 1E
    Then the front C of signal 1E flashes
    When the escort takes the trolley from track I onto the east throat
    And the escort releases path 1W-1E at the device by signal 1E
    And the escort takes the trolley from the east throat onto the branch
    And the escort releases path 1E-08 at the device by signal 08
    Then the front C of signal 1E is dark
    And it remains to put back the inhibiting handle

  @mistake
  Scenario: Forgetting the handle
    Title (it): Dimenticare la maniglia
    When the escort asks the DCO for path 1E-08
    And the DCO sets path 1E-08
    And the escort stabilises path 1E-08 at the device by signal 1E
    Then the front C of signal 1E flashes
    When the escort takes the trolley from track I onto the east throat
    And the escort releases path 1W-1E at the device by signal 1E
    And the escort takes the trolley from the east throat onto the branch
    Then this breaks the duty to inhibit the signals before occupying the branch
    When the escort releases path 1E-08 at the device by signal 08
    And the DCO sets train route I-branch
    Then the danger is that a train meets the trolley on the branch
