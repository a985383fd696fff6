@reconstruction @reading:single-line-works-movements @reading:single-line-key-chain @reading:single-line-blocked
Feature: Send a works train out and back with traffic running
  Title (it): Inviare e far rientrare un treno materiali senza fermare la circolazione
  Note (en): For a works train or trolley bound for the closed track, or left there with key c locked.
  Note (it): Per un treno materiali o un carrello diretto al binario interrotto, o rimasto in cantiere con la chiave c bloccata.

  Background:
    Given a station beside a closed track

  @phase
  Rule: Open the way
    Title (it): Aprire il percorso

    Background:
      Then key c is locked
      And the office key is turned in the handle switch
      And the desk is at rest

    Scenario: The way is ready
      Title (it): Il percorso è pronto
      When staff carry out "Open the way to the work site"

    Scenario: The work-site lock is not proved
      Title (it): Manca il controllo per il cantiere
      Given the proving circuit of the work-site lock has failed
      When staff carry out "Open the way to the work site"
      Then it was cut short as "The lock is not proved"
      When staff hand over to "A lock of points 2 has lost its proving"
        | lock | work-site |

  @phase
  Rule: Send the works train out
    Title (it): Inviare il treno materiali

    Scenario: It goes out
      Title (it): Esce in cantiere
      Then the works train is in the station
      And the panel shows track circuit 2 dark
      When the station master authorises the works train to move
      And the works train sets out for the work site
      And the works train clears the derailer and reaches the work site

    Scenario: It was left at the site
      Title (it): È rimasto in cantiere
      Given the works train has been left at the site
      Then the works train is at the work site

    @mistake
    Scenario: Do not authorise a movement before the way is reported ready
      Title (it): Non autorizzare il movimento prima della conferma del percorso
      Given staff have reached "Send the works train out"
      And staff carry out "Close the way and lock key c"
      Then the works train is in the station
      And the panel shows track circuit 2 dark
      When the station master authorises the works train to move
      Then this breaks the duty to have the way reported ready before the works train moves
      When the works train sets out for the work site
      Then the danger is that a movement runs through points 3

    @mistake
    Scenario: Do not authorise a movement with track circuit 2 occupied
      Title (it): Non autorizzare il movimento con il c.d.b. 2 occupato
      Given staff have reached "Send the works train out"
      And a wagon stands on track circuit 2
      Then the works train is in the station
      When the station master authorises the works train to move
      Then this breaks the duty to see track circuit 2 clear before the works train moves
      When the works train sets out for the work site
      Then the danger is that there is a collision on track circuit 2

  @phase
  Rule: Keep traffic running
    Title (it): Far circolare i treni

    Scenario: No train is due before the work ends
      Title (it): Nessun treno è atteso prima della fine dei lavori
      Then no train is due
      When staff go on to "Bring the works train back"

    Scenario Outline: A train uses track I
      Title (it): Un treno usa il binario I
      Given the next train is to <move>
      Then a train is due to <move>
      When staff carry out "Pass a train"
        | track     | <track>     |
        | direction | <direction> |
      Then key c is free
      When staff go back to "Keep traffic running"

      Examples:
        | move              | track | direction |
        | arrive on track I | I     | arrival   |
        | leave track I     | I     | departure |

    @reading:single-line-proving-lost
    Scenario Outline: Key c was locked to pass the train, and the works train is still out
      Title (it): Chiave c bloccata per far passare il treno; il treno materiali è ancora in cantiere
      Given staff have reached "Keep traffic running"
      And the proving circuit of the work-site lock has failed
      And the next train is to <move>
      Then a train is due to <move>
      When staff carry out "Pass a train"
        | track     | <track>     |
        | direction | <direction> |
      Then key c is locked
      And it remains to bring the works train back
      And the procedure is complete

      Examples:
        | move              | track | direction |
        | arrive on track I | I     | arrival   |
        | leave track I     | I     | departure |

    @reading:single-line-routes-over-points
    Scenario Outline: The train has used track II, and the works train is still out
      Title (it): Il treno ha usato il binario II; il treno materiali è ancora in cantiere
      Given the next train is to <move>
      Then a train is due to <move>
      When staff carry out "Close the way and lock key c"
      And staff carry out "Pass a train"
        | track     | <track>     |
        | direction | <direction> |
      Then it remains to bring the works train back
      And the procedure is complete

      Examples:
        | move               | track | direction |
        | arrive on track II | II    | arrival   |
        | leave track II     | II    | departure |

  @phase
  Rule: Bring the works train back
    Title (it): Far rientrare il treno materiali

    Scenario: The works train is back, and key c is locked
      Title (it): Il treno materiali è rientrato e la chiave c è bloccata
      Then the work-site proving lamp is lit
      And the panel shows track circuit 2 dark
      When the station master authorises the works train to move
      And the works train sets out for the station
      And the works train clears the points and is stabled
      And staff carry out "Close the way and lock key c"

    Scenario: The proving was lost during the work
      Title (it): Il controllo è mancato durante i lavori
      Given staff have reached "Bring the works train back"
      And the proving circuit of the work-site lock has failed
      Then the work-site proving lamp is dark
      When staff hand over to "A lock of points 2 has lost its proving"
        | lock | work-site |

    @mistake
    Scenario: Do not end with the works train out or the way open
      Title (it): Non concludere con il treno materiali fuori o il percorso aperto
      Then stopping here breaks the duty to bring the works train back
      And stopping here breaks the duty to return the derailer key to the work-site lock
