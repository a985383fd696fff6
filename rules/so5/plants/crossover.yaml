format: 1
plants:
  - id: gallese
    name: P.C. Gallese
    about:
      en: >-
        A crossover between the two running lines of the Rome-Florence direct line, with hydraulic SO5 points and swing
        noses. The DCO works it by remote control unless a D.M. attends. When it will not answer, staff move it from a
        device beside either end. The layout and all names are reconstructed.
      it: >-
        Una comunicazione fra i binari di corsa della direttissima Roma-Firenze, con deviatoi oleodinamici SO5 a cuore
        mobile. È telecomandata dal DCO, salvo quando la presenzia un D.M. Se non risponde, la si manovra da un
        dispositivo accanto a uno dei deviatoi. Piazzale e denominazioni sono ricostruiti.
    sources: [so5]
    cites: so5 3.1.1.a
    readings: [so5-layout]
    way_out:
      says:
        en: Stop, authorise no train over the crossover, and tell the DCO and maintenance.
        it: Fermarsi, non autorizzare treni sulla comunicazione e avvisare il DCO e la manutenzione.
      cites: so5 3.1.2.a
      readings: so5-reporting
    places:
      desk: {en: Desk and remote commands, it: Banco di manovra e telecomandi}
      relay-room: {en: Relay room, it: Sala relè}
      site-A: {en: Local device at points A, it: Dispositivo presso il deviatoio A}
      site-B: {en: Local device at points B, it: Dispositivo presso il deviatoio B}
      ground: {en: On the ground, it: Sul piazzale}
      office: {en: Checks and messages, it: Accertamenti e comunicazioni}
    track:
      - [end Roma-1, signal-1N>, circuit-1, points-A, <signal-1S, end Firenze-1]
      - [end Roma-2, signal-2N>, circuit-2, points-B, <signal-2S, end Firenze-2]
      - [points-A, points-B]
    layout:
      - id: crossover
        type: so5-crossover
        name: {en: the crossover, it: la comunicazione}
        label: A/B
        place: desk
        wiring:
          ends: [points-A, points-B]
          devices: [device-A, device-B]
          lever: points-lever
          IST: IST
          IMD: [IMD-1, IMD-2, IMD-3, IMD-4]
      - id: circuit-1
        type: track-circuit
        name: {en: track circuit 1, it: il c.d.b. 1}
        label: 1
        place: ground
        readings: so5-layout
      - id: points-A
        type: so5-points
        name: {en: points A, it: il deviatoio A}
        label: A
        place: ground
        wiring: {blades: blades-A, nose: nose-A, track: circuit-1}
      - id: blades-A
        type: so5-drive
        name: {en: the blades of points A, it: il telaio degli aghi del deviatoio A}
        place: ground
        wiring: {crossover: crossover, breaker: IMD-1, actuators: 8}
      - id: nose-A
        type: so5-drive
        name: {en: the nose of points A, it: la punta del cuore del deviatoio A}
        place: ground
        wiring: {crossover: crossover, breaker: IMD-2, actuators: 4}
      - id: facing-A
        type: so5-indicator
        name: {en: the facing indicator of points A, it: l'indicatore di punta del deviatoio A}
        label: A
        place: ground
        wiring: {points: points-A, side: facing}
      - id: trailing-A
        type: so5-indicator
        name: {en: the trailing indicator of points A, it: l'indicatore di calcio del deviatoio A}
        label: A
        place: ground
        wiring: {points: points-A, side: trailing}
      - id: circuit-2
        type: track-circuit
        name: {en: track circuit 2, it: il c.d.b. 2}
        label: 2
        place: ground
        readings: so5-layout
      - id: points-B
        type: so5-points
        name: {en: points B, it: il deviatoio B}
        label: B
        place: ground
        wiring: {blades: blades-B, nose: nose-B, track: circuit-2}
      - id: blades-B
        type: so5-drive
        name: {en: the blades of points B, it: il telaio degli aghi del deviatoio B}
        place: ground
        wiring: {crossover: crossover, breaker: IMD-3, actuators: 8}
      - id: nose-B
        type: so5-drive
        name: {en: the nose of points B, it: la punta del cuore del deviatoio B}
        place: ground
        wiring: {crossover: crossover, breaker: IMD-4, actuators: 4}
      - id: facing-B
        type: so5-indicator
        name: {en: the facing indicator of points B, it: l'indicatore di punta del deviatoio B}
        label: B
        place: ground
        wiring: {points: points-B, side: facing}
      - id: trailing-B
        type: so5-indicator
        name: {en: the trailing indicator of points B, it: l'indicatore di calcio del deviatoio B}
        label: B
        place: ground
        wiring: {points: points-B, side: trailing}
      - id: marker-1N
        type: so5-marker
        name: {en: the marker post beyond signal 1N, it: il picchetto a valle del segnale 1N}
        readings: so5-four-indicators
        wiring: {before: points-A, routes: [route-1N, route-1-2]}
      - id: marker-1S
        type: so5-marker
        name: {en: the marker post beyond signal 1S, it: il picchetto a valle del segnale 1S}
        readings: so5-four-indicators
        wiring: {before: points-A, routes: route-1S}
      - id: marker-2N
        type: so5-marker
        name: {en: the marker post beyond signal 2N, it: il picchetto a valle del segnale 2N}
        readings: so5-four-indicators
        wiring: {before: points-B, routes: route-2N}
      - id: marker-2S
        type: so5-marker
        name: {en: the marker post beyond signal 2S, it: il picchetto a valle del segnale 2S}
        readings: so5-four-indicators
        wiring: {before: points-B, routes: [route-2S, route-2-1]}
    diagram:
      - {draw: track, at: "0,3 6,3"}
      - {draw: track, at: "6,3 18,3", piece: circuit-1, shows: circuit-1.light, label: {en: circuit 1, it: c.d.b. 1}}
      - {draw: track, at: "9,3 11,3", piece: points-A.normal, shows: circuit-1.light}
      - {draw: track, at: "18,3 24,3"}
      - {draw: track, at: "0,6 6,6"}
      - {draw: track, at: "6,6 18,6", piece: circuit-2, shows: circuit-2.light, label: {en: circuit 2, it: c.d.b. 2}, label_side: below}
      - {draw: track, at: "18,6 24,6"}
      - {draw: track, at: "13,6 15,6", piece: points-B.normal, shows: circuit-2.light}
      - {draw: track, at: "9,3 12,4.5", piece: points-A.reverse, shows: link}
      - {draw: track, at: "12,4.5 15,6", piece: points-B.reverse, shows: link}
      - {draw: text, at: "9,3.8", label: A}
      - {draw: text, at: "15,5.2", label: B}
      - {draw: signal, at: "4.5,2", facing: right, shows: signal-1N.aspect, label: 1N}
      - {draw: signal, at: "19.5,2", facing: left, shows: signal-1S.aspect, label: 1S}
      - {draw: signal, at: "4.5,7", facing: right, shows: signal-2N.aspect, label: 2N, label_side: below}
      - {draw: signal, at: "19.5,7", facing: left, shows: signal-2S.aspect, label: 2S, label_side: below}
      - {draw: lamp, at: "7.5,2", shows: facing-A.aspect, label: {en: A facing, it: A punta}}
      - {draw: lamp, at: "15,2", shows: trailing-A.aspect, label: {en: A trailing, it: A calcio}}
      - {draw: lamp, at: "9,7", shows: trailing-B.aspect, label: {en: B trailing, it: B calcio}, label_side: below}
      - {draw: lamp, at: "16.5,7", shows: facing-B.aspect, label: {en: B facing, it: B punta}, label_side: below}
      - {draw: lamp, at: "10,2", shows: LO-A.light, label: LO A}
      - {draw: lamp, at: "14,7", shows: LO-B.light, label: LO B, label_side: below}
      - {draw: text, at: "1.5,4.5", label: Roma}
      - {draw: text, at: "22.5,4.5", label: Firenze}
