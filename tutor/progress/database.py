"""Running a transaction whatever state the file is in: missing, busy, damaged, read-only or newer.

Each transaction opens its own connection and uses SQLite's rollback journal. Any thread may then
call, a read-only folder can still be read, and nothing holds on to a file that has been set aside.
"""

import sqlite3
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from sqlite3 import Connection
from typing import TypeVar

from tutor.progress import salvage, schema
from tutor.progress.codec import DamageError
from tutor.support.errors import InputError, cause_of
from tutor.support.quarantine import set_aside
from tutor.support.text import printable

T = TypeVar("T")
Change = Callable[[Connection], object]

WAIT_SECONDS = 20.0
_RETRY_WAIT_SECONDS = 0.2
_SMALLEST_DATABASE = 512
# Where SQLite's header keeps user_version.
_VERSION_BYTES = slice(60, 64)
# The last two are a missing table and an index that disagrees with its table.
_DAMAGE = {sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR, sqlite3.SQLITE_CONSTRAINT}
_CAUSES = {
    sqlite3.SQLITE_BUSY: "another program is holding it",
    sqlite3.SQLITE_FULL: "the disk is full",
    sqlite3.SQLITE_IOERR: "the disk is full or failing",
    sqlite3.SQLITE_READONLY: "it is read-only",
    sqlite3.SQLITE_CANTOPEN: "it cannot be opened or made; the folder may be read-only",
}


class NewerStoreError(InputError):
    """The progress file comes from a later release. It has not been touched."""


_TROUBLE = (OSError, sqlite3.OperationalError, DamageError, NewerStoreError)


class Database:
    """The file at `path`; or a copy in memory, for as long as the file cannot be written."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self._lock = threading.Lock()
        self._memory: Connection | None = None
        self._unsaved: list[Change] = []
        self._damage_notice = ""
        self._saving_notice = "" if path else "Nothing is being saved."

    @property
    def saving(self) -> bool:
        return not self._saving_notice

    @property
    def notice(self) -> str | None:
        return printable(f"{self._damage_notice} {self._saving_notice}".strip()) or None

    def open(self) -> None:
        """Look at the file if there is one, so that a newer one is refused at once."""
        with self._lock:
            try:
                if self.path and self.path.exists():
                    self._on_disk(self.path, lambda db: None, write=False)
            except NewerStoreError:
                raise
            except _TROUBLE as error:
                self._stop_saving(error)

    def read(self, query: Callable[[Connection], T]) -> T:
        with self._lock:
            if self.path and self.saving:
                try:
                    if self.path.exists():
                        return self._on_disk(self.path, query, write=False)
                except _TROUBLE as error:
                    self._stop_saving(error)
            return self._in_memory(query)

    def write(self, change: Change) -> bool:
        """Return True once the change is on disk. If not, it is tried again with the next one."""
        with self._lock:
            if self.path:
                changes = [*self._unsaved, change]
                try:
                    self._on_disk(self.path, lambda db: [each(db) for each in changes], write=True)
                except _TROUBLE as error:
                    self._stop_saving(error)
                else:
                    self._unsaved, self._saving_notice = [], ""
                    self._drop_memory()
                    return True
            self._in_memory(change)
            self._unsaved.append(change)
            return False

    def flush(self, ignoring: Change) -> bool:
        """Retry the unsaved changes. Return True when none is left, not counting `ignoring`."""
        return all(each is ignoring for each in self._unsaved) or self.write(ignoring)

    def close(self) -> None:
        with self._lock:
            self._drop_memory()

    def _on_disk(self, path: Path, work: Callable[[Connection], T], *, write: bool) -> T:
        wait = WAIT_SECONDS if self.saving else _RETRY_WAIT_SECONDS
        if write:
            path.parent.mkdir(parents=True, exist_ok=True)
        with _locked(path, wait):
            if _holds_nothing(path):
                self._damage_notice = (
                    f"Your progress file, {path}, was empty, so your progress starts from zero. "
                    "If you had progress there, bring it back from a backup."
                )
            with suppress(DamageError):
                return _in_file(path, work, wait, write=write)
            # Outside the handler: a cursor in the traceback holds the file open, and Windows cannot rename it.
            aside = set_aside(path)
            self._damage_notice = f"Your progress file was damaged. It has been kept as {aside}."
            count = _in_file(path, lambda db: salvage.recover(aside, db), wait, write=True)
            self._damage_notice += f" Attempts recovered from it: {count}."
            return _in_file(path, work, wait, write=write)

    def _in_memory(self, work: Callable[[Connection], T]) -> T:
        self._memory = self._memory or _new_memory()
        try:
            return _transact(self._memory, work, write=True)
        except (DamageError, NewerStoreError):
            # The copy is as damaged as the file, so keep only this run's changes.
            self._drop_memory()
            self._memory = _new_memory()
            _transact(self._memory, lambda db: [each(db) for each in self._unsaved], write=True)
            return _transact(self._memory, work, write=True)

    def _stop_saving(self, error: Exception) -> None:
        if self.path and self.saving:
            self._drop_memory()
            self._memory = _copy_to_memory(self.path)
        if isinstance(error, NewerStoreError):
            cause = "it is from a newer version of the tutor"
        elif isinstance(error, OSError):
            cause = cause_of(error)
        else:
            cause = _CAUSES.get(_code(error), str(error))
        self._saving_notice = f"Nothing is being saved to {self.path}: {cause}."

    def _drop_memory(self) -> None:
        if self._memory:
            self._memory.close()
        self._memory = None


def _code(error: Exception) -> int:
    """SQLite's primary result code. Python gives none for stored text that is not UTF-8."""
    return getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF


