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
          do: {en: Authorise the cancellation by dispatch, it: Autorizzare l'annullamento con dispaccio}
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
