"""What a kind of step gives to the solver."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from pydantic import Field

from tutor.bank.schema import VariableSpec
from tutor.files.faults import Place
from tutor.files.schema import Percentage, Spec, Text
from tutor.handbook.handbook import Handbook
from tutor.solver.methods import Method
from tutor.solver.variable import Variable
from tutor.support.errors import InputError

if TYPE_CHECKING:
    from tutor.solver.scope import Scope


class StepSpec(VariableSpec):
    """The keys that any step may have."""

    why: Text = ""
    """The reason for the step. It is also the step's first hint."""
    uncertainty: Percentage = 0
    """How far a careful chart reading may differ here."""
    figures: int | None = Field(None, ge=1, le=10)
    """The significant figures that the question asks for."""
    places: int | None = Field(None, ge=-9, le=10)
    """The decimal places that it asks for instead: 0 for a whole number, -2 for the nearest hundred."""
    hand_places: int | None = Field(None, ge=0, le=10)
    """The decimal places to which people read it from a table, or round it to enter one."""
    possible: Text = ""
    """A condition that any sensible answer meets, such as y < h. Wrong options meet it too."""


def declare_as_written(scope: Scope, name: str, variable: VariableSpec, _: object) -> Variable:
    return scope.declare(name, variable)


@dataclass(frozen=True)
class StepKind:
    """Its functions are given the step's spec, which has the fields of `keys` and of StepSpec."""

    # The key that marks a step as of this kind.
    key: str
    keys: type[Spec]
    # None for a kind that only stands for steps of other kinds.
    build: Callable[[Scope, Variable, Any], Method] | None
    declare: Callable[[Scope, str, VariableSpec, Any], Variable] = declare_as_written
    # For an entry that makes several steps: those, by name.
    expand: Callable[[Any, Handbook], Mapping[str, Any]] | None = None
    # Its own words that may hold placeholders, each under its place in the step.
    texts: Callable[[Any], Mapping[Place, str]] | None = None
    # Whether its method has `counted_terms`.
    has_terms: bool = False


def need_number(target: Variable) -> None:
    if not target.unit:
        raise InputError(f"{target.name} is text, so it must come from a table or from choose.")
