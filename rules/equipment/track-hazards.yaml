# What stands on a plant's track, and what must never happen there. Bivio lays one of these for each piece of the
# track. They read only the ground and what signals show, so no change to a plant's wiring can remove a check.
format: 1
equipment:
  - id: track-section
    name: {en: Section on the ground, it: Sezione sul terreno}
    ground: true
    wiring:
      of: &laid {takes: device, default: none}
      legs: &several {takes: devices, default: none}
      signals: *several
      neighbours: *several
    state:
      standing: {kind: world}
    shorthands:
      has_train: standing or any(leg.train != empty for leg in legs)
      occupied: has_train or of.is_obstructed or of.is_in_use
      claimed: any(leg.claimed for leg in legs)
    events:
      reach:
        each: signal in signals
        only_if: any(leg.behind != none for leg in legs if leg.signal == signal)
        says: {en: the movement from $signal reaches $self, it: il movimento da $signal raggiunge $self}
        when: any(leg.reached for leg in legs if leg.signal == signal)
        then: {signal.through: true}
      clear:
        each: signal in signals
        only_if: any(leg.loose and leg.leads != to-a-stand for leg in legs if leg.signal == signal)
        says: {en: the movement from $signal clears $self, it: il movimento da $signal libera $self}
        when: any(leg.gone for leg in legs if leg.signal == signal)
      stop:
        each: signal in signals
        only_if: any(leg.loose and leg.leads == to-a-stand for leg in legs if leg.signal == signal)
        says: {en: the movement from $signal comes to a stand on $self, it: il movimento da $signal si arresta su $self}
        when: any(leg.home for leg in legs if leg.signal == signal)
        then: {standing: true}
      taken-off:
        only_if: any(leg.leads == to-a-stand for leg in legs)
        says: {en: the train standing on $self is shunted away, it: il treno in sosta su $self viene ricoverato}
        when: standing and not any(signal.leaving for signal in installed(track-signal) if signal.berth == self)
        then: {standing: false}
    indications:
      occupied:
        hidden: true
        reads:
          true: {en: something is on $self, it: qualcosa impegna di fatto $self}
          false: {en: nothing is on $self, it: nulla impegna di fatto $self}
        looks: {true: white, false: dark}
    rules:
      - id: reaching
        says: &moving {en: A movement runs on a section at a time., it: Un movimento avanza di una sezione per volta.}
        on: reach
        each: leg in legs
        only_if: leg.behind != none
        when: leg.signal == signal and leg.reached
        then: {leg.behind.train: body, leg.train: if leg.train == empty then head else wreck}
      - id: clearing
        says: *moving
        on: clear
        each: leg in legs
        when: leg.signal == signal and leg.gone
        then: {leg.train: empty}
      - {id: stopping, says: *moving, on: stop, each: leg in legs, when: leg.signal == signal and leg.home, then: {leg.train: empty}}
    properties:
      - id: no-collision
        only_if: count(legs) > 0
        says: {en: No movement meets another vehicle on $self., it: Su $self nessun movimento incontra un altro veicolo.}
        hazard: {en: there is a collision on $self, it: avviene una collisione su $self}
        rests_on_duties: true
        when: has_train
        requires:
          - that: >-
              count(leg.train != empty for leg in legs) <= 1 and not any(leg.train == wreck for leg in legs)
              and not (standing and any(leg.train != empty for leg in legs))
            says: {en: only one movement is on $self, it: un solo movimento impegna $self}
          - that: not (of.is_obstructed or of.is_in_use)
            says: {en: no other vehicle is on $self, it: nessun altro veicolo impegna $self}
      - id: one-signal
        only_if: count(signals) > 1
        says: {en: Only one signal at a time is clear onto $self., it: Un solo segnale per volta è aperto verso $self.}
        hazard: {en: two signals are clear onto $self, it: due segnali sono aperti verso $self}
        when: any(leg.ahead and leg.signal.of.is_clear for leg in legs)
        requires:
          - that: count(leg.ahead and leg.signal.of.is_clear for leg in legs) <= 1
            says: {en: no second signal is clear onto $self, it: nessun altro segnale è aperto verso $self}
    lemmas: &one-route
      - id: one-route
        only_if: first(installed(track-lever)) != none
        says: {en: Only one route over $self is locked at a time., it: Su $self è bloccato un solo itinerario per volta.}
        requires: >-
          count(lever.route.locked for leg in legs for way in installed(track-way) if leg in way.legs
          for lever in installed(track-lever) if lever.way == way) <= 1

  - id: track-signal
    name: {en: Signal on the ground, it: Segnale sul terreno}
    about:
      en: Drivers obey it. But a train that is already close when it goes back may stop, or may pass it.
      it: I macchinisti lo rispettano. Ma un treno già vicino quando si richiude può fermarsi o può superarlo.
    ground: true
    wiring: {of: *laid, berth: *laid, legs: *several, ways: *several, reads_to: *several}
    state:
      close: {kind: world}
      through: {kind: world}
      leaving: {kind: world}
    shorthands:
      committed: close or any(way.authorised for way in ways)
    events:
      approach:
        only_if: of.can_be_overrun and count(ways) > 0
        says: {en: a train runs up to $self at speed, it: un treno si avvicina in velocità a $self}
        when: of.is_clear and not close and any(way.waiting and way.meant for way in ways)
        then: {close: true}
      halt:
        only_if: of.can_be_overrun and count(ways) > 0
        says: {en: the approaching train stops at $self, it: il treno in arrivo si ferma a $self}
        when: close and not of.is_clear
        then: {close: false}
      draw-out:
        only_if: berth != none
        says: {en: the movement from $self draws out of $berth, it: il movimento da $self esce da $berth}
        when: leaving
        then: {leaving: false, berth.standing: false}
    properties:
      - id: clear-only-over-safe-track
        only_if: count(legs) > 0
        says:
          en: When $self is clear, the points ahead lie right and are secured, and no derailer, road or wagon is in the way.
          it: Con $self aperto i deviatoi a valle sono ben disposti e assicurati, e non si incontrano scarpe, strade aperte o carri.
        hazard: {en: $self is clear towards unsafe track, it: $self è aperto verso un percorso non sicuro}
        when: of.is_clear
        requires:
          - each: [leg in legs, p in leg.points]
            that: leg.ahead implies p.is_secured and (if leg.points[p] == normal then p.is_normal else p.is_reverse)
            says: {en: the way over $p is set and secured, it: il percorso su $p è disposto e assicurato}
          - each: [leg in legs, d in leg.derailers]
            that: leg.ahead implies d.is_off
            says: {en: $d is not in the way, it: $d non ostacola il percorso}
          - each: [leg in legs, c in leg.crossings]
            that: leg.ahead implies c.is_shut
            says: {en: $c is shut to the road, it: $c è chiuso alla strada}
          - each: leg in legs
            that: leg.ahead implies not leg.section.of.is_obstructed
            says: {en: no wagon stands on $leg, it: nessun carro sosta su $leg}
          - only_if: count(reads_to) > 0
            that: any(leg.ahead for leg in reads_to)
            says: {en: the blades lead where $self reads to, it: gli aghi portano dove indica $self}
      - id: clear-only-over-empty-track
        only_if: count(legs) > 0
        says: {en: "When $self is clear, no movement is ahead of it.", it: Con $self aperto nessun movimento si trova a valle.}
        hazard: {en: $self is clear towards another movement, it: $self è aperto verso un altro movimento}
        rests_on_duties: true
        when: of.is_clear
        requires:
          - each: leg in legs
            that: leg.ahead implies not (leg.section.has_train or leg.section.of.is_in_use)
            says: {en: no movement is on $leg, it: nessun movimento impegna $leg}

  - id: track-points
    name: {en: Points on the ground, it: Deviatoio sul terreno}
    ground: true
    wiring: {of: *laid, section: *laid, legs: *several}
    shorthands: &under
      has_train: any(leg.train != empty for leg in legs)
      claimed: any(leg.claimed for leg in legs)
    indications:
      normal: {of: of.is_normal, hidden: true, reads: {}, looks: {true: white, false: dark}}
      reverse: {of: of.is_reverse, hidden: true, reads: {}, looks: {true: white, false: dark}}
    properties:
      - id: no-run-through
        only_if: any(of not in leg.facing for leg in legs)
        says: {en: No movement runs through $self., it: Nessun movimento tallona $self.}
        hazard: {en: a movement runs through $self, it: un movimento tallona $self}
        rests_on_duties: true
        when: any(leg.train != empty for leg in legs if of not in leg.facing)
        requires:
          - each: leg in legs
            only_if: of not in leg.facing
            that: leg.train != empty implies not (if leg.points[of] == normal then of.is_reverse else of.is_normal)
            says: {en: the way over $self is not set against it, it: $self non è disposto per l'altro ramo}
      - id: held-under-a-movement
        says:
          en: Under a vehicle $self stay still, and under a movement they are secured.
          it: Sotto un veicolo $self resta fermo, e sotto un movimento è assicurato.
        hazard: {en: a vehicle is on $self while they move or are not secured, it: un veicolo impegna $self in manovra o non assicurato}
        rests_on_duties: true
        when: section.occupied
        requires:
          - that: not of.is_moving
            says: {en: the blades of $self are still, it: gli aghi di $self sono fermi}
          - that: has_train implies of.is_secured
            says: {en: the blades of $self are secured, it: gli aghi di $self sono assicurati}
          - each: leg in legs
            only_if: of in leg.facing
            that: leg.train != empty implies (if leg.points[of] == normal then of.is_normal else of.is_reverse)
            says: {en: the blades of $self lie as the movement took them, it: gli aghi di $self sono come li ha presi il movimento}

  - id: track-derailer
    name: {en: Derailer on the ground, it: Scarpa sul terreno}
    ground: true
    wiring: &spot {of: *laid, legs: *several}
    shorthands: *under
    properties:
      - id: not-met
        only_if: count(legs) > 0
        says: {en: No movement meets $self., it: Nessun movimento incontra $self.}
        hazard: {en: a movement meets $self, it: un movimento incontra $self}
        rests_on_duties: true
        when: has_train
        requires: {that: of.is_off, says: {en: $self is off the rail, it: $self non è sulla rotaia}}

  - id: track-crossing
    name: {en: Crossing on the ground, it: P.L. sul terreno}
    ground: true
    wiring: *spot
    shorthands: *under
    properties:
      - id: shut-for-a-movement
        only_if: count(legs) > 0
        says: {en: A movement finds $self shut to the road., it: Un movimento trova $self chiuso alla strada.}
        hazard: {en: a movement finds $self open to the road, it: un movimento trova $self aperto alla strada}
        rests_on_duties: true
        when: has_train
        requires: {that: of.is_shut, says: {en: $self is shut to the road, it: $self è chiuso alla strada}}

  - id: track-diamond
    name: {en: Diamond on the ground, it: Intersezione sul terreno}
    ground: true
    wiring: *spot
    shorthands: *under
    properties:
      - id: no-collision
        only_if: count(legs) > 1
        says: {en: Two movements never meet on $self., it: Due movimenti non si incontrano mai su $self.}
        hazard: {en: there is a collision on $self, it: avviene una collisione su $self}
        rests_on_duties: true
        when: has_train
        requires: {that: count(leg.train != empty for leg in legs) <= 1, says: {en: only one movement is on $self, it: un solo movimento impegna $self}}
    lemmas: *one-route
