"""What `show`, `solve` and `check` say about a variant's givens."""

from typing import Any

from tutor.model.codes import read_code
from tutor.model.variant import NumericVariant, Variant
from tutor.solver.givens import Given
from tutor.support.lines import Line, paragraph
from tutor.support.text import listed

# The forms of given that --set can read.
_SETTABLE = ("number", "text", "list")


def drawn(variant: Variant) -> list[str]:
    """The names of the givens that were drawn at random."""
    if not isinstance(variant, NumericVariant):
        return []
    chain, code = variant.solved.chain, read_code(variant.code)
    fixed = {*code.given, *(chain.spec.examples[code.example].given if code.example else ())}
    return [name for name, given in chain.givens.items() if name not in fixed and _varies(given)]


def _varies(given: Given) -> bool:
    return sum(1 if isinstance(option, str) else option.count for option in given.options) > 1


def drawn_note(variant: Variant) -> str:
    """Lists the random givens, for someone who set only some and might assume the rest are zero."""
    if not isinstance(variant, NumericVariant) or not read_code(variant.code).given:
        return ""
    values = [f"{name} = {variant.solved.shown(name)}" for name in drawn(variant)]
    return f"Not set, so drawn at random: {listed(values)}." if values else ""


def cautions(variant: Variant) -> list[str]:
    """The cautions about the numbers themselves, which need no worked solution."""
    return list(variant.solved.cautions) if isinstance(variant, NumericVariant) else []


def note_lines(variant: Variant, width: int) -> list[Line]:
    notes = [drawn_note(variant), *(f"Caution: {each}" for each in cautions(variant))]
    return [line for note in notes if note for line in paragraph(note, width)]


def given_lines(variant: Variant, width: int) -> list[Line]:
    givens = variant.givens if isinstance(variant, NumericVariant) else {}
    settings = {name: f"{name} = {given.shown}" for name, given in givens.items() if given.form in _SETTABLE}
    room = min(max(map(len, settings.values()), default=0), width // 2)
    lines = [Line("Givens, which --set NAME=VALUE changes")] if settings else []
    for name, setting in settings.items():
        lines += paragraph(_meaning(variant, name), width, indent="  ", bullet=f"{setting:{room}}  ")
    return lines


def described(data: dict[str, Any], variant: Variant) -> dict[str, Any]:
    """A command's JSON, with what the text says about the givens."""
    for given in data.get("givens", ()):
        given["meaning"] = _meaning(variant, given["name"])
    return data | {"drawn": drawn(variant), "cautions": data.get("cautions", cautions(variant))}


def _meaning(variant: Variant, name: str) -> str:
    given = variant.givens[name]
    return given.heading.removesuffix(f", {given.symbol}")
