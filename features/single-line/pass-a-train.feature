@called @reconstruction @reading:single-line-other-apparatus @reading:single-line-blocked
Feature: Pass a train
  Title (it): Ricevere o far partire un treno
  Note (en): For track I at any time, and for track II only with key c locked.
  Note (it): Sul binario I in ogni momento, sul binario II solo con la chiave c bloccata.

  Background:
    Given a station beside a closed track
    And staff choose the track (it: il binario): I or II
    And staff choose the direction (it: il senso):
      | direction | it       | way  | signal                  |
      | arrival   | arrivo   | to   | the home signal         |
      | departure | partenza | from | starting signal <track> |

  @phase
  Rule: Set the route
    Title (it): Formare l'itinerario

    Scenario: The route is set
      Title (it): L'itinerario è formato
      When the station master turns route lever <track> to <direction>
      And 4 seconds pass
      Then the strip of the <direction> route <way> track <track> is lit

  @phase
  Rule: Clear the signal
    Title (it): Aprire il segnale

    Scenario: It clears
      Title (it): Si dispone a via libera
      When the station master turns the signal lever to reverse
      Then <signal> shows green

    @reading:single-line-proving-lost
    Scenario: The work-site lock has lost its proving
      Title (it): Manca il controllo per il cantiere
      Given this applies where <track> is I
      And points 2 have been locked for the work site
      And the derailer has then been taken off
      And the proving circuit of the work-site lock has failed
      When the station master turns the signal lever to reverse
      Then <signal> shows red
      And key c is free
      And the work-site proving lamp is dark
      When the station master turns the signal lever to normal
      And the station master calls the technician
      And staff carry out "Close the way and lock key c"
      And staff go back to "Clear the signal"

  @phase
  Rule: Put the levers back after the train
    Title (it): Rimettere normali le leve dopo il treno

    Background:
      When a train enters the <direction> route <way> track <track>
      And the train runs through the <direction> route <way> track <track>
      And the train leaves the <direction> route <way> track <track>
      Then <signal> shows red

    Scenario: The train has passed
      Title (it): Il treno è passato
      When the station master turns the signal lever to normal
      And the station master turns route lever <track> to normal
      Then the strip of the <direction> route <way> track <track> is dark

    @mistake
    Scenario: Do not leave the levers over after the train
      Title (it): Non lasciare le leve rovesce dopo il treno
      Then stopping here breaks the duty to put back the signal lever
      And stopping here breaks the duty to put back route lever <track>
