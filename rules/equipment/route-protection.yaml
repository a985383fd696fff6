format: 1
equipment:
  - id: route-protection
    name: {en: Flank and overlap, it: Protezione laterale e uscita}
    about:
      en: What a route holds besides its own way. "beside" has the other points in its sections, which it holds wherever they lie.
      it: Ciò che un itinerario trattiene oltre al suo percorso. Vi rientrano gli altri deviatoi delle sue sezioni, trattenuti dove si trovano.
    wiring:
      route: {takes: device, of: route}
      flank: {takes: positions, of: points, values: [normal, reverse], default: none, name: {en: Flank points, it: Deviatoi laterali}}
      overlap: {takes: devices, of: track-circuit, default: none, name: {en: Overlap, it: Zona di uscita}}
      overlap_points: {takes: positions, of: points, values: [normal, reverse], default: none, name: {en: Overlap points, it: Deviatoi di uscita}}
      beside: {takes: devices, of: points, default: none, name: {en: Held as they lie, it: Trattenuti dove si trovano}}
    words:
      normal: {en: normal, it: normale}
      reverse: {en: reverse, it: rovescio}
    rules:
      - id: locking-conditions
        only_if: count(flank) > 0 or count(overlap_points) > 0 or count(beside) > 0
        says:
          en: The points that protect $route must be detected before it can lock.
          it: Per bloccare $route occorre il controllo dei deviatoi che lo proteggono.
        derives: route.may_lock
        requires:
          - &flank
            each: p in flank
            that: p.detected == flank[p]
            says: {en: $p are detected for the flank of $route, it: $p ha il controllo a protezione di $route}
          - &beyond
            each: p in overlap_points
            that: p.detected == overlap_points[p]
            says: {en: $p are detected for the overlap of $route, it: $p ha il controllo per l'uscita di $route}
          - each: p in beside
            that: p.detected != neither
            says: {en: $p are detected where they lie, it: $p ha il controllo dove si trova}
      - id: signal-conditions
        only_if: &protects count(flank) > 0 or count(overlap_points) > 0 or count(overlap) > 0
        says:
          en: The signal for $route is clear only while its flank and its overlap are safe.
          it: Il segnale di $route è aperto solo finché la protezione laterale e l'uscita sono assicurate.
        derives: route.clear
        requires:
          - *flank
          - *beyond
          - each: section in overlap
            that: section.shows_clear
            says: {en: $section shows clear, it: $section risulta libero}
    properties:
      - id: protected
        only_if: *protects
        says:
          en: While the signal for $route is clear, its flank and overlap points lie right and are locked, and its overlap is empty.
          it: Con il segnale di $route aperto i deviatoi laterali e di uscita sono ben disposti e bloccati, e la zona di uscita è sgombra.
        hazard: {en: the signal for $route is clear without its protection, it: il segnale di $route è aperto senza la sua protezione}
        when: route.clear
        requires:
          - each: p in flank
            that: p.blades == flank[p] and p.held
            says: &locked {en: $p lie right and are locked, it: $p è ben disposto e bloccato}
          - {each: p in overlap_points, that: "p.blades == overlap_points[p] and p.held", says: *locked}
          - each: section in overlap
            that: not section.occupied
            says: {en: nothing stands on $section, it: nulla impegna $section}
    lemmas:
      - id: still-beside
        only_if: count(beside) > 0
        says:
          en: While $route is locked, no points move in its sections.
          it: Finché $route è bloccato nessun deviatoio si muove nelle sue sezioni.
        when: route.locked
        requires: all(p.blades != moving for p in beside)
