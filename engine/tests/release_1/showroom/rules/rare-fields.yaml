# The record fields that the release's own rulebook has no use for.
format: 1
plants:
  - id: annex
    name: {en: the Annex, it: l'Annesso}
    sources: notes
    cites: notes 1.a
    editions:
      - {id: old, name: {en: as built, it: in origine}, since: 01/01/1980}
      - {id: mid, since: 01/01/1985}
      - {id: new, name: {en: as rebuilt, it: dopo i lavori}, since: 01/01/1990, until: 31/12/1999}
    places: {hut: Hut}
    words: {shut: {en: shut, it: chiusa}, ajar: {en: ajar, it: socchiusa}}
    apparatus:
      - id: M
        type: lever
        amendments: [{editions: new, place: hut, readings: invented, words: {reverse: {en: over, it: a fondo}}}]
      - {id: spare, type: lamp, editions: new}
    state:
      door: {kind: world, values: [shut, ajar], editions: &all [old, mid, new]}
    controls:
      open: {by: agent, says: {en: $who opens the door, it: $who apre la porta}, then: {door: ajar}, editions: *all}
      forget: {by: agent, hidden: true, says: $who forgot the door, then: {door: ajar}, redundant: {door: Untried.}}
    events:
      slam: {says: the door slams, then: {door: shut}, redundant: {door: Untried.}, editions: *all}
    faults:
      warped: {fails: the door has warped, mended: the door is planed, editions: new}
      rusty: {fails: the hinge has rusted, editions: new}
    indications:
      creaks: {of: warped or rusty, reads: {true: the door creaks, false: the door is quiet}, editions: new}
      door: {reads: {otherwise: {en: the door is $value, it: la porta è $value}}, editions: *all}
    rules:
      - {id: spring, cites: notes 1.a, says: The door shuts itself., when: door == ajar, after: 5 minutes, then: {door: shut}, editions: *all}
    duties:
      - id: lever-first
        cites: notes 1.a
        says: The door is opened with M normal.
        to: {en: look at M, it: guardare M}
        on: open
        editions: *all
        requires: {that: M.position == normal, says: M is normal, editions: *all}
    properties:
      - id: shut-when-over
        cites: notes 1.a
        says: The door is shut while M is over.
        hazard: {en: the door is ajar with M over, it: la porta è socchiusa con M rovescia}
        when: M.position == reverse
        requires: {that: door == shut, says: the door is shut}
        finding: Nothing locks the door.
        editions: *all
    design:
      - id: has-a-lamp
        cites: notes 1.a
        says: There is a lamp.
        when: count(installed(lever)) > 0
        requires: {that: count(installed(lamp)) > 0, says: {en: there is a lamp, it: c'è una lampada}}
        editions: new
    lemmas:
      - id: two-positions
        cites: notes 1.a
        readings: invented
        says: A lever has two positions.
        each: m in installed(lever)
        only_if: count(installed(lever)) > 0
        requires: m.position in [normal, reverse]
        editions: new
    assumptions:
      - {id: calm, cites: notes 1.a, says: Only an open door slams., on: slam, requires: door == ajar, editions: new}
    diagram: [{draw: lamp, at: "0,0", shows: spare.light, editions: new}]
  - {id: shed, name: {en: the Shed, it: la Rimessa}, like: annex, without: spare, specimen: true}
parts:
  - of: annex
    design: [{id: has-a-lever, cites: notes 1.a, says: There is a lever., requires: {that: count(installed(lever)) > 0, says: there is a lever}}]
    lemmas: [{id: two-states, says: The door has two states., requires: "door in [shut, ajar]"}]
