format: 1
equipment:
  - id: so5-drive
    name: {en: Hydraulically driven part, it: Parte mobile a manovra oleodinamica}
    about:
      en: The blades or the swing nose of SO5 points, with their own power unit and actuators.
      it: Il telaio degli aghi o la punta del cuore di un deviatoio SO5, con la propria centralina e gli attuatori.
    wiring:
      crossover: {takes: device, of: so5-crossover}
      breaker: {takes: device, of: so5-breaker}
      actuators: {takes: number}
      travel: {takes: duration, default: 10 seconds}
    words:
      straight: {en: straight, it: di corretto tracciato}
      diverging: {en: diverging, it: deviata}
      between: {en: midway, it: intermedia}
    state:
      lie: {kind: world, values: [straight, diverging, between]}
    faults:
      obstructed:
        fails: {en: something obstructs $self, it: un ostacolo frena $self}
        mended: {en: the obstruction is cleared from $self, it: l'ostacolo viene tolto da $self}
      damaged:
        fails: {en: an actuator of $self is damaged or detached, it: un attuatore di $self è danneggiato o slacciato}
        mended: {en: the actuator of $self is repaired, it: l'attuatore di $self viene riparato}
      cracked:
        fails: {en: an actuator of $self is damaged but still locks, it: un attuatore di $self è danneggiato ma assicura ancora}
        mended: {en: the damaged actuator of $self is replaced, it: l'attuatore danneggiato di $self viene sostituito}
    rules:
      - id: driving
        cites: [so5 2.1.a, so5 2.1.b, so5 3.1.1.b]
        readings: so5-faults
        says:
          en: A power unit and $actuators actuators drive $self wherever $crossover is sent. Nothing else can.
          it: Solo una centralina e $actuators attuatori muovono $self, nel senso comandato a $crossover.
        derives: moving
        requires:
          - that: (crossover.to_straight and lie != straight) or (crossover.to_diverging and lie != diverging)
            says: {en: a command calls for moving $self, it: un comando richiede di muovere $self}
          - that: crossover.powered
            says: {en: the power units can run, it: le centraline possono funzionare}
          - that: not damaged
            says: {en: the actuators of $self are sound, it: gli attuatori di $self sono integri}
      - id: unlocking
        cites: so5 2.1.a
        readings: so5-faults
        says:
          en: The first of the travel unlocks $self.
          it: L'inizio della corsa toglie la fermascambiatura a $self.
        when: moving
        then: {lie: between}
      - id: arriving
        cites: [so5 2.1.a, so5 3.1.1.e]
        readings: so5-ten-seconds
        says:
          en: Ten seconds of unbroken drive take $self to the $to position.
          it: Dieci secondi di manovra ininterrotta portano $self in posizione $to.
        each: to in [straight, diverging]
        when: moving and (if to == straight then crossover.to_straight else crossover.to_diverging)
        requires:
          - that: not obstructed
            says: {en: nothing obstructs $self, it: nulla ostacola $self}
        after: travel
        then: {lie: to}
    indications:
      lie:
        hidden: true
        reads:
          otherwise: {en: the position of $self is $value, it: $self è in posizione $value}

  - id: so5-points
    name: {en: SO5 points, it: Deviatoio SO5}
    about:
      en: One end of a crossover, whose blades and swing nose must both be locked the same way.
      it: Un deviatoio di una comunicazione, i cui aghi e la cui punta del cuore devono essere fermascambiati in modo concorde.
    on_track: points
    shorthands:
      is_normal: blades.lie == straight and nose.lie == straight
      is_reverse: blades.lie == diverging and nose.lie == diverging
      is_moving: blades.moving or nose.moving
      is_secured: (is_normal or is_reverse) and not (is_moving or blades.damaged or nose.damaged)
    wiring:
      blades: {takes: device, of: so5-drive}
      nose: {takes: device, of: so5-drive}
      track: {takes: device, of: track-circuit}
    words:
      sound: {en: sound, it: integri}
      damaged: {en: damaged or detached, it: danneggiati o slacciati}
    state:
      found: {kind: staff, values: [nothing, sound, damaged]}
      out_of_service: {kind: staff}
    controls:
      crank:
        order: {en: $self ... move by hand, it: $self ... manovrare a mano}
        by: [station-master, train-agent]
        says: {en: $who tries to move $self by hand, it: $who tenta di manovrare a mano $self}
      inspect:
        order: {en: Actuators of $self ... inspect, it: Attuatori di $self ... ispezionare}
        how: {en: "Eight on the blades, four on the nose.", it: "Otto sugli aghi, quattro sul cuore."}
        by: [station-master, train-agent]
        says: {en: $who inspects the actuators of $self, it: $who ispeziona gli attuatori di $self}
        then: {found: if blades.damaged or nose.damaged or blades.cracked or nose.cracked then damaged else sound}
      withdraw:
        order: {en: $self ... put out of service, it: $self ... mettere fuori servizio}
        how:
          en: Put back any signal cleared over them, and have approaching trains stopped.
          it: Richiudere i segnali degli itinerari che lo impegnano e far fermare i treni in arrivo.
        by: [station-master, controller]
        says: {en: $who puts $self out of service, it: $who mette fuori servizio $self}
        then: {out_of_service: true}
      reinstate:
        order: {en: $self ... return to service, it: $self ... rimettere in servizio}
        by: technician
        says: {en: $who returns $self to service, it: $who rimette in servizio $self}
        when: out_of_service and locked != neither
        then: {out_of_service: false, found: nothing}
    events:
      trail:
        says: {en: a vehicle tries to trail $self, it: un veicolo tenta di tallonare $self}
    faults:
      low_oil:
        fails: {en: the oil of $self is low, it: l'olio di $self è sotto il livello}
        mended: {en: the oil of $self is topped up, it: l'olio di $self viene rabboccato}
      undetected:
        fails: {en: the detection of $self has failed, it: il circuito di controllo di $self è guasto}
        mended: {en: the detection of $self is repaired, it: il circuito di controllo di $self viene riparato}
    rules:
      - id: locking
        cites: [so5 2.1.a, so5 3.1.1.h]
        readings: so5-faults
        says:
          en: Only with blades and nose home on the same side, on sound actuators, are $self locked.
          it: Solo con aghi e cuore a fine corsa dallo stesso lato, e attuatori integri, $self è fermascambiato.
        derives: locked
        cases:
          - {when: blades.damaged or nose.damaged, value: neither}
          - {when: blades.lie == straight and nose.lie == straight, value: straight}
          - {when: blades.lie == diverging and nose.lie == diverging, value: diverging}
          - value: neither
      - id: no-hand-working
        cites: so5 3.1.1.b
        says: {en: There is no way to work $self by hand., it: Non c'è modo di manovrare a mano $self.}
        on: crank
        requires:
          - that: false
            says: {en: $self have gear for hand working, it: $self ha un organo per la manovra a mano}
      - id: not-trailable
        cites: so5 2.1.a
        says:
          en: The actuators never yield to a vehicle that takes $self from the wrong side.
          it: Gli attuatori non cedono mai a un veicolo che impegni $self di calcio in falsa posizione.
        on: trail
        requires:
          - that: false
            says: {en: $self are trailable, it: $self è tallonabile}
    indications:
      found:
        thing: {en: Actuators of $self, it: Attuatori di $self}
        states:
          nothing: {en: not yet inspected, it: da ispezionare}
          sound: {en: sound, it: integri}
          damaged: {en: damaged or detached, it: danneggiati o slacciati}
        reads:
          nothing: {en: the actuators of $self have yet to be inspected, it: gli attuatori di $self sono ancora da ispezionare}
          sound: {en: the actuators of $self are found sound, it: gli attuatori di $self risultano integri}
          damaged: {en: an actuator of $self is found damaged or detached, it: un attuatore di $self risulta danneggiato o slacciato}
      indicated:
        of: all(i.aspect != dark for i in installed(so5-indicator) if i.points == self)
        reads:
          true: {en: both indicators of $self are lit, it: i due indicatori di $self sono accesi}
          false: {en: an indicator of $self is dark, it: un indicatore di $self è spento}
        thing: {en: Indicators of $self, it: Indicatori di $self}
        states:
          true: {en: both lit, it: entrambi accesi}
          false: {en: one or both dark, it: almeno uno spento}
      out_of_service:
        thing: $self
        states:
          true: {en: out of service, it: fuori servizio}
          false: {en: in service, it: in servizio}
        name: {en: $self out of service, it: $self fuori servizio}
        reads:
          true: {en: $self are out of service, it: $self è fuori servizio}
          false: {en: $self are in service, it: $self è in servizio}
        looks: {true: red, false: dark}
    design:
      - id: indicators
        cites: so5 2.2.a
        readings: so5-four-indicators
        says:
          en: A luminous indicator stands on each side of $self.
          it: Su ciascun lato di $self c'è un segnale indicatore luminoso.
        requires:
          - that: count(i for i in installed(so5-indicator) if i.points == self if i.side == facing) == 1
            says: {en: $self have one facing indicator, it: $self ha un indicatore di punta}
          - that: count(i for i in installed(so5-indicator) if i.points == self if i.side == trailing) == 1
            says: {en: $self have one trailing indicator, it: $self ha un indicatore di calcio}
          - that: all(i.luminous for i in installed(so5-indicator) if i.points == self)
            says: {en: the indicators of $self are luminous, it: gli indicatori di $self sono luminosi}
    properties:
      - id: desk-never-moves-under-a-train
        cites: so5 3.1.1.a
        readings: so5-desk-conditions
        says:
          en: With the keys in Tch, nothing that staff do moves $self under a vehicle.
          it: Con le chiavi nei Tch, nessuna azione del personale muove $self sotto un veicolo.
        hazard: {en: the desk moves $self under a vehicle, it: il banco muove $self sotto un veicolo}
        when: track.occupied and all(d.Tch.holds for d in blades.crossover.devices)
        requires:
          - that: not is_moving
            says: {en: the blades and nose of $self are at rest, it: aghi e cuore di $self sono fermi}

  - id: so5-indicator
    name: {en: Points indicator, it: Segnale indicatore da deviatoio}
    about:
      en: A lineside light that proves mechanical locking, whatever the desk detects.
      it: Un segnale luminoso sul piazzale che attesta la fermascambiatura meccanica, a prescindere dal controllo al banco.
    wiring:
      points: {takes: device, of: so5-points}
      side: {takes: value, values: [facing, trailing]}
      luminous: {takes: condition, default: true}
    faults:
      burnt_out:
        fails: {en: the lamp of $self has failed, it: la lampada di $self è guasta}
        mended: {en: the lamp of $self is replaced, it: la lampada di $self viene sostituita}
    rules:
      - id: aspects
        cites: [so5 3.1.1.h, so5 3.3.c]
        readings: so5-four-indicators
        says:
          en: To show straight, $self needs $points locked that way. To show diverging, it needs both ends.
          it: Per il corretto tracciato $self richiede $points così fermascambiato; per la deviata, entrambi i deviatoi.
        derives: aspect
        cases:
          - {when: burnt_out, value: dark}
          - {when: points.locked == straight, value: straight}
          - {when: all(p.locked == diverging for p in points.blades.crossover.ends), value: diverging}
          - value: dark
    indications:
      aspect:
        thing: $self
        states:
          straight: {en: straight, it: corretto tracciato}
          diverging: {en: diverging, it: deviata}
          dark: {en: dark, it: spento}
        name: $self
        reads:
          straight: {en: $self shows straight, it: $self indica il corretto tracciato}
          diverging: {en: $self shows diverging, it: $self indica la deviata}
          dark: {en: $self is dark, it: $self è spento}
        looks: {straight: white, diverging: yellow}
    properties:
      - id: truthful
        cites: so5 3.1.1.h
        says:
          en: When lit, $self agrees with blades and nose, and neither is moving.
          it: Quando è acceso, $self concorda con aghi e cuore, che sono fermi.
        hazard: {en: $self misleads a driver, it: $self inganna il macchinista}
        when: aspect != dark
        requires:
          - each: part in [points.blades, points.nose]
            that: part.lie == aspect and not part.moving
            says: {en: the position of $part is as shown, it: la posizione di $part è quella indicata}

  - id: so5-marker
    name: {en: Special marker post, it: Picchetto speciale}
    wiring:
      before: {takes: device, of: so5-points}
      routes: {takes: devices, of: route}
