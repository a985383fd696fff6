# How movements run over a plant's track. Bivio lays these devices itself; a plant may declare a way, to name it.
format: 1
equipment:
  - id: track-way
    name: {en: Way, it: Percorso}
    about:
      en: The track from a signal to the next signal or end. Its steps take a train as far as "until", wherever the blades send it.
      it: Il binario da un segnale al successivo, o al termine. I suoi passi portano un treno fin dove lo inviano gli aghi.
    ground: true
    words:
      unnamed: {en: way $ends, it: il percorso $ends}
    wiring:
      from: {takes: device}
      to: {takes: text}
      via: {takes: device, default: none}
      lies: {takes: positions, values: [normal, reverse], default: none}
      until: {takes: device, default: none}
      waiting: {takes: condition, default: true}
      authorised: {takes: condition, default: false}
      enters: {takes: text, default: {en: a train enters $self, it: un treno impegna $self}}
      runs: {takes: text, default: {en: the train runs through $self, it: il treno percorre $self}}
      leaves: {takes: text, default: {en: the train leaves $self, it: il treno lascia $self}}
      # From the track:
      signal: &laid {takes: device, default: none}
      legs: &legs {takes: devices, default: none}
      own: *legs
      covers: *legs
      fronts: *legs
      beyond: *legs
    shorthands:
      train: if all(leg.train == empty for leg in own) then away else if signal.through then crossing else entering
      in_use: any(leg.train != empty for leg in legs)
      # With no step to run through it, a train may leave from its first section.
      strides: runs == none and first(own).train == head and last(own).ahead and last(own).train == empty
      meant: last(legs).ahead or not any(last(way.legs).ahead for way in signal.ways)
    events:
      enter:
        says: $enters
        when: waiting and (authorised or (meant and (from.is_clear or signal.close)))
        then: {signal.close: false, signal.through: false}
      cross:
        only_if: runs != none
        says: $runs
        when: first(own).train == head and not signal.through and meant
        then: {signal.through: true}
      leave:
        says: $leaves
        when: strides or (last(own).train == head and (runs == none or signal.through))
    rules:
      - id: entering
        says: &onward {en: A movement goes where the blades send it., it: Un movimento va dove lo inviano gli aghi.}
        on: enter
        each: leg in covers
        only_if: leg.behind == none
        when: leg.lies
        then: &arrives {leg.train: if leg.train == empty then head else wreck}
      - id: drawing-out
        only_if: signal.berth != none
        says: &standing {en: A train that stood at $from is the one that goes., it: Parte il treno che sostava a $from.}
        on: enter
        then: {signal.leaving: signal.berth.standing}
      - id: drawn-out
        only_if: signal.berth != none
        says: *standing
        on: [cross, leave]
        when: signal.leaving
        then: {signal.leaving: false, signal.berth.standing: false}
      - id: covering
        says: *onward
        on: cross
        each: leg in covers
        when: leg.ahead
        then:
          leg.train: if leg.behind != none and leg.train != empty then wreck else if leg in fronts then head else body
      - id: clearing
        says: {en: The movement clears $self., it: Il movimento libera $self.}
        on: leave
        each: leg in own
        when: leg == last(own) or leg.train == body or (strides and leg == first(own))
        then: {leg.train: empty}
      - {id: going-on, says: *onward, on: leave, each: leg in beyond, when: leg.lies, then: *arrives}
      - id: standing
        only_if: last(own).leads == to-a-stand
        says: {en: The train stands at the end of $self., it: Il treno sosta al termine di $self.}
        on: leave
        each: leg in [last(own)]
        then: {leg.section.standing: true}

  - id: track-leg
    name: {en: Leg of a way, it: Tratto di un percorso}
    about:
      en: The part of a way in one section. It holds the head of a movement, its body, or two that have met.
      it: La parte di un percorso in una sezione. Vi si trova la testa di un movimento, il suo corpo, o due movimenti che si sono urtati.
    ground: true
    wiring:
      signal: *laid
      section: *laid
      behind: *laid
      points: {takes: positions, values: [normal, reverse], default: none}
      facing: *legs
      derailers: *legs
      crossings: *legs
      leads: {takes: value, values: [further, out, to-a-stand]}
    state:
      train: {kind: world, values: [empty, head, body, wreck]}
    shorthands:
      lies: all(p.is_reverse == (points[p] == reverse) for p in facing)
      ahead: lies and (behind == none or behind.ahead)
      reached: behind != none and behind.train == head and lies
      tail: if behind == none then not signal.leaving else behind.train != body
      gone: tail and (train == body or (leads == out and train == head))
      home: leads == to-a-stand and tail and train == head
      # A way of one leg has all the steps that it needs.
      loose: not any(count(way.legs) == 1 for way in signal.ways if self in way.legs)
      # No signal now stands between a movement and this leg.
      claimed: train != empty or due
      due: lies and (if behind == none then signal.committed else behind.train == head or behind.due)
    lemmas:
      - id: held-for-its-movement
        only_if: first(installed(track-lever)) != none
        says:
          en: While a movement is on $self or due there, a route holds it, its points lie right and nothing else is on it.
          it: Finché un movimento impegna $self o vi è atteso, un itinerario lo trattiene, i deviatoi sono ben disposti e non c'è altro.
        when: claimed
        requires:
          - any(lever.holding for way in installed(track-way) if self in way.legs for lever in installed(track-lever) if lever.way == way)
          - all((if points[p] == normal then p.is_normal else p.is_reverse) for p in points)
          - not (train == wreck or (due and train != empty) or section.standing or section.of.is_obstructed)
