format: 1
equipment:
  - id: points
    name: {en: Electric points, it: Deviatoio elettrico}
    about:
      en: Points moved by a motor, at the call of a route or of their own lever.
      it: Un deviatoio a motore, comandato da un itinerario o dalla propria leva.
    on_track: points
    shorthands:
      is_normal: blades == normal
      is_reverse: blades == reverse
      is_moving: blades == moving
      is_secured: blades in [normal, reverse]
      protecting: >-
        any(it.route.locked for it in installed(route-protection) if self in it.flank)
        or any(it.route.locked for it in installed(route-protection) if self in it.overlap_points)
        or any(it.route.locked for it in installed(route-protection) if self in it.beside)
      protects_normal: >-
        any(it.route.relay for it in installed(route-protection) if self in it.flank if it.flank[self] == normal)
        or any(it.route.relay for it in installed(route-protection) if self in it.overlap_points if it.overlap_points[self] == normal)
      protects_reverse: >-
        any(it.route.relay for it in installed(route-protection) if self in it.flank if it.flank[self] == reverse)
        or any(it.route.relay for it in installed(route-protection) if self in it.overlap_points if it.overlap_points[self] == reverse)
    wiring:
      track: {takes: device, of: track-circuit, default: none}
      lever_normal: {takes: condition, default: false}
      lever_reverse: {takes: condition, default: false}
      Tb: {takes: condition, default: false}
      Tc: {takes: condition, default: false}
      fed: {takes: condition, default: true}
      travel: {takes: duration, default: 4 seconds}
    words:
      normal: {en: normal, it: normale}
      reverse: {en: reverse, it: rovescio}
      moving: {en: moving, it: in movimento}
      between: {en: in neither position, it: in posizione intermedia}
    state:
      blades: {kind: world, values: [normal, reverse, moving, between]}
      aim: {kind: apparatus, values: [normal, reverse]}
    events:
      trail:
        hidden: true
        mishap: true
        says: {en: $self have been trailed, it: $self è stato tallonato}
        when: blades in [normal, reverse] and (track == none or not track.occupied)
        then: {blades: between}
    faults:
      undetected:
        fails: {en: the detection of $self has failed, it: il circuito di controllo di $self è guasto}
        mended: {en: the detection of $self is repaired, it: il circuito di controllo di $self viene riparato}
    rules:
      - id: route-locking
        cites: s-bartolomeo 9.c
        says:
          en: A locked route holds $self, wherever its lever stands.
          it: Un itinerario bloccato trattiene $self, dovunque si trovi la sua leva.
        derives: held
        cases:
          - value: protecting or any(r.locked for r in installed(route) if self in r.points)
      - id: command
        cites: [s-bartolomeo 2.a, s-bartolomeo 3.a]
        says:
          en: A route relay or their own lever commands $self.
          it: Un relè d'itinerario o la leva individuale comanda $self.
        derives: called_normal
        cases:
          - value: lever_normal or protects_normal or any(r.relay for r in installed(route) if self in r.points if r.points[self] == normal)
      - id: command-reverse
        cites: [s-bartolomeo 2.a, s-bartolomeo 3.a]
        says:
          en: A route relay or their own lever commands $self reverse.
          it: Un relè d'itinerario o la leva individuale comanda $self rovescio.
        derives: called_reverse
        cases:
          - value: lever_reverse or protects_reverse or any(r.relay for r in installed(route) if self in r.points if r.points[self] == reverse)
      - id: start-moving
        cites: [s-bartolomeo 3.c, s-bartolomeo 1.a, s-bartolomeo 9.c]
        says:
          en: A move starts only when $self are free, clear and detected.
          it: La manovra parte solo se $self è libero, sgombro e in controllo.
        each: lie in [normal, reverse]
        when: (if lie == normal then called_normal else called_reverse) and blades != lie and blades != moving
        requires:
          - that: not (called_normal and called_reverse)
            says: {en: no opposing command is in force, it: non è in atto un comando opposto}
          - that: not held
            says: {en: no route holds $self, it: nessun itinerario trattiene $self}
          - only_if: track != none
            that: track.shows_clear
            says: {en: $track shows clear, it: $track risulta libero}
            bypass: Tb
          - that: detected != neither
            says: {en: $self are detected where they lie, it: $self ha il controllo di partenza}
            bypass: Tc
          - that: fed
            says: {en: the motor has its feed, it: il motore è alimentato}
        then: {blades: moving, aim: lie}
      - id: finish-moving
        cites: s-bartolomeo 2.a
        says:
          en: A few seconds after they start, $self reach the commanded position.
          it: Pochi secondi dopo l'avvio, $self raggiunge la posizione comandata.
        when: blades == moving
        after: travel
        then: {blades: aim}
      - id: detection
        cites: [s-bartolomeo 3.d, s-bartolomeo 3.g]
        says:
          en: Detection follows the blades of $self, but never while the Tc handle is turned.
          it: Il controllo segue gli aghi di $self, ma mai con la maniglia Tc ruotata.
        derives: detected
        cases:
          - {when: Tc, value: neither}
          - {when: undetected, value: neither}
          - {when: blades == normal, value: normal}
          - {when: blades == reverse, value: reverse}
          - value: neither
    indications:
      detected:
        name: {en: detection of $self, it: controllo di $self}
        reads:
          otherwise: {en: $self are detected $value, it: $self ha il controllo $value}
          neither: {en: $self are not detected, it: $self non ha controllo}
        thing: $self
        states:
          otherwise: {en: detected $value, it: controllo $value}
          neither: {en: not detected, it: senza controllo}
        looks: {normal: white, reverse: white, neither: dark}
      blades:
        hidden: true
        reads:
          otherwise: {en: the blades of $self are $value, it: $self è di fatto $value}
    properties:
      - id: still-under-a-train
        only_if: track != none
        says: {en: Under a train $self never move., it: Sotto un treno $self non si muove mai.}
        hazard: {en: $self move under a vehicle, it: $self si muove sotto un veicolo}
        when: track.occupied
        requires:
          - that: blades != moving
            says: {en: $self are at rest, it: $self è fermo}
    assumptions:
      - id: no-wagon-onto-moving-points
        only_if: track != none
        says:
          en: No wagon is shunted onto $self in the seconds that they take to move.
          it: Nessun carro viene spinto su $self nei secondi della manovra.
        on: track.wagon-left
        requires:
          - that: blades != moving
            says: {en: $self are at rest, it: $self è fermo}
      - id: no-stray-trailing
        only_if: ground != none
        says:
          en: No stray vehicle trails $self once a movement is past the last signal that could stop it.
          it: Nessun veicolo in fuga tallona $self quando un movimento ha superato l'ultimo segnale che poteva fermarlo.
        on: trail
        requires: not ground.claimed
