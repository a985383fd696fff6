format: 1
equipment:
  - id: level-crossing
    name: {en: Level crossing, it: Passaggio a livello}
    about:
      en: The ground between one or two pairs of barriers, and their proving taken as a whole. The entry pair is listed first.
      it: La zona compresa tra una o due coppie di barriere e il loro controllo complessivo. La coppia di entrata si elenca per prima.
    on_track: crossing
    shorthands:
      is_shut: road_stopped or all(pair.position == closed and not pair.trailed for pair in pairs)
    wiring:
      pairs: {takes: devices, of: barriers}
      ordered: {takes: condition}
      road_stopped: {takes: condition, default: false}
      quiet_bell: {takes: condition, default: false}
    words:
      train: {en: a train, it: un treno}
      shunt: {en: a shunt, it: una manovra}
    state:
      vehicle: {kind: world}
      wanted_for: {kind: world, values: [train, shunt]}
    events:
      movement-due:
        hidden: true
        each: movement in [train, shunt]
        says: {en: $movement is due at $self, it: $movement deve impegnare $self}
        when: wanted_for != movement
        then: {wanted_for: movement}
      vehicle-stops:
        hidden: true
        says: {en: a road vehicle has stopped on $self, it: un veicolo stradale si è fermato su $self}
        when: not vehicle and not is_shut
        then: {vehicle: true}
      vehicle-leaves:
        says: {en: the road vehicle leaves $self, it: il veicolo stradale sgombra $self}
        when: vehicle and last(pairs).position != closed
        then: {vehicle: false}
    rules:
      - id: closure-proving
        cites: level-crossings 2.a
        readings: pl-agreement
        says:
          en: For a movement, $self counts as closed when every pair has been told to close and is proved closed.
          it: Per un movimento $self vale come chiuso quando ogni coppia è comandata in chiusura e ne dà il controllo.
        derives: proved_closed
        requires:
          - each: pair in pairs
            that: pair.down
            says: {en: $pair have been told to close, it: $pair sono comandate in chiusura}
          - each: pair in pairs
            that: pair.proved == closed
            says: {en: $pair are proved closed, it: $pair hanno il controllo di chiusura}
      - id: repeater
        cites: level-crossings 2.a
        readings: pl-layout
        says:
          en: The panel shows $self closed or open only when every pair is proved so.
          it: Il quadro mostra $self chiuso o aperto solo se ogni coppia ne dà il controllo.
        derives: shown
        cases:
          - {when: all(pair.proved == closed for pair in pairs), value: closed}
          - {when: all(pair.proved == open for pair in pairs), value: open}
          - value: neither
      - id: barring
        cites: [level-crossings 5.a, level-crossings 5.b]
        readings: pl-one-pull
        says:
          en: A look at $self counts only while the road is barred for a movement.
          it: Un accertamento su $self vale solo finché la strada è sbarrata per un movimento.
        derives: barred
        cases:
          - value: road_stopped or all(pair.down and pair.position == closed for pair in pairs)
    indications:
      wanted_for:
        reads:
          otherwise: {en: the next movement is $value, it: il prossimo movimento è $value}
      proved_closed:
        reads:
          true: {en: $self has proof of closure, it: $self ha il controllo di chiusura}
          false: {en: $self has no proof of closure, it: $self non ha il controllo di chiusura}
        thing: {en: proof of closure, it: il controllo di chiusura}
        states:
          true: {en: present, it: presente}
          false: {en: missing, it: mancante}
      shown:
        name: $self
        reads:
          closed: {en: the panel shows $self closed, it: il quadro mostra $self chiuso}
          open: {en: the panel shows $self open, it: il quadro mostra $self aperto}
          neither: {en: the panel shows $self unproved, it: il quadro mostra $self senza controllo}
        thing: {en: $self on the panel, it: $self sul quadro}
        states:
          closed: {en: closed, it: chiuso}
          open: {en: open, it: aperto}
          neither: {en: unproved, it: senza controllo}
        looks: {closed: green, open: white, neither: dark}
      agrees:
        of: shown == (if ordered then closed else open)
        reads:
          true: {en: the panel shows $self as ordered, it: il quadro mostra $self concorde con il comando}
          false: {en: the panel does not show $self as ordered, it: il quadro mostra $self discorde dal comando}
        thing: {en: $self on the panel, it: $self sul quadro}
        states:
          true: {en: as ordered, it: concorde con il comando}
          false: {en: not as ordered, it: discorde dal comando}
    assumptions:
      - id: nobody-forces-the-barriers
        cites: level-crossings 5.a
        readings: pl-forced-barriers
        says:
          en: A vehicle that breaks through the lowered barriers does not stay on $self.
          it: Un veicolo che sfonda le barriere abbassate non resta su $self.
        on: vehicle-stops
        requires: not barred
      - id: nobody-trails-them-too-late
        each: pair in pairs
        cites: level-crossings 2.b
        readings: pl-forced-barriers
        says:
          en: No vehicle breaks $pair once a movement can no longer be stopped short of $self.
          it: Nessun veicolo tallona $pair quando un movimento non può più essere fermato prima di $self.
        on: pair.trailed
        requires: road_stopped or not ground.claimed
    properties:
      - id: nobody-shut-in
        only_if: count(installed(crossing-television)) > 0 or any(post.keepers_post for post in installed(crossing-watch))
        cites: [level-crossings 5.a, level-crossings 5.b, level-crossings 5.c]
        rests_on_duties: true
        says:
          en: With television, or a keeper on duty, no signal is clear with a vehicle on $self.
          it: Con la televisione, o con il guardabarriere in servizio, nessun segnale è aperto con un veicolo su $self.
        hazard: {en: a signal is clear with a vehicle on $self, it: un segnale è aperto con un veicolo su $self}
        when: >-
          any(movement.signal.proceed for movement in installed(crossing-movement))
          and all(post.present for post in installed(crossing-watch) if post.keepers_post)
        requires: {that: not vehicle, says: {en: no vehicle is on $self, it: nessun veicolo è su $self}}

  - id: crossing-combiners
    name: {en: Combiners for two pairs, it: Combinatori per due coppie}
    about:
      en: Two relays that pass one command to the entry and exit barriers in turn. Wire each pair's "down" to its relay.
      it: Due relè che passano un solo comando alle barriere di entrata e di uscita, in ordine. Ogni coppia riceve dal suo relè il comando di chiusura.
    wiring:
      crossing: {takes: device, of: level-crossing}
      delay: {takes: duration, default: 5 seconds}
    state:
      entry: {kind: apparatus}
      exit: {kind: apparatus}
    faults:
      stuck:
        fails: {en: the exit combiner has stuck at closed, it: il combinatore di uscita è rimasto in chiusura}
        mended: {en: the exit combiner is repaired, it: il combinatore di uscita viene riparato}
        when: exit
    rules:
      - id: close-entry
        cites: &both [level-crossings 1.b, level-crossings 3.b]
        says:
          en: A closing command throws the entry combiner at once.
          it: Il comando di chiusura dispone subito il combinatore di entrata.
        when: crossing.ordered
        then: {entry: true}
      - id: close-exit
        cites: *both
        readings: pl-times
        says:
          en: The exit combiner follows after a delay, which lets road traffic out.
          it: Il combinatore di uscita segue con un ritardo, che lascia uscire i veicoli.
        when: crossing.ordered and not exit
        after: delay
        then: {exit: true}
      - id: open-exit
        cites: *both
        says:
          en: An opening command goes first to the exit combiner.
          it: Il comando di apertura va prima al combinatore di uscita.
        when: not crossing.ordered
        requires:
          - that: not stuck
            says: {en: the exit combiner is sound, it: il combinatore di uscita è efficiente}
        then: {exit: false}
      - id: open-entry
        cites: *both
        says:
          en: The entry combiner opens only after the exit combiner has.
          it: Il combinatore di entrata apre solo dopo quello di uscita.
        when: not crossing.ordered
        requires:
          - that: not exit
            says: {en: the exit pair has been told to open, it: la coppia di uscita è comandata in apertura}
        then: {entry: false}
    properties:
      - id: in-order
        cites: level-crossings 1.b
        says:
          en: Unless a pair has jammed or dropped, the way out of $crossing is never closing or shut while the way in is opening or open.
          it: Salvo barriere inceppate o cadute, l'uscita da $crossing non è mai in chiusura o chiusa mentre l'entrata è in apertura o aperta.
        hazard: {en: road traffic is let into $crossing with no way out, it: i veicoli entrano in $crossing senza poterne uscire}
        when: >-
          last(crossing.pairs).position in [closing, closed]
          and not any((pair.can_jam and pair.jammed) or (pair.can_drop and pair.dropped) for pair in crossing.pairs)
        requires:
          - that: first(crossing.pairs).position in [closing, closed]
            says: {en: the entry barriers are falling or down, it: le barriere di entrata sono in discesa o abbassate}
