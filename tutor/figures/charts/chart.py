"""A chart from data: axes and families of curves, in the handbook or in a problem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.printed_names import symbol_text
from tutor.bank.schema import VariableSpec
from tutor.figures.charts.axes import linear_axis, log_axis, titled
from tutor.figures.charts.schema import AxisSpec, ChartSpec, HandbookChartSpec, PlottedSpec
from tutor.figures.charts.traces import PARAMETER, Ends, Scale, Trace, Values, check_point
from tutor.figures.model import Axis, Curve, CurveStyle, Mark, Plot, Point
from tutor.figures.names import Names, one_of
from tutor.figures.numbers import holds, value_of
from tutor.files.faults import Faults, Source
from tutor.files.schema import System, check_schema
from tutor.handbook.handbook import Handbook
from tutor.solver.scope import Scope
from tutor.solver.variable import Variable
from tutor.support.errors import InputError
from tutor.support.locations import bank_folder
from tutor.units import format_exact, read_literal

_SAMPLES, _FAINT_SAMPLES = 120, 24


class Chart:
    """Its points are in SI units until `plot` hands them over."""

    def __init__(
        self, spec: ChartSpec, names: Names, source: Source, base: HandbookChart | None = None
    ) -> None:
        self.spec = spec
        self.base = base
        self.system = names.scope.system
        with source.at("x").blamed():
            self.x: Scale = _scale("x", spec.x, base.x if base else None, names)
        with source.at("y").blamed():
            self.y: Scale = _scale("y", spec.y, base.y if base else None, names)
        if self.x.variable.name == self.y.variable.name:
            self.x, self.y = (
                replace(each, variable=replace(each.variable, name=name))
                for each, name in ((self.x, "x"), (self.y, "y"))
            )
        if spec.equal and (self.x.log or self.y.log or self.x.variable.unit != self.y.variable.unit):
            raise InputError("Equal scales need two linear axes in one unit.")
        self.symbols = {PARAMETER: _variable(PARAMETER, PlottedSpec(), names)}
        for name, symbol in spec.symbols.items():
            with source.at("symbols", name).blamed():
                self.symbols[name] = _variable(name, symbol, names)
        self.traces: list[Trace] = []
        for index, curve in enumerate(spec.curves):
            with names.at(source.at("curves", index)):
                self.traces.append(Trace(curve, self.x, self.y, self.symbols, names))
        for label, pair in spec.regions.items():
            with names.at(source.at("regions", label)):
                check_point(pair, self.x, self.y, names)

    def ends(self, scale: Scale, values: Values, held: Sequence[float] = ()) -> Ends:
        """The ends that the file gives an axis, stretched to include the `held` values."""
        low, high = (
            value_of(end.of(self.system), values) if end else None for end in (scale.low, scale.high)
        )
        room = 0.04 * abs(high - low) if low is not None and high is not None else 0
        for value in held:
            if low is not None and value < low:
                low = value / 1.3 if scale.log else value - room
            if high is not None and value > high:
                high = value * 1.3 if scale.log else value + room
        return low, high

    def stretch(self, trace: Trace, values: Values, across: Ends, up: Ends) -> tuple[float, float]:
        """The range over which a curve is traced, on axes with these ends."""
        usual = up if trace.spec.x else across
        low, high = (
            axis if own is None else own for own, axis in zip(trace.ends(values), usual, strict=True)
        )
        return low or 0, high or 0

    def curves(self, values: Values, across: Ends, up: Ends, lone: CurveStyle = "plain") -> Iterator[Curve]:
        families = 0
        for trace in (each for each in self.traces if holds(each.spec.when, values)):
            spec, stretch = trace.spec, self.stretch(trace, values, across, up)
            if not trace.family:
                yield Curve(spec.label, tuple(trace.points(values, stretch, _SAMPLES)), spec.style or lone)
                continue
            families += 1
            for text in trace.members:
                value = value_of(text, values)
                points = trace.points({**values, trace.family.name: value}, stretch, _FAINT_SAMPLES)
                number = (
                    text if text.replace(".", "", 1).isdecimal() and not trace.family.shown_unit.text else ""
                )
                label = spec.called.get(
                    text, (number or format_exact(trace.family.shown_unit.from_si(value))) + spec.label
                )
                yield Curve(label, tuple(points), spec.style or ("faint" if families == 1 else "fine"))

    def regions(self, values: Values) -> list[Mark]:
        return [
            Mark(label, (value_of(x, values), value_of(y, values)), dot=False)
            for label, (x, y) in self.spec.regions.items()
        ]

    @property
    def family(self) -> Variable | None:
        """The variable whose values label the faint curves."""
        own = next((trace.family for trace in self.traces if trace.family), None)
        return own or (self.base.family if self.base else None)

    def assembled(
        self,
        curves: Sequence[Curve],
        marks: Sequence[Mark],
        across: Ends,
        up: Ends,
        shaded: Sequence[Sequence[Point]] = (),
        fine: bool = False,
    ) -> Plot:
        """A plot of these curves and marks, converted from SI to the units of the axes."""
        x, y = self.x.variable.shown_unit, self.y.variable.shown_unit

        def shown(points: Sequence[Point]) -> tuple[Point, ...]:
            return tuple((x.from_si(a), y.from_si(b)) for a, b in points)

        curves = [replace(each, points=shown(each.points)) for each in curves if each.points[1:]]
        marks = [replace(each, point=shown([each.point])[0]) for each in marks]
        areas = tuple(shown(each) for each in shaded)
        points = [
            point
            for run in (*(each.points for each in curves), *areas, [each.point for each in marks])
            for point in run
        ]
        if not points:
            raise NoValueError("no curve has a value here")
        family = self.family
        return Plot(
            _axis(self.x, [point[0] for point in points], across, 0.3, fine),
            _axis(self.y, [point[1] for point in points], up, 0.6, fine),
            tuple(curves),
            tuple(marks),
            family=f"{symbol_text(family.symbol)}, {family.shown_unit.text}".removesuffix(", ")
            if family
            else "",
            shaded=areas,
            equal=self.spec.equal or bool(self.base and self.base.spec.equal),
        )


class HandbookChart(Chart):
    def __init__(self, spec: HandbookChartSpec, names: Names, source: Source) -> None:
        names.check(spec, source)
        super().__init__(spec, names, source)
        self.entry = spec
        # Its formulas are read inside this, since they may name units that its handbook adds.
        self.own_units = names.scope.handbook.catalogue.in_force
        self.constants: dict[str, float] = {}
        for name in names.scope.constants:
            number, unit = read_literal(names.scope.handbook.constants[name].value.of(self.system))
            self.constants[name] = unit.to_si(number)
        for name, text in spec.start.items():
            with names.at(source.at("start", name)):
                known = {each.name: each for each in (self.x.variable, *self.symbols.values())}
                names.formula(text, known[one_of(name, list(known), "symbol")].shown_unit, name)
        # Every variant draws the same ones, and each may take hundreds of roots.
        self.backdrop = lru_cache(maxsize=16)(self._backdrop)

    def check(self) -> None:
        try:
            self.plot()
        except NoValueError as error:
            raise InputError(f"This chart has nothing to draw: {error}.") from None

    def _backdrop(self, across: Ends, up: Ends) -> tuple[Curve, ...]:
        with self.own_units():
            return tuple(self.curves(self.constants, across, up, "outline"))

    def plot(
        self, marks: Sequence[Mark] = (), own: Sequence[tuple[Trace, Values]] = (), fine: bool = False
    ) -> Plot:
        """With these marks, and these of its curves picked out."""
        with self.own_units():
            across = self.ends(self.x, self.constants, [mark.point[0] for mark in marks])
            up = self.ends(self.y, self.constants, [mark.point[1] for mark in marks])
            curves = list(self.backdrop(across, up))
            for trace, values in own:
                points = trace.points(
                    self.constants | dict(values),
                    self.stretch(trace, self.constants, across, up),
                    _FAINT_SAMPLES,
                )
                curves.append(Curve("", tuple(points), "lead"))
            return self.assembled(curves, [*marks, *self.regions(self.constants)], across, up, fine=fine)


def handbook_chart(handbook: Handbook, chart_id: str, system: System) -> HandbookChart:
    """Built against the handbook that it was written for, so that an author's own entries cannot break it."""
    handbook.charts.need(chart_id)
    layer = handbook.layer_of("charts", chart_id)
    return _built(layer.home() if layer else handbook, chart_id, system)


