"""What a vocabulary draws with. Each stroke knows how it looks in characters and in a picture.

A point is a complex number, x + y·j, with y running up. A unit is as long as a character is wide, and half as
long as a row is tall: so keep level lines on even y. Angles are in degrees, counterclockwise from the right.
"""

import cmath
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from itertools import pairwise
from typing import Literal

from tutor.algebra.evaluate import NoValueError
from tutor.figures.cells import nearest
from tutor.figures.drawing.arrange import label_rows
from tutor.figures.model import Point, Shape, Sketch

View = Literal["text", "picture"]
# One unit toward each side.
OUTWARD = {"above": 1j, "below": -1j, "left": -1, "right": 1}
_FARTHEST = 200
_FARTHEST_ANGLE_LABEL = 14
_LINES = {"": "line", "thin": "thin", "thick": "wall", "dash": "dash", "center": "axis", "bar": "member"}


def heading(degrees: float) -> complex:
    """One unit in that direction."""
    return cmath.rect(1, math.radians(degrees))


def along(start: complex, end: complex) -> complex:
    """One unit from the start toward the end."""
    _need_on_page(end - start)
    return (end - start) / abs(end - start) if end != start else 1


def side_of(way: complex) -> str:
    if abs(way.real) > abs(way.imag) + 1e-9:
        return "right" if way.real > 0 else "left"
    return "above" if way.imag > 0 else "below"


def arc_points(center: complex, radius: float, start: float, end: float) -> list[complex]:
    steps = min(max(math.ceil(abs(end - start) / 7.5 - 1e-6), 2), 96)
    return [center + radius * heading(start + (end - start) * step / steps) for step in range(steps + 1)]


def cell_along(way: complex) -> complex:
    """The step in that direction which crosses one column or one row."""
    return way / max(abs(way.real), abs(way.imag) / 2)


