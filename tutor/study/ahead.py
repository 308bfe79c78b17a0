"""Tell a right value for another step from a wrong one for the step being asked.

Among ten steps, a wrong number lands in some band quite often. So a value is taken for another step only on good
evidence: its symbol, a unit that the step being asked cannot have, or its digits. In doubt, the learner is asked.
"""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from tutor.grading.verdict import Verdict
from tutor.model.variant import NumericVariant, Step
from tutor.support.ascii import to_ascii

# A value within this fraction of a step's key is taken to be that key.
_TIGHT = 0.005
# The same for an answer that the statement asks for, which is the likeliest to be typed early.
_NEAR = 0.02
# A value more than this factor from a key is not a near miss.
_FAR = 3.0
_DIGITS = re.compile(r"(?<![\w.])[\d.][\d.,]*")


@dataclass(frozen=True)
class Fit:
    """Another step that the text answers."""

    step: Step
    verdict: Verdict
    is_sure: bool


def named_step(text: str, steps: Iterable[Step]) -> Step | None:
    """The step whose symbol or name stands before the = sign."""

    def bare(symbol: str) -> str:
        return re.sub(r"[\s_,]", "", to_ascii(symbol))

    label, equals, _ = text.partition("=")
    spellings = {bare(each): step for step in steps for each in (step.symbol, step.name)}
    return spellings.get(bare(label)) if equals else None


def other_fit(
    variant: NumericVariant,
    text: str,
    asked: Step,
    verdict: Verdict,
    others: Sequence[Step],
    earlier: Mapping[str, str],
) -> Fit | None:
    """The step among `others` that the text answers, given the verdict on it as an answer to the step asked."""
    if named := named_step(text, [*others, asked]):
        if named.name == asked.name:
            return None
        theirs = variant.check_value(text, named.name, earlier)
        is_meant = theirs.status in ("correct", "carried") or verdict.status == "invalid"
        return Fit(named, theirs, True) if is_meant else None

    checked = [(step, variant.check_value(text, step.name, earlier)) for step in others]
    right = [(step, theirs) for step, theirs in checked if theirs.status in ("correct", "carried")]
    if not right:
        # A wrong word for a later choice is marked, or the learner could try each one at no cost.
        chosen = (
            Fit(step, each, True) for step, each in checked if step.choices and each.status != "invalid"
        )
        return next(chosen, None) if verdict.status == "invalid" and not _DIGITS.search(text) else None

    def rank(pair: tuple[Step, Verdict]) -> tuple[bool, bool, float]:
        miss = _miss(variant, text, pair[0])
        return miss > _TIGHT, pair[0].name not in variant.asked, miss

    step, theirs = min(right, key=rank)
    if verdict.status == "invalid":
        return Fit(step, theirs, True)
    figures, miss = _figures(text), _miss(variant, text, step)
    is_tight = miss <= _TIGHT
    if verdict.mistakes:
        # A named mistake wins, unless the value only roughly matches it and closely matches an answer asked for.
        is_answer = step.name in variant.asked and is_tight and not _is_a_mistake(variant, text, asked)
        return Fit(step, theirs, figures >= 3) if is_answer else None
    if _is_far(variant, text, asked):
        return Fit(step, theirs, figures >= 2 and miss <= (_NEAR if step.name in variant.asked else _TIGHT))
    return Fit(step, theirs, figures >= 3 and is_tight)


def is_surely(variant: NumericVariant, text: str, step: Step) -> bool:
    """Whether the text is this step's key, to too many digits to be a guess at something else."""
    return _figures(text) >= 3 and _miss(variant, text, step) <= _TIGHT


def _figures(text: str) -> int:
    return max((len(re.sub(r"\D", "", each).lstrip("0")) for each in _DIGITS.findall(text)), default=0)


def _miss(variant: NumericVariant, text: str, step: Step) -> float:
    """How far the text is from a step's key, as a share of the key in the unit that it is shown in."""
    si = variant.reading(text, step.name).si
    if si is None or not step.unit or step.number is None:
        return 0.0
    return abs(step.unit.from_si(si) - step.number) / (abs(step.number) or 1.0)


def _is_far(variant: NumericVariant, text: str, step: Step) -> bool:
    si = variant.reading(text, step.name).si
    if si is None or not step.unit or not step.number:
        return False
    return not 1 / _FAR < abs(step.unit.from_si(si) / step.number) < _FAR


def _is_a_mistake(variant: NumericVariant, text: str, step: Step) -> bool:
    si = variant.reading(text, step.name).si
    outcomes = variant.marker.diagnoser.outcomes(step.name)
    return si is None or any(
        isinstance(value, float) and math.isclose(si, value, rel_tol=2 * _TIGHT) for _, value in outcomes
    )
