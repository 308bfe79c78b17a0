"""How far from the key a sound hand solution can land."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from tutor.grading.carried_rounding import carried_rounding, parts_from_money_lists
from tutor.grading.rounding import (
    HAND_FIGURES,
    exact_rounding_share,
    is_copied,
    is_temperature,
    rounding_share,
)
from tutor.solver.methods import Fixed, Method, Nudged
from tutor.solver.precision import ends_within, is_whole, leading_place
from tutor.solver.solved import Solved, Swaps
from tutor.solver.variable import Variable, is_money
from tutor.units import Reading, Unit, round_figures

ARITHMETIC = 0.01
# 1% of an absolute temperature would be 5 °F.
ARITHMETIC_FOR_TEMPERATURE = 0.003
EXACT_ARITHMETIC = 0.0025
# An interest factor is printed to four places or, in some tables, to four figures.
_FACTOR_PLACE, _FACTOR_SHARE = 0.00005, 0.0005
# Nobody rounds two copied values and then takes their small difference, and two tables differ alike in both.
_MOST_FROM_COPYING, _MOST_MAGNIFIED = 0.0075, 6
# Rounding errors are uniform and independent: 1.7 times their root sum of squares is 3 standard deviations.
_ROUNDING_COVER = 1.7
# They cannot pass their plain sum, but for what a cube or a fifth power adds to a straight line.
_CURVATURE = 1.15
# A reading this uncertain is nudged both ways. A finer one moves the later steps in proportion.
_COARSE = 0.02


@dataclass(frozen=True)
class Band:
    key: float
    below: float
    above: float
    # The key is also right when it is rounded to this many figures or more. None when it must not be rounded.
    fewest_figures: int | None = 2

    @property
    def width(self) -> float:
        return max(self.below, self.above)

    def holds(self, si: float) -> bool:
        dust = 1e-12 * abs(self.key) + 1e-6 * self.width
        return self.key - self.below - dust <= si <= self.key + self.above + dust

    def accepts(self, reading: Reading, shown: Unit) -> bool:
        if self.holds(reading.si):
            return True
        return bool(self.fewest_figures and is_rounding_of(self.key, reading, shown, self.fewest_figures))


def is_rounding_of(si: float, reading: Reading, shown: Unit, fewest: int = 2) -> bool:
    """Whether the typed number is this value rounded, in the unit typed. A half may go either way."""
    value = reading.number + (si - reading.si) / reading.unit.scale
    if not math.isclose(value, reading.number, rel_tol=0.06):
        return False
    # Two figures counted from another zero (psia for psig, K for °F) say almost nothing about the value.
    same_zero = reading.unit.offset == shown.offset and math.isclose(
        reading.unit.to_si(reading.number), reading.si, rel_tol=1e-9
    )
    roundings = roundings_of(value, fewest if same_zero else max(3, fewest))
    return any(math.isclose(each, reading.number, rel_tol=1e-9) for each in roundings)


def roundings_of(value: float, fewest: int) -> list[float]:
    """To this many figures and a few more. Two figures are taken from three, and a half goes both ways."""
    roundings = [(value, figures) for figures in range(max(3, fewest), max(3, fewest) + 3)]
    if fewest <= 2:
        roundings.append((round_figures(value, 3), 2))
    hairs = 1 - 1e-9, 1 + 1e-9
    return [round_figures(number * hair, figures) for number, figures in roundings for hair in hairs]


def least_share(variable: Variable) -> float:
    return ARITHMETIC_FOR_TEMPERATURE if is_temperature(variable) else ARITHMETIC


class _Doubt(NamedTuple):
    """How far a sound reading of one value can be out, as a share of it."""

    reading: float
    # The chart, correlation or table column that is read. Readings of one of these can all err the same way.
    origin: object
    copied: bool


class Spread:
    """One way of working a variant, and how each rounding and reading in it moves the later steps."""

    def __init__(self, solved: Solved, swaps: Swaps | None = None) -> None:
        self.solved = solved
        self.swaps = swaps or {}
        self.values: Mapping[str, Any] = solved.replay(self.swaps) if self.swaps else solved.values
        self._nudges: dict[tuple[str, float], Mapping[str, Any]] = {}
        self._doubts: dict[str, _Doubt] = {}
        self._roundings: dict[str, float] = {}
        self._bands: dict[str, Band] = {}

    def band(self, name: str) -> Band:
        if name not in self._bands:
            self._bands[name] = self._band(name)
        return self._bands[name]

    def accepts(self, name: str, reading: Reading) -> bool:
        return self.band(name).accepts(reading, self.solved.chain.variables[name].shown_unit)

    def chart_effect(self, name: str) -> float:
        """How far the coarse readings alone can move a step. It costs far less than the band."""
        reach = self.solved.chain.ancestors[name] | {name}
        return sum(
            abs(self._effect(source, share, name)) for source, share in self._coarse if source in reach
        )

    @cached_property
    def _coarse(self) -> list[tuple[str, float]]:
        numbers = (name for name in self.solved.chain.steps if isinstance(self.values.get(name), float))
        return [(name, share) for name in numbers if (share := self._reading(name)[0]) >= _COARSE]

    def _sources(self, name: str) -> Iterator[str]:
        ancestors = self.solved.chain.ancestors[name]
        for source in self.solved.names:
            if source == name or source in ancestors:
                if isinstance(value := self.values.get(source), float) and value:
                    yield source

    def _band(self, name: str) -> Band:
        chain, key = self.solved.chain, self.values[name]
        variable, precision = chain.variables[name], chain.precisions[name]
        if variable.whole:
            return Band(key, 0.0, 0.0, None)
        if (kind := chain.handbook.quantities.get(variable.kind)) and kind.within:
            return Band(key, kind.within, kind.within, 3)
        roundings = carried_rounding(self.solved, self.swaps, self.values, name)
        down: dict[object, float] = {}
        up: dict[object, float] = {}
        for source in self._sources(name):
            if source not in self._doubts:
                self._doubts[source] = _Doubt(*self._reading(source), is_copied(self.solved, source))
            reading, origin, copied = self._doubts[source]
            rounding = self._rounding(source, name)
            if not (share := reading or rounding):
                continue
            effect = self._effect(source, share, name)
            # A nudge off the end of a table, or past a root's range, gives nothing: the other way still does.
            opposite = self._effect(source, -share, name) if share >= _COARSE or not effect else -effect
            moved = max(abs(effect), abs(opposite))
            roundings.append(moved * rounding / share)
            if copied and key and source != name:
                roundings[-1] = min(roundings[-1], max(_MOST_FROM_COPYING * abs(key), roundings[-1] / 10))
            if reading and moved:
                kept = min(1.0, _MOST_MAGNIFIED * share * abs(key) / moved) if copied and key else 1.0
                down[origin] = down.get(origin, 0.0) - kept * min(effect, opposite, 0.0)
                up[origin] = up.get(origin, 0.0) + kept * max(effect, opposite, 0.0)
        rounding = min(_CURVATURE * sum(roundings), _ROUNDING_COVER * math.hypot(*roundings))
        asked = precision.asked_place(variable.shown_unit.from_si(key))
        last_digit = 0.0 if asked is None else 0.5 * 10.0**asked * variable.shown_unit.scale
        fewest: int | None = 2
        if not precision.exact:
            arithmetic = max(least_share(variable) * abs(key), rounding + last_digit)
        else:
            least, fewest = self._unasked(name) if asked is None else (0.0, None)
            arithmetic = max(least, rounding + last_digit + self._from_factors(name))
        below, above = _combined(arithmetic, down), _combined(arithmetic, up)
        if precision.exact and fewest:
            for rounded in self._rounded_from_tables(name, fewest):
                below, above = max(below, key - rounded), max(above, rounded - key)
        if key > 0 and variable.sign != "any" and asked is None:
            # Someone's own numbers can make a step so delicate that anything would pass.
            below, above = min(below, key / 2), min(above, key)
        if key >= 0 and variable.sign != "any":
            below = min(below, key)
        if variable.at_most is not None and key <= variable.at_most:
            above = min(above, variable.at_most - key)
        return Band(key, below, above, fewest if below or above or precision.exact else None)

    def _unasked(self, name: str) -> tuple[float, int]:
        """For an exact step whose question names no precision: its least allowance, and the fewest figures."""
        variable, key = self.solved.chain.variables[name], self.values[name]
        unit = variable.shown_unit
        number = unit.from_si(key)
        if is_money(unit):
            return (0.5 if abs(number) >= 100 else min(0.005, abs(number) / 200)) * unit.scale, 3
        if is_whole(number) and abs(key) >= 1:
            return 0.0, 3 if abs(number) >= 1e5 else 5
        size = abs(key) if variable.at_most is None else min(abs(key), abs(variable.at_most - key))
        least, fewest = EXACT_ARITHMETIC * size, 2 if abs(key) < 10 else 3
        if size:
            # Beside its bound, 0.9987 needs its nines and a figure more.
            fewest = max(fewest, leading_place(key) - leading_place(size) + 1)
        if (place := self.solved.data_place(name)) is not None:
            least = min(least, 0.5 * 10.0**place * unit.scale)
            fewest = max(fewest, leading_place(number) - place + 1)
        return least, fewest

    def _rounded_from_tables(self, name: str, fewest: int) -> Iterator[float]:
        """The rounded results of working with a printed table's values, where they differ from the rounded key."""
        chain = self.solved.chain
        unit = chain.variables[name].shown_unit
        places = {source: chain.precisions[source].hand_places for source in self._sources(name)}
        # A half may go either way.
        for hair in (1 - 1e-9, 1 + 1e-9):
            values, swaps = self.values, dict(self._steady)
            for source, place in places.items():
                if place is not None and source in values:
                    own = chain.variables[source].shown_unit
                    swaps[source] = Fixed(own.to_si(round(own.from_si(values[source]) * hair, place)))
                    values = self.solved.rework(values, swaps, (source,))
            if values is self.values or name not in values:
                return
            for figures in (fewest, max(fewest, HAND_FIGURES)):
                rounded = round_figures(unit.from_si(values[name]) * hair, figures)
                if rounded != round_figures(unit.from_si(self.values[name]) * hair, figures):
                    yield unit.to_si(rounded)

    def _from_factors(self, name: str) -> float:
        """What tables of interest factors can do to an exact sum of money, whether or not a step names them."""
        chain, allowance = self.solved.chain, 0.0
        if is_money(chain.variables[name].shown_unit):
            parts = [
                (abs(self._effect(source, 1e-3, name)) / 1e-3, abs(self.values[source]))
                for source in self._sources(name)
                if source in chain.givens and is_money(chain.variables[source].shown_unit)
            ]
            for part, amount in (*parts, *parts_from_money_lists(self.solved, self.swaps, self.values, name)):
                if not ends_within(round_figures(part / amount, 8), 4):
                    allowance += _FACTOR_PLACE * amount + _FACTOR_SHARE * part
        return allowance

    def _rounding(self, source: str, name: str) -> float:
        """The most that writing one value down changes it, on the way to a step, as a share of itself."""
        wanted = self.solved.chain.precisions[name]
        if wanted.exact:
            return exact_rounding_share(self.solved, source, self.values[source], name)
        if source not in self._roundings:
            self._roundings[source] = rounding_share(self.solved, source, self.values[source])
        return self._roundings[source]

    @cached_property
    def _steady(self) -> Swaps:
        """The swaps, with choices held: a nudge that tips a part into the next size is no reason for a wide band."""
        held = {name: Fixed(self.values[name]) for name in self.solved.chain.jumping if name in self.values}
        return {**self.swaps, **held}

    def _effect(self, source: str, share: float, name: str) -> float:
        if (source, share) not in self._nudges:
            chain, steady = self.solved.chain, self._steady
            nudged: Method = Fixed(self.values[source] * (1 + share))
            if source in chain.retried:
                nudged = Nudged(steady.get(source, chain.steps[source].method), 1 + share)
            swaps = {**steady, source: nudged}
            self._nudges[source, share] = self.solved.rework(self.values, swaps, (source,))
        moved: float = self._nudges[source, share].get(name, self.values[name])
        return moved - float(self.values[name])

    def _reading(self, name: str) -> tuple[float, object]:
        """The uncertainty of a chart, table, correlation or constant, and which one that is."""
        chain = self.solved.chain
        if name in chain.constants:
            return chain.handbook.constants[name].uncertainty, name
        if name not in chain.steps or isinstance(self.swaps.get(name), Fixed):
            return 0.0, name
        step = chain.steps[name]
        try:
            method = step.method.active(self.values)
        except (KeyError, ArithmeticError):
            return 0.0, name
        return step.uncertainty or method.uncertainty, method.origin or name


def _combined(arithmetic: float, readings: Mapping[object, float]) -> float:
    """The largest reading counts in full. The rest are independent, and seldom all at their worst together."""
    largest, *others = sorted(readings.values(), reverse=True) or [0.0]
    return largest + math.hypot(arithmetic, *others)
