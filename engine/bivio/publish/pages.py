"""Writes one language's pages as plain Markdown, ready for mkdocs."""

from __future__ import annotations

import json
import posixpath
import shutil
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import escape

from bivio import files
from bivio.checklists.grounds import cites_of, readings_of
from bivio.checklists.revision import revision
from bivio.checklists.wording import subject_of
from bivio.model.wording import Text, capital, translated
from bivio.publish import prose
from bivio.publish.addresses import anchor
from bivio.publish.compiled import Compiler
from bivio.publish.contents import Contents, PlantPages, ProcedurePage
from bivio.publish.items import Items
from bivio.publish.offline import web_manifest
from bivio.publish.paper import css_string, printed_with
from bivio.publish.run_data import editions_of, rulebook_name, run_data
from bivio.publish.schematic import schematic_of
from bivio.publish.search import search_data
from bivio.publish.signs import routine_at, signs_at
from bivio.publish.words import SITE, site_words
from bivio.rulebook.dates import say_date, say_duration
from bivio.rulebook.records.documents import Term
from bivio.scenarios.case import Case
from bivio.scenarios.installation import edition_name
from bivio.scenarios.plain_words import ANYWHERE

_PLANT_PAGES = ("index", "panel", "rules", "proof", "handbook")


def case_id(case: Case, contents: Contents) -> str:
    page = contents.page_of[case.scenario]
    name = f"{page.address.removeprefix('procedures/')} {page.feature.scenarios.index(case.scenario) + 1}"
    return anchor(f"{name} {case.combination + 1}" if case.choices.each else name)


