"""What to practice next, and why."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from random import Random
from typing import Literal

from tutor.progress.stats import Mastery
from tutor.progress.store import Standing, Store
from tutor.support.errors import InputError

Kind = Literal["due", "weak", "new", "extra"]

_ROTATION: tuple[Kind, ...] = ("due", "weak", "new")
_WEAK_BELOW = 0.7
_FEWEST_TO_CALL_WEAK = 2
_PROBLEMS_BETWEEN_REPEATS = 3
_ONE_SITTING = timedelta(hours=1)


@dataclass(frozen=True)
class Candidate:
    """A problem that could be chosen. `difficulty` runs from 1 to 3."""

    id: str
    topic: str
    topic_title: str
    difficulty: int
    minutes: float = 3.0


@dataclass(frozen=True)
class Pick:
    """The id of the chosen problem, and one line that tells the learner why."""

    problem: str
    reason: str
    kind: Kind


def choose_next(
    candidates: Sequence[Candidate], store: Store, now: datetime, rng: Random, earlier: Sequence[Pick] = ()
) -> Pick:
    """Take turns between due reviews, weak topics and new problems, changing topic when possible.

    `earlier` holds this run's picks, oldest first, so that a skipped problem is not offered again.
    """
    if not candidates:
        raise InputError("There are no problems to choose from.")
    now = now.astimezone()
    standing = store.standing(_PROBLEMS_BETWEEN_REPEATS, now)
    offered = [pick.problem for pick in reversed(earlier[-_PROBLEMS_BETWEEN_REPEATS:])]
    just_seen = list(dict.fromkeys(offered + [problem for problem, _, _ in standing.latest]))
    topic_of = {problem: topic for problem, topic, _ in standing.latest} | {c.id: c.topic for c in candidates}
    last_topic = topic_of.get(just_seen[0]) if just_seen else None

    rested = _without(candidates, just_seen[:_PROBLEMS_BETWEEN_REPEATS])
    rng.shuffle(rested)  # Ties below go to whichever comes first.
    other_topics = [each for each in rested if each.topic != last_topic]
    chooser = _Chooser(standing, now)
    first = _first_turn(standing, now, earlier)
    for pool in (other_topics, rested):
        for choose in chooser.turns[first:] + chooser.turns[:first]:
            if pick := choose(pool):
                return pick
    return chooser.extra(other_topics or rested)


def _without(candidates: Sequence[Candidate], just_seen: list[str]) -> list[Candidate]:
    """Drop the problems just seen, newest first, for as long as that leaves something."""
    left = sorted(candidates, key=lambda each: each.id)
    for problem in just_seen:
        left = [each for each in left if each.id != problem] or left
    return left


def _first_turn(standing: Standing, now: datetime, earlier: Sequence[Pick]) -> int:
    if earlier:
        kind = earlier[-1].kind
        return (_ROTATION.index(kind) + 1) % len(_ROTATION) if kind in _ROTATION else 0
    if standing.latest and now - standing.latest[0][2] < _ONE_SITTING:
        # Practice spread over several runs of the program still rotates.
        return sum(topic.attempts for topic in standing.topics) % len(_ROTATION)
    return 0


class _Chooser:
    def __init__(self, standing: Standing, now: datetime) -> None:
        self.now = now
        self.cards = {card.problem: card for card in standing.cards}
        self.topics = {mastery.topic: mastery for mastery in standing.topics}
        self.turns: list[Callable[[list[Candidate]], Pick | None]] = [self.due, self.weak, self.new]

    def due(self, pool: list[Candidate]) -> Pick | None:
        cards = [card for each in pool if (card := self.cards.get(each.id)) and card.due <= self.now]
        if not cards:
            return None
        card = min(cards, key=lambda card: card.due)
        did = "missed" if card.missed else "solved"
        return Pick(card.problem, f"Due for review: you {did} this one {self._ago(card.last_seen)}.", "due")

    def weak(self, pool: list[Candidate]) -> Pick | None:
        weak = {
            topic: mastery.mean_score
            for topic, mastery in self.topics.items()
            if mastery.recent >= _FEWEST_TO_CALL_WEAK and mastery.mean_score < _WEAK_BELOW
        }
        pool = [each for each in pool if each.topic in weak]
        if not pool:
            return None
        chosen = min(pool, key=lambda each: (weak[each.topic], self._last_seen(each), each.difficulty))
        mastery = self.topics[chosen.topic]
        record = f"{mastery.mean_score:.0%} over your last {mastery.recent} attempts"
        return Pick(chosen.id, f"{chosen.topic_title} needs work: {record}.", "weak")

    def new(self, pool: list[Candidate]) -> Pick | None:
        pool = [each for each in pool if each.id not in self.cards]
        if not pool:
            return None
        chosen = min(pool, key=lambda each: (each.difficulty, self._tries(each.topic)))
        if not self.topics:
            chosen = min(pool, key=lambda each: (each.difficulty, each.minutes))
        what = "A new problem in" if self._tries(chosen.topic) else "A new topic:"
        return Pick(chosen.id, f"{what} {chosen.topic_title}.", "new")

    def extra(self, pool: list[Candidate]) -> Pick:
        card = self.cards[min(pool, key=self._last_seen).id]
        return Pick(
            card.problem, f"Extra practice: you last did this one {self._ago(card.last_seen)}.", "extra"
        )

    def _tries(self, topic: str) -> int:
        return self.topics.get(topic, Mastery(topic)).attempts

    def _last_seen(self, candidate: Candidate) -> float:
        card = self.cards.get(candidate.id)
        return card.last_seen.timestamp() if card else 0.0

    def _ago(self, then: datetime) -> str:
        days = (self.now.date() - then.astimezone().date()).days
        return "today" if days < 1 else "yesterday" if days == 1 else f"{days} days ago"
