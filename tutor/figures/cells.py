"""A grid of character cells, on which strokes join up into box-drawing characters."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from tutor.figures.model import Point
from tutor.support.text import displayed

Cell = tuple[int, int]

_ARMS = {(1, 0): 1, (-1, 0): 2, (0, 1): 4, (0, -1): 8}
# Indexed by the sum of a cell's arms.
_PENS = {
    "light": " ───│┌┐┬│└┘┴│├┤┼",
    "round": " ───│╭╮┬│╰╯┴│├┤┼",
    "heavy": " ━━━┃┏┓┳┃┗┛┻┃┣┫╋",
    "double": " ═══║╔╗╦║╚╝╩║╠╣╬",
    "dashed": " ╌╌╌╎┌┐┬╎└┘┴╎├┤┼",
}


def nearest(number: float) -> int:
    # The small bias keeps a half from falling either way on different machines.
    return math.floor(number + 0.500001)


def cell_of(point: Point) -> Cell:
    return nearest(point[0]), nearest(point[1])


def walk(points: Sequence[Point]) -> list[Cell]:
    """The cells along a path, each sharing a side with the one before."""
    cells = [cell_of(points[0])]
    for (x0, y0), (x1, y1) in pairwise(points):
        steps = math.ceil(2 * max(abs(x1 - x0), abs(y1 - y0), 0.5))
        for step in range(1, steps + 1):
            x, y = nearest(x0 + (x1 - x0) * step / steps), nearest(y0 + (y1 - y0) * step / steps)
            column, row = cells[-1]
            if x != column and y != row:
                # Turn the corner on the side that the line passes, so that mirror images match.
                meets_column = ((x + column) / 2 - x0) / (x1 - x0)
                meets_row = ((y + row) / 2 - y0) / (y1 - y0)
                cells.append((x, row) if meets_column <= meets_row + 1e-9 else (column, y))
            if x != column or y != row:
                cells.append((x, y))
    return cells


def inside(polygon: Sequence[Point], inset: float = 0.01) -> Iterator[Cell]:
    """The cells that a polygon covers. Its first and last rows are measured `inset` inside it."""
    rows = [y for _, y in polygon]
    for row in range(math.ceil(min(rows)), math.floor(max(rows)) + 1):
        y = min(max(row, min(rows) + inset), max(rows) - inset)
        crossings = sorted(
            x0 + (x1 - x0) * (y - y0) / (y1 - y0)
            for (x0, y0), (x1, y1) in pairwise([*polygon, polygon[0]])
            if (y0 <= y) != (y1 <= y)
        )
        for left, right in zip(crossings[::2], crossings[1::2], strict=True):
            yield from ((x, row) for x in range(nearest(left), nearest(right) + 1))


class Canvas:
    def __init__(self) -> None:
        self.cells: dict[Cell, str] = {}
        self._arms: dict[tuple[Cell, str], int] = {}

    def paint(self, cells: Iterable[Cell], character: str) -> None:
        self.cells.update(dict.fromkeys(cells, character))

    def write(self, at: Cell, text: str) -> None:
        self.cells.update({(at[0] + index, at[1]): character for index, character in enumerate(text)})

    def trace(self, points: Sequence[Point], pen: str, layer: str = "") -> None:
        """A stepped line. It joins others of the same layer, or else of the same pen."""
        for one, other in pairwise(walk(points)):
            for here, there in ((one, other), (other, one)):
                key = here, layer or pen
                self._arms[key] = self._arms.get(key, 0) | _ARMS[there[0] - here[0], there[1] - here[1]]
                self.cells[here] = _PENS[pen][self._arms[key]]

    def stroke(self, points: Sequence[Point], pen: str, layer: str = "") -> None:
        """As `trace`, but a long straight slope is drawn in slashes, doubled for a thick pen."""
        run = [points[0]]
        for (x0, y0), (x1, y1) in pairwise(points):
            across, down = x1 - x0, y1 - y0
            if abs(down) >= 1.5 and abs(across / down) > 2.2 and pen not in ("heavy", "double"):
                self.trace(run, pen, layer)
                run = [(x1, y1)]
                self._ramp((x0, y0), (x1, y1))
                continue
            if abs(down) < 1.5 or not 0.3 <= abs(across / down) <= 2.5:
                run.append((x1, y1))
                continue
            self.trace(run, pen, layer)
            run = [(x1, y1)]
            slash = ("╲" if across * down > 0 else "╱") * (2 if pen in ("heavy", "double") else 1)
            for row in range(nearest(min(y0, y1)), nearest(max(y0, y1)) + 1):
                self.write((nearest(x0 + across * (row - y0) / down), row), slash)
        curved = any(x0 != x1 and y0 != y1 for (x0, y0), (x1, y1) in pairwise(run))
        self.trace(run, "round" if curved and pen == "light" else pen, layer)

    def _ramp(self, start: Point, end: Point) -> None:
        """A shallow slope, in marks that sit high, level or low in their row."""
        (x0, y0), (x1, y1) = sorted((start, end))
        for column in range(nearest(x0), nearest(x1) + 1):
            y = y0 + (y1 - y0) * min(max((column - x0) / (x1 - x0), 0), 1)
            low = y - nearest(y)
            mark = "'" if low < -0.17 else "." if low > 0.17 else "-"
            if mark == "-" or self.cells.get((column, nearest(y))) != "─":
                self.cells[column, nearest(y)] = mark

    def rows(self) -> list[str]:
        (left, top), (right, bottom) = bounds(self.cells)
        return [
            "".join(self.cells.get((x, y), " ") for x in range(left, right + 1)).rstrip()
            for y in range(top, bottom + 1)
        ]


def bounds(cells: Iterable[Cell]) -> tuple[Cell, Cell]:
    columns, rows = zip(*(list(cells) or [(0, 0)]), strict=True)
    return (min(columns), min(rows)), (max(columns), max(rows))


def spelt(text: str) -> str:
    """A label as it will be displayed. ASCII can make it longer, so this comes before placing it."""
    return displayed(" ".join(text.split()))
