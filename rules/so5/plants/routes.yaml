format: 1
parts:
  - of: gallese
    layout:
      - id: signal-1N
        type: signal
        name: {en: signal 1N, it: il segnale 1N}
        label: 1N
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
      - id: signal-1S
        type: signal
        name: {en: signal 1S, it: il segnale 1S}
        label: 1S
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
      - id: signal-2N
        type: signal
        name: {en: signal 2N, it: il segnale 2N}
        label: 2N
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
      - id: signal-2S
        type: signal
        name: {en: signal 2S, it: il segnale 2S}
        label: 2S
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
      - id: path-1N
        type: path
        name: {en: the path of route 1 north, it: il percorso dell'itinerario 1 nord}
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring: {route: route-1N, sections: [circuit-1], authorised: run-1N.permitted}
      - id: path-1S
        type: path
        name: {en: the path of route 1 south, it: il percorso dell'itinerario 1 sud}
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring: {route: route-1S, sections: [circuit-1], authorised: run-1S.permitted}
      - id: path-2N
        type: path
        name: {en: the path of route 2 north, it: il percorso dell'itinerario 2 nord}
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring: {route: route-2N, sections: [circuit-2], authorised: run-2N.permitted}
      - id: path-2S
        type: path
        name: {en: the path of route 2 south, it: il percorso dell'itinerario 2 sud}
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring: {route: route-2S, sections: [circuit-2], authorised: run-2S.permitted}
      - id: path-1-2
        type: path
        name: {en: the path of route 1-2, it: il percorso dell'itinerario 1-2}
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring: {route: route-1-2, sections: [circuit-1, circuit-2], authorised: run-1-2.permitted}
      - id: path-2-1
        type: path
        name: {en: the path of route 2-1, it: il percorso dell'itinerario 2-1}
        place: ground
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring: {route: route-2-1, sections: [circuit-2, circuit-1], authorised: run-2-1.permitted}
    table:
      - id: route-1N
        type: route
        name: {en: route 1 north, it: l'itinerario 1 nord}
        label: 1N
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring:
          signal: signal-1N
          sections: [circuit-1]
          conflicts: [route-1S, route-1-2, route-2-1]
          called: run-1N.command == set
          signalled: run-1N.command == set
          released: run-1N.command == cancelling
          treadle: path-1N.train == crossing
      - id: route-1S
        type: route
        name: {en: route 1 south, it: l'itinerario 1 sud}
        label: 1S
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring:
          signal: signal-1S
          sections: [circuit-1]
          conflicts: [route-1N, route-1-2, route-2-1]
          called: run-1S.command == set
          signalled: run-1S.command == set
          released: run-1S.command == cancelling
          treadle: path-1S.train == crossing
      - id: route-2N
        type: route
        name: {en: route 2 north, it: l'itinerario 2 nord}
        label: 2N
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring:
          signal: signal-2N
          sections: [circuit-2]
          conflicts: [route-2S, route-1-2, route-2-1]
          called: run-2N.command == set
          signalled: run-2N.command == set
          released: run-2N.command == cancelling
          treadle: path-2N.train == crossing
      - id: route-2S
        type: route
        name: {en: route 2 south, it: l'itinerario 2 sud}
        label: 2S
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring:
          signal: signal-2S
          sections: [circuit-2]
          conflicts: [route-2N, route-1-2, route-2-1]
          called: run-2S.command == set
          signalled: run-2S.command == set
          released: run-2S.command == cancelling
          treadle: path-2S.train == crossing
      - id: route-1-2
        type: route
        name: {en: route 1-2, it: l'itinerario 1-2}
        label: 1-2
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring:
          signal: signal-1N
          sections: [circuit-1, circuit-2]
          conflicts: [route-1N, route-1S, route-2N, route-2S, route-2-1]
          called: run-1-2.command == set
          signalled: run-1-2.command == set
          released: run-1-2.command == cancelling
          treadle: path-1-2.train == crossing
      - id: route-2-1
        type: route
        name: {en: route 2-1, it: l'itinerario 2-1}
        label: 2-1
        cites: so5 3.1.1.a
        readings: so5-routes
        wiring:
          signal: signal-2S
          sections: [circuit-2, circuit-1]
          conflicts: [route-1N, route-1S, route-2N, route-2S, route-1-2]
          called: run-2-1.command == set
          signalled: run-2-1.command == set
          released: run-2-1.command == cancelling
          treadle: path-2-1.train == crossing
    apparatus:
      - id: run-1N
        type: so5-route
        name: {en: the command of route 1 north, it: il comando dell'itinerario 1 nord}
        label: 1N
        place: desk
        wiring:
          route: route-1N
          path: path-1N
          crossover: crossover
          lie: straight
          ends: [points-A]
          indicator: facing-A
          attended: attended
      - id: run-1S
        type: so5-route
        name: {en: the command of route 1 south, it: il comando dell'itinerario 1 sud}
        label: 1S
        place: desk
        wiring:
          route: route-1S
          path: path-1S
          crossover: crossover
          lie: straight
          ends: [points-A]
          indicator: trailing-A
          attended: attended
      - id: run-2N
        type: so5-route
        name: {en: the command of route 2 north, it: il comando dell'itinerario 2 nord}
        label: 2N
        place: desk
        wiring:
          route: route-2N
          path: path-2N
          crossover: crossover
          lie: straight
          ends: [points-B]
          indicator: trailing-B
          attended: attended
      - id: run-2S
        type: so5-route
        name: {en: the command of route 2 south, it: il comando dell'itinerario 2 sud}
        label: 2S
        place: desk
        wiring:
          route: route-2S
          path: path-2S
          crossover: crossover
          lie: straight
          ends: [points-B]
          indicator: facing-B
          attended: attended
      - id: run-1-2
        type: so5-route
        name: {en: the command of route 1-2, it: il comando dell'itinerario 1-2}
        label: 1-2
        place: desk
        wiring:
          route: route-1-2
          path: path-1-2
          crossover: crossover
          lie: diverging
          ends: [points-A, points-B]
          indicator: facing-A
          attended: attended
      - id: run-2-1
        type: so5-route
        name: {en: the command of route 2-1, it: il comando dell'itinerario 2-1}
        label: 2-1
        place: desk
        wiring:
          route: route-2-1
          path: path-2-1
          crossover: crossover
          lie: diverging
          ends: [points-B, points-A]
          indicator: facing-B
          attended: attended
    assumptions:
      - id: no-stray-wagons
        readings: [so5-rules-not-held, so5-route-check]
        says:
          en: Nobody leaves a wagon on $section in the way of a train, or while the crossover is worked locally.
          it: Nessuno lascia un carro su $section davanti a un treno, o durante una manovra sul posto.
        each: section in installed(track-circuit)
        on: section.wagon-left
        requires:
          - that: all(p.train == away for p in installed(path))
            says: {en: no train is on the crossover, it: nessun treno impegna la comunicazione}
          - that: crossover.keys_home
            says: {en: the keys are in Tch, it: le chiavi sono nei Tch}
