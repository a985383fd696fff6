format: 1
equipment:
  - id: speed-limit
    name: {en: Speed limit, it: Limite di velocità}
    about:
      en: A limit over a stretch of line, which only the driver enforces.
      it: Un limite su un tratto di linea, affidato al solo macchinista.
    wiring:
      limit: {takes: number}
      stretch: {takes: text}
      running: {takes: condition}
    words:
      within: {en: keeps to, it: non supera i}
      above: {en: exceeds, it: supera i}
    controls:
      run:
        by: driver
        each: pace in [within, above]
        says: $who $pace $limit km/h $stretch
        when: running
        order: {en: Speed $stretch ... $limit km/h at most, it: Velocità $stretch ... massimo $limit km/h}
    duties:
      - id: keep-to-limit
        says:
          en: No train runs faster than $limit km/h $stretch.
          it: Nessun treno supera i $limit km/h $stretch.
        to: {en: keep to $limit km/h $stretch, it: non superare i $limit km/h $stretch}
        on: run
        requires:
          - that: pace == within
            says: {en: the speed is $limit km/h or less, it: la velocità è al più di $limit km/h}
