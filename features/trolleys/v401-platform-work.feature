@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Put a trolley on a V401 platform track, and take it off
  Title (it): Mettere un carrello su un binario di stazionamento V401 e toglierlo
  Note (en): For a trolley that begins and ends its work in the station, protected from the office panel.
  Note (it): Per un carrello che inizia e termina il lavoro in stazione, protetto dal pannello dell'U.M.

  Background:
    Given a V401 station
    And staff choose the path (it: il percorso):
      | path  | track | starter |
      | 01-I  | I     | 1W      |
      | 01-II | II    | 2W      |
      | 06-I  | I     | 1E      |

  @phase
  Rule: Protect the track
    Title (it): Proteggere il binario

    Background:
      Then the trolley is off the rails
      And the front C of signal <starter> is dark

    Scenario: The trolley is on the rails
      Title (it): Il carrello è sul binario
      When the escort asks the DCO for path <path>
      And the DCO sets path <path>
      Then the apparatus allows it
      When the escort stabilises path <path> at the office panel
      Then the front C of signal <starter> flashes
      When the escort puts the trolley on track <track>

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route 01-<track>
      When the escort asks the DCO for path <path>
      And the DCO sets path <path>
      Then the apparatus refuses
      And the procedure is cut short

    @mistake
    Scenario: Do not put the trolley on before stabilising
      Title (it): Non mettere il carrello sul binario prima di stabilizzare
      When the escort asks the DCO for path <path>
      And the DCO sets path <path>
      And the escort puts the trolley on track <track>
      Then this breaks the duty to protect track <track> before putting the trolley on it

  @phase
  Rule: Give back the track after work
    Title (it): Restituire il binario a fine lavoro

    Scenario: The track is open to trains
      Title (it): Il binario è restituito ai treni
      When the escort lifts the trolley off track <track>
      And the escort releases path <path> at the office panel
      Then the front C of signal <starter> is dark
