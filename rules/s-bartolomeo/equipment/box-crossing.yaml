format: 1
equipment:
  - id: box-crossing
    name: {en: Crossing worked by routes, it: P.L. comandato dagli itinerari}
    about:
      en: Lights the road signals and lowers the barriers for the routes that cross the road, with handles for emergencies.
      it: Accende i semafori e abbassa le barriere per gli itinerari che attraversano la strada, con maniglie di emergenza.
    wiring:
      barriers: {takes: device, of: barriers}
      routes: {takes: devices, of: route}
      PL: {takes: condition}
      RPL: {takes: device, of: sealed-key}
      TcPL: {takes: device, of: sealed-key}
      warning: {takes: duration}
    state:
      lowering: {kind: apparatus}
      found: {kind: staff, values: [nothing, closed, open]}
    controls:
      look:
        by: signaller
        says: {en: $who looks at $barriers, it: $who osserva $barriers}
        then: {found: if barriers.position == closed then closed else open}
        order: {en: $barriers ... look, it: $barriers ... osservare}
    faults:
      untimed:
        fails: {en: the automatic timing of $barriers has failed, it: la temporizzazione di $barriers è guasta}
        mended: {en: the automatic timing of $barriers is repaired, it: la temporizzazione di $barriers viene riparata}
      unlit:
        fails: {en: a road light has failed, it: un semaforo stradale è guasto}
        mended: {en: the road light is repaired, it: il semaforo stradale viene riparato}
    rules:
      - id: calling
        cites: [s-bartolomeo 5.a, s-bartolomeo 9.c]
        says:
          en: A route calls $barriers down and, once locked, holds them there. PL calls them too.
          it: Un itinerario comanda la chiusura di $barriers e, bloccato, la mantiene. La comanda anche PL.
        derives: called
        cases:
          - value: PL or any(r.relay or r.locked for r in routes)
      - id: automatic-timing
        cites: s-bartolomeo 5.a
        says:
          en: After the road lights have given warning, $barriers start down.
          it: Dopo il preavviso dei semafori, $barriers iniziano a scendere.
        when: called and not lowering
        requires:
          - that: not RPL.worked
            says: {en: $RPL is set to automatic, it: $RPL è su automatico}
          - that: not untimed
            says: {en: the timing is sound, it: la temporizzazione è efficiente}
        after: warning
        then: {lowering: true}
      - id: manual-timing
        cites: s-bartolomeo 5.a
        says:
          en: With $RPL worked, PL lowers $barriers with no wait.
          it: Con $RPL azionato, PL abbassa $barriers senza attesa.
        when: PL and RPL.worked
        then: {lowering: true}
      - id: reopening
        cites: [s-bartolomeo 5.a, s-bartolomeo 11.a]
        says:
          en: When nothing calls them, $barriers rise.
          it: Cessato ogni comando, $barriers si alzano.
        when: not called
        then: {lowering: false}
      - id: needed-to-lock
        cites: [s-bartolomeo 5.a, s-bartolomeo 12.a]
        each: r in routes
        says:
          en: Until $barriers are proved closed, $r does not lock.
          it: Finché $barriers non hanno il controllo di chiusura, $r non si blocca.
        derives: r.may_lock
        requires: &proved-closed
          - that: barriers.proved == closed
            says: {en: $barriers are proved closed, it: $barriers hanno il controllo di chiusura}
            bypass: TcPL.worked
      - id: needed-to-clear
        cites: [s-bartolomeo 5.a, s-bartolomeo 12.a]
        each: r in routes
        says:
          en: The signal for $r stays clear only while $barriers are proved closed.
          it: Il segnale di $r resta aperto solo finché $barriers hanno il controllo di chiusura.
        derives: r.clear
        requires: *proved-closed
      - id: barrier-alarm
        cites: s-bartolomeo 5.a
        says:
          en: It is a fault for $barriers to stand still unproved.
          it: È un guasto che $barriers restino ferme senza controllo.
        derives: alarm
        requires:
          - that: barriers.proved == neither
            says: {en: $barriers are not proved, it: $barriers non hanno controllo}
          - that: barriers.position in [open, closed]
            says: {en: $barriers are at rest, it: $barriers sono ferme}
      - id: sighting-lapses
        cites: s-bartolomeo 12.a
        says:
          en: Having seen $barriers closed no longer counts once they move.
          it: Aver visto $barriers chiuse non vale più quando si muovono.
        when: found == closed and barriers.position != closed
        then: {found: nothing}
    indications:
      found:
        reads:
          closed: {en: the signaller sees $barriers closed, it: il deviatore vede $barriers chiuse}
          open: {en: the signaller sees $barriers not closed, it: il deviatore vede $barriers non chiuse}
        thing: {en: $barriers as seen, it: $barriers a vista}
        states:
          closed: {en: closed, it: chiuse}
          open: {en: not closed, it: non chiuse}
      lights:
        of: called and not unlit
        name: {en: the road lights, it: i semafori stradali}
        reads:
          true: {en: the panel shows the road lights red, it: il quadro mostra rossi i semafori stradali}
          false: {en: the panel shows the road lights dark, it: il quadro mostra spenti i semafori stradali}
        looks: {true: red, false: dark}
        thing: {en: road lights on the panel, it: semafori stradali sul quadro}
        states:
          true: {en: red, it: rossi}
          false: {en: dark, it: spenti}
    duties:
      - id: look-before-TcPL
        cites: s-bartolomeo 12.a
        says:
          en: Since $TcPL replaces the proof, the signaller first sees for himself that $barriers are closed.
          it: Poiché $TcPL sostituisce il controllo, il deviatore accerta prima di persona che $barriers siano chiuse.
        to: {en: see $barriers closed before using $TcPL, it: vedere $barriers chiuse prima di usare $TcPL}
        on: TcPL.work
        requires: &seen-closed
          - that: found == closed
            says: {en: $barriers have been seen closed, it: $barriers sono state viste chiuse}
      - id: TcPL-back
        cites: s-bartolomeo 12.a
        says:
          en: Left worked, $TcPL would let the next signal clear over an open road.
          it: Lasciato azionato, $TcPL farebbe aprire il segnale successivo a strada aperta.
        to: {en: put back $TcPL before $barriers reopen, it: rimettere a riposo $TcPL prima che $barriers si riaprano}
        due: at-once
        when: TcPL.worked
        requires: *seen-closed
