format: 1
equipment:
  - id: barriers
    name: {en: Pair of barriers, it: Coppia di barriere}
    about:
      en: Two barriers that move as one, following the command on the wire "down".
      it: Due barriere che si muovono insieme, secondo il comando del collegamento "down".
    wiring:
      down: {takes: condition}
      travel: {takes: duration, default: 10 seconds}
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
    rules:
      - id: lower
        says: {en: A closing command lowers $self together., it: Il comando di chiusura abbassa insieme $self.}
        when: down and position in [open, opening]
        then: {position: closing}
      - id: raise
        says: {en: An opening command raises $self together., it: Il comando di apertura alza insieme $self.}
        when: not down and position in [closed, closing]
        then: {position: opening}
      - id: travel
        says: {en: After a time $self reach the end of their travel., it: Dopo un certo tempo $self arrivano a fine corsa.}
        when: position in [closing, opening]
        after: travel
        then: {position: if position == closing then closed else open}
      - id: proving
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
        looks: {closed: green, open: white, neither: dark}
      position:
        hidden: true
        reads:
          otherwise: {en: $self are $value, it: $self sono $value}
