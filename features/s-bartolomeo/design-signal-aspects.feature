@design
Feature: A signal shows only its listed aspects
  Title (it): Un segnale mostra solo gli aspetti elencati

  Scenario Outline: The junction keeps to the annex
    Title (it): Il bivio rispetta l'allegato
    Given Bivio S. Bartolomeo as equipped in 1989
    Then the plant meets the design rule that <signal> shows only its listed aspects

    Examples:
      | signal           |
      | signal A         |
      | signal D         |
      | signal E         |
      | signal F         |
      | signal G         |
      | signal H         |
      | distant signal I |

  Scenario Outline: A signal is wired for another aspect
    Title (it): Un segnale è collegato per un altro aspetto
    Given S. Bartolomeo with unlisted aspects
    Then the plant breaks the design rule that <signal> shows only its listed aspects

    Examples:
      | signal           |
      | signal A         |
      | signal E         |
      | distant signal I |
