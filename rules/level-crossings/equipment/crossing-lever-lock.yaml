format: 1
equipment:
  - id: crossing-lever-lock
    name: {en: Locking of a crossing lever, it: Vincoli della leva da P.L.}
    about:
      en: How a frame of individual levers works a crossing (S.PL1 and S.PL2). The lever's positions are normal, halfway and reverse.
      it: "Come un apparato a leve individuali manovra un P.L. (S.PL1 e S.PL2). La leva ha tre posizioni: normale, intermedia e rovescia."
    wiring:
      kind: {takes: value, values: [levers, routes], default: levers}
      crossing: {takes: device, of: level-crossing}
      lever: {takes: device, of: lever}
      movements: {takes: devices, of: crossing-movement}
      watch: {takes: device, of: crossing-watch}
      Tc: {takes: device, of: sealed-key}
      TcS: {takes: device, of: sealed-key}
      proved_on_signal: {takes: condition, default: true}
    rules:
      - id: ordering
        cites: level-crossings 1.a
        says:
          en: Out of normal, $lever orders the barriers down.
          it: Fuori dalla posizione normale, $lever ordina la chiusura.
        derives: ordered
        cases:
          - value: lever.position != normal
      - id: two-strokes
        cites: level-crossings 5.a
        says:
          en: The operator must stop $lever halfway, and finish the stroke by a second, deliberate act.
          it: L'operatore deve fermare $lever a metà corsa e completarla con un secondo atto volontario.
        on: lever.turn
        when: to == reverse
        requires:
          - that: lever.position == halfway
            says: {en: $lever has stopped halfway, it: $lever si è fermata a metà corsa}
      - id: proving-on-the-lever
        cites: [level-crossings 2.b, level-crossings 3.a]
        says:
          en: Only proof of closure, or $Tc, lets $lever finish its stroke.
          it: Solo il controllo di chiusura, o $Tc, lascia completare la corsa di $lever.
        on: lever.turn
        when: to == reverse
        requires:
          - that: crossing.proved_closed
            bypass: Tc.worked
            says: &proved {en: $crossing is proved closed, it: $crossing ha il controllo di chiusura}
      - id: lever-before-signal
        each: movement in movements
        cites: level-crossings 2.b
        readings: pl-shunts
        says:
          en: Until $lever is reversed, $movement.signal cannot be called.
          it: Finché $lever non è rovescia non si può comandare $movement.signal.
        on: movement.call
        requires:
          - that: lever.position == reverse
            says: {en: $lever is reversed, it: $lever è rovescia}
      - id: lever-held
        cites: level-crossings 2.b
        readings: pl-layout
        says:
          en: A movement over $crossing locks $lever.
          it: Un movimento su $crossing blocca $lever.
        on: lever.turn
        requires:
          - that: not any(movement.holds for movement in movements)
            says: {en: no movement holds $crossing, it: nessun movimento impegna $crossing}
      - id: proving-on-the-signal
        each: movement in movements
        only_if: proved_on_signal and movement.kind == train
        cites: [level-crossings 2.b, level-crossings 3.a]
        readings: pl-shunts
        says:
          en: Wherever the lever stands, $movement.signal is clear only with proof of closure, or $TcS.
          it: Comunque sia disposta la leva, $movement.signal è aperto solo con il controllo di chiusura, o con $TcS.
        derives: movement.clear
        requires:
          - that: crossing.proved_closed
            bypass: TcS.worked
            says: *proved
    duties:
      - id: guard-before-the-stroke
        cites: [level-crossings 3.a, level-crossings 5.b]
        readings: pl-attendance
        says:
          en: Without proof of closure, $lever is reversed only once $crossing is guarded and confirmed clear.
          it: Senza controllo di chiusura, $lever si rovescia solo con $crossing sorvegliato e confermato libero.
        to: {en: have $crossing guarded before reversing the lever unproved, it: far sorvegliare $crossing prima di rovesciare la leva senza controllo}
        on: lever.turn
        when: to == reverse and Tc.worked and not crossing.proved_closed
        requires: &guarded
          - that: watch.road_stopped
            says: {en: road traffic has been stopped, it: il traffico stradale è stato fermato}
          - that: watch.confirmed
            says: {en: $crossing has been confirmed clear, it: la libertà di $crossing è stata confermata}
      - id: guard-before-TcS
        cites: [level-crossings 3.a, level-crossings 5.b]
        readings: pl-attendance
        says:
          en: Before $TcS is worked, $crossing is guarded and confirmed clear.
          it: Prima di azionare $TcS, $crossing è sorvegliato e confermato libero.
        to: {en: have $crossing guarded before using $TcS, it: far sorvegliare $crossing prima di usare $TcS}
        on: TcS.work
        when: not crossing.proved_closed
        requires: *guarded
      - id: TcS-with-Tc
        cites: level-crossings 3.a
        says:
          en: $TcS is added to $Tc, and never used by itself.
          it: $TcS si aggiunge a $Tc e non si usa mai da solo.
        to: {en: use $TcS only together with $Tc, it: usare $TcS solo insieme a $Tc}
        on: TcS.work
        requires:
          - that: Tc.worked
            says: {en: $Tc is worked, it: $Tc è azionato}
      - id: TcS-not-for-lamps
        cites: [level-crossings 3.a, level-crossings 4.e]
        says:
          en: $TcS is for missing proof of closure. A failed road lamp needs $Tc at most.
          it: $TcS serve quando manca il controllo di chiusura. Per una luce stradale guasta basta al più $Tc.
        to: {en: keep $TcS for unproved barriers, it: riservare $TcS alle barriere senza controllo}
        on: TcS.work
        requires:
          - that: not crossing.proved_closed
            says: {en: proof of closure is missing, it: manca il controllo di chiusura}
      - id: no-shunt-with-TcS
        each: movement in movements
        only_if: movement.kind == shunt
        cites: level-crossings 3.a
        says:
          en: A shunt is set with $TcS at rest.
          it: Una manovra si comanda con $TcS a riposo.
        to: &trains-only {en: use $TcS for trains only, it: usare $TcS solo per i treni}
        on: movement.call
        requires:
          - that: not TcS.worked
            says: {en: $TcS is at rest, it: $TcS è a riposo}
      - id: no-TcS-for-a-shunt
        cites: level-crossings 3.a
        says:
          en: $TcS is not worked while a shunt is set.
          it: $TcS non si aziona mentre è disposta una manovra.
        to: *trains-only
        on: TcS.work
        requires:
          - that: not any(movement.holds for movement in movements if movement.kind == shunt)
            says: {en: no shunt is set, it: non è disposta alcuna manovra}
      - id: keys-back-first
        each: key in [Tc, TcS]
        cites: level-crossings 3.a
        readings: pl-keys
        says:
          en: No closure begins with $key still worked.
          it: Nessuna chiusura inizia con $key ancora azionato.
        to: {en: put back $key before the next closure, it: rimettere a riposo $key prima della chiusura successiva}
        on: lever.turn
        when: not ordered
        requires:
          - that: not key.worked
            says: {en: $key is at rest, it: $key è a riposo}
