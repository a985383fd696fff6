format: 1
plants:
  - id: single-line
    name: {en: a station beside a closed track, it: una stazione con un binario interrotto}
    about:
      en: >-
        One end of a station on a double line, one of whose tracks is shut for works. Trains use the other in both
        directions, while a works train reaches the site over points 2 and a derailer. The layout is a reconstruction.
      it: >-
        Un lato di una stazione su linea a doppio binario, con un binario interrotto per lavori. I treni usano l'altro nei due
        sensi, mentre un treno materiali raggiunge il cantiere per il deviatoio 2 e una scarpa. Il piazzale è ricostruito.
    sources: single-line
    cites: single-line 1.a
    readings: single-line-layout
    track:
      - [end I, starter-I> to L, circuit-1, points-1, <home, end L]
      - [end II, starter-II> to L, circuit-2, points-3, points-2, points-1]
      - [end Tronchino, siding-board>, points-3]
      - [points-2, derailer, <site-board, end Cantiere]
    assumptions:
      - id: stopped-by-trailing
        says:
          en: A works train that runs through points 3, which is itself a hazard, stops before it reaches points 1.
          it: Un treno materiali che tallona il deviatoio 3, fatto già di per sé pericoloso, si ferma prima del deviatoio 1.
        on: ground-circuit-1.reach
        requires: signal != ground-siding-board
      # The ground can tell a movement by sections or by ways. Checklists wait for the second, so these two drop the first.
      - id: runs-by-its-way
        each: c in installed(track-circuit)
        says:
          en: A train that goes on to $c along its way counts as running through that way.
          it: Un treno che prosegue su $c lungo il suo percorso si considera in transito su quel percorso.
        on: c.ground.reach
        requires: signal.through or not any(way.meant and first(way.own).train == head for way in signal.ways if way.runs != none)
      - id: leaves-by-its-way
        each: c in installed(track-circuit)
        says:
          en: A movement that clears $c at the end of its way has run through that way, and has arrived.
          it: Un movimento che libera $c al termine del suo percorso lo ha compiuto per intero, ed è giunto a destinazione.
        on: c.ground.clear
        requires: not any(leg.train == head and leg.signal == signal for leg in c.ground.legs)
    way_out:
      says:
        en: Stop. Keep signals at danger, authorise no movement and leave the keys where they are. The signaller tells the station master, who calls the technician.
        it: Fermarsi. Tenere i segnali a via impedita, non autorizzare movimenti e lasciare le chiavi dove sono. Il deviatore avvisa il D.M., che chiama la manutenzione.
      readings: single-line-way-out
    places:
      office: {en: Station office (U.M.), it: Ufficio movimento (U.M.)}
      post: {en: Points post (P.D.), it: Posto deviatori (P.D.)}
      ground: {en: At points 2, it: Al deviatoio 2}
    situations:
      - says: {en: key c has been freed and withdrawn, it: la chiave c è stata liberata ed estratta}
        steps:
          - the station master withdraws the office key from the handle switch
          - the station master inserts and turns the office key in the office instrument
          - the signaller withdraws key c from the post instrument
      - says: {en: points 2 have been locked for the work site, it: il deviatoio 2 è stato assicurato per il cantiere}
        steps:
          - key c has been freed and withdrawn
          - the signaller inserts and turns key c in the open-line lock
          - the signaller sets points 2 for the work site
          - the signaller withdraws the derailer key from the work-site lock
      - says: {en: the derailer has then been taken off, it: la scarpa è stata poi aperta}
        steps:
          - the signaller inserts and turns the derailer key in the derailer lock
          - the signaller takes the derailer off the rail
          - the signaller reports the way ready for the works train
      - says: {en: the works train has gone out to the site, it: il treno materiali è uscito in cantiere}
        steps:
          - the station master authorises the works train to move
          - the works train sets out for the work site
          - the works train clears the derailer and reaches the work site
      - says: {en: the levers are set for an arrival on track I, it: le leve sono disposte per un arrivo sul binario I}
        steps:
          - the station master turns route lever I to arrival
          - the station master turns the signal lever to reverse
      - says: {en: the levers are set for a departure from track I, it: le leve sono disposte per una partenza dal binario I}
        steps:
          - the station master turns route lever I to departure
          - the station master turns the signal lever to reverse
      - says: {en: the levers are set for an arrival on track II, it: le leve sono disposte per un arrivo sul binario II}
        steps:
          - the station master turns route lever II to arrival
          - 4 seconds pass
          - the station master turns the signal lever to reverse
      - says: {en: the levers are set for a departure from track II, it: le leve sono disposte per una partenza dal binario II}
        steps:
          - the station master turns route lever II to departure
          - 4 seconds pass
          - the station master turns the signal lever to reverse
      - says: {en: the works train has been sent out, it: il treno materiali è stato inviato in cantiere}
        steps:
          - points 2 have been locked for the work site
          - the derailer has then been taken off
          - the works train has gone out to the site
      - says: {en: the works train has been left at the site, it: il treno materiali è stato lasciato in cantiere}
        steps:
          - the works train has been sent out
          - the signaller puts the derailer on the rail
          - the signaller withdraws the derailer key from the derailer lock
          - the signaller inserts and turns the derailer key in the work-site lock
          - the signaller sets points 2 for the open line
          - the signaller withdraws key c from the open-line lock
          - the signaller inserts and turns key c in the post instrument
          - the station master withdraws the office key from the office instrument
          - the station master inserts and turns the office key in the handle switch
    diagram:
      - {draw: track, at: "0,3 7,3"}
      - {draw: track, at: "7,3 12,3", shows: circuit-1.light, piece: circuit-1}
      - {draw: track, at: "12,3 13,3", shows: circuit-1.light, piece: points-1.normal}
      - {draw: track, at: "12,4 13,3", shows: circuit-1.light, piece: points-1.reverse}
      - {draw: track, at: "13,3 16,3", shows: circuit-1.light, piece: circuit-1}
      - {draw: track, at: "16,3 24,3"}
      - {draw: track, at: "0,6 7,6"}
      - {draw: track, at: "7,6 8,6", shows: circuit-2.light, piece: points-3.normal}
      - {draw: track, at: "7,7 8,6", shows: circuit-2.light, piece: points-3.reverse}
      - {draw: track, at: "8,6 10,6", shows: circuit-2.light, piece: circuit-2}
      - {draw: track, at: "10,6 12,4", shows: circuit-2.light, piece: points-2.normal}
      - {draw: track, at: "10,6 12,6", shows: circuit-2.light, piece: points-2.reverse}
      - {draw: track, at: "12,6 17,6", shows: circuit-2.light, piece: circuit-2}
      - {draw: track, at: "17,6 24,6"}
      - {draw: track, at: "1,8 6,8 7,7"}
      - {draw: buffer, at: "1,8", facing: left}
      - {draw: derailer, at: "16,6", shows: derailer.on_rail, label: {en: Derailer, it: Scarpa}, label_side: below}
      - {draw: signal, at: "17,4", facing: left, shows: home.aspect, label: P, label_side: below}
      - {draw: signal, at: "6,2", facing: right, shows: starter-I.aspect, label: S I}
      - {draw: signal, at: "6,5", facing: right, shows: starter-II.aspect, label: S II}
      - {draw: text, at: "1.5,2.4", label: {en: Track I, it: Binario I}}
      - {draw: text, at: "1.5,5.4", label: {en: Track II, it: Binario II}}
      - {draw: text, at: "3.5,8.8", label: {en: Works siding, it: Tronchino}}
      - {draw: text, at: "13,2.4", label: 1}
      - {draw: text, at: "10,6.7", label: 2}
      - {draw: text, at: "8.2,6.7", label: 3}
      - {draw: text, at: "21,2.4", label: {en: Open line, it: Binario in esercizio}}
      - {draw: text, at: "21,5.4", label: {en: Closed track, it: Binario interrotto}}
      - {draw: lamp, at: "21,7", shows: works-train.whereabouts, label: {en: Works train out, it: Treno materiali uscito}, label_side: below}
      - {draw: lamp, at: "10,8.7", shows: instruments-c.free, label: {en: Key c free, it: Chiave c libera}, label_side: below}
      - {draw: lamp, at: "15.5,8.7", shows: open-line-proving.proved, label: {en: 2 proved for open line, it: Controllo 2 esercizio}, label_side: below}
      - {draw: lamp, at: "21,8.7", shows: work-site-proving.proved, label: {en: 2 proved for work site, it: Controllo 2 cantiere}, label_side: below}
