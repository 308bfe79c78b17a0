"""The tables worked out from the log, so that reading never has to walk it.

A save recomputes each row it touches rather than adjusting it. Superseded saves and attempts
that arrive out of order then need no special care.
"""

from collections.abc import Iterable
from datetime import timedelta
from sqlite3 import Connection

from tutor.progress.codec import decode_attempt, stored_data
from tutor.progress.records import Attempt
from tutor.progress.schedule import next_due
from tutor.progress.stats import RECENT_ATTEMPTS
from tutor.support.text import printable

TABLES = ("attempts", "mistakes", "cards", "topics", "slips", "weeks")


def rebuild(db: Connection) -> None:
    for table in TABLES:
        db.execute(f"DELETE FROM {table}")
    latest = db.execute(
        "SELECT seq, body FROM saves WHERE seq IN (SELECT max(seq) FROM saves GROUP BY attempt)"
    )
    update(db, ((seq, decode_attempt(body)) for seq, body in latest))


def update(db: Connection, saves: Iterable[tuple[int, Attempt]]) -> None:
    """Update the tables for new saves, each with its number in the log. A struck-out attempt has no row."""
    groups: set[tuple[str, str, str]] = set()
    mistakes: set[str] = set()
    for seq, attempt in saves:
        key = (attempt.id,)
        groups.update(db.execute("SELECT problem, topic, week FROM attempts WHERE id = ?", key))
        mistakes.update(
            mistake for (mistake,) in db.execute("SELECT id FROM mistakes WHERE attempt = ?", key)
        )
        if db.execute("SELECT 1 FROM strikes WHERE attempt = ? AND struck", key).fetchone():
            db.execute("DELETE FROM attempts WHERE id = ?", key)
            db.execute("DELETE FROM mistakes WHERE attempt = ?", key)
        else:
            _index(db, seq, attempt)
        groups.add((attempt.problem, attempt.topic, _week(attempt)))
        mistakes.update(printable(mistake.id) for mistake in attempt.mistakes)
    for problem in {problem for problem, _, _ in groups}:
        _refresh_card(db, problem)
    for topic in {topic for _, topic, _ in groups}:
        _refresh_topic(db, topic)
    for week in {week for _, _, week in groups}:
        _refresh_week(db, week)
    for mistake in mistakes:
        _refresh_mistake(db, mistake)


def _week(attempt: Attempt) -> str:
    """The Monday of its week, by the learner's own clock."""
    day = attempt.when.date()
    return (day - timedelta(days=day.weekday())).isoformat()


def _index(db: Connection, seq: int, attempt: Attempt) -> None:
    at = attempt.when.timestamp()
    # Giving up early is not working fast, so pace needs an answer to the question asked.
    timed = attempt.final_answer is not None and attempt.seconds > 0 and attempt.target_seconds > 0
    times = (round(attempt.seconds), round(attempt.target_seconds)) if timed else (None, None)
    # A blank counts as a miss, but gets no score for mastery or the schedule: it may never have been read.
    score = attempt.score if attempt.judged and not attempt.blank else None
    place = (attempt.id, seq, at, _week(attempt), attempt.problem, attempt.topic)
    db.execute(
        "INSERT OR REPLACE INTO attempts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (*place, attempt.judged, attempt.missed, score, *times),
    )
    db.execute("DELETE FROM mistakes WHERE attempt = ?", (attempt.id,))
    db.executemany(
        "INSERT OR REPLACE INTO mistakes VALUES (?, ?, ?, ?)",
        [(attempt.id, printable(mistake.id), printable(mistake.title), at) for mistake in attempt.mistakes],
    )


@stored_data()
def _refresh_card(db: Connection, problem: str) -> None:
    db.execute("DELETE FROM cards WHERE problem = ?", (problem,))
    reviews = db.execute(
        "SELECT at, score, missed FROM attempts WHERE problem = ? AND score NOTNULL ORDER BY at, seq",
        (problem,),
    ).fetchall()
    if reviews:
        due = next_due((at, score) for at, score, _ in reviews)
        last, _, missed = reviews[-1]
        db.execute("INSERT INTO cards VALUES (?, ?, ?, ?)", (problem, due, last, missed))


def _refresh_topic(db: Connection, topic: str) -> None:
    db.execute("DELETE FROM topics WHERE topic = ?", (topic,))
    recent, mean_score = db.execute(
        """SELECT count(*), coalesce(avg(score), 0) FROM
           (SELECT score FROM attempts WHERE topic = ? AND score NOTNULL ORDER BY at DESC, seq DESC LIMIT ?)""",
        (topic, RECENT_ATTEMPTS),
    ).fetchone()
    db.execute(
        """INSERT INTO topics SELECT topic, count(*), sum(judged), sum(missed), ?, ?
           FROM attempts WHERE topic = ? GROUP BY topic""",
        (recent, mean_score, topic),
    )


def _refresh_week(db: Connection, week: str) -> None:
    db.execute("DELETE FROM weeks WHERE week = ?", (week,))
    db.execute(
        """INSERT INTO weeks
           SELECT week, count(*), sum(judged), sum(missed), count(seconds), total(seconds), total(target)
           FROM attempts WHERE week = ? GROUP BY week""",
        (week,),
    )


def _refresh_mistake(db: Connection, mistake: str) -> None:
    db.execute("DELETE FROM slips WHERE id = ?", (mistake,))
    db.execute(
        """INSERT INTO slips SELECT id, title, (SELECT count(*) FROM mistakes WHERE id = :id), at
           FROM mistakes WHERE id = :id ORDER BY at DESC, attempt DESC LIMIT 1""",
        {"id": mistake},
    )
