format: 1
parts:
  - of: gallese
    apparatus:
      - id: points-lever
        type: lever
        name: {en: the points lever, it: la levetta della comunicazione}
        label: A/B
        place: desk
        cites: so5 2.1.b
        readings: [so5-desk-conditions, so5-restoring]
        wiring: {positions: [automatic, straight, diverging], worked_by: [station-master, controller], restored: false}
        words:
          automatic: {en: to automatic, it: su automatico}
          straight: {en: to straight, it: su corretto tracciato}
          diverging: {en: to diverging, it: su deviata}
      - id: MD
        type: lever
        name: {en: MD, it: la levetta MD}
        place: desk
        cites: so5 3.1.1.c
        wiring: {positions: [normal, left], worked_by: station-master}
      - id: remote-release
        type: lever
        name: {en: the remote key release, it: il telecomando di liberazione della chiave}
        label: Tch
        place: desk
        cites: so5 3.3.a
        readings: so5-key-release
        wiring: {positions: [off, on], worked_by: controller}
        words:
          off: {en: off, it: a riposo}
          on: {en: on, it: in posizione attiva}
      - {id: IST, type: so5-breaker, name: {en: IST, it: l'IST}, place: desk, wiring: {sited: desk}}
      - id: IMD-1
        type: so5-breaker
        name: {en: IMD 1, it: l'IMD 1}
        label: IMD 1
        place: relay-room
      - id: IMD-2
        type: so5-breaker
        name: {en: IMD 2, it: l'IMD 2}
        label: IMD 2
        place: relay-room
      - id: IMD-3
        type: so5-breaker
        name: {en: IMD 3, it: l'IMD 3}
        label: IMD 3
        place: relay-room
      - id: IMD-4
        type: so5-breaker
        name: {en: IMD 4, it: l'IMD 4}
        label: IMD 4
        place: relay-room
      - id: LO-A
        type: lamp
        name: {en: LO of points A, it: il simbolo LO del deviatoio A}
        label: LO A
        place: desk
        cites: so5 2.3.a
        wiring: {flashing: points-A.low_oil, colour: red}
      - id: LO-B
        type: lamp
        name: {en: LO of points B, it: il simbolo LO del deviatoio B}
        label: LO B
        place: desk
        cites: so5 2.3.a
        wiring: {flashing: points-B.low_oil, colour: red}
    state:
      attended: {kind: control}
    controls:
      attend:
        order: {en: Attend the post, it: Presenziare il posto}
        by: station-master
        says: {en: $who takes over the post, it: $who presenzia il posto}
        when: not attended
        then: {attended: true}
      hand-back:
        order: {en: Hand the post back to remote control, it: Restituire il posto al telecomando}
        by: station-master
        says: {en: $who hands the post back to remote control, it: $who restituisce il posto al telecomando}
        when: attended
        then: {attended: false}
    indications:
      attended:
        thing: {en: Post, it: Posto}
        states:
          true: {en: attended, it: presenziato}
          false: {en: under remote control, it: telecomandato}
        name: {en: post attended, it: posto presenziato}
        reads:
          true: {en: the post is attended, it: il posto è presenziato}
          false: {en: the post is under remote control, it: il posto è telecomandato}
        looks: {true: white, false: dark}
      train_on:
        of: any(way.in_use for way in installed(track-way))
        reads:
          true: {en: a train is on the crossover, it: un treno impegna la comunicazione}
          false: {en: no train is on the crossover, it: nessun treno impegna la comunicazione}
        thing: {en: Train or shunt on the crossover, it: Treno o manovra sulla comunicazione}
        states:
          true: {en: "yes", it: sì}
          false: {en: "no", it: "no"}
      unanswered:
        of: >-
          (points-lever.position != automatic and points-lever.position != crossover.detected)
          or any(r.command == set and r.lie != crossover.detected for r in installed(so5-route))
        reads:
          true: {en: the crossover has not answered a command, it: la comunicazione non ha risposto a un comando}
          false: {en: no command to the crossover is unanswered, it: nessun comando alla comunicazione è senza risposta}
        thing: {en: Command to move the crossover, it: Comando di manovra della comunicazione}
        states:
          true: {en: unanswered, it: senza risposta}
          false: {en: "carried out, or none given", it: "eseguito, o non dato"}
      link:
        of: crossover.detected == diverging
        reads:
          true: {en: the panel shows the connecting track lit, it: il quadro mostra acceso il ramo deviato}
          false: {en: the panel shows the connecting track dark, it: il quadro mostra spento il ramo deviato}
        looks: {true: white, false: dark}
    rules:
      - id: one-in-charge
        cites: so5 3.3.a
        readings: so5-who-acts
        says:
          en: The desk answers while the post is attended, and the DCO's commands while it is not.
          it: Il banco risponde a posto presenziato, i comandi del DCO in telecomando.
        on: [points-lever.turn, MD.turn, remote-release.turn]
        requires: &in-charge
          - that: attended == (role == station-master)
            says: {en: whoever gives the command has charge of the post, it: chi dà il comando ha la gestione del posto}
      - id: one-in-charge-of-routes
        cites: so5 3.1.1.a
        readings: so5-who-acts
        says:
          en: Only whoever has charge of the post can set or cancel $r.route, or waive its indicator.
          it: Solo chi ha la gestione del posto può comandare o annullare $r.route, o farne superare l'indicatore.
        each: r in installed(so5-route)
        on: [r.set, r.cancel, r.waive]
        requires: *in-charge
