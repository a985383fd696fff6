format: 1
equipment:
  - id: so5-breaker
    name: {en: Circuit breaker of SO5 points, it: Interruttore a scatto dei deviatoi SO5}
    wiring:
      sited: {takes: value, values: [desk, relay-room], default: relay-room}
    state:
      tripped: {kind: control}
    controls:
      reclose:
        order: {en: $self ... reclose, it: $self ... richiudere}
        how: &once {en: "If it trips again, stop and report.", it: "Se scatta di nuovo, fermarsi e avvisare."}
        by: station-master
        says: {en: $who recloses $self, it: $who richiude $self}
        when: tripped
        then: {tripped: false}
    events:
      trip:
        hidden: true
        mishap: true
        says: {en: $self has tripped, it: $self è scattato}
        when: not tripped
        then: {tripped: true}
    indications:
      tripped:
        thing: $self
        states:
          true: {en: open, it: aperto}
          false: {en: closed, it: chiuso}
        name: $self
        reads:
          true: {en: $self is open, it: $self è aperto}
          false: {en: $self is closed, it: $self è chiuso}
        looks: {true: red, false: dark}

  - id: so5-crossover
    name: {en: SO5 crossover, it: Comunicazione SO5}
    about:
      en: Two sets of SO5 points commanded as one, by a route, by their lever or from a local device.
      it: Due deviatoi SO5 comandati insieme da un itinerario, dalla loro levetta o da un dispositivo locale.
    wiring:
      ends: {takes: devices, of: so5-points}
      devices: {takes: devices, of: so5-local-device}
      lever: {takes: device, of: lever}
      IST: {takes: device, of: so5-breaker}
      IMD: {takes: devices, of: so5-breaker}
    words:
      straight: {en: straight, it: per il corretto tracciato}
      diverging: {en: diverging, it: per la deviata}
    controls:
      reclose-units:
        order: {en: Tripped IMD ... reclose, it: IMD scattato ... richiudere}
        how: *once
        by: station-master
        says: {en: $who recloses whichever IMD of $self is open, it: $who richiude l'IMD di $self che trova aperto}
        when: not units_closed
    faults:
      unfed:
        fails: {en: the 144 V supply of $self has failed, it: manca l'alimentazione a 144 V di $self}
        mended: {en: the 144 V supply of $self returns, it: torna l'alimentazione a 144 V di $self}
      deaf:
        fails: {en: the desk command of $self has failed, it: il comando dal banco di $self è guasto}
        mended: {en: the desk command of $self is repaired, it: il comando dal banco di $self viene riparato}
    rules:
      - id: route-locking
        cites: so5 3.1.1.a
        readings: so5-routes
        says: {en: Any locked route over it holds $self., it: Ogni itinerario bloccato che la percorre trattiene $self.}
        derives: held
        cases:
          - value: any(r.route.locked for r in installed(so5-route) if r.crossover == self)
      - id: keys-home
        cites: so5 3.3.a
        readings: so5-routes
        says:
          en: The interlocking has charge of $self only while every key is in its Tch.
          it: L'apparato dispone di $self solo finché ogni chiave è nel suo Tch.
        derives: keys_home
        requires:
          - each: d in devices
            that: d.Tch.holds
            says: {en: $d.key is in $d.Tch, it: $d.key è in $d.Tch}
      - id: oil-level
        cites: [so5 2.3.a, so5 3.1.1.a]
        readings: so5-one-stops-all
        says:
          en: Low oil at either end, shown by LO, stops $self from being worked.
          it: L'olio basso in uno dei deviatoi, segnalato da LO, impedisce di manovrare $self.
        derives: oil_proved
        requires:
          - each: p in ends
            that: not p.low_oil
            says: {en: the oil of $p is up to level, it: l'olio di $p è a livello}
      - id: desk-conditions
        cites: so5 3.1.1.a
        readings: so5-desk-conditions
        says:
          en: A route or the lever commands $self only while it is free, clear and has its oil.
          it: Un itinerario o la levetta comanda $self solo finché è libera, sgombra e con l'olio a livello.
        derives: answers_desk
        requires:
          - that: not held
            says: {en: no route holds $self, it: nessun itinerario trattiene $self}
          - each: p in ends
            that: p.track.shows_clear
            says: {en: $p.track shows clear, it: $p.track risulta libero}
          - that: oil_proved
            says: {en: the oil level is proved, it: esiste il controllo del livello dell'olio}
          - that: keys_home
            says: {en: the keys are in Tch, it: le chiavi sono nei Tch}
          - that: not deaf
            says: {en: the desk command is sound, it: il comando dal banco è efficiente}
      - id: command-straight
        cites: so5 2.1.b
        readings: so5-desk-conditions
        says:
          en: The one lever, a route or either local handle sends all of $self straight.
          it: L'unica levetta, un itinerario o una delle maniglie locali comanda tutta $self per il corretto tracciato.
        derives: to_straight
        cases:
          - {when: any(d.live and d.handle == straight for d in devices), value: true}
          - {when: not answers_desk, value: false}
          - {when: lever.position == straight, value: true}
          - value: any(r.route.relay for r in installed(so5-route) if r.crossover == self if r.lie == straight)
      - id: command-diverging
        cites: so5 2.1.b
        readings: so5-desk-conditions
        says:
          en: The one lever, a route or either local handle sends all of $self diverging.
          it: L'unica levetta, un itinerario o una delle maniglie locali comanda tutta $self per la deviata.
        derives: to_diverging
        cases:
          - {when: any(d.live and d.handle == diverging for d in devices), value: true}
          - {when: not answers_desk, value: false}
          - {when: lever.position == diverging, value: true}
          - value: any(r.route.relay for r in installed(so5-route) if r.crossover == self if r.lie == diverging)
      - id: unit-breakers
        cites: so5 3.1.1.a
        readings: so5-one-stops-all
        says:
          en: Each power unit of $self is fed through its own IMD.
          it: Ogni centralina di $self è alimentata attraverso il proprio IMD.
        derives: units_closed
        requires:
          - each: breaker in IMD
            that: not breaker.tripped
            says: {en: $breaker is closed, it: $breaker è chiuso}
      - id: reclosing
        cites: so5 3.1.1.a
        readings: so5-no-movement
        says: {en: A visit to the relay room leaves $breaker closed., it: L'intervento in sala relè richiude $breaker.}
        each: breaker in IMD
        on: reclose-units
        then: {breaker.tripped: false}
      - id: power
        cites: so5 3.1.1.a
        readings: [so5-one-stops-all, so5-desk-conditions]
        says:
          en: Whoever commands it, $self moves only with its supply on and every breaker closed.
          it: Chiunque la comandi, $self si muove solo se è alimentata e ogni interruttore è chiuso.
        derives: powered
        requires:
          - that: not unfed
            says: {en: the 144 V supply is on, it: c'è l'alimentazione a 144 V}
          - that: not IST.tripped
            says: {en: $IST is closed, it: $IST è chiuso}
          - that: units_closed
            says: {en: every IMD is closed, it: tutti gli IMD sono chiusi}
          - that: not (to_straight and to_diverging)
            says: {en: no opposing command is in force, it: non è in atto un comando opposto}
      - id: detection
        cites: so5 2.1.b
        readings: so5-faults
        says:
          en: The desk detects $self when both ends are locked the same way and report it.
          it: Il banco ha il controllo di $self quando i due deviatoi sono fermascambiati in modo concorde e lo segnalano.
        derives: detected
        cases:
          - {when: any(p.undetected for p in ends), value: neither}
          - {when: all(p.locked == straight for p in ends), value: straight}
          - {when: all(p.locked == diverging for p in ends), value: diverging}
          - value: neither
    indications:
      detected:
        thing: {en: Detection at the desk, it: Controllo al banco}
        states:
          straight: {en: straight, it: corretto tracciato}
          diverging: {en: diverging, it: deviata}
          neither: {en: none, it: assente}
        name: {en: detection of $self, it: controllo di $self}
        reads:
          otherwise: {en: $self is detected $value, it: $self ha il controllo $value}
          neither: {en: $self is not detected, it: $self non ha controllo}
        looks: {straight: white, diverging: yellow, neither: dark}
      has_detection:
        of: detected != neither
        reads:
          true: {en: the desk has detection of $self, it: il banco ha il controllo di $self}
          false: {en: the desk has no detection of $self, it: il banco non ha il controllo di $self}
        thing: {en: Detection at the desk, it: Controllo al banco}
        states:
          true: {en: present, it: presente}
          false: {en: none, it: assente}
      keys_home:
        reads:
          true: {en: the keys of $self are in Tch, it: le chiavi di $self sono nei Tch}
          false: {en: a key of $self is out of Tch, it: una chiave di $self è fuori dal Tch}
        thing: {en: Keys of the local devices, it: Chiavi dei dispositivi}
        states:
          true: {en: in Tch, it: nei Tch}
          false: {en: one or both out, it: almeno una estratta}
      indicated:
        of: all(i.aspect != dark for i in installed(so5-indicator) if i.points in ends)
        reads:
          true: {en: every indicator of $self is lit, it: tutti gli indicatori di $self sono accesi}
          false: {en: an indicator of $self is dark, it: un indicatore di $self è spento}
        thing: {en: The four indicators, it: I quattro indicatori}
        states:
          true: {en: all lit, it: tutti accesi}
          false: {en: one or more dark, it: almeno uno spento}
      in_service:
        of: not any(p.out_of_service for p in ends)
        reads:
          true: {en: both ends of $self are in service, it: i due deviatoi di $self sono in servizio}
          false: {en: an end of $self is out of service, it: un deviatoio di $self è fuori servizio}
        thing: {en: Points of $self, it: Deviatoi di $self}
        states:
          true: {en: both in service, it: entrambi in servizio}
          false: {en: one or both out of service, it: almeno uno fuori servizio}
      units_closed:
        thing: {en: The four IMD, it: I quattro IMD}
        states:
          true: {en: all closed, it: tutti chiusi}
          false: {en: one is open, it: uno è aperto}
        reads:
          true: {en: every IMD of $self is closed, it: tutti gli IMD di $self sono chiusi}
          false: {en: an IMD of $self is open, it: un IMD di $self è aperto}
    design:
      - id: breakers
        cites: so5 2.3.b
        says:
          en: One IST on the desk, and an IMD in the relay room for each power unit, protect $self.
          it: Un IST sul banco e un IMD in sala relè per ogni centralina proteggono $self.
        requires:
          - that: IST.sited == desk
            says: {en: IST is on the desk, it: l'IST è sul banco}
          - that: count(IMD) == 4
            says: {en: there are four IMD, it: gli IMD sono quattro}
          - that: all(b.sited == relay-room for b in IMD)
            says: {en: every IMD is in the relay room, it: ogni IMD è in sala relè}
          - that: all(count(part for part in installed(so5-drive) if part.breaker == b) == 1 for b in IMD)
            says: {en: each IMD protects one power unit, it: ogni IMD protegge una sola centralina}
    properties:
      - id: still-in-a-locked-route
        cites: [so5 3.1.1.a, so5 3.1.1.c]
        readings: [so5-key-release, so5-route-check]
        says:
          en: No part of $self moves while a route over it is locked.
          it: Nessuna parte di $self si muove finché è bloccato un itinerario che la percorre.
        hazard: {en: $self moves within a locked route, it: $self si muove in un itinerario bloccato}
        when: any(r.route.locked for r in installed(so5-route) if r.crossover == self)
        requires: &still
          - each: p in ends
            that: not p.is_moving
            says: {en: $p are at rest, it: $p è fermo}
      - id: local-handle-under-a-vehicle
        cites: so5 3.1.1.c
        readings: [so5-route-check, so5-key-release]
        says:
          en: With its key properly released, no local handle moves $self under a vehicle.
          it: Con la chiave liberata regolarmente, nessuna maniglia sul posto muove $self sotto un veicolo.
        hazard: {en: $self moves under a vehicle, it: $self si muove sotto un veicolo}
        finding_kind: question
        finding:
          en: >-
            Does anything stop the local handle under a vehicle that stands on the points, or a train let past a signal at
            danger? The checks listed before local operation cover routes and breakers.
            But the text only adds to the general instructions, which are not held, and does not say
            what the release of the key proves. On our reading nothing does, and the duty to look for vehicles is ours.
          it: >-
            Qualcosa impedisce la manovra sul posto sotto un veicolo in sosta, o un treno autorizzato a superare un
            segnale a via impedita? Gli accertamenti prescritti riguardano itinerari e
            interruttori. Il testo però integra soltanto le istruzioni generali, non disponibili, e non dice che cosa
            verifichi la liberazione della chiave. Nella nostra lettura nulla la impedisce, e l'obbligo di cercare i veicoli è nostro.
        through:
          - {each: d in devices, on: d.hold, when: any(p.track.occupied for p in ends)}
          - {each: way in installed(track-way), on: way.enter, when: any(d.handle != free for d in devices)}
        closed_by: free-before-moving
        when: any(p.track.occupied for p in ends)
        requires: *still
