import re

from bivio.publish.reference import reference_pages
from support import ROOT


def test_the_generated_references_are_current():
    stale = [path.name for path, text in reference_pages(ROOT).items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run: make reference"


def test_the_example_of_the_rule_language_builds(base):
    (example,) = re.findall(r"(?s)```yaml\n(.*?)```", (ROOT / "site/docs/rules.md").read_text(encoding="utf-8"))
    base.write("rules/example.yaml", example)
    assert base.errors() == []
    assert base.bivio("steps", "--edition", "new", "unless two minutes").status == 0
    assert base.bivio("steps", "--edition", "old", "unless two minutes").status == 1
