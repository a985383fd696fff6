format: 1
equipment:
  - id: route-consent
    name: {en: Consent for a route, it: Consenso per un itinerario}
    about:
      en: A lever at a neighbouring station, without which a route cannot form. It serves one train.
      it: Una leva della stazione vicina, senza la quale un itinerario non si forma. Vale per un solo treno.
    wiring:
      route: {takes: device, of: route}
      given_by: {takes: names, default: station-master}
    state:
      reversed: {kind: control}
      spent: {kind: apparatus}
    controls:
      give:
        by: given_by
        says: {en: $who gives consent for $route, it: $who concede il consenso per $route}
        when: not reversed
        then: {reversed: true}
        order: {en: Consent for $route.label ... give, it: Consenso per $route.label ... concedere}
      restore:
        by: given_by
        says: {en: $who puts back the consent lever for $route, it: $who rimette normale la leva di consenso per $route}
        when: reversed
        then: {reversed: false, spent: false}
        order: {en: Consent lever $route.label ... normal, it: Leva di consenso $route.label ... normale}
    rules:
      - id: standing
        cites: [s-bartolomeo 7.a, s-bartolomeo 1.a]
        says:
          en: The consent for $route stands from when it is given until a train spends it.
          it: Il consenso per $route vale da quando è concesso finché un treno lo occupa.
        derives: stands
        requires:
          - that: reversed
            says: {en: consent has been given for $route, it: è stato concesso il consenso per $route}
          - that: not spent
            says: {en: no train has spent the consent, it: nessun treno ha occupato il consenso}
      - id: needed
        cites: s-bartolomeo 7.a
        says:
          en: Without consent the relay of $route stays down.
          it: Senza consenso il relè di $route non si eccita.
        derives: route.relay
        requires:
          - that: stands
            says: {en: the consent for $route stands, it: esiste il consenso per $route}
      - id: spending
        cites: s-bartolomeo 1.a
        says:
          en: The train that enters $route spends its consent.
          it: Il treno che impegna $route ne occupa il consenso.
        when: reversed and route.locked and not first(route.sections).shows_clear
        then: {spent: true}
      - id: lever-held
        cites: s-bartolomeo 1.a
        says:
          en: Once $route has locked, its consent lever is held until the circuit has been occupied and cleared, or the route freed.
          it: Bloccato $route, la sua leva di consenso resta trattenuta finché il c.d.b. non è stato occupato e lasciato, o l'itinerario liberato.
        on: restore
        when: route.locked
        requires:
          - that: route.freed or (route.entered and all(section.shows_clear for section in route.sections))
            says: {en: the consent lever for $route has been freed, it: la leva di consenso per $route è stata liberata}
    indications:
      stands:
        name: {en: consent for $route, it: consenso per $route}
        reads:
          true: {en: the consent lights of $route are lit, it: le luci di consenso di $route sono accese}
          false: {en: the consent lights of $route are dark, it: le luci di consenso di $route sono spente}
        looks: {true: white, false: dark}
        thing: {en: consent lights of $route.label, it: luci di consenso $route.label}
        states:
          true: {en: lit, it: accese}
          false: {en: dark, it: spente}
      reversed:
        reads:
          false: {en: the consent lever for $route is normal, it: la leva di consenso per $route è normale}
          true: {en: the consent lever for $route is reversed, it: la leva di consenso per $route è rovescia}
        thing: {en: consent lever $route.label, it: leva di consenso $route.label}
        states: {false: {en: normal, it: normale}, true: {en: reversed, it: rovescia}}
    duties:
      - id: restore
        cites: s-bartolomeo 7.a
        readings: sb-restoring
        says:
          en: No procedure ends with the consent lever for $route reversed.
          it: Nessuna procedura termina con la leva di consenso per $route rovescia.
        to: {en: put back the consent lever for $route, it: rimettere normale la leva di consenso per $route}
        due: by-the-end
        requires:
          - that: not reversed
            says: {en: the consent lever is normal, it: la leva di consenso è normale}
