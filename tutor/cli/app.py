"""The list of commands, and the Typer app that runs them."""

from importlib import import_module
from typing import Annotated

import typer

from tutor import __version__
from tutor.cli.launch import open_app
from tutor.cli.options import Ascii, Problems

# Each with its module and its function, in the order of the help.
_COMMANDS = {
    "practice": ("practice", "practice"),
    "list": ("listing", "list_problems"),
    "show": ("show", "show"),
    "solve": ("solve", "solve"),
    "check": ("check", "check"),
    "quiz": ("quiz", "quiz"),
    "handbook": ("handbook", "handbook"),
    "plan": ("plan", "plan"),
    "history": ("history", "history"),
    "stats": ("stats", "stats"),
    "backup": ("backup", "backup"),
    "restore": ("backup", "restore"),
    "strike": ("backup", "strike"),
    "reset": ("backup", "reset"),
    "validate": ("validate", "validate"),
    "new": ("new", "new"),
}
# An answer such as "-200 ft" is not an option.
_SETTINGS = {"check": {"ignore_unknown_options": True, "help_option_names": ["--help"]}}


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"tutor {__version__}")
        raise typer.Exit


def tutor(
    context: typer.Context,
    problems: Problems = None,
    ascii_only: Ascii = False,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Practice for the FE and PE exams. With no command, opens the app."""
    if context.invoked_subcommand is None:
        open_app(problems)
    elif problems:
        raise typer.BadParameter("put it after the command's name.", param_hint="--problems")


def app_for(first_word: str) -> typer.Typer:
    """If `first_word` is a command, build only that one: importing the others would slow the start."""
    app = typer.Typer(
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback(invoke_without_command=True)(tutor)
    for name in [first_word] if first_word in _COMMANDS else _COMMANDS:
        module, function = _COMMANDS[name]
        command = getattr(import_module(f"tutor.cli.{module}"), function)
        app.command(name, context_settings=_SETTINGS.get(name))(command)
    return app
