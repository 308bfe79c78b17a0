"""Plots of a problem's own working: curves that replay its steps, bars, and grade lines."""

from contextlib import suppress
from typing import Annotated, Self

from pydantic import Field, model_validator

from tutor.algebra.evaluate import NoValueError
from tutor.figures.charts.axes import capitalised, linear_axis, titled
from tutor.figures.fields import Label
from tutor.figures.model import Bar, Bars, Curve, Mark, Plot, Point
from tutor.figures.names import Names
from tutor.figures.numbers import Numbers, shown, value_of
from tutor.figures.schema import FigureSpec
from tutor.files.faults import Source
from tutor.files.schema import Spec, Symbol, Text, shorthand
from tutor.solver.methods import Fixed
from tutor.solver.steps.kinds import kind_of
from tutor.solver.variable import Variable
from tutor.support.errors import InputError
from tutor.units import format_exact

_SAMPLES = 40


class MarkSpec(Spec):
    at: Text
    value: Text


class BarSpec(Spec):
    each_of: Symbol | None = None
    """A sum step. Each of its terms gets a bar."""
    times: Text = "1"
    """What turns a term into the bars' quantity, such as the velocity head."""
    value: Text | None = None

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        return self.exactly_one_of("value", "each_of")

    @property
    def formula(self) -> str:
        return self.value or f"{self.each_of}*({self.times})"


class StationSpec(Spec):
    at: Text
    """The distance along the pipe."""
    energy: Text | None = None
    """Leave it out where velocity heads are neglected."""
    hydraulic: Text
    pipe: Text | None = None
    """The elevation of the pipe."""
    label: Label = ""


class WorkedFigure(FigureSpec):
    like: Symbol | None = None
    """The given or step whose unit its values take, when not the step that it follows."""
    axis: Label = ""
    """What its values are, in words."""

    @property
    def measure(self) -> str:
        return self.like or self.after or ""

    def check(self, names: Names, source: Source) -> None:
        if not self.after:
            raise InputError(
                "This figure is drawn to scale, which would give answers away. Add after: and a step."
            )
        if not self.like and self.after not in names.steps:
            raise InputError("Add like: and the given or step whose unit this figure's values are in.")
        names.variable(self.measure)

    def check_like(self, name: str, formula: str, names: Names) -> None:
        names.formula(formula, names.variable(name).shown_unit, f"each value, like {name},")


class BarsFigure(WorkedFigure):
    bars: dict[Label, Annotated[BarSpec, shorthand("value", BarSpec)]] = Field(min_length=1, max_length=12)

    def check(self, names: Names, source: Source) -> None:
        super().check(names, source)
        for label, bar in self.bars.items():
            with names.at(source.at("bars", label)):
                step = names.steps.get(bar.each_of or "")
                if bar.each_of and not (step and kind_of(step).has_terms):
                    raise InputError(f"{bar.each_of} is not a step with a sum.")
                self.check_like(self.measure, bar.formula, names)

    def usual_caption(self, numbers: Numbers) -> str:
        like = numbers.variables[self.measure]
        return (
            "Where the head goes"
            if "head" in like.kind
            else f"What makes up the {numbers.fill(self.axis or like.label)}"
        )

    def draw(self, numbers: Numbers) -> Bars:
        solved, found = numbers.solved, []
        for label, bar in self.bars.items():
            if not bar.each_of:
                found.append((label, numbers.value(bar.formula)))
                continue
            for item, count, each in solved.chain.steps[bar.each_of].method.counted_terms(solved.state()):
                words = item + (f" × {format_exact(count)}" if count != 1 else "")
                found.append((words, value_of(bar.formula, {**solved.values, bar.each_of: count * each})))
        if not (largest := max((abs(value) for _, value in found), default=0)):
            raise NoValueError("every bar is zero")
        unit = numbers.variables[self.measure].shown_unit
        return Bars(
            tuple(
                Bar(capitalised(numbers.fill(label)), value, shown(_undusted(value, largest), unit))
                for label, value in found
            )
        )


