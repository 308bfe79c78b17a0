"""Break a sketch into plain shapes, and find each label a clear place. Both renderers follow this plan."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from tutor.figures.cells import Cell, bounds, cell_of, inside, nearest, walk
from tutor.figures.model import Point, Shape
from tutor.support.text import printable, quoted

# What an 80 by 24 terminal has room for with a question.
WIDEST = 72
TALLEST = 16
SYMBOLS = ("pump", "turbine", "fan", "valve", "orifice", "gauge", "dot", "hinge", "surface", "text")
_ARC_STEPS = 8
_WIDE_SYMBOLS = ("pump", "turbine", "fan", "valve")
_CLASH = 100
# A label that breaks its own line, and one that is written over a fill.
_OVER_INK = ("inline", "over")


@dataclass(frozen=True)
class Label:
    rows: tuple[str, ...]
    # The top left cell of the block.
    at: Cell
    # Which side of its shape it is on, and so which edge its rows line up with.
    side: str
    # Where a picture, which is not bound to cells, moves it to.
    nudge: Point = (0, 0)

    @property
    def width(self) -> int:
        return max(map(len, self.rows))

    def starts(self) -> Iterator[tuple[Cell, str]]:
        for index, row in enumerate(self.rows):
            spare = self.width - len(row)
            indent = {"right": 0, "left": spare}.get(self.side, spare // 2)
            yield (self.at[0] + indent, self.at[1] + index), row

    def cells(self, margin: int = 0) -> set[Cell]:
        return {(x + step, y) for (x, y), row in self.starts() for step in range(-margin, len(row) + margin)}


def quarter_ellipse(start: Point, corner: Point, end: Point) -> list[Point]:
    """The points after `start` on the curve that rounds off this corner."""
    angles = (math.pi / 2 * step / _ARC_STEPS for step in range(1, _ARC_STEPS + 1))
    shares = ((1 - math.sin(angle), 1 - math.cos(angle)) for angle in angles)
    return [
        (
            round(corner[0] + a * (start[0] - corner[0]) + b * (end[0] - corner[0]), 3),
            round(corner[1] + a * (start[1] - corner[1]) + b * (end[1] - corner[1]), 3),
        )
        for a, b in shares
    ]


def label_rows(label: str) -> tuple[str, ...]:
    """A semicolon starts a new row."""
    return tuple(filter(None, (" ".join(row.split()) for row in printable(label).split(";"))))


def longest(points: Sequence[Point]) -> tuple[Point, Point]:
    return max(
        pairwise(points), key=lambda ends: abs(ends[1][0] - ends[0][0]) + 2 * abs(ends[1][1] - ends[0][1])
    )


def middle(points: Sequence[Point]) -> Point:
    (x0, y0), (x1, y1) = longest(points)
    return (x0 + x1) / 2, (y0 + y1) / 2


def _plain(shape: Shape) -> list[Shape]:
    if shape.kind == "flow":
        return [replace(shape, kind="pipe", label=""), replace(shape, kind="heading")]
    if shape.kind not in ("tank", "vessel", "box", "circle"):
        return [shape]
    (left, right), (top, bottom) = map(sorted, zip(*shape.points, strict=True))
    x, y = (left + right) / 2, (top + bottom) / 2
    corners = ((left, top), (left, bottom), (right, bottom), (right, top))
    if shape.kind in ("box", "circle"):
        outline = list(corners)
        if shape.kind == "circle":
            outline = [(x, top)]
            for corner, end in zip(corners, ((left, y), (x, bottom), (right, y), (x, top)), strict=True):
                outline += quarter_ellipse(outline[-1], corner, end)
        anchors = {"above": (x, top), "below": (x, bottom), "left": (left, y), "right": (right, y)}
        return [
            Shape(
                "body", tuple(outline), style=shape.style or ("clear" if shape.kind == "circle" else "air")
            ),
            Shape("text", (anchors.get(shape.side, (x, y)),), shape.label, side=shape.side),
        ]
    closed = shape.kind == "vessel"
    rows = len(label_rows(shape.label))
    level = top + 1 + (rows if closed else 0)
    if closed:
        label = Shape("text", ((x, top),), shape.label, side="below")
    elif shape.side == "below":
        label = Shape("text", ((x, bottom),), shape.label, side="below")
    else:
        fits = max(map(len, label_rows(shape.label)), default=0) < right - left - 2
        label = Shape("text", ((x, top - 0.1 * fits),), shape.label, side="above")
    return [
        Shape("area", ((left, level), *corners[1:3], (right, level)), style=shape.style or "water"),
        Shape("level", ((left, level), (right, level))),
        Shape("line", (*corners, corners[0]) if closed else corners),
        # The mark means a surface that is open to the air.
        *([] if closed else [Shape("surface", ((nearest(x) - 1, level),))]),
        label,
    ]


def glyph_cells(shape: Shape) -> Iterator[tuple[Cell, str]]:
    left, top = cell_of(shape.points[0])
    for down, row in enumerate(shape.characters):
        yield from (((left + across, top + down), each) for across, each in enumerate(row) if each != " ")


def _ink(shape: Shape) -> list[Cell]:
    """The cells that a label must keep off."""
    if shape.kind == "area" and shape.on_top and shape.style == "solid":
        return list(inside(shape.points))
    if shape.kind in ("text", "note", "area", "heading", "beside", "extension"):
        return []
    if shape.kind == "glyph":
        return [cell for cell, _ in glyph_cells(shape)]
    if shape.kind in SYMBOLS:
        x, y = cell_of(shape.points[0])
        if shape.kind in _WIDE_SYMBOLS:
            return [(x - 1, y), (x, y), (x + 1, y)]
        return [(x, y), (x, y - 1)] if shape.kind in ("gauge", "surface") else [(x, y)]
    if shape.kind == "body":
        filled = inside(shape.points) if shape.style in ("", "solid", "heavy") else ()
        return [*walk([*shape.points, shape.points[0]]), *filled]
    return walk(shape.points)


def _turn(shape: Shape) -> tuple[bool, bool]:
    """The labels with the least choice of place go first."""
    return shape.kind != "text" and shape.side not in ("center", *_OVER_INK), not shape.side


class Arrangement:
    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.shapes = [each for shape in shapes if shape.kind != "height" for each in _plain(shape)]
        self.labels: list[Label] = []
        # The labels that found no clear place.
        self.clashes: list[str] = []
        self._ink = {cell for shape in self.shapes for cell in _ink(shape)}
        self._written: set[Cell] = set()
        for shape in sorted(self.shapes, key=_turn):
            if label_rows(shape.label):
                self._keep(self._best(shape, self._ink)[1])
        for shape in shapes:
            if shape.kind == "height":
                self._add_height(shape)

    @property
    def bounds(self) -> tuple[Cell, Cell]:
        corners = (cell_of(point) for shape in self.shapes if shape.kind != "note" for point in shape.points)
        return bounds([*self._ink, *corners, *(cell for label in self.labels for cell in label.cells())])

    @property
    def flaw(self) -> str:
        """What its author should fix."""
        (left, top), (right, bottom) = self.bounds
        if self.clashes:
            return f"the label {quoted(self.clashes[0])} has no clear place. Shorten it, or split it with ;."
        if right - left >= WIDEST or bottom - top >= TALLEST:
            return f"this sketch is {right - left + 1} by {bottom - top + 1} cells. Keep it within {WIDEST} by {TALLEST}."
        return ""

    def _keep(self, label: Label) -> None:
        if label.cells() & (self._written if label.side in _OVER_INK else self._ink | self._written):
            self.clashes.append("; ".join(label.rows))
        self.labels.append(label)
        self._written |= label.cells(margin=1)

    def _best(self, shape: Shape, ink: set[Cell]) -> tuple[float, Label]:
        best = None
        for awkwardness, label in _note_places(shape) if shape.kind == "note" else _places(shape):
            if best and best[0] <= awkwardness:
                continue
            cells, padded = label.cells(), label.cells(margin=1)
            crowding = len(padded & ink) + len(padded & self._written)
            cost = awkwardness + _CLASH * (len(cells & ink) + len(cells & self._written)) + 2 * crowding
            if not best or cost < best[0]:
                best = cost, label
        if not best:
            raise ValueError("a label has nowhere to go")
        return best

    def _add_height(self, shape: Shape) -> None:
        """A vertical dimension between two levels, in the column where it is least in the way."""
        (x0, y0), (x1, y1) = shape.points
        (left, _), (right, _) = self.bounds
        symbols = {
            (x + step, y)
            for each in self.shapes
            if each.kind in SYMBOLS
            for x, y in _ink(each)
            for step in (-1, 0, 1)
        }
        options = []
        for x in range(nearest(min(x0, x1)) - 10, nearest(max(x0, x1)) + 11):
            dim = Shape("dim", ((x, y0), (x, y1)), shape.label)
            leaders = [Shape("dash", (end, (x, end[1]))) for end in shape.points if end[0] != x]
            upright = walk(dim.points)
            across = {cell for leader in leaders for cell in walk(leader.points)}
            near = {(x + step, y) for x, y in upright[1:-1] for step in (-1, 1)}
            cost = 30 * len({*upright[1:-1]} & self._ink) + 4 * len({*upright, *near} & self._ink)
            cost += _CLASH * len({*upright, *across} & self._written) + _CLASH * len({*upright} & symbols)
            place = None
            extra = 0.3 * len(across)
            if label_rows(shape.label):
                awkwardness, place = self._best(dim, self._ink | across | {*upright})
                extra += awkwardness + 0.4 * (
                    max(left - place.at[0], 0) + max(place.at[0] + place.width - right, 0)
                )
            options.append((cost + extra, x, dim, leaders, place))
        _, _, dim, leaders, place = min(options, key=lambda option: (round(option[0], 3), -option[1]))
        added = [*leaders, dim] if y0 != y1 else leaders
        self.shapes += added
        self._ink.update(cell for each in added for cell in _ink(each))
        if place:
            self._keep(place)


def _places(shape: Shape) -> Iterator[tuple[float, Label]]:
    """Where a shape's label could go, each with how much less natural it is than the first."""
    rows, points = label_rows(shape.label), shape.points
    width, height = max(map(len, rows)), len(rows)
    sides = ["above", "below", "right", "left"]
    if shape.kind in ("text", "area", "body"):
        (left, top), (right, bottom) = bounds(map(cell_of, points))
        at, sides = ((left + right) / 2, (top + bottom) / 2), ["center"]
    elif shape.kind in SYMBOLS:
        at = points[0][0], points[0][1] - (shape.kind in ("gauge", "surface") and shape.side in ("", "above"))
    else:
        (x0, y0), (x1, y1) = longest(points)
        at = middle(points)
        if 2 * abs(y1 - y0) >= abs(x1 - x0):
            sides = ["right", "left"]
        # An arrow is labeled at its tail, or at its head, when the side that is asked for lies that way.
        if (
            shape.kind in ("arrow", "jet")
            and shape.side
            and (shape.side in ("left", "right")) != (len(sides) == 2)
        ):
            index, pick = shape.side in ("above", "below"), min if shape.side in ("left", "above") else max
            at = pick(points[0], points[-1], key=lambda point: point[index])
    gap = 3 if shape.kind in _WIDE_SYMBOLS else 2
    for rank, side in enumerate([shape.side] if shape.side else sides):
        x, y = nearest(at[0] - (width - 1) / 2), nearest(at[1] - (height - 1) / 2 - 0.01)
        x = {"right": nearest(at[0]) + gap, "left": nearest(at[0]) - gap - width + 1}.get(side, x)
        y = {"above": nearest(at[1]) - height, "below": nearest(at[1]) + 1}.get(side, y)
        if side in ("left", "right"):
            outwards = 1 if side == "right" else -1
            shifts = [(outwards * out, down) for out in range(4) for down in (0, 1, -1)]
        else:
            reach = 2 if side == "center" else width // 2 + 2
            shifts = [(sign * step, 0) for step in range(reach + 1) for sign in (1, -1)]
            shifts += [(0, -1 if side == "above" else 1)]
        for across, down in shifts:
            yield 3 * rank + 0.7 * abs(across) + 4 * abs(down), Label(rows, (x + across, y + down), side)


