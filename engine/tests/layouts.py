"""RailJSON layouts, written briefly."""

import json
import random

TYPES = {"A B": "link", "A B1 B2": "point_switch"}


def infra(tracks, switches, routes=()):
    """A track lists what lies along it, 10 m apart: |stop, !detector, signal> or <signal, in lower case if block.

    A switch lists its ports' tracks, as "a" for the END of a and "-a" for its BEGIN, after any type of four ports.
    """
    made = {kind: [] for kind in ("track_sections", "switches", "detectors", "buffer_stops", "signals", "routes")}
    for track, along in tracks.items():
        words = along.split()
        made["track_sections"].append({"id": track, "length": 10 * max(1, len(words) - 1)})
        for number, word in enumerate(words):
            it = {"id": word.strip("|!<>"), "track": track, "position": 10 * number}
            if word[0] in "|!":
                made["buffer_stops" if word[0] == "|" else "detectors"].append(it)
            elif word != ".":
                it["direction"] = "STOP_TO_START" if word[0] == "<" else "START_TO_STOP"
                made["signals"].append(
                    it | {"logical_signals": [{"settings": {"Nf": str(not word.islower()).lower()}}]}
                )
    for name, joined in switches.items():
        words = joined.split()
        ports = {2: "A B", 3: "A B1 B2", 5: "A1 A2 B1 B2"}[len(words)]
        kind = TYPES.get(ports) or words.pop(0)
        ends = [{"track": it.lstrip("-"), "endpoint": "BEGIN" if it[0] == "-" else "END"} for it in words]
        made["switches"].append({"id": name, "switch_type": kind, "ports": dict(zip(ports.split(), ends, strict=True))})
    stops = {it["id"] for it in made["buffer_stops"]}
    for entry, forward, leaving, lies in routes:
        start, end = ({"type": "BufferStop" if it in stops else "Detector", "id": it} for it in (entry, leaving))
        made["routes"].append({
            "id": f"rt.{entry}->{leaving}", "entry_point": start, "exit_point": end, "switches_directions": lies,
            "entry_point_direction": "START_TO_STOP" if forward else "STOP_TO_START",
        })  # fmt: skip
    return json.dumps(made, indent=1)


def junction(with_routes=True):
    """A branch leaves one line of two, and crosses the other on a diamond."""
    tracks = {
        "w": "|W A> !dA .", "e": ". !d1 b> !d2 |E", "c": ". !d3 .", "s": ". !d4 |S",
        "ne": ". !dB <B |NE", "nw": "|NW !d5 .",
    }  # fmt: skip
    routes = [
        ("W", True, "dA", {}), ("dA", True, "E", {"P": "A_B1"}), ("dA", True, "S", {"P": "A_B2", "X": "STATIC"}),
        ("E", False, "W", {"P": "A_B1"}), ("S", False, "W", {"P": "A_B2", "X": "STATIC"}),
        ("NE", False, "dB", {}), ("dB", False, "NW", {"X": "STATIC"}), ("NW", True, "NE", {"X": "STATIC"}),
    ]  # fmt: skip
    return infra(tracks, {"P": "w -e -c", "X": "crossing c nw -s -ne"}, routes if with_routes else ())


def slip(kind):
    tracks = {"a1": "|A1 !d1 .", "a2": "|A2 !d2 .", "b1": ". !d3 |B1", "b2": ". !d4 |B2"}
    return infra(tracks, {"X": f"{kind}_slip_switch a1 a2 -b1 -b2"})


def balloon():
    return infra({"in": "|B S> !d1 <T .", "loop": ". !d2 <U V> !d3 ."}, {"P": "in -loop loop"})


def terminus(points, detected=True):
    """A ladder from one line to its platforms, in one section unless `detected`."""
    tracks, switches = {"l0": "|L H> !dH <X ."}, {}
    for n in range(points):
        tracks[f"l{n + 1}"] = f". !dl{n} ." if detected else ". ."
        tracks[f"p{n}"] = f". !dp{n} <S{n} |B{n}"
        switches[f"P{n}"] = f"l{n} -l{n + 1} -p{n}"
    tracks[f"l{points}"] = f". !dp{points} <S{points} |B{points}"
    return infra(tracks, switches)


def loops(count):
    """Loops in a row with no signal between, so that the ways double at each."""
    tracks, switches = {"t0": "|W S> !d ."}, {}
    for n in range(count):
        tracks |= {f"a{n}": f". !da{n} .", f"b{n}": f". !db{n} .", f"t{n + 1}": ". |E" if n == count - 1 else ". ."}
        switches |= {f"P{n}": f"t{n} -a{n} -b{n}", f"Q{n}": f"-t{n + 1} a{n} b{n}"}
    return infra(tracks, switches)


def scissors():
    tracks = {
        "a": "|A S1> !d1 .", "b": ". !d2 .", "c": ". !d3 <S3 |C", "d": "|D S2> !d4 .", "e": ". !d5 .", "f": ". !d6 <S4 |F",
        "g": ". .", "h": ". .", "i": ". .", "j": ". .",
    }  # fmt: skip
    switches = {"P1": "a -b -g", "P2": "-c b j", "P3": "d -e -i", "P4": "-f e h", "X": "crossing g i -h -j"}
    return infra(tracks, switches)


def tangle(seed, switches=5):
    """Switches of every type, joined at random."""
    chance = random.Random(seed)
    kinds = chance.choices(["", "", "", "crossing", "single_slip_switch", "double_slip_switch"], k=switches)
    count = sum(4 if kind else 3 for kind in kinds) // 2 + 2
    ends = [f"{sign}t{n}" for n in range(count) for sign in ("", "-")]
    chance.shuffle(ends)
    joined = {f"P{n}": " ".join([kind, *(ends.pop() for _ in range(4 if kind else 3))]) for n, kind in enumerate(kinds)}
    tracks = {}
    for n in range(count):
        middle = chance.choice([". .", f"!d{n}", *[f"R{n}> !d{n} <L{n}"] * 3, f"R{n}> !d{n} !e{n}"])
        tracks[f"t{n}"] = f"{f'|B{n}' if f'-t{n}' in ends else '.'} {middle} {f'|E{n}' if f't{n}' in ends else '.'}"
    return infra(tracks, joined)
