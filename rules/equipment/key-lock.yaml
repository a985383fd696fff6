format: 1
equipment:
  - id: key
    name: {en: Key, it: Chiave}
    about:
      en: A key that is carried between locks. It starts in hand unless a lock starts with it.
      it: Una chiave che si porta da una serratura all'altra. All'inizio è in mano, se non si trova già in una serratura.
    state:
      in_hand:
        kind: world
        initial: not any(lock.holds_at_rest for lock in installed(key-lock) if lock.key == self)
    indications:
      in_hand:
        reads:
          true: {en: $self is in hand, it: $self è in mano}
          false: {en: $self is in a lock, it: $self è in una serratura}
        thing: $self
        states:
          true: {en: in hand, it: in mano}
          false: {en: in a lock, it: in una serratura}
    properties:
      - id: one-place
        says: {en: There is only ever one place where $self is., it: $self si trova sempre in un solo posto.}
        hazard: {en: $self is in two places or in none, it: $self è in due posti o in nessuno}
        requires:
          - that: count(lock.holds for lock in installed(key-lock) if lock.key == self) <= 1
            says: {en: no two locks hold $self, it: $self non è in due serrature}
          - that: in_hand != any(lock.holds for lock in installed(key-lock) if lock.key == self)
            says: {en: $self is in hand just when no lock holds it, it: $self è in mano se e solo se non è in una serratura}

  - id: key-lock
    name: {en: Key lock, it: Serratura}
    about:
      en: A lock or key instrument. Rules on "insert" and "withdraw" say when it takes and gives up its key.
      it: Una serratura o un trasmettichiave. Le regole dell'impianto dicono quando accetta e quando cede la chiave.
    wiring:
      key: {takes: device, of: key}
      worked_by: {takes: names, default: signaller}
      holds_at_rest: {takes: condition, default: false}
    state:
      holds: {kind: control, initial: holds_at_rest}
    controls:
      insert:
        by: worked_by
        says: {en: $who inserts and turns $key in $self, it: $who introduce e gira $key in $self}
        order: {en: $key ... into $self and turn, it: $key ... introdurre e girare in $self}
        when: key.in_hand
        then: {holds: true, key.in_hand: false}
      withdraw:
        by: worked_by
        says: {en: $who withdraws $key from $self, it: $who estrae $key da $self}
        order: {en: $key ... withdraw from $self, it: $key ... estrarre da $self}
        when: holds
        then: {holds: false, key.in_hand: true}
    indications:
      holds:
        name: $self
        reads:
          true: {en: $key is in $self, it: $key è in $self}
          false: {en: $key is out of $self, it: $key è fuori da $self}
        thing: $key
        states:
          true: {en: in $self, it: in $self}
          false: {en: out of $self, it: fuori da $self}
    duties:
      - id: return
        only_if: holds_at_rest
        says:
          en: No procedure ends with $key away from $self.
          it: Nessuna procedura termina con $key fuori da $self.
        to: {en: return $key to $self, it: rimettere $key in $self}
        due: by-the-end
        requires:
          - that: holds
            says: {en: $key is in $self, it: $key è in $self}
