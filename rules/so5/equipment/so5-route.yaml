format: 1
equipment:
  - id: so5-route
    name: {en: Route over an SO5 crossover, it: Itinerario su una comunicazione SO5}
    about:
      en: Gives a route its push-button command and its conditions on the crossover, and holds the authorities for trains to pass.
      it: Dà a un itinerario il comando a pulsante e le condizioni sulla comunicazione, e tiene le autorizzazioni al passaggio dei treni.
    wiring:
      route: {takes: device, of: route}
      path: {takes: device, of: path}
      crossover: {takes: device, of: so5-crossover}
      lie: {takes: value, values: [straight, diverging]}
      ends: {takes: devices, of: so5-points}
      indicator: {takes: device, of: so5-indicator}
      attended: {takes: condition}
    words:
      straight: {en: straight, it: per il corretto tracciato}
      diverging: {en: diverging, it: per la deviata}
    state:
      command: {kind: apparatus, values: [off, set, cancelling]}
      permitted: {kind: staff}
      waived: {kind: staff}
      unsignalled: {kind: world}
    controls:
      set:
        order: {en: $route ... set, it: $route ... comandare}
        by: [station-master, controller]
        says: {en: $who sets $route, it: $who comanda $route}
        when: command == off and not route.locked
        then: {command: set}
      cancel:
        order: {en: $route ... cancel, it: $route ... annullare}
        by: [station-master, controller]
        says: {en: $who cancels $route, it: $who annulla $route}
        when: command == set or route.locked
        then: {command: cancelling}
      permit:
        order: {en: Authorise the train past the signal at danger on $route, it: Autorizzare il treno a superare il segnale a via impedita su $route}
        by: [station-master, controller]
        says:
          en: $who authorises a train past the signal at danger on $route
          it: $who autorizza un treno a superare il segnale a via impedita su $route
        when: not permitted and not route.clear
        then: {permitted: true}
      waive:
        order: {en: Authorise the train past the dark indicator on $route, it: Autorizzare il treno a superare l'indicatore spento su $route}
        by: station-master
        says:
          en: $who authorises a train past the dark indicator on $route
          it: $who autorizza un treno a superare l'indicatore spento su $route
        when: attended and not waived and indicator.aspect == dark
        then: {waived: true}
      revoke:
        order: {en: Authority for $route ... take back, it: Autorizzazione per $route ... ritirare}
        by: [station-master, controller]
        says: {en: $who takes back the authority for $route, it: $who ritira l'autorizzazione per $route}
        when: permitted or waived
        then: {permitted: false, waived: false}
    rules:
      - id: locking
        cites: [so5 3.1.1.a, so5 3.3.a]
        readings: so5-routes
        says:
          en: Only with $crossover detected right and its keys in Tch can $route lock.
          it: Solo con $crossover in controllo nella posizione voluta e le chiavi nei Tch $route può bloccarsi.
        derives: route.may_lock
        requires: &crossover-ready
          - that: crossover.detected == lie
            says: {en: $crossover is detected $lie, it: $crossover ha il controllo $lie}
          - that: crossover.keys_home
            says: {en: the keys are in Tch, it: le chiavi sono nei Tch}
      - id: clearing
        cites: [so5 3.1.1.a, so5 3.3.a]
        readings: so5-routes
        says:
          en: Losing detection, or a key leaving Tch, puts back the signal for $route.
          it: La perdita del controllo, o l'uscita di una chiave dal Tch, richiude il segnale di $route.
        derives: route.clear
        requires: *crossover-ready
      - id: command-spent
        cites: so5 3.1.1.a
        readings: so5-routes
        says:
          en: The command for $route drops if its first circuit is occupied before it locks, or clears again afterwards.
          it: Il comando di $route cade se il primo c.d.b. è occupato prima del bloccamento, o se dopo torna libero.
        when: command == set and (if first(route.sections).shows_clear then route.entered else not route.locked)
        then: {command: off}
      - id: cancelled
        cites: so5 3.1.1.a
        readings: so5-routes
        says: {en: Cancelling ends once $route is free., it: L'annullamento termina quando $route è libero.}
        when: command == cancelling and (route.freed or not route.locked)
        then: {command: off}
      - id: authority-spent
        cites: so5 3.3.c
        readings: so5-rules-not-held
        says: {en: An authority for $route serves one train., it: Un'autorizzazione per $route vale per un solo treno.}
        on: path.enter
        then: {permitted: false, waived: false, unsignalled: not route.clear}
        redundant:
          unsignalled:
            en: Only the assumptions of the proof read it.
            it: Lo leggono solo le ipotesi della prova.
      - id: waiver-lapses
        cites: so5 3.3.c
        readings: so5-dark-indicator
        says:
          en: Authority to pass the dark indicator on $route lasts only as long as the detection.
          it: L'autorizzazione a superare l'indicatore spento su $route dura solo finché dura il controllo.
        when: crossover.detected != lie
        then: {waived: false}
    indications:
      in_service:
        of: not any(p.out_of_service for p in ends)
        reads:
          true: {en: the points of $route are in service, it: i deviatoi di $route sono in servizio}
          false: {en: $route crosses points that are out of service, it: $route impegna un deviatoio fuori servizio}
        thing: {en: Points of $route, it: Deviatoi di $route}
        states:
          true: {en: in service, it: in servizio}
          false: {en: out of service, it: fuori servizio}
    duties:
      - id: obey-the-indicator
        cites: so5 3.3.c
        readings: so5-four-indicators
        says:
          en: A train takes $route only if $indicator shows the way, or the agent attending the post has authorised it.
          it: Un treno impegna $route solo se $indicator ne indica la via, o se lo autorizza chi presenzia il posto.
        to: {en: stop at an indicator that does not show the way, it: fermarsi a un indicatore che non indica la via}
        on: path.enter
        requires: &indicator-right
          - that: indicator.aspect == lie
            says: {en: $indicator shows the way for $route, it: $indicator indica la via per $route}
            bypass: waived
      - id: waive-only-on-detection
        cites: [so5 3.3.c, so5 3.1.1.i]
        readings: so5-dark-indicator
        says:
          en: A train is authorised past the dark indicator on $route only if the desk detects the points right.
          it: Si autorizza un treno oltre l'indicatore spento su $route solo se il banco ha il controllo nella posizione voluta.
        to: {en: have detection before authorising a train past a dark indicator, it: avere il controllo prima di autorizzare un treno oltre un indicatore spento}
        on: waive
        requires:
          - that: crossover.detected == lie
            says: {en: $crossover is detected $lie, it: $crossover ha il controllo $lie}
      - id: permit-on-the-indicator
        cites: [so5 3.1.1.i, so5 3.1.2.b, so5 3.3.c]
        readings: so5-dark-indicator
        says:
          en: With the signal at danger, a train is let onto $route, unclamped, only as $indicator allows.
          it: Con il segnale a via impedita, un treno è ammesso su $route, senza fermascambio a morsa, solo se $indicator lo consente.
        to: {en: see the indicator right before authorising a train, it: vedere l'indicatore nella posizione voluta prima di autorizzare un treno}
        on: permit
        requires: *indicator-right
      - id: permit-with-keys-home
        cites: so5 3.1.1.c
        readings: so5-rules-not-held
        says:
          en: Local operation is finished before a train is authorised onto $route.
          it: La manovra sul posto va conclusa prima di autorizzare un treno su $route.
        to: {en: have the keys back in Tch before authorising a train, it: riavere le chiavi nei Tch prima di autorizzare un treno}
        on: permit
        requires:
          - that: crossover.keys_home
            says: {en: the keys are in Tch, it: le chiavi sono nei Tch}
      - id: keep-off
        cites: [so5 3.1.1.i, so5 3.1.1.j, so5 3.1.2.a]
        says:
          en: No train is sent along $route over points that are out of service.
          it: Nessun treno è inviato su $route se incontra un deviatoio fuori servizio.
        to: {en: keep trains off points that are out of service, it: non inviare treni su un deviatoio fuori servizio}
        on: [set, permit, waive]
        requires:
          - each: p in ends
            that: not p.out_of_service and p.found != damaged
            says: {en: $p are in service, it: $p è in servizio}
    design:
      - id: marker-post
        cites: so5 3.3.e
        readings: so5-four-indicators
        says:
          en: On $route the special marker post stands before the first points, and nowhere else.
          it: Su $route il picchetto speciale precede il primo deviatoio, e nessun altro.
        requires:
          - that: any(m.before == first(ends) for m in installed(so5-marker) if route in m.routes)
            says: {en: a marker post precedes the first points of $route, it: un picchetto precede il primo deviatoio di $route}
          - that: all(m.before == first(ends) for m in installed(so5-marker) if route in m.routes)
            says: {en: no marker post precedes later points of $route, it: nessun picchetto precede altri deviatoi di $route}
    properties:
      - id: safe-to-clear
        cites: [so5 2.1.a, so5 3.1.1.a]
        readings: so5-routes
        says:
          en: The signal for $route is clear only with all four parts lying right, locked, and beyond the reach of a local handle.
          it: Il segnale di $route è aperto solo con le quattro parti ben disposte, fermascambiate e sottratte alle maniglie locali.
        hazard: {en: the signal for $route is clear over wrong or unlocked points, it: il segnale di $route è aperto su un deviatoio mal disposto o non assicurato}
        when: route.clear
        requires:
          - each: [p in crossover.ends, "part in [p.blades, p.nose]"]
            that: part.lie == lie and not part.moving and not part.damaged
            says: {en: the position of $part is right and secure, it: la posizione di $part è giusta e assicurata}
          - each: d in crossover.devices
            that: not d.key.in_hand and not d.TchMm.holds
            says: {en: nobody has the use of $d.key, it: nessuno dispone di $d.key}
      - id: right-for-the-train
        cites: [so5 3.1.1.i, so5 3.3.c]
        readings: so5-dark-indicator
        says:
          en: A train on $route, signalled or not, finds every blade and nose lying right.
          it: Un treno su $route, con o senza segnale, trova aghi e cuori ben disposti.
        hazard: {en: a train on $route meets wrong or open points, it: un treno su $route trova un deviatoio mal disposto o socchiuso}
        rests_on_duties: true
        when: path.train != away
        requires:
          - each: [p in ends, "part in [p.blades, p.nose]"]
            that: part.lie == lie
            says: {en: the position of $part is right, it: la posizione di $part è giusta}
    assumptions:
      - id: general-rules-keep-trains-apart
        readings: so5-rules-not-held
        says:
          en: The general rules, which are not held, keep a train that passes a signal at danger apart from other vehicles on $route.
          it: Le norme generali, non disponibili, tengono un treno che supera un segnale a via impedita separato dagli altri veicoli su $route.
        on: path.enter
        requires:
          - each: other in installed(so5-route)
            only_if: any(p in ends for p in other.ends)
            that: other.path.train == away or (route.clear and not other.unsignalled)
            says: {en: no train on $other.route is in the way, it: nessun treno su $other.route è d'ostacolo}
          - each: p in ends
            that: route.clear or not p.track.wagon
            says: {en: no wagon is in the way on $p, it: nessun carro è d'ostacolo su $p}
      - id: no-cancelling-under-a-train
        readings: so5-routes
        says:
          en: Nobody cancels $route while a train is running over it.
          it: Nessuno annulla $route mentre un treno lo percorre.
        on: cancel
        requires:
          - that: path.train == away
            says: {en: no train is on $route, it: nessun treno impegna $route}
    lemmas:
      - id: locked-alone
        says:
          en: While $route is locked, no conflicting route is.
          it: Finché $route è bloccato, non lo è alcun itinerario incompatibile.
        when: route.locked
        requires: not any(other.locked for other in route.conflicts)
      - id: signalled-train-holds-its-route
        says:
          en: A train signalled onto $route keeps it locked.
          it: Un treno entrato con il segnale aperto tiene bloccato $route.
        when: path.train != away and not unsignalled
        requires: route.locked and route.entered and not route.freed and command != cancelling
      - id: train-alone
        says:
          en: A train on $route has its points to itself.
          it: Un treno su $route è il solo a impegnarne i deviatoi.
        when: path.train != away
        requires:
          - each: other in installed(so5-route)
            only_if: other != self and any(p in ends for p in other.ends)
            that: other.path.train == away
      - id: nothing-left-over
        says:
          en: Unlocked, $route remembers no train.
          it: Quando è sbloccato, $route non conserva memoria di alcun treno.
        when: not route.locked
        requires: not (route.entered or route.trodden or route.freed)
