"""Open the app. Plain `tutor` comes straight here, without waiting for the option parser to load."""

from __future__ import annotations

import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

from tutor.cli.output import warn
from tutor.support.errors import InputError

if TYPE_CHECKING:
    from tutor.model.bank import Bank
    from tutor.quiz.assembly import Quiz
    from tutor.tui.engine import Engine


def open_app(problems: list[Path] | None) -> NoReturn:
    from tutor.tui.engine import Engine

    for path in problems or ():
        if not path.exists():
            raise InputError(f"There is no file or folder {path}.")
    run_app(Engine(problems or ()), None)


def sit_quiz(bank: Bank, quiz: Quiz, timed: bool) -> NoReturn:
    from tutor.quiz.sitting import Sitting
    from tutor.tui.engine import Engine
    from tutor.tui.quiz import QuizScreen

    run_app(Engine(bank=bank), lambda: QuizScreen(Sitting(quiz, timed)))


def run_app(engine: Engine, start: Callable[[], Any] | None) -> NoReturn:
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(
            "The app needs a terminal. In a script, use tutor show, solve, check, or quiz --output."
        )
    from tutor.tui.app import TutorApp

    app = TutorApp(engine, start)
    app.run()
    if engine.loss:
        # The terminal itself may be gone.
        with suppress(OSError):
            warn(engine.loss)
    sys.exit(app.return_code or int(app.has_crashed or bool(engine.loss)))
