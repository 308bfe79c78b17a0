"""The first of several cases whose condition holds. Choices and handbook equations use it too."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tutor.algebra.evaluate import Condition, NoValueError
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Relation, equals
from tutor.solver.methods import Method, State
from tutor.solver.showing.blocks import Block, Prose
from tutor.solver.showing.working import Working
from tutor.solver.variable import Value
from tutor.support.text import listed

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


@dataclass(frozen=True)
class Case:
    condition: Condition | None
    method: Method
    why: str = ""


@dataclass(frozen=True)
class Cases(Method):
    """The first case whose condition holds."""

    cases: tuple[Case, ...]
    entry: str | None = None

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return (*self.tested_names, *(name for case in self.cases for name in case.method.inputs))

    @cached_property
    def tested_names(self) -> tuple[str, ...]:
        return tuple(name for case in self.cases if case.condition for name in case.condition.inputs)

    @property
    def parts(self) -> tuple[Method, ...]:
        return tuple(case.method for case in self.cases)

    def decision(self, state: State) -> object:
        return id(self.chosen(state))

    def chosen(self, state: Mapping[str, Any]) -> Case:
        for case in self.cases:
            if case.condition is None or case.condition.holds(state):
                return case
        raise NoValueError("none of its cases applies")

    def active(self, state: Mapping[str, Any]) -> Method:
        return self.chosen(state).method.active(state)

    def evaluate(self, state: State) -> Value:
        return self.chosen(state).method.evaluate(state)

    def show(self, working: Working) -> Iterator[Block]:
        chosen = self.chosen(working.solved.values)
        if self.entry:
            working.refer("equations", self.entry)
        if not working.variable.unit:
            rules = (
                f"{case.method.evaluate(working.solved.state())} if {_in_words(working, case.condition)}"
                for case in self.cases
                if case.condition
            )
            yield Prose(f"The test: {'; '.join(rules)}.", "equation")
        before = self.cases[: next(index for index, case in enumerate(self.cases) if case is chosen)]
        tests = (
            [chosen.condition] if chosen.condition else [case.condition for case in before if case.condition]
        )
        names = dict.fromkeys(
            name for test in tests for name in test.inputs if working.solved.chain.variables[name].unit
        )
        if names:
            values = listed(
                [
                    as_text(equals(working.printer.symbols[name], working.printer.amount(name)))
                    for name in names
                ]
            )
            facts = listed([_in_words(working, test, negated=not chosen.condition) for test in tests])
            yield Prose(f"Here {values}, so {facts}.", "equation" if working.variable.unit else "result")
        if chosen.why:
            yield Prose(working.solved.fill(chosen.why), "equation")
        yield from chosen.method.show(working)


def _in_words(working: Working, condition: Condition, negated: bool = False) -> str:
    relations = condition.relations
    if negated and len(relations) == 1 and len(relations[0].signs) == 1:
        return as_text(
            working.printer.symbolic(Relation(relations[0].sides, (_OPPOSITES[relations[0].signs[0]],)))
        )
    groups = (
        " and ".join(as_text(working.printer.symbolic(each)) for each in group)
        for group in condition.alternatives
    )
    text = " or ".join(groups)
    return f"it is not true that {text}" if negated else text
