format: 1
equipment:
  - id: shunting-route
    name: {en: Shunting route with no signal, it: Istradamento senza segnale}
    about:
      en: What the D.M. sets for a shunt that he then authorises himself.
      it: Ciò che il D.M. dispone per una manovra che poi autorizza di persona.
    wiring:
      proceed: {takes: condition}
    indications:
      proceed:
        name: $self
        reads:
          true: {en: $self is available, it: $self è disponibile}
          false: {en: $self is not available, it: $self non è disponibile}
        thing: $self
        states:
          true: {en: available, it: disponibile}
          false: {en: not available, it: non disponibile}
        looks: {true: white, false: dark}

  - id: crossing-movement
    name: {en: Movement over a crossing, it: Movimento su un P.L.}
    about:
      en: A train or shunt, from the command for its signal until it has passed the crossing. The frame adds its conditions to "clear".
      it: Un treno o una manovra, dal comando del segnale fino al transito sul P.L. L'apparato aggiunge le sue condizioni a "clear".
    wiring:
      frame: {takes: device, of: [crossing-lever-lock, crossing-route-control]}
      signal: {takes: device, of: [signal, shunting-route], name: {en: Signal, it: Segnale}}
      crossing: {takes: device, of: level-crossing, name: {en: Level crossing, it: Passaggio a livello}}
      kind: {takes: value, values: [train, shunt], default: train}
      signalled: {takes: condition, default: kind == train or frame.kind == routes}
      worked_by: {takes: names, default: station-master}
    state:
      called: {kind: control}
      used: {kind: apparatus}
      passing: {kind: world}
      misled: {kind: world, only_if: not signalled}
    controls:
      call:
        by: worked_by
        says: {en: $who calls $signal for $self, it: $who comanda $signal per $self}
        order: {en: $signal ... call, it: $signal ... comandare}
        when: not called
        then: {called: true}
      cancel:
        by: worked_by
        says: {en: $who puts back $signal, it: $who annulla il comando di $signal}
        order: {en: $signal ... put back, it: $signal ... annullare il comando}
        when: called
        then: {called: false, used: false}
      authorise:
        only_if: not signalled
        by: worked_by
        says: {en: $who authorises $self over $crossing, it: $who autorizza $self a impegnare $crossing}
        order: {en: Authorise $self, it: Autorizzare $self}
        when: signal.proceed
        then: {passing: true, used: true, misled: any(pair.trailed for pair in crossing.pairs) and not crossing.road_stopped}
    events:
      enter:
        only_if: signalled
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
    duties:
      - id: look-before-authorising
        only_if: not signalled
        cites: [level-crossings 2.b, level-crossings 3.a]
        readings: pl-shunts
        says:
          en: Only with proof of closure, or with road traffic stopped, is $self authorised.
          it: Si autorizza $self solo con il controllo di chiusura, o a traffico stradale fermo.
        to: {en: see $crossing closed or guarded before authorising $self, it: vedere $crossing chiuso o sorvegliato prima di autorizzare $self}
        on: authorise
        requires:
          - that: crossing.proved_closed or crossing.road_stopped
            says: {en: $crossing is proved closed or the road is guarded, it: $crossing ha il controllo di chiusura o la strada è sorvegliata}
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
        only_if: signalled
        cites: [level-crossings 2.a, level-crossings 2.c]
        readings: pl-shunts
        says:
          en: Over a trailed barrier, $signal is clear only if someone is stopping road traffic.
          it: Con una barriera tallonata, $signal è aperto solo se qualcuno ferma il traffico stradale.
        hazard: {en: $signal is clear over a broken barrier, it: $signal è aperto con una barriera tallonata}
        when: signal.proceed
        requires:
          - each: pair in crossing.pairs
            that: not pair.trailed or crossing.road_stopped
            says: {en: $pair are whole or the road is guarded, it: $pair sono integre o la strada è sorvegliata}
      - id: no-shunt-over-a-broken-barrier
        only_if: not signalled
        cites: [level-crossings 2.c, level-crossings 3.a]
        readings: pl-shunts
        says:
          en: Over a barrier that is already trailed, $self is authorised only if someone is stopping road traffic.
          it: Con una barriera già tallonata, si autorizza $self solo se qualcuno ferma il traffico stradale.
        hazard: {en: $self is sent over a broken barrier, it: $self è autorizzata con una barriera tallonata}
        rests_on_duties: true
        when: passing
        requires:
          - that: not misled
            says: {en: the barriers were whole or the road guarded, it: le barriere erano integre o la strada sorvegliata}
