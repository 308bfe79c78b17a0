"""Parts that any sketch of points may have, and the fitting of such a sketch to the page."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from tutor.algebra.evaluate import NoValueError
from tutor.figures.drawing import hardware
from tutor.figures.drawing.arrange import Arrangement
from tutor.figures.drawing.grammar import Part
from tutor.figures.drawing.pen import OUTWARD, Pen, arc_points
from tutor.figures.model import Sketch

_FILLS = ".solid .heavy .water .oil .air .clear"
COMMON_PARTS = {
    "point": "name:name at:point",
    "line": "points:points .thin .thick .dash .center .bar",
    "body": f"points:points {_FILLS}",
    "box": f"from:point to:point {_FILLS}",
    "circle": f"at:point radius:any {_FILLS}",
    "arc": "at:point radius:any start:angle end:angle .thin .thick .dash",
    "arrow": "from:point to:point",
    "force": "at:point angle:angle .pull",
    "moment": "at:point .cw .ccw",
    "spread": "from:point to:point .rising .falling",
    "angle": "at:point start:angle end:angle",
    "spring": "from:point to:point",
    "zigzag": "from:point to:point",
    "damper": "from:point to:point",
    "ground": "from:point to:point",
    "pin": "at:point ground:angle=-90",
    "roller": "at:point ground:angle=-90",
    "fixed": "at:point ground:angle=-90",
    "dim": "from:point to:point offset:any=0",
    "width": "from:point to:point",
    "height": "from:point to:point",
    "dot": "at:point",
    "hinge": "at:point",
    "text": "at:point",
}
SUPPORTS = {"pin": hardware.pin, "roller": hardware.roller, "fixed": hardware.fixed}
_LINKS = {"spring": hardware.spring, "zigzag": hardware.zigzag, "damper": hardware.damper}
# The arguments that are distances, and so shrink with the drawing.
_SIZES = ("radius",)
_WIDTH = 50


def fitted(
    parts: Sequence[Part], draw: Callable[[list[Part]], Pen], heights: Iterable[int] = (16, 14, 12, 10, 8)
) -> Sketch:
    """Scale the parts' points alike, as large as leaves room for all that `draw` adds."""
    points = [point for part in parts for point in _extent(part)] or [0j]
    corner = complex(min(point.real for point in points), min(point.imag for point in points))
    wide, tall = (
        max(point.real for point in points) - corner.real,
        max(point.imag for point in points) - corner.imag,
    )
    if not 0 < wide + tall < math.inf:
        raise NoValueError("all its points are in the same place")
    sketches = []
    for index, height in enumerate(heights):
        scale = min((_WIDTH - 4 * index) / wide if wide else math.inf, height / tall if tall else math.inf)
        # The top then lies on a row, as the bottom does.
        if tall * scale > 4:
            scale = 2 * math.floor(tall * scale / 2 + 1e-6) / tall
        sketches.append(draw([_scaled(part, corner, scale) for part in parts]).sketch())
        if not Arrangement(sketches[-1].shapes).flaw:
            return sketches[-1]
    return sketches[0]


def _extent(part: Part) -> list[complex]:
    if part.kind in ("circle", "arc"):
        ends = (part["start"], part["end"]) if part.kind == "arc" else (0, 360)
        return arc_points(part["at"], part["radius"], *ends)
    values = (
        each for value in part.values.values() for each in (value if isinstance(value, list) else [value])
    )
    return [each for each in values if isinstance(each, complex)]


def _scaled(part: Part, corner: complex, scale: float) -> Part:
    def moved(value: object) -> object:
        if isinstance(value, list):
            return list(map(moved, value))
        return (value - corner) * scale if isinstance(value, complex) else value

    return replace(
        part,
        values={
            name: value * scale if name in _SIZES else moved(value) for name, value in part.values.items()
        },
    )


