"""A figure with its numbers in, free of any markup. Both views draw this."""

import math
from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
# What a figure follows when it opens the solution. No step can have this name.
AFTER_PLAN = "the plan"


@dataclass(frozen=True)
class Shape:
    """Something drawn on a grid of character cells, with y running down."""

    kind: str
    points: tuple[Point, ...]
    label: str = ""
    # A fill or a bore.
    style: str = ""
    # Where the label goes, when not left to the layout.
    side: str = ""
    # The one view that shows it, if not both.
    only: Literal["", "text", "picture"] = ""
    # Drawn over all that came before it, and not in its kind's layer.
    on_top: bool = False
    # The rows of a glyph, in which a space hides nothing.
    characters: tuple[str, ...] = ()


@dataclass(frozen=True)
class Sketch:
    shapes: tuple[Shape, ...]
    # The fill of its pipes.
    fluid: str = "water"


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: tuple[tuple[float, str], ...]
    log: bool = False
    # Unlabeled grid lines.
    minor: tuple[float, ...] = ()

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        if self.log:
            return math.log(max(value, 1e-300) / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


# plain: the next pen in turn. lead: the first pen. outline: thin and dark, as a dome is. guide: dashed.
# faint: one of a background family. fine: one of a second family, which only a picture has room for.
CurveStyle = Literal["plain", "lead", "outline", "guide", "faint", "fine"]


@dataclass(frozen=True)
class Curve:
    label: str
    points: tuple[Point, ...]
    style: CurveStyle = "plain"

    @property
    def faint(self) -> bool:
        return self.style in ("faint", "fine")


@dataclass(frozen=True)
class Mark:
    label: str
    point: Point
    # With no dot, the label names the region around the point.
    dot: bool = True


@dataclass(frozen=True)
class Plot:
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    marks: tuple[Mark, ...] = ()
    # The values that matter, in words: neither a terminal nor a small picture can be read closely.
    notes: tuple[str, ...] = ()
    # What the labels of the faint curves are.
    family: str = ""
    shaded: tuple[tuple[Point, ...], ...] = ()
    # A unit is as long on one axis as on the other.
    equal: bool = False
    # Half as tall, for diagrams that come in a stack.
    short: bool = False
    # Points of the curves in words, for a terminal, which is too coarse to read them from.
    readings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    shown: str


@dataclass(frozen=True)
class Bars:
    bars: tuple[Bar, ...]


Drawing = Sketch | Plot | Bars


@dataclass(frozen=True)
class Figure:
    # The key that asked for it, such as chart; or "sketch", for any sort of sketch.
    kind: str
    caption: str
    drawing: Drawing
    # The step that it follows. One with none goes with the question.
    after: str | None = None
