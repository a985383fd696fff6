format: 1
equipment:
  - id: keeper-consent
    name: {en: Crossing keeper's consent, it: Consenso di un posto di guardia}
    about:
      en: >-
        A signal box asks, and a keeper answers once the barriers are down. The answer serves one train, and locks the
        winch until that train has passed. The plant sets "due" when the train starts on the consent.
      it: >-
        Una cabina chiede e il guardabarriere risponde, a barriere chiuse. La risposta vale per un treno, e blocca
        l'argano fino al suo passaggio. L'impianto imposta "due" quando il treno parte con il consenso.
    wiring:
      barriers: {takes: device, of: barriers}
      winch: {takes: device, of: lever}
      box: {takes: text}
      train: {takes: text}
      way: {takes: device, of: track-way}
      asked: {takes: condition}
      spent: {takes: condition}
    state:
      given: {kind: apparatus}
      locked: {kind: apparatus}
      due: {kind: world}
    controls:
      give:
        by: keeper
        says: {en: $who gives consent to $box, it: $who concede il consenso a $box}
        when: not given
        then: {given: true, locked: true}
        order: {en: Consent to $box ... give, it: Consenso a $box ... concedere}
    rules:
      - id: giving
        cites: s-bartolomeo 6.a
        says:
          en: The keeper can answer a request from $box only with $barriers closed.
          it: Il guardabarriere può rispondere a $box solo con $barriers chiuse.
        on: give
        requires:
          - that: asked
            says: {en: a request from $box has arrived, it: è giunta una richiesta da $box}
          - that: barriers.proved == closed
            says: {en: $barriers are proved closed, it: $barriers hanno il controllo di chiusura}
          - that: not locked
            says: {en: the last consent has been freed, it: il consenso precedente è stato liberato}
      - id: winch-locked
        cites: s-bartolomeo 6.a
        says:
          en: A consent to $box locks $winch.
          it: Un consenso a $box blocca $winch.
        on: winch.turn
        requires:
          - that: not locked
            says: {en: no consent locks the crossing, it: nessun consenso blocca il P.L.}
      - id: spending
        cites: s-bartolomeo 6.c
        says:
          en: As it sets off, $train spends the consent.
          it: Avviandosi, $train occupa il consenso.
        when: spent
        then: {given: false}
      - id: freeing
        cites: s-bartolomeo 6.a
        says:
          en: By passing it, $train frees the crossing.
          it: Superandolo, $train libera il P.L.
        when: due and not way.in_use
        then: {locked: false, due: false}
    design:
      - id: over-the-crossing
        cites: s-bartolomeo 6.a
        says: {en: A consent is for a train that will pass the crossing., it: Il consenso vale per un treno che impegnerà il P.L.}
        requires:
          - that: any(leg in way.legs for road in installed(road-crossing) if barriers in road.barriers for leg in road.ground.legs)
            says: {en: $way leads over the crossing, it: $way impegna il P.L.}
    indications:
      locked:
        reads:
          true: {en: the consent to $box locks the crossing, it: il consenso a $box blocca il P.L.}
          false: {en: the consent to $box does not lock the crossing, it: il consenso a $box non blocca il P.L.}
        thing: {en: keeper's lock for $box, it: bloccamento del P.G. per $box}
        states:
          true: {en: on, it: in atto}
          false: {en: off, it: assente}

  - id: consent-request
    name: {en: Request for a keeper's consent, it: Richiesta di consenso al posto di guardia}
    about:
      en: A sprung switch that sends or cancels a request, with the lights that follow its progress.
      it: Un commutatore a molla che invia o annulla una richiesta, con le luci che ne seguono il corso.
    wiring:
      consent: {takes: device, of: keeper-consent}
      needed: {takes: condition}
    state:
      sent: {kind: apparatus}
    controls:
      ask:
        by: signaller
        says: {en: $who turns $self to the right, it: $who ruota $self a destra}
        order: {en: $self ... to the right, it: $self ... a destra}
      cancel:
        by: signaller
        says: {en: $who turns $self to the left, it: $who ruota $self a sinistra}
        order: {en: $self ... to the left, it: $self ... a sinistra}
    faults:
      cut:
        fails: {en: the request line to the keeper has failed, it: la linea di richiesta al P.G. è guasta}
        mended: {en: the request line to the keeper is repaired, it: la linea di richiesta al P.G. viene riparata}
    rules:
      - id: asking
        cites: s-bartolomeo 6.b
        says:
          en: Turned to the right, $self sends the request and springs back.
          it: Ruotato a destra, $self invia la richiesta e torna al centro.
        on: ask
        then: {sent: true}
      - id: cancelling
        cites: s-bartolomeo 6.b
        says:
          en: Turned to the left, $self cancels the request, but not a consent.
          it: Ruotato a sinistra, $self annulla la richiesta, ma non un consenso.
        on: cancel
        then: {sent: false}
      - id: arriving
        cites: s-bartolomeo 6.b
        says:
          en: The white arrow confirms that the request has reached the keeper.
          it: La freccia bianca conferma che la richiesta è arrivata al P.G.
        derives: arrived
        requires:
          - that: sent
            says: {en: the request has been sent, it: la richiesta è stata inviata}
          - that: not cut
            says: {en: the line is sound, it: la linea è efficiente}
      - id: spending
        cites: s-bartolomeo 6.c
        says:
          en: The train spends the request along with the consent.
          it: Il treno occupa la richiesta insieme al consenso.
        when: consent.spent
        then: {sent: false}
    indications:
      sent:
        name: {en: the request lamp, it: la lampada di richiesta}
        reads:
          true: {en: the request lamp is lit, it: la lampada di richiesta è accesa}
          false: {en: the request lamp is dark, it: la lampada di richiesta è spenta}
        looks: {true: white, false: dark}
        thing: {en: request lamp, it: lampada di richiesta}
        states:
          true: {en: lit, it: accesa}
          false: {en: dark, it: spenta}
      arrived:
        name: {en: the request arrow, it: la freccia di richiesta}
        reads:
          true: {en: the request arrow is white, it: la freccia di richiesta è bianca}
          false: {en: the request arrow is dark, it: la freccia di richiesta è spenta}
        looks: {true: white, false: dark}
        thing: {en: request arrow, it: freccia di richiesta}
        states:
          true: {en: white, it: bianca}
          false: {en: dark, it: spenta}
      granted:
        of: consent.given
        name: {en: the consent rectangle, it: il rettangolo di consenso}
        reads:
          true: {en: the consent rectangle is green, it: il rettangolo di consenso è verde}
          false: {en: the consent rectangle is dark, it: il rettangolo di consenso è spento}
        looks: {true: green, false: dark}
        thing: {en: consent rectangle, it: rettangolo di consenso}
        states:
          true: {en: green, it: verde}
          false: {en: dark, it: spento}
    duties:
      - id: not-early
        cites: s-bartolomeo 6.d
        says:
          en: As a rule the request waits until it is needed, so that the road is closed briefly.
          it: Di norma la richiesta attende il momento del bisogno, perché il P.L. resti chiuso poco.
        to: {en: ask for the crossing no earlier than needed, it: non chiedere il P.L. prima del necessario}
        on: ask
        requires:
          - that: needed
            says: {en: a train is near, it: un treno è vicino}
      - id: cancel-only-unanswered
        cites: s-bartolomeo 6.e
        says:
          en: The signaller cancels by himself only a request that has not been answered.
          it: Il deviatore annulla da sé solo una richiesta che non ha avuto risposta.
        to: {en: cancel a request only while no consent stands, it: annullare la richiesta solo se non c'è consenso}
        on: cancel
        requires:
          - that: not consent.given
            says: {en: no consent stands, it: non c'è consenso}
