"""Which steps guided practice asks, and in what order."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

from tutor.algebra.tree import size
from tutor.model.variant import NumericVariant
from tutor.progress import Mastery
from tutor.solver.methods import Method
from tutor.study.trial import HandTrial, hand_trials

# Thresholds for `Mastery.low`. Five clean attempts reach the first, and eleven the second.
_PRACTICED, _MASTERED = 0.6, 0.8


class Guidance(IntEnum):
    # Every step is offered, and the routine ones may be passed.
    FULL = 0
    # The routine steps are filled in.
    REASONING = 1
    # Only the steps that lead straight to an answer are asked.
    MILESTONES = 2


def guidance_for(mastery: Mastery) -> Guidance:
    return Guidance((mastery.low >= _PRACTICED) + (mastery.low >= _MASTERED))


@dataclass(frozen=True)
class Task:
    """One thing to ask about a step. A guess and a round belong to the trial of the step `leader`."""

    name: str
    stage: Literal["value", "guess", "round"] = "value"
    leader: str | None = None


class Route:
    def __init__(self, variant: NumericVariant) -> None:
        self._variant = variant
        self._chain = chain = variant.solved.chain
        self.order = list(chain.steps)
        self.trials: dict[str, HandTrial] = hand_trials(variant)
        self._wanted = {*variant.asked, *(name for name, how in chain.spec.guided.items() if how == "ask")}
        # Steps that each round of a trial computes need not be asked again once it has converged.
        self._reworked = {name for trial in self.trials.values() for name in trial.worked}
        self._unknowns = {name for trial in self.trials.values() for name in trial.unknowns}

    def insist_on(self, names: Iterable[str]) -> None:
        """Always ask these, unless a trial has worked them already."""
        self._wanted |= set(names) - self._reworked

    def is_routine(self, name: str) -> bool:
        """Whether it is a look-up or a single operation, which can be passed at no cost."""
        if name in self._wanted:
            return False
        if name in self._chain.spec.guided or name in self._reworked:
            return True
        step = self._chain.steps[name]
        if step.can_tip or any(name == place for place, _, _ in self._chain.written_mistakes):
            return False
        method = step.method
        # A dimensionless number from the handbook, such as Re, is never routine, however short its formula.
        is_named_ratio = method.formula and method.formula.entry and not step.variable.shown_unit.text
        return all(map(_is_one_move, method.parts or (method,))) and not is_named_ratio

    def tasks(self, guidance: Guidance) -> list[Task]:
        last = max(map(self.order.index, self._wanted))
        needed = self._wanted | self._inputs(self._wanted, lambda _: True)
        names = [name for name in self.order[: last + 1] if name in needed or name not in self._reworked]
        if guidance is Guidance.MILESTONES:
            feeding = self._wanted | self._unknowns | self._inputs(self._wanted, self.is_routine)
            return [Task(name) for name in names if name in feeding and not self.is_routine(name)]
        tasks = []
        for name in names:
            if trial := self.trials.get(name):
                tasks += [Task(each, "guess", name) for each in trial.unknowns]
                tasks += [Task(each, "round", name) for each in trial.unknowns]
            tasks.append(Task(name))
        return tasks

    def overtaken_by(self, name: str) -> set[Task]:
        """The tasks that are skipped when the learner gives this step's right value."""
        tasks = self.tasks(Guidance.FULL)
        before = self.order[: self.order.index(name)]
        if Task(name) in tasks and not self.is_routine(name):
            passed = set(before) - {self._variant.answer.name}
        else:
            # A look-up made early says nothing about the reasoning in between.
            passed = set(before) & self._chain.ancestors[name] - self._wanted
        return {task for task in tasks if (task.leader or task.name) in {*passed, name}}

    def _inputs(self, names: Iterable[str], looks_through: Callable[[str], bool]) -> set[str]:
        """The steps that these use and, for those where `looks_through` is true, the steps that they use in turn."""
        found: set[str] = set()
        waiting = list(names)
        while waiting:
            used = {*self._chain.steps[waiting.pop()].method.inputs} & self._chain.steps.keys() - found
            found |= used
            waiting += filter(looks_through, used)
        return found


def _is_one_move(method: Method) -> bool:
    if formula := method.formula:
        return formula.solved is not None and size(formula.solved) <= 2
    return method.reads is not None
