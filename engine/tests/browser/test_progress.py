"""Both runners go where the engine's follower goes, on every bundled scenario."""

import json

from bivio.checklists.grounds import ground
from bivio.cli.progress import Progress
from bivio.publish.run_data import run_data
from bivio.scenarios.observer import Observer
from bivio.scenarios.run import ScenarioRun
from measures import entries_for, trail_of

IN_THE_BROWSER = """([data, runs]) => runs.map(entries => {
    const at = new BivioProgress(data, []);
    const where = () => [at.frame.checklist, at.frame.step, at.choice ?? null, at.outstanding(), at.brokenSeals()];
    return [where(), ...entries.map(entry => (at.take(entry), where()))] })"""


def in_the_terminal(data, entries):
    at = Progress(data, [])

    def where():
        return [at.frame.checklist, at.frame.step, at.choice, at.outstanding(), at.broken_seals()]

    return [where(), *(at.take(entry) or where() for entry in entries)]


def test_the_runners_stop_at_the_items_that_the_follower_works(in_yard, rulebook):
    page, observer, followed = in_yard("index.html"), Observer(), 0
    right = [[it for it in each.all_cases() if it.scenario.is_right_way] for each in rulebook.procedures()]
    for case in (case for cases in right for case in cases):
        ScenarioRun(case, observer.watch(case)).run()
    for procedure, cases in zip(rulebook.procedures(), right, strict=True):
        for checklist in procedure.checklists:
            ground(checklist, cases, observer)
    for procedure, cases in zip(rulebook.procedures(), right, strict=True):
        for checklist in procedure.checklists:
            data = run_data("", checklist, rulebook.book.settings, "en")
            own = [case for case in cases if case.installation is checklist.installation]
            runs = [entries_for(data, trail_of(case, checklist), case.combination) for case in own]
            expected = [in_the_terminal(data, entries) for entries in runs]
            assert (
                json.loads(
                    page.evaluate(f"it => JSON.stringify(({IN_THE_BROWSER})(JSON.parse(it)))", json.dumps([data, runs]))
                )
                == expected
            ), procedure.file
            followed += len(runs)
    assert followed == sum(map(len, right)) > 0
