"""A cash-flow diagram: receipts point up from a line of periods, and payments down."""

from collections import Counter
from collections.abc import Sequence

from tutor.algebra.evaluate import NoValueError
from tutor.figures.drawing.grammar import Grammar, Part
from tutor.figures.drawing.pen import Pen
from tutor.figures.fields import DrawLines
from tutor.figures.model import Sketch
from tutor.figures.names import Names
from tutor.figures.numbers import Numbers
from tutor.figures.schema import FigureSpec
from tutor.files.faults import Source

_GRAMMAR = Grammar(
    "a cash flow",
    {
        "flow": "first:any amount:any? .down",
        "series": "first:any last:any amount:any? step:any=0 .down",
    },
)
_WIDTH, _WIDEST_PERIOD, _ROOM_TO_NUMBER = 60, 10, 5
_SHORTEST, _LONGEST = 4, 10


class CashFigure(FigureSpec):
    cash: DrawLines
    """Single flows and series, each at its periods. Receipts are positive."""

    def check(self, names: Names, source: Source) -> None:
        _GRAMMAR.check(self.cash, names, source.at("cash"))

    def draw(self, numbers: Numbers) -> Sketch:
        return _CashDrawing(_GRAMMAR.read(self.cash, numbers)).sketch()

    def usual_caption(self, numbers: Numbers) -> str:
        return "Cash flow diagram"


def _periods(part: Part) -> range:
    first = round(part["first"])
    last = first if part["last"] is None else round(part["last"])
    if not 0 <= first <= last <= _WIDTH:
        raise NoValueError(f"its periods must run forward, between 0 and {_WIDTH}")
    return range(first, last + 1)


def _amount(part: Part, period: int) -> float:
    """An unknown is drawn as the smallest, which gives nothing away."""
    if part["amount"] is None:
        return -1e-6 if part.style == "down" else 1e-6
    return round(float(part["amount"] + (part["step"] or 0) * (period - _periods(part).start)), 6)


class _CashDrawing:
    def __init__(self, parts: Sequence[Part]) -> None:
        self.pen, self.parts = Pen(), parts
        self.last = max(1, *(_periods(part)[-1] for part in parts))
        self.spacing = min(_WIDEST_PERIOD, _WIDTH // self.last)
        self.sizes = sorted({abs(_amount(part, period)) for part in parts for period in _periods(part)})
        # How far the arrows reach so far, at each period and on each side.
        self.reach: Counter[tuple[int, int]] = Counter()

    def sketch(self) -> Sketch:
        self.pen.line(0, self.spacing * self.last)
        for part in self.parts:
            self._arrows(part)
        ends = {0, *(_periods(part)[end] for part in self.parts for end in (0, -1))}
        for period in range(self.last + 1):
            at = self.spacing * period
            with self.pen.only("picture"):
                self.pen.line(at - 0.4j, at + 0.4j, style="thin")
            if self.spacing >= _ROOM_TO_NUMBER or period in ends:
                self._number(period)
        return self.pen.sketch()

    def _arrows(self, part: Part) -> None:
        tips = []
        for period in _periods(part):
            if amount := _amount(part, period):
                way, length = 1 if amount > 0 else -1, self._length(amount)
                tail = complex(self.spacing * period, way * self.reach[period, way])
                in_whole_rows = 2 * int(length / 2 + 0.501)
                self.reach[period, way] += in_whole_rows
                tips.append(tail + 1j * way * in_whole_rows)
                with self.pen.only("text"):
                    self.pen.arrow(tail, tips[-1])
                with self.pen.only("picture"):
                    self.pen.arrow(complex(tail.real, 0), tail + 1j * way * length)
        if tips:
            height = max((tip.imag for tip in tips), key=abs)
            at = complex(tips[(len(tips) - 1) // 2].real, height)
            self.pen.label(at, part.label, part.side or ("above" if height > 0 else "below"))

    def _length(self, amount: float) -> float:
        """An arrow's length goes by its rank in size, since a first cost drawn to scale would flatten all the rest."""
        step = min(2, (_LONGEST - _SHORTEST) / max(1, len(self.sizes) - 1))
        return _SHORTEST + step * self.sizes.index(abs(amount))

    def _number(self, period: int) -> None:
        at = self.spacing * period
        if not self.reach[period, -1]:
            self.pen.label(at, str(period), "below")
        elif not self.reach[period, 1]:
            self.pen.label(at, str(period), "above")
        else:
            self.pen.label(at - 2j, str(period), "right")
