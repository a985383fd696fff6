format: 1
forms:
  - id: sb-cancellation-order
    kind: dispatch
    name: {en: Authority to cancel a consent, it: Autorizzazione ad annullare un consenso}
    cites: s-bartolomeo 6.f
    readings: sb-forms
    text:
      en: "No. $number, at $time. Reason: $reason. You may cancel your consent and free the crossing artificially."
      it: "N. $number, ore $time. Motivo: $reason. Potete annullare il vostro consenso e liberare artificialmente il P.L."
    blanks:
      number: &number {name: {en: number, it: numero}}
      time: &time {name: {en: time, it: ora}}
      reason: {name: {en: "reason (which train has not left, or wrong request)", it: "motivo (quale treno non è partito, o richiesta indebita)"}}
  - id: sb-M125a
    kind: register
    name: {en: M.125a entry for Tl, it: Annotazione di Tl sull'M.125a}
    cites: s-bartolomeo 6.f
    readings: sb-forms
    text:
      en: At $time Tl was unsealed, worked and resealed, on the authority of dispatch $dispatch.
      it: Alle ore $time Tl è stato spiombato, azionato e ripiombato, in base al dispaccio $dispatch.
    blanks:
      time: *time
      dispatch: {name: {en: dispatch, it: dispaccio}}
  - id: sb-cancellation-report
    kind: dispatch
    name: {en: Confirmation of a cancelled consent, it: Conferma di un consenso annullato}
    cites: s-bartolomeo 6.f
    readings: sb-forms
    text:
      en: No. $number, at $time. My consent is cancelled, and the apparatus is normal and under seal again.
      it: N. $number, ore $time. Il mio consenso è annullato; l'apparato è di nuovo normale e sotto piombo.
    blanks: {number: *number, time: *time}
parts:
  - of: s-bartolomeo
    editions: [1980, 1989]
    places:
      keeper: {en: "Keeper's post, km 1+470", it: "Posto di guardia, km 1+470"}
    layout:
      - id: keeper-barriers
        type: barriers
        name: {en: the keeper's barriers, it: le barriere del P.G.}
        label: 1+470
        place: keeper
        cites: s-bartolomeo 6.a
        readings: [sb-keepers-post, sb-times]
        wiring: {down: winch.position == lowered}
      - {id: keeper-road, type: road-crossing, name: {en: the crossing at km 1+470, it: il P.L. al km 1+470}, wiring: {barriers: keeper-barriers}}
    apparatus:
      - id: winch
        type: lever
        name: {en: the winch, it: l'argano}
        label: Argano
        place: keeper
        cites: s-bartolomeo 6.a
        readings: [sb-keepers-post, sb-restoring]
        wiring: {positions: [raised, lowered], worked_by: keeper}
        words: {raised: {en: to open, it: in apertura}, lowered: {en: to closed, it: in chiusura}}
      - id: request
        type: consent-request
        label: Rc-An/Rp
        place: box
        readings: [sb-keepers-post, sb-spellings]
        wiring: {consent: even-consent, needed: from-marittima.coming}
      - id: even-consent
        type: keeper-consent
        name: {en: the consent for even trains, it: il consenso per i treni pari}
        label: Bivio
        place: keeper
        readings: sb-keepers-post
        wiring:
          barriers: keeper-barriers
          winch: winch
          box: {en: the junction, it: il bivio}
          train: {en: the even train, it: il treno pari}
          way: path-1-2
          asked: request.arrived
          spent: not circuit-2.shows_clear
      - id: cancellation-asked
        type: task
        name: {en: word to the D.M., it: l'avviso al D.M.}
        label: D.M.
        place: box
        cites: s-bartolomeo 6.f
        wiring:
          does: {en: tells the station master that the consent is not wanted, it: avvisa il D.M. che il consenso non serve}
          lapses: cancelled or not even-consent.locked
        orders:
          do: {en: Tell the D.M. at Marittima that the consent is not wanted, it: Avvisare il D.M. di Marittima che il consenso non serve}
      - id: cancellation-order
        type: task
        name: {en: the authority to cancel, it: l'autorizzazione all'annullamento}
        label: Dispaccio
        place: marittima
        cites: s-bartolomeo 6.f
        wiring:
          done_by: station-master
          does: {en: authorises the cancellation by dispatch, it: autorizza l'annullamento con dispaccio}
          form: sb-cancellation-order
          lapses: cancelled or not even-consent.locked
        orders:
          do: {en: "Authorise the keeper, by registered dispatch, to cancel", it: Autorizzare il P.G. all'annullamento con dispaccio registrato}
      - id: cancellation
        type: task
        name: {en: the cancellation, it: l'annullamento}
        label: An
        place: keeper
        cites: s-bartolomeo 6.f
        wiring:
          done_by: keeper
          does: {en: cancels the consent to the junction, it: annulla il consenso al bivio}
          possible: even-consent.locked and not cancelled and not even-consent.due
        orders:
          do: {en: Consent to the junction ... cancel, it: Consenso al bivio ... annullare}
        redundant: {lapses: {en: "Rules act when it is done, and none asks later whether it was.", it: "Le regole agiscono quando è fatto, e nessuna lo richiede in seguito."}}
      - id: keeper-Tl
        type: sealed-key
        name: {en: the crossing's Tl, it: il tasto Tl del P.L.}
        label: Tl
        place: keeper
        cites: s-bartolomeo 6.f
        wiring: {action: press, worked_by: keeper, needed: (cancelled and even-consent.locked) or (odd_cancelled and odd-consent.locked)}
      - id: M125a-entry
        type: task
        name: {en: the entry in M.125a, it: l'annotazione sull'M.125a}
        label: M.125a
        place: keeper
        cites: s-bartolomeo 6.f
        wiring:
          done_by: keeper
          does: {en: enters the release in M.125a, it: annota la liberazione sull'M.125a}
          form: sb-M125a
          lapses: (cancelled and even-consent.locked) or (odd_cancelled and odd-consent.locked)
        orders:
          do: {en: Enter the release in M.125a, it: Annotare la liberazione sull'M.125a}
      - id: cancellation-report
        type: task
        name: {en: the confirmation, it: la conferma}
        label: Dispaccio
        place: keeper
        cites: s-bartolomeo 6.f
        wiring:
          done_by: keeper
          does: {en: confirms the cancellation by dispatch, it: conferma l'annullamento con dispaccio}
          form: sb-cancellation-report
          lapses: (cancelled and even-consent.locked) or (odd_cancelled and odd-consent.locked)
        orders:
          do: {en: Confirm by registered dispatch, it: Confermare con dispaccio registrato}
      - id: article-8
        type: task
        name: {en: the precautions for the crossing, it: l'applicazione dell'articolo 8}
        label: Art. 8
        place: ground
        cites: s-bartolomeo 6.g
        readings: sb-at-danger
        wiring:
          does:
            en: applies article 8(2) of the I.E.P.L. (text not held)
            it: applica l'articolo 8, comma 2, dell'I.E.P.L. (testo non disponibile)
          lapses: path-1-2.train != away
        orders:
          do: {en: Apply article 8(2) of the I.E.P.L., it: "Applicare l'articolo 8, comma 2, dell'I.E.P.L."}
        how:
          do: {en: Its text is not held., it: Il testo non è disponibile.}
      - id: keeper-called
        type: task
        name: {en: the call to the keeper, it: la chiamata al P.G.}
        label: P.G.
        place: box
        cites: s-bartolomeo 6.g
        readings: sb-at-danger
        wiring:
          does: {en: tells the keeper to close the crossing, it: ordina al guardabarriere di chiudere il P.L.}
        orders:
          do: {en: Tell the keeper to close the crossing, it: Far chiudere il P.L. dal guardabarriere}
        redundant: {lapses: {en: "The duty asks for closed barriers, not for the call.", it: "L'obbligo chiede le barriere chiuse, non la chiamata."}}
      - id: keeper-report
        type: task
        name: {en: the report of a fault at km 1+470, it: l'avviso di guasto al km 1+470}
        label: Guasto
        place: keeper
        cites: s-bartolomeo 6.a
        readings: sb-keepers-barriers
        wiring:
          done_by: keeper
          does: {en: reports the fault of his barriers, it: segnala il guasto alle sue barriere}
          lapses: not (keeper-barriers.unproved or keeper-barriers.trailed)
        orders:
          do: {en: "Have the junction and Migliarina hold trains, and call maintenance", it: "Far trattenere i treni dal bivio e da Migliarina, e chiamare la manutenzione"}
    state:
      cancelled: {kind: apparatus}
      odd_cancelled: {kind: apparatus}
    events:
      pass:
        says: {en: the even train passes the crossing, it: il treno pari supera il P.L.}
        when: path-1-2.in_use and last(path-1-2.legs).ahead
      keeper-barriers-repaired:
        says: {en: maintenance repairs the keeper's barriers, it: la manutenzione ripara le barriere del P.G.}
        when: keeper-report.done
        then: {keeper-barriers.unproved: false, keeper-barriers.trailed: false}
    indications:
      keeper-barriers-still:
        of: keeper-barriers.position in [open, closed]
        reads:
          true: {en: the keeper sees his barriers standing still, it: il guardabarriere vede ferme le sue barriere}
          false: {en: the keeper sees his barriers moving, it: il guardabarriere vede in movimento le sue barriere}
        thing: {en: barriers as seen, it: barriere a vista}
        states: {true: {en: still, it: ferme}, false: {en: moving, it: in movimento}}
      even-train:
        of: path-1-2.in_use
        reads:
          true: {en: the even train has yet to pass the crossing, it: il treno pari deve ancora superare il P.L.}
          false: {en: the even train is past the crossing, it: il treno pari è oltre il P.L.}
        thing: {en: even train, it: treno pari}
        states: {true: {en: short of km 1+470, it: prima del km 1+470}, false: {en: past it, it: oltre}}
      crossing-wanted:
        of: even-consent.locked or odd-consent.locked or keeper-road.ground.claimed
        reads:
          false: {en: no consent or train holds the crossing, it: nessun consenso o treno impegna il P.L.}
          true: {en: a consent or a train holds the crossing, it: un consenso o un treno impegna il P.L.}
        thing: {en: consents or trains at km 1+470, it: consensi o treni al km 1+470}
        states: {false: {en: none, it: nessuno}, true: {en: at least one, it: almeno uno}}
      cancelled:
        reads:
          false: {en: the consent to the junction has not been cancelled, it: il consenso al bivio non è stato annullato}
          true: {en: the consent to the junction has been cancelled, it: il consenso al bivio è stato annullato}
        thing: {en: consent to the junction, it: consenso al bivio}
        states: &cancelled {false: {en: not yet cancelled, it: non ancora annullato}, true: {en: already cancelled, it: già annullato}}
      odd_cancelled:
        reads:
          false: {en: the consent to Migliarina has not been cancelled, it: il consenso a Migliarina non è stato annullato}
          true: {en: the consent to Migliarina has been cancelled, it: il consenso a Migliarina è stato annullato}
        thing: {en: consent to Migliarina, it: consenso a Migliarina}
        states: *cancelled
      other-consent:
        of: (even-consent.locked and not cancelled) or (odd-consent.locked and not odd_cancelled)
        reads:
          false: {en: only cancelled consents lock the crossing, it: solo consensi annullati bloccano il P.L.}
          true: {en: an uncancelled consent locks the crossing, it: un consenso non annullato blocca il P.L.}
        thing: {en: consent for the other direction, it: consenso per l'altro senso}
        states: {false: {en: none or cancelled, it: assente o annullato}, true: {en: in force, it: in atto}}
    rules:
      - id: consent-in-signal-E
        cites: s-bartolomeo 6.a
        says:
          en: Signal E clears, and stays clear, only with the keeper's consent.
          it: Il segnale E si apre, e resta aperto, solo con il consenso del P.G.
        derives: route-1-2.clear
        requires:
          - that: even-consent.given
            says: {en: the keeper's consent to the junction stands, it: esiste il consenso del P.G. al bivio}
      - id: even-train-due
        cites: s-bartolomeo 6.a
        readings: sb-keepers-post
        says:
          en: A train that passes signal E after an uncancelled consent relies on the crossing being closed, and will free it.
          it: Un treno che supera il segnale E dopo un consenso non annullato conta sulla chiusura del P.L., e poi lo libera.
        on: path-1-2.enter
        when: even-consent.given or (even-consent.locked and not cancelled)
        then: {even-consent.due: true}
      - id: consent-cancelled
        cites: s-bartolomeo 6.f
        says:
          en: Cancelling takes the consent from the junction, but leaves the crossing locked.
          it: L'annullamento toglie il consenso al bivio, ma lascia bloccato il P.L.
        on: cancellation.do
        then: {even-consent.given: false, cancelled: true}
      - id: consent-renewed
        cites: s-bartolomeo 6.f
        says:
          en: A new consent leaves the last cancellation behind.
          it: Un nuovo consenso supera l'annullamento precedente.
        on: even-consent.give
        then: {cancelled: false}
      - id: crossing-released
        cites: s-bartolomeo 6.f
        readings: sb-keepers-post
        says:
          en: The keeper's Tl frees the crossing in place of the train.
          it: Il Tl del P.G. libera il P.L. al posto del treno.
        on: keeper-Tl.press
        then: {even-consent.locked: false, odd-consent.locked: false}
      - id: even-train-gone
        cites: s-bartolomeo 6.a
        says: {en: "Past the crossing, an even train runs into Migliarina.", it: "Superato il P.L., il treno pari entra a Migliarina."}
        on: pass
        each: leg in path-1-2.legs
        then: {leg.train: empty}
    duties:
      - id: order-on-word
        cites: s-bartolomeo 6.f
        says:
          en: The D.M. authorises a cancellation once the signaller has told him of the need.
          it: Il D.M. autorizza l'annullamento dopo che il deviatore gliene ha dato avviso.
        to: {en: authorise only on the signaller's word, it: autorizzare solo su avviso del deviatore}
        on: cancellation-order.do
        requires:
          - that: cancellation-asked.done
            says: {en: the signaller has told the D.M., it: il deviatore ha avvisato il D.M.}
      - id: cancel-on-order
        cites: s-bartolomeo 6.f
        says:
          en: The keeper cancels a consent only on the D.M.'s registered dispatch.
          it: Il guardabarriere annulla un consenso solo su dispaccio registrato del D.M.
        to: {en: cancel a consent only on the station master's dispatch, it: annullare un consenso solo su dispaccio del D.M.}
        on: cancellation.do
        requires:
          - that: cancellation-order.done
            says: {en: the D.M. has sent his dispatch, it: il D.M. ha inviato il dispaccio}
      - id: cancel-before-release
        cites: s-bartolomeo 6.f
        says:
          en: The consent is cancelled first, and the crossing released after.
          it: Prima si annulla il consenso, poi si libera il P.L.
        to: {en: cancel the consent before releasing the crossing, it: annullare il consenso prima di liberare il P.L.}
        on: keeper-Tl.press
        requires:
          - that: (cancelled or not even-consent.locked) and (odd_cancelled or not odd-consent.locked)
            says: {en: the consent has been cancelled, it: il consenso è stato annullato}
      - id: enter-after-resealing
        cites: s-bartolomeo 6.f
        says:
          en: The entry in M.125a follows the release and the resealing.
          it: L'annotazione sull'M.125a segue la liberazione e la ripiombatura.
        to: {en: release and reseal before writing the entry, it: liberare e ripiombare prima di annotare}
        on: M125a-entry.do
        requires:
          - that: not even-consent.locked and not odd-consent.locked
            says: {en: the crossing has been released, it: il P.L. è stato liberato}
          - that: not keeper-Tl.unsealed
            says: {en: Tl is under seal again, it: Tl è di nuovo piombato}
      - id: enter-before-confirming
        cites: s-bartolomeo 6.f
        says:
          en: The release goes into M.125a, with the details of the D.M.'s dispatch, before the keeper confirms.
          it: La liberazione si annota sull'M.125a, con gli estremi del dispaccio del D.M., prima della conferma.
        to: {en: write up M.125a before confirming, it: compilare l'M.125a prima di confermare}
        on: cancellation-report.do
        requires:
          - that: M125a-entry.done
            says: {en: the entry has been written, it: l'annotazione è stata scritta}
      - id: confirm-cancellation
        cites: s-bartolomeo 6.f
        says:
          en: A cancellation ends with the keeper's registered dispatch.
          it: L'annullamento si chiude con il dispaccio registrato del guardabarriere.
        to: {en: confirm the cancellation by dispatch, it: confermare l'annullamento con dispaccio}
        due: by-the-end
        when: cancelled or odd_cancelled
        requires:
          - that: cancellation-report.done
            says: {en: the keeper has sent his dispatch, it: il guardabarriere ha inviato il dispaccio}
      - id: crossing-at-danger
        cites: s-bartolomeo 6.g
        readings: sb-at-danger
        says:
          en: With signal E at danger nothing proves the crossing, so article 8(2) of the I.E.P.L. applies. Its text is not held.
          it: Con il segnale E chiuso nulla garantisce il P.L., perciò vale l'articolo 8, comma 2, dell'I.E.P.L. Il testo non è disponibile.
        to: {en: apply article 8(2) before a train passes E at danger, it: "applicare l'articolo 8, comma 2, prima che un treno superi E chiuso"}
        on: order-1-2.give
        requires:
          - that: article-8.done
            says: {en: article 8(2) has been applied, it: "l'articolo 8, comma 2, è stato applicato"}
      - id: closed-before-the-order
        cites: s-bartolomeo 6.g
        readings: [sb-at-danger, sb-keepers-barriers]
        says:
          en: No train is ordered past E until the keeper's barriers are proved closed.
          it: Non si ordina di superare E finché le barriere del P.G. non hanno il controllo di chiusura.
        to: {en: have the crossing closed before a train passes E at danger, it: far chiudere il P.L. prima che un treno superi E a via impedita}
        on: order-1-2.give
        requires:
          - that: keeper-barriers.proved == closed
            says: {en: the keeper's barriers are proved closed, it: le barriere del P.G. hanno il controllo di chiusura}
      - id: closed-until-it-passes
        cites: s-bartolomeo 6.g
        readings: sb-at-danger
        says:
          en: "With no consent to lock the winch, the keeper himself waits for the train."
          it: "Senza un consenso che blocchi l'argano, sta al guardabarriere attendere il treno."
        to: {en: keep the crossing closed until the train has passed, it: tenere chiuso il P.L. fino al passaggio del treno}
        on: winch.turn
        when: to == raised
        requires:
          - that: not keeper-road.ground.claimed
            says: {en: no train is on its way, it: nessun treno è in arrivo}
