"""Supports and connections. A support's `ground` is the direction from its point to the ground."""

from tutor.figures.drawing.pen import OUTWARD, Pen, along, cell_along, heading, side_of

_DEPTH = 2.2
_HATCH = "╱╱╱╱╱"
# Each support in characters, by the side that its ground is on: the step to its middle, and its rows.
_PINS = {
    "below": (-2j, (" ╱_╲ ", _HATCH)),
    "above": (4j, (_HATCH, " ╲ ╱ ")),
    "left": (-3, ("╱│ ", "╱│>", "╱│ ")),
    "right": (3, (" │╱", "<│╱", " │╱")),
}
_ROLLERS = {
    "below": (-2j, (" (_) ", _HATCH)),
    "above": (4j, (_HATCH, " (_) ")),
    "left": (-3, ("╱│ ", "╱│O", "╱│ ")),
    "right": (3, (" │╱", "O│╱", " │╱")),
}


def ground(pen: Pen, start: complex, end: complex) -> None:
    """A fixed surface, hatched on the right of someone going from start to end: so a floor runs left to right."""
    way = along(start, end)
    with pen.only("picture"):
        _hatch(pen, start, end)
    # In characters, hatching would hide a slope.
    if min(abs(way.real), abs(way.imag)) < 1e-6:
        step, behind = cell_along(way), cell_along(way * -1j)
        for count in range(round(abs(end - start) / abs(step) + 1e-6) + 1):
            pen.glyph(start + count * step + behind, "╱")
    pen.line(start, end)


def pin(pen: Pen, at: complex, towards: float = -90) -> None:
    way = heading(towards)
    base, across = at + way * _DEPTH, way * 1j
    with pen.only("picture"):
        pen.body(at, base - 1.3 * across, base + 1.3 * across)
        _footing(pen, base, across)
        pen.circle(at, 0.33)
    _in_characters(pen, at, *_PINS[side_of(way)])


def roller(pen: Pen, at: complex, towards: float = -90) -> None:
    way = heading(towards)
    with pen.only("picture"):
        pen.circle(at + way * _DEPTH / 2, _DEPTH / 2, fill="solid")
        _footing(pen, at + way * _DEPTH, way * 1j)
    _in_characters(pen, at, *_ROLLERS[side_of(way)])


def fixed(pen: Pen, at: complex, towards: float = 180) -> None:
    across = heading(towards) * 1j
    with pen.only("picture"):
        ground(pen, at - 2.9 * across, at + 2.9 * across)
    with pen.only("text"):
        ground(pen, at - 2 * across, at + 2 * across)


def zigzag(pen: Pen, start: complex, end: complex, label: str = "", side: str = "", size: float = 6) -> None:
    """A resistance: a line with teeth over this much of its middle."""
    way, middle = along(start, end), (start + end) / 2
    size = min(size, 0.8 * abs(end - start))
    first, teeth = middle - way * size / 2, 2 * max(round(size / 1.7 + 1e-6), 3)
    points = [first + way * (size * (step + 0.5) / teeth + 0.8j * (-1) ** step) for step in range(teeth)]
    with pen.only("picture"):
        pen.line(start, first, *points, first + way * size, end)
    with pen.only("text"):
        pen.line(start, end)
    step = cell_along(way)
    count = max(2 * int(size / abs(step) / 2 + 1e-6), 2)
    for index in range(count):
        pen.glyph(
            middle + step * (index - count // 2 + 0.5),
            "╱╲"[index % 2] if side_of(way) in ("left", "right") else "<>"[index % 2],
        )
    _label(pen, middle, way, label, side)


def spring(pen: Pen, start: complex, end: complex, label: str = "", side: str = "") -> None:
    zigzag(pen, start, end, label, side, size=0.7 * abs(end - start))


def damper(pen: Pen, start: complex, end: complex, label: str = "", side: str = "") -> None:
    """Its cylinder is on the start's side."""
    way, middle = along(start, end), (start + end) / 2
    with pen.only("picture"):
        pen.line(start, middle - 1.2 * way)
        pen.line(*(middle + way * corner for corner in (1.4 + 1j, -1.2 + 1j, -1.2 - 1j, 1.4 - 1j)))
        pen.line(middle + 0.7j * way, middle - 0.7j * way, style="thick")
        pen.line(middle, end)
    with pen.only("text"):
        pen.line(start, end)
    pen.glyph(
        middle,
        {"right": "[ ┣", "left": "┫ ]", "above": "└┻┘", "below": "┌┳┐"}[side_of(way)].replace(" ", "\u00a0"),
    )
    _label(pen, middle, way, label, side)


def _label(pen: Pen, middle: complex, way: complex, label: str, side: str) -> None:
    side = side or ("above" if side_of(way) in ("left", "right") else "right")
    out = OUTWARD.get(side, 0)
    pen.label(middle + out.real, label, side, middle + 0.5 * out)


def _in_characters(pen: Pen, at: complex, step: complex, rows: tuple[str, ...]) -> None:
    pen.glyph(at + step - step.real / 3, *rows)


def _footing(pen: Pen, middle: complex, across: complex) -> None:
    _hatch(pen, middle - 2.2 * across, middle + 2.2 * across)
    pen.line(middle - 2.2 * across, middle + 2.2 * across)


def _hatch(pen: Pen, start: complex, end: complex) -> None:
    way, count = along(start, end), max(round(abs(end - start) / 0.75 + 1e-6), 1)
    for step in range(1, count + 1):
        at = start + (end - start) * step / count
        pen.line(at, at - way * (0.7 + 0.7j), style="thin")
