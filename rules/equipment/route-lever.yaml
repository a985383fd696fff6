format: 1
equipment:
  - id: route-lever
    name: {en: Route lever, it: Leva d'itinerario}
    about:
      en: One lever that calls a route and clears its signal, or releases it. A table imported with no track has one for each row.
      it: Una sola leva che comanda un itinerario e ne apre il segnale, oppure lo libera. Una tabella importata senza piano dei binari ne ha una per riga.
    wiring:
      path: {takes: device, of: path}
    words:
      normal: {en: to normal, it: in posizione normale}
      set: {en: to set, it: su comando}
      release: {en: to release, it: su liberazione}
    state:
      position: {kind: control, values: [normal, set, release]}
    controls:
      turn:
        by: signaller
        each: to in [normal, set, release]
        says: {en: $who turns $self $to, it: $who porta $self $to}
        order: $self ... $to
        when: position != to
        then: {position: to}
    indications:
      position:
        reads:
          otherwise: {en: $self is turned $value, it: $self si trova $value}
        thing: $self
        states:
          otherwise: $value
    rules:
      - id: release-when-clear
        says:
          en: Only with its track clear can $path.route be released by hand.
          it: Solo a binario libero si può liberare a mano $path.route.
        on: turn
        when: to == release
        requires:
          - each: section in path.route.sections
            that: section.shows_clear
            says: {en: $section shows clear, it: $section risulta libero}
    assumptions:
      - id: no-trailing-ahead
        each: p in path.points
        says:
          en: No other movement trails points ahead of a train that has passed its signal.
          it: Nessun altro movimento tallona un deviatoio davanti a un treno che ha superato il segnale.
        on: p.trail
        requires: path.train == away
    # With these, every property holds by one inductive step, whatever the size of the table.
    lemmas:
      - id: locked-points-lie-right
        says:
          en: While $path.route is locked, its points lie right unless they have been trailed.
          it: Finché $path.route è bloccato i suoi deviatoi sono ben disposti, salvo tallonamento.
        when: path.route.locked
        requires:
          - each: p in path.points
            that: p.blades == path.points[p] or p.blades == between
      - id: train-holds-its-route
        says:
          en: A train on $path.route keeps it locked.
          it: Un treno su $path.route lo mantiene bloccato.
        when: path.train != away
        requires: path.route.locked and path.route.entered and not path.route.freed and position != release
      - id: passed-is-entered
        says:
          en: Once a train has passed the signal, $path.route counts as entered until its lever is put back.
          it: Superato il segnale, $path.route resta occupato finché la sua leva non torna normale.
        when: path.passed
        requires: path.route.entered
