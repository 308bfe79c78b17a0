"""tutor validate"""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from tutor.cli.options import Ascii, Json, Problems
from tutor.cli.output import say, say_json, show_progress, warn
from tutor.support.text import counted


def validate(
    paths: Annotated[
        list[Path] | None, typer.Argument(help="Files or folders. With none, the whole bank.")
    ] = None,
    seeds: Annotated[int, typer.Option(min=1, help="How many variants to try in each system of units.")] = 10,
    problems: Problems = None,
    as_json: Json = False,
    ascii_only: Ascii = False,
) -> None:
    """Check problem files: read them, then solve and mark sample variants. Exits 2 on a fault."""
    from tutor.authoring.selection import selection
    from tutor.authoring.validate import validate as validate_problem
    from tutor.cli import BAD_INPUT

    checked, faults, notes = selection([*(paths or ()), *(problems or ())])
    for note in notes:
        warn(f"Note: {note}")
    for number, problem in enumerate(checked, 1):
        show_progress(f"Checking {number} of {len(checked)}: {problem.id}")
        faults += validate_problem(problem, range(1, seeds + 1))
    show_progress("")
    faults = list(dict.fromkeys(faults))
    for fault in faults:
        warn(str(fault))
    if as_json:
        found = [asdict(fault) | {"path": str(fault.path)} for fault in faults]
        say_json({"problems": [problem.id for problem in checked], "seeds": seeds, "faults": found})
    elif faults:
        warn(f"{counted(len(faults), 'fault')} found.")
    else:
        say(
            f"OK: {counted(len(checked), 'problem')}, {counted(seeds, 'seed')} in each system of units, no faults."
        )
    if faults:
        raise typer.Exit(BAD_INPUT)
