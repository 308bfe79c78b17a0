"""Choose what to practice next."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from random import Random

from tutor.files.faults import FileError
from tutor.model.bank import Bank
from tutor.model.problem import Problem
from tutor.model.variant import NumericVariant, Variant
from tutor.progress import MistakeCount, Pick, Store, choose_next
from tutor.study.exercise import Exercise
from tutor.study.planner import Plan, make_plan
from tutor.study.route import Guidance, guidance_for
from tutor.study.syllabus import Syllabus, candidate_of, syllabus_of
from tutor.study.unfinished import LeftOff, Unfinished
from tutor.support.errors import InputError
from tutor.support.settings import PracticeMode, Settings

_SEEDS = 100_000
# A drill tries this many random problems first, for variety; then those in which the learner made the mistake.
_RANDOM_FIRST = 8


@dataclass(frozen=True)
class Focus:
    """What a run of practice is about. With nothing set, it is the learner's whole exam."""

    topics: tuple[str, ...] = ()
    exam: str | None = None
    mistake: MistakeCount | None = None
    units: str | None = None
    subjects: tuple[str, ...] = ()


class Coach:
    def __init__(self, bank: Bank, store: Store, random: Random | None = None) -> None:
        self.bank = bank
        self.store = store
        self.unfinished = Unfinished()
        self.random = random or Random()
        self._picks: list[Pick] = []
        self._undrawable: set[str] = set()

    def new_seed(self) -> int:
        return self.random.randrange(_SEEDS)

    def fresh(self, problem: Problem, units: str) -> Variant:
        if units == "both":
            units = self.random.choice(problem.unit_systems)
        system = units if units in problem.unit_systems else problem.unit_systems[0]
        return problem.variant(self.new_seed(), system)

    def take_up(self, problem: Problem, units: str) -> Variant:
        """The variant that the learner left unfinished, or else a new one."""
        exercise = self._resume(kept for kept in self.unfinished.all() if kept.problem == problem.id)
        return exercise.variant if exercise else self.fresh(problem, units)

    def begin(self, variant: Variant, mode: PracticeMode) -> Exercise:
        """A new attempt, with less guidance in a topic that the learner knows well."""
        topics = (each for each in self.store.standing(0).topics if each.topic == variant.problem.topic)
        return Exercise(variant, mode, guidance=next(map(guidance_for, topics), Guidance.FULL))

    def left_with(self, variant: Variant) -> Exercise | None:
        """The unfinished attempt at this exact variant, if there is one."""
        return self._resume(kept for kept in self.unfinished.all() if kept.code == variant.code)

    def left_in(self, settings: Settings, focus: Focus) -> Exercise | None:
        """The latest unfinished attempt that suits this run of practice."""
        if focus.mistake:
            return None
        suited = self.bank if focus == Focus() else {each.id for each in self.on_offer(settings, focus)}
        return self._resume(
            kept
            for kept in self.unfinished.all()
            if kept.problem in suited and focus.units in (None, kept.units)
        )

    def _resume(self, candidates: Iterable[LeftOff]) -> Exercise | None:
        for kept in candidates:
            if exercise := kept.resumed(self.bank):
                return exercise
            self.unfinished.discard(kept)
        return None

    def on_offer(self, settings: Settings, focus: Focus) -> Sequence[Problem]:
        if focus.subjects or focus.topics or focus.exam:
            return self.bank.select(focus.topics, focus.exam, subjects=focus.subjects)
        everything, exam = list(self.bank.values()), settings.exam
        if not exam or not self.bank.has_exam(exam):
            return everything
        # A problem that names no exam, such as one of the learner's own, suits every exam.
        return [each for each in everything if self.bank.is_for(each, exam) or not each.exams] or everything

    def syllabus(self, settings: Settings) -> Syllabus:
        return syllabus_of(self.bank, settings.exam, self.on_offer(settings, Focus()))

    def plan(self, settings: Settings, now: datetime, from_now: bool = False) -> Plan:
        """With `from_now`, the time already spent today is not taken off the day's minutes."""
        return make_plan(self.syllabus(settings), self.store, settings, now, from_now)

    def next(self, settings: Settings, focus: Focus) -> tuple[Variant, str]:
        """A variant with fresh numbers, and a line that says why this one."""
        units = focus.units or settings.units
        if focus.mistake:
            return self._drill(focus.mistake, units), f"Drilling one of your mistakes: {focus.mistake.title}."
        offered = [each for each in self.on_offer(settings, focus) if each.id not in self._undrawable]
        candidates = [candidate_of(each) for each in offered]
        pick = choose_next(candidates, self.store, datetime.now().astimezone(), self.random, self._picks)
        self._picks.append(pick)
        try:
            return self.fresh(self.bank[pick.problem], units), pick.reason
        except FileError:
            if len(offered) == 1:
                raise
        self._undrawable.add(pick.problem)
        variant, reason = self.next(settings, focus)
        return variant, f"{reason} ({pick.problem} was skipped. See why with: tutor validate)"

    def _drill(self, mistake: MistakeCount, units: str) -> Variant:
        missed = self.store.history(missed=True, limit=500)
        known = {
            each.problem: each.units
            for each in missed
            if any(made.id == mistake.id for made in each.mistakes)
        }
        others = [(each, units) for each in self.random.sample(list(self.bank), len(self.bank))]
        tried_before = self.random.sample(sorted(known.items()), len(known))
        for problem_id, system in [*others[:_RANDOM_FIRST], *tried_before, *others[_RANDOM_FIRST:]]:
            # The problem may have been removed since, or be someone's own that cannot be drawn.
            with suppress(InputError):
                if can_happen(mistake.id, variant := self.fresh(self.bank[problem_id], system)):
                    return variant
        raise InputError(f"No problem in the bank can lead to that mistake now ({mistake.title}).")


def can_happen(mistake: str, variant: Variant) -> bool:
    """Whether making this mistake would give a wrong answer here."""
    if not isinstance(variant, NumericVariant) or not variant.answer.unit:
        return False
    name = variant.answer.name
    band = variant.marker.key.band(name)
    outcomes = variant.marker.diagnoser.outcomes(name)
    return any(
        made == mistake and isinstance(value, float) and abs(value - band.key) > band.width
        for made, value in outcomes
    )
