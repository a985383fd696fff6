format: 1
parts:
  - of: s-bartolomeo
    editions: [1980, 1989]
    places:
      messina: {en: "Messina II siding, km 2+013", it: "Raccordo Messina II, km 2+013"}
    layout:
      - {id: messina-track, type: plain-track, name: {en: the Messina II siding, it: il raccordo Messina II}}
      - id: points-104
        type: keyed-points
        name: {en: points 104, it: lo scambio 104}
        label: 104
        place: messina
        cites: s-bartolomeo 5.b
        readings: sb-siding-keys
        wiring: {lock: lock-41, next_lock: release-42}
      - id: parallel-points
        type: keyed-points
        name: {en: the parallel points, it: lo scambio di parallelismo}
        label: Par.
        place: messina
        cites: s-bartolomeo 5.b
        readings: sb-siding-keys
        wiring: {lock: lock-42, next_lock: release-43}
      - id: derailer
        type: keyed-derailer
        name: {en: the derailer, it: la scarpa fermacarri}
        label: Scarpa
        place: messina
        cites: s-bartolomeo 5.b
        readings: sb-siding-keys
        wiring: {lock: lock-43}
        words: {throws: {en: takes off, it: apre}, restores: {en: puts on, it: richiude}}
        orders:
          throw: {en: $self ... take off, it: $self ... aprire}
          restore: {en: $self ... put on, it: $self ... richiudere}
      - id: other-track-points
        type: keyed-points
        name: {en: the points of the other siding track, it: lo scambio dell'altro binario}
        label: 43
        place: messina
        cites: s-bartolomeo 5.b
        readings: sb-siding-keys
        wiring: {lock: other-lock-43}
    apparatus:
      - {id: key-41, type: key, name: {en: key 41, it: la chiave 41}, label: 41, cites: s-bartolomeo 5.b}
      - {id: key-42, type: key, name: {en: key 42, it: la chiave 42}, label: 42, cites: s-bartolomeo 5.b}
      - {id: key-43, type: key, name: {en: key 43, it: la chiave 43}, label: 43, cites: s-bartolomeo 5.b}
      - id: lock-41
        type: key-lock
        name: {en: the lock of points 104, it: il fermascambio dello scambio 104}
        label: 41
        place: messina
        cites: s-bartolomeo 5.b
        wiring: {key: key-41, worked_by: agent}
      - id: release-42
        type: key-lock
        name: {en: the second lock of points 104, it: la seconda serratura dello scambio 104}
        label: 42
        place: messina
        cites: s-bartolomeo 5.b
        wiring: {key: key-42, worked_by: agent, holds_at_rest: true}
      - id: lock-42
        type: key-lock
        name: {en: the lock of the parallel points, it: il fermascambio dello scambio di parallelismo}
        label: 42
        place: messina
        cites: s-bartolomeo 5.b
        wiring: {key: key-42, worked_by: agent}
      - id: release-43
        type: key-lock
        name: {en: the second lock of the parallel points, it: la seconda serratura dello scambio di parallelismo}
        label: 43
        place: messina
        cites: s-bartolomeo 5.b
        wiring: {key: key-43, worked_by: agent, holds_at_rest: true}
      - id: lock-43
        type: key-lock
        name: {en: the lock of the derailer, it: la serratura della scarpa}
        label: 43
        place: messina
        cites: s-bartolomeo 5.b
        wiring: {key: key-43, worked_by: agent}
      - id: other-lock-43
        type: key-lock
        name: {en: the point lock of the other siding track, it: il fermascambio dell'altro binario}
        label: 43
        place: messina
        cites: s-bartolomeo 5.b
        readings: sb-siding-keys
        wiring: {key: key-43, worked_by: agent}
      - id: key-41-lent
        type: task
        name: {en: the loan of key 41, it: la consegna della chiave 41}
        label: 41
        place: marittima
        cites: s-bartolomeo 5.c
        readings: sb-siding-keys
        wiring:
          done_by: station-master
          does: {en: hands key 41 to the agent, it: consegna la chiave 41 all'agente}
          possible: not key-41-lent.done
        orders:
          do: {en: Key 41 ... hand to the agent, it: Chiave 41 ... consegnare all'agente}
      - id: key-41-returned
        type: task
        name: {en: the return of key 41, it: la restituzione della chiave 41}
        label: 41
        place: marittima
        cites: s-bartolomeo 5.c
        wiring:
          done_by: agent
          does: {en: hands key 41 back to the station master, it: restituisce la chiave 41 al D.M.}
          possible: key-41-lent.done and key-41.in_hand
        orders:
          do: {en: Key 41 ... hand back to Marittima's D.M., it: Chiave 41 ... restituire al D.M. di Marittima}
        redundant: {lapses: {en: "Rules act when it is done, and none asks later whether it was.", it: "Le regole agiscono quando è fatto, e nessuna lo richiede in seguito."}}
      - id: spare-keys
        type: sealed-key
        name: {en: the rack of spare keys, it: la rastrelliera delle chiavi di scorta}
        label: 41 42 43
        place: marittima
        cites: s-bartolomeo 5.c
        readings: sb-siding-keys
        wiring: {worked_by: station-master, needed: false}
      - id: siding-lamp
        type: lamp
        name: {en: the Messina II lamp, it: la lampada del Messina II}
        label: D104
        place: box
        cites: s-bartolomeo 5.d
        wiring: {lit: D104}
      - id: siding-lamp-PD2
        type: lamp
        name: {en: the siding lamp at P.D.2, it: la lampada del raccordo al P.D.2}
        label: D104
        place: migliarina
        cites: s-bartolomeo 5.d
        wiring: {lit: D104}
      - id: siding-bell
        type: bell
        name: {en: the siding bell, it: la suoneria del raccordo}
        place: alarms
        cites: s-bartolomeo 5.e
        wiring: {cause: not D104, silenced: Tt-D104.worked}
      - id: Tt-D104
        type: sealed-key
        label: Tt D.104
        place: alarms
        cites: s-bartolomeo 14.a
        readings: [sb-resealing, sb-siding-keys]
        wiring: {action: latch, needed: not D104}
      - id: siding-report
        type: task
        name: {en: the report of a siding fault, it: l'avviso di guasto al raccordo}
        label: D104
        place: alarms
        cites: s-bartolomeo 5.e
        readings: sb-reporting
        wiring:
          does: {en: reports the siding fault to maintenance, it: segnala alla manutenzione il guasto al raccordo}
          lapses: D104
        orders:
          do: {en: Call maintenance for the siding, it: Chiamare la manutenzione per il raccordo}
      - id: siding-check
        type: task
        name: {en: the check of the siding, it: l'accertamento al raccordo}
        label: 104
        place: messina
        cites: s-bartolomeo 5.d
        readings: sb-at-danger
        wiring:
          does: {en: finds the siding's points locked normal, it: accerta che gli scambi del raccordo sono assicurati normali}
          done_by: agent
          possible: not key-41-lent.done
          lapses: key-41-lent.done or path-1-2.train != away
        orders:
          do: {en: "Siding's points ... check on the spot: locked normal", it: "Scambi del raccordo ... accertare sul posto: assicurati normali"}
    faults:
      locks_unproved:
        fails: {en: the proving of the siding's locks has failed, it: il controllo dei fermascambi del raccordo è guasto}
        mended: {en: the proving of the siding's locks is repaired, it: il controllo dei fermascambi del raccordo viene riparato}
    events:
      # The agent's own steps in one, from wherever the shunt has got to.
      siding-shut:
        says: {en: the agent finishes the shunt and shuts the siding, it: l'agente termina la manovra e richiude il raccordo}
        when: lock-41.holds
        then:
          derailer.thrown: false
          other-track-points.thrown: false
          parallel-points.thrown: false
          points-104.thrown: false
          lock-43.holds: false
          other-lock-43.holds: false
          release-43.holds: true
          key-43.in_hand: false
          lock-42.holds: false
          release-42.holds: true
          key-42.in_hand: false
          lock-41.holds: false
          key-41.in_hand: true
    indications:
      key-41-custody:
        of: key-41-lent.done
        reads:
          true: {en: key 41 is out with the agent, it: la chiave 41 è affidata all'agente}
          false: {en: the station master has key 41, it: la chiave 41 è presso il D.M.}
        thing: {en: key 41, it: chiave 41}
        states:
          true: {en: with the agent, it: presso l'agente}
          false: {en: with the D.M., it: presso il D.M.}
      Tt-position:
        of: Tt-D104.worked
        reads:
          true: {en: Tt D.104 stands worked, it: Tt D.104 risulta azionato}
          false: {en: Tt D.104 stands normal, it: Tt D.104 risulta normale}
        thing: Tt D.104
        states:
          true: {en: worked, it: azionato}
          false: {en: normal, it: normale}
    rules:
      - id: key-41-from-the-station-master
        cites: s-bartolomeo 5.c
        says:
          en: The siding cannot be opened while key 41 is at Marittima.
          it: Il raccordo non si può aprire finché la chiave 41 è a Marittima.
        on: lock-41.insert
        requires:
          - that: key-41-lent.done
            says: {en: the agent has been handed key 41, it: l'agente ha ricevuto la chiave 41}
      - id: key-41-home
        cites: s-bartolomeo 5.c
        says:
          en: Handed back, key 41 is in the D.M.'s keeping again.
          it: Restituita, la chiave 41 torna in custodia al D.M.
        on: key-41-returned.do
        then: {key-41-lent.done: false}
      - id: relay-D104
        cites: s-bartolomeo 5.d
        readings: sb-siding-keys
        says:
          en: Relay D104 is up only while every point lock of the siding is shut and proved.
          it: Il relè D104 è eccitato solo finché ogni fermascambio del raccordo è chiuso e controllato.
        derives: D104
        requires:
          - each: lock in [lock-41, lock-42, other-lock-43]
            that: not lock.holds
            says: {en: $lock is shut, it: $lock è chiuso}
          - that: not locks_unproved
            says: {en: the proving circuit is sound, it: il circuito di controllo è efficiente}
      - id: D104-in-signal-E
        cites: s-bartolomeo 5.d
        says:
          en: Signal E clears, and stays clear, only with D104 up.
          it: Il segnale E si apre, e resta aperto, solo con D104 eccitato.
        derives: route-1-2.clear
        requires: &D104-up
          - that: D104
            says: {en: relay D104 is up, it: il relè D104 è eccitato}
      - id: D104-in-starters
        cites: s-bartolomeo 5.d
        says:
          en: Migliarina's starters clear, and stay clear, only with D104 up.
          it: Le partenze di Migliarina si aprono, e restano aperte, solo con D104 eccitato.
        derives: starter-clear
        requires: *D104-up
      - id: Tt-in-signal-E
        cites: s-bartolomeo 5.e
        readings: sb-siding-keys
        says:
          en: Signal E does not clear with the siding bell silenced.
          it: Il segnale E non si apre con la suoneria del raccordo tacitata.
        derives: route-1-2.clear
        requires:
          - that: not Tt-D104.worked
            says: {en: Tt D.104 is normal, it: Tt D.104 è normale}
    duties:
      - id: key-41-custody
        cites: s-bartolomeo 5.c
        says:
          en: Except while the siding is being worked, key 41 is with the D.M. at Marittima.
          it: Salvo durante la manovra nel raccordo, la chiave 41 sta presso il D.M. di Marittima.
        to: {en: return key 41 to the station master, it: restituire la chiave 41 al D.M.}
        due: by-the-end
        requires:
          - that: not key-41-lent.done
            says: {en: the station master has key 41, it: la chiave 41 è presso il D.M.}
      - id: report-silenced-siding
        cites: s-bartolomeo 5.e
        readings: sb-reporting
        says:
          en: If D104 is down with nobody at the siding, maintenance is told.
          it: Se D104 è caduto senza che nessuno sia al raccordo, si avvisa la manutenzione.
        to: {en: report the siding fault, it: segnalare il guasto al raccordo}
        due: by-the-end
        when: not D104 and not key-41-lent.done
        requires:
          - that: siding-report.done
            says: {en: maintenance has been told, it: la manutenzione è stata avvisata}
      - id: siding-shut-before-the-order
        cites: s-bartolomeo 5.d
        readings: sb-at-danger
        says:
          en: "No train is ordered past E unless key 41 is at Marittima, and the siding is proved or has been checked."
          it: Non si ordina di superare E se la chiave 41 non è a Marittima e il raccordo non è in controllo o accertato.
        to: {en: make sure of the siding before a train passes E at danger, it: accertare il raccordo prima che un treno superi E a via impedita}
        on: order-1-2.give
        requires:
          - that: not key-41-lent.done
            says: {en: the station master has key 41, it: la chiave 41 è presso il D.M.}
          - that: D104 or siding-check.done
            says: {en: the siding's locks are proved or checked, it: i fermascambi del raccordo sono in controllo o accertati}
      - id: no-key-before-a-train
        cites: s-bartolomeo 5.c
        readings: sb-at-danger
        says:
          en: Key 41 is neither lent nor used while a train is on its way to the siding.
          it: La chiave 41 non si consegna né si usa mentre un treno è diretto verso il raccordo.
        to: {en: keep key 41 until the train has passed, it: trattenere la chiave 41 fino al passaggio del treno}
        on: [key-41-lent.do, lock-41.insert]
        requires: {that: not line.ground.claimed, says: {en: no train is on its way, it: nessun treno è in arrivo}}
    properties:
      # The ground judges points 104. It does not ask what keeps the siding's wagons off the line.
      - id: messina-secured
        cites: [s-bartolomeo 5.b, s-bartolomeo 5.d]
        says:
          en: No signal is clear towards the Messina II siding unless its points are locked normal and its derailer is on.
          it: Nessun segnale è aperto verso il raccordo Messina II se gli scambi non sono assicurati normali e la scarpa chiusa.
        hazard: {en: a signal is clear with the Messina II siding open, it: un segnale è aperto con il raccordo Messina II non assicurato}
        when: E.proceed or starter.proceed
        requires:
          - each: p in [parallel-points, derailer, other-track-points]
            that: not p.thrown and not p.lock.holds
            says: {en: the lock holds $p, it: la serratura assicura $p}
