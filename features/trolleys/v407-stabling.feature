@reconstruction @reading:trolleys-stabling-key @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Put a trolley on a V407 platform track, and take it off
  Title (it): Mettere un carrello su un binario di stazionamento V407 e toglierlo
  Note (en): For a trolley that begins and ends its work on a platform track.
  Note (it): Per un carrello che inizia e termina il lavoro su un binario di stazionamento.

  Background:
    Given a V407 line
    And staff choose the track (it: il binario):
      | track |
      | A1    |
      | A2    |
      | B1    |
      | B2    |

  @phase
  Rule: Protect the track
    Title (it): Proteggere il binario

    Background:
      Then the trolley is off the rails
      And stabling key <track> is in lock <track>

    Scenario: The trolley is on the rails
      Title (it): Il carrello è sul binario
      When the escort withdraws stabling key <track> from lock <track>
      Then the apparatus allows it
      When the escort puts the trolley on track <track>

    Scenario: A train has the track. Start again when it has gone
      Title (it): Binario impegnato da un treno. Ricominciare quando è libero
      Given the DCO sets the train route into track <track>
      When the escort withdraws stabling key <track> from lock <track>
      Then the apparatus refuses
      And the procedure is cut short

    @mistake
    Scenario: Do not put the trolley on with the key still in
      Title (it): Non mettere il carrello sul binario a chiave inserita
      When the escort puts the trolley on track <track>
      Then this breaks the duty to protect track <track> before putting the trolley on it

  @phase
  Rule: Give back the track after work
    Title (it): Restituire il binario a fine lavoro

    Scenario: The track is open to trains
      Title (it): Il binario è restituito ai treni
      When the escort lifts the trolley off track <track>
      And the escort inserts and turns stabling key <track> in lock <track>

    @mistake
    Scenario: Do not walk off with the key
      Title (it): Non allontanarsi con la chiave
      When the escort lifts the trolley off track <track>
      Then stopping here breaks the duty to return stabling key <track> to lock <track>
