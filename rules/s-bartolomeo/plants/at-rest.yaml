format: 1
parts:
  - of: s-bartolomeo
    rules:
      - id: otherwise-at-rest
        cites: [s-bartolomeo 9.a, s-bartolomeo 14.a]
        readings: sb-at-rest
        says:
          en: The rest of the desk is at rest while one route, or the points lever, is all that is in hand.
          it: Il resto del banco è a riposo se in atto c'è soltanto un itinerario, o la leva del deviatoio.
        derives: otherwise-at-rest
        requires:
          - that: count(r.called or r.locked for r in installed(route)) <= (if points-lever.position == neutral then 1 else 0)
            says: {en: no second route or command is in force, it: non è in atto un secondo itinerario o comando}
          - each: key in [Tb, Tc, Tl, breaker, hand-lever]
            that: not key.unsealed
            says: {en: the seal of $key is intact, it: "$key $(è piombato|è piombata|sono piombati|sono piombate)"}
          - that: not any(o.given for o in installed(order-to-pass))
            says: {en: no order stands, it: nessun ordine è in atto}
          - that: D1.blades != moving
            says: {en: no move is under way, it: non è in corso una manovra}
          - that: desk-lock.holds or lever-1.position == normal
            says: {en: key 20 is in the desk if lever 1 needs it, it: la chiave 20 è nel banco se serve alla leva 1}
      - id: at-rest
        cites: [s-bartolomeo 9.a, s-bartolomeo 11.a]
        readings: sb-at-rest
        says:
          en: The desk is at rest when nothing at all is in hand.
          it: Il banco è a riposo quando non c'è nulla in atto.
        derives: at-rest
        requires:
          - that: otherwise-at-rest
            says: {en: nothing is unsealed or pending, it: nulla è spiombato o in sospeso}
          - that: not any(r.called or r.locked for r in installed(route))
            says: {en: no route is set, it: nessun itinerario è in atto}
          - that: points-lever.position == neutral
            says: {en: the points lever is neutral, it: la leva del deviatoio è in posizione neutra}
          - that: signal-lever.position == normal
            says: {en: the signal lever is normal, it: la leva dei segnali è normale}
          - that: not circuit-2.ground.has_train
            says: {en: no train is passing, it: nessun treno è in transito}
    indications:
      forming-over-red:
        of: any(r.relay and not r.locked for r in installed(route)) and not circuit-2.shows_clear
        reads:
          true: {en: a route is waiting to lock with circuit 2 red, it: un itinerario attende di bloccarsi con il c.d.b. 2 rosso}
      used-up:
        of: any(r.entered and not r.freed for r in installed(route))
        reads:
          true: {en: a route is occupied and not yet freed, it: un itinerario è occupato e non ancora liberato}
      at-rest:
        reads:
          true: {en: the desk is at rest, it: il banco è a riposo}
          false: {en: the desk is in use, it: il banco è impegnato}
        thing: {en: desk, it: banco}
        states:
          true: {en: "at rest, sealed, nothing pending", it: "a riposo, piombato, nulla in sospeso"}
          false: {en: in use, it: impegnato}
      otherwise-at-rest:
        reads:
          true: {en: the rest of the desk is at rest, it: il resto del banco è a riposo}
          false: {en: the rest of the desk is in use, it: il resto del banco è impegnato}
        thing: {en: rest of the desk, it: resto del banco}
        states:
          true: {en: "at rest, sealed, nothing pending", it: "a riposo, piombato, nulla in sospeso"}
          false: {en: in use, it: impegnato}
  - of: s-bartolomeo
    editions: typed
    rules:
      - id: TcPL-at-rest
        cites: s-bartolomeo 14.a
        readings: sb-at-rest
        says: {en: The desk is not at rest with TcPL or RPL unsealed., it: Con TcPL o RPL spiombato il banco non è a riposo.}
        derives: otherwise-at-rest
        requires:
          - that: not TcPL.unsealed
            says: {en: the seal of TcPL is intact, it: TcPL è piombato}
          - that: not RPL.unsealed
            says: {en: the seal of RPL is intact, it: RPL è piombato}
      - id: barrier-alarm-answered
        cites: s-bartolomeo 5.a
        readings: sb-at-rest
        says:
          en: The desk is not at rest while a silenced barrier fault is still to be reported.
          it: Il banco non è a riposo finché resta da segnalare un guasto tacitato delle barriere.
        derives: otherwise-at-rest
        requires:
          - that: crossing-report.done or not barrier-silencer.worked
            says: {en: no barrier fault is still to be reported, it: non resta da segnalare un guasto alle barriere}
  - of: s-bartolomeo
    editions: [1980, 1989]
    rules:
      - id: siding-alarm-answered
        cites: s-bartolomeo 5.e
        readings: sb-at-rest
        says:
          en: The desk is not at rest while a fault at Messina II is still to be reported.
          it: Il banco non è a riposo finché resta da segnalare un guasto al Messina II.
        derives: otherwise-at-rest
        requires:
          - that: D104 or key-41-lent.done or siding-report.done
            says: {en: no siding fault is still to be reported, it: non resta da segnalare un guasto al raccordo}
