"""The rounds of an iteration, as a person would write them. The key never depends on these."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from tutor.algebra.evaluate import NoValueError
from tutor.solver.methods import Fixed, Method, State, TooMuchWorkError
from tutor.solver.variable import rounded
from tutor.units import round_figures

if TYPE_CHECKING:
    from tutor.solver.solved import Solved
    from tutor.solver.steps.trial import Trial


MOST_ROUNDS = 10
FIGURES = 4


@dataclass(frozen=True)
class Round:
    values: Mapping[str, Any]
    # The two sides of the equation, when guesses are bracketed; else each unknown's next guess.
    sides: tuple[float, float] | None = None
    next_guesses: Mapping[str, float] | None = None


def rounds_of(solved: Solved, trial: Trial) -> list[Round]:
    """Repeated substitution, if there is a next guess and it converges. Otherwise, guesses on either side of the root."""
    try:
        return _substitution(solved, trial) or _interpolation(solved, trial)
    except TooMuchWorkError:
        return []


def round_steps(solved: Solved, trial: Trial) -> list[str]:
    """The steps that a round works through, those of any trial inside it included, in order."""
    worked = set(trial.worked_steps)
    return [name for name in solved.chain.steps if name in worked]


def work_round(
    solved: Solved, trial: Trial, guesses: Mapping[str, float], swaps: Mapping[str, Method] | None = None
) -> State:
    """The values that follow from these guesses. Raises NoValueError where they cannot be worked."""
    held = {**(swaps or {}), **{name: Fixed(guess) for name, guess in guesses.items()}}
    state, worked = solved.state(held), {*guesses, *round_steps(solved, trial)}
    used = worked | solved.chain.ancestors[trial.unknown]
    for name, method in solved.chain.moved_by(held):
        if name in used:
            state[name] = held.get(name, method).evaluate(state)
    return state


def _written(solved: Solved, name: str, si: float, figures: int = FIGURES) -> float:
    amount = rounded(si, solved.chain.variables[name].shown_unit, figures)
    return amount.unit.to_si(amount.number)


def _substitution(solved: Solved, trial: Trial) -> list[Round]:
    group = trial.partners
    rounds: list[Round] = []
    try:
        guesses = {
            each.unknown: _written(solved, each.unknown, each.search.first(solved.state()), 3)
            for each in group
        }
        while group and len(rounds) < MOST_ROUNDS:
            state = work_round(solved, trial, guesses)
            guesses = {
                each.unknown: _written(solved, each.unknown, each.next_guess.evaluate(state))
                for each in group
                if each.next_guess
            }
            rounds.append(Round(state, next_guesses=guesses))
            scale = max(abs(solved.values[name]) for name in guesses)
            if all(
                abs(guess - solved.values[name]) <= 1.2e-3 * scale for name, guess in guesses.items()
            ) and all(abs(guess - state[name]) <= 5e-3 * scale for name, guess in guesses.items()):
                return rounds
    except NoValueError:
        pass
    return []


def _interpolation(solved: Solved, trial: Trial) -> list[Round]:
    name = trial.unknown
    unit = solved.chain.variables[name].shown_unit
    key = unit.from_si(solved.values[name])
    low, high = trial.search.bounds(solved.state())

    def attempt(number: float) -> Round | None:
        state = solved.state()
        try:
            return (
                Round(state, trial.attempt(state, unit.to_si(number)))
                if low < unit.to_si(number) < high
                else None
            )
        except NoValueError:
            return None

    def gap(each: Round) -> float:
        return each.sides[0] - each.sides[1] if each.sides else 0.0

    final = round_figures(key, FIGURES)
    rounds: list[Round] = []
    for figures in (1, 2, 3) if key else ():
        stride = 10.0 ** (math.floor(math.log10(abs(key))) - figures + 1)
        a = math.floor(key / stride) * stride
        b = a + stride
        first, second = attempt(a), attempt(b)
        if first and second and gap(first) * gap(second) < 0:
            between = round_figures(a - gap(first) * (b - a) / (gap(second) - gap(first)), 3)
            third = attempt(between) if not any(math.isclose(between, x) for x in (a, b, final)) else None
            tried = zip((a, b, between), (first, second, third), strict=True)
            rounds = [each for number, each in tried if each and not math.isclose(number, final)]
            break
    last = attempt(final)
    return [*rounds, last] if last else rounds
