"""A small rulebook for the panel's tests: one of each instrument, two roles, and a checklist with a choice."""

from loop import LOOP

HALT = """\
format: 1
plants:
  - id: halt
    name: {en: The halt, it: La fermata}
    sources: local
    cites: local 1.a
    places: {box: {en: the box, it: la cabina}, yard: {en: the yard, it: il piazzale}}
    apparatus:
      - {id: main, type: lever, label: L1, name: {en: the main lever, it: la leva principale}, place: box}
      - {id: Tx, type: sealed-key, place: box, wiring: {action: press, needed: not lit}}
      - {id: pilot, type: lamp, name: {en: the pilot lamp, it: la spia}, place: box, wiring: {lit: lit}}
      - {id: key-7, type: key, name: {en: key 7, it: la chiave 7}}
      - {id: lock, type: key-lock, label: 7, name: {en: the yard lock, it: la serratura}, place: yard, wiring: {key: key-7, worked_by: shunter}}
    state:
      told: {kind: staff}
    shorthands:
      lit: not (fuse or wire or cable or rot)
    controls:
      tell:
        by: signaller
        each: whom in [north, south]
        says: {en: $who tells $whom, it: $who avvisa $whom}
        then: {told: true}
    words: {north: {en: North, it: Nord}, south: {en: South, it: Sud}}
    faults:
      fuse: {fails: {en: the fuse has blown, it: il fusibile è bruciato}, mended: {en: the fuse is changed, it: si cambia il fusibile}}
      wire: {fails: {en: a wire has broken, it: un filo è rotto}}
      cable: {fails: {en: the cable is cut, it: il cavo è tagliato}}
      rot: {fails: {en: the frame is rotten, it: il telaio è marcio}}
      draught: {fails: {en: a window is broken, it: un vetro è rotto}}
    rules:
      - id: held
        cites: local 1.a
        says: {en: The main lever needs the key., it: La leva principale richiede la chiave.}
        on: main.turn
        requires:
          - {that: lock.holds, says: {en: the key is in, it: la chiave è inserita}}
          - {that: lock.holds or not wire, says: {en: the wire is whole, it: il filo è integro}}
          - {that: not cable, says: {en: the cable is whole, it: il cavo è integro}}
    duties:
      - id: sound
        cites: local 1.a
        says: {en: A rotten frame is left alone., it: Un telaio marcio non si tocca.}
        to: {en: spare the frame, it: risparmiare il telaio}
        on: main.turn
        requires: {that: not rot, says: {en: the frame is sound, it: il telaio è sano}}
    diagram:
      - {draw: track, at: "0,2 20,2"}
      - {draw: lamp, at: "2,1", shows: pilot.light}
"""
PILOT = """\
Feature: The pilot lamp is dark
  Title (it): La spia è spenta

  Background:
    Given The halt
    And staff choose the neighbour (it: il vicino): North or South

  @phase
  Rule: Report
    Title (it): Avvisare

    Scenario: The neighbour knows
      Title (it): Il vicino è avvisato
      Given the fuse has blown
      Then the pilot lamp is dark
      When the signaller tells <neighbour>
      And the shunter inserts and turns key 7 in the yard lock
      And the signaller turns the main lever to reverse
      And the signaller turns the main lever to normal
      Then the main lever is set to normal
"""
DRAWN_LOOP = (
    LOOP
    + """\
    diagram:
      - {draw: track, at: "0,3 3,3"}
      - {draw: track, at: "3,3 5,3", shows: T1.light, piece: T1, label: T1}
      - {draw: track, at: "5,3 6.5,3", shows: T1.light, piece: P1.normal}
      - {draw: track, at: "5,3 6.5,4.5", shows: T1.light, piece: P1.reverse}
      - {draw: track, at: "6.5,3 12,3", shows: M.light, piece: M, label: M}
      - {draw: track, at: "6.5,4.5 12,4.5", shows: L.light, piece: L, label: L}
      - {draw: track, at: "12,3 13.5,3", shows: T2.light, piece: P2.normal}
      - {draw: track, at: "12,4.5 13.5,3", shows: T2.light, piece: P2.reverse}
      - {draw: track, at: "13.5,3 17,3", shows: T2.light, piece: T2}
      - {draw: signal, at: "2.5,2.2", shows: W.aspect, label: W}
"""
)