@lru_cache(maxsize=64)
def _built(handbook: Handbook, chart_id: str, system: System) -> HandbookChart:
    source, faults = handbook.charts.sources[chart_id], Faults()
    with source.blamed(), handbook.catalogue.in_force():
        spec = check_schema(HandbookChartSpec, handbook.charts[chart_id], source)
        chart = HandbookChart(spec, Names(Scope(handbook, system), faults.gathering), source)
        faults.raise_any()
        # Plotting is slow, and `validate` does it for those that are shipped.
        if not source.path.is_relative_to(bank_folder()):
            chart.check()
    return chart


def _variable(name: str, spec: PlottedSpec, names: Names) -> Variable:
    like = names.variable(spec.like) if spec.like else None
    if like and not spec.unit:
        return replace(like, name=name, label=spec.label or like.label, symbol=spec.symbol or like.symbol)
    keys = {
        "kind": spec.kind or (like and like.kind) or None,
        "label": spec.label or (like.label if like else ""),
    }
    written = VariableSpec.model_validate(
        keys | {"symbol": spec.symbol, "unit": spec.unit or (None if keys["kind"] else "")}
    )
    variable = Scope(names.scope.handbook, names.scope.system).declare(name, written)
    if not variable.unit or (like and like.shown_unit.dimension != variable.unit.dimension):
        raise InputError(f"{name} must be a number, in a unit of its own dimension.")
    return variable


def _scale(name: str, spec: AxisSpec | None, base: Scale | None, names: Names) -> Scale:
    if not spec:
        if not base:
            raise InputError(
                f"A chart needs {name}: its axis, as in {name}: {{kind: length, label: height}}."
            )
        return base
    if base:
        if spec.model_fields_set - {"low", "high"}:
            raise InputError("The axis of a handbook chart can be given only another from and to.")
        scale = replace(base, low=spec.low or base.low, high=spec.high or base.high)
    else:
        scale = Scale(_variable(spec.name or spec.like or name, spec, names), spec.low, spec.high, spec.log)
    for end in filter(None, (scale.low, scale.high)):
        names.formula(end.of(names.scope.system), scale.variable.shown_unit, f"each end of {name}")
    return scale


def _axis(scale: Scale, values: list[float], ends: Ends, zero_within: float, fine: bool) -> Axis:
    unit = scale.variable.shown_unit
    title = titled(scale.variable.label, unit)
    low, high = (None if end is None else unit.from_si(end) for end in ends)
    if scale.log:
        return log_axis(title, values, (low, high), fine)
    axis = linear_axis(
        title, values, zero_within * (not unit.offset), (low, high), fine=fine, most=8 if fine else 7
    )
    # A curve that ran along the frame would be lost in it.
    room = 0.05 * (axis.high - axis.low)
    return replace(
        axis,
        low=min(axis.low, min(values) - room) if low is None and min(values) < 0 else axis.low,
        high=max(axis.high, max(values) + room) if high is None and max(values) > 0 else axis.high,
    )
