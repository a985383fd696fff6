@reconstruction @reading:single-line-proving-lost @reading:single-line-blocked
Feature: A lock of points 2 has lost its proving
  Title (it): Manca il controllo di un fermadeviatoio del deviatoio 2
  Note (en): For a lock that is closed while its lamp is dark.
  Note (it): Per un fermadeviatoio chiuso con la lampada spenta.

  Background:
    Given a station beside a closed track
    And staff choose the lock (it: il fermadeviatoio):
      | lock      | it           |
      | work-site | di cantiere  |
      | open-line | di esercizio |
    And the proving circuit of the <lock> lock has failed

  @phase
  Rule: Report the fault
    Title (it): Segnalare il guasto

    Scenario Outline: The levers are back, and the technician is called
      Title (it): Le leve sono normali e la manutenzione è avvisata
      Given this applies where <lock> is work-site
      And the works train has been sent out
      And the next train is to <move>
      And the levers are set for <route>
      Then key c is free
      And the derailer key is out of the work-site lock
      And the work-site proving lamp is dark
      When the station master puts every lever back
      And the station master calls the technician

      Examples:
        | move               | route                     |
        | arrive on track I  | an arrival on track I     |
        | leave track I      | a departure from track I  |
        | arrive on track II | an arrival on track II    |
        | leave track II     | a departure from track II |

    @reading:single-line-open-line-proving
    Scenario: The open-line proving is repaired
      Title (it): Il controllo per l'esercizio è riparato
      Note (en): Signals still clear meanwhile.
      Note (it): Nel frattempo i segnali si aprono ancora.
      Given this applies where <lock> is open-line
      Then key c is locked
      And the open-line proving lamp is dark
      When the station master calls the technician
      And the proving circuit of the open-line lock is repaired
      Then the open-line proving lamp is lit
      And the procedure is complete

    @mistake
    Scenario: Do not leave a dark lamp unreported
      Title (it): Non omettere l'avviso per la lampada spenta
      Given this applies where <lock> is open-line
      And the station master calls the technician
      And the proving circuit of the open-line lock is repaired
      And the proving circuit of the open-line lock has failed
      Then key c is locked
      And the open-line proving lamp is dark
      When the proving circuit of the open-line lock is repaired
      Then stopping here breaks the duty to report the lost proving

    @mistake
    Scenario: Do not leave a dark lamp unreported
      Title (it): Non omettere l'avviso per la lampada spenta
      Given this applies where <lock> is work-site
      And points 2 have been locked for the work site
      Then key c is free
      And the derailer key is out of the work-site lock
      And the work-site proving lamp is dark
      When the signaller inserts and turns the derailer key in the work-site lock
      Then stopping here breaks the duty to report the lost proving

  @phase
  Rule: See that everything has stopped
    Title (it): Accertare che tutto sia fermo

    Background:
      Given this applies where <lock> is work-site
      And the works train has been sent out

    Scenario: Everything has stopped
      Title (it): Tutto è fermo
      Then nothing is moving or about to move

    Scenario: Touch no key. Start again when the movement has ended
      Title (it): Non toccare le chiavi. Ricominciare a movimento concluso
      Given the station master authorises the works train to move
      Then something is moving or about to move
      And it remains to bring the works train back
      And it remains to return the derailer key to the work-site lock
      And it remains to return key c to the post instrument
      And it remains to return the office key to the handle switch
      And the procedure is cut short

  @phase
  Rule: Bring the works train back if no train is due
    Title (it): Far rientrare il treno materiali, se non sono attesi treni

    Background:
      Given this applies where <lock> is work-site

    Scenario: It comes back after the repair
      Title (it): Rientra dopo la riparazione
      Note (en): If a train becomes due while you wait, start this checklist again.
      Note (it): Se nell'attesa è annunciato un treno, ricominciare questa lista.
      Given the works train has been sent out
      Then the works train is at the work site
      And the derailer is off the rail
      And no train is due
      When the proving circuit of the work-site lock is repaired
      Then the work-site proving lamp is lit
      When the signaller reports the way ready for the works train
      Then the panel shows track circuit 2 dark
      When the station master authorises the works train to move
      And the works train sets out for the station
      And the works train clears the points and is stabled

    Scenario Outline: A train is due
      Title (it): Un treno è atteso
      Given the works train has been sent out
      And the next train is to <move>
      Then the works train is at the work site
      And the derailer is off the rail
      And a train is due to <move>

      Examples:
        | move               |
        | arrive on track I  |
        | leave track I      |
        | arrive on track II |
        | leave track II     |

    Scenario: It is behind the derailer
      Title (it): È oltre la scarpa chiusa
      Given the works train has been sent out
      And the signaller puts the derailer on the rail
      Then the works train is at the work site
      And the derailer is on the rail

    Scenario: It has not left
      Title (it): Non è uscito
      Given points 2 have been locked for the work site
      Then the works train is in the station

  @phase
  Rule: Lock key c, and pass any waiting train
    Title (it): Bloccare la chiave c e far passare l'eventuale treno in attesa

    Background:
      Given this applies where <lock> is work-site
      And the works train has been sent out

    Scenario: No train is waiting
      Title (it): Nessun treno attende
      When staff carry out "Close the way and lock key c"
      Then no train is due

    Scenario Outline: The train passes
      Title (it): Il treno passa
      Given the next train is to <move>
      When staff carry out "Close the way and lock key c"
      Then a train is due to <move>
      When staff carry out "Pass a train"
        | track     | <track>     |
        | direction | <direction> |

      Examples:
        | move               | track | direction |
        | arrive on track I  | I     | arrival   |
        | leave track I      | I     | departure |
        | arrive on track II | II    | arrival   |
        | leave track II     | II    | departure |

  @phase
  Rule: Account for the works train
    Title (it): Accertare dov'è il treno materiali

    Background:
      Given this applies where <lock> is work-site

    Scenario: Key c is locked, and the works train is still out
      Title (it): La chiave c è bloccata; il treno materiali è ancora in cantiere
      Given the works train has been sent out
      And the next train is to arrive on track I
      Then the works train is at the work site
      And it remains to bring the works train back

    Scenario: Key c is locked, and stays so while the proving is faulty
      Title (it): La chiave c è bloccata, e lo resta finché il controllo è guasto
      Given points 2 have been locked for the work site
      Then the works train is in the station
