format: 1
parts:
  - of: v401-multiple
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
      - id: C-3W
        type: c-lights
        name: {en: the C lights of signal 3W, it: le C del segnale 3W}
        label: 3W
        place: inner
        wiring: {signal: signal-3W, kind: outer-starter, faces: west}
      - id: C-03
        type: c-lights
        name: {en: the C lights of signal 03, it: le C del segnale 03}
        label: 03
        place: inner
        wiring: {signal: signal-03, kind: inner-home, faces: east}
      - id: C-1W
        type: c-lights
        name: {en: the C lights of signal 1W, it: le C del segnale 1W}
        label: 1W
        place: inner
        wiring: {signal: signal-1W, kind: starter, faces: west}
      - id: C-1E
        type: c-lights
        name: {en: the C lights of signal 1E, it: le C del segnale 1E}
        label: 1E
        place: inner
        wiring: {signal: signal-1E, kind: starter, faces: east}
      - id: C-04
        type: c-lights
        name: {en: the C lights of signal 04, it: le C del segnale 04}
        label: 04
        place: inner
        wiring: {signal: signal-04, kind: inner-home, faces: west}
      - id: C-3E
        type: c-lights
        name: {en: the C lights of signal 3E, it: le C del segnale 3E}
        label: 3E
        place: inner
        wiring: {signal: signal-3E, kind: outer-starter, faces: east}
      - id: C-06
        type: c-lights
        name: {en: the C lights of signal 06, it: le C del segnale 06}
        label: 06
        place: post-06
        cites: trolleys 1.g
        wiring: {signal: signal-06, kind: home, faces: west, has_rear: true}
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
        wiring: {at: C-01, closures: [west-closure], paths: [path-01-I, path-I-01]}
      - id: office-panel
        type: stabiliser
        name: {en: the office panel, it: il pannello dell'U.M.}
        label: U.M.
        place: office
        wiring: {paths: [path-01-I, path-06-I, path-I-06, path-I-01]}
      - id: device-06
        type: stabiliser
        name: {en: the device by signal 06, it: il dispositivo del segnale 06}
        label: 06
        place: post-06
        wiring: {at: C-06, closures: [east-closure], paths: [path-06-I, path-I-06]}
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
      - id: path-01-I
        type: trolley-path
        name: {en: path 01-I, it: il percorso 01-I}
        label: 01-I
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring:
          movement: entry
          origin: west-line
          tracks: [west-throat, track-I]
          signals: [C-01, C-3W, C-03, C-1W, C-1E]
      - id: path-06-I
        type: trolley-path
        name: {en: path 06-I, it: il percorso 06-I}
        label: 06-I
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring:
          movement: entry
          origin: east-line
          tracks: [east-throat, track-I]
          towards: west
          signals: [C-06, C-3E, C-04, C-1E, C-1W]
      - id: path-I-06
        type: trolley-path
        name: {en: path I-06, it: il percorso I-06}
        label: I-06
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring:
          movement: exit
          origin: track-I
          tracks: [track-I, east-throat]
          signals: [C-1E, C-04, C-3E, C-06]
      - id: path-I-01
        type: trolley-path
        name: {en: path I-01, it: il percorso I-01}
        label: I-01
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring:
          movement: exit
          origin: track-I
          tracks: [track-I, west-throat]
          towards: west
          signals: [C-1W, C-03, C-3W, C-01]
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
    situations:
      - says: {en: a trolley waits on the west line at signal 01, it: un carrello attende sulla linea ovest al segnale 01}
        steps:
          - the escort asks the DCO for the closure of the west line
          - the DCO commands the closure of the west line
          - the escort stabilises the closure of the west line at the device by signal 01
          - the escort puts the trolley on the west line
      - says: {en: a trolley stands on track I under path 01-I, it: un carrello sosta sul binario I protetto dal percorso 01-I}
        steps:
          - the escort asks the DCO for path 01-I
          - the DCO sets path 01-I
          - the escort stabilises path 01-I at the office panel
          - the escort puts the trolley on track I
      - says: {en: path 06-I is set and stabilised, it: il percorso 06-I è formato e stabilizzato}
        steps:
          - the escort asks the DCO for path 06-I
          - the DCO sets path 06-I
          - the escort stabilises path 06-I at the office panel
      - says: {en: path I-01 is set and stabilised, it: il percorso I-01 è formato e stabilizzato}
        steps:
          - the escort asks the DCO for path I-01
          - the DCO sets path I-01
          - the escort stabilises path I-01 at the office panel
      - says: {en: a trolley waits on the east line at signal 06, it: un carrello attende sulla linea est al segnale 06}
        steps:
          - the escort asks the DCO for the closure of the east line
          - the DCO commands the closure of the east line
          - the escort stabilises the closure of the east line at the device by signal 06
          - the escort puts the trolley on the east line
      - says: {en: a trolley stands on track I under path 06-I, it: un carrello sosta sul binario I protetto dal percorso 06-I}
        steps:
          - the escort asks the DCO for path 06-I
          - the DCO sets path 06-I
          - the escort stabilises path 06-I at the office panel
          - the escort puts the trolley on track I
