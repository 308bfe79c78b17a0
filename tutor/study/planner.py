"""What to do today, in the minutes that the learner has."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from random import Random
from typing import Literal

from tutor.progress import Candidate, ReviewCard, Scored, Store
from tutor.progress.schedule import start_of_day
from tutor.study.mocks import mock_days
from tutor.study.syllabus import AreaRecord, Syllabus, estimate, records_of
from tutor.support.settings import FEWEST_MINUTES, Settings

# A problem takes longer to learn from than to answer: there is the solution to read.
STUDY_TIME = 1.5
_REVIEWS_SHARE = 0.2
_MINUTES_AN_AREA = 12
_MINUTES_ON_THE_EVE = 30
_MINUTES_EXTRA = 15
_EASY_STARTS = 3
# More of the same teaches less, so recent study of an area or a topic lowers its priority.
_LATELY = timedelta(days=14)
_TIRING = 0.5
_ATTEMPTS_IN_A_STUDY_DAY = 2


@dataclass(frozen=True)
class PlannedTask:
    """A mock exam has no `problems`, and only an area has a `record`."""

    kind: Literal["review", "area", "mock"]
    minutes: int
    problems: tuple[Candidate, ...] = ()
    record: AreaRecord | None = None


@dataclass(frozen=True)
class Plan:
    syllabus: Syllabus
    today: date
    exam_day: date | None
    # The minutes of study each day, and those spent today.
    minutes: int
    spent: int
    # Today's minutes are used up, so the tasks are extra.
    is_done: bool
    tasks: tuple[PlannedTask, ...]
    records: tuple[AreaRecord, ...]
    mocks: tuple[date, ...]
    due: tuple[ReviewCard, ...]
    upcoming: tuple[ReviewCard, ...]

    @property
    def days_left(self) -> int | None:
        """Negative once the day has passed."""
        return (self.exam_day - self.today).days if self.exam_day else None


def cost(problem: Candidate) -> int:
    return math.ceil(round(STUDY_TIME * problem.minutes, 6))


def make_plan(
    syllabus: Syllabus, store: Store, settings: Settings, now: datetime, from_now: bool = False
) -> Plan:
    """The same progress gives the same plan all day."""
    today, exam_day = now.date(), settings.exam_date
    stats, recent = store.stats(now, syllabus.problems, exam_day), store.recent(now)
    records = records_of(syllabus, recent)
    sat = [each.when.date() for each in store.past_quizzes() if each.turn.split()[:1] == [syllabus.exam]]
    mocks = mock_days(today, exam_day, sat) if exam_day and syllabus.mock_minutes else []

    is_eve = exam_day is not None and (exam_day - today).days == 1
    spent = 0 if from_now else round(STUDY_TIME * store.seconds_today(now) / 60)
    left = (min(settings.minutes, _MINUTES_ON_THE_EVE) if is_eve else settings.minutes) - spent
    if is_done := left < FEWEST_MINUTES:
        left = min(settings.minutes, _MINUTES_EXTRA)

    if today == exam_day:
        tasks = []
    elif today in mocks:
        tasks = [PlannedTask("mock", min(left, round(syllabus.mock_minutes)))]
    else:
        tasks = _reviews(syllabus, stats.due, left, 1 if is_eve else _REVIEWS_SHARE)
        left -= sum(task.minutes for task in tasks)
        taken = {problem.id for task in tasks for problem in task.problems}
        shelf = _Shelf(store.standing(0, now).cards, recent, taken, Random(today.toordinal()), is_eve)
        tasks += _areas(_in_turn(records, recent, now), shelf, left)
    return Plan(
        syllabus, today, exam_day, settings.minutes, spent, is_done, tuple(tasks), tuple(records), tuple(mocks),
        stats.due, stats.upcoming,
    )  # fmt: skip


def diagnostic(syllabus: Syllabus, random: Random) -> list[tuple[str, Candidate]]:
    """One short problem from each area, with the area's title. The easiest come first."""
    chosen: dict[Candidate, str] = {}
    for area in syllabus.areas:
        pool = [each for each in random.sample(area.problems, len(area.problems)) if each not in chosen]
        sizes = Counter(each.topic for each in pool)
        # Of the shortest, one from a main topic.
        ranks = {
            each: (each.minutes, each.difficulty, -area.topics[each.topic] * sizes[each.topic])
            for each in pool
        }
        if pool:
            chosen[min(pool, key=ranks.__getitem__)] = area.title
    return [(chosen[each], each) for each in sorted(chosen, key=lambda each: (each.difficulty, each.minutes))]


