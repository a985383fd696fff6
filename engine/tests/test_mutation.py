from support import EQUIPMENT, FEATURE, PLANT


def test_a_condition_that_no_scenario_needs_survives_until_one_does(base):
    assert base.bivio("mutate", "--json").json["survivors"] == []
    base.write(FEATURE, base.read(FEATURE).partition("  @apparatus")[0])
    result = base.bivio("mutate", "--json")
    assert result.status == 1
    assert [(it["file"], it["rule"], it["change"]) for it in result.json["survivors"]] == [
        (PLANT, "back-lock", "condition removed")
    ]


def test_a_redundant_condition_is_counted_apart(base):
    base.edit(
        EQUIPMENT,
        "          - that: released\n",
        "          - {that: not reversed, redundant: The control needs it too}\n          - that: released\n",
    )
    result = base.bivio("mutate", "--json")
    assert (result.status, [each["reason"] for each in result.json["redundant"]]) == (0, ["The control needs it too"])


def test_mutants_are_not_judged_by_failing_scenarios(base):
    base.edit(FEATURE, "Then the points lie for the siding", "Then the points lie for the main line")
    result = base.bivio("mutate", "--json")
    assert (result.status, result.json["mutants"]) == (1, 0)


def test_an_effect_of_a_control_that_no_scenario_needs_survives_unless_marked(base):
    base.edit(EQUIPMENT, "    state:\n", "    state:\n      worn: {kind: world}\n")
    base.edit(EQUIPMENT, "then: {reversed: true}", "then: {reversed: true, worn: true}")
    survivors = base.bivio("mutate", "--json").json["survivors"]
    assert [(it["rule"], it["change"]) for it in survivors] == [("reverse", "effect removed")]
    base.edit(EQUIPMENT, "worn: true}", "worn: true}\n        redundant: {worn: Nothing reads it}")
    result = base.bivio("mutate", "--json")
    assert (result.status, [each["reason"] for each in result.json["redundant"]]) == (0, ["Nothing reads it"])


def test_the_count_says_what_was_skipped(base):
    own = base.bivio("mutate", "--json").json
    base.import_table()
    yard = base.bivio("mutate", "--plant", "yard", "--json").json
    assert (yard["mutants"], yard["skipped"]["other_plants"]) == (
        0,
        own["mutants"] + own["skipped"]["bundled_equipment"],
    )
    text = base.bivio("mutate", "--plant", "yard").text
    assert f"Skipped: {yard['skipped']['bundled_equipment']} mutants of the bundled equipment" in text
    assert "Never mutated: wiring, tables and times" in text
