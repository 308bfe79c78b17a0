"""A named given, step or constant, with the unit it is shown in."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property

from tutor.algebra.one_line import as_text
from tutor.algebra.printed_names import symbol_text
from tutor.algebra.tree import Amount
from tutor.algebra.values import Compound, Form
from tutor.handbook.schema import SenseSpec, Sign
from tutor.units import Unit, format_exact, format_number, round_figures
from tutor.units.working import WorkingUnits

Value = float | str | Compound


@dataclass(frozen=True)
class Variable:
    name: str
    label: str
    symbol: str
    kind: str
    # None for text, and for a value that is more than one number.
    unit: Unit | None
    working: WorkingUnits
    sign: Sign = "any"
    at_most: float | None = None
    whole: bool = False
    sense: SenseSpec | None = None
    form: Form = "number"
    # For any other form: the unit of its entries, and the letters that are its variables.
    entry_unit: Unit | None = None
    of: tuple[str, ...] = ()
    # Its symbol as written, when that takes a variant's numbers: (P/A, {i}, {n}).
    symbol_template: str = ""

    @property
    def any_unit(self) -> Unit:
        return self.entry_unit or self.shown_unit

    @property
    def is_text(self) -> bool:
        return not (self.unit or self.entry_unit)

    @property
    def shown_unit(self) -> Unit:
        if self.unit is None:
            raise TypeError(f"{self.name} is text")
        return self.unit

    @property
    def described(self) -> str:
        """Its label and symbol, for a message."""
        return f"the {self.label} {symbol_text(self.symbol)}"

    @cached_property
    def working_unit(self) -> Unit:
        """The unit in which it goes into an equation."""
        return self.working.unit_for(self.shown_unit)

    def objection(self, value: Value) -> str:
        """Why it cannot have this value, if it cannot."""
        if isinstance(value, str | Compound):
            return ""
        if self.sign == "positive" and value <= 0:
            return "must be above absolute zero" if self.shown_unit.offset else "must be more than zero"
        if self.sign == "non-negative" and value < 0:
            return "cannot be negative"
        if self.at_most is not None and value > self.at_most * (1 + 1e-12):
            return f"cannot be more than {format_exact(self.shown_unit.from_si(self.at_most))}{self.shown_unit.text}"
        if self.whole and abs(value - round(value)) > 1e-9:
            return "must be a whole number"
        return ""


def exact(number: float, unit: Unit) -> Amount:
    digits = format_exact(number)
    if is_money(unit) or (not unit.text and 1e6 <= abs(number) < 1e12 and number == round(number)):
        last = Decimal(f"{number:.12g}").normalize().as_tuple().exponent
        digits = written_out(number, unit, last).digits if isinstance(last, int) else digits
    return Amount(number, unit, digits)


def rounded(si: float, unit: Unit, figures: int) -> Amount:
    """An SI value in that unit, holding just the digits that are printed."""
    number = round_figures(unit.from_si(si), figures)
    return exact(number, unit) if is_money(unit) else Amount(number, unit, format_number(number, figures))


def with_sense(amount: Amount | str, sense: SenseSpec, sign: float = 0.0) -> str:
    """A magnitude with the word for its sign: 20.1 kip (C). If `amount` is text, `sign` gives its sign."""
    size, sign = (
        (amount, sign) if isinstance(amount, str) else (as_text(amount).removeprefix("−"), amount.number)
    )
    word = (sense.positive if sign > 0 else sense.negative)[0]
    return size if not sign else f"{size} ({word})" if len(word) == 1 else f"{size} {word}"


def is_money(unit: Unit) -> bool:
    """Whether it is a sum of money, or a price."""
    return unit.text.startswith("$")


def written_out(number: float, unit: Unit, place: int) -> Amount:
    """Rounded to the digit of this power of ten, in plain digits unless it is huge or tiny."""
    if is_money(unit) and place == -1:
        place = -2
    digits = Decimal(f"{number:.14e}").scaleb(-place).to_integral_value(ROUND_HALF_UP).scaleb(place)
    if digits and not -5 <= digits.adjusted() < 13:
        return Amount(float(digits), unit, format_number(float(digits), digits.adjusted() - place + 1))
    size = f"{abs(digits):{',' if abs(digits) >= (1000 if is_money(unit) else 10_000) else ''}.{max(0, -place)}f}"
    return Amount(float(digits) + 0.0, unit, f"−{size}" if digits < 0 else size)
