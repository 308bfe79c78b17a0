"""Draw givens until they meet the problem's rules, and solve for the key."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Amount
from tutor.algebra.values import Compound
from tutor.files.faults import FileError, Source
from tutor.handbook.labels import match_label
from tutor.solver.answers import read_value
from tutor.solver.chain import Chain, ChainStep
from tutor.solver.compound_givens import CompoundGiven
from tutor.solver.dice import Dice
from tutor.solver.givens import Given
from tutor.solver.methods import Budget, Limit, State, TooMuchWorkError
from tutor.solver.solved import ATMOSPHERE, Solved
from tutor.solver.variable import Value, Variable, exact, rounded
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import listed, printable, quoted
from tutor.units.conversion import STANDARD_ATMOSPHERE

MAX_ATTEMPTS = 1000
MAX_WORK = 60_000
_ATTEMPTS_AROUND_PINS = 200
_CLEAR_MARGIN = 0.04

Pins = Mapping[str, Amount | str]


class _RejectedError(Exception):
    def __init__(self, source: Source, message: str) -> None:
        self.source = source
        self.message = message


def read_pins(chain: Chain, typed: Mapping[str, str]) -> Pins:
    """Someone's own givens, read and checked."""
    pins: dict[str, Amount | str] = {}
    atmosphere = STANDARD_ATMOSPHERE
    shown = [name for name, given in chain.givens.items() if not given.hidden]
    for name in sorted(typed, key=lambda each: each != ATMOSPHERE):
        if name not in chain.givens:
            near = did_you_mean(name, shown)
            raise InputError(f"{chain.spec.id} has no given {quoted(name)}.{near} It has {listed(shown)}.")
        variable = chain.variables[name]
        try:
            pins[name] = pin = _read_pin(chain, variable, typed[name], atmosphere)
        except InputError as error:
            raise InputError(f"{name} = {quoted(typed[name])}: {error}") from None
        if name == ATMOSPHERE and isinstance(pin, Amount):
            atmosphere = pin.unit.to_si(pin.number)
    return pins


def _read_pin(chain: Chain, variable: Variable, text: str, atmosphere: float) -> Amount | str:
    if compound := chain.givens[variable.name].compound:
        compound.read(text)
        return text
    if not variable.unit:
        labels = chain.labels.get(variable.name, ())
        if (found := match_label(text, labels)) is not None:
            return labels[found]
        tested = (name for step in chain.steps.values() for name in step.method.tested_names)
        if variable.name in tested or not text.strip() or len(text) > 80:
            raise InputError(f"Choose {listed(labels, 'or')}.")
        return printable(" ".join(text.split()))
    given = chain.givens[variable.name]
    usual = next((option.unit for option in given.options if not isinstance(option, str)), variable.unit)
    usual = replace(usual, datum=variable.unit.datum) if usual.datum != variable.unit.datum else usual
    reading = read_value(chain, variable, text, atmosphere, usual)
    if objection := variable.objection(reading.si):
        raise InputError(f"The {variable.label} {objection}.")
    as_typed = math.isclose(reading.unit.to_si(reading.number), reading.si, rel_tol=1e-12)
    if as_typed and reading.unit.datum in (None, usual.datum):
        return exact(reading.number, reading.unit)
    return exact(rounded(reading.si, usual, 6).number, usual)


def draw(chain: Chain, seed: int, pins: Pins, objection: Callable[[Solved], str] = lambda _: "") -> Solved:
    """The first draw that breaks no rule and has no objection. With pinned givens, the one that breaks fewest rules."""
    free = any(name not in pins and not given.method for name, given in chain.givens.items())
    attempts = MAX_ATTEMPTS if not pins else _ATTEMPTS_AROUND_PINS if free else 1
    budget = Budget(MAX_WORK)
    rejections: list[_RejectedError] = []
    best: tuple[int, Solved] | None = None
    for attempt in range(attempts):
        try:
            run = _Run(chain, pins, budget)
            solved = run.solve(f"{chain.spec.id} {chain.system} {seed} {attempt}")
            if not pins and (reason := objection(solved)):
                raise _RejectedError(chain.file.source.at("teaches"), reason)
        except _RejectedError as rejection:
            rejections.append(rejection)
            continue
        except TooMuchWorkError as error:
            if not (rejections or best):
                raise FileError([chain.file.source.at("steps").fault(str(error))]) from None
            break
        if not run.broken:
            return solved
        if best is None or len(run.broken) < best[0]:
            best = len(run.broken), solved
    if best:
        return best[1]
    place = Counter(each.source.place for each in rejections).most_common(1)[0][0]
    usual = next(each for each in rejections if each.source.place == place)
    if pins:
        raise InputError(usual.message)
    message = (
        f"None of {len(rejections)} draws works. Most stop here. {usual.message} "
        "If other numbers would work, widen the ranges or ease the rule."
    )
    raise FileError([usual.source.fault(message)])