@contextmanager
def _locked(path: Path, wait: float) -> Iterator[None]:
    """Keep other copies of the tutor out, so that two cannot both set a file aside.

    The lock is an empty SQLite file: that works on every platform, and dies with its process.
    """
    with ExitStack() as stack:
        try:
            lock = sqlite3.connect(path.with_suffix(".lock"), timeout=wait, isolation_level=None)
            stack.callback(lock.close)
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN IMMEDIATE")
        except sqlite3.DatabaseError as error:
            # Where no lock can be made, the database's own locking still guards the data.
            if _code(error) == sqlite3.SQLITE_BUSY:
                raise
        yield


def _holds_nothing(path: Path) -> bool:
    """Whether the file is there, but without the version that the first write gives it."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return not any(file.read(_VERSION_BYTES.stop)[_VERSION_BYTES])


def _in_file(path: Path, work: Callable[[Connection], T], wait: float, *, write: bool) -> T:
    # SQLite would take a one-byte file for an empty one, and write over it.
    if path.is_file() and 0 < path.stat().st_size < _SMALLEST_DATABASE:
        raise DamageError("the file is cut short")
    with closing(sqlite3.connect(path, timeout=wait, isolation_level=None)) as db:
        try:
            return _transact(db, work, write=write)
        except NewerStoreError as error:
            raise NewerStoreError(printable(f"{path} {error}")) from None


def _transact(db: Connection, work: Callable[[Connection], T], *, write: bool) -> T:
    try:
        with db:
            db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            version = schema.stored_version(db)
            if version > schema.current_version():
                raise NewerStoreError(
                    "was written by a newer version of the tutor, and has been left as it is. "
                    "Update the tutor, or set TUTOR_HOME to another folder."
                )
            if version < schema.current_version():
                schema.migrate(db)
            return work(db)
    except UnicodeDecodeError as error:
        raise DamageError("the schema is unreadable") from error
    except sqlite3.DatabaseError as error:
        if not isinstance(error, sqlite3.ProgrammingError) and _code(error) in _DAMAGE:
            raise DamageError(str(error)) from error
        raise


def _new_memory() -> Connection:
    return sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)


def _copy_to_memory(path: Path) -> Connection:
    """Copy whatever can be read, so that review and scheduling still work."""
    memory = _new_memory()
    with (
        suppress(sqlite3.DatabaseError, UnicodeDecodeError),
        closing(
            sqlite3.connect(f"{salvage.file_uri(path)}?mode=ro", uri=True, timeout=_RETRY_WAIT_SECONDS)
        ) as source,
    ):
        # Take the read lock first: on a busy file, backup() would wait forever.
        source.execute("BEGIN")
        source.execute("SELECT 1 FROM sqlite_master").fetchall()
        source.backup(memory)
    return memory
