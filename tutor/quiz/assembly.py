"""Choose a quiz's problems and draw their numbers."""

import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Literal, get_args

from tutor.bank.exams import Blueprint
from tutor.files.faults import FileError
from tutor.model.bank import Bank
from tutor.model.problem import Problem
from tutor.model.variant import Variant
from tutor.quiz.coverage import coverage_note
from tutor.quiz.dealing import dealt
from tutor.quiz.items import Item, Style, instruction_for, item_of
from tutor.quiz.kept import KeptVariant
from tutor.quiz.pacing import fitted, minutes_of, spread, with_few_concepts
from tutor.quiz.whole_exam import sections_of, turn_name
from tutor.solver.dice import Dice
from tutor.support.errors import InputError
from tutor.support.text import listed, quoted

Units = Literal["us", "si", "mixed"]

NOT_AFFILIATED = "This project is not affiliated with NCEES."
SCOPE = f"A quiz covers only the areas of its exam that the bank has. {NOT_AFFILIATED}"

MOST_QUESTIONS = 500
_SEEDS = 1_000_000
_TRIES_FOR_NEW_NUMBERS = 8
# In a whole exam, one in this many of the plain-number questions is a fill-in.
_TYPED_ONE_IN = 18


def new_seed() -> int:
    return secrets.randbelow(_SEEDS)


@dataclass(frozen=True)
class QuizRequest:
    count: int = 10
    topics: Sequence[str] = ()
    exam: str | None = None
    difficulties: Sequence[int] = ()
    units: Units = "mixed"
    style: Style = "choice"
    seed: int = field(default_factory=new_seed)
    subjects: Sequence[str] = ()
    # The whole exam, which sets its own count.
    full: bool = False

    def __post_init__(self) -> None:
        if self.full and not self.exam:
            raise InputError("Say which exam, as in: tutor quiz --exam fe-mechanical --full")
        if self.full and (self.topics or self.subjects or self.difficulties):
            raise InputError("A whole exam has every subject, topic and difficulty. Leave those out.")
        if not 1 <= self.count <= MOST_QUESTIONS:
            raise InputError(f"A quiz has from 1 to {MOST_QUESTIONS} questions.")
        if not set(self.difficulties) <= {1, 2, 3}:
            raise InputError("A difficulty is 1, 2 or 3.")
        if abs(self.seed) >= 10**40:
            raise InputError("A seed is a whole number of up to 40 digits.")
        for what, value, known in (("units are", self.units, Units), ("style is", self.style, Style)):
            if value not in get_args(known):
                raise InputError(f"The {what} {listed(get_args(known), 'or')}, not {quoted(str(value))}.")


@dataclass(frozen=True)
class Slot:
    """A question's exam area and style, which stay the same when it gets new numbers."""

    # The exam area's title; empty when the quiz is for no exam.
    area: str = ""
    # A fill-in, even among questions with options.
    typed: bool = False


@dataclass(frozen=True)
class Quiz:
    title: str
    seed: int
    style: Style
    # The time allowed.
    seconds: float
    questions: tuple[Variant, ...]
    # The blueprint that set the pace, if one did.
    exam: str | None = None
    # One for each question, or none.
    slots: tuple[Slot, ...] = ()
    # What to tell the learner first: the specification that it follows, or the areas that it lacks.
    notice: str = ""
    # For a whole exam only: its share of the bank, the index at which its second half starts, and the break.
    turn: str = ""
    second_half: int = 0
    break_seconds: float = 0

    def slot(self, index: int) -> Slot:
        return self.slots[index] if self.slots else Slot()

    def style_of(self, index: int) -> Style:
        return "fill-in" if self.slot(index).typed else self.style

    def half_of(self, index: int) -> int:
        return 2 if 0 < self.second_half <= index else 1

    def with_extra_time(self, percent: int) -> "Quiz":
        return replace(self, seconds=round(self.seconds * (100 + percent) / 100)) if percent else self

    def pace(self, index: int) -> float:
        """This question's share of the time allowed, in seconds."""
        shares = [1.0 if self.exam else question.problem.minutes for question in self.questions]
        return self.seconds * shares[index] / sum(shares)

    def item(self, index: int) -> Item:
        return item_of(self.questions[index], self.style_of(index))

    def instruction(self, index: int) -> str:
        question = self.questions[index]
        if isinstance(question, KeptVariant):
            return question.instruction
        return instruction_for(question, self.item(index))


