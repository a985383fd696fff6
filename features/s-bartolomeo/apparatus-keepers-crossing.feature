@apparatus
Feature: How the keeper's consent and the recorder behave
  Title (it): Come funzionano il consenso del P.G. e il registratore

  Background:
    Given Bivio S. Bartolomeo as equipped in 1980 and later

  Scenario: The keeper cannot consent unasked
    Title (it): Il P.G. non concede senza richiesta
    When the keeper turns the winch to closed
    And 10 seconds pass
    And the keeper gives consent to the junction
    Then the apparatus refuses unless a request from the junction has arrived

  Scenario: The keeper cannot consent with the road open
    Title (it): Il P.G. non concede a strada aperta
    When the signaller turns Rc-An/Rp to the right
    And the keeper gives consent to the junction
    Then the apparatus refuses unless the keeper's barriers are proved closed

  Scenario: The lamp shows a request sent, and the arrow that it arrived
    Title (it): La lampada indica la richiesta inviata, la freccia il suo arrivo
    Given the request line to the keeper has failed
    When the signaller turns Rc-An/Rp to the right
    Then the request lamp is lit
    And the request arrow is dark

  Scenario: The crossing stays locked until the train has passed it
    Title (it): Il P.L. resta bloccato finché il treno non lo supera
    Given signal E is clear for route 1-2
    When a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    And the keeper turns the winch to open
    Then the apparatus refuses unless no consent locks the crossing
    When the signaller turns Rc-An/Rp to the right
    And the keeper gives consent to the junction
    Then the apparatus refuses unless the last consent has been freed
    When the even train passes the crossing
    And the keeper gives consent to the junction
    Then the consent rectangle is green
    And the consent to the junction locks the crossing

  Scenario: Cancelling puts signal E back, and leaves the crossing locked
    Title (it): L'annullamento richiude il segnale E e lascia bloccato il P.L.
    Given signal E is clear for route 1-2
    And the keeper has cancelled his consent on authority
    Then signal E shows red
    And the journal holds "Crossing consent cancelled"
    When the keeper turns the winch to open
    Then the apparatus refuses unless no consent locks the crossing
    When the keeper presses the crossing's Tl
    Then the apparatus refuses unless the seal of the crossing's Tl is broken
    When the keeper breaks the seal of the crossing's Tl
    And the keeper presses the crossing's Tl
    Then the journal holds "Crossing freed after cancellation"

  Scenario: Migliarina's starter needs its own consent, which its train spends
    Title (it): La partenza di Migliarina vuole il proprio consenso, che il suo treno occupa
    When Migliarina's station master turns the starter lever to reverse
    Then Migliarina's starter shows red
    Given the keeper has closed the road for Migliarina
    Then Migliarina's starter shows green
    When an odd train leaves Migliarina
    Then Migliarina's starter shows red
    When the odd train passes the crossing
    And the keeper gives consent to Migliarina
    Then the apparatus refuses unless a request from Migliarina has arrived

  Scenario: The recorder traces a train
    Title (it): Il registratore traccia un treno
    Given signal E is clear for route 1-2
    Then the journal holds "Crossing requested"
    And the journal holds "Crossing consent received"
    And the journal holds "Signal E cleared"
    When a train enters route 1-2
    Then the journal holds "Signal E at danger"
    And the journal holds "Crossing request ended"
    And the journal holds "Crossing consent ended"

  Scenario: The recorder traces Tt D.104 and the mains
    Title (it): Il registratore traccia Tt D.104 e la rete
    Given the mains supply has failed
    When the signaller breaks the seal of Tt D.104
    And the signaller works Tt D.104
    And the signaller puts back Tt D.104
    And the mains supply returns
    Then the journal holds "Mains lost"
    And the journal holds "Tt D.104 worked"
    And the journal holds "Tt D.104 normal again"
    And the journal holds "Mains restored"

  Scenario: The recorder traces the distant with its main signal
    Title (it): Il registratore traccia l'avviso insieme al suo segnale
    Given signal H is clear for route 2-1
    Then the journal holds "Signal H cleared"
    And the journal holds "Distant I cleared"
    When a train enters route 2-1
    Then the journal holds "Distant I at rest"

  Scenario: A failed circuit spends the consent, and the road stays shut until a train has passed
    Title (it): Un c.d.b. guasto estingue il consenso, e il P.L. resta chiuso finché non passa un treno
    Given a train from Marittima has consent for route 1-2
    And the keeper has closed the road and given his consent
    And the signaller turns route lever 1 to 1-2
    And track circuit 2 has failed
    Then the consent rectangle is dark
    When the keeper turns the winch to open
    Then the apparatus refuses unless no consent locks the crossing
    When the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    And the even train passes the crossing
    And the keeper turns the winch to open
    Then the apparatus allows it

  Scenario: A train that had no consent does not free a later one
    Title (it): Un treno senza consenso non libera quello successivo
    Given a train approaches from Marittima
    And the keeper turns the winch to closed
    And 10 seconds pass
    And the signaller orders the train past signal E at danger, under the general rules (text not held)
    And a train enters route 1-2
    And the train runs through route 1-2
    And the train leaves route 1-2
    And the signaller turns Rc-An/Rp to the right
    And the keeper gives consent to the junction
    When the even train passes the crossing
    Then the consent to the junction locks the crossing

  Scenario: Cancelling Migliarina's consent also ends its request
    Title (it): Annullare il consenso a Migliarina ne estingue anche la richiesta
    Given the keeper has closed the road for Migliarina
    When the keeper cancels the consent to Migliarina
    And the keeper gives consent to Migliarina
    Then the apparatus refuses unless a request from Migliarina has arrived

  Scenario: The keeper's barriers take ten seconds to close
    Title (it): Le barriere del P.G. si chiudono in dieci secondi
    When the keeper turns the winch to closed
    And 9 seconds pass
    Then the keeper's barriers are not proved

  Scenario Outline: The recorder traces signal <signal> by itself
    Title (it): Il registratore traccia ogni segnale per sé
    Given signal <signal> is clear for route <route>
    When the signaller turns the signal lever to normal
    Then the journal holds "Signal <signal> at danger"

    Examples:
      | signal | route |
      | F      | 1-3   |
      | G      | 3-1   |

  Scenario: An odd train frees the crossing once
    Title (it): Un treno dispari libera il P.L. una volta sola
    Given the keeper has closed the road for Migliarina
    When Migliarina's station master turns the starter lever to reverse
    And an odd train leaves Migliarina
    And the odd train passes the crossing
    Then the consent to Migliarina does not lock the crossing
    When Migliarina's station master turns the starter lever to normal
    And Migliarina's station master asks the keeper for consent
    And the keeper gives consent to Migliarina
    Then the consent to Migliarina locks the crossing
