"""Find a state of a pure substance from rows of its tables, by the interpolations that a person would do."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal

from tutor.algebra.evaluate import NoValueError

PROPERTIES = ("P", "T", "v", "u", "h", "s")
QUALITY = "x"
Side = Literal["f", "g"]
SIDES: tuple[Side, ...] = ("f", "g")

# In kelvin. Nearer than this, the two saturation tables could disagree on which side of boiling a state is.
_AT_BOILING = 0.07
# The relative error of an interpolated value. _ALLOWED is the most that this may move a value found from it.
_DOUBT = {"v": 1.5e-3, "u": 1e-3, "h": 1e-3, "s": 3e-4}
_LIQUID_DOUBT = 2e-3
_ROUNDING = 3e-3
# A thin vapor's energy changes from one isobar to the next by little more than its rounding.
_ENERGY_DOUBT = 0.2
_ALLOWED = {"v": 8e-3, "h": 2.5e-3, "s": 2.5e-3}
_LIQUID_VOLUME = "a liquid's volume hardly changes. Give its pressure and its temperature"


@dataclass(frozen=True, eq=False)
class StateRow:
    """One row of a table, in SI units."""

    values: Mapping[str, float]
    # The table and the row's index in it.
    origin: Any = None

    def __getitem__(self, name: str) -> float:
        return self.values[name]


@dataclass(frozen=True)
class Between:
    """A point interpolated between two others, where the property `by` has this value."""

    low: Point
    high: Point
    by: str
    value: float
    # From one pressure to another it is the density, not the volume, that changes evenly.
    across_pressures: bool = False

    def straight(self, name: str, number: float) -> float:
        return 1 / number if self.across_pressures and name == "v" else number

    @cached_property
    def share(self) -> float:
        low, high, value = (
            self.straight(self.by, x) for x in (self.low[self.by], self.high[self.by], self.value)
        )
        return (value - low) / (high - low)

    def __getitem__(self, name: str) -> float:
        if name == self.by:
            return self.value
        low, high = self.straight(name, self.low[name]), self.straight(name, self.high[name])
        return self.straight(name, low + self.share * (high - low))


@dataclass(frozen=True)
class Saturated:
    """The liquid or the vapor of a point of a saturation table."""

    line: Point
    side: Side

    def column(self, name: str) -> str:
        return name if name in ("P", "T") else f"{name}_{self.side}"

    def __getitem__(self, name: str) -> float:
        return float(self.side == "g") if name == QUALITY else self.line[self.column(name)]


@dataclass(frozen=True)
class Mixture:
    """Liquid and vapor together, with the quality at which `by` has this value."""

    line: Point
    by: str
    value: float

    def __getitem__(self, name: str) -> float:
        if name == self.by:
            return self.value
        if name in ("P", "T"):
            return self.line[name]
        if name == QUALITY:
            liquid, vapor = self.line[f"{self.by}_f"], self.line[f"{self.by}_g"]
            return (self.value - liquid) / (vapor - liquid)
        return self.line[f"{name}_f"] + self[QUALITY] * (self.line[f"{name}_g"] - self.line[f"{name}_f"])


Point = StateRow | Between | Saturated | Mixture


def rows_behind(point: Point) -> list[StateRow]:
    if isinstance(point, Between):
        return rows_behind(point.low) + rows_behind(point.high)
    return [point] if isinstance(point, StateRow) else rows_behind(point.line)


class OutsideError(NoValueError):
    """The tables do not reach this state."""


class UnfixedError(NoValueError):
    """The two properties do not pin the state down. The message says why."""


def _same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-9)


def _between(low: Point, high: Point, by: str, value: float, across_pressures: bool = False) -> Point:
    on_a_row = next((end for end in (low, high) if _same(end[by], value)), None)
    return on_a_row or Between(low, high, by, value, across_pressures)


@dataclass(frozen=True, eq=False)
class Run:
    """Rows in order of temperature: a saturation table, or those of one pressure and phase."""

    rows: Sequence[StateRow]
    _columns: dict[str, list[float]] = field(default_factory=dict)

    def at(self, by: str, value: float, beyond: tuple[bool, bool] = (False, False)) -> Point | None:
        """Where a rising column has this value. `beyond` allows extrapolating past the first or the last row."""
        if by not in self._columns:
            self._columns[by] = [row[by] for row in self.rows]
        column = self._columns[by]
        index = bisect_left(column, value)
        if index == 0 and not (beyond[0] or _same(column[0], value)):
            return None
        if index == len(column) and not (beyond[1] or _same(column[-1], value)):
            return None
        index = min(max(index, 1), len(column) - 1)
        low, high = self.rows[index - 1], self.rows[index]
        return _between(low, high, by, value) if high[by] > low[by] or _same(high[by], value) else None


class StateFinder:
    def __init__(self, by_temperature: Run, by_pressure: Run, isobars: Callable[[], Sequence[Run]]) -> None:
        """The isobars are read only when a state outside the dome is wanted."""
        self.saturation = {"T": by_temperature, "P": by_pressure}
        self._read_isobars = isobars

    @cached_property
    def isobars(self) -> list[Run]:
        return sorted(self._read_isobars(), key=lambda run: run.rows[0]["P"])

    @cached_property
    def _pressures(self) -> list[float]:
        return [run.rows[0]["P"] for run in self.isobars]

    @cached_property
    def temperatures(self) -> tuple[float, float]:
        """The coldest and the hottest row."""
        runs = (*self.isobars, self.saturation["T"])
        return min(run.rows[0]["T"] for run in runs), max(run.rows[-1]["T"] for run in runs)

    def line(self, by: str, value: float) -> Point | None:
        """The saturation table's entry at a pressure or a temperature."""
        return self.saturation[by].at(by, value)

    def find(self, given: Mapping[str, float]) -> Point:
        """The state with these two properties, of which one is P or T."""
        first = "P" if "P" in given else "T"
        ((name, value),) = (each for each in given.items() if each[0] != first)
        line = self.line(first, given[first])
        if name == QUALITY:
            if not line or not 0 <= value <= 1:
                raise OutsideError
            return Saturated(line, SIDES[int(value)]) if value in (0, 1) else Mixture(line, name, value)
        if name == "T" and line and abs(value - line["T"]) < _AT_BOILING:
            raise UnfixedError(
                "it boils there, so it may be liquid, vapor or any mixture. Give its quality x"
            )
        if name == "v" and (share := value / self.saturation["T"].rows[0]["v_f"]) <= 1 + 1e-4:
            raise UnfixedError(_LIQUID_VOLUME) if share > 0.9 else OutsideError
        wet = _wet(line, name, value) if line and name != "T" else None
        if first == "T":
            return self._on_isotherm(given["T"], name, value, line, wet)
        return wet or self._at_pressure(given["P"], name, value)

    def _at_pressure(self, pressure: float, name: str, value: float) -> Point:
        low, high = (self._nearest(pressure, name, value, way) for way in (-1, 1))
        on_an_isobar = next((end for end in (low, high) if end and _same(end["P"], pressure)), None)
        found = on_an_isobar or (low and high and Between(low, high, "P", pressure, True))
        coldest, hottest = self.temperatures
        if not found or not coldest * (1 - 1e-5) <= found["T"] <= hottest * (1 + 1e-4):
            raise OutsideError
        for end in (on_an_isobar,) if on_an_isobar else (low, high):
            if name == "v" and isinstance(end, Between) and not _fixes(end):
                raise UnfixedError(_LIQUID_VOLUME)
        return found

    def _nearest(self, pressure: float, name: str, value: float, way: int) -> Point | None:
        """The nearest point below (-1) or above (+1) this pressure that has the value: on an isobar, or boiling."""
        start = (bisect_left if way > 0 else bisect_right)(self._pressures, pressure * (1 - way * 1e-9))
        runs = self.isobars[start:] if way > 0 else reversed(self.isobars[:start])
        found = next((point for run in runs if (point := self._on_isobar(run, name, value))), None)
        if found and _same(found["P"], pressure):
            return found
        limit = found["P"] if found else math.inf if way > 0 else 0.0
        if name == "T":
            # The tables' rounding could put an isobar of the other phase a hair before the boiling point.
            line = self.line("T", value)
            if line and way * pressure < way * line["P"] <= way * limit * (1 + way * _ROUNDING):
                return Saturated(line, "g" if way > 0 else "f")
            return found
        boiling = self._boiling(name, value, *sorted((pressure, limit)))
        return min(boiling, key=lambda point: way * point["P"], default=found)

    def _on_isobar(self, run: Run, name: str, value: float) -> Point | None:
        # Near the tables' hot and cold edges, the next isobar has this value only a little past its last row.
        coldest, hottest = self.temperatures
        ends = run.rows[0]["T"] == coldest and name not in "Tv", run.rows[-1]["T"] == hottest and name != "T"
        return run.at(name, value, ends)

    def _boiling(self, name: str, value: float, lowest: float, highest: float) -> Iterator[Point]:
        """The saturated states between two pressures that have the value."""
        for low, high in pairwise(self.saturation["P"].rows):
            for side in SIDES if high["P"] >= lowest and low["P"] <= highest else ():
                column = f"{name}_{side}"
                if (low[column] - value) * (high[column] - value) <= 0:
                    point = Saturated(_between(low, high, column, value), side)
                    if lowest <= point["P"] <= highest:
                        yield point

    def _on_isotherm(
        self, temperature: float, name: str, value: float, line: Point | None, wet: Point | None
    ) -> Point:
        points = [point for run in self.isobars if (point := run.at("T", temperature))]
        phases = [points]
        if line:
            phases = [
                [*(each for each in points if each["P"] < line["P"] * 0.999), Saturated(line, "g")],
                [Saturated(line, "f"), *(each for each in points if each["P"] > line["P"] * 1.001)],
            ]
        if isinstance(wet, Saturated) and _same(wet[name], value):
            return wet
        found = [
            Between(low, high, name, value, True)
            for phase in phases
            for low, high in pairwise(phase)
            if low[name] != high[name] and (low[name] - value) * (high[name] - value) <= 0
        ]
        unfixed = UnfixedError(
            f"{name} hardly changes with the pressure there. Give its pressure or its quality x"
        )
        if line and math.isclose(value, line[f"{name}_f"], rel_tol=_LIQUID_DOUBT):
            raise unfixed
        if wet and not found:
            return wet
        if not found:
            is_near = any(math.isclose(value, each[name], rel_tol=_DOUBT[name]) for each in points)
            raise unfixed if is_near else OutsideError
        pressures = [each["P"] for each in found]
        if wet or not _same(min(pressures), max(pressures)):
            raise UnfixedError("more than one state has those values. Give its pressure or its quality x")
        if (line and pressures[0] > line["P"]) or not _fixes(found[0]):
            raise unfixed
        return _between(found[0].low, found[0].high, name, value, True)


def _wet(line: Point, name: str, value: float) -> Point | None:
    liquid, vapor = line[f"{name}_f"], line[f"{name}_g"]
    if _same(value, vapor):
        return Saturated(line, "g")
    # A trace of vapor that is only the table's rounding would multiply the volume.
    trace = min(max(1e-3 * liquid / (vapor - liquid), 1e-5), 2.5e-4) if name != "v" and vapor > liquid else 0
    if _same(value, liquid) or 0 < value - liquid < trace * (vapor - liquid):
        return Saturated(line, "f")
    return Mixture(line, name, value) if liquid < value < vapor else None


def _fixes(point: Between) -> bool:
    """Whether the property `by` changes fast enough here to fix the other properties."""
    doubt = _DOUBT[point.by] * abs(point.value / (point.high[point.by] - point.low[point.by]))
    if point.by in "uh" and doubt > _ENERGY_DOUBT:
        return False
    return all(
        doubt * abs(point.high[name] - point.low[name]) <= allowed * abs(point[name])
        for name, allowed in _ALLOWED.items()
    )
