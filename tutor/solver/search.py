"""Where the value of an unknown may lie, and the search for it there."""

from __future__ import annotations

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.roots import Sides, find_root, follow_root
from tutor.files.faults import under
from tutor.files.schema import Spec, Text
from tutor.handbook.schema import Sign
from tutor.solver.methods import State
from tutor.solver.steps.kind import need_number
from tutor.solver.variable import Variable

if TYPE_CHECKING:
    from tutor.solver.scope import Scope
    from tutor.solver.steps.formula import Formula


def is_same_root(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-6, abs_tol=1e-15)


class SearchKeys(Spec):
    start: Text | None = None
    """A first guess."""
    between: tuple[Text, Text] | None = None
    """Where the root lies."""


@dataclass(frozen=True)
class Search:
    """Where to look for a root."""

    start: Formula | None = None
    low: Formula | None = None
    high: Formula | None = None
    sign: Sign = "positive"

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(name for part in (self.start, self.low, self.high) if part for name in part.inputs)

    def first(self, state: State) -> float:
        return self.start.evaluate(state) if self.start else 1.0

    def root(self, sides: Sides, state: State, unknown: str) -> float:
        if unknown in state:
            return follow_root(sides, state[unknown], *self.bounds(state))
        return find_root(sides, self.first(state), *self.bounds(state))

    def bounds(self, state: State) -> tuple[float, float]:
        if self.low and self.high:
            return self.low.evaluate(state), self.high.evaluate(state)
        return -math.inf if self.sign == "any" else 0.0, math.inf

    def guess(self, state: State) -> float:
        """A start for an unknown of a system."""
        return sum(self.bounds(state)) / 2 if self.low and not self.start else self.first(state)

    def is_inside(self, value: float, state: State) -> bool:
        low, high = self.bounds(state)
        is_on_edge = is_same_root(value, low) or is_same_root(value, high)
        return low < value < high and not is_on_edge and (value > 0 or self.sign == "any")

    def allowed(self, roots: Iterable[float], state: State) -> list[float]:
        """The roots that the sign and `between` leave. One on the very edge counts only if none is inside."""
        found = list(roots)
        edges = self.bounds(state) if self.low else [0.0] * (self.sign == "non-negative")
        inside = [root for root in found if self.is_inside(root, state)]
        return inside or [root for root in found if any(is_same_root(root, edge) for edge in edges)]

    def second_root(self, sides: Sides, state: State, root: float) -> float | None:
        """Another root that iteration could have found. With a `start` there is none, since the nearest is meant."""
        low, high = self.bounds(state)
        gap = 1e-3 * abs(root)
        for span in () if self.start else ((root + gap, high), (low, root - gap)):
            with suppress(NoValueError):
                return find_root(sides, root + math.copysign(2 * gap, span[0] - root), *span)
        return None


def build_search(scope: Scope, target: Variable, spec: SearchKeys) -> Search:
    def part(key: str, text: str | None) -> Formula | None:
        if text is None:
            return None
        need_number(target)
        with under(key):
            return scope.formula(text, target.shown_unit, target.name)

    low, high = spec.between or (None, None)
    return Search(part("start", spec.start), part("between", low), part("between", high), target.sign)
