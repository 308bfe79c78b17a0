"""A plot's curves in the coordinates of a picture, with a clear place for each label."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tutor.figures.cells import Cell, cell_of, nearest, walk
from tutor.figures.model import Curve, Plot, Point


class Frame:
    """A plot on a grid of cells, with 0,0 at its top left."""

    def __init__(self, plot: Plot, columns: int, rows: int, boxed: bool = False) -> None:
        self.plot = plot
        if plot.equal:
            # A cell is twice as tall as it is wide.
            shape = 2 * (plot.x.high - plot.x.low) / (plot.y.high - plot.y.low)
            rows = max(min(rows, int(columns / shape + 1e-6)), 2)
            columns = max(min(columns, nearest(rows * shape)), 4)
        self.columns = columns
        self.rows = rows
        # A border along the top would strike through a label in that row.
        self.first_row = int(boxed)
        self._dots = {cell_of(self.at(mark.point)) for mark in plot.marks if mark.dot}
        # The points and the labels placed so far, which no label may hide.
        self._kept_clear = set(self._dots)
        self.taken = set(self._dots)
        self.faint: set[Cell] = set()
        for curve in plot.curves:
            (self.faint if curve.faint else self.taken).update(self.cells(curve))
        self.faint.update(cell for line in self.zero_lines() for cell in walk(line))
        if boxed and len(self._dots) < 3 and plot.notes:
            # With one or two points, the picture draws lines from each to the axes.
            self.faint.update(cell for x, y in self._dots for cell in walk([(0, y), (x, y), (x, rows)]))

    def at(self, point: Point) -> Point:
        return self.plot.x.share(point[0]) * self.columns, (1 - self.plot.y.share(point[1])) * self.rows

    def runs(self, curve: Curve) -> list[list[Point]]:
        """The stretches of a curve that lie inside the frame."""
        runs: list[list[Point]] = []
        for start, end in pairwise(map(self.at, curve.points)):
            if not (inside := self._clipped(start, end)):
                continue
            if not runs or math.dist(runs[-1][-1], inside[0]) > 1e-6:
                runs.append([inside[0]])
            runs[-1].append(inside[1])
        return runs

    def _clipped(self, start: Point, end: Point) -> list[Point]:
        first, last = 0.0, 1.0
        for a, b, size in zip(start, end, (self.columns, self.rows), strict=True):
            if a != b:
                enters, leaves = sorted(((-1e-6 - a) / (b - a), (size + 1e-6 - a) / (b - a)))
                first, last = max(first, enters), min(last, leaves)
            elif not -1e-6 <= a <= size + 1e-6:
                return []
        shares = (first, last) if first <= last else ()
        return [
            (start[0] + (end[0] - start[0]) * each, start[1] + (end[1] - start[1]) * each) for each in shares
        ]

    def cells(self, curve: Curve) -> list[Cell]:
        return [cell for run in self.runs(curve) for cell in walk(run)]

    def areas(self) -> list[list[Point]]:
        placed = (map(self.at, area) for area in self.plot.shaded)
        return [
            [(min(max(x, 0), self.columns), min(max(y, 0), self.rows)) for x, y in area] for area in placed
        ]

    def zero_lines(self) -> Iterator[list[Point]]:
        """Where an axis passes through zero inside the frame."""
        x, y = self.plot.x, self.plot.y
        if y.low < 0 < y.high:
            yield [self.at((x.low, 0)), self.at((x.high, 0))]
        if x.low < 0 < x.high and self.plot.equal:
            yield [self.at((0, y.low)), self.at((0, y.high))]

    def margin_row(self, curve: Curve) -> float | None:
        """Where one of the family meets the right-hand side, down which they are labeled."""
        runs = self.runs(curve) if curve.style == "faint" else []
        return runs[-1][-1][1] if runs and runs[-1][-1][0] > self.columns - 0.5 else None

    def labels(self, curves: Sequence[Curve]) -> Iterator[tuple[Cell, str, Curve | None]]:
        """The first cell of each label that has room: those of the marks, then those of these curves."""
        for mark in self.plot.marks:
            x, y = cell_of(self.at(mark.point))
            is_inside = 0 <= x <= self.columns and 0 <= y <= self.rows
            if is_inside and mark.label:
                place = (
                    self._beside(mark.label, (x, y))
                    if mark.dot
                    else self._place(mark.label, [(x, y)], centered=True)
                )
                if place:
                    yield place, mark.label, None
        for curve in sorted(curves, key=lambda curve: curve.faint):
            if curve.label and self.margin_row(curve) is None:
                rivals = [each for each in curves if each is not curve and not each.faint]
                others = frozenset(cell for rival in rivals for cell in self.cells(rival))
                anchors = self.cells(curve)[:: 1 if curve.style == "fine" else -1]
                if curve.faint:
                    # A family's curves lie close together, so each label goes on its curve, not beside it.
                    place = self._place(curve.label, anchors, centered=True, reach=1)
                else:
                    # A label on the far side of another curve would seem to name that one.
                    place = self._place(curve.label, anchors, others) or self._place(curve.label, anchors)
                if place:
                    yield place, curve.label, curve

    def _beside(self, label: str, own: Cell) -> Cell | None:
        """The place by a point that hides the least, and is clearly nearer to it than to any other point."""
        size, (x, y) = len(label), own
        starts = [(x + 2, y), (x - size - 1, y)]
        starts += [
            (x + across, y + down) for down in (-1, 1) for across in (-(size // 2), 1, -size, 0, 1 - size)
        ]
        starts += [(x + across, y + down) for down in (-2, 2) for across in (-(size // 2), 0, 1 - size)]
        costs = {}
        for order, (left, row) in enumerate(starts):
            cells = {(left + step, row) for step in range(size)}
            if (
                not (0 < left <= self.columns - size and self.first_row <= row < self.rows)
                or cells & self._kept_clear
            ):
                continue
            # A cell is twice as tall as it is wide.
            away = {
                dot: min(math.hypot(dot[0] - at, 2 * (dot[1] - row)) for at, _ in cells) for dot in self._dots
            }
            is_doubtful = any(away[dot] < away[own] + 2 for dot in self._dots - {own})
            hidden = 8 * len(cells & self.taken) + len(cells & self.faint)
            costs[left, row] = 1000 * is_doubtful + hidden + 4 * (abs(row - y) > 1) + order / 100
        if not costs:
            return None
        left, row = min(costs, key=costs.__getitem__)
        self._kept_clear |= {(left + step, row) for step in range(-1, size + 1)}
        self.taken |= self._kept_clear
        return left, row

    def _place(
        self,
        label: str,
        anchors: Sequence[Cell],
        others: frozenset[Cell] = frozenset(),
        centered: bool = False,
        reach: int | None = None,
    ) -> Cell | None:
        size = len(label)
        offsets = [(2, 0), (-size // 2, -1), (1, -1), (-size, -1), (-size - 1, 0), (1, 1), (-size, 1)]
        offsets += [(-size // 2, 1), (4, 0), (-size // 2, -2), (-size - 3, 0), (-size // 2, 2)]
        offsets = [(-(size // 2), 0)] * centered + offsets
        tries = [self.taken] if centered else [self.taken | self.faint, self.taken]
        for avoided in tries:
            for x, y in anchors:
                for across, down in offsets[:reach]:
                    left, row = x + across, y + down
                    nearest_end = min(max(x, left), left + size - 1), row
                    if others and others.intersection(walk([(x, y), nearest_end])):
                        continue
                    cells = {(left + step, row) for step in range(size)}
                    if (
                        0 < left <= self.columns - 1 - size
                        and self.first_row <= row < self.rows
                        and not cells & avoided
                    ):
                        self._kept_clear |= cells | {(left - 1, row), (left + size, row)}
                        self.taken |= self._kept_clear
                        return left, row
        return None