def assemble(bank: Bank, request: QuizRequest) -> Quiz:
    """The same request gives the same quiz from the same bank."""
    pool = _pool(bank, request)
    while True:
        try:
            return (_whole_exam if request.full else _from_pool)(bank, request, pool)
        except FileError as error:
            # A problem that loads but can never be drawn must not stop the rest.
            broken = {fault.path for fault in error.faults}
            sound = [problem for problem in pool if problem.listing.path not in broken]
            if len(sound) in (0, len(pool)):
                raise
            pool = sound


def _from_pool(bank: Bank, request: QuizRequest, pool: Sequence[Problem]) -> Quiz:
    exam = bank.find_exam(request.exam) if request.exam else None
    blueprint = bank.library.blueprint(exam) if exam else None
    dice = Dice("quiz", request.seed)
    chosen = _chosen(pool, blueprint, request.count, dice)
    # If even the shortest problems are too long for the exam's pace, allow more time.
    minutes = max(minutes_of(chosen), len(chosen) * blueprint.minutes_per_question if blueprint else 0)
    is_filtered = request.topics or request.subjects or request.difficulties
    topics = list(dict.fromkeys(problem.topic_title for problem in pool))
    subjects = list(dict.fromkeys(problem.subject_title for problem in pool))
    names = topics if request.topics and len(topics) <= 3 else subjects
    about = "; ".join(names) if len(names) <= 3 else "Mixed practice"
    title = f"{about} for the {bank.exams[exam].removesuffix(' exam')} exam" if exam else about
    return Quiz(
        title,
        request.seed,
        request.style,
        round(60 * minutes),
        _drawn(chosen, request.units, dice),
        exam if blueprint else None,
        tuple(Slot(blueprint.area_title(each.subject, each.topic)) for each in chosen) if blueprint else (),
        coverage_note(blueprint, pool) if blueprint and not is_filtered else "",
    )


def _chosen(pool: Sequence[Problem], blueprint: Blueprint | None, count: int, dice: Dice) -> list[Problem]:
    deck, chosen = dealt(pool, blueprint, dice), list[Problem]()
    while len(chosen) < count:
        order = list(islice(deck, len(pool)))
        hand = with_few_concepts(order, count - len(chosen))
        chosen += spread(dice.shuffled(_at_pace(hand, order, blueprint) if blueprint else hand))
    return chosen


def _at_pace(hand: list[Problem], order: list[Problem], blueprint: Blueprint) -> list[Problem]:
    areas = {each: blueprint.area_title(each.subject, each.topic) for each in order}

    def of_its_area(place: int) -> list[Problem]:
        old = hand[place]
        return [each for each in order if areas[each] == areas[old] and each.kind in (old.kind, "numeric")]

    def of_its_topic(place: int) -> list[Problem]:
        return [each for each in of_its_area(place) if each.topic == hand[place].topic]

    minutes = len(hand) * blueprint.minutes_per_question
    numeric = [each for each in order if each.kind == "numeric"]
    return fitted(hand, minutes, of_its_topic, of_its_area, lambda _: numeric)


