"""Read a typed answer: set aside the words around it, evaluate it, and match it to the unit asked for."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any

from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.units.arithmetic import Value, describe_unit, finite
from tutor.units.choices import Choices
from tutor.units.conversion import STANDARD_ATMOSPHERE, convert
from tutor.units.expression import Arithmetic
from tutor.units.families import check_family
from tutor.units.spelling import plain_characters
from tutor.units.tokens import refuse_unclear_inches
from tutor.units.unit import Datum, Unit, as_difference, make_unit
from tutor.units.unit_grammar import parse_unit, unit_readings
from tutor.units.wording import Typed, set_aside_words, statements, with_debt_signed, with_sizes_spelled_out
from tutor.units.words import UnknownUnitError

if TYPE_CHECKING:
    from pint import Quantity
    from pint.util import UnitsContainer

_SIMPLE = re.compile(
    r"(-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?)(?: ([A-Za-z][A-Za-z/^2-4()]*))?"
)
_PER_YEAR = re.compile(r"(?:(?:/ ?|per |a )(?:yr|year|annum)|annually)[. ]{0,3}$", re.IGNORECASE)
_SAYS_YEARLY = re.compile(r"\b(?:annual|yearly|(?:a|per|each) year)", re.IGNORECASE)
# How far two statements of one value may differ, each being rounded: as a share, and for a temperature in kelvins.
_RESTATED_WITHIN, _RESTATED_KELVINS = 0.03, 0.8
_LABEL_UNIT = re.compile(r"(?:\((.+)\)|,? in (.+)|, (.+)) ?$")
_LABEL_DATUM = re.compile(r"(?<![a-z])(?:(abs(?:olute)?)|gau?ge)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Reading:
    """`number` and `unit` are as typed; `si` is on the datum of the unit that was expected."""

    si: float
    number: float
    unit: Unit
    note: str = ""


def _readings(typed: Typed, difference: bool) -> Iterator[tuple[Value, str] | InputError]:
    for choices in Choices.every_path():
        expression = Arithmetic(typed.tokens, choices, difference=difference)
        try:
            value = expression.evaluate()
        except InputError as error:
            yield error
            continue
        if not expression.vacuum:
            yield value, " ".join(dict.fromkeys(expression.notes))
        elif value.number < 0 or not (value.unit and value.unit.datum == "gauge"):
            yield InputError("Give a vacuum as one positive number, or as a negative gauge pressure.")
        else:
            yield Value(-value.number, value.unit), "A vacuum is read as a negative gauge pressure."


def _unit_of(value: Value, typed: Typed, expect: Unit, difference: bool) -> Unit:
    """Find the unit that was meant, which a label such as "p (kPa) =" or "p_abs =" may give."""
    unit = value.unit
    if expect.datum and "vac" in typed.label.lower():
        raise InputError(
            'Put the word after the unit, as in "5 psi vacuum", or give a negative gauge pressure.'
        )
    if unit is None and typed.said_pure:
        return make_unit(())
    if unit is None and (named := _LABEL_UNIT.search(typed.label)):
        unit = _label_unit(named[1] or named[2] or named[3], expect)
    if unit is None or (unit.text == "°" and expect.text in ("°F", "°C", "°R")):
        unit = expect
    if difference and unit.offset:
        unit = as_difference(unit)
    if expect.datum and not (value.unit and value.unit.datum) and (said := _LABEL_DATUM.search(typed.label)):
        datum: Datum = "absolute" if said[1] else "gauge"
        unit = make_unit(unit.factors, None, datum)
    return unit


def _label_unit(text: str, expect: Unit) -> Unit | None:
    """The brackets of "v(B) =" hold a name, so only a unit of the right kind counts."""
    try:
        unit = parse_unit(text)
    except InputError:
        return None
    return unit if unit.dimension == expect.dimension else None


def _wrong_kind(unit: Unit, expect: Unit) -> InputError:
    found, wanted = describe_unit(unit), describe_unit(expect)
    if found == wanted:
        units = listed(list(dict.fromkeys((expect.text, "rpm", "rad/s"))), "or")
        return InputError(f"{unit.text} could count turns or radians: give it in {units}.")
    found, wanted = (kind if kind.startswith(("a ", "an ")) else f"in {kind}" for kind in (found, wanted))
    return InputError(f"That is {found}; this step asks for {wanted.replace('in ', 'a value in ', 1)}.")


def _read_simple(text: str, expect: Unit) -> Reading | None:
    """Skip the grammar for the usual answer: a plain number, alone or with the very unit asked for."""
    simple = _SIMPLE.fullmatch(text) if len(text) < 40 else None
    if simple is None or simple[2] not in (None, expect.text):
        return None
    return Reading(expect.to_si(float(simple[1])), float(simple[1]), expect)


def read_answer(
    text: str, expect: Unit, *, atmosphere: float = STANDARD_ATMOSPHERE, difference: bool = False
) -> Reading:
    """Read an answer that should be of the same kind as `expect`, or raise InputError saying why not."""
    difference = difference or expect.is_temperature_difference
    if difference and expect.offset:
        expect = as_difference(expect)
    if simple := _read_simple(text, expect):
        return simple
    text = plain_characters(text)
    label, bodies = statements(with_debt_signed(text) if "[currency]" in expect.dimension else text)

    def read(body: str) -> Reading:
        return _read_leniently(label, body, expect, atmosphere, difference)

    reading = read(bodies[0])
    for body in bodies[1:]:
        _check_restatement(reading, body, expect, read)
    return reading


def _check_restatement(reading: Reading, body: str, expect: Unit, read: Callable[[str], Reading]) -> None:
    """Working, or a value of another kind, may stand beside the answer. Another value of its own kind may not."""
    is_bare = not re.search(r"[^\W\d]|[%$\"'°]", re.sub(r"[eEx](?=[-+ ]?[0-9])", "", body))
    if is_bare and re.search(r"[0-9)] ?[-+*/×(]", body):
        return
    others = []
    for text in (body, f"{body} {reading.unit.text}", f"{body} unitless") if is_bare else (body,):
        with suppress(InputError):
            others.append(read(text))
    if others and not any(_agree(reading, other, expect) for other in others):
        raise InputError("Those values differ: give one value.")


def _agree(first: Reading, other: Reading, expect: Unit) -> bool:
    margin = _RESTATED_KELVINS if dict(expect.dimension) == {"[temperature]": 1} else 0
    share = _RESTATED_WITHIN / (10 if margin else 1)
    return math.isclose(first.si, other.si, rel_tol=share, abs_tol=margin)


def _read_leniently(label: str, body: str, expect: Unit, atmosphere: float, difference: bool) -> Reading:
    """Read one statement of a value. Failing that, try its k as a thousand, or find the typing error in it."""

    def read(text: str) -> Reading:
        return _read_one(set_aside_words(label, text), expect, atmosphere, difference)

    if expect.text == "in" and re.fullmatch(r"[0-9./]+", body):
        refuse_unclear_inches(f"{body} in")
    try:
        return read(body)
    except InputError as error:
        is_money = "[currency]" in expect.dimension
        spelled = with_sizes_spelled_out(body, is_money)
        if spelled != body and (is_money or not expect.text or not spelled.endswith(("thousand", "million"))):
            with suppress(InputError):
                return read(spelled)
        if not isinstance(error, UnknownUnitError):
            raise
        fitting = {}
        for guess in error.guesses:
            with suppress(InputError):
                fitting[read(body.replace(error.word, guess)).si] = guess
        advice = f" Try {expect.text}." if expect.text else " This step asks for a pure number."
        raise InputError(
            error.plain + (f" Did you mean {fitting.popitem()[1]}?" if len(fitting) == 1 else advice)
        ) from None


def _read_one(typed: Typed, expect: Unit, atmosphere: float, difference: bool) -> Reading:
    errors = []
    for reading in _readings(typed, difference):
        if isinstance(reading, InputError):
            errors.append(reading)
            continue
        value, note = reading
        unit = _unit_of(value, typed, expect, difference)
        if unit.is_temperature_difference and expect.offset:
            raise InputError("That is a temperature difference; this step asks for a temperature.")
        if unit.dimension == expect.dimension:
            check_family(unit, expect)
        if converted := convert(value.number, unit, expect, atmosphere):
            si, conversion = converted
            finite(expect.from_si(si))
            return Reading(si, value.number, unit, f"{note} {conversion}".strip())
        errors.append(_wrong_kind(unit, expect))
    raise errors[0]


def without_per_year(text: str, expect: Unit, about: str) -> str:
    """Drop "per year" from a cost or a count, if the words `about` the step say that it is yearly."""
    is_yearly = dict(expect.dimension) in ({}, {"[currency]": 1}) and _SAYS_YEARLY.search(about)
    return _PER_YEAR.sub("", text) if is_yearly else text


def read_literal(text: str, like: UnitsContainer | None = None) -> tuple[float, Unit]:
    """Read a number in its own unit. The dimension that it should be `like` settles F, C, H or k."""
    label, (body, *others) = statements(plain_characters(text))
    if others:
        raise InputError("Give one value only.")
    readings = _readings(set_aside_words(label, body), difference=False)
    usual = next(readings)
    if isinstance(usual, InputError):
        raise usual
    values = (each[0] for each in chain([usual], readings) if not isinstance(each, InputError))
    fitting = (each for each in values if like is None or (each.unit and each.unit.dimension == like))
    number, unit = next(fitting, usual[0])
    return number, unit or make_unit(())


def _read_as_any(text: str, expect: str) -> tuple[Unit, Reading]:
    """An expected F is a farad when the text is a capacitance."""
    usual = parse_unit(expect)
    try:
        return usual, read_answer(text, usual)
    except InputError:
        for unit in unit_readings(expect) if expect in ("F", "C") else ():
            with suppress(InputError):
                return unit, read_answer(text, unit)
        raise


def read_quantity(text: str, expect: str = "") -> Quantity[Any]:
    """Read typed text as a Pint quantity in the expected unit. A bare number is in that unit."""
    unit, reading = _read_as_any(text, expect)
    unconverted = reading.unit.factors == unit.factors and reading.si == unit.to_si(reading.number)
    return unit.quantity(reading.number if unconverted else unit.from_si(reading.si))
