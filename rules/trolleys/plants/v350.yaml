format: 1
plants:
  - id: v350
    name: {en: a V350 station, it: una stazione V350}
    about:
      en: A station on a double line without SCC, where a branch with no closure devices joins at signal 08. Trolleys go from one main signal to the next. On the diagram C is a front C and Cp a rear one.
      it: Una stazione su linea a doppio binario senza SCC, dove al segnale 08 confluisce una diramata priva di dispositivi di f.s. I carrelli procedono da un segnale al successivo. Nello schema C è una C anteriore e Cp una posteriore.
    sources: trolleys
    cites: trolleys 3.b
    readings: [trolleys-layouts, trolleys-v350]
    way_out:
      says:
        en: Stop the trolley, release nothing that protects it, and call the DCO.
        it: Fermare il carrello, non liberare nulla che lo protegga e chiamare il DCO.
      cites: trolleys 3.b
      readings: trolleys-way-out
    places:
      centre: {en: DCO's centre, it: Posto centrale del DCO}
      ground: {en: On the track, it: Sul binario}
      post-01: {en: At signal 01, it: Presso il segnale 01}
      post-1W: {en: At signal 1W, it: Presso il segnale 1W}
      office: {en: Station office (U.M.), it: Ufficio movimento (U.M.)}
      post-1E: {en: At signal 1E, it: Presso il segnale 1E}
      post-06: {en: At signal 06, it: Presso il segnale 06}
      post-08: {en: At signal 08, it: Presso il segnale 08}
      post-11: {en: At signal 11, it: Presso il segnale 11}
      post-96: {en: At signal 96, it: Presso il segnale 96}
    layout:
      - id: west-line
        type: trolley-track
        name: {en: the west line, it: la linea ovest}
        label: LW
        place: ground
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {kind: line, adjoins: [west-throat]}
      - id: west-throat
        type: trolley-track
        name: {en: the west throat, it: la radice ovest}
        label: RW
        place: ground
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {kind: throat, adjoins: [west-line, track-I]}
      - id: track-I
        type: trolley-track
        name: {en: track I, it: il binario I}
        label: I
        place: ground
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {kind: platform, adjoins: [west-throat, east-throat]}
      - id: east-throat
        type: trolley-track
        name: {en: the east throat, it: la radice est}
        label: RE
        place: ground
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {kind: throat, adjoins: [track-I, east-line, branch]}
      - id: east-line
        type: trolley-track
        name: {en: the east line, it: la linea est}
        label: LE
        place: ground
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {kind: line, adjoins: [east-throat]}
      - id: branch
        type: trolley-track
        name: {en: the branch, it: la linea diramata}
        label: D
        place: ground
        cites: trolleys 3.c
        wiring: {kind: branch, adjoins: [east-throat], handle: branch-handle}
      - id: signal-96
        type: signal
        name: {en: signal 96, it: il segnale 96}
        label: 96
        cites: trolleys 3.b
      - id: signal-01
        type: signal
        name: {en: signal 01, it: il segnale 01}
        label: 01
        cites: trolleys 3.b
        wiring: {clears: route-01-I.clear}
      - id: signal-1W
        type: signal
        name: {en: signal 1W, it: il segnale 1W}
        label: 1W
        cites: trolleys 3.b
        wiring: {clears: route-I-west.clear}
      - id: signal-1E
        type: signal
        name: {en: signal 1E, it: il segnale 1E}
        label: 1E
        cites: trolleys 3.b
        wiring: {clears: route-I-east.clear or route-I-branch.clear}
      - id: signal-06
        type: signal
        name: {en: signal 06, it: il segnale 06}
        label: 06
        cites: trolleys 3.b
      - id: signal-08
        type: signal
        name: {en: signal 08, it: il segnale 08}
        label: 08
        cites: trolleys 3.b
        wiring: {clears: route-08-I.clear}
      - id: signal-11
        type: signal
        name: {en: signal 11, it: il segnale 11}
        label: 11
        cites: trolleys 3.b
    diagram:
      - {draw: text, at: "2.5,-0.4", label: {en: West line LW, it: Linea ovest LW}}
      - {draw: text, at: "7,-0.4", label: {en: West throat RW, it: Radice ovest RW}}
      - {draw: text, at: "16.7,-0.4", label: {en: East throat RE, it: Radice est RE}}
      - {draw: text, at: "21.5,-0.4", label: {en: East line LE, it: Linea est LE}}
      - {draw: track, at: "0,3 5,3", shows: west-line.use}
      - {draw: track, at: "5,3 9,3", shows: west-throat.use}
      - {draw: track, at: "9,3 14,3", shows: track-I.use}
      - {draw: track, at: "14,3 19,3", shows: east-throat.use}
      - {draw: track, at: "15,3 17.5,7 19,7", shows: east-throat.use}
      - {draw: track, at: "19,3 24,3", shows: east-line.use}
      - {draw: track, at: "19,7 24,7", shows: branch.use}
      - {draw: text, at: "11.5,2.6", label: I}
      - {draw: text, at: "22.5,6.6", label: {en: Branch D, it: Diramata D}}
      - {draw: signal, at: "1,3.7", facing: left, shows: signal-96.aspect, label: 96, label_side: below}
      - {draw: lamp, at: "1.5,4.9", shows: C-96.front, label: C, label_side: below}
      - {draw: lamp, at: "0.5,4.9", shows: C-96.rear, label: Cp, label_side: below}
      - {draw: signal, at: "4.5,2.3", facing: right, shows: signal-01.aspect, label: 01}
      - {draw: lamp, at: "4,1.1", shows: C-01.front, label: C}
      - {draw: lamp, at: "5,1.1", shows: C-01.rear, label: Cp}
      - {draw: signal, at: "9.5,3.7", facing: left, shows: signal-1W.aspect, label: 1W, label_side: below}
      - {draw: lamp, at: "10,4.9", shows: C-1W.front, label: C, label_side: below}
      - {draw: lamp, at: "9,4.9", shows: C-1W.rear, label: Cp, label_side: below}
      - {draw: signal, at: "13.5,2.3", facing: right, shows: signal-1E.aspect, label: 1E}
      - {draw: lamp, at: "13,1.1", shows: C-1E.front, label: C}
      - {draw: lamp, at: "14,1.1", shows: C-1E.rear, label: Cp}
      - {draw: signal, at: "19.5,3.7", facing: left, shows: signal-06.aspect, label: 06, label_side: below}
      - {draw: lamp, at: "20,4.9", shows: C-06.front, label: C, label_side: below}
      - {draw: lamp, at: "19,4.9", shows: C-06.rear, label: Cp, label_side: below}
      - {draw: signal, at: "19.5,7.7", facing: left, shows: signal-08.aspect, label: 08, label_side: below}
      - {draw: lamp, at: "20,8.9", shows: C-08.front, label: C, label_side: below}
      - {draw: signal, at: "23,2.3", facing: right, shows: signal-11.aspect, label: 11}
      - {draw: lamp, at: "22.5,1.1", shows: C-11.front, label: C}
      - {draw: lamp, at: "23.5,1.1", shows: C-11.rear, label: Cp}
