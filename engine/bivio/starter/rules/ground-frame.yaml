# yaml-language-server: $schema=../.vscode/rules.schema.json
format: 1
equipment:
  - id: ground-frame
    name: {en: Ground frame, it: Posto di manovra}
    wiring:
      released: {takes: condition}
    state:
      reversed: {kind: world}
      inspected: {kind: staff}
    controls:
      inspect:
        by: shunter
        says: {en: $who sees that the points are clear, it: $who accerta che il deviatoio sia sgombro}
        order: {en: Points ... see that they are clear, it: Deviatoio ... accertare che sia sgombro}
        then: {inspected: true}
      reverse:
        by: shunter
        says: {en: $who reverses the points, it: $who rovescia il deviatoio}
        order: {en: Points ... reverse, it: Deviatoio ... rovesciare}
        when: not reversed
        then: {reversed: true}
    indications:
      reversed:
        reads:
          true: {en: the points lie for the siding, it: il deviatoio è disposto per il raccordo}
          false: {en: the points lie for the main line, it: il deviatoio è disposto per la linea}
        thing: {en: points, it: deviatoio}
        states:
          true: {en: for the siding, it: per il raccordo}
          false: {en: for the main line, it: per la linea}
        looks: {true: white, false: dark}
    rules:
      - id: release
        cites: local 1.a
        says:
          en: The points move only while $self is released.
          it: Il deviatoio si muove solo se $self è sbloccato.
        on: reverse
        requires:
          - that: released
            says: {en: $self is released, it: $self è sbloccato}
    duties:
      - id: inspect-first
        cites: local 1.b
        says:
          en: Look at the points before moving them.
          it: Prima di manovrare il deviatoio lo si guarda.
        to: {en: see that the points are clear, it: accertare che il deviatoio sia sgombro}
        on: reverse
        requires:
          - that: inspected
            says: {en: the points have been seen clear, it: il deviatoio è stato visto sgombro}
