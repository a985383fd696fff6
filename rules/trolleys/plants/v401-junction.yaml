format: 1
plants:
  - id: v401-junction
    name: {en: a V401 junction, it: un bivio V401}
    about:
      en: A post with no starters, where a branch that the SCC does not work joins at signal 08. On the diagram C is a front C and Cp a rear one.
      it: Un posto senza segnali di partenza, dove al segnale 08 confluisce una diramata non gestita dall'SCC. Nello schema C è una C anteriore e Cp una posteriore.
    sources: trolleys
    cites: [trolleys 1.g, trolleys 1.i]
    readings: trolleys-layouts
    way_out:
      says:
        en: Stop the trolley, release nothing that protects it, and call the DCO.
        it: Fermare il carrello, non liberare nulla che lo protegga e chiamare il DCO.
      cites: trolleys 1.i
      readings: trolleys-way-out
    words: {East: {en: East, it: Est}, West: {en: West, it: Ovest}}
    track:
      - [end West, west-line, signal-01>, junction, points, <signal-06, east-line, end East]
      - [points, <signal-08, branch, end Branch]
    table:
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
        name: &route-01-east {en: train route 01-east, it: l'itinerario 01-est}
        label: 01-E
        place: centre
        wiring: {signal: signal-01, tracks: [junction, east-line]}
      - id: route-08-west
        type: remote-route
        name: &route-08-west {en: train route 08-west, it: l'itinerario 08-ovest}
        label: 08-W
        place: centre
        wiring: {signal: signal-08, tracks: [junction, west-line]}
    layout:
      - id: junction
        type: trolley-track
        name: {en: the junction, it: il bivio}
        label: B
        place: ground
        cites: trolleys 1.f
        wiring: {kind: throat}
      - id: branch
        type: trolley-track
        name: {en: the branch, it: la linea diramata}
        label: D
        place: ground
        cites: trolleys 1.j
        wiring: {kind: branch}
      - id: points
        type: remote-points
        name: {en: the junction's points, it: il deviatoio del bivio}
        label: DB
        wiring: {reversed: route-08-west.set or path-08-01.commanded}
      - {id: way-01-east, type: track-way, name: *route-01-east, wiring: {from: signal-01, to: East, runs: none}}
      - {id: way-08-west, type: track-way, name: *route-08-west, wiring: {from: signal-08, to: West, runs: none}}
    apparatus:
      - id: device-08
        type: stabiliser
        name: {en: the device by signal 08, it: il dispositivo del segnale 08}
        label: 08
        place: post-08
        cites: trolleys 1.j
        wiring: {at: C-08}
    situations:
      - says: {en: a trolley waits on the branch at signal 08, it: un carrello attende sulla linea diramata al segnale 08}
        steps:
          - the escort puts the trolley on the branch
      - says: {en: a train has gone out onto the east line, it: un treno è uscito sulla linea est}
        steps:
          - the DCO sets train route 01-east
          - a train enters train route 01-east
          - the movement from signal 01 reaches the east line
          - the movement from signal 01 clears the junction
      - says: {en: a train has gone out onto the west line, it: un treno è uscito sulla linea ovest}
        steps:
          - the DCO sets train route 08-west
          - a train enters train route 08-west
          - the movement from signal 08 reaches the west line
          - the movement from signal 08 clears the junction
    diagram:
      - {draw: text, at: "12,-0.4", label: {en: Junction B, it: Bivio B}}
      - {draw: track, at: "4,3 20,3", shows: junction.use, piece: junction}
      - {draw: track, at: "10,3 12,3", shows: junction.use, piece: points.normal}
      - {draw: track, at: "10,3 11.5,4.5", shows: junction.use, piece: points.reverse}
      - {draw: track, at: "11.5,4.5 14,7 20,7", shows: junction.use, piece: junction}
