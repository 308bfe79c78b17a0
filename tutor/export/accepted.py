"""The numbers that the tutor marks correct, put so that a person or another program can mark them."""

from dataclasses import dataclass
from decimal import Decimal

from tutor.grading.band import roundings_of
from tutor.grading.verdict import Mistake
from tutor.model.variant import NumericVariant, Variant
from tutor.solver.precision import leading_place
from tutor.solver.variable import exact, rounded
from tutor.units import Unit, round_figures, with_unit

# A mistake's result is recognized when it is worked to three figures.
MISTAKE_TOLERANCE = 0.01


@dataclass(frozen=True)
class Accepted:
    """All in the unit of the answer."""

    unit: Unit
    key: float
    low: float
    high: float
    # The key as it is printed, and the fewest figures to which it may be rounded.
    printed: float
    fewest_figures: int | None

    @property
    def is_exact(self) -> bool:
        return self.low == self.high

    @property
    def shown(self) -> float:
        return self.key if self.is_exact else self.printed

    @property
    def also(self) -> list[float]:
        """The roundings of the key that are marked right although they fall outside the band."""
        roundings = set(roundings_of(self.key, self.fewest_figures)) if self.fewest_figures else set()
        return sorted(each for each in roundings if not self.low <= each <= self.high)

    @property
    def ranges(self) -> list[tuple[float, float]]:
        """Everything that is marked right, as (low, high) pairs."""
        return [(self.low, self.high), *((number, number) for number in self.also)]

    def __str__(self) -> str:
        # Enough figures to tell the ends of a narrow band from the key.
        figures = max(4, leading_place(self.key) - leading_place(self.high - self.low) + 2)
        low, high = (rounded(self.unit.to_si(end), self.unit, figures) for end in (self.low, self.high))
        also = (exact(each, self.unit).digits for each in self.also)
        return ", or ".join([f"{low.digits} to {with_unit(high.digits, self.unit)}", *also])


def accepted_for(variant: Variant) -> Accepted | None:
    """None when the answer is not a plain number."""
    unit = variant.answer.unit
    if not isinstance(variant, NumericVariant) or unit is None or variant.answer.prompt:
        return None
    band = variant.marker.key.band(variant.answer.name)
    ends = (band.key, band.key - band.below, band.key + band.above)
    key, low, high = (round_figures(unit.from_si(si), 10) for si in ends)
    printed = variant.solved.like_the_key(variant.answer.name, band.key).number
    return Accepted(unit, key, low, high, printed, band.fewest_figures)


def known_mistakes(variant: Variant, accepted: Accepted) -> list[tuple[float, Mistake]]:
    """What each known mistake gives, where that is marked wrong."""
    if not isinstance(variant, NumericVariant):
        return []
    diagnoser = variant.marker.diagnoser
    found: dict[float, Mistake] = {}
    for mistake, si in diagnoser.outcomes(variant.answer.name):
        number = round_figures(accepted.unit.from_si(float(si)), 4)
        if 1e-12 < abs(number) < 1e15 and not accepted.low <= number <= accepted.high:
            found.setdefault(number, diagnoser.mistake(mistake))
    return list(found.items())


def plain_number(number: float) -> str:
    """With no separator, exponent or special minus sign for an importer to misread."""
    return format(Decimal(f"{number:.10g}"), "f")
