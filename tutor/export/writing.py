"""Choose the format, and write its file whole or not at all."""

import os
import secrets
from collections.abc import Callable
from contextlib import ExitStack, suppress
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from tutor.export.booklet import Booklet, Progress, make_booklet
from tutor.export.extra import install_command
from tutor.export.markdown import figure_files
from tutor.quiz.assembly import Quiz
from tutor.support.errors import InputError
from tutor.support.text import listed, printable, quoted, with_symbols


class Format(NamedTuple):
    module: str
    # Packages from the export extra.
    needs: tuple[str, ...] = ()


FORMATS = {
    ".pdf": Format("pdf", needs=("typst", "pypdf")),
    ".html": Format("page"),
    ".md": Format("markdown"),
    ".json": Format("as_json"),
    ".xml": Format("moodle"),
    ".zip": Format("canvas"),
    ".apkg": Format("deck", needs=("genanki",)),
}


class AlreadyThereError(InputError):
    """The file exists, and `force` was not given."""

    def __init__(self, path: Path) -> None:
        super().__init__(printable(f"{path} already exists."))


@with_symbols()
def write_quiz(
    quiz: Quiz,
    path: Path | str,
    *,
    versions: int = 1,
    solutions: bool = True,
    compact: bool = False,
    force: bool = False,
    progress: Progress | None = None,
) -> Booklet:
    """Returns what was written. Its `warnings` are for the user."""
    path = Path(os.path.expanduser(path))  # noqa: PTH111 (never raises)
    render = _renderer(path)
    try:
        _check_place(path, force)
    except (OSError, ValueError) as error:
        raise _refusal(path, error) from None
    booklet = make_booklet(quiz, versions, solutions, progress, compact)
    content = render(booklet)
    figures = figure_files(booklet) if path.suffix.lower() == ".md" else {}
    try:
        with ExitStack() as undo:
            for name, figure in figures.items():
                _add_figure(path.parent / name, figure, force, undo)
            _write_whole(path, content, force)
            undo.pop_all()
    except OSError as error:
        raise _refusal(path, error) from None
    return booklet


def _renderer(path: Path) -> Callable[[Booklet], bytes]:
    ending = path.suffix.lower()
    if ending not in FORMATS:
        raise InputError(
            f"Cannot tell the format of {quoted(path.name)}. End it in {listed(list(FORMATS), 'or')}."
        )
    module, needs = FORMATS[ending]
    if missing := [package for package in needs if not find_spec(package)]:
        raise InputError(
            f"Writing {ending} needs the export extra, fe-pe-tutor[export]; .html does not, and prints from a browser. "
            f"To add it, run: {printable(install_command(missing))}"
        )
    render: Callable[[Booklet], bytes] = import_module(f"tutor.export.{module}").render
    return render


def _check_place(path: Path, force: bool) -> None:
    if not path.parent.is_dir():
        raise InputError(printable(f"There is no folder {path.parent}."))
    if path.is_dir():
        raise InputError(printable(f"{path} is a folder. Name a file."))
    if os.path.lexists(path) and not force:
        raise AlreadyThereError(path)


def _refusal(path: Path, error: Exception) -> InputError:
    if isinstance(error, InputError):
        return error
    return InputError(printable(f"{path} cannot be written: {getattr(error, 'strerror', None) or error}."))


def _add_figure(path: Path, content: bytes, force: bool, undo: ExitStack) -> None:
    """A figure is named after its content, so one that is there already is another quiz's copy of it."""
    if not path.parent.is_dir():
        path.parent.mkdir()
        undo.callback(path.parent.rmdir)
    if not os.path.lexists(path):
        _write_whole(path, content, force)
        undo.callback(path.unlink)
    elif force:
        _write_whole(path, content, force)


def _write_whole(path: Path, content: bytes, force: bool) -> None:
    draft = path.with_name(f".tutor-{secrets.token_hex(4)}.part")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        # Again, because the file may have appeared while the quiz was being made.
        _check_place(path, force)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
