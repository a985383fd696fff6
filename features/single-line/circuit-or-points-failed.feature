@reconstruction @reading:single-line-way-out @reading:single-line-other-apparatus @reading:single-line-wagon-during-repair
Feature: A track circuit or points 1 have failed
  Title (it): Guasto di un c.d.b. o del deviatoio 1
  Note (en): For a track circuit that is red with no train on it, or points 1 that stay undetected.
  Note (it): Per un c.d.b. occupato senza treni, o per il deviatoio 1 che resta senza controllo.

  Background:
    Given a station beside a closed track
    And staff choose the device (it: l'ente):
      | device          | it          | fault                                | sign                                | repair                                |
      | track circuit 1 | c.d.b. 1    | track circuit 1 has failed           | the panel shows track circuit 1 red | track circuit 1 is repaired           |
      | track circuit 2 | c.d.b. 2    | track circuit 2 has failed           | the panel shows track circuit 2 red | track circuit 2 is repaired           |
      | points 1        | deviatoio 1 | the detection of points 1 has failed | points 1 are not detected           | the detection of points 1 is repaired |

  @phase
  Rule: Stop, and report the failure
    Title (it): Fermare i movimenti e segnalare il guasto
    Note (en): Authorise no movement of the works train, and leave the keys where they are. If a route is still locked after the repair, see "A route stays locked with no train".
    Note (it): Non autorizzare movimenti del treno materiali e lasciare le chiavi dove sono. Se dopo la riparazione un itinerario è ancora bloccato, vedere "Un itinerario resta bloccato senza treno".

    Scenario: The failure is reported
      Title (it): Il guasto è segnalato
      Given the levers are set for an arrival on track I
      And <fault>
      Then <sign>
      When the station master puts every lever back
      And the station master reports the failure to the technician

    Scenario: A proving lamp is dark too
      Title (it): È spenta anche una lampada di controllo
      Given the proving circuit of the open-line lock has failed
      And <fault>
      Then <sign>
      When the station master puts every lever back
      And the station master reports the failure to the technician

    Scenario: A proving lamp has been dark
      Title (it): Una lampada di controllo è stata spenta
      Given the proving circuit of the open-line lock has failed
      And the proving circuit of the open-line lock is repaired
      And <fault>
      Then <sign>
      When the station master puts every lever back
      And the station master reports the failure to the technician

    @mistake
    Scenario: Do not leave the failure unreported
      Title (it): Non lasciare il guasto senza avviso
      Given <fault>
      And the station master reports the failure to the technician
      And <repair>
      And <fault>
      Then <sign>
      And stopping here breaks the duty to report the failure of a track circuit or points 1

    @mistake
    Scenario: Do not leave the failure unreported
      Title (it): Non lasciare il guasto senza avviso
      Given this applies where <device> is points 1
      And points 1 have been trailed
      Then <sign>
      And stopping here breaks the duty to report the failure of a track circuit or points 1

  @phase
  Rule: Have trailed points repaired
    Title (it): Far riparare il deviatoio tallonato

    Background:
      Given this applies where <device> is points 1

    Scenario: They are not trailed
      Title (it): Non è tallonato
      Given <fault>
      Then the technician finds points 1 not trailed

    Scenario: Points 1 are repaired
      Title (it): Il deviatoio 1 è riparato
      Given points 1 have been trailed
      Then the technician finds points 1 trailed, and clear
      When the technician repairs points 1
      Then points 1 have their detection
      And the procedure is complete

    Scenario: Signals stay at danger. Start again once the vehicle is off the points
      Title (it): I segnali restano a via impedita. Ricominciare a deviatoio sgombro
      Given points 1 have been trailed
      And a wagon stands on track circuit 1
      Then the technician finds points 1 trailed, with a vehicle on them
      And the procedure is cut short

  @phase
  Rule: Await the repair
    Title (it): Attendere la riparazione

    Scenario: Signals stay at danger. Until the repair, the general instructions apply
      Title (it): I segnali restano a via impedita. Fino alla riparazione valgono le istruzioni generali
      Given <fault>
      Then the procedure is complete
