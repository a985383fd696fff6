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
      - id: odd-way
        type: track-way
        name: {en: the line from Migliarina, it: la linea da Migliarina}
        wiring:
          from: starter
          to: H
          enters: {en: an odd train leaves Migliarina, it: un treno dispari parte da Migliarina}
          runs: none
          leaves: {en: the odd train passes the crossing, it: il treno dispari supera il P.L.}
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
        orders:
          do: {en: Ask the keeper for consent, it: Chiedere il consenso al P.G.}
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
          way: odd-way
          asked: odd-request.done
          spent: odd-consent.due
      - id: odd-cancellation-order
        type: task
        name: {en: Migliarina's authority to cancel, it: l'autorizzazione di Migliarina all'annullamento}
        label: Dispaccio
        place: migliarina
        cites: s-bartolomeo 6.f
        readings: sb-odd-cancellation
        wiring:
          does: {en: authorises the cancellation by dispatch, it: autorizza l'annullamento con dispaccio}
          done_by: migliarina-station-master
          form: sb-cancellation-order
          lapses: not odd-consent.given
        orders:
          do: {en: "Authorise the keeper, by registered dispatch, to cancel", it: Autorizzare il P.G. all'annullamento con dispaccio registrato}
      - id: odd-cancellation
        type: task
        name: {en: the cancellation for Migliarina, it: l'annullamento per Migliarina}
        label: An M.na
        place: keeper
        cites: s-bartolomeo 6.f
        readings: sb-odd-cancellation
        wiring:
          does: {en: cancels the consent to Migliarina, it: annulla il consenso a Migliarina}
          done_by: keeper
          possible: odd-consent.given
        orders:
          do: {en: Consent to Migliarina ... cancel, it: Consenso a Migliarina ... annullare}
        redundant: {lapses: {en: "Rules act when it is done, and none asks later whether it was.", it: "Le regole agiscono quando è fatto, e nessuna lo richiede in seguito."}}
    rules:
      - id: odd-train-due
        cites: s-bartolomeo 6.a
        says: {en: An odd train will free the crossing., it: Il treno dispari libererà il P.L.}
        on: odd-way.enter
        then: {odd-consent.due: true}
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
      - id: odd-consent-cancelled
        cites: s-bartolomeo 6.f
        readings: sb-odd-cancellation
        says:
          en: "Cancelling takes the consent and the request from Migliarina, but leaves the crossing locked."
          it: "L'annullamento toglie a Migliarina consenso e richiesta, ma lascia bloccato il P.L."
        on: odd-cancellation.do
        then: {odd-consent.given: false, odd-request.done: false, odd_cancelled: true}
      - id: odd-consent-renewed
        cites: s-bartolomeo 6.f
        readings: sb-odd-cancellation
        says:
          en: A new consent to Migliarina leaves the last cancellation behind.
          it: Un nuovo consenso a Migliarina supera l'annullamento precedente.
        on: odd-consent.give
        then: {odd_cancelled: false}
    duties:
      - id: cancel-odd-on-order
        cites: s-bartolomeo 6.f
        readings: sb-odd-cancellation
        says:
          en: The keeper cancels Migliarina's consent only on its D.M.'s registered dispatch.
          it: Il guardabarriere annulla il consenso a Migliarina solo su dispaccio registrato di quel D.M.
        to: {en: cancel Migliarina's consent only on its dispatch, it: annullare il consenso a Migliarina solo su suo dispaccio}
        on: odd-cancellation.do
        requires:
          - that: odd-cancellation-order.done
            says: {en: Migliarina's D.M. has sent his dispatch, it: il D.M. di Migliarina ha inviato il dispaccio}
    assumptions:
      - id: line-free-for-the-starter
        readings: sb-line-working
        says:
          en: Line working lets the starter be worked only with the line free of trains, and of shunts at DE.CO.MAR.
          it: Il regime di circolazione fa manovrare la partenza solo con la linea libera da treni, e da manovre al DE.CO.MAR.
        on: starter-lever.turn
        when: to == reverse
        requires: >-
          not (line.ground.has_train or path-1-2.in_use or E.ground.committed) and desk-lock.holds
          and not (route-1-2.called and route-1-2.signalled)
      - id: one-odd-train
        readings: sb-line-working
        says:
          en: Nor is the starter left to clear again behind a train that is still on the line.
          it: Né si lascia che la partenza si riapra dietro un treno ancora in linea.
        on: odd-request.do
        requires: starter-lever.position == normal or not line.ground.has_train
      - id: line-kept-from-E
        readings: sb-line-working
        says:
          en: While the line is given to an odd train, E is not worked.
          it: Finché la linea è concessa a un treno dispari, non si manovra E.
        on: [lever-1.turn, signal-lever.turn]
        when: to == left and (lever-1.position == left or signal-lever.position == left)
        requires: &not-given starter-lever.position == normal and not starter.ground.committed
      - id: line-kept-from-orders
        readings: sb-line-working
        says:
          en: Nor is a train then ordered past E, or key 20 taken out for a shunt.
          it: Né allora si fa superare E a via impedita, o si estrae la chiave 20 per una manovra.
        on: [order-1-2.give, desk-lock.withdraw]
        requires: *not-given
    properties:
      - id: starter-needs-key-20
        cites: [s-bartolomeo desk.a, s-bartolomeo 5.d]
        readings: [sb-key-20, sb-line-working]
        says:
          en: With key 20 away from the desk, Migliarina has no consent on which to clear its starter.
          it: Con la chiave 20 fuori dal banco, Migliarina non ha un consenso con cui aprire la partenza.
        hazard: {en: the starter can be cleared towards an open DE.CO.MAR. siding, it: la partenza può aprirsi verso il raccordo DE.CO.MAR. aperto}
        when: not desk-lock.holds
        requires: {that: not odd-consent.given, says: {en: no consent to Migliarina stands, it: non c'è consenso a Migliarina}}
        finding:
          en: The starters prove Messina II, but nothing is said of DE.CO.MAR. If it lies beyond H, only line working keeps odd trains from it.
          it: Le partenze controllano il Messina II, ma nulla è detto del DE.CO.MAR. Se sta oltre H, solo il regime di circolazione ne tiene lontani i treni dispari.
        finding_kind: question
        through:
          - {on: odd-consent.give, when: not desk-lock.holds}
          - {on: desk-lock.withdraw, when: odd-consent.given}
