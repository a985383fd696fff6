@reading:so5-rules-not-held @reading:so5-four-indicators
Feature: Pass a train over undetected points
  Title (it): Far passare un treno su un deviatoio privo di controllo
  Note (en): Use this for each train or shunt while detection is missing, in the cases that the general rules allow. With the indicator right, no locking device, clamp or spacer is needed. A straight, trailing run over points A is shown; for any other, read the indicator that the train will meet. Under remote control the crew reports what it shows.
  Note (it): Da usare per ogni treno o manovra finché manca il controllo, nei casi ammessi dalle norme generali. Con l'indicatore nella posizione voluta non servono dispositivo di bloccaggio, morsa né distanziatore. È mostrato il deviatoio A preso di calcio in corretto tracciato; negli altri casi vale l'indicatore che il treno incontrerà. In telecomando l'aspetto è riferito dal personale del treno.

  Background:
    Given P.C. Gallese

  Scenario: The D.M. sees the indicator right
    Title (it): Il D.M. vede l'indicatore nella posizione voluta
    Given a D.M. attends the post
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows straight
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    And a train enters route 1 south
    And the train runs through route 1 south
    And the train leaves route 1 south
    Then points A are in service

  Scenario: The crew reports the indicator right
    Title (it): Il treno riferisce che l'indicatore è nella posizione voluta
    Given the detection of points A has failed
    Then the crossover is not detected
    And the post is under remote control
    And the trailing indicator of points A shows straight
    When the DCO applies the rules for undetected non-trailable points (text not held)
    And the DCO meets the conditions of point 2.1.11 except letter d (text not held)
    And the DCO authorises a train past the signal at danger on route 1 south
    And a train enters route 1 south
    And the train runs through route 1 south
    And the train leaves route 1 south
    Then points A are in service

  Scenario: The D.M. sees the indicator dark
    Title (it): Il D.M. vede l'indicatore spento
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A is dark
    When the station master puts points A out of service
    Then points A are out of service

  Scenario: The crew reports the indicator dark
    Title (it): Il treno riferisce che l'indicatore è spento
    Given an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is under remote control
    And the trailing indicator of points A is dark
    When the DCO puts points A out of service
    Then points A are out of service

  Scenario: The D.M. sees the indicator set the other way
    Title (it): Il D.M. vede l'indicatore nella posizione opposta
    Note (en): The train must not pass until the crossover has been moved. If the desk cannot do it, turn to "Work the crossover locally at an attended post".
    Note (it): Il treno non deve passare finché la comunicazione non è stata manovrata. Se dal banco non si riesce, si passa a "Manovrare sul posto la comunicazione in un posto presenziato".
    Given the D.M. has set the crossover diverging
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows diverging

  Scenario: The crew reports the indicator set the other way
    Title (it): Il treno riferisce che l'indicatore è nella posizione opposta
    Note (en): The train must not pass until the crossover has been moved. If the DCO cannot do it, turn to "Work the crossover locally as a train agent".
    Note (it): Il treno non deve passare finché la comunicazione non è stata manovrata. Se il DCO non vi riesce, si passa a "Manovrare sul posto la comunicazione come agente treno".
    Given the DCO turns the points lever to diverging
    And 10 seconds pass
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is under remote control
    And the trailing indicator of points A shows diverging

  @mistake
  Scenario: Relying on the indicator alone
    Title (it): Affidarsi al solo indicatore
    Given a D.M. attends the post
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows straight
    When the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    Then this breaks the duty to apply the rules for non-trailable points before authorising a train

  @mistake
  Scenario: Letting one observance serve a second train
    Title (it): Far valere gli stessi accertamenti per un secondo treno
    Given a D.M. attends the post
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows straight
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    And a train enters route 1 south
    And the train runs through route 1 south
    And the train leaves route 1 south
    And the station master authorises a train past the signal at danger on route 1 south
    Then this breaks the duty to apply the rules for non-trailable points before authorising a train
    And this breaks the duty to meet point 2.1.11 before authorising a train

  @mistake
  Scenario: Leaving the points in service with the indicator dark
    Title (it): Lasciare in servizio il deviatoio con l'indicatore spento
    Given the D.M. has moved the crossover with handle A
    And the D.M. has put away key A and restored MD
    And an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A is dark
    And stopping here breaks the duty to put points A out of service when undetected and dark

  @mistake
  Scenario: Authorising a train with the indicator dark
    Title (it): Autorizzare un treno con l'indicatore spento
    Given a D.M. attends the post
    And an actuator of the nose of points A is damaged or detached
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A is dark
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    Then this breaks the duty to see the indicator right before authorising a train

  @mistake
  Scenario: Taking any lit indicator as authority
    Title (it): Ritenere sufficiente che l'indicatore sia acceso
    Given the D.M. has set the crossover diverging
    And the detection of points A has failed
    Then the crossover is not detected
    And the post is attended
    And the trailing indicator of points A shows diverging
    When the station master applies the rules for undetected non-trailable points (text not held)
    And the station master meets the conditions of point 2.1.11 except letter d (text not held)
    And the station master authorises a train past the signal at danger on route 1 south
    Then this breaks the duty to see the indicator right before authorising a train
