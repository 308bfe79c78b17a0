"""Attempts and statistics for other programs. Keys may be added; none changes without a new `version`."""

import csv
import io
import re
from collections.abc import Collection, Iterable
from dataclasses import asdict
from datetime import datetime
from typing import Any

from tutor.progress.records import Attempt
from tutor.progress.stats import ReviewCard, Stats
from tutor.support.text import displayed

VERSION = 1
CSV_COLUMNS = (
    *("when", "problem", "title", "topic", "code", "units", "mode", "outcome", "score", "answer"),
    *("first_wrong_step", "mistakes", "hints", "seconds", "target_seconds", "bookmarked", "id", "version"),
)
# Where the decimal mark is a comma, a spreadsheet starts a new cell at each semicolon.
_FORMULA_START = re.compile(r"""(^|;)(?=[ "]*[=+\-@＝＋－＠])""")


def attempt_json(attempt: Attempt, bookmarks: Collection[str] = ()) -> dict[str, Any]:
    """One attempt as plain data.

    Keys: version, id, when (ISO 8601), problem, title, topic, code, units, mode, givens (name to text),
    statement, ask, answers (each: step, text, status, mistakes), answer (the last text given for `ask`,
    or null), outcome, solved, missed, score (0 to 1), first_wrong_step (or null), mistakes (each: id,
    title), hints, revealed, seconds, target_seconds and bookmarked. An attempt loaded with its solution
    also has worked (plan, and steps, each: name, heading, value, lines).
    """
    final = attempt.final_answer
    data = {
        "version": VERSION,
        "id": attempt.id,
        "when": _iso(attempt.when),
        **_fields(attempt, "problem title topic code units mode"),
        "givens": dict(attempt.givens),
        **_fields(attempt, "statement ask"),
        "answers": [
            _fields(answer, "step text status")
            | {"mistakes": [asdict(mistake) for mistake in answer.mistakes]}
            for answer in attempt.answers
        ],
        "answer": final.text if final else None,
        **_fields(attempt, "outcome solved missed score first_wrong_step"),
        "mistakes": [asdict(mistake) for mistake in attempt.mistakes],
        **_fields(attempt, "hints revealed seconds target_seconds"),
        "bookmarked": attempt.id in bookmarks,
    }
    if worked := attempt.worked:
        steps = [_fields(step, "name heading value") | {"lines": list(step.lines)} for step in worked.steps]
        data["worked"] = {"plan": worked.plan, "steps": steps}
    return data


def stats_json(stats: Stats) -> dict[str, Any]:
    """The statistics as plain data. Shares run from 0 to 1, and are null where nothing is known.

    Keys: version, attempts, accuracy (right first time), and the lists
    topics (topic, attempts, accuracy, level, low, high, evidence, recent),
    weeks (start, attempts, accuracy, mean_seconds, pace),
    slips (id, title, count, last_made), and
    due and upcoming (problem, due, last_seen).
    """
    return {
        "version": VERSION,
        **_fields(stats.summary, "attempts accuracy"),
        "topics": [
            _fields(topic, "topic attempts accuracy level low high evidence recent")
            for topic in stats.summary.topics
        ],
        "weeks": [
            {"start": week.start.isoformat()} | _fields(week, "attempts accuracy mean_seconds pace")
            for week in stats.weeks
        ],
        "slips": [
            _fields(mistake, "id title count") | {"last_made": _iso(mistake.last_made)}
            for mistake in stats.mistakes
        ],
        "due": [_card(card) for card in stats.due],
        "upcoming": [_card(card) for card in stats.upcoming],
    }


def history_csv(attempts: Iterable[Attempt], bookmarks: Collection[str] = ()) -> str:
    """One row per attempt, under CSV_COLUMNS. Text that could run as a formula gets an apostrophe first."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(CSV_COLUMNS)
    for attempt in attempts:
        data = attempt_json(attempt, bookmarks)
        data["mistakes"] = " | ".join(mistake.title for mistake in attempt.mistakes)
        writer.writerow(_cell(data[column]) for column in CSV_COLUMNS)
    return text.getvalue()


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    return _FORMULA_START.sub(r"\1'", displayed(" ".join(value.split())))


def _fields(record: object, names: str) -> dict[str, Any]:
    values = {name: getattr(record, name) for name in names.split()}
    return {name: round(value, 4) if isinstance(value, float) else value for name, value in values.items()}


def _card(card: ReviewCard) -> dict[str, str]:
    return {"problem": card.problem, "due": _iso(card.due), "last_seen": _iso(card.last_seen)}


def _iso(time: datetime) -> str:
    return time.isoformat(timespec="seconds")
