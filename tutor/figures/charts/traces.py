"""One entry of a chart's curves: checked once, then traced in SI units."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, cast

from tutor.algebra.evaluate import NoValueError
from tutor.bank.schema import VariableSpec
from tutor.figures.charts.schema import CurveSpec
from tutor.figures.model import Point
from tutor.figures.names import Names, one_of
from tutor.figures.numbers import value_of
from tutor.files.faults import under
from tutor.files.schema import Each
from tutor.handbook.table import Column
from tutor.solver.methods import Budget, Method, State, TooMuchWorkError
from tutor.solver.scope import Scope
from tutor.solver.search import Search
from tutor.solver.steps.equation import EquationKeys, bind_equation
from tutor.solver.variable import Variable
from tutor.support.errors import InputError

Values = Mapping[str, Any]
Ends = tuple[float | None, float | None]
# What runs along a curve whose x and y are both formulas, unless it says otherwise.
PARAMETER = "u"


@dataclass(frozen=True)
class Scale:
    """What an axis measures."""

    variable: Variable
    low: Each | None = None
    high: Each | None = None
    log: bool = False


class Trace:
    def __init__(
        self, spec: CurveSpec, x: Scale, y: Scale, symbols: Mapping[str, Variable], names: Names
    ) -> None:
        self.spec = spec
        self.x, self.y = x, y
        self._system = names.scope.system
        self._method: Method | None = None
        self._columns: list[Column] = []
        # What tells the curves of a family apart, and what runs along each.
        self.family: Variable | None = None
        self.along: Scale | None = None
        if spec.table:
            self._check_table(names)
        elif spec.points:
            for index, pair in enumerate(spec.points):
                with under("points", index):
                    check_point(pair, x, y, names)
        else:
            self._check_formulas(symbols, names)
        if self.family:
            with under("values"):
                for text in self.members:
                    names.formula(text, self.family.shown_unit, "each value")

    @property
    def members(self) -> list[str]:
        return list(getattr(self.spec.values, self._system, ()))

    def _check_table(self, names: Names) -> None:
        spec = self.spec
        with under("table"):
            table = names.scope.handbook.table(spec.table or "", self._system)
        for key, name, scale in (("x", spec.x, self.x), ("y", spec.y, self.y), ("each", spec.each, None)):
            with under(key):
                if not name:
                    continue
                self._columns.append(column := table.column(name))
                if not column.unit or (
                    scale and column.unit.dimension != scale.variable.shown_unit.dimension
                ):
                    raise InputError(f"The column {name} does not hold numbers of the sort that {key} needs.")
                if not scale:
                    own = Scope(names.scope.handbook, self._system)
                    self.family = own.declare(name, VariableSpec(), column.spec, column.unit)

    def _check_formulas(self, symbols: Mapping[str, Variable], names: Names) -> None:
        spec, x, y = self.spec, self.x, self.y
        if spec.x and spec.y:
            with under("vary"):
                self.along = Scale(symbols[one_of(spec.vary or PARAMETER, list(symbols), "symbol")])
        else:
            self.along = y if spec.x else x
        own = [self.along.variable]
        if spec.each:
            with under("each"):
                self.family = symbols[one_of(spec.each, list(symbols), "symbol")]
            own.append(self.family)
        for key, text, scale in (("x", spec.x, x), ("y", spec.y, y)):
            with under(key):
                if text:
                    names.formula(text, scale.variable.shown_unit, key, own)
        if spec.equation:
            keys = EquationKeys.model_validate({"equation": spec.equation, "with": spec.bindings})
            search = Search(sign=y.variable.sign)
            self._method = bind_equation(names.scope_with([*own, y.variable]), y.variable, keys, search)
            names.allow(set(self._method.inputs) - {each.name for each in own})
        for key, end, usual in (("from", spec.low, self.along.low), ("to", spec.high, self.along.high)):
            with under(key):
                if end:
                    names.formula(end.of(self._system), self.along.variable.shown_unit, key)
                elif not usual:
                    raise InputError(f"Say where this curve starts and ends: add {key}, here or on its axis.")
        for index, stretch in enumerate(spec.shade):
            with under("shade", index):
                for text in stretch:
                    names.formula(text, x.variable.shown_unit, "each end")

    def ends(self, values: Values) -> Ends:
        """The curve's own from and to, where it has them."""
        low, high = (
            value_of(end.of(self._system), values) if end else None for end in (self.spec.low, self.spec.high)
        )
        return low, high

    def point_at(self, at: float, values: Values) -> Point:
        """The point where what varies equals `at`. For a family, `values` must include the family's symbol."""
        values = {**values, (self.along or self.x).variable.name: at}
        if self._method:
            try:
                return at, cast(float, self._method.evaluate(State(values, {}, Budget(10_000))))
            except TooMuchWorkError:
                raise NoValueError("its equation has no root there") from None
        x, y = (value_of(text, values) if text else at for text in (self.spec.x, self.spec.y))
        return x, y

    def points(self, values: Values, ends: tuple[float, float], samples: int) -> list[Point]:
        if self.along:
            return list(self._swept(values, *ends, samples))
        if self.spec.points:
            points = [(value_of(x, values), value_of(y, values)) for x, y in self.spec.points]
        else:
            wanted = values[self.family.name] if self.family else 0
            rows: Iterator[Any] = zip(*(column.values for column in self._columns), strict=True)
            points = [
                row[:2]
                for row in rows
                if None not in row and all(abs(each - wanted) <= 1e-6 * abs(wanted) for each in row[2:])
            ]
        return _smoothed(points) if self.spec.smooth else points

    def _swept(self, values: Values, low: float, high: float, samples: int) -> Iterator[Point]:
        is_log = self.along and self.along.log and low > 0 < high
        for share in (step / samples for step in range(samples + 1)):
            with suppress(NoValueError):
                yield self.point_at(
                    low * (high / low) ** share if is_log else low + (high - low) * share, values
                )


def check_point(pair: tuple[str, str], x: Scale, y: Scale, names: Names) -> None:
    for text, scale, what in zip(pair, (x, y), "xy", strict=True):
        names.formula(text, scale.variable.shown_unit, f"its {what}")


def _smoothed(points: list[Point]) -> list[Point]:
    """Cubics through the points that never overshoot them, along x or along y."""
    if len(points) < 3:
        return points

    gaps = [after - before for (before, _), (after, _) in pairwise(points)]
    if min(gaps) <= 0:
        gaps = [1] * len(gaps)

    def eased(values: list[float]) -> Iterator[float]:
        chords = [(after - before) / gap for (before, after), gap in zip(pairwise(values), gaps, strict=True)]
        inner = [min((a + b) / 2, 3 * a, 3 * b, key=abs) if a * b > 0 else 0 for a, b in pairwise(chords)]
        slopes = [(3 * chords[0] - inner[0]) / 2, *inner, (3 * chords[-1] - inner[-1]) / 2]
        for start, gap, chord, (first, last) in zip(values, gaps, chords, pairwise(slopes), strict=False):
            for t in (step / 8 for step in range(8)):
                yield start + gap * t * (
                    first + t * (3 * chord - 2 * first - last + t * (first + last - 2 * chord))
                )
        yield values[-1]

    return list(zip(eased([x for x, _ in points]), eased([y for _, y in points]), strict=True))
