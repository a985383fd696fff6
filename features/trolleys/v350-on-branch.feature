@reconstruction @reading:trolleys-branch-handle @reading:trolleys-trains
Feature: Put a trolley on a V350 branch
  Title (it): Mettere un carrello su una diramata V350
  Note (en): For a trolley that is to go on the rails beyond the branch's home, where that line's own instructions apply too.
  Note (it): Per un carrello da mettere sul binario oltre la protezione della diramata, dove valgono anche le istruzioni di quella linea.

  Background:
    Given a V350 station

  @phase
  Rule: Keep trains off the branch
    Title (it): Escludere i treni dalla diramata

    Background:
      Then the trolley is off the rails
      And the inhibiting handle is set to normal

    Scenario: The trolley is on the branch
      Title (it): Il carrello è sulla diramata
      When the escort turns the inhibiting handle to reverse
      And the DCO checks the way onto the branch
      Then the DCO finds the way onto the branch free of trains
      When the escort puts the trolley on the branch
      Then it remains to keep the inhibiting handle reversed until the trolley has left the branch

    Scenario: A train may be coming. Start again when it has gone
      Title (it): Può giungere un treno. Ricominciare dopo il suo passaggio
      Given the DCO sets train route I-branch
      When the escort turns the inhibiting handle to reverse
      And the DCO checks the way onto the branch
      Then the DCO finds the way onto the branch taken by a train
      When the escort turns the inhibiting handle to normal
      And the procedure is cut short

    @mistake
    Scenario: Do not trust the handle to stop a train that is already coming
      Title (it): Non contare sulla maniglia per fermare un treno già in arrivo
      Given the DCO sets train route I-branch
      And a train runs up to signal 1E at speed
      When the escort turns the inhibiting handle to reverse
      And the escort puts the trolley on the branch
      Then this breaks the duty to make sure that no train is on the branch or routed onto it
      When a train enters train route I-branch
      And the movement from signal 1E reaches the branch
      Then the danger is that there is a collision on the branch
