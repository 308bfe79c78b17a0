"""A cross section or a plane area: plain shapes, holes and rolled shapes, with their dimensions and axes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.figures.drawing.board import COMMON_PARTS, draw_parts, fitted
from tutor.figures.drawing.grammar import Grammar, Part
from tutor.figures.drawing.pen import Pen, along, arc_points, heading
from tutor.figures.fields import DrawLines
from tutor.figures.model import Sketch
from tutor.figures.names import Names
from tutor.figures.numbers import Numbers
from tutor.figures.schema import FigureSpec
from tutor.files.faults import Source

_ROLLED = "width:m depth:m flange:m web:m at:point=0,0"
_GRAMMAR = Grammar(
    "a section",
    COMMON_PARTS
    | {
        "rectangle": "width:m depth:m at:point=0,0 .hole",
        "round": "diameter:m at:point=0,0 .hole",
        "sector": "radius:m start:angle end:angle at:point=0,0 .hole",
        "polygon": "points:points .hole",
        **dict.fromkeys(("wide-flange", "tee", "channel"), _ROLLED),
        "ell": "width:m depth:m thickness:m at:point=0,0",
        "axes": "at:point",
        "axis": "at:point .upright",
        "centroid": "at:point",
    },
)


class SectionFigure(FigureSpec):
    section: DrawLines
    """Shapes by their sizes, each with at=x,y for its lower left corner or its center; or same, as the last."""

    def check(self, names: Names, source: Source) -> None:
        _GRAMMAR.check(self.section, names, source.at("section"))

    def usual_caption(self, numbers: Numbers) -> str:
        return "Cross section"

    def draw(self, numbers: Numbers) -> Sketch:
        parts = _GRAMMAR.read(self.section, numbers)
        return fitted(
            [each for part in parts for each in _in_points(part, numbers)], _drawn, (22, 20, 18, 16, 12)
        )


def _outline(part: Part) -> list[complex]:
    """A shape's outline, measured from its own corner or center. Empty for a part that is not a shape."""
    b, d = part["width"], (part["depth"] or 0) * 1j
    flange, web = (part["flange"] or part["thickness"] or 0) * 1j, part["web"] or part["thickness"] or 0
    left, right = ((b or 0) - web) / 2, ((b or 0) + web) / 2
    match part.kind:
        case "rectangle":
            return [0, b, b + d, d]
        case "round":
            return arc_points(0, part["diameter"] / 2, 0, 360)
        case "sector":
            return [0, *arc_points(0, part["radius"], part["start"], part["end"])]
        case "wide-flange":
            half = [0, b, b + flange, right + flange, right + d - flange, b + d - flange]
            return [*half, *(b + d - each for each in half)]
        case "tee":
            return [left, right, right + d - flange, b + d - flange, b + d, d, d - flange, left + d - flange]
        case "channel":
            return [0, b, b + flange, web + flange, web + d - flange, b + d - flange, b + d, d]
        case "ell":
            return [0, b, b + flange, web + flange, web + d, d]
    return []


def _sizes(part: Part) -> list[tuple[str, str, complex, complex, str]]:
    """For each of a shape's sizes: its name, the sort of dimension, the two ends, and the side."""
    b, d = part["width"] or 0, (part["depth"] or 0) * 1j
    if part.kind == "round":
        half = part["diameter"] / 2
        return [("diameter", "width", -half + 0j, half + 0j, "above" if part.style else "below")]
    if part.kind == "sector":
        return [("radius", "radius", 0j, part["radius"] * heading((part["start"] + part["end"]) / 2), "")]
    is_tee, is_hole = part.kind == "tee", part.style == "hole"
    top = d if is_tee or is_hole else 0j
    sizes = [
        ("width", "width", top, b + top, "above" if is_tee or is_hole else "below"),
        ("depth", "height", b * is_hole + 0j, b * is_hole + d, "right" if is_hole else "left"),
    ]
    if part.kind == "ell":
        return [*sizes, ("thickness", "height", b + 0j, b + part["thickness"] * 1j, "right")]
    if part.kind != "rectangle":
        left = 0 if part.kind == "channel" else (b - part["web"]) / 2
        sizes.append(("flange", "height", b + d - part["flange"] * 1j, b + d, "right"))
        sizes.append(("web", "thickness", left + 0.3 * d, left + part["web"] + 0.3 * d, "right"))
    return sizes


def _in_points(part: Part, numbers: Numbers) -> Iterator[Part]:
    """A shape as a polygon and its dimensions, labeled by its label's pieces or else by the givens that it names."""
    if not (outline := _outline(part)):
        yield part
        return
    at = part["at"]
    yield replace(part, kind="polygon", label="", values={"points": [at + each for each in outline]})
    pieces = [each.strip() for each in part.label.split(";")]
    for index, (name, kind, start, end, side) in enumerate(_sizes(part)):
        label = "".join(pieces[index : index + 1]) if part.label else numbers.stated(part.written[name])
        if label and label != "-":
            yield Part(kind, part.style, label, side, {}, {"from": at + start, "to": at + end})


def _drawn(parts: Sequence[Part]) -> Pen:
    pen = Pen()
    for part in (each for each in parts if each.kind == "polygon"):
        fill = "air" if part.style == "hole" else "solid"
        with pen.only("picture"):
            pen.body(*part["points"], fill=fill)
        with pen.only("text"):
            pen.area(*part["points"], fill=fill)
    low, high = pen.bounds()
    for part in parts:
        at = part["at"]
        if part.kind == "axes":
            across, up = [*(part.label or "x; y").split(";"), ""][:2]
            for tip, label, side in (
                (complex(high.real + 6, at.imag), across, "right"),
                (complex(at.real, high.imag + 4), up, "right"),
            ):
                with pen.only("picture"):
                    pen.arrow(at, tip)
                with pen.only("text"):
                    # Characters cannot lie over the shape without hiding it.
                    pen.arrow(tip - (5 if tip.imag == at.imag else 2j), tip)
                pen.label(tip, label, side)
        elif part.kind == "axis":
            is_upright = part.style == "upright"
            start, end = (
                (at.real + (low.imag - 2) * 1j, at.real + (high.imag + 2) * 1j)
                if is_upright
                else (low.real - 2 + at.imag * 1j, high.real + 3 + at.imag * 1j)
            )
            pen.line(start, end, style="center")
            pen.label(end, part.label, "right")
        elif part.kind == "centroid":
            pen.dot(at)
            pen.label(at + 2 + 1j, part.label or "C", "over")
        elif part.style == "hole" and part.kind in ("width", "height"):
            # The usual extension lines lie under the shape.
            with pen.only("picture"):
                for end in (part["from"], part["to"]):
                    edge = (
                        complex(end.real, high.imag) if part.kind == "width" else complex(high.real, end.imag)
                    )
                    pen.line(end, edge, style="thin")
        elif part.kind == "radius":
            pen.arrow(part["from"], part["to"])
            way = along(part["from"], part["to"])
            pen.label(
                (part["from"] + part["to"]) / 2 - 1j * way * (2 + len(part.label) / 2), part.label, "over"
            )
        elif part.kind == "thickness":
            with pen.only("picture"):
                pen.arrow(part["from"] - 2.5, part["from"])
                pen.arrow(part["to"] + 3, part["to"])
            pen.glyph(part["to"] + 2, "◀──")
            pen.label(part["to"] + 3, part.label, "right")
    draw_parts(pen, parts)
    return pen
