format: 1
forms:
  - id: c19-notice
    kind: notice
    name: {en: Notice of changed signalling, it: Prescrizione di segnalamento modificato}
    cites: circular-19-1989 2.a
    readings: c19-notice
    text:
      en: To train $train. The signals at La Spezia Marittima have changed; see your copy of circular 19/1989.
      it: Al treno $train. I segnali di La Spezia Marittima sono cambiati; si veda la vostra copia della circolare 19/1989.
    blanks:
      train: {name: {en: train, it: treno}}
parts:
  - of: s-bartolomeo
    layout:
      - id: home
        type: signal
        name: {en: Marittima's bracket signal, it: il candeliere di Marittima}
        label: M.ma
        readings: c19-signal-d
        wiring: {clears: home-lever.position != normal}
        amendments:
          - editions: 1989
            name: {en: signal D, it: il segnale D}
            label: D
            cites: circular-19-1989 1.a
            wiring: {restricted: red-green, restrict: D-diverging}
    apparatus:
      - id: home-lever
        type: lever
        name: {en: Marittima's home lever, it: la leva della protezione di Marittima}
        label: Protezione
        place: marittima
        cites: [s-bartolomeo 7.a, circular-19-1989 1.a]
        readings: [c19-signal-d, sb-restoring]
        wiring: {positions: [normal, straight, diverging], worked_by: station-master}
        words:
          straight: {en: to the straight road, it: sul corretto tracciato}
          diverging: {en: to a diverging road, it: sulla deviata}
    properties:
      - id: home-by-its-lever
        readings: c19-signal-d
        says: {en: Only Marittima's D.M. clears $home., it: Solo il D.M. di Marittima apre $home.}
        hazard: {en: $home is clear on its own, it: $home è aperto da solo}
        when: home.is_clear
        requires:
          - that: home-lever.position != normal
            says: {en: $home-lever is reversed, it: $home-lever è rovescia}

  - of: s-bartolomeo
    editions: 1989
    layout:
      - id: A
        type: signal
        name: {en: signal A, it: il segnale A}
        cites: circular-19-1989 1.c
        readings: c19-signal-a
        wiring:
          clears: consent-1-2.stands or consent-1-3.stands
          restricted: yellow
          restrict: not (E.proceed or F.proceed)
      - {id: aspects-A, type: aspect-list, name: {en: the aspects of A, it: gli aspetti di A}, wiring: {signal: A, aspects: [red, yellow, green]}}
      - {id: aspects-D, type: aspect-list, name: {en: the aspects of D, it: gli aspetti di D}, wiring: {signal: home, aspects: [red, red-green, green]}, redundant: &alike {signal: {en: "A neighbouring signal keeps to the same list.", it: "Un segnale vicino rispetta lo stesso elenco."}}}
      - {id: aspects-E, type: aspect-list, name: {en: the aspects of E, it: gli aspetti di E}, wiring: {signal: E, aspects: [red, green]}, redundant: *alike}
      - {id: aspects-F, type: aspect-list, name: {en: the aspects of F, it: gli aspetti di F}, wiring: {signal: F, aspects: [red, green]}, redundant: *alike}
      - {id: aspects-G, type: aspect-list, name: {en: the aspects of G, it: gli aspetti di G}, wiring: {signal: G, aspects: [red, yellow]}}
      - {id: aspects-H, type: aspect-list, name: {en: the aspects of H, it: gli aspetti di H}, wiring: {signal: H, aspects: [red, yellow]}, redundant: *alike}
      - {id: aspects-I, type: aspect-list, name: {en: the aspects of I, it: gli aspetti di I}, wiring: {signal: I, aspects: yellow}}
    places:
      cab: {en: On the train, it: Sul treno}
    apparatus:
      - id: line-speed
        type: speed-limit
        name: {en: the line speed, it: la velocità della linea}
        label: 30
        place: cab
        cites: circular-19-1989 1.e
        wiring:
          limit: 30
          stretch: {en: between Migliarina and the junction, it: tra Migliarina e il bivio}
          running: odd-consent.due or even-consent.due or from-migliarina.coming
      - id: port-speed
        type: speed-limit
        name: {en: the speed into the port, it: la velocità verso il porto}
        label: 6
        place: cab
        cites: circular-19-1989 1.e
        wiring:
          limit: 6
          stretch: {en: between the junction and Marittima, it: tra il bivio e Marittima}
          running: path-2-1.train != away or path-3-1.train != away or from-marittima.coming or from-migliarina.coming
      - id: notice
        type: task
        name: {en: the notice to the train, it: la prescrizione al treno}
        label: C.C. 19
        place: migliarina
        cites: circular-19-1989 2.a
        readings: c19-notice
        wiring:
          done_by: migliarina-station-master
          does: {en: hands the train the notice of changed signalling, it: pratica al treno la prescrizione di segnalamento modificato}
          form: c19-notice
        orders:
          do: {en: Hand the train the notice, it: Praticare la prescrizione al treno}
      - id: key-20-kept
        type: task
        name: {en: the undertaking for key 20, it: l'impegno per la chiave 20}
        label: 20
        place: box
        cites: s-bartolomeo desk.a
        readings: sb-line-working
        wiring:
          does: {en: undertakes to keep key 20 in the desk for the odd train, it: si impegna a tenere la chiave 20 nel banco per il treno dispari}
        orders:
          do: {en: Key 20 ... keep in the desk until the train has passed, it: Chiave 20 ... tenere nel banco fino al passaggio del treno}
        redundant: {lapses: {en: "No rule or duty asks whether it was given.", it: "Nessuna regola e nessun obbligo lo richiede."}}
    state:
      notices_over: {kind: world}
    indications:
      notices_over:
        reads:
          false: {en: the circular is in its first thirty days, it: la circolare è nei suoi primi trenta giorni}
          true: {en: the circular's first thirty days are over, it: i primi trenta giorni della circolare sono trascorsi}
        thing: {en: today's date, it: data di oggi}
        states:
          false: {en: up to 28 July 1989, it: fino al 28 luglio 1989}
          true: {en: after 28 July 1989, it: dopo il 28 luglio 1989}
      warned-of-D:
        reads:
          true: {en: the driver is warned to expect D at danger, it: il macchinista è avvisato di attendersi D chiuso}
          false: {en: no train is signalled towards D, it: nessun treno ha via libera verso D}
    rules:
      - id: D-second-light
        cites: circular-19-1989 1.a
        readings: c19-signal-d
        says:
          en: For a diverging road, signal D shows red over green.
          it: Per la deviata il segnale D mostra rosso sopra verde.
        derives: D-diverging
        requires:
          - that: home-lever.position == diverging
            says: {en: a diverging road is set, it: è predisposta la deviata}
      - id: distants-of-D
        cites: circular-19-1989 1.b
        says:
          en: G and H clear only to yellow, whatever D shows, and so always warn of it.
          it: G e H si aprono solo al giallo, qualunque aspetto abbia D, e quindi lo preavvisano sempre.
        derives: warned-of-D
        requires:
          - that: G.aspect == yellow or H.aspect == yellow
            says: {en: G or H shows yellow, it: G o H mostra il giallo}
      - id: thirty-days
        cites: circular-19-1989 2.a
        readings: c19-number-and-hour
        says:
          en: The notices stop after thirty days.
          it: Le prescrizioni cessano dopo trenta giorni.
        when: not notices_over
        after: 30 days
        then: {notices_over: true}
        redundant:
          when:
            en: Ending the notices a second time changes nothing.
            it: Far cessare di nuovo le prescrizioni non cambia nulla.
      - id: notice-leaves-with-the-train
        cites: circular-19-1989 2.a
        says:
          en: Each train needs a notice of its own.
          it: A ogni treno occorre la propria prescrizione.
        on: odd-way.enter
        then: {notice.done: false}
    duties:
      - id: notice-to-odd-trains
        cites: circular-19-1989 2.a
        readings: [c19-notice, c19-number-and-hour]
        says:
          en: For thirty days no odd train starts without notice that Marittima's signals have changed.
          it: Per trenta giorni nessun treno dispari parte senza la prescrizione sui nuovi segnali di Marittima.
        to: {en: give every odd train the notice, it: praticare la prescrizione a ogni treno dispari}
        on: starter-lever.turn
        when: to == reverse and not notices_over
        requires:
          - that: notice.done
            says: {en: the train has its notice, it: il treno ha ricevuto la prescrizione}
    properties:
      - id: A-outward-only
        readings: c19-signal-a
        says: {en: Signal A clears only for a train out of Marittima., it: Il segnale A si apre solo per un treno in uscita da Marittima.}
        hazard: {en: signal A is clear with no outward consent, it: il segnale A è aperto senza consenso in uscita}
        when: A.is_clear
        requires:
          - that: consent-1-2.reversed or consent-1-3.reversed
            says: {en: the lever of an outward consent is reversed, it: è rovescia la leva di un consenso in uscita}
      - id: always-warned-of-D
        cites: circular-19-1989 1.b
        says:
          en: No train is signalled towards D at danger without a warning.
          it: Nessun treno ha via libera verso D chiuso senza esserne avvisato.
        hazard: {en: a train runs towards D at danger unwarned, it: un treno corre verso D chiuso senza avviso}
        when: (G.proceed or H.proceed) and not home.proceed
        requires:
          - that: warned-of-D
            says: {en: the driver has been shown yellow, it: al macchinista è stato mostrato il giallo}
