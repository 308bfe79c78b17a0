"""The few SVG elements that figures are made of. Coordinates are rounded, so every machine writes the same bytes."""

import math
import re
from collections.abc import Iterable
from html import escape

from tutor.figures.model import Point
from tutor.support.text import printable

INK = "#1f2328"
GREY = "#6e7781"
BLUE = "#0b62b8"
RED = "#c4320a"
# The last is built into Typst.
_FONTS = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif, 'Libertinus Serif'"


def number(value: float) -> str:
    return f"{math.floor(value * 10 + 0.5001) / 10:g}"


def document(title: str, corner: Point, size: Point, elements: Iterable[str]) -> str:
    x, y, width, height = map(number, (*corner, *size))
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="{x} {y} {width} {height}" font-family="{_FONTS}" font-size="14" fill="{INK}" '
        'stroke-linejoin="round" role="img">'
    )
    ground = f'<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#fff"/>'
    return "\n".join([head, f"<title>{escape(printable(title))}</title>", ground, *elements, "</svg>\n"])


def path(
    *runs: Iterable[Point],
    stroke: str = INK,
    width: float = 1,
    fill: str = "none",
    dashes: str = "",
    closed: bool = False,
) -> str:
    data = "".join("M" + " ".join(f"{number(x)},{number(y)}" for x, y in run) + "Z" * closed for run in runs)
    pen = f' stroke="{stroke}" stroke-width="{number(width)}"' if stroke else ""
    pen += f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'<path d="{data}" fill="{fill}"{pen}/>'


def circle(at: Point, radius: float, fill: str = "#fff", stroke: str = INK) -> str:
    place = f'cx="{number(at[0])}" cy="{number(at[1])}" r="{number(radius)}"'
    return f'<circle {place} fill="{fill}" stroke="{stroke}" stroke-width="1.5"/>'


def text(
    at: Point, words: str, anchor: str = "middle", size: int = 14, fill: str = INK, turned: bool = False
) -> str:
    """Text centered on a height, with h_L set as a subscript."""
    first, *rest = re.split(r"(?<=[^\W_])_([^\W_]+)", printable(words))
    body = escape(first)
    for subscript, following in zip(rest[::2], rest[1::2], strict=True):
        body += f'<tspan dy="3" font-size="{size - 3}">{escape(subscript)}</tspan>'
        # Some viewers drop a plain space at the start of a span.
        following = re.sub("^ ", "\u00a0", following)
        body += f'<tspan dy="-3">{escape(following)}</tspan>' if following else ""
    x, y = number(at[0]), number(at[1] + 0.35 * size)
    options = f' text-anchor="{anchor}"' * (anchor != "start") + f' font-size="{size}"' * (size != 14)
    options += f' fill="{fill}"' * (fill != INK) + f' transform="rotate(-90 {x} {y})"' * turned
    return f'<text x="{x}" y="{y}"{options}>{body}</text>'


def towards(start: Point, end: Point, distance: float) -> Point:
    length = math.dist(start, end) or 1
    across, down = end[0] - start[0], end[1] - start[1]
    return start[0] + across * distance / length, start[1] + down * distance / length


def arrowhead(tail: Point, tip: Point, length: float = 9, half_width: float = 3.2, fill: str = INK) -> str:
    x, y = towards(tip, tail, length)
    across, down = (tip[1] - y) * half_width / length, (x - tip[0]) * half_width / length
    return path([tip, (x + across, y + down), (x - across, y - down)], stroke="", fill=fill, closed=True)
