from __future__ import annotations

from argparse import Namespace

from bivio.cli.console import Console, UsageError, counted, ending_tidily
from bivio.cli.test import publishable, run_scenarios, tally
from bivio.proof.report import load_report
from bivio.publish.contents import Contents
from bivio.publish.site import build_site
from bivio.publish.swap import InTheWayError, is_ours_to_fill, recover
from bivio.scenarios.observer import Observer


@ending_tidily()
def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"site": None}
    out = (arguments.out or console.build_folder / "site").resolve()
    recover(out)
    if not is_ours_to_fill(out):
        raise UsageError(f"{out} holds files that bivio did not write. Choose a new or empty folder with --out.")
    base, observer = console.checked(), Observer()
    results = run_scenarios(console, observer=observer)
    every = {scenario for procedure in base.procedures() for scenario in procedure.cases}
    if not publishable(results) or every != set(results.passed):
        console.say("The site was not built: only procedures that have run and passed are published.")
        return console.finish(1, **tally(results))
    contents = Contents(base, observer, results.passed, load_report(base, console.build_folder))
    try:
        kept = build_site(contents, out)
    except InTheWayError as error:
        raise UsageError(
            f"the site was not built: in {out}, files or links that bivio did not write stand where the site's "
            f"must go. Move or rename: {', '.join(error.args)}"
        ) from None
    for name in kept:
        console.say(f"A file had been edited since it was built. That version is kept as {out / name}")
    console.show(f"Published {counted(len(contents.procedures), 'feature')}. Open {(out / 'index.html').as_uri()}")
    return console.finish(0, site=str(out), **tally(results))
