"""tutor check"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.cli.options import (
    Ascii,
    Example,
    Json,
    Problems,
    Seed,
    Settings,
    Target,
    Units,
    open_bank,
    own_givens,
)
from tutor.cli.output import say, say_json, warn, width
from tutor.support.errors import InputError
from tutor.support.text import quoted

if TYPE_CHECKING:
    from tutor.grading.verdict import Verdict
    from tutor.model.variant import Variant


def check(
    target: Target,
    answer: Annotated[list[str], typer.Argument(help='Such as "19.3 psi", or an option\'s letter.')],
    step: Annotated[
        str | None, typer.Option(help="The step that you are answering; by default, the final answer.")
    ] = None,
    earlier: Annotated[
        list[str] | None,
        typer.Option(
            metavar="STEP=VALUE",
            help="Your answer to an earlier step, to get credit for carrying it forward.",
        ),
    ] = None,
    record: Annotated[bool, typer.Option("--record", help="Save the attempt to your progress.")] = False,
    seed: Seed = None,
    units: Units = None,
    example: Example = None,
    settings: Settings = None,
    problems: Problems = None,
    as_json: Json = False,
    ascii_only: Ascii = False,
) -> None:
    """Mark an answer. Exits 0 if it is correct, 1 if it is not, and 2 if it cannot be read."""
    from tutor.cli.givens import described, note_lines
    from tutor.model.as_json import verdict_json
    from tutor.solution.text import plain
    from tutor.support.lines import paragraph

    if unknown := [word for word in (target, *answer) if word.startswith("--")]:
        raise InputError(f"There is no option {quoted(unknown[0])}. See: tutor check --help")
    variant = open_bank(problems).variant(target, seed, units, example, own_givens(settings))
    text = " ".join(answer)
    if step is None and re.fullmatch("[A-Da-d]", text):
        verdict = variant.choose(text)
        text = variant.chosen(text) if verdict.status != "invalid" else text
    else:
        verdict = variant.check(text, step, _earlier_answers(earlier or []))
    if record and verdict.status != "invalid":
        _record(variant, step or variant.answer.name, text, verdict)
    if as_json:
        about = {"code": variant.code, "step": step or variant.answer.name}
        say_json(described(about | verdict_json(verdict), variant))
    if verdict.status == "invalid":
        raise InputError(verdict.message)
    if not as_json:
        say(plain(paragraph(verdict.message, width()) + note_lines(variant, width())))
    raise typer.Exit(0 if verdict.status == "correct" else 1)


def _earlier_answers(typed: list[str]) -> dict[str, str]:
    for each in typed:
        if not re.match(r"\s*[^=\s][^=]*=", each):
            raise InputError(f'Cannot read --earlier {quoted(each)}. Write it as --earlier "v=5.7 ft/s".')
    return own_givens(typed)


def _record(variant: Variant, step: str, text: str, verdict: Verdict) -> None:
    from tutor.progress import Store
    from tutor.study.recording import answer_of, attempt_of

    with Store() as store:
        store.save(attempt_of(variant, "check", [answer_of(step, text, verdict)], ask=step))
        if store.notice:
            warn(store.notice)