class _Run:
    """One attempt at a variant."""

    def __init__(self, chain: Chain, pins: Pins, budget: Budget) -> None:
        self.chain = chain
        self.pins = pins
        self.printed: dict[str, Amount | str] = dict(chain.constants)
        self.state = State({name: _value(each) for name, each in chain.constants.items()}, {}, budget)
        self.solved = Solved(chain, self.printed, self.state)
        self.broken: list[str] = []

    def solve(self, seed: str) -> Solved:
        chain, state = self.chain, self.state
        state.budget.spend(len(chain.givens))
        for name, given in chain.givens.items():
            source = chain.given_sources[name]
            try:
                if given.compound:
                    self.settle(
                        given.variable, self.compound(given, given.compound, Dice(seed, name)), source
                    )
                    continue
                self.printed[name] = (
                    self.pins[name] if name in self.pins else self.given(given, Dice(seed, name))
                )
            except NoValueError as error:
                raise _RejectedError(
                    source, f"{_capitalised(given.variable)} has no value: {error}."
                ) from None
            self.settle(given.variable, _value(self.printed[name]), source)
        for step in chain.steps.values():
            state.budget.spend()
            try:
                self.settle(step.variable, step.method.evaluate(state), step.source)
                for limit in step.method.active(state).limits:
                    self.keep(limit, step.source, binding=False)
                if step.can_tip and self.is_close_call(step):
                    self.too_close(step)
            except NoValueError as error:
                own = self.solved.fill(step.method.otherwise)
                message = f"{_capitalised(step.variable)} cannot be found from these numbers: {error}."
                raise _RejectedError(step.source, own or message) from None
        cautions = dict.fromkeys(self.solved.fill(text) for text in self.broken if text)
        return Solved(chain, self.printed, dict(state), tuple(cautions))

    def is_close_call(self, step: ChainStep) -> bool:
        """Whether a correct hand solution, a few percent off, could make a different choice at this step."""
        method, state = step.method, self.state

        def outcome(values: State) -> object:
            try:
                return method.decision(values)
            except NoValueError:
                return None

        usual = outcome(state)
        for name in step.method.tested_names or method.inputs:
            if name in self.chain.steps and not self.chain.steps[name].is_discrete:
                for factor in (1 - _CLEAR_MARGIN, 1 + _CLEAR_MARGIN):
                    nudged = state.scratch()
                    nudged[name] *= factor
                    if outcome(nudged) != usual:
                        return True
        return False

    def too_close(self, step: ChainStep) -> None:
        message = (
            f"{_capitalised(step.variable)} is a close call: a few percent in the working would change it."
        )
        if not self.pins:
            raise _RejectedError(step.source, message)
        self.broken.append(message)

    def compound(self, given: Given, compound: CompoundGiven, dice: Dice) -> Compound:
        pin = self.pins.get(name := given.variable.name)
        value = (
            compound.read(str(pin))
            if pin
            else compound.drawn(self.state, dice, lambda: self.given(given, dice))
        )
        self.printed[name] = str(value)
        return value

    def given(self, given: Given, dice: Dice) -> Amount | str:
        if given.method is None:
            option = dice.choice(given.options)
            return (
                option if isinstance(option, str) else self.chain.amount_at(option, dice.below(option.count))
            )
        value = given.method.evaluate(self.state)
        if isinstance(value, str | Compound):
            return str(value)
        unit = given.variable.shown_unit
        if given.variable.whole:
            return exact(round(value), unit)
        return given.method.cell(self.state, unit) or rounded(value, unit, given.figures)

    def settle(self, variable: Variable, value: Value, source: Source) -> None:
        self.state[variable.name] = value
        # The problem's own words explain an impossible value better than ours.
        for rule in self.chain.rules_after.get(variable.name, ()):
            self.keep(rule, rule.source, rule.binding)
        if objection := self.solved.objection(variable.name, value):
            amount = as_text(rounded(float(value), variable.shown_unit, 3))
            verb = "is" if variable.name in self.pins else "comes out as"
            raise _RejectedError(source, f"{_capitalised(variable)} {verb} {amount}, but it {objection}.")

    def keep(self, limit: Limit, source: Source, binding: bool) -> None:
        try:
            if limit.condition.holds(self.state):
                return
        except NoValueError:
            pass
        if self.pins and not binding:
            self.broken.append(limit.otherwise)
            return
        said = self.solved.fill(limit.otherwise) if self.pins else ""
        raise _RejectedError(source, said or f"The rule {quoted(limit.condition.text, 80)} is not met.")


def _value(printed: Amount | str) -> Value:
    return printed if isinstance(printed, str) else float(printed.unit.to_si(printed.number))


def _capitalised(variable: Variable) -> str:
    return "T" + variable.described[1:]
