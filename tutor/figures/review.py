"""Faults in figures that loading a file does not find."""

from collections.abc import Iterator
from itertools import product

from tutor.algebra.evaluate import NoValueError
from tutor.figures.charts.chart import handbook_chart
from tutor.figures.drawing.arrange import WIDEST, Arrangement
from tutor.figures.model import Figure, Sketch
from tutor.figures.numbers import Numbers
from tutor.figures.plans import FigurePlans
from tutor.figures.schema import FigureSpec
from tutor.figures.sketches.shapes import read_shape
from tutor.figures.svg import figure_svg
from tutor.figures.terminal import figure_lines
from tutor.files.faults import Faults
from tutor.files.schema import SYSTEMS
from tutor.handbook.handbook import Handbook
from tutor.solver.solved import Solved


def figure_faults(solved: Solved, plans: FigurePlans) -> Iterator[tuple[int, str]]:
    """Draw each declared figure both ways. Gives the position in the list of each faulty one, and why."""
    numbers = Numbers(solved)
    for index, (kind, spec) in enumerate(plans.declared):
        with numbers.own_units():
            flaw = _flaw(kind, spec, numbers)
        if flaw:
            yield index, flaw


def _flaw(kind: str, spec: FigureSpec, numbers: Numbers) -> str:
    try:
        if not numbers.holds(spec.when):
            return ""
        drawing = spec.draw(numbers)
    except NoValueError as error:
        return f"this figure has nothing to draw: {error}. Fix its formulas, or give it a when."
    figure_svg(Figure(kind, "", drawing))
    figure_lines(Figure(kind, "", drawing), WIDEST)
    return spec.flaw(numbers) or (Arrangement(drawing.shapes).flaw if isinstance(drawing, Sketch) else "")


def handbook_figure_faults(handbook: Handbook) -> Faults:
    """The faults of a handbook's own charts and layouts, whether or not a problem uses them."""
    faults = Faults()
    for system, chart_id in product(SYSTEMS, handbook.charts.own):
        with faults.gathering(handbook.charts.sources[chart_id]):
            handbook_chart(handbook, chart_id, system).check()
    for name in handbook.layouts.own:
        for index, line in enumerate(handbook.layouts[name]):
            with faults.gathering(handbook.layouts.sources[name].at(index)):
                read_shape(line)
    return faults
