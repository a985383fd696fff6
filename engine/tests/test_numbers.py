"""Sums and comparisons, spelt out as terms, against Python's own arithmetic."""

from itertools import product

import pytest

from bivio.model import terms
from bivio.procedures.knowledge import KnowledgeBase

PLANT = """\
format: 1
plants:
  - id: sums
    name: Sums
    state:
      tries: {kind: staff, counts_to: 3}
      speed: {kind: world, values: [0, 12.5, 25, 60]}
      lie: {kind: world, values: [normal, reverse]}
      a: {kind: world}
      b: {kind: world}
    events:
      go: {says: it goes, %s}
"""
DOMAINS = {
    "tries": "0123",
    "speed": ["0", "12.5", "25", "60"],
    "lie": ["normal"],
    "a": [False, True],
    "b": [False, True],
}


def tabled(base, field, term_of):
    """In every state: the names that Python needs, and the term's value."""
    base.write("rules/sums.yaml", PLANT % field)
    known = KnowledgeBase(base.root)
    (action,) = known.installations.of(known.book.plants["sums"])[0].model.actions
    read = terms.reader(term_of(action))
    for values in product(*DOMAINS.values()):
        tries, speed, _, a, b = values
        yield {"tries": int(tries), "speed": float(speed), "a": a, "b": b, "count": sum}, read(values)


@pytest.mark.parametrize(
    "condition",
    [
        *(f"speed {sign} 25" for sign in ("<", "<=", ">", ">=", "==", "!=")),
        "30 > speed",
        "tries + 1 > 3",
        "tries - 1 < 0",
        "tries + tries == 4",
        "speed - 10 - tries >= 0.5",
        "tries < speed",
        "tries == count([a, b])",
        "count([a, b]) >= 1.5",
        "count([a]) < count([a, b])",
        "not tries + 1 in [2, 4]",
    ],
)
def test_a_comparison_holds_just_when_it_should(base, condition):
    rows = list(tabled(base, f'when: "{condition}"', lambda action: action.possible))
    assert [found for _, found in rows] == [eval(condition, names) for names, _ in rows]
    assert {found for _, found in rows} == {False, True}


@pytest.mark.parametrize(
    ("value", "python"),
    [
        ("tries + 1", "min(tries + 1, 3)"),
        ("tries - 2", "max(tries - 2, 0)"),
        ("count([a, b])", "a + b"),
        ("if a then tries + 1 else 0", "min(tries + 1, 3) if a else 0"),
    ],
)
def test_a_count_stops_at_its_ends(base, value, python):
    rows = list(tabled(base, f'then: {{tries: "{value}"}}', lambda action: action.effects[0].value))
    assert [found for _, found in rows] == [str(eval(python, names)) for names, _ in rows]


@pytest.mark.parametrize(
    ("field", "said"),
    [
        ("when: speed <= 25 km/h", "without its unit"),
        ("when: lie < 2", '"lie" is one of normal, reverse, but "<" needs a number'),
        ("when: tries + a > 1", '"a" is a condition, but "+" needs a number'),
        ("when: tries + 1", "but a condition is needed"),
        ("when: tries == 4", 'unknown value "4"'),
        ("then: {tries: 2 + 2}", "can be 4"),
        ("then: {speed: speed + 1}", "can be 1, 13.5, 26, but only"),
        ("then: {a: tries + 1}", "is a number"),
    ],
)
def test_a_slip_with_numbers_is_refused(base, field, said):
    base.write("rules/sums.yaml", PLANT % field)
    error = base.only_error()
    assert (error["line"], said in error["message"]) == (12, True), error
