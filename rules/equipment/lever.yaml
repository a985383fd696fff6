format: 1
equipment:
  - id: lever
    name: {en: Lever or switch, it: Leva o commutatore}
    about:
      en: Stays where it is put. Other equipment reads its position, and rules on "turn" may lock it.
      it: Resta dove la si mette. Gli altri enti ne leggono la posizione; le regole dell'impianto possono bloccarla.
    wiring:
      positions: {takes: names, default: [normal, reverse]}
      worked_by: {takes: names, default: signaller}
      restored: {takes: condition, default: true}
    words:
      normal: {en: to normal, it: in posizione normale}
      reverse: {en: to reverse, it: in posizione rovescia}
      left: {en: to the left, it: a sinistra}
      right: {en: to the right, it: a destra}
    state:
      position: {kind: control, values: positions}
    controls:
      turn:
        by: worked_by
        each: to in positions
        says: {en: $who turns $self $to, it: $who porta $self $to}
        order: $self ... $to
        when: position != to
        then: {position: to}
    indications:
      position:
        reads:
          otherwise: {en: $self is set $value, it: $self si trova $value}
        thing: $self
        states:
          normal: {en: normal, it: in posizione normale}
          reverse: {en: reverse, it: in posizione rovescia}
          otherwise: $value
    duties:
      - id: restore
        only_if: restored
        says:
          en: No procedure ends with $self out of its rest position.
          it: Nessuna procedura termina con $self fuori dalla posizione di riposo.
        to: {en: put back $self, it: riportare a riposo $self}
        due: by-the-end
        requires:
          - that: position == first(positions)
            says: {en: $self is at rest, it: $self è a riposo}
