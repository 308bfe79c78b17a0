"""Arithmetic with units, on the grammar of typed answers, and the unit that a result is given in."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from tutor.calculator.result import Calculation, calculation
from tutor.support.errors import InputError
from tutor.support.text import quoted
from tutor.units import parse_unit
from tutor.units.arithmetic import describe_unit, finite
from tutor.units.choices import Choices
from tutor.units.conversion import STANDARD_ATMOSPHERE, convert
from tutor.units.dimensions import everyday_unit
from tutor.units.formula import Angles, FormulaReader
from tutor.units.spelling import join_phrases
from tutor.units.tokens import tokenise
from tutor.units.typed_names import Symbols
from tutor.units.unit import Unit, as_difference, make_unit
from tutor.units.unit_grammar import UnitParser

_TO = re.compile(r" (?:in)?to\b|->|→", re.IGNORECASE)
_IN = re.compile(
    r" in (?!(?:in|x|per|squared|cubed)\b)(?=[^\W\d]|[°%$])|(?<![0-9]) in (?=in\b)", re.IGNORECASE
)
_AFTER_A_NUMBER = re.compile(r"(?<![\w.^])(?<!\^[-(])[0-9.]+(?:[eE][-+]?[0-9]+)?$")
_FORCE = re.compile(r"(?:lb[fs]?|kips?|ozf?|pounds?)\b", re.IGNORECASE)


def split_target(line: str, symbols: Symbols) -> tuple[str, str | None]:
    """The sum, and the unit that it is wanted in. The "in" of "12 ft in m" is no inch."""
    body, *targets = _TO.split(line)
    for found in _IN.finditer(body):
        before, after = body[: found.start()], body[found.end() :]
        is_inch = _AFTER_A_NUMBER.search(before)
        is_phrase = not join_phrases(f"in {after}").startswith("in ")
        if is_inch and not (is_phrase or _FORCE.match(after) or symbols.name_of(after.split()[0])):
            raise InputError(f'Write "to {after}" to convert, or in*{after} to multiply by an inch.')
        if not is_inch and not before.endswith(("*", "/", "(", " per", " square", " sq", " cubic", " cu")):
            body, targets = before, [after, *targets]
            break
    if len(targets) > 1:
        raise InputError('Use "to" once, at the end of the line.')
    return body.strip(), targets[0] if targets else None


def worked_out(
    text: str, target: str | None, symbols: Symbols, angles: Angles, system: str, guarded: Collection[str]
) -> Calculation:
    body, errors = symbols.tokens(text), []
    for choices in Choices.every_path():
        try:
            return _one_reading(FormulaReader(body, choices, symbols, angles, guarded), target, system)
        except InputError as error:
            errors.append(error)
    for name in sorted(symbols.values.keys() & {token.text for token in body}):
        others = replace(
            symbols, values={other: each for other, each in symbols.values.items() if other != name}
        )
        with suppress(InputError):
            _one_reading(FormulaReader(body, next(Choices.every_path()), others, angles), target, system)
            errors[0] = InputError(
                f"{quoted(name)} is both a unit and a named value. Spell the unit out in full."
            )
    raise errors[0]


def _one_reading(formula: FormulaReader, target: str | None, system: str) -> Calculation:
    # The target is read first so that the choices in the sum are tried before those in the target.
    wanted = None if target is None else read_target(target, formula.choices)
    number, unit = formula.evaluate()
    unit = unit or make_unit(())
    if formula.vacuum:
        raise InputError("Give a vacuum as a negative gauge pressure, such as -5 psig.")
    unit = _counting_turns_once(formula, unit, wanted)
    if wanted is None:
        known = [*formula.units_read, *(formula.symbols.values[name].unit for name in formula.used)]
        is_kept = unit in known or unit.text in ("°", "rad", "Hz", "rad/s") or unit.is_temperature_difference
        wanted = unit if is_kept else everyday_unit(unit, system)
        if unit.datum and not wanted.datum:
            wanted = make_unit(wanted.factors, None, unit.datum)
    elif wanted.datum and not unit.datum:
        formula.notes.append(
            f"This was neither gauge nor absolute, so it is taken as {wanted.datum} already."
        )
    elif wanted.offset and unit.is_temperature_difference:
        wanted = as_difference(wanted)
    elif unit.offset and wanted.is_temperature_difference:
        unit = as_difference(unit)
    elif wanted.offset and not unit.offset and any(token.text == "-" for token in formula.tokens):
        formula.notes.append(f"For a difference, write to delta_{wanted.factors[0][0]}.")
    converted = convert(number, unit, wanted, STANDARD_ATMOSPHERE)
    if converted is None:
        raise wrong_kind(unit, wanted)
    si, note = converted
    finite(si * 2)  # with room to round up, so that the printed result reads back
    notes = dict.fromkeys([*formula.notes, note if wanted.datum else ""])
    return calculation(
        number if wanted is unit else finite(wanted.from_si(si)), wanted, " ".join(notes).strip()
    )


def _counting_turns_once(formula: FormulaReader, unit: Unit, wanted: Unit | None) -> Unit:
    """The result's unit, where the line's own π has turned hertz into rad/s, or back: 2πf, ω/(2π)."""
    hertz, radians = parse_unit("Hz"), parse_unit("rad/s")
    if not any(token.text.lower() == "pi" for token in formula.tokens):
        if (
            wanted == hertz
            and not unit.angle_power
            and {"sqrt", "√"} & {token.text for token in formula.tokens}
        ):
            formula.notes.append("If that is in rad/s, as √(k/m) is, divide it by 2π.")
        return unit
    known = [*formula.units_read, *(formula.symbols.values[name].unit for name in formula.used)]
    if any(each and each.atoms & {"rpm", "rev"} for each in known):
        formula.notes.append(
            "A revolution already counts as 2π radians, so leave out any π that is there to convert it."
        )
    if unit not in (hertz, radians):
        return unit
    return wanted if wanted in (hertz, radians) else radians if unit == hertz else hertz


def wrong_kind(unit: Unit, wanted: Unit) -> InputError:
    return InputError(f"That is {describe_unit(unit)}, which cannot be given in {wanted.text}.")


def read_target(text: str, choices: Choices) -> Unit:
    parser = UnitParser(tokenise(text), choices)
    unit = parser.unit()
    if unit is None or parser.peek().kind != "end":
        raise parser.unexpected()
    if parser.vacuum:
        raise InputError("Ask for a gauge pressure, such as psig: a vacuum is a negative one.")
    return unit
