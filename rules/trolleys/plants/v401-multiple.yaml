format: 1
plants:
  - id: v401-multiple
    name: {en: a V401 station with multiple signals, it: una stazione V401 con segnalamento plurimo}
    about:
      en: Each end has an outer home (01, 06), an inner home (03, 04), an inner starter (1W, 1E) and an outer starter (3W, 3E). On the diagram C is a front C and Cp a rear one.
      it: Ogni lato ha una protezione esterna (01, 06), una interna (03, 04), una partenza interna (1W, 1E) e una esterna (3W, 3E). Nello schema C è una C anteriore e Cp una posteriore.
    sources: trolleys
    cites: trolleys 1.i
    readings: trolleys-layouts
    way_out:
      says:
        en: Stop the trolley, release nothing that protects it, and call the DCO.
        it: Fermare il carrello, non liberare nulla che lo protegga e chiamare il DCO.
      cites: trolleys 1.i
      readings: trolleys-way-out
    places:
      centre: {en: DCO's centre, it: Posto centrale del DCO}
      ground: {en: On the track, it: Sul binario}
      post-01: {en: At signal 01, it: Presso il segnale 01}
      office: {en: Station office (U.M.), it: Ufficio movimento (U.M.)}
      inner: {en: At the inner signals, it: Presso i segnali intermedi e di partenza}
      post-06: {en: At signal 06, it: Presso il segnale 06}
      post-11: {en: At signal 11, it: Presso il segnale 11}
      post-96: {en: At signal 96, it: Presso il segnale 96}
    layout:
      - id: west-line
        type: trolley-track
        name: {en: the west line, it: la linea ovest}
        label: LW
        place: ground
        cites: [trolleys 1.g, trolleys 1.i]
        wiring: {kind: line, adjoins: [west-throat]}
      - id: west-throat
        type: trolley-track
        name: {en: the west throat, it: la radice ovest}
        label: RW
        place: ground
        cites: trolleys 1.h
        wiring: {kind: throat, adjoins: [west-line, track-I]}
      - id: track-I
        type: trolley-track
        name: {en: track I, it: il binario I}
        label: I
        place: ground
        cites: trolleys 1.h
        wiring: {kind: platform, adjoins: [west-throat, east-throat]}
      - id: east-throat
        type: trolley-track
        name: {en: the east throat, it: la radice est}
        label: RE
        place: ground
        cites: trolleys 1.h
        wiring: {kind: throat, adjoins: [track-I, east-line]}
      - id: east-line
        type: trolley-track
        name: {en: the east line, it: la linea est}
        label: LE
        place: ground
        cites: [trolleys 1.g, trolleys 1.i]
        wiring: {kind: line, adjoins: [east-throat]}
      - id: signal-96
        type: signal
        name: {en: signal 96, it: il segnale 96}
        label: 96
        cites: trolleys 1.b
      - id: signal-01
        type: signal
        name: {en: signal 01, it: il segnale 01}
        label: 01
        cites: trolleys 1.b
        wiring: {clears: route-01-I.clear}
      - id: signal-3W
        type: signal
        name: {en: signal 3W, it: il segnale 3W}
        label: 3W
        cites: trolleys 1.b
        wiring: {clears: route-I-west.clear}
      - id: signal-03
        type: signal
        name: {en: signal 03, it: il segnale 03}
        label: 03
        cites: trolleys 1.b
        wiring: {clears: route-01-I.clear}
      - id: signal-1W
        type: signal
        name: {en: signal 1W, it: il segnale 1W}
        label: 1W
        cites: trolleys 1.b
        wiring: {clears: route-I-west.clear}
      - id: signal-1E
        type: signal
        name: {en: signal 1E, it: il segnale 1E}
        label: 1E
        cites: trolleys 1.b
        wiring: {clears: route-I-east.clear}
      - id: signal-04
        type: signal
        name: {en: signal 04, it: il segnale 04}
        label: 04
        cites: trolleys 1.b
      - id: signal-3E
        type: signal
        name: {en: signal 3E, it: il segnale 3E}
        label: 3E
        cites: trolleys 1.b
        wiring: {clears: route-I-east.clear}
      - id: signal-06
        type: signal
        name: {en: signal 06, it: il segnale 06}
        label: 06
        cites: trolleys 1.b
      - id: signal-11
        type: signal
        name: {en: signal 11, it: il segnale 11}
        label: 11
        cites: trolleys 1.b
    diagram:
      - {draw: text, at: "2,-0.4", label: {en: West line LW, it: Linea ovest LW}}
      - {draw: text, at: "7,-0.4", label: {en: West throat RW, it: Radice ovest RW}}
      - {draw: text, at: "17,-0.4", label: {en: East throat RE, it: Radice est RE}}
      - {draw: text, at: "22,-0.4", label: {en: East line LE, it: Linea est LE}}
      - {draw: track, at: "0,3 4,3", shows: west-line.use}
      - {draw: track, at: "4,3 10,3", shows: west-throat.use}
      - {draw: track, at: "10,3 14,3", shows: track-I.use}
      - {draw: track, at: "14,3 20,3", shows: east-throat.use}
      - {draw: track, at: "20,3 24,3", shows: east-line.use}
      - {draw: text, at: "12,2.6", label: I}
      - {draw: signal, at: "1,3.7", facing: left, shows: signal-96.aspect, label: 96, label_side: below}
      - {draw: lamp, at: "1.5,4.9", shows: C-96.front, label: C, label_side: below}
      - {draw: lamp, at: "0.5,4.9", shows: C-96.rear, label: Cp, label_side: below}
      - {draw: signal, at: "3.5,2.3", facing: right, shows: signal-01.aspect, label: 01}
      - {draw: lamp, at: "3,1.1", shows: C-01.front, label: C}
      - {draw: lamp, at: "4,1.1", shows: C-01.rear, label: Cp}
      - {draw: signal, at: "6,3.7", facing: left, shows: signal-3W.aspect, label: 3W, label_side: below}
      - {draw: lamp, at: "6.5,4.9", shows: C-3W.front, label: C, label_side: below}
      - {draw: signal, at: "8,2.3", facing: right, shows: signal-03.aspect, label: 03}
      - {draw: lamp, at: "7.5,1.1", shows: C-03.front, label: C}
      - {draw: signal, at: "10.5,3.7", facing: left, shows: signal-1W.aspect, label: 1W, label_side: below}
      - {draw: lamp, at: "11,4.9", shows: C-1W.front, label: C, label_side: below}
      - {draw: signal, at: "13.5,2.3", facing: right, shows: signal-1E.aspect, label: 1E}
      - {draw: lamp, at: "13,1.1", shows: C-1E.front, label: C}
      - {draw: signal, at: "16,3.7", facing: left, shows: signal-04.aspect, label: 04, label_side: below}
      - {draw: lamp, at: "16.5,4.9", shows: C-04.front, label: C, label_side: below}
      - {draw: signal, at: "18,2.3", facing: right, shows: signal-3E.aspect, label: 3E}
      - {draw: lamp, at: "17.5,1.1", shows: C-3E.front, label: C}
      - {draw: signal, at: "20.5,3.7", facing: left, shows: signal-06.aspect, label: 06, label_side: below}
      - {draw: lamp, at: "21,4.9", shows: C-06.front, label: C, label_side: below}
      - {draw: lamp, at: "20,4.9", shows: C-06.rear, label: Cp, label_side: below}
      - {draw: signal, at: "23,2.3", facing: right, shows: signal-11.aspect, label: 11}
      - {draw: lamp, at: "22.5,1.1", shows: C-11.front, label: C}
      - {draw: lamp, at: "23.5,1.1", shows: C-11.rear, label: Cp}
