format: 1
parts:
  - of: gallese
    apparatus:
      - id: device-A
        type: so5-local-device
        name: {en: local device A, it: il dispositivo A}
        label: A
        place: site-A
        wiring:
          crossover: crossover
          key: key-A
          Tch: Tch-A
          TchMm: TchMm-A
          Tl_Tch: Tl-Tch-A
          Tl_TchMm: Tl-TchMm-A
          commanded: MD.position == left or remote-release.position == on
        redundant: &named {key: {en: It only names the key in steps., it: Dà solo il nome alla chiave nei passi.}}
      - {id: key-A, type: key, name: {en: key A, it: la chiave A}, label: A, place: site-A, cites: so5 3.3.a}
      - id: Tch-A
        how: &Tch-how
          withdraw: {en: Turn it slowly right., it: Girarla lentamente a destra.}
          insert: &fully-left {en: Turn it fully left., it: Girarla a fondo a sinistra.}
        type: key-lock
        name: {en: Tch A, it: il Tch A}
        label: Tch
        place: site-A
        cites: [so5 3.1.1.c, so5 3.3.d]
        wiring: {key: key-A, worked_by: &on-site [station-master, train-agent], holds_at_rest: true}
      - id: TchMm-A
        how: &TchMm-how
          withdraw: {en: Finish turning it right., it: Completare la rotazione a destra.}
          insert: *fully-left
        type: key-lock
        name: {en: TchMm A, it: il TchMm A}
        label: TchMm
        place: site-A
        cites: so5 3.1.1.f
        wiring: {key: key-A, worked_by: *on-site}
      - id: Tl-Tch-A
        type: sealed-key
        name: {en: Tl of Tch A, it: il Tl del Tch A}
        label: Tl (Tch)
        place: site-A
        cites: so5 3.3.b
        readings: so5-restoring
        wiring:
          action: press
          worked_by: *on-site
          needed: device-A.commanded and not device-A.consent and not crossover.held
        redundant: &shared {needed: {en: One command serves both devices., it: Un solo comando serve i due dispositivi.}}
      - id: Tl-TchMm-A
        type: sealed-key
        name: {en: Tl of TchMm A, it: il Tl del TchMm A}
        label: Tl (TchMm)
        place: site-A
        cites: so5 3.3.b
        readings: so5-restoring
        wiring: {action: press, worked_by: *on-site, needed: device-A.waiting and not device-A.TchMm_free}
      - id: Tch-lamp-A
        type: lamp
        name: {en: the release lamp of Tch A, it: la lampada di liberazione del Tch A}
        label: Liberazione Tch
        place: site-A
        cites: so5 3.3.a
        readings: so5-lamp-colours
        wiring: {lit: device-A.consent and Tch-A.holds, colour: green}
      - id: TchMm-lamp-A
        type: lamp
        name: {en: the release lamp of TchMm A, it: la lampada di liberazione del TchMm A}
        label: Liberazione TchMm
        place: site-A
        cites: so5 3.1.1.f
        readings: so5-lamp-colours
        wiring: {lit: device-A.TchMm_free, colour: green}
      - id: enabling-lamp-A
        type: lamp
        name: {en: enabling lamp A, it: la spia di abilitazione A}
        label: Abilitazione Manovra
        place: site-A
        cites: so5 3.1.1.d
        readings: so5-enabling-lamp
        wiring: {lit: device-A.enabled, flashing: device-A.pressure, colour: green}
      - id: completion-lamp-A
        type: lamp
        name: {en: completion lamp A, it: la lampada di completamento A}
        label: Controllo Completamento Manovra
        place: site-A
        cites: so5 3.1.1.e
        readings: so5-lamp-colours
        wiring: {lit: device-A.complete}
      - id: device-B
        type: so5-local-device
        name: {en: local device B, it: il dispositivo B}
        label: B
        place: site-B
        wiring:
          crossover: crossover
          key: key-B
          Tch: Tch-B
          TchMm: TchMm-B
          Tl_Tch: Tl-Tch-B
          Tl_TchMm: Tl-TchMm-B
          commanded: MD.position == left or remote-release.position == on
        redundant: *named
      - {id: key-B, type: key, name: {en: key B, it: la chiave B}, label: B, place: site-B, cites: so5 3.3.a}
      - id: Tch-B
        how: *Tch-how
        type: key-lock
        name: {en: Tch B, it: il Tch B}
        label: Tch
        place: site-B
        cites: [so5 3.1.1.c, so5 3.3.d]
        wiring: {key: key-B, worked_by: *on-site, holds_at_rest: true}
      - id: TchMm-B
        how: *TchMm-how
        type: key-lock
        name: {en: TchMm B, it: il TchMm B}
        label: TchMm
        place: site-B
        cites: so5 3.1.1.f
        wiring: {key: key-B, worked_by: *on-site}
      - id: Tl-Tch-B
        type: sealed-key
        name: {en: Tl of Tch B, it: il Tl del Tch B}
        label: Tl (Tch)
        place: site-B
        cites: so5 3.3.b
        readings: so5-restoring
        wiring:
          action: press
          worked_by: *on-site
          needed: device-B.commanded and not device-B.consent and not crossover.held
        redundant: *shared
      - id: Tl-TchMm-B
        type: sealed-key
        name: {en: Tl of TchMm B, it: il Tl del TchMm B}
        label: Tl (TchMm)
        place: site-B
        cites: so5 3.3.b
        readings: so5-restoring
        wiring: {action: press, worked_by: *on-site, needed: device-B.waiting and not device-B.TchMm_free}
      - id: Tch-lamp-B
        type: lamp
        name: {en: the release lamp of Tch B, it: la lampada di liberazione del Tch B}
        label: Liberazione Tch
        place: site-B
        cites: so5 3.3.a
        readings: so5-lamp-colours
        wiring: {lit: device-B.consent and Tch-B.holds, colour: green}
      - id: TchMm-lamp-B
        type: lamp
        name: {en: the release lamp of TchMm B, it: la lampada di liberazione del TchMm B}
        label: Liberazione TchMm
        place: site-B
        cites: so5 3.1.1.f
        readings: so5-lamp-colours
        wiring: {lit: device-B.TchMm_free, colour: green}
      - id: enabling-lamp-B
        type: lamp
        name: {en: enabling lamp B, it: la spia di abilitazione B}
        label: Abilitazione Manovra
        place: site-B
        cites: so5 3.1.1.d
        readings: so5-enabling-lamp
        wiring: {lit: device-B.enabled, flashing: device-B.pressure, colour: green}
      - id: completion-lamp-B
        type: lamp
        name: {en: completion lamp B, it: la lampada di completamento B}
        label: Controllo Completamento Manovra
        place: site-B
        cites: so5 3.1.1.e
        readings: so5-lamp-colours
        wiring: {lit: device-B.complete}
