"""What every format prints: the versions of a quiz, each question with its key."""

import re
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property
from string import ascii_uppercase

from tutor.algebra.printed_names import symbol_text
from tutor.export.accepted import Accepted, accepted_for
from tutor.export.charts import PrintedChart, charts_for
from tutor.export.pictures import Picture
from tutor.export.tables import PrintedTable, extracts_for, tables_for
from tutor.figures import AFTER_PLAN
from tutor.files.schema import System
from tutor.handbook.handbook import Handbook
from tutor.model.concept import ConceptVariant
from tutor.model.variant import Variant
from tutor.quiz.assembly import NOT_AFFILIATED, SCOPE, Quiz, redrawn
from tutor.quiz.items import MOST_NEARLY, Item
from tutor.quiz.kept import KeptVariant
from tutor.solution.model import Solution
from tutor.support.errors import InputError
from tutor.support.text import counted

MOST_VERSIONS = 200
MOST_QUESTIONS_IN_ALL = 5000

# Called with a few words on what is being done.
Progress = Callable[[str], object]

# \w would count the ² of h_L² as a letter.
_SUBSCRIPTED = re.compile(r"((?<![A-Za-z0-9_])[A-Za-zΑ-ωṁẆ]+_[A-Za-z0-9]+(?:,[A-Za-z0-9]+)*(?![A-Za-z0-9_]))")

# For a reader who marks the page or picks from a list, and does not type letters.
_INSTRUCTIONS = {
    "single": "",
    "multiple": "Select all that apply.",
    "order": "Give every letter, in order.",
    "match": "Give the letter for each numbered item, in turn.",
}


@dataclass(frozen=True)
class Choice:
    letter: str
    text: str
    correct: bool


class Question:
    def __init__(self, quiz: Quiz, index: int, compact: bool = False) -> None:
        self.number = index + 1
        self.area = quiz.slot(index).area
        self.half = quiz.half_of(index)
        self._compact = compact
        self.variant: Variant = quiz.questions[index]
        self.item: Item = quiz.item(index)
        self.statement = self.variant.short_statement
        asked = quiz.instruction(index)
        self.instruction = asked if asked == MOST_NEARLY else _INSTRUCTIONS.get(self.item, asked)
        if self.instruction in self.statement:
            self.instruction = ""
        # Empty for a fill-in.
        self.choices = () if self.item == "fill-in" else self.all_choices
        self.accepted: Accepted | None = accepted_for(self.variant) if self.item == "fill-in" else None

    def for_a_program(self) -> "Question":
        """This question in a form that another program can mark: with options, unless the answer is a plain number."""
        if self.item != "fill-in" or self.accepted:
            return self
        asked = copy(self)
        asked.item, asked.choices, asked.instruction = "single", self.all_choices, ""
        vars(asked).pop("solution", None)
        return asked

    @cached_property
    def solution(self) -> Solution:
        whole = self.variant.solution
        if not self._compact:
            return whole.after_options() if self.choices else whole
        steps = tuple(replace(each, references=(), why="") for each in whole.sections)
        return replace(whole, sections=steps, figures=(), takeaway="", wrong_answers=())

    @cached_property
    def all_choices(self) -> tuple[Choice, ...]:
        lettered = zip(ascii_uppercase, self.variant.options, strict=False)
        return tuple(Choice(letter, option.text, option.correct) for letter, option in lettered)

    @property
    def letters(self) -> str:
        """The right letters; empty for a fill-in."""
        if isinstance(self.variant, ConceptVariant):
            return self.variant.answer.shown
        return next((choice.letter for choice in self.choices if choice.correct), "")

    @property
    def key(self) -> str:
        if self.item == "single":
            return next(f"({choice.letter}) {choice.text}" for choice in self.choices if choice.correct)
        shown = self.variant.answer.shown
        return f"{shown} (accept {self.accepted})" if self.accepted and not self.accepted.is_exact else shown

    @property
    def pairs(self) -> list[tuple[str, Choice]]:
        """An ordering or matching question as a list to pair off: each prompt with its right choice."""
        if not isinstance(self.variant, ConceptVariant):
            return []
        item = self.variant.item
        return [
            (
                prompt.text if self.item == "match" else f"Position {place}",
                self.choices[item.items.index(prompt)],
            )
            for place, prompt in enumerate(item.prompts, 1)
        ]

    @property
    def stem(self) -> str:
        """The statement without the numbered prompts of a matching question."""
        return (
            self.variant.item.spec.statement if isinstance(self.variant, ConceptVariant) else self.statement
        )

    @cached_property
    def pictures(self) -> list[Picture]:
        return list(map(Picture.of, self.variant.figures))

    @cached_property
    def pictures_after(self) -> dict[str, list[Picture]]:
        """The solution's own figures, by the step that they follow."""
        solution = self.solution
        places = [AFTER_PLAN, *(each.name for each in solution.sections)]
        return {place: list(map(Picture.of, solution.figures_after(place))) for place in places}

    @property
    def solution_pictures(self) -> list[Picture]:
        return [picture for pictures in self.pictures_after.values() for picture in pictures]

    @property
    def system(self) -> System:
        return "si" if self.variant.units == "si" else "us"

    @property
    def tables(self) -> tuple[PrintedTable, ...]:
        return (*tables_for(self.variant.problem, self.system), *extracts_for([self.variant]))

    @property
    def charts(self) -> tuple[PrintedChart, ...]:
        return charts_for(self.variant.problem, self.system)

    def subscripted(self, text: str) -> list[tuple[str, str]]:
        """Runs of text, each with any subscript after it. Only known symbols count: h_L, not my_file."""
        return [
            (part.partition("_")[0], part.partition("_")[2]) if part in self._symbols else (part, "")
            for part in _SUBSCRIPTED.split(text)
        ]

    @cached_property
    def _symbols(self) -> set[str]:
        steps = (*self.variant.givens.values(), *self.variant.steps.values())
        return {step.symbol for step in steps} | _handbook_symbols(self.variant.problem.file.handbook)


