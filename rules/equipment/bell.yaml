format: 1
equipment:
  - id: bell
    name: {en: Bell, it: Suoneria}
    wiring:
      cause: {takes: condition}
      silenced: {takes: condition, default: false}
    rules:
      - id: ringing
        says:
          en: While its cause lasts, $self rings.
          it: Finché ne dura la causa, $self squilla.
        derives: rings
        requires:
          - that: cause
            says: {en: there is cause for $self to ring, it: $self ha motivo di squillare}
          - that: not silenced
            says: {en: $self has not been silenced, it: $self non è stata tacitata}
    indications:
      rings:
        name: $self
        reads:
          true: {en: $self rings, it: $self squilla}
          false: {en: $self is silent, it: $self tace}
        thing: $self
        states:
          true: {en: ringing, it: squilla}
          false: {en: silent, it: tace}
        looks: {true: ringing, false: silent}
