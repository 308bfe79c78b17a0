"""tutor plan"""

from dataclasses import replace
from datetime import datetime
from typing import Annotated

import typer

from tutor.cli.options import Ascii, Json, Problems, open_bank
from tutor.cli.output import say, say_json, warn, width
from tutor.support.errors import InputError
from tutor.support.settings import FEWEST_MINUTES, MOST_MINUTES, read_date, read_settings, save_settings


def plan(
    exam: Annotated[
        str | None,
        typer.Option("--exam", metavar="EXAM", help="Your exam, such as fe-mechanical, or the word none."),
    ] = None,
    day: Annotated[
        str | None,
        typer.Option("--date", metavar="DATE", help="Its date, such as 2027-04-15, or the word none."),
    ] = None,
    minutes: Annotated[
        int | None,
        typer.Option(min=FEWEST_MINUTES, max=MOST_MINUTES, help="How many minutes you have to study."),
    ] = None,
    units: Annotated[
        str | None,
        typer.Option("--units", metavar="us|si|both", help="The units to practice in, with --save."),
    ] = None,
    save: Annotated[bool, typer.Option("--save", help="Keep these as your settings.")] = False,
    problems: Problems = None,
    as_json: Json = False,
    ascii_only: Ascii = False,
) -> None:
    """Show what to study today, and from now until your exam."""
    from tutor.progress import Store
    from tutor.solution.text import plain
    from tutor.study.agenda import plan_json, plan_lines
    from tutor.study.coach import Coach

    bank = open_bank(problems)
    kept, trouble = read_settings()
    settings = replace(kept, minutes=minutes or kept.minutes, units=(units or kept.units).lower())
    if exam is not None:
        settings = settings.changed(exam=None if exam.lower() == "none" else bank.find_exam(exam))
    if day is not None:
        settings = replace(settings, exam_date=None if day.lower() == "none" else read_date(day))
    if save and (refusal := save_settings(settings)):
        raise InputError(refusal)
    with Store() as store:
        made = Coach(bank, store).plan(settings, datetime.now().astimezone(), from_now=minutes is not None)
        for notice in filter(None, (trouble, store.notice)):
            warn(notice)
    if as_json:
        say_json(plan_json(made))
        return
    say(plain(plan_lines(made, width())))
    if settings != kept and not save:
        say("\nTo keep these choices for the app, add --save.")
    elif made.tasks:
        say("\nTo start, run tutor and press T.")
