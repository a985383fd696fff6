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
    controls:
      turn:
        by: signaller
        each: to in [neutral, normal, reverse, past-normal, past-reverse]
        says: {en: $who turns $self $to, it: $who porta $self $to}
        when: position != to
        then: {position: to}
      turn-handle:
        by: signaller
        says: {en: $who turns the coaxial handle, it: $who ruota la maniglia coassiale}
        when: not handle
        then: {handle: true}
      restore-handle:
        by: signaller
        says: {en: $who puts back the coaxial handle, it: $who rimette verticale la maniglia coassiale}
        when: handle
        then: {handle: false}
      inspect:
        by: signaller
        says: {en: $who inspects $points, it: $who ispeziona $points}
        then: {found: if points.track.occupied then obstructed else clear}
    indications:
      found:
        reads:
          clear: {en: the signaller finds $points clear, it: il deviatore trova $points sgombro}
          obstructed: {en: the signaller finds $points obstructed, it: il deviatore trova $points ingombro}
    rules:
      - id: overtravel
        cites: [s-bartolomeo 3.a, s-bartolomeo 3.b]
        says:
          en: The lever goes past normal or reverse only with Tb unsealed.
          it: La leva va in extracorsa solo con Tb spiombato.
        on: turn
        when: to in [past-normal, past-reverse]
        requires:
          - that: Tb.unsealed
            says: {en: the seal of $Tb is broken, it: il piombo di $Tb è rotto}
      - id: coaxial-handle
        cites: s-bartolomeo 3.b
        says:
          en: The coaxial handle turns only with Tc unsealed.
          it: La maniglia coassiale ruota solo con Tc spiombato.
        on: turn-handle
        requires:
          - that: Tc.unsealed
            says: {en: the seal of $Tc is broken, it: il piombo di $Tc è rotto}
      - id: inspection-lapses
        cites: s-bartolomeo 3.e
        says:
          en: An inspection no longer counts once a vehicle has come onto $points.
          it: L'ispezione non vale più se un veicolo ha poi impegnato $points.
        when: found == clear and points.track.occupied
        then: {found: nothing}
    duties:
      - id: inspect-before-Tb
        cites: s-bartolomeo 3.e
        says:
          en: Before using Tb, see on the spot that $points are clear. The text of article 20 A is not held.
          it: Prima di usare Tb si accerta sul posto che $points sia sgombro. Il testo dell'articolo 20 A non è disponibile.
        to: {en: find $points clear before using Tb, it: accertare che $points sia sgombro prima di usare Tb}
        on: turn
        when: to in [past-normal, past-reverse]
        requires:
          - that: found == clear
            says: {en: $points have been found clear, it: $points è stato trovato sgombro}
      - id: restore
        cites: s-bartolomeo 3.a
        says:
          en: No procedure ends with $self away from neutral.
          it: Nessuna procedura termina con $self fuori dalla posizione neutra.
        to: {en: put back $self, it: riportare a riposo $self}
        due: by-the-end
        requires:
          - that: position == neutral
            says: {en: $self is neutral, it: $self è in posizione neutra}
