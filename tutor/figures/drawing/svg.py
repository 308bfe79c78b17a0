"""A sketch as SVG."""

import math
from collections.abc import Iterator

from tutor.figures.drawing.arrange import Arrangement, Label, longest, middle
from tutor.figures.drawing.text import LAYERS, layer
from tutor.figures.markup import BLUE, GREY, INK, RED, arrowhead, circle, document, path, text, towards
from tutor.figures.model import Point, Shape

_CELL = 9, 18
_MARGIN = 20
_WATER = "#cfe6fa"
_FILLS = {
    "": _WATER,
    "water": _WATER,
    "oil": "#f7e3a8",
    "heavy": "#7d8590",
    "solid": "#d5d9de",
    "air": "#fff",
    "clear": "none",
}
_BORES = {"tip": 4, "thin": 6, "": 10, "wide": 17}
_WALL = 1.4


def sketch_svg(arrangement: Arrangement, title: str, fluid: str) -> str:
    (left, top), (right, bottom) = map(_pixels, arrangement.bounds)
    shapes = sorted((shape for shape in arrangement.shapes if shape.only != "text"), key=layer)
    conduits = [shape for shape in shapes if shape.kind in ("pipe", "tube")]
    first_over = LAYERS.index("pipe")
    # Extension lines go first, and break off where they pass a label.
    elements = [
        path(map(_pixels, each.points), stroke=GREY, width=0.6) for each in shapes if each.kind == "extension"
    ]
    elements += [each for label in arrangement.labels for each in _blanks(label, 15)] if elements else []
    elements += [each for shape in shapes if layer(shape) < first_over for each in _elements(shape, fluid)]
    # All the walls go down before any bore, so that pipes open into each other.
    elements += [path(_stretched(shape, conduits, 0, _WALL), width=_bore(shape)) for shape in conduits]
    elements += [_contents(shape, conduits, fluid) for shape in conduits]
    elements += [each for shape in shapes if layer(shape) >= first_over for each in _elements(shape, fluid)]
    elements += [each for label in arrangement.labels for each in _label(label)]
    size = right - left + 2 * _MARGIN, bottom - top + 2 * _MARGIN
    return document(title, (left - _MARGIN, top - _MARGIN), size, elements)


def _pixels(point: Point) -> Point:
    return point[0] * _CELL[0], point[1] * _CELL[1]


def _bore(shape: Shape) -> float:
    return 12 if shape.kind == "tube" else _BORES[shape.style]


def _stretched(shape: Shape, conduits: list[Shape], open_end: float, shoulder: float) -> list[Point]:
    """A pipe's points, extended at each end: by `shoulder` where it meets only narrower pipes, else by `open_end`."""
    points = list(map(_pixels, shape.points))
    for end, inner in ((0, 1), (-1, -2)):
        met = [_bore(each) for each in conduits if each is not shape and shape.points[end] in each.points]
        beyond = shoulder if met and max(met) < _bore(shape) else open_end
        points[end] = towards(points[end], points[inner], -beyond)
    return points


def _contents(shape: Shape, conduits: list[Shape], fluid: str) -> str:
    points = _stretched(shape, conduits, 1, 0)
    colour = _FILLS[shape.style if shape.kind == "tube" else fluid]
    return path(points, stroke=colour, width=_bore(shape) - 2 * _WALL)


def _rows(label: Label) -> Iterator[tuple[Point, str, str]]:
    anchor, offset = {"right": ("start", -0.7), "left": ("end", label.width - 0.3)}.get(
        label.side, ("middle", (label.width - 1) / 2)
    )
    x, y = label.at[0] + offset, label.at[1] + {"above": -0.12, "below": 0.12}.get(label.side, 0)
    for index, row in enumerate(label.rows):
        yield _pixels((x + label.nudge[0], y + index + label.nudge[1])), row, anchor


def _blanks(label: Label, height: float) -> Iterator[str]:
    for (x, y), row, anchor in _rows(label):
        left = x - 8 * len(row) * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        yield path([(left - 3, y), (left + 8 * len(row) + 3, y)], stroke="#fff", width=height)


