format: 1
equipment:
  - id: trolley-path
    name: {en: Trolley path, it: Percorso carrello}
    about:
      en: What the DCO sets for a trolley within a station. "signals" lists in order those at its ends and those whose C it lights.
      it: Ciò che il DCO forma per un carrello in un posto di servizio. Ne fanno parte, in ordine, i segnali ai suoi estremi e quelli di cui accende la C.
    wiring:
      scheme: {takes: value, values: [V401, V407, V350], default: V401}
      movement: {takes: value, values: [entry, exit, through, junction, stage], name: {en: Movement, it: Movimento}}
      towards: {takes: value, values: [east, west], default: east}
      origin: {takes: device, of: trolley-track, name: {en: From, it: Da}}
      tracks: {takes: devices, of: trolley-track, name: {en: Tracks held, it: Binari impegnati}}
      signals: {takes: devices, of: c-lights, default: none, name: {en: Signals, it: Segnali}}
      closure: {takes: device, of: line-closure, default: none, name: {en: Goes on under, it: Prosegue con}}
    words:
      entry: {en: entry, it: ingresso}
      exit: {en: exit, it: uscita}
      through: {en: through, it: attraversamento}
      junction: {en: home to home, it: da protezione a protezione}
      stage: {en: signal to signal, it: da segnale a segnale}
    state:
      asked: {kind: staff}
      commanded: {kind: apparatus}
      stabilised: {kind: apparatus}
    controls:
      ask:
        by: escort
        says: {en: $who asks the DCO for $self, it: $who chiede al DCO $self}
        order: {en: $self ... ask the DCO, it: $self ... chiedere al DCO}
        when: not asked
        then: {asked: true}
      command:
        by: controller
        says: {en: $who sets $self, it: $who comanda $self}
        order: {en: $self ... set, it: $self ... comandare}
        when: not commanded
        then: {commanded: true}
      cancel:
        by: controller
        says: {en: $who releases $self, it: $who libera $self}
        order: {en: $self ... release, it: $self ... liberare}
        when: commanded
        then: {commanded: false, asked: false}
    indications:
      alone:
        only_if: scheme != V350 and movement == (if scheme == V407 then 'exit' else 'entry')
        of: commanded and not any(p.commanded for p in installed(trolley-path) if p != self)
        reads:
          true: {en: $self is the only path set for the trolley, it: $self è l'unico percorso formato per il carrello}
          false: {en: $self is not the only path set for the trolley, it: $self non è l'unico percorso formato per il carrello}
        thing: {en: Paths that the DCO has set for you, it: Percorsi concessi dal DCO}
        states:
          true: {en: only $self, it: solo $self}
          false: {en: others or none, it: altri o nessuno}
    rules:
      - id: setting
        readings: [trolleys-trains, trolleys-standing]
        says:
          en: The DCO can set $self only where no train, train route or other path lies across it.
          it: Il DCO può formare $self solo se non interferisce con un treno, un itinerario o con un altro percorso.
        on: command
        requires:
          - that: not any(track.routed for track in tracks)
            says: {en: no train route lies across $self, it: nessun itinerario interferisce con $self}
          - that: not any(track.ground.has_train for track in tracks)
            says: {en: no train is on $self, it: nessun treno è su $self}
          - that: >-
              not any(p.commanded for p in installed(trolley-path)
              if p != self and any(t in p.tracks and t != origin and t != p.origin for t in tracks))
            says: {en: no other path lies across $self, it: nessun altro percorso interferisce con $self}
      - id: out-of-the-DCOs-hands
        only_if: scheme != V407
        readings: trolleys-stabilisation
        says:
          en: Once stabilised, $self cannot be released from the centre.
          it: Una volta stabilizzato, $self non si può liberare dal posto centrale.
        on: cancel
        requires:
          - that: not stabilised
            says: {en: $self is not stabilised, it: $self non è stabilizzato}
      - id: lit-when-stabilised
        only_if: scheme != V407
        readings: trolleys-stabilisation
        says:
          en: The C lights of $self wait for the escort to stabilise it.
          it: Le C di $self si accendono solo dopo la stabilizzazione da parte della scorta.
        derives: authorises
        requires:
          - that: stabilised
            says: {en: $self is stabilised, it: $self è stabilizzato}
      - id: lit-when-set
        only_if: scheme == V407
        cites: [trolleys 2.b, trolleys 2.c]
        readings: trolleys-v407-lamps
        says:
          en: The lamps of $self flash once the DCO has set it. An exit takes in the line, so its closure must be stabilised too.
          it: Le segnalazioni di $self lampeggiano quando il DCO lo ha formato. L'uscita comprende la linea, quindi occorre anche il f.s. stabilizzato.
        derives: authorises
        requires:
          - that: commanded
            says: {en: $self is set, it: $self è formato}
          - only_if: movement == exit
            that: closure.stabilised
            says: {en: $closure is stabilised, it: $closure è stabilizzato}
    duties:
      - id: on-request
        readings: trolleys-order-of-work
        says:
          en: The DCO sets $self when the escort calls for it.
          it: Il DCO forma $self su chiamata della scorta.
        to: {en: wait for the escort to ask for $self, it: attendere che la scorta chieda $self}
        on: command
        requires:
          - that: asked
            says: {en: the escort has asked for $self, it: la scorta ha chiesto $self}
      - id: give-back
        readings: trolleys-order-of-work
        says:
          en: When the trolley has finished with it, $self is released.
          it: Quando non serve più al carrello, $self viene liberato.
        to: {en: release $self once the trolley has left it, it: liberare $self quando il carrello lo ha sgomberato}
        due: by-the-end
        requires:
          - that: not commanded
            says: {en: $self has been released, it: $self è stato liberato}
    design:
      - id: follows-the-track
        readings: [trolleys-layouts, trolleys-standing]
        says:
          en: An exit holds the track that it starts from and the throat; any other path begins next to it, and an entry ends on a platform track. Its tracks adjoin, and its last signal stands by its last track.
          it: Un'uscita impegna il binario da cui parte e la radice; ogni altro percorso inizia da quello contiguo, e un ingresso termina su un binario di stazionamento. I binari sono contigui, e l'ultimo segnale è presso l'ultimo binario.
        requires:
          - that: if movement == exit then origin == first(tracks) else origin in first(tracks).ground.neighbours
            says: {en: $self begins at $origin, it: $self inizia da $origin}
          - only_if: movement == exit
            that: last(tracks).kind == throat
            says: {en: $self holds the throat, it: $self impegna la radice}
          - only_if: movement == entry
            that: last(tracks).kind == platform
            says: {en: $self holds a platform track, it: $self impegna un binario di stazionamento}
          - that: all(t == first(tracks) or any(u in t.ground.neighbours for u in tracks) for t in tracks)
            says: {en: the tracks of $self adjoin, it: i binari di $self sono contigui}
          - each: C in signals
            only_if: C == last(signals) and C.signal.ground != none
            that: C.signal.ground.berth.of == last(tracks) or any(leg.behind == none for leg in last(tracks).ground.legs if leg.signal.of == C.signal)
            says: {en: $self reaches $C.signal, it: $self raggiunge $C.signal}
      - id: entry-extent
        only_if: scheme == V401 and movement == entry
        cites: [trolleys 1.c, trolleys 1.h]
        says:
          en: An entry runs from the only or outer home to the first starter that faces the same way.
          it: Un ingresso va dalla protezione unica o esterna al primo segnale di partenza di pari orientamento.
        requires:
          - that: first(signals).kind in [home, branch-home]
            says: {en: $self begins at the outermost home, it: $self inizia dalla protezione più esterna}
          - that: last(signals).kind == starter and last(signals).faces == towards
            says: {en: $self ends at the starter ahead, it: $self termina al segnale di partenza di pari orientamento}
      - id: exit-extent
        only_if: scheme == V401 and movement == exit
        cites: [trolleys 1.d, trolleys 1.h]
        says:
          en: An exit runs from the only or inner starter to the opposing only or outer home.
          it: Un'uscita va dalla partenza unica o interna alla protezione opposta, unica o esterna.
        requires:
          - that: first(signals).kind == starter
            says: {en: $self begins at the platform's starter, it: $self inizia dalla partenza dello stazionamento}
          - that: last(signals).kind in [home, branch-home] and last(signals).faces != towards
            says: {en: $self ends at the outermost opposing home, it: $self termina alla protezione opposta più esterna}
      - id: straight-through
        only_if: movement == through
        cites: trolleys 1.e
        says:
          en: A through movement runs from home to home, and never uses a loop.
          it: Un attraversamento va da protezione a protezione, e non impegna mai un binario deviato.
        requires:
          - &home-to-home
            that: >-
              first(signals).kind in [home, branch-home] and first(signals).faces == towards
              and last(signals).kind in [home, branch-home] and last(signals).faces != towards
            says: {en: $self joins two opposed homes, it: $self unisce due protezioni contrapposte}
          - that: all(track.straight for track in tracks)
            says: {en: $self keeps to the straight track, it: $self resta sul corretto tracciato}
      - id: junction-extent
        only_if: movement == junction
        cites: trolleys 1.f
        says:
          en: With no starters, a path joins home signals on opposite sides.
          it: In mancanza di segnali di partenza, il percorso unisce due protezioni su lati opposti.
        requires: [*home-to-home]
      - id: stage-extent
        only_if: scheme == V350
        cites: trolleys 3.a
        says:
          en: A path stops at the very next main signal, even one that faces the other way.
          it: Il percorso si ferma al primo segnale di prima categoria, anche se rivolto dall'altra parte.
        requires:
          - that: count(signals) == 2
            says: {en: $self passes no main signal, it: $self non oltrepassa segnali di prima categoria}
      - id: office-device
        only_if: scheme == V401 and movement != junction
        cites: trolleys 1.i
        says:
          en: Where there are starters, a path can also be stabilised and released in the office.
          it: Dove ci sono segnali di partenza, il percorso si può stabilizzare e liberare anche nell'U.M.
        requires:
          - that: any(self in device.paths for device in installed(stabiliser) if device.at == none)
            says: {en: the office panel serves $self, it: il pannello dell'U.M. agisce su $self}
      - id: remote-tracks
        only_if: scheme == V407
        cites: trolleys 2.b
        readings: trolleys-v407-paths
        says:
          en: Only remotely controlled tracks have a starter's repeater, and so a trolley path.
          it: Solo i binari telecomandati hanno la ripetizione del segnale di partenza, e quindi un percorso carrello.
        requires:
          - that: all(track.remote for track in tracks)
            says: {en: $self uses remotely controlled tracks, it: $self impegna binari telecomandati}
    properties:
      - id: leads-where-lit
        only_if: any(track.kind == throat and count(track.ground.neighbours) > 2 for track in tracks)
        readings: trolleys-trains
        says:
          en: While $self is lit, the points lie so that the trolley follows it.
          it: Finché $self è segnalato, i deviatoi sono disposti in modo che il carrello lo segua.
        hazard: {en: the points turn a trolley off $self, it: i deviatoi portano un carrello fuori da $self}
        when: authorises
        requires:
          # A throat is joined to a track when the blades lie for a train from the signal between them.
          - each: [track in tracks, post in track.ground.signals]
            only_if: track.kind == throat and (post.berth.of in tracks or any(C.signal == post.of for C in signals))
            that: >-
              any(all(p.is_reverse == (leg.points[p] == reverse) for p in leg.points)
              for leg in post.legs if leg.section.of == track)
            says: {en: the points join $track to $post.berth, it: i deviatoi collegano $track con $post.berth}
