"""A chain that is nearly built. The texts and figures of its file are checked against its names."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field

from tutor.bank.loading import ProblemFile
from tutor.bank.schema import NumericSpec
from tutor.files.faults import Faults, Source
from tutor.solver.scope import Scope
from tutor.solver.steps.kind import StepSpec


@dataclass(frozen=True)
class Draft:
    file: ProblemFile
    spec: NumericSpec
    scope: Scope
    steps: Mapping[str, tuple[StepSpec, Source]]
    faults: Faults
    # Inside `with draft.at(source):`, an InputError becomes a fault at that place, and building goes on.
    at: Callable[[Source], AbstractContextManager[None]]
    # Givens that the question shows some other way than in its words, as on a chart.
    shown: set[str] = field(default_factory=set)
