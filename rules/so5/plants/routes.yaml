format: 1
parts:
  - of: gallese
    layout:
      - id: signal-1N
        type: signal
        name: {en: signal 1N, it: il segnale 1N}
        label: 1N
        place: ground
        readings: so5-routes
      - id: signal-1S
        type: signal
        name: {en: signal 1S, it: il segnale 1S}
        label: 1S
        place: ground
        readings: so5-routes
      - id: signal-2N
        type: signal
        name: {en: signal 2N, it: il segnale 2N}
        label: 2N
        place: ground
        readings: so5-routes
      - id: signal-2S
        type: signal
        name: {en: signal 2S, it: il segnale 2S}
        label: 2S
        place: ground
        readings: so5-routes
      - id: path-1N
        type: track-way
        name: &1N {en: route 1 north, it: l'itinerario 1 nord}
        wiring: {from: signal-1N, to: Firenze-1, authorised: run-1N.permitted}
      - id: path-1S
        type: track-way
        name: &1S {en: route 1 south, it: l'itinerario 1 sud}
        wiring: {from: signal-1S, to: Roma-1, authorised: run-1S.permitted}
      - id: path-2N
        type: track-way
        name: &2N {en: route 2 north, it: l'itinerario 2 nord}
        wiring: {from: signal-2N, to: Firenze-2, authorised: run-2N.permitted}
      - id: path-2S
        type: track-way
        name: &2S {en: route 2 south, it: l'itinerario 2 sud}
        wiring: {from: signal-2S, to: Roma-2, authorised: run-2S.permitted}
      - id: path-1-2
        type: track-way
        name: &1-2 {en: route 1-2, it: l'itinerario 1-2}
        wiring: {from: signal-1N, to: Firenze-2, authorised: run-1-2.permitted}
      - id: path-2-1
        type: track-way
        name: &2-1 {en: route 2-1, it: l'itinerario 2-1}
        wiring: {from: signal-2S, to: Roma-1, authorised: run-2-1.permitted}
    table:
      - id: route-1N
        type: route
        readings: so5-routes
        name: *1N
        label: 1N
        wiring:
          signal: signal-1N
          exit: Firenze-1
          sections: [circuit-1]
          conflicts: [route-1S, route-1-2, route-2-1]
          called: run-1N.command == set
          signalled: run-1N.command == set
          released: run-1N.command == cancelling
          treadle: path-1N.train == crossing
      - id: route-1S
        type: route
        readings: so5-routes
        name: *1S
        label: 1S
        wiring:
          signal: signal-1S
          exit: Roma-1
          sections: [circuit-1]
          conflicts: [route-1N, route-1-2, route-2-1]
          called: run-1S.command == set
          signalled: run-1S.command == set
          released: run-1S.command == cancelling
          treadle: path-1S.train == crossing
      - id: route-2N
        type: route
        readings: so5-routes
        name: *2N
        label: 2N
        wiring:
          signal: signal-2N
          exit: Firenze-2
          sections: [circuit-2]
          conflicts: [route-2S, route-1-2, route-2-1]
          called: run-2N.command == set
          signalled: run-2N.command == set
          released: run-2N.command == cancelling
          treadle: path-2N.train == crossing
      - id: route-2S
        type: route
        readings: so5-routes
        name: *2S
        label: 2S
        wiring:
          signal: signal-2S
          exit: Roma-2
          sections: [circuit-2]
          conflicts: [route-2N, route-1-2, route-2-1]
          called: run-2S.command == set
          signalled: run-2S.command == set
          released: run-2S.command == cancelling
          treadle: path-2S.train == crossing
      - id: route-1-2
        type: route
        readings: so5-routes
        name: *1-2
        label: 1-2
        wiring:
          signal: signal-1N
          exit: Firenze-2
          sections: [circuit-1, circuit-2]
          conflicts: [route-1N, route-1S, route-2N, route-2S, route-2-1]
          called: run-1-2.command == set
          signalled: run-1-2.command == set
          released: run-1-2.command == cancelling
          treadle: path-1-2.train == crossing
      - id: route-2-1
        type: route
        readings: so5-routes
        name: *2-1
        label: 2-1
        wiring:
          signal: signal-2S
          exit: Roma-1
          sections: [circuit-2, circuit-1]
          conflicts: [route-1N, route-1S, route-2N, route-2S, route-1-2]
          called: run-2-1.command == set
          signalled: run-2-1.command == set
          released: run-2-1.command == cancelling
          treadle: path-2-1.train == crossing
    apparatus:
      - id: run-1N
        type: so5-route
        place: desk
        name: {en: the command of route 1 north, it: il comando dell'itinerario 1 nord}
        label: 1N
        wiring:
          crossover: crossover
          route: route-1N
          path: path-1N
          lie: straight
          ends: [points-A]
          indicator: facing-A
      - id: run-1S
        type: so5-route
        place: desk
        name: {en: the command of route 1 south, it: il comando dell'itinerario 1 sud}
        label: 1S
        wiring:
          crossover: crossover
          route: route-1S
          path: path-1S
          lie: straight
          ends: [points-A]
          indicator: trailing-A
      - id: run-2N
        type: so5-route
        place: desk
        name: {en: the command of route 2 north, it: il comando dell'itinerario 2 nord}
        label: 2N
        wiring:
          crossover: crossover
          route: route-2N
          path: path-2N
          lie: straight
          ends: [points-B]
          indicator: trailing-B
      - id: run-2S
        type: so5-route
        place: desk
        name: {en: the command of route 2 south, it: il comando dell'itinerario 2 sud}
        label: 2S
        wiring:
          crossover: crossover
          route: route-2S
          path: path-2S
          lie: straight
          ends: [points-B]
          indicator: facing-B
      - id: run-1-2
        type: so5-route
        place: desk
        name: {en: the command of route 1-2, it: il comando dell'itinerario 1-2}
        label: 1-2
        wiring:
          crossover: crossover
          route: route-1-2
          path: path-1-2
          lie: diverging
          ends: [points-A, points-B]
          indicator: facing-A
      - id: run-2-1
        type: so5-route
        place: desk
        name: {en: the command of route 2-1, it: il comando dell'itinerario 2-1}
        label: 2-1
        wiring:
          crossover: crossover
          route: route-2-1
          path: path-2-1
          lie: diverging
          ends: [points-B, points-A]
          indicator: facing-B
    assumptions:
      - id: no-runaway-during-a-move
        readings: so5-chance
        says:
          en: No wagon runs away onto $p in the seconds for which a local handle is held.
          it: Nessun carro sfugge su $p nei secondi in cui si tiene una maniglia sul posto.
        each: p in crossover.ends
        on: p.track.wagon-left
        requires: not handle_held
