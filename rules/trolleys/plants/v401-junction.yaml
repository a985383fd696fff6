format: 1
plants:
  - id: v401-junction
    name: {en: a V401 junction, it: un bivio V401}
    about:
      en: A post with no starters, where a branch that the SCC does not work joins at signal 08. On the diagram C is a front C and Cp a rear one.
      it: Un posto senza segnali di partenza, dove al segnale 08 confluisce una diramata non gestita dall'SCC. Nello schema C è una C anteriore e Cp una posteriore.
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
        cites: [trolleys 1.g, trolleys 1.i]
        wiring: {kind: line, adjoins: [junction]}
      - id: junction
        type: trolley-track
        name: {en: the junction, it: il bivio}
        label: B
        place: ground
        cites: trolleys 1.f
        wiring: {kind: throat, adjoins: [west-line, east-line, branch]}
      - id: east-line
        type: trolley-track
        name: {en: the east line, it: la linea est}
        label: LE
        place: ground
        cites: [trolleys 1.g, trolleys 1.i]
        wiring: {kind: line, adjoins: [junction]}
      - id: branch
        type: trolley-track
        name: {en: the branch, it: la linea diramata}
        label: D
        place: ground
        cites: trolleys 1.j
        wiring: {kind: branch, adjoins: [junction]}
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
        wiring: {clears: route-01-east.clear}
      - id: signal-06
        type: signal
        name: {en: signal 06, it: il segnale 06}
        label: 06
        cites: trolleys 1.a
      - id: signal-08
        type: signal
        name: {en: signal 08, it: il segnale 08}
        label: 08
        cites: trolleys 1.a
        wiring: {clears: route-08-west.clear}
      - id: signal-11
        type: signal
        name: {en: signal 11, it: il segnale 11}
        label: 11
        cites: trolleys 1.a
    diagram:
      - {draw: text, at: "4,-0.4", label: {en: West line LW, it: Linea ovest LW}}
      - {draw: text, at: "12,-0.4", label: {en: Junction B, it: Bivio B}}
      - {draw: text, at: "20,-0.4", label: {en: East line LE, it: Linea est LE}}
      - {draw: track, at: "0,3 8,3", shows: west-line.use}
      - {draw: track, at: "8,3 16,3", shows: junction.use}
      - {draw: track, at: "10,3 14,7 16,7", shows: junction.use}
      - {draw: track, at: "16,3 24,3", shows: east-line.use}
      - {draw: track, at: "16,7 24,7", shows: branch.use}
      - {draw: text, at: "21,6.6", label: {en: Branch D, it: Diramata D}}
      - {draw: signal, at: "1,3.7", facing: left, shows: signal-96.aspect, label: 96, label_side: below}
      - {draw: lamp, at: "1.5,4.9", shows: C-96.front, label: C, label_side: below}
      - {draw: lamp, at: "0.5,4.9", shows: C-96.rear, label: Cp, label_side: below}
      - {draw: signal, at: "7.5,2.3", facing: right, shows: signal-01.aspect, label: 01}
      - {draw: lamp, at: "7,1.1", shows: C-01.front, label: C}
      - {draw: lamp, at: "8,1.1", shows: C-01.rear, label: Cp}
      - {draw: signal, at: "16.5,3.7", facing: left, shows: signal-06.aspect, label: 06, label_side: below}
      - {draw: lamp, at: "17,4.9", shows: C-06.front, label: C, label_side: below}
      - {draw: lamp, at: "16,4.9", shows: C-06.rear, label: Cp, label_side: below}
      - {draw: signal, at: "16.5,7.7", facing: left, shows: signal-08.aspect, label: 08, label_side: below}
      - {draw: lamp, at: "17,8.9", shows: C-08.front, label: C, label_side: below}
      - {draw: signal, at: "23,2.3", facing: right, shows: signal-11.aspect, label: 11}
      - {draw: lamp, at: "22.5,1.1", shows: C-11.front, label: C}
      - {draw: lamp, at: "23.5,1.1", shows: C-11.rear, label: Cp}
    apparatus:
      - id: C-96
        type: c-lights
        name: {en: the C lights of signal 96, it: le C del segnale 96}
        label: 96
        place: post-96
        cites: trolleys 1.g
        wiring: {signal: signal-96, kind: home, faces: west, has_rear: true}
      - id: C-01
        type: c-lights
        name: {en: the C lights of signal 01, it: le C del segnale 01}
        label: 01
        place: post-01
        cites: trolleys 1.g
        wiring: {signal: signal-01, kind: home, faces: east, has_rear: true}
      - id: C-06
        type: c-lights
        name: {en: the C lights of signal 06, it: le C del segnale 06}
        label: 06
        place: post-06
        cites: trolleys 1.g
        wiring: {signal: signal-06, kind: home, faces: west, has_rear: true}
      - id: C-08
        type: c-lights
        name: {en: the C lights of signal 08, it: le C del segnale 08}
        label: 08
        place: post-08
        wiring: {signal: signal-08, kind: branch-home, faces: west}
      - id: C-11
        type: c-lights
        name: {en: the C lights of signal 11, it: le C del segnale 11}
        label: 11
        place: post-11
        cites: trolleys 1.g
        wiring: {signal: signal-11, kind: home, faces: east, has_rear: true}
      - id: device-96
        type: stabiliser
        name: {en: the device by signal 96, it: il dispositivo del segnale 96}
        label: 96
        place: post-96
        wiring: {at: C-96, closures: [west-closure]}
      - id: device-01
        type: stabiliser
        name: {en: the device by signal 01, it: il dispositivo del segnale 01}
        label: 01
        place: post-01
        wiring: {at: C-01, closures: [west-closure], paths: [path-01-06, path-08-01]}
      - id: device-06
        type: stabiliser
        name: {en: the device by signal 06, it: il dispositivo del segnale 06}
        label: 06
        place: post-06
        wiring: {at: C-06, closures: [east-closure], paths: [path-01-06]}
      - id: device-08
        type: stabiliser
        name: {en: the device by signal 08, it: il dispositivo del segnale 08}
        label: 08
        place: post-08
        cites: trolleys 1.j
        wiring: {at: C-08, paths: [path-08-01]}
      - id: device-11
        type: stabiliser
        name: {en: the device by signal 11, it: il dispositivo del segnale 11}
        label: 11
        place: post-11
        wiring: {at: C-11, closures: [east-closure]}
    table:
      - id: west-closure
        type: line-closure
        name: {en: the closure of the west line, it: il f.s. della linea ovest}
        label: f.s. LW
        place: centre
        cites: [trolleys 1.g, trolleys 1.i]
        wiring: {line: west-line, ends: [C-96, C-01]}
      - id: east-closure
        type: line-closure
        name: {en: the closure of the east line, it: il f.s. della linea est}
        label: f.s. LE
        place: centre
        cites: [trolleys 1.g, trolleys 1.i]
        wiring: {line: east-line, ends: [C-06, C-11]}
      - id: path-01-06
        type: trolley-path
        name: {en: path 01-06, it: il percorso 01-06}
        label: 01-06
        place: centre
        cites: [trolleys 1.f, trolleys 1.i]
        wiring: {movement: junction, origin: west-line, tracks: [junction], signals: [C-01, C-06]}
      - id: path-08-01
        type: trolley-path
        name: {en: path 08-01, it: il percorso 08-01}
        label: 08-01
        place: centre
        cites: [trolleys 1.f, trolleys 1.j]
        readings: trolleys-branch-handle
        wiring: {movement: junction, origin: branch, tracks: [junction], towards: west, signals: [C-08, C-01]}
      - id: route-01-east
        type: remote-route
        name: {en: train route 01-east, it: l'itinerario 01-est}
        label: 01-E
        place: centre
        wiring: {tracks: [junction, east-line]}
      - id: route-08-west
        type: remote-route
        name: {en: train route 08-west, it: l'itinerario 08-ovest}
        label: 08-W
        place: centre
        wiring: {tracks: [junction, west-line]}
    situations:
      - says: {en: a trolley waits on the west line at signal 01, it: un carrello attende sulla linea ovest al segnale 01}
        steps:
          - the escort asks the DCO for the closure of the west line
          - the DCO commands the closure of the west line
          - the escort stabilises the closure of the west line at the device by signal 01
          - the escort puts the trolley on the west line
      - says: {en: a trolley waits on the branch at signal 08, it: un carrello attende sulla linea diramata al segnale 08}
        steps:
          - the escort puts the trolley on the branch
