format: 1
equipment:
  - id: key-locked-points
    name: {en: Hand points with key locks, it: Deviatoio a mano con fermadeviatoi}
    about:
      en: Points thrown on the spot, with a lock for each position. A lock is closed when its key is out.
      it: Un deviatoio manovrato sul posto, con un fermadeviatoio per posizione. Il fermadeviatoio è chiuso a chiave estratta.
    wiring:
      normal_lock: {takes: device, of: key-lock}
      reverse_lock: {takes: device, of: key-lock}
      occupied: {takes: condition}
      worked_by: {takes: names, default: signaller}
    words:
      normal: {en: normal, it: in posizione normale}
      reverse: {en: reverse, it: in posizione rovescia}
    state:
      blades: {kind: world, values: [normal, reverse]}
      thrown_under_a_train: {kind: world}
    controls:
      throw:
        by: worked_by
        each: to in [normal, reverse]
        says: {en: $who sets $self $to, it: $who dispone $self $to}
        order: {en: $self ... set $to, it: $self ... disporre $to}
        when: blades != to
        then: {blades: to, thrown_under_a_train: thrown_under_a_train or occupied}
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
      - id: locking-normal
        cites: single-line 2.a
        readings: single-line-key-chain
        says:
          en: Only with $self set $normal_lie does $normal_lock give up its key.
          it: Si può estrarre la chiave da $normal_lock solo se $self è disposto $normal_lie.
        each: normal_lie in [normal]
        on: normal_lock.withdraw
        requires:
          - that: blades == normal
            says: {en: $self lie $normal_lie, it: $self è disposto $normal_lie}
      - id: locking-reverse
        cites: [single-line 2.a, single-line 4.b]
        readings: single-line-key-chain
        says:
          en: Only with $self set $reverse_lie does $reverse_lock give up its key.
          it: Si può estrarre la chiave da $reverse_lock solo se $self è disposto $reverse_lie.
        each: reverse_lie in [reverse]
        on: reverse_lock.withdraw
        requires:
          - that: blades == reverse
            says: {en: $self lie $reverse_lie, it: $self è disposto $reverse_lie}
    indications:
      blades:
        reads:
          otherwise: {en: $self lie $value, it: $self è disposto $value}
        thing: $self
        states:
          otherwise: $value
    properties:
      - id: still-under-a-train
        readings: single-line-no-route-locking
        says: {en: Under a train $self never move., it: Sotto un treno $self non si muove mai.}
        hazard: {en: $self move under a train, it: $self si muove sotto un treno}
        rests_on_duties: true
        requires:
          - that: not thrown_under_a_train
            says: {en: nobody has thrown $self under a train, it: nessuno ha manovrato $self sotto un treno}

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
    wiring:
      lock: {takes: device, of: key-lock}
      worked_by: {takes: names, default: signaller}
    state:
      on_rail: {kind: world, initial: true}
    controls:
      take-off:
        by: worked_by
        says: {en: $who takes $self off the rail, it: $who apre $self}
        order: {en: $self ... take off the rail, it: $self ... aprire}
        when: on_rail
        then: {on_rail: false}
      put-on:
        by: worked_by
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
