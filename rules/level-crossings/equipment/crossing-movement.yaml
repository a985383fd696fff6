format: 1
equipment:
  - id: crossing-movement
    name: {en: Movement over a crossing, it: Movimento su un P.L.}
    about:
      en: A train or shunt, from the command for its signal until it has passed the crossing. The frame adds its conditions to "clear".
      it: Un treno o una manovra, dal comando del segnale fino al transito sul P.L. L'apparato aggiunge le sue condizioni a "clear".
    wiring:
      frame: {takes: device, of: [crossing-lever-lock, crossing-route-control]}
      signal: {takes: device, of: signal, name: {en: Signal, it: Segnale}}
      crossing: {takes: device, of: level-crossing, name: {en: Level crossing, it: Passaggio a livello}}
      kind: {takes: value, values: [train, shunt], default: train}
      worked_by: {takes: names, default: station-master}
    state:
      called: {kind: control}
      used: {kind: apparatus}
      passing: {kind: world}
    controls:
      call:
        by: worked_by
        says: {en: $who calls $signal for $self, it: $who comanda $signal per $self}
        when: not called
        then: {called: true}
      cancel:
        by: worked_by
        says: {en: $who puts back $signal, it: $who annulla il comando di $signal}
        when: called
        then: {called: false, used: false}
    events:
      enter:
        says: {en: $self passes $signal, it: $self supera $signal}
        when: signal.proceed
        then: {passing: true, used: true}
      leave:
        says: {en: $self clears $crossing, it: $self libera $crossing}
        when: passing
        then: {passing: false}
    rules:
      - id: holding
        cites: level-crossings 2.b
        says:
          en: From its command until it is put back and has passed, $self holds $crossing.
          it: Dal comando fino all'annullamento e al transito, $self tiene impegnato $crossing.
        derives: holds
        cases:
          - value: called or passing
      - id: one-at-a-time
        cites: level-crossings 2.b
        says:
          en: Only one movement is set over $crossing at a time.
          it: Su $crossing si dispone un solo movimento alla volta.
        on: call
        requires:
          - that: not any(movement.holds for movement in frame.movements)
            says: {en: no other movement holds $crossing, it: nessun altro movimento impegna $crossing}
      - id: clearing
        cites: level-crossings 2.b
        says:
          en: Each command clears $signal for one movement.
          it: Ogni comando apre $signal per un solo movimento.
        derives: clear
        requires:
          - that: called
            says: {en: $signal has been called, it: $signal è stato comandato}
          - that: not used
            says: {en: nothing has yet passed $signal, it: nulla ha ancora superato $signal}
    properties:
      - id: not-over-an-open-crossing
        cites: level-crossings 2.b
        readings: pl-attendance
        says:
          en: With $signal clear or $self on its way, the barriers are down or someone is stopping road traffic.
          it: Con $signal aperto o $self in arrivo, le barriere sono abbassate o qualcuno ferma il traffico stradale.
        hazard: {en: $self is let onto an open crossing, it: $self trova il P.L. aperto}
        when: signal.proceed or passing
        requires:
          - each: pair in crossing.pairs
            that: pair.position == closed or crossing.road_stopped
            says: {en: $pair are down or the road is guarded, it: $pair sono abbassate o la strada è sorvegliata}
      - id: not-over-a-broken-barrier
        only_if: kind == train or frame.kind == routes
        cites: [level-crossings 2.a, level-crossings 2.c]
        readings: pl-shunts
        says: &whole-says
          en: Over a trailed barrier, $signal is clear only if someone is stopping road traffic.
          it: Con una barriera tallonata, $signal è aperto solo se qualcuno ferma il traffico stradale.
        hazard: &broken {en: $signal is clear over a broken barrier, it: $signal è aperto con una barriera tallonata}
        when: signal.proceed
        requires: &whole
          - each: pair in crossing.pairs
            that: not pair.trailed or crossing.road_stopped
            says: {en: $pair are whole or the road is guarded, it: $pair sono integre o la strada è sorvegliata}
      - id: no-shunt-over-a-broken-barrier
        only_if: kind == shunt and frame.kind == levers
        cites: [level-crossings 2.b, level-crossings 2.c, level-crossings 3.a]
        readings: pl-shunts
        says: *whole-says
        hazard: *broken
        finding:
          en: >-
            The circular keeps TcS for trains, so on our reading a shunt has proof of closure on the lever alone. If a
            barrier is trailed once the lever is reversed, the shunting signal stays clear and can even be cleared
            afresh, with every seal intact. Only the panel warns the operator. Route frames do not have this gap.
          it: >-
            La circolare riserva TcS ai treni, perciò nella nostra lettura la manovra ha il solo controllo su leva. Se
            una barriera è tallonata a leva già rovescia, il segnale basso resta aperto e si può anche riaprire, con
            tutti i piombi integri. Solo il quadro avverte l'operatore. Gli apparati a itinerari non hanno questa lacuna.
        when: signal.proceed
        requires: *whole
