"""The tables, and the path from each version of them to the next."""

from sqlite3 import Connection

from tutor.progress import derived
from tutor.progress.codec import DamageError

_FIRST = (
    # The log. A later save of an attempt supersedes an earlier one.
    "CREATE TABLE saves (seq INTEGER PRIMARY KEY, attempt TEXT NOT NULL, body TEXT NOT NULL)",
    "CREATE TABLE worked (attempt TEXT PRIMARY KEY, body TEXT NOT NULL)",
    *(
        f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table}"
        " BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END"
        for table in ("saves", "worked")
        for verb in ("update", "delete")
    ),
    "CREATE TABLE bookmarks (attempt TEXT PRIMARY KEY)",
    "CREATE TABLE quizzes (id TEXT PRIMARY KEY, turn INTEGER, version INTEGER, finished INTEGER, body TEXT)",
    # The rest is derived from the log. `at` and `due` are Unix times.
    """CREATE TABLE attempts (
        id TEXT PRIMARY KEY, seq INTEGER, at REAL, week TEXT, problem TEXT, topic TEXT,
        judged INTEGER, missed INTEGER, score REAL, seconds INTEGER, target INTEGER)""",
    "CREATE INDEX attempts_by_time ON attempts (at, seq)",
    "CREATE INDEX attempts_by_topic ON attempts (topic, at, seq)",
    "CREATE INDEX attempts_by_problem ON attempts (problem, at, seq)",
    "CREATE INDEX attempts_by_week ON attempts (week)",
    "CREATE TABLE mistakes (attempt TEXT, id TEXT, title TEXT, at REAL, PRIMARY KEY (attempt, id))",
    "CREATE INDEX mistakes_by_id ON mistakes (id, at, attempt)",
    "CREATE TABLE cards (problem TEXT PRIMARY KEY, due REAL, at REAL, missed INTEGER)",
    """CREATE TABLE topics (
        topic TEXT PRIMARY KEY, attempts INTEGER, judged INTEGER, missed INTEGER,
        recent INTEGER, mean_score REAL)""",
    "CREATE TABLE slips (id TEXT PRIMARY KEY, title TEXT, count INTEGER, at REAL)",
    """CREATE TABLE weeks (
        week TEXT PRIMARY KEY, attempts INTEGER, judged INTEGER, missed INTEGER,
        timed INTEGER, seconds INTEGER, target INTEGER)""",
)

# Entry n takes a database from version n to n + 1. Never edit a released entry: add one,
# and add a database of the new version to the tests' fixtures.
MIGRATIONS: list[tuple[str, ...]] = [
    _FIRST,
    # This also rebuilds the derived tables: version 2 scores misses and blanks differently, and schedules by day.
    ("CREATE TABLE strikes (attempt TEXT PRIMARY KEY, struck INTEGER NOT NULL, at REAL NOT NULL)",),
]


def current_version() -> int:
    return len(MIGRATIONS)


def stored_version(db: Connection) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def stamp(db: Connection) -> None:
    db.execute(f"PRAGMA user_version = {current_version()}")


def start_afresh(db: Connection) -> None:
    """The log cannot be deleted from, so every table is dropped and made again."""
    for (table,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
        db.execute(f'DROP TABLE "{table}"')
    db.execute("PRAGMA user_version = 0")
    migrate(db)


def migrate(db: Connection) -> None:
    """Bring an empty or older database up to date, inside the caller's transaction."""
    version = stored_version(db)
    if version < 0 or (version == 0 and db.execute("SELECT 1 FROM sqlite_master").fetchone()):
        raise DamageError("not a progress database")
    for statements in MIGRATIONS[version:]:
        for statement in statements:
            db.execute(statement)
    derived.rebuild(db)
    stamp(db)
