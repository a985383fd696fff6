format: 1
plants:
  - id: v350
    name: {en: a V350 station, it: una stazione V350}
    about:
      en: A station on a double line without SCC, where a branch with no closure devices joins at signal 08. Trolleys go from one main signal to the next. On the diagram C is a front C and Cp a rear one.
      it: Una stazione su linea a doppio binario senza SCC, dove al segnale 08 confluisce una diramata priva di dispositivi di f.s. I carrelli procedono da un segnale al successivo. Nello schema C è una C anteriore e Cp una posteriore.
    sources: trolleys
    cites: [trolleys 3.a, trolleys 3.b]
    readings: [trolleys-layouts, trolleys-v350]
    way_out:
      says:
        en: Stop the trolley, release nothing that protects it, and call the DCO.
        it: Fermare il carrello, non liberare nulla che lo protegga e chiamare il DCO.
      cites: trolleys 3.b
      readings: trolleys-way-out
    track:
      - [end West, west-line, signal-01>, west-throat, <signal-1W, track-I, signal-1E>, east-throat, points, <signal-06, east-line, end East]
      - [points, <signal-08, branch, end Branch]
    places:
      post-1W: {en: At signal 1W, it: Presso il segnale 1W}
      office: {en: Station office (U.M.), it: Ufficio movimento (U.M.)}
      post-1E: {en: At signal 1E, it: Presso il segnale 1E}
    apparatus:
      - id: C-1W
        type: c-lights
        name: {en: the C lights of signal 1W, it: le C del segnale 1W}
        label: 1W
        place: post-1W
        wiring: {signal: signal-1W, kind: starter, faces: west, has_rear: true}
      - id: C-1E
        type: c-lights
        name: {en: the C lights of signal 1E, it: le C del segnale 1E}
        label: 1E
        place: post-1E
        wiring: {signal: signal-1E, kind: starter, faces: east, has_rear: true}
      - id: device-1W
        type: stabiliser
        name: {en: the device by signal 1W, it: il dispositivo del segnale 1W}
        label: 1W
        place: post-1W
        wiring: {at: C-1W}
      - id: device-1E
        type: stabiliser
        name: {en: the device by signal 1E, it: il dispositivo del segnale 1E}
        label: 1E
        place: post-1E
        wiring: {at: C-1E}
      - id: device-08
        type: stabiliser
        name: {en: the device by signal 08, it: il dispositivo del segnale 08}
        label: 08
        place: post-08
        cites: trolleys 3.c
        wiring: {at: C-08}
      - id: branch-handle
        type: lever
        name: {en: the inhibiting handle, it: la maniglia di inibizione}
        label: Inib.
        place: office
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        wiring: {worked_by: escort, restored: false}
      - id: branch-check
        type: check
        name: {en: the way onto the branch, it: la via per la diramata}
        label: D
        place: centre
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        wiring: {done_by: controller, outcomes: [free, taken], passes: not branch.routed and not branch.ground.has_train}
        words:
          free: {en: free of trains, it: libera da treni}
          taken: {en: taken by a train, it: impegnata da un treno}
        how:
          do:
            en: At the escort's request. No train may be on the branch or routed onto it. Set no route there afterwards.
            it: Su richiesta della scorta. Nessun treno deve trovarsi sulla diramata o esservi istradato. Non formarvi poi alcun itinerario.
    table:
      - id: path-01-1W
        type: trolley-path
        name: {en: path 01-1W, it: il percorso 01-1W}
        label: 01-1W
        place: centre
        wiring: {movement: stage, origin: west-line, tracks: [west-throat], scheme: V350, signals: [C-01, C-1W]}
      - id: path-1W-1E
        type: trolley-path
        name: {en: path 1W-1E, it: il percorso 1W-1E}
        label: 1W-1E
        place: centre
        wiring: {movement: stage, origin: west-throat, tracks: [track-I], scheme: V350, signals: [C-1W, C-1E]}
      - id: path-1E-06
        type: trolley-path
        name: {en: path 1E-06, it: il percorso 1E-06}
        label: 1E-06
        place: centre
        wiring: {movement: stage, origin: track-I, tracks: [east-throat], scheme: V350, signals: [C-1E, C-06]}
      - id: path-1E-08
        type: trolley-path
        name: {en: path 1E-08, it: il percorso 1E-08}
        label: 1E-08
        place: centre
        wiring: {movement: stage, origin: track-I, tracks: [east-throat], scheme: V350, signals: [C-1E, C-08]}
      - id: path-08-1E
        type: trolley-path
        name: {en: path 08-1E, it: il percorso 08-1E}
        label: 08-1E
        place: centre
        wiring: {movement: stage, origin: branch, tracks: [east-throat], scheme: V350, towards: west, signals: [C-08, C-1E]}
      - id: path-1E-1W
        type: trolley-path
        name: {en: path 1E-1W, it: il percorso 1E-1W}
        label: 1E-1W
        place: centre
        wiring: {movement: stage, origin: east-throat, tracks: [track-I], scheme: V350, towards: west, signals: [C-1E, C-1W]}
      - id: route-I-branch
        type: remote-route
        name: &route-I-branch {en: train route I-branch, it: l'itinerario I-diramata}
        label: I-08
        place: centre
        wiring: {signal: signal-1E, tracks: [east-throat, branch], handle: branch-handle}
      - id: route-08-I
        type: remote-route
        name: &route-08-I {en: train route 08-I, it: l'itinerario 08-I}
        label: 08-I
        place: centre
        wiring: {signal: signal-08, tracks: [east-throat, track-I], handle: branch-handle}
    layout:
      - id: branch
        type: trolley-track
        name: {en: the branch, it: la linea diramata}
        label: D
        place: ground
        cites: trolleys 3.c
        wiring: {kind: branch, handle: branch-handle}
      - id: points
        type: remote-points
        name: {en: the branch points, it: il deviatoio della diramata}
        label: DB
        wiring: {reversed: route-I-branch.set or route-08-I.set or path-1E-08.commanded or path-08-1E.commanded}
      - {id: way-I-branch, type: track-way, name: *route-I-branch, wiring: {from: signal-1E, to: Branch, runs: none}}
      - {id: way-08-I, type: track-way, name: *route-08-I, wiring: {from: signal-08, to: signal-1W, runs: none}}
    situations:
      - says: {en: a trolley stands on track I under path 1W-1E, it: un carrello sosta sul binario I protetto dal percorso 1W-1E}
        steps:
          - the escort asks the DCO for path 1W-1E
          - the DCO sets path 1W-1E
          - the escort stabilises path 1W-1E at the device by signal 1W
          - the escort puts the trolley on track I
      - says: {en: a trolley waits on the branch at signal 08, it: un carrello attende sulla linea diramata al segnale 08}
        steps:
          - the escort turns the inhibiting handle to reverse
          - the escort puts the trolley on the branch
      - says: {en: a trolley stands on track I under path 1E-1W, it: un carrello sosta sul binario I protetto dal percorso 1E-1W}
        steps:
          - the escort asks the DCO for path 1E-1W
          - the DCO sets path 1E-1W
          - the escort stabilises path 1E-1W at the device by signal 1E
          - the escort puts the trolley on track I
      - says: {en: a train has gone out onto the branch, it: un treno è uscito sulla linea diramata}
        steps:
          - the DCO sets train route I-branch
          - a train enters train route I-branch
          - the movement from signal 1E reaches the branch
          - the movement from signal 1E clears the east throat
    diagram:
      - {draw: track, at: "15.5,3 17,3", shows: east-throat.use, piece: points.normal}
      - {draw: track, at: "15.5,3 16.4,4.5", shows: east-throat.use, piece: points.reverse}
      - {draw: track, at: "16.4,4.5 18,7 20,7", shows: east-throat.use, piece: east-throat}
      - {draw: lamp, at: "10,4.9", shows: C-1W.rear, label: Cp, label_side: below}
      - {draw: lamp, at: "14,1.1", shows: C-1E.rear, label: Cp}