def draw_parts(pen: Pen, parts: Sequence[Part]) -> None:
    """The common parts among these, in order; then their widths and heights, outside all else."""
    for part in parts:
        draw_part(pen, part)
    for kind, usual in (("width", "below"), ("height", "right")):
        spans = [
            (part["from"], part["to"], part.label, part.side or usual) for part in parts if part.kind == kind
        ]
        for side in dict.fromkeys(span[3] for span in spans):
            outer_dimensions(pen, [span[:3] for span in spans if span[3] == side], side)


def draw_part(pen: Pen, part: Part) -> None:
    at, ends, label, side = part["at"], (part["from"], part["to"]), part.label, part.side
    match part.kind:
        case "point" | "text":
            pen.label(at, label, side or ("center" if part.kind == "text" else ""))
        case "line":
            pen.line(*part["points"], style=part.style)
        case "body":
            pen.body(*part["points"], fill=part.style or "solid")
        case "box":
            pen.box(*ends, label, part.style or "air")
        case "circle":
            pen.circle(at, abs(part["radius"]), label, part.style or "air")
        case "arc":
            points = arc_points(at, part["radius"], part["start"], part["end"])
            pen.line(*points, style=part.style)
            pen.label(points[len(points) // 2], label, side)
        case "arrow":
            pen.arrow(*ends, label=label, side=side)
        case "force":
            pen.force(at, part["angle"], label, side, pull=part.style == "pull")
        case "moment":
            pen.moment(at, part.style == "cw", label, side)
        case "spread":
            pen.spread(*ends, 4 * (part.style != "rising"), 4 * (part.style != "falling"), label, 0.4)
        case "angle":
            pen.angle(at, part["start"], part["end"], label)
        case "ground":
            hardware.ground(pen, *ends)
        case "dim":
            pen.dimension(*ends, label, part["offset"], side)
        case "dot":
            pen.dot(at, label, side)
        case "hinge":
            pen.hinge(at, label, side)
        case kind if kind in _LINKS:
            _LINKS[kind](pen, *ends, label, side)
        case kind if kind in SUPPORTS:
            SUPPORTS[kind](pen, at, part["ground"])
            pen.label(at, label, side)


def outer_dimensions(pen: Pen, spans: Sequence[tuple[complex, complex, str]], side: str) -> None:
    """Dimensions along one side of all that is drawn. Those that would overlap stand further out, the longest last."""
    is_level = side in ("above", "below")
    out = OUTWARD.get(side, 1)
    (left, top), (right, bottom) = Arrangement(pen.shapes).bounds
    edge: float = {"above": -2 * top + 2, "below": -2 * bottom - 2, "left": left - 2}.get(side, right + 2)

    def ends(span: tuple[complex, complex, str]) -> list[float]:
        return sorted(point.real if is_level else point.imag for point in span[:2])

    waiting = sorted(
        (span for span in spans if ends(span)[1] - ends(span)[0] > 1e-6),
        key=lambda span: round(ends(span)[1] - ends(span)[0], 6),
    )
    while waiting:
        tier: list[tuple[complex, complex, str]] = []
        for span in list(waiting):
            if all(
                ends(span)[0] > ends(each)[1] - 1e-6 or ends(span)[1] < ends(each)[0] + 1e-6 for each in tier
            ):
                tier.append(span)
                waiting.remove(span)
        for start, end, label in tier:
            tips = [
                complex(point.real, edge) if is_level else complex(edge, point.imag) for point in (start, end)
            ]
            pen.extension(start, tips[0])
            pen.extension(end, tips[1])
            inline = is_level and len(label) + 5 <= abs(tips[1] - tips[0])
            pen.dimension(tips[0], tips[1], label, side="" if inline else side)
        crowded = any(len(span[2]) + 5 > ends(span)[1] - ends(span)[0] for span in tier)
        edge += (out.real + out.imag) * (
            2 + 2 * crowded if is_level else 4 + max(len(span[2]) for span in tier)
        )
