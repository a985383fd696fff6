"""One language's mkdocs configuration, with its menu."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import material
import yaml
from markupsafe import escape

from bivio.files import SITE
from bivio.model.wording import Text, capital, shown
from bivio.publish.contents import Contents
from bivio.publish.paper import control
from bivio.rulebook.notes import Link


def folder_of(language: str, contents: Contents) -> str:
    """The first language is at the top of the site, and each other in a folder."""
    return "" if language == contents.book.settings.languages[0] else f"{language}/"


def _theme_language(language: str) -> str:
    """Material has its own few words, such as "Search", in some seventy languages."""
    folder = Path(material.__file__).parent / "templates/partials/languages"
    return next(it for it in (language, language.partition("-")[0], "en") if (folder / f"{it}.html").is_file())


def configuration(contents: Contents, language: str, manual: list[str]) -> dict[str, Any]:
    settings, languages = contents.book.settings, contents.book.languages
    # Material prints these as they stand.
    words = {key: str(escape(text)) for key, text in languages.site_words(language).items()}

    def label(text: Text | None) -> str:
        return str(escape(capital(shown(text, language))))

    by_source: dict[str, list[Any]] = {}
    demonstrations: dict[str, list[Any]] = {}  # features that only show how the apparatus behaves
    for page in sorted(contents.procedures, key=lambda page: label(page.feature.title)):
        source = contents.main_source(page.sources)
        heading = label(contents.book.sources[source].name if source else settings.title)
        (by_source if page.checklists else demonstrations).setdefault(heading, []).append(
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
        {words["demonstrations"]: [{heading: pages} for heading, pages in demonstrations.items()]},
        {words["readings"]: "readings.md"},
        {words["glossary"]: "glossary.md"},
        {words["manual"]: [f"manual/{name}" for name in manual]},
    ]
    made: dict[str, Any] = yaml.safe_load((SITE / "mkdocs.yml").read_text(encoding="utf-8"))
    made["theme"] |= {"language": _theme_language(language), "custom_dir": str(SITE / "overrides")}
    for scheme in made["theme"]["palette"]:
        scheme["toggle"]["name"] = words[scheme["toggle"]["name"]]
    original = Link(str(settings.original), settings.original.place) if settings.original else None
    made["extra"] |= {
        "language": language,
        "words": languages.site_words(language),
        "notice": shown(settings.notice, language),
        "control": control(settings, languages.site_words(language), language, languages),
        "original": original
        and {
            "outside": original.is_outside,
            "address": original.address if original.is_outside else contents.linked[original.file],
        },
        "top": "../" if folder_of(language, contents) else "",
        "languages": [
            {"code": other, "name": languages[other].name, "folder": folder_of(other, contents)}
            for other in settings.languages
            if other != language
        ],
    }
    return made | {"site_name": label(settings.title), "nav": [entry for entry in menu if all(entry.values())]}
