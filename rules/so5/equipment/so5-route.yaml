format: 1
equipment:
  - id: so5-route
    name: {en: Route over an SO5 crossover, it: Itinerario su una comunicazione SO5}
    about:
      en: Gives a route its push-button command and its conditions on the crossover, and holds the authorities for trains to pass.
      it: Dà a un itinerario il comando a pulsante e le condizioni sulla comunicazione, e tiene le autorizzazioni al passaggio dei treni.
    wiring:
      route: {takes: device, of: route}
      path: {takes: device, of: track-way}
      crossover: {takes: device, of: so5-crossover}
      lie: {takes: value, values: [straight, diverging]}
      ends: {takes: devices, of: so5-points}
      indicator: {takes: device, of: so5-indicator}
    words:
      straight: {en: straight, it: per il corretto tracciato}
      diverging: {en: diverging, it: per la deviata}
    shorthands:
      # Also true of a train that can no longer stop, though the signal has gone back.
      approached: route.signal.ground.close
      way_free: >-
        not any(p.track.occupied for p in ends) and not any(other.permitted or other.command == set or other.route.locked
        for other in installed(so5-route) if other != self if any(p in ends for p in other.ends))
        and (crossover.lever.position == automatic or crossover.lever.position == lie)
    state:
      command: {kind: apparatus, values: [off, set, cancelling]}
      permitted: {kind: staff}
      waived: {kind: staff}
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
        when: not waived and indicator.aspect == dark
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
        then: {permitted: false, waived: false}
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
      way_free:
        of: way_free
        reads:
          true: {en: nothing is in the way of $route, it: nulla è d'ostacolo su $route}
          false: {en: "a vehicle, command or authority is in the way of $route", it: "un veicolo, un comando o un'autorizzazione è d'ostacolo su $route"}
        thing: {en: "Vehicles, routes, authorities or points lever against the train", it: "Veicoli, itinerari, autorizzazioni o levetta in contrasto"}
        states:
          true: {en: none, it: nessuno}
          false: {en: at least one, it: almeno uno}
    duties:
      - id: permit-onto-a-free-way
        cites: so5 3.1.2.b
        readings: so5-trains-apart
        says:
          en: A train is authorised onto $route only with no vehicle on it, no conflicting route set or authorised, and the points lever not against it.
          it: Si autorizza un treno su $route solo se è sgombro, nessun itinerario incompatibile è comandato o autorizzato e la levetta non è in senso opposto.
        to: {en: find the way free before authorising a train, it: accertare che la via sia libera prima di autorizzare un treno}
        on: permit
        requires:
          - that: way_free
            says: {en: nothing is in the way of $route, it: nulla è d'ostacolo su $route}
      - id: no-route-against-an-authority
        cites: so5 3.1.2.b
        readings: so5-trains-apart
        says:
          en: Nobody sets $route while a train holds an authority that conflicts with it.
          it: Non si comanda $route finché un treno ha un'autorizzazione incompatibile.
        to: {en: set no route against an authorised train, it: non comandare itinerari in contrasto con un treno autorizzato}
        on: set
        requires:
          - each: other in installed(so5-route)
            only_if: other != self and any(p in ends for p in other.ends)
            that: not other.permitted
            says: {en: no train is authorised onto $other.route, it: nessun treno è autorizzato su $other.route}
      - id: cancel-with-no-train
        cites: so5 3.1.1.a
        readings: so5-trains-apart
        says:
          en: Once locked, $route is not cancelled with a train on it, or running up to its signal.
          it: Una volta bloccato, $route non si annulla con un treno che lo percorre o si avvicina al segnale.
        to: {en: leave the route locked for a train that is on it or approaching, it: lasciare bloccato l'itinerario per il treno che lo percorre o si avvicina}
        on: cancel
        when: route.locked
        requires:
          - that: not path.in_use and not approached
            says: {en: no train is on $route or approaching it, it: nessun treno impegna $route o vi si avvicina}
      - id: obey-the-indicator
        cites: so5 3.3.c
        readings: so5-four-indicators
        says:
          en: A train takes $route only if $indicator shows the way, or the agent attending the post has authorised it.
          it: Un treno impegna $route solo se $indicator ne indica la via, o se lo autorizza chi presenzia il posto.
        to: {en: stop at an indicator that does not show the way, it: fermarsi a un indicatore che non indica la via}
        on: path.enter
        when: not approached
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
    assumptions:
      - id: no-breakage-under-a-train
        readings: so5-chance
        says:
          en: No actuator of $part gives way while a train is on $route, or too close to stop.
          it: Nessun attuatore di $part cede mentre un treno percorre $route o è troppo vicino per fermarsi.
        each: [p in ends, "part in [p.blades, p.nose]"]
        on: part.damaged
        requires: not path.in_use and not approached
