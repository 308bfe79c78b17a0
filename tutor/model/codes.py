"""A variant's code: id:units:seed, or id:units:example, then any givens of someone's own."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import quote_plus, unquote_plus

from tutor.support.errors import InputError
from tutor.support.text import quoted


@dataclass(frozen=True)
class Code:
    problem: str
    units: str | None = None
    seed: int | None = None
    example: str | None = None
    given: Mapping[str, str] = field(default_factory=dict)

    def __str__(self) -> str:
        own = (f"{name}={quote_plus(text, safe='/')}" for name, text in self.given.items())
        return ":".join([self.problem, str(self.units), self.example or str(self.seed), *own])


def read_code(text: str) -> Code:
    """A code, or a problem's id on its own."""
    problem, *rest = text.strip().split(":")
    if not rest:
        return Code(problem.lower())
    if (
        len(rest) < 2
        or rest[0].lower() not in ("us", "si")
        or not rest[1]
        or not all("=" in each for each in rest[2:])
    ):
        raise InputError(f"{quoted(text)} is not a complete code. A code looks like my-problem:us:7.")
    which = rest[1].lower()
    is_seed = which.removeprefix("-").isascii() and which.removeprefix("-").isdecimal() and len(which) < 100
    given = {name: unquote_plus(value) for name, _, value in (each.partition("=") for each in rest[2:])}
    return Code(
        problem.lower(), rest[0].lower(), int(which) if is_seed else None, None if is_seed else which, given
    )
