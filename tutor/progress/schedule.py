"""When a problem should come up again."""

import zlib
from collections.abc import Iterable
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta

from tutor.progress.stats import ReviewCard

# An exam is months away, not years, so nothing may drop out of sight for longer than this.
LONGEST_GAP_DAYS = 120
_RECALLED_ABOVE = 0.5
_LAST_DAYS = 7


def next_due(reviews: Iterable[tuple[float, float]]) -> float:
    """Replay one problem's (Unix time, score) pairs, oldest first, and give the time it falls due."""
    from fsrs import Card as Memory
    from fsrs import Rating, Scheduler

    # Learning steps of a few minutes suit flash cards, not ten-minute problems.
    scheduler = Scheduler(
        learning_steps=(), relearning_steps=(), maximum_interval=LONGEST_GAP_DAYS, enable_fuzzing=False
    )
    card = Memory(card_id=0, due=datetime.fromtimestamp(0, UTC))
    due = 0.0
    for at, score in reviews:
        rating = Rating.Good if score == 1 else Rating.Hard if score > _RECALLED_ABOVE else Rating.Again
        # FSRS counts whole 24 hours, and would take last night and this morning for one day.
        day = datetime.combine(date.fromtimestamp(at), time(), UTC)
        card, _ = scheduler.review_card(card, rating, day)
        due = at + (card.due - day).total_seconds()
    return due


def before_exam(cards: Iterable[ReviewCard], exam_day: date | None, now: datetime) -> list[ReviewCard]:
    """Soonest first, with none due on or after the day of an exam that has not passed.

    Such a review is brought forward to one of the last days, or dropped if its problem has been seen since then.
    """
    if exam_day is None or exam_day < now.date():
        return list(cards)
    noon = datetime.combine(exam_day, time(12), now.tzinfo)
    exam, kept = start_of_day(noon.timestamp(), now), []
    for card in cards:
        if card.due < exam:
            kept.append(card)
            continue
        early = timedelta(days=1 + zlib.crc32(card.problem.encode()) % _LAST_DAYS)
        if (due := start_of_day((noon - early).timestamp(), now)) > card.last_seen:
            kept.append(replace(card, due=due))
    return sorted(kept, key=lambda card: card.due)


def start_of_day(due: float, now: datetime) -> datetime:
    """The midnight that begins the day of this Unix time, where the learner is."""
    # The machine's own zone knows about daylight saving time, which the bare offset of `now` does not.
    zone = None if now.utcoffset() == now.astimezone().utcoffset() else now.tzinfo
    return datetime.combine(datetime.fromtimestamp(due, zone).date(), time(), zone).astimezone(UTC)


def latest_credible(now: datetime) -> float:
    """An attempt dated after this Unix time was made under a wrong clock."""
    return (now + timedelta(days=1)).timestamp()
