"""Writes one language's pages, each when it is wanted, ready for mkdocs to frame."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
from markupsafe import Markup, escape

from bivio import files
from bivio.checklists.checklist import Checklist
from bivio.checklists.grounds import cites_of, readings_of
from bivio.checklists.revision import revision
from bivio.checklists.unprovided import left_to_way_out
from bivio.checklists.wording import subject_of
from bivio.files import SITE
from bivio.model.wording import Text, capital, translated
from bivio.publish import prose, samples
from bivio.publish.addresses import anchor, clause_anchor
from bivio.publish.compiled import Compiler
from bivio.publish.contents import Contents, PlantPages, ProcedurePage
from bivio.publish.frames import Page
from bivio.publish.items import Items
from bivio.publish.notes import Notes
from bivio.publish.offline import web_manifest
from bivio.publish.paper import control, css_string, printed_with
from bivio.publish.run_data import editions_of, rulebook_name, run_data
from bivio.publish.schematic import schematic_of
from bivio.publish.search import search_data, search_grammar
from bivio.publish.signs import routine_at, signs_at
from bivio.rulebook.dates import date_text, duration_text
from bivio.scenarios.case import Case
from bivio.scenarios.installation import edition_name
from bivio.scenarios.plain_words import ANYWHERE

_PLANT_PAGES = ("index", "panel", "rules", "proof", "handbook")
ASSETS = "assets"  # the job that writes whatever is neither a page nor a plant's model


class Job(NamedTuple):
    name: str  # of the file that it makes
    needs: object  # all that it shows: it need not be done again while this stays equal. None: it may show anything
    do: Callable[[], None]


def case_id(case: Case, contents: Contents) -> str:
    page = contents.page_of[case.scenario]
    name = f"{page.address.removeprefix('procedures/')} {page.feature.scenarios.index(case.scenario) + 1}"
    return anchor(f"{name} {case.combination + 1}" if case.choices.each else name)


class Writer:
    def __init__(self, contents: Contents, language: str, compiled_templates: Path) -> None:
        self.contents, self.language = contents, language
        self.written: dict[str, Page | bytes] = {}  # for the caller to take, by name on the site
        self._called: dict[tuple[Checklist, str], str] = {}
        languages = contents.book.languages
        self.words = languages.site_words(language)
        self.prose = prose.Prose(language, contents.book)
        notes = Notes(contents, self.prose, self.link)
        self.address = ""  # of the page being written
        self.jinja = jinja2.Environment(
            loader=jinja2.FileSystemLoader(SITE / "templates"),
            bytecode_cache=jinja2.FileSystemBytecodeCache(str(compiled_templates)),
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
            markdown=prose.for_markdown,
            shown=self.prose.shown,
            capital=self.prose.unexplained,
            blank_form=self.prose.blank_form,
            as_written=prose.as_written,
            distinct=prose.distinct,
            anchor=anchor,
            clause_anchor=clause_anchor,
            note=notes.html,
            address=notes.address,
            clause=lambda cite: cite.split(" ", 1),
            script=prose.for_script,
            date=lambda day: self.prose.shown(date_text(day, languages)),
            duration=lambda seconds: self.prose.shown(duration_text(seconds, languages)),
        )
        self.jinja.tests["untranslated"] = lambda text: not translated(text, language)
        self.jinja.tests["lettered"] = lambda key: re.search(r"\.[a-z]$", key)
        self.jinja.globals.update(
            w=self.words,
            contents=contents,
            book=contents.book,
            link=self.link,
            edition_name=partial(edition_name, languages=languages),
            schematic_of=schematic_of,
            case_id=partial(case_id, contents=contents),
            run_data=partial(run_data, settings=contents.book.settings, language=language),
            items_of=cache(partial(Items, prose=self.prose)),
            called=self.called,
            editions_of=partial(editions_of, language=language),
            revision=cache(revision),
            signs_at=cache(signs_at),
            routine_at=routine_at,
            printed_with=printed_with,
            cites_of=cites_of,
            left_to_way_out=left_to_way_out,
            readings_of=readings_of,
            subject_of=subject_of,
            control=partial(control, words=self.words, language=language, languages=languages),
            words_of=partial(samples.words_of, language=language),
            entries=partial(samples.entries, language=language),
        )

    def link(self, address: str, suffix: str = ".html") -> str:
        return _relative(address + suffix, posixpath.dirname(self.address))

    def called(self, items: Callable[..., str], checklist: Checklist, prefix: str) -> Markup:
        """A called checklist stands on the page of every caller, where only its ids differ."""
        key = (checklist, posixpath.dirname(self.address))
        if key not in self._called:
            self._called[key] = str(items(checklist, Markup("<prefix>"), False, ()))
        return Markup(self._called[key].replace("<prefix>", escape(prefix)))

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
        front = {"title": str(escape(heading)), "search": search or {}, **wide}
        as_it_is = template in _ALL_HTML and bool(search and search.get("exclude"))
        self.written[f"{address}.html"] = Page(front, prose.for_markdown(heading), running, body, as_it_is)

    def running(self, title: str, page: ProcedurePage | None, pages: PlantPages | None) -> str:
        """What paper.css puts in the margins of every sheet."""
        words, stamp = self.words, self.words["issue"]
        if page and len(page.checklists) == 1:
            title += f" · {self.prose.plain(page.checklists[0].model.plant.name)}"
            stamp = f"{words['revision']} {revision(page.checklists[0])} · {stamp}"
        elif pages and pages.editions[1:]:
            title += f" · {self.prose.plain(edition_name(pages.model.edition, pages.model.languages))}"
        if page and not page.feature.modelled:
            stamp = f"{words['untested']} · {stamp}"
        approval = control(self.contents.book.settings, words, self.language, self.contents.book.languages, issue=False)
        margins = {
            "title": title,
            "revision": stamp,
            "approval": " · ".join(approval),
            "page": words["page"],
            "of": words["of"],
        }
        styled = {name: str(css_string(text)) for name, text in margins.items()}
        styled["revision"] += ' " " var(--issue)'  # set apart, or every page would change with every issue
        return " ".join(f"--running-{name}: {text};" for name, text in styled.items())

    def write(self, name: str, text: str) -> None:
        self.written[name] = text.encode()

    def jobs(self) -> Iterator[Job]:
        contents, words = self.contents, self.words

        def job(template: str, address: str, needs: object, *arguments: Any, **values: Any) -> Job:
            return Job(f"{address}.html", needs, partial(self.page, template, address, *arguments, **values))

        yield Job(ASSETS, None, self.write_assets)
        yield job("home", "index", None, words["home_title"], {"exclude": True})
        yield job("records", "records", None, words["records"], {"exclude": True})
        for page in contents.procedures:
            search: dict[str, object] = {"exclude": True} if page.checklists else {"boost": 0.5}
            yield job("procedure", page.address, contents.behind_procedure(page), page.feature.title, search, page=page)
        for pages in contents.plants.values():
            needs = contents.behind_plant(pages)
            for kind in _PLANT_PAGES:
                yield Job(f"{pages.folder}/{kind}.html", needs, partial(self.plant_page, pages, kind))
            yield Job(f"{pages.folder}/model.js", needs, partial(self.plant_model, pages))
        for name, address in contents.sources.items():
            source = contents.book.sources[name]
            yield job("document", address, None, source.name, source=source)
        yield job("readings", "readings", None, words["readings"], {"boost": 0.5})
        yield Job("glossary.html", None, self.glossary)

    def glossary(self) -> None:
        terms = [(term.spellings(self.language), term) for term in self.contents.book.glossary.values()]
        terms.sort(key=lambda pair: pair[0][0].casefold())
        self.page("glossary", "glossary", self.words["glossary"], {"boost": 2}, headwords=terms)

    def write_assets(self) -> None:
        contents, settings = self.contents, self.contents.book.settings
        self.write("app.webmanifest", web_manifest(self.prose.plain(settings.title), self.language))
        # A page opened from a file may load a script, but may not fetch.
        searched = prose.for_script(search_data(contents, self.language))
        self.write("assets/checklists.js", f"window.BIVIO_SEARCH = {searched};\n")
        for path in files.files_below(SITE / "assets"):
            self.written[f"assets/{path.name}"] = path.read_bytes()
        self.written |= contents.copies
        self.write("assets/issue.css", f":root {{ --issue: {css_string(contents.issue)}; }}\n")
        about: dict[str, object] = {"title": self.prose.plain(settings.title)}
        about |= {"rulebook": rulebook_name(settings), "issue": contents.issue, "revisions": contents.revisions}
        about["plants"] = [anchor(name) for name in (*contents.book.plants, ANYWHERE)]
        about["search"] = search_grammar(contents.book.languages[self.language])
        constants = f"const WORDS = {prose.for_script(self.words)};\nconst SITE = {prose.for_script(about)};"
        code = "\n".join(path.read_text(encoding="utf-8") for path in sorted((SITE / "browser").glob("*.js")))
        self.write("assets/bivio.js", f'(() => {{\n"use strict";\n{constants}\n{code}\nstart();\n}})();\n')

    def plant_page(self, pages: PlantPages, kind: str) -> None:
        name = self.prose.shown(pages.model.plant.name)
        searched = kind == "index" and pages is pages.editions[-1]
        title = capital(name) if kind == "index" else f"{capital(name)}: {self.words[f'plant_{kind}']}"
        template = "plant" if kind == "index" else kind
        self.page(template, f"{pages.folder}/{kind}", title, {"exclude": not searched}, pages=pages, kind=kind)

    def plant_model(self, pages: PlantPages) -> None:
        cases = [(case_id(case, self.contents), page.feature.title, case) for page, case in pages.cases]
        cases += [(anchor(f"trace {name}"), {"": self.words["traces"]}, case) for name, case in pages.traces.items()]
        data = Compiler(pages, self.contents, self.language).plant(cases)
        # A page opened from a file may load a script, but may not fetch.
        self.write(f"{pages.folder}/model.js", f"window.BIVIO_PLANT = {prose.for_script(data)};\n")


_WIDE = ("home", "records", "plant", "rules", "proof", "procedure", "panel", "handbook")
_ALL_HTML = ("home", "records", "rules", "procedure", "panel", "handbook")  # no Markdown stands in these
_relative = cache(lambda target, folder: posixpath.relpath(target, folder or "."))
