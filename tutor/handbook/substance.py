"""A substance whose tables a handbook declares, in one system of units."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Amount
from tutor.handbook.states import (
    PROPERTIES,
    QUALITY,
    SIDES,
    OutsideError,
    Point,
    Run,
    StateFinder,
    StateRow,
    UnfixedError,
)
from tutor.handbook.substance_schema import SubstanceSpec
from tutor.handbook.table import Column, Table
from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.units import Unit, format_exact, parse_unit, read_answer, round_figures

_SATURATED = ("P", "T", *(f"{name}_{side}" for name in "vuhs" for side in SIDES))


class Substance:
    def __init__(self, spec: SubstanceSpec, table: Callable[[str], Table]) -> None:
        self.spec = spec
        self._table = table
        self.saturation = {"T": table(spec.by_temperature), "P": table(spec.by_pressure)}
        runs = (Run(_rows(self.saturation[by], _SATURATED)) for by in "TP")
        self.finder = StateFinder(next(runs), next(runs), lambda: list(self._isobars()))
        for by, run in self.finder.saturation.items():
            if len(run.rows) < 2 or any(a[by] >= b[by] for a, b in zip(run.rows, run.rows[1:], strict=False)):
                raise InputError(
                    f"The table {self.saturation[by].id} needs two rows or more, with {by} rising."
                )

    def column(self, name: str) -> Column:
        """The column that says a property's kind and unit."""
        return self.saturation["P"].column(f"{name}_f" if name in PROPERTIES[2:] else name)

    def unit(self, name: str) -> Unit:
        return (name != QUALITY and self.column(name).unit) or parse_unit("")

    def state(self, given: Mapping[str, float]) -> Point:
        """The state with these two SI values. If there is none, or more than one, NoValueError says why."""
        try:
            point = self.finder.find(given)
        except OutsideError:
            raise NoValueError(f"{self._named(given)} is outside its tables. {self._range(given)}") from None
        except UnfixedError as error:
            raise NoValueError(f"{self._named(given)} is ambiguous: {error}") from None
        is_steep = self._steep and all(low < point[name] < high for name, (low, high) in self._steep.items())
        if is_steep and not isinstance(getattr(point, "line", point), StateRow):
            raise NoValueError(f"{self._named(given)} is too near the critical point to be interpolated")
        return point

    def text(self, name: str, si: float) -> str:
        number = round_figures(self.unit(name).from_si(si), 5)
        return as_text(Amount(number, self.unit(name), format_exact(number)))

    def _named(self, given: Mapping[str, float]) -> str:
        values = [f"{name} = {self.text(name, si)}" for name, si in given.items()]
        return f"{self.spec.title} at {listed(values)}"

    def _range(self, given: Mapping[str, float]) -> str:
        if QUALITY in given:
            by = "P" if "P" in given else "T"
            rows = self.finder.saturation[by].rows
            first, last = (self.text(by, rows[end][by]) for end in (0, -1))
            return f"It boils from {first} to {last}, with x from 0 to 1"
        runs = self.finder.isobars or [self.finder.saturation["P"]]
        pressures = self.text("P", runs[0].rows[0]["P"]), self.text("P", runs[-1].rows[-1]["P"])
        temperatures = (self.text("T", each) for each in self.finder.temperatures)
        return f"They run from {' to '.join(pressures)}, and from {' to '.join(temperatures)}"

    @cached_property
    def first_liquid_pressure(self) -> float:
        """The lowest pressure at which the compressed liquid has rows of its own."""
        for run in self.finder.isobars:
            line = self.finder.line("P", run.rows[0]["P"])
            if line and run.rows[0]["v"] < line["v_f"]:
                return run.rows[0]["P"]
        return math.inf

    @cached_property
    def _steep(self) -> dict[str, tuple[float, float]]:
        return {
            name: (read_answer(low, self.unit(name)).si, read_answer(high, self.unit(name)).si)
            for name, (low, high) in self.spec.too_steep.items()
        }

    def _isobars(self) -> Iterator[Run]:
        """Each run of rows at one pressure and on one side of the dome."""
        for table in map(self._table, self.spec.single_phase):
            runs: list[list[StateRow]] = []
            for row in _rows(table, PROPERTIES):
                if not runs or runs[-1][-1]["P"] != row["P"] or self._boils_between(runs[-1][-1], row):
                    runs.append([])
                elif runs[-1][-1]["T"] >= row["T"]:
                    raise InputError(
                        f"In the table {table.id}, T must rise through the rows of each pressure."
                    )
                runs[-1].append(row)
            yield from (Run(rows) for rows in runs if len(rows) > 1)

    def _boils_between(self, one: StateRow, other: StateRow) -> bool:
        line = self.finder.line("P", one["P"])
        return line is not None and one["v"] < (line["v_f"] + line["v_g"]) / 2 < other["v"]


def _rows(table: Table, needed: tuple[str, ...]) -> list[StateRow]:
    for name in needed:
        if not all(isinstance(value, float) for value in table.column(name).values):
            raise InputError(f"The column {name} of the table {table.id} needs a number in every row.")
    columns = {name: column.values for name, column in table.columns.items() if column.unit}
    return [
        StateRow({name: float(values[row] or 0) for name, values in columns.items()}, (table, row))
        for row in range(len(table.key.cells))
    ]
