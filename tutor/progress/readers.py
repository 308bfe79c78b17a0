"""Rows of the derived tables as records. A row that makes no sense is reported as damage."""

from datetime import UTC, date, datetime
from sqlite3 import Connection

from tutor.progress.codec import DamageError, stored_data
from tutor.progress.schedule import latest_credible, next_due, start_of_day
from tutor.progress.stats import RECENT_ATTEMPTS, Mastery, MistakeCount, ReviewCard, Scored, Week


def _time(unix: float) -> datetime:
    return datetime.fromtimestamp(unix, UTC)


def _counts(values: list[int]) -> list[int]:
    if not all(isinstance(value, int) and value >= 0 for value in values):
        raise DamageError("a count is damaged")
    return values


@stored_data()
def topics(db: Connection, now: datetime) -> tuple[Mastery, ...]:
    query = "SELECT topic FROM attempts WHERE at > ?"
    wrongly_dated = {topic for (topic,) in db.execute(query, (latest_credible(now),))}
    found = []
    for topic, *counts, mean_score in db.execute("SELECT * FROM topics ORDER BY topic").fetchall():
        if not 0 <= mean_score <= 1:
            raise DamageError("a score is damaged")
        attempts, judged, missed, lately = _counts(counts)
        if topic in wrongly_dated:
            scores = [each.score for each in _recent_in(db, topic, now)]
            lately, mean_score = len(scores), sum(scores) / max(len(scores), 1)
        found.append(Mastery(str(topic), attempts, judged, missed, lately, mean_score))
    return tuple(found)


@stored_data()
def recent(db: Connection, now: datetime) -> tuple[Scored, ...]:
    tried = db.execute("SELECT topic FROM topics").fetchall()
    found = (each for (topic,) in tried for each in _recent_in(db, topic, now))
    return tuple(sorted(found, key=lambda each: each.at, reverse=True))


def _recent_in(db: Connection, topic: str, now: datetime) -> list[Scored]:
    query = """SELECT at, score, missed FROM attempts WHERE topic = ? AND score NOTNULL AND at <= ?
               ORDER BY at DESC, seq DESC LIMIT ?"""
    rows = db.execute(query, (topic, latest_credible(now), RECENT_ATTEMPTS)).fetchall()
    return [Scored(topic, float(at), float(score), bool(missed)) for at, score, missed in rows]


def seconds_today(db: Connection, now: datetime) -> float:
    """The time spent today. An attempt counts for at most three times its target, in case it was left open."""
    query = "SELECT total(min(seconds, 3 * target)) FROM attempts WHERE at BETWEEN ? AND ?"
    day = start_of_day(now.timestamp(), now).timestamp(), now.timestamp()
    return float(db.execute(query, day).fetchone()[0])


@stored_data()
def cards(db: Connection, now: datetime) -> tuple[ReviewCard, ...]:
    """Soonest first. Each falls due at the start of its day."""
    found = []
    for problem, due, at, missed in db.execute("SELECT * FROM cards ORDER BY due, problem").fetchall():
        if at > latest_credible(now):
            found.append(_card_despite_wrong_clock(db, problem, now))
        else:
            found.append(ReviewCard(str(problem), start_of_day(due, now), _time(at), bool(missed)))
    return tuple(sorted(found, key=lambda card: card.due))


def _card_despite_wrong_clock(db: Connection, problem: str, now: datetime) -> ReviewCard:
    """Due today if its last attempt is dated in the future; otherwise scheduled from the plausible dates."""
    query = "SELECT at, score, missed FROM attempts WHERE problem = ? AND score NOTNULL ORDER BY seq"
    reviews = db.execute(query, (problem,)).fetchall()
    if not reviews:
        raise DamageError("a card has no attempts")
    last, _, missed = reviews[-1]
    if last > latest_credible(now):
        last = due = now.timestamp()
    else:
        due = next_due(sorted((at, score) for at, score, _ in reviews if at <= latest_credible(now)))
    return ReviewCard(problem, start_of_day(due, now), _time(last), bool(missed))


@stored_data()
def weeks(db: Connection) -> tuple[Week, ...]:
    rows = db.execute("SELECT * FROM weeks ORDER BY week").fetchall()
    return tuple(Week(date.fromisoformat(start), *_counts(totals)) for start, *totals in rows)


@stored_data()
def mistakes(db: Connection) -> tuple[MistakeCount, ...]:
    rows = db.execute("SELECT * FROM slips ORDER BY count DESC, at DESC, id").fetchall()
    return tuple(
        MistakeCount(str(mistake), str(title), int(count), _time(at)) for mistake, title, count, at in rows
    )


@stored_data()
def latest(db: Connection, count: int, now: datetime) -> tuple[tuple[str, str, datetime], ...]:
    query = "SELECT problem, topic, at FROM attempts WHERE at <= ? ORDER BY at DESC, seq DESC LIMIT ?"
    rows = db.execute(query, (latest_credible(now), count)).fetchall()
    return tuple((problem, topic, _time(at)) for problem, topic, at in rows)
