"""A sketch in characters."""

from collections import Counter
from itertools import pairwise

from tutor.figures.cells import Canvas, Cell, bounds, cell_of, inside, nearest, walk
from tutor.figures.drawing.arrange import Arrangement, glyph_cells, longest, middle
from tutor.figures.model import Point, Shape

_FILLS = {"": "░", "water": "░", "oil": "▒", "heavy": "█", "solid": "▓", "air": " "}
_PENS = {
    **dict.fromkeys(("line", "thin", "level", "body", "member"), "light"),
    **dict.fromkeys(("dash", "axis"), "dashed"),
    "wall": "heavy",
}
_BORES = {"": "heavy", "wide": "double", "thin": "light"}
_BY_SIZE = ("tip", "thin", "", "wide")
_SYMBOLS = {
    "pump": "(P)",
    "turbine": "(T)",
    "fan": "(F)",
    "valve": "▶|◀",
    "orifice": "╫",
    "dot": "●",
    "hinge": "○",
    "surface": "▽",
}
# Later ones are drawn over earlier ones.
LAYERS = ("area", "dash", "level", "body", "line", "wall", "pipe", "taper", "tube", "jet", "dim", "arrow")


def layer(shape: Shape) -> int:
    return LAYERS.index(shape.kind) if shape.kind in LAYERS and not shape.on_top else len(LAYERS)


def sketch_rows(arrangement: Arrangement) -> list[str]:
    canvas = Canvas()
    for shape in sorted(arrangement.shapes, key=layer):
        if shape.only != "picture":
            _draw(canvas, shape)
    dims = [shape.points for shape in arrangement.shapes if shape.kind == "dim"]
    heads = {(cell_of(ends[1]), _head(*ends)) for dim in dims for ends in (dim[1::-1], dim[-2:])}
    # Two dimensions in a chain share a cell, which has no room for both their heads.
    canvas.paint((cell for cell, count in Counter(cell for cell, _ in heads).items() if count > 1), "┼")
    for label in arrangement.labels:
        canvas.paint([cell for cell in label.cells(margin=1) if canvas.cells.get(cell) in ("░", "▒")], " ")
        if label.side in ("inline", "over"):
            canvas.paint(label.cells(margin=1), " ")
        for start, row in label.starts():
            canvas.write(start, row)
    return canvas.rows()


def _head(tail: Point, tip: Point) -> str:
    across, down = tip[0] - tail[0], tip[1] - tail[1]
    if abs(across) > 2 * abs(down) + 0.01:
        return "▶" if across > 0 else "◀"
    return "▼" if down > 0 else "▲"


def _on_line(points: tuple[Point, ...]) -> Cell:
    """The middle of a path, moved on to the one cell that a slope has in that row."""
    (x0, y0), (x1, y1) = longest(points)
    x, y = middle(points)
    return cell_of((x if y0 == y1 else x0 + (x1 - x0) * (nearest(y) - y0) / (y1 - y0), y))


def _draw_small_circle(canvas: Canvas, shape: Shape) -> None:
    """Draw it as a box with round corners, since a few rows cannot show a curve."""
    (left, top), (right, bottom) = bounds(map(cell_of, shape.points))
    corners = [(left, top), (left, bottom), (right, bottom), (right, top)]
    if shape.style != "clear":
        canvas.paint(inside(corners), _FILLS[shape.style])
    canvas.trace([*corners, corners[0]], "round")


def _is_small_circle(shape: Shape) -> bool:
    rows = [y for _, y in shape.points]
    is_closed_curve = len(rows) > 30 and shape.points[0] == shape.points[-1]
    return shape.kind == "body" and is_closed_curve and max(rows) - min(rows) <= 4


def _is_small_and_tilted(shape: Shape) -> bool:
    """Whether its outline in characters would be only a tangle of corners."""
    rows = [y for _, y in shape.points]
    sides = pairwise([*shape.points, shape.points[0]])
    is_tilted = all(x0 != x1 and y0 != y1 for (x0, y0), (x1, y1) in sides)
    return shape.kind == "body" and shape.on_top and is_tilted and max(rows) - min(rows) < 5


def _draw(canvas: Canvas, shape: Shape) -> None:
    kind, points = shape.kind, shape.points
    x, y = cell_of(points[0])
    if _is_small_circle(shape):
        _draw_small_circle(canvas, shape)
        return
    if _is_small_and_tilted(shape):
        canvas.paint(inside(points, 0.3), "▓")
        return
    if kind in ("area", "body") and shape.style != "clear":
        canvas.paint(
            inside(points, 0.25 if shape.on_top and len(points) > 16 else 0.01),
            _FILLS[shape.style or ("solid" if kind == "body" else "")],
        )
    if kind in _PENS:
        canvas.stroke([*points, points[0]] if kind == "body" else points, _PENS[kind])
    elif kind == "glyph":
        canvas.cells.update((cell, each.replace("\u00a0", " ")) for cell, each in glyph_cells(shape))
    elif kind in ("force", "load"):
        canvas.stroke(list(map(cell_of, points)), "light", "" if kind == "load" else f"force {points}")
        canvas.write(cell_of(points[-1]), _head(*points[-2:]))
    elif kind == "pipe":
        canvas.stroke(points, _BORES[shape.style], "pipes")
    elif kind == "tube" and shape.style == "air":
        canvas.stroke(points, "double")
    elif kind in ("tube", "jet"):
        canvas.paint([cell for cell in walk(points) if kind == "tube" or cell != (x, y)], _FILLS[shape.style])
        if kind == "jet":
            canvas.write(cell_of(points[-1]), _head(*points[-2:]))
    elif kind == "taper":
        before, after = map(_BY_SIZE.index, shape.style.split(">"))
        canvas.paint(walk(points)[1:-1], ">" if after < before else "<")
        canvas.paint([cell for cell in walk(points) if cell not in canvas.cells], ">")
    elif kind in ("arrow", "dim"):
        canvas.stroke(points, "round")
        canvas.write(cell_of(points[-1]), _head(*points[-2:]))
        if kind == "dim":
            canvas.write((x, y), _head(points[1], points[0]))
    elif kind == "heading":
        canvas.write(_on_line(points), _head(*longest(points)))
    elif kind == "gauge":
        canvas.write((x, y - 1), "○")
        canvas.write((x, y), {"━": "┷", "═": "╧"}.get(canvas.cells.get((x, y), ""), "┴"))
    elif kind in _SYMBOLS:
        canvas.write((x - len(_SYMBOLS[kind]) // 2, y), _SYMBOLS[kind])
