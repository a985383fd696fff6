format: 1
equipment:
  - id: plain-track
    name: {en: Plain track, it: Binario senza c.d.b.}
    about: {en: A section that no circuit watches., it: Un tratto che nessun circuito di binario controlla.}
    on_track: section
    shorthands: {is_obstructed: false, is_in_use: false}
  - id: diamond
    name: {en: Diamond, it: Intersezione}
    about: {en: Two runs cross here on the level., it: Qui due binari si intersecano a raso.}
    on_track: diamond
  - id: road-crossing
    name: {en: Level crossing, it: Passaggio a livello}
    about:
      en: The road is shut while the barriers are down, or while "guarded" holds because staff stop it themselves.
      it: La strada è chiusa a barriere abbassate, o finché il personale ferma il traffico.
    ground: true
    on_track: crossing
    wiring:
      barriers: {takes: devices, of: barriers}
      guarded: {takes: condition, default: false}
    shorthands:
      is_shut: guarded or all(pair.position == closed for pair in barriers)
