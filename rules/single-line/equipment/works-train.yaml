format: 1
equipment:
  - id: works-train
    name: {en: Works train, it: Treno materiali}
    about:
      en: A train or trolley that runs between a station and a work site. It obeys the station master, not the signals.
      it: Un treno o un carrello che fa la spola fra stazione e cantiere. Obbedisce al D.M., non ai segnali.
    wiring:
      connection: {takes: device, of: works-connection}
      way_reported: {takes: condition}
    words:
      station: {en: in the station, it: in stazione}
      outward: {en: on its way out, it: in uscita}
      site: {en: at the work site, it: in cantiere}
      homeward: {en: on its way back, it: in rientro}
    state:
      whereabouts: {kind: world, values: [station, outward, site, homeward]}
      authorised: {kind: staff}
    controls:
      authorise:
        by: station-master
        says: {en: $who authorises $self to move, it: $who autorizza il movimento di $self}
        order: {en: $self ... authorise to move, it: $self ... autorizzare il movimento}
        when: not authorised
        then: {authorised: true}
    events:
      leave-station:
        says: {en: $self sets out for the work site, it: $self parte per il cantiere}
        when: authorised and whereabouts == station
        then: {whereabouts: outward}
      reach-site:
        says: {en: $self clears the derailer and reaches the work site, it: $self supera la scarpa e raggiunge il cantiere}
        when: whereabouts == outward
        then: {whereabouts: site, authorised: false}
      leave-site:
        says: {en: $self sets out for the station, it: $self riparte per la stazione}
        when: authorised and whereabouts == site
        then: {whereabouts: homeward}
      reach-station:
        says: {en: $self clears the points and is stabled, it: $self libera il deviatoio e si ricovera}
        when: whereabouts == homeward
        then: {whereabouts: station, authorised: false}
    indications:
      whereabouts:
        name: $self
        reads:
          otherwise: {en: $self is $value, it: $self è $value}
        thing: $self
        states:
          otherwise: $value
        looks: {station: dark, outward: flashing-yellow, site: yellow, homeward: flashing-yellow}
      standing:
        of: not authorised
        reads:
          true: {en: $self has no movement authorised, it: $self non ha movimenti autorizzati}
          false: {en: $self has a movement authorised, it: $self ha un movimento autorizzato}
        thing: {en: movement of $self, it: movimento di $self}
        states:
          true: {en: none authorised, it: nessuno autorizzato}
          false: {en: authorised, it: autorizzato}
    duties:
      - id: way-ready
        cites: single-line 4.b
        readings: single-line-works-movements
        says:
          en: Before $self is authorised to move, its way is reported ready. O.S. 64 (text not held) may ask for more.
          it: Il movimento di $self si autorizza dopo la conferma che il percorso è pronto. L'O.S. 64 (testo non disponibile) può richiedere altro.
        to: {en: have the way reported ready before $self moves, it: avere conferma del percorso prima di muovere $self}
        on: authorise
        requires:
          - that: way_reported
            says: {en: the way has been reported ready, it: il percorso è stato confermato pronto}
      - id: way-kept
        cites: single-line 4.b
        readings: single-line-works-movements
        says:
          en: Once $self is authorised, $connection.derailer stays off the rail until the movement ends.
          it: Una volta autorizzato $self, $connection.derailer resta aperta fino al termine del movimento.
        to: {en: keep the way open until $self has arrived, it: tenere aperto il percorso fino all'arrivo di $self}
        on: connection.derailer.put-on
        requires:
          - that: not authorised
            says: {en: no movement of $self is authorised, it: nessun movimento di $self è autorizzato}
      - id: bring-back
        cites: single-line 1.a
        readings: single-line-works-movements
        says:
          en: The work is not over until $self is back in the station.
          it: Il lavoro non è concluso finché $self non è rientrato in stazione.
        to: {en: bring $self back, it: far rientrare $self}
        due: by-the-end
        requires:
          - that: whereabouts == station
            says: {en: $self is in the station, it: $self è in stazione}
    properties:
      - id: not-derailed
        cites: single-line 2.a
        says: {en: On the move $self never meets the derailer., it: In movimento $self non trova mai la scarpa chiusa.}
        hazard: {en: $self runs onto the derailer, it: $self svia sulla scarpa}
        rests_on_duties: true
        when: whereabouts in [outward, homeward]
        requires:
          - that: not connection.derailer.on_rail
            says: {en: $connection.derailer is off the rail, it: $connection.derailer è aperta}
      - id: off-the-open-line
        cites: single-line 4.b
        says:
          en: On the move $self finds $connection.points locked away from the open line.
          it: In movimento $self trova $connection.points assicurato per il cantiere.
        hazard: {en: $self may run onto the open line, it: $self può finire sul binario in esercizio}
        rests_on_duties: true
        when: whereabouts in [outward, homeward]
        requires:
          - that: connection.points.blades == reverse and not connection.points.reverse_lock.holds
            says: {en: $connection.points are locked for the work site, it: $connection.points è assicurato per il cantiere}
      - id: meets-no-train
        cites: single-line 4.b
        says: {en: No train meets $self., it: Nessun treno incontra $self.}
        hazard: {en: a train meets $self, it: un treno incontra $self}
        rests_on_duties: true
        when: whereabouts in [outward, homeward]
        requires:
          - each: p in installed(path)
            only_if: p.route in connection.routes_over
            that: p.train == away
            says: {en: no train is on $p.route, it: nessun treno percorre $p.route}
          - each: p in installed(path)
            only_if: p.route in connection.routes_beside
            that: p.train == away or connection.points.blades == reverse
            says: {en: no train on $p.route can be fouled, it: nessun treno su $p.route può essere urtato}
