"""Measures each speed target as a ratio of two timings taken side by side. Run it with `make bench`."""

from __future__ import annotations

import argparse
import compileall
import os
import shutil
import tarfile
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from bivio import files
from bivio.cli.build import tested_contents
from bivio.cli.console import Console
from bivio.procedures.knowledge import KnowledgeBase
from bivio.procedures.passes import Passes
from bivio.proof.abc import Abc, find_abc
from bivio.proof.circuit import Circuit
from bivio.proof.regime import SEALS_INTACT
from bivio.proof.trace import events_of_case
from bivio.publish.frames import Page
from bivio.publish.site import Site
from bivio.scenarios.installation import Installation
from bivio.tables.plant_files import plant_files
from copies import multiply
from edits import editor, save
from stations import line_of_loops
from timing import Bench, Row, Time, bivio, module, watch

RELEASE = files.bundled_root() / "engine/tests/release_1/bases.tar.xz"
PDR_CAP = 150  # seconds
_NO_OP_STEPS = 'from behave import step\n\n\n@step("{anything}")\ndef nothing(context, anything):\n    pass\n'


def behave(bench: Bench) -> Iterator[Row]:
    """On the release's rulebook, where a scenario runs only the steps that it states."""
    with tarfile.open(RELEASE) as archive:
        archive.extractall(bench.scratch, filter="data")
    real = bench.scratch / ("starter" if bench.small else "rulebook")
    idle = shutil.copytree(real, bench.scratch / "idle")
    (idle / "features/environment.py").unlink()
    (idle / "features/steps/nothing.py").write_text(_NO_OP_STEPS)
    times = bench.in_turn(lambda: module(real, "behave"), lambda: module(idle, "behave"))
    yield Row("behave, the release's features / steps that do nothing", *times, "<= 2")


def build(bench: Bench) -> Iterator[Row]:
    """mkdocs alone is given every page whole."""
    root, site = bench.rulebook("built"), Site(bench.scratch / "work")
    contents = tested_contents(Console(True, root), Passes())[1]
    assert contents
    site.take(contents)
    times = [module(root, "behave")]
    for volume in site.volumes.values():
        for job in volume.waiting.values():
            job.do()
        written = volume.writer.written.items()
        with volume.frames.making({name: it._replace(as_it_is=False) for name, it in written if isinstance(it, Page)}):
            spent = watch(os.getpid())
        times.append(spent())
    alone = Time(sum(each.processor for each in times), sum(each.clock for each in times))
    yield Row("build / behave plus mkdocs alone", bivio(root, "build"), alone, "<= 1.5")


def station(folder: Path, routes: int) -> tuple[KnowledgeBase, Installation]:
    bivio(folder.parent, "init", folder.name)
    for name, text in plant_files(line_of_loops(routes), "loops", "generated").items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    base = KnowledgeBase(folder)
    return base, base.installations.of(base.book.plants["loops"])[0]


def event(bench: Bench) -> Iterator[Row]:
    def cost(routes: int) -> Time:
        base, installation = station(bench.scratch / f"events-{routes}", routes)
        cases = [case for each in base.procedures() for case in each.all_cases() if case.installation is installation]
        events = [event for case in cases[:48] for event in events_of_case(case)]

        def once() -> Time:
            plant, start, before = installation.at_rest.copy(), time.perf_counter(), time.process_time()
            for event in events:
                plant.expire(event) if isinstance(event, int) else plant.do(event)
            return Time((time.process_time() - before) / len(events), (time.perf_counter() - start) / len(events))

        return min(once() for _ in range(20))

    many, few = (16, 8) if bench.small else (500, 50)
    yield Row(f"one event, {many} routes / {few} routes", cost(many), cost(few), "<= 2")


def copies(bench: Bench) -> Iterator[Row]:
    one, many, count = bench.rulebook("one"), bench.rulebook("many"), 2 if bench.small else 10
    multiply(many, count)
    for command in ("check", "test", "build"):
        work = bivio(many, command)
        name = f"{command}, {count} copies / one ({work.memory} MB)"
        yield Row(name, work, bivio(one, command), "<= 12, under 1024 MB")


def proof(bench: Bench) -> Iterator[Row]:
    routes = 8 if bench.small else 160
    _, installation = station(bench.scratch / "proof", routes)
    ours = bivio(bench.scratch / "proof", "prove", "--afresh", "--plant", "loops")
    circuit = Circuit(installation.at_rest, SEALS_INTACT, sweeps=3)
    unsafe = circuit.aig.every(circuit.now.truth(each.holds) for each in installation.model.properties) ^ 1
    spent = watch(os.getpid())
    answer = Abc(find_abc() or "abc").decide(circuit.aig.aiger([unsafe], circuit.following), 1, PDR_CAP)
    name = f"pdr without lemmas{'' if answer.never else ' (capped)'} / prove, {routes} routes"
    yield Row(name, spent(), ours, ">= 20")


ROWS = {each.__name__: each for each in (save, editor, behave, build, event, copies, proof)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"{', '.join(ROWS)} (default: all)")
    parser.add_argument("--small", action="store_true", help="at the smallest size, only to see that the rows work")
    parser.add_argument("--rounds", type=int, default=5, help="of editor and behave, the best of which counts (5)")
    arguments = parser.parse_args()
    if unknown := set(arguments.rows) - set(ROWS):
        parser.error(f"there is no row {min(unknown)}. Choose from: {', '.join(ROWS)}")
    compileall.compile_dir(Path(files.__file__).parent, quiet=1)  # as pip does on installing
    print(f"{'':58}{'on the processors':>30}{'by the clock':>30}  target")
    for name in arguments.rows or ROWS:
        with tempfile.TemporaryDirectory() as scratch:
            for row in ROWS[name](Bench(Path(scratch), arguments.small, max(1, arguments.rounds))):
                pairs = zip(row.work[:2], row.yardstick[:2], strict=True)
                columns = "".join(f"{work:9.3g} s{other:9.3g} s{work / other:8.3g}" for work, other in pairs)
                print(f"{row.name:58}{columns}  {row.target}", flush=True)
    print(f"Load on {os.cpu_count()} cores over the last five minutes: {os.getloadavg()[1]:.1f}")


if __name__ == "__main__":
    main()
