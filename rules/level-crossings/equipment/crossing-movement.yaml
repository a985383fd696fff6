format: 1
equipment:
  - id: shunting-route
    name: {en: Shunting route with no signal, it: Istradamento senza segnale}
    about:
      en: What the D.M. sets for a shunt that he then authorises himself.
      it: Ciò che il D.M. dispone per una manovra che poi autorizza di persona.
    on_track: signal
    shorthands: {is_clear: false, can_be_overrun: false}  # it shows the driver nothing
    wiring:
      proceed: {takes: condition}
    indications:
      proceed:
        name: $self
        reads:
          true: {en: $self is available, it: $self è disponibile}
          false: {en: $self is not available, it: $self non è disponibile}
        thing: $self
        states:
          true: {en: available, it: disponibile}
          false: {en: not available, it: non disponibile}
        looks: {true: white, false: dark}

  - id: crossing-movement
    name: {en: Command for a movement over a crossing, it: Comando di un movimento su un P.L.}
    about:
      en: What the box holds for a train or shunt, until it has left its way. The frame adds its conditions to "clear".
      it: Ciò che la cabina trattiene per un treno o una manovra, finché non lascia il percorso. L'apparato aggiunge le sue condizioni per l'apertura del segnale.
    wiring:
      frame: {takes: device, of: [crossing-lever-lock, crossing-route-control]}
      signal: {takes: device, of: [signal, shunting-route], name: {en: Signal, it: Segnale}}
      crossing: {takes: device, of: level-crossing, name: {en: Level crossing, it: Passaggio a livello}}
      way: {takes: device, of: track-way}
      kind: {takes: value, values: [train, shunt], default: train}
      signalled: {takes: condition, default: kind == train or frame.kind == routes}
      worked_by: {takes: names, default: station-master}
    state:
      called: {kind: control}
      used: {kind: apparatus}
      authorised: {kind: staff}
    controls:
      call:
        by: worked_by
        says: {en: $who calls $signal for $self, it: $who comanda $signal per $self}
        order: {en: $signal ... call, it: $signal ... comandare}
        when: not called
        then: {called: true}
      cancel:
        by: worked_by
        says: {en: $who puts back $signal, it: $who annulla il comando di $signal}
        order: {en: $signal ... put back, it: $signal ... annullare il comando}
        when: called
        then: {called: false, used: false}
      authorise:
        only_if: not signalled
        by: worked_by
        says: {en: $who authorises $self over $crossing, it: $who autorizza $self a impegnare $crossing}
        order: {en: Authorise $self, it: Autorizzare $self}
        when: signal.proceed
        then: {authorised: true, used: true}
    rules:
      - id: passage
        cites: level-crossings 2.b
        says: {en: "By moving off, $self uses up its command and any authority.", it: "Avviandosi, $self consuma il comando e l'eventuale autorizzazione."}
        on: way.enter
        then: {used: called, authorised: false}
      - id: holding
        cites: level-crossings 2.b
        says:
          en: From its command until it is put back and has passed, $self holds $crossing.
          it: Dal comando fino all'annullamento e al transito, $self tiene impegnato $crossing.
        derives: holds
        cases:
          - value: called or authorised or way.in_use
      - id: one-at-a-time
        cites: level-crossings 2.b
        says:
          en: Only one movement is set over $crossing at a time.
          it: Su $crossing si dispone un solo movimento alla volta.
        on: call
        requires:
          - that: not any(movement.holds for movement in frame.movements)
            says: {en: no other movement holds $crossing, it: nessun altro movimento impegna $crossing}
      - id: clearing
        cites: level-crossings 2.b
        says:
          en: Each command clears $signal for one movement.
          it: Ogni comando apre $signal per un solo movimento.
        derives: clear
        requires:
          - that: called
            says: {en: $signal has been called, it: $signal è stato comandato}
          - that: not used
            says: {en: nothing has yet passed $signal, it: nulla ha ancora superato $signal}
    indications:
      awaited:
        of: called and not used
        reads:
          true: {en: $self is set and has yet to pass, it: $self ha il comando e deve ancora transitare}
          false: {en: $self has passed or is not set, it: $self non ha il comando o lo ha già utilizzato}
        thing: {en: the route for $self, it: l'itinerario per $self}
        states:
          true: {en: "set, not yet entered", it: "comandato, non ancora impegnato"}
          false: {en: entered or not set, it: impegnato o non comandato}
    duties:
      - id: look-before-authorising
        only_if: not signalled
        cites: [level-crossings 2.b, level-crossings 3.a]
        readings: pl-shunts
        says:
          en: Only with proof of closure, or with road traffic stopped, is $self authorised.
          it: Si autorizza $self solo con il controllo di chiusura, o a traffico stradale fermo.
        to: {en: see $crossing closed or guarded before authorising $self, it: vedere $crossing chiuso o sorvegliato prima di autorizzare $self}
        on: authorise
        requires:
          - that: crossing.proved_closed or crossing.road_stopped
            says: {en: $crossing is proved closed or the road is guarded, it: $crossing ha il controllo di chiusura o la strada è sorvegliata}
      - id: wait-for-a-close-train
        each: other in frame.movements
        only_if: signalled and other != self
        cites: level-crossings 2.b
        readings: pl-close-train
        says:
          en: If $signal is put back in the face of $self, the lever stays and nothing else is set until it has stopped or passed.
          it: Se $signal è richiuso davanti a $self, fino all'arresto o al transito non si muove la leva né si dispone altro.
        to: &wait {en: keep $crossing closed until the approaching train has stopped, it: tenere chiuso $crossing fino all'arresto del treno in arrivo}
        on: [frame.lever.turn, other.call]
        when: not called
        requires: &stopped
          - that: not signal.ground.close
            says: {en: nothing is running up to $signal, it: nulla si sta avvicinando a $signal}
      - id: hold-the-barriers
        only_if: frame.kind == routes
        cites: level-crossings 3.c
        readings: pl-close-train
        says:
          en: Putting back $signal reopens the road, so with $self running up to it $frame.lever is reversed first.
          it: Annullare $signal riapre la strada, perciò con $self in arrivo si rovescia prima $frame.lever.
        to: *wait
        on: cancel
        when: frame.lever.position == normal
        requires: *stopped
