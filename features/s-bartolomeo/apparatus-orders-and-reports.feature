@apparatus
Feature: How long a report, a dispatch or a check holds good
  Title (it): Per quanto vale un avviso, un dispaccio o un accertamento

  Scenario Outline: With no fault, no train is ordered past <signal>
    Title (it): Senza guasto non si ordina di superare un segnale
    Given Bivio S. Bartolomeo as first typed
    When <train>
    And the signaller orders the train past signal <signal> at danger, under the general rules (text not held)
    Then this breaks the duty to send a train past danger only as a last resort

    Examples:
      | signal | train                                          |
      | E      | a train approaches from Marittima              |
      | H      | a train approaches from Migliarina             |
      | G      | the station master gives consent for route 3-1 |

  Scenario: With the keeper's consent and no fault, no train is ordered past E
    Title (it): Con il consenso del P.G. e senza guasto non si ordina di superare E
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train from Marittima has consent for route 1-2
    And the keeper has closed the road and given his consent
    When the signaller orders the train past signal E at danger, under the general rules (text not held)
    Then this breaks the duty to send a train past danger only as a last resort

  Scenario: A consent that was not asked for, or is awaited, is no cause for an order
    Title (it): Un consenso non chiesto, o atteso, non è causa per un ordine
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And a train approaches from Marittima
    When the signaller orders the train past signal E at danger, under the general rules (text not held)
    Then this breaks the duty to send a train past danger only as a last resort
    When the signaller turns Rc-An/Rp to the right
    Then the panel shows nothing against signal E

  Scenario: A consent that has been spent is one
    Title (it): Lo è un consenso già occupato
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And the keeper has closed the road and given his consent
    And a wagon stands on track circuit 2
    When the wagon is taken off track circuit 2
    Then the panel shows why signal E cannot clear

  Scenario: A points fault that comes back is reported again
    Title (it): Un guasto del deviatoio che si ripete va segnalato di nuovo
    Given Bivio S. Bartolomeo in every edition
    And the detection of the points has failed
    When the signaller breaks the seal of TcD1
    And the signaller works TcD1
    And the signaller reports the points fault to maintenance
    And the detection of the points is repaired
    Given the detection of the points has failed
    Then stopping here breaks the duty to report the points fault

  Scenario: A crossing fault that comes back is reported again
    Title (it): Un guasto del P.L. che si ripete va segnalato di nuovo
    Given Bivio S. Bartolomeo as first typed
    And a vehicle has trailed the barriers
    When the signaller breaks the seal of the barrier silencing key
    And the signaller works the barrier silencing key
    And the signaller reports the crossing fault to maintenance
    And the barriers are repaired
    Given a vehicle has trailed the barriers
    Then stopping here breaks the duty to report the crossing fault

  Scenario: Maintenance comes to the box's barriers only when called
    Title (it): La manutenzione viene alle barriere della cabina solo se chiamata
    Given Bivio S. Bartolomeo as first typed
    And the proving circuit of the barriers has failed
    When maintenance repairs the barriers
    Then that cannot happen
    When the signaller reports the crossing fault to maintenance
    And maintenance repairs the barriers
    Then the barriers are proved open

  Scenario Outline: A second <fault> needs a call of its own
    Title (it): Un secondo guasto richiede una nuova chiamata
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    And <it fails>
    When the signaller <calls>
    And <it is repaired>
    Given <it fails>
    Then stopping here breaks the duty to <duty>

    Examples:
      | fault        | it fails                                     | calls                                                                    | it is repaired                                | duty                          |
      | signal fault | the lamp of signal E has burnt out           | reports the signal fault to maintenance under article 30 (text not held) | signal E is repaired                          | report a signal fault at once |
      | siding fault | the proving of the siding's locks has failed | reports the siding fault to maintenance                                  | the proving of the siding's locks is repaired | report the siding fault       |
      | supply fault | the supply unit has failed                   | calls the technician                                                     | the supply unit is repaired                   | call the technician at once for alarm "a" |

  Rule: The keeper's crossing
    Title (it): Il P.L. del guardabarriere

    Background:
      Given Bivio S. Bartolomeo as equipped in 1980 and later

    Scenario: A second cancellation needs its own word, dispatch, entry and confirmation
      Title (it): Un secondo annullamento richiede di nuovo avviso, dispaccio, annotazione e conferma
      Given the keeper has closed the road and given his consent
      And the keeper has cancelled his consent on authority
      When the keeper breaks the seal of the crossing's Tl
      And the keeper presses the crossing's Tl
      And the keeper enters the release in M.125a
        | time     | 10:35 |
        | dispatch | 12    |
      And the keeper confirms the cancellation by dispatch
        | number | 4     |
        | time   | 10:36 |
      And the keeper gives consent to the junction
      And the keeper cancels the consent to the junction
      Then this breaks the duty to cancel a consent only on the station master's dispatch
      And stopping here breaks the duty to confirm the cancellation by dispatch
      When the station master authorises the cancellation by dispatch
        | number | 13    |
        | time   | 10:50 |
        | reason | 5802  |
      Then this breaks the duty to authorise only on the signaller's word
      When the keeper confirms the cancellation by dispatch
        | number | 4     |
        | time   | 10:36 |
      Then this breaks the duty to write up M.125a before confirming

    Scenario: Maintenance comes to the keeper's barriers only when called, each time
      Title (it): La manutenzione viene alle barriere del P.G. solo se chiamata, ogni volta
      Given the proving circuit of the keeper's barriers has failed
      When the keeper reports the fault of his barriers
      And maintenance repairs the keeper's barriers
      Then the keeper's barriers are proved open
      Given a vehicle has trailed the keeper's barriers
      When maintenance repairs the keeper's barriers
      Then that cannot happen

    Scenario Outline: The agent shuts the siding from wherever the shunt has got to
      Title (it): L'agente richiude il raccordo da qualunque punto della manovra
      Given the agent has unlocked points 104
      When the agent reverses points 104
      And the agent withdraws key 42 from the second lock of points 104
      And the agent inserts and turns key 42 in the lock of the parallel points
      And the agent reverses the parallel points
      And the agent withdraws key 43 from the second lock of the parallel points
      And the agent inserts and turns key 43 in <lock>
      And the agent <opens>
      And the agent finishes the shunt and shuts the siding
      Then key 43 is in the second lock of the parallel points
      And key 42 is in the second lock of points 104
      When the agent hands key 41 back to the station master
      Given signal E is clear for route 1-2
      Then signal E shows green

      Examples:
        | lock                                     | opens                                         |
        | the lock of the derailer                 | takes off the derailer                        |
        | the point lock of the other siding track | reverses the points of the other siding track |

    Scenario: A key that the agent has in hand goes back too
      Title (it): Torna al suo posto anche la chiave che l'agente ha in mano
      Given the agent has unlocked points 104
      When the agent reverses points 104
      And the agent withdraws key 42 from the second lock of points 104
      And the agent finishes the shunt and shuts the siding
      Then key 42 is in a lock
      When the agent inserts and turns key 41 in the lock of points 104
      And the agent reverses points 104
      And the agent withdraws key 42 from the second lock of points 104
      And the agent inserts and turns key 42 in the lock of the parallel points
      And the agent reverses the parallel points
      And the agent withdraws key 43 from the second lock of the parallel points
      And the agent finishes the shunt and shuts the siding
      Then key 43 is in a lock

    Scenario: Migliarina's dispatch serves one consent
      Title (it): Il dispaccio di Migliarina vale per un solo consenso
      When Migliarina's station master authorises the cancellation by dispatch
        | number | 13    |
        | time   | 10:50 |
        | reason | 5802  |
      Given the keeper has closed the road for Migliarina
      When the keeper cancels the consent to Migliarina
      Then this breaks the duty to cancel Migliarina's consent only on its dispatch
      When the keeper cancels the consent to Migliarina
      Then that cannot happen

    Scenario: A consent cannot be cancelled once its train has set off
      Title (it): Un consenso non si annulla dopo che il treno è partito
      Given signal E is clear for route 1-2
      When a train enters route 1-2
      And the keeper cancels the consent to the junction
      Then that cannot happen

    Scenario: The precautions and the check of the siding serve one train
      Title (it): Le cautele e l'accertamento del raccordo valgono per un solo treno
      Given signal E is clear for route 1-2
      When the signaller applies article 8(2) of the I.E.P.L. (text not held)
      And the agent finds the siding's points locked normal
      And a train enters route 1-2
      Given the proving of the siding's locks has failed
      When a train approaches from Marittima
      And the signaller orders the train past signal E at danger, under the general rules (text not held)
      Then this breaks the duty to apply article 8(2) before a train passes E at danger
      And this breaks the duty to make sure of the siding before a train passes E at danger

    Scenario: Lending key 41 voids the check of the siding
      Title (it): La consegna della chiave 41 annulla l'accertamento del raccordo
      When the agent hands key 41 back to the station master
      Then that cannot happen
      When the agent finds the siding's points locked normal
      And the station master hands key 41 to the agent
      And the station master hands key 41 to the agent
      Then that cannot happen
      When the agent finds the siding's points locked normal
      Then that cannot happen
      When the agent hands key 41 back to the station master
      And the agent finds the siding's points locked normal
      Then the apparatus allows it
      When the station master hands key 41 to the agent
      And the agent hands key 41 back to the station master
      Given the proving of the siding's locks has failed
      When a train approaches from Marittima
      And the signaller orders the train past signal E at danger, under the general rules (text not held)
      Then this breaks the duty to make sure of the siding before a train passes E at danger
