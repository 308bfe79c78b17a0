"""Put numbers into a formula so that the printed line, keyed into a calculator, gives the printed result."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from tutor.algebra.evaluate import NoValueError, compile_formula
from tutor.algebra.factors import GIVING_ANGLES, Factor, factors_in, is_degrees
from tutor.algebra.functions import OF_ANGLES
from tutor.algebra.tree import (
    ONE,
    PI,
    Amount,
    Call,
    Leaf,
    Name,
    Node,
    Number,
    Product,
    Relation,
    Sum,
    equals,
    leaves,
    map_children,
    map_leaves,
    names,
    substitute,
)
from tutor.solver.line_units import LineUnits, is_percentage, line_units, system_units
from tutor.solver.precision import last_place
from tutor.solver.showing.blocks import Math
from tutor.solver.variable import exact, rounded
from tutor.units import Unit, format_exact, round_figures, with_unit
from tutor.units.unit import as_difference
from tutor.units.working import same_unit

if TYPE_CHECKING:
    from tutor.solver.solved import Solved
    from tutor.solver.steps.formula import Formula


FIGURES = 4
_MOST_FIGURES = 12
_ALL_FIGURES = 15
_KEYED_WITHIN = 8e-4


def printed(si: float, unit: Unit, figures: int = FIGURES) -> Amount:
    """Rounded, unless it is exact in fewer digits: 8.5, not 8.500."""
    amount = rounded(si, unit, figures)
    return (
        exact(amount.number, unit) if math.isclose(amount.number, unit.from_si(si), rel_tol=1e-11) else amount
    )


def keyed(node: Node, result: Unit | None = None) -> float:
    """What a calculator gives for the printed numbers. It takes degrees, and gives them for a result in them."""
    in_degrees = result is not None and is_degrees(result)

    def plain(part: Node, in_angle: bool) -> Node:
        if isinstance(part, Amount):
            return Number(part.unit.to_si(part.number) if in_angle and is_degrees(part.unit) else part.number)
        function = part.function if isinstance(part, Call) else ""
        worked = map_children(part, lambda child: plain(child, in_angle or function in OF_ANGLES))
        if function in GIVING_ANGLES and in_degrees and not in_angle:
            return Product(((1, worked), (1, Number(180 / math.pi))))
        return worked

    try:
        return compile_formula(plain(node, False))({})
    except NoValueError:
        return math.nan


def _without_ones(node: Node) -> Node:
    """The formula without any factor that a problem has set to 1."""
    node = map_children(node, _without_ones)
    if not isinstance(node, Product):
        return node
    kept = [part for part in node.factors if part[1] != ONE]
    if not kept or kept[0][0] < 0:
        kept.insert(0, (1, ONE))
    return kept[0][1] if len(kept) == 1 else Product(tuple(kept))


def conversion(symbol: Node | None, amount: Amount, result: Amount) -> Math:
    """The line that takes a number from one unit to another, with the factor that a person would use."""
    source, target = amount.unit, result.unit
    ratio = source.scale / target.scale
    factor = round_figures(max(ratio, 1 / ratio), 5)
    shift = round(source.offset / source.scale, 2), round(target.offset / target.scale, 2)
    working: Node = Sum(((1, amount), (1, Number(shift[0])))) if shift[0] else amount
    aside = ""
    if {source.text, target.text} == {"rpm", "rad/s"}:
        turn, minute = (Number(2), PI), (Number(60),)
        above, below = (turn, minute) if source.text == "rpm" else (minute, turn)
        working = Product(((1, working), *((1, each) for each in above), *((-1, each) for each in below)))
        aside = "2π rad in a revolution, and 60 s in a minute"
    elif factor != 1:
        working = Product(((1, working), (1 if ratio > 1 else -1, Number(factor))))
        large, small = map(as_difference, (source, target) if ratio > 1 else (target, source))
        aside = (
            f"{with_unit('1', large)} = {with_unit(format_exact(factor), small)}" if not any(shift) else ""
        )
        if "%" in (source.text, target.text):
            aside = ""
        if "lbm" in source.atoms ^ target.atoms and factor == 32.174:
            aside = "g_c: 1 slug = 32.174 lbm"
    if shift[1]:
        working = Sum(((1, working), (-1, Number(shift[1]))))
    return Math(equals(*([symbol] if symbol else []), working, result), "numbers", aside)


def _last_digit(amount: Amount) -> float:
    """What one in its last printed place is worth."""
    place = last_place(amount) if amount.number else 0
    return 10.0 ** (place if "×" in amount.digits else min(place, 0))


def _where_from(factor: Factor) -> str:
    large, small = factor.bridge.large, factor.bridge.small
    if {"lbm", "lbf"} <= factor.unit.atoms or {"lbm", "slug"} == factor.unit.atoms:
        return "g_c cancels lbm against lbf"
    return f"{with_unit('1', large)} = {with_unit(factor.digits, small)}"


@dataclass(frozen=True)
class Substitution:
    conversions: list[Math]
    # The formula's right side, or both sides of an implicit equation, with numbers in.
    sides: tuple[Node, ...]
    # The unit that those numbers give.
    unit: Unit
    # Where the conversion factors among them come from.
    aside: str = ""


class Printer:
    """Prints a variant's values, and remembers which conversions it has shown."""

    def __init__(self, solved: Solved) -> None:
        self.solved = solved
        self.system = solved.chain.system
        self.working = solved.chain.working
        self.symbols = {name: Name(solved.symbol(name)) for name in solved.chain.variables}
        self._converted: set[tuple[str, str]] = set()

    def symbolic(self, relation: Relation) -> Relation:
        return relation.map(lambda side: substitute(_without_ones(side), self.symbols))

    def amount(self, name: str, figures: int = FIGURES) -> Amount:
        """A value in the unit in which it is shown."""
        amount = self.solved.amount(name, figures)
        if isinstance(amount, str):
            raise TypeError(f"{name} is text")
        is_long_constant = name in self.solved.chain.constants and len(amount.digits) > 6
        if is_long_constant or amount == rounded(self.solved.values[name], amount.unit, figures):
            return (
                printed(self.solved.values[name], amount.unit, figures)
                if name not in self.solved.chain.givens
                else amount
            )
        return amount

    def mark_converted(self, name: str, unit: Unit) -> None:
        self._converted.add((name, unit.text))

    def substitution(self, formula: Formula, value: float, shown_unit: Unit) -> Substitution:
        """Numbers stay in the units they are shown in wherever those cancel; otherwise they are converted."""
        line = self._line(formula, value, shown_unit)
        lines: dict[tuple[str, str], Math] = {}
        figures = self._figures(formula, line, value) if formula.solved else FIGURES
        return self._substituted(self._filled(line, [formula.unknown], figures, lines), line.unit, lines)

    def _figures(self, formula: Formula, line: LineUnits, value: float) -> int:
        """The fewest figures with which the line gives the result. Money and small differences need more than usual."""
        number, name = line.unit.from_si(value), formula.unknown
        precision = self.solved.chain.precisions.get(name)
        in_full = precision and precision.exact and same_unit(line.unit, self.solved.unit_shown(name))
        result = self.amount(name) if in_full and number and name in self.solved.values else None
        near_enough = []
        for figures in range(FIGURES, _MOST_FIGURES + 1):
            got = keyed(self._filled(line, [name], figures, {})[0], line.unit)
            if math.isclose(got, number, rel_tol=_KEYED_WITHIN, abs_tol=0 if value else 1e-9):
                near_enough.append(figures)
                if not result or abs(got - result.number) <= 0.5001 * _last_digit(result):
                    return figures
        return min(near_enough, default=_MOST_FIGURES)

    def unknown_unit(self, name: str) -> Unit:
        """The unit in which an unknown of a system is found."""
        variable = self.solved.chain.variables[name]
        stays = not (self.working.coherent or variable.shown_unit.offset or variable.shown_unit.angle_power)
        return variable.shown_unit if stays and variable.shown_unit.dimension else variable.working_unit

    def equation(self, equation: Relation, unknowns: Collection[str]) -> Substitution:
        """An equation with numbers in, and its unknowns left as symbols, each in its `unknown_unit`."""
        nodes = tuple(map(_without_ones, equation.sides))
        shown = {name: self.solved.unit_shown(name) for name in names(*nodes) if name not in unknowns}
        line = system_units(nodes, shown, {name: self.unknown_unit(name) for name in unknowns}, self.working)
        lines: dict[tuple[str, str], Math] = {}
        return self._substituted(self._filled(line, unknowns, FIGURES, lines), line.unit, lines)

    def _substituted(
        self, sides: tuple[Node, ...], unit: Unit, lines: Mapping[tuple[str, str], Math]
    ) -> Substitution:
        fresh = [each for place, each in lines.items() if place not in self._converted]
        self._converted.update(lines)
        aside = "; ".join(dict.fromkeys(map(_where_from, factors_in(*sides))))
        return Substitution(fresh, sides, unit, aside)

    def _line(self, formula: Formula, value: float, shown_unit: Unit) -> LineUnits:
        nodes = tuple(map(_without_ones, (formula.solved,) if formula.solved else formula.equation.sides))
        if formula.units:
            return LineUnits(nodes, {}, formula.units.get(formula.unknown, shown_unit), stated=formula.units)
        shown = {name: self.solved.unit_shown(name) for name in names(*nodes) if name != formula.unknown}
        line = line_units(nodes, shown, formula.unknown, shown_unit, self.working)
        if formula.solved and (direct := self._as_shown(nodes, line, value, shown_unit)):
            return direct
        if self.working.coherent:
            return line
        # Degrees Fahrenheit and Celsius may stay wherever only their differences count.
        on_scale = {unit: unit for unit in line.converted if unit.offset}
        staying = replace(
            line,
            converted={**line.converted, **on_scale},
            unit=shown_unit if shown_unit.offset else line.unit,
        )
        return staying if staying != line and self._holds(formula, staying, value) else line

    def _as_shown(
        self, nodes: tuple[Node, ...], line: LineUnits, value: float, shown_unit: Unit
    ) -> LineUnits | None:
        """The line with no conversion, if its result is then in the step's unit, an input's unit or the working unit."""
        staying = {
            unit: wanted if is_percentage(unit, self.working) else unit
            for unit, wanted in line.converted.items()
        }
        (numbers,) = self._filled(LineUnits(nodes, staying, shown_unit), (), _ALL_FIGURES, {})
        units = [leaf.unit for leaf in leaves(numbers) if isinstance(leaf, Amount)]
        alike = [
            unit
            for unit in units
            if value and unit.text and unit.dimension and unit.dimension == shown_unit.dimension
            if not (unit.offset or unit.datum or shown_unit.offset or unit.angle_power)
        ]
        for unit in (shown_unit, *alike, self.working.unit_for(shown_unit)):
            if math.isclose(keyed(numbers, unit), unit.from_si(value), rel_tol=1e-7, abs_tol=1e-300):
                if not self._prefixes_offset(numbers, units, unit):
                    return LineUnits(nodes, staying, unit)
                if self.working.listed or not same_unit(unit, self.working.unit_for(unit)):
                    return None
                return LineUnits(nodes, {each: self.working.unit_for(each) for each in staying}, unit)
        return None

    def _holds(self, formula: Formula, line: LineUnits, value: float) -> bool:
        """Whether the line is true of the value, with nothing rounded."""
        result = Number(line.unit.from_si(value))

        def unrounded(leaf: Leaf) -> Node:
            if isinstance(leaf, Factor):
                return Number(leaf.bridge.number)
            return result if isinstance(leaf, Name) and leaf != PI else leaf

        sides = (
            map_leaves(side, unrounded) for side in self._filled(line, [formula.unknown], _ALL_FIGURES, {})
        )
        left, right, *_ = (*(keyed(side, line.unit) for side in sides), result.value)
        return math.isclose(left, right, rel_tol=1e-7, abs_tol=1e-9)

    def _prefixes_offset(self, line: Node, units: list[Unit], result: Unit) -> bool:
        """Whether the line works only because a large prefix makes up for a small one: kN/m³ × mm = Pa."""

        def prefix(unit: Unit) -> float:
            return 1.0 if unit.angle_power else unit.scale / self.working.unit_for(unit).scale

        def without_large(leaf: Leaf) -> Node:
            if isinstance(leaf, Amount):
                return replace(leaf, number=leaf.number * max(1.0, prefix(leaf.unit)))
            return leaf

        if any(abs(math.remainder(math.log10(prefix(unit)), 1)) > 1e-9 for unit in units):
            return False
        expected = keyed(line, result) * max(1.0, prefix(result))
        return not math.isclose(keyed(map_leaves(line, without_large), result), expected, rel_tol=1e-6)

    def _filled(
        self,
        line: LineUnits,
        unknowns: Collection[str],
        figures: int,
        lines: dict[tuple[str, str], Math],
    ) -> tuple[Node, ...]:
        """The line with numbers in. Each conversion that it takes is added to `lines`."""

        def fill(node: Node, in_angle: bool) -> Node:
            if isinstance(node, Factor):
                return node
            if isinstance(node, Amount):
                name, amount, si = "", node, node.unit.to_si(node.number)
            elif isinstance(node, Name) and node != PI and node.id not in unknowns:
                name, amount, si = node.id, self.amount(node.id, figures), self.solved.values[node.id]
            elif isinstance(node, Name):
                return self.symbols.get(node.id, node)
            else:
                inside = in_angle or (isinstance(node, Call) and node.function in OF_ANGLES)
                return map_children(node, lambda child: fill(child, inside))

            unit = line.stated.get(name) or line.converted.get(amount.unit, amount.unit)
            if same_unit(unit, amount.unit) or (in_angle and is_degrees(amount.unit)):
                return amount
            result = printed(si, unit, figures)
            if si and amount.unit.text != "%":
                lines[name or amount.digits, unit.text] = conversion(self.symbols.get(name), amount, result)
            return result

        return tuple(fill(side, False) for side in line.sides)
