format: 1
parts:
  - of: s-bartolomeo
    editions: [1980, 1989]
    apparatus:
      - id: pen-E
        type: recorder-pen
        name: {en: the pen for E, it: la punta scrivente per E}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: E.proceed
          begins: {en: Signal E cleared, it: Segnale E aperto}
          ends: {en: Signal E at danger, it: Segnale E chiuso}
      - id: pen-F
        type: recorder-pen
        name: {en: the pen for F, it: la punta scrivente per F}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: F.proceed
          begins: {en: Signal F cleared, it: Segnale F aperto}
          ends: {en: Signal F at danger, it: Segnale F chiuso}
      - id: pen-G
        type: recorder-pen
        name: {en: the pen for G, it: la punta scrivente per G}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: G.proceed
          begins: {en: Signal G cleared, it: Segnale G aperto}
          ends: {en: Signal G at danger, it: Segnale G chiuso}
      - id: pen-H
        type: recorder-pen
        name: {en: the pen for H, it: la punta scrivente per H}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: H.proceed
          begins: {en: Signal H cleared, it: Segnale H aperto}
          ends: {en: Signal H at danger, it: Segnale H chiuso}
      - id: pen-I
        type: recorder-pen
        name: {en: the pen for I, it: la punta scrivente per I}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: I.proceed
          begins: {en: Distant I cleared, it: Avviso I aperto}
          ends: {en: Distant I at rest, it: Avviso I a riposo}
        redundant: {watches: {en: "I repeats H, so the two move together.", it: "I ripete H, quindi i due si muovono insieme."}}
      - id: pen-request
        type: recorder-pen
        name: {en: the pen for requests, it: la punta scrivente per le richieste}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: request.sent
          begins: {en: Crossing requested, it: P.L. richiesto}
          ends: {en: Crossing request ended, it: Richiesta del P.L. cessata}
      - id: pen-consent
        type: recorder-pen
        name: {en: the pen for consents, it: la punta scrivente per i consensi}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: even-consent.given
          begins: {en: Crossing consent received, it: Consenso del P.L. ricevuto}
          ends: {en: Crossing consent ended, it: Consenso del P.L. cessato}
      - id: pen-cancellation
        type: recorder-pen
        name: {en: the pen for cancellations, it: la punta scrivente per gli annullamenti}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: cancelled and even-consent.locked
          begins: {en: Crossing consent cancelled, it: Consenso del P.L. annullato}
          ends: {en: Crossing freed after cancellation, it: P.L. liberato dopo l'annullamento}
      - id: pen-Tt
        type: recorder-pen
        name: {en: the pen for Tt D.104, it: la punta scrivente per Tt D.104}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: Tt-D104.worked
          begins: {en: Tt D.104 worked, it: Tt D.104 azionato}
          ends: {en: Tt D.104 normal again, it: Tt D.104 normale}
      - id: pen-mains
        type: recorder-pen
        name: {en: the pen for the mains, it: la punta scrivente per la rete}
        cites: s-bartolomeo desk.b
        readings: sb-pens
        wiring:
          watches: power.mains_lost
          begins: {en: Mains lost, it: Rete mancante}
          ends: {en: Mains restored, it: Rete ripristinata}
