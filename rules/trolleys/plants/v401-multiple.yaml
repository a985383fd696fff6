format: 1
plants:
  - id: v401-multiple
    name: {en: a V401 station with multiple signals, it: una stazione V401 con segnalamento plurimo}
    about:
      en: Each end has an outer home (01, 06), an inner home (03, 04), an inner starter (1W, 1E) and an outer starter (3W, 3E). On the diagram C is a front C and Cp a rear one.
      it: Ogni lato ha una protezione esterna (01, 06), una interna (03, 04), una partenza interna (1W, 1E) e una esterna (3W, 3E). Nello schema C è una C anteriore e Cp una posteriore.
    sources: trolleys
    cites: [trolleys 1.g, trolleys 1.i]
    readings: [trolleys-layouts, trolleys-multiple-signals]
    way_out:
      says:
        en: Stop the trolley, release nothing that protects it, and call the DCO.
        it: Fermare il carrello, non liberare nulla che lo protegga e chiamare il DCO.
      cites: trolleys 1.i
      readings: trolleys-way-out
    track:
      - [end West, west-line, signal-01>, west-throat, <signal-1W, track-I, signal-1E>, east-throat, <signal-06, east-line, end East]
    off_track: [signal-3W, signal-03, signal-04, signal-3E] # they stand within a route; "intermediate-signals" covers them
    places:
      office: {en: Station office (U.M.), it: Ufficio movimento (U.M.)}
      platforms: {en: At the inner signals, it: Presso i segnali intermedi e di partenza}
    layout:
      - id: signal-3W
        type: signal
        name: {en: signal 3W, it: il segnale 3W}
        label: 3W
        wiring: {clears: route-I-west.clear}
      - id: signal-03
        type: signal
        name: {en: signal 03, it: il segnale 03}
        label: 03
        wiring: {clears: route-01-I.clear}
      - id: signal-04
        type: signal
        name: {en: signal 04, it: il segnale 04}
        label: 04
      - id: signal-3E
        type: signal
        name: {en: signal 3E, it: il segnale 3E}
        label: 3E
        wiring: {clears: route-I-east.clear}
    apparatus:
      - id: C-3W
        type: c-lights
        name: {en: the C lights of signal 3W, it: le C del segnale 3W}
        label: 3W
        place: platforms
        wiring: {signal: signal-3W, kind: outer-starter, faces: west}
      - id: C-03
        type: c-lights
        name: {en: the C lights of signal 03, it: le C del segnale 03}
        label: 03
        place: platforms
        wiring: {signal: signal-03, kind: inner-home, faces: east}
      - id: C-04
        type: c-lights
        name: {en: the C lights of signal 04, it: le C del segnale 04}
        label: 04
        place: platforms
        wiring: {signal: signal-04, kind: inner-home, faces: west}
      - id: C-3E
        type: c-lights
        name: {en: the C lights of signal 3E, it: le C del segnale 3E}
        label: 3E
        place: platforms
        wiring: {signal: signal-3E, kind: outer-starter, faces: east}
      - id: office-panel
        type: stabiliser
        name: {en: the office panel, it: il pannello dell'U.M.}
        label: U.M.
        place: office
        wiring: {paths: [path-01-I, path-06-I, path-I-06, path-I-01]}
    table:
      - id: path-01-I
        type: trolley-path
        name: {en: path 01-I, it: il percorso 01-I}
        label: 01-I
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring: {movement: entry, origin: west-line, tracks: [west-throat, track-I], signals: [C-01, C-03, C-1W, C-1E]}
      - id: path-06-I
        type: trolley-path
        name: {en: path 06-I, it: il percorso 06-I}
        label: 06-I
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring: {movement: entry, origin: east-line, tracks: [east-throat, track-I], towards: west, signals: [C-06, C-04, C-1E, C-1W]}
      - id: path-I-06
        type: trolley-path
        name: {en: path I-06, it: il percorso I-06}
        label: I-06
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring: {movement: exit, origin: track-I, tracks: [track-I, east-throat], signals: [C-1E, C-3E, C-06]}
      - id: path-I-01
        type: trolley-path
        name: {en: path I-01, it: il percorso I-01}
        label: I-01
        place: centre
        cites: [trolleys 1.h, trolleys 1.i]
        readings: trolleys-multiple-signals
        wiring: {movement: exit, origin: track-I, tracks: [track-I, west-throat], towards: west, signals: [C-1W, C-3W, C-01]}
    properties:
      - id: intermediate-signals
        each: C in installed(c-lights)
        only_if: C.kind in [inner-home, outer-starter]
        readings: trolleys-multiple-signals
        says:
          en: Only while the first signal of its route is clear can $C.signal be clear.
          it: Solo finché è aperto il primo segnale del suo itinerario può essere aperto $C.signal.
        hazard: {en: $C.signal is clear on its own, it: $C.signal è aperto da solo}
        requires:
          - that: >-
              C.signal.is_clear implies any(lead.signal.is_clear for lead in installed(c-lights)
              if lead.faces == C.faces and lead.kind == (if C.kind == inner-home then 'home' else 'starter'))
            says: {en: $C.signal is at danger or follows a clear signal, it: $C.signal è chiuso o segue un segnale aperto}
    diagram:
      - {draw: signal, at: "6,3.7", facing: left, shows: signal-3W.aspect, label: 3W, label_side: below}
      - {draw: lamp, at: "6.5,4.9", shows: C-3W.front, label: C, label_side: below}
      - {draw: signal, at: "8,2.3", facing: right, shows: signal-03.aspect, label: 03}
      - {draw: lamp, at: "7.5,1.1", shows: C-03.front, label: C}
      - {draw: signal, at: "16,3.7", facing: left, shows: signal-04.aspect, label: 04, label_side: below}
      - {draw: lamp, at: "16.5,4.9", shows: C-04.front, label: C, label_side: below}
      - {draw: signal, at: "18,2.3", facing: right, shows: signal-3E.aspect, label: 3E}
      - {draw: lamp, at: "17.5,1.1", shows: C-3E.front, label: C}
