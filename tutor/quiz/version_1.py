"""Find the key of a question in a saved quiz of version 1, which holds only what was shown."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache
from string import ascii_uppercase
from typing import Any

from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Amount
from tutor.bank.schema import ConceptSpec
from tutor.bank.shipped import FIRST_KEYS_FILE
from tutor.files.reader import read_yaml
from tutor.model.bank import Bank
from tutor.model.codes import Code, read_code
from tutor.model.problem import Problem
from tutor.model.variant import NumericVariant, Variant
from tutor.progress.records import Worked, WorkedStep
from tutor.quiz.items import item_of
from tutor.quiz.kept import KeptQuestion
from tutor.quiz.key import Key, shown_givens
from tutor.solver.dice import Dice
from tutor.solver.sampling import MAX_ATTEMPTS, draw
from tutor.support.errors import InputError
from tutor.support.locations import bank_folder
from tutor.units import Unit, parse_unit

# How alike two texts must be to pass for one text reworded.
_ALIKE = 0.6


@cache
def _released() -> dict[str, Any]:
    return read_yaml(bank_folder() / "common" / FIRST_KEYS_FILE)[0]


def with_key(bank: Bank, shown: KeptQuestion) -> tuple[KeptQuestion, Variant | None]:
    """The question with its key, if one can be found for certain; and its variant in today's bank."""
    released = {} if shown.problem in bank.own else _released().get(shown.problem, {})
    try:
        variant: Variant | None = bank.variant(shown.code)
    except InputError:
        variant = None
    key = None
    if shown.kind == "concept" and "right" in released:
        key = _released_key(shown, released["right"], released["explanation"])
    elif variant and variant.problem.kind == shown.kind == "concept":
        key = _concept_key(shown, variant)
    elif variant and variant.problem.kind == shown.kind and (variant := _same_numbers(shown, variant)):
        key = _numeric_key(shown, variant, released.get("ask", variant.answer.name))
    return shown.model_copy(update={"key": key}), variant


def _released_key(shown: KeptQuestion, right: list[str] | dict[str, str], explanation: str) -> Key | None:
    if isinstance(right, dict):
        right = [right.get(prompt, "") for prompt in _prompts(shown.statement, len(shown.options))]
    if not set(right) <= set(shown.options):
        return None
    return _lettered_key(shown, [shown.options.index(text) for text in right], explanation)


def _lettered_key(shown: KeptQuestion, places: list[int], explanation: str) -> Key:
    places = places if shown.item in ("order", "match") else sorted(places)
    letters = tuple(ascii_uppercase[place] for place in places)
    lines = tuple(f"{ascii_uppercase[place]}. {shown.options[place]}" for place in places)
    step = WorkedStep("answer", "The right answer", ", ".join(letters), lines)
    return Key(step="answer", shown=step.value, letters=letters, worked=Worked(explanation, (step,)))


def _prompts(statement: str, count: int) -> list[str]:
    """The numbered items that end a matching question."""
    return [line.partition(". ")[2] for line in statement.split("\n")[-count:]]


def _concept_key(shown: KeptQuestion, variant: Variant) -> Key | None:
    """For an author's own question, which may since have been reworded."""
    places = _paired([option.text for option in variant.options], shown.options)
    if item_of(variant, "choice") != shown.item or not places:
        return None
    spec = variant.problem.spec
    # One that now varies may have drawn a case with like words and another answer.
    varies = isinstance(spec, ConceptSpec) and bool(spec.cases or spec.given or spec.show)
    if _likeness(variant.short_statement, shown.statement) < (1 if varies else _ALIKE):
        return None
    right = [places[ascii_uppercase.index(letter)] for letter in variant.answer.shown.split(", ")]
    if shown.item == "match":
        rows = _paired(*(_prompts(text, len(places)) for text in (shown.statement, variant.short_statement)))
        right = [right[row] for row in rows]
    return _lettered_key(shown, right, variant.solution.plan) if right else None


def _paired(texts: Sequence[str], others: Sequence[str]) -> list[int]:
    """Each text's place among the others, or nothing if in doubt.

    A reworded text must have kept its place, and be more like what was there than like any other.
    """
    if len(texts) != len(others):
        return []
    places = [others.index(text) if text in others else place for place, text in enumerate(texts)]
    for text, place in zip(texts, places, strict=True):
        likenesses = [_likeness(text, other) for other in others]
        own = likenesses.pop(place)
        if own < _ALIKE or own <= max(likenesses):
            return []
    return places if len(set(places)) == len(places) else []


def _likeness(text: str, other: str) -> float:
    return SequenceMatcher(None, text, other, autojunk=False).ratio()


def _same_numbers(shown: KeptQuestion, variant: Variant) -> Variant | None:
    if _has_givens(variant, shown.givens):
        return variant
    redrawn = _draws_showing(variant.problem, read_code(shown.code), shown.givens)
    return next((each for each in redrawn if _has_givens(each, shown.givens)), None)


def _has_givens(variant: Variant, givens: Sequence[str]) -> bool:
    left = list(givens)
    for text in shown_givens(variant).values():
        if (found := _among(text, left)) is None:
            return False
        left.remove(found)
    return not left


def _among(text: str, givens: Sequence[str]) -> str | None:
    """A number must be the very same. A word may have been respelled."""
    if text in givens:
        return text
    words = () if re.search(r"\d", text) else givens
    return next((each for each in words if _likeness(text, each) > 0.85), None)


def _draws_showing(problem: Problem, code: Code, givens: Sequence[str]) -> Iterator[Variant]:
    """The variants that could have shown these givens. They were stored without names, so each random draw
    is replayed to find the one that gave them, even if a newer rule of the problem would now reject it."""
    chain = problem.chain("si" if code.units == "si" else "us")
    for attempt in range(MAX_ATTEMPTS):
        pins: dict[str, Amount | str] = {}
        texts = {}
        for name, given in chain.givens.items():
            if given.method:
                continue
            dice = Dice(f"{problem.id} {chain.system} {code.seed} {attempt}", name)
            option = dice.choice(given.options)
            pin = option if isinstance(option, str) else chain.amount_at(option, dice.below(option.count))
            pins[name], texts[name] = pin, pin if isinstance(pin, str) else as_text(pin)
            if not given.hidden and _among(texts[name], givens) is None:
                break
        else:
            try:
                solved = draw(chain, code.seed or 0, pins)
            except InputError:
                continue
            yield NumericVariant(problem, Code(problem.id, code.units, code.seed, given=texts), solved)


def _numeric_key(shown: KeptQuestion, variant: Variant, step: str) -> Key | None:
    if step not in variant.steps:
        return None
    key = Key.of(variant, "fill-in", step)
    if shown.item == "fill-in":
        return key if _measures_the_same(shown.unit, variant.steps[step].unit) else None
    verdicts = {
        letter: variant.check(text, step)
        for letter, text in zip(ascii_uppercase, shown.options, strict=False)
    }
    letters = tuple(letter for letter, verdict in verdicts.items() if verdict.status == "correct")
    mistakes = {letter: verdict.mistakes[0] for letter, verdict in verdicts.items() if verdict.mistakes}
    return key.model_copy(update={"letters": letters, "mistakes": mistakes}) if len(letters) == 1 else None


def _measures_the_same(text: str, unit: Unit | None) -> bool:
    if unit is None or unit.text == text:
        return text == (unit.text if unit else "")
    try:
        old = parse_unit(text)
    except InputError:
        return False
    return (old.dimension, old.datum) == (unit.dimension, unit.datum)
