format: 1
parts:
  - of: s-bartolomeo
    track:
      - [end Marittima, E> to Migliarina, F> to Militare, circuit-2, D1, road, <H,
         line, decomar-points, points-104, keeper-road, <starter, end Migliarina]
      - [D1, <G, end Militare]
      - [decomar-points, buffer DE.CO.MAR.]
      - [points-104, parallel-points]
      - [buffer, messina-track, parallel-points, other-track-points, derailer, buffer Messina II]
      - [other-track-points, buffer]
    off_track: [I, home, A]
    layout:
      - {id: line, type: plain-track, name: {en: the line to Migliarina, it: la linea per Migliarina}}
      - id: path-1-2
        type: track-way
        name: {en: route 1-2, it: l'itinerario 1-2}
        wiring: {from: E, to: Migliarina, until: circuit-2, waiting: from-marittima.coming, authorised: order-1-2.given}
      - id: path-2-1
        type: track-way
        name: {en: route 2-1, it: l'itinerario 2-1}
        wiring: {from: H, to: Marittima, waiting: from-migliarina.coming, authorised: order-2-1.given}
      - id: path-1-3
        type: track-way
        name: {en: route 1-3, it: l'itinerario 1-3}
        wiring: {from: F, to: Militare, waiting: from-marittima.coming, authorised: order-1-3.given}
      - id: path-3-1
        type: track-way
        name: {en: route 3-1, it: l'itinerario 3-1}
        wiring: {from: G, to: Marittima, authorised: order-3-1.given}
    indications:
      junction-in-use:
        of: circuit-2.ground.has_train
        reads:
          false: {en: no train is passing the junction, it: nessun treno è in transito sul bivio}
          true: {en: a train is passing the junction, it: un treno è in transito sul bivio}
        thing: {en: trains passing the junction, it: treni in transito sul bivio}
        states: {false: {en: none, it: nessuno}, true: {en: one, it: uno}}
      line-in-use:
        of: line.ground.claimed
        reads:
          false: {en: no train is on its way along the line, it: nessun treno è in arrivo sulla linea}
          true: {en: a train is on its way along the line, it: un treno è in arrivo sulla linea}
        thing: {en: trains on the line or bound for it, it: treni in linea o diretti in linea}
        states: {false: {en: none, it: nessuno}, true: {en: one, it: uno}}
    assumptions:
      - id: line-free-for-E
        readings: sb-line-working
        says:
          en: Line working, which is not held, lets E be worked only once the last train is off the line to Migliarina.
          it: Il regime di circolazione, non disponibile, fa manovrare E solo quando l'ultimo treno ha lasciato la linea per Migliarina.
        on: [lever-1.turn, signal-lever.turn]
        when: to == left and (lever-1.position == left or signal-lever.position == left)
        requires: not line.ground.has_train and not path-1-2.in_use
      - id: line-free-for-an-order
        readings: sb-line-working
        says:
          en: Nor does it let a train be ordered past E with another on the line.
          it: Né fa superare E a via impedita con un altro treno in linea.
        on: order-1-2.give
        requires: not line.ground.has_train