class Writer:
    def __init__(self, contents: Contents, language: str, docs: Path) -> None:
        self.contents, self.language, self.docs = contents, language, docs
        self.words = site_words(language)
        self.prose = prose.Prose(language, contents.book.glossary.values())
        self.address = ""  # of the page being written
        self.jinja = jinja2.Environment(
            loader=jinja2.FileSystemLoader(SITE / "templates"),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self.jinja.filters.update(
            say=self.prose.html,
            sentence=partial(self.prose.html, sentence=True),
            plain=self.prose.plain,
            heading=self.prose.heading,
            capital=self.prose.unexplained,
            blank_form=self.prose.blank_form,
            as_written=prose.as_written,
            distinct=prose.distinct,
            anchor=anchor,
            clause=lambda cite: cite.split(" ", 1),
            script=prose.for_script,
            date=partial(say_date, language=language),
            duration=partial(say_duration, language=language),
        )
        self.jinja.tests["untranslated"] = lambda text: not translated(text, language)
        self.jinja.globals.update(
            w=self.words,
            contents=contents,
            book=contents.book,
            link=self.link,
            edition_name=edition_name,
            schematic_of=schematic_of,
            case_id=partial(case_id, contents=contents),
            run_data=partial(run_data, settings=contents.book.settings, language=language),
            items_of=partial(Items, prose=self.prose),
            editions_of=partial(editions_of, language=language),
            revision=cache(revision),
            signs_at=cache(signs_at),
            routine_at=routine_at,
            printed_with=printed_with,
            cites_of=cites_of,
            readings_of=readings_of,
            subject_of=subject_of,
        )

    def link(self, address: str, suffix: str = ".html") -> str:
        return _relative(address + suffix, posixpath.dirname(self.address))

    def page(
        self, template: str, address: str, title: Text | str, search: dict[str, object] | None = None, **values: Any
    ) -> None:
        self.address = address
        heading = title if isinstance(title, str) else capital(self.prose.plain(title))
        body = self.jinja.get_template(f"{template}.md.j2").render(**values)
        if template == "procedure":
            body += self.jinja.get_template("terms.md.j2").render(terms=self.prose.terms_in(body))
        running = self.running(heading, values.get("page"), values.get("pages"))
        # Material prints titles as they stand, so they are escaped here.
        wide = {"hide": ["toc", "navigation"] if template == "panel" else ["toc"]} if template in _WIDE else {}
        front = json.dumps(
            {"title": str(escape(heading)), "search": search or {}, "running": running, **wide}, ensure_ascii=False
        )
        self.write(f"{address}.md", f"---\n{front}\n---\n\n# {prose.for_markdown(heading)}\n\n{body}")

    def running(self, title: str, page: ProcedurePage | None, pages: PlantPages | None) -> str:
        """What paper.css puts in the margins of every sheet."""
        words, stamp = self.words, f"{self.words['issue']} {self.contents.issue}"
        if page and len(page.checklists) == 1:
            title += f" · {self.prose.plain(page.checklists[0].model.plant.name)}"
            stamp = f"{words['revision']} {revision(page.checklists[0])} · {stamp}"
        elif pages and pages.editions[1:]:
            title += f" · {self.prose.plain(edition_name(pages.model.edition))}"
        if page and not page.feature.modelled:
            stamp = f"{words['untested']} · {stamp}"
        margins = {"title": title, "revision": stamp, "page": words["page"], "of": words["of"]}
        return " ".join(f"--running-{name}: {css_string(text)};" for name, text in margins.items())

    def write(self, name: str, text: str) -> None:
        path = self.docs / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    def write_all(self) -> None:
        contents, words = self.contents, self.words
        self.page("home", "index", words["home_title"], {"exclude": True})
        self.page("records", "records", words["records"], {"exclude": True})
        for page in contents.procedures:
            search: dict[str, object] = {"exclude": True} if page.checklists else {"boost": 0.5}
            self.page("procedure", page.address, page.feature.title, search, page=page)
        for pages in contents.plants.values():
            self.plant(pages)
        for name, address in contents.sources.items():
            self.page("document", address, contents.book.sources[name].name, source=contents.book.sources[name])
        self.page("readings", "readings", words["readings"], {"boost": 0.5})
        self.page("glossary", "glossary", words["glossary"], {"boost": 2}, headwords=self.headwords())
        self.write_assets()

    def headwords(self) -> list[tuple[list[str], Term]]:
        book, texts = self.contents.book, self.contents.texts
        ours = " ".join(text.get(self.language, "") for text in texts)
        theirs = " ".join(words for text in texts for language, words in text.items() if language != self.language)
        return prose.headwords(book.glossary.values(), ours, theirs)

    def write_assets(self) -> None:
        contents, settings = self.contents, self.contents.book.settings
        self.write("app.webmanifest", web_manifest(self.prose.plain(settings.title), self.language))
        # A page opened from a file may load a script, but may not fetch.
        searched = prose.for_script(search_data(contents, self.language))
        self.write("assets/checklists.js", f"window.BIVIO_SEARCH = {searched};\n")
        for path in files.files_below(SITE / "assets"):
            shutil.copyfile(path, self.docs / "assets" / path.name)  # not its mode, which may be read-only
        about: dict[str, object] = {"title": self.prose.plain(settings.title)}
        about |= {"rulebook": rulebook_name(settings), "issue": contents.issue, "revisions": contents.revisions}
        about["plants"] = [anchor(name) for name in (*contents.book.plants, ANYWHERE)]
        constants = f"const WORDS = {prose.for_script(self.words)};\nconst SITE = {prose.for_script(about)};"
        code = "\n".join(path.read_text(encoding="utf-8") for path in sorted((SITE / "browser").glob("*.js")))
        self.write("assets/bivio.js", f'(() => {{\n"use strict";\n{constants}\n{code}\nstart();\n}})();\n')

    def plant(self, pages: PlantPages) -> None:
        name = self.prose.plain(pages.model.plant.name)
        for kind in _PLANT_PAGES:
            searched = kind == "index" and pages is pages.editions[-1]
            title = capital(name) if kind == "index" else f"{capital(name)}: {self.words[f'plant_{kind}'].lower()}"
            self.page(
                "plant" if kind == "index" else kind,
                f"{pages.folder}/{kind}",
                title,
                {"exclude": not searched},
                pages=pages,
                kind=kind,
            )
        cases = [(case_id(case, self.contents), page.feature.title, case) for page, case in pages.cases]
        cases += [(anchor(f"trace {name}"), {"": self.words["traces"]}, case) for name, case in pages.traces.items()]
        data = Compiler(pages, self.contents, self.language).plant(cases)
        # A page opened from a file may load a script, but may not fetch.
        self.write(f"{pages.folder}/model.js", f"window.BIVIO_PLANT = {prose.for_script(data)};\n")


_WIDE = ("home", "records", "plant", "rules", "proof", "procedure", "panel", "handbook")
_relative = cache(lambda target, folder: posixpath.relpath(target, folder or "."))
