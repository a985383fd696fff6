format: 1
equipment:
  - id: track-circuit
    name: {en: Track circuit, it: Circuito di binario}
    about:
      en: A section of track, and the circuit that reports whether anything stands on it.
      it: Un tratto di binario e il circuito che ne riferisce l'occupazione.
    on_track: section
    shorthands: {is_obstructed: wagon, is_in_use: false}
    state:
      wagon: {kind: world}
    events:
      wagon-left:
        hidden: true
        says: {en: a wagon stands on $self, it: un carro sosta su $self}
        when: not occupied
        then: {wagon: true}
      wagon-removed:
        says: {en: the wagon is taken off $self, it: il carro viene tolto da $self}
        when: wagon
        then: {wagon: false}
    faults:
      failed:
        fails: {en: $self has failed, it: $self è guasto}
        mended: {en: $self is repaired, it: $self viene riparato}
    rules:
      - id: occupation
        cites: s-bartolomeo 1.a
        says: {en: A train or a wagon occupies $self., it: Un treno o un carro occupa $self.}
        derives: occupied
        cases:
          - value: >-
              wagon or (ground != none and ground.has_train)
              or any(p.train == crossing or (p.train == entering and first(p.sections) == self)
              for p in installed(path) if self in p.sections)
      - id: detection
        cites: s-bartolomeo 1.a
        says:
          en: Only when it is empty and sound does $self show clear.
          it: Solo se è sgombro ed efficiente $self risulta libero.
        derives: shows_clear
        requires:
          - that: not occupied
            says: {en: nothing stands on $self, it: nulla impegna $self}
          - that: not failed
            says: {en: $self is sound, it: $self è efficiente}
      - id: repeater
        cites: s-bartolomeo 1.b
        says:
          en: The panel shows $self red unless it is clear, white under a locked route, and otherwise dark.
          it: Il quadro mostra $self rosso se non è libero, bianco sotto un itinerario bloccato, altrimenti spento.
        derives: light
        cases:
          - {when: not shows_clear, value: red}
          - when: any(r.locked for r in installed(route) if self in r.sections)
            value: white
          - value: dark
    indications:
      light:
        reads:
          red: {en: the panel shows $self red, it: il quadro mostra $self rosso}
          white: {en: the panel shows $self white, it: il quadro mostra $self bianco}
          dark: {en: the panel shows $self dark, it: il quadro mostra $self spento}
        thing: $self
        states:
          red: {en: red, it: rosso}
          white: {en: white, it: bianco}
          dark: {en: dark, it: spento}
    properties:
      - id: one-route
        only_if: count(p for p in installed(path) if self in p.sections) > 1
        says: {en: No two routes hold $self at once., it: Due itinerari non trattengono mai insieme $self.}
        hazard: {en: two routes hold $self, it: due itinerari trattengono $self}
        when: any(p.route.locked for p in installed(path) if self in p.sections)
        requires:
          # A route that is accepted over it counts, even while its points keep it from locking.
          - that: count(p.route.locked or p.route.relay for p in installed(path) if self in p.sections) <= 1
            says: {en: no second route over $self is locked or accepted, it: su $self nessun altro itinerario è bloccato o accettato}
      - id: one-train
        says: {en: No two trains meet on $self., it: Due treni non si incontrano mai su $self.}
        hazard: {en: two trains meet on $self, it: due treni si incontrano su $self}
        when: occupied
        requires:
          - that: >-
              count(p.train == crossing or (p.train == entering and first(p.sections) == self)
              for p in installed(path) if self in p.sections) <= 1
            says: {en: at most one train is on $self, it: su $self c'è al più un treno}
    assumptions:
      - id: no-stray-wagon
        only_if: ground != none
        says:
          en: No wagon strays onto $self once a movement is past the last signal that could stop it.
          it: Nessun carro sfugge su $self quando un movimento ha superato l'ultimo segnale che poteva fermarlo.
        on: wagon-left
        requires: not ground.claimed
