@reading:sb-own-barriers
Feature: Pass a train when the barriers are not proved closed
  Title (it): Far transitare un treno senza controllo di chiusura delle barriere
  Note (en): Use when route 1-2 or 2-1 is called and does not lock for want of the barriers. Shown for 1-2.
  Note (it): Serve quando l'itinerario 1-2 o 2-1 è comandato e non si blocca per via delle barriere. L'esempio è l'1-2.

  Background:
    Given Bivio S. Bartolomeo as first typed
    And a train from Marittima has consent for route 1-2

  Scenario: The barriers are down, but not proved
    Title (it): Le barriere sono chiuse, ma senza controllo
    Given the proving circuit of the barriers has failed
    And the signaller turns route lever 1 to 1-2
    And 15 seconds pass
    Then the strip of route 1-2 is dark
    And the points are detected normal
    When the signaller looks at the barriers
    Then the signaller sees the barriers closed
    And the barrier bell rings
    When the signaller breaks the seal of the barrier silencing key
    And the signaller works the barrier silencing key
    Then the barrier bell is silent
    When the signaller breaks the seal of TcPL
    And the signaller works TcPL
    Then the strip of route 1-2 is lit
    When the signaller turns the signal lever to the left
    Then signal E shows green
    When a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then the release lamp shows white
    When the signaller puts back TcPL
    And the signaller reseals TcPL
    And the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    And the station master puts back the consent lever for route 1-2
    And the signaller reports the crossing fault to maintenance
    Then the strip of route 1-2 is dark
    And it remains to reseal the barrier silencing key

  Scenario: The barriers have not come down
    Title (it): Le barriere non sono scese
    Given the automatic timing of the barriers has failed
    And the signaller turns route lever 1 to 1-2
    And 15 seconds pass
    Then the strip of route 1-2 is dark
    And the points are detected normal
    When the signaller looks at the barriers
    Then the signaller sees the barriers not closed
    And the barrier bell is silent
    When the signaller breaks the seal of RPL
    And the signaller works RPL
    And the signaller turns handle PL to close
    And 10 seconds pass
    Then the barriers are proved closed
    And the strip of route 1-2 is lit
    When the signaller turns the signal lever to the left
    Then signal E shows green
    When a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    Then the release lamp shows white
    When the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    And the signaller turns handle PL to normal
    And the signaller puts back RPL
    And the signaller reseals RPL
    And the station master puts back the consent lever for route 1-2
    And the signaller reports the crossing fault to maintenance
    Then the strip of route 1-2 is dark
    And the seal of RPL is intact

  @mistake
  Scenario: Using TcPL without looking
    Title (it): Usare TcPL senza guardare
    Given the automatic timing of the barriers has failed
    And the signaller turns route lever 1 to 1-2
    And 15 seconds pass
    When the signaller breaks the seal of TcPL
    And the signaller works TcPL
    Then this breaks the duty to see the barriers closed before using TcPL
    When the signaller turns the signal lever to the left
    Then this breaks the duty to put back TcPL before the barriers reopen
    And the danger is that a signal is clear over an open crossing

  @mistake
  Scenario: Leaving TcPL worked after the train
    Title (it): Lasciare TcPL azionato dopo il treno
    Given the proving circuit of the barriers has failed
    And the signaller turns route lever 1 to 1-2
    And 15 seconds pass
    When the signaller looks at the barriers
    Then the signaller sees the barriers closed
    When the signaller breaks the seal of the barrier silencing key
    And the signaller works the barrier silencing key
    And the signaller breaks the seal of TcPL
    And the signaller works TcPL
    And the signaller turns the signal lever to the left
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    And the signaller turns the signal lever to normal
    And the signaller turns route lever 1 to normal
    Then stopping here breaks the duty to put back TcPL before the barriers reopen
