"""A question's key as plain data: enough to mark it, and to read its solution, without its problem."""

from contextlib import suppress
from functools import partial
from string import ascii_uppercase
from typing import Any, Self

from pydantic import BaseModel, ConfigDict

from tutor.grading.answers.sense import is_stated, read_with_sense
from tutor.grading.band import Band
from tutor.grading.verdict import Mistake
from tutor.handbook.schema import SenseSpec
from tutor.handbook.units import UnitSpec
from tutor.model.variant import NumericVariant, Variant
from tutor.progress.records import Worked
from tutor.progress.worked import worked_of
from tutor.quiz.items import Item
from tutor.quiz.stored_value import StoredValue, stored_value
from tutor.solver.answers import Meaning, meaning_of
from tutor.support.errors import InputError
from tutor.units import Catalogue, Reading, Unit, common_catalogue
from tutor.units.defining import with_unit_added
from tutor.units.unit import as_difference
from tutor.units.unit_grammar import unit_readings


class NumberKey(BaseModel):
    """The band, in SI units, and how a typed number is read."""

    model_config = ConfigDict(defer_build=True, frozen=True, allow_inf_nan=False)

    band: Band
    atmosphere: float
    is_difference: bool
    sense: dict[str, Any] | None = None
    # The units that its handbook added, in order.
    added_units: tuple[tuple[str, UnitSpec], ...] = ()
    # The dimension tells a farad from a degree Fahrenheit.
    dimension: dict[str, float] = {}
    meaning: Meaning = Meaning()

    def _catalogue(self) -> Catalogue:
        catalogue = common_catalogue()
        for name, spec in self.added_units:
            with suppress(InputError):
                catalogue = with_unit_added(catalogue, name, spec.size, spec.also, spec.system)
        return catalogue

    def unit(self, text: str) -> Unit:
        with self._catalogue().in_force():
            readings = list(unit_readings(text))
        return next((each for each in readings if dict(each.dimension) == self.dimension), readings[0])

    def read(self, text: str, unit: str) -> Reading:
        expect = as_difference(self.unit(unit)) if self.is_difference else self.unit(unit)
        read = partial(self.meaning.read, expect=expect, atmosphere=self.atmosphere)
        with self._catalogue().in_force():
            if self.sense:
                return read_with_sense(text, SenseSpec.model_construct(**self.sense), read)
            return read(text)

    def accepts(self, text: str, unit: str) -> bool:
        answer = self.read(text, unit)
        lacks_sense = self.sense is not None and not self.sense["signed"] and not is_stated(answer)
        return not lacks_sense and self.band.accepts(answer, self.read("1", unit).unit)


class Key(BaseModel):
    model_config = ConfigDict(defer_build=True, frozen=True)

    step: str
    shown: str
    # None for the first moments of a quiz, until it has been worked out.
    worked: Worked | None = None
    givens: dict[str, str] = {}
    has_figure: bool = False
    # For options: the right letters, in order where that matters, and the mistake behind each wrong one.
    letters: tuple[str, ...] = ()
    mistakes: dict[str, Mistake] = {}
    # For a fill-in: a number, a value of several numbers, or one of these words.
    number: NumberKey | None = None
    value: StoredValue | None = None
    choices: tuple[str, ...] = ()

    @classmethod
    def of(cls, variant: Variant, item: Item, step: str | None = None, solved: bool = True) -> Self:
        answer = variant.steps[step] if step else variant.answer
        options = zip(ascii_uppercase, () if item == "fill-in" else variant.options, strict=False)
        verdicts = {letter: variant.choose(letter) for letter, option in options if option.mistake}
        return cls(
            step=answer.name,
            shown=answer.shown,
            worked=worked_of(variant.solution) if solved else None,
            givens=shown_givens(variant),
            has_figure=bool(variant.figures),
            letters=right_letters(variant, item),
            mistakes={letter: each.mistakes[0] for letter, each in verdicts.items() if each.mistakes},
            number=_number_key(variant, answer.name),
            value=stored_value(variant.solved, answer.name) if isinstance(variant, NumericVariant) else None,
            choices=answer.choices,
        )


def shown_givens(variant: Variant) -> dict[str, str]:
    return {name: given.shown for name, given in variant.givens.items()}


def right_letters(variant: Variant, item: Item) -> tuple[str, ...]:
    if item == "fill-in":
        return ()
    if variant.problem.kind == "concept":
        return tuple(variant.answer.shown.split(", "))
    return tuple(
        letter for letter, each in zip(ascii_uppercase, variant.options, strict=False) if each.correct
    )


def _number_key(variant: Variant, name: str) -> NumberKey | None:
    step = variant.steps[name]
    if (
        not isinstance(variant, NumericVariant)
        or step.unit is None
        or not isinstance(step.number, int | float)
    ):
        return None
    layers = reversed(variant.solved.chain.handbook.layers)
    variable = variant.solved.chain.variables[name]
    return NumberKey(
        sense=variable.sense.model_dump() if variable.sense else None,
        meaning=meaning_of(variant.solved.chain, variable, variant.solved.values),
        band=variant.marker.key.band(name),
        atmosphere=variant.solved.atmosphere,
        is_difference=step.unit.is_temperature_difference,
        added_units=tuple(each for layer in layers for each in layer.entries["units"].items()),
        dimension={base: float(power.real) for base, power in step.unit.dimension.items()},
    )
