format: 1
equipment:
  - id: points-lever
    name: {en: Points lever, it: Leva da deviatoio}
    about:
      en: A lever of five positions with a coaxial handle, for working one set of points in an emergency.
      it: Una leva a cinque posizioni con maniglia coassiale, per la manovra di emergenza di un deviatoio.
    wiring:
      points: {takes: device, of: points}
      Tb: {takes: device, of: sealed-key}
      Tc: {takes: device, of: sealed-key}
    words:
      neutral: {en: to neutral, it: in posizione neutra}
      normal: {en: to normal, it: a normale}
      reverse: {en: to reverse, it: a rovescio}
      past-normal: {en: past normal, it: in extracorsa a normale}
      past-reverse: {en: past reverse, it: in extracorsa a rovescio}
    state:
      position: {kind: control, values: [neutral, normal, reverse, past-normal, past-reverse]}
      handle: {kind: control}
      found: {kind: staff, values: [nothing, clear, obstructed]}
      forced: {kind: staff, values: [unseen, sound, trailed]}
      wanted: {kind: staff, values: [unknown, normal, reverse]}
      under_way: {kind: apparatus}
    controls:
      turn:
        by: signaller
        each: to in [neutral, normal, reverse, past-normal, past-reverse]
        says: {en: $who turns $self $to, it: $who porta $self $to}
        when: position != to
        then: {position: to}
        order: {en: $self ... $to, it: $self ... $to}
      turn-handle:
        by: signaller
        says: {en: $who turns the coaxial handle, it: $who ruota la maniglia coassiale}
        when: not handle
        then: {handle: true}
        order: {en: Coaxial handle ... turn to the left, it: Maniglia coassiale ... ruotare a sinistra}
        how: {en: Article 19 applies (text not held)., it: Vale l'articolo 19 (testo non disponibile).}
      restore-handle:
        by: signaller
        says: {en: $who puts back the coaxial handle, it: $who rimette verticale la maniglia coassiale}
        when: handle
        then: {handle: false}
        order: {en: Coaxial handle ... upright at once, it: Maniglia coassiale ... subito verticale}
      inspect:
        by: signaller
        says: {en: $who inspects $points, it: $who ispeziona $points}
        then:
          found: if points.track.occupied then obstructed else clear
          forced: if points.blades == between then trailed else sound
        order: {en: $points ... inspect on the spot, it: $points ... ispezionare sul posto}
    events:
      need-normal:
        says: {en: a movement is due that needs $points normal, it: è atteso un movimento che richiede $points normale}
        when: wanted != normal
        then: {wanted: normal}
      need-reverse:
        says: {en: a movement is due that needs $points reverse, it: è atteso un movimento che richiede $points rovescio}
        when: wanted != reverse
        then: {wanted: reverse}
    indications:
      wanted:
        reads:
          normal: {en: the next movement needs $points normal, it: il prossimo movimento richiede $points normale}
          reverse: {en: the next movement needs $points reverse, it: il prossimo movimento richiede $points rovescio}
      found:
        reads:
          clear: {en: the signaller finds $points clear, it: il deviatore trova $points sgombro}
          obstructed: {en: the signaller finds $points obstructed, it: il deviatore trova $points ingombro}
        thing: {en: $points as seen, it: $points a vista}
        states:
          clear: {en: clear, it: sgombro}
          obstructed: {en: obstructed, it: ingombro}
      forced:
        reads:
          trailed: {en: $points show signs of trailing, it: $points mostra segni di tallonamento}
          sound: {en: $points show no sign of trailing, it: $points non mostra segni di tallonamento}
        thing: {en: signs of trailing, it: segni di tallonamento}
        states:
          trailed: {en: present, it: presenti}
          sound: {en: none, it: assenti}
      coaxial-lamp:
        of: not under_way
        name: {en: the coaxial lamp, it: la lampada coassiale}
        reads:
          true: {en: the coaxial lamp shows white, it: la lampada coassiale è a luce bianca}
          false: {en: the coaxial lamp is dark, it: la lampada coassiale è spenta}
        looks: {true: white, false: dark}
        thing: {en: coaxial lamp, it: lampada coassiale}
        states:
          true: {en: lit, it: accesa}
          false: {en: dark, it: spenta}
      position:
        reads:
          otherwise: {en: $self is set $value, it: $self si trova $value}
        thing: $self
        states:
          otherwise: $value
      handle:
        reads:
          false: {en: the coaxial handle is upright, it: la maniglia coassiale è verticale}
          true: {en: the coaxial handle is turned, it: la maniglia coassiale è ruotata}
        thing: {en: coaxial handle, it: maniglia coassiale}
        states: {false: {en: upright, it: verticale}, true: {en: turned, it: ruotata}}
      lie:
        of: points.blades
        reads:
          normal: {en: the blades are seen to lie normal, it: gli aghi si vedono disposti a normale}
          reverse: {en: the blades are seen to lie reverse, it: gli aghi si vedono disposti a rovescio}
          between: {en: the blades are seen to gape, it: gli aghi si vedono discosti}
        thing: {en: blades as seen, it: aghi a vista}
        states:
          normal: {en: normal, it: a normale}
          reverse: {en: reverse, it: a rovescio}
          between: {en: gaping, it: discosti}
    rules:
      - id: lamp-out
        cites: s-bartolomeo 3.d
        says:
          en: The coaxial lamp goes out when $points start to move.
          it: La lampada coassiale si spegne quando $points inizia la manovra.
        when: points.blades == moving
        then: {under_way: true}
      - id: lamp-relit
        cites: s-bartolomeo 3.d
        says:
          en: The coaxial lamp comes back only with detection.
          it: La lampada coassiale si riaccende solo con il controllo.
        when: under_way
        requires:
          - that: points.detected != neither
            says: {en: $points are detected, it: $points ha il controllo}
        then: {under_way: false}
        redundant:
          when:
            en: Relighting a lamp that is lit changes nothing.
            it: Riaccendere una lampada accesa non cambia nulla.
      - id: overtravel
        cites: [s-bartolomeo 3.a, s-bartolomeo 3.b]
        says:
          en: The lever goes past normal or reverse only with Tb unsealed.
          it: La leva va in extracorsa solo con Tb spiombato.
        on: turn
        when: to in [past-normal, past-reverse]
        requires:
          - that: Tb.unsealed
            says: {en: the seal of $Tb is broken, it: $Tb è spiombato, it-formerly: il piombo di $Tb è rotto}
      - id: coaxial-handle
        cites: s-bartolomeo 3.b
        says:
          en: The coaxial handle turns only with Tc unsealed.
          it: La maniglia coassiale ruota solo con Tc spiombato.
        on: turn-handle
        requires:
          - that: Tc.unsealed
            says: {en: the seal of $Tc is broken, it: $Tc è spiombato, it-formerly: il piombo di $Tc è rotto}
      - id: inspection-lapses
        cites: s-bartolomeo 3.e
        readings: sb-inspection
        says:
          en: An inspection no longer counts once a vehicle has come onto $points.
          it: L'ispezione non vale più se un veicolo ha poi impegnato $points.
        when: found == clear and points.track.occupied
        then: {found: nothing}
    duties:
      - id: inspect-before-Tb
        cites: s-bartolomeo 3.e
        readings: sb-inspection
        says:
          en: Before using Tb, see on the spot that $points are clear. The text of article 20 A is not held.
          it: Prima di usare Tb si accerta sul posto che $points sia sgombro. Il testo dell'articolo 20 A non è disponibile.
        to: {en: find $points clear before using Tb, it: accertare che $points sia sgombro prima di usare Tb}
        on: turn
        when: to in [past-normal, past-reverse]
        requires:
          - that: found == clear
            says: {en: $points have been found clear, it: $points è stato trovato sgombro}
      - id: inspect-before-Tc
        cites: s-bartolomeo 3.f
        readings: sb-inspection
        says:
          en: Before using Tc, see on the spot that $points are clear. The text of article 19 is not held.
          it: Prima di usare Tc si accerta sul posto che $points sia sgombro. Il testo dell'articolo 19 non è disponibile.
        to: {en: find $points clear before using Tc, it: accertare che $points sia sgombro prima di usare Tc}
        on: turn-handle
        requires:
          - that: found == clear
            says: {en: $points have been found clear, it: $points è stato trovato sgombro}
      - id: lever-before-Tc
        cites: s-bartolomeo 3.f
        says:
          en: The lever goes to the wanted position first, and the handle is turned after.
          it: Prima si porta la leva nella posizione voluta, poi si ruota la maniglia.
        to: {en: set $self before turning the handle, it: disporre $self prima di ruotare la maniglia}
        on: turn-handle
        requires:
          - that: position != neutral
            says: {en: $self gives a command, it: $self dà un comando}
      - id: handle-back
        cites: s-bartolomeo 3.f
        says:
          en: Once the coaxial lamp is out the handle goes straight back, or detection cannot return.
          it: Spenta la lampada coassiale la maniglia torna subito verticale, o il controllo non può arrivare.
        to: {en: put back the handle as soon as the lamp goes out, it: rimettere la maniglia appena la lampada si spegne}
        due: at-once
        by: signaller
        when: under_way
        requires:
          - that: not handle
            says: {en: the coaxial handle is upright, it: la maniglia coassiale è verticale}
      - id: restore
        cites: s-bartolomeo 3.a
        readings: sb-restoring
        says:
          en: No procedure ends with $self away from neutral.
          it: Nessuna procedura termina con $self fuori dalla posizione neutra.
        to: {en: put back $self, it: riportare a riposo $self}
        due: by-the-end
        requires:
          - that: position == neutral
            says: {en: $self is neutral, it: $self è in posizione neutra}
    assumptions:
      - id: no-wagon-under-Tb
        says:
          en: No wagon is shunted onto $points while the signaller, having found them clear, is using Tb.
          it: Nessun carro viene spinto su $points mentre il deviatore, trovatolo sgombro, sta usando Tb.
        on: points.track.wagon-left
        requires:
          - that: position not in [past-normal, past-reverse]
            says: {en: Tb is not in use, it: Tb non è in uso}
