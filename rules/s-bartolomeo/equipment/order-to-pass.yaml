format: 1
equipment:
  - id: order-to-pass
    name: {en: Order to pass at danger, it: Ordine di superamento a via impedita}
    about:
      en: Sends one train along a way whose signal cannot be cleared. Wire "given" to the way's "authorised".
      it: Inoltra un treno su un percorso il cui segnale non si apre. Una volta dato, autorizza il treno su quel percorso.
    wiring:
      path: {takes: device, of: track-way}
      route: {takes: device, of: route}
      lever: {takes: device, of: points-lever}
      needed: {takes: condition}
    shorthands:
      alone: >-
        not any(r.called or r.locked for r in installed(route) if r != route)
        and not any(o.given for o in installed(order-to-pass) if o != self)
    state:
      given: {kind: staff}
    controls:
      give:
        by: signaller
        says:
          en: $who orders the train past $path.from at danger, under the general rules (text not held)
          it: $who fa superare al treno $path.from a via impedita, secondo i regolamenti (testo non disponibile)
        when: path.waiting and not given
        then: {given: true}
        order: {en: Order the train past $path.from at danger, it: Ordinare al treno di superare $path.from a via impedita}
        how: {en: "On the D.M.'s authority, under the general rules (text not held).", it: "Su autorizzazione del D.M., secondo i regolamenti (testo non disponibile)."}
    rules:
      - id: one-train
        cites: s-bartolomeo 12.b
        says:
          en: The order to pass $path.from serves one train.
          it: L'ordine di superare $path.from vale per un solo treno.
        on: path.enter
        then: {given: false}
    indications:
      waiting:
        of: path.waiting and not lever.points.track.ground.has_train
        reads:
          true: {en: the train for $route.label has yet to pass its signal, it: il treno per $route.label deve ancora superare il segnale}
          false: {en: no train for $route.label is next to pass, it: nessun treno per $route.label è il prossimo a transitare}
        thing: {en: train for $route.label, it: treno per $route.label}
        states: {true: {en: short of the signal, it: a monte del segnale}, false: {en: not next to pass, it: non è il prossimo}}
      running-up:
        of: path.signal.close
        reads:
          true: {en: a train is running up to $path.from, it: un treno è in corsa verso $path.from}
          false: {en: no train is running up to $path.from, it: nessun treno è in corsa verso $path.from}
        thing: {en: train running up to $path.from, it: treno in corsa verso $path.from}
        states: {true: {en: one, it: uno}, false: {en: none, it: nessuno}}
      cause:
        of: needed
        reads:
          true: {en: the panel shows why $path.from cannot clear, it: il quadro mostra perché $path.from non si apre}
          false: {en: the panel shows nothing against $path.from, it: il quadro non mostra impedimenti per $path.from}
        thing: {en: cause on the panel, it: causa sul quadro}
        states: {true: {en: shown, it: presente}, false: {en: none, it: nessuna}}
      alone:
        of: alone
        reads:
          true: {en: no route but $route.label is set or ordered, it: nessun itinerario oltre a $route.label è comandato o ordinato}
          false: {en: a route other than $route.label is set or ordered, it: un itinerario diverso da $route.label è comandato o ordinato}
        thing: {en: other routes or orders, it: altri itinerari o ordini}
        states: {true: {en: none, it: nessuno}, false: {en: in force, it: in atto}}
    duties:
      - id: last-resort
        cites: s-bartolomeo 12.b
        says:
          en: A train passes $path.from at danger only when the apparatus cannot clear it.
          it: Un treno supera $path.from a via impedita solo se l'apparato non può aprirlo.
        to: {en: send a train past danger only as a last resort, it: inoltrare a via impedita solo come ultima risorsa}
        on: give
        requires:
          - that: needed
            says: {en: a fault keeps the signal at danger, it: un guasto tiene il segnale a via impedita}
          - that: not route.signalled
            says: {en: the signal lever is not reversed, it: la leva dei segnali non è rovescia}
      - id: way-safe
        cites: s-bartolomeo 12.b
        readings: sb-at-danger
        says:
          en: Before the order to pass $path.from, the signaller makes sure of the points, and that no other movement is allowed.
          it: Prima di far superare $path.from, il deviatore accerta il deviatoio e che nessun altro movimento sia ammesso.
        to: {en: make sure of the points before a train passes at danger, it: accertare il deviatoio prima di un superamento a via impedita}
        on: give
        requires:
          - that: lever.found == clear
            says: {en: $lever.points have been found clear, it: $lever.points è stato trovato sgombro}
          - each: p in route.points
            that: p.blades == route.points[p]
            says: {en: $p lie right, it: $p è ben disposto}
          - that: lever.position == neutral
            says: {en: $lever is neutral, it: $lever è in posizione neutra}
          - that: alone
            says: {en: no other route is set or ordered, it: nessun altro itinerario è comandato o ordinato}
