"""tutor quiz"""

import sys
from contextlib import suppress
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tutor.cli.options import Ascii, Json, Problems, Subjects, Topics, open_bank
from tutor.cli.output import say, say_json, show_progress, warn
from tutor.support.errors import InputError
from tutor.support.text import counted


class Units(StrEnum):
    us = "us"
    si = "si"
    mixed = "mixed"


class Style(StrEnum):
    choice = "choice"
    fill_in = "fill-in"


def quiz(
    count: Annotated[int | None, typer.Option(metavar="N", help="How many questions; 10 by default.")] = None,
    subjects: Subjects = None,
    topics: Topics = None,
    exam: Annotated[
        str | None,
        typer.Option(
            "--exam", metavar="EXAM", help="The topics and pace of this exam, such as fe-mechanical."
        ),
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="A full-length exam, in two halves. Needs --exam.")
    ] = False,
    difficulties: Annotated[
        list[int] | None,
        typer.Option("--difficulty", metavar="1|2|3", help="Only this difficulty; may be repeated."),
    ] = None,
    units: Annotated[
        Units, typer.Option(case_sensitive=False, help="US customary, SI or both.")
    ] = Units.mixed,
    style: Annotated[
        Style, typer.Option(case_sensitive=False, help="Multiple choice, or typed answers.")
    ] = Style.choice,
    seed: Annotated[int | None, typer.Option(help="The same seed gives the same quiz.")] = None,
    untimed: Annotated[bool, typer.Option("--untimed", help="Take it with no countdown.")] = False,
    extra_time: Annotated[
        int | None, typer.Option(metavar="PERCENT", min=0, max=200, help="Add this much to the time allowed.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Write it as .pdf, .html, .md, .json, .xml (Moodle), .zip (Canvas) or .apkg (Anki).",
        ),
    ] = None,
    versions: Annotated[
        int,
        typer.Option(metavar="N", help="How many versions to write: the same problems, with new numbers."),
    ] = 1,
    no_solutions: Annotated[
        bool, typer.Option("--no-solutions", help="Leave out the key and solutions.")
    ] = False,
    compact: Annotated[bool, typer.Option("--compact", help="Short solutions, to save paper.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    problems: Problems = None,
    as_json: Json = False,
    ascii_only: Ascii = False,
) -> None:
    """Take a quiz in the app, or write it to a file."""
    from tutor.export import AlreadyThereError, write_quiz
    from tutor.export.as_json import booklet_json
    from tutor.export.booklet import make_booklet
    from tutor.export.markdown import FIGURE_FOLDER
    from tutor.quiz.assembly import QuizRequest, assemble, new_seed
    from tutor.study.exam_turns import take_turn

    in_the_app = output is None and not as_json
    if in_the_app and (versions != 1 or no_solutions or compact or force):
        raise InputError(
            "--versions, --no-solutions, --compact and --force are for a file. Name one with --output."
        )
    if full and count is not None:
        raise InputError("A whole exam has its own number of questions. Leave out --count.")
    if compact and no_solutions:
        raise InputError("Choose either --compact or --no-solutions.")
    request = QuizRequest(
        10 if count is None else count,
        topics or (),
        exam,
        difficulties or (),
        units.value,
        style.value,
        new_seed() if seed is None else seed,
        subjects or (),
        full,
    )
    bank = open_bank(problems)
    if count is None and exam and (blueprint := bank.library.blueprint(bank.find_exam(exam))):
        request = replace(request, count=min(request.count, blueprint.questions))
    if full and seed is None:
        request = replace(request, seed=_seed_in_turn(bank.find_exam(exam or ""), request.seed, in_the_app))
    made = assemble(bank, request)
    if in_the_app:
        from tutor.cli.launch import sit_quiz
        from tutor.support.settings import load_settings

        percent = load_settings().extra_time if extra_time is None else extra_time
        sit_quiz(bank, made.with_extra_time(percent), not untimed)
    made = made.with_extra_time(extra_time or 0)
    if output is None:
        booklet = make_booklet(made, versions, not no_solutions, _show_progress, compact)
    else:
        try:
            booklet = write_quiz(
                made,
                output,
                versions=versions,
                solutions=not no_solutions,
                compact=compact,
                force=force,
                progress=_show_progress,
            )
        except AlreadyThereError as error:
            raise InputError(f"{error} Choose another name, or add --force to replace it.") from None
    show_progress("")
    if seed is None:
        take_turn(made.turn)
    for warning in booklet.warnings:
        warn(warning)
    if as_json:
        say_json(booklet_json(booklet))
        return
    copies = f"{versions} versions of " if versions > 1 else ""
    say(f"Wrote {output}: {copies}{counted(len(made.questions), 'question')}, seed {made.seed}.")
    if output and output.suffix.lower() == ".md" and (booklet.pictures or booklet.charts):
        say(f"Its figures are in the folder {FIGURE_FOLDER} beside it.")
    if made.notice:
        say(made.notice)


def _seed_in_turn(exam: str, seed: int, to_sit: bool) -> int:
    from tutor.progress import NewerStoreError, Store
    from tutor.study.exam_turns import seed_in_turn

    handed_in = []
    if to_sit:
        with suppress(NewerStoreError), Store() as store:
            handed_in = [each.turn for each in store.past_quizzes()]
    return seed_in_turn(exam, seed, handed_in)


def _show_progress(text: str) -> None:
    (show_progress if sys.stderr.isatty() else warn)(text)
