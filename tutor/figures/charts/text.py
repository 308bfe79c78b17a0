"""A plot in characters."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import cycle, groupby

from tutor.figures.cells import Canvas, Cell, bounds, cell_of, inside, nearest, spelt, walk
from tutor.figures.charts.dots import BLANK, dots
from tutor.figures.charts.frame import Frame
from tutor.figures.model import Curve, Mark, Plot
from tutor.support.fine_marks import fine_marks
from tutor.support.lines import Line, Tint
from tutor.support.text import ascii_only, displayed

_PENS = ("heavy", "round", "dashed", "double")
_STYLED = {"lead": "heavy", "outline": "round", "guide": "dashed"}


_CURVE_TINTS: tuple[Tint, ...] = ("first", "second", "fourth", "fifth")
_MARK_TINTS: tuple[Tint, ...] = ("third", "fourth", "fifth")


class _Sheet(Canvas):
    """A canvas whose cells have colors."""

    def __init__(self) -> None:
        super().__init__()
        self.tints: dict[Cell, Tint] = {}

    def tint(self, cells: Iterable[Cell], tint: Tint) -> None:
        self.tints.update(dict.fromkeys(cells, tint))

    def label(self, at: Cell, text: str, tint: Tint) -> None:
        self.write(at, text)
        self.tint(((at[0] + index, at[1]) for index in range(len(text))), tint)

    def dot(self, found: dict[Cell, int], tint: Tint) -> None:
        """Dots join those already in a cell, except that a main curve clears the faint ones. Ticks stay."""
        for cell, bits in found.items():
            if self.cells.get(cell) in ("┤", "┼"):
                continue
            old = ord(self.cells.get(cell, " ")) - BLANK
            joins = 0 < old < 256 and (self.tints.get(cell) == "faint") == (tint == "faint")
            self.cells[cell], self.tints[cell] = chr(BLANK + (bits | old * joins)), tint

    def lines(self) -> list[Line]:
        (left, top), _ = bounds(self.cells)
        lines = []
        for row, text in enumerate(self.rows(), top):
            tints = [self.tints.get((left + column, row)) for column in range(len(text))]
            spans = ((list(run), tint) for tint, run in groupby(range(len(text)), tints.__getitem__))
            lines.append(
                Line(text, "math", tuple((each[0], each[-1] + 1, tint) for each, tint in spans if tint))
            )
        return lines


def markers(plot: Plot) -> list[tuple[Mark, str, Tint]]:
    """Each point with a sign and a color of its own."""
    signs = displayed("●■▲◆○▼□")
    return list(
        zip((mark for mark in plot.marks if mark.dot), cycle(signs), cycle(_MARK_TINTS), strict=False)
    )


def plot_lines(plot: Plot, width: int, rows: int) -> list[Line]:
    plot = replace(
        plot,
        curves=tuple(
            replace(curve, label=spelt(curve.label)) for curve in plot.curves if curve.style != "fine"
        ),
        marks=tuple(replace(mark, label=spelt(mark.label)) for mark in plot.marks),
    )
    gutter = max((len(spelt(text)) for _, text in plot.y.ticks), default=0) + 1
    margin = max((len(curve.label) for curve in plot.curves if curve.faint), default=2) + 1
    heading = spelt(plot.family)
    frame = Frame(plot, max(width - gutter - margin - 1, 10), rows)
    canvas, rows = _Sheet(), frame.rows
    for area in frame.areas():
        canvas.paint(inside(area), "░")
    for line in frame.zero_lines():
        canvas.trace(line, "light")
    family = _draw_family(canvas, frame)
    axes = [(0, 0), (0, rows), (frame.columns, rows)]
    canvas.trace(axes, "light")
    for cell in walk(axes):
        canvas.tints.pop(cell, None)
    canvas.write((-gutter, -1), spelt(plot.y.title))
    canvas.write((frame.columns + min(2, margin + 1 - len(heading)), -1), heading)
    for value, text in plot.y.ticks:
        row, text = cell_of(frame.at((plot.x.low, value)))[1], spelt(text)
        if (-2, row) not in canvas.cells:
            canvas.write((-len(text) - 1, row), text + (" ┤" if row < rows else " ┼"))
    free = -gutter
    for value, text in plot.x.ticks:
        column, text = cell_of(frame.at((value, plot.y.low)))[0], spelt(text)
        start = min(column - len(text) // 2, frame.columns + margin + 1 - len(text))
        if start >= free:
            canvas.write((column, rows), "┬" if column else "┼")
            canvas.write((start, rows + 1), text)
            free = start + len(text) + 1
    title = spelt(plot.x.title)
    main = [curve for curve in plot.curves if not curve.faint]
    plain = [curve for curve in main if curve.style == "plain"]
    tints: dict[Curve | str, Tint] = {mark.label: tint for mark, _, tint in markers(plot)}
    for curve in [*(each for each in main if each.style != "plain"), *reversed(plain)]:
        pen = _STYLED.get(curve.style) or _PENS[plain.index(curve) % len(_PENS)]
        tints[curve] = tint = _CURVE_TINTS[_PENS.index(pen)]
        for run in frame.runs(curve):
            if fine_marks():
                within = {cell: bits for cell, bits in dots(run, pen).items() if cell[1] >= 0}
                canvas.dot(within, tint)
            else:
                canvas.trace(run, pen, f"curve {main.index(curve)}")
                canvas.tint(walk(run), tint)
    for place, label, owner in frame.labels([*main, *family]):
        canvas.label(place, label, tints.get(owner or label, "fifth"))
    for mark, sign, tint in markers(plot):
        canvas.label(cell_of(frame.at(mark.point)), sign, tint)
    canvas.write((max((frame.columns - len(title)) // 2, 0), rows + 2), title)
    return canvas.lines()


def _draw_family(canvas: _Sheet, frame: Frame) -> list[Curve]:
    """Draw the faint curves as dots, skipping any that end too close to tell apart. Returns those that are drawn."""
    drawn = []
    ends: list[Cell] = []
    for curve in (each for each in frame.plot.curves if each.faint):
        if not (runs := frame.runs(curve)):
            continue
        column, row = cell_of(runs[-1][-1])
        if any(abs(column - x) < 6 and abs(row - y) < 2 for x, y in ends) or (column, row) == (
            frame.columns,
            frame.rows,
        ):
            continue
        ends.append((column, row))
        drawn.append(curve)
        if (margin := frame.margin_row(curve)) is not None:
            canvas.write((frame.columns + 2, nearest(margin)), curve.label)
        for run in runs:
            if fine_marks():
                canvas.dot(dots(run, "faint"), "faint")
            else:
                canvas.paint(cells := dict(walk(run)).items(), "." if ascii_only() else "·")
                canvas.tint(cells, "faint")
    return drawn