class CurvesFigure(WorkedFigure):
    curves: dict[Label, Text] = Field(min_length=1, max_length=5)
    """Each curve's name and formula. The steps are worked again at each of its points."""
    against: Symbol
    """The given or step that is varied."""
    against_axis: Label = ""
    """What is varied, in words, when its own label will not do."""
    between: tuple[Text, Text]
    hold: list[Symbol] = Field([], max_length=20)
    """Steps that keep their value while the curves are traced."""
    marks: dict[Label, MarkSpec] = Field({}, max_length=5)
    sideways: bool = False
    """Put the varied quantity on the vertical axis."""

    def check(self, names: Names, source: Source) -> None:
        super().check(names, source)
        names.variable(self.against)
        names.allow(self.hold)
        with names.at(source.at("between")):
            for text in self.between:
                self.check_like(self.against, text, names)
        for label, text in self.curves.items():
            with names.at(source.at("curves", label)):
                self.check_like(self.measure, text, names)
        for label, mark in self.marks.items():
            with names.at(source.at("marks", label)):
                self.check_like(self.against, mark.at, names)
                self.check_like(self.measure, mark.value, names)

    def usual_caption(self, numbers: Numbers) -> str:
        return f"How the {numbers.fill(self.axis or numbers.variables[self.measure].label)} varies"

    def flaw(self, numbers: Numbers) -> str:
        is_whole = len(self.draw(numbers).curves) == len(self.curves)
        return (
            ""
            if is_whole
            else "a curve has no value of 0 or more over this range. Fix its formula, or between."
        )

    def draw(self, numbers: Numbers) -> Plot:
        solved, along, like = numbers.solved, numbers.variables[self.against], numbers.variables[self.measure]

        def point(at: float, value: float) -> Point:
            pair = along.shown_unit.from_si(at), like.shown_unit.from_si(value)
            return (pair[1], pair[0]) if self.sideways else pair

        low, high = map(numbers.value, self.between)
        held = {name: Fixed(solved.values[name]) for name in self.hold}
        traces: dict[str, list[Point]] = {label: [] for label in self.curves}
        for step in range(_SAMPLES + 1):
            at = low + (high - low) * step / _SAMPLES
            values = {**solved.replay(held | {along.name: Fixed(at)}), along.name: at}
            for label, text in self.curves.items():
                with suppress(NoValueError, KeyError):
                    value = _undusted(value_of(text, values), solved.values[like.name])
                    # A pump's curve ends where its head does.
                    if value >= 0 or solved.values[like.name] < 0:
                        traces[label].append(point(at, value))
        curves = [Curve(numbers.fill(label), tuple(trace)) for label, trace in traces.items() if trace[1:]]
        names = numbers.fill(self.against_axis or along.label), numbers.fill(self.axis or like.label)
        marks, notes = [], []
        for label, mark in self.marks.items():
            at, value = numbers.value(mark.at), _undusted(numbers.value(mark.value), solved.values[like.name])
            marks.append(Mark(numbers.fill(label), point(at, value)))
            words = [shown(at, along.shown_unit), shown(value, like.shown_unit)]
            # Two numbers in one unit cannot be told apart without their names.
            if along.shown_unit.text == like.shown_unit.text:
                words = [f"{name} {number}" for name, number in zip(names, words, strict=True)]
            notes.append(f"{marks[-1].label}: {', '.join(words[::-1] if self.sideways else words)}")
        axes = [(names[0], along), (names[1], like)]
        return _plot(axes[::-1] if self.sideways else axes, curves, marks, notes)


class GradesFigure(WorkedFigure):
    grades: list[StationSpec] = Field(min_length=2, max_length=16)
    against: Symbol
    """Any length in the unit of distance."""
    against_axis: Label = ""

    def check(self, names: Names, source: Source) -> None:
        super().check(names, source)
        for index, station in enumerate(self.grades):
            with names.at(source.at("grades", index)):
                self.check_like(self.against, station.at, names)
                for text in filter(None, (station.energy, station.hydraulic, station.pipe)):
                    self.check_like(self.measure, text, names)

    def usual_caption(self, numbers: Numbers) -> str:
        both = any(station.energy for station in self.grades)
        return "Energy (EGL) and hydraulic (HGL) grade lines" if both else "Hydraulic grade line (HGL)"

    def draw(self, numbers: Numbers) -> Plot:
        along, like = numbers.variables[self.against], numbers.variables[self.measure]
        traces: dict[str, list[Point]] = {"EGL": [], "HGL": [], "pipe": []}
        marks, notes = [], []
        for station in self.grades:
            at = along.shown_unit.from_si(numbers.value(station.at))
            formulas = zip(traces, (station.energy, station.hydraulic, station.pipe), strict=True)
            heads = {
                line: _undusted(numbers.value(text), numbers.value(self.measure))
                for line, text in formulas
                if text
            }
            for line, head in heads.items():
                traces[line].append((at, like.shown_unit.from_si(head)))
            if station.label:
                marks.append(Mark(numbers.fill(station.label), traces[next(iter(heads))][-1]))
                words = (
                    f"{line} {shown(head, like.shown_unit)}" for line, head in heads.items() if line != "pipe"
                )
                notes.append(f"{marks[-1].label}: {', '.join(words)}")
        curves = [Curve(label, tuple(trace)) for label, trace in traces.items() if trace[1:]]
        axes = [
            (numbers.fill(self.against_axis or "distance along the pipe"), along),
            (numbers.fill(self.axis or "head"), like),
        ]
        # The datum is arbitrary, and reaching down to it would squeeze the two lines together.
        return _plot(axes, curves, marks, notes, zero_within=0)


def _undusted(value: float, scale: float) -> float:
    return 0 if abs(value) < 1e-10 * abs(scale) else value


def _plot(
    axes: list[tuple[str, Variable]],
    curves: list[Curve],
    marks: list[Mark],
    notes: list[str],
    zero_within: float = 0.6,
) -> Plot:
    points = [*(point for curve in curves for point in curve.points), *(mark.point for mark in marks)]
    titles = [titled(words, variable.shown_unit) for words, variable in axes]
    x = linear_axis(titles[0], [across for across, _ in points], zero_within=0.3)
    y = linear_axis(titles[1], [up for _, up in points], zero_within)
    return Plot(x, y, tuple(curves), tuple(marks), tuple(notes))
