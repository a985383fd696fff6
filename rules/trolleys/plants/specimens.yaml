format: 1
plants:
  - id: v401-wrong-lights
    name: {en: a V401 station with the wrong Cs, it: una stazione V401 con le C sbagliate}
    like: v401-multiple
    specimen: true
    off_track: [signal-02, signal-2E, signal-4E]
    layout:
      - {id: signal-02, type: signal, name: {en: signal 02, it: il segnale 02}, cites: trolleys 1.a}
      - {id: signal-2E, type: signal, name: {en: signal 2E, it: il segnale 2E}, cites: trolleys 1.a}
      - {id: signal-4E, type: signal, name: {en: signal 4E, it: il segnale 4E}, cites: trolleys 1.a}
    apparatus:
      - {id: C-1E, wiring: {has_rear: true}}
      - {id: C-03, wiring: {has_rear: true}}
      - {id: C-02, type: c-lights, wiring: {signal: signal-02, kind: home, faces: east}}
      - {id: C-2E, type: c-lights, wiring: {signal: signal-2E, kind: starter, faces: east, has_front: false}}
      - {id: C-4E, type: c-lights, wiring: {signal: signal-4E, kind: outer-starter, faces: east, has_front: false}}

  - id: v401-short-paths
    name: {en: a V401 station with short paths, it: una stazione V401 con percorsi accorciati}
    like: v401-multiple
    specimen: true
    table:
      - {id: path-01-I, wiring: {signals: [C-03, C-1W]}}
      - {id: path-I-06, wiring: {signals: [C-3E]}}
      - {id: east-closure, wiring: {ends: [C-06]}}

  - id: v401-through-the-loop
    name: {en: a V401 station crossed by the loop, it: una stazione V401 attraversata in deviata}
    like: v401-station
    specimen: true
    table:
      - {id: path-01-06, wiring: {tracks: [west-throat, track-II, east-throat], signals: [C-01, C-2W, C-2E]}}
      - id: path-II-01
        type: trolley-path
        name: {en: path II-01, it: il percorso II-01}
        wiring: {movement: exit, origin: track-II, tracks: [track-II, west-throat], towards: west, signals: [C-2W, C-01]}

  - id: v401-wrong-branch
    name: {en: a V401 junction wrongly equipped, it: un bivio V401 male attrezzato}
    like: v401-junction
    specimen: true
    without: device-11
    apparatus:
      - {id: C-08, wiring: {has_rear: true}}
      - {id: device-08, wiring: {closures: west-closure}}
    table:
      - {id: path-01-06, wiring: {signals: [C-01, C-11]}}

  - id: v407-wrong-panel
    name: {en: a V407 line wrongly equipped, it: una linea V407 male attrezzata}
    like: v407
    specimen: true
    off_track: signal-02
    layout:
      - {id: signal-02, type: signal, name: {en: signal 02, it: il segnale 02}}
      - {id: track-A2, wiring: {stabling: none}}
      - {id: track-B2, wiring: {remote: false}}
    apparatus:
      - {id: C-02, type: c-lights, wiring: {signal: signal-02, kind: home, faces: west, has_front: false}}
      - {id: station-A, wiring: {home: C-02}}
      - {id: panel-B, wiring: {closures: none, paths: exit-B1}}

  - id: v350-wrong
    name: {en: a V350 station wrongly equipped, it: una stazione V350 male attrezzata}
    like: v350
    specimen: true
    without: device-11
    off_track: signal-09
    layout:
      - {id: signal-09, type: signal, name: {en: signal 09, it: il segnale 09}, cites: trolleys 3.c}
    apparatus:
      - {id: C-09, type: c-lights, wiring: {signal: signal-09, kind: branch-home, faces: west, has_front: false}}
    table:
      - {id: path-01-1W, wiring: {signals: [C-01, C-1W, C-1E]}}
      - {id: route-08-I, wiring: {handle: none}}

  - id: v350-no-handle
    name: {en: a V350 station with no handle, it: una stazione V350 senza maniglia}
    like: v350
    specimen: true
    layout:
      - {id: branch, wiring: {handle: none}}
