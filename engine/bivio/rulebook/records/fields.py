"""The kinds of value that records hold."""

from __future__ import annotations

import re
from datetime import date
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetJsonSchemaHandler,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)

from bivio.rulebook.dates import parse_date
from bivio.rulebook.languages import CODE, SHIPPED
from bivio.rulebook.scalar import Markdown, Scalar, plain

LANGUAGES = SHIPPED.codes
ANY_LANGUAGE = ""
FORMERLY = "-formerly"  # after a language: an earlier wording, which features may still use
NOT_A_LANGUAGE = "is not the code of a language, such as en or it"

_NAME = re.compile(r"\w+(?:-\w+)*")
_DOTTED = re.compile(r"\w+(?:[-.]\w+)*")
_ONE_VALUE: dict[str, Any] = {"type": ["string", "number", "boolean"]}
T = TypeVar("T")


def _scalar(value: object) -> Scalar:
    if not isinstance(value, Scalar):
        raise ValueError("one value is needed here, not a list or fields (put text with brackets in quotes)")
    if not value:
        raise ValueError("a value is missing here")
    return value


def _matching(pattern: re.Pattern[str]) -> PlainValidator:
    def check(value: object) -> Scalar:
        name = _scalar(value)
        if len(name) > 80 or not pattern.fullmatch(name):
            raise ValueError(f'"{name[:80]}" cannot be a name: use up to 80 letters, digits, _ and -')
        return name

    return PlainValidator(check)


def _text(value: object) -> dict[str, Scalar]:
    if not isinstance(value, dict):
        return {ANY_LANGUAGE: _scalar(value)}
    for language in value:
        if not CODE.fullmatch(language.removesuffix(FORMERLY)) or language in getattr(value, "bare", ()):
            raise ValueError(f'"{language}" {NOT_A_LANGUAGE} (between braces, text with a comma needs quotes)')
        if language.removesuffix(FORMERLY) not in value:
            raise ValueError(f'"{language}" needs the wording of today beside it')
    if not value:
        raise ValueError("the text is missing here")
    return {str(key): _scalar(value[key]) for key in sorted(value, key=lambda key: key.endswith(FORMERLY))}


def _note(value: object, info: ValidationInfo) -> dict[str, Scalar]:
    """The context is the list of a file's notes, if they are Markdown."""
    text = _text(value)
    if info.context is not None:
        text = {language: Markdown.at(words, words.place) for language, words in text.items()}
        info.context.extend(text.values())
    return text


def _clause_key(value: object) -> Scalar:
    key = _sentence(value)
    if len(key) > 80 or not re.fullmatch(r"[\w§(][\w§()./ -]*", key):
        raise ValueError(f'"{key[:80]}" cannot be a key: write it as 3.c or 2(a), with no comma')
    return key


def is_text(value: dict[str, Any]) -> bool:
    """Whether it is words by language. Other tables keep their keys as Scalars, and those may look like codes."""
    return bool(value) and all(
        isinstance(words, str) and (key.removesuffix(FORMERLY) in LANGUAGES or not isinstance(key, Scalar))
        for key, words in value.items()
    )


def _code(value: object) -> Scalar:
    if not CODE.fullmatch(code := _scalar(value)):
        raise ValueError(f'"{code[:80]}" {NOT_A_LANGUAGE}')
    return code


def _sentence(value: object) -> Scalar:
    text = _scalar(value)
    return Scalar.at(plain(text), text.place)


def _many(value: object) -> object:
    return value if isinstance(value, list) else [value]


def _at_least_one(items: tuple[T, ...]) -> tuple[T, ...]:
    if not items:
        raise ValueError("at least one is needed here")
    return tuple(dict.fromkeys(items))


def _coordinates(value: object) -> tuple[tuple[float, float], ...]:
    pairs = _scalar(value).split()
    if not all(re.fullmatch(r"-?\d{1,4}(\.\d+)?,-?\d{1,4}(\.\d+)?", pair) for pair in pairs):
        raise ValueError('write places on the diagram as "x,y", with a space between two: "0,0 4,0"')
    return tuple((float(x), float(y)) for x, y in (pair.split(",") for pair in pairs))


def _shown_as(holds: str) -> WithJsonSchema:
    return WithJsonSchema(_ONE_VALUE | {"x-holds": holds})


class _OrItsOnlyItem:
    @staticmethod
    def __get_pydantic_json_schema__(core: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        listed = handler(core)
        return {"anyOf": [listed, listed["items"]]}


Words = Annotated[Scalar, PlainValidator(_scalar), _shown_as("words")]
Sentence = Annotated[Scalar, PlainValidator(_sentence), _shown_as("words")]
Expression = Annotated[Scalar, PlainValidator(_scalar), _shown_as("expression")]
Name = Annotated[Scalar, _matching(_NAME), _shown_as("name")]
DottedName = Annotated[Scalar, _matching(_DOTTED), _shown_as("name")]
ClauseKey = Annotated[Scalar, PlainValidator(_clause_key), _shown_as("key")]
Entry = Annotated[
    Scalar,
    PlainValidator(lambda value: value if value == "" else _scalar(value)),
    WithJsonSchema({"type": [*_ONE_VALUE["type"], "null"], "x-holds": "words"}),
]
"""Words that may be left empty."""
_A_CODE = {"type": "string", "pattern": f"^{CODE.pattern}$", "x-holds": "language code"}
Code = Annotated[Scalar, PlainValidator(_code), WithJsonSchema({"anyOf": [_A_CODE, {"enum": list(LANGUAGES)}]})]
Date = Annotated[date, PlainValidator(lambda value: parse_date(_scalar(value))), _shown_as("date")]
Coordinates = Annotated[tuple[tuple[float, float], ...], PlainValidator(_coordinates), _shown_as("x,y")]
_TEXT: dict[str, Any] = {
    "type": ["string", "number", "object"],
    "properties": dict.fromkeys(LANGUAGES, _ONE_VALUE),
    "patternProperties": {f"^{CODE.pattern}({FORMERLY})?$": _ONE_VALUE},
    "additionalProperties": False,
}
Text = Annotated[dict[str, Scalar], PlainValidator(_text), WithJsonSchema(_TEXT | {"x-holds": "text"})]
Note = Annotated[dict[str, Scalar], PlainValidator(_note), WithJsonSchema(_TEXT | {"x-holds": "note"})]
"""A text that is Markdown, in a file that says so."""
Many = Annotated[tuple[T, ...], BeforeValidator(_many), _OrItsOnlyItem]
"""A list, or its only item."""
Some = Annotated[Many[T], AfterValidator(_at_least_one)]


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _blank_is_absent(cls, data: Any) -> Any:
        """A heading with nothing under it is an empty list. A single value left blank is refused."""
        if isinstance(data, dict) and "" in data.values():
            optional = {name for name, field in cls.model_fields.items() if field.default in ((), {})}
            return {key: value for key, value in data.items() if value != "" or key not in optional}
        return data


class Dated(Record):
    editions: Many[Name] = ()
    """The editions of the plant in which this holds. Left out: all of them."""

    def holds_in(self, edition: str) -> bool:
        return not self.editions or edition in self.editions
