"""A figure as lines of characters."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.figures.cells import nearest, spelt
from tutor.figures.charts.text import markers, plot_lines
from tutor.figures.drawing.arrange import Arrangement
from tutor.figures.drawing.text import sketch_rows
from tutor.figures.model import Bars, Figure, Plot, Sketch
from tutor.support.lines import Line, paragraph
from tutor.support.text import displayed

_FEWEST_ROWS, _MOST_ROWS = 14, 30
# The title of each axis, the horizontal axis itself, and its numbers.
_FURNITURE = 4


def figure_lines(figure: Figure, width: int, height: int | None = None) -> list[Line]:
    """No line is wider than `width`. A plot fills it, and `height` too; a sketch has a size of its own."""
    drawing = figure.drawing
    below = paragraph(spelt(figure.caption), width, "aside")
    match drawing:
        case Sketch(shapes):
            rows = sketch_rows(Arrangement([replace(shape, label=spelt(shape.label)) for shape in shapes]))
            if max(map(len, rows)) > width:
                rows, below = [], paragraph("Widen the window to see the sketch.", width, "aside")
        case Bars():
            rows = _bar_rows(drawing, width)
        case Plot():
            readings = [line for each in drawing.readings for line in paragraph(each, width, bullet="· ")]
            below = [*_note_lines(drawing, width), *readings, *below]
            usual = min(max(width // 6, _FEWEST_ROWS), _MOST_ROWS)
            tall = height - len(below) - _FURNITURE if height else usual * 2 // 3 if drawing.short else usual
            rows, below = [], plot_lines(drawing, width, max(tall, 4)) + below
    lines = [*(Line(row, "math") for row in rows), *below]
    return [line._replace(text=displayed(line.text)[:width]) for line in lines]


def _note_lines(plot: Plot, width: int) -> Iterator[Line]:
    """Each note, after the marker of its point. If only some points have one, it is matched by the point's label."""
    marked = markers(plot)
    for at, note in enumerate(plot.notes):
        named = [each for each in marked if note.startswith(f"{each[0].label}: ")]
        own = marked[at : at + 1] if len(marked) == len(plot.notes) else named
        first, *rest = paragraph(spelt(note), width, "result", bullet=f"{own[0][1] if own else '·'} ")
        yield from (first._replace(tints=((0, len(first.text), own[0][2]),) if own else ()), *rest)


def _bar_rows(chart: Bars, width: int) -> list[str]:
    labels = [spelt(bar.label)[: width // 2] for bar in chart.bars]
    shown = [spelt(bar.shown) for bar in chart.bars]
    label_width, shown_width = max(map(len, labels)), max(map(len, shown))
    values = [0.0, *(bar.value for bar in chart.bars)]
    scale = max(width - label_width - shown_width - 5, 1) / (max(values) - min(values))
    zero = nearest(-min(values) * scale)
    rows = []
    for label, text, bar in zip(labels, shown, chart.bars, strict=True):
        size = nearest(abs(bar.value) * scale)
        before, after = ("▒" * size, "") if bar.value < 0 else ("", "▇" * size)
        rows.append(f"{label:<{label_width}}  {text:>{shown_width}} {before:>{zero}}│{after}")
    return rows
