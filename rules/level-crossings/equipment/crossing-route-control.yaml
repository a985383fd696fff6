format: 1
equipment:
  - id: crossing-route-control
    name: {en: Route control of a crossing, it: Comando di un P.L. da itinerario}
    about:
      en: How a frame of route buttons works a crossing (S.PL3 and S.PL4), through combiners M and A and concordance relay PL.
      it: Come un apparato a pulsanti d'itinerario manovra un P.L. (S.PL3 e S.PL4), con i combinatori M e A e il relè di concordanza PL.
    wiring:
      kind: {takes: value, values: [levers, routes], default: routes}
      crossing: {takes: device, of: level-crossing}
      lever: {takes: device, of: lever}
      movements: {takes: devices, of: crossing-movement}
      watch: {takes: device, of: crossing-watch}
      Tc: {takes: device, of: sealed-key}
    state:
      A: {kind: apparatus}
    rules:
      - id: combiner-M
        cites: level-crossings 3.c
        says:
          en: A route over $crossing orders the barriers down, and so does $lever.
          it: Un itinerario su $crossing ordina la chiusura, e così pure $lever.
        derives: ordered
        cases:
          - value: lever.position == reverse or any(movement.holds for movement in movements)
      - id: conditions-of-A
        cites: [level-crossings 2.b, level-crossings 3.c]
        says:
          en: Combiner A needs proof of closure, or $Tc.
          it: Al combinatore A occorre il controllo di chiusura, oppure $Tc.
        derives: may_complete
        requires:
          - &proved
            that: crossing.proved_closed
            bypass: Tc.worked
            says: {en: $crossing is proved closed, it: $crossing ha il controllo di chiusura}
      - id: A-picks-up
        cites: level-crossings 3.c
        says:
          en: Combiner A records that the closure ordered is complete.
          it: Il combinatore A registra che la chiusura ordinata è completa.
        when: ordered and not A
        requires:
          - that: may_complete
            says: {en: the conditions of combiner A are met, it: esistono le condizioni del combinatore A}
        then: {A: true}
      - id: A-releases
        cites: level-crossings 3.c
        says:
          en: Combiner A goes back when closure is no longer ordered.
          it: Il combinatore A torna indietro quando cessa l'ordine di chiusura.
        when: not ordered
        then: {A: false}
      - id: relay-PL
        cites: [level-crossings 2.b, level-crossings 3.c]
        says:
          en: Relay PL is up while combiner A agrees with proof of closure. The same $Tc stands in for that proof.
          it: Il relè PL è eccitato finché il combinatore A concorda con il controllo di chiusura. Lo stesso $Tc sostituisce quel controllo.
        derives: concordance
        requires:
          - that: A
            says: {en: combiner A has picked up, it: il combinatore A è eccitato}
          - *proved
      - id: proving-on-the-signal
        each: movement in movements
        cites: level-crossings 2.b
        says:
          en: Only while relay PL is up is $movement.signal clear.
          it: Solo con il relè PL eccitato $movement.signal è aperto.
        derives: movement.clear
        requires:
          - that: concordance
            says: {en: relay PL is up, it: il relè PL è eccitato}
      - id: route-release
        each: movement in movements
        cites: level-crossings 3.c
        readings: pl-layout
        says:
          en: On leaving $crossing, $movement releases its own route.
          it: Lasciando $crossing, $movement libera da sé il proprio itinerario.
        on: movement.way.leave
        then: {movement.called: false, movement.used: false}
    indications:
      A:
        name: {en: Combiner A, it: Combinatore A}
        reads:
          true: {en: combiner A shows the closure complete, it: il combinatore A indica la chiusura completata}
          false: {en: combiner A shows no closure, it: il combinatore A non indica la chiusura}
        thing: {en: combiner A, it: il combinatore A}
        states:
          true: {en: closure complete, it: chiusura completata}
          false: {en: no closure, it: chiusura non completata}
        looks: {true: white, false: dark}
    duties:
      - id: guard-before-Tc
        cites: [level-crossings 3.c, level-crossings 5.b]
        readings: pl-attendance
        says:
          en: Before $Tc is worked, $crossing is guarded and confirmed clear.
          it: Prima di azionare $Tc, $crossing è sorvegliato e confermato libero.
        to: {en: have $crossing guarded before using $Tc, it: far sorvegliare $crossing prima di usare $Tc}
        on: Tc.work
        when: not crossing.proved_closed
        requires:
          - that: watch.road_stopped
            says: {en: road traffic has been stopped, it: il traffico stradale è stato fermato}
          - that: watch.confirmed
            says: {en: $crossing has been confirmed clear, it: la libertà di $crossing è stata confermata}
      - id: Tc-not-for-lamps
        cites: level-crossings 4.e
        says:
          en: On a route frame $Tc is for missing proof of closure, and not for a failed road lamp.
          it: Negli apparati a itinerari $Tc serve quando manca il controllo di chiusura, non per una luce stradale guasta.
        to: {en: keep $Tc for unproved barriers, it: riservare $Tc alle barriere senza controllo}
        on: Tc.work
        requires:
          - that: not crossing.proved_closed
            says: {en: proof of closure is missing, it: manca il controllo di chiusura}
      - id: keys-back-before-a-route
        each: [key in installed(sealed-key), movement in movements]
        cites: [level-crossings 3.c, level-crossings 4.e]
        readings: pl-keys
        says:
          en: No route begins a closure with $key still worked.
          it: Nessun itinerario inizia una chiusura con $key ancora azionato.
        to: &back {en: put back $key before the next closure, it: rimettere a riposo $key prima della chiusura successiva}
        on: movement.call
        when: not ordered
        requires: &at-rest
          - that: not key.worked
            says: {en: $key is at rest, it: $key è a riposo}
      - id: keys-back-before-the-lever
        each: key in installed(sealed-key)
        cites: [level-crossings 3.c, level-crossings 4.e]
        readings: pl-keys
        says:
          en: Nor does $lever begin a closure with $key still worked.
          it: Neppure $lever inizia una chiusura con $key ancora azionato.
        to: *back
        on: lever.turn
        when: not ordered
        requires: *at-rest
