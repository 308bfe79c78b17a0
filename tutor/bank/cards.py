"""What is known of a problem without reading its file again: enough to list it, search it and choose it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal, NamedTuple

from tutor.bank.library import Library
from tutor.bank.loading import ProblemFile
from tutor.bank.schema import ConceptSpec, NumericSpec
from tutor.files.schema import System

# How many cached results to keep for files that are no longer in the bank, in case they come back.
SPARE = 2000


class Card(NamedTuple):
    id: str
    id_line: int
    title: str
    # Only if the file itself names one.
    subject: str | None
    topic: str
    exams: tuple[str, ...]
    kind: Literal["numeric", "concept"]
    difficulty: int
    minutes: float
    systems: tuple[System, ...]
    examples: tuple[str, ...]
    # For searching: its statements, and the words of its method.
    wording: str
    # Titles by id, from its own handbook.
    added_topics: dict[str, str]
    added_exams: dict[str, str]


class Listing(NamedTuple):
    """A problem's card, where its file is, and a function that reads the whole file."""

    card: Card
    path: Path
    library: Library
    subject: str | None
    read: Callable[[], ProblemFile]


def card_of(file: ProblemFile) -> Card:
    spec = file.spec
    if isinstance(spec, ConceptSpec):
        wording = [spec.statement, *(case.statement for case in spec.cases)]
    else:
        steps = [step for step in spec.steps.values() if isinstance(step, dict)]
        named = (str(step.get(key, "")) for step in steps for key in ("label", "equation"))
        wording = [spec.statement, spec.question, spec.plan, *named]
    return Card(
        spec.id,
        file.source.at("id").fault("").line,
        spec.title,
        spec.subject,
        spec.topic,
        tuple(spec.exams),
        spec.kind,
        spec.difficulty,
        spec.minutes,
        spec.systems,
        tuple(spec.examples) if isinstance(spec, NumericSpec) else (),
        " ".join(wording),
        spec.handbook.topics if spec.handbook else {},
        spec.handbook.exams if spec.handbook else {},
    )


def card_from_json(row: list[Any]) -> Card:
    return Card._make([tuple(each) if isinstance(each, list) else each for each in row])


def listing_of(file: ProblemFile) -> Listing:
    return Listing(card_of(file), file.source.path, file.library, file.subject, lambda: file)
