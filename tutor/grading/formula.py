"""An answer typed as a formula in the problem's own symbols, which may use only what the learner has."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from tutor.algebra.one_line import as_text
from tutor.algebra.printed_names import symbol_text
from tutor.algebra.tree import Amount
from tutor.grading.answers.sense import split_sense
from tutor.grading.marker import Marker
from tutor.solver.chain import Chain
from tutor.solver.template import placeholders
from tutor.solver.variable import Variable, exact, rounded
from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.units import Unit, parse_unit, read_literal, with_unit
from tutor.units.arithmetic import Value, describe_unit, finite
from tutor.units.choices import Choices
from tutor.units.conversion import convert
from tutor.units.formula import FormulaReader
from tutor.units.spelling import plain_characters
from tutor.units.typed_names import Symbols, spellings_of
from tutor.units.unit import make_unit

_CARRY_UNITS = "Symbols carry their units, so a formula needs no conversion factor."
_MULTIPLIES_A_WORD = re.compile(r"[0-9)] ?[*/×·][ (]*[^\W\d]")
_FACTORS = frozenset({12, 60, 144, 448.8, 448.83, 449, 550, 778, 1000, 1728, 3600, 33_000})


class WorkedOut(NamedTuple):
    """Text that the marker can read, and anything that the learner should know of how it was found."""

    text: str
    note: str = ""


def symbols_of(marker: Marker, earlier: Mapping[str, str], asked: str = "") -> Symbols:
    """The handbook's constants, the givens in the statement, and the learner's own answers to other steps."""
    solved, chain = marker.solved, marker.chain
    stated = _stated(chain)
    amounts = {name: solved.printed[name] for name in (*chain.constants, *stated)}
    withheld = {}
    for name in chain.steps:
        if name in earlier and name != asked:
            with suppress(InputError):
                answer = marker.read(name, earlier[name])
                unit = chain.variables[name].unit
                amounts[name] = exact(unit.from_si(answer.si), unit) if unit else ""
    for name, variable in chain.variables.items():
        symbol = symbol_text(variable.symbol)
        if name not in amounts:
            withheld[name] = (
                f"{symbol} is what this step asks for."
                if name == asked
                else f"You have not found {symbol} yet."
                if name in chain.steps
                else f"The statement does not give {symbol}. Type the number itself."
            )
        elif not isinstance(amounts[name], Amount) or variable.form != "number":
            withheld[name] = f"{symbol} is not one number, so a formula cannot use it."
    own = {name: each for name, each in amounts.items() if isinstance(each, Amount) and name not in withheld}
    constants: dict[str, Value] = {}
    printed: dict[str, str] = {}
    for name, entry in chain.handbook.constants.items():
        if name not in chain.variables:
            like = parse_unit(chain.handbook.kind(entry.kind).unit.of(chain.system)) if entry.kind else None
            constants[name] = Value(
                *read_literal(entry.value.of(chain.system), like.dimension if like else None)
            )
            printed |= dict.fromkeys(spellings_of(symbol_text(entry.symbol or name)), name)
    constants |= (
        {"g_c": Value(32.17404855643044, parse_unit("lbm*ft/(lbf*s^2)"))} if "g_c" not in withheld else {}
    )
    visible = [*chain.constants, *stated, *chain.steps]
    sharing: dict[str, list[str]] = {}
    for name in visible:
        for each in spellings_of(symbol_text(solved.symbol(name))) | spellings_of(symbol_text(name)):
            sharing.setdefault(each, []).append(name)
    for each, names in sharing.items():
        if len(names) > 1 and each not in visible:
            withheld[each] = f"{each} could be {listed(names, 'or')}. Type one of those."
        printed[each] = names[0] if len(names) == 1 else each
    return Symbols(
        {name: each for name, each in constants.items() if name not in sharing}
        | {name: Value(each.number, each.unit) for name, each in own.items()},
        withheld,
        {"gc": "g_c"} | {each: name for each, name in printed.items() if each not in visible},
        tuple(_listed(name, each, chain.variables[name], name in chain.steps) for name, each in own.items()),
    )


def _stated(chain: Chain) -> list[str]:
    """The givens printed in the statement: not those that are hidden, or must be read from a chart."""
    spec = chain.spec
    shown = {
        name for text in (spec.statement, spec.question, *spec.parts.values()) for name in placeholders(text)
    }
    return [name for name, given in chain.givens.items() if name in shown and not given.hidden]


def _listed(name: str, amount: Amount, variable: Variable, is_step: bool) -> str:
    symbol = symbol_text(variable.symbol)
    if is_step or len(amount.digits) > 8:
        amount = exact(rounded(amount.unit.to_si(amount.number), amount.unit, 5).number, amount.unit)
    return f"{name if symbol == name else f'{name} ({symbol})'} = {as_text(amount)}"


def with_values(marker: Marker, earlier: Mapping[str, str]) -> dict[str, str]:
    """Earlier answers with each formula worked out, from those that come before it."""
    found: dict[str, str] = {}
    for name in filter(earlier.__contains__, marker.chain.steps):
        with suppress(InputError):
            found[name] = worked_out(marker, earlier[name], [name], found).text
    return found


def worked_out(marker: Marker, text: str, steps: Sequence[str], earlier: Mapping[str, str]) -> WorkedOut:
    """A formula as the value of the first of these steps that it suits. Any other text comes back as it is.

    Whatever the first step can read without the symbols is no formula, so 2 g stays two grams.
    """
    variable = marker.chain.variables[steps[0]]
    if not variable.unit or not re.search(r"[^\W\d]", text):
        return WorkedOut(text)
    try:
        marker.read(steps[0], text)
    except InputError:
        return _as_formula(marker, text, steps, earlier)
    with suppress(InputError):
        if (
            _MULTIPLIES_A_WORD.search(text)
            and (other := _as_formula(marker, text, steps[:1], earlier)).text != text
        ):
            # Units that cancel, as days do in 2*D/d, were never meant as units.
            is_pure = not (variable.unit.dimension or variable.unit.angle_power)
            return (
                other
                if is_pure
                else WorkedOut(text, "The letters were read as units. To use a symbol, put it first.")
            )
    return WorkedOut(text)


def _as_formula(marker: Marker, text: str, steps: Sequence[str], earlier: Mapping[str, str]) -> WorkedOut:
    variable = marker.chain.variables[steps[0]]
    label, equals, body = text.rpartition("=")
    with marker.chain.handbook.catalogue.in_force():
        symbols = symbols_of(marker, earlier, steps[0])
        units = [unit for step in steps if (unit := marker.chain.variables[step].unit)]
        try:
            found, sense = _value(body, symbols, units, marker.solved.atmosphere), ""
        except InputError:
            rest, sign = split_sense(body, variable.sense) if variable.sense else (body, 0)
            if not (sign and variable.sense):
                raise
            found = _value(rest, symbols, units, marker.solved.atmosphere)
            sense = " " + (variable.sense.positive if sign > 0 else variable.sense.negative)[0]
    return WorkedOut(f"{label}{equals} {found.text}{sense}".strip(), found.note) if found else WorkedOut(text)


def _value(text: str, symbols: Symbols, units: Sequence[Unit], atmosphere: float) -> WorkedOut | None:
    try:
        tokens = symbols.tokens(plain_characters(text))
    except InputError:
        return None
    readings: list[tuple[Value, FormulaReader]] = []
    errors = []
    for choices in Choices.every_path():
        formula = FormulaReader(tokens, choices, symbols)
        try:
            readings.append((formula.evaluate(), formula))
        except InputError as error:
            errors.append(error)
        if not formula.used and len(readings) + len(errors) == 1:
            return None
    for wanted in units:
        for value, formula in readings:
            if (value.unit or make_unit(())).dimension == wanted.dimension:
                return _in_unit(value, wanted, formula, atmosphere)
    if not readings:
        raise errors[0]
    found, wanted_kind = describe_unit(readings[0][0].unit), describe_unit(units[0])
    advice = (
        " A number in it needs its unit; for an empirical formula, type numbers only."
        if any(each.value not in range(9) for each in tokens)
        else ""
    )
    for number, word in pairwise(tokens):
        if number.kind == "number" and symbols.name_of(word.text):
            advice = (
                f" After a number, {word.text} is a unit. For the symbol, write {number.text}*{word.text}."
            )
    raise InputError(f"That formula gives {found}; this step asks for {wanted_kind}.{advice}")


def _in_unit(value: Value, wanted: Unit, formula: FormulaReader, atmosphere: float) -> WorkedOut:
    unit = value.unit or make_unit(())
    named = [formula.symbols.values[name].unit or unit for name in formula.used]
    numbers = {token.value for token in formula.tokens}
    has_pi = any(token.text.lower() == "pi" for token in formula.tokens)
    in_turns = [each for each in (*named, wanted) if each.atoms & {"rpm", "rev", "rps"}]
    if has_pi and (in_turns or (180 in numbers and any(each.angle_power for each in (*named, wanted)))):
        raise InputError(f"{_CARRY_UNITS} Leave out the π that converts the angle, or type the numbers.")
    notes = [*formula.notes, _CARRY_UNITS * bool(numbers & _FACTORS)]
    si = unit.to_si(value.number)
    # As in the handbook's equations, a radian counts as 1: ω/(2π) is in hertz already.
    if unit.datum and (converted := convert(value.number, unit, wanted, atmosphere)):
        si = converted[0]
        notes.append(converted[1] if wanted.datum else "")
    elif in_turns and in_turns != [wanted]:
        notes.append("A revolution counts as 2π radians.")
    shown = with_unit(f"{finite(wanted.from_si(si)):.12g}", wanted)
    return WorkedOut(
        shown if wanted.text else f"{shown} unitless", " ".join(filter(None, dict.fromkeys(notes)))
    )
