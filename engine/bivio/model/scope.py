"""Conditions and sentences as one device reads them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bivio.findings import nearest, refuse
from bivio.model import terms, wording
from bivio.model.operands import ANY_NAME, Installed, Typed, Unit, Worded, describe
from bivio.model.resolver import MAX_UNROLLED, Resolver
from bivio.model.terms import Term, Value
from bivio.model.wording import Text
from bivio.rulebook.book import spelt
from bivio.rulebook.expression import parse
from bivio.rulebook.languages import SHIPPED, Languages
from bivio.rulebook.records.documents import Role
from bivio.rulebook.records.fields import ANY_LANGUAGE
from bivio.rulebook.scalar import Scalar


@dataclass(slots=True)
class Scope:
    unit: Unit
    installed: Installed
    roles: Mapping[str, Role]
    bound: Mapping[str, Any] = field(default_factory=dict)
    languages: Languages = SHIPPED

    def with_bound(self, bound: Mapping[str, Any]) -> Scope:
        return Scope(self.unit, self.installed, self.roles, {**self.bound, **bound}, self.languages)

    def thing(self, text: Scalar, expected: Sequence[Value] = ()) -> Any:
        return Resolver(self.unit, self.installed, text).thing(parse(text), self.bound, expected)

    def condition(self, text: Scalar | None, otherwise: bool = True) -> Term:
        if text is None:
            return otherwise
        return Resolver(self.unit, self.installed, text).condition(parse(text), self.bound)

    def value(self, text: Scalar, values: Sequence[Value]) -> Typed:
        return Resolver(self.unit, self.installed, text).value(parse(text), self.bound, values)

    def fixed(self, text: Scalar | None) -> bool:
        if text is None:
            return True
        if not isinstance(term := self.condition(text), bool):
            raise refuse("type", text.place, "this may depend on wiring only, not on anything that changes")
        return bool(term)

    def each(self, loops: Sequence[Scalar]) -> list[Scope]:
        """One scope for each choice of "name in list"."""
        scopes = [self]
        for loop in loops:
            tree = parse(loop)
            if tree.kind != "in" or tree.parts[0].kind != "name":
                raise refuse("expression", loop.place, 'write this as "name in list"')
            scopes = [
                scope.with_bound({tree.parts[0].word: item})
                for scope in scopes
                for item in Resolver(scope.unit, scope.installed, loop).items(tree.parts[1], scope.bound, ANY_NAME)
            ]
            if len(scopes) > MAX_UNROLLED // 9:
                raise refuse("limit", loop.place, f"this is over the limit of {MAX_UNROLLED // 9:,} repeats")
        return scopes

    def text(self, text: Text) -> Text:
        return wording.fill(text, self._blank, self.languages)

    def _blank(self, name: str, sentence: Any) -> Text:
        first, *rest = name.split(".")
        if first not in self.bound and first not in self.unit.members:
            hint = nearest(first, [*self.bound, *self.unit.members]) or "For a dollar sign, write $$."
            raise refuse("unknown-name", sentence.place, f'nothing here is called "${first}"', hint)
        thing = self.bound[first] if first in self.bound else self.unit.get(first)
        for member in rest:
            if not isinstance(thing, Unit) or member not in thing.members:
                raise refuse("unknown-name", sentence.place, f'"${name}" names nothing')
            thing = thing.get(member)
        words = self.words_for(thing)
        if words is None:
            raise refuse("type", sentence.place, f'"${name}" is {describe(thing)}, which cannot stand in a sentence')
        return words

    def _role_or_value(self, name: Typed) -> Text:
        role = spelt(str(name.term), self.roles)
        return self.roles[role].name if role else self.words_for(name) or {}

    def words_for(self, thing: Any) -> Text | None:
        if isinstance(thing, Unit):
            thing = thing.get("name")
        if isinstance(thing, list) and all(isinstance(it, Typed) and isinstance(it.term, str) for it in thing):
            return wording.either([self._role_or_value(each) for each in thing])
        if isinstance(thing, Worded):
            return thing.text
        if isinstance(thing, Typed) and isinstance(thing.term, terms.VALUE):
            name = terms.spell(thing.term)
            return self.unit.words.get(name) or {ANY_LANGUAGE: name}
        return {ANY_LANGUAGE: f"{thing:g}"} if isinstance(thing, int | float) else None
