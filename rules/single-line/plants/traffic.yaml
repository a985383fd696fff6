# The routes and signals of the open line. They stand in for the apparatus of circular 819.
format: 1
parts:
  - of: single-line
    layout:
      - id: circuit-1
        type: track-circuit
        name: {en: track circuit 1, it: il c.d.b. 1}
        label: 1
        place: office
        readings: single-line-other-apparatus
      - id: circuit-2
        type: track-circuit
        name: {en: track circuit 2, it: il c.d.b. 2}
        label: 2
        place: office
        readings: single-line-other-apparatus
      - id: points-1
        type: points
        name: {en: points 1, it: il deviatoio 1}
        label: 1
        place: office
        readings: single-line-other-apparatus
        wiring: {track: circuit-1}
      - id: home
        type: signal
        name: {en: the home signal, it: il segnale di protezione}
        label: P
        place: office
        readings: single-line-other-apparatus
      - id: starter-I
        type: signal
        name: {en: starting signal I, it: il segnale di partenza I}
        label: S I
        place: office
        readings: single-line-other-apparatus
      - id: starter-II
        type: signal
        name: {en: starting signal II, it: il segnale di partenza II}
        label: S II
        place: office
        readings: single-line-other-apparatus
      - id: way-arrival-I
        type: track-way
        name: &arrival-I {en: the arrival route to track I, it: l'itinerario di arrivo sul binario I}
        wiring: {from: home, to: I}
      - id: way-departure-I
        type: track-way
        name: &departure-I {en: the departure route from track I, it: l'itinerario di partenza dal binario I}
        wiring: {from: starter-I, to: L}
      - id: way-arrival-II
        type: track-way
        name: &arrival-II {en: the arrival route to track II, it: l'itinerario di arrivo sul binario II}
        wiring: {from: home, to: II}
      - id: way-departure-II
        type: track-way
        name: &departure-II {en: the departure route from track II, it: l'itinerario di partenza dal binario II}
        wiring: {from: starter-II, to: L}
    apparatus:
      - id: lever-I
        type: lever
        name: {en: route lever I, it: la leva d'itinerario I}
        label: I
        place: office
        readings: single-line-other-apparatus
        wiring: {positions: [normal, arrival, departure], worked_by: station-master}
        words: {arrival: {en: to arrival, it: su arrivo}, departure: {en: to departure, it: su partenza}}
      - id: lever-II
        type: lever
        name: {en: route lever II, it: la leva d'itinerario II}
        label: II
        place: office
        readings: single-line-other-apparatus
        wiring: {positions: [normal, arrival, departure], worked_by: station-master}
        words: {arrival: {en: to arrival, it: su arrivo}, departure: {en: to departure, it: su partenza}}
      - id: signal-lever
        type: lever
        name: {en: the signal lever, it: la leva dei segnali}
        label: S
        place: office
        readings: single-line-other-apparatus
        wiring: {worked_by: station-master}
      - id: failure-report
        type: task
        name: {en: the report of a failure, it: l'avviso di guasto}
        label: Guasto
        place: office
        readings: single-line-way-out
        wiring:
          done_by: station-master
          does: {en: reports the failure to the technician, it: segnala il guasto al manutentore}
          lapses: not (points-1.undetected or points-1.blades == between or any(c.failed for c in installed(track-circuit)))
        orders:
          do: {en: Report the failure to the technician, it: Segnalare il guasto alla manutenzione}
        how:
          do: {en: Report any lost proving of points 2 in the same call., it: Segnalare insieme l'eventuale mancanza di controllo del deviatoio 2.}
      - id: release-request
        type: task
        name: {en: the request to free a route, it: la richiesta di liberare un itinerario}
        label: Liberazione
        place: office
        readings: single-line-other-apparatus
        wiring:
          done_by: station-master
          does: {en: asks the technician to free the route, it: chiede al manutentore di liberare l'itinerario}
          lapses: not any(r.entered for r in installed(route))
        orders:
          do: {en: Ask the technician to free the route, it: Chiedere alla manutenzione di liberare l'itinerario}
        how:
          do: {en: Authorise no movement meanwhile., it: Nell'attesa non autorizzare movimenti.}
    table:
      - id: arrival-I
        type: route
        name: *arrival-I
        label: P-I
        things: &strip {locked: {en: strip of the chosen route, it: striscia dell'itinerario scelto}}
        readings: single-line-other-apparatus
        wiring:
          signal: home
          exit: I
          sections: circuit-1
          points: {points-1: normal}
          conflicts: [departure-I, arrival-II, departure-II]
          called: lever-I.position == arrival
          signalled: signal-lever.position == reverse
          treadle: way-arrival-I.train == crossing
      - id: departure-I
        type: route
        name: *departure-I
        label: I-L
        things: *strip
        readings: single-line-other-apparatus
        wiring:
          signal: starter-I
          exit: L
          sections: circuit-1
          points: {points-1: normal}
          conflicts: [arrival-I, arrival-II, departure-II]
          called: lever-I.position == departure
          signalled: signal-lever.position == reverse
          treadle: way-departure-I.train == crossing
      - id: arrival-II
        type: route
        name: *arrival-II
        label: P-II
        things: *strip
        readings: single-line-other-apparatus
        wiring:
          signal: home
          exit: II
          sections: [circuit-1, circuit-2]
          points: {points-1: reverse}
          conflicts: [arrival-I, departure-I, departure-II]
          called: lever-II.position == arrival
          signalled: signal-lever.position == reverse
          treadle: way-arrival-II.train == crossing
      - id: departure-II
        type: route
        name: *departure-II
        label: II-L
        things: *strip
        readings: single-line-other-apparatus
        wiring:
          signal: starter-II
          exit: L
          sections: [circuit-2, circuit-1]
          points: {points-1: reverse}
          conflicts: [arrival-I, departure-I, arrival-II]
          called: lever-II.position == departure
          signalled: signal-lever.position == reverse
          treadle: way-departure-II.train == crossing
    words:
      to-I: {en: arrive on track I, it: arrivare sul binario I}
      from-I: {en: leave track I, it: partire dal binario I}
      to-II: {en: arrive on track II, it: arrivare sul binario II}
      from-II: {en: leave track II, it: partire dal binario II}
      untrailed: {en: not trailed, it: non tallonato}
      trailed-clear: {en: "trailed, and clear", it: tallonato e sgombro}
      trailed-occupied: {en: "trailed, with a vehicle on them", it: tallonato e occupato da un veicolo}
    state:
      next_train: {kind: world, values: [nothing, to-I, from-I, to-II, from-II]}
    controls:
      levers-back:
        by: station-master
        says: {en: $who puts every lever back, it: $who rimette normali tutte le leve}
        order: {en: All levers ... to normal, it: Tutte le leve ... in posizione normale}
        how:
          en: The signal lever first. A route that is set stays locked.
          it: Per prima quella dei segnali. Un itinerario formato resta bloccato.
        then: {signal-lever.position: normal, lever-I.position: normal, lever-II.position: normal}
    events:
      train-offered:
        hidden: true
        each: move in [to-I, from-I, to-II, from-II]
        says: {en: the next train is to $move, it: il prossimo treno dovrà $move}
        when: next_train == nothing
        then: {next_train: move}
      points-repaired:
        says: {en: the technician repairs points 1, it: il manutentore ripara il deviatoio 1}
        when: points-1.blades == between and failure-report.done and not circuit-1.occupied
        then: {points-1.blades: points-1.aim}
      route-freed:
        each: r in installed(route)
        says: {en: the technician frees $r, it: il manutentore libera $r}
        when: >-
          release-request.done and r.entered and all(c.shows_clear for c in r.sections)
          and not any(s.close for s in installed(track-signal))
        then: {r.freed: true}
    indications:
      next_train:
        reads:
          nothing: {en: no train is due, it: nessun treno è atteso}
          otherwise: {en: a train is due to $value, it: un treno deve $value}
        thing: {en: next train, it: prossimo treno}
        states:
          nothing: {en: none due, it: nessuno atteso}
          otherwise: {en: to $value, it: deve $value}
      desk:
        of: >-
          all(lever.position == normal for lever in installed(lever)) and not any(r.locked for r in installed(route))
          and all(c.shows_clear for c in installed(track-circuit)) and points-1.detected != neither
        reads:
          true: {en: the desk is at rest, it: il banco è a riposo}
          false: {en: the desk is not at rest, it: il banco non è a riposo}
        thing: {en: desk, it: banco}
        states:
          true: {en: "levers normal, strips and track circuits dark, points 1 detected", it: "leve normali, strisce e c.d.b. spenti, deviatoio 1 in controllo"}
          false: {en: not at rest, it: non a riposo}
      left_locked:
        of: any(r.entered and not r.freed and all(c.shows_clear for c in r.sections) for r in installed(route))
        reads:
          true: {en: a route stays locked with its track clear, it: un itinerario resta bloccato a binario libero}
          false: {en: no route stays locked with its track clear, it: nessun itinerario resta bloccato a binario libero}
        thing: {en: route, it: itinerario}
        states:
          true: {en: "locked, with its arrows dark and its track circuits clear", it: "bloccato, con frecce spente e c.d.b. liberi"}
          false: {en: not left locked, it: non rimasto bloccato}
      trailed:
        of: if points-1.blades != between then untrailed else if circuit-1.occupied then trailed-occupied else trailed-clear
        reads:
          otherwise: {en: the technician finds points 1 $value, it: il manutentore trova il deviatoio 1 $value}
        thing: {en: points 1 (ask the technician), it: deviatoio 1 (chiedere alla manutenzione)}
        states:
          otherwise: $value
      detection:
        of: points-1.detected != neither
        reads:
          true: {en: points 1 have their detection, it: il deviatoio 1 è in controllo}
          false: {en: points 1 lack their detection, it: il deviatoio 1 non è in controllo}
        thing: {en: points 1, it: deviatoio 1}
        states:
          true: {en: detected, it: in controllo}
          false: {en: not detected, it: senza controllo}
      wrong_route:
        of: >-
          (any(r.entered and not r.freed for r in installed(route))
          and not any(way.in_use for way in installed(track-way) if way.from.can_be_overrun))
          or (arrival-I.locked and not arrival-I.entered and next_train != to-I)
          or (departure-I.locked and not departure-I.entered and next_train != from-I)
          or (arrival-II.locked and not arrival-II.entered and next_train != to-II)
          or (departure-II.locked and not departure-II.entered and next_train != from-II)
        reads:
          true: {en: a route is held that the next train cannot use, it: resta bloccato un itinerario che non serve al prossimo treno}
    duties:
      - id: report-a-failure
        cites: single-line 1.a
        readings: single-line-way-out
        says:
          en: A failure of a track circuit or of points 1 is reported to the technician.
          it: Il guasto di un c.d.b. o del deviatoio 1 va segnalato al manutentore.
        to: {en: report the failure of a track circuit or points 1, it: segnalare il guasto di un c.d.b. o del deviatoio 1}
        due: by-the-end
        when: points-1.undetected or points-1.blades == between or any(c.failed for c in installed(track-circuit))
        requires:
          - that: failure-report.done
            says: {en: the technician knows of the failure, it: il manutentore sa del guasto}
    rules:
      - id: train-dealt-with
        cites: single-line 1.a
        readings: single-line-other-apparatus
        says:
          en: A train is no longer awaited once it has passed its signal.
          it: Superato il segnale, il treno non è più atteso.
        on: [way-arrival-I.enter, way-departure-I.enter, way-arrival-II.enter, way-departure-II.enter]
        then: {next_train: nothing}
