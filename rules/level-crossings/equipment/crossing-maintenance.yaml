format: 1
equipment:
  - id: crossing-maintenance
    name: {en: Maintenance of a crossing, it: Manutenzione di un P.L.}
    about:
      en: The report that is owed once a fault has shown itself, and the repair of the barriers that answers it.
      it: L'avviso dovuto quando un guasto si è manifestato, e la riparazione delle barriere che ne segue.
    wiring:
      crossing: {takes: device, of: level-crossing}
    state:
      owed: {kind: staff}
      reported: {kind: staff}
    controls:
      report:
        by: station-master
        says: {en: $who reports the fault to maintenance, it: $who segnala il guasto alla manutenzione}
        order: {en: Call maintenance, it: Chiamare la manutenzione}
        then: {reported: true, owed: false}
    events:
      repair:
        says: {en: maintenance hands back the barriers in order, it: la manutenzione riconsegna le barriere efficienti}
        when: reported
    rules:
      - id: fault-shows
        cites: &proving [level-crossings 2.a, level-crossings 4.d, level-crossings 5.b]
        readings: pl-reporting
        says:
          en: A report is owed as soon as a fault shows in the box.
          it: L'avviso è dovuto appena un guasto si manifesta in cabina.
        when: >-
          not reported and (
          any(pair.unproved or pair.trailed or (pair.can_drop and pair.dropped and not crossing.ordered)
          or (pair.can_jam and pair.jammed and pair.position != (if pair.down then closed else open))
          for pair in crossing.pairs)
          or any(relays.stuck and not crossing.ordered for relays in installed(crossing-combiners))
          or any(lamp.failed and lamp.lights.warning for lamp in installed(road-lamp))
          or any(tv.failed for tv in installed(crossing-television)))
        then: {owed: true}
      - id: report-lapses
        cites: *proving
        readings: pl-reporting
        says:
          en: Once everything is mended, the next fault needs a report of its own.
          it: Riparato tutto, il guasto successivo richiede un nuovo avviso.
        when: >-
          not (any(pair.unproved or pair.trailed or (pair.can_drop and pair.dropped) or (pair.can_jam and pair.jammed)
          for pair in crossing.pairs)
          or any(relays.stuck for relays in installed(crossing-combiners))
          or any(lamp.failed for lamp in installed(road-lamp))
          or any(tv.failed for tv in installed(crossing-television)))
        then: {reported: false}
      - id: barriers-mended
        each: pair in crossing.pairs
        only_if: pair.can_drop and pair.can_jam
        cites: level-crossings 2.a
        readings: pl-reporting
        says:
          en: Maintenance leaves $pair whole, free and proved.
          it: La manutenzione lascia $pair integre, libere di muoversi e con il controllo efficiente.
        on: repair
        then: {pair.unproved: false, pair.trailed: false, pair.dropped: false, pair.jammed: false}
      - id: combiners-mended
        each: relays in installed(crossing-combiners)
        cites: level-crossings 3.b
        readings: pl-reporting
        says:
          en: Maintenance also frees $relays.
          it: La manutenzione sblocca anche $relays.
        on: repair
        then: {relays.stuck: false}
    duties:
      - id: report
        cites: *proving
        readings: pl-reporting
        says:
          en: Every fault that shows is reported to maintenance, even if it has since cleared.
          it: Ogni guasto che si manifesta è segnalato alla manutenzione, anche se nel frattempo è cessato.
        to: {en: report the fault to maintenance, it: segnalare il guasto alla manutenzione}
        due: by-the-end
        requires:
          - that: not owed
            says: {en: no fault is unreported, it: nessun guasto resta da segnalare}
