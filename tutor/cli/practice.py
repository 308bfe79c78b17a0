"""tutor practice"""

from __future__ import annotations

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.cli.launch import run_app
from tutor.cli.options import (
    Ascii,
    Exam,
    Example,
    Problems,
    Seed,
    Settings,
    Subjects,
    Topics,
    Units,
    open_bank,
    own_givens,
)
from tutor.support.errors import InputError

if TYPE_CHECKING:
    from tutor.model.bank import Bank
    from tutor.model.variant import Variant


class Mode(StrEnum):
    guided = "guided"
    answer = "answer"
    choice = "choice"


def practice(
    target: Annotated[
        str | None,
        typer.Argument(metavar="[ID_OR_CODE]", help="An id or a code. Without it, the tutor chooses."),
    ] = None,
    subjects: Subjects = None,
    topics: Topics = None,
    exam: Exam = None,
    mode: Annotated[
        Mode | None,
        typer.Option(case_sensitive=False, help="Step by step, final answer, or multiple choice."),
    ] = None,
    seed: Seed = None,
    units: Units = None,
    example: Example = None,
    settings: Settings = None,
    problems: Problems = None,
    ascii_only: Ascii = False,
) -> None:
    """Open the app on a problem."""
    from tutor.study.coach import Focus
    from tutor.support.settings import PRACTICE_MODES
    from tutor.tui.engine import Engine
    from tutor.tui.practice import PracticeScreen

    if (example or settings) and not target:
        raise InputError("--example and --set go with a problem's id. See them all with: tutor list")
    bank, system = open_bank(problems), units.value if units else None
    if (subjects or topics or exam) and not bank.select(topics or (), exam, subjects=subjects or ()):
        raise InputError(
            "No problem fits that --subject, --topic and --exam. See what there is with: tutor list"
        )
    variant = _variant(bank, target, seed, system, example, own_givens(settings)) if target else None
    focus = Focus(tuple(topics or ()), exam, units=system, subjects=tuple(subjects or ()))
    style = next((each for each in PRACTICE_MODES if each == mode), None)
    run_app(
        Engine(bank=bank, seed=seed),
        lambda: PracticeScreen((lambda: variant) if variant else None, focus, style),
    )


def _variant(
    bank: Bank, target: str, seed: int | None, units: str | None, example: str | None, given: dict[str, str]
) -> Variant:
    """A bare id resumes an unfinished attempt, or else gets new numbers in the learner's own units."""
    from tutor.model.codes import read_code
    from tutor.quiz.assembly import new_seed
    from tutor.study.unfinished import Unfinished
    from tutor.support.settings import load_settings

    code = read_code(target)
    if not (code.units or example or given):
        for kept in Unfinished().all() if seed is None else ():
            if kept.problem == code.problem and units in (None, kept.units):
                if exercise := kept.resumed(bank):
                    return exercise.variant
        preferred = load_settings().units
        seed = new_seed() if seed is None else seed
        preferred = ("us", "si")[seed % 2] if preferred == "both" else preferred
        units = units or (preferred if preferred in bank[code.problem].unit_systems else None)
    return bank.variant(target, seed, units, example, given)
