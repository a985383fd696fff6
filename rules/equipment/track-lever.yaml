format: 1
equipment:
  - id: track-lever
    name: {en: Route lever on a track, it: Leva d'itinerario su un piazzale}
    about:
      en: One lever that calls a route and clears its signal, or releases it. With one for each route, a plant's track is proved by induction.
      it: Una sola leva che comanda un itinerario e ne apre il segnale, oppure lo libera. Con una per itinerario, il piazzale si verifica per induzione.
    wiring:
      route: {takes: device, of: route}
      way: {takes: device, of: track-way}
    words:
      normal: {en: to normal, it: in posizione normale}
      set: {en: to set, it: su comando}
      release: {en: to release, it: su liberazione}
    state:
      position: {kind: control, values: [normal, set, release]}
    shorthands:
      treadle: first(way.legs).section.has_train
      holding: route.locked and not route.freed and position != release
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
          en: Only with its track clear, and no train running up to its signal, can $route be released by hand.
          it: Solo a binario libero, e senza treni in arrivo al suo segnale, si può liberare a mano $route.
        on: turn
        when: to == release
        requires:
          - each: section in route.sections
            that: section.shows_clear
            says: {en: $section shows clear, it: $section risulta libero}
          - that: not way.signal.close
            says: {en: no train is running up to $route.signal, it: nessun treno si avvicina a $route.signal}
    # With these, and those of each leg and section, every property holds by one inductive step.
    lemmas:
      - id: locked-points-lie-right
        says:
          en: While $route is locked, its points lie right unless they have been trailed.
          it: Finché $route è bloccato i suoi deviatoi sono ben disposti, salvo tallonamento.
        when: route.locked
        requires: all(p.blades == route.points[p] or p.blades == between for p in route.points)
      - id: trodden-behind-a-train
        says:
          en: Only while it is locked can $route be entered, and its treadle is remembered only once its train is past the signal.
          it: Solo se bloccato $route risulta occupato, e il suo pedale è ricordato solo a treno già oltre il segnale.
        when: route.entered or route.trodden
        requires: route.locked and route.entered and not (route.trodden and way.signal.close)
