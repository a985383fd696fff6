format: 1
equipment:
  - id: keyed-points
    name: {en: Hand points under a key lock, it: Scambio a mano con fermascambio}
    about: &about
      en: Hand points or a derailer, opened by one key. Thrown, they trap that key and may give up the next.
      it: Uno scambio a mano o una scarpa, che una chiave apre. Manovrati, trattengono quella chiave e possono cedere la successiva.
    on_track: points
    shorthands: {is_normal: not thrown, is_reverse: thrown, is_moving: false, is_secured: not lock.holds}
    wiring: &wiring
      lock: {takes: device, of: key-lock}
      next_lock: {takes: device, of: key-lock, default: none}
      worked_by: {takes: names, default: agent}
    words: &words
      throws: {en: reverses, it: rovescia}
      restores: {en: restores, it: rimette normale}
    state: &state
      thrown: {kind: world}
    controls: &controls
      throw:
        by: worked_by
        each: verb in [throws]
        says: $who $verb $self
        when: not thrown
        then: {thrown: true}
        order: {en: $self ... reverse, it: $self ... rovesciare}
      restore:
        by: worked_by
        each: verb in [restores]
        says: $who $verb $self
        when: thrown
        then: {thrown: false}
        order: {en: $self ... normal, it: $self ... rimettere normale}
        how: {en: Only once the shunt has finished with it., it: Solo a manovra ultimata.}
    rules: &rules
      - id: locked-normal
        says:
          en: Without $lock.key nobody can move $self.
          it: Senza $lock.key nessuno può muovere $self.
        on: throw
        requires:
          - that: lock.holds
            says: {en: $lock.key is in $lock, it: $lock.key è in $lock}
      - id: key-trapped
        says:
          en: Only with $self back at rest does $lock.key come out.
          it: Solo con $self a riposo si estrae $lock.key.
        on: lock.withdraw
        requires:
          - that: not thrown
            says: {en: staff have restored $self, it: il personale ha rimesso a riposo $self}
      - id: next-key-freed
        only_if: next_lock != none
        says:
          en: Throwing $self frees $next_lock.key.
          it: Manovrare $self libera $next_lock.key.
        on: next_lock.withdraw
        requires:
          - that: thrown
            says: {en: staff have thrown $self, it: il personale ha manovrato $self}
      - id: held-for-next-key
        only_if: next_lock != none
        says:
          en: Until $next_lock.key is back nobody can restore $self.
          it: Finché non torna $next_lock.key nessuno può rimettere a riposo $self.
        on: restore
        requires:
          - that: next_lock.holds
            says: {en: $next_lock.key is in $next_lock, it: $next_lock.key è in $next_lock}
    design: &design
      - id: own-lock
        says:
          en: Points and derailers each have a lock of their own, which is shut at rest.
          it: Ogni scambio o scarpa ha una serratura propria, chiusa a riposo.
        requires:
          - that: count(it.lock == lock for it in installed(keyed-points)) + count(it.lock == lock for it in installed(keyed-derailer)) == 1 and not lock.holds_at_rest
            says: {en: $lock secures $self and nothing else, it: $lock assicura soltanto $self}
    indications: &indications
      secured:
        of: not lock.holds
        reads:
          true: {en: the lock holds $self, it: la serratura assicura $self}
          false: {en: the lock no longer holds $self, it: la serratura non assicura più $self}
        looks: {true: dark, false: yellow}
        thing: {en: $self, it: $self}
        states:
          true: {en: locked, it: serratura chiusa}
          false: {en: unlocked, it: serratura aperta}
  - id: keyed-derailer
    name: {en: Derailer under a key lock, it: Scarpa con serratura}
    on_track: derailer
    shorthands: {is_off: thrown}
    about: *about
    wiring: *wiring
    words: *words
    state: *state
    controls: *controls
    rules: *rules
    design: *design
    indications: *indications
