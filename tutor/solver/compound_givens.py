"""Givens that are more than one number: a list of readings, a vector, an expression with its numbers in."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.operations import MOST_ENTRIES
from tutor.algebra.tree import Amount
from tutor.algebra.values import Compound, NumberList, Series
from tutor.bank.schema import GivenSpec
from tutor.files.faults import under
from tutor.solver.dice import Dice
from tutor.solver.methods import State
from tutor.solver.scope import Scope
from tutor.solver.steps.computed import Computed, build_computed
from tutor.solver.steps.formula import Formula
from tutor.solver.variable import Variable
from tutor.support.errors import InputError
from tutor.units import parse_unit, read_answer

_MOST_FIGURES = 7


@dataclass(frozen=True)
class CompoundGiven:
    variable: Variable
    method: Computed | None
    # For a list: how many rows it has, where no other list settles that.
    rows: Formula | None
    scatter: float
    # With None, numbers of up to six figures are kept, and longer ones are rounded to three.
    figures: int | None

    def drawn(self, state: State, dice: Dice, draw_one: Callable[[], Amount | str]) -> Compound:
        """A value for one variant, rounded to the digits that are printed."""
        rows = round(self.rows.evaluate(state)) if self.rows else 0
        if self.rows and not 2 <= rows <= MOST_ENTRIES:
            raise NoValueError(f"a list has 2 to {MOST_ENTRIES} rows")
        if self.method is None:
            amounts = [each for _ in range(rows) if isinstance(each := draw_one(), Amount)]
            entries = tuple(each.unit.to_si(each.number) for each in amounts)
            return self._checked(Series(entries, self.variable.any_unit).to_figures(_MOST_FIGURES))
        value = self.method.evaluate(state, rows)
        if not isinstance(value, NumberList):
            assert isinstance(value, Compound)
            return value
        if self.scatter:
            value = value.holding_own(each * (1 + dice.between(-1, 1) * self.scatter) for each in value.own)
        is_short = value.to_figures(6).own == value.to_figures(11).own
        return self._checked(value.to_figures(self.figures or (6 if is_short else 3)))

    def read(self, text: str) -> Compound:
        """Someone's own list: 10.2, 10.4, 9.9 mm."""
        if self.variable.form != "list":
            raise InputError("Only numbers, words and lists can be set. For another, try a different seed.")
        parts = re.split(r"[,;] " if re.search(r"[,;] ", text) else "[,;]", text.strip(" []"))
        if not 2 <= len(parts) <= MOST_ENTRIES:
            raise InputError(f"Give 2 to {MOST_ENTRIES} numbers with commas between them.")
        unit = self.variable.any_unit
        last = read_answer(parts[-1], unit).unit
        entries = tuple(read_answer(part, last).si for part in parts)
        try:
            return self._checked(Series(entries, unit).to_figures(_MOST_FIGURES))
        except NoValueError as error:
            raise InputError(f"In that list, {error}.") from None

    def _checked(self, value: NumberList) -> NumberList:
        if isinstance(value, Series) and self.variable.sign != "any" and min(value.entries) < 0:
            raise NoValueError("an entry is negative, which its kind cannot be")
        return value


def build_compound(scope: Scope, variable: Variable, spec: GivenSpec) -> CompoundGiven:
    if not spec.compute and not (spec.form == "list" and spec.rows and (spec.us or spec.si or spec.one_of)):
        raise InputError(f"{variable.name} needs compute. For a list drawn from a range, add rows instead.")
    with under("rows"):
        rows = scope.formula(spec.rows, parse_unit(""), "a number of rows") if spec.rows else None
    method = build_computed(scope, variable, spec) if spec.compute else None
    figures = spec.figures if "figures" in spec.model_fields_set else None
    return CompoundGiven(variable, method, rows, spec.scatter, figures)
