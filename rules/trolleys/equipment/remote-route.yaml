format: 1
equipment:
  - id: remote-route
    name: {en: Remotely set train route, it: Itinerario telecomandato}
    about:
      en: A train route in outline. It shows what a trolley's protection keeps out.
      it: Un itinerario ridotto all'essenziale. Mostra che cosa viene escluso dalla protezione di un carrello.
    wiring:
      signal: {takes: device, of: signal, name: {en: Signal, it: Segnale}}
      tracks: {takes: devices, of: trolley-track, name: {en: Tracks, it: Binari}}
      handle: {takes: device, of: lever, default: none, name: {en: Inhibited by, it: Inibito da}}
    state:
      set: {kind: apparatus}
      entered: {kind: apparatus}
    controls:
      command:
        by: controller
        says: {en: $who sets $self, it: $who comanda $self}
        when: not set
        then: {set: true}
      cancel:
        by: controller
        says: {en: $who cancels $self, it: $who annulla $self}
        when: set
        then: {set: false}
    rules:
      - id: setting
        readings: trolleys-trains
        says:
          en: The DCO can set $self only over tracks that neither a trolley nor another train has been given.
          it: Il DCO può formare $self solo su binari non assegnati a un carrello o a un altro treno.
        on: command
        requires:
          - each: track in tracks
            that: track.open
            says: {en: $track is open to trains, it: su $track sono ammessi i treni}
          - that: not any(r.set for r in installed(remote-route) if r != self and any(t in r.tracks for t in tracks))
            says: {en: no conflicting train route is set, it: non è formato un itinerario incompatibile}
      - id: held-by-its-train
        readings: trolleys-trains
        says:
          en: A train holds $self from when it is too close to stop.
          it: Un treno trattiene $self da quando è troppo vicino per fermarsi.
        on: cancel
        requires:
          - that: not signal.ground.close
            says: {en: no train is running up to $signal, it: nessun treno si sta avvicinando a $signal}
          - that: not entered
            says: {en: no train is on $self, it: nessun treno percorre $self}
      - id: entering
        readings: trolleys-trains
        says: {en: The train that passes $signal uses up $self., it: Il treno che supera $signal occupa $self.}
        when: set and first(tracks).ground.has_train
        then: {entered: true}
      - id: freeing
        readings: trolleys-trains
        says: {en: The train frees $self on clearing the throat., it: Il treno libera $self quando sgombera la radice.}
        when: entered and not first(tracks).ground.has_train
        then: {entered: false, set: false}
      - id: clearing
        readings: trolleys-trains
        says:
          en: Once set, $self clears its signal for one train.
          it: Una volta formato, $self apre il suo segnale per un solo treno.
        derives: clear
        requires:
          - that: set
            says: {en: $self is set, it: $self è formato}
          - each: track in tracks
            that: not track.ground.has_train
            says: {en: no train is on $track, it: nessun treno è su $track}
      - id: inhibition
        only_if: handle != none
        cites: trolleys 3.c
        readings: trolleys-branch-handle
        says:
          en: Reversed, $handle keeps the signal for $self at danger.
          it: Se è rovescia, $handle mantiene a via impedita il segnale di $self.
        derives: clear
        requires:
          - that: handle.position == normal
            says: {en: $handle is normal, it: $handle è normale}
    design:
      - id: follows-the-track
        readings: trolleys-trains
        says:
          en: A train route lists the tracks from its signal to the next, and no others.
          it: Un itinerario elenca i binari dal suo segnale al successivo, e nessun altro.
        requires:
          - that: >-
              any(count(way.legs) == count(tracks) and all(leg.section.of in tracks for leg in way.legs)
              for way in signal.ground.ways)
            says: {en: $self follows the track from $signal, it: $self segue il binario da $signal}
      - id: branch-inhibition
        each: track in installed(trolley-track)
        only_if: track.handle != none and (track in tracks or signal.ground.berth == track.ground)
        cites: trolleys 3.c
        says:
          en: The handle acts on every signal that leads to or from $track.
          it: La maniglia agisce su ogni segnale per i movimenti da e verso $track.
        requires:
          - that: handle == track.handle
            says: {en: $track.handle acts on $self, it: $track.handle agisce su $self}

  - id: remote-points
    name: {en: Remotely set points, it: Deviatoio telecomandato}
    about:
      en: Points in outline. They lie reverse while a route or path calls for it, and otherwise normal. They move at once and never fail.
      it: Un deviatoio ridotto all'essenziale. È rovescio finché lo richiede un itinerario o un percorso, altrimenti normale. Si manovra all'istante e non si guasta.
    on_track: points
    wiring:
      reversed: {takes: condition}
    shorthands: {is_normal: not reversed, is_reverse: reversed, is_moving: false, is_secured: true}
    indications:
      reversed:
        hidden: true
        reads:
          true: {en: $self lie reverse, it: $self è rovescio}
          false: {en: $self lie normal, it: $self è normale}
