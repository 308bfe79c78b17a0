"""The base of every file schema, and pydantic's complaints put into an author's words."""

import math
import re
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    StringConstraints,
    ValidationError,
    WithJsonSchema,
    model_validator,
)
from pydantic_core import ErrorDetails, PydanticCustomError

from tutor.files.faults import COMMA_IN_NUMBER, MAX_FAULTS, Fault, FileError, Place, Source
from tutor.support.text import listed, quoted

FORMAT = 1
MAX_LABEL = 120

System = Literal["us", "si"]
SYSTEMS: tuple[System, ...] = ("us", "si")

_SHAPES = {
    "given": "{kind: length, one_of: 10 m}",
    "options": "{text: It doubles, why: ...}",
    "steps": "{kind: area, formula: b*y}",
}


def _fraction(text: Any) -> float:
    try:
        share = float(text.removesuffix("%")) / 100 if text.endswith("%") else math.nan
    except (AttributeError, ValueError):
        share = math.nan
    if not 0 <= share <= 0.5:
        raise ValueError("should be a percentage up to 50%, such as 2%")
    return share


def as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value] if value != "" else []


# An editor's YAML reader sees 12 and no as a number and a boolean; ours sees text.
Text = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=64)]
Ids = Annotated[list[Id], BeforeValidator(as_list, Id | list[Id])]
Symbol = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$", max_length=32)]
Percentage = Annotated[float, BeforeValidator(_fraction, json_schema_input_type=str)]
Texts = Annotated[list[Text], BeforeValidator(as_list, json_schema_input_type=Text | list[Text])]
# A placeholder may print one of these many times over.
ShortText = Annotated[Text, StringConstraints(max_length=MAX_LABEL)]
ShortTexts = Annotated[list[ShortText], BeforeValidator(as_list, json_schema_input_type=Text | list[Text])]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _name_unknown_keys(cls, data: Any) -> Any:
        """Carry the known keys along with an unknown one, for "did you mean"."""
        if not isinstance(data, dict):
            return data
        known = known_keys(cls)
        return {key: value if key in known else (value, known) for key, value in data.items()}

    def exactly_one_of(self, *keys: str) -> Self:
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise PydanticCustomError("choice", f"needs exactly one of {listed(keys, 'or')}")
        return self


@cache
def known_keys(model: type[Spec]) -> tuple[str, ...]:
    return tuple(field.alias or name for name, field in model.model_fields.items())


def shorthand(key: str, model: Any) -> BeforeValidator:
    """Let plain text stand for a mapping that has only this key."""
    return BeforeValidator(
        lambda value: {key: value} if isinstance(value, str) else value, json_schema_input_type=Text | model
    )


SpecT = TypeVar("SpecT", bound=Spec)


class SchemaError(FileError):
    """A file does not fit its schema. `places` says where, and `misspelt` which key was meant at such a place."""

    def __init__(self, faults: Sequence[Fault], places: Sequence[Place], misspelt: dict[Place, str]) -> None:
        super().__init__(faults)
        self.places = places
        self.misspelt = misspelt


def check_schema(
    model: type[SpecT], content: dict[str, Any], source: Source, earlier: Sequence[Fault] = ()
) -> SpecT:
    """The content as that model, or a FileError with all its faults and the earlier ones."""
    version = content.get("format")
    if isinstance(version, str) and version.isdecimal() and int(version[:9]) > FORMAT:
        message = (
            f"This file has format {version[:9]}, but this tutor reads up to {FORMAT}. Upgrade the tutor."
        )
        raise FileError([source.at("format").fault(message)])
    try:
        spec = model.model_validate(content)
    except ValidationError as error:
        raise _schema_error(error.errors(include_url=False)[: 2 * MAX_FAULTS], source, earlier) from None
    if earlier:
        raise SchemaError(earlier, (), {})
    return spec


def _schema_error(errors: Sequence[ErrorDetails], source: Source, earlier: Sequence[Fault]) -> SchemaError:
    misspelt = {
        each["loc"]: meant
        for each in errors
        if each["type"] == "extra_forbidden" and (meant := _nearest(str(each["loc"][-1]), each["input"][1]))
    }
    # A misspelled key is one fault, not an unknown key and a missing one.
    meant_places = {(*place[:-1], key) for place, key in misspelt.items()}
    errors = [each for each in errors if each["type"] != "missing" or each["loc"] not in meant_places]
    found = [source.at(*each["loc"]).fault(_explain(each, misspelt.get(each["loc"]))) for each in errors]
    return SchemaError([*earlier, *found], [each["loc"] for each in errors], misspelt)


