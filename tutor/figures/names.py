"""Check a figure's labels, formulas and conditions against the names of its problem."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from copy import copy
from typing import Self

from tutor.algebra.parse import parse_formula
from tutor.algebra.tree import Node, Number, Sum
from tutor.algebra.tree import names as names_in
from tutor.figures.fields import ANGLE, ANY, ConditionText, LabelText
from tutor.files.faults import Source
from tutor.files.schema import Spec
from tutor.solver.draft import Draft
from tutor.solver.scope import Scope
from tutor.solver.steps.kind import StepSpec
from tutor.solver.template import placeholders
from tutor.solver.variable import Variable
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import listed, quoted
from tutor.units import Unit, parse_unit


def one_of(word: str, known: Sequence[str], what: str) -> str:
    if word not in known:
        advice = did_you_mean(word, known) or (f" Use {listed(known, 'or')}." if known else "")
        raise InputError(f"There is no {what} {quoted(word)}.{advice}")
    return word


def terms_of(node: Node, sign: int = 1) -> Iterator[tuple[int, Node]]:
    if isinstance(node, Sum):
        for own, term in node.terms:
            yield from terms_of(term, sign * own)
    else:
        yield sign, node


class Names:
    """The names that one figure may use. A figure shown with the question may not use the steps."""

    def __init__(self, scope: Scope, at: Callable[[Source], AbstractContextManager[None]]) -> None:
        self.scope = scope
        # Inside `with names.at(source):`, an InputError becomes a fault at that line, and checking goes on.
        self.at = at
        self.steps: dict[str, StepSpec] = {}
        self.in_solution = False
        self.hidden: set[str] = set()
        # The names that its formulas use, and the givens that a learner can read from it.
        self.used: set[str] = set()
        self.shown: set[str] = set()

    @classmethod
    def of(cls, draft: Draft, in_solution: bool) -> Self:
        names = cls(draft.scope, draft.at)
        names.steps = {name: step for name, (step, _) in draft.steps.items()}
        names.hidden = {name for name, given in draft.spec.given.items() if given.hidden}
        names.in_solution, names.shown = in_solution, draft.shown
        return names

    def check(self, value: object, source: Source) -> None:
        """Check every label and condition under this value."""
        if isinstance(value, Spec):
            for name, field in type(value).model_fields.items():
                self.check(getattr(value, name), source.at(field.alias or name))
        elif isinstance(value, dict):
            for key, each in value.items():
                self.check(key, source.at(key))
                self.check(each, source.at(key))
        elif isinstance(value, list | tuple):
            for index, each in enumerate(value):
                self.check(each, source.at(index))
        elif value and isinstance(value, LabelText | ConditionText):
            with self.at(source):
                if isinstance(value, ConditionText):
                    self.allow(self.scope.condition(value).inputs)
                else:
                    self.label(value)

    def allow(self, wanted: Iterable[str]) -> None:
        self.scope.resolve(wanted := list(wanted))
        for name in wanted:
            if name in self.steps and not self.in_solution:
                raise InputError(
                    f"{name} is a step, so this figure would give an answer away. "
                    "Label it ?, or add after: to move the figure into the solution."
                )

    def label(self, text: str) -> None:
        self.allow(placeholders(text))
        for name in self.hidden.intersection(placeholders(text)):
            raise InputError(f"{name} is hidden, so a figure cannot print it.")

    def formula(self, text: str, unit: Unit | str, what: str, own: Iterable[Variable] = ()) -> None:
        """`own` are the figure's own variables, such as the time along an axis. They hide the problem's."""
        own = list(own)
        used = [name for name in names_in(parse_formula(text)) if all(name != each.name for each in own)]
        self.allow(used)
        self.used.update(used)
        scope = self.scope_with(own) if own else self.scope
        for name in used:
            self.variable(name)
        if unit == ANY:
            scope.node(text)
        elif unit == ANGLE:
            for _, term in terms_of(scope.node(text)):
                if not isinstance(term, Number):
                    scope.expect(term, parse_unit("rad"), what)
        else:
            scope.expect(scope.node(text), parse_unit(unit) if isinstance(unit, str) else unit, what)

    def variable(self, name: str) -> Variable:
        """The given or step of this name. It must be a number, so that it has a unit."""
        self.scope.resolve([name])
        if not self.scope.variables[name].unit:
            raise InputError(f"{name} is text, so it cannot be drawn.")
        return self.scope.variables[name]

    def scope_with(self, own: Sequence[Variable]) -> Scope:
        inner = copy(self.scope)
        inner.variables = self.scope.variables | {each.name: each for each in own}
        inner.dimensions = self.scope.dimensions | {each.name: each.shown_unit.dimension for each in own}
        return inner
