@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-standing
Feature: Put a trolley on a V401 platform track, and take it off
  Title (it): Mettere un carrello su un binario di stazionamento V401 e toglierlo
  Note (en): For a trolley that begins and ends its work in the station, protected from the office panel.
  Note (it): Per un carrello che inizia e termina il lavoro in stazione, protetto dal pannello dell'U.M.

  Background:
    Given a V401 station

  Scenario: On track I
    Title (it): Sul binario I
    Then the front C of signal 1W is dark
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort stabilises path 01-I at the office panel
    Then the front C of signal 1W flashes
    When the escort puts the trolley on track I
    And the escort lifts the trolley off track I
    And the escort releases path 01-I at the office panel
    Then the front C of signal 1W is dark

  @mistake
  Scenario: Putting it on before stabilising
    Title (it): Metterlo sul binario prima di stabilizzare
    When the escort asks the DCO for path 01-I
    And the DCO sets path 01-I
    And the escort puts the trolley on track I
    Then this breaks the duty to protect track I before putting the trolley on it
