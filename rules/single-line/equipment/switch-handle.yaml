format: 1
equipment:
  - id: switch-handle
    name: {en: Handle of a key switch, it: Maniglia di un combinatore}
    about:
      en: Tells a key that is only inserted in a switch from one that is also turned.
      it: Distingue la chiave solo introdotta nel combinatore da quella anche girata.
    wiring:
      switch: {takes: device, of: key-lock}
    state:
      unturned: {kind: control}
    controls:
      insert:
        by: station-master
        says: {en: $who inserts $switch.key in $switch without turning it, it: $who introduce $switch.key in $switch senza girarla}
        order: {en: $switch.key ... into $switch, it: $switch.key ... introdurre in $switch}
        when: switch.key.in_hand
        then: {unturned: true, switch.holds: true, switch.key.in_hand: false}
      turn:
        by: station-master
        says: {en: $who turns $switch.key in $switch, it: $who gira $switch.key in $switch}
        order: {en: $switch.key ... turn, it: $switch.key ... girare}
        when: unturned
        then: {unturned: false}
    rules:
      - id: emptied
        cites: single-line 4.a
        readings: single-line-instruments
        says:
          en: Withdrawn unturned, $switch.key leaves $switch ready to take it again.
          it: Estratta senza essere girata, $switch.key lascia $switch pronto a riceverla di nuovo.
        when: not switch.holds
        then: {unturned: false}
    indications:
      turned:
        of: switch.holds and not unturned
        name: $self
        reads:
          true: {en: $switch.key is turned in $switch, it: $switch.key è girata in $switch}
          false: {en: $switch.key is not turned in $switch, it: $switch.key non è girata in $switch}
        thing: {en: key in $switch, it: chiave in $switch}
        states:
          true: {en: turned, it: girata}
          false: {en: not turned, it: non girata}
    duties:
      - id: turn-the-key
        cites: single-line 4.a
        readings: single-line-instruments
        says:
          en: No procedure ends with $switch.key in $switch but not turned.
          it: Nessuna procedura termina con $switch.key introdotta in $switch ma non girata.
        to: {en: turn $switch.key in $switch, it: girare $switch.key in $switch}
        due: by-the-end
        requires:
          - that: not unturned
            says: {en: $switch.key is not left unturned, it: $switch.key non è rimasta da girare}
