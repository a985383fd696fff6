"""The few steps that belong to no equipment. Their words are under `steps` in site/languages/.

Each stands here in the shipped languages: `phrase(text, languages)` gives it in those of a rulebook.
"""

from __future__ import annotations

import re
from functools import lru_cache

from bivio.model.wording import BuiltIn
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.scalar import plain


def _group(prefix: str) -> dict[str, BuiltIn]:
    keys = (key for key in SHIPPED["en"].steps if key.startswith(prefix))
    return {key.removeprefix(prefix).replace("_", "-"): BuiltIn(key) for key in keys}


PLANT, VERDICTS, FLOW = _group("plant_"), _group("verdict_"), _group("flow_")
MEANWHILE = _group("meanwhile_")
PLANTS = BuiltIn("plants")
WAIT, WAIT_ONE, PRESCRIBED_WAIT = BuiltIn("wait"), BuiltIn("wait_one"), BuiltIn("prescribed_wait")
EXPIRE, JOURNAL = BuiltIn("expire"), BuiltIn("journal")
PLAIN_END, FOR = BuiltIn("plain_end"), BuiltIn("for")
# How a checklist asks about a refusal.
APPARATUS = BuiltIn("apparatus")
ALLOWS = {True: BuiltIn("allows"), False: BuiltIn("refuses")}


@lru_cache(maxsize=64)
def _patterns(keys: tuple[str, ...], languages: Languages) -> list[tuple[str, list[str], re.Pattern[str]]]:
    """The longest first, since in some language one may hold another."""
    wordings = [(key, plain(words)) for key in keys for words in languages.step(key).values()]
    return [
        (
            key,
            re.findall(r"\$(\w+)", SHIPPED["en"].steps[key]),
            re.compile(re.sub(r"\\\$(\w+)", r"(?P<\1>.+)", re.escape(words)), re.IGNORECASE),
        )
        for key, words in sorted(wordings, key=lambda pair: -len(pair[1]))
    ]


def matches(sentence: str, languages: Languages, *texts: BuiltIn) -> list[tuple[str, tuple[str, ...]]]:
    """The key of each that a sentence may be, with what fills its blanks, in the order that English has them."""
    return _matches(plain(sentence), languages, tuple(each.key for each in texts))


@lru_cache(maxsize=4096)  # a step is read again for every choice and plant
def _matches(sentence: str, languages: Languages, keys: tuple[str, ...]) -> list[tuple[str, tuple[str, ...]]]:
    tried = ((key, blanks, pattern.fullmatch(sentence)) for key, blanks, pattern in _patterns(keys, languages))
    return [(key, tuple(found[name].strip() for name in blanks)) for key, blanks, found in tried if found]
