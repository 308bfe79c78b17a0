"""Trial and error as a person works it: a guess, then one round of iteration from that guess."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from tutor.algebra.evaluate import NoValueError, compile_formula
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Name, Node, equals, names, substitute
from tutor.grading.band import ARITHMETIC, Band
from tutor.grading.echo import Echo
from tutor.grading.verdict import Verdict
from tutor.model.variant import NumericVariant, Step
from tutor.solver.answers import read_value
from tutor.solver.methods import Fixed, Method, Nudged, State, TooMuchWorkError
from tutor.solver.showing.blocks import Block, Math, Prose
from tutor.solver.showing.iteration import round_definitions, unit_of_sides
from tutor.solver.showing.numbers import Printer, printed
from tutor.solver.showing.rounds import round_steps, rounds_of, work_round
from tutor.solver.steps.trial import Trial
from tutor.solver.variable import rounded
from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.units import Reading, Unit, read_answer

Guesses = Mapping[str, float]

# A step this uncertain is read off a chart, not iterated.
_CHART_READING = 0.02
# The most that writing a value to three figures changes it.
_ROUNDING = 0.005
# A guess further than this factor from the key was mistyped, or is in another unit.
_SENSIBLE = 100
_UNWORKABLE = "A round cannot be worked from that guess. Try another."


@dataclass(frozen=True)
class _Outcome:
    """What a round is asked to find for one unknown: its next guess, or else a side of its equation."""

    symbol: str
    formula: Node
    unit: Unit
    is_next_guess: bool


def hand_trials(variant: NumericVariant) -> dict[str, "HandTrial"]:
    """Each iteration that a person would work, under the step that it starts at."""
    found: dict[str, HandTrial] = {}
    for name, step in variant.solved.chain.steps.items():
        method = step.method.active(variant.solved.values)
        is_read = max(step.uncertainty, method.uncertainty) >= _CHART_READING
        if is_read or any(name in (*each.unknowns, *each.worked) for each in found.values()):
            continue
        if (trial := method.guessing()) and (rounds := rounds_of(variant.solved, trial)):
            found[name] = HandTrial(variant, trial, bool(rounds[0].next_guesses), rounds[0].values)
    return found


class HandTrial:
    def __init__(self, variant: NumericVariant, trial: Trial, corrects: bool, first: Guesses) -> None:
        self._variant, self._solved, self._trial = variant, variant.solved, trial
        self._printer = Printer(self._solved)
        self._group = {each.unknown: each for each in (trial.partners if corrects else [trial])}
        self.unknowns = tuple(self._group)
        self.worked = tuple(name for name in round_steps(self._solved, trial) if name not in self._group)
        # The guesses that the worked solution starts from.
        self.starts = {name: first[name] for name in self.unknowns}
        self._outcomes = {name: self._outcome(each, corrects) for name, each in self._group.items()}

    def _outcome(self, trial: Trial, corrects: bool) -> _Outcome:
        symbols = self._printer.symbols
        if corrects and trial.next_guess and trial.next_guess.solved:
            unit = self._solved.chain.variables[trial.unknown].shown_unit
            return _Outcome(symbols[trial.unknown].id + "_next", trial.next_guess.solved, unit, True)
        moving = {trial.unknown, *self.worked}
        side = max(trial.until.sides, key=lambda side: sum(name in moving for name in names(side)))
        symbol = symbols[side.id].id if isinstance(side, Name) else "side"
        return _Outcome(symbol, side, unit_of_sides(self._printer, trial), False)

    def guess_step(self, name: str, guesses: Guesses) -> Step:
        step = self._variant.steps[name]
        unit = self._solved.chain.variables[name].shown_unit
        shown = as_text(printed(guesses.get(name, self.starts[name]), unit))
        return replace(step, heading=f"{step.heading}: a first guess", shown=shown)

    def read_guess(self, name: str, text: str, guesses: Guesses, of: str | None = None) -> float:
        """Raises InputError unless a round can start from it. `of` is a later step guessed in its place."""
        variable, key = self._solved.chain.variables[name], self._solved.values[name]
        solved = self._solved
        guess = read_value(
            solved.chain, solved.chain.variables[of or name], text, solved.atmosphere, values=solved.values
        ).si
        if of:
            guess = self._guess_from(name, of, guess)
        if objection := self._solved.objection(name, guess):
            raise InputError(f"As a guess, {variable.described} {objection}.")
        low, high = self._group[name].search.bounds(self._solved.state())
        if math.isfinite(high) and not low <= guess <= high:
            ends = (as_text(rounded(end, variable.shown_unit, 3)) for end in (low, high))
            raise InputError(f"Guess between {' and '.join(ends)}.")
        size = max(abs(key), abs(self.starts[name]))
        if abs(guess) > _SENSIBLE * size or (variable.sign != "any" and guess < abs(key) / _SENSIBLE):
            raise InputError(f"That is far from any likely value of {variable.described}. Check its unit.")
        try:
            self._value(name, {**guesses, name: guess})
        except (NoValueError, TooMuchWorkError) as error:
            raise InputError(_UNWORKABLE) from error
        return guess

    def _guess_from(self, name: str, other: str, value: float) -> float:
        """People often guess a coefficient, and find the unknown from that."""
        outcome = self._outcomes[name]
        if not outcome.is_next_guess or {*names(outcome.formula)} & {*self.unknowns, *self.worked} != {other}:
            raise InputError(f"Start with a guess at {self._solved.chain.variables[name].described}.")
        try:
            return compile_formula(outcome.formula)({**self._solved.values, other: value})
        except NoValueError as error:
            raise InputError(_UNWORKABLE) from error

    def round_step(self, name: str, guesses: Guesses) -> Step:
        outcome = self._outcomes[name]
        value = self._value(name, guesses)
        heading = f"{self._variant.steps[name].heading}: one round"
        shown = as_text(printed(value, outcome.unit))
        return Step(
            name, shown, heading, as_text(Name(outcome.symbol)), outcome.unit.from_si(value), outcome.unit
        )

    def instructions(self, name: str) -> tuple[Block, ...]:
        outcome, variables = self._outcomes[name], self._solved.chain.variables
        equation = equals(Name(outcome.symbol), substitute(outcome.formula, self._printer.symbols))
        meanings = [
            f"{as_text(self._printer.symbols[each])} is the {self._solved.fill(variables[each].label)}"
            for each in names(outcome.formula)
            if each in self.worked
        ]
        return (
            Prose("From your guess, work one round to find:"),
            *([] if equation.sides[0] == equation.sides[1] else [Math(equation, "equation")]),
            *([Prose(f"Here {listed(meanings)}.")] if meanings else []),
        )

    def hints(self, guesses: Guesses) -> list[tuple[Block, ...]]:
        """What a round works out, and then those values from these guesses."""
        state = self._state(guesses)
        values = []
        for name in self.worked:
            unit, value = self._solved.chain.variables[name].unit, state[name]
            if unit and Name(name) not in (outcome.formula for outcome in self._outcomes.values()):
                values.append(as_text(equals(self._printer.symbols[name], printed(value, unit))))
        definitions = tuple(round_definitions(self._printer, self._trial))
        return [definitions, (Prose(f"From your guess, {listed(values)}."),)] if values else []

    def reading(self, name: str, text: str) -> Echo:
        reading = self._read(name, text)
        return Echo(
            as_text(printed(reading.si, self._outcomes[name].unit, 5)), note=reading.note, si=reading.si
        )

    def check(self, name: str, text: str, guesses: Guesses, earlier: Mapping[str, str]) -> Verdict:
        try:
            reading = self._read(name, text)
        except InputError as error:
            return Verdict("invalid", str(error))
        unit = self._outcomes[name].unit
        if any(band.accepts(reading, unit) for band in self._bands(name, guesses, earlier)):
            return Verdict("correct", "")
        return Verdict("incorrect", "One round from your guess does not give that.")

    def _read(self, name: str, text: str) -> Reading:
        with self._solved.chain.handbook.catalogue.in_force():
            return read_answer(text, self._outcomes[name].unit, atmosphere=self._solved.atmosphere)

    def _bands(self, name: str, guesses: Guesses, earlier: Mapping[str, str]) -> Iterator[Band]:
        """Each sound way to work the round: with the key's earlier values or the learner's own, and with
        the other unknowns as they were guessed or as they have just been corrected."""
        own: dict[str, Method] = {}
        for step, text in earlier.items():
            if step not in self.worked and (si := self._variant.reading(text, step).si) is not None:
                own[step] = Fixed(si)
        before = self.unknowns[: self.unknowns.index(name)]
        corrected = {**guesses, **{each: self._value(each, guesses) for each in before}}
        for start in (guesses, corrected) if before else (guesses,):
            for swaps in ({}, own) if own else ({},):
                try:
                    yield self._band(name, start, swaps)
                except (NoValueError, TooMuchWorkError, KeyError):
                    continue

    def _band(self, name: str, guesses: Guesses, swaps: Mapping[str, Method]) -> Band:
        value, effects = self._value(name, guesses, swaps), []
        chain = self._solved.chain
        for source in chain.steps.keys() & chain.ancestors[self._trial.unknown] | {*self.worked}:
            step = chain.steps[source]
            if source in self.unknowns or step.is_discrete:
                continue
            share = max(_ROUNDING, step.uncertainty, step.method.active(self._solved.values).uncertainty)
            nudged = {**swaps, source: Nudged(swaps.get(source, step.method), 1 + share)}
            try:
                effects.append(abs(self._value(name, guesses, nudged) - value))
            except (NoValueError, TooMuchWorkError, KeyError):
                continue
        largest, *rest = sorted(effects, reverse=True) or [0.0]
        width = largest + math.hypot(ARITHMETIC * value, *rest)
        return Band(value, width, width)

    def _state(self, guesses: Guesses, swaps: Mapping[str, Method] | None = None) -> State:
        tried = {name: guesses.get(name, start) for name, start in self.starts.items()}
        return work_round(self._solved, self._trial, tried, swaps)

    def _value(self, name: str, guesses: Guesses, swaps: Mapping[str, Method] | None = None) -> float:
        return compile_formula(self._outcomes[name].formula)(self._state(guesses, swaps))
