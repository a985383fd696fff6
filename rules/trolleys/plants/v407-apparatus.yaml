format: 1
parts:
  - of: v407
    apparatus:
      - id: station-A
        type: v407-station
        name: {en: station A, it: la stazione A}
        label: A
        place: home-A
        wiring:
          home: C-A
          closure: closure
          panel: panel-A
          throat: throat-A
          platforms: [track-A1, track-A2]
          entries: [entry-A1, entry-A2]
          exits: [exit-A1, exit-A2]
      - id: C-A
        type: c-lights
        name: {en: the rear C of A, it: la C posteriore di A}
        label: A
        place: home-A
        cites: [trolleys 2.a, trolleys 2.c]
        things: &rear-C
          rear: {en: Rear C of the home signal, it: C posteriore della protezione}
        wiring: {signal: signal-A, kind: home, faces: west, has_front: false, has_rear: true}
      - id: telephone-lamp-A
        type: lamp
        name: {en: the telephone lamp of A, it: la lampada del telefono di A}
        label: Tel.
        place: home-A
        cites: [trolleys 2.b, trolleys 2.c]
        readings: trolleys-regime-J
        things: &telephone-lamp
          light: {en: Lamp at the telephone, it: Lampada del telefono}
        wiring: {colour: red, flashing: entry-A1.authorises or entry-A2.authorises}
      - id: panel-A
        type: stabiliser
        name: {en: the office panel of A, it: il pannello dell'U.M. di A}
        label: U.M.
        place: office-A
        cites: [trolleys 2.a, trolleys 2.d]
        orders: &panel
          stabilise-line: {en: $item ... stabilise at the office panel, it: $item ... stabilizzare dal pannello dell'U.M.}
          release-line: {en: $item ... release at the office panel, it: $item ... liberare dal pannello dell'U.M.}
        wiring: {closures: closure}
      - id: line-lamp-A
        type: lamp
        name: {en: the line lamp on the Q.L. of A, it: la segnalazione di linea sul Q.L. di A}
        label: f.s.
        place: office-A
        cites: trolleys 2.a
        things: &line-lamp
          light: {en: Line lamp on the Q.L., it: Segnalazione di linea sul Q.L.}
        wiring: {colour: red, flashing: closure.commanded, lit: closure.stabilised}
        words:
          red: {en: shows steady red, it: è a luce rossa fissa}
      - id: repeater-A1
        type: lamp
        name: {en: the starter repeater of track A1, it: la ripetizione della partenza del binario A1}
        label: A1
        place: office-A
        cites: [trolleys 2.b, trolleys 2.c]
        readings: trolleys-v407-lamps
        wiring: {flashing: exit-A1.authorises or entry-A1.authorises}
      - id: lock-A1
        type: stabling-lock
        name: {en: lock A1, it: la serratura A1}
        label: A1
        place: office-A
        cites: trolleys 2.d
        readings: trolleys-stabling-key
        wiring: {track: track-A1}
      - id: repeater-A2
        type: lamp
        name: {en: the starter repeater of track A2, it: la ripetizione della partenza del binario A2}
        label: A2
        place: office-A
        cites: [trolleys 2.b, trolleys 2.c]
        readings: trolleys-v407-lamps
        wiring: {flashing: exit-A2.authorises or entry-A2.authorises}
      - id: lock-A2
        type: stabling-lock
        name: {en: lock A2, it: la serratura A2}
        label: A2
        place: office-A
        cites: trolleys 2.d
        readings: trolleys-stabling-key
        wiring: {track: track-A2}
      - id: station-B
        type: v407-station
        name: {en: station B, it: la stazione B}
        label: B
        place: home-B
        wiring:
          home: C-B
          closure: closure
          panel: panel-B
          throat: throat-B
          platforms: [track-B1, track-B2]
          entries: [entry-B1, entry-B2]
          exits: [exit-B1, exit-B2]
      - id: C-B
        type: c-lights
        name: {en: the rear C of B, it: la C posteriore di B}
        label: B
        place: home-B
        cites: [trolleys 2.a, trolleys 2.c]
        things: *rear-C
        wiring: {signal: signal-B, kind: home, faces: east, has_front: false, has_rear: true}
      - id: telephone-lamp-B
        type: lamp
        name: {en: the telephone lamp of B, it: la lampada del telefono di B}
        label: Tel.
        place: home-B
        cites: [trolleys 2.b, trolleys 2.c]
        readings: trolleys-regime-J
        things: *telephone-lamp
        wiring: {colour: red, flashing: entry-B1.authorises or entry-B2.authorises}
      - id: panel-B
        type: stabiliser
        name: {en: the office panel of B, it: il pannello dell'U.M. di B}
        label: U.M.
        place: office-B
        cites: [trolleys 2.a, trolleys 2.d]
        orders: *panel
        wiring: {closures: closure}
      - id: line-lamp-B
        type: lamp
        name: {en: the line lamp on the Q.L. of B, it: la segnalazione di linea sul Q.L. di B}
        label: f.s.
        place: office-B
        cites: trolleys 2.a
        things: *line-lamp
        wiring: {colour: red, flashing: closure.commanded, lit: closure.stabilised}
        words:
          red: {en: shows steady red, it: è a luce rossa fissa}
      - id: repeater-B1
        type: lamp
        name: {en: the starter repeater of track B1, it: la ripetizione della partenza del binario B1}
        label: B1
        place: office-B
        cites: [trolleys 2.b, trolleys 2.c]
        readings: trolleys-v407-lamps
        wiring: {flashing: exit-B1.authorises or entry-B1.authorises}
      - id: lock-B1
        type: stabling-lock
        name: {en: lock B1, it: la serratura B1}
        label: B1
        place: office-B
        cites: trolleys 2.d
        readings: trolleys-stabling-key
        wiring: {track: track-B1}
      - id: repeater-B2
        type: lamp
        name: {en: the starter repeater of track B2, it: la ripetizione della partenza del binario B2}
        label: B2
        place: office-B
        cites: [trolleys 2.b, trolleys 2.c]
        readings: trolleys-v407-lamps
        wiring: {flashing: exit-B2.authorises or entry-B2.authorises}
      - id: lock-B2
        type: stabling-lock
        name: {en: lock B2, it: la serratura B2}
        label: B2
        place: office-B
        cites: trolleys 2.d
        readings: trolleys-stabling-key
        wiring: {track: track-B2}
    table:
      - id: closure
        type: line-closure
        name: {en: the line closure, it: il f.s. di linea}
        label: f.s.
        place: centre
        cites: [trolleys 2.a, trolleys 2.c]
        wiring: {line: line, ends: [C-A, C-B]}
      - id: exit-A1
        type: trolley-path
        name: {en: the exit from track A1, it: il percorso di uscita dal binario A1}
        label: A1-L
        place: centre
        cites: [trolleys 2.c, trolleys 2.g]
        wiring: {scheme: V407, movement: exit, origin: track-A1, tracks: [track-A1, throat-A], closure: closure}
      - id: entry-A1
        type: trolley-path
        name: {en: the entry to track A1, it: il percorso di ingresso al binario A1}
        label: L-A1
        place: centre
        cites: [trolleys 2.c, trolleys 2.h]
        wiring: {scheme: V407, movement: entry, origin: line, tracks: [throat-A, track-A1]}
      - id: exit-A2
        type: trolley-path
        name: {en: the exit from track A2, it: il percorso di uscita dal binario A2}
        label: A2-L
        place: centre
        cites: [trolleys 2.c, trolleys 2.g]
        wiring: {scheme: V407, movement: exit, origin: track-A2, tracks: [track-A2, throat-A], closure: closure}
      - id: entry-A2
        type: trolley-path
        name: {en: the entry to track A2, it: il percorso di ingresso al binario A2}
        label: L-A2
        place: centre
        cites: [trolleys 2.c, trolleys 2.h]
        wiring: {scheme: V407, movement: entry, origin: line, tracks: [throat-A, track-A2]}
      - id: route-line-A1
        type: remote-route
        name: &route-line-A1 {en: the train route into track A1, it: l'itinerario di arrivo al binario A1}
        label: L-A1
        place: centre
        wiring: {signal: signal-A, tracks: [throat-A, track-A1]}
      - id: route-line-A2
        type: remote-route
        name: &route-line-A2 {en: the train route into track A2, it: l'itinerario di arrivo al binario A2}
        label: L-A2
        place: centre
        wiring: {signal: signal-A, tracks: [throat-A, track-A2]}
      - id: route-A1-line
        type: remote-route
        name: &route-A1-line {en: the train route out of track A1, it: l'itinerario di partenza dal binario A1}
        label: A1-L
        place: centre
        wiring: {signal: signal-A1, tracks: [throat-A, line]}
      - id: exit-B1
        type: trolley-path
        name: {en: the exit from track B1, it: il percorso di uscita dal binario B1}
        label: B1-L
        place: centre
        cites: [trolleys 2.c, trolleys 2.g]
        wiring: {scheme: V407, movement: exit, origin: track-B1, tracks: [track-B1, throat-B], closure: closure}
      - id: entry-B1
        type: trolley-path
        name: {en: the entry to track B1, it: il percorso di ingresso al binario B1}
        label: L-B1
        place: centre
        cites: [trolleys 2.c, trolleys 2.h]
        wiring: {scheme: V407, movement: entry, origin: line, tracks: [throat-B, track-B1]}
      - id: exit-B2
        type: trolley-path
        name: {en: the exit from track B2, it: il percorso di uscita dal binario B2}
        label: B2-L
        place: centre
        cites: [trolleys 2.c, trolleys 2.g]
        wiring: {scheme: V407, movement: exit, origin: track-B2, tracks: [track-B2, throat-B], closure: closure}
      - id: entry-B2
        type: trolley-path
        name: {en: the entry to track B2, it: il percorso di ingresso al binario B2}
        label: L-B2
        place: centre
        cites: [trolleys 2.c, trolleys 2.h]
        wiring: {scheme: V407, movement: entry, origin: line, tracks: [throat-B, track-B2]}
      - id: route-line-B1
        type: remote-route
        name: &route-line-B1 {en: the train route into track B1, it: l'itinerario di arrivo al binario B1}
        label: L-B1
        place: centre
        wiring: {signal: signal-B, tracks: [throat-B, track-B1]}
      - id: route-line-B2
        type: remote-route
        name: &route-line-B2 {en: the train route into track B2, it: l'itinerario di arrivo al binario B2}
        label: L-B2
        place: centre
        wiring: {signal: signal-B, tracks: [throat-B, track-B2]}
      - id: route-B1-line
        type: remote-route
        name: &route-B1-line {en: the train route out of track B1, it: l'itinerario di partenza dal binario B1}
        label: B1-L
        place: centre
        wiring: {signal: signal-B1, tracks: [throat-B, line]}
    layout:
      - {id: way-line-A1, type: track-way, name: *route-line-A1, wiring: {from: signal-A, to: A1, runs: none}}
      - {id: way-line-A2, type: track-way, name: *route-line-A2, wiring: {from: signal-A, to: A2, runs: none}}
      - {id: way-A1-line, type: track-way, name: *route-A1-line, wiring: {from: signal-A1, to: signal-B, runs: none}}
      - {id: way-line-B1, type: track-way, name: *route-line-B1, wiring: {from: signal-B, to: B1, runs: none}}
      - {id: way-line-B2, type: track-way, name: *route-line-B2, wiring: {from: signal-B, to: B2, runs: none}}
      - {id: way-B1-line, type: track-way, name: *route-B1-line, wiring: {from: signal-B1, to: signal-A, runs: none}}
    indications:
      off_the_rails:
        of: not any(track.trolley for track in installed(trolley-track))
        reads:
          true: {en: the trolley is off the rails, it: il carrello è fuori binario}
          false: {en: the trolley is on the rails, it: il carrello è sul binario}
        thing: {en: Trolley, it: Carrello}
        states:
          true: {en: off the rails, it: fuori binario}
          false: {en: on the rails, it: sul binario}
      no_path:
        of: not any(p.commanded for p in installed(trolley-path))
        reads:
          true: {en: no path is set for the trolley, it: nessun percorso è formato per il carrello}
          false: {en: a path is set for the trolley, it: un percorso è formato per il carrello}
        thing: {en: Paths that the DCO has set for you, it: Percorsi concessi dal DCO}
        states:
          true: {en: none, it: nessuno}
          false: {en: one or more, it: uno o più}
    situations:
      - says: {en: the line is closed and stabilised, it: il f.s. di linea è stabilizzato}
        steps:
          - the escort asks the DCO for the line closure
          - the DCO commands the line closure
          - the escort stabilises the line closure at the office panel of A
      - says: {en: a trolley waits on the line at the home signal of A, it: un carrello attende in linea alla protezione di A}
        steps:
          - the line is closed and stabilised
          - the escort puts the trolley on the line
      - says: {en: a trolley waits on the line at the home signal of B, it: un carrello attende in linea alla protezione di B}
        steps:
          - the line is closed and stabilised
          - the escort puts the trolley on the line
      - says: {en: a trolley is stabled on track A1, it: un carrello è in sosta sul binario A1}
        steps:
          - the escort withdraws stabling key A1 from lock A1
          - the escort puts the trolley on track A1
      - says: {en: a trolley from track A1 has reached the home signal of A, it: un carrello partito dal binario A1 è giunto alla protezione di A}
        steps:
          - a trolley is stabled on track A1
          - the line is closed and stabilised
          - the escort asks the DCO for the exit from track A1
          - the DCO sets the exit from track A1
          - the escort inserts and turns stabling key A1 in lock A1
          - the escort takes the trolley from track A1 onto the throat of A
      - says: {en: a trolley is stabled on track A2, it: un carrello è in sosta sul binario A2}
        steps:
          - the escort withdraws stabling key A2 from lock A2
          - the escort puts the trolley on track A2
      - says: {en: a trolley from track A2 has reached the home signal of A, it: un carrello partito dal binario A2 è giunto alla protezione di A}
        steps:
          - a trolley is stabled on track A2
          - the line is closed and stabilised
          - the escort asks the DCO for the exit from track A2
          - the DCO sets the exit from track A2
          - the escort inserts and turns stabling key A2 in lock A2
          - the escort takes the trolley from track A2 onto the throat of A
      - says: {en: a trolley is stabled on track B1, it: un carrello è in sosta sul binario B1}
        steps:
          - the escort withdraws stabling key B1 from lock B1
          - the escort puts the trolley on track B1
      - says: {en: a trolley from track B1 has reached the home signal of B, it: un carrello partito dal binario B1 è giunto alla protezione di B}
        steps:
          - a trolley is stabled on track B1
          - the line is closed and stabilised
          - the escort asks the DCO for the exit from track B1
          - the DCO sets the exit from track B1
          - the escort inserts and turns stabling key B1 in lock B1
          - the escort takes the trolley from track B1 onto the throat of B
      - says: {en: a trolley is stabled on track B2, it: un carrello è in sosta sul binario B2}
        steps:
          - the escort withdraws stabling key B2 from lock B2
          - the escort puts the trolley on track B2
      - says: {en: a trolley from track B2 has reached the home signal of B, it: un carrello partito dal binario B2 è giunto alla protezione di B}
        steps:
          - a trolley is stabled on track B2
          - the line is closed and stabilised
          - the escort asks the DCO for the exit from track B2
          - the DCO sets the exit from track B2
          - the escort inserts and turns stabling key B2 in lock B2
          - the escort takes the trolley from track B2 onto the throat of B
