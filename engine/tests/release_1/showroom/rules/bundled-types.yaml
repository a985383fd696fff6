# Installs every bundled type, and uses each of its wires, values and controls.
format: 1
plants:
  - id: hall
    name: {en: the Hall, it: la Sala}
    sources: notes
    cites: notes 1.a
    layout:
      - {id: T1, type: track-circuit}
      - {id: T2, type: track-circuit}
      - id: P
        type: points
        wiring:
          track: T1
          lever_normal: L.position == left
          lever_reverse: L.position == right
          Tb: Tb.unsealed
          Tc: Tc.worked
          fed: true
          travel: 1 second
      - {id: S, type: signal, wiring: {at_rest: red, cleared: green, restricted: red-green, restrict: P.blades == reverse}}
      - {id: D, type: signal, wiring: {repeats: S, at_rest: yellow, restricted: yellow}}
      - {id: Y, type: signal, wiring: {clears: K.in_hand, cleared: yellow}}
      - {id: Z, type: signal, wiring: {clears: K.in_hand, cleared: red-green}}
      - {id: path-A, type: path, wiring: {route: A, sections: [T1, T2], points: {P: normal}, waiting: true, authorised: false}}
      - {id: path-B, type: path, wiring: {route: B, sections: T1, points: {P: reverse}}}
      - id: G
        type: barriers
        wiring: {down: L.position == reverse, travel: 5 seconds, trailable: true, can_drop: true, can_jam: true}
    apparatus:
      - {id: L, type: lever, wiring: {positions: [normal, reverse, left, right], worked_by: signaller, restored: true}}
      - {id: LA, type: route-lever, wiring: {path: path-A}}
      - {id: LB, type: route-lever, wiring: {path: path-B}}
      - {id: K, type: key}
      - {id: lock, type: key-lock, wiring: {key: K, worked_by: keeper, holds_at_rest: true}}
      - {id: Tb, type: sealed-key, wiring: {action: frees, needed: T1.failed, in_use: P.blades == moving}}
      - {id: Tc, type: sealed-key, wiring: {action: latch, needed: P.undetected}}
      - {id: Tl, type: sealed-key, wiring: {action: press, needed: true, worked_by: station-master}}
      - {id: gong, type: bell, wiring: {cause: T1.failed, silenced: Tb.unsealed}}
      - {id: W, type: lamp, wiring: {colour: white, lit: T2.wagon, flashing: T2.failed}}
      - {id: R, type: lamp, wiring: {colour: red, lit: T2.wagon, flashing: T2.failed}}
      - {id: V, type: lamp, wiring: {colour: green, lit: T2.wagon, flashing: T2.failed}}
      - {id: J, type: lamp, wiring: {colour: yellow, lit: T2.wagon, flashing: T2.failed}}
      - id: report
        type: task
        wiring:
          done_by: [signaller, station-master, controller, keeper, agent, train-agent, escort, driver, technician]
          does: {en: reports the train, it: annuncia il treno}
          form: message
          possible: not T1.wagon
          lapses: T1.wagon
    table:
      - id: A
        type: route
        wiring:
          signal: S
          exit: North
          sections: [T1, T2]
          points: {P: normal}
          conflicts: B
          called: LA.position == set
          signalled: LA.position == set
          released: LA.position == release
          treadle: path-A.train == crossing
      - id: B
        type: route
        wiring:
          signal: S
          sections: T1
          points: {P: reverse}
          conflicts: A
          called: LB.position == set
          signalled: LB.position == set
          released: LB.position == release
          treadle: path-B.train == crossing
    rules:
      - {id: relay, cites: notes 1.a, says: A plant may add a condition., derives: A.relay, requires: not G.trailed}
      - {id: may-lock, cites: notes 1.a, says: A plant may add a condition., derives: A.may_lock, requires: not G.trailed}
      - {id: clear, cites: notes 1.a, says: A plant may add a condition., derives: A.clear, requires: not G.trailed}
      - id: every-control
        cites: notes 1.a
        says: A rule may be on any control or event.
        on: [lock.insert, lock.withdraw, L.turn, LA.turn, path-A.enter, path-A.cross, path-A.leave, P.trail, Tb.unseal,
             Tb.reseal, Tl.press, Tc.work, Tc.restore, report.do, T1.wagon-left, T1.wagon-removed]
        logs: {en: something was worked, it: qualcosa è stato azionato}
      - id: every-value
        cites: notes 1.a
        says: A condition may read any value.
        derives: everything
        requires:
          - G.position in [open, closing, closed, opening] and G.proved in [open, closed, neither]
          - G.unproved or G.trailed or G.dropped or G.jammed or gong.rings or K.in_hand or lock.holds or report.done
          - W.light in [dark, white, flashing-white] and L.position == normal and LA.position in [normal, set, release]
          - path-A.train in [away, entering, crossing] and (path-A.followed or path-A.passed)
          - P.blades in [normal, reverse, moving, between] and P.aim in [normal, reverse]
          - P.detected in [normal, reverse, neither] and (P.undetected or P.held or P.called_normal or P.called_reverse)
          - A.locked or A.entered or A.trodden or A.freed or A.relay or A.may_lock or A.clear
          - Tc.unsealed or Tc.worked or S.proceed or S.aspect in [red, green, red-green]
          - T1.wagon or T1.failed or T1.occupied or T1.shows_clear or T1.light in [red, white, dark]
    diagram:
      - {draw: track, at: "0,0 4,0", shows: T1.light}
      - {draw: track, at: "4,0 8,0", shows: A.locked}
      - {draw: track, at: "4,0 6,2", shows: P.blades}
      - {draw: arrow, at: "7,1", shows: A.arrows}
      - {draw: signal, at: "0,1", shows: S.aspect}
      - {draw: crossing, at: "2,0", shows: G.position}
      - {draw: lamp, at: "0,3", shows: G.proved}
      - {draw: lamp, at: "1,3", shows: gong.rings}
      - {draw: lamp, at: "2,3", shows: K.in_hand}
      - {draw: lamp, at: "3,3", shows: lock.holds}
      - {draw: lamp, at: "4,3", shows: W.light}
      - {draw: lamp, at: "5,3", shows: L.position}
      - {draw: lamp, at: "6,3", shows: LA.position}
      - {draw: lamp, at: "7,3", shows: P.detected}
      - {draw: lamp, at: "8,3", shows: Tb.seal}
      - {draw: lamp, at: "9,3", shows: S.proceed}
