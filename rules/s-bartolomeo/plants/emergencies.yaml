format: 1
parts:
  - of: s-bartolomeo
    apparatus:
      - id: Tb
        type: sealed-key
        place: box
        cites: s-bartolomeo 14.a
        readings: sb-resealing
        wiring:
          needed: not circuit-2.shows_clear
          in_use: points-lever.position in [past-normal, past-reverse]
        how:
          unseal: {en: Article 20 A applies (text not held)., it: Vale l'articolo 20 A (testo non disponibile).}
      - id: Tc
        type: sealed-key
        place: box
        cites: s-bartolomeo 14.a
        readings: sb-resealing
        wiring: {needed: detection-lost, in_use: points-lever.handle}
      - id: Tl
        type: sealed-key
        place: box
        cites: s-bartolomeo 14.a
        readings: [sb-resealing, sb-unused-route, sb-spellings]
        wiring:
          needed: any(r.locked and not r.freed for r in installed(route))
          in_use: signal-lever.position == right
        how:
          unseal: {en: Article 28(2-3) applies (text not held)., it: "Vale l'articolo 28, punti 2 e 3 (testo non disponibile)."}
      - id: breaker
        type: sealed-key
        name: {en: the feed breaker, it: l'interruttore di alimentazione}
        label: Alim.
        place: box
        cites: s-bartolomeo 14.a
        readings: [sb-resealing, sb-spellings]
        wiring: {action: latch, needed: hand-working.dead or detection-lost}
        words: {works: {en: opens, it: apre}, restores: {en: closes, it: richiude}}
        amendments:
          - {editions: [1980, 1989], label: JSMb1}
        orders:
          work: {en: $self ... open, it: $self ... aprire}
          restore: {en: $self ... close, it: $self ... richiudere}
        how:
          unseal: {en: "That of the points (JSMb1 from 1980).", it: "Quello del deviatoio (dal 1980, JSMb1)."}
      - id: hand-lever
        type: sealed-key
        name: {en: the hand lever, it: la leva per la manovra a mano}
        label: Leva
        place: ground
        cites: s-bartolomeo 14.a
        readings: [sb-resealing, sb-hand-working]
        wiring: {action: latch, needed: hand-working.dead or detection-lost}
        words: {works: {en: fits, it: inserisce}, restores: {en: removes, it: toglie}}
        orders:
          work: {en: $self ... fit, it: $self ... inserire}
          restore: {en: $self ... remove, it: $self ... togliere}
          reseal: {en: $self ... reseal, it: $self ... ripiombare}
      - id: hand-working
        type: hand-working
        name: {en: hand working, it: la manovra a mano}
        label: A mano
        place: ground
        readings: sb-hand-working
        wiring: {points: D1, hand_lever: hand-lever, breaker: breaker}
      - id: relay-cabinet
        type: sealed-key
        name: {en: the relay cabinet, it: l'armadio dei relè}
        label: Relè
        place: ground
        cites: s-bartolomeo 14.a
        wiring: {worked_by: [signaller, technician], needed: true}
      - id: order-1-2
        type: order-to-pass
        name: {en: the order to pass E, it: l'ordine di superare E}
        label: E
        place: ground
        readings: sb-at-danger
        wiring: {path: path-1-2, route: route-1-2, lever: points-lever, needed: junction-failed}
        amendments:
          - editions: [1980, 1989]
            wiring:
              needed: >-
                junction-failed or not D104
                or (not even-consent.given and (even-consent.locked or (request.sent and not request.arrived)))
      - id: order-2-1
        type: order-to-pass
        name: {en: the order to pass H, it: l'ordine di superare H}
        label: H
        place: ground
        readings: sb-at-danger
        wiring: {path: path-2-1, route: route-2-1, lever: points-lever, needed: junction-failed}
      - id: order-1-3
        type: order-to-pass
        name: {en: the order to pass F, it: l'ordine di superare F}
        label: F
        place: ground
        readings: sb-at-danger
        wiring: {path: path-1-3, route: route-1-3, lever: points-lever, needed: junction-failed}
      - id: order-3-1
        type: order-to-pass
        name: {en: the order to pass G, it: l'ordine di superare G}
        label: G
        place: ground
        readings: sb-at-danger
        wiring: {path: path-3-1, route: route-3-1, lever: points-lever, needed: junction-failed}
      - id: train-held
        type: task
        name: {en: the check that the train is held, it: l'accertamento che il treno è fermo}
        label: Fermo
        place: box
        cites: s-bartolomeo 10.c
        readings: sb-unused-route
        wiring:
          does: {en: makes sure that the train is at a stand and will stay there, it: accerta che il treno è fermo e vi resterà}
          possible: not any(s.ground.committed for s in [E, F, G, H])
        orders:
          do: {en: Make sure that the train is at a stand, it: Accertare che il treno sia fermo}
        how:
          do: {en: "From its driver, or from the D.M. if it has not left. It must wait for a new signal.", it: "Dal macchinista, o dal D.M. se non è partito. Deve attendere una nuova via libera."}
        redundant: {lapses: {en: "Rules act when it is done, and none asks later whether it was.", it: "Le regole agiscono quando è fatto, e nessuna lo richiede in seguito."}}
    state:
      awaited: {kind: world}
    rules:
      - id: Tl-sealed
        cites: s-bartolomeo 10.a
        says:
          en: The signal lever goes to the right only with Tl unsealed.
          it: La leva dei segnali va a destra solo con Tl spiombato.
        on: signal-lever.turn
        when: to == right
        requires:
          - that: Tl.unsealed
            says: {en: the seal of Tl is broken, it: Tl è spiombato, it-formerly: il piombo di Tl è rotto}
      - id: no-signal-possible
        cites: s-bartolomeo 12.b
        readings: sb-at-danger
        says:
          en: With no detection, or with the circuit not clear, none of the junction's signals can clear.
          it: Senza controllo, o con il c.d.b. non libero, nessun segnale del bivio può aprirsi.
        derives: junction-failed
        cases:
          - value: D1.detected == neither or not circuit-2.shows_clear
      - id: train-invited
        cites: s-bartolomeo 10.c
        readings: sb-unused-route
        says:
          en: "A driver who has had a clear signal, or an order to pass it, may be running up to the points."
          it: "Il macchinista che ha avuto la via libera, o l'ordine di superare il segnale, può essere in corsa verso il deviatoio."
        when: any(r.clear for r in installed(route)) or any(o.given for o in installed(order-to-pass))
        then: {awaited: true}
      - id: train-accounted-for
        cites: s-bartolomeo 10.c
        readings: sb-unused-route
        says:
          en: "A train that has arrived, or is known to be at a stand, is no longer running up."
          it: "Un treno arrivato, o accertato fermo, non è più in corsa verso il deviatoio."
        on: [path-1-2.enter, path-2-1.enter, path-1-3.enter, path-3-1.enter, train-held.do]
        then: {awaited: false}
    duties:
      - id: route-lever-back-first
        cites: s-bartolomeo 12.b
        says:
          en: When a route gets no detection, its lever is put back before the points lever is used.
          it: Se a un itinerario manca il controllo, se ne rimette normale la leva prima di usare quella del deviatoio.
        to:
          en: put back the route lever before using the points lever
          it: rimettere normale la leva d'itinerario prima di usare quella del deviatoio
        on: points-lever.turn
        when: to != neutral and D1.detected == neither
        requires:
          - that: not any(r.called for r in installed(route))
            says: {en: both route levers are normal, it: le due leve d'itinerario sono normali}
      - id: inspect-before-Tl
        cites: s-bartolomeo 12.c
        readings: sb-inspection
        says:
          en: Before using Tl, see that no train is still on the points. The text of article 28(2-3) is not held.
          it: Prima di usare Tl si accerta che nessun treno sia ancora sul deviatoio. Il testo dell'articolo 28, punti 2 e 3, non è disponibile.
        to: {en: find the points clear before using Tl, it: accertare che il deviatoio sia sgombro prima di usare Tl}
        on: signal-lever.turn
        when: to == right
        requires:
          - that: points-lever.found == clear
            says: {en: the points have been found clear, it: il deviatoio è stato trovato sgombro}
      - id: release-the-route
        cites: s-bartolomeo 12.c
        says:
          en: A route that its train has not freed is released with Tl.
          it: Un itinerario che il treno non ha liberato si sblocca con Tl.
        to: {en: release the route, it: sbloccare l'itinerario}
        due: by-the-end
        requires:
          - that: not any(r.entered and not r.freed for r in installed(route))
            says: {en: no used route is still held, it: nessun itinerario occupato è ancora trattenuto}
      - id: other-seals
        cites: s-bartolomeo 14.a
        says:
          en: A seal that is not on the list, such as the relay cabinet's, is for maintenance alone to break.
          it: Un piombo fuori elenco, come quello dell'armadio dei relè, lo toglie solo la manutenzione.
        to: {en: leave all other seals to maintenance, it: lasciare ogni altro piombo alla manutenzione}
        on: relay-cabinet.unseal
        requires:
          - that: role == technician
            says: {en: it is the technician who breaks it, it: a toglierlo è il manutentore}
      - id: hold-before-Tl
        cites: s-bartolomeo 12.c
        readings: sb-unused-route
        says:
          en: Tl is not used in front of a train that may be unable to stop.
          it: Tl non si usa davanti a un treno che potrebbe non riuscire a fermarsi.
        to: {en: make sure that the train has stopped before using Tl, it: accertare che il treno sia fermo prima di usare Tl}
        on: signal-lever.turn
        when: to == right
        requires:
          - that: not awaited
            says: {en: no train is running up to the signal, it: nessun treno è in corsa verso il segnale}
      - id: hands-off-under-an-order
        cites: s-bartolomeo 12.b
        readings: sb-at-danger
        says:
          en: Nothing locks the points for a train that has an order, so no lever is reversed until it has come.
          it: Nulla blocca il deviatoio per un treno che ha un ordine, perciò non si rovescia alcuna leva finché non è giunto.
        to: &hands-off {en: leave the levers alone while an order stands, it: non toccare le leve finché vale un ordine}
        on: [lever-1.turn, lever-2.turn, signal-lever.turn]
        when: to != normal
        requires: &no-order
          - that: not any(o.given for o in installed(order-to-pass))
            says: {en: no order stands, it: nessun ordine è in atto}
      - id: points-still-under-an-order
        cites: s-bartolomeo 12.b
        readings: sb-at-danger
        says: {en: Nor are the points worked by their lever or by hand., it: Né si manovra il deviatoio con la sua leva o a mano.}
        to: *hands-off
        on: [points-lever.turn, hand-working.throw]
        requires: *no-order
    indications:
      route-held:
        of: Tl.needed
        reads:
          true: {en: the route is still held, it: l'itinerario è ancora trattenuto}
          false: {en: the route is no longer held, it: l'itinerario non è più trattenuto}
        thing: {en: route, it: itinerario}
        states:
          true: {en: "strip lit, release lamp dark", it: "striscia accesa, lampada di liberazione spenta"}
          false: {en: freed, it: liberato}
      awaited:
        reads:
          false: {en: no train is still to come, it: nessun treno è ancora atteso}
          true: {en: the train is still to come, it: il treno è ancora atteso}
        thing: {en: train, it: treno}
        states: {false: {en: past the signal, it: oltre il segnale}, true: {en: still to come, it: ancora atteso}}
