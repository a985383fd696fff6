@reconstruction @reading:sb-keepers-barriers @reading:sb-interruptions @reading:sb-route-forming
Feature: Deal with a fault of the keeper's barriers
  Title (it): Provvedere a un guasto delle barriere del P.G.
  Note (en): Use when the barriers at km 1+470 stand still and are not proved.
  Note (it): Serve quando le barriere al km 1+470 sono ferme e senza controllo.

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a vehicle has trailed the keeper's barriers

  @phase
  Rule: Hold trains and report
    Title (it): Trattenere i treni e avvisare

    Scenario: The barriers are repaired
      Title (it): Le barriere sono riparate
      Then the keeper's barriers are not proved
      And the keeper sees his barriers standing still
      When the keeper reports the fault of his barriers
      And maintenance repairs the keeper's barriers
