format: 1
equipment:
  - id: hand-working
    name: {en: Hand working of electric points, it: Manovra a mano di un deviatoio elettrico}
    about:
      en: A sealed lever that moves the blades without the motor, and the breaker that makes it safe to use.
      it: Una leva piombata che sposta gli aghi senza il motore, e l'interruttore che ne rende sicuro l'uso.
    wiring:
      points: {takes: device, of: points}
      hand_lever: {takes: device, of: sealed-key}
      breaker: {takes: device, of: sealed-key}
    words:
      normal: {en: to normal, it: a normale}
      reverse: {en: to reverse, it: a rovescio}
    controls:
      throw:
        by: signaller
        each: to in [normal, reverse]
        says: {en: $who moves $points $to by hand, it: $who porta a mano $points $to}
        when: hand_lever.worked and points.blades != to and points.blades != moving and not points.track.occupied
        then: {points.blades: to}
        order: {en: $points ... by hand $to, it: $points ... a mano $to}
        how: {en: Articles 19 to 23 apply (text not held)., it: Valgono gli articoli da 19 a 23 (testo non disponibile).}
    faults:
      dead:
        fails: {en: the motor of $points is dead, it: il motore di $points è guasto}
        mended: {en: the motor of $points is repaired, it: il motore di $points viene riparato}
    rules:
      - id: feed
        cites: s-bartolomeo 3.h
        says:
          en: Opening $breaker cuts off the motor.
          it: Aprire $breaker toglie l'alimentazione al motore.
        derives: driven
        requires:
          - that: not breaker.worked
            says: {en: $breaker is closed, it: $breaker è chiuso}
          - that: not dead
            says: {en: the motor is sound, it: il motore è efficiente}
    duties:
      - id: breaker-first
        cites: s-bartolomeo 3.h
        says:
          en: Before hand working, $breaker is unsealed and opened. The text of articles 19 to 23 is not held.
          it: Prima della manovra a mano si spiomba e si apre $breaker. Il testo degli articoli da 19 a 23 non è disponibile.
        to: {en: cut off the motor before working by hand, it: disalimentare il motore prima di manovrare a mano}
        on: hand_lever.work
        requires:
          - that: breaker.worked
            says: {en: $breaker is open, it: $breaker è aperto}
          - that: points.blades != moving
            says: {en: $points are at rest, it: $points è fermo}
      - id: breaker-last
        cites: s-bartolomeo 3.h
        says:
          en: The feed stays off for as long as $hand_lever is fitted.
          it: L'alimentazione resta tolta finché $hand_lever è inserita.
        to: {en: remove $hand_lever before restoring the feed, it: togliere $hand_lever prima di ridare alimentazione}
        on: breaker.restore
        requires:
          - that: not hand_lever.worked
            says: {en: $hand_lever has been removed, it: $hand_lever è stata tolta}
      - id: not-under-a-route
        cites: s-bartolomeo 3.h
        says:
          en: Route locking cannot stop a hand lever, so staff must respect it themselves.
          it: Il bloccamento non ferma la leva a mano, quindi sta al personale rispettarlo.
        to: {en: leave $points alone under a locked route, it: non manovrare $points a itinerario bloccato}
        on: throw
        requires:
          - that: not points.held
            says: {en: no route holds $points, it: nessun itinerario trattiene $points}
    properties:
      - id: no-drive-in-hand
        says:
          en: The motor never drives $points with $hand_lever fitted.
          it: Il motore non muove mai $points con $hand_lever inserita.
        hazard: {en: the motor starts while someone is at the blades, it: il motore parte mentre qualcuno è agli aghi}
        when: hand_lever.worked
        requires:
          - that: points.blades != moving
            says: {en: $points are at rest, it: $points è fermo}
