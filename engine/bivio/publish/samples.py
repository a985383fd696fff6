"""What a scenario types and quotes is in its feature's language. These give it for a page in another."""

from __future__ import annotations

import re

from bivio.model.wording import Text, phrase, reworded, say
from bivio.rulebook.scalar import plain
from bivio.scenarios import phrases
from bivio.scenarios.case import Case, CaseStep
from bivio.scenarios.run import ScenarioRun
from bivio.scenarios.vocabulary import Expire, Journal


def entries(line: CaseStep, case: Case, language: str) -> dict[str, str]:
    """What it fills a form with. Words are left out, but numbers and labels read the same in any language."""
    own = case.scenario.language == language
    return {name: cell for name, cell in line.blanks.items() if own or not re.search(r"[^\W\d_A-Z]{2}", cell)}


def words_of(line: CaseStep, case: Case, language: str) -> Text:
    """A timer is given by its rule, not its id; a quotation from the journal in another language, by its whole line."""
    if isinstance(line.meaning, Expire):
        rule = case.installation.model.timers[line.meaning.timer]
        return phrase(phrases.EXPIRE, line.languages, x=reworded(rule.says, lambda words: f"“{words.rstrip('.')}”"))
    if not isinstance(quote := line.meaning, Journal):
        return quote.words
    run = ScenarioRun(case)
    run.run()
    found = next(it.text for it in run.journal if any(quote.holds in plain(words) for words in it.text.values()))
    typed = {cell for each in case.lines for cell in each.blanks.values()}
    foreign = typed - {cell for each in case.lines for cell in entries(each, case, language).values()}
    if foreign:
        pattern = "|".join(map(re.escape, sorted(foreign, key=len, reverse=True)))
        found = reworded(found, lambda words: re.sub(rf"(?<!\w)(?:{pattern})(?!\w)", "…", words))
    return (
        quote.words if quote.holds in plain(say(found, language)) else phrase(phrases.JOURNAL, line.languages, x=found)
    )
