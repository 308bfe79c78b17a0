"""A circuit diagram: wires, and elements that each lie between two points."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from tutor.algebra.evaluate import NoValueError
from tutor.figures.cells import nearest
from tutor.figures.drawing.grammar import Grammar, Part
from tutor.figures.drawing.pen import OUTWARD, Pen, along, arc_points, cell_along, side_of
from tutor.figures.fields import DrawLines
from tutor.figures.model import Sketch
from tutor.figures.names import Names
from tutor.figures.numbers import Numbers
from tutor.figures.schema import FigureSpec
from tutor.files.faults import Source

# A symbol's strokes as it lies from left to right, about its middle. The leads stop at the first stroke's ends.
Strokes = Sequence[Sequence[complex]]
_RING = 1.9
_TEETH = [-2.4 + 0.8 * (step + 0.5) + 0.8j * (-1) ** step for step in range(6)]
_TURNS = [point for center in (-2.1, -0.7, 0.7, 2.1) for point in arc_points(center, 0.7, 180, 0)]
_CIRCLE = arc_points(0, _RING, 0, 360)
_STROKES: dict[str, Strokes] = {
    "resistor": [[-2.4, *_TEETH, 2.4]],
    "inductor": [[point.real + 1.4j * point.imag for point in _TURNS]],
    "capacitor": [[-0.45 - 1.5j, -0.45 + 1.5j], [0.45 - 1.5j, 0.45 + 1.5j]],
    "battery": [
        [x - half * 1j, x + half * 1j] for x, half in ((-1, 0.8), (-0.33, 1.7), (0.33, 0.8), (1, 1.7))
    ],
    "switch": [[-1.6, 1.5 + 1.4j], [1.6, 1.6]],
    "impedance": [[-2.4 - 1j, 2.4 - 1j, 2.4 + 1j, -2.4 + 1j, -2.4 - 1j]],
    "supply": [_CIRCLE],
    "source": [_CIRCLE, [-1.1, 1.1], [0.3 + 0.5j, 1.1, 0.3 - 0.5j]],
    "voltmeter": [_CIRCLE],
    "ammeter": [_CIRCLE],
    "motor": [_CIRCLE],
}
_LETTERS = {"voltmeter": "V", "ammeter": "A", "motor": "M"}
# In characters: lying level, and standing upright.
_GLYPHS = {
    "resistor": ("╱╲╱╲╱", "╱;╲;╱"),
    "inductor": ("UUUUU", "););)"),
    "capacitor": ("┤\u00a0├", "─┴─;─┬─"),
    "battery": ("┨\u00a0├+", " +│  ;──┴──; ━┯━ "),
    "switch": ("○╱\u00a0○", "○;╱;○"),
    "impedance": ("[▒▒▒]", "┌┴┐;│▒│;└┬┘"),
    "supply": ("(~)", "(~)"),
    "source": ("(▶)", "(▲)"),
    **dict.fromkeys(_LETTERS, ("( )", "( )")),
}
# Those with a direction, when they point left or down.
_REVERSED = {"battery": ("+┤\u00a0┠", " ━┷━ ;──┬──; +│  "), "source": ("(◀)", "(▼)")}
_GRAMMAR = Grammar(
    "a circuit",
    {
        "point": "name:name at:point",
        "wire": "through:points",
        **dict.fromkeys([*_STROKES, "current", "core"], "start:point end:point"),
        **dict.fromkeys(("node", "terminal", "ground", "mesh", "amplifier", "text"), "at:point"),
    },
)


class CircuitFigure(FigureSpec):
    circuit: DrawLines
    """Wires through points x,y, and elements between two points."""

    def check(self, names: Names, source: Source) -> None:
        _GRAMMAR.check(self.circuit, names, source.at("circuit"))

    def usual_caption(self, numbers: Numbers) -> str:
        return ""

    def draw(self, numbers: Numbers) -> Sketch:
        pen, parts = Pen(), _GRAMMAR.read(self.circuit, numbers)
        # Conductors go first, so that no symbol is drawn over.
        for part in sorted(parts, key=lambda part: (part.kind != "wire", part.kind not in _STROKES)):
            if part.kind == "wire":
                pen.line(*part["through"])
            elif part.kind in _STROKES:
                _element(pen, part)
            elif part["start"] is not None:
                _between(pen, part)
            else:
                _at_point(pen, part)
        with pen.only("picture"):
            for junction in _junctions(parts):
                pen.dot(junction)
        return pen.sketch()


def _junctions(parts: Sequence[Part]) -> list[complex]:
    """The points where three or more conductors meet. Wires that only cross are not joined."""
    runs = [run for part in parts if part.kind == "wire" for run in pairwise(part["through"])]
    runs += [(part["start"], part["end"]) for part in parts if part.kind in _STROKES]
    ends = Counter(end for run in runs for end in run)

    def passing(at: complex) -> int:
        return sum(at not in (a, b) and math.isclose(abs(at - a) + abs(b - at), abs(b - a)) for a, b in runs)

    return [at for at, count in ends.items() if count + 2 * passing(at) > 2]


def _element(pen: Pen, part: Part) -> None:
    start, end = part["start"], part["end"]
    way, middle, strokes = along(start, end), (start + end) / 2, _STROKES[part.kind]
    is_upright = start.real == end.real
    if abs(end - start) < 8 or not (is_upright or start.imag == end.imag):
        raise NoValueError(
            f"each {part.kind} must be horizontal or vertical, between points at least 8 apart"
        )
    # A symbol sits on a row of characters.
    middle = complex(middle.real, 2 * nearest(middle.imag / 2)) if is_upright else middle
    reach = max(point.real for stroke in strokes for point in stroke)
    with pen.only("picture"):
        pen.line(start, middle - reach * way)
        pen.line(middle + reach * way, end)
        for stroke in strokes:
            pen.line(*(middle + point * way for point in stroke))
        if part.kind == "supply":
            pen.line(*(middle + x / 10 + 0.55j * math.sin(-math.pi * x / 11) for x in range(-11, 12)))
        elif part.kind == "battery":
            plus = middle + way * (2 + 1.2j)
            pen.line(plus - 0.45, plus + 0.45)
            pen.line(plus - 0.45j, plus + 0.45j)
    with pen.only("text"):
        gap = cell_along(way) * (part.kind in _LETTERS)
        pen.line(start, middle - gap)
        pen.line(middle + gap, end)
    glyphs = _REVERSED if side_of(way) in ("left", "below") and part.kind in _REVERSED else _GLYPHS
    pen.glyph(middle, *glyphs[part.kind][is_upright].split(";"))
    pen.label(middle, _LETTERS.get(part.kind, ""), "center")
    side = part.side if part.side in OUTWARD else "right" if is_upright else "above"
    out, half = OUTWARD[side], max(abs(point.imag) for stroke in strokes for point in stroke)
    pen.label(
        middle + out * (round(half) if half > 1 or is_upright else 0),
        part.label,
        side,
        middle + out * (half - 0.3),
    )


def _between(pen: Pen, part: Part) -> None:
    start, end = part["start"], part["end"]
    way, middle = along(start, end), (start + end) / 2
    if part.kind == "core":
        with pen.only("picture"):
            for offset in (0.35j * way, -0.35j * way):
                pen.line(start + offset, end + offset)
        with pen.only("text"):
            pen.line(start, end, style="thick")
        pen.label(end, part.label, part.side or side_of(way))
        return
    with pen.only("picture"):
        pen.arrow(middle - 0.6 * way, middle + 0.6 * way)
    pen.glyph(middle, {"right": "▶", "left": "◀", "above": "▲", "below": "▼"}[side_of(way)])
    pen.label(middle, part.label, part.side or ("right" if start.real == end.real else "above"))


def _at_point(pen: Pen, part: Part) -> None:
    at = part["at"]
    if part.kind == "node":
        pen.dot(at, part.label, part.side or "above")
    elif part.kind == "terminal":
        pen.hinge(at, part.label, part.side or "right")
    elif part.kind == "ground":
        with pen.only("picture"):
            pen.line(at, at - 1.4j)
            for depth, half in ((1.4j, 1.3), (1.9j, 0.8), (2.4j, 0.3)):
                pen.line(at - depth - half, at - depth + half)
        with pen.only("text"):
            pen.line(at, at - 2j)
        pen.glyph(at - 2j, "═╧═")
    elif part.kind == "mesh":
        with pen.only("picture"):
            pen.arrow(*arc_points(at, 2.6, 210, -10), at + 1.9 - 1.9j)
        pen.glyph(at, "╭────╮", "│    ▼", "╰─    ")
        pen.label(at, part.label, "center")
    elif part.kind == "amplifier":
        _amplifier(pen, at)
    else:
        pen.label(at, part.label, part.side or "center")


def _amplifier(pen: Pen, at: complex) -> None:
    """Its − input is 4 to the left and 2 up, its + input 2 down, and its output 4 to the right."""
    with pen.only("picture"):
        pen.body(at - 4 + 4j, at - 4 - 4j, at + 4, fill="air")
        for sign in (at - 2.9 + 1.8j, at - 2.9 - 1.8j):
            pen.line(sign - 0.45, sign + 0.45)
        pen.line(at - 2.9 - 1.35j, at - 2.9 - 2.25j)
    pen.glyph(at, "┌────╮   ", "┤ −   ╲  ", "│      >─", "┤ +   ╱  ", "└────╯   ")
