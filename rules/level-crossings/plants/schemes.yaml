format: 1
plants:
  - id: s-pl1
    name: {en: Crossing S.PL1, it: P.L. S.PL1}
    about:
      en: Individual levers and one pair of barriers, with road lights. The other crossings start from this one.
      it: Leve individuali e una coppia di barriere, con segnali stradali. Gli altri P.L. derivano da questo.
    sources: level-crossings
    readings: [pl-layout, pl-times]
    way_out:
      says:
        en: Keep the signals at danger and authorise no movement over the crossing. Tell the D.M., who calls maintenance.
        it: Tenere i segnali a via impedita e non autorizzare movimenti sul P.L. Avvisare il D.M., che chiama la manutenzione.
      readings: pl-reporting
    places:
      box: {en: Signal box, it: Cabina}
      site: {en: At the crossing, it: Sul posto}
    track:
      - [end West, A>, line, crossing, <S, end East]
    layout:
      - {id: line, type: plain-track, name: {en: the line, it: il binario}}
      - id: way-A
        type: track-way
        name: {en: the train's way, it: il percorso del treno}
        wiring:
          from: A
          to: East
          enters: {en: the train passes $from, it: il treno supera $from}
          runs: none
          leaves: {en: the train clears the crossing, it: il treno libera il P.L.}
      - id: way-S
        type: track-way
        name: {en: the shunt's way, it: il percorso della manovra}
        wiring:
          from: S
          to: West
          authorised: shunt.authorised
          enters: {en: the shunt moves onto the crossing, it: la manovra impegna il P.L.}
          runs: none
          leaves: {en: the shunt clears the crossing, it: la manovra libera il P.L.}
      - id: crossing
        type: level-crossing
        name: {en: the crossing, it: il P.L.}
        label: P.L.
        place: box
        wiring: {pairs: barriers, ordered: frame.ordered, road_stopped: watch.road_stopped}
      - id: barriers
        type: barriers
        name: {en: the barriers, it: le barriere}
        label: B
        place: box
        readings: pl-times
        wiring: {down: crossing.ordered, can_drop: true, can_jam: true}
      - id: A
        type: signal
        name: {en: signal A, it: il segnale A}
        cites: level-crossings 2.b
        wiring: {clears: train.clear}
      - id: S
        type: shunting-route
        name: {en: the shunting route, it: l'istradamento}
        place: box
        cites: level-crossings 3.a
        readings: pl-shunts
        wiring: {proceed: shunt.clear}
      - id: road-lights
        type: road-lights
        name: {en: the road lights, it: i segnali stradali}
        label: SPL
        wiring: {crossing: crossing, frame: frame, lamps: [lamp-1, lamp-2]}
      - id: lamp-1
        type: road-lamp
        name: {en: road lamp 1, it: la luce stradale 1}
        label: L1
        place: box
        wiring: {lights: road-lights}
      - id: lamp-2
        type: road-lamp
        name: {en: road lamp 2, it: la luce stradale 2}
        label: L2
        place: box
        wiring: {lights: road-lights}
      - id: bell
        type: bell
        name: {en: the warning bell, it: la suoneria di preavviso}
        label: Sn
        place: site
        cites: level-crossings 4.c
        readings: pl-times
        wiring: {cause: crossing.ordered and any(pair.position != closed for pair in crossing.pairs)}
    apparatus:
      - id: lever
        type: lever
        name: {en: the crossing lever, it: la leva del P.L.}
        label: P.L.
        place: box
        cites: level-crossings 2.b
        readings: pl-lever-positions
        wiring: {positions: [normal, halfway, reverse], worked_by: station-master}
        words: {halfway: {en: halfway, it: a metà corsa}}
      - id: frame
        type: crossing-lever-lock
        name: {en: the lever's locking, it: i vincoli della leva}
        label: IC
        readings: pl-lever-positions
        wiring: {crossing: crossing, lever: lever, movements: [train, shunt], watch: watch, Tc: Tc, TcS: TcS}
      - id: Tc
        type: sealed-key
        place: box
        cites: level-crossings 3.a
        readings: pl-keys
        wiring: &closure-key
          action: latch
          worked_by: station-master
          needed: crossing.ordered and not crossing.proved_closed
      - id: TcS
        type: sealed-key
        place: box
        cites: level-crossings 3.a
        readings: pl-keys
        wiring: *closure-key
      - id: Ti
        type: sealed-key
        place: box
        cites: level-crossings 3.a
        readings: pl-ti
        wiring: {action: press, worked_by: station-master, needed: false}
      - id: request
        type: task
        name: {en: the request to the agent, it: la richiesta all'agente}
        label: D.M.
        orders: {do: {en: Ask the agent by dispatch to check, it: Chiedere l'accertamento con dispaccio}}
        place: box
        cites: level-crossings 5.b
        readings: pl-attendance
        wiring:
          done_by: station-master
          does: {en: asks the agent by dispatch to check the crossing, it: chiede con dispaccio all'agente di accertare la libertà del P.L.}
          form: pl-request
          possible: watch.present
          lapses: not crossing.ordered
        redundant:
          possible: {en: Only an agent who is at the crossing can answer., it: Solo un agente presente al P.L. può rispondere.}
      - id: watch
        type: crossing-watch
        name: {en: the post at the crossing, it: il posto presso il P.L.}
        label: P.L.
        place: site
        wiring: {crossing: crossing, frame: frame, asked: request.done, form: pl-confirmation}
      - id: maintenance
        type: crossing-maintenance
        name: {en: maintenance, it: la manutenzione}
        label: I.E.
        place: box
        wiring: {crossing: crossing}
      - id: drawings
        type: crossing-drawings
        name: {en: the drawings, it: gli schemi}
        label: S.PL
        wiring: {crossing: crossing, frame: frame, scheme: S-PL1}
    table:
      - id: train
        type: crossing-movement
        name: {en: the train, it: il treno}
        label: A
        place: box
        readings: pl-layout
        wiring: {frame: frame, crossing: crossing, signal: A, way: way-A}
      - id: shunt
        type: crossing-movement
        name: {en: the shunt, it: la manovra}
        label: S
        place: box
        readings: pl-layout
        wiring: {frame: frame, crossing: crossing, signal: S, way: way-S, kind: shunt}
    diagram:
      - {draw: track, at: "0,4 4,4"}
      - {draw: track, at: "4,4 22,4", piece: line}
      - {draw: track, at: "22,4 24,4"}
      - {draw: arrow, at: "2,4.8", facing: right, label: {en: Trains, it: Treni}, label_side: below}
      - {draw: signal, at: "4,3", facing: right, shows: A.aspect, label: A}
      - {draw: crossing, at: "16,4", shows: crossing.shown, label: P.L.}
      - {draw: lamp, at: "14.8,3.2", shows: lamp-1.aspect, label: L1}
      - {draw: lamp, at: "17.2,4.8", shows: lamp-2.aspect, label: L2, label_side: below}

  - id: s-pl2
    name: {en: Crossing S.PL2, it: P.L. S.PL2}
    about:
      en: Individual levers and two pairs of barriers, with road lights.
      it: Leve individuali e due coppie di barriere, con segnali stradali.
    like: s-pl1
    layout: &two-pairs
      - {id: crossing, wiring: {pairs: [barriers, exit-barriers]}}
      - id: barriers
        name: {en: the entry barriers, it: le barriere di entrata}
        label: BE
        wiring: {down: combiners.entry}
      - id: exit-barriers
        type: barriers
        name: {en: the exit barriers, it: le barriere di uscita}
        label: BU
        place: box
        readings: pl-times
        wiring: {down: combiners.exit, can_drop: true, can_jam: true}
    apparatus:
      - &combiners
        id: combiners
        type: crossing-combiners
        name: {en: the combiners, it: i combinatori}
        label: M
        readings: pl-reference-2a
        wiring: {crossing: crossing}
      - {id: drawings, wiring: {scheme: S-PL2}}
    diagram: &pair-lamps
      - {draw: lamp, at: "13.3,4.8", shows: barriers.proved, label: {en: Entry barriers, it: Barriere di entrata}, label_side: below}
      - {draw: lamp, at: "18.7,3.2", shows: exit-barriers.proved, label: {en: Exit barriers, it: Barriere di uscita}}

  - id: s-pl3
    name: {en: Crossing S.PL3, it: P.L. S.PL3}
    about:
      en: Route buttons and one pair of barriers, with road lights (unit U.PL2). Calling a signal sets its route and closes the crossing.
      it: Pulsanti d'itinerario e una coppia di barriere, con segnali stradali (unità U.PL2). Il comando del segnale forma l'itinerario e chiude il P.L.
    like: s-pl1
    without: [TcS, Ti]
    layout:
      - {id: way-S, wiring: {authorised: false, enters: {en: the shunt passes $from, it: la manovra supera $from}}}
      - id: S
        type: signal
        name: {en: the shunting signal, it: il segnale basso}
        cites: level-crossings 2.b
        readings: pl-layout
        wiring: {clears: shunt.clear}
        words: {red: {en: stop, it: la fermata}, green: {en: proceed, it: il libero passaggio}}
    apparatus:
      - id: lever
        cites: level-crossings 3.c
        readings: pl-route-relays
        wiring: {positions: [normal, reverse]}
      - id: frame
        type: crossing-route-control
        name: {en: the crossing unit, it: l'unità del P.L.}
        label: U.PL
        place: box
        readings: pl-route-relays
        wiring: {crossing: crossing, lever: lever, movements: [train, shunt], watch: watch, Tc: Tc}
      - {id: Tc, cites: level-crossings 3.c}
      - {id: drawings, wiring: {scheme: S-PL3, unit: U-PL2}}
    diagram:
      - {draw: signal, at: "22.5,3", facing: left, shows: S.aspect, label: S}

  - id: s-pl4
    name: {en: Crossing S.PL4, it: P.L. S.PL4}
    about:
      en: Route buttons and two pairs of barriers, with road lights (unit U.PL4).
      it: Pulsanti d'itinerario e due coppie di barriere, con segnali stradali (unità U.PL4).
    like: s-pl3
    layout: *two-pairs
    apparatus:
      - *combiners
      - {id: drawings, wiring: {scheme: S-PL4, unit: U-PL4}}
    diagram: *pair-lamps
