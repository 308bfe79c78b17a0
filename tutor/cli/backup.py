"""tutor backup, restore, strike and reset"""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.cli.options import Ascii
from tutor.cli.output import say, warn
from tutor.support.errors import InputError
from tutor.support.text import counted, quoted

if TYPE_CHECKING:
    from tutor.progress import Store

File = Annotated[str, typer.Argument(metavar="FILE", help="The backup, such as progress.json.")]


def backup(file: File, ascii_only: Ascii = False) -> None:
    """Write all your progress to one file."""
    from tutor.progress import Store
    from tutor.study.keeping import backed_up

    with Store() as store:
        say(backed_up(store, _path(file)))
        _report_saving(store)


def restore(file: File, ascii_only: Ascii = False) -> None:
    """Merge a backup into your progress. Nothing is counted twice, and nothing here is lost."""
    from tutor.progress import Store
    from tutor.study.keeping import restored

    with Store() as store:
        say(restored(store, _path(file)))
        _report_saving(store)


def strike(
    attempt: Annotated[
        str, typer.Argument(metavar="ID", help="An id from tutor history, or its first few characters.")
    ],
    undo: Annotated[bool, typer.Option("--undo", help="Make it count again.")] = False,
    ascii_only: Ascii = False,
) -> None:
    """Strike out an attempt, so that it no longer counts."""
    from tutor.progress import Store
    from tutor.progress.backup import strike_out

    with Store() as store:
        among = store.struck() if undo else store.history()
        found = [each for each in among if each.id == attempt] or [
            each for each in among if attempt and each.id.startswith(attempt)
        ]
        if len(found) != 1:
            how_many = "More than one" if found else "No"
            listing = "tutor history --struck" if undo else "tutor history"
            raise InputError(f"{how_many} attempt has the id {quoted(attempt)}. See the ids with: {listing}")
        (chosen,) = found
        if undo:
            store.strike(chosen.id, struck=False)
        else:
            strike_out(store, chosen.id)
        _report_saving(store)
    what = f"{chosen.title}, {chosen.when:%Y-%m-%d %H:%M}"
    say(
        f"It counts again: {what}."
        if undo
        else f"Struck out: {what}.\nTo undo: tutor strike {chosen.id} --undo"
    )


def reset(
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask first.")] = False, ascii_only: Ascii = False
) -> None:
    """Back up your progress, then clear it. Your settings and your own problems stay."""
    from tutor.progress import Store
    from tutor.study.keeping import started_afresh
    from tutor.study.unfinished import Unfinished

    with Store() as store:
        if not yes and not (sys.stdin and sys.stdin.isatty()):
            raise InputError("Nothing was reset. To back up your progress and clear it, add --yes.")
        if yes or typer.confirm(f"Back up your {counted(store.count(), 'attempt')}, and start over?"):
            say(started_afresh(store, Unfinished()))
        _report_saving(store)


def _path(typed: str) -> Path:
    return Path(os.path.expanduser(typed))  # noqa: PTH111 (never raises)


def _report_saving(store: Store) -> None:
    if not store.saving:
        raise InputError(store.notice or "")
    if store.notice:
        warn(store.notice)
