format: 1
equipment:
  - id: power-alarm
    name: {en: Power alarm panel, it: Pannello d'allarme dell'alimentazione}
    about:
      en: Two alarms share a bell, which rings whenever the silencing lever disagrees with the state of the supply.
      it: Due allarmi hanno una sola suoneria, che squilla se la levetta di tacitazione non concorda con l'alimentazione.
    wiring:
      lever: {takes: device, of: lever}
      call: {takes: device, of: task}
      patience: {takes: duration}
    state:
      persists: {kind: staff}
      uncalled: {kind: staff}
    faults:
      unit_failed:
        fails: {en: the supply unit has failed, it: la centralina di alimentazione è guasta}
        mended: {en: the supply unit is repaired, it: la centralina di alimentazione viene riparata}
      mains_lost:
        fails: {en: the mains supply has failed, it: manca l'energia di rete}
        mended: {en: the mains supply returns, it: torna l'energia di rete}
    rules:
      - id: alarm
        cites: s-bartolomeo power.a
        says:
          en: A fault in the supply unit raises alarm "a", and loss of the mains alarm "b".
          it: Un guasto della centralina dà l'allarme "a", la mancanza di rete l'allarme "b".
        derives: raised
        cases:
          - value: unit_failed or mains_lost
      - id: ringing
        cites: s-bartolomeo power.a
        says:
          en: The bell rings for an alarm until $lever is turned, and after it until $lever is upright.
          it: La suoneria squilla per un allarme finché $lever non è ruotata, e dopo finché $lever non è verticale.
        derives: rings
        requires:
          - that: raised == (lever.position == first(lever.positions))
            says: {en: $lever disagrees with the supply, it: $lever non concorda con l'alimentazione}
      - id: persisting
        cites: s-bartolomeo power.b
        says:
          en: After a while alarm "b" counts as persisting.
          it: Dopo un certo tempo l'allarme "b" si considera persistente.
        when: mains_lost and not persists
        after: patience
        then: {persists: true}
      - id: over
        cites: s-bartolomeo power.b
        says:
          en: Each mains cut is timed afresh.
          it: Ogni mancanza di rete si conta da capo.
        when: not mains_lost
        then: {persists: false}
      - id: call-owed
        cites: s-bartolomeo power.b
        readings: sb-power
        says:
          en: Once alarm "b" has persisted the call is owed, even if the mains then return.
          it: Quando l'allarme "b" è persistito la chiamata è dovuta, anche se poi la rete torna.
        when: persists or call.done
        then: {uncalled: not call.done}
    indications:
      rings:
        name: {en: the power bell, it: la suoneria dell'alimentazione}
        reads:
          true: {en: the power bell rings, it: la suoneria dell'alimentazione squilla}
          false: {en: the power bell is silent, it: la suoneria dell'alimentazione tace}
        looks: {true: ringing, false: silent}
        thing: {en: power bell, it: suoneria della centralina}
        states:
          true: {en: ringing, it: squilla}
          false: {en: silent, it: tace}
      unit_failed:
        name: {en: alarm "a", it: l'allarme "a"}
        reads:
          true: {en: alarm "a" is lit, it: l'allarme "a" è acceso}
          false: {en: alarm "a" is dark, it: l'allarme "a" è spento}
        looks: {true: red, false: dark}
        thing: {en: "alarm \"a\"", it: "allarme \"a\""}
        states:
          true: {en: lit, it: acceso}
          false: {en: dark, it: spento}
      mains_lost:
        name: {en: alarm "b", it: l'allarme "b"}
        reads:
          true: {en: alarm "b" is lit, it: l'allarme "b" è acceso}
          false: {en: alarm "b" is dark, it: l'allarme "b" è spento}
        looks: {true: red, false: dark}
        thing: {en: "alarm \"b\"", it: "allarme \"b\""}
        states:
          true: {en: lit, it: acceso}
          false: {en: dark, it: spento}
    duties:
      - id: call-for-a
        cites: s-bartolomeo power.b
        says:
          en: Alarm "a" needs the technician without delay.
          it: L'allarme "a" richiede il manutentore senza indugio.
        to: {en: call the technician at once for alarm "a", it: chiamare subito il manutentore per l'allarme "a"}
        due: at-once
        by: signaller
        when: unit_failed
        requires:
          - that: call.done
            says: {en: the technician has been called, it: il manutentore è stato chiamato}
      - id: wait-on-b
        cites: s-bartolomeo power.b
        says:
          en: The mains may soon return, so the advice for alarm "b" is to wait before calling.
          it: La rete può tornare presto, perciò con l'allarme "b" si consiglia di attendere prima di chiamare.
        to: {en: wait as advised before calling for alarm "b", it: attendere come consigliato prima di chiamare per l'allarme "b"}
        on: call.do
        when: not unit_failed
        requires:
          - that: persists or uncalled
            says: {en: alarm "b" has persisted, it: l'allarme "b" persiste}
      - id: call-for-b
        cites: s-bartolomeo power.b
        says:
          en: If alarm "b" lasts, the technician is called.
          it: Se l'allarme "b" dura, si chiama il manutentore.
        to: {en: call the technician when alarm "b" persists, it: chiamare il manutentore se l'allarme "b" persiste}
        due: by-the-end
        when: uncalled
        requires:
          - that: call.done
            says: {en: the technician has been called, it: il manutentore è stato chiamato}
      - id: lever-for-an-alarm
        cites: s-bartolomeo power.a
        readings: sb-power
        says:
          en: Turned with no alarm, $lever would silence the next one before it rang.
          it: Ruotata senza allarme, $lever taciterebbe il prossimo prima che squilli.
        to: {en: turn $lever only for an alarm, it: ruotare $lever solo per un allarme}
        on: lever.turn
        when: to != first(lever.positions)
        requires:
          - that: raised
            says: {en: an alarm is lit, it: un allarme è acceso}
      - id: lever-upright
        cites: s-bartolomeo power.b
        says:
          en: With the supply back, $lever goes upright straight away, ready for the next alarm.
          it: Tornata l'alimentazione, $lever va subito in verticale, pronta per un nuovo allarme.
        to: {en: stand $lever upright as soon as power returns, it: rimettere verticale $lever appena torna l'alimentazione}
        due: at-once
        by: signaller
        when: not raised
        requires:
          - that: lever.position == first(lever.positions)
            says: {en: $lever is upright, it: $lever è verticale}
