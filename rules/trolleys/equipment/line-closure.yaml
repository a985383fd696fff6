format: 1
equipment:
  - id: line-closure
    name: {en: Line closure, it: Fuori servizio di linea}
    about:
      en: The DCO takes a line out of service between two home signals. Once it is stabilised, only the escort can end it.
      it: Il DCO mette fuori servizio un binario tra due segnali di protezione. Dopo la stabilizzazione solo la scorta può liberarlo.
    wiring:
      line: {takes: device, of: trolley-track, name: {en: Line, it: Binario di linea}}
      ends: {takes: devices, of: c-lights, name: {en: Signals, it: Segnali}}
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
        says: {en: $who commands $self, it: $who comanda $self}
        order: {en: $self ... command, it: $self ... comandare}
        when: not commanded
        then: {commanded: true}
      cancel:
        by: controller
        says: {en: $who cancels $self, it: $who annulla $self}
        order: {en: $self ... cancel, it: $self ... annullare}
        when: commanded
        then: {commanded: false, asked: false}
    indications:
      stabilised:
        only_if: any(end.scheme == V407 for end in ends)
        reads:
          true: {en: the DCO sees $self stabilised, it: al DCO $self risulta stabilizzato}
          false: {en: the DCO does not see $self stabilised, it: al DCO $self non risulta stabilizzato}
        thing: {en: $self (ask the DCO), it: $self (chiedere al DCO)}
        states:
          true: {en: stabilised, it: stabilizzato}
          false: {en: not stabilised, it: non stabilizzato}
    rules:
      - id: closing
        readings: trolleys-trains
        says:
          en: The command for $self takes effect only if no train has been given the line.
          it: Il comando di $self ha effetto solo se il binario non è assegnato a un treno.
        on: command
        requires:
          - that: not line.routed
            says: {en: no train route is set over $line, it: nessun itinerario impegna $line}
          - that: not line.ground.has_train
            says: {en: no train is on $line, it: nessun treno è su $line}
      - id: out-of-the-DCOs-hands
        readings: trolleys-stabilisation
        says:
          en: Once stabilised, $self cannot be cancelled from the centre.
          it: Una volta stabilizzato, $self non si può annullare dal posto centrale.
        on: cancel
        requires:
          - that: not stabilised
            says: {en: $self is not stabilised, it: $self non è stabilizzato}
    duties:
      - id: on-request
        readings: trolleys-order-of-work
        says:
          en: The DCO commands $self for a trolley when its escort asks.
          it: Il DCO comanda $self per un carrello su richiesta della scorta.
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
        to: {en: release $self once the trolley is off the line, it: liberare $self quando il carrello ha sgomberato la linea}
        due: by-the-end
        requires:
          - that: not commanded
            says: {en: $self has been released, it: $self è stato liberato}
    design:
      - id: home-to-home
        says:
          en: A movement on the line runs between the home signals at its two ends.
          it: Un movimento in linea va da un segnale di protezione all'altro.
        requires:
          - that: count(ends) == 2 and all(end.kind == home for end in ends) and first(ends).faces != last(ends).faces
            says: {en: $self runs from home to home, it: $self va da protezione a protezione}
          - that: all(end.signal.ground == none or end.signal.ground.berth.of == line for end in ends)
            says: {en: $self closes the line at its homes, it: $self riguarda il binario delle sue protezioni}
