"""Back up, restore and reset, for the app and the commands. Each returns what to tell the learner."""

from pathlib import Path

from tutor.progress import Store, backup
from tutor.progress.log import Everything
from tutor.study.unfinished import Unfinished
from tutor.support.errors import InputError, cause_of
from tutor.support.text import counted, listed


def backed_up(store: Store, path: Path) -> str:
    progress, moved = backup.back_up(store, path)
    older = f" The old file may have work that this one lacks, so it is kept as {moved}" if moved else ""
    return f"Wrote {_contents(progress) or 'an empty backup'} to {path}.{older}"


def restored(store: Store, path: Path) -> str:
    try:
        theirs = backup.read_backup(path)
    except OSError as error:
        raise InputError(f"{path} cannot be read: {cause_of(error)}.") from None
    news = _contents(store.merge(theirs))
    _require_saved(store)
    return f"Restored {news}." if news else f"Nothing changed: you already have everything in {path}."


def started_afresh(store: Store, unfinished: Unfinished) -> str:
    path = backup.reset(store)
    _require_saved(store)
    for kept in unfinished.all():
        unfinished.discard(kept)
    return f'Your progress has been cleared. To bring it back: tutor restore "{path}"'


def _require_saved(store: Store) -> None:
    if not store.saving:
        raise InputError(store.notice or "")


def _contents(progress: Everything) -> str:
    paused = sum(not each.finished for each in progress.quizzes)
    counts = {
        "attempt": len(progress.attempts),
        "bookmark": len(progress.bookmarks),
        "strike": len(progress.strikes),
        "paused quiz": paused,
        "finished quiz": len(progress.quizzes) - paused,
    }
    return listed([counted(n, noun).replace("quizs", "quizzes") for noun, n in counts.items() if n])
