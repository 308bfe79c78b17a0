"""Read typed text as a value of one of a problem's variables, knowing what the variable stands for."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tutor.solver.chain import Chain
from tutor.solver.variable import Value, Variable
from tutor.support.errors import InputError
from tutor.units import Reading, Unit, parse_unit, read_answer
from tutor.units.column_heights import REFERENCE_LIQUID, column_density, read_height, without_own_liquid
from tutor.units.directions import read_directed
from tutor.units.echoes import without_echo
from tutor.units.families import check_family
from tutor.units.nouns import without_noun
from tutor.units.reader import without_per_year
from tutor.units.scales import read_on_scale

# Below this, a bare 0.8 may well mean 0.8%.
_SMALL_SHARE = 0.02


@dataclass(frozen=True)
class Meaning:
    """What a variable stands for, as far as that changes how text is read. Saved quizzes hold these fields."""

    kind: str = ""
    label: str = ""
    symbol: str = ""
    statement: str = ""
    question: str = ""
    # A share of a whole, and not a tiny one.
    is_share: bool = False
    scales: dict[str, float] = field(default_factory=dict)
    is_column: bool = False
    # The density of what fills the column. None for the reference liquid.
    density: float | None = None
    # The signs that it may have. Empty when it has direction words of its own.
    sign: str = ""

    def read(self, text: str, expect: Unit, atmosphere: float) -> Reading:
        """A bare number is in the unit expected."""
        about = f"{self.kind} {self.label}".strip()

        def read(typed: str) -> Reading:
            typed = without_per_year(typed, expect, f"{about} {self.question}")
            reading = read_answer(typed, expect, atmosphere=atmosphere)
            # Nobody means an efficiency of 0.8%.
            if expect.text == "%" and self.is_share and reading.number <= 1 and "%" not in typed:
                reading = read_answer(typed, parse_unit(""))
            check_family(reading.unit, expect, about)
            return reading

        if self.scales:
            return read_on_scale(text, self.scales, f"{self.symbol} {self.label}", read)
        if self.is_column:
            return read_height(
                without_own_liquid(text, self.statement), expect, self.density, self.statement, read
            )
        try:
            return read(text)
        except InputError:
            if self.sign and (
                directed := read_directed(
                    text, expect, self.sign == "any", self.statement, self.question, read
                )
            ):
                return directed
            text = without_echo(text, f"{about} {self.question}", self.statement)
            if expect.text:
                return read(text)
            count = without_per_year(text, expect, f"{about} {self.question}")
            return read(without_noun(count, self.label, f"{self.statement} {self.question}"))


def meaning_of(chain: Chain, variable: Variable, values: Mapping[str, Value]) -> Meaning:
    """`values` are those known so far."""
    spec, kind = chain.spec, chain.handbook.quantities.get(variable.kind)
    column_of, key = kind.column_of if kind else [], values.get(variable.name)
    return Meaning(
        variable.kind,
        variable.label,
        variable.symbol,
        spec.statement,
        spec.question if variable.name == spec.ask else spec.parts.get(variable.name, ""),
        variable.at_most == 1 and not (isinstance(key, float) and key < _SMALL_SHARE),
        dict(kind.scales) if kind else {},
        bool(column_of),
        _density(chain, variable, column_of, values) if column_of else None,
        "" if variable.sense else variable.sign,
    )


def read_value(
    chain: Chain,
    variable: Variable,
    text: str,
    atmosphere: float,
    unit: Unit | None = None,
    values: Mapping[str, Value] | None = None,
) -> Reading:
    """A bare number is in `unit`, or the one that the variable is shown in."""
    with chain.handbook.catalogue.in_force():
        return meaning_of(chain, variable, values or {}).read(text, unit or variable.shown_unit, atmosphere)


def _density(
    chain: Chain, height: Variable, kinds: Sequence[str], values: Mapping[str, Value]
) -> float | None:
    """The density of what fills a column: the one that the problem names, or else one that the step uses, or any."""
    stated = chain.spec.column_of
    if stated == REFERENCE_LIQUID:
        return None
    inputs = chain.ancestors.get(height.name, ())
    found = [
        name for name, each in chain.variables.items() if each.kind in kinds and name not in chain.constants
    ]
    names = [stated] if stated else sorted(found, key=lambda name: name not in inputs)
    known = ((values.get(name, math.nan), chain.variables[name].shown_unit) for name in names)
    return column_density(
        ((value, unit) for value, unit in known if isinstance(value, int | float)),
        "" if stated else chain.spec.statement,
    )
