# Key c, what it secures, and the works train that it lets out.
format: 1
parts:
  - of: single-line
    layout:
      - id: points-2
        type: key-locked-points
        name: {en: points 2, it: il deviatoio 2}
        label: 2
        place: ground
        cites: single-line 2.a
        wiring: {normal_lock: open-line-lock, reverse_lock: work-site-lock}
        words:
          normal: {en: for the open line, it: per il binario in esercizio}
          reverse: {en: for the work site, it: per il cantiere}
      - {id: points-3, type: rodded-points, name: {en: points 3, it: il deviatoio 3}, label: 3, wiring: {to: points-2}}
      - id: derailer
        type: key-locked-derailer
        name: {en: the derailer, it: la scarpa}
        label: Scarpa
        place: ground
        cites: single-line 2.a
        wiring: {lock: derailer-lock}
      - id: works-train
        type: works-train
        name: {en: the works train, it: il treno materiali}
        label: Materiali
        place: office
        wiring: {way_out: way-to-site, way_home: way-from-site, derailer: derailer, track: circuit-2, way_reported: way-report.done}
      - {id: siding-board, type: stopping-place, name: {en: the siding exit, it: l'uscita del tronchino}}
      - {id: site-board, type: stopping-place, name: {en: the site exit, it: l'uscita del cantiere}}
      - id: way-to-site
        type: track-way
        name: {en: the way to the work site, it: il percorso per il cantiere}
        wiring:
          from: siding-board
          to: Cantiere
          authorised: works-train.authorised and works-train.whereabouts == station
          enters: {en: the works train sets out for the work site, it: il treno materiali parte per il cantiere}
          runs: none
          leaves: {en: the works train clears the derailer and reaches the work site, it: il treno materiali supera la scarpa e raggiunge il cantiere}
      - id: way-from-site
        type: track-way
        name: {en: the way back from the work site, it: il percorso di rientro dal cantiere}
        wiring:
          from: site-board
          to: Tronchino
          authorised: works-train.authorised and works-train.whereabouts == site
          enters: {en: the works train sets out for the station, it: il treno materiali riparte per la stazione}
          runs: none
          leaves: {en: the works train clears the points and is stabled, it: il treno materiali libera il deviatoio e si ricovera}
    apparatus:
      - id: office-key
        type: key
        name: {en: the office key, it: la chiave dell'U.M.}
        label: c (U.M.)
        place: office
        cites: single-line 4.a
      - id: handle-switch
        type: key-lock
        name: {en: the handle switch, it: il combinatore a maniglia}
        label: Combinatore
        place: office
        cites: single-line 4.a
        readings: [single-line-instruments, single-line-works-movements]
        wiring: {key: office-key, worked_by: station-master, holds_at_rest: true}
        how:
          insert: {en: Signals clear only once the key is turned., it: I segnali si aprono solo a chiave girata.}
      - id: handle
        type: switch-handle
        name: {en: the handle of the switch, it: la maniglia del combinatore}
        label: Maniglia
        place: office
        cites: single-line 4.a
        readings: single-line-instruments
        wiring: {switch: handle-switch}
      - id: office-instrument
        type: key-lock
        name: {en: the office instrument, it: il trasmettichiave dell'U.M.}
        label: Tch U.M.
        place: office
        cites: single-line 2.a
        readings: single-line-instruments
        wiring: {key: office-key, worked_by: station-master}
      - id: key-c
        type: key
        name: {en: key c, it: la chiave c}
        label: c
        place: post
        cites: single-line 2.a
      - id: post-instrument
        type: key-lock
        name: {en: the post instrument, it: il trasmettichiave del P.D.}
        label: Tch P.D.
        place: post
        cites: single-line 2.a
        readings: [single-line-instruments, single-line-works-movements]
        wiring: {key: key-c, holds_at_rest: true}
      - id: instruments-c
        type: key-instrument-pair
        name: {en: the third pair of key instruments, it: la terza coppia di trasmettichiave}
        label: c
        place: post
        cites: single-line 2.a
        wiring: {office: office-instrument, post: post-instrument}
      - id: open-line-lock
        type: key-lock
        name: {en: the open-line lock, it: il fermadeviatoio di esercizio}
        label: 2 N
        place: ground
        cites: single-line 2.a
        readings: single-line-key-chain
        wiring: {key: key-c}
      - id: derailer-key
        type: key
        name: {en: the derailer key, it: la chiave della scarpa}
        label: Scarpa
        place: ground
        cites: single-line 2.a
        readings: single-line-key-chain
      - id: work-site-lock
        type: key-lock
        name: {en: the work-site lock, it: il fermadeviatoio di cantiere}
        label: 2 R
        place: ground
        cites: single-line 4.b
        readings: [single-line-key-chain, single-line-works-movements]
        wiring: {key: derailer-key, holds_at_rest: true}
      - id: derailer-lock
        type: key-lock
        name: {en: the derailer lock, it: la serratura della scarpa}
        label: Scarpa
        place: ground
        cites: single-line 2.a
        readings: single-line-key-chain
        wiring: {key: derailer-key}
      - id: open-line-proving
        type: lock-proving
        name: {en: the open-line proving lamp, it: la lampada di controllo per l'esercizio}
        label: 2 N
        place: office
        cites: single-line 3.a
        readings: single-line-open-line-proving
        wiring: {lock: open-line-lock}
      - id: work-site-proving
        type: lock-proving
        name: {en: the work-site proving lamp, it: la lampada di controllo per il cantiere}
        label: 2 R
        place: office
        cites: single-line 3.a
        wiring: {lock: work-site-lock}
      - id: connection
        type: works-connection
        name: {en: the connection to the closed track, it: il collegamento con il binario interrotto}
        cites: [single-line 4.a, single-line 4.b]
        wiring:
          points: points-2
          derailer: derailer
          instruments: instruments-c
          switch: handle-switch
          handle: handle
          routes_over: [arrival-II, departure-II]
          routes_beside: [arrival-I, departure-I]
      - id: way-report
        type: task
        name: {en: the report that the way is ready, it: la conferma del percorso}
        label: Conferma
        place: post
        cites: single-line 4.b
        readings: single-line-works-movements
        wiring:
          does: {en: reports the way ready for the works train, it: conferma pronto il percorso del treno materiali}
          possible: not derailer.on_rail
          lapses: derailer.on_rail
        redundant:
          possible: {en: A report made with the derailer on lapses at once., it: Una conferma data a scarpa chiusa decade subito.}
        orders:
          do: {en: Report the way ready to the station master, it: Confermare al D.M. il percorso pronto}
      - id: technician-call
        type: task
        name: {en: the call to the technician, it: l'avviso al manutentore}
        label: Avviso
        place: office
        cites: single-line 3.a
        readings: single-line-proving-lost
        wiring:
          done_by: station-master
          does: {en: calls the technician, it: avvisa il manutentore}
          lapses: not any(p.failed for p in installed(lock-proving))
        orders:
          do: {en: Call the technician, it: Chiamare la manutenzione}
    state:
      report_owed: {kind: staff}
    indications:
      still:
        of: not works-train.authorised and not any(way.from.is_clear or way.signal.close or way.in_use for way in installed(track-way))
        reads:
          true: {en: nothing is moving or about to move, it: nulla è in movimento o sta per muoversi}
          false: {en: something is moving or about to move, it: un movimento è in corso o sta per iniziare}
        thing: {en: trains and works train, it: treni e treno materiali}
        states:
          true: {en: "all at a stand, none signalled or authorised", it: "tutti fermi, senza segnali aperti né autorizzazioni"}
          false: {en: "one moving, signalled or authorised", it: "uno è in moto, ha il segnale aperto o è autorizzato"}
    rules:
      - id: proving-missed
        cites: single-line 3.a
        readings: single-line-proving-lost
        says:
          en: A closed lock with a dark lamp calls for a report, even if it is then opened or the lamp lights again.
          it: Un fermadeviatoio chiuso con la lampada spenta va segnalato, anche se poi viene aperto o la lampada si riaccende.
        when: any(not p.lock.holds and not p.proved for p in installed(lock-proving)) and not technician-call.done
        then: {report_owed: true}
      - id: proving-reported
        cites: single-line 3.a
        readings: single-line-proving-lost
        says:
          en: Calling the technician makes that report.
          it: La segnalazione si fa chiamando la manutenzione.
        when: technician-call.done
        then: {report_owed: false}
      - id: reported-together
        cites: single-line 3.a
        readings: single-line-proving-lost
        says:
          en: A call about another failure reports the lost proving too.
          it: L'avviso per un altro guasto segnala anche la mancanza del controllo.
        on: failure-report.do
        then: {technician-call.done: true, report_owed: false}
    duties:
      - id: report-lost-proving
        cites: single-line 3.a
        readings: single-line-proving-lost
        says:
          en: A lock of points 2 that is closed but not proved is reported to the technician.
          it: Un fermadeviatoio del deviatoio 2 chiuso ma senza controllo va segnalato al manutentore.
        to: {en: report the lost proving, it: segnalare la mancanza del controllo}
        due: by-the-end
        requires:
          - that: not report_owed
            says: {en: the technician has been called, it: il manutentore è stato avvisato}
