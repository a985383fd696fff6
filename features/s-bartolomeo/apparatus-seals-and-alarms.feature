@apparatus
Feature: When a seal may be broken or renewed, and what each alarm shows
  Title (it): Quando si può spiombare o ripiombare, e che cosa mostra ogni allarme

  Scenario Outline: With no fault, <key> stays sealed
    Title (it): Senza guasto non si spiomba
    Given Bivio S. Bartolomeo <edition>
    When the signaller breaks the seal of <key>
    Then this breaks the duty to unseal <key> only in need

    Examples:
      | key                          | edition                       |
      | TcD1                         | in every edition              |
      | Tc                           | in every edition              |
      | Tl                           | in every edition              |
      | the feed breaker             | in every edition              |
      | the hand lever               | in every edition              |
      | Tt D.104                     | as equipped in 1980 and later |
      | RPL                          | as first typed                |
      | TcPL                         | as first typed                |
      | the barrier silencing key    | as first typed                |
      | the road-light silencing key | as first typed                |

  Scenario Outline: Points on the move are no reason to unseal <key>
    Title (it): Il deviatoio in manovra non è motivo per spiombare
    Given Bivio S. Bartolomeo in every edition
    When the signaller turns the points lever to reverse
    And the signaller breaks the seal of <key>
    Then this breaks the duty to unseal <key> only in need

    Examples:
      | key              |
      | Tc               |
      | the feed breaker |
      | the hand lever   |

  Scenario: TcPL stays sealed while nothing calls the barriers down
    Title (it): TcPL resta piombato finché nulla comanda la chiusura
    Given Bivio S. Bartolomeo as first typed
    And a vehicle has trailed the barriers
    When the signaller breaks the seal of TcPL
    Then this breaks the duty to unseal TcPL only in need

  Scenario: Lever C stays upright with no alarm
    Title (it): Senza allarme la levetta C resta verticale
    Given Bivio S. Bartolomeo in every edition
    When the signaller turns lever C to silence
    Then this breaks the duty to turn lever C only for an alarm

  Scenario Outline: <key> cannot be resealed while it is in use
    Title (it): Un tasto in uso non si può ripiombare
    Given Bivio S. Bartolomeo in every edition
    When the signaller breaks the seal of <key>
    And the signaller turns <control>
    And the signaller reseals <key>
    Then that cannot happen

    Examples:
      | key | control                      |
      | Tb  | the points lever past normal |
      | Tc  | the coaxial handle           |
      | Tl  | the signal lever to Tl       |

  Scenario: TcD1 silences the points bell, and leaves the lamp lit
    Title (it): TcD1 tacita la suoneria del deviatoio, e lascia accesa la spia
    Given Bivio S. Bartolomeo in every edition
    And the detection of the points has failed
    When the signaller breaks the seal of TcD1
    And the signaller works TcD1
    Then the points bell is silent
    And the points alarm lamp shows red

  Scenario: Tt D.104 silences the siding bell
    Title (it): Tt D.104 tacita la suoneria del raccordo
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    Then the siding bell is silent
    Given the proving of the siding's locks has failed
    When the signaller breaks the seal of Tt D.104
    And the signaller works Tt D.104
    Then the siding bell is silent

  Scenario: The barrier bell has a silencing key of its own
    Title (it): La suoneria delle barriere ha un proprio tasto di tacitazione
    Given Bivio S. Bartolomeo as first typed
    Then the barrier alarm lamp is dark
    And the road-light bell is silent
    Given a vehicle has trailed the barriers
    When the signaller breaks the seal of the barrier silencing key
    And the signaller works the barrier silencing key
    Then the barrier bell is silent
    When the signaller puts back the barrier silencing key
    And the signaller reseals the barrier silencing key
    Then the barrier bell rings

  Scenario: The combiner's lamps show whether a route is locked
    Title (it): Le lampade del combinatore mostrano se un itinerario è bloccato
    Given Bivio S. Bartolomeo in every edition
    Then the combiner's normal lamp shows white
    And the combiner's reverse lamp is dark

  Scenario: The rack of spare keys can be resealed
    Title (it): La rastrelliera delle chiavi di scorta si può ripiombare
    Given Bivio S. Bartolomeo as equipped in 1980 and later
    When the station master breaks the seal of the rack of spare keys
    And the station master reseals the rack of spare keys
    Then the seal of the rack of spare keys is intact
