"""Points on a handbook chart: those of steps whose equations it plots, and those of the app's cursor."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.printed_names import symbol_text
from tutor.figures.charts.chart import HandbookChart, handbook_chart
from tutor.figures.charts.traces import Trace, Values
from tutor.figures.model import Figure, Mark
from tutor.figures.numbers import shown, value_of
from tutor.solver.scope import Scope
from tutor.solver.solved import Solved
from tutor.solver.steps.equation import EquationKeys, sought_symbol
from tutor.solver.variable import Variable


@dataclass(frozen=True)
class MarkedStep:
    step: str
    chart: HandbookChart
    # What each of the chart's symbols is in the problem.
    formulas: Mapping[str, str]


def marked_step(scope: Scope, name: str, spec: EquationKeys) -> list[MarkedStep]:
    """Where a step lies on a chart, if the handbook says that its equation is plotted on one."""
    entry = scope.handbook.equations.get(spec.equation or "")
    if not entry or not entry.chart:
        return []
    scope.resolve([name])
    chart = handbook_chart(scope.handbook, entry.chart, scope.system)
    bound = spec.bindings | {sought_symbol(name, spec, entry, scope.system): name}
    formulas = {}
    for each in (chart.x.variable, chart.y.variable, *inputs_of(chart)):
        formulas[each.name] = bound.get(each.name, each.name)
        scope.expect(scope.node(formulas[each.name]), each.shown_unit, each.name)
    return [MarkedStep(name, chart, formulas)]


def marked_charts(marked: Sequence[MarkedStep], solved: Solved) -> Iterator[Figure]:
    """Each chart once, after the last step that is marked on it."""
    for chart in dict.fromkeys(each.chart for each in marked):
        steps = [each for each in marked if each.chart is chart]
        # A point far off the chart is only a reason to leave the chart out.
        with suppress(NoValueError), solved.chain.handbook.catalogue.in_force():
            points = []
            for each in steps:
                variable = solved.chain.variables.get(each.formulas[chart.y.variable.name], chart.y.variable)
                values = {name: value_of(text, solved.values) for name, text in each.formulas.items()}
                points.append((symbol_text(variable.symbol), values))
            yield replace(marked_figure(chart, points), after=steps[-1].step)


def _functions(chart: HandbookChart) -> list[Trace]:
    """The curves that give y from x."""
    return [trace for trace in chart.traces if trace.along is chart.x]


def inputs_of(chart: HandbookChart) -> list[Variable]:
    """What fixes a point on its curves: x, and the symbol of its first family. Nothing, if no curve gives y from x."""
    families = [trace.family for trace in _functions(chart) if trace.family]
    return [chart.x.variable, *families[:1]] if _functions(chart) else []


def _trace_at(chart: HandbookChart, values: Values) -> Trace | None:
    at = values[chart.x.variable.name]
    for trace in sorted(_functions(chart), key=lambda trace: not trace.family):
        low, high = trace.ends(chart.constants)
        is_fixed = not trace.family or trace.family.name in values
        if is_fixed and (low is None or at >= low) and (high is None or at <= high):
            return trace
    return None


def read_off(chart: HandbookChart, values: Values) -> float:
    """The y of a point, from its inputs."""
    if not (trace := _trace_at(chart, values)):
        raise NoValueError("no curve passes there")
    return trace.point_at(values[chart.x.variable.name], chart.constants | dict(values))[1]


def marked_figure(chart: HandbookChart, points: Sequence[tuple[str, Values]]) -> Figure:
    """The chart with each point marked under its symbol, and its curve picked out. The axes stretch to hold them."""
    x, y = chart.x.variable, chart.y.variable
    marks, notes, own = [], [], {}

    def stated(variable: Variable, values: Values) -> str:
        return f"{symbol_text(variable.symbol)} = {shown(values[variable.name], variable.shown_unit)}"

    for symbol, values in points:
        marks.append(Mark(symbol if len(points) > 1 else "", (values[x.name], values[y.name])))
        note = f"{symbol} = {shown(values[y.name], y.shown_unit)} at {stated(x, values)}"
        if (trace := _trace_at(chart, values)) and trace.family:
            own[trace, values[trace.family.name]] = trace, {trace.family.name: values[trace.family.name]}
            note += f" and {stated(trace.family, values)}"
        elif trace:
            own[trace, 0] = trace, {}
            note += f" ({trace.spec.label})" if trace.spec.label else ""
        notes.append(note)
    return Figure(
        "chart", chart.entry.title, replace(chart.plot(marks, list(own.values())), notes=tuple(notes))
    )
