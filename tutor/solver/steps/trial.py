"""A step that is found by trial: the value for which an equation holds, after later steps if need be."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from pydantic import Field

from tutor.algebra.evaluate import Function, compile_formula
from tutor.algebra.one_line import as_text
from tutor.algebra.roots import Sides
from tutor.algebra.tree import Name, Relation, equals, names, size, substitute
from tutor.files.faults import under
from tutor.files.schema import Symbol, Text
from tutor.solver.methods import Method, State
from tutor.solver.search import Search, SearchKeys, build_search
from tutor.solver.showing.blocks import Block, Math, Prose
from tutor.solver.showing.iteration import iteration_blocks
from tutor.solver.showing.working import Working
from tutor.solver.steps.kind import StepKind, need_number
from tutor.solver.variable import Variable
from tutor.support.errors import InputError
from tutor.units import Unit

if TYPE_CHECKING:
    from tutor.solver.scope import Scope
    from tutor.solver.steps.formula import Formula

MAX_TRIALS = 4
_LONGEST_ELIMINATION = 30


class TrialKeys(SearchKeys):
    until: Text | None = None
    """An equation that the right value satisfies. It may use later steps."""
    next_guess: Text | None = Field(None, alias="next")
    """The better guess that a person would try next."""
    show: list[Symbol] | None = None
    """The steps to show in the table of trials, when not all of them."""
    otherwise: Text = ""
    """What to say when no value fits."""


@dataclass(frozen=True)
class Trial(Method):
    """The value that satisfies an equation, which may involve later steps."""

    unknown: str
    until: Relation
    search: Search
    next_guess: Formula | None
    # The steps to show in the table of rounds, when not all of them.
    columns: tuple[str, ...] | None = None
    otherwise: str = ""
    # The later steps that each trial works through.
    later: tuple[tuple[str, Method], ...] | None = None
    # `until` as an equation to be solved directly.
    direct: Formula | None = None

    @property
    def body(self) -> tuple[tuple[str, Method], ...]:
        return self.later or ()

    @cached_property
    def mentions(self) -> tuple[str, ...]:
        """Every name in its own formulas, later steps included."""
        return (
            *names(*self.until.sides),
            *(self.next_guess.inputs if self.next_guess else ()),
            *(self.columns or ()),
        )

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        if self.later is None:
            return self.search.inputs
        inner = {self.unknown, *(name for name, _ in self.body)}
        used = (*self.mentions, *(name for _, method in self.body for name in method.inputs))
        return (*self.search.inputs, *(name for name in dict.fromkeys(used) if name not in inner))

    @cached_property
    def _sides(self) -> tuple[Function, ...]:
        return tuple(map(compile_formula, self.until.sides))

    def attempt(self, state: State, guess: float) -> tuple[float, float]:
        """Work through the later steps from this guess, and return both sides of the equation."""
        state.budget.spend(1 + len(self.body))
        state[self.unknown] = guess
        for name, method in self.body:
            state[name] = state.swaps.get(name, method).evaluate(state)
        return self._sides[0](state), self._sides[1](state)

    @cached_property
    def _eliminated(self) -> Formula | None:
        """The equation with the later steps written in, if algebra can then solve it with no guessing."""
        if not self.direct or self.next_guess:
            return None
        equation = self.until
        for name, method in reversed(self.body):
            formula = method.formula
            if not (formula and formula.solved) or formula.units or formula.search.low:
                return None
            equation = equation.map(partial(substitute, bindings={name: formula.solved}))
            if size(*equation.sides) > _LONGEST_ELIMINATION:
                return None
        eliminated = replace(self.direct, equation=equation)
        return eliminated if eliminated.closed else None

    def _attempts(self, state: State) -> Sides:
        return partial(self.attempt, state.scratch())

    def evaluate(self, state: State) -> float:
        if self._eliminated and not any(name in state.swaps for name, _ in self.body):
            for value in self.search.allowed([self._eliminated.evaluate(state)], state):
                return value
        return self.search.root(self._attempts(state), state, self.unknown)

    def rival(self, state: State, name: str) -> float | None:
        if self._eliminated:
            return self._eliminated.rival(state, name)
        return self.search.second_root(self._attempts(state), state, state[name])

    def joined_to(self, later: Mapping[str, Method]) -> Trial:
        """Itself with the later steps that its equation rests on."""
        needed = set(self.mentions)
        body = []
        for name, method in reversed(list(later.items())):
            if name in needed:
                needed.update(method.inputs)
                body.append((name, method))
        if self.unknown not in needed:
            raise InputError(
                f"The equation under until does not depend on {self.unknown}. Use it, or a step that does."
            )
        if _trials_in(body) >= MAX_TRIALS:
            raise InputError(
                f"At most {MAX_TRIALS} trials can be solved together. Give one of the unknowns a formula."
            )
        return replace(self, later=tuple(reversed(body)))

    def solves(self, state: State) -> tuple[Relation, Mapping[str, Unit]]:
        """With the later steps written in, as far as it takes for the unknown to appear."""
        equation = self.until
        for name, method in reversed(self.body):
            formula = method.active(state).formula
            if (
                self.unknown not in names(*equation.sides)
                and formula
                and formula.solved
                and not formula.units
            ):
                equation = equation.map(partial(substitute, bindings={name: formula.solved}))
        return equation, {}

    def guessing(self) -> Trial | None:
        return None if self._eliminated else self

    @property
    def partners(self) -> list[Trial]:
        """Itself and the trials inside it that are corrected in the same round."""
        inner = [method for _, method in self.body if isinstance(method, Trial) and method.next_guess]
        return [self, *inner] if self.next_guess else []

    def show(self, working: Working) -> Iterator[Block]:
        yield Math(working.printer.symbolic(self.until), "equation", "must hold")
        if self._eliminated:
            for name, method in self.body:
                if method.formula and method.formula.solved:
                    line = working.printer.symbolic(equals(Name(name), method.formula.solved))
                    yield Math(line, "equation", "put this into it")
            yield from self._eliminated.show_solving(working, restated=bool(self.body))
            return
        for name, step in working.solved.chain.steps.items():
            if name != working.name and isinstance(step.method, Trial):
                if any(each.unknown == working.name for each in step.method.partners):
                    yield Prose(
                        f"It is corrected together with {as_text(working.printer.symbols[name])}, in the rounds above.",
                        "numbers",
                    )
                    break
        else:
            yield from iteration_blocks(working.printer, self)
        yield working.result()


def _trials_in(body: Sequence[tuple[str, Method]]) -> int:
    return sum(1 + _trials_in(method.body) for _, method in body if isinstance(method, Trial))


def _build(scope: Scope, target: Variable, spec: TrialKeys) -> Trial:
    need_number(target)
    search = build_search(scope, target, spec)
    with under("until"):
        until = scope.equation(spec.until or "")
    with under("show"):
        scope.resolve(spec.show or ())
    if spec.next_guess and not search.start:
        raise InputError("next needs a start: the guess that the first round uses.")
    with under("next"):
        next_guess = (
            scope.formula(spec.next_guess, target.shown_unit, target.name) if spec.next_guess else None
        )
    return Trial(
        target.name,
        until,
        search,
        next_guess,
        tuple(spec.show) if spec.show else None,
        spec.otherwise,
        direct=scope.solving(until, target, search),
    )


TRIAL = StepKind("until", TrialKeys, _build)
