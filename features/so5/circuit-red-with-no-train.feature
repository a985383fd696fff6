@reconstruction @reading:so5-track-circuit @reading:so5-reporting @reading:so5-one-job-at-a-time
Feature: Act on a track circuit of the crossover that shows occupied
  Title (it): Provvedere per un c.d.b. della comunicazione che risulta occupato
  Note (en): Use this when a track circuit shows red with no train on it.
  Note (it): Da usare quando un c.d.b. è rosso senza che vi sia un treno.

  Background:
    Given P.C. Gallese
    And staff choose the post (it: il posto):
      | post     | it            | chief          | setup                   |
      | attended | presenziato   | station master | a D.M. attends the post |
      | remote   | telecomandato | DCO            |                         |
    And <setup>
    And staff choose the circuit (it: il c.d.b.): 1 or 2

  @phase
  Rule: Look for a vehicle
    Title (it): Accertare se vi sono veicoli

    Scenario: The circuit has failed
      Title (it): Il c.d.b. è guasto
      Note (en): The crossover can be moved only locally. Trains pass the signal at danger under the general rules, whose text is not held.
      Note (it): La comunicazione si può manovrare solo sul posto. I treni superano il segnale a via impedita secondo le norme generali, il cui testo non è disponibile.
      Given track circuit <circuit> has failed
      Then the panel shows track circuit <circuit> red
      And no train is on the crossover
      And the desk has detection of the crossover
      And the keys of the crossover are in Tch
      When the <chief> calls maintenance
      And the <chief> checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is found free

    Scenario: Authorise no train. Look again once the route or vehicle has gone
      Title (it): Non autorizzare treni. Ripetere l'accertamento a comunicazione liberata
      Given a wagon stands on track circuit <circuit>
      Then the panel shows track circuit <circuit> red
      And no train is on the crossover
      And the desk has detection of the crossover
      And the keys of the crossover are in Tch
      When the <chief> calls maintenance
      And the <chief> checks for routes, shunt routes and vehicles over the crossover
      Then the crossover is not found free
