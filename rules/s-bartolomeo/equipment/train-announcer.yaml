format: 1
equipment:
  - id: train-announcer
    name: {en: Train announcement, it: Annuncio treni}
    about:
      en: Tells the box that a train is near. Where a movement can stop short, a button cancels it.
      it: Avverte la cabina che un treno è vicino. Dove un movimento può fermarsi prima, un pulsante lo annulla.
    wiring:
      origin: {takes: text}
      paths: {takes: devices, of: track-way}
      button: {takes: text, default: none}
    state:
      coming: {kind: world}
      announced: {kind: apparatus}
    events:
      approach:
        says: {en: a train approaches from $origin, it: un treno si avvicina da $origin}
        when: not coming
        then: {coming: true, announced: true}
      stop-short:
        only_if: button != none
        says:
          en: a works train or shunt from $origin stops short of the junction
          it: un treno materiali o una manovra da $origin si ferma prima del bivio
        when: not coming
        then: {announced: true}
    controls:
      cancel:
        only_if: button != none
        by: signaller
        says: {en: $who presses $button, it: $who preme $button}
        order: {en: $button ... press, it: $button ... premere}
    rules:
      - id: cancelled-by-route
        cites: s-bartolomeo 8.a
        says:
          en: Forming a route for the train from $origin ends its announcement.
          it: Formare l'itinerario per il treno da $origin ne spegne l'annuncio.
        when: announced
        requires:
          - that: any(r.locked and not r.entered for p in paths for r in installed(route) if r.signal == p.from)
            says: {en: a route is formed for the train, it: è formato un itinerario per il treno}
        then: {announced: false}
        redundant:
          when:
            en: Ending an announcement that is not there changes nothing.
            it: Spegnere un annuncio che non c'è non cambia nulla.
      - id: arrival
        cites: s-bartolomeo 8.a
        each: p in paths
        says:
          en: A train that reaches the junction is no longer announced.
          it: Un treno giunto al bivio non è più annunciato.
        on: p.enter
        then: {coming: false, announced: false}
      - id: cancelled-by-button
        only_if: button != none
        cites: s-bartolomeo 8.c
        says:
          en: Pressing $button ends the announcement from $origin.
          it: Premere $button spegne l'annuncio da $origin.
        on: cancel
        then: {announced: false}
    indications:
      announced:
        name: {en: train from $origin, it: treno da $origin}
        reads:
          true: {en: the arrow from $origin is lit, it: la freccia da $origin è accesa}
          false: {en: the arrow from $origin is dark, it: la freccia da $origin è spenta}
        looks: {true: white, false: dark}
        thing: {en: arrow from $origin, it: freccia da $origin}
        states:
          true: {en: lit, it: accesa}
          false: {en: dark, it: spenta}
      coming:
        reads:
          true: {en: a train from $origin is bound for the junction, it: un treno da $origin è diretto al bivio}
          false: {en: no train from $origin is bound for the junction, it: nessun treno da $origin è diretto al bivio}
        thing: {en: movement from $origin, it: movimento da $origin}
        states:
          true: {en: bound for the junction, it: diretto al bivio}
          false: {en: not bound for the junction, it: non diretto al bivio}
    duties:
      - id: cancel-idle-announcement
        only_if: button != none
        cites: s-bartolomeo 8.c
        says:
          en: An announcement made by a movement that stops short is cancelled with $button.
          it: L'annuncio dato da un movimento che si ferma prima si annulla con $button.
        to: {en: cancel the announcement with $button, it: annullare l'annuncio con $button}
        due: by-the-end
        when: not coming
        requires:
          - that: not announced
            says: {en: the announcement has been cancelled, it: l'annuncio è stato annullato}
      - id: keep-true-announcement
        only_if: button != none
        cites: s-bartolomeo 8.c
        says:
          en: Only a movement that will not reach the junction is cancelled with $button.
          it: Con $button si annulla solo un movimento che non raggiungerà il bivio.
        to: {en: keep $button for movements that stop short, it: riservare $button ai movimenti che si fermano prima}
        on: cancel
        requires:
          - that: not coming
            says: {en: no train is bound for the junction, it: nessun treno è diretto al bivio}
