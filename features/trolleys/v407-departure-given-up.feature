@reconstruction @reading:trolleys-v407-paths @reading:trolleys-stabling-key @reading:trolleys-stabilisation
Feature: Give up a departure from a V407 station
  Title (it): Rinunciare alla partenza da una stazione V407
  Note (en): For a trolley that has its exit set and will not leave after all.
  Note (it): Per un carrello che ha l'uscita formata e non deve più partire.

  Background:
    Given a V407 line
    And staff choose the track (it: il binario):
      | track | station |
      | A1    | A       |
      | A2    | A       |
      | B1    | B       |
      | B2    | B       |
    And staff choose the trolley (it: il carrello):
      | trolley    | it            | since                                                             |
      | standing   | in sosta      | the escort inserts and turns stabling key <track> in lock <track> |
      | lifted off | fuori binario | the escort lifts the trolley off track <track>                    |
    And a trolley is stabled on track <track>
    And the escort asks the DCO for the exit from track <track>
    And the DCO sets the exit from track <track>
    And <since>

  @phase
  Rule: See to the stabling key
    Title (it): Provvedere alla chiave di stazionamento

    Scenario: The key protects the trolley
      Title (it): La chiave protegge il carrello
      Given this applies where <trolley> is standing
      Then the exit from track <track> is the only path set for the trolley
      And the trolley is on track <track>
      When the escort withdraws stabling key <track> from lock <track>
      Then it remains to keep stabling key <track> until the trolley leaves

    Scenario: The key is back
      Title (it): La chiave è rimessa
      Given this applies where <trolley> is lifted off
      Then the exit from track <track> is the only path set for the trolley
      And the trolley is off the rails
      When the escort inserts and turns stabling key <track> in lock <track>

  @phase
  Rule: Give back the exit
    Title (it): Restituire l'uscita

    Scenario: The exit is released
      Title (it): L'uscita è liberata
      When the escort tells the DCO that no trolley will leave station <station>
      And the DCO releases the exit from track <track>

    @mistake
    Scenario: Do not release the exit without the escort's word, or with a trolley standing and its key in
      Title (it): Non liberare l'uscita senza la comunicazione della scorta, o con un carrello in sosta a chiave inserita
      Given this applies where <trolley> is standing
      When the escort tells the DCO that no trolley will leave station <station>
      And the DCO releases the exit from track <track>
      And the escort asks the DCO for the exit from track <track>
      And the DCO sets the exit from track <track>
      And the escort tells the DCO that no trolley will leave station <station>
      And the escort inserts and turns stabling key <track> in lock <track>
      And the DCO releases the exit from track <track>
      Then this breaks the duty to wait for the escort's report before releasing the exit from track <track>

  @phase
  Rule: Give back the line
    Title (it): Restituire la linea

    Scenario: The line is open to trains
      Title (it): La linea è restituita ai treni
      Given the line is closed and stabilised
      Then the line lamp on the Q.L. of <station> shows steady red
      When the escort releases the line closure at the office panel of <station>
      Then the line lamp on the Q.L. of <station> is dark

    Scenario: The line is open to trains
      Title (it): La linea è restituita ai treni
      Given the escort asks the DCO for the line closure
      And the DCO commands the line closure
      Then the line lamp on the Q.L. of <station> flashes red
      When the DCO cancels the line closure
      Then the line lamp on the Q.L. of <station> is dark

    Scenario: The line was not closed
      Title (it): La linea non era fuori servizio
      Then the line lamp on the Q.L. of <station> is dark
