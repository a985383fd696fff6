@reading:so5-dark-indicator @reading:so5-rules-not-held
Feature: Act on a dark indicator
  Title (it): Provvedere per un indicatore spento
  Note (en): Use this when a train finds the points indicator dark. It stops there, whatever the signal shows. A train for track 1 northbound is shown.
  Note (it): Da usare quando un treno trova spento l'indicatore da deviatoio. Il treno si ferma, qualunque sia l'aspetto del segnale. È mostrato un treno diretto a nord sul binario 1.

  Background:
    Given P.C. Gallese

  Scenario: The post is attended and the desk has detection
    Title (it): Il posto è presenziato e il banco ha il controllo
    Given a D.M. attends the post
    And the lamp of the facing indicator of points A has failed
    And the station master sets route 1 north
    Then the facing indicator of points A is dark
    And the post is attended
    And the crossover is detected straight
    When the station master authorises a train past the dark indicator on route 1 north
    Then signal 1N shows green
    When a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then the strip of route 1 north is dark

  Scenario: There is detection, but the signal stays at danger
    Title (it): C'è il controllo, ma il segnale resta a via impedita
    Note (en): The general rules for passing a signal at danger also apply. Their text is not held.
    Note (it): Valgono anche le norme generali sul superamento di un segnale a via impedita. Il loro testo non è disponibile.
    Given a D.M. attends the post
    And the lamp of the facing indicator of points A has failed
    And track circuit 1 has failed
    Then the facing indicator of points A is dark
    And the post is attended
    And the crossover is detected straight
    When the station master authorises a train past the dark indicator on route 1 north
    Then signal 1N shows red
    When the station master authorises a train past the signal at danger on route 1 north
    And a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then points A are in service

  Scenario: The post is attended but there is no detection
    Title (it): Il posto è presenziato ma manca il controllo
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    Then the facing indicator of points A is dark
    And the post is attended
    And the crossover is not detected
    When the station master puts points A out of service
    Then points A are out of service

  Scenario: The train has waited for a D.M. to attend and authorise it
    Title (it): Il treno ha atteso che un D.M. presenziasse il posto e lo autorizzasse
    Given the lamp of the facing indicator of points A has failed
    And the DCO sets route 1 north
    Then the facing indicator of points A is dark
    And the post is under remote control
    And the crossover is detected straight
    When the station master takes over the post
    Then the post is attended
    When the station master authorises a train past the dark indicator on route 1 north
    And a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    Then the strip of route 1 north is dark

  Scenario: The post is unattended and there is no detection
    Title (it): Il posto è impresenziato e manca il controllo
    Given an actuator of the nose of points A is damaged or detached
    Then the facing indicator of points A is dark
    And the post is under remote control
    And the crossover is not detected
    When the DCO puts points A out of service
    Then points A are out of service

  @mistake
  Scenario: Keeping an authority after detection is lost
    Title (it): Valersi dell'autorizzazione dopo la perdita del controllo
    Given a D.M. attends the post
    And the lamp of the facing indicator of points A has failed
    And the station master sets route 1 north
    Then the facing indicator of points A is dark
    And the post is attended
    And the crossover is detected straight
    When the station master authorises a train past the dark indicator on route 1 north
    Given the detection of points A has failed
    When the station master authorises a train past the signal at danger on route 1 north
    Then this breaks the duty to see the indicator right before authorising a train
    And this breaks the duty to apply the rules for non-trailable points before authorising a train
    And this breaks the duty to meet point 2.1.11 before authorising a train

  @mistake
  Scenario: Going on because the signal is clear
    Title (it): Proseguire perché il segnale è a via libera
    Given the lamp of the facing indicator of points A has failed
    And the DCO sets route 1 north
    Then the facing indicator of points A is dark
    And the post is under remote control
    And the crossover is detected straight
    When a train enters route 1 north
    Then this breaks the duty to stop at an indicator that does not show the way

  @mistake
  Scenario: Going on by the DCO's word
    Title (it): Proseguire su autorizzazione del DCO
    Given the lamp of the facing indicator of points A has failed
    Then the facing indicator of points A is dark
    And the post is under remote control
    And the crossover is detected straight
    When the DCO authorises a train past the signal at danger on route 1 north
    Then this breaks the duty to see the indicator right before authorising a train

  @mistake
  Scenario: Authorising the train with neither indicator nor detection
    Title (it): Autorizzare il treno senza indicatore né controllo
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    Then the facing indicator of points A is dark
    And the post is attended
    And the crossover is not detected
    When the station master authorises a train past the dark indicator on route 1 north
    Then this breaks the duty to have detection before authorising a train past a dark indicator

  @mistake
  Scenario: Letting one authority serve a second train
    Title (it): Far valere l'autorizzazione per un secondo treno
    Given a D.M. attends the post
    And the lamp of the facing indicator of points A has failed
    And the station master sets route 1 north
    Then the facing indicator of points A is dark
    And the post is attended
    And the crossover is detected straight
    When the station master authorises a train past the dark indicator on route 1 north
    And a train enters route 1 north
    And the train runs through route 1 north
    And the train leaves route 1 north
    And the station master sets route 1 north
    And a train enters route 1 north
    Then this breaks the duty to stop at an indicator that does not show the way
