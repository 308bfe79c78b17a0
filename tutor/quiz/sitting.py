"""A quiz being taken, and the document that it is saved as."""

import secrets
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import Any, Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    NonNegativeFloat,
    NonNegativeInt,
    TypeAdapter,
    ValidationError,
    model_validator,
)

from tutor.model.bank import Bank
from tutor.model.variant import Variant
from tutor.progress.records import Worked
from tutor.progress.worked import worked_of
from tutor.quiz.assembly import Quiz, Slot
from tutor.quiz.items import Style
from tutor.quiz.kept import KeptQuestion, KeptVariant
from tutor.quiz.version_1 import with_key
from tutor.support.errors import InputError
from tutor.support.text import with_symbols

VERSION = 2
_OF_AN_EXAM = ("notice", "turn", "second_half", "break_seconds")
_WORKED = TypeAdapter(Worked)


@dataclass
class Response:
    # Letters or typed text; empty while the question is open.
    answer: str = ""
    flagged: bool = False
    struck: set[str] = field(default_factory=set)
    seconds: float = 0.0
    # Handed in, after which no other copy of the quiz may change it.
    final: bool = False

    @property
    def blank(self) -> bool:
        return not self.answer.strip()

    def copied(self) -> "Response":
        return replace(self, struck=set(self.struck))


class Sitting:
    def __init__(self, quiz: Quiz, timed: bool = True) -> None:
        self.id = secrets.token_hex(8)
        self.quiz = quiz
        self.timed = timed
        self.position = 0
        self.remaining = float(quiz.seconds)
        # Once the second half has begun there is no going back. Until then, no break is running.
        self.half = 1
        self.break_left = 0.0
        self.responses = [Response() for _ in quiz.questions]
        # The responses as last saved, and the stamps of the saves seen here. Both help to detect another copy's work.
        self.last_saved = [Response() for _ in quiz.questions]
        self.stamps: set[str] = set()

    @property
    def question(self) -> Variant:
        return self.quiz.questions[self.position]

    @property
    def response(self) -> Response:
        return self.responses[self.position]

    @property
    def reachable(self) -> range:
        """The questions of the half being taken."""
        middle, end = self.quiz.second_half, len(self.responses)
        return range(middle, end) if self.half == 2 else range(middle or end)

    @property
    def in_last_half(self) -> bool:
        return self.reachable.stop == len(self.responses)

    def end_first_half(self, take_break: bool = False) -> None:
        if not self.in_last_half:
            self.half, self.position = 2, self.quiz.second_half
            self.break_left = self.quiz.break_seconds if take_break else 0.0

    @property
    def out_of_time(self) -> bool:
        return self.timed and self.remaining <= 0

    @property
    def unscored(self) -> list[int]:
        """The indexes of the questions that can no longer be marked."""
        questions = enumerate(self.quiz.questions)
        return [
            index for index, each in questions if isinstance(each, KeptVariant) and not each.can_be_marked
        ]

    @property
    def notes(self) -> list[str]:
        return [
            f"Question {index + 1} is left out of the score: its problem, {self.quiz.questions[index].problem.id}, "
            "has changed or is no longer loaded."
            for index in self.unscored
        ]

    def as_of_today(self, bank: Bank) -> Quiz:
        """The quiz with the bank's current version of each changed problem, so that it can get new numbers."""

        def today(question: Variant) -> Variant:
            with suppress(InputError):
                return bank.variant(question.code) if isinstance(question, KeptVariant) else question
            return question

        return replace(self.quiz, questions=tuple(map(today, self.quiz.questions)))

    def reading(self, index: int, text: str) -> str:
        """How this answer is being read. Raises InputError when it cannot be."""
        question = self.quiz.questions[index]
        return question.echo(text) if self.quiz.item(index) == "fill-in" else f"= {question.chosen(text)}"

    def state(self, index: int) -> Literal["open", "answered", "unreadable"]:
        if self.responses[index].blank:
            return "open"
        try:
            self.reading(index, self.responses[index].answer)
        except InputError:
            return "unreadable"
        return "answered"

    def tick(self, seconds: float) -> None:
        """Charge this much time to the open question and, in a timed quiz, to the countdown. A break is free."""
        rest = min(max(seconds, 0.0), self.break_left)
        self.break_left -= rest
        seconds = max(seconds - rest, 0.0)
        if self.timed:
            seconds = min(seconds, self.remaining)
            self.remaining -= seconds
        self.response.seconds += seconds

    @cached_property
    def _shown(self) -> list[dict[str, Any]]:
        with with_symbols():
            return [
                KeptQuestion.of(each, self.quiz.style_of(index), solved=False).model_dump(mode="json")
                for index, each in enumerate(self.quiz.questions)
            ]

    def keep_solutions(self, most: int | None = None) -> None:
        """Work out solutions for the document, which needs them only if a problem changes later."""
        unsolved = (
            (shown["key"], question)
            for shown, question in zip(self._shown, self.quiz.questions, strict=True)
            if not isinstance(question, KeptVariant) and shown["key"]["worked"] is None
        )
        with with_symbols():
            for key, question in islice(unsolved, most):
                key["worked"] = _WORKED.dump_python(worked_of(question.solution), mode="json")

    def to_document(self, responses: Sequence[Response] | None = None, stamp: str = "") -> dict[str, Any]:
        quiz = self.quiz
        return {
            "version": VERSION,
            "id": self.id,
            "stamp": stamp,
            "title": quiz.title,
            "seed": quiz.seed,
            "style": quiz.style,
            "seconds": quiz.seconds,
            "exam": quiz.exam,
            **{name: getattr(quiz, name) for name in _OF_AN_EXAM},
            "half": self.half,
            "break_left": self.break_left,
            "timed": self.timed,
            "position": self.position,
            "remaining": self.remaining,
            "questions": [
                {
                    "shown": shown,
                    "area": quiz.slot(index).area,
                    "answer": response.answer,
                    "flagged": response.flagged,
                    "struck": sorted(response.struck),
                    "seconds": response.seconds,
                    "final": response.final,
                }
                for index, (shown, response) in enumerate(
                    zip(self._shown, responses or self.responses, strict=True)
                )
            ],
        }

    @classmethod
    def from_document(cls, bank: Bank, document: Mapping[str, Any]) -> Self:
        saved = read_document(document)
        questions = tuple(_reopened(bank, each.shown) for each in saved.questions)
        slots = tuple(Slot(each.area, each.shown.item == "fill-in") for each in saved.questions)
        of_an_exam = {name: getattr(saved, name) for name in _OF_AN_EXAM}
        quiz = Quiz(
            saved.title, saved.seed, saved.style, saved.seconds, questions, saved.exam, slots, **of_an_exam
        )
        sitting = cls(quiz, saved.timed)
        sitting.id, sitting.remaining = saved.id, saved.remaining
        sitting.half, sitting.break_left = saved.half, saved.break_left
        sitting.position = saved.position if saved.position in sitting.reachable else sitting.reachable.start
        sitting.responses, sitting.last_saved = saved.responses, saved.responses
        sitting.stamps = {saved.stamp}
        return sitting


