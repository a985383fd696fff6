format: 1
equipment:
  - id: road-lights
    name: {en: Road lights, it: Segnali stradali}
    about:
      en: Relay SPL, which lights a crossing's road lamps, and what their proving does to the frame. "key" cuts that proving out.
      it: Il relè SPL, che accende le luci stradali di un P.L., e l'effetto del loro controllo sull'apparato. Un tasto esclude quel controllo.
    wiring:
      crossing: {takes: device, of: level-crossing}
      frame: {takes: device, of: [crossing-lever-lock, crossing-route-control]}
      lamps: {takes: devices, of: road-lamp}
      key: {takes: device, of: sealed-key, default: none}
      from_behind: {takes: value, values: [unseen, tell-tale, hidden-tell-tale, duplicate], default: unseen}
      flasher_bridged: {takes: condition, default: true}
    state:
      warning: {kind: apparatus}
    rules:
      - id: on-at-the-command
        cites: level-crossings 4.a
        says:
          en: A closing command drops relay SPL and lights $self.
          it: Il comando di chiusura diseccita il relè SPL e accende $self.
        when: crossing.ordered
        then: {warning: true}
      - id: on-when-barriers-drop
        cites: level-crossings 4.a
        says:
          en: Barriers that come down with no command also light $self.
          it: Anche le barriere che scendono senza comando accendono $self.
        when: any(pair.position == closing for pair in crossing.pairs)
        then: {warning: true}
      - id: off-when-open
        cites: level-crossings 4.a
        says:
          en: Only with every barrier fully up do $self go out.
          it: Solo con tutte le barriere completamente alzate $self si spengono.
        when: warning and not crossing.ordered
        requires:
          - each: pair in crossing.pairs
            that: pair.position == open
            says: {en: $pair are fully up, it: $pair sono completamente alzate}
        then: {warning: false}
      - id: when-proving-decides
        cites: level-crossings 4.d
        readings: pl-lamp-condition
        says:
          en: Lamp proving only informs, unless the bell is quietened and nobody watches $crossing.
          it: Il controllo delle luci è solo indicativo, salvo che la suoneria sia attenuata e nessuno sorvegli $crossing.
        derives: decisive
        requires:
          - that: crossing.quiet_bell
            says: {en: the warning bell is quietened, it: la suoneria di preavviso è attenuata}
          - that: not any(tv.crossing == crossing for tv in installed(crossing-television))
            says: {en: $crossing has no television, it: $crossing non ha la televisione}
          - that: not (frame.watch.keepers_post and frame.watch.present)
            says: {en: no keeper is on duty, it: nessun guardabarriere è in servizio}
      - id: lamps-on-the-lever
        only_if: frame.kind == levers
        cites: level-crossings 4.d
        readings: pl-lamp-condition
        says:
          en: Where lamp proving decides, a dark lamp stops the stroke of $frame.lever.
          it: Dove il controllo delle luci è determinante, una luce spenta arresta la corsa di $frame.lever.
        on: frame.lever.turn
        when: to == reverse and decisive
        requires: &alight
          - each: lamp in lamps
            that: lamp.alight
            bypass: key != none and key.worked
            says: {en: $lamp is proved alight, it: $lamp ha il controllo di accensione}
      - id: lamps-on-combiner-A
        only_if: frame.kind == routes
        cites: level-crossings 4.d
        readings: pl-lamp-condition
        says:
          en: Where lamp proving decides, a dark lamp keeps combiner A from picking up.
          it: Dove il controllo delle luci è determinante, una luce spenta impedisce al combinatore A di eccitarsi.
        derives: frame.may_complete
        when: decisive
        requires: *alight
    indications:
      proved:
        of: all(lamp.alight for lamp in lamps)
        reads:
          true: {en: the panel shows every road lamp lit, it: il quadro mostra accese tutte le luci stradali}
          false: {en: the panel shows a road lamp out, it: il quadro mostra spenta una luce stradale}
        thing: {en: road lamps on the panel, it: le luci stradali sul quadro}
        states:
          true: {en: all lit, it: tutte accese}
          false: {en: not all lit, it: non tutte accese}
    duties:
      - id: key-for-a-dark-lamp
        only_if: key != none
        cites: level-crossings 4.e
        says:
          en: Lamp proving is cut out with $key only when a failed lamp is stopping the closure.
          it: Il controllo delle luci si esclude con $key solo quando una luce guasta ferma la chiusura.
        to: {en: cut out lamp proving only for a lamp that stops the closure, it: escludere il controllo delle luci solo per una luce che ferma la chiusura}
        on: key.work
        when: key != frame.Tc or crossing.proved_closed
        requires:
          - that: decisive
            says: {en: lamp proving governs the closure, it: il controllo delle luci vincola la chiusura}
          - that: warning and not all(lamp.alight for lamp in lamps)
            says: {en: a lamp is dark that should be lit, it: è spenta una luce che dovrebbe essere accesa}
    design:
      - id: steady-for-now
        cites: level-crossings 4.b
        says:
          en: Until the regulations change, $self are wired to burn steadily.
          it: Finché le norme non cambiano, $self sono collegati a luce fissa.
        requires:
          - that: flasher_bridged
            says: {en: flasher Ip is bridged, it: il contatto del relè Ip è ponticellato}
      - id: a-key-of-the-right-kind
        only_if: crossing.quiet_bell and not any(tv.crossing == crossing for tv in installed(crossing-television))
        cites: level-crossings 4.e
        says:
          en: Lamp proving that can stop a closure is cut out by Tc on individual levers, and by a separate key on a route frame.
          it: Il controllo delle luci che può fermare la chiusura si esclude con Tc nelle leve individuali, con un tasto distinto negli apparati a itinerari.
        requires:
          - that: key != none and (key == frame.Tc) == (frame.kind == levers)
            says: {en: lamp proving has the key that suits the frame, it: il controllo delle luci ha il tasto adatto all'apparato}
    properties:
      - id: lit-unless-open
        cites: level-crossings 4.a
        says:
          en: While any barrier is not fully up, every sound road lamp shows.
          it: Finché una barriera non è del tutto alzata, ogni luce stradale efficiente è accesa.
        hazard: {en: a barrier is in the road with no light to warn of it, it: una barriera ingombra la strada senza luci che la segnalino}
        when: any(pair.position != open for pair in crossing.pairs)
        requires:
          - each: lamp in lamps
            that: lamp.aspect != dark or lamp.failed
            says: {en: $lamp shows or has failed, it: $lamp è accesa oppure è guasta}
      - id: quiet-crossing-is-lit
        only_if: crossing.quiet_bell and key != none
        cites: level-crossings 4.d
        readings: pl-lamp-condition
        says:
          en: Where the lights make up for a quiet bell, no signal is clear over a dark lamp unless staff have opened $key.
          it: Dove le luci suppliscono alla suoneria attenuata, nessun segnale è aperto con una luce spenta se non è stato spiombato $key.
        hazard: {en: a signal is clear with a quiet bell and a dark road lamp, it: un segnale è aperto con la suoneria attenuata e una luce stradale spenta}
        finding_kind: note
        finding:
          en: >-
            Section 4 puts lamp proving on the completion of the closure, and not on the signal. So a lamp that fails
            afterwards leaves the signal clear, as does one found dark while a keeper or the key stood in for the
            proving. The lamps warn of falling barriers, and these are down by then.
          it: >-
            Il punto 4 inserisce il controllo delle luci nel completamento della chiusura, non nel segnale. Lascia quindi
            aperto il segnale una luce che si guasta dopo, o che era spenta mentre il guardabarriere o il tasto
            sostituivano il controllo. Le luci preavvisano la discesa delle barriere, che a quel punto sono abbassate.
        through:
          - {only_if: frame.kind == levers, each: lamp in lamps, on: lamp.failed, when: frame.lever.position == reverse}
          - {only_if: frame.kind == routes, each: lamp in lamps, on: lamp.failed, when: frame.A}
          - {only_if: frame.kind == levers, on: frame.lever.turn, when: to == reverse and not decisive and any(lamp.failed for lamp in lamps)}
          - {on: key.reseal, when: crossing.ordered and any(lamp.failed for lamp in lamps)}
        when: decisive and not key.unsealed and any(movement.signal.proceed for movement in frame.movements)
        requires:
          - each: lamp in lamps
            that: lamp.aspect != dark
            says: {en: $lamp shows, it: $lamp è accesa}

  - id: road-lamp
    name: {en: Road lamp, it: Luce stradale}
    about:
      en: One red light facing the road, with its own proving repeated in the box.
      it: Una luce rossa rivolta alla strada, con un proprio controllo ripetuto in cabina.
    wiring:
      lights: {takes: device, of: road-lights}
    faults:
      failed:
        fails: {en: $self has failed, it: $self è guasta}
        mended: {en: $self is replaced, it: $self viene sostituita}
    rules:
      - id: proving
        cites: level-crossings 4.d
        says:
          en: Apart from any other, $self is proved while it is fed and burns.
          it: Indipendentemente dalle altre, $self dà il controllo finché è alimentata e accesa.
        derives: alight
        requires:
          - that: lights.warning
            says: {en: relay SPL is down, it: il relè SPL è diseccitato}
          - that: not failed
            says: {en: $self is sound, it: $self è efficiente}
      - id: steady-or-flashing
        cites: level-crossings 4.b
        says:
          en: With flasher Ip bridged $self burns steadily; otherwise it would flash.
          it: Con il contatto del relè Ip ponticellato $self è a luce fissa; altrimenti lampeggerebbe.
        derives: aspect
        cases:
          - {when: not alight, value: dark}
          - {when: lights.flasher_bridged, value: red}
          - value: flashing-red
    indications:
      alight:
        name: $self
        reads:
          true: {en: the panel shows $self lit, it: il quadro mostra $self accesa}
          false: {en: the panel shows $self out, it: il quadro mostra $self spenta}
        thing: $self
        states:
          true: {en: lit, it: accesa}
          false: {en: out, it: spenta}
        looks: {true: red, false: dark}
      aspect:
        hidden: true
        reads:
          dark: {en: road users see $self dark, it: dalla strada $self appare spenta}
          red: {en: road users see $self steady, it: dalla strada $self appare fissa}
          flashing-red: {en: road users see $self flashing, it: dalla strada $self appare lampeggiante}
