format: 1
plants:
  - id: v401-station
    name: {en: a V401 station, it: una stazione V401}
    about:
      en: A station on a double line worked by SCC, with a straight track, a loop and the line on each side as far as the next station's home, signal 96 or 11. On the diagram C is a front C and Cp a rear one.
      it: Una stazione su linea a doppio binario con SCC, con corretto tracciato, binario deviato e, sui due lati, la linea fino alla protezione della stazione limitrofa, il segnale 96 o 11. Nello schema C è una C anteriore e Cp una posteriore.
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
      platforms: {en: At the starters, it: Presso i segnali di partenza}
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
        cites: [trolleys 1.c, trolleys 1.d, trolleys 1.e]
        wiring: {kind: throat, adjoins: [west-line, track-I, track-II]}
      - id: track-I
        type: trolley-track
        name: {en: track I, it: il binario I}
        label: I
        place: ground
        cites: [trolleys 1.c, trolleys 1.d, trolleys 1.e]
        wiring: {kind: platform, adjoins: [west-throat, east-throat]}
      - id: track-II
        type: trolley-track
        name: {en: track II, it: il binario II}
        label: II
        place: ground
        cites: [trolleys 1.c, trolleys 1.d]
        wiring: {kind: platform, adjoins: [west-throat, east-throat], straight: false}
      - id: east-throat
        type: trolley-track
        name: {en: the east throat, it: la radice est}
        label: RE
        place: ground
        cites: [trolleys 1.c, trolleys 1.d, trolleys 1.e]
        wiring: {kind: throat, adjoins: [track-I, track-II, east-line]}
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
        cites: trolleys 1.a
      - id: signal-01
        type: signal
        name: {en: signal 01, it: il segnale 01}
        label: 01
        cites: trolleys 1.a
        wiring: {clears: route-01-I.clear or route-01-II.clear}
      - id: signal-1W
        type: signal
        name: {en: signal 1W, it: il segnale 1W}
        label: 1W
        cites: trolleys 1.a
        wiring: {clears: route-I-west.clear}
      - id: signal-2W
        type: signal
        name: {en: signal 2W, it: il segnale 2W}
        label: 2W
        cites: trolleys 1.a
      - id: signal-1E
        type: signal
        name: {en: signal 1E, it: il segnale 1E}
        label: 1E
        cites: trolleys 1.a
        wiring: {clears: route-I-east.clear}
      - id: signal-2E
        type: signal
        name: {en: signal 2E, it: il segnale 2E}
        label: 2E
        cites: trolleys 1.a
      - id: signal-06
        type: signal
        name: {en: signal 06, it: il segnale 06}
        label: 06
        cites: trolleys 1.a
      - id: signal-11
        type: signal
        name: {en: signal 11, it: il segnale 11}
        label: 11
        cites: trolleys 1.a
    diagram:
      - {draw: text, at: "2.5,-0.4", label: {en: West line LW, it: Linea ovest LW}}
      - {draw: text, at: "7,-0.4", label: {en: West throat RW, it: Radice ovest RW}}
      - {draw: text, at: "17,-0.4", label: {en: East throat RE, it: Radice est RE}}
      - {draw: text, at: "21.5,-0.4", label: {en: East line LE, it: Linea est LE}}
      - {draw: track, at: "0,3 5,3", shows: west-line.use}
      - {draw: track, at: "5,3 9,3", shows: west-throat.use}
      - {draw: track, at: "6,3 8,7 9,7", shows: west-throat.use}
      - {draw: track, at: "9,3 15,3", shows: track-I.use}
      - {draw: track, at: "9,7 15,7", shows: track-II.use}
      - {draw: track, at: "15,3 19,3", shows: east-throat.use}
      - {draw: track, at: "15,7 16,7 18,3", shows: east-throat.use}
      - {draw: track, at: "19,3 24,3", shows: east-line.use}
      - {draw: text, at: "12,2.6", label: I}
      - {draw: text, at: "12,6.6", label: II}
      - {draw: signal, at: "1,3.7", facing: left, shows: signal-96.aspect, label: 96, label_side: below}
      - {draw: lamp, at: "1.5,4.9", shows: C-96.front, label: C, label_side: below}
      - {draw: lamp, at: "0.5,4.9", shows: C-96.rear, label: Cp, label_side: below}
      - {draw: signal, at: "4.5,2.3", facing: right, shows: signal-01.aspect, label: 01}
      - {draw: lamp, at: "4,1.1", shows: C-01.front, label: C}
      - {draw: lamp, at: "5,1.1", shows: C-01.rear, label: Cp}
      - {draw: signal, at: "9.5,3.7", facing: left, shows: signal-1W.aspect, label: 1W, label_side: below}
      - {draw: lamp, at: "10,4.9", shows: C-1W.front, label: C, label_side: below}
      - {draw: signal, at: "9.5,7.7", facing: left, shows: signal-2W.aspect, label: 2W, label_side: below}
      - {draw: lamp, at: "10,8.9", shows: C-2W.front, label: C, label_side: below}
      - {draw: signal, at: "14.5,2.3", facing: right, shows: signal-1E.aspect, label: 1E}
      - {draw: lamp, at: "14,1.1", shows: C-1E.front, label: C}
      - {draw: signal, at: "14.5,6.3", facing: right, shows: signal-2E.aspect, label: 2E}
      - {draw: lamp, at: "14,5.1", shows: C-2E.front, label: C}
      - {draw: signal, at: "19.5,3.7", facing: left, shows: signal-06.aspect, label: 06, label_side: below}
      - {draw: lamp, at: "20,4.9", shows: C-06.front, label: C, label_side: below}
      - {draw: lamp, at: "19,4.9", shows: C-06.rear, label: Cp, label_side: below}
      - {draw: signal, at: "23,2.3", facing: right, shows: signal-11.aspect, label: 11}
      - {draw: lamp, at: "22.5,1.1", shows: C-11.front, label: C}
      - {draw: lamp, at: "23.5,1.1", shows: C-11.rear, label: Cp}
