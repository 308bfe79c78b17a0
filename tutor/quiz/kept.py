"""A saved quiz question, which can still be shown and marked after its problem changes."""

from collections.abc import Mapping
from pathlib import Path
from string import ascii_uppercase
from typing import Any

from pydantic import BaseModel, ConfigDict, PositiveFloat

from tutor.bank.loading import ProblemFile
from tutor.bank.schema import ConceptSpec, NumericSpec
from tutor.figures import Figure
from tutor.files.faults import Source
from tutor.grading.concept import read_letters
from tutor.grading.echo import Echo
from tutor.grading.verdict import Option, Verdict
from tutor.handbook.phrases import match_phrase
from tutor.model.codes import Code
from tutor.model.problem import Problem
from tutor.model.variant import Step, Variant
from tutor.progress.records import Worked
from tutor.progress.worked import worked_of
from tutor.quiz.items import Item, Style, instruction_for, item_of
from tutor.quiz.key import Key, right_letters, shown_givens
from tutor.solution.hints import Hint
from tutor.solution.model import Solution
from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.units import format_number, with_unit

NOT_MARKED = "This question cannot be marked, because its problem has changed or is no longer loaded."
_NOT_WORKED = "This problem has changed, and its worked solution was not saved."


class KeptQuestion(BaseModel):
    model_config = ConfigDict(defer_build=True, frozen=True, allow_inf_nan=False)

    code: str
    problem: str
    title: str
    topic: str
    kind: str
    units: str
    minutes: PositiveFloat
    item: Item
    statement: str
    # A figure or a table may show numbers that the statement does not.
    givens: tuple[str, ...]
    options: tuple[str, ...]
    # What a bare number meant.
    unit: str
    instruction: str
    # None when a quiz of version 1 holds a question whose key cannot be found.
    key: Key | None = None

    @classmethod
    def of(cls, variant: Variant, style: Style, solved: bool = True) -> "KeptQuestion":
        if isinstance(variant, KeptVariant):
            return variant.shown
        problem, item = variant.problem, item_of(variant, style)
        return cls(
            code=variant.code,
            problem=problem.id,
            title=problem.title,
            topic=problem.topic,
            kind=problem.kind,
            units=variant.units,
            minutes=problem.minutes,
            item=item,
            statement=variant.short_statement,
            givens=tuple(sorted(given.shown for given in variant.givens.values())),
            options=() if item == "fill-in" else tuple(option.text for option in variant.options),
            unit=_unit_text(variant.answer),
            instruction=instruction_for(variant, item),
            key=Key.of(variant, item, solved=solved),
        )

    def has_the_key_of(self, variant: Variant) -> bool:
        """Whether the variant has these numbers and this answer, in whatever words."""
        if self.key is None or variant.problem.kind != self.kind:
            return False
        if self.kind == "concept":
            return self.is_shown_by(variant) and shown_givens(variant) == self.key.givens
        step = variant.steps.get(self.key.step)
        return step is not None and (step.shown, shown_givens(variant)) == (self.key.shown, self.key.givens)

    def is_shown_by(self, variant: Variant) -> bool:
        """Whether the variant has these words, these options and these right letters."""
        style: Style = "fill-in" if self.item == "fill-in" else "choice"
        options = () if style == "fill-in" else tuple(option.text for option in variant.options)
        return (
            self.key is not None
            and (item_of(variant, style), variant.answer.name) == (self.item, self.key.step)
            and (variant.short_statement, options) == (self.statement, self.options)
            and (_unit_text(variant.answer), right_letters(variant, self.item))
            == (self.unit, self.key.letters)
        )


def _unit_text(step: Step) -> str:
    return step.unit.text if step.unit else ""


