"""The `tutor` command. Each command imports what it needs when it runs, so that all of them start quickly."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NoReturn

from tutor.support import cache, garbage_collector
from tutor.support.errors import InputError, cause_of
from tutor.support.text import quoted

BAD_INPUT = 2
_DATA_FORMATS = {"--json", "--markdown", "--csv"}
_PATH_OPTIONS = ("--problems", "--output", "-o")


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    garbage_collector.hold_off()
    cache.allow()
    if arguments is None:
        # Stop Pint from importing NumPy, which is slow and unused. Only when the tutor owns the process.
        sys.modules.setdefault("numpy", None)  # type: ignore[arg-type]
        # With SymPy's own 1,000, a long quiz works the same things out again and again.
        os.environ.setdefault("SYMPY_CACHE_SIZE", "10000")
    from tutor.cli import output

    words = list(sys.argv[1:] if arguments is None else arguments)
    output.prepare(for_data=not _DATA_FORMATS.isdisjoint(words))
    try:
        try:
            _run(words, from_shell=arguments is None)
        finally:
            output.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has had enough.
        sys.exit(0)
    except (InputError, OSError) as error:
        with suppress(OSError):
            output.warn(_explained(error))
        sys.exit(BAD_INPUT)
    sys.exit(0)


def _run(words: list[str], from_shell: bool) -> None:
    if not words:
        from tutor.cli.launch import open_app

        open_app(None)
    from tutor.cli.app import app_for

    # On Windows, Typer expands ~ and * in the process's own arguments. That suits files, but not "~19.3 psi".
    expanding = from_shell and words[0] == "validate"
    app_for(words[0])(args=None if expanding else _checked(words), prog_name="tutor")


def _checked(words: list[str]) -> list[str]:
    """A path may hold any bytes, and start with ~. Everything else must be text."""
    checked = []
    for before, word in pairwise(["", *words]):
        is_path = before in _PATH_OPTIONS
        if any("\ud800" <= each <= "\udfff" for each in word) and not (is_path or os.path.lexists(word)):
            raise InputError(
                f"{quoted(word)} has a character that is not UTF-8. Type it in plain letters, as in degF."
            )
        checked.append(os.path.expanduser(word) if is_path else word)  # noqa: PTH111 (never raises)
    return checked


def _explained(error: InputError | OSError) -> str:
    if isinstance(error, InputError):
        return str(error)
    what = f"{error.filename} cannot be opened" if error.filename else "The output cannot be written"
    return f"{what}: {cause_of(error)}."
