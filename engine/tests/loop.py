"""A passing loop with a level crossing, on the bundled equipment."""

ROUTES = {  # signal, exit, sections, points
    "W1": ("W", "E1", "T1, M", "P1: normal"),
    "W2": ("W", "E2", "T1, L", "P1: reverse"),
    "E1": ("E1", "East", "T2", "P2: normal"),
    "E2": ("E2", "East", "T2", "P2: reverse"),
}
CONFLICTS = {"W1": "W2", "W2": "W1", "E1": "E2", "E2": "E1"}
ROW = """\
      - id: route-{name}
        type: route
        label: {name}
        wiring: {{signal: {0}, exit: {1}, sections: [{2}], points: {{{3}}}, conflicts: route-{other}, called: lever-{name}.position == reverse, signalled: lever-{name}.position == reverse, treadle: way-{name}.train == crossing}}
"""
LOOP = (
    """\
format: 1
plants:
  - id: loop
    name: The loop
    sources: local
    cites: local 1.a
    track:
      - [end West, W>, T1, P1, M, E1>, T2, P2, road, end East]
      - [P1, L, E2>, P2]
    layout:
      - {id: T1, type: track-circuit}
      - {id: M, type: track-circuit}
      - {id: L, type: track-circuit}
      - {id: T2, type: track-circuit}
      - {id: P1, type: points, wiring: {track: T1}}
      - {id: P2, type: points, wiring: {track: T2}}
      - {id: W, type: signal}
      - {id: E1, type: signal}
      - {id: E2, type: signal}
      - {id: road, type: road-crossing, wiring: {barriers: gates}}
      - {id: gates, type: barriers, wiring: {down: route-E1.locked or route-E2.locked}}
"""
    + "".join(
        f"      - {{id: way-{name}, type: track-way, name: route {name}, wiring: {{from: {row[0]}, to: {row[1]}}}}}\n"
        for name, row in ROUTES.items()
    )
    + """\
    apparatus:
"""
    + "".join(f"      - {{id: lever-{name}, type: lever}}\n" for name in ROUTES)
    + """\
    rules:
      - {id: proved, cites: local 1.a, says: The road is shut, each: 'r in [route-E1, route-E2]', derives: r.clear, requires: gates.proved == closed}
    table:
"""
    + "".join(ROW.format(*row, name=name, other=CONFLICTS[name]) for name, row in ROUTES.items())
)
