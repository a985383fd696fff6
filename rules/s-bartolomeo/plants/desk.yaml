format: 1
parts:
  - of: s-bartolomeo
    apparatus:
      - id: lever-1
        type: lever
        name: {en: route lever 1, it: la leva d'itinerario 1}
        label: 1
        place: box
        cites: s-bartolomeo 9.a
        readings: [sb-layout, sb-restoring]
        wiring: {positions: [normal, left, right]}
        words: {left: {en: to 1-2, it: su 1-2}, right: {en: to 2-1, it: su 2-1}}
      - id: lever-2
        type: lever
        name: {en: route lever 2, it: la leva d'itinerario 2}
        label: 2
        place: box
        cites: s-bartolomeo 9.a
        readings: [sb-layout, sb-restoring]
        wiring: {positions: [normal, left, right]}
        words: {left: {en: to 1-3, it: su 1-3}, right: {en: to 3-1, it: su 3-1}}
      - id: combiner-normal
        type: lamp
        name: {en: the combiner's normal lamp, it: la lampada di combinatore normale}
        label: N
        place: box
        cites: [s-bartolomeo 9.b, s-bartolomeo 11.a]
        wiring: {lit: not any(r.locked for r in installed(route))}
      - id: combiner-reverse
        type: lamp
        name: {en: the combiner's reverse lamp, it: la lampada di combinatore rovescio}
        label: R
        place: box
        cites: s-bartolomeo 9.b
        wiring: {lit: any(r.locked for r in installed(route))}
      - id: signal-lever
        type: lever
        name: {en: the signal lever, it: la leva dei segnali}
        label: Segnali
        place: box
        cites: s-bartolomeo 10.a
        readings: sb-restoring
        wiring: {positions: [normal, left, right]}
        words: {right: {en: to Tl, it: su Tl}}
      - id: freed-lamp
        type: lamp
        name: {en: the release lamp, it: la lampada di liberazione}
        label: Lib.
        place: box
        cites: s-bartolomeo 10.e
        wiring: {lit: any(r.freed for r in installed(route))}
      - id: points-lever
        type: points-lever
        name: {en: the points lever, it: la leva del deviatoio}
        label: D1
        place: box
        wiring: {points: D1, Tb: Tb, Tc: Tc}
      - id: left-lamp
        type: lamp
        name: {en: the left lamp of the points lever, it: la lampada sinistra della leva del deviatoio}
        label: N
        place: box
        cites: [s-bartolomeo 3.d, s-bartolomeo 2.b]
        wiring: {lit: D1.detected == normal}
      - id: right-lamp
        type: lamp
        name: {en: the right lamp of the points lever, it: la lampada destra della leva del deviatoio}
        label: R
        place: box
        cites: [s-bartolomeo 3.d, s-bartolomeo 2.b]
        wiring: {lit: D1.detected == reverse}
      - id: legs
        type: points-repeater
        name: {en: the points on the panel, it: il deviatoio sul quadro}
        readings: sb-legs
        wiring: {points: D1}
      - id: day-night
        type: lever
        name: {en: the day/night switch, it: il commutatore giorno-notte}
        label: G/N
        place: box
        cites: s-bartolomeo desk.a
        readings: sb-key-20
        wiring: {positions: [day, night], restored: false}
        words: {day: {en: to day, it: su giorno}, night: {en: to night, it: su notte}}
        redundant: {restored: {en: "No checklist moves it.", it: "Nessuna lista lo manovra."}}
    rules:
      - id: night-feed
        cites: s-bartolomeo desk.a
        readings: sb-key-20
        says:
          en: The day/night switch chooses the feed for the signals and the panel.
          it: Il commutatore giorno-notte sceglie l'alimentazione dei segnali e del quadro.
        derives: dimmed
        requires:
          - that: day-night.position == night
            says: {en: the switch is set to night, it: il commutatore è su notte}
    indications:
      dimmed:
        reads:
          true: {en: the signals and the panel are dimmed, it: i segnali e il quadro sono a luce attenuata}
          false: {en: the signals and the panel are at full brightness, it: i segnali e il quadro sono a piena luce}