def _note_places(shape: Shape) -> Iterator[tuple[float, Label]]:
    """As `_places`, for words at a point. Their side is only a preference, and a picture places them exactly."""
    rows, (at, exact) = label_rows(shape.label), shape.points
    width, height, (column, row) = max(map(len, rows)), len(rows), cell_of(at)
    x, y = column - (width - 1) // 2, row - (height - 1) // 2
    spots = {
        "above": (x, row - height),
        "below": (x, row + 1),
        "right": (column + 2, y),
        "left": (column - 1 - width, y),
    }
    wished = [shape.side] if shape.side else []
    for rank, side in enumerate(dict.fromkeys([*wished, *(() if shape.side in _OVER_INK else spots)])):
        left, top = spots.get(side, (x, y))
        nudge = (
            exact[0] - (column if side in ("left", "right") else x + (width - 1) / 2),
            exact[1] - (row if side in ("above", "below") else y + (height - 1) / 2),
        )
        if side in ("left", "right"):
            shifts = [(out if side == "right" else -out, down) for out in range(4) for down in (0, -1, 1)]
        elif side in spots:
            sideways = (sign * step for step in range(width // 2 + 4) for sign in (1, -1))
            shifts = [(across, 0) for across in sideways] + [(0, -1 if side == "above" else 1)]
        else:
            shifts = [(0, 0)]
        for across, down in shifts:
            awkwardness = 0.5 * rank + 6 * bool(rank and shape.side) + 0.7 * abs(across) + 3 * abs(down)
            # A picture needs less than a whole row to clear a line.
            spare = 0.3 * down * (side in ("left", "right"))
            yield awkwardness, Label(rows, (left + across, top + down), side, (nudge[0], nudge[1] - spare))