def _label(label: Label) -> Iterator[str]:
    if label.side == "inline":
        yield from _blanks(label, 4)
    yield from (text(*row) for row in _rows(label))


def _elements(shape: Shape, fluid: str) -> Iterator[str]:
    points = list(map(_pixels, shape.points))
    match shape.kind:
        case "area":
            yield path(points, stroke="", fill=_FILLS[shape.style], closed=True)
        case "body":
            yield path(points, width=1.5, fill=_FILLS[shape.style or "solid"], closed=True)
        case "line" | "wall":
            yield path(points, width=1.5 if shape.kind == "line" else 4)
        case "thin":
            yield path(points, width=0.8)
        case "member":
            yield path(points, width=7)
            yield path(points, stroke=_FILLS["solid"], width=4.6)
        case "axis":
            yield path(points, width=0.8, dashes="12 3 2 3")
        case "force":
            shaft = [point for point in points[:-1] if point is points[0] or math.dist(point, points[-1]) > 9]
            yield path([*shaft, towards(points[-1], shaft[-1], 7)], stroke=RED, width=2.2)
            yield arrowhead(shaft[-1], points[-1], 12, 4.5, RED)
        case "load" if shape.style == "edge":
            yield path(points, stroke=RED, width=1.2, fill="#fdeee9")
        case "load":
            yield path([points[0], towards(points[1], points[0], 4)], stroke=RED, width=1.2)
            yield arrowhead(points[0], points[1], 8, 3, RED)
        case "dash":
            yield path(points, stroke=GREY, dashes="5 3")
        case "level":
            yield path(points, stroke=BLUE, width=1.3)
        case "jet":
            yield path(points, stroke="#9ccbf3", width=6)
            yield arrowhead(points[-2], towards(points[-1], points[-2], -6), 12, 6, BLUE)
        case "arrow":
            yield path([*points[:-1], towards(points[-1], points[-2], 5)], width=1.6)
            yield arrowhead(points[-2], points[-1], 11, 4)
        case "dim":
            yield path(points)
            for tail, tip in ((points[1], points[0]), (points[-2], points[-1])):
                yield arrowhead(tail, tip, min(7, math.dist(tail, tip) / 2) or 1, 2.6)
                x, y = towards(tip, tail, 5)
                across, down = y - tip[1], tip[0] - x
                yield path([(tip[0] + across, tip[1] + down), (tip[0] - across, tip[1] - down)])
        case "heading":
            tail, tip = map(_pixels, longest(shape.points))
            yield arrowhead(tail, towards(_pixels(middle(shape.points)), tip, 5), 10, 3.4, BLUE)
        case "taper":
            (x0, y), (x1, _) = points
            before, after = ((_BORES[bore] - _WALL) / 2 for bore in shape.style.split(">"))
            upper, lower = [(x0, y - before), (x1, y - after)], [(x1, y + after), (x0, y + before)]
            yield path([*upper, *lower], stroke="", fill=_FILLS[fluid], closed=True)
            yield path(upper, lower, width=_WALL)
        case _:
            yield from _symbol(shape.kind, *points[0])


def _symbol(kind: str, x: float, y: float) -> Iterator[str]:
    match kind:
        case "pump" | "turbine" | "fan":
            yield circle((x, y), 11.5)
            yield text((x, y), kind[0].upper(), size=13)
        case "valve":
            bow = [(x - 10, y - 8), (x + 10, y + 8), (x + 10, y - 8), (x - 10, y + 8)]
            yield path(bow, width=1.5, fill="#fff", closed=True)
        case "orifice":
            yield path([(x, y - 11), (x, y - 2)], [(x, y + 2), (x, y + 11)], width=2.5)
        case "gauge":
            yield path([(x, y - 4), (x, y - 12)], width=1.5)
            yield circle((x, y - 19), 8)
            yield path([(x - 3, y - 16), (x + 4, y - 23)], width=1.3)
        case "dot":
            yield circle((x, y), 3, INK)
        case "hinge":
            yield circle((x, y), 4.5)
        case "surface":
            yield path([(x, y), (x - 5, y - 9), (x + 5, y - 9)], stroke=BLUE, fill="#fff", closed=True)
