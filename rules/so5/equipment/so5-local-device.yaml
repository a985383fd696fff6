format: 1
equipment:
  - id: so5-local-device
    name: {en: Device for local electric operation, it: Dispositivo per la manovra elettrica sul posto}
    about:
      en: A lineside box with a key in Tch, the lock TchMm, a Tl for each, and a handle that works the whole crossover.
      it: Una cassetta sul piazzale con la chiave nel Tch, la serratura TchMm, un Tl per ciascuno e una maniglia che manovra tutta la comunicazione.
    wiring:
      crossover: {takes: device, of: so5-crossover}
      key: {takes: device, of: key}
      Tch: {takes: device, of: key-lock}
      TchMm: {takes: device, of: key-lock}
      Tl_Tch: {takes: device, of: sealed-key}
      Tl_TchMm: {takes: device, of: sealed-key}
      commanded: {takes: condition}
      worked_by: {takes: names, default: [station-master, train-agent]}
      delay: {takes: duration, default: 5 minutes}
    words:
      straight: Tracciato Diretto
      diverging: Deviazione
    state:
      opened: {kind: control}
      handle: {kind: control, values: [free, straight, diverging]}
      waiting: {kind: control}
      Tch_forced: {kind: apparatus}
      TchMm_forced: {kind: apparatus}
      timed_out: {kind: apparatus}
    controls:
      open:
        order: {en: $self ... unlock and open, it: $self ... aprire con la chiave apposita}
        by: worked_by
        says: {en: $who unlocks and opens $self, it: $who apre con l'apposita chiave $self}
        when: not opened
        then: {opened: true}
      close:
        order: {en: $self ... close, it: $self ... richiudere}
        by: worked_by
        says: {en: $who closes $self, it: $who richiude $self}
        when: opened and handle == free
        then: {opened: false}
      hold:
        order: {en: Handle $self.label ... hold at $to, it: Maniglia $self.label ... tenere su $to}
        how: {en: Keep it held until the lamp Controllo Completamento Manovra lights., it: Tenerla finché non si accende la lampada Controllo Completamento Manovra.}
        by: worked_by
        each: to in [straight, diverging]
        says: {en: $who holds handle $self.label at $to, it: $who tiene la maniglia $self.label su $to}
        when: handle == free
        then: {handle: to}
      let-go:
        order: {en: Handle $self.label ... let go, it: Maniglia $self.label ... rilasciare}
        by: worked_by
        says: {en: $who lets go of handle $self.label, it: $who rilascia la maniglia $self.label}
        when: handle != free
        then: {handle: free}
      turn-right:
        order: {en: "$key ... right, to the waiting position", it: "$key ... a destra, in attesa liberazione"}
        by: worked_by
        says: {en: $who turns $key right to the waiting position, it: $who gira $key a destra fino all'attesa liberazione}
        when: TchMm.holds and not waiting
        then: {waiting: true}
      turn-left:
        order: {en: $key ... fully left, it: $key ... a fondo a sinistra}
        by: worked_by
        says: {en: $who turns $key fully left again, it: $who gira di nuovo $key a fondo a sinistra}
        when: waiting
        then: {waiting: false}
    faults:
      release_lost:
        fails: {en: the release command does not reach $Tch, it: il comando di liberazione non arriva a $Tch}
        mended: {en: the release of $Tch is repaired, it: la liberazione di $Tch viene riparata}
      stuck:
        fails: {en: the release of $TchMm has failed, it: la liberazione di $TchMm è guasta}
        mended: {en: the release of $TchMm is repaired, it: la liberazione di $TchMm viene riparata}
    rules:
      - id: door
        cites: so5 3.1.1.c
        says:
          en: Locks, keys and handle are out of reach until $self is opened.
          it: Serrature, tasti e maniglia sono inaccessibili finché non si apre $self.
        on: [hold, turn-right, turn-left, Tch.insert, Tch.withdraw, TchMm.insert, TchMm.withdraw,
             Tl_Tch.unseal, Tl_Tch.press, Tl_TchMm.unseal, Tl_TchMm.press]
        requires:
          - that: opened
            says: {en: $self is open, it: $self è aperto}
      - id: consent
        cites: [so5 3.3.a, so5 3.1.1.d]
        readings: so5-key-release
        says:
          en: MD, or the DCO's command, gives $self its consent unless a route is locked.
          it: MD, o il comando del DCO, dà il consenso a $self se non è bloccato un itinerario.
        derives: consent
        requires:
          - that: commanded
            says: {en: the release of the key is commanded, it: è comandata la liberazione della chiave}
          - that: not crossover.held
            says: {en: no route holds $crossover, it: nessun itinerario trattiene $crossover}
          - that: not release_lost
            says: {en: the command reaches $Tch, it: il comando arriva a $Tch}
      - id: leaving-Tch
        cites: [so5 3.3.a, so5 3.1.1.d]
        says:
          en: Only on consent, or after Tl, does $Tch give up $key.
          it: Solo con il consenso, o dopo Tl, $Tch cede $key.
        on: Tch.withdraw
        requires:
          - that: consent
            says: {en: $Tch is released, it: $Tch è liberato}
            bypass: Tch_forced
        then: {Tch_forced: false}
      - id: forcing-Tch
        cites: so5 3.1.1.d
        readings: so5-forced-release
        says: {en: Pressing $Tl_Tch frees $key for one withdrawal., it: Premere $Tl_Tch libera $key per una sola estrazione.}
        on: Tl_Tch.press
        when: Tch.holds
        then: {Tch_forced: true}
      - id: key-turned
        cites: [so5 3.1.1.d, so5 3.1.1.f]
        says:
          en: Only when fully left in $TchMm does $key count as turned.
          it: Solo a fondo a sinistra in $TchMm $key vale come girata.
        derives: turned
        requires:
          - that: TchMm.holds
            says: {en: $key is in $TchMm, it: $key è in $TchMm}
          - that: not waiting
            says: {en: $key is fully left, it: $key è a fondo a sinistra}
      - id: five-minutes
        cites: [so5 3.1.1.d, so5 3.2.a]
        says:
          en: Five minutes with $key turned in $TchMm stand in for the consent.
          it: Cinque minuti con $key girata in $TchMm sostituiscono il consenso.
        when: turned
        after: delay
        then: {timed_out: true}
      - id: timer-reset
        cites: so5 3.1.1.d
        readings: so5-forced-release
        says: {en: Turning $key back loses the time that has run., it: Girando indietro $key si perde il tempo trascorso.}
        when: not turned
        then: {timed_out: false}
      - id: pressure
        cites: [so5 2.3.a, so5 3.1.1.d, so5 3.3.d]
        readings: so5-enabling-lamp
        says:
          en: The enabling lamp of $self is lit, if only flashing, while there is oil for a move.
          it: La spia di abilitazione di $self è accesa, almeno lampeggiante, finché c'è olio per una manovra.
        derives: pressure
        requires:
          - that: opened
            says: {en: $self is open, it: $self è aperto}
          - that: crossover.oil_proved
            says: {en: the oil level is proved, it: esiste il controllo del livello dell'olio}
      - id: enabling
        cites: so5 3.1.1.d
        readings: so5-enabling-lamp
        says:
          en: The enabling lamp of $self is steady on consent, or after the five minutes.
          it: La spia di abilitazione di $self è fissa con il consenso, o dopo i cinque minuti.
        derives: enabled
        requires:
          - that: pressure
            says: {en: there is pressure for a move, it: c'è pressione per una manovra}
          - that: consent
            says: {en: $self has its consent, it: $self ha il consenso}
            bypass: timed_out
      - id: handle-live
        cites: [so5 3.1.1.d, so5 2.1.b]
        says:
          en: The handle of $self works only with the key turned and the enabling lamp steady.
          it: La maniglia di $self agisce solo con la chiave girata e la spia di abilitazione fissa.
        derives: live
        requires:
          - that: turned
            says: {en: $key is turned in $TchMm, it: $key è girata in $TchMm}
          - that: enabled
            says: {en: the enabling lamp is steady, it: la spia di abilitazione è fissa}
      - id: completion
        cites: so5 3.1.1.e
        readings: so5-faults
        says:
          en: The completion lamp of $self is lit while the handle is held and both ends are locked that way.
          it: La lampada di completamento di $self è accesa finché si tiene la maniglia e i due deviatoi sono fermascambiati in quel senso.
        derives: complete
        requires:
          - that: live
            says: {en: the handle is enabled, it: la maniglia è abilitata}
          - each: p in crossover.ends
            that: p.locked == handle
            says: {en: the handle is held the way that $p are locked, it: la maniglia è tenuta nel senso in cui $p è fermascambiato}
      - id: TchMm-release
        cites: so5 3.1.1.f
        says:
          en: The release lamp of $TchMm lights with $key in the waiting position.
          it: La lampada di liberazione di $TchMm si accende con $key in posizione di attesa.
        derives: TchMm_free
        requires:
          - &waiting
            that: waiting
            says: {en: $key is in the waiting position, it: $key è in posizione di attesa}
          - that: not stuck
            says: {en: the release of $TchMm is sound, it: la liberazione di $TchMm è efficiente}
      - id: forcing-TchMm
        cites: so5 3.1.1.f
        readings: so5-forced-release
        says: {en: Pressing $Tl_TchMm frees the waiting key., it: Premere $Tl_TchMm libera la chiave in attesa.}
        on: Tl_TchMm.press
        when: waiting
        then: {TchMm_forced: true}
      - id: leaving-TchMm
        cites: so5 3.1.1.f
        says:
          en: From the waiting position, $TchMm gives up $key when its lamp lights or after its Tl.
          it: Dalla posizione di attesa, $TchMm cede $key all'accensione della lampada o dopo il proprio Tl.
        on: TchMm.withdraw
        requires:
          - *waiting
          - that: TchMm_free
            says: {en: $TchMm is released, it: $TchMm è liberato}
            bypass: TchMm_forced
        then: {waiting: false, TchMm_forced: false}
    duties:
      - id: key-before-handle
        cites: [so5 3.1.1.c, so5 3.3.d]
        says:
          en: The handle of $self is worked only once $key is turned fully left in $TchMm.
          it: La maniglia di $self si aziona solo dopo aver girato $key a fondo a sinistra in $TchMm.
        to: {en: turn the key in TchMm before working the handle, it: girare la chiave nel TchMm prima di azionare la maniglia}
        on: hold
        requires:
          - that: turned
            says: {en: $key is turned in $TchMm, it: $key è girata in $TchMm}
      - id: handle-before-key
        cites: [so5 3.1.1.c, so5 3.3.d]
        says:
          en: The handle of $self is let go before $key is turned back.
          it: La maniglia di $self si rilascia prima di girare indietro $key.
        to: {en: let go of the handle before turning the key back, it: rilasciare la maniglia prima di girare indietro la chiave}
        on: turn-right
        requires:
          - that: handle == free
            says: {en: the handle has been let go, it: la maniglia è stata rilasciata}
      - id: close
        cites: so5 3.1.1.c
        readings: so5-restoring
        says: {en: No procedure ends with $self open., it: Nessuna procedura termina con $self aperto.}
        to: {en: close $self, it: richiudere $self}
        due: by-the-end
        requires:
          - that: not opened
            says: {en: $self is closed, it: $self è chiuso}
