"""A problem in one system of units, checked and ready to run."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from tutor.algebra.evaluate import Condition
from tutor.algebra.tree import Amount
from tutor.bank.loading import ProblemFile
from tutor.bank.schema import NumericSpec
from tutor.files.faults import Place, Source
from tutor.files.schema import System
from tutor.handbook.handbook import Handbook
from tutor.solver.givens import Given, Range
from tutor.solver.methods import Limit, Method
from tutor.solver.precision import Precision, precisions
from tutor.solver.steps.kind import StepSpec
from tutor.solver.variable import Variable
from tutor.units.working import WorkingUnits


@dataclass(frozen=True)
class ChainStep:
    variable: Variable
    method: Method
    why: str
    uncertainty: float
    source: Source
    spec: StepSpec
    # A condition that even a wrong option must meet.
    possible: Condition | None = None

    @cached_property
    def can_tip(self) -> bool:
        """Whether a small change in an earlier value can switch it to another case, choice or size."""
        return self.is_discrete or bool(self.method.tested_names)

    @cached_property
    def is_discrete(self) -> bool:
        """Whether its value jumps, as a choice or the next size up does."""
        return self.variable.is_text or self.method.jumps


@dataclass(frozen=True)
class Rule(Limit):
    source: Source
    # Whether numbers that break it are refused, not merely never drawn.
    binding: bool


@dataclass(frozen=True, eq=False)
class Chain:
    file: ProblemFile
    spec: NumericSpec
    system: System
    working: WorkingUnits
    variables: Mapping[str, Variable]
    labels: Mapping[str, tuple[str, ...]]
    constants: Mapping[str, Amount]
    givens: Mapping[str, Given]
    steps: Mapping[str, ChainStep]
    rules: tuple[Rule, ...]
    # Mistakes written on a given, a step or a kind: its name, the mistake's id, and the formula.
    written_mistakes: tuple[tuple[str, str, Method], ...]
    # For each formula, a generator of its doubts. They are slow to find, so none has been run yet.
    unread_doubts: tuple[tuple[Source, Iterator[str]], ...]

    @property
    def handbook(self) -> Handbook:
        return self.file.handbook

    @cached_property
    def doubts(self) -> tuple[tuple[Source, str], ...]:
        """Formulas that run, but may not mean what their author meant: the first at each place."""
        first: dict[Place, tuple[Source, str]] = {}
        with self.handbook.catalogue.in_force():
            for source, doubts in self.unread_doubts:
                if source.place not in first and (doubt := next(doubts, None)):
                    first[source.place] = source, doubt
        return tuple(first.values())

    @cached_property
    def rules_after(self) -> dict[str, list[Rule]]:
        """Each rule under the last name that it needs, so that a bad draw is dropped early."""
        order = [*self.givens, *self.steps]
        placed: dict[str, list[Rule]] = {}
        for rule in self.rules:
            last = max(
                (name for name in rule.condition.inputs if name in order), key=order.index, default=order[0]
            )
            placed.setdefault(last, []).append(rule)
        return placed

    @cached_property
    def ancestors(self) -> dict[str, frozenset[str]]:
        """For each step, every name whose change can change it."""
        found: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            direct = {*step.method.inputs, *step.method.worked_steps}
            found[name] = frozenset(direct.union(*(found.get(each, ()) for each in direct)))
        return found

    @cached_property
    def precisions(self) -> dict[str, Precision]:
        return precisions(self)

    @cached_property
    def given_sources(self) -> dict[str, Source]:
        return {name: self.file.source.at("given", name) for name in self.givens}

    def amount_at(self, option: Range, index: int) -> Amount:
        """The value at this index of a range. It is cached, since printing it is most of the cost of a draw."""
        if (id(option), index) not in self._amounts:
            self._amounts[id(option), index] = option.at(index)
        return self._amounts[id(option), index]

    @cached_property
    def _amounts(self) -> dict[tuple[int, int], Amount]:
        return {}

    @cached_property
    def retried(self) -> frozenset[str]:
        """The steps that a trial works again for each guess."""
        return frozenset(name for step in self.steps.values() for name in step.method.worked_steps)

    @cached_property
    def jumping(self) -> tuple[str, ...]:
        """The steps whose values jump: choices, sizes and counts."""
        return tuple(name for name, step in self.steps.items() if step.is_discrete or step.variable.whole)

    @cached_property
    def _moved_by(self) -> dict[frozenset[str], list[tuple[str, Method]]]:
        return {}

    def moved_by(self, names: Iterable[str]) -> list[tuple[str, Method]]:
        """The steps to work again when these names change, in order."""
        changed = frozenset(names)
        if changed not in self._moved_by:
            self._moved_by[changed] = [
                (name, step.method)
                for name, step in self.steps.items()
                if name in changed or not changed.isdisjoint(self.ancestors[name])
            ]
        return self._moved_by[changed]
