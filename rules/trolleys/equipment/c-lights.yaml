format: 1
equipment:
  - id: c-lights
    name: {en: C lights, it: C luminose}
    about:
      en: Flashing letters on a main signal's post. The front C faces the trains that the signal governs; the rear C faces the other way.
      it: Lettere lampeggianti sullo stante di un segnale di 1ª categoria. La C anteriore guarda i treni cui il segnale comanda, la posteriore il lato opposto.
    wiring:
      signal: {takes: device, of: signal}
      scheme: {takes: value, values: [V401, V407, V350], default: first(installed(trolley-path)).scheme}
      kind: {takes: value, values: [home, inner-home, branch-home, starter, outer-starter]}
      faces: {takes: value, values: [east, west]}
      has_front: {takes: condition, default: true}
      has_rear: {takes: condition, default: false}
    faults:
      burnt_out:
        only_if: scheme == V407
        fails: {en: the lamp of the rear C of $signal has failed, it: la lampada della C posteriore di $signal è guasta}
        mended: {en: the rear C of $signal is repaired, it: la C posteriore di $signal viene riparata}
    indications:
      front:
        only_if: has_front
        name: {en: the front C of $signal, it: la C anteriore di $signal}
        reads:
          true: {en: the front C of $signal flashes, it: la C anteriore di $signal lampeggia}
          false: {en: the front C of $signal is dark, it: la C anteriore di $signal è spenta}
        thing: {en: Front C of $signal, it: C anteriore di $signal}
        states: &states
          true: {en: flashing, it: lampeggiante}
          false: {en: dark, it: spenta}
        looks: &flashing {true: flashing-white, false: dark}
      rear:
        only_if: has_rear
        name: {en: the rear C of $signal, it: la C posteriore di $signal}
        reads:
          true: {en: the rear C of $signal flashes, it: la C posteriore di $signal lampeggia}
          false: {en: the rear C of $signal is dark, it: la C posteriore di $signal è spenta}
        thing: {en: Rear C of $signal, it: C posteriore di $signal}
        states: *states
        looks: *flashing
    rules:
      - id: entry
        only_if: scheme == V401
        cites: trolleys 1.c
        says:
          en: An entry lights the front C of its home, and of the platform's starter that faces back at it.
          it: Un ingresso accende la C anteriore della protezione e quella della partenza dello stazionamento rivolta in senso contrario.
        derives: for_entry
        cases:
          - value: >-
              any(p.authorises for p in installed(trolley-path) if p.movement == entry and self in p.signals
              and (self == first(p.signals) or (kind == starter and faces != p.towards)))
      - id: exit
        only_if: scheme == V401
        cites: trolleys 1.d
        says:
          en: An exit lights the front C of its starter and of the opposing home.
          it: Un'uscita accende la C anteriore della partenza e quella della protezione opposta.
        derives: for_exit
        cases:
          - value: >-
              any(p.authorises for p in installed(trolley-path)
              if p.movement == exit and (self == first(p.signals) or self == last(p.signals)))
      - id: through
        only_if: scheme == V401
        cites: trolleys 1.e
        says:
          en: A through movement lights the front C of both homes and of both starters of its track.
          it: Un attraversamento accende la C anteriore delle due protezioni e delle due partenze del suo binario.
        derives: for_through
        cases:
          - value: any(p.authorises for p in installed(trolley-path) if p.movement == through and self in p.signals)
      - id: junction
        only_if: scheme == V401
        cites: trolleys 1.f
        says:
          en: Where there are no starters, a path lights the front C of the home at each end.
          it: Dove mancano i segnali di partenza, il percorso accende la C anteriore della protezione a ciascun estremo.
        derives: for_junction
        cases:
          - value: any(p.authorises for p in installed(trolley-path) if p.movement == junction and self in p.signals)
      - id: intermediate
        only_if: scheme == V401
        cites: trolleys 1.h
        readings: trolleys-multiple-signals
        says:
          en: An inner home lights with the first C of an entry, and an outer starter with that of an exit.
          it: Una protezione interna si accende con la prima C di un ingresso, una partenza esterna con quella di un'uscita.
        derives: as_intermediate
        cases:
          - value: >-
              any(p.authorises for p in installed(trolley-path)
              if kind in [inner-home, outer-starter] and self in p.signals and faces == p.towards)
      - id: front
        only_if: scheme == V401
        cites: trolleys 1.a
        readings: trolleys-colour
        says:
          en: The front C of $signal flashes for any movement that calls for it.
          it: La C anteriore di $signal lampeggia per ogni movimento che la richiede.
        derives: front
        cases:
          - value: for_entry or for_exit or for_through or for_junction or as_intermediate
      - id: stage-front
        only_if: scheme == V350
        cites: trolleys 3.a
        readings: [trolleys-v350, trolleys-colour]
        says:
          en: A path that begins at $signal, in the direction that it governs, lights the front C.
          it: Un percorso che inizia da $signal, nel senso in cui questo comanda, accende la C anteriore.
        derives: front
        cases:
          - value: any(p.authorises for p in installed(trolley-path) if self == first(p.signals) and faces == p.towards)
      - id: stage-rear
        only_if: scheme == V350 and kind == starter
        cites: trolleys 3.a
        readings: trolleys-v350
        says:
          en: A path that begins at $signal, against the direction that it governs, lights the rear C.
          it: Un percorso che inizia da $signal, in senso contrario a quello in cui questo comanda, accende la C posteriore.
        derives: rear
        cases:
          - value: any(p.authorises for p in installed(trolley-path) if self == first(p.signals) and faces != p.towards)
      - id: line
        only_if: kind == home or (scheme != V350 and has_rear)
        readings: [trolleys-stabilisation, trolleys-colour]
        says:
          en: Stabilising the closure of the line beyond $signal lights the rear C, here and at the far end.
          it: La stabilizzazione del f.s. della linea oltre $signal accende la C posteriore, qui e all'altro estremo.
        derives: rear
        requires:
          - that: any(closure.stabilised for closure in installed(line-closure) if self in closure.ends)
            says: {en: the line beyond $signal is closed and stabilised, it: il f.s. della linea oltre $signal è stabilizzato}
          - only_if: scheme == V407
            that: not burnt_out
            says: {en: the lamp of the rear C is sound, it: la lampada della C posteriore è efficiente}
    design:
      - id: on-its-own-post
        readings: trolleys-layouts
        says:
          en: A signal has one set of Cs. A home ends a line or a branch, and a starter a platform track.
          it: Un segnale ha un solo gruppo di C. Una protezione è al termine di una linea o diramata, una partenza di uno stazionamento.
        requires:
          - that: >-
              not any(C != self and C.signal == signal for C in installed(c-lights))
              and (signal.ground == none or (signal.ground.berth.of.kind == platform) == (kind == starter))
            says: {en: $self stand on the right signal, it: $self sono sul segnale giusto}
      - id: fitting
        only_if: scheme == V401 and kind in [home, branch-home, starter]
        cites: trolleys 1.a
        says:
          en: A home carries both Cs. A starter, or the home of a branch outside the SCC, carries the front one alone.
          it: Una protezione porta entrambe le C. Una partenza, o la protezione di una diramata estranea all'SCC, solo l'anteriore.
        requires:
          - &has-front
            that: has_front
            says: {en: $signal has a front C, it: $signal ha la C anteriore}
          - only_if: kind == home
            that: has_rear
            says: {en: $signal has a rear C, it: $signal ha la C posteriore}
          - &no-rear
            only_if: kind != home
            that: not has_rear
            says: {en: $signal has no rear C, it: $signal non ha la C posteriore}
      - id: multiple-fitting
        only_if: scheme == V401 and kind in [inner-home, outer-starter]
        cites: trolleys 1.b
        says:
          en: With multiple signals, those between the platform and the outer home carry the front C alone.
          it: Con il segnalamento plurimo, i segnali tra lo stazionamento e la protezione esterna portano solo la C anteriore.
        requires: [*has-front, *no-rear]
      - id: branch-fitting
        only_if: scheme == V350 and kind == branch-home
        cites: trolleys 3.c
        says:
          en: The branch's home carries a front C, and the station has a handle to inhibit the branch's signals.
          it: La protezione della diramata porta la C anteriore, e la località ha una maniglia per inibirne i segnali.
        requires:
          - *has-front
          - that: all(track.handle != none for track in installed(trolley-track) if track.kind == branch)
            says: {en: the branch at $signal has an inhibiting handle, it: la diramata di $signal ha la maniglia di inibizione}
      - id: device-at-a-home
        only_if: scheme == V401 and kind in [home, branch-home]
        cites: trolleys 1.i
        readings: trolleys-multiple-signals
        says:
          en: The escort finds a stabilising device at each home, inner ones apart.
          it: La scorta trova un dispositivo di stabilizzazione a ogni protezione, salvo quelle interne.
        requires: &device
          - that: any(device.at == self for device in installed(stabiliser))
            says: {en: a stabilising device stands at $signal, it: presso $signal c'è un dispositivo di stabilizzazione}
      - id: device-at-every-C
        only_if: scheme == V350
        cites: trolleys 3.b
        says:
          en: The escort finds a stabilising device at every signal that has a C.
          it: La scorta trova un dispositivo di stabilizzazione a ogni segnale munito di C.
        requires: *device
