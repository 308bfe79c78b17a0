"""Mistakes in converting units in a line of working: a number left unconverted, or a factor left out."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.algebra.factors import Factor, factors_in
from tutor.algebra.tree import ONE, Amount, Leaf, Name, Node, equals, map_leaves
from tutor.solver.line_units import line_units
from tutor.solver.methods import Method
from tutor.solver.scope import by_hand
from tutor.solver.solved import Solved
from tutor.solver.steps.formula import Formula
from tutor.units import Unit
from tutor.units.working import same_unit


def unconverted(solved: Solved, formula: Formula) -> Iterator[tuple[str, Method]]:
    shown = {name: solved.unit_shown(name) for name in (*formula.variables, formula.unknown)}
    if solved.chain.working.listed and not formula.units:
        return _among_listed_units(solved, formula, shown)
    return _on_plain_numbers(solved, formula, shown)


def _on_plain_numbers(
    solved: Solved, formula: Formula, shown: Mapping[str, Unit]
) -> Iterator[tuple[str, Method]]:
    """The formula with numbers left in the units they were shown in: inches, psi, lbm, °F."""
    chain = solved.chain
    working = {name: formula.units.get(name) or chain.variables[name].working_unit for name in shown}
    left_in: dict[str, dict[str, Unit]] = {}
    for name, unit in shown.items():
        if (unit.scale, unit.offset) == (working[name].scale, working[name].offset):
            continue
        atoms = unit.atoms - working[name].atoms
        mistake = next((found for atom, found in chain.handbook.conversions.items() if atom in atoms), None)
        if mistake:
            left_in.setdefault(mistake, {})[name] = unit

    for mistake, units in left_in.items():
        equation = formula.equation.map(lambda side: by_hand(side, chain.working))
        yield mistake, replace(formula, equation=equation, units=working | units)


def _among_listed_units(
    solved: Solved, formula: Formula, shown: Mapping[str, Unit]
) -> Iterator[tuple[str, Method]]:
    """The line as the solution prints it, with every conversion of one sort missed and the others made."""
    conversions, unknown = solved.chain.handbook.conversions, formula.unknown
    known = {name: unit for name, unit in shown.items() if name != unknown}
    sides = (formula.solved,) if formula.solved else formula.equation.sides
    line = line_units(sides, known, unknown, shown[unknown], solved.chain.working)

    left_in: dict[str, dict[str, Unit]] = {}
    for name, unit in shown.items():
        wanted = line.unit if name == unknown else line.converted[unit]
        if not same_unit(unit, wanted) and (unit.dimension or unit.angle_power):
            # Its number is taken to be in the wanted unit, and the line runs on in SI.
            taken = replace(unit, scale=unit.scale / wanted.scale)
            left_in.setdefault(_mistake_between(unit, wanted, conversions), {})[name] = taken
    dropped = {
        factor: _mistake_between(factor.bridge.large, factor.bridge.small, conversions)
        for factor in factors_in(*line.sides)
    }
    for mistake in dict.fromkeys((*left_in, *dropped.values())):
        missed = {factor for factor, its_own in dropped.items() if its_own == mistake}
        wrong = [_without(side, missed) for side in line.sides]
        equation = equals(Name(unknown), *wrong) if formula.solved else equals(*wrong)
        yield mistake, replace(formula, units=left_in.get(mistake, {}), equation=equation)


def _without(node: Node, missed: set[Factor]) -> Node:
    def worth(leaf: Leaf) -> Node:
        if not isinstance(leaf, Factor):
            return leaf
        return Amount(1, leaf.unit, "1") if leaf in missed else ONE

    return map_leaves(node, worth)


def _mistake_between(one: Unit, other: Unit, conversions: Mapping[str, str]) -> str:
    differing = one.atoms ^ other.atoms
    for units, mistake in conversions.items():
        if " " in units and differing.issuperset(units.split()):
            return mistake
    is_prefix = abs(math.remainder(math.log10(one.scale / other.scale), 1)) < 1e-9
    return conversions["prefixes" if is_prefix else "others"]
