@reconstruction @reading:single-line-other-apparatus @reading:single-line-wagon-during-repair
Feature: A route stays locked with no train
  Title (it): Un itinerario resta bloccato senza treno
  Note (en): For a route whose signal will not clear again, after a wagon or a failure has occupied its track circuit.
  Note (it): Per un itinerario il cui segnale non si riapre, dopo che un carro o un guasto ne ha occupato il c.d.b.

  Background:
    Given a station beside a closed track
    And staff choose the track (it: il binario): I or II
    And staff choose the direction (it: il senso):
      | direction | it       | way  | movement         |
      | arrival   | arrivo   | to   | an arrival on    |
      | departure | partenza | from | a departure from |
    And the levers are set for <movement> track <track>
    And 4 seconds pass
    And a wagon stands on track circuit 1
    And a wagon stands on track circuit 2
    And the wagon is taken off track circuit 1
    And the wagon is taken off track circuit 2

  @phase
  Rule: Have the route freed
    Title (it): Far liberare l'itinerario

    Scenario: The route is free, and can be set again
      Title (it): L'itinerario è libero e si può formare di nuovo
      Then a route stays locked with its track clear
      And the strip of the <direction> route <way> track <track> is lit
      And nothing is moving or about to move
      When the station master puts every lever back
      And the station master reports the failure to the technician
      And the station master asks the technician to free the route
      And the technician frees the <direction> route <way> track <track>
      Then the strip of the <direction> route <way> track <track> is dark
