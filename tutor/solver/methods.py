"""What every way of finding a value has in common. Each runs on SI floats."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from tutor.algebra.evaluate import Condition
from tutor.algebra.tree import Relation
from tutor.solver.variable import Value
from tutor.support.errors import InputError
from tutor.units import Unit

if TYPE_CHECKING:
    from tutor.algebra.tree import Amount
    from tutor.handbook.table import Column, Table
    from tutor.solver.scope import Scope
    from tutor.solver.showing.blocks import Block
    from tutor.solver.showing.working import Working
    from tutor.solver.steps.formula import Formula
    from tutor.solver.steps.trial import Trial

# The unknown of a formula that is only part of a step.
RESULT = "?"


class TooMuchWorkError(InputError):
    pass


@dataclass
class Budget:
    """Counts evaluations, not seconds, so that every machine gives up at the same point."""

    left: int

    def spend(self, amount: int = 1) -> None:
        self.left -= amount
        if self.left < 0:
            raise TooMuchWorkError(
                "Solving this takes too much iteration. Give better starts, or simpler steps."
            )


class State(dict[str, Any]):
    """The values so far, and any methods that stand in for the steps' own."""

    __slots__ = ("budget", "swaps")

    def __init__(self, values: Mapping[str, Value], swaps: Mapping[str, Method], budget: Budget) -> None:
        super().__init__(values)
        self.swaps = swaps
        self.budget = budget

    def scratch(self) -> State:
        return State(self, self.swaps, self.budget)


class Method:
    """How a value is found. The rest of the product knows a kind of step only through these members."""

    # How far a careful reading of a chart, table or correlation may differ, as a share.
    uncertainty: float = 0.0
    # The handbook equation that it applies.
    entry: str | None = None
    # Conditions that a drawn variant should meet.
    limits: tuple[Limit, ...] = ()
    # The author's words for when it has no value.
    otherwise: str = ""

    @property
    def inputs(self) -> tuple[str, ...]:
        return ()

    def evaluate(self, state: State) -> Value:
        raise NotImplementedError

    def show(self, working: Working) -> Iterator[Block]:
        """The lines that a teacher would write."""
        yield working.result()

    def mistaken(self) -> Iterator[tuple[str, Method]]:
        """Each known mistake's id, with the method of someone who makes it."""
        return iter(())

    def miswritten(self, scope: Scope, text: str) -> Method | None:
        """The method of a mistake written on its step, unless that is a plain formula."""
        return None

    def active(self, state: Mapping[str, Any]) -> Method:
        """The method that does the work for these values."""
        return self

    @property
    def parts(self) -> tuple[Method, ...]:
        """The methods inside it, such as its cases or its terms."""
        return ()

    @property
    def formula(self) -> Formula | None:
        """Itself, if it is one equation in one unknown."""
        return None

    def solves(self, state: State) -> tuple[Relation, Mapping[str, Unit]] | None:
        """The equation that its value satisfies, and the units of any numbers in it that are not SI."""
        return None

    def rival(self, state: State, name: str) -> float | None:
        """Another value that would do as well as the one in `state`: a second root that nothing rules out."""
        return None

    def counted_terms(self, state: State) -> Iterator[tuple[str, float, float]]:
        """For a step that adds up items: the label, count and value of each one that is there."""
        return iter(())

    # For a step that reads a table.

    @property
    def reads(self) -> tuple[Table, Column] | None:
        return None

    def cell(self, state: State, unit: Unit) -> Amount | None:
        """The table entry as printed, when the value is just one, in this unit."""
        return None

    def rows_read(self, state: State) -> list[tuple[Table, int]]:
        """The rows that it takes from tables too long to print whole."""
        return []

    @property
    def origin(self) -> object:
        """The chart, correlation or column that is read. Readings of one of these can all err the same way."""
        return (self.entry,) if self.entry else None

    # For a step that decides something.

    @property
    def jumps(self) -> bool:
        """Whether its value moves in jumps, as the next size up does."""
        return False

    @property
    def tested_names(self) -> tuple[str, ...]:
        """The names that decide which of its cases applies."""
        return ()

    def decision(self, state: State) -> object:
        """What it decides, to be compared before and after a small change in its inputs."""
        return self.evaluate(state)

    # For a step that is found together with later ones.

    @property
    def body(self) -> tuple[tuple[str, Method], ...]:
        """The later steps that it works through."""
        return ()

    @property
    def worked_steps(self) -> list[str]:
        """The names of those steps, and of any that they work through in turn."""
        return [each for name, inner in self.body for each in (name, *inner.worked_steps)]

    def joined_to(self, later: Mapping[str, Method]) -> Method:
        """Itself, with any later steps that it needs. Called once all the steps are built."""
        return self

    def guessing(self) -> Trial | None:
        """The trial by which a person finds it, if they must iterate."""
        return None


@dataclass(frozen=True)
class Fixed(Method):
    value: Value

    def evaluate(self, state: State) -> Value:
        return self.value


@dataclass(frozen=True)
class Nudged(Method):
    method: Method
    factor: float

    def evaluate(self, state: State) -> Value:
        return float(self.method.evaluate(state)) * self.factor


@dataclass(frozen=True)
class Altered(Method):
    """A formula that may use the step's own right value, such as 2*F."""

    name: str
    method: Method
    change: Method

    def evaluate(self, state: State) -> Value:
        if self.name in self.change.inputs:
            state[self.name] = self.method.evaluate(state)
        return self.change.evaluate(state)


@dataclass(frozen=True)
class Limit:
    """A condition that a variant should meet, and what to say when it does not."""

    condition: Condition
    otherwise: str


@dataclass(frozen=True)
class Named(Method):
    """The value of an earlier name, text included."""

    name: str

    @property
    def inputs(self) -> tuple[str, ...]:
        return (self.name,)

    def evaluate(self, state: State) -> Value:
        value: Value = state[self.name]
        return value
