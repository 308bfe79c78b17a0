"""An attempt as the learner saw it, and how it is scored."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal, get_args

from tutor.support.errors import InputError
from tutor.support.text import listed, printable, quoted

Mode = Literal["guided", "answer", "choice", "quiz", "check"]
Status = Literal["correct", "carried", "incorrect"]

_MODES = get_args(Mode)
_CREDIT = {"correct": 1.0, "carried": 0.6, "incorrect": 0.0}
# The share of the credit that is left after each of these.
_AFTER_RETRY = 0.5
_AFTER_HINT = 0.85
_AFTER_REVEAL = 0.25
_IF_UNSOLVED = 0.5


def new_id() -> str:
    """An id for an attempt or a quiz that no other process will make."""
    return os.urandom(8).hex()


@dataclass(frozen=True)
class RecordedMistake:
    id: str
    title: str


@dataclass(frozen=True)
class Answer:
    """One marked answer. Unreadable text costs no attempt, so it is never recorded."""

    step: str
    text: str
    status: Status
    mistakes: tuple[RecordedMistake, ...] = ()
    # The step in which the likeliest of those mistakes is made, if it is known.
    made_in: str | None = None

    def __post_init__(self) -> None:
        if self.status not in _CREDIT:
            raise InputError(f"An answer is {listed(list(_CREDIT), 'or')}, not {quoted(self.status)}.")


@dataclass(frozen=True)
class WorkedStep:
    name: str
    heading: str
    value: str
    lines: tuple[str, ...] = ()


@dataclass(frozen=True)
class Worked:
    """The worked solution as plain text, which outlives any change to its problem."""

    plan: str
    steps: tuple[WorkedStep, ...]


@dataclass(frozen=True, kw_only=True)
class Attempt:
    """One attempt at one variant. Save it again, with the same `id`, after each answer.

    `when` is the start, best given in local time; a naive time is taken as local.
    `answers` holds every try in order. `ask` names the step that the problem asks for.
    `revealed` means shown *before* the problem was solved: reading the solution afterward is free.
    `worked` is None in lists of attempts. `seconds` is 0 when the attempt was not timed.
    """

    id: str = field(default_factory=new_id)
    when: datetime
    problem: str
    title: str
    topic: str
    code: str
    units: str
    mode: Mode
    givens: Mapping[str, str]
    statement: str
    ask: str
    answers: tuple[Answer, ...] = ()
    worked: Worked | None = None
    hints: int = 0
    revealed: bool = False
    seconds: float = 0.0
    target_seconds: float = 0.0

    def __post_init__(self) -> None:
        if self.mode not in _MODES:
            raise InputError(f"The mode is {listed(_MODES, 'or')}, not {quoted(self.mode)}.")
        if not all(0 <= n < math.inf for n in (self.hints, self.seconds, self.target_seconds)):
            raise InputError("An attempt's hints and times must be finite and not negative.")
        for name in (self.id, self.problem, self.topic):
            if not name or printable(name) != name:
                raise InputError(f"An attempt cannot be filed under {quoted(name)}.")
        if self.when.tzinfo is None:
            object.__setattr__(self, "when", self.when.astimezone())

    def answers_to(self, step: str) -> tuple[Answer, ...]:
        return tuple(answer for answer in self.answers if answer.step == step)

    @property
    def final_answer(self) -> Answer | None:
        """The last try at the step asked for."""
        tries = self.answers_to(self.ask)
        return tries[-1] if tries else None

    @property
    def solved(self) -> bool:
        """It ended on the right answer, with or without help."""
        final = self.final_answer
        return final is not None and final.status == "correct"

    @property
    def first_wrong_answer(self) -> Answer | None:
        return next((answer for answer in self.answers if answer.status == "incorrect"), None)

    @property
    def first_wrong_step(self) -> str | None:
        """Where the first wrong answer went wrong, which may be a step that was worked on paper."""
        if (wrong := self.first_wrong_answer) is None:
            return None
        return wrong.made_in if wrong.made_in and not self.answers_to(wrong.made_in) else wrong.step

    @property
    def mistakes(self) -> tuple[RecordedMistake, ...]:
        """Each diagnosed mistake once, in the order made."""
        return tuple({mistake.id: mistake for answer in self.answers for mistake in answer.mistakes}.values())

    @property
    def blank(self) -> bool:
        """Left unanswered in a quiz."""
        return self.mode == "quiz" and not self.answers and not self.revealed

    @property
    def judged(self) -> bool:
        """False when left part-way with nothing wrong: a closed terminal says nothing about mastery."""
        gave_up = self.revealed or self.mode == "quiz"
        return gave_up or self.final_answer is not None or self.first_wrong_step is not None

    @property
    def missed(self) -> bool:
        """Not right first time: a wrong answer on the way, a revealed solution or a blank in a quiz."""
        return self.judged and (not self.solved or self.revealed or self.first_wrong_step is not None)

    @property
    def outcome(self) -> str:
        """One word for a list: solved, corrected (after a wrong try), revealed, missed or unfinished."""
        if self.revealed:
            return "revealed"
        if self.solved:
            return "corrected" if self.missed else "solved"
        return "missed" if self.judged else "unfinished"

    @property
    def score(self) -> float:
        """From 0 to 1: the mean credit of the steps tried, cut for help. Only a clean answer gets 1."""
        credit = {self.ask: 0.0}
        failures: dict[str, int] = {}
        for answer in self.answers:
            failed = failures.get(answer.step, 0)
            credit[answer.step] = _CREDIT[answer.status] * _AFTER_RETRY**failed
            failures[answer.step] = failed + (answer.status != "correct")
        mean = sum(credit.values()) / len(credit)
        # However many steps went well, they do not make up for missing the one that was asked.
        score = min(mean, credit[self.ask]) if self.solved else mean * _IF_UNSOLVED
        return score * _AFTER_HINT**self.hints * (_AFTER_REVEAL if self.revealed else 1)


@dataclass(frozen=True)
class SavedQuiz:
    """A quiz, paused or finished. The store does not judge its `version`."""

    id: str
    version: int
    document: dict[str, Any]
    finished: bool = False
