format: 1
plants:
  - id: v401-station
    name: {en: a V401 station, it: una stazione V401}
    about:
      en: A station on a double line worked by SCC, with a straight track, a loop and the line on each side as far as the next station's home, signal 96 or 11. On the diagram C is a front C and Cp a rear one.
      it: Una stazione su linea a doppio binario con SCC, con corretto tracciato, binario deviato e, sui due lati, la linea fino alla protezione della stazione limitrofa, il segnale 96 o 11. Nello schema C è una C anteriore e Cp una posteriore.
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
      - [end West, west-line, signal-01>, west-throat, points-W, <signal-1W, track-I, signal-1E>, east-throat, points-E, <signal-06, east-line, end East]
      - [points-W, <signal-2W, track-II, signal-2E>, east-throat, points-E]
    places:
      office: {en: Station office (U.M.), it: Ufficio movimento (U.M.)}
      platforms: {en: At the starters, it: Presso i segnali di partenza}
    table:
      - id: path-01-I
        type: trolley-path
        name: {en: path 01-I, it: il percorso 01-I}
        label: 01-I
        place: centre
        cites: [trolleys 1.c, trolleys 1.i]
        wiring: {movement: entry, origin: west-line, tracks: [west-throat, track-I], signals: [C-01, C-1W, C-1E]}
      - id: path-01-II
        type: trolley-path
        name: {en: path 01-II, it: il percorso 01-II}
        label: 01-II
        place: centre
        cites: [trolleys 1.c, trolleys 1.i]
        wiring: {movement: entry, origin: west-line, tracks: [west-throat, track-II], signals: [C-01, C-2W, C-2E]}
      - id: path-06-I
        type: trolley-path
        name: {en: path 06-I, it: il percorso 06-I}
        label: 06-I
        place: centre
        cites: [trolleys 1.c, trolleys 1.i]
        wiring: {movement: entry, origin: east-line, tracks: [east-throat, track-I], towards: west, signals: [C-06, C-1E, C-1W]}
      - id: path-I-06
        type: trolley-path
        name: {en: path I-06, it: il percorso I-06}
        label: I-06
        place: centre
        cites: [trolleys 1.d, trolleys 1.i]
        wiring: {movement: exit, origin: track-I, tracks: [track-I, east-throat], signals: [C-1E, C-06]}
      - id: path-II-06
        type: trolley-path
        name: {en: path II-06, it: il percorso II-06}
        label: II-06
        place: centre
        cites: [trolleys 1.d, trolleys 1.i]
        wiring: {movement: exit, origin: track-II, tracks: [track-II, east-throat], signals: [C-2E, C-06]}
      - id: path-I-01
        type: trolley-path
        name: {en: path I-01, it: il percorso I-01}
        label: I-01
        place: centre
        cites: [trolleys 1.d, trolleys 1.i]
        wiring: {movement: exit, origin: track-I, tracks: [track-I, west-throat], towards: west, signals: [C-1W, C-01]}
      - id: path-01-06
        type: trolley-path
        name: {en: path 01-06, it: il percorso 01-06}
        label: 01-06
        place: centre
        cites: [trolleys 1.e, trolleys 1.i]
        wiring: {movement: through, origin: west-line, tracks: [west-throat, track-I, east-throat], signals: [C-01, C-1W, C-1E, C-06]}
      - id: route-01-II
        type: remote-route
        name: &route-01-II {en: train route 01-II, it: l'itinerario 01-II}
        label: 01-II
        place: centre
        wiring: {signal: signal-01, tracks: [west-throat, track-II]}
    layout:
      - id: track-II
        type: trolley-track
        name: {en: track II, it: il binario II}
        label: II
        place: ground
        cites: [trolleys 1.c, trolleys 1.d]
        wiring: {kind: platform}
      - id: signal-2W
        type: signal
        name: {en: signal 2W, it: il segnale 2W}
        label: 2W
      - id: signal-2E
        type: signal
        name: {en: signal 2E, it: il segnale 2E}
        label: 2E
      - id: points-W
        type: remote-points
        name: {en: the west points, it: il deviatoio ovest}
        label: DW
        wiring: {reversed: route-01-II.set or path-01-II.commanded}
      - id: points-E
        type: remote-points
        name: {en: the east points, it: il deviatoio est}
        label: DE
        wiring: {reversed: path-II-06.commanded}
      - {id: way-01-II, type: track-way, name: *route-01-II, wiring: {from: signal-01, to: signal-2E, runs: none}}
    apparatus:
      - id: C-2W
        type: c-lights
        name: {en: the C lights of signal 2W, it: le C del segnale 2W}
        label: 2W
        place: platforms
        wiring: {signal: signal-2W, kind: starter, faces: west}
      - id: C-2E
        type: c-lights
        name: {en: the C lights of signal 2E, it: le C del segnale 2E}
        label: 2E
        place: platforms
        wiring: {signal: signal-2E, kind: starter, faces: east}
      - id: office-panel
        type: stabiliser
        name: {en: the office panel, it: il pannello dell'U.M.}
        label: U.M.
        place: office
        wiring: {paths: [path-01-I, path-01-II, path-I-01, path-01-06, path-06-I, path-I-06, path-II-06]}
    situations:
      - says: {en: a trolley stands on track II under path 01-II, it: un carrello sosta sul binario II protetto dal percorso 01-II}
        steps:
          - the escort asks the DCO for path 01-II
          - the DCO sets path 01-II
          - the escort stabilises path 01-II at the office panel
          - the escort puts the trolley on track II
      - says: {en: path I-06 is set and stabilised, it: il percorso I-06 è formato e stabilizzato}
        steps:
          - the escort asks the DCO for path I-06
          - the DCO sets path I-06
          - the escort stabilises path I-06 at the office panel
      - says: {en: path 01-06 is set and stabilised, it: il percorso 01-06 è formato e stabilizzato}
        steps:
          - the escort asks the DCO for path 01-06
          - the DCO sets path 01-06
          - the escort stabilises path 01-06 at the office panel
    diagram:
      - {draw: track, at: "6,3 7.5,3", shows: west-throat.use, piece: points-W.normal}
      - {draw: track, at: "6,3 6.75,4.5", shows: west-throat.use, piece: points-W.reverse}
      - {draw: track, at: "6.75,4.5 8,7 10,7", shows: west-throat.use, piece: west-throat}
      - {draw: track, at: "10,7 14,7", shows: track-II.use, piece: track-II}
      - {draw: track, at: "14,7 16,7 17.25,4.5", shows: east-throat.use, piece: east-throat}
      - {draw: track, at: "17.25,4.5 18,3", shows: east-throat.use, piece: points-E.reverse}
      - {draw: track, at: "16.5,3 18,3", shows: east-throat.use, piece: points-E.normal}
      - {draw: text, at: "12,6.6", label: II}
      - {draw: signal, at: "10.5,7.7", facing: left, shows: signal-2W.aspect, label: 2W, label_side: below}
      - {draw: lamp, at: "11,8.9", shows: C-2W.front, label: C, label_side: below}
      - {draw: signal, at: "13.5,6.3", facing: right, shows: signal-2E.aspect, label: 2E}
      - {draw: lamp, at: "13,5.1", shows: C-2E.front, label: C}
