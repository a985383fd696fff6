"""One language's mkdocs configuration, with its menu."""

from __future__ import annotations

from typing import Any

import yaml
from markupsafe import escape

from bivio.model.wording import Text, capital, say
from bivio.publish.contents import Contents
from bivio.publish.words import SITE, site_words


def folder_of(language: str, contents: Contents) -> str:
    """The first language is at the top of the site, and each other in a folder."""
    return "" if language == contents.book.settings.languages[0] else f"{language}/"


def configuration(contents: Contents, language: str, manual: list[str]) -> dict[str, Any]:
    settings, words = contents.book.settings, site_words(language)

    def label(text: Text | None) -> str:
        return str(escape(capital(say(text, language))))

    by_source: dict[str, list[Any]] = {}
    shown: dict[str, list[Any]] = {}  # features that only show how the apparatus behaves
    for page in sorted(contents.procedures, key=lambda page: label(page.feature.title)):
        source = contents.main_source(page.sources)
        heading = label(contents.book.sources[source].name if source else settings.title)
        (by_source if page.checklists else shown).setdefault(heading, []).append(
            {label(page.feature.title): f"{page.address}.md"}
        )
    menu: list[dict[str, Any]] = [
        {words["home"]: "index.md"},
        {words["records"]: "records.md"},
        {words["procedures"]: [{heading: pages} for heading, pages in by_source.items()]},
        {words["plants"]: [{label(pages.model.plant.name): f"{pages.folder}/index.md"} for pages in contents.latest]},
        {
            words["documents"]: [
                {label(contents.book.sources[name].name): f"{at}.md"} for name, at in contents.sources.items()
            ]
        },
        {words["demonstrations"]: [{heading: pages} for heading, pages in shown.items()]},
        {words["readings"]: "readings.md"},
        {words["glossary"]: "glossary.md"},
        {words["manual"]: [f"manual/{name}" for name in manual]},
    ]
    made: dict[str, Any] = yaml.safe_load((SITE / "mkdocs.yml").read_text(encoding="utf-8"))
    made["theme"] |= {"language": language, "custom_dir": str(SITE / "overrides")}
    for scheme in made["theme"]["palette"]:
        scheme["toggle"]["name"] = words[scheme["toggle"]["name"]]
    made["extra"] |= {
        "words": words,
        "notice": say(settings.notice, language),
        "top": "../" if folder_of(language, contents) else "",
        "languages": [
            {"code": other, "name": site_words(other)["language"], "folder": folder_of(other, contents)}
            for other in settings.languages
            if other != language
        ],
    }
    return made | {"site_name": label(settings.title), "nav": [entry for entry in menu if all(entry.values())]}
