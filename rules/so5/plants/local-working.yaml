format: 1
parts:
  - of: gallese
    apparatus:
      - id: route-check
        type: task
        orders: {do: {en: "Routes, shunt routes and vehicles ... check", it: "Itinerari, istradamenti e veicoli ... accertare"}}
        name: {en: the check for routes, it: l'accertamento degli itinerari}
        label: Itinerari
        place: office
        cites: so5 3.1.1.c
        readings: so5-route-check
        wiring:
          done_by: [station-master, controller]
          does:
            en: checks for routes, shunt routes and vehicles over the crossover
            it: verifica se itinerari, istradamenti o veicoli interessano la comunicazione
          lapses: engaged
      - id: breaker-check
        type: task
        orders: {do: {en: IST and the four IMD ... check, it: IST e i quattro IMD ... verificare}}
        name: {en: the check of the breakers, it: l'accertamento degli interruttori}
        label: IST, IMD
        place: office
        cites: so5 3.1.1.c
        wiring:
          done_by: station-master
          does: {en: checks IST and the four IMD, it: verifica l'IST e i quattro IMD}
          lapses: IST.tripped or not crossover.units_closed
    state:
      breakers_first: {kind: staff}
      overdue: {kind: staff}
      entry_owed: {kind: staff}
    controls:
      enter-formula-3:
        order: {en: M.125a ... add formula 3 to the fault, it: M.125a ... aggiungere la formula 3 all'anomalia}
        by: station-master
        says: {en: $who adds formula 3 to the fault in M.125a, it: $who aggiunge la formula 3 all'anomalia sull'M.125a}
        form: so5-formula-3
        then: {entry_owed: false}
    indications:
      found_free:
        of: route-check.done
        thing: {en: Crossover, it: Comunicazione}
        states:
          true: {en: free, it: libera}
          false: {en: engaged, it: impegnata}
        reads:
          true: {en: the crossover is found free, it: la comunicazione risulta libera}
          false: {en: the crossover is not found free, it: la comunicazione non risulta libera}
      engaged:
        thing: {en: Crossover, it: Comunicazione}
        states:
          true: {en: engaged, it: impegnata}
          false: {en: free, it: libera}
        reads:
          true: {en: a route or vehicle engages the crossover, it: un itinerario o un veicolo impegna la comunicazione}
          false: {en: nothing engages the crossover, it: nulla impegna la comunicazione}
    rules:
      - id: engagement
        cites: so5 3.1.1.c
        readings: so5-route-check
        says:
          en: A locked route, a vehicle, or a train authorised past a signal engages the crossover.
          it: Impegnano la comunicazione un itinerario bloccato, un veicolo o un treno autorizzato a superare un segnale.
        derives: engaged
        cases:
          - {when: crossover.held, value: true}
          - {when: any(p.track.occupied for p in crossover.ends), value: true}
          - value: any(r.permitted for r in installed(so5-route))
      - id: order-noted
        cites: so5 3.1.1.c
        readings: so5-order
        says:
          en: The check of the breakers is in its place only after the check for routes.
          it: L'accertamento degli interruttori è in ordine solo se segue quello degli itinerari.
        on: breaker-check.do
        then: {breakers_first: not route-check.done}
      - id: handle-in-use
        cites: so5 3.1.1.e
        says:
          en: A local operation lasts as long as a handle is held.
          it: Una manovra sul posto dura finché si tiene una maniglia.
        derives: handle_held
        cases:
          - value: any(d.handle != free for d in crossover.devices)
      - id: move-overdue
        cites: so5 3.1.1.e
        readings: so5-ten-seconds
        says:
          en: After ten seconds on the handle, the move should be complete.
          it: Dopo dieci secondi di maniglia la manovra dovrebbe essere completa.
        when: handle_held
        after: 10 seconds
        then: {overdue: true}
      - id: move-ended
        cites: so5 3.1.1.e
        readings: so5-ten-seconds
        says: {en: Each try has its own ten seconds., it: Ogni tentativo ha i suoi dieci secondi.}
        when: not handle_held
        then: {overdue: false}
      - id: operation-to-record
        cites: so5 3.1.1.g
        readings: so5-who-acts
        says:
          en: Working $d at an attended post calls for an entry in M.125a.
          it: L'uso di $d a posto presenziato richiede un'annotazione sull'M.125a.
        each: d in crossover.devices
        on: d.hold
        when: attended
        then: {entry_owed: true}
    duties:
      - id: routes-before-MD
        cites: so5 3.1.1.c
        readings: so5-route-check
        says:
          en: Before turning MD, make sure that no route, shunt route or vehicle is on the crossover.
          it: Prima di girare MD ci si assicura che nessun itinerario, istradamento o veicolo interessi la comunicazione.
        to: {en: find the crossover free before turning MD, it: accertare che la comunicazione sia libera prima di girare MD}
        on: MD.turn
        when: to == left
        requires: &found-free
          - that: route-check.done
            says: {en: the crossover has been found free and still is, it: la comunicazione è stata trovata libera e lo è ancora}
      - id: breakers-before-MD
        cites: so5 3.1.1.c
        says:
          en: Before turning MD, make sure that IST and the IMD are closed.
          it: Prima di girare MD ci si assicura che l'IST e gli IMD siano chiusi.
        to: {en: find the breakers closed before turning MD, it: accertare che gli interruttori siano chiusi prima di girare MD}
        on: MD.turn
        when: to == left
        requires:
          - that: breaker-check.done
            says: {en: the breakers have been found closed, it: gli interruttori sono stati trovati chiusi}
      - id: checks-in-order
        cites: so5 3.1.1.c
        readings: so5-order
        says:
          en: The routes are checked first, and the breakers after them.
          it: Si accertano prima gli itinerari e poi gli interruttori.
        to: {en: check the routes before the breakers, it: accertare gli itinerari prima degli interruttori}
        on: MD.turn
        when: to == left and route-check.done
        requires:
          - that: not breakers_first
            says: {en: the breakers were checked after the routes, it: gli interruttori sono stati verificati dopo gli itinerari}
      - id: lever-before-MD
        cites: so5 3.1.1.c
        readings: so5-order
        says:
          en: Before turning MD, set the points lever the way that the crossover is to go.
          it: Prima di girare MD si mette la levetta nel senso in cui va portata la comunicazione.
        to: {en: set the points lever before turning MD, it: disporre la levetta della comunicazione prima di girare MD}
        on: MD.turn
        when: to == left
        requires:
          - that: points-lever.position != automatic
            says: {en: the points lever is set to a position, it: la levetta è disposta in una delle due posizioni}
      - id: MD-before-opening
        cites: so5 3.1.1.c
        says: {en: The D.M. turns MD left before opening $d., it: Il D.M. gira MD a sinistra prima di aprire $d.}
        to: {en: turn MD before opening the device, it: girare MD prima di aprire il dispositivo}
        each: d in crossover.devices
        on: d.open
        when: role == station-master
        requires:
          - that: MD.position == left
            says: {en: MD is to the left, it: la levetta MD è a sinistra}
      - id: lamp-before-key
        cites: so5 3.1.1.c
        readings: so5-enabling-lamp
        says:
          en: Unless Tl has been used, the D.M. takes $d.key only with the enabling lamp steady.
          it: Se non ha usato Tl, il D.M. estrae $d.key solo con la spia di abilitazione fissa.
        to: {en: see the enabling lamp steady before taking the key, it: vedere fissa la spia di abilitazione prima di estrarre la chiave}
        each: d in crossover.devices
        on: d.Tch.withdraw
        when: role == station-master and not d.Tch_forced
        requires:
          - that: d.enabled
            says: {en: the enabling lamp is steady, it: la spia di abilitazione è fissa}
      - id: one-hand-on-the-key
        cites: [so5 3.1.1.c, so5 3.3.d]
        readings: so5-who-acts
        says:
          en: At an attended post the train agent leaves the key of $d to the D.M.
          it: A posto presenziato l'agente treno lascia al D.M. la chiave di $d.
        to: {en: leave the keys to the D.M. at an attended post, it: lasciare le chiavi al D.M. a posto presenziato}
        each: d in crossover.devices
        on: d.Tch.withdraw
        when: role == train-agent
        requires:
          - that: not attended
            says: {en: the post is under remote control, it: il posto è telecomandato}
      - id: MD-before-moving
        cites: so5 3.1.1.c
        readings: so5-who-acts
        says:
          en: The D.M. works the handle of $d only on the authority of MD, at an attended post.
          it: Il D.M. aziona la maniglia di $d solo con l'autorizzazione di MD, a posto presenziato.
        to: {en: work the handle only with MD turned, it: azionare la maniglia solo con MD girata}
        each: d in crossover.devices
        on: d.hold
        when: role == station-master
        requires:
          - that: attended and MD.position == left
            says: {en: the post is attended and MD is to the left, it: il posto è presenziato e la levetta MD è a sinistra}
      - id: free-before-moving
        cites: so5 3.1.1.c
        readings: so5-route-check
        says:
          en: The D.M. works the handle of $d only while the check for routes still stands.
          it: Il D.M. aziona la maniglia di $d solo finché vale l'accertamento degli itinerari.
        to: {en: move the crossover only while it is free, it: manovrare la comunicazione solo se è libera}
        each: d in crossover.devices
        on: d.hold
        when: role == station-master
        requires: *found-free
      - id: handle-as-lever
        cites: so5 3.1.1.c
        says:
          en: The D.M. holds the handle of $d the way that the points lever is set.
          it: Il D.M. tiene la maniglia di $d nello stesso senso della levetta.
        to: {en: hold the handle the way that the lever is set, it: tenere la maniglia nello stesso senso della levetta}
        each: d in crossover.devices
        on: d.hold
        when: role == station-master
        requires:
          - that: points-lever.position == to
            says: {en: handle and lever agree, it: maniglia e levetta concordano}
      - id: hold-until-complete
        cites: [so5 3.1.1.c, so5 3.3.d]
        readings: so5-ten-seconds
        says:
          en: The handle of $d is held until the completion lamp lights, or the move has plainly failed.
          it: La maniglia di $d si tiene finché non si accende la lampada di completamento, o la manovra risulta fallita.
        to: {en: hold the handle until the completion lamp lights, it: tenere la maniglia finché non si accende la lampada di completamento}
        each: d in crossover.devices
        on: d.let-go
        requires:
          - that: d.complete
            says: {en: the completion lamp is lit, it: la lampada di completamento è accesa}
            bypass: overdue
      - id: key-before-MD
        cites: so5 3.1.1.c
        says: {en: MD goes back to normal after the key is back in Tch., it: MD torna normale dopo che la chiave è rientrata nel Tch.}
        to: {en: return the key to Tch before restoring MD, it: rimettere la chiave nel Tch prima di riportare MD normale}
        on: MD.turn
        when: to == normal
        requires:
          - that: crossover.keys_home
            says: {en: the keys are in Tch, it: le chiavi sono nei Tch}
      - id: formula-3
        cites: so5 3.1.1.g
        readings: [so5-who-acts, so5-wordings]
        says:
          en: After a local operation, the D.M. adds formula 3 to the fault's entry in M.125a.
          it: Dopo una manovra sul posto, il D.M. aggiunge la formula 3 alla registrazione del guasto sull'M.125a.
        to: {en: enter formula 3 in M.125a, it: annotare la formula 3 sull'M.125a}
        due: by-the-end
        requires:
          - that: not entry_owed
            says: {en: every local operation is recorded, it: ogni manovra sul posto è annotata}
forms:
  - id: so5-formula-3
    kind: register
    name: {en: Local operation in M.125a, it: Manovra sul posto sull'M.125a}
    cites: so5 3.1.1.g
    readings: so5-wordings
    text: $fault. Formula 3.
    blanks:
      fault: {name: {en: fault, it: anomalia}}
