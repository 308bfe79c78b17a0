"""The options that several commands share, and what they turn into."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.cli.output import warn
from tutor.support.errors import InputError
from tutor.support.text import quoted, use_ascii

if TYPE_CHECKING:
    from tutor.model.bank import Bank


class System(StrEnum):
    us = "us"
    si = "si"


def _ascii_if(wanted: bool) -> bool:
    if wanted:
        use_ascii(True)
    return wanted


Target = Annotated[str, typer.Argument(metavar="ID_OR_CODE", help="A problem's id, or a variant's code.")]
Seed = Annotated[int | None, typer.Option(help="The same seed gives the same numbers.")]
Units = Annotated[System | None, typer.Option(case_sensitive=False, help="US customary or SI units.")]
Example = Annotated[str | None, typer.Option(metavar="NAME", help="A named example of the problem.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Set one of the givens; may be repeated."),
]
Problems = Annotated[
    list[Path] | None, typer.Option(metavar="PATH", help="A file or folder of more problems.")
]
Subjects = Annotated[
    list[str] | None, typer.Option("--subject", metavar="SUBJECT", help="Only this subject; may be repeated.")
]
Topics = Annotated[
    list[str] | None, typer.Option("--topic", metavar="TOPIC", help="Only this topic; may be repeated.")
]
Exam = Annotated[
    str | None, typer.Option("--exam", metavar="EXAM", help="Only this exam, such as fe-mechanical.")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Ascii = Annotated[
    bool, typer.Option("--ascii", callback=_ascii_if, help="Plain ASCII, for terminals with poor fonts.")
]


def open_bank(paths: list[Path] | None) -> Bank:
    """The bank with the learner's own problems. A broken file is reported and passed over."""
    from tutor.model.bank import learners_bank

    bank = learners_bank(paths or ())
    for fault in bank.faults:
        warn(f"Skipped: {fault}")
    return bank


def own_givens(settings: list[str] | None) -> dict[str, str]:
    given: dict[str, str] = {}
    for setting in settings or ():
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals or not name:
            raise InputError(f'Cannot read --set {quoted(setting)}. Write it as --set "L=20 ft".')
        if name in given:
            raise InputError(f"{quoted(name)} is set twice.")
        given[name] = value
    return given
