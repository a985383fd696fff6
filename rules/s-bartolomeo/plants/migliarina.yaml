format: 1
roles:
  - id: migliarina-station-master
    name: {en: Migliarina's station master, it: il D.M. di Migliarina}
    about:
      en: Sends odd trains towards Bivio S. Bartolomeo. There, plain "station master" means Marittima's.
      it: Invia i treni dispari verso il Bivio S. Bartolomeo. Lì, "D.M." senza altro è quello di Marittima.
parts:
  - of: s-bartolomeo
    editions: [1980, 1989]
    places:
      migliarina: La Spezia Migliarina
    layout:
      - id: starter
        type: signal
        name: {en: Migliarina's starter, it: il segnale di partenza di Migliarina}
        label: G I M
        readings: sb-signal-letters
        wiring: {clears: starter-clear}
    apparatus:
      - id: starter-lever
        type: lever
        name: {en: the starter lever, it: la leva della partenza}
        label: G I M
        place: migliarina
        cites: s-bartolomeo 6.a
        readings: [sb-signal-letters, sb-restoring]
        wiring: {worked_by: migliarina-station-master}
      - id: odd-request
        type: task
        name: {en: Migliarina's request, it: la richiesta di Migliarina}
        label: P.L.
        place: migliarina
        cites: s-bartolomeo 6.a
        readings: sb-keepers-post
        wiring:
          done_by: migliarina-station-master
          does: {en: asks the keeper for consent, it: chiede il consenso al P.G.}
          lapses: odd-consent.due
      - id: odd-consent
        type: keeper-consent
        name: {en: the consent for odd trains, it: il consenso per i treni dispari}
        label: M.na
        place: keeper
        readings: sb-keepers-post
        wiring:
          barriers: keeper-barriers
          winch: winch
          box: Migliarina
          train: {en: the odd train, it: il treno dispari}
          asked: odd-request.done
          spent: odd-consent.due
    events:
      depart:
        says: {en: an odd train leaves Migliarina, it: un treno dispari parte da Migliarina}
        when: starter.proceed
        then: {odd-consent.due: true}
    rules:
      - id: consent-in-starters
        cites: s-bartolomeo 6.a
        says:
          en: Migliarina's starters clear, and stay clear, only with the keeper's consent.
          it: Le partenze di Migliarina si aprono, e restano aperte, solo con il consenso del P.G.
        derives: starter-clear
        requires:
          - that: starter-lever.position == reverse
            says: {en: the starter lever is reversed, it: la leva della partenza è rovescia}
          - that: odd-consent.given
            says: {en: the keeper's consent to Migliarina stands, it: esiste il consenso del P.G. a Migliarina}