def _whole_exam(bank: Bank, request: QuizRequest, pool: Sequence[Problem]) -> Quiz:
    exam = bank.find_exam(request.exam or "")
    if not (blueprint := bank.library.blueprint(exam)):
        raise InputError(f"{exam} has no file that lists its areas, so a whole exam cannot be made.")
    sections = sections_of(blueprint, pool, request.seed)
    homes = [section for section in sections for _ in section.problems]
    dice = Dice("quiz", request.seed)
    questions = _drawn([problem for each in sections for problem in each.problems], request.units, dice)
    numbers = [index for index, each in enumerate(questions) if each.answer.unit and not each.answer.prompt]
    typed = dice.shuffled(numbers)[: len(numbers) // _TYPED_ONE_IN]
    second_half = sum(home.half == 1 for home in homes) % len(homes)
    return Quiz(
        f"{blueprint.title}: whole exam",
        request.seed,
        request.style,
        round(60 * blueprint.minutes),
        questions,
        exam,
        tuple(Slot(home.area.title, index in typed) for index, home in enumerate(homes)),
        " ".join(blueprint.notice.split()),
        turn_name(exam, request.seed),
        second_half,
        60 * blueprint.break_minutes if second_half else 0,
    )


def _drawn(problems: Sequence[Problem], units: Units, dice: Dice) -> tuple[Variant, ...]:
    seen: set[str] = set()
    return tuple(
        _fresh(problem, dice.choice(problem.unit_systems) if units == "mixed" else units, dice, seen)
        for problem in problems
    )


def redrawn(quiz: Quiz, seed: int, only: Iterable[int] | None = None, seen: set[str] | None = None) -> Quiz:
    """The same problems, or those at these indexes, with new numbers.

    Pass one `seen` set to several calls to keep their numbers apart as well.
    A question whose problem has changed since the quiz was saved is left out.
    """
    wanted = range(len(quiz.questions)) if only is None else only
    indexes = [index for index in wanted if not isinstance(quiz.questions[index], KeptVariant)]
    if not indexes:
        raise InputError("None of these questions can be given new numbers.")
    dice = Dice("redrawn", quiz.seed, seed)
    seen = set() if seen is None else seen
    seen.update(map(_wording, quiz.questions))
    questions = tuple(_fresh(quiz.questions[i].problem, quiz.questions[i].units, dice, seen) for i in indexes)
    again = replace(quiz, seed=seed, questions=questions, slots=tuple(map(quiz.slot, indexes)))
    if only is None and len(questions) == len(quiz.questions):
        return again
    # A part of a whole exam is an ordinary quiz.
    title, seconds = quiz.title.replace(": whole exam", ": second try"), sum(map(quiz.pace, indexes))
    seconds = max(seconds, 60 * minutes_of(each.problem for each in questions))
    return Quiz(title, seed, quiz.style, round(seconds), questions, quiz.exam, again.slots)


def _pool(bank: Bank, request: QuizRequest) -> list[Problem]:
    def fits(problem: Problem) -> bool:
        hard_enough = not request.difficulties or problem.difficulty in request.difficulties
        return hard_enough and request.units in ("mixed", *problem.unit_systems)

    if pool := list(filter(fits, bank.select(request.topics, request.exam, subjects=request.subjects))):
        return pool
    subjects = [bank.find_subject(each) for each in request.subjects]
    asked = [bank.find_topic(each, subjects) for each in request.topics] or list(bank.topics_of(subjects))
    filters = [
        f"is in {listed(subjects, 'or')}" if subjects else "",
        f"is on {listed(asked, 'or')}" if request.topics else "",
        f"is for {bank.find_exam(request.exam)}" if request.exam else "",
        f"has difficulty {listed(list(map(str, request.difficulties)), 'or')}"
        if request.difficulties
        else "",
        f"comes in {request.units.upper()} units" if request.units != "mixed" else "",
    ]
    # Topics that are close in the course's order are close in subject.
    course = list(bank.topics)
    others = dict.fromkeys(each.topic for each in bank.select((), request.exam) if asked and fits(each))
    nearest = min(
        others,
        key=lambda topic: min(abs(course.index(topic) - course.index(each)) for each in asked),
        default="",
    )
    advice = f"The nearest topic that has one is {nearest}." if nearest else "Leave out a filter."
    raise InputError(f"No problem {listed(list(filter(None, filters)))}. {advice}")


def _fresh(problem: Problem, units: str, dice: Dice, seen: set[str]) -> Variant:
    """A variant that has not been seen, if a few draws can find one."""
    for _ in range(_TRIES_FOR_NEW_NUMBERS):
        variant = problem.variant(dice.below(_SEEDS), units)
        if _wording(variant) not in seen:
            break
    seen.add(_wording(variant))
    return variant


def _wording(variant: Variant) -> str:
    options = variant.options if variant.problem.kind == "concept" else ()
    return "\n".join([variant.short_statement, *(option.text for option in options)])
