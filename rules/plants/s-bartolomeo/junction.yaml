format: 1
plants:
  - id: s-bartolomeo
    name: Bivio S. Bartolomeo
    sources: [s-bartolomeo]
    editions:
      - id: typed
        name: {en: as first typed, it: nella stesura dattiloscritta}
      - id: 1980
        name: {en: as equipped in 1980, it: come attrezzato nel 1980}
        since: 1980-04-19
      - id: 1989
        name: {en: as equipped in 1989, it: come attrezzato nel 1989}
        since: 1989-06-29
    places:
      box: {en: Signal box, it: Cabina}
    layout:
      - id: circuit-2
        type: track-circuit
        name: {en: track circuit 2, it: il c.d.b. 2}
        label: 2
      - id: D1
        type: points
        name: {en: the points, it: il deviatoio}
        place: box
        wiring:
          track: circuit-2
          lever_normal: points-lever.position in [normal, past-normal]
          lever_reverse: points-lever.position in [reverse, past-reverse]
          Tb: points-lever.position in [past-normal, past-reverse]
          Tc: points-lever.handle
      - {id: E, type: signal, name: {en: signal E, it: il segnale E}}
      - {id: F, type: signal, name: {en: signal F, it: il segnale F}}
      - {id: G, type: signal, name: {en: signal G, it: il segnale G}}
      - {id: H, type: signal, name: {en: signal H, it: il segnale H}}
      - id: path-1-2
        type: path
        wiring: {route: route-1-2, sections: circuit-2, points: {D1: normal}}
      - id: path-2-1
        type: path
        wiring: {route: route-2-1, sections: circuit-2, points: {D1: normal}}
      - id: path-1-3
        type: path
        wiring: {route: route-1-3, sections: circuit-2, points: {D1: reverse}}
      - id: path-3-1
        type: path
        wiring: {route: route-3-1, sections: circuit-2, points: {D1: reverse}}
    apparatus:
      - id: lever-1
        type: lever
        name: {en: route lever 1, it: la leva d'itinerario 1}
        place: box
        cites: s-bartolomeo 9.a
        wiring: {positions: [normal, left, right]}
        words: {left: {en: to 1-2, it: su 1-2}, right: {en: to 2-1, it: su 2-1}}
      - id: lever-2
        type: lever
        name: {en: route lever 2, it: la leva d'itinerario 2}
        place: box
        cites: s-bartolomeo 9.a
        wiring: {positions: [normal, left, right]}
        words: {left: {en: to 1-3, it: su 1-3}, right: {en: to 3-1, it: su 3-1}}
      - id: signal-lever
        type: lever
        name: {en: the signal lever, it: la leva dei segnali}
        place: box
        cites: s-bartolomeo 10.a
        wiring: {positions: [normal, left, right]}
        words: {right: {en: to Tl, it: su Tl}}
      - id: points-lever
        type: points-lever
        name: {en: the points lever, it: la leva del deviatoio}
        place: box
        wiring: {points: D1, Tb: Tb, Tc: Tc}
      - id: Tb
        type: sealed-key
        place: box
        cites: s-bartolomeo 14.a
        wiring:
          needed: not circuit-2.shows_clear
          in_use: points-lever.position in [past-normal, past-reverse]
      - id: Tc
        type: sealed-key
        place: box
        cites: s-bartolomeo 14.a
        wiring: {needed: D1.detected == neither, in_use: points-lever.handle}
      - id: Tl
        type: sealed-key
        place: box
        cites: s-bartolomeo 14.a
        wiring:
          needed: any(r.locked and not r.freed for r in installed(route))
          in_use: signal-lever.position == right
      - id: coaxial-lamp
        type: lamp
        name: {en: the coaxial lamp, it: la lampada coassiale}
        place: box
        cites: s-bartolomeo 3.d
        wiring: {lit: D1.blades != moving}
    table:
      - id: route-1-2
        type: route
        name: {en: route 1-2, it: l'itinerario 1-2}
        label: 1-2
        wiring:
          signal: E
          sections: circuit-2
          points: {D1: normal}
          conflicts: [route-2-1, route-1-3, route-3-1]
          called: lever-1.position == left
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: any(p.train == crossing for p in installed(path))
      - id: route-2-1
        type: route
        name: {en: route 2-1, it: l'itinerario 2-1}
        label: 2-1
        wiring:
          signal: H
          sections: circuit-2
          points: {D1: normal}
          conflicts: [route-1-2, route-1-3, route-3-1]
          called: lever-1.position == right
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: any(p.train == crossing for p in installed(path))
      - id: route-1-3
        type: route
        name: {en: route 1-3, it: l'itinerario 1-3}
        label: 1-3
        wiring:
          signal: F
          sections: circuit-2
          points: {D1: reverse}
          conflicts: [route-1-2, route-2-1, route-3-1]
          called: lever-2.position == left
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: any(p.train == crossing for p in installed(path))
      - id: route-3-1
        type: route
        name: {en: route 3-1, it: l'itinerario 3-1}
        label: 3-1
        wiring:
          signal: G
          sections: circuit-2
          points: {D1: reverse}
          conflicts: [route-1-2, route-2-1, route-1-3]
          called: lever-2.position == right
          signalled: signal-lever.position == left
          released: signal-lever.position == right
          treadle: any(p.train == crossing for p in installed(path))
    rules:
      - id: Tl-sealed
        cites: s-bartolomeo 10.a
        says:
          en: The signal lever goes to the right only with Tl unsealed.
          it: La leva dei segnali va a destra solo con Tl spiombato.
        on: signal-lever.turn
        when: to == right
        requires:
          - that: Tl.unsealed
            says: {en: the seal of Tl is broken, it: il piombo di Tl è rotto}
    situations:
      - says: {en: signal E is clear for route 1-2, it: il segnale E è aperto per l'itinerario 1-2}
        steps:
          - the signaller turns route lever 1 to 1-2
          - the signaller turns the signal lever to the left
    diagram:
      - {draw: track, at: "0,2 6,2"}
      - {draw: track, at: "6,2 9,2", shows: circuit-2.light, label: 2}
      - {draw: track, at: "9,2 20,2"}
      - {draw: track, at: "9,2 12,5 20,5"}
      - {draw: signal, at: "5,1", facing: right, shows: E.aspect, label: E}
      - {draw: text, at: "1,3", label: Marittima}