class KeptVariant(Variant):
    """A question as it was shown and keyed, whose problem has since changed or gone."""

    def __init__(self, shown: KeptQuestion, live: Variant | None = None) -> None:
        """`live` is the bank's current variant, given only if it has the same numbers and the same key."""
        about: dict[str, Any] = shown.model_dump(include={"title", "topic", "minutes", "statement"})
        spec = (
            ConceptSpec.model_construct(id=shown.problem, kind="concept", item=shown.item, **about)
            if shown.kind == "concept"
            else NumericSpec.model_construct(id=shown.problem, given={}, steps={}, **about)
        )
        problem = Problem(ProblemFile(spec, Source(Path(shown.problem), {})))
        super().__init__(problem, Code(shown.problem, shown.units))
        self.shown, self.live, self.key = shown, live, shown.key
        self.code = live.code if live else shown.code
        self.asked = (self.key.step if self.key else "answer",)
        self.statement = shown.statement
        if self.key and self.key.has_figure and self.key.givens and not live:
            values = [f"{name} = {text}" for name, text in self.key.givens.items()]
            self.statement += f"\nThe figure is no longer available. The givens are {listed(values)}."
        self.short_statement = self.statement
        self.instruction = shown.instruction
        # The current variant's marking also names mistakes, but is safe only if its unit has not changed.
        same_unit = live and _unit_text(live.steps[self.asked[0]]) == shown.unit
        self._marker = live if same_unit and not shown.options else None

    @property
    def can_be_marked(self) -> bool:
        key = self.key
        return key is not None and bool(self._marker or key.letters or key.number or key.value or key.choices)

    @property
    def worked(self) -> Worked:
        if self.live:
            return worked_of(self.live.solution)
        return (self.key.worked or Worked(_NOT_WORKED, ())) if self.key else Worked(NOT_MARKED, ())

    @property
    def steps(self) -> Mapping[str, Step]:
        name, key = self.asked[0], self.key
        if self._marker:
            return {name: self._marker.steps[name]}
        if key is None:
            return {name: Step(name, "not known", "Answer", "")}
        unit = key.number.unit(self.shown.unit) if key.number else None
        return {name: Step(name, key.shown, "Answer", "", unit=unit, choices=key.choices)}

    @property
    def givens(self) -> Mapping[str, Step]:
        givens = self.key.givens if self.key else {}
        return {name: Step(name, text, name, name) for name, text in givens.items()}

    @property
    def options(self) -> tuple[Option, ...]:
        right = self.key.letters if self.key else ()
        lettered = zip(ascii_uppercase, self.shown.options, strict=False)
        return tuple(Option(text, letter in right) for letter, text in lettered)

    @property
    def figures(self) -> tuple[Figure, ...]:
        return self.live.figures if self.live else ()

    @property
    def solution(self) -> Solution:
        """Without a `live` variant this has no steps: they are only in `worked`."""
        if self.live:
            return self.live.solution
        lettered = (
            f"{letter}. {text}" for letter, text in zip(ascii_uppercase, self.shown.options, strict=False)
        )
        statement = "\n".join([self.statement, *lettered])
        return Solution(self.shown.title, self.code, statement, self.worked.plan, (), (self.answer.shown,))

    def check(self, text: str, step: str | None = None, earlier: Mapping[str, str] | None = None) -> Verdict:
        if self._marker:
            return self._marker.check(text, self.asked[0])
        if self.key is None or not self.can_be_marked:
            return Verdict("invalid", NOT_MARKED)
        try:
            if self._is_right(text, self.key):
                return Verdict("correct", f"{self.key.shown}.")
        except InputError as error:
            return Verdict("invalid", str(error))
        mistake = self.key.mistakes.get(self._letters(text)[0]) if self.shown.options else None
        return Verdict("incorrect", str(mistake or ""), (mistake,) if mistake else ())

    def _is_right(self, text: str, key: Key) -> bool:
        if self.shown.options:
            return self._letters(text) == key.letters
        if key.number:
            return key.number.accepts(text, self.shown.unit)
        if key.value:
            return key.value.accepts(text)
        return self.reading(text).value == key.shown

    def _letters(self, text: str) -> tuple[str, ...]:
        return tuple(read_letters(text, self.shown.item, list(self.shown.options)))

    def choose(self, letter: str) -> Verdict:
        return self.check(letter)

    def reading(self, text: str, step: str | None = None) -> Echo:
        key = self.key
        if self._marker:
            return self._marker.reading(text, self.asked[0])
        if self.shown.options:
            return Echo(self.chosen(text))
        if key and key.number:
            read = key.number.read(text, self.shown.unit)
            return Echo(with_unit(format_number(read.number, 4), read.unit), note=read.note, si=read.si)
        if key and key.value:
            return Echo(str(key.value.key().read(text)[0]))
        if key and key.choices:
            if (found := match_phrase(text[:200], key.choices)) is None:
                raise InputError(self.instruction)
            return Echo(key.choices[found])
        return Echo(text, note=NOT_MARKED)

    def chosen(self, letter: str) -> str:
        letters = self._letters(letter)
        if self.shown.kind == "concept":
            return ", ".join(letters)
        return self.shown.options[ascii_uppercase.index(letters[0])]

    def hints(self, step: str, from_the_start: bool = False) -> list[Hint]:
        return []
