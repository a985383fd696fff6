from __future__ import annotations

import tempfile
from argparse import Namespace
from pathlib import Path

from bivio.cli.console import Console, UsageError, counted, ending_tidily
from bivio.cli.test import publishable, run_scenarios, tally
from bivio.procedures.acceptance import Results
from bivio.procedures.passes import Passes
from bivio.proof.report import load_report
from bivio.publish.contents import Contents
from bivio.publish.site import Site
from bivio.publish.swap import InTheWayError, is_ours_to_fill, recover


@ending_tidily()
def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"site": None}
    out = site_folder(arguments.out, console)
    results, contents = tested_contents(console, Passes())
    if not contents:
        return console.finish(1, **tally(results))
    with tempfile.TemporaryDirectory(prefix="bivio-") as work:
        site = Site(Path(work))
        site.take(contents)
        finish(site, out, console)
    console.show(f"Published {counted(len(contents.procedures), 'feature')}. Open {(out / 'index.html').as_uri()}")
    return console.finish(0, site=str(out), **tally(results))


def site_folder(chosen: Path | None, console: Console) -> Path:
    out = (chosen or console.build_folder / "site").resolve()
    recover(out)
    if not is_ours_to_fill(out):
        raise UsageError(f"{out} holds files that bivio did not write. Choose a new or empty folder with --out.")
    return out


def tested_contents(
    console: Console, passes: Passes, earlier: Contents | None = None
) -> tuple[Results, Contents | None]:
    """Runs what has not passed yet. There are no contents unless all of it has."""
    base = console.checked()
    results = passes.add(base, run_scenarios(console, passes.wanting(base), passes.observer))
    every = {scenario for procedure in base.procedures() for scenario in procedure.cases}
    if not publishable(results) or every != set(results.passed):
        console.say("The site was not built: only procedures that have run and passed are published.")
        return results, None
    return results, Contents(base, passes.observer, results.passed, load_report(base, console.build_folder), earlier)


def finish(site: Site, out: Path, console: Console) -> None:
    try:
        kept = site.finish(out)
    except InTheWayError as error:
        raise UsageError(
            f"the site was not built: in {out}, files or links that bivio did not write stand where the site's "
            f"must go. Move or rename: {', '.join(error.args)}"
        ) from None
    for name in kept:
        console.say(f"A file had been edited since it was built. That version is kept as {out / name}")
