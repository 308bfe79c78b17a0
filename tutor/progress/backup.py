"""All progress as one JSON file, to keep or to carry to another computer."""

import hashlib
import json
import os
import sqlite3
from contextlib import closing, suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from pydantic import TypeAdapter

from tutor.progress import log, schema
from tutor.progress.codec import DamageError
from tutor.progress.log import Everything
from tutor.progress.store import Store
from tutor.support.errors import InputError, cause_of

VERSION = 1
_FORMAT = "fe-pe-tutor backup"
_OPENING = f'{{"format": "{_FORMAT}"'.encode()
_FORM = TypeAdapter(Everything)
_FAULTS = (
    ValueError,
    TypeError,
    KeyError,
    OverflowError,
    RecursionError,
    OSError,
    DamageError,
    sqlite3.Error,
)


def back_up(store: Store, path: Path) -> tuple[Everything, Path | None]:
    """Return what was written, and where the old backup was moved if it had work that this one lacks."""
    progress = store.everything()
    if store.path and not store.saving:
        raise InputError(f"No backup was made, as it might be incomplete. {store.notice}")
    if path.is_dir():
        raise InputError(f"{path} is a folder. Name a file, such as {path / 'progress.json'}")
    draft, moved = path.with_name(f".{os.urandom(8).hex()}"), None
    try:
        holds_more = path.exists() and _holds_more(path, progress)
        with draft.open("w", encoding="utf-8") as file:
            file.write(_text(progress))
            file.flush()
            os.fsync(file.fileno())
        if holds_more:
            moved = path.rename(_unused(path.with_stem(f"{path.stem}-older")))
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise InputError(f"{path} cannot be written: {cause_of(error)}.") from None
    return progress, moved


def safety_copy(store: Store, name: str) -> Path:
    """A backup beside the progress file, made before something is taken away."""
    if not store.path:
        raise InputError("Nothing was changed, because no backup can be made: nothing is being saved.")
    path = store.path.parent / "backups" / f"{name}.json"
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    back_up(store, path)
    return path


def strike_out(store: Store, attempt_id: str) -> Path:
    """Return the backup that was made first."""
    path = safety_copy(store, "before-strike")
    store.strike(attempt_id)
    return path


def reset(store: Store) -> Path:
    """Return the backup that was made first."""
    path = safety_copy(store, f"before-reset-{datetime.now().astimezone():%Y-%m-%d-%H%M%S}")
    store.clear()
    return path


def read_backup(path: Path) -> Everything:
    """Raises InputError, with the cause, for anything but a sound backup."""
    if not path.is_file():
        raise InputError(
            f"{path} is a folder, not a backup." if path.is_dir() else f"There is no file {path}."
        )
    with path.open("rb") as file:
        start = file.read(200)
        if _FORMAT.encode() not in start:
            raise InputError(f"{path} is not a backup: {_foreign(start)}.")
        raw = start + file.read()
    try:
        data = json.loads(raw)
    except (ValueError, RecursionError):
        raise InputError(f"{path} is damaged: it is cut short or garbled.") from None
    if not isinstance(data, dict) or data.get("format") != _FORMAT:
        raise InputError(f"{path} is not a backup: {_foreign(start)}.")
    if isinstance(version := data.get("version"), int) and version > VERSION:
        raise InputError(
            f"{path} was written by a newer version of the tutor. Update the tutor to restore it."
        )
    if version != VERSION or data.get("sha256") != _digest(data.get("progress")):
        raise InputError(f"{path} is damaged: it has changed since it was written.")
    try:
        return _proved(_FORM.validate_python(data["progress"]))
    except _FAULTS:
        raise InputError(f"{path} is damaged: it holds a record that cannot be read.") from None


def _proved(progress: Everything) -> Everything:
    """Merge it into an empty database first. In the real one, a bad record would look like a damaged file."""
    with closing(sqlite3.connect(":memory:")) as db:
        schema.migrate(db)
        log.merge(db, progress)
    return progress


def _foreign(start: bytes) -> str:
    if not start.strip():
        return "it is empty"
    if start.startswith(b"SQLite format"):
        return "it is a database. Run tutor backup on the computer that it came from"
    return "it is cut short" if _OPENING.startswith(start) else "it was not written by tutor backup"


def _holds_more(path: Path, progress: Everything) -> bool:
    start = b"?"
    if path.is_file():
        with path.open("rb") as file:
            start = file.read(200)
    if start and _FORMAT.encode() not in start:
        raise InputError(f"{path} already exists, and is not a backup. Choose another name.")
    try:
        return any(vars(log.news_in(read_backup(path), progress)).values())
    except InputError:
        return bool(start)


def _unused(path: Path) -> Path:
    return next(each for n in count(1) if not (each := path.with_stem(f"{path.stem}-{n}")).exists())


def _text(progress: Everything) -> str:
    data = _FORM.dump_python(progress, warnings=False)
    plain = json.loads(json.dumps(data, default=datetime.isoformat))
    return json.dumps({"format": _FORMAT, "version": VERSION, "sha256": _digest(plain), "progress": plain})


def _digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()
