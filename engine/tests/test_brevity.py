"""The bundled rulebook stays short to write and to follow. Its limits on paper are in browser/test_paper.py."""

from collections import Counter

from measures import repeated_steps


def test_few_steps_repeat_what_their_file_already_holds(rulebook):
    counts = [repeated_steps(each.feature) for each in rulebook.procedures()]
    repeated, total = map(sum, zip(*counts, strict=True))
    assert 0 < repeated <= 0.15 * total


def test_no_phase_has_more_than_ten_items(rulebook):
    sizes = Counter(
        (each.file, number, item.phase and item.phase.name)
        for each in rulebook.procedures()
        for number, checklist in enumerate(each.checklists)
        for item in checklist.items
        if item.kind != "end"
    )
    assert sizes
    assert {phase: size for phase, size in sizes.items() if size > 10} == {}
