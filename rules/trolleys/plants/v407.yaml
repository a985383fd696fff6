format: 1
plants:
  - id: v407
    name: {en: a V407 line, it: una linea V407}
    about:
      en: Stations A and B and the single line between them, worked by SCC. On the diagram Cp is a home's rear C and Tel. the lamp at its telephone; the repeaters and f.s. lamps are on each station's Q.L.
      it: Le stazioni A e B e la linea a semplice binario che le unisce, con SCC. Nello schema Cp è la C posteriore di una protezione e Tel. la lampada del suo telefono; le ripetizioni e le segnalazioni di f.s. sono sul Q.L. di ciascuna stazione.
    sources: trolleys
    cites: [trolleys 2.a, trolleys 2.c]
    readings: trolleys-layouts
    way_out:
      says:
        en: Stop the trolley, release nothing that protects it, and call the DCO.
        it: Fermare il carrello, non liberare nulla che lo protegga e chiamare il DCO.
      cites: trolleys 2.f
      readings: trolleys-way-out
    track:
      - [end A1, track-A1, signal-A1>, throat-A, points-A, <signal-A, line, signal-B>, throat-B, points-B, <signal-B1, track-B1, end B1]
      - [end A2, track-A2, signal-A2>, throat-A, points-A]
      - [points-B, <signal-B2, track-B2, end B2]
    places:
      centre: {en: DCO's centre, it: Posto centrale del DCO}
      ground: {en: On the track, it: Sul binario}
      office-A: {en: Office of station A (U.M.), it: U.M. della stazione A}
      home-A: {en: At the home signal of A, it: Presso la protezione di A}
      office-B: {en: Office of station B (U.M.), it: U.M. della stazione B}
      home-B: {en: At the home signal of B, it: Presso la protezione di B}
    layout:
      - id: line
        type: trolley-track
        name: {en: the line, it: la linea}
        label: L
        place: ground
        cites: [trolleys 2.a, trolleys 2.e]
        wiring: {kind: line}
      - id: throat-A
        type: trolley-track
        name: {en: the throat of A, it: la radice di A}
        label: RA
        place: ground
        cites: trolleys 2.c
        orders: &throat
          enter: {en: Trolley ... onto the throat, it: Carrello ... portare sulla radice}
        wiring: {kind: throat}
      - id: track-A1
        type: trolley-track
        name: {en: track A1, it: il binario A1}
        label: A1
        place: ground
        cites: [trolleys 2.c, trolleys 2.d]
        wiring: {kind: platform, stabling: lock-A1}
      - id: track-A2
        type: trolley-track
        name: {en: track A2, it: il binario A2}
        label: A2
        place: ground
        cites: [trolleys 2.c, trolleys 2.d]
        wiring: {kind: platform, stabling: lock-A2}
      - id: signal-A
        type: signal
        name: {en: the home signal of A, it: la protezione di A}
        label: A
        wiring: {clears: route-line-A1.clear or route-line-A2.clear}
      - id: signal-A1
        type: signal
        name: {en: the starter of track A1, it: la partenza del binario A1}
        label: A1
        wiring: {clears: route-A1-line.clear}
      - id: signal-A2
        type: signal
        name: {en: the starter of track A2, it: la partenza del binario A2}
        label: A2
      - id: points-A
        type: remote-points
        name: {en: the points of A, it: il deviatoio di A}
        label: DA
        wiring: {reversed: route-line-A2.set or entry-A2.commanded or exit-A2.commanded}
      - id: throat-B
        type: trolley-track
        name: {en: the throat of B, it: la radice di B}
        label: RB
        place: ground
        cites: trolleys 2.c
        orders: *throat
        wiring: {kind: throat}
      - id: track-B1
        type: trolley-track
        name: {en: track B1, it: il binario B1}
        label: B1
        place: ground
        cites: [trolleys 2.c, trolleys 2.d]
        wiring: {kind: platform, stabling: lock-B1}
      - id: track-B2
        type: trolley-track
        name: {en: track B2, it: il binario B2}
        label: B2
        place: ground
        cites: [trolleys 2.c, trolleys 2.d]
        wiring: {kind: platform, stabling: lock-B2}
      - id: signal-B
        type: signal
        name: {en: the home signal of B, it: la protezione di B}
        label: B
        wiring: {clears: route-line-B1.clear or route-line-B2.clear}
      - id: signal-B1
        type: signal
        name: {en: the starter of track B1, it: la partenza del binario B1}
        label: B1
        wiring: {clears: route-B1-line.clear}
      - id: signal-B2
        type: signal
        name: {en: the starter of track B2, it: la partenza del binario B2}
        label: B2
      - id: points-B
        type: remote-points
        name: {en: the points of B, it: il deviatoio di B}
        label: DB
        wiring: {reversed: route-line-B2.set or entry-B2.commanded or exit-B2.commanded}
    diagram:
      - {draw: text, at: "7,0.6", label: {en: Throat RA, it: Radice RA}}
      - {draw: text, at: "12,0.6", label: {en: Line L, it: Linea L}}
      - {draw: text, at: "17,0.6", label: {en: Throat RB, it: Radice RB}}
      - {draw: track, at: "9,3 15,3", shows: line.use, piece: line}
      - {draw: text, at: "3,0.6", label: {en: Station A, it: Stazione A}}
      - {draw: track, at: "5,3 9,3", shows: throat-A.use, piece: throat-A}
      - {draw: track, at: "5,6 5.5,6 6.5,4.5", shows: throat-A.use, piece: throat-A}
      - {draw: track, at: "6.5,4.5 7.5,3", shows: throat-A.use, piece: points-A.reverse}
      - {draw: track, at: "6,3 7.5,3", shows: throat-A.use, piece: points-A.normal}
      - {draw: track, at: "0,3 5,3", shows: track-A1.use, piece: track-A1}
      - {draw: signal, at: "4.5,2.3", facing: right, shows: signal-A1.aspect, label: A1}
      - {draw: lamp, at: "2.8,2.3", shows: repeater-A1.light, label: {en: Repeater, it: Ripetizione}}
      - {draw: track, at: "0,6 5,6", shows: track-A2.use, piece: track-A2}
      - {draw: signal, at: "4.5,5.3", facing: right, shows: signal-A2.aspect, label: A2}
      - {draw: lamp, at: "2.8,5.3", shows: repeater-A2.light, label: {en: Repeater, it: Ripetizione}}
      - {draw: signal, at: "9.5,3.7", facing: left, shows: signal-A.aspect, label: A, label_side: below}
      - {draw: lamp, at: "9,5", shows: C-A.rear, label: Cp, label_side: below}
      - {draw: lamp, at: "10.3,5", shows: telephone-lamp-A.light, label: Tel., label_side: below}
      - {draw: lamp, at: "10,2.2", shows: line-lamp-A.light, label: f.s.}
      - {draw: text, at: "21,0.6", label: {en: Station B, it: Stazione B}}
      - {draw: track, at: "19,3 15,3", shows: throat-B.use, piece: throat-B}
      - {draw: track, at: "19,6 18.5,6 17.5,4.5", shows: throat-B.use, piece: throat-B}
      - {draw: track, at: "17.5,4.5 16.5,3", shows: throat-B.use, piece: points-B.reverse}
      - {draw: track, at: "18,3 16.5,3", shows: throat-B.use, piece: points-B.normal}
      - {draw: track, at: "24,3 19,3", shows: track-B1.use, piece: track-B1}
      - {draw: signal, at: "19.5,2.3", facing: left, shows: signal-B1.aspect, label: B1}
      - {draw: lamp, at: "21.2,2.3", shows: repeater-B1.light, label: {en: Repeater, it: Ripetizione}}
      - {draw: track, at: "24,6 19,6", shows: track-B2.use, piece: track-B2}
      - {draw: signal, at: "19.5,5.3", facing: left, shows: signal-B2.aspect, label: B2}
      - {draw: lamp, at: "21.2,5.3", shows: repeater-B2.light, label: {en: Repeater, it: Ripetizione}}
      - {draw: signal, at: "14.5,3.7", facing: right, shows: signal-B.aspect, label: B, label_side: below}
      - {draw: lamp, at: "15,5", shows: C-B.rear, label: Cp, label_side: below}
      - {draw: lamp, at: "13.7,5", shows: telephone-lamp-B.light, label: Tel., label_side: below}
      - {draw: lamp, at: "14,2.2", shows: line-lamp-B.light, label: f.s.}
