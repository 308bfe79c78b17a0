"""An exam's areas, the problems that the bank has for each, and how the learner stands in them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from tutor.model.bank import Bank
from tutor.model.problem import Problem
from tutor.progress import Candidate, Scored
from tutor.progress.stats import RECENT_ATTEMPTS
from tutor.quiz.coverage import coverage_note


@dataclass(frozen=True)
class Area:
    title: str
    # Its usual number of questions. With no exam, each subject is an area of weight 1.
    weight: float
    # Every topic that counts toward it, with its weight.
    topics: Mapping[str, float]
    problems: tuple[Candidate, ...]


@dataclass(frozen=True)
class Syllabus:
    """`exam` is None when no exam with a blueprint is chosen."""

    exam: str | None
    title: str
    # Zero when the bank has too few problems for a whole exam.
    mock_minutes: float
    areas: tuple[Area, ...]
    # The titles of the areas that the bank has no problem for.
    uncovered: tuple[str, ...]
    problems: Mapping[str, Candidate]


@dataclass(frozen=True)
class AreaRecord:
    area: Area
    # Newest first.
    latest: tuple[Scored, ...]

    @property
    def level(self) -> float:
        return estimate([each.score for each in self.latest])

    @property
    def gain(self) -> float:
        """The questions there are to gain: weight times weakness."""
        return self.area.weight * (1 - self.level)

    @property
    def right(self) -> int:
        return sum(not each.missed for each in self.latest)


def estimate(scores: Sequence[float]) -> float:
    """The mean, with one right and one wrong answer added, so that a single answer does not settle it."""
    return (sum(scores) + 1) / (len(scores) + 2)


def records_of(syllabus: Syllabus, recent: Sequence[Scored]) -> list[AreaRecord]:
    """The area with the most to gain comes first."""
    records = (
        AreaRecord(area, tuple(each for each in recent if each.topic in area.topics)[:RECENT_ATTEMPTS])
        for area in syllabus.areas
    )
    return sorted(records, key=lambda each: -round(each.gain, 9))


def candidate_of(problem: Problem) -> Candidate:
    return Candidate(problem.id, problem.topic, problem.topic_title, problem.difficulty, problem.minutes)


def syllabus_of(bank: Bank, exam: str | None, offered: Sequence[Problem]) -> Syllabus:
    problems = {each.id: candidate_of(each) for each in offered}
    filed = sorted(set(bank.filed().values()))

    def area(title: str, weight: float, topics: Iterable[tuple[str, float]]) -> Area:
        counted = {topic: share for topic, share in topics if share}
        return Area(
            title, weight, counted, tuple(each for each in problems.values() if each.topic in counted)
        )

    if not (exam and (blueprint := bank.library.blueprint(exam))):
        subjects = (
            area(title, 1, ((topic, 1) for its, topic in filed if its == subject))
            for subject, title in bank.subjects.items()
        )
        return Syllabus(None, "", 0, tuple(each for each in subjects if each.problems), (), problems)
    scale = blueprint.questions / sum(each.share for each in blueprint.areas)
    areas = [
        area(
            each.title,
            scale * each.share,
            ((topic, blueprint.weight(each, its, topic)) for its, topic in filed),
        )
        for each in blueprint.areas
    ]
    covered = tuple(each for each in areas if each.problems)
    uncovered = tuple(each.title for each in areas if not each.problems)
    mock_minutes = 0 if coverage_note(blueprint, offered) else blueprint.minutes
    return Syllabus(exam, blueprint.title, mock_minutes, covered, uncovered, problems)
