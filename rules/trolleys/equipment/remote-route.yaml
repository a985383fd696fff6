format: 1
equipment:
  - id: remote-route
    name: {en: Remotely set train route, it: Itinerario telecomandato}
    about:
      en: A train route in outline, without points or track circuits. It shows what a trolley's protection keeps out.
      it: Un itinerario ridotto all'essenziale, senza deviatoi né c.d.b. Mostra che cosa viene escluso dalla protezione di un carrello.
    wiring:
      tracks: {takes: devices, of: trolley-track, name: {en: Tracks, it: Binari}}
      handle: {takes: device, of: lever, default: none, name: {en: Inhibited by, it: Inibito da}}
    state:
      set: {kind: apparatus}
      train: {kind: world}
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
    events:
      enter:
        says: {en: a train enters $self, it: un treno impegna $self}
        when: clear
        then: {train: true}
      leave:
        says: {en: the train leaves $self, it: il treno lascia $self}
        when: train
        then: {train: false, set: false}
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
        says: {en: A train holds $self until it has left., it: Un treno trattiene $self finché non lo ha lasciato.}
        on: cancel
        requires:
          - that: not train
            says: {en: no train is on $self, it: nessun treno percorre $self}
      - id: clearing
        readings: trolleys-trains
        says:
          en: Once set, $self clears its signal for one train.
          it: Una volta formato, $self apre il suo segnale per un solo treno.
        derives: clear
        requires:
          - that: set
            says: {en: $self is set, it: $self è formato}
          - that: not train
            says: {en: no train is on $self, it: nessun treno percorre $self}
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
      - id: branch-inhibition
        each: track in installed(trolley-track)
        only_if: track.handle != none and track in tracks
        cites: trolleys 3.c
        says:
          en: The handle acts on every signal that leads to or from $track.
          it: La maniglia agisce su ogni segnale per i movimenti da e verso $track.
        requires:
          - that: handle == track.handle
            says: {en: $track.handle acts on $self, it: $track.handle agisce su $self}
