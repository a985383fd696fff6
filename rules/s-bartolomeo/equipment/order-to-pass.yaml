format: 1
equipment:
  - id: order-to-pass
    name: {en: Order to pass at danger, it: Ordine di superamento a via impedita}
    about:
      en: Sends one train along a path whose signal cannot be cleared. Wire "given" to the path's "authorised".
      it: Inoltra un treno su un percorso il cui segnale non si apre. Si collega "given" ad "authorised" del percorso.
    wiring:
      path: {takes: device, of: path}
      needed: {takes: condition}
      overridden: {takes: condition, default: false}
    state:
      given: {kind: staff}
    controls:
      give:
        by: signaller
        says:
          en: $who orders the train past $path.route.signal at danger, under the general rules (text not held)
          it: $who fa superare al treno $path.route.signal a via impedita, secondo i regolamenti (testo non disponibile)
        when: path.waiting and not given
        then: {given: true}
        order: {en: Order the train past $path.route.signal at danger, it: Ordinare al treno di superare $path.route.signal a via impedita}
        how: {en: "On the D.M.'s authority, under the general rules (text not held).", it: "Su autorizzazione del D.M., secondo i regolamenti (testo non disponibile)."}
    rules:
      - id: one-train
        cites: s-bartolomeo 12.b
        says:
          en: The order to pass $path.route.signal serves one train.
          it: L'ordine di superare $path.route.signal vale per un solo treno.
        on: path.enter
        then: {given: false}
    duties:
      - id: last-resort
        cites: s-bartolomeo 12.b
        says:
          en: A train passes $path.route.signal at danger only when the apparatus cannot clear it.
          it: Un treno supera $path.route.signal a via impedita solo se l'apparato non può aprirlo.
        to: {en: send a train past danger only as a last resort, it: inoltrare a via impedita solo come ultima risorsa}
        on: give
        requires:
          - that: needed
            says: {en: a fault keeps the signal at danger, it: un guasto tiene il segnale a via impedita}
          - that: not path.route.signalled
            says: {en: the signal lever is not reversed, it: la leva dei segnali non è rovescia}
    assumptions:
      - id: general-rules
        says:
          en: The general rules, which are not held, make the way safe for a train that passes $path.route.signal at danger.
          it: I regolamenti, non disponibili, rendono sicuro il percorso del treno che supera $path.route.signal a via impedita.
        on: path.enter
        when: not path.route.clear
        requires:
          - each: section in path.sections
            that: not section.occupied
            says: {en: nothing stands on $section, it: nulla impegna $section}
          - each: p in path.points
            that: p.blades == path.points[p]
            says: {en: $p lie right, it: $p è ben disposto}
          - that: not path.route.signalled and not overridden
            says: {en: no lever is set to clear a signal or to force the points, it: nessuna leva comanda un segnale o forza il deviatoio}
