format: 1
rulebook: {title: Showroom, languages: [en, it], bundled_equipment: true}
source:
  id: notes
  name: Notes
  title: An invented example, which is no railway's practice
  clauses: [{key: 1.a, kind: F, says: Everything is on show.}]
readings:
  - {id: invented, title: Invented, cites: notes 1.a, given: Nothing., assumed: Everything., because: It is a test.}
forms:
  - id: message
    kind: dispatch
    name: {en: message, it: dispaccio}
    cites: notes 1.a
    text: {en: Train $train $remark, it: Treno $train $remark}
    blanks: {train: {name: {en: train, it: treno}}, remark: {name: {en: remark, it: nota}, optional: true}}
