format: 1
plants:
  - id: s-bartolomeo
    name: Bivio S. Bartolomeo
    about:
      en: >-
        A junction on the line from La Spezia Migliarina to the port station, La Spezia Marittima, where a military
        siding joins. Its box has an A.C.E.L.I. with one set of points, one track circuit and four routes, each
        subject to Marittima's consent. The layout and the table are reconstructions.
      it: >-
        Un bivio sulla linea da La Spezia Migliarina alla stazione portuale di La Spezia Marittima, dove si innesta un
        raccordo militare. La cabina ha un A.C.E.L.I. con un deviatoio, un c.d.b. e quattro itinerari, tutti soggetti
        al consenso di Marittima. Piazzale e tabella sono ricostruzioni.
    sources: [s-bartolomeo, circular-19-1989]
    readings: [sb-editions, sb-layout, sb-track, sb-table, sb-signal-letters, sb-line-working]
    # An order can send a train onto moving points with every seal whole, so this is left to the ground's hazard.
    without: D1.still-under-a-train
    editions:
      - id: typed
        name: {en: as first typed, it: nella stesura dattiloscritta}
      - id: 1980
        name: {en: as equipped in 1980, it: come attrezzato nel 1980}
        since: 1980-04-19
        changes:
          en: The box loses its own barriers, and gains the keeper's consent at km 1+470, the Messina II siding and a recorder.
          it: La cabina perde le proprie barriere e acquista il consenso del P.G. al km 1+470, il raccordo Messina II e un registratore.
      - id: 1989
        name: {en: as equipped in 1989, it: come attrezzato nel 1989}
        since: 1989-06-29
        changes:
          en: Signal D replaces Marittima's bracket signal. G and H become its distants, and with I lose their green.
          it: Il segnale D sostituisce il candeliere di Marittima. G e H ne diventano gli avvisi e, con I, perdono il verde.
    way_out:
      says:
        en: "Signal lever normal, and let no train move. Tell the D.M. at Marittima, and call maintenance."
        it: "Leva dei segnali normale, e nessun treno si muova. Avvisare il D.M. di Marittima e chiamare la manutenzione."
      readings: sb-way-out
    places:
      box: {en: Signal box, it: Cabina}
      alarms: {en: Alarms in the box, it: Allarmi in cabina}
      ground: {en: At the points, it: Al deviatoio}
      marittima: La Spezia Marittima
    layout:
      - id: circuit-2
        type: track-circuit
        name: {en: track circuit 2, it: il c.d.b. 2}
        label: 2
      - id: D1
        type: points
        name: {en: the points, it: il deviatoio}
        place: box
        readings: sb-times
        wiring:
          track: circuit-2
          lever_normal: points-lever.position in [normal, past-normal]
          lever_reverse: points-lever.position in [reverse, past-reverse]
          Tb: points-lever.position in [past-normal, past-reverse]
          Tc: points-lever.handle
          fed: hand-working.driven
      - {id: E, type: signal, name: {en: signal E, it: il segnale E}, readings: sb-signal-letters}
      - {id: F, type: signal, name: {en: signal F, it: il segnale F}, readings: sb-signal-letters}
      - id: G
        type: signal
        name: {en: signal G, it: il segnale G}
        readings: sb-signal-letters
        amendments: &no-green
          - {editions: 1989, cites: circular-19-1989 1.b, wiring: {cleared: yellow}}
      - id: H
        type: signal
        name: {en: signal H, it: il segnale H}
        readings: sb-signal-letters
        amendments: *no-green
      - id: I
        type: signal
        name: {en: distant signal I, it: il segnale di avviso I}
        readings: sb-signal-letters
        wiring: {repeats: H, at_rest: yellow}
        amendments: *no-green
    table:
      - id: route-1-2
        type: route
        name: {en: route 1-2, it: l'itinerario 1-2}
        label: 1-2
        readings: sb-table
        wiring:
          signal: E
          sections: circuit-2
          points: {D1: normal}
          conflicts: [route-2-1, route-1-3, route-3-1]
          called: lever-1.position == left
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: treadle-worked
      - id: route-2-1
        type: route
        name: {en: route 2-1, it: l'itinerario 2-1}
        label: 2-1
        readings: sb-table
        wiring:
          signal: H
          sections: circuit-2
          points: {D1: normal}
          conflicts: [route-1-2, route-1-3, route-3-1]
          called: lever-1.position == right
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: treadle-worked
      - id: route-1-3
        type: route
        name: {en: route 1-3, it: l'itinerario 1-3}
        label: 1-3
        readings: sb-table
        wiring:
          signal: F
          sections: circuit-2
          points: {D1: reverse}
          conflicts: [route-1-2, route-2-1, route-3-1]
          called: lever-2.position == left
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: treadle-worked
      - id: route-3-1
        type: route
        name: {en: route 3-1, it: l'itinerario 3-1}
        label: 3-1
        readings: sb-table
        wiring:
          signal: G
          sections: circuit-2
          points: {D1: reverse}
          conflicts: [route-1-2, route-2-1, route-1-3]
          called: lever-2.position == right
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: treadle-worked
    faults:
      treadle_failed:
        fails: {en: the treadle has failed, it: il pedale è guasto}
        mended: {en: the treadle is repaired, it: il pedale viene riparato}
    rules:
      - id: treadle
        cites: s-bartolomeo 10.e
        readings: sb-table
        says:
          en: A train running through the junction works the treadle.
          it: Un treno che percorre il bivio aziona il pedale.
        derives: treadle-worked
        requires:
          - that: any(way.train == crossing for way in [path-1-2, path-2-1, path-1-3, path-3-1])
            says: {en: a train is on the treadle, it: un treno è sul pedale}
          - that: not treadle_failed
            says: {en: the treadle is sound, it: il pedale è efficiente}
    indications:
      treadle-worked:
        reads:
          true: {en: the panel shows the treadle worked, it: il quadro mostra il pedale azionato}
          false: {en: the panel shows the treadle at rest, it: il quadro mostra il pedale a riposo}
        looks: {true: white, false: dark}
