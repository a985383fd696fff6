format: 1
parts:
  - of: s-bartolomeo
    editions: typed
    places:
      crossing: {en: Crossing controls, it: Comandi del P.L.}
    layout:
      - id: barriers
        type: barriers
        name: {en: the barriers, it: le barriere}
        label: P.L.
        place: crossing
        cites: s-bartolomeo 5.a
        readings: [sb-own-barriers, sb-times]
        wiring: {down: crossing.lowering}
      - {id: road, type: road-crossing, name: {en: the crossing, it: il P.L.}, wiring: {barriers: barriers}}
    apparatus:
      - id: crossing
        type: box-crossing
        name: {en: the crossing, it: il P.L.}
        label: P.L.
        place: crossing
        readings: [sb-own-barriers, sb-times]
        wiring:
          barriers: barriers
          routes: [route-1-2, route-2-1]
          PL: PL.position == reverse
          RPL: RPL
          TcPL: TcPL
          warning: 5 seconds
      - id: PL
        type: lever
        name: {en: handle PL, it: la maniglia PL}
        place: crossing
        cites: s-bartolomeo 5.a
        readings: [sb-own-barriers, sb-restoring]
        words: {reverse: {en: to close, it: in chiusura}}
      - id: RPL
        type: sealed-key
        place: crossing
        cites: s-bartolomeo 14.a
        readings: [sb-own-barriers, sb-resealing]
        wiring: {action: latch, needed: crossing.called and not crossing.lowering}
      - id: TcPL
        type: sealed-key
        place: crossing
        cites: s-bartolomeo 14.a
        readings: [sb-own-barriers, sb-resealing]
        wiring: {action: latch, needed: crossing.called and crossing.alarm}
      - id: barrier-bell
        type: bell
        name: {en: the barrier bell, it: la suoneria delle barriere}
        place: alarms
        cites: s-bartolomeo 5.a
        wiring: {cause: crossing.alarm, silenced: barrier-silencer.worked}
      - id: barrier-alarm-lamp
        type: lamp
        name: {en: the barrier alarm lamp, it: la spia d'allarme delle barriere}
        place: alarms
        cites: s-bartolomeo 5.a
        wiring: {lit: crossing.alarm, colour: red}
      - id: barrier-silencer
        type: sealed-key
        name: {en: the barrier silencing key, it: il tasto di tacitazione delle barriere}
        label: P.L.
        place: alarms
        cites: s-bartolomeo 14.a
        readings: sb-resealing
        wiring: {action: latch, needed: crossing.alarm}
      - id: road-light-bell
        type: bell
        name: {en: the road-light bell, it: la suoneria dei semafori}
        place: alarms
        cites: s-bartolomeo 5.a
        wiring: {cause: crossing.unlit, silenced: road-light-silencer.worked}
      - id: road-light-alarm-lamp
        type: lamp
        name: {en: the road-light alarm lamp, it: la spia d'allarme dei semafori}
        place: alarms
        cites: s-bartolomeo 5.a
        wiring: {lit: crossing.unlit, colour: red}
      - id: road-light-silencer
        type: sealed-key
        name: {en: the road-light silencing key, it: il tasto di tacitazione dei semafori}
        label: Semafori
        place: alarms
        cites: s-bartolomeo 14.a
        readings: sb-resealing
        wiring: {action: latch, needed: crossing.unlit}
      - id: crossing-report
        type: task
        name: {en: the report of a crossing fault, it: l'avviso di guasto al P.L.}
        label: P.L.
        place: alarms
        cites: s-bartolomeo 5.a
        readings: sb-reporting
        wiring:
          does: {en: reports the crossing fault to maintenance, it: segnala alla manutenzione il guasto al P.L.}
          lapses: not (barriers.unproved or barriers.trailed or crossing.unlit or crossing.untimed)
        orders:
          do: {en: Call maintenance for the crossing, it: Chiamare la manutenzione per il P.L.}
    events:
      barriers-repaired:
        says: {en: maintenance repairs the barriers, it: la manutenzione ripara le barriere}
        when: (barriers.unproved or barriers.trailed) and crossing-report.done
        then: {barriers.unproved: false, barriers.trailed: false}
    duties:
      - id: report-silenced-crossing
        cites: s-bartolomeo 5.a
        readings: sb-reporting
        says:
          en: A crossing fault whose bell is silenced goes to maintenance.
          it: Un guasto al P.L. di cui si tacita la suoneria si comunica alla manutenzione.
        to: {en: report the crossing fault, it: segnalare il guasto al P.L.}
        due: by-the-end
        when: (barrier-silencer.worked and crossing.alarm) or (road-light-silencer.worked and crossing.unlit)
        requires:
          - that: crossing-report.done
            says: {en: maintenance has been told, it: la manutenzione è stata avvisata}
      - id: TcPL-for-one-route
        cites: s-bartolomeo 12.a
        readings: sb-own-barriers
        says: &one-route
          en: A route on lever 2 could lock first, and let the barriers rise with TcPL still worked.
          it: Un itinerario della leva 2 potrebbe bloccarsi per primo e far riaprire le barriere con TcPL ancora azionato.
        to: &apart {en: keep route lever 2 normal while TcPL is worked, it: tenere normale la leva d'itinerario 2 finché TcPL è azionato}
        on: TcPL.work
        requires: {that: lever-2.position == normal, says: {en: route lever 2 is normal, it: la leva d'itinerario 2 è normale}}
      - id: one-route-under-TcPL
        cites: s-bartolomeo 12.a
        readings: sb-own-barriers
        says: *one-route
        to: *apart
        on: lever-2.turn
        requires: {that: not TcPL.worked, says: {en: TcPL is at rest, it: TcPL è a riposo}}
      - id: barriers-before-the-order
        cites: s-bartolomeo 12.b
        readings: sb-at-danger
        says:
          en: No train is ordered past E or H until the barriers are seen closed.
          it: Non si ordina di superare E o H finché le barriere non si vedono chiuse.
        to: {en: see the barriers closed before a train passes at danger, it: vedere chiuse le barriere prima di un superamento a via impedita}
        on: [order-1-2.give, order-2-1.give]
        requires:
          - that: crossing.found == closed
            says: {en: the barriers have been seen closed, it: le barriere sono state viste chiuse}
          - that: PL.position == reverse
            says: {en: PL holds them down, it: PL le tiene chiuse}
      - id: PL-until-it-passes
        cites: s-bartolomeo 12.b
        readings: sb-at-danger
        says:
          en: "With no route to hold the barriers, PL stays over until the train has passed."
          it: "Senza un itinerario che trattenga le barriere, PL resta in chiusura fino al passaggio del treno."
        to: {en: keep the crossing closed until the train has passed, it: tenere chiuso il P.L. fino al passaggio del treno}
        on: PL.turn
        when: to == normal
        requires: {that: not road.ground.claimed, says: {en: no train is on its way, it: nessun treno è in arrivo}}
