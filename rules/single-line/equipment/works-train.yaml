format: 1
equipment:
  - id: stopping-place
    name: {en: Stopping place, it: Punto di fermata}
    about: {en: A movement waits here until it is authorised., it: Qui un movimento attende di essere autorizzato.}
    on_track: signal
    shorthands: {is_clear: false, can_be_overrun: false}

  - id: works-train
    name: {en: Works train, it: Treno materiali}
    about:
      en: A train or trolley that runs between a station and a work site. It obeys the station master, not the signals.
      it: Un treno o un carrello che fa la spola fra stazione e cantiere. Obbedisce al D.M., non ai segnali.
    wiring:
      way_out: {takes: device, of: track-way}
      way_home: {takes: device, of: track-way}
      derailer: {takes: device, of: key-locked-derailer}
      track: {takes: device, of: track-circuit}
      way_reported: {takes: condition}
    words:
      station: {en: in the station, it: in stazione}
      outward: {en: on its way out, it: in uscita}
      site: {en: at the work site, it: in cantiere}
      homeward: {en: on its way back, it: in rientro}
    state:
      at_site: {kind: world}
      authorised: {kind: staff}
    controls:
      authorise:
        by: station-master
        says: {en: $who authorises $self to move, it: $who autorizza il movimento di $self}
        order: {en: $self ... authorise to move, it: $self ... autorizzare il movimento}
        when: not authorised
        then: {authorised: true}
    rules:
      - id: position
        cites: single-line 1.a
        says: {en: "On the move $self is on the track, and otherwise at one end of it.", it: "In movimento $self impegna il binario; altrimenti sosta a un suo estremo."}
        derives: whereabouts
        cases:
          - {when: any(leg.train != empty for leg in way_out.signal.legs), value: outward}
          - {when: any(leg.train != empty for leg in way_home.signal.legs), value: homeward}
          - {when: at_site, value: site}
          - value: station
      - id: arriving
        cites: single-line 1.a
        readings: single-line-works-movements
        says: {en: An authority serves $self for one movement., it: L'autorizzazione vale per un solo movimento di $self.}
        on: [way_out.leave, way_home.leave]
        then: {at_site: not at_site, authorised: false}
    indications:
      whereabouts:
        name: $self
        reads:
          otherwise: {en: $self is $value, it: $self è $value}
        thing: $self
        states:
          otherwise: $value
        looks: {station: dark, outward: flashing-yellow, site: yellow, homeward: flashing-yellow}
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
      - id: way-clear
        cites: single-line 1.a
        readings: single-line-works-movements
        says: {en: Only with $track showing clear is $self authorised to move., it: Il movimento di $self si autorizza solo con $track libero.}
        to: {en: see $track clear before $self moves, it: accertare libero $track prima di muovere $self}
        on: authorise
        requires:
          - that: track.shows_clear
            says: {en: $track shows clear, it: $track risulta libero}
      - id: way-kept
        cites: single-line 4.b
        readings: single-line-works-movements
        says:
          en: Once $self is authorised, $derailer stays off the rail until the movement ends.
          it: Una volta autorizzato $self, $derailer resta aperta fino al termine del movimento.
        to: {en: keep the way open until $self has arrived, it: tenere aperto il percorso fino all'arrivo di $self}
        on: derailer.put-on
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