def _nearest(key: str, known: Sequence[str]) -> str:
    return next(iter(get_close_matches(key[:80].lower(), known, n=1)), "") if " " not in key else ""


def _unknown_key(key: str, value: Any, known: Sequence[str], meant: str | None) -> str:
    if value == "" and key[:1].isdecimal():
        return f"The text before {quoted(key)} {COMMA_IN_NUMBER}"
    if value == "" and re.match(r"\w+:\S", key):
        return f"{quoted(key)} needs a space after its colon."
    if value == "" and not meant:
        return f"{quoted(key)} is not key: value. Inside {{ }}, put quotes around text that has a comma."
    advice = f"Did you mean {meant}?" if meant else f"The keys here are {listed(known)}."
    return f"Unknown key {quoted(key)}. {advice}"


def _instead_of_text(found: Any) -> str:
    if isinstance(found, list):
        return ", not a list. Write a single value, with no [ ] or dashes."
    if isinstance(found, dict) and found.keys() <= set(SYSTEMS):
        return ", the same for both systems of units."
    return ". Put quotes around text that starts with {, or that has a colon."


def _explain(error: ErrorDetails, meant: str | None) -> str:
    place = [key for key in error["loc"] if key != "[key]"]
    keys = [key for key in place if isinstance(key, str)]
    key = quoted(keys[-1]) if keys else "The file"
    if keys and isinstance(place[-1], int):
        key = f"Entry {place[-1] + 1} of {key}"
    context, found = error.get("ctx", {}), error["input"]
    match error["type"]:
        case "extra_forbidden":
            return _unknown_key(keys[-1], found[0], found[1], meant)
        case "missing" if keys == ["format"]:
            return f'"format" is missing. Start the file with format: {FORMAT}.'
        case "missing" if keys == ["kind"]:
            return "The file has options, so it is a concept question. Add kind: concept."
        case "missing" if isinstance(place[-1], int):
            return f"{key} is missing. Add it inside the [ ]."
        case "missing":
            return f"{key} is missing. Add it" + (f" under {quoted(keys[-2])}." if len(keys) > 1 else ".")
        case "value_error":
            return f"{key} {context['error']}."
        case _ if found == "":
            return f"{key} is empty. Fill it in, or indent what belongs under it."
        case "string_pattern_mismatch":
            is_id = "-" in context["pattern"].replace("a-z", "").replace("A-Z", "").replace("0-9", "")
            rule = (
                "lower-case letters, digits and hyphens"
                if is_id
                else "the letters a to z, digits and _, with a letter first, as in rho_1"
            )
            return f"{quoted(found)} cannot be used here. Use {rule}."
        case "string_type":
            return f"{key} should be one piece of text{_instead_of_text(found)}"
        case "dict_type" | "model_type" if isinstance(found, list):
            return f"{key} should hold keys and values, not a list. Take out the dashes or the [ ]."
        case "dict_type" | "model_type":
            return f"{key} should hold keys and values, as in {_SHAPES.get(keys[0], '{key: value}')}."
        case "list_type" | "tuple_type":
            return f"{key} should be a list, such as [a, b], or lines that each start with a dash."
        case "too_long":
            return f"{key} may have at most {context['max_length']} entries. Leave some out."
        case "too_short":
            return f"{key} needs at least {context['min_length']} entr{'ies' if context['min_length'] > 1 else 'y'}."
        case "string_too_long":
            return f"{quoted(found)} is longer than {context['max_length']:,} characters. Shorten it."
        case "int_parsing" | "int_type":
            return f"{key} should be a whole number, such as 2."
        case "float_parsing" | "float_type":
            return f"{key} should be a plain number with no unit, such as 2.5."
        case "bool_parsing" | "bool_type":
            return f"{key} should be true or false."
        case "literal_error" if keys == ["kind"]:
            return '"kind" should be numeric or concept.'
    plain = re.sub("^(Input|String|List|Dictionary) |'", "", error["msg"])
    return f"{key} {plain}."


class FileSpec(Spec):
    format: Annotated[Literal["1"], WithJsonSchema({"enum": [FORMAT, str(FORMAT)]})]
    """The version of this file format."""


class PerSystem(Spec):
    us: Text
    si: Text

    def of(self, system: System) -> str:
        return self.us if system == "us" else self.si


def _for_both(value: Any) -> Any:
    return {"us": value, "si": value} if isinstance(value, str) else value


Each = Annotated[PerSystem, BeforeValidator(_for_both, json_schema_input_type=Text | PerSystem)]
