format: 1
parts:
  - of: s-bartolomeo
    apparatus:
      - id: points-bell
        type: bell
        name: {en: the points bell, it: la suoneria del deviatoio}
        place: alarms
        cites: s-bartolomeo 4.a
        wiring: {cause: detection-lost, silenced: TcD1.worked}
      - id: points-alarm-lamp
        type: lamp
        name: {en: the points alarm lamp, it: la spia d'allarme del deviatoio}
        place: alarms
        cites: s-bartolomeo 4.a
        wiring: {lit: detection-lost, colour: red}
      - id: TcD1
        type: sealed-key
        place: alarms
        cites: s-bartolomeo 14.a
        readings: [sb-resealing, sb-spellings]
        wiring: {action: latch, needed: detection-lost}
        how:
          work: {en: Article 19(7) applies (text not held)., it: "Vale l'articolo 19, punto 7 (testo non disponibile)."}
      - id: points-report
        type: task
        name: {en: the report of a points fault, it: l'avviso di guasto al deviatoio}
        label: D1
        place: alarms
        cites: s-bartolomeo 4.a
        readings: sb-reporting
        wiring:
          does: {en: reports the points fault to maintenance, it: segnala alla manutenzione il guasto al deviatoio}
          lapses: not (junction-failed or hand-working.dead)
        orders:
          do: {en: Call maintenance for the points, it: Chiamare la manutenzione per il deviatoio}
      - id: proving-E
        type: signal-proving
        name: {en: the proving of E, it: il controllo di E}
        label: E
        place: alarms
        readings: sb-signal-proving
        wiring: {signal: E}
        redundant: &names-only {signal: {en: "It only names the signal in the wording.", it: "Serve solo a nominare il segnale nel testo."}}
      - id: proving-F
        type: signal-proving
        name: {en: the proving of F, it: il controllo di F}
        label: F
        place: alarms
        readings: sb-signal-proving
        wiring: {signal: F}
        redundant: *names-only
      - id: proving-G
        type: signal-proving
        name: {en: the proving of G, it: il controllo di G}
        label: G
        place: alarms
        readings: sb-signal-proving
        wiring: {signal: G}
        redundant: *names-only
      - id: proving-H
        type: signal-proving
        name: {en: the proving of H, it: il controllo di H}
        label: H
        place: alarms
        readings: sb-signal-proving
        wiring: {signal: H}
        redundant: *names-only
      - id: proving-I
        type: signal-proving
        name: {en: the proving of I, it: il controllo di I}
        label: I
        place: alarms
        readings: sb-signal-proving
        wiring: {signal: I}
        redundant: *names-only
      - id: signal-bell
        type: bell
        name: {en: the signal bell, it: la suoneria dei segnali}
        place: alarms
        cites: s-bartolomeo 13.a
        wiring: {cause: signal-unproved}
      - id: signal-alarm-lamp
        type: lamp
        name: {en: the signal alarm lamp, it: la spia d'allarme dei segnali}
        place: alarms
        cites: s-bartolomeo 13.a
        wiring: {lit: signal-unproved, colour: red}
      - id: signal-report
        type: task
        name: {en: the report of a signal fault, it: l'avviso di guasto a un segnale}
        label: Art. 30
        place: alarms
        cites: s-bartolomeo 13.b
        wiring:
          does:
            en: reports the signal fault to maintenance under article 30 (text not held)
            it: segnala alla manutenzione il guasto al segnale secondo l'articolo 30 (testo non disponibile)
          lapses: not signal-unproved
        orders:
          do: {en: "Call maintenance at once, naming the signal", it: "Chiamare subito la manutenzione, indicando il segnale"}
        how:
          do: {en: Article 30 applies (text not held). No key silences this bell., it: Vale l'articolo 30 (testo non disponibile). Nessun tasto tacita questa suoneria.}
      - id: power
        type: power-alarm
        name: {en: the power alarm panel, it: il pannello della centralina}
        label: Centralina
        place: alarms
        readings: sb-power
        wiring: {lever: C, call: power-call, patience: 10 minutes}
      - id: C
        type: lever
        name: {en: lever C, it: la levetta C}
        place: alarms
        cites: s-bartolomeo power.a
        readings: sb-power
        wiring: {positions: [upright, silencing]}
        words: {upright: {en: upright, it: in verticale}, silencing: {en: to silence, it: in tacitazione}}
      - id: power-call
        type: task
        name: {en: the call to the technician, it: la chiamata del manutentore}
        label: A.C.
        place: alarms
        cites: s-bartolomeo power.b
        wiring:
          does: {en: calls the technician, it: chiama il manutentore}
          lapses: not power.raised
        orders:
          do: {en: Call the technician, it: Chiamare l'operaio A.C.}
      - id: fault-report
        type: task
        name: {en: the report of a fault, it: l'avviso di guasto}
        label: Guasto
        place: alarms
        cites: s-bartolomeo 14.a
        readings: sb-reporting
        wiring:
          does: {en: reports the fault to maintenance, it: segnala il guasto alla manutenzione}
        orders:
          do: {en: Call maintenance, it: Chiamare la manutenzione}
        redundant: {lapses: {en: "Rules act when it is done, and none asks later whether it was.", it: "Le regole agiscono quando è fatto, e nessuna lo richiede in seguito."}}
    state:
      unreported: {kind: staff}
    rules:
      - id: detection-alarm
        cites: s-bartolomeo 4.a
        says:
          en: Points that have no detection, and are not on the move, raise the alarm.
          it: Un deviatoio senza controllo, e non in manovra, dà l'allarme.
        derives: detection-lost
        requires:
          - that: D1.detected == neither
            says: {en: the points are not detected, it: il deviatoio non ha controllo}
          - that: D1.blades != moving
            says: {en: no move is under way, it: non è in corso una manovra}
      - id: signal-alarm
        cites: s-bartolomeo 13.a
        says:
          en: Any signal that is not proved raises an alarm which no key silences.
          it: Qualunque segnale senza controllo dà un allarme che nessun tasto tacita.
        derives: signal-unproved
        requires:
          - that: not all(each.proved for each in installed(signal-proving))
            says: {en: some signal is not proved, it: un segnale non ha controllo}
      - id: fault-worked-round
        cites: s-bartolomeo 14.a
        readings: sb-reporting
        says:
          en: "Whoever unseals Tb, Tc or the feed breaker has found a fault."
          it: "Chi spiomba Tb, Tc o l'interruttore di alimentazione ha trovato un guasto."
        on: [Tb.unseal, Tc.unseal, breaker.unseal]
        then: {unreported: true}
      - id: release-failed
        cites: s-bartolomeo 12.c
        readings: sb-reporting
        says:
          en: Whoever unseals Tl for an occupied route has found a fault.
          it: Chi spiomba Tl per un itinerario occupato ha trovato un guasto.
        on: Tl.unseal
        when: any(r.entered for r in installed(route))
        then: {unreported: true}
      - id: signal-would-not-clear
        cites: s-bartolomeo 12.b
        readings: sb-reporting
        says:
          en: Whoever sends a train past the signal of a locked route has found a fault.
          it: Chi fa superare a via impedita il segnale di un itinerario bloccato ha trovato un guasto.
        each: o in [order-1-2, order-2-1, order-1-3, order-3-1]
        on: o.give
        when: o.route.locked
        then: {unreported: true}
      - id: fault-reported
        cites: s-bartolomeo 14.a
        readings: sb-reporting
        says:
          en: A call to maintenance reports what has been found.
          it: La chiamata alla manutenzione comunica quanto si è trovato.
        on: [points-report.do, fault-report.do]
        then: {unreported: false}
    duties:
      - id: report-silenced-points
        cites: s-bartolomeo 4.a
        readings: sb-reporting
        says:
          en: Silencing the points bell does not end the matter. The text of article 19(7) is not held.
          it: Tacitare la suoneria del deviatoio non chiude la questione. Il testo dell'articolo 19, punto 7, non è disponibile.
        to: {en: report the points fault, it: segnalare il guasto al deviatoio}
        due: by-the-end
        when: TcD1.worked and detection-lost
        requires:
          - that: points-report.done
            says: &told {en: maintenance has been told, it: la manutenzione è stata avvisata}
      - id: report-signal
        cites: s-bartolomeo 13.b
        says:
          en: A signal fault goes to maintenance before anything else. The text of article 30 is not held.
          it: Il guasto a un segnale si comunica alla manutenzione prima di ogni altra cosa. Il testo dell'articolo 30 non è disponibile.
        to: {en: report a signal fault at once, it: segnalare subito il guasto a un segnale}
        due: at-once
        by: signaller
        when: signal-unproved
        requires:
          - that: signal-report.done
            says: *told
      - id: report-what-was-found
        cites: s-bartolomeo 14.a
        readings: sb-reporting
        says:
          en: A fault that staff have worked round goes to maintenance.
          it: Un guasto cui il personale ha supplito si comunica alla manutenzione.
        to: {en: report the fault, it: segnalare il guasto}
        due: by-the-end
        requires:
          - that: not unreported
            says: {en: maintenance has been told, it: la manutenzione è stata avvisata}
    events:
      signal-repaired:
        says: {en: maintenance repairs the signal, it: la manutenzione ripara il segnale}
        when: signal-unproved
        then:
          proving-E.unlit: false
          proving-E.misplaced: false
          proving-F.unlit: false
          proving-F.misplaced: false
          proving-G.unlit: false
          proving-G.misplaced: false
          proving-H.unlit: false
          proving-H.misplaced: false
          proving-I.unlit: false
          proving-I.misplaced: false
