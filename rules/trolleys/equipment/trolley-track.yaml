format: 1
equipment:
  - id: trolley-track
    name: {en: Track used by trolleys, it: Binario percorso da carrelli}
    about:
      en: A line, a station throat, a platform track or a branch. The apparatus detects trains on it, but not a trolley.
      it: Un binario di linea, una radice, un binario di stazionamento o una linea diramata. L'apparato vi rileva i treni, non i carrelli.
    on_track: section
    wiring:
      kind: {takes: value, values: [line, throat, platform, branch]}
      remote: {takes: condition, default: true}
      stabling: {takes: device, of: stabling-lock, default: none}
      handle: {takes: device, of: lever, default: none}
    shorthands:
      is_obstructed: false
      is_in_use: trolley
      routed: any(r.set for r in installed(remote-route) if self in r.tracks)
      straight: all(leg.behind.points[p] == normal for leg in ground.legs if leg.behind != none for p in leg.behind.points)
    state:
      trolley: {kind: world}
    controls:
      enter:
        by: escort
        each: behind in ground.neighbours
        says: {en: $who takes the trolley from $behind onto $self, it: $who porta il carrello da $behind su $self}
        order: {en: Trolley ... onto $self, it: Carrello ... portare su $self}
        # Out of a throat it takes the leg that lies for it, which is the one that a train from here would trail.
        when: >-
          behind.trolley and all(p.is_reverse == (leg.points[p] == reverse)
          for leg in behind.ground.legs if leg.signal.berth == ground and not any(p in leg.facing for p in leg.points) for p in leg.points)
        then: {trolley: true, behind.trolley: false}
      put-on:
        only_if: kind != throat
        by: escort
        says: {en: $who puts the trolley on $self, it: $who mette il carrello su $self}
        order: {en: Trolley ... put on $self, it: Carrello ... mettere su $self}
        when: not ground.has_train and not any(track.trolley for track in installed(trolley-track))
        then: {trolley: true}
      lift-off:
        only_if: kind != throat
        by: escort
        says: {en: $who lifts the trolley off $self, it: $who toglie il carrello da $self}
        order: {en: Trolley ... lift off $self, it: Carrello ... togliere da $self}
        when: trolley
        then: {trolley: false}
    indications:
      use:
        of: if ground.has_train then red else if trolley then yellow else if open then dark else white
        reads:
          red: {en: a train is on $self, it: su $self c'è un treno}
          yellow: {en: the trolley is on $self, it: il carrello è su $self}
          white: {en: $self is empty and barred to trains, it: su $self non c'è nulla e i treni non sono ammessi}
          dark: {en: $self is empty and open to trains, it: su $self non c'è nulla e i treni sono ammessi}
        thing: $self
        states:
          red: {en: occupied by a train, it: treno presente}
          yellow: {en: trolley on it, it: carrello presente}
          white: {en: empty and barred to trains, it: nessun veicolo e treni esclusi}
          dark: {en: empty and open to trains, it: nessun veicolo e treni ammessi}
    rules:
      - id: barred-by-closure
        only_if: kind == line
        readings: trolleys-trains
        says:
          en: While it is closed, $self takes no train.
          it: Durante il fuori servizio $self non riceve treni.
        derives: open
        requires:
          - each: closure in installed(line-closure)
            only_if: closure.line == self
            that: not closure.commanded
            says: {en: $closure is not in force, it: $closure non è in atto}
      - id: barred-by-path
        only_if: kind != line
        readings: trolleys-trains
        says:
          en: While a trolley path holds it, $self takes no train.
          it: Finché fa parte di un percorso carrello, $self non riceve treni.
        derives: open
        requires:
          - that: not any(p.commanded for p in installed(trolley-path) if self in p.tracks)
            says: {en: no trolley path holds $self, it: nessun percorso carrello impegna $self}
      - id: barred-by-key
        only_if: stabling != none
        cites: trolleys 2.d
        readings: trolleys-stabling-key
        says:
          en: With its stabling key out, $self takes no train.
          it: Con la chiave di stazionamento estratta $self non riceve treni.
        derives: open
        requires:
          - that: stabling.holds
            says: {en: $stabling.key is in its lock, it: $stabling.key è nella sua serratura}
      - id: key-held-for-a-train
        only_if: stabling != none
        cites: trolleys 2.d
        readings: trolleys-stabling-key
        says:
          en: A train on $self, or a route onto it, holds the stabling key in.
          it: Un treno su $self, o un itinerario che vi conduce, trattiene la chiave di stazionamento.
        on: stabling.withdraw
        requires: &no-train
          - that: not routed
            says: {en: no train route is set over $self, it: nessun itinerario impegna $self}
          - that: not ground.has_train
            says: {en: no train is on $self, it: nessun treno è su $self}
    duties:
      - id: follow-a-path
        only_if: kind in [throat, platform] and not any(end.throat == self for end in installed(v407-station))
        readings: trolleys-order-of-work
        says:
          en: The trolley runs onto $self only along a path whose lights authorise it.
          it: Il carrello impegna $self solo lungo un percorso autorizzato dalle sue segnalazioni.
        to: {en: wait for the lights of a path over $self, it: attendere le segnalazioni di un percorso su $self}
        on: enter
        requires:
          - that: >-
              any(p.authorises for p in installed(trolley-path)
              if self in p.tracks and (behind == p.origin or behind in p.tracks))
            says: {en: a path from $behind onto $self is lit, it: è segnalato un percorso da $behind su $self}
      - id: line-stabilised
        only_if: kind == line
        readings: trolleys-order-of-work
        says:
          en: The trolley occupies $self only under a stabilised closure.
          it: Il carrello occupa $self solo con il fuori servizio stabilizzato.
        to: {en: stabilise the closure before occupying $self, it: stabilizzare il f.s. prima di occupare $self}
        on: [enter, put-on]
        requires:
          - that: any(closure.stabilised for closure in installed(line-closure) if closure.line == self)
            says: {en: the closure of $self is stabilised, it: il f.s. di $self è stabilizzato}
      - id: protect-first
        only_if: kind == platform
        readings: trolleys-standing
        says:
          en: A trolley is put on $self only under a stabilised path, or with the stabling key out.
          it: Un carrello si mette su $self solo con un percorso stabilizzato o con la chiave di stazionamento estratta.
        to: {en: protect $self before putting the trolley on it, it: proteggere $self prima di mettervi il carrello}
        on: put-on
        requires:
          - that: >-
              any(p.stabilised for p in installed(trolley-path) if self in p.tracks)
              or (stabling != none and not stabling.holds)
            says: {en: the escort holds the protection of $self, it: la protezione di $self dipende dalla scorta}
      - id: keep-the-key
        only_if: stabling != none
        cites: trolleys 2.i
        readings: trolleys-stabling-key
        says:
          en: While the trolley stands on $self, the escort keeps the key until a path is set for it to leave.
          it: Finché il carrello sosta su $self, la scorta conserva la chiave fino alla formazione del percorso di uscita.
        to: {en: keep $stabling.key while the trolley is stabled, it: conservare $stabling.key durante la sosta del carrello}
        on: stabling.insert
        when: trolley
        requires:
          - that: any(p.commanded for p in installed(trolley-path) if p.origin == self)
            says: {en: an exit path from $self is set, it: è formato un percorso di uscita da $self}
      - id: inhibit-first
        only_if: handle != none
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        says:
          en: The signals are inhibited before a trolley occupies $self.
          it: Prima che un carrello occupi $self si inibisce l'apertura dei segnali.
        to: {en: inhibit the signals before occupying $self, it: inibire i segnali prima di occupare $self}
        on: [enter, put-on]
        requires:
          - that: handle.position == reverse
            says: {en: $handle is reversed, it: $handle è rovescia}
      - id: no-train-coming
        only_if: handle != none
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        says:
          en: The handle cannot stop a train that is at the signal or past it, so the trolley occupies $self only if no train is there or routed there.
          it: La maniglia non ferma un treno che è già al segnale o lo ha superato, quindi il carrello occupa $self solo se nessun treno vi si trova o vi è istradato.
        to: {en: make sure that no train is on $self or routed onto it, it: accertare che nessun treno sia presente o istradato su $self}
        on: [enter, put-on]
        requires: *no-train
      - id: stay-inhibited
        only_if: handle != none
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        says:
          en: The signals stay inhibited until the trolley has left $self.
          it: I segnali restano inibiti finché il carrello non ha lasciato $self.
        to: {en: keep the signals inhibited while the trolley is on $self, it: mantenere inibiti i segnali finché il carrello è su $self}
        on: handle.turn
        when: to == normal
        requires:
          - that: not trolley
            says: {en: the trolley has left $self, it: il carrello ha lasciato $self}
      - id: restore-the-handle
        only_if: handle != none
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        says:
          en: Once the trolley has left $self, $handle goes back to normal.
          it: Quando il carrello ha lasciato $self, $handle va rimessa normale.
        to: {en: put back $handle, it: riportare a riposo $handle}
        due: by-the-end
        when: not trolley
        requires:
          - that: handle.position == normal
            says: {en: $handle is at rest, it: $handle è a riposo}
      - id: keep-the-handle
        only_if: handle != none
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        says:
          en: Work on $self is not over until the trolley has left it, and $handle stays reversed until then.
          it: Il lavoro su $self termina solo quando il carrello la sgombera, e fino ad allora $handle resta rovescia.
        to: {en: keep $handle reversed until the trolley has left $self, it: tenere rovescia $handle finché il carrello non sgombera $self}
        due: by-the-end
        requires:
          - that: not trolley
            says: {en: the trolley has left $self, it: il carrello ha lasciato $self}
