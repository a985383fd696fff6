format: 1
equipment:
  - id: path
    name: {en: Path, it: Percorso}
    about:
      en: The ground that a train covers past a signal, in a plant with no track. An import copies it from the table.
      it: Il tratto che un treno percorre oltre un segnale, in un impianto senza piano dei binari. L'importazione lo ricava dalla tabella.
    wiring:
      route: {takes: device, of: route}
      sections: {takes: devices, of: track-circuit}
      points: {takes: positions, of: points, values: [normal, reverse], default: none}
      waiting: {takes: condition, default: true}
      authorised: {takes: condition, default: false}
    state:
      train: {kind: world, values: [away, entering, crossing]}
      followed: {kind: world}
      passed: {kind: world}
    events:
      enter:
        says: {en: a train enters $route, it: un treno impegna $route}
        when: waiting and (route.clear or authorised)
        then: {train: entering, followed: train != away, passed: true}
      cross:
        says: {en: the train runs through $route, it: il treno percorre $route}
        when: train == entering
        then: {train: crossing}
      leave:
        says: {en: the train leaves $route, it: il treno lascia $route}
        when: train == crossing
        then: {train: away}
    rules:
      - id: fresh-command
        cites: s-bartolomeo 10.d
        says:
          en: After a train, $route counts as commanded afresh once a lever has been put back.
          it: Dopo un treno, $route vale come comandato di nuovo solo se una leva è tornata normale.
        when: not (route.called and route.signalled)
        then: {passed: false}
    properties:
      - id: no-following
        says: {en: No train runs into another on $route., it: Su $route nessun treno ne raggiunge un altro.}
        hazard: {en: a train runs into another vehicle on $route, it: un treno urta un altro veicolo su $route}
        when: train != away
        requires:
          - that: not followed
            says: {en: no second train has entered, it: non è entrato un secondo treno}
          - each: section in sections
            that: not section.wagon
            says: {en: no wagon stands on $section, it: nessun carro sosta su $section}
      - id: points-right-for-the-train
        only_if: count(points) > 0
        says:
          en: A train on $route finds its points lying right.
          it: Un treno su $route trova i deviatoi nella posizione giusta.
        hazard: {en: a train on $route meets wrong points, it: un treno su $route trova un deviatoio mal disposto}
        when: train != away
        requires:
          - each: p in points
            that: p.blades == points[p]
            says: {en: $p lie right, it: $p è ben disposto}
      - id: points-still-in-a-route
        only_if: count(points) > 0
        says:
          en: No points move within $route while it is locked.
          it: Nessun deviatoio si muove in $route finché è bloccato.
        hazard: {en: points move within $route while it is locked, it: un deviatoio si muove in $route bloccato}
        when: route.locked
        requires:
          - each: p in points
            that: p.blades != moving
            says: {en: $p are at rest, it: $p è fermo}
      - id: safe-to-clear
        says:
          en: The signal for $route is clear only over empty track, and points that lie right and are locked.
          it: Il segnale di $route è aperto solo su binario sgombro e deviatoi ben disposti e bloccati.
        hazard: {en: the signal for $route is clear over unsafe track, it: il segnale di $route è aperto su un percorso non sicuro}
        when: route.clear
        requires:
          - each: p in points
            that: p.blades == points[p] and p.held
            says: {en: $p lie right and are locked, it: $p è ben disposto e bloccato}
          - each: section in sections
            that: not section.occupied
            says: {en: nothing stands on $section, it: nulla impegna $section}
      - id: stays-at-danger
        says:
          en: Put back by a train, the signal for $route does not clear again by itself.
          it: Occupato da un treno, il segnale di $route non si riapre da solo.
        hazard: {en: the signal for $route clears again by itself, it: il segnale di $route si riapre da solo}
        when: passed
        requires:
          - that: not route.clear
            says: {en: the signal is at danger, it: il segnale è a via impedita}
    assumptions:
      - id: no-shunting-ahead
        each: section in sections
        says:
          en: No wagon is shunted onto $section while a train is on $route.
          it: Nessun carro viene spinto su $section mentre un treno percorre $route.
        on: section.wagon-left
        requires:
          - that: train == away
            says: {en: no train is on $route, it: nessun treno percorre $route}
