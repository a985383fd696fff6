format: 1
equipment:
  - id: route
    name: {en: Route, it: Itinerario}
    about:
      en: One row of a table of conditions. A plant adds conditions by deriving "relay", "may_lock" or "clear".
      it: Una riga della tabella delle condizioni. L'impianto può aggiungerne altre, per il relè, il bloccamento o il segnale.
    wiring:
      signal: {takes: device, of: signal, name: {en: Signal, it: Segnale}}
      exit: {takes: text, default: none, name: {en: To, it: Fino a}}
      sections: {takes: devices, of: track-circuit, name: {en: Track circuits, it: Circuiti di binario}}
      points:
        takes: positions
        of: points
        values: [normal, reverse]
        default: none
        name: {en: Points, it: Deviatoi}
      conflicts: {takes: devices, of: route, default: none, name: {en: Conflicting routes, it: Itinerari incompatibili}}
      called: {takes: condition}
      signalled: {takes: condition}
      treadle: {takes: condition}
      released: {takes: condition, default: false}
    words:
      normal: {en: normal, it: normale}
      reverse: {en: reverse, it: rovescio}
    state:
      locked: {kind: apparatus}
      entered: {kind: apparatus}
      trodden: {kind: apparatus}
      freed: {kind: apparatus}
    rules:
      - id: route-relay
        cites: [s-bartolomeo 9.a, s-bartolomeo 9.b]
        says:
          en: The lever picks up the relay of $self unless a conflicting route is locked.
          it: La leva eccita il relè di $self se non è bloccato un itinerario incompatibile.
        derives: relay
        requires:
          - that: called
            says: {en: the lever calls $self, it: la leva comanda $self}
          - each: other in conflicts
            only_if: other != self # some tables list each route against itself
            that: not other.locked
            says: {en: $other is not locked, it: $other non è bloccato}
      - id: locking-conditions
        cites: s-bartolomeo 9.b
        says:
          en: Its points must be detected right before $self can lock.
          it: Per bloccare $self occorre il controllo dei suoi deviatoi nella posizione voluta.
        derives: may_lock
        requires:
          - each: p in points
            that: p.detected == points[p]
            says: {en: $p are detected for $self, it: $p ha il controllo per $self}
      - id: locking
        cites: s-bartolomeo 9.b
        says:
          en: With its relay up and its conditions met, $self locks.
          it: Con il relè eccitato e le condizioni soddisfatte, $self si blocca.
        when: called
        requires:
          - that: relay
            says: {en: the relay of $self is up, it: il relè di $self è eccitato}
          - that: may_lock
            says: {en: the conditions for locking $self are met, it: esistono le condizioni per bloccare $self}
        then: {locked: true}
        redundant:
          when:
            en: The relay needs the lever too. This says when to explain a route that does not lock.
            it: Anche il relè richiede la leva. Qui si dice quando spiegare un mancato bloccamento.
      - id: signal-conditions
        cites: [s-bartolomeo 10.a, s-bartolomeo 10.c, s-bartolomeo 10.d]
        says:
          en: For $self, $signal clears and stays clear only while all these conditions hold.
          it: Per $self, $signal si apre e resta aperto solo finché valgono tutte queste condizioni.
        derives: clear
        requires:
          - that: locked
            says: {en: $self is locked, it: $self è bloccato}
            redundant:
              en: In these plants the other conditions include all those for locking, which then follows at once.
              it: In questi impianti le altre condizioni comprendono tutte quelle del bloccamento, che segue subito.
          - that: relay
            says: {en: the relay of $self is up, it: il relè di $self è eccitato}
          - that: signalled
            says: {en: the signal lever is reversed, it: la leva dei segnali è rovescia}
          - that: not entered
            says: {en: no train has entered $self, it: nessun treno ha impegnato $self}
          - that: not freed
            says: {en: $self has not been freed, it: $self non è stato liberato}
          - each: section in sections
            that: section.shows_clear
            says: {en: $section shows clear, it: $section risulta libero}
          - each: p in points
            that: p.detected == points[p]
            says: {en: $p are detected for $self, it: $p ha il controllo per $self}
      - id: entering
        cites: [s-bartolomeo 10.d, s-bartolomeo 1.a]
        says:
          en: The first axle on the circuit uses up $self, so that its signal cannot clear again.
          it: Il primo asse sul c.d.b. occupa $self, e il segnale non può più riaprirsi.
        when: locked and not first(sections).shows_clear
        then: {entered: true}
      - id: treading
        cites: s-bartolomeo 10.e
        says:
          en: The apparatus remembers that the train on $self has worked the treadle.
          it: L'apparato ricorda che il treno su $self ha azionato il pedale.
        when: entered and treadle
        then: {trodden: true}
      - id: freeing
        cites: [s-bartolomeo 10.e, s-bartolomeo 1.a]
        says:
          en: The train frees $self by working the treadle and leaving the circuit.
          it: Il treno libera $self azionando il pedale e lasciando il c.d.b.
        when: entered
        requires:
          - that: trodden
            says: {en: the treadle has been worked, it: il pedale è stato azionato}
          - each: section in sections
            that: section.shows_clear
            says: {en: $section shows clear, it: $section risulta libero}
        then: {freed: true}
        redundant:
          when:
            en: The treadle is remembered only for a route that has been entered.
            it: Il pedale viene ricordato solo per un itinerario già occupato.
      - id: artificial-release
        cites: s-bartolomeo 12.c
        says:
          en: Tl frees $self in place of the train.
          it: Tl libera $self al posto del treno.
        when: locked and released
        then: {freed: true}
      - id: unlocking
        cites: s-bartolomeo 11.a
        says:
          en: Once freed, $self unlocks when both levers are normal.
          it: Una volta liberato, $self si sblocca con entrambe le leve normali.
        when: locked and not called
        requires:
          - that: freed
            says: {en: $self has been freed, it: $self è stato liberato}
          - that: not signalled and not released
            says: {en: the signal lever is normal, it: la leva dei segnali è normale}
        then: {locked: false, entered: false, trodden: false, freed: false}
    indications:
      locked:
        reads:
          true: {en: the strip of $self is lit, it: la striscia di $self è accesa}
          false: {en: the strip of $self is dark, it: la striscia di $self è spenta}
        thing: {en: strip of $self, it: striscia di $self}
        states:
          true: {en: lit, it: accesa}
          false: {en: dark, it: spenta}
        looks: {true: white, false: dark}
      arrows:
        of: locked and not entered
        reads:
          true: {en: the arrows of $self are lit, it: le frecce di $self sono accese}
          false: {en: the arrows of $self are dark, it: le frecce di $self sono spente}
        thing: {en: arrows of $self, it: frecce di $self}
        states:
          true: {en: lit, it: accese}
          false: {en: dark, it: spente}
        looks: {true: white, false: dark}
