format: 1
equipment:
  - id: key-locked-points
    name: {en: Hand points with key locks, it: Deviatoio a mano con fermadeviatoi}
    about:
      en: Points thrown on the spot, with a lock for each position. A lock is closed when its key is out.
      it: Un deviatoio manovrato sul posto, con un fermadeviatoio per posizione. Il fermadeviatoio è chiuso a chiave estratta.
    on_track: points
    shorthands:
      is_normal: blades == normal
      is_reverse: blades == reverse
      is_moving: false
      is_secured: if blades == normal then not normal_lock.holds else not reverse_lock.holds
    wiring:
      normal_lock: {takes: device, of: key-lock}
      reverse_lock: {takes: device, of: key-lock}
    words:
      normal: {en: normal, it: in posizione normale}
      reverse: {en: reverse, it: in posizione rovescia}
    state:
      blades: {kind: world, values: [normal, reverse]}
    controls:
      throw:
        by: signaller
        each: to in [normal, reverse]
        says: {en: $who sets $self $to, it: $who dispone $self $to}
        order: {en: $self ... set $to, it: $self ... disporre $to}
        when: blades != to
        then: {blades: to}
    rules:
      - id: locked
        cites: [single-line 2.a, single-line 4.b]
        readings: single-line-key-chain
        says:
          en: Either lock, once closed, keeps $self from moving.
          it: Basta un fermadeviatoio chiuso a immobilizzare $self.
        on: throw
        requires:
          - each: lock in [normal_lock, reverse_lock]
            that: lock.holds
            says: {en: $lock is open, it: $lock è aperto}
      - id: locking
        cites: [single-line 2.a, single-line 4.b]
        readings: single-line-key-chain
        says:
          en: Only with $self set $lie does $lock give up its key.
          it: Si può estrarre la chiave da $lock solo se $self è disposto $lie.
        each: ["lie in [normal, reverse]", "lock in [normal_lock, reverse_lock]"]
        only_if: if lie == normal then lock == normal_lock else lock == reverse_lock
        on: lock.withdraw
        requires:
          - that: blades == lie
            says: {en: $self lie $lie, it: $self è disposto $lie}
    indications:
      blades:
        reads:
          otherwise: {en: $self lie $value, it: $self è disposto $value}
        thing: $self
        states:
          otherwise: $value

  - id: rodded-points
    name: {en: Rodded points, it: Deviatoio coniugato}
    about: {en: "Rodded to hand points, they move and are locked with them.", it: "Collegato con tiranti a un deviatoio a mano, si muove e si assicura con esso."}
    on_track: points
    shorthands: {is_normal: to.is_normal, is_reverse: to.is_reverse, is_moving: to.is_moving, is_secured: to.is_secured}
    wiring:
      to: {takes: device, of: key-locked-points}

  - id: lock-proving
    name: {en: Proving of a lock, it: Controllo di efficienza di un fermadeviatoio}
    about:
      en: A circuit and lamp that tell the office that a key lock is closed.
      it: Un circuito e una lampada che riferiscono all'ufficio la chiusura di un fermadeviatoio.
    wiring:
      lock: {takes: device, of: key-lock}
    faults:
      failed:
        fails: {en: the proving circuit of $lock has failed, it: il circuito di controllo di $lock è guasto}
        mended: {en: the proving circuit of $lock is repaired, it: il circuito di controllo di $lock viene riparato}
    rules:
      - id: proving
        cites: [single-line 3.a, single-line 4.b]
        readings: single-line-locks
        says:
          en: The office has proving of $lock only while it is closed and its circuit is sound.
          it: L'ufficio ha il controllo di $lock solo se è chiuso e il circuito è efficiente.
        derives: proved
        requires:
          - that: not lock.holds
            says: {en: $lock is closed, it: $lock è chiuso}
          - that: not failed
            says: {en: the proving circuit of $lock is sound, it: il circuito di controllo di $lock è efficiente}
    indications:
      proved:
        name: $self
        reads:
          true: {en: $self is lit, it: $self è accesa}
          false: {en: $self is dark, it: $self è spenta}
        thing: $self
        states:
          true: {en: lit, it: accesa}
          false: {en: dark, it: spenta}
        looks: {true: white, false: dark}

  - id: key-locked-derailer
    name: {en: Derailer with a key lock, it: Scarpa fermacarri con serratura}
    about:
      en: A derailer worked on the spot. Its key comes out only when it is on the rail.
      it: Una scarpa manovrata sul posto. La chiave si estrae solo a scarpa chiusa.
    on_track: derailer
    shorthands: {is_off: not on_rail}
    wiring:
      lock: {takes: device, of: key-lock}
    state:
      on_rail: {kind: world, initial: true}
    controls:
      take-off:
        by: signaller
        says: {en: $who takes $self off the rail, it: $who apre $self}
        order: {en: $self ... take off the rail, it: $self ... aprire}
        when: on_rail
        then: {on_rail: false}
      put-on:
        by: signaller
        says: {en: $who puts $self on the rail, it: $who chiude $self}
        order: {en: $self ... put on the rail, it: $self ... chiudere}
        when: not on_rail
        then: {on_rail: true}
    rules:
      - id: locked
        cites: single-line 2.a
        readings: single-line-key-chain
        says:
          en: Without its key, $self stays on the rail.
          it: Senza la sua chiave $self resta chiusa.
        on: take-off
        requires:
          - that: lock.holds
            says: {en: $lock.key is in $lock, it: $lock.key è in $lock}
      - id: locking
        cites: single-line 2.a
        readings: single-line-key-chain
        says:
          en: While it is off the rail, $self keeps its key.
          it: Finché è aperta, $self trattiene la sua chiave.
        on: lock.withdraw
        requires:
          - that: on_rail
            says: {en: $self is on the rail, it: $self è chiusa}
    indications:
      on_rail:
        name: $self
        reads:
          true: {en: $self is on the rail, it: $self è chiusa}
          false: {en: $self is off the rail, it: $self è aperta}
        thing: $self
        states:
          true: {en: on the rail, it: chiusa}
          false: {en: off the rail, it: aperta}
        looks: {true: red, false: dark}
