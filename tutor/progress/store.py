"""The learner's record: attempts, bookmarks and quizzes in progress."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path
from sqlite3 import Connection
from typing import Any, Self

from tutor.progress import log, readers, schema
from tutor.progress.codec import decode_attempt, decode_document
from tutor.progress.database import Database
from tutor.progress.past_quizzes import PastQuiz, past_quizzes
from tutor.progress.records import Attempt, SavedQuiz
from tutor.progress.schedule import before_exam
from tutor.progress.stats import Mastery, ReviewCard, Scored, Stats, Summary
from tutor.support.errors import InputError
from tutor.support.locations import home_folder
from tutor.support.text import printable

FILE_NAME = "progress.sqlite3"
_MOST_ROWS = 2**63 - 1
_FILTERS = {
    "topic": "topic = :topic",
    "missed": "missed",
    "bookmarked": "id IN (SELECT attempt FROM bookmarks)",
}


@dataclass(frozen=True)
class Standing:
    """What `choose_next` needs. `latest` is (problem, topic, when), newest first."""

    topics: tuple[Mastery, ...]
    cards: tuple[ReviewCard, ...]
    latest: tuple[tuple[str, str, datetime], ...]


class Store:
    """Progress kept in `folder` (by default the learner's own), which the first write makes.

    Opening a file from a newer release raises NewerStoreError. No other trouble with the file raises:
    show `notice` when it is set. Each write returns True once it is on disk. One that returns False
    is kept in memory, and written with the next if the trouble has passed. Any thread may call.
    """

    def __init__(self, folder: Path | None = None, *, in_memory: bool = False) -> None:
        self._db = Database(None if in_memory else (folder or home_folder()).absolute() / FILE_NAME)
        self._db.open()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Free what is held in memory. No file stays open between calls."""
        self._db.close()

    @property
    def path(self) -> Path | None:
        return self._db.path

    @property
    def saving(self) -> bool:
        return self._db.saving

    @property
    def notice(self) -> str | None:
        """What to tell the learner: that a damaged file was set aside, or that nothing is being saved."""
        return self._db.notice

    def check_saving(self) -> bool:
        """Try a real write now, so that the app can warn before any work is done."""
        return self._db.write(schema.stamp)

    def flush(self) -> bool:
        """Try again whatever could not be written. Return True when no work is left unsaved."""
        return self._db.flush(ignoring=schema.stamp)

    def save(self, attempt: Attempt) -> bool:
        """Log an attempt, superseding any earlier save of its id. The first `worked` given is kept."""
        return self.save_all([attempt])

    def save_all(self, attempts: Iterable[Attempt]) -> bool:
        """Log many in one transaction, which is far faster than one at a time."""
        batch = list(attempts)
        return self._db.write(lambda db: log.append(db, batch))

    def attempt(self, attempt_id: str) -> Attempt | None:
        """One attempt, with its worked solution."""
        query = """SELECT saves.body, worked.body FROM attempts JOIN saves USING (seq)
                   LEFT JOIN worked ON worked.attempt = id WHERE id = ?"""
        key = (printable(attempt_id),)
        return self._db.read(lambda db: next((decode_attempt(*row) for row in db.execute(query, key)), None))

    def history(
        self,
        *,
        topic: str | None = None,
        missed: bool = False,
        bookmarked: bool = False,
        limit: int | None = None,
    ) -> list[Attempt]:
        """Attempts, newest first, without their worked solutions."""
        if (limit or 0) < 0:
            raise InputError("The number of attempts to show cannot be negative.")
        where, values = _where(topic=topic, missed=missed, bookmarked=bookmarked)
        values["limit"] = _MOST_ROWS if limit is None else min(limit, _MOST_ROWS)
        order = "ORDER BY at DESC, attempts.seq DESC LIMIT :limit"
        query = f"SELECT body FROM attempts JOIN saves USING (seq) {where} {order}"
        return self._db.read(lambda db: [decode_attempt(body) for (body,) in db.execute(query, values)])

    def count(self, *, topic: str | None = None, missed: bool = False, bookmarked: bool = False) -> int:
        """How many attempts `history` would give with these filters."""
        where, values = _where(topic=topic, missed=missed, bookmarked=bookmarked)
        query = f"SELECT count(*) FROM attempts {where}"
        return self._db.read(lambda db: int(db.execute(query, values).fetchone()[0]))

    def bookmark(self, attempt_id: str, on: bool = True) -> bool:
        add, remove = "INSERT OR IGNORE INTO bookmarks VALUES (?)", "DELETE FROM bookmarks WHERE attempt = ?"
        return self._db.write(lambda db: db.execute(add if on else remove, (printable(attempt_id),)))

    def bookmarks(self) -> set[str]:
        """The ids of the bookmarked attempts."""
        return self._db.read(lambda db: {marked for (marked,) in db.execute("SELECT attempt FROM bookmarks")})

    def strike(self, attempt_id: str, struck: bool = True) -> bool:
        """Take an attempt out of every list and figure, or put it back. It stays in the log."""
        key, now = printable(attempt_id), datetime.now(UTC).timestamp()

        def record(db: Connection) -> None:
            # This change must sort last, even if the one before came from a computer whose clock is ahead.
            (last,) = db.execute("SELECT total(at) FROM strikes WHERE attempt = ?", (key,)).fetchone()
            log.strike(db, log.Strike(key, struck, max(now, last + 1)))

        return self._db.write(record)

    def struck(self) -> list[Attempt]:
        """The struck-out attempts, most recently struck first."""
        return self._db.read(log.struck)

    def everything(self) -> log.Everything:
        return self._db.read(log.everything)

    def merge(self, theirs: log.Everything) -> log.Everything:
        """Merge in another store's progress, all or nothing, and return the part that was new."""
        news: list[log.Everything] = []
        self._db.write(lambda db: news.append(log.merge(db, theirs)))
        return news[-1]

    def clear(self) -> bool:
        return self._db.write(schema.start_afresh)

    def stats(
        self, now: datetime, problems: Collection[str] | None = None, exam_day: date | None = None
    ) -> Stats:
        """Pass the ids of the bank's `problems`, or ones that were removed will stay due forever."""

        def gather(db: Connection) -> Stats:
            cards = [card for card in readers.cards(db, now) if problems is None or card.problem in problems]
            cards = before_exam(cards, exam_day, now)
            due = tuple(card for card in cards if card.due <= now.astimezone(UTC))
            return Stats(
                summary=Summary(readers.topics(db, now)),
                weeks=readers.weeks(db),
                mistakes=readers.mistakes(db),
                due=due,
                upcoming=tuple(cards[len(due) :]),
            )

        return self._db.read(gather)

    def recent(self, now: datetime) -> tuple[Scored, ...]:
        """The latest judged attempts of each topic, newest first."""
        return self._db.read(lambda db: readers.recent(db, now))

    def seconds_today(self, now: datetime) -> float:
        return self._db.read(lambda db: readers.seconds_today(db, now))

    def standing(self, latest: int, now: datetime | None = None) -> Standing:
        """Mastery by topic, the review cards, and the `latest` few attempts."""
        now = now or datetime.now().astimezone()
        return self._db.read(
            lambda db: Standing(
                readers.topics(db, now), readers.cards(db, now), readers.latest(db, latest, now)
            )
        )

    def save_quiz(
        self,
        quiz_id: str,
        document: Mapping[str, Any],
        *,
        version: int,
        merge: Callable[[SavedQuiz], Mapping[str, Any] | None] | None = None,
    ) -> bool:
        """Keep the state of a quiz. Without `merge`, a save after it was finished changes nothing.

        `merge` sees an earlier save, in the same transaction. It gives the document to keep instead,
        which opens a finished quiz again, or None to leave things as they are.
        """
        key = printable(quiz_id)

        def save(db: Connection) -> None:
            kept: Mapping[str, Any] | None = document
            if earlier := _quiz(db, "id = ?", key):
                kept = merge(earlier) if merge else None if earlier.finished else document
            if kept is not None:
                log.put_quiz(db, SavedQuiz(key, version, dict(kept)))

        return self._db.write(save)

    def unfinished_quiz(self) -> SavedQuiz | None:
        """The one saved most recently, of those not finished."""
        return self._db.read(lambda db: _quiz(db, "NOT finished"))

    def unfinished_quizzes(self) -> list[SavedQuiz]:
        """The one saved most recently comes first."""
        return self._db.read(lambda db: _quizzes(db, "NOT finished"))

    def quiz(self, quiz_id: str) -> SavedQuiz | None:
        return self._db.read(lambda db: _quiz(db, "id = ?", printable(quiz_id)))

    def past_quizzes(self) -> list[PastQuiz]:
        """Those that were handed in, newest first."""
        return self._db.read(past_quizzes)

    def finish_quiz(self, quiz_id: str, attempts: Iterable[Attempt] = ()) -> bool:
        """Close a quiz and log its attempts: both, or after a crash neither.

        Handing it in again adds only new answers, so a blank never replaces an answer.
        """
        key, batch = printable(quiz_id), list(attempts)

        def finish(db: Connection) -> None:
            again = db.execute("SELECT 1 FROM quizzes WHERE id = ? AND finished", (key,)).fetchone()
            db.execute("UPDATE quizzes SET finished = 1 WHERE id = ?", (key,))
            log.append(db, [each for each in batch if (each.answers or not again) and _is_news(db, each)])

        return self._db.write(finish)


def _quizzes(db: Connection, condition: str, *values: str) -> list[SavedQuiz]:
    query = f"SELECT id, version, body, finished FROM quizzes WHERE {condition} ORDER BY turn DESC"
    return [
        SavedQuiz(row[0], row[1], decode_document(row[2]), bool(row[3])) for row in db.execute(query, values)
    ]


def _quiz(db: Connection, condition: str, *values: str) -> SavedQuiz | None:
    return next(iter(_quizzes(db, condition, *values)), None)


def _is_news(db: Connection, attempt: Attempt) -> bool:
    row = db.execute(
        "SELECT body FROM attempts JOIN saves USING (seq) WHERE id = ?", (attempt.id,)
    ).fetchone()
    return row is None or attempt.answers not in ((), decode_attempt(row[0]).answers)


def _where(**filters: str | bool | None) -> tuple[str, dict[str, object]]:
    clauses = [_FILTERS[name] for name, value in filters.items() if value]
    values: dict[str, object] = {name: printable(v) for name, v in filters.items() if isinstance(v, str)}
    return ("WHERE " + " AND ".join(clauses) if clauses else ""), values
