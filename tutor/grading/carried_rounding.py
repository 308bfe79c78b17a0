"""How far a step moves when the vectors, phasors and lists before it are rounded."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from tutor.algebra.values import Interval, NumberList, Series
from tutor.solver.methods import Fixed
from tutor.solver.solved import Solved, Swaps
from tutor.solver.variable import is_money
from tutor.units import round_figures

# As for plain numbers: three standard deviations of independent roundings.
_COVER = 1.7


def carried_rounding(solved: Solved, swaps: Swaps, values: Mapping[str, Any], name: str) -> list[float]:
    """How far each of the step's entries can move, in SI. For a plain number, only compound inputs count."""
    chain, own = solved.chain, _entries(values[name])
    moves: list[list[float]] = []
    for source in chain.steps:
        value = values.get(source)
        if (
            own
            and source in chain.ancestors[name]
            and (isinstance(value, NumberList) or isinstance(values[name], NumberList))
        ):
            for nudged in _nudges(value, chain.variables[source].unit):
                moved = _entries(solved.rework(values, {**swaps, source: Fixed(nudged)}, (source,)).get(name))
                if len(moved) == len(own):
                    moves.append([abs(a - b) if a != b else 0.0 for a, b in zip(moved, own, strict=True)])
    return [min(sum(each), _COVER * math.hypot(*each)) for each in zip(*moves, strict=True)] or [0.0] * len(
        own
    )


def parts_from_money_lists(
    solved: Solved, swaps: Swaps, values: Mapping[str, Any], name: str
) -> Iterator[tuple[float, float]]:
    """For each sum of money in a given list: how much of this step comes from it, and its own size."""
    for source in solved.chain.givens:
        value = values.get(source)
        if source in solved.chain.ancestors[name] and isinstance(value, Series) and is_money(value.unit):
            for index, entry in enumerate(value.entries):
                nudged = value.holding([*value.entries[:index], entry * 1.001, *value.entries[index + 1 :]])
                moved = solved.rework(values, {**swaps, source: Fixed(nudged)}, (source,)).get(name)
                if entry and moved is not None:
                    yield abs(moved - values[name]) / 0.001, abs(entry)


def _entries(value: Any) -> tuple[Any, ...]:
    return value.entries if isinstance(value, NumberList) else (value,) if isinstance(value, float) else ()


def _half_digit(number: float) -> float:
    """Nothing for a number that three figures hold exactly."""
    if math.isclose(round_figures(number, 3), number, rel_tol=1e-9):
        return 0.0
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(number))) - 2)


def _nudges(value: Any, unit: Any) -> Iterator[Any]:
    if isinstance(value, float) and (step := _half_digit(unit.from_si(value))):
        yield value + step * unit.scale
    if isinstance(value, NumberList) and not isinstance(value, Interval):
        own = value.own
        for index, entry in enumerate(own):
            for move in filter(None, (_half_digit(entry.real), 1j * _half_digit(entry.imag))):
                yield value.holding_own([*own[:index], entry + move, *own[index + 1 :]])
