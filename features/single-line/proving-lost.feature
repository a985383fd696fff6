@reconstruction @reading:single-line-proving-lost
Feature: A lock of points 2 has lost its proving
  Title (it): Manca il controllo di un fermadeviatoio del deviatoio 2
  Note (en): For a lock that is closed while its lamp is dark, with the works train standing clear and no train passing.
  Note (it): Per un fermadeviatoio chiuso con la lampada spenta, a treno materiali fermo e senza treni in transito.

  Background:
    Given a station beside a closed track

  @phase
  Rule: Report the fault
    Title (it): Segnalare il guasto

    Scenario Outline: A train is held at its signal
      Title (it): Un treno è trattenuto al segnale
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      And the next train is to <move>
      And the levers are set for <route>
      Then key c is free
      And the work-site proving lamp is dark
      And the derailer key is out of the work-site lock
      And the works train has no movement authorised
      And the signal lever is set to reverse
      When the station master turns the signal lever to normal
      And the station master calls the technician
      Then the derailer is off the rail
      When staff go on to "Lock key c"

      Examples:
        | move               | route                     |
        | arrive on track I  | an arrival on track I     |
        | leave track I      | a departure from track I  |
        | arrive on track II | an arrival on track II    |
        | leave track II     | a departure from track II |

    Scenario: A train is held, with the derailer still on
      Title (it): Un treno è trattenuto, a scarpa ancora chiusa
      Given points 2 have been locked for the work site
      And the proving circuit of the work-site lock has failed
      And the next train is to arrive on track I
      And the levers are set for an arrival on track I
      Then key c is free
      And the work-site proving lamp is dark
      And the derailer key is out of the work-site lock
      And the works train has no movement authorised
      And the signal lever is set to reverse
      When the station master turns the signal lever to normal
      And the station master calls the technician
      Then the derailer is on the rail
      When staff carry out "Close the way and lock key c"
        | derailer | derailer on |
      And staff go on to "Pass the waiting train"

    Scenario: No signal is called for
      Title (it): Nessun segnale è comandato
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      Then key c is free
      And the work-site proving lamp is dark
      And the derailer key is out of the work-site lock
      And the works train has no movement authorised
      And the signal lever is set to normal
      When the station master calls the technician
      Then the derailer is off the rail

    Scenario: The lamp did not light when the points were locked
      Title (it): La lampada non si è accesa assicurando il deviatoio
      Given the proving circuit of the work-site lock has failed
      And points 2 have been locked for the work site
      Then key c is free
      And the work-site proving lamp is dark
      And the derailer key is out of the work-site lock
      And the works train has no movement authorised
      And the signal lever is set to normal
      When the station master calls the technician
      Then the derailer is on the rail
      When staff carry out "Close the way and lock key c"
        | derailer | derailer on |
      And staff go on to "Account for the works train"

    @reading:single-line-open-line-proving
    Scenario: The open-line proving is repaired
      Title (it): Il controllo per l'esercizio è riparato
      Note (en): Signals still clear meanwhile.
      Note (it): Nel frattempo i segnali si aprono ancora.
      Given the proving circuit of the open-line lock has failed
      Then key c is locked
      And the open-line proving lamp is dark
      When the station master calls the technician
      And the proving circuit of the open-line lock is repaired
      Then the open-line proving lamp is lit
      And the procedure is complete

    @mistake
    Scenario: Do not leave a dark lamp unreported
      Title (it): Non omettere l'avviso per la lampada spenta
      Given the proving circuit of the open-line lock has failed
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
      Given points 2 have been locked for the work site
      And the proving circuit of the work-site lock has failed
      Then key c is free
      And the work-site proving lamp is dark
      And the derailer key is out of the work-site lock
      And the works train has no movement authorised
      And the signal lever is set to normal
      When the signaller inserts and turns the derailer key in the work-site lock
      Then stopping here breaks the duty to report the lost proving

  @phase
  Rule: Wait for the repair if no train is due
    Title (it): Attendere la riparazione, se non sono attesi treni
    Note (en): If a train becomes due while you wait, start this checklist again.
    Note (it): Se nell'attesa è annunciato un treno, ricominciare questa lista.

    Scenario: The works train comes back
      Title (it): Il treno materiali rientra
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      Then no train is due
      When the proving circuit of the work-site lock is repaired
      Then the work-site proving lamp is lit
      And the works train is at the work site
      And the panel shows track circuit 2 dark
      When the station master authorises the works train to move
      And the works train sets out for the station
      And the works train clears the points and is stabled

    Scenario: The works train has not left
      Title (it): Il treno materiali non è uscito
      Given points 2 have been locked for the work site
      And the derailer has then been taken off
      And the proving circuit of the work-site lock has failed
      Then no train is due
      When the proving circuit of the work-site lock is repaired
      Then the work-site proving lamp is lit
      And the works train is in the station

    Scenario Outline: A train is due
      Title (it): Un treno è atteso
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      And the next train is to <move>
      Then a train is due to <move>
      When staff go on to "Lock key c"

      Examples:
        | move               |
        | arrive on track I  |
        | leave track I      |
        | arrive on track II |
        | leave track II     |

  @phase
  Rule: End the work
    Title (it): Concludere il lavoro

    Scenario: The proving is repaired, and the works train is in the station
      Title (it): Il controllo è riparato e il treno materiali è in stazione
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      When staff carry out "Close the way and lock key c"
        | derailer | derailer off |
      Then the procedure is complete

  @phase
  Rule: Lock key c
    Title (it): Bloccare la chiave c

    Scenario: Key c goes back
      Title (it): La chiave c rientra
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      And the next train is to arrive on track I
      When staff carry out "Close the way and lock key c"
        | derailer | derailer off |

  @phase
  Rule: Pass the waiting train
    Title (it): Far passare il treno in attesa

    Scenario Outline: The train passes
      Title (it): Il treno passa
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      And the next train is to <move>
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

    Scenario: Key c is locked, and the works train is still out
      Title (it): La chiave c è bloccata; il treno materiali è ancora in cantiere
      Given the works train has been sent out
      And the proving circuit of the work-site lock has failed
      And the next train is to arrive on track I
      Then the works train is at the work site
      And it remains to bring the works train back

    Scenario: Key c is locked until the repair
      Title (it): La chiave c resta bloccata fino alla riparazione
      Given the proving circuit of the work-site lock has failed
      And points 2 have been locked for the work site
      Then the works train is in the station
