format: 1
equipment:
  - id: points-repeater
    name: {en: Points repeater, it: Ripetizione del deviatoio}
    about:
      en: The two legs of a set of points on the illuminated panel.
      it: I due rami di un deviatoio sul quadro luminoso.
    wiring:
      points: {takes: device, of: points}
    words:
      dark: {en: dark, it: spento}
      white: {en: white, it: bianco}
      red: {en: red, it: rosso}
    rules:
      - id: leg-colour
        cites: [s-bartolomeo 2.b, s-bartolomeo 1.b]
        says:
          en: A leg lights only under a locked route, white if the circuit is clear and red if not.
          it: Un ramo si accende solo a itinerario bloccato, bianco se il c.d.b. è libero e rosso altrimenti.
        derives: colour
        cases:
          - {when: not points.held, value: dark}
          - {when: points.track.shows_clear, value: white}
          - value: red
      - id: normal-leg
        cites: s-bartolomeo 2.b
        says:
          en: The normal leg lights only with $points detected normal.
          it: Il ramo normale si accende solo se $points ha il controllo normale.
        derives: normal_leg
        cases:
          - {when: points.detected == normal, value: colour}
          - value: dark
      - id: reverse-leg
        cites: s-bartolomeo 2.b
        says:
          en: The reverse leg lights only with $points detected reverse.
          it: Il ramo rovescio si accende solo se $points ha il controllo rovescio.
        derives: reverse_leg
        cases:
          - {when: points.detected == reverse, value: colour}
          - value: dark
    indications:
      normal_leg:
        reads:
          otherwise: {en: the normal leg of $points is $value, it: il ramo normale di $points è $value}
      reverse_leg:
        reads:
          otherwise: {en: the reverse leg of $points is $value, it: il ramo rovescio di $points è $value}
