format: 1
equipment:
  - id: barriers
    name: {en: Pair of barriers, it: Coppia di barriere}
    about:
      en: Two barriers that move as one, following the command on the wire "down".
      it: Due barriere che si muovono insieme, secondo il comando di chiusura.
    wiring:
      down: {takes: condition}
      travel: {takes: duration, default: 10 seconds}
      trailable: {takes: condition, default: true}
      can_drop: {takes: condition, default: false}
      can_jam: {takes: condition, default: false}
    words:
      open: {en: open, it: aperte}
      closing: {en: closing, it: in chiusura}
      closed: {en: closed, it: chiuse}
      opening: {en: opening, it: in apertura}
    state:
      position: {kind: world, values: [open, closing, closed, opening]}
    faults:
      unproved:
        fails: {en: the proving circuit of $self has failed, it: il circuito di controllo di $self è guasto}
        mended: {en: the proving circuit of $self is repaired, it: il circuito di controllo di $self viene riparato}
      trailed:
        fails: {en: a vehicle has trailed $self, it: un veicolo ha tallonato $self}
        mended: {en: $self are repaired, it: $self vengono riparate}
        when: trailable
      dropped:
        only_if: can_drop
        fails: {en: $self have dropped under their own weight, it: $self si sono abbassate per gravità}
        mended: {en: the mechanism holds $self up again, it: il meccanismo torna a sostenere $self}
      jammed:
        only_if: can_jam
        fails: {en: $self have jammed, it: $self si sono inceppate}
        mended: {en: $self are freed, it: $self vengono sbloccate}
    rules:
      - id: lower
        cites: level-crossings 1.a
        says: {en: A closing command lowers $self together., it: Il comando di chiusura abbassa insieme $self.}
        when: down and position in [open, opening]
        requires:
          - &free
            only_if: can_jam
            that: not jammed
            says: {en: $self are free to move, it: $self sono libere di muoversi}
        then: {position: closing}
      - id: drop
        only_if: can_drop
        cites: level-crossings 4.a
        says: {en: "With nothing to hold them up, $self come down.", it: "Se nulla le sostiene, $self si abbassano."}
        when: dropped and position in [open, opening]
        requires: [*free]
        then: {position: closing}
      - id: raise
        cites: level-crossings 1.a
        says: {en: An opening command raises $self together., it: Il comando di apertura alza insieme $self.}
        when: not down and position in [closed, closing]
        requires:
          - *free
          - only_if: can_drop
            that: not dropped
            says: {en: the mechanism can hold $self up, it: il meccanismo è in grado di sostenere $self}
        then: {position: opening}
      - id: travel
        cites: level-crossings 1.a
        says: {en: After a time $self reach the end of their travel., it: Dopo un certo tempo $self arrivano a fine corsa.}
        when: position in [closing, opening]
        requires: [*free]
        after: travel
        then: {position: if position == closing then closed else open}
      - id: proving
        cites: level-crossings 2.a
        says:
          en: Either end of travel is proved only while $self are whole.
          it: Il controllo di fine corsa esiste solo finché $self sono integre.
        derives: proved
        cases:
          - {when: unproved or trailed, value: neither}
          - {when: position == closed, value: closed}
          - {when: position == open, value: open}
          - value: neither
    indications:
      proved:
        name: $self
        reads:
          closed: {en: $self are proved closed, it: $self hanno il controllo di chiusura}
          open: {en: $self are proved open, it: $self hanno il controllo di apertura}
          neither: {en: $self are not proved, it: $self non hanno controllo}
        thing: $self
        states:
          closed: {en: proved closed, it: controllo di chiusura}
          open: {en: proved open, it: controllo di apertura}
          neither: {en: not proved, it: senza controllo}
        looks: {closed: green, open: white, neither: dark}
      position:
        hidden: true
        reads:
          otherwise: {en: $self are $value, it: $self sono $value}