def _reviews(syllabus: Syllabus, due: Iterable[ReviewCard], minutes: int, share: float) -> list[PlannedTask]:
    """Missed problems first. Reviews get only a `share` of the minutes, or a backlog would crowd out new work."""
    chosen: list[Candidate] = []
    used = 0
    for card in sorted(due, key=lambda card: not card.missed):
        problem = syllabus.problems[card.problem]
        if used + cost(problem) <= (share * minutes if chosen else minutes):
            chosen.append(problem)
            used += cost(problem)
    return [PlannedTask("review", used, tuple(chosen))] if chosen else []


def _in_turn(records: Sequence[AreaRecord], recent: Sequence[Scored], now: datetime) -> list[AreaRecord]:
    """The area with the most to gain leads. The rest take turns, or the few largest would have every day."""
    midnight = start_of_day(now.timestamp(), now)
    lately = [each for each in recent if (midnight - _LATELY).timestamp() <= each.at < midnight.timestamp()]

    def worth(record: AreaRecord) -> float:
        days = Counter(date.fromtimestamp(each.at) for each in lately if each.topic in record.area.topics)
        studied = sum(count >= _ATTEMPTS_IN_A_STUDY_DAY for count in days.values())
        return round(record.gain / (1 + _TIRING * studied), 9)

    return [*records[:1], *sorted(records[1:], key=worth, reverse=True)]


class _Shelf:
    """Hands out each area's most useful problem, and none twice."""

    def __init__(
        self,
        cards: Iterable[ReviewCard],
        recent: Iterable[Scored],
        taken: set[str],
        random: Random,
        easy: bool,
    ) -> None:
        self._seen = {card.problem: card.last_seen.timestamp() for card in cards}
        self._scores: dict[str, list[float]] = defaultdict(list)
        for each in recent:
            self._scores[each.topic].append(each.score)
        self._taken, self._random, self._easy = taken, random, easy
        self._today: Counter[str] = Counter()

    def take(self, record: AreaRecord, minutes: int) -> Candidate | None:
        pool = [each for each in record.area.problems if each.id not in self._taken and cost(each) <= minutes]
        self._random.shuffle(pool)
        easy = self._easy or len(record.latest) < _EASY_STARTS

        def order(each: Candidate) -> tuple[float, ...]:
            gain = record.area.topics[each.topic] * (1 - estimate(self._scores[each.topic]))
            worth = round(gain / (1 + self._today[each.topic] + _TIRING * len(self._scores[each.topic])), 9)
            first = (each.difficulty, each.minutes) if easy else ()
            return *first, -worth, self._seen.get(each.id, 0), each.difficulty

        if chosen := min(pool, key=order, default=None):
            self._taken.add(chosen.id)
            self._today[chosen.topic] += 1
        return chosen


def _areas(records: Sequence[AreaRecord], shelf: _Shelf, minutes: int) -> list[PlannedTask]:
    """Share the minutes among the first few areas, in proportion to their gains."""
    chosen: list[list[Candidate]] = [[] for _ in records]
    waiting = list(range(len(records)))
    few = math.ceil(minutes / _MINUTES_AN_AREA)
    while waiting and minutes:
        index = max(waiting[:few], key=lambda n: round(records[n].gain / (1 + sum(map(cost, chosen[n]))), 9))
        if problem := shelf.take(records[index], minutes):
            chosen[index].append(problem)
            minutes -= cost(problem)
        elif minutes < FEWEST_MINUTES:
            break
        else:
            waiting.remove(index)
    return [
        PlannedTask("area", sum(map(cost, problems)), tuple(problems), record)
        for record, problems in zip(records, chosen, strict=True)
        if problems
    ]
