format: 1
equipment:
  - id: works-connection
    name: {en: Connection to a closed track, it: Collegamento con il binario interrotto}
    about:
      en: >-
        Ties the signals of the open line to the points and derailer that lead to a work site.
        The points lie normal for the open line and reverse for the site.
      it: >-
        Lega i segnali del binario in esercizio al deviatoio e alla scarpa che portano al cantiere.
        Il deviatoio è normale per il binario in esercizio, rovescio per il cantiere.
    wiring:
      points: {takes: device, of: key-locked-points}
      derailer: {takes: device, of: key-locked-derailer}
      instruments: {takes: device, of: key-instrument-pair}
      switch: {takes: device, of: key-lock}
      handle: {takes: device, of: switch-handle}
      routes_over: {takes: devices, of: route}
      routes_beside: {takes: devices, of: route}
    rules:
      - id: key-locked
        cites: single-line 4.a
        readings: [single-line-instruments, single-line-open-line-proving]
        says:
          en: With $instruments.post.key locked, the signal for $r needs $switch.key turned in $switch.
          it: Con $instruments.post.key bloccata, il segnale di $r richiede $switch.key girata in $switch.
        each: r in installed(route)
        only_if: r in routes_over or r in routes_beside
        derives: r.clear
        when: not instruments.free
        requires:
          - that: switch.holds
            says: {en: $switch.key is in $switch, it: $switch.key è in $switch}
          - that: not handle.unturned
            says: {en: $switch.key has been turned, it: $switch.key è stata girata}
      - id: key-free
        cites: single-line 4.b
        says:
          en: With $instruments.post.key free, the signal for $r needs $points locked and proved for the work site.
          it: Con $instruments.post.key libera, il segnale di $r richiede $points assicurato e in controllo per il cantiere.
        each: r in routes_beside
        derives: r.clear
        when: instruments.free
        requires:
          - that: any(p.proved for p in installed(lock-proving) if p.lock == points.reverse_lock)
            says: {en: $points.reverse_lock is proved, it: $points.reverse_lock è in controllo}
      - id: barred
        cites: single-line 4.b
        readings: single-line-routes-over-points
        says:
          en: Since $r runs over $points, its signal stays at danger while $instruments.post.key is free.
          it: Poiché $r percorre $points, il suo segnale resta a via impedita finché $instruments.post.key è libera.
        each: r in routes_over
        derives: r.clear
        requires:
          - that: not instruments.free
            says: {en: $instruments.post.key is locked, it: $instruments.post.key è bloccata}
    indications:
      quiet:
        of: not any(r.locked for r in installed(route))
        name: {en: routes of the open line, it: itinerari del binario in esercizio}
        reads:
          true: {en: no route is set, it: nessun itinerario è formato}
          false: {en: a route is set, it: un itinerario è formato}
        thing: {en: route strips, it: strisce degli itinerari}
        states:
          true: {en: all dark, it: tutte spente}
          false: {en: one lit, it: una accesa}
    duties:
      - id: keep-the-office-key
        cites: single-line 4.a
        readings: single-line-no-route-locking
        says:
          en: While a train is signalled or passing, or a route over $points is set, $switch.key stays in $switch.
          it: Con un treno segnalato o in transito, o un itinerario formato su $points, $switch.key resta in $switch.
        to: {en: leave $switch.key alone until the train has passed, it: non toccare $switch.key finché il treno non è passato}
        on: switch.withdraw
        requires:
          - &no-train
            each: way in installed(track-way)
            only_if: way.from.can_be_overrun
            that: not way.from.is_clear and not way.in_use
            says: {en: no train is signalled or passing on $way, it: nessun treno è segnalato o in transito su $way}
          - each: r in routes_over
            that: not r.locked
            says: {en: $r is not set, it: $r non è formato}
      - id: keep-the-points-locked
        cites: single-line 4.b
        readings: single-line-no-route-locking
        says:
          en: While a train is signalled or passing, $points stay locked for the work site.
          it: Con un treno segnalato o in transito, $points resta assicurato per il cantiere.
        to: {en: leave $points locked until the train has passed, it: lasciare assicurato $points finché il treno non è passato}
        on: points.reverse_lock.insert
        requires: *no-train
    design:
      - id: locks-proved
        cites: single-line 3.a
        readings: single-line-locks
        says:
          en: Both locks of $points have electrical proving.
          it: Entrambi i fermadeviatoi di $points hanno il controllo elettrico.
        requires:
          - each: lock in [points.normal_lock, points.reverse_lock]
            that: any(p.lock == lock for p in installed(lock-proving))
            says: {en: $lock has a proving circuit, it: $lock ha un circuito di controllo}
    properties:
      - id: closed-track-kept-apart
        cites: [single-line 2.a, single-line 4.a, single-line 4.b]
        says:
          en: The signal for $way is never clear with the closed track open onto it.
          it: Il segnale di $way non è mai aperto se il binario interrotto vi ha accesso.
        hazard: {en: the closed track is open onto $way, it: il binario interrotto ha accesso a $way}
        each: way in installed(track-way)
        only_if: way.from.can_be_overrun
        when: way.from.is_clear and way.meant
        requires:
          - that: points.is_secured and (points.is_reverse or (derailer.on_rail and not derailer.lock.holds))
            says:
              en: $points are locked, either for the work site or with $derailer locked on the rail
              it: $points è assicurato, per il cantiere oppure con $derailer assicurata chiusa
      - id: points-right-for-the-train
        cites: [single-line 2.a, single-line 4.a]
        readings: single-line-no-route-locking
        says:
          en: A train on $way finds $points locked for the open line.
          it: Un treno su $way trova $points assicurato per il binario in esercizio.
        hazard: {en: a train on $way finds $points unlocked, it: un treno su $way trova $points non assicurato}
        finding_kind: question
        finding:
          en: >-
            What holds the keys once a train has passed its signal, or is too close to stop at it? The letter ties them only to the signals, but it
            amends circular 819, whose text is not held, and its figures are lost. On our reading nothing does, so key c
            can be freed and the points unlocked in front of the train. The duty to wait is ours.
          it: >-
            Che cosa trattiene le chiavi quando il treno ha superato il segnale, o è troppo vicino per fermarsi? La lettera le lega solo ai segnali, ma
            modifica la circolare 819, il cui testo non è disponibile, e le figure sono perdute. Nella nostra lettura nulla
            le trattiene: si può liberare la chiave c e sbloccare il deviatoio davanti al treno. L'obbligo di attendere è nostro.
        through: {on: switch.withdraw, when: way.in_use or way.signal.close}
        closed_by: keep-the-office-key
        each: way in installed(track-way)
        only_if: way.from.can_be_overrun and any(points in leg.points for leg in way.legs)
        when: way.in_use
        requires:
          - that: points.is_normal and points.is_secured
            says: {en: $points are locked for the open line, it: $points è assicurato per il binario in esercizio}
