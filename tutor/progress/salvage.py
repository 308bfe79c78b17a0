"""Copying what can still be read from a damaged database."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from pathlib import Path, PurePath
from typing import Any

from tutor.progress import derived
from tutor.progress.codec import DamageError, decode_attempt, decode_document, decode_worked

# For each table that cannot be rebuilt: its columns, and a function that raises if the last one is damaged.
_ORIGINALS: dict[str, tuple[tuple[str, ...], Callable[[str], object]]] = {
    "saves": (("seq", "attempt", "body"), decode_attempt),
    "worked": (("attempt", "body"), decode_worked),
    "bookmarks": (("attempt",), str),
    "quizzes": (("id", "turn", "version", "finished", "body"), decode_document),
    "strikes": (("attempt", "struck", "at"), str),
}


def file_uri(path: PurePath) -> str:
    """SQLite refuses file://server/share, but takes the server as the start of the path."""
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


def recover(damaged: Path, db: sqlite3.Connection) -> int:
    """Copy every sound row within reach into a new database. Return how many attempts that gives."""
    with closing(sqlite3.connect(f"{file_uri(damaged)}?immutable=1", uri=True)) as source:
        source.text_factory = _text_or_nothing
        # Without this, SQLite reads nothing at all from a file that has been cut short.
        source.execute("PRAGMA writable_schema = ON")
        for table, (columns, read) in _ORIGINALS.items():
            insert = f"INSERT OR IGNORE INTO {table} VALUES ({', '.join('?' * len(columns))})"
            for row in _rows(source, table, columns):
                with suppress(DamageError, sqlite3.IntegrityError):
                    read(row[-1])
                    db.execute(insert, row)
    derived.rebuild(db)
    return int(db.execute("SELECT count(*) FROM attempts").fetchone()[0])


def _text_or_nothing(raw: bytes) -> str:
    """Damaged text loses only its own row, not the rest of the table."""
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return ""


def _rows(source: sqlite3.Connection, table: str, columns: tuple[str, ...]) -> Iterator[Any]:
    """Read from the start up to the damage, then from the end back to it."""
    for order in ("ASC", "DESC"):
        with suppress(sqlite3.DatabaseError, UnicodeDecodeError):
            yield from source.execute(f"SELECT {', '.join(columns)} FROM {table} ORDER BY rowid {order}")
            return