class Pen:
    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self._views = {"text", "picture"}

    def sketch(self) -> Sketch:
        if not self.shapes:
            raise NoValueError("it has no part that shows")
        return Sketch(tuple(self.shapes))

    @contextmanager
    def only(self, view: View) -> Iterator[None]:
        """What is drawn inside shows in just one view: "text" or "picture"."""
        outer, self._views = self._views, self._views & {view}
        yield
        self._views = outer

    def bounds(self) -> tuple[complex, complex]:
        """The lower left and upper right corners of the strokes so far."""
        points = [point for shape in self.shapes if shape.kind != "note" for point in shape.points] or [
            (0, 0)
        ]
        columns, rows = zip(*points, strict=True)
        return complex(min(columns), -2 * max(rows)), complex(max(columns), -2 * min(rows))

    def line(self, *points: complex, style: str = "") -> None:
        """The styles are thin, thick, dash, center, and bar for a member of a structure."""
        self._add(_LINES[style], points)

    def body(self, *points: complex, fill: str = "solid") -> None:
        """A closed outline. The fills are solid, heavy, water, oil, air (white) and clear."""
        self._add("body", points, style=fill)

    def area(self, *points: complex, fill: str = "solid") -> None:
        """A fill with no outline."""
        self._add("area", points, style=fill)

    def box(self, corner: complex, opposite: complex, label: str = "", fill: str = "air") -> None:
        self.body(
            corner,
            complex(opposite.real, corner.imag),
            opposite,
            complex(corner.real, opposite.imag),
            fill=fill,
        )
        self.label((corner + opposite) / 2, label, "center")

    def circle(self, center: complex, radius: float, label: str = "", fill: str = "air") -> None:
        # A hair smaller, so that it never just touches another row.
        outline = arc_points(center, radius - 0.02, 0, 360)[:-1]
        with self.only("picture") if radius < 1.5 else nullcontext():
            self.body(*outline, outline[0], fill=fill)
        if radius < 1.5:
            self.glyph(center, "○")
        self.label(center, label, "center" if radius >= 1.5 else "")

    def dot(self, at: complex, label: str = "", side: str = "") -> None:
        self._add("dot", [at])
        self.label(at, label, side)

    def hinge(self, at: complex, label: str = "", side: str = "") -> None:
        self._add("hinge", [at])
        self.label(at, label, side)

    def glyph(self, at: complex, *rows: str) -> None:
        """Rows of characters centered on a point, for the terminal alone. With an even count, the extra is below."""
        if "text" in self._views:
            x, y = _cell(at)
            corner = nearest(x) - (max(map(len, rows)) - 1) // 2, nearest(y) - (len(rows) - 1) // 2
            self.shapes.append(Shape("glyph", (corner,), only="text", on_top=True, characters=rows))

    def label(self, at: complex, text: str, side: str = "", in_picture: complex | None = None) -> None:
        """Words in a clear place beside a point, on that side if there is room. `center` puts them on it."""
        if label_rows(text):
            points = _cell(at), _cell(at if in_picture is None else in_picture)
            self.shapes.append(Shape("note", points, text, side=side, on_top=True))

    def arrow(self, *points: complex, label: str = "", side: str = "") -> None:
        """A plain arrow through these points, as for a flow or a signal."""
        self._add("arrow", points)
        start, end = max(pairwise(points), key=lambda ends: abs(ends[1] - ends[0]))
        self.label(
            (start + end) / 2,
            label,
            side or ("right" if side_of(end - start) in ("above", "below") else "above"),
        )

    def force(
        self,
        at: complex,
        angle: float,
        label: str = "",
        side: str = "",
        *,
        pull: bool = False,
        length: float = 6,
        gap: float = 0,
    ) -> None:
        """A bold arrow that points at this angle. Its head touches the point; or with `pull`, its tail does."""
        way = heading(angle)
        outward = way if pull else -way
        if abs(way.imag) > 0.2 and abs(way.real) > 0.2:
            # A slope needs two rows to show in characters.
            length = max(length, min(5.5 / abs(way.imag), 10))
        far, step = at + outward * length, 1 if pull else -1
        with self.only("picture"):
            self._add("force", (at + outward * gap, far)[::step])
        with self.only("text"):
            self._add("force", (at + cell_along(outward), far)[::step])
        is_beside = side in ("left", "right") and side != side_of(outward)
        self.label(far, label, side or side_of(outward), far - 0.3 * outward * is_beside)

    def moment(self, at: complex, clockwise: bool = False, label: str = "", side: str = "") -> None:
        """A couple, as an arc over the point."""
        radius = 3
        with self.only("picture"):
            self._add("force", arc_points(at, radius, -35, 215)[:: -1 if clockwise else 1])
        self.glyph(at + 4j, "╭───╮", "│   ▼" if clockwise else "▼   │")
        self.label(at + 4j, label, side or "above", at + radius * 1j)

    def spread(
        self, start: complex, end: complex, first: float, last: float, label: str = "", gap: float = 0
    ) -> None:
        """A distributed load, this tall at each end, on the left of someone going from start to end."""
        if start == end:
            return
        out = along(start, end) * 1j
        count = max(round(abs(end - start) / 4 + 1e-6), 2)
        edge = math.copysign(gap, first + last)
        tops = start + out * (first or edge), end + out * (last or edge)
        feet = [
            (start + (end - start) * step / count, first + (last - first) * step / count)
            for step in range(count + 1)
        ]
        with self.only("picture"):
            self._add("load", [start + out * gap, *tops, end + out * gap], style="edge")
            for foot, tall in feet:
                if abs(tall) > gap + 0.9:
                    self._add("load", (foot + out * tall, foot + out * math.copysign(gap, tall)))
        with self.only("text"):
            step = cell_along(out if first + last > 0 else -out)
            arrows = [
                (foot + step * math.ceil(abs(tall / step) - 1e-6), foot + step)
                for foot, tall in feet
                if abs(tall) > 1e-6
            ]
            for (top, head), (next_top, next_head) in pairwise(arrows):
                if (lower := min(top - head, next_top - next_head, key=abs)) and abs(lower) > 0.5:
                    self.line(head + lower, next_head + lower)
            for top, head in arrows:
                self._add("load", (top + 0.01 * step, head))
        highest = (
            (sum(tops) / 2) if first == last else max(tops, key=lambda top: abs(((top - start) / out).real))
        )
        self.label(highest, label, side_of(out * (first + last)))

    def angle(self, at: complex, start: float, end: float, label: str = "", radius: float = 5) -> None:
        """Marks the angle between two directions. Characters have room only for its label."""
        with self.only("picture"):
            self.line(*arc_points(at, radius, start, end), style="thin")
        for each in (start, end):
            self.extension(at, at + (radius + 1) * heading(each))
        middle = heading((start + end) / 2)
        # Far enough out to fit between the two lines, where it cannot be taken for another angle's.
        half = complex(len(label.strip()) / 2 + 0.6, 1.5)
        opening = math.sin(math.radians(min(abs(end - start) / 2, 90)))
        clearance = max(_reach(half, heading(each + 90)) for each in (start, end))
        if clearance < _FARTHEST_ANGLE_LABEL * opening:
            distance = max(clearance / opening, radius + _reach(half, middle) - 0.3)
            self.label(at + distance * middle, label, "center")
            return
        side = "right" if middle.real > 0 else "left"
        self.label(
            at + radius * middle,
            label,
            side if abs(middle.real) > 0.5 else side_of(middle),
            at + (radius - 0.6) * middle,
        )

    def dimension(
        self, start: complex, end: complex, label: str = "", offset: float = 0, side: str = ""
    ) -> None:
        """The distance between two points, drawn `offset` to the left of someone going from start to end."""
        out = along(start, end) * 1j
        ends = start + out * offset, end + out * offset
        for point, tip in zip((start, end), ends, strict=True):
            self.extension(point, tip)
        self._add("dim", ends)
        rows, is_level = label_rows(label), abs(out.real) < 1e-6
        fits = len(rows) == 1 and is_level and len(rows[0]) + 5 <= abs(end - start)
        usual = side_of(out * offset) if offset else "below" if is_level else "right"
        self.label(sum(ends) / 2, label, side or ("inline" if fits else usual))

    def extension(self, point: complex, tip: complex) -> None:
        """The fine line from a point to its dimension. It goes under all else."""
        if abs(tip - point) > 1.5:
            way = along(point, tip)
            self.shapes.insert(
                0, Shape("extension", (_cell(point + way), _cell(tip)), only="picture", on_top=True)
            )

    def _add(self, kind: str, points: Sequence[complex], style: str = "") -> None:
        shape = Shape(kind, tuple(map(_cell, points)), style=style, on_top=True)
        if len(self._views) == 2:
            self.shapes.append(shape)
        elif self._views:
            self.shapes.append(replace(shape, only="text" if "text" in self._views else "picture"))


def _reach(half: complex, way: complex) -> float:
    """How far a box of this half width and half height extends from its center, that way."""
    return half.real * abs(way.real) + half.imag * abs(way.imag)


def _need_on_page(point: complex) -> None:
    if not abs(point) < _FARTHEST:
        raise NoValueError("a part lies far off the page")


def _cell(point: complex) -> Point:
    _need_on_page(point)
    return round(point.real, 3) + 0.0, round(-point.imag / 2, 3) + 0.0
