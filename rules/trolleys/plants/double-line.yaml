# What the four plants on double lines have in common. Each part is written for one plant, and given to the others.
format: 1
parts:
  # The line on each side, with the home signals at its ends.
  - of: v401-station
    off_track: &neighbours [signal-96, signal-11] # the next stations' homes, which a train passes as it leaves the plant
    places: &posts
      centre: {en: DCO's centre, it: Posto centrale del DCO}
      ground: {en: On the track, it: Sul binario}
      post-01: {en: At signal 01, it: Presso il segnale 01}
      post-06: {en: At signal 06, it: Presso il segnale 06}
      post-11: {en: At signal 11, it: Presso il segnale 11}
      post-96: {en: At signal 96, it: Presso il segnale 96}
    layout: &lines
      - id: west-line
        type: trolley-track
        name: {en: the west line, it: la linea ovest}
        label: LW
        place: ground
        wiring: {kind: line}
      - id: east-line
        type: trolley-track
        name: {en: the east line, it: la linea est}
        label: LE
        place: ground
        wiring: {kind: line}
      - id: signal-96
        type: signal
        name: {en: signal 96, it: il segnale 96}
        label: 96
      - id: signal-01
        type: signal
        name: {en: signal 01, it: il segnale 01}
        label: 01
        wiring: {clears: any(r.clear for r in installed(remote-route) if r.signal == signal-01)}
      - id: signal-06
        type: signal
        name: {en: signal 06, it: il segnale 06}
        label: 06
      - id: signal-11
        type: signal
        name: {en: signal 11, it: il segnale 11}
        label: 11
    apparatus: &homes
      - id: C-96
        type: c-lights
        name: {en: the C lights of signal 96, it: le C del segnale 96}
        label: 96
        place: post-96
        wiring: {signal: signal-96, kind: home, faces: west, has_rear: true}
      - id: C-01
        type: c-lights
        name: {en: the C lights of signal 01, it: le C del segnale 01}
        label: 01
        place: post-01
        wiring: {signal: signal-01, kind: home, faces: east, has_rear: true}
      - id: C-06
        type: c-lights
        name: {en: the C lights of signal 06, it: le C del segnale 06}
        label: 06
        place: post-06
        wiring: {signal: signal-06, kind: home, faces: west, has_rear: true}
      - id: C-11
        type: c-lights
        name: {en: the C lights of signal 11, it: le C del segnale 11}
        label: 11
        place: post-11
        wiring: {signal: signal-11, kind: home, faces: east, has_rear: true}
      - id: device-96
        type: stabiliser
        name: {en: the device by signal 96, it: il dispositivo del segnale 96}
        label: 96
        place: post-96
        wiring: {at: C-96}
      - id: device-01
        type: stabiliser
        name: {en: the device by signal 01, it: il dispositivo del segnale 01}
        label: 01
        place: post-01
        wiring: {at: C-01}
      - id: device-06
        type: stabiliser
        name: {en: the device by signal 06, it: il dispositivo del segnale 06}
        label: 06
        place: post-06
        wiring: {at: C-06}
      - id: device-11
        type: stabiliser
        name: {en: the device by signal 11, it: il dispositivo del segnale 11}
        label: 11
        place: post-11
        wiring: {at: C-11}
    table: &closures
      - id: west-closure
        type: line-closure
        name: {en: the closure of the west line, it: il f.s. della linea ovest}
        label: f.s. LW
        place: centre
        wiring: {line: west-line, ends: [C-96, C-01]}
      - id: east-closure
        type: line-closure
        name: {en: the closure of the east line, it: il f.s. della linea est}
        label: f.s. LE
        place: centre
        wiring: {line: east-line, ends: [C-06, C-11]}
    indications: &trolley
      off_the_rails:
        of: not any(track.trolley for track in installed(trolley-track))
        reads:
          true: {en: the trolley is off the rails, it: il carrello è fuori binario}
          false: {en: the trolley is on the rails, it: il carrello è sul binario}
        thing: {en: Trolley, it: Carrello}
        states:
          true: {en: off the rails, it: fuori binario}
          false: {en: on the rails, it: sul binario}
    properties: &at-danger
      - id: next-homes-at-danger
        each: signal in [signal-96, signal-11]
        readings: trolleys-layouts
        says:
          en: No route of this plant clears $signal, which is the next station's.
          it: Nessun itinerario di questo impianto apre $signal, che è della stazione successiva.
        hazard: {en: $signal is clear with no route, it: $signal è aperto senza itinerario}
        requires:
          - that: not signal.is_clear
            says: {en: $signal is at danger, it: $signal è a via impedita}
    situations: &waiting
      - says: {en: a trolley waits on the west line at signal 01, it: un carrello attende sulla linea ovest al segnale 01}
        steps:
          - the escort asks the DCO for the closure of the west line
          - the DCO commands the closure of the west line
          - the escort stabilises the closure of the west line at the device by signal 01
          - the escort puts the trolley on the west line
    diagram: &ends
      - {draw: text, at: "2,-0.4", label: {en: West line LW, it: Linea ovest LW}}
      - {draw: text, at: "22,-0.4", label: {en: East line LE, it: Linea est LE}}
      - {draw: track, at: "0,3 4,3", shows: west-line.use, piece: west-line}
      - {draw: track, at: "20,3 24,3", shows: east-line.use, piece: east-line}
      - {draw: signal, at: "1,3.7", facing: left, shows: signal-96.aspect, label: 96, label_side: below}
      - {draw: lamp, at: "1.5,4.9", shows: C-96.front, label: C, label_side: below}
      - {draw: lamp, at: "0.5,4.9", shows: C-96.rear, label: Cp, label_side: below}
      - {draw: signal, at: "3.5,2.3", facing: right, shows: signal-01.aspect, label: 01}
      - {draw: lamp, at: "3,1.1", shows: C-01.front, label: C}
      - {draw: lamp, at: "4,1.1", shows: C-01.rear, label: Cp}
      - {draw: signal, at: "20.5,3.7", facing: left, shows: signal-06.aspect, label: 06, label_side: below}
      - {draw: lamp, at: "21,4.9", shows: C-06.front, label: C, label_side: below}
      - {draw: lamp, at: "20,4.9", shows: C-06.rear, label: Cp, label_side: below}
      - {draw: signal, at: "23,2.3", facing: right, shows: signal-11.aspect, label: 11}
      - {draw: lamp, at: "22.5,1.1", shows: C-11.front, label: C}
      - {draw: lamp, at: "23.5,1.1", shows: C-11.rear, label: Cp}
  - {of: v401-multiple, off_track: *neighbours, properties: *at-danger, places: *posts, layout: *lines, apparatus: *homes, table: *closures, indications: *trolley, situations: *waiting, diagram: *ends}
  - {of: v401-junction, off_track: *neighbours, properties: *at-danger, places: *posts, layout: *lines, apparatus: *homes, table: *closures, indications: *trolley, situations: *waiting, diagram: *ends}
  - {of: v350, off_track: *neighbours, properties: *at-danger, places: *posts, layout: *lines, apparatus: *homes, table: *closures, indications: *trolley, situations: *waiting, diagram: *ends}

  # A station's straight track, with its throats, starters and trains.
  - of: v401-station
    table: &routes
      - id: route-01-I
        type: remote-route
        name: &route-01-I {en: train route 01-I, it: l'itinerario 01-I}
        label: 01-I
        place: centre
        wiring: {signal: signal-01, tracks: [west-throat, track-I]}
      - id: route-I-east
        type: remote-route
        name: &route-I-east {en: train route I-east, it: l'itinerario I-est}
        label: I-E
        place: centre
        wiring: {signal: signal-1E, tracks: [east-throat, east-line]}
      - id: route-I-west
        type: remote-route
        name: &route-I-west {en: train route I-west, it: l'itinerario I-ovest}
        label: I-W
        place: centre
        wiring: {signal: signal-1W, tracks: [west-throat, west-line]}
    layout: &station
      - id: west-throat
        type: trolley-track
        name: {en: the west throat, it: la radice ovest}
        label: RW
        place: ground
        wiring: {kind: throat}
      - id: track-I
        type: trolley-track
        name: {en: track I, it: il binario I}
        label: I
        place: ground
        wiring: {kind: platform}
      - id: east-throat
        type: trolley-track
        name: {en: the east throat, it: la radice est}
        label: RE
        place: ground
        wiring: {kind: throat}
      - id: signal-1W
        type: signal
        name: {en: signal 1W, it: il segnale 1W}
        label: 1W
        wiring: {clears: route-I-west.clear}
      - id: signal-1E
        type: signal
        name: {en: signal 1E, it: il segnale 1E}
        label: 1E
        wiring: {clears: any(r.clear for r in installed(remote-route) if r.signal == signal-1E)}
      - {id: way-01-I, type: track-way, name: *route-01-I, wiring: {from: signal-01, to: signal-1E, runs: none}}
      - {id: way-I-east, type: track-way, name: *route-I-east, wiring: {from: signal-1E, to: East, runs: none}}
      - {id: way-I-west, type: track-way, name: *route-I-west, wiring: {from: signal-1W, to: West, runs: none}}
    situations: &trains
      - says: {en: a train has gone out onto the east line, it: un treno è uscito sulla linea est}
        steps:
          - the DCO sets train route I-east
          - a train enters train route I-east
          - the movement from signal 1E reaches the east line
          - the movement from signal 1E clears the east throat
      - says: {en: a train has gone out onto the west line, it: un treno è uscito sulla linea ovest}
        steps:
          - the DCO sets train route I-west
          - a train enters train route I-west
          - the movement from signal 1W reaches the west line
          - the movement from signal 1W clears the west throat
    diagram: &middle
      - {draw: text, at: "7,-0.4", label: {en: West throat RW, it: Radice ovest RW}}
      - {draw: text, at: "17,-0.4", label: {en: East throat RE, it: Radice est RE}}
      - {draw: track, at: "4,3 10,3", shows: west-throat.use, piece: west-throat}
      - {draw: track, at: "10,3 14,3", shows: track-I.use, piece: track-I}
      - {draw: track, at: "14,3 20,3", shows: east-throat.use, piece: east-throat}
      - {draw: text, at: "12,2.6", label: I}
      - {draw: signal, at: "10.5,3.7", facing: left, shows: signal-1W.aspect, label: 1W, label_side: below}
      - {draw: lamp, at: "11,4.9", shows: C-1W.front, label: C, label_side: below}
      - {draw: signal, at: "13.5,2.3", facing: right, shows: signal-1E.aspect, label: 1E}
      - {draw: lamp, at: "13,1.1", shows: C-1E.front, label: C}
  - {of: v401-multiple, table: *routes, layout: *station, situations: *trains, diagram: *middle}
  - {of: v350, table: *routes, layout: *station, situations: *trains, diagram: *middle}

  # The Cs of a V401 station's starters, and the situations that its scenarios begin with.
  - of: v401-station
    apparatus: &starters
      - id: C-1W
        type: c-lights
        name: {en: the C lights of signal 1W, it: le C del segnale 1W}
        label: 1W
        place: platforms
        wiring: {signal: signal-1W, kind: starter, faces: west}
      - id: C-1E
        type: c-lights
        name: {en: the C lights of signal 1E, it: le C del segnale 1E}
        label: 1E
        place: platforms
        wiring: {signal: signal-1E, kind: starter, faces: east}
    situations: &stabilised
      - says: {en: path 01-I is set and stabilised, it: il percorso 01-I è formato e stabilizzato}
        steps:
          - the escort asks the DCO for path 01-I
          - the DCO sets path 01-I
          - the escort stabilises path 01-I at the office panel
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
      - says: {en: the east line is closed and stabilised, it: il f.s. della linea est è stabilizzato}
        steps:
          - the escort asks the DCO for the closure of the east line
          - the DCO commands the closure of the east line
          - the escort stabilises the closure of the east line at the device by signal 06
      - says: {en: a trolley waits on the east line at signal 06, it: un carrello attende sulla linea est al segnale 06}
        steps:
          - the east line is closed and stabilised
          - the escort puts the trolley on the east line
      - says: {en: a trolley stands on track I under path 01-I, it: un carrello sosta sul binario I protetto dal percorso 01-I}
        steps:
          - path 01-I is set and stabilised
          - the escort puts the trolley on track I
      - says: {en: a trolley stands on track I under path 06-I, it: un carrello sosta sul binario I protetto dal percorso 06-I}
        steps:
          - path 06-I is set and stabilised
          - the escort puts the trolley on track I
  - {of: v401-multiple, apparatus: *starters, situations: *stabilised}

  # The home signal of a branch.
  - of: v401-junction
    places: &branch-post
      post-08: {en: At signal 08, it: Presso il segnale 08}
    layout: &branch
      - id: signal-08
        type: signal
        name: {en: signal 08, it: il segnale 08}
        label: 08
        wiring: {clears: any(r.clear for r in installed(remote-route) if r.signal == signal-08)}
    apparatus: &branch-home
      - id: C-08
        type: c-lights
        name: {en: the C lights of signal 08, it: le C del segnale 08}
        label: 08
        place: post-08
        wiring: {signal: signal-08, kind: branch-home, faces: west}
    diagram: &branch-end
      - {draw: track, at: "20,7 24,7", shows: branch.use, piece: branch}
      - {draw: text, at: "22.5,6.6", label: {en: Branch D, it: Diramata D}}
      - {draw: signal, at: "20.5,7.7", facing: left, shows: signal-08.aspect, label: 08, label_side: below}
      - {draw: lamp, at: "21,8.9", shows: C-08.front, label: C, label_side: below}
  - {of: v350, places: *branch-post, layout: *branch, apparatus: *branch-home, diagram: *branch-end}