def _handbook_symbols(handbook: Handbook) -> set[str]:
    named = [
        *handbook.constants.items(),
        *(pair for each in handbook.equations.values() for pair in each.symbols.items()),
    ]
    # The working names g_c wherever it converts pounds.
    return {"g_c"} | {symbol_text(each.symbol or name) for name, each in named}


@dataclass(frozen=True)
class Paper:
    version: int
    # "Version 2"; empty when there is only one.
    label: str
    questions: tuple[Question, ...]

    @cached_property
    def tables(self) -> list[PrintedTable]:
        whole = (table for each in self.questions for table in tables_for(each.variant.problem, each.system))
        return list(dict.fromkeys([*whole, *extracts_for(each.variant for each in self.questions)]))

    @cached_property
    def charts(self) -> list[PrintedChart]:
        return list(dict.fromkeys(chart for question in self.questions for chart in question.charts))


@dataclass(frozen=True)
class Booklet:
    quiz: Quiz
    papers: tuple[Paper, ...]
    solutions: bool
    compact: bool
    progress: Progress
    # Warnings for the person who asked for the file. A format may add to them.
    warnings: list[str] = field(default_factory=list)

    @property
    def questions(self) -> Iterator[Question]:
        return (question for paper in self.papers for question in paper.questions)

    @property
    def by_problem(self) -> list[tuple[Question, ...]]:
        """Each question in all its versions."""
        return list(zip(*(paper.questions for paper in self.papers), strict=True))

    @property
    def pictures(self) -> list[Picture]:
        shown = [picture for question in self.questions for picture in question.pictures]
        if self.solutions:
            shown += (picture for question in self.questions for picture in question.solution_pictures)
        return list(dict.fromkeys(shown))

    @property
    def charts(self) -> list[Picture]:
        return list(dict.fromkeys(chart.picture for paper in self.papers for chart in paper.charts))

    @property
    def minutes(self) -> int:
        return max(1, round(self.quiz.seconds / 60))

    @property
    def summary(self) -> str:
        count = len(self.quiz.questions)
        return f"{counted(count, 'question')} · {counted(self.minutes, 'minute')}"

    @property
    def directions(self) -> str:
        quiz, paper = self.quiz, self.papers[0]
        references = " and ".join(["tables"] * bool(paper.tables) + ["charts"] * bool(paper.charts))
        typed = any(each.item == "fill-in" for each in paper.questions)
        sentences = [
            "Where the options are numbers, choose the nearest." if quiz.style == "choice" else "",
            "Give each number that you fill in to three significant figures, or as its question asks."
            if typed
            else "",
            "There is no partial credit, and no penalty for a wrong answer.",
            f"The first half ends at question {quiz.second_half}." if quiz.second_half else "",
            f"The {references} that you need follow the last question." if references else "",
        ]
        return " ".join(filter(None, sentences))

    def interval_before(self, question: Question) -> str:
        """What is printed between the halves, if this question starts the second."""
        if question.number == 1 or question.number != self.quiz.second_half + 1:
            return ""
        minutes = self.quiz.break_seconds / 60
        rest = f" You may take a {minutes:.0f}-minute break, with the clock stopped." if minutes else ""
        return f"End of the first half. Review it now: you may not come back to it.{rest}"

    @property
    def small_print(self) -> str:
        """The note at the foot. Gaps in the bank are reported to whoever makes the quiz, not printed for the class."""
        if self.quiz.turn:
            return f"{self.quiz.notice} {NOT_AFFILIATED}".strip()
        return SCOPE if self.quiz.exam else ""

    def heading(self, paper: Paper) -> str:
        return f"{self.quiz.title}: {paper.label}" if paper.label else self.quiz.title


def make_booklet(
    quiz: Quiz,
    versions: int = 1,
    solutions: bool = True,
    progress: Progress | None = None,
    compact: bool = False,
) -> Booklet:
    """The first version is the quiz itself."""
    most = min(MOST_VERSIONS, MOST_QUESTIONS_IN_ALL // len(quiz.questions))
    if not 1 <= versions <= most:
        raise InputError(f"A quiz of this length can have from 1 to {most} versions.")
    for number, question in enumerate(quiz.questions, 1):
        if isinstance(question, KeptVariant):
            raise InputError(f"Question {number} cannot be written out: its problem has changed.")
    seen: set[str] = set()
    papers = []
    for version in range(1, versions + 1):
        drawn = quiz if version == 1 else redrawn(quiz, version, seen=seen)
        questions = tuple(Question(drawn, index, compact) for index in range(len(drawn.questions)))
        papers.append(Paper(version, f"Version {version}" if versions > 1 else "", questions))
        if progress and versions > 1:
            progress(f"Made version {version} of {versions}")
    return Booklet(quiz, tuple(papers), solutions, compact, progress or (lambda _: None))
