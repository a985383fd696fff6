@design
Feature: How a crossing must be built
  Title (it): Come deve essere costruito un P.L.

  Scenario Outline: Each frame and number of pairs has its scheme
    Title (it): Ogni apparato e numero di coppie ha il suo schema
    Given Crossing <scheme>
    Then the plant meets the design rule that new work follows the scheme for its frame and pairs
    And the plant meets the design rule that flasher Ip is bridged

    Examples:
      | scheme |
      | S.PL1  |
      | S.PL2  |
      | S.PL3  |
      | S.PL4  |

  Scenario Outline: Each route frame has its unit
    Title (it): Ogni apparato a itinerari ha la sua unità
    Given Crossing <scheme>
    Then the plant meets the design rule that the unit suits the pairs and road lights

    Examples:
      | scheme                |
      | S.PL3                 |
      | S.PL4                 |
      | S.PL4 with television |

  Scenario: Two pairs cannot follow S.PL3
    Title (it): Due coppie non possono seguire S.PL3
    Given An unlit four-barrier crossing drawn to S.PL3
    Then the plant breaks the design rule that new work follows the scheme for its frame and pairs
    And the plant meets the design rule that the unit suits the pairs and road lights

  Scenario: Road lights need a unit made for them
    Title (it): I segnali stradali richiedono un'unità che li preveda
    Given A crossing with road lights on unit U.PL1
    Then the plant breaks the design rule that the unit suits the pairs and road lights

  Scenario: A new lever frame proves closure on the signal
    Title (it): Un nuovo apparato a leve ha il controllo sul segnale
    Given Crossing S.PL1
    Then the plant meets the design rule that trailable barriers are proved on the signal
    And the plant meets the design rule that new work proves closure on the signal

  Scenario: Age does not excuse trailable barriers
    Title (it): L'età non esonera le barriere tallonabili
    Given An old crossing proved on the lever alone
    Then the plant meets the design rule that new work follows the scheme for its frame and pairs
    And the plant meets the design rule that new work proves closure on the signal
    And the plant breaks the design rule that trailable barriers are proved on the signal

  Scenario: Rigid barriers do not excuse new work
    Title (it): Le barriere non tallonabili non esonerano un nuovo impianto
    Given A new crossing with rigid barriers proved on the lever alone
    Then the plant meets the design rule that trailable barriers are proved on the signal
    And the plant breaks the design rule that new work proves closure on the signal

  Scenario: An old plant may keep its cascade
    Title (it): Un vecchio impianto può conservare la chiusura in cascata
    Given An old crossing whose barriers close in cascade
    Then the plant meets the design rule that only old work closes its barriers in cascade

  Scenario: Renewal ends the cascade
    Title (it): Il rinnovo abolisce la chiusura in cascata
    Given A renewed crossing whose barriers close in cascade
    Then the plant breaks the design rule that only old work closes its barriers in cascade

  Scenario: The lights may not flash yet
    Title (it): Le luci non possono ancora lampeggiare
    Given A crossing whose road lights flash
    Then the plant breaks the design rule that flasher Ip is bridged

  Scenario Outline: Tell-tales or second signals allow a quietened bell
    Title (it): Spie o segnali duplicati consentono la suoneria attenuata
    Given Crossing <scheme> with a quietened bell
    Then the plant meets the design rule that a quietened bell is authorised
    And the plant meets the design rule that the road lights can be seen from behind
    And the plant meets the design rule that lamp proving has the key that suits the frame

    Examples:
      | scheme |
      | S.PL1  |
      | S.PL3  |

  Scenario: A quietened bell needs leave
    Title (it): La suoneria attenuata richiede il benestare
    Given A keeper's route crossing quietened without leave
    Then the plant breaks the design rule that a quietened bell is authorised

  Scenario: A tell-tale that cannot be seen will not do
    Title (it): Una spia che non si vede non basta
    Given A quietened crossing with hidden tell-tales
    Then the plant breaks the design rule that the road lights can be seen from behind

  Scenario: A route frame needs TIII
    Title (it): A un apparato a itinerari occorre TIII
    Given A quietened route crossing without TIII
    Then the plant breaks the design rule that lamp proving has the key that suits the frame
