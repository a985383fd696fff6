format: 1
parts:
  - of: s-bartolomeo
    places:
      decomar: {en: DE.CO.MAR. siding, it: Raccordo DE.CO.MAR.}
    layout:
      - id: decomar-points
        type: keyed-points
        name: {en: the DE.CO.MAR. points, it: lo scambio DE.CO.MAR.}
        label: DE.CO.MAR.
        place: decomar
        cites: s-bartolomeo desk.a
        readings: sb-key-20
        wiring: {lock: lock-20}
    apparatus:
      - {id: key-20, type: key, name: {en: key 20, it: la chiave 20}, label: 20, cites: s-bartolomeo desk.a}
      - id: desk-lock
        type: key-lock
        name: {en: the desk lock, it: la toppa del banco}
        label: 20
        place: box
        cites: s-bartolomeo desk.a
        readings: sb-key-20
        wiring: {key: key-20, holds_at_rest: true}
      - id: lock-20
        type: key-lock
        name: {en: the DE.CO.MAR. point lock, it: il fermascambio DE.CO.MAR.}
        label: 20
        place: decomar
        cites: s-bartolomeo desk.a
        readings: sb-key-20
        wiring: {key: key-20, worked_by: agent}
    rules:
      - id: key-20-needed
        cites: s-bartolomeo desk.a
        readings: sb-key-20
        each: r in [route-1-2, route-2-1]
        says:
          en: With key 20 away from the desk, the relay of $r stays down.
          it: Con la chiave 20 fuori dal banco, il relè di $r non si eccita.
        derives: r.relay
        requires:
          - that: desk-lock.holds
            says: {en: key 20 is in the desk, it: la chiave 20 è nel banco}
      - id: key-20-trapped
        cites: s-bartolomeo desk.a
        readings: sb-key-20
        says:
          en: A locked route to or from Migliarina traps key 20.
          it: Un itinerario bloccato da o per Migliarina trattiene la chiave 20.
        on: desk-lock.withdraw
        requires:
          - each: r in [route-1-2, route-2-1]
            that: not r.locked
            says: {en: $r is not locked, it: $r non è bloccato}
    duties:
      - id: key-20-before-the-order
        cites: s-bartolomeo desk.a
        readings: sb-at-danger
        says:
          en: No train is ordered past E or H with key 20 away from the desk.
          it: Non si ordina di superare E o H con la chiave 20 fuori dal banco.
        to: {en: have key 20 in the desk before a train passes at danger, it: avere la chiave 20 nel banco prima di un superamento a via impedita}
        on: [order-1-2.give, order-2-1.give]
        requires:
          - that: desk-lock.holds
            says: {en: key 20 is in the desk, it: la chiave 20 è nel banco}
      - id: no-key-20-before-a-train
        cites: s-bartolomeo desk.a
        readings: sb-track
        says:
          en: Key 20 stays in the desk while a train is on its way to the siding, even once its route is free.
          it: La chiave 20 resta nel banco mentre un treno è diretto verso il raccordo, anche a itinerario liberato.
        to: {en: keep key 20 until the train has passed, it: trattenere la chiave 20 fino al passaggio del treno}
        on: desk-lock.withdraw
        requires: {that: not line.ground.claimed, says: {en: no train is on its way, it: nessun treno è in arrivo}}
