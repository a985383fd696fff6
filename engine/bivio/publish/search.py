"""What the search knows of each checklist. site/browser/search.js ranks them; mkdocs indexes the other pages."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from bivio.checklists.line import Line
from bivio.model.wording import Text, capital, say
from bivio.publish.contents import Contents, ProcedurePage
from bivio.rulebook.languages import Language, split


def search_data(contents: Contents, language: str) -> dict[str, Any]:
    return {
        "synonyms": [
            list(dict.fromkeys(word for code in contents.book.languages.codes for word in term.spellings(code)))
            for term in contents.book.glossary.values()
        ],
        "checklists": [_entry(page, language) for page in contents.procedures if page.checklists],
    }


def search_grammar(language: Language) -> dict[str, Any]:
    groups = [language.listed("trouble"), language.listed("negation")]
    groups += map(split, split(language.grammar.get("synonyms", ""), ";"))
    return {"noise": language.listed("noise"), "endings": language.listed("endings"), "synonyms": groups}


def _entry(page: ProcedurePage, language: str) -> dict[str, Any]:
    def joined(texts: Iterable[Text | None]) -> str:
        return " | ".join(dict.fromkeys(filter(None, (say(text, language) for text in texts))))

    def words(lines: Iterable[Line]) -> list[Text]:
        return [step.meaning.words for line in lines for step in line.under.values()]

    feature, checklists = page.feature, page.checklists
    items = [item for checklist in checklists for item in checklist.items]
    right = [scenario for scenario in page.procedure.cases if scenario.is_right_way]
    own = (step for scenario in right for case in page.procedure.cases[scenario] for step in case.lines)
    faults = [step.meaning.words for step in own if step.fault and not step.followed]
    signs = [line for each in checklists for lines in (each.symptoms, *each.signs) for line in lines]
    return {
        "address": page.address,
        "title": capital(say(feature.title, language)),
        # Of a plant's editions, the last one stands.
        "plants": {
            each.model.plant.id: [say(each.model.plant.name, language), page.anchor(each)] for each in checklists
        },
        "called": feature.is_called,
        "trouble": any(each.signs for each in checklists),
        "signs": joined(words(signs)),
        "causes": joined(faults),
        "about": joined([feature.note, *(it.title for it in right), *(it.phase.title for it in items if it.phase)]),
        "steps": joined(words(line for item in items for line in item.lines)),
    }
