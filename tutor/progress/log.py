"""The log and the other original (not derived) tables: writing, exporting and merging them."""

import json
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from sqlite3 import Connection
from typing import Any

from tutor.progress import derived
from tutor.progress.codec import decode_attempt, decode_document, encode_attempt, encode_worked
from tutor.progress.records import Attempt, SavedQuiz

_LATEST = """SELECT saves.body, worked.body FROM saves LEFT JOIN worked USING (attempt)
             WHERE seq IN (SELECT max(seq) FROM saves GROUP BY attempt) ORDER BY seq"""


@dataclass(frozen=True)
class Strike:
    """Whether an attempt is struck out, and the Unix time of that change. In a merge, the later one wins."""

    attempt: str
    struck: bool
    at: float


@dataclass(frozen=True)
class Everything:
    """All of a learner's progress, oldest first. The attempts include those that are struck out."""

    attempts: tuple[Attempt, ...]
    bookmarks: tuple[str, ...]
    strikes: tuple[Strike, ...]
    quizzes: tuple[SavedQuiz, ...]


def append(db: Connection, attempts: Sequence[Attempt]) -> None:
    saves = []
    for attempt in attempts:
        insert = "INSERT INTO saves (attempt, body) VALUES (?, ?)"
        saves.append((db.execute(insert, (attempt.id, encode_attempt(attempt))).lastrowid or 0, attempt))
        if attempt.worked:
            db.execute(
                "INSERT OR IGNORE INTO worked VALUES (?, ?)", (attempt.id, encode_worked(attempt.worked))
            )
    derived.update(db, saves)


def strike(db: Connection, change: Strike) -> None:
    db.execute("INSERT OR REPLACE INTO strikes VALUES (?, ?, ?)", (change.attempt, change.struck, change.at))
    query = "SELECT seq, body FROM saves WHERE attempt = ? ORDER BY seq DESC LIMIT 1"
    saves = db.execute(query, (change.attempt,)).fetchall()
    derived.update(db, [(seq, decode_attempt(body)) for seq, body in saves])


def struck(db: Connection) -> list[Attempt]:
    query = """SELECT body, max(seq) FROM strikes CROSS JOIN saves USING (attempt)
               WHERE struck GROUP BY attempt ORDER BY at DESC"""
    return [decode_attempt(body) for body, _ in db.execute(query)]


def put_quiz(db: Connection, quiz: SavedQuiz) -> None:
    db.execute(
        "INSERT OR REPLACE INTO quizzes VALUES (?, (SELECT coalesce(max(turn), 0) + 1 FROM quizzes), ?, ?, ?)",
        (quiz.id, quiz.version, quiz.finished, json.dumps(quiz.document)),
    )


def everything(db: Connection) -> Everything:
    strikes = db.execute("SELECT * FROM strikes ORDER BY at, attempt").fetchall()
    quizzes = db.execute("SELECT id, version, body, finished FROM quizzes ORDER BY turn").fetchall()
    return Everything(
        tuple(decode_attempt(*row) for row in db.execute(_LATEST)),
        tuple(marked for (marked,) in db.execute("SELECT attempt FROM bookmarks ORDER BY attempt")),
        tuple(Strike(attempt, bool(out), at) for attempt, out, at in strikes),
        tuple(SavedQuiz(key, form, decode_document(body), bool(done)) for key, form, body, done in quizzes),
    )


def merge(db: Connection, theirs: Everything) -> Everything:
    """Add whatever is new in `theirs`, and return that part."""
    news = news_in(theirs, everything(db))
    append(db, news.attempts)
    db.executemany("INSERT OR IGNORE INTO bookmarks VALUES (?)", [(each,) for each in news.bookmarks])
    for change in news.strikes:
        strike(db, change)
    for quiz in news.quizzes:
        put_quiz(db, quiz)
    return news


def news_in(theirs: Everything, ours: Everything) -> Everything:
    """The records in `theirs` that `ours` lacks, or has only in an earlier state."""
    reached = {each.id: _reach(each) for each in ours.attempts}
    said = {each.attempt: (each.at, each.struck) for each in ours.strikes}
    quizzes = {each.id: each for each in ours.quizzes}
    handed_in = [{each.id.rpartition("-")[0] for each in side.attempts} for side in (ours, theirs)]
    merged = (
        _one_quiz(quizzes[each.id], each, *(each.id in side for side in handed_in))
        if each.id in quizzes
        else each
        for each in theirs.quizzes
    )
    return Everything(
        tuple(each for each in theirs.attempts if _reach(each) > reached.get(each.id, ())),
        tuple(sorted({*theirs.bookmarks} - {*ours.bookmarks})),
        tuple(each for each in theirs.strikes if (each.at, each.struck) > said.get(each.attempt, ())),
        tuple(each for each in merged if each != quizzes.get(each.id)),
    )


def _reach(attempt: Attempt) -> tuple[float, ...]:
    """A sort key that grows with each save of an attempt, so the later of two copies can be told."""
    return len(attempt.answers), attempt.revealed, attempt.hints, attempt.when.timestamp(), attempt.seconds


def _one_quiz(ours: SavedQuiz, theirs: SavedQuiz, we_handed_in: bool, they_handed_in: bool) -> SavedQuiz:
    """Merge two copies: keep the one handed in, or else the one worked on longer, and fill its blanks."""
    is_ours = _rank(ours, we_handed_in) >= _rank(theirs, they_handed_in)
    ahead, behind = (ours, theirs) if is_ours else (theirs, ours)
    if ahead.finished and not (we_handed_in and they_handed_in):
        return ahead
    ahead = replace(ahead, document=deepcopy(ahead.document))
    for kept, other in zip(_questions(ahead.document), _questions(behind.document), strict=False):
        if other.get("answer") and not kept.get("answer"):
            kept["answer"] = other["answer"]
    return ahead


def _rank(quiz: SavedQuiz, handed_in: bool) -> tuple[bool, float, bool]:
    times = (each.get("seconds") for each in _questions(quiz.document))
    return handed_in and quiz.finished, sum(t for t in times if isinstance(t, int | float)), quiz.finished


def _questions(document: Mapping[str, Any]) -> list[dict[str, Any]]:
    listed = document.get("questions")
    return [each for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []
