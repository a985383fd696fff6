format: 1
equipment:
  - id: crossing-television
    name: {en: Television at a crossing, it: Televisione di un P.L.}
    about:
      en: A monitor on which the operator checks that nobody is shut in. On a route frame it comes with a pull button.
      it: Un monitor su cui l'operatore accerta che nessuno sia rimasto chiuso dentro. Negli apparati a itinerari ha un pulsante a tirare.
    wiring:
      crossing: {takes: device, of: level-crossing}
      frame: {takes: device, of: [crossing-lever-lock, crossing-route-control]}
      worked_by: {takes: names, default: station-master}
    state:
      seen_clear: {kind: staff}
      validated: {kind: apparatus, only_if: frame.kind == routes}
    faults:
      failed:
        fails: {en: the television has failed, it: la televisione è guasta}
        mended: {en: the television is repaired, it: la televisione viene riparata}
    controls:
      look:
        by: worked_by
        says: {en: $who checks $crossing on $self, it: $who osserva $crossing su $self}
        order: {en: $self ... look, it: $self ... osservare}
        then: {seen_clear: picture == clear}
      pull:
        only_if: frame.kind == routes
        by: worked_by
        says: {en: $who pulls the validating button, it: $who tira il pulsante di convalida}
        order: {en: Validating button ... pull, it: Pulsante di convalida ... tirare}
        then: {validated: true}
    rules:
      - id: picture
        cites: level-crossings 5.a
        says:
          en: While the television works, $self shows whatever stands on $crossing.
          it: Finché la televisione funziona, $self mostra ciò che si trova su $crossing.
        derives: picture
        cases:
          - {when: failed, value: blank}
          - {when: crossing.vehicle, value: obstructed}
          - value: clear
      - id: stale-look
        cites: level-crossings 5.a
        says:
          en: A look is worth nothing while vehicles can still come onto $crossing.
          it: L'osservazione non vale finché i veicoli possono ancora entrare in $crossing.
        when: not crossing.barred
        then: {seen_clear: false}
      - id: validation
        only_if: frame.kind == routes
        cites: level-crossings 5.a
        readings: pl-site-device
        says:
          en: Relay PL waits for the pull button, unless an agent has the device on site in circuit.
          it: Il relè PL attende il pulsante a tirare, salvo che un agente abbia inserito il dispositivo sul posto.
        derives: frame.concordance
        requires:
          - that: validated
            bypass: frame.watch.device and frame.watch.present
            says: {en: the validating button has been pulled, it: il pulsante di convalida è stato tirato}
      - id: only-when-closed
        only_if: frame.kind == routes
        cites: level-crossings 5.a
        says:
          en: A pull counts only while the closure is complete.
          it: L'azionamento del pulsante vale solo a chiusura completata.
        when: not frame.A
        then: {validated: false}
      - id: one-movement
        each: movement in frame.movements
        only_if: frame.kind == routes
        cites: level-crossings 5.a
        says:
          en: In passing its signal, $movement uses up the pull and the look.
          it: Superando il segnale, $movement fa decadere la convalida e l'accertamento.
        on: movement.way.enter
        then: {validated: false, seen_clear: false}
    indications:
      picture:
        name: $self
        reads:
          clear: {en: $self shows $crossing clear, it: $self mostra $crossing libero}
          obstructed: {en: $self shows a vehicle on $crossing, it: $self mostra un veicolo su $crossing}
          blank: {en: $self shows no picture, it: $self non dà immagine}
        thing: $self
        states:
          clear: {en: crossing clear, it: P.L. libero}
          obstructed: {en: vehicle on the crossing, it: veicolo sul P.L.}
          blank: {en: no picture, it: senza immagine}
        looks: {clear: white, obstructed: red, blank: dark}
    duties:
      - id: look-before-the-stroke
        only_if: frame.kind == levers
        cites: level-crossings 5.a
        says:
          en: By finishing the stroke, the operator answers for having seen $crossing clear.
          it: Completando la corsa, l'operatore risponde di aver visto libero $crossing.
        to: &look {en: see $crossing clear on $self first, it: vedere prima $crossing libero su $self}
        on: frame.lever.turn
        when: to == reverse and not failed
        requires: &seen
          - that: seen_clear
            says: {en: $crossing was seen clear with the barriers down, it: $crossing è stato visto libero a barriere abbassate}
      - id: look-before-the-pull
        only_if: frame.kind == routes
        cites: level-crossings 5.a
        says:
          en: By pulling the button, the operator answers for having seen $crossing clear.
          it: Tirando il pulsante, l'operatore risponde di aver visto libero $crossing.
        to: *look
        on: pull
        when: not failed
        requires: *seen
      - id: direct-check-before-the-stroke
        only_if: frame.kind == levers
        cites: level-crossings 5.b
        readings: pl-onerous-dispatches
        says:
          en: With no picture, the stroke waits for an agent's confirmation.
          it: Senza immagine, la corsa attende la conferma di un agente.
        to: &direct {en: have $crossing checked on the spot when there is no picture, it: far accertare $crossing sul posto quando manca l'immagine}
        on: frame.lever.turn
        when: to == reverse and failed
        requires: &confirmed
          - that: frame.watch.confirmed
            says: {en: $crossing has been confirmed clear, it: la libertà di $crossing è stata confermata}
      - id: direct-check-before-the-pull
        only_if: frame.kind == routes
        cites: level-crossings 5.b
        readings: pl-onerous-dispatches
        says:
          en: With no picture, the button is not pulled without an agent's confirmation.
          it: Senza immagine, il pulsante non si tira senza la conferma di un agente.
        to: *direct
        on: pull
        when: failed
        requires: *confirmed
