format: 1
equipment:
  - id: sealed-key
    name: {en: Sealed key, it: Tasto piombato}
    about:
      en: An emergency device under a lead seal. It frees another control, is pressed for a moment, or latches.
      it: Un dispositivo di soccorso sotto piombo. Libera un altro comando, si preme per un istante oppure resta azionato.
    wiring:
      action: {takes: value, values: [frees, press, latch], default: frees}
      worked_by: {takes: names, default: signaller}
      needed: {takes: condition}
      in_use: {takes: condition, default: false}
    words:
      works: {en: works, it: aziona}
      restores: {en: puts back, it: rimette a riposo}
    state:
      unsealed: {kind: seal}
      worked: {kind: control, only_if: action == latch}
    controls:
      unseal:
        by: worked_by
        says: {en: $who breaks the seal of $self, it: $who spiomba $self}
        order: {en: $self ... unseal, it: $self ... spiombare}
        when: not unsealed
        then: {unsealed: true}
      reseal:
        by: worked_by
        says: {en: $who reseals $self, it: $who ripiomba $self}
        order: {en: $self ... reseal, it: $self ... ripiombare}
        when: unsealed and not in_use and (action == latch implies not worked)
        then: {unsealed: false}
      press:
        only_if: action == press
        by: worked_by
        says: {en: $who presses $self, it: $who preme $self}
        order: {en: $self ... press, it: $self ... premere}
      work:
        only_if: action == latch
        by: worked_by
        each: verb in [works]
        order: {en: $self ... work, it: $self ... azionare}
        says: $who $verb $self
        when: not worked
        then: {worked: true}
      restore:
        only_if: action == latch
        by: worked_by
        each: verb in [restores]
        order: {en: $self ... put back, it: $self ... rimettere a riposo}
        says: $who $verb $self
        when: worked
        then: {worked: false}
    indications:
      seal:
        of: unsealed
        reads:
          true:
            en: the seal of $self is broken
            it: $self $(è spiombato|è spiombata|sono spiombati|sono spiombate)
            it-formerly: il piombo di $self è rotto
          false:
            en: the seal of $self is intact
            it: $self $(è piombato|è piombata|sono piombati|sono piombate)
            it-formerly: il piombo di $self è integro
        thing: $self
        states:
          true: {en: unsealed, it: spiombat$(o|a|i|e)}
          false: {en: sealed, it: piombat$(o|a|i|e)}
    rules:
      - id: sealed
        only_if: action != frees
        says:
          en: The seal must be broken before $self can be worked.
          it: Per azionare $self occorre prima togliere il piombo.
        on: [press, work]
        requires:
          - that: unsealed
            says:
              en: the seal of $self is broken
              it: $self $(è spiombato|è spiombata|sono spiombati|sono spiombate)
              it-formerly: il piombo di $self è rotto
    duties:
      - id: only-in-need
        says:
          en: The seal of $self is broken only in the cases that the instructions describe.
          it: Il piombo di $self si toglie solo nei casi descritti dalle istruzioni.
        to: {en: unseal $self only in need, it: spiombare $self solo in caso di necessità}
        on: unseal
        requires:
          - that: needed
            says: {en: the case for $self has arisen, it: ricorre il caso previsto per $self}
      - id: reseal
        says:
          en: After use, $self goes back under seal.
          it: Dopo l'uso $self torna sotto piombo.
        to: {en: reseal $self, it: ripiombare $self}
        due: by-the-end
        requires:
          - that: not unsealed
            says:
              en: the seal of $self is intact
              it: $self $(è piombato|è piombata|sono piombati|sono piombate)
              it-formerly: il piombo di $self è integro
