"""What the attempts add up to. Nothing here predicts an exam result."""

import math
from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

# Mastery looks only this far back in a topic, so that early struggles wear off.
RECENT_ATTEMPTS = 20
_Z_90 = 1.6448536269514722


def _accuracy(judged: int, missed: int) -> float | None:
    return (judged - missed) / judged if judged else None


@dataclass(frozen=True)
class Mastery:
    """One topic. `Mastery(topic)` stands for a topic never tried.

    `mean_score` is over the `recent` judged attempts, blanks aside. `low` to `high` is its 90% Wilson
    interval, which is 0 to 1 with no attempts and narrows as they come.
    """

    topic: str
    attempts: int = 0
    judged: int = 0
    missed: int = 0
    recent: int = 0
    mean_score: float = 0.0

    @property
    def accuracy(self) -> float | None:
        """The share of all judged attempts that were right first time."""
        return _accuracy(self.judged, self.missed)

    @property
    def level(self) -> float | None:
        """The middle of the interval, so that one lucky answer does not look like mastery."""
        return (self.low + self.high) / 2 if self.recent else None

    @property
    def low(self) -> float:
        return max(0.0, self._bound(-_Z_90))

    @property
    def high(self) -> float:
        return min(1.0, self._bound(_Z_90))

    @property
    def evidence(self) -> Literal["none", "little", "some", "good"]:
        if not self.recent:
            return "none"
        return "little" if self.recent < 5 else "some" if self.recent < 12 else "good"

    def _bound(self, z: float) -> float:
        n, p = self.recent, self.mean_score
        return (n * p + z * z / 2 + z * math.sqrt(n * p * (1 - p) + z * z / 4)) / (n + z * z)


@dataclass(frozen=True)
class Scored:
    """A judged attempt, as far as planning needs it. `at` is a Unix time."""

    topic: str
    at: float
    score: float
    missed: bool


@dataclass(frozen=True)
class Week:
    """The week from Monday `start`. `seconds` and `target_seconds` are totals over the `timed` attempts."""

    start: date
    attempts: int
    judged: int
    missed: int
    timed: int
    seconds: int
    target_seconds: int

    @property
    def accuracy(self) -> float | None:
        return _accuracy(self.judged, self.missed)

    @property
    def mean_seconds(self) -> float | None:
        return self.seconds / self.timed if self.timed else None

    @property
    def pace(self) -> float | None:
        """Time taken over time allowed: above 1 is slower than the target."""
        return self.seconds / self.target_seconds if self.target_seconds else None


@dataclass(frozen=True)
class MistakeCount:
    """A diagnosed mistake, and in how many attempts it was made."""

    id: str
    title: str
    count: int
    last_made: datetime


@dataclass(frozen=True)
class ReviewCard:
    """A problem's place in the review schedule, and how its last attempt went."""

    problem: str
    due: datetime
    last_seen: datetime
    missed: bool


@dataclass(frozen=True)
class Summary:
    """Totals over all attempts. `topics` holds only the topics that have been tried."""

    topics: tuple[Mastery, ...]

    @property
    def attempts(self) -> int:
        return sum(topic.attempts for topic in self.topics)

    @property
    def accuracy(self) -> float | None:
        return _accuracy(sum(t.judged for t in self.topics), sum(t.missed for t in self.topics))


@dataclass(frozen=True)
class Stats:
    """The whole picture: weeks oldest first, mistakes commonest first, cards soonest first."""

    summary: Summary
    weeks: tuple[Week, ...]
    mistakes: tuple[MistakeCount, ...]
    due: tuple[ReviewCard, ...]
    upcoming: tuple[ReviewCard, ...]
