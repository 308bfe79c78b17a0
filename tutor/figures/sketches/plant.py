"""The schematic of a plant: machines and exchangers, joined by streams that carry the numbers of the states."""

from collections.abc import Mapping
from functools import partial
from itertools import pairwise

from tutor.figures.drawing.grammar import Grammar, Part
from tutor.figures.drawing.pen import OUTWARD, Pen, along, cell_along, heading
from tutor.figures.fields import DrawLines
from tutor.figures.model import Sketch
from tutor.figures.names import Names
from tutor.figures.numbers import Numbers
from tutor.figures.schema import FigureSpec
from tutor.files.faults import Source

_FILLS = {"boiler": "oil", "heater": "oil", "condenser": "water", "coil": "water", "unit": "air"}
# How far the left and right ends reach above and below the middle.
_TAPERS = {"turbine": (2, 3.4), "compressor": (3.4, 2)}
_SYMBOLS = {"pump": 2 + 2j, "valve": 2 + 2j}
_GRAMMAR = Grammar(
    "a plant",
    {
        **dict.fromkeys([*_FILLS, *_TAPERS, *_SYMBOLS], "name:name at:point"),
        "stream": "start:point end:point via:point= .upright",
        "shaft": "start:point end:point",
        "energy": "at:point angle:angle .in .out",
    },
)
_ARROW = 4


class PlantFigure(FigureSpec):
    plant: DrawLines
    """Equipment with a name and a point x,y; then the streams, shafts and arrows of energy between them."""

    def check(self, names: Names, source: Source) -> None:
        _GRAMMAR.check(self.plant, names, source.at("plant"))

    def usual_caption(self, numbers: Numbers) -> str:
        is_numbered = any(part.label.isdecimal() for part in _GRAMMAR.read(self.plant, numbers))
        return "The numbers mark the states" if is_numbered else ""

    def draw(self, numbers: Numbers) -> Sketch:
        pen, parts = Pen(), _GRAMMAR.read(self.plant, numbers)
        sizes = {part["at"]: _half_size(part) for part in parts if part["name"]}
        for part in parts:
            if part["name"]:
                _equipment(pen, part)
            elif part.kind == "energy":
                _energy(pen, part, sizes)
            else:
                _link(pen, part, sizes)
        return pen.sketch()


def _words(part: Part) -> str:
    return part.label or part.kind.capitalize()


def _half_size(part: Part) -> complex:
    tall = sum(_TAPERS.get(part.kind, (2, 2))) / 2
    return _SYMBOLS.get(part.kind, complex(len(_words(part)) // 2 + 2, tall))


def _equipment(pen: Pen, part: Part) -> None:
    at, half = part["at"], _half_size(part)
    if part.kind in _FILLS:
        with pen.only("picture"):
            pen.box(at - half, at + half, fill=_FILLS[part.kind])
    elif part.kind in _TAPERS:
        (left, right), (first, last) = (at - half.real, at + half.real), _TAPERS[part.kind]
        with pen.only("picture"):
            pen.body(left - first * 1j, right - last * 1j, right + last * 1j, left + first * 1j, fill="air")
    else:
        _symbol(pen, part)
        return
    with pen.only("text"):
        pen.box(at - half.real - 2j, at + half.real + 2j)
    pen.label(at, _words(part), "center")


def _symbol(pen: Pen, part: Part) -> None:
    at = part["at"]
    with pen.only("picture"):
        pen.circle(at, 2)
        if part.kind == "valve":
            pen.body(at - 1.4 - 0.9j, at + 1.4 + 0.9j, at + 1.4 - 0.9j, at - 1.4 + 0.9j, fill="air")
        else:
            pen.circle(at, 0.7)
    pen.glyph(at, "╭───╮", "│ ○ │" if part.kind == "pump" else "│▶─◀│", "╰───╯")
    way = OUTWARD.get(part.side, -1j)
    pen.label(_edge(at, way, {at: _half_size(part)}), _words(part), part.side or "below")


def _edge(center: complex, way: complex, sizes: Mapping[complex, complex]) -> complex:
    """Where a line that leaves a point this way comes out of the equipment there, if there is any."""
    half = sizes.get(center, 0j)
    return center + way * (half.real if abs(way.real) > abs(way.imag) else half.imag)


def _route(part: Part) -> list[complex]:
    """Level and upright runs through its points. Each leg starts level, unless the stream is `.upright`."""
    stops = [stop for stop in (part["start"], part["via"], part["end"]) if stop is not None]
    route = stops[:1]
    for start, end in pairwise(stops):
        corner = complex(start.real, end.imag) if part.style == "upright" else complex(end.real, start.imag)
        route += [end] if corner in (start, end) else [corner, end]
    return route


def _link(pen: Pen, part: Part, sizes: Mapping[complex, complex]) -> None:
    first, *middle, last = route = _route(part)
    ends = (first, along(first, route[1])), (last, along(last, route[-2]))
    start, end = (_edge(at, way, sizes) for at, way in ends)
    # In characters an outline fills its cells, so a line stops one short of it.
    clear = [_edge(at, way, sizes) + cell_along(way) * (at in sizes) for at, way in ends]
    route = [start, *middle, end]
    draw = partial(pen.line, style="thick") if part.kind == "shaft" else pen.arrow
    with pen.only("picture"):
        draw(*route)
    with pen.only("text"):
        draw(clear[0], *middle, clear[1])
    one, other = max(pairwise(route), key=lambda ends: abs(ends[1] - ends[0]))
    pen.label((one + other) / 2, part.label, part.side or ("above" if one.imag == other.imag else "right"))


def _energy(pen: Pen, part: Part, sizes: Mapping[complex, complex]) -> None:
    """A bold arrow on the side of the equipment that its angle names."""
    leaves = part.style == "out"
    edge = _edge(part["at"], heading(part["angle"]), sizes)
    pen.force(edge, part["angle"] + 180 * (not leaves), part.label, part.side, pull=leaves, length=_ARROW)
