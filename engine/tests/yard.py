"""A small knowledge base that uses phases, choices and calls."""

RULES = """\
format: 1
equipment:
  - id: gate
    name: Gate
    wiring: {power: {takes: device}}
    state: {is_open: {kind: world}, wanted: {kind: control}}
    faults:
      stiff: {fails: $self is stiff, mended: $self is greased}
      seized: {fails: $self has seized}
    controls:
      press: {by: shunter, says: $who presses the button of $self, order: Button of $self ... press, how: Hold it in., then: {wanted: true}}
      crank: {by: shunter, says: $who cranks $self, order: $self ... crank open, when: not is_open, then: {is_open: not seized}}
    indications:
      is_open:
        reads: {true: $self is open, false: $self is shut}
        thing: $self
        states: {true: open, false: shut}
    rules:
      - {id: motor, cites: local 1.a, says: It opens, when: wanted and power.live and not stiff and not seized, after: 10 seconds, then: {is_open: true}}
    duties:
      - {id: look, cites: local 1.b, says: Look first, to: check the breaker first, on: press, requires: power.checked}
  - id: breaker
    name: Breaker
    state: {live: {kind: world, initial: true}, checked: {kind: staff}}
    faults: {shorted: {fails: the cable is shorted}}
    events: {trip: {says: the breaker has tripped, hidden: true, then: {live: false}}}
    controls:
      check: {by: signaller, says: $who checks the breaker, order: Breaker ... check, then: {checked: true}}
      reclose: {by: signaller, says: $who recloses the breaker, order: Breaker ... reclose, then: {live: not shorted}}
    indications:
      live: {reads: {true: the breaker is closed, false: the breaker is open}, thing: the breaker, states: {true: closed, false: open}}
plants:
  - id: yard
    name: The yard
    sources: local
    cites: local 1.a
    way_out: {says: Stop and ring the foreman.}
    apparatus:
      - {id: power, type: breaker}
      - {id: north, type: gate, name: the north gate, wiring: {power: power}}
      - {id: south, type: gate, name: the south gate, wiring: {power: power}}
      - {id: handle, type: sealed-key, name: the crank, label: crank, wiring: {needed: true, worked_by: shunter}}
      - {id: report, type: task, wiring: {does: reports the gate}, orders: {do: Report the gate}}
      - {id: warn, type: task, wiring: {does: warns the road}}
"""
OPEN = """\
Feature: Open a gate

  Background:
    Given The yard
    And staff choose the gate (it: il cancello): north or south

  @phase
  Rule: Check the supply

    Scenario: It is on
      When the signaller checks the breaker
      Then the breaker is closed

    Scenario: It has tripped
      Given the breaker has tripped
      When the signaller checks the breaker
      Then the breaker is open
      When the signaller recloses the breaker
      And staff go back to "Check the supply"

    @mistake
    Scenario: Do not press before the supply is checked
      When the shunter presses the button of the <gate> gate
      Then this breaks the duty to check the breaker first

  @phase
  Rule: Warn the road

    Scenario: The south gate is on the road
      Given this applies where <gate> is south
      When the signaller warns the road

  @phase
  Rule: Open it

    Scenario: The motor opens it
      When the shunter presses the button of the <gate> gate
      And 10 seconds pass
      Then the <gate> gate is open

    Scenario: It is opened by hand
      Given the <gate> gate is stiff
      When the shunter presses the button of the <gate> gate
      And 10 seconds pass
      Then the <gate> gate is shut
      When staff carry out "Crank a gate"

    Scenario: It stays shut
      Given the <gate> gate has seized
      When the shunter presses the button of the <gate> gate
      And 10 seconds pass
      Then the <gate> gate is shut
      When staff carry out "Crank a gate"
      Then it was cut short as "It will not move"
      When staff hand over to "Report a gate"
"""
CRANK = """\
Feature: Crank a gate

  Background:
    Given The yard
    And staff choose the gate (it: il cancello): north or south
    And the <gate> gate is stiff

  @phase
  Rule: Crank it

    Scenario: It opens
      Then the <gate> gate is shut
      When the shunter breaks the seal of the crank
      And the shunter cranks the <gate> gate
      Then the <gate> gate is open
      When the shunter reseals the crank

    Scenario: It will not move
      Given the <gate> gate has seized
      Then the <gate> gate is shut
      When the shunter breaks the seal of the crank
      And the shunter cranks the <gate> gate
      Then the <gate> gate is shut
      And it remains to reseal the crank
      And the procedure is cut short
"""
REPORT = """\
@called
Feature: Report a gate

  Scenario: It is reported
    Given The yard
    When the signaller reports the gate
    Then the breaker is closed
"""
FILES = {
    "rules/yard.yaml": RULES,
    "features/open.feature": OPEN,
    "features/crank.feature": CRANK,
    "features/report.feature": REPORT,
}
