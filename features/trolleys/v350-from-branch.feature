@reconstruction @reading:trolleys-order-of-work @reading:trolleys-stabilisation @reading:trolleys-v350 @reading:trolleys-branch-handle @reading:trolleys-standing @reading:trolleys-not-yet
Feature: Bring a trolley in from a V350 branch
  Title (it): Ricevere un carrello da una diramata V350
  Note (en): For a trolley at the branch's home signal, with the inhibiting handle reversed.
  Note (it): Per un carrello fermo alla protezione della diramata, con la maniglia di inibizione rovescia.

  Background:
    Given a V350 station
    And a trolley waits on the branch at signal 08

  @phase
  Rule: Run to the starter
    Title (it): Raggiungere il segnale di partenza

    Background:
      Then the trolley is on the branch
      And the inhibiting handle is set to reverse
      And the front C of signal 08 is dark
      When the escort asks the DCO for path 08-1E
      And the escort asks the DCO for path 1E-1W

    Scenario: The trolley is at the starter
      Title (it): Il carrello è al segnale di partenza
      When the DCO sets path 08-1E
      Then the apparatus allows it
      When the DCO sets path 1E-1W
      Then the apparatus allows it
      When the escort stabilises path 08-1E at the device by signal 08
      Then the front C of signal 08 flashes
      When the escort takes the trolley from the branch onto the east throat

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route I-east
      When the DCO sets path 08-1E
      Then the apparatus refuses
      And it remains to keep the inhibiting handle reversed until the trolley has left the branch
      And the procedure is cut short

    Scenario: The platform track cannot be given yet. Wait, and start again
      Title (it): Stazionamento non ancora concedibile. Attendere e ricominciare
      Given the DCO sets train route 01-I
      When the DCO sets path 08-1E
      Then the apparatus allows it
      When the DCO sets path 1E-1W
      Then the apparatus refuses
      When the DCO releases path 08-1E
      Then it remains to keep the inhibiting handle reversed until the trolley has left the branch
      And the procedure is cut short

    @mistake
    Scenario: Do not restore the handle with the trolley on the branch
      Title (it): Non rimettere normale la maniglia con il carrello sulla diramata
      When the escort turns the inhibiting handle to normal
      Then this breaks the duty to keep the signals inhibited while the trolley is on the branch
      When the DCO sets train route I-branch
      Then the danger is that signal 1E is clear towards another movement

  @phase
  Rule: Stable the trolley
    Title (it): Ricoverare il carrello

    Scenario: The trolley is in
      Title (it): Il carrello è ricoverato
      When the escort stabilises path 1E-1W at the device by signal 1E
      Then the rear C of signal 1E flashes
      When the escort takes the trolley from the east throat onto track I
      And the escort releases path 08-1E at the device by signal 1E

    @mistake
    Scenario: Do not pass the starter before its rear C flashes
      Title (it): Non superare la partenza prima che ne lampeggi la C posteriore
      When the escort takes the trolley from the east throat onto track I
      Then this breaks the duty to wait for the lights of a path over track I

  @phase
  Rule: Free the signals
    Title (it): Togliere l'inibizione

    Scenario: The trolley is in. Its path stays stabilised
      Title (it): Carrello ricoverato. Il percorso resta stabilizzato
      When the escort turns the inhibiting handle to normal
      Then it remains to release path 1E-1W once the trolley has left it

    @mistake
    Scenario: Do not leave the signals inhibited
      Title (it): Non lasciare inibiti i segnali
      Then stopping here breaks the duty to put back the inhibiting handle
