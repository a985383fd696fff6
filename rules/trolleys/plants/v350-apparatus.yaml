format: 1
parts:
  - of: v350
    apparatus:
      - id: C-96
        type: c-lights
        name: {en: the C lights of signal 96, it: le C del segnale 96}
        label: 96
        place: post-96
        cites: trolleys 3.a
        wiring: {signal: signal-96, kind: home, faces: west, scheme: V350, has_rear: true}
      - id: C-01
        type: c-lights
        name: {en: the C lights of signal 01, it: le C del segnale 01}
        label: 01
        place: post-01
        cites: trolleys 3.a
        wiring: {signal: signal-01, kind: home, faces: east, scheme: V350, has_rear: true}
      - id: C-1W
        type: c-lights
        name: {en: the C lights of signal 1W, it: le C del segnale 1W}
        label: 1W
        place: post-1W
        cites: trolleys 3.a
        wiring: {signal: signal-1W, kind: starter, faces: west, scheme: V350, has_rear: true}
      - id: C-1E
        type: c-lights
        name: {en: the C lights of signal 1E, it: le C del segnale 1E}
        label: 1E
        place: post-1E
        cites: trolleys 3.a
        wiring: {signal: signal-1E, kind: starter, faces: east, scheme: V350, has_rear: true}
      - id: C-06
        type: c-lights
        name: {en: the C lights of signal 06, it: le C del segnale 06}
        label: 06
        place: post-06
        cites: trolleys 3.a
        wiring: {signal: signal-06, kind: home, faces: west, scheme: V350, has_rear: true}
      - id: C-08
        type: c-lights
        name: {en: the C lights of signal 08, it: le C del segnale 08}
        label: 08
        place: post-08
        cites: trolleys 3.a
        wiring: {signal: signal-08, kind: branch-home, faces: west, scheme: V350}
      - id: C-11
        type: c-lights
        name: {en: the C lights of signal 11, it: le C del segnale 11}
        label: 11
        place: post-11
        cites: trolleys 3.a
        wiring: {signal: signal-11, kind: home, faces: east, scheme: V350, has_rear: true}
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
        wiring: {at: C-01, closures: [west-closure], paths: [path-01-1W]}
      - id: device-1W
        type: stabiliser
        name: {en: the device by signal 1W, it: il dispositivo del segnale 1W}
        label: 1W
        place: post-1W
        wiring: {at: C-1W, paths: [path-01-1W, path-1W-1E, path-1E-1W]}
      - id: device-1E
        type: stabiliser
        name: {en: the device by signal 1E, it: il dispositivo del segnale 1E}
        label: 1E
        place: post-1E
        wiring: {at: C-1E, paths: [path-1W-1E, path-1E-1W, path-1E-06, path-1E-08, path-08-1E]}
      - id: device-06
        type: stabiliser
        name: {en: the device by signal 06, it: il dispositivo del segnale 06}
        label: 06
        place: post-06
        wiring: {at: C-06, closures: [east-closure], paths: [path-1E-06]}
      - id: device-08
        type: stabiliser
        name: {en: the device by signal 08, it: il dispositivo del segnale 08}
        label: 08
        place: post-08
        cites: trolleys 3.c
        wiring: {at: C-08, paths: [path-1E-08, path-08-1E]}
      - id: device-11
        type: stabiliser
        name: {en: the device by signal 11, it: il dispositivo del segnale 11}
        label: 11
        place: post-11
        wiring: {at: C-11, closures: [east-closure]}
      - id: branch-handle
        type: lever
        name: {en: the inhibiting handle, it: la maniglia di inibizione}
        label: Inib.
        place: office
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        wiring: {worked_by: escort, restored: false}
    table:
      - id: west-closure
        type: line-closure
        name: {en: the closure of the west line, it: il f.s. della linea ovest}
        label: f.s. LW
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {line: west-line, ends: [C-96, C-01]}
      - id: east-closure
        type: line-closure
        name: {en: the closure of the east line, it: il f.s. della linea est}
        label: f.s. LE
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {line: east-line, ends: [C-06, C-11]}
      - id: path-01-1W
        type: trolley-path
        name: {en: path 01-1W, it: il percorso 01-1W}
        label: 01-1W
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {movement: stage, origin: west-line, tracks: [west-throat], scheme: V350, signals: [C-01, C-1W]}
      - id: path-1W-1E
        type: trolley-path
        name: {en: path 1W-1E, it: il percorso 1W-1E}
        label: 1W-1E
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {movement: stage, origin: west-throat, tracks: [track-I], scheme: V350, signals: [C-1W, C-1E]}
      - id: path-1E-06
        type: trolley-path
        name: {en: path 1E-06, it: il percorso 1E-06}
        label: 1E-06
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {movement: stage, origin: track-I, tracks: [east-throat], scheme: V350, signals: [C-1E, C-06]}
      - id: path-1E-08
        type: trolley-path
        name: {en: path 1E-08, it: il percorso 1E-08}
        label: 1E-08
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring: {movement: stage, origin: track-I, tracks: [east-throat], scheme: V350, signals: [C-1E, C-08]}
      - id: path-08-1E
        type: trolley-path
        name: {en: path 08-1E, it: il percorso 08-1E}
        label: 08-1E
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring:
          movement: stage
          origin: branch
          tracks: [east-throat]
          scheme: V350
          towards: west
          signals: [C-08, C-1E]
      - id: path-1E-1W
        type: trolley-path
        name: {en: path 1E-1W, it: il percorso 1E-1W}
        label: 1E-1W
        place: centre
        cites: [trolleys 3.a, trolleys 3.b]
        wiring:
          movement: stage
          origin: east-throat
          tracks: [track-I]
          scheme: V350
          towards: west
          signals: [C-1E, C-1W]
      - id: route-01-I
        type: remote-route
        name: {en: train route 01-I, it: l'itinerario 01-I}
        label: 01-I
        place: centre
        wiring: {tracks: [west-throat, track-I]}
      - id: route-I-east
        type: remote-route
        name: {en: train route I-east, it: l'itinerario I-est}
        label: I-E
        place: centre
        wiring: {tracks: [east-throat, east-line]}
      - id: route-I-west
        type: remote-route
        name: {en: train route I-west, it: l'itinerario I-ovest}
        label: I-W
        place: centre
        wiring: {tracks: [west-throat, west-line]}
      - id: route-I-branch
        type: remote-route
        name: {en: train route I-branch, it: l'itinerario I-diramata}
        label: I-08
        place: centre
        wiring: {tracks: [east-throat, branch], handle: branch-handle}
      - id: route-08-I
        type: remote-route
        name: {en: train route 08-I, it: l'itinerario 08-I}
        label: 08-I
        place: centre
        wiring: {tracks: [branch, east-throat, track-I], handle: branch-handle}
    situations:
      - says: {en: a trolley waits on the west line at signal 01, it: un carrello attende sulla linea ovest al segnale 01}
        steps:
          - the escort asks the DCO for the closure of the west line
          - the DCO commands the closure of the west line
          - the escort stabilises the closure of the west line at the device by signal 01
          - the escort puts the trolley on the west line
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
