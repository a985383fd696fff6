format: 1
equipment:
  - id: signal-proving
    name: {en: Signal proving, it: Controllo di un segnale}
    about:
      en: Tells the box that a signal is alight and stands as commanded.
      it: Conferma alla cabina che un segnale è acceso e disposto come comandato.
    wiring:
      signal: {takes: device, of: signal}
    faults:
      unlit:
        fails: {en: the lamp of $signal has burnt out, it: la lampada di $signal è bruciata}
      misplaced:
        fails: {en: the position of $signal is not proved, it: manca il controllo di posizione di $signal}
    events:
      repair:
        says: {en: $signal is repaired, it: $signal viene riparato}
        when: unlit or misplaced
        then: {unlit: false, misplaced: false}
    rules:
      - id: proving
        cites: s-bartolomeo 13.a
        says:
          en: The panel proves both the position and the light of $signal.
          it: Il quadro controlla sia la posizione sia l'accensione di $signal.
        derives: proved
        requires:
          - that: not unlit
            says: {en: $signal is alight, it: $signal è acceso}
          - that: not misplaced
            says: {en: $signal is proved in position, it: $signal ha il controllo di posizione}
    indications:
      proved:
        name: {en: proving of $signal, it: controllo di $signal}
        reads:
          true: {en: the panel proves $signal, it: il quadro dà il controllo di $signal}
          false: {en: the panel does not prove $signal, it: il quadro non dà il controllo di $signal}
        looks: {true: white, false: dark}
        thing: {en: $signal on the panel, it: $signal sul quadro}
        states:
          true: {en: proved, it: in controllo}
          false: {en: not proved, it: senza controllo}
