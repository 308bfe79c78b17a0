"""tutor new"""

from typing import Annotated

import typer

from tutor.cli.output import say
from tutor.support.errors import InputError


def new(
    name: Annotated[
        str | None,
        typer.Argument(metavar="[ID]", help="Its id, or the file to write; my-problem by default."),
    ] = None,
    concept: Annotated[bool, typer.Option("--concept", help="Start a concept question instead.")] = False,
    schema: Annotated[bool, typer.Option("--schema", help="Only print the JSON Schema for editors.")] = False,
) -> None:
    """Start a problem of your own: write a working, commented file to edit."""
    from tutor.authoring.scaffold import SCHEMA, start_problem
    from tutor.support.locations import own_problems_folder

    if schema:
        if name or concept:
            raise InputError("--schema only prints the schema. Leave it out to start a problem.")
        say(SCHEMA.read_text(encoding="utf-8").rstrip())
        return
    problem_id, path = start_problem(name, concept)
    file = f'"{path}"' if " " in str(path) else str(path)
    say(f"Wrote {path}. Change it in any text editor; some editors take hints from {SCHEMA.name}.")
    say(f"  Check it:     tutor validate {file}")
    say(f"  See it:       tutor solve {problem_id} --problems {file}")
    say(f"  Practice it:  tutor practice {problem_id} --problems {file}")
    say(f"To have it in every command, move it into {own_problems_folder()}")