class _SavedQuestion(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)

    shown: KeptQuestion
    area: str = ""
    answer: str
    flagged: bool
    struck: set[str]
    seconds: NonNegativeFloat
    final: bool = False


class SavedSitting(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)

    version: int
    id: str
    stamp: str = ""
    title: str
    seed: int
    style: Style
    seconds: NonNegativeFloat
    exam: str | None
    timed: bool
    position: int
    remaining: NonNegativeFloat
    questions: list[_SavedQuestion] = Field(min_length=1)
    notice: str = ""
    turn: str = ""
    second_half: NonNegativeInt = 0
    break_seconds: NonNegativeFloat = 0
    half: Literal[1, 2] = 1
    break_left: NonNegativeFloat = 0

    @model_validator(mode="after")
    def _has_its_halves(self) -> Self:
        if self.second_half >= len(self.questions):
            raise ValueError("the second half is empty")
        return self

    @property
    def responses(self) -> list[Response]:
        """New objects on each call."""
        return [
            Response(each.answer, each.flagged, set(each.struck), each.seconds, each.final)
            for each in self.questions
        ]


def read_document(document: Mapping[str, Any]) -> SavedSitting:
    """Raises InputError for a document that is damaged, or from a later release."""
    if isinstance(version := document.get("version"), int) and version > VERSION:
        raise InputError("This quiz was saved by a newer tutor. Upgrade the tutor to go on with it.")
    try:
        return SavedSitting.model_validate(document)
    except ValidationError:
        raise InputError("The saved quiz is damaged, and cannot be opened.") from None


@with_symbols()
def _reopened(bank: Bank, shown: KeptQuestion) -> Variant:
    """The bank's current variant if nothing has changed; otherwise the question as it was shown."""
    try:
        shown, variant = (shown, bank.variant(shown.code)) if shown.key else with_key(bank, shown)
        if variant and shown.has_the_key_of(variant):
            return variant if shown.is_shown_by(variant) else KeptVariant(shown, variant)
    except InputError:
        pass
    return KeptVariant(shown)
