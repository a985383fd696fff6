@reconstruction @reading:trolleys-stabling-key @reading:trolleys-standing
Feature: Put a trolley on a V407 platform track, and take it off
  Title (it): Mettere un carrello su un binario di stazionamento V407 e toglierlo
  Note (en): The stabling key is in the escort's hand for as long as the trolley is on the rails.
  Note (it): La chiave di stazionamento resta in mano alla scorta finché il carrello è sul binario.

  Background:
    Given a V407 line

  Scenario: On track A1
    Title (it): Sul binario A1
    Then stabling key A1 is in lock A1
    When the escort withdraws stabling key A1 from lock A1
    Then stabling key A1 is in hand
    When the escort puts the trolley on track A1
    And the escort lifts the trolley off track A1
    And the escort inserts and turns stabling key A1 in lock A1
    Then stabling key A1 is in lock A1

  @mistake
  Scenario: Putting it on with the key still in
    Title (it): Metterlo sul binario a chiave inserita
    When the escort puts the trolley on track A1
    Then this breaks the duty to protect track A1 before putting the trolley on it

  @mistake
  Scenario: Walking off with the key
    Title (it): Allontanarsi con la chiave
    When the escort withdraws stabling key A1 from lock A1
    And the escort puts the trolley on track A1
    And the escort lifts the trolley off track A1
    Then stopping here breaks the duty to return stabling key A1 to lock A1
