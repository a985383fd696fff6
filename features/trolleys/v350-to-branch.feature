@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-branch-handle @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Send a trolley onto a V350 branch
  Title (it): Inviare un carrello su una diramata V350
  Note (en): For a trolley on the platform track that is to go onto the branch, where that line's own instructions apply.
  Note (it): Per un carrello in stazionamento diretto sulla diramata, dove valgono le istruzioni di quella linea.

  Background:
    Given a V350 station
    And staff choose the arrival (it: il percorso di arrivo):
      | arrival | first |
      | 1W-1E   | 1W    |
      | 1E-1W   | 1E    |
    And a trolley stands on track I under path <arrival>

  @phase
  Rule: Inhibit the signals and get the path
    Title (it): Inibire i segnali e ottenere il percorso

    Background:
      Then the trolley is on track I
      And the rear C of signal <first> flashes
      And the front C of signal 1E is dark
      And the inhibiting handle is set to normal
      When the escort asks the DCO for path 1E-08

    Scenario: The path is stabilised
      Title (it): Il percorso è stabilizzato
      When the DCO checks the way onto the branch
      Then the DCO finds the way onto the branch free of trains
      When the DCO sets path 1E-08
      Then the apparatus allows it
      When the escort turns the inhibiting handle to reverse
      And the escort stabilises path 1E-08 at the device by signal 1E
      Then the front C of signal 1E flashes

    Scenario: A train may be coming. Start again when it has gone
      Title (it): Può giungere un treno. Ricominciare dopo il suo passaggio
      Given a train has gone out onto the branch
      When the DCO checks the way onto the branch
      Then the DCO finds the way onto the branch taken by a train
      And it remains to release path <arrival> once the trolley has left it
      And the procedure is cut short

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route I-east
      When the DCO checks the way onto the branch
      Then the DCO finds the way onto the branch free of trains
      When the DCO sets path 1E-08
      Then the apparatus refuses
      And it remains to release path <arrival> once the trolley has left it
      And the procedure is cut short

    @mistake
    Scenario: Do not occupy the branch with the handle normal
      Title (it): Non occupare la diramata con la maniglia normale
      When the DCO sets path 1E-08
      And the escort stabilises path 1E-08 at the device by signal 1E
      And the escort takes the trolley from track I onto the east throat
      And the escort releases path <arrival> at the device by signal 1E
      And the escort takes the trolley from the east throat onto the branch
      Then this breaks the duty to inhibit the signals before occupying the branch
      When the escort releases path 1E-08 at the device by signal 08
      And the DCO sets train route I-branch
      Then the danger is that signal 1E is clear towards another movement

    @mistake
    Scenario: Do not follow a train that is still on the branch
      Title (it): Non seguire un treno che è ancora sulla diramata
      Given a train has gone out onto the branch
      When the DCO sets path 1E-08
      And the escort turns the inhibiting handle to reverse
      And the escort stabilises path 1E-08 at the device by signal 1E
      And the escort takes the trolley from track I onto the east throat
      And the escort takes the trolley from the east throat onto the branch
      Then this breaks the duty to make sure that no train is on the branch or routed onto it
      And the danger is that there is a collision on the branch

  @phase
  Rule: Leave the platform
    Title (it): Lasciare lo stazionamento

    Scenario: The platform is given back
      Title (it): Lo stazionamento è restituito
      When the escort takes the trolley from track I onto the east throat
      And the escort releases path <arrival> at the device by signal 1E

    @mistake
    Scenario: Do not release the platform's path before leaving it
      Title (it): Non liberare lo stazionamento prima di lasciarlo
      When the escort releases path <arrival> at the device by signal 1E
      Then this breaks the duty to keep path <arrival> while it protects the trolley

  @phase
  Rule: Go onto the branch
    Title (it): Uscire sulla diramata

    Scenario: The trolley is on the branch
      Title (it): Il carrello è sulla diramata
      When the escort takes the trolley from the east throat onto the branch
      And the escort releases path 1E-08 at the device by signal 08
      Then it remains to keep the inhibiting handle reversed until the trolley has left the branch
