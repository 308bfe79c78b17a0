"""A step that reads a table: an exact row, between two rows, or the next size up."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Amount, equals, interpolation
from tutor.bank.schema import LookupSpec, VariableSpec
from tutor.files.faults import under
from tutor.handbook.schema import SymbolSpec
from tutor.handbook.table import Column, Table
from tutor.solver.methods import Fixed, Method, Named, State
from tutor.solver.showing.blocks import Block, Grid, Math, Prose
from tutor.solver.showing.numbers import printed
from tutor.solver.showing.working import Working
from tutor.solver.steps.kind import StepKind
from tutor.solver.variable import Value, Variable, exact, rounded
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import quoted
from tutor.units import Unit, parse_unit, with_unit
from tutor.units.working import WorkingUnits, same_unit

if TYPE_CHECKING:
    from tutor.solver.scope import Scope


SIZE_ROUNDED_DOWN = "size-rounded-down"


@dataclass(frozen=True)
class Lookup(Method):
    table: Table
    by: Column
    key: Method
    column: Column
    pick: Literal["row", "up", "down"]
    working: WorkingUnits
    # For a wrong column: the unit that its number is then taken to be in.
    misread_as: Unit | None = None

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.key.inputs

    @property
    def uncertainty(self) -> float:  # type: ignore[override]
        return self.column.spec.uncertainty

    @cached_property
    def _ascending(self) -> list[tuple[float, int]]:
        return sorted((value, row) for row, value in enumerate(self.by.values) if isinstance(value, float))

    def rows(self, state: State) -> tuple[int, ...]:
        """The row that is read, or the two that are interpolated between."""
        key = self.key.evaluate(state)
        if isinstance(key, str):
            if (found := self.table.find(key)) is None:
                raise NoValueError(
                    f"{self._title} has no row {quoted(key)}; it has {', '.join(self.by.cells)}"
                )
            return (found,)
        key = float(key)
        state.budget.spend(len(self._ascending) // 16)
        for value, row in self._ascending:
            if math.isclose(value, key, rel_tol=1e-9):
                return (row,)
        if self.pick == "up" and self._ascending and key < self._ascending[0][0]:
            return (self._ascending[0][1],)
        for (below, low_row), (above, high_row) in pairwise(self._ascending):
            if below < key < above:
                return {"row": (low_row, high_row), "up": (high_row,), "down": (low_row,)}[self.pick]
        raise NoValueError(self._outside(key))

    def evaluate(self, state: State) -> Value:
        rows = self.rows(state)
        cells = [cell for row in rows if (cell := self.column.values[row]) is not None]
        if len(cells) < len(rows):
            raise NoValueError(f"{self._title} gives no {self.column.label} for {self.by.shown(rows[0])}")
        value = cells[0]
        if len(rows) == 2:
            if isinstance(value, str):
                raise NoValueError(f"{self._title} has no such row, and text cannot be interpolated")
            low, high = (float(self.by.values[row] or 0) for row in rows)
            value += (float(cells[1]) - value) * (float(self.key.evaluate(state)) - low) / (high - low)
        if self.misread_as and self.column.unit:
            return self.misread_as.to_si(self.working.unit_for(self.column.unit).from_si(float(value)))
        return value

    def mistaken(self) -> Iterator[tuple[str, Method]]:
        if self.pick == "up":
            yield SIZE_ROUNDED_DOWN, replace(self, pick="down")
        taken_as = self.working.unit_for(self.column.unit) if self.column.unit else None
        for mistake, name in self.column.spec.mistakes.items():
            yield mistake, replace(self, column=self.table.column(name), misread_as=taken_as)

    @property
    def reads(self) -> tuple[Table, Column]:
        return self.table, self.column

    @property
    def origin(self) -> object:
        return self.table.id, self.column.name

    @property
    def jumps(self) -> bool:
        return self.pick == "up"

    def cell(self, state: State, unit: Unit) -> Amount | None:
        if self.column.unit != unit or len(rows := self.rows(state)) > 1:
            return None
        return Amount(float(self.column.cells[rows[0]]), unit, self.column.shown(rows[0]))

    def show(self, working: Working) -> Iterator[Block]:
        table, state = self.table, working.solved.state()
        working.refer("tables", table.id)
        rows = self.rows(state)
        if self.pick == "up":
            least = as_text(printed(float(self.key.evaluate(state)), self.by.unit or parse_unit("")))
            yield Prose(f"Take the first row whose {self.by.label} is at least {least}.", "equation")
            rows = (rows[0] - 1, *rows) if rows[0] else rows
        elif len(rows) == 2:
            yield Prose(f"Interpolate between the rows on either side of this {self.by.label}.", "equation")
        columns = list({column.name: column for column in (table.key, self.by, self.column)}.values())
        yield Grid(
            tuple(column.label for column in columns),
            tuple(column.unit.text if column.unit else "" for column in columns),
            tuple(tuple(column.shown(row) for column in columns) for row in rows),
            "numbers",
        )
        unit = self.column.unit
        if unit and self.by.unit and len(rows) == 2 and self.pick == "row":
            x = printed(float(self.key.evaluate(state)), self.by.unit)
            x1, x2 = (Amount(float(self.by.cells[row]), self.by.unit, self.by.shown(row)) for row in rows)
            y1, y2 = (Amount(float(self.column.cells[row]), unit, self.column.shown(row)) for row in rows)
            yield Math(equals(working.symbol, interpolation(x, x1, x2, y1, y2)), "numbers")
        if unit and not same_unit(unit, working.variable.shown_unit):
            yield working.converted_result(printed(working.solved.values[working.name], unit))
        else:
            yield working.result()

    @property
    def _title(self) -> str:
        return f'the table "{self.table.spec.title}"'

    def _outside(self, key: float) -> str:
        unit = self.by.unit
        if not unit or not self._ascending:
            return f"{self._title} has no such row"
        first, last = (with_unit(self.by.shown(self._ascending[end][1]), unit) for end in (0, -1))
        return (
            f"{self._title} runs from {first} to {last}, and {as_text(rounded(key, unit, 3))} is outside it"
        )


def declare_from_table(scope: Scope, name: str, variable: VariableSpec, spec: LookupSpec) -> Variable:
    with under("table"):
        table = scope.handbook.table(spec.table or "", scope.system)
    with under("column"):
        column = table.column(spec.column or name)
    if not column.unit:
        scope.labels[name] = column.cells
    like = SymbolSpec(kind=column.spec.kind, label=column.label)
    return scope.declare(name, variable, like, column.unit if variable.kind in (None, like.kind) else None)


def build_lookup(scope: Scope, target: Variable, spec: LookupSpec) -> Lookup:
    table = scope.handbook.table(spec.table or "", scope.system)
    column = table.column(spec.column or target.name)
    by = table.searched(spec.by)
    text = spec.row or spec.at_least
    # Searching a row costs about what a name in a formula does.
    scope.count(1 + len(by.cells) // 10)
    if text is None or (spec.row and spec.at_least):
        raise InputError("A table step needs either row or at_least.")
    if bool(column.unit) != bool(target.unit):
        raise InputError(f"{target.name} and the column {column.name} must both be numbers, or both text.")
    if column.unit:
        scope.expect(exact(1, column.unit), target.shown_unit, target.name)
    for mistake, other in column.spec.mistakes.items():
        scope.handbook.mistakes.need(mistake)
        if bool(table.column(other).unit) != bool(column.unit):
            raise InputError(f"The columns {other} and {column.name} must both be numbers, or both text.")

    key: Method
    if by.unit:
        key = scope.formula(text, by.unit, f"the column {by.name}")
    elif spec.at_least or by is not table.key:
        raise InputError(f"The column {by.name} is text. Name a column of numbers with by.")
    elif text in scope.variables or text in scope.broken:
        scope.resolve([text])
        if scope.variables[text].unit:
            raise InputError(
                f"The rows of {table.id} are named by text, but {text} is a number. Give it kind: text."
            )
        key = Named(text)
        for label in scope.labels.get(text, ()):
            if text in scope.drawn and table.find(label) is None:
                raise InputError(
                    f"{text} may be {quoted(label)}, but {table.id} has no such row.{_near_row(label, by.cells)}"
                )
    elif table.find(text) is not None:
        key = Fixed(text)
    else:
        near = _near_row(text, [*by.cells, *scope.variables])
        raise InputError(f"{quoted(text)} is neither a name nor a row of {table.id}.{near}")
    return Lookup(table, by, key, column, "up" if spec.at_least else "row", scope.working)


def _near_row(text: str, known: Sequence[str]) -> str:
    return did_you_mean(text, known) or " To see its rows, look it up with: tutor handbook"


TABLE = StepKind("table", LookupSpec, build_lookup, declare_from_table)
