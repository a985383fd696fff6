"""Control tables of any size, for measuring: passing loops along a single line."""

from __future__ import annotations

from bivio.tables.table import Route, Table


def line_of_loops(routes: int) -> Table:
    """Each loop has eight routes: into and out of either track, from either end."""
    table = Table()
    for loop in range((routes + 7) // 8):
        for end, line in (("W", loop), ("E", loop + 1)):
            points, throat = f"P{loop}{end}", f"T{loop}{end}"
            table.points[points] = throat
            for track, lie in (("1", "normal"), ("2", "reverse")):
                home, starter, platform = f"H{loop}{end}", f"S{loop}{end}{track}", f"B{loop}-{track}"
                table.routes += [
                    Route(f"I{loop}{end}{track}", home, platform, [throat, platform], {points: lie}, []),
                    Route(f"O{loop}{end}{track}", starter, f"L{line}", [throat, f"L{line}"], {points: lie}, []),
                ]
    del table.routes[routes:]
    for route in table.routes:
        route.conflicts = [
            other.name for other in table.routes if other is not route and set(other.sections) & set(route.sections)
        ]
    return table
