format: 1
parts:
  - of: s-bartolomeo
    apparatus:
      - id: consent-1-2
        type: route-consent
        name: {en: Marittima's consent for 1-2, it: il consenso di Marittima per 1-2}
        label: 1-2
        place: marittima
        readings: sb-consent-levers
        wiring: {route: route-1-2}
      - id: consent-2-1
        type: route-consent
        name: {en: Marittima's consent for 2-1, it: il consenso di Marittima per 2-1}
        label: 2-1
        place: marittima
        readings: sb-consent-levers
        wiring: {route: route-2-1}
      - id: consent-1-3
        type: route-consent
        name: {en: Marittima's consent for 1-3, it: il consenso di Marittima per 1-3}
        label: 1-3
        place: marittima
        readings: sb-consent-levers
        wiring: {route: route-1-3}
      - id: consent-3-1
        type: route-consent
        name: {en: Marittima's consent for 3-1, it: il consenso di Marittima per 3-1}
        label: 3-1
        place: marittima
        readings: sb-consent-levers
        wiring: {route: route-3-1}
      - id: consent-bell
        type: bell
        name: {en: the consent bell, it: la suoneria dei consensi}
        place: box
        cites: s-bartolomeo 7.a
        wiring: {cause: consent-waits}
      - id: consent-lamp
        type: lamp
        name: {en: the consent lamp, it: la spia dei consensi}
        place: box
        cites: s-bartolomeo 7.a
        wiring: {lit: consent-waits}
      - id: from-marittima
        type: train-announcer
        name: {en: the announcement from Marittima, it: l'annuncio da Marittima}
        label: M.ma
        place: box
        readings: sb-announcements
        wiring: {origin: Marittima, paths: [path-1-2, path-1-3]}
      - id: from-migliarina
        type: train-announcer
        name: {en: the announcement from Migliarina, it: l'annuncio da Migliarina}
        label: AT
        place: box
        readings: sb-announcements
        wiring: {origin: Migliarina, paths: path-2-1, button: AT}
      - id: announcement-bell
        type: bell
        name: {en: the announcement bell, it: la suoneria di annuncio}
        place: box
        cites: s-bartolomeo 8.a
        wiring: {cause: from-marittima.announced or from-migliarina.announced}
    rules:
      - id: consent-waiting
        cites: s-bartolomeo 7.a
        says:
          en: A consent calls for attention until its route lever is reversed.
          it: Un consenso richiama l'attenzione finché non si rovescia la sua leva d'itinerario.
        derives: consent-waits
        requires:
          - that: any(c.stands and not c.route.called for c in installed(route-consent))
            says: {en: a consent stands with its route lever normal, it: c'è un consenso con la leva d'itinerario normale}
    duties:
      - id: lever-1-on-announcement
        cites: s-bartolomeo 8.b
        readings: sb-announcements
        says:
          en: As a rule, route 1-2 or 2-1 is set when its train is announced.
          it: Di regola l'itinerario 1-2 o 2-1 si forma all'annuncio del suo treno.
        to: &on-announcement {en: set the route when the train is announced, it: formare l'itinerario all'annuncio del treno}
        on: lever-1.turn
        when: to != normal
        requires:
          - that: if to == left then from-marittima.coming else from-migliarina.coming
            says: &announced {en: the train has been announced, it: il treno è stato annunciato}
      - id: lever-2-on-announcement
        cites: s-bartolomeo 8.b
        readings: sb-announcements
        says:
          en: As a rule, route 1-3 is set when its train is announced.
          it: Di regola l'itinerario 1-3 si forma all'annuncio del suo treno.
        to: *on-announcement
        on: lever-2.turn
        when: to == left
        requires:
          - that: from-marittima.coming
            says: *announced
