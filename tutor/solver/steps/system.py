"""Simultaneous equations, linear or not. Each unknown becomes a step."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.one_line import as_text
from tutor.algebra.parse import parse_equation
from tutor.algebra.tree import Name, Relation, equals, names, size, substitute
from tutor.files.faults import under
from tutor.files.schema import Id, ShortText, Spec, Symbol, Text, shorthand
from tutor.handbook.handbook import Handbook
from tutor.solver.methods import Method, State
from tutor.solver.search import Search, SearchKeys, build_search, is_same_root
from tutor.solver.showing.blocks import Block, Math, Prose
from tutor.solver.showing.linear import collected_rows
from tutor.solver.showing.numbers import Substitution
from tutor.solver.showing.working import Working
from tutor.solver.steps.formula import Formula
from tutor.solver.steps.kind import StepKind, StepSpec, need_number
from tutor.solver.variable import Variable
from tutor.support.errors import InputError
from tutor.support.text import counted, listed
from tutor.units import Unit

if TYPE_CHECKING:
    from tutor.algebra.systems import Equations, Point
    from tutor.solver.scope import Scope

MAX_UNKNOWNS = 8
# With nothing better to go on, iteration starts from each of these multiples of the first guess in turn.
_STRETCHES = (1, 3, 0.3, 30, 0.03, 1e3, 1e-3, 1e5, -1, -30)
_COST_OF_A_START = 100
# Past this, the formula that elimination gives is harder to follow than the equations with numbers in.
_LONGEST_ELIMINATION = 11


class SystemEquationSpec(Spec):
    equation: Text
    label: ShortText = ""
    """Where it comes from, such as ΣFx = 0."""
    mistakes: dict[Id, Text] = Field({}, max_length=6)
    """The equation that someone making each mistake writes instead."""


class UnknownSpec(StepSpec, SearchKeys):
    pass


class SystemKeys(Spec):
    system: list[Annotated[SystemEquationSpec, shorthand("equation", SystemEquationSpec)]] | None = Field(
        None, min_length=2, max_length=MAX_UNKNOWNS
    )
    """Equations that hold together."""
    find: dict[Symbol, Annotated[UnknownSpec, shorthand("kind", UnknownSpec)]] = Field(
        {}, max_length=MAX_UNKNOWNS
    )
    """Their unknowns, in the order that a person would find them. Each is a step."""


@dataclass(frozen=True)
class Unknown(Method):
    """One of a system's unknowns."""

    name: str
    equations: tuple[Relation, ...]
    labels: tuple[str, ...]
    searches: Mapping[str, Search]
    mistakes: tuple[tuple[str, tuple[Relation, ...]], ...] = ()

    @cached_property
    def _earlier(self) -> list[str]:
        order = list(self.searches)
        return order[: order.index(self.name)]

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        used = [*names(*(side for each in self.equations for side in each.sides))]
        used += [name for search in self.searches.values() for name in search.inputs]
        return (*(name for name in used if name not in self.searches), *self._earlier)

    @cached_property
    def _system(self) -> Equations:
        from tutor.algebra.systems import Equations

        return Equations(self.equations, tuple(self.searches))

    @cached_property
    def _back(self) -> Formula | None:
        """An equation that gives it from the unknowns before it, as a person would take."""
        later = self.searches.keys() - {self.name, *self._earlier}
        for equation in self.equations if self._system.is_linear else ():
            used = names(*equation.sides)
            if self.name in used and later.isdisjoint(used):
                return Formula(self.name, equation)
        return None

    def _starts(self, state: State) -> Iterator[Point]:
        if all(name in state for name in self.searches):
            yield {name: state[name] for name in self.searches}
        for stretch in _STRETCHES:
            for tilt in (1.3, 1 / 1.3):
                state.budget.spend(_COST_OF_A_START)
                # Equal starts would leave a symmetrical system nowhere to go.
                yield {
                    name: search.guess(state) * stretch * tilt**place
                    for place, (name, search) in enumerate(self.searches.items())
                }

    def _solutions(self, state: State) -> Iterator[Point]:
        """The solutions that the signs and `between` allow. A linear system's is kept with a wrong sign, to be reported."""
        state.budget.spend(len(self.equations))
        for point in self._system.solutions(state, self._starts(state)):
            if all(
                search.allowed([point[name]], state)
                or (self._system.is_linear and (name in state or not search.low))
                for name, search in self.searches.items()
            ):
                yield point

    def _solution(self, state: State) -> Point:
        found = self._solutions(state)
        points = list(found) if self._system.is_closed else [point for point in [next(found, None)] if point]
        if not points:
            raise NoValueError("no values satisfy the equations")

        def on_an_edge(point: Point) -> bool:
            return any(not search.is_inside(point[name], state) for name, search in self.searches.items())

        def distance(point: Point) -> float:
            return math.fsum(abs(point[name] - state[name]) for name in self.searches if name in state)

        return min(points, key=lambda point: (on_an_edge(point), distance(point), -point[next(iter(point))]))

    def evaluate(self, state: State) -> float:
        point = self._solution(state)
        if self._back and any(not is_same_root(state[name], point[name]) for name in self._earlier):
            # An earlier unknown was rounded, or is the learner's own answer, so work on from that value.
            with suppress(NoValueError):
                return self._back.evaluate(state)
        return float(point[self.name])

    def rival(self, state: State, name: str) -> float | None:
        for point in () if self._system.is_linear else self._solutions(state):
            is_inside = all(search.is_inside(point[each], state) for each, search in self.searches.items())
            is_started = not self._system.is_closed and all(search.start for search in self.searches.values())
            if is_inside and not is_started and not is_same_root(point[name], state[name]):
                return point[name]
        return None

    def mistaken(self) -> Iterator[tuple[str, Method]]:
        return iter(self._mistaken)

    @cached_property
    def _mistaken(self) -> list[tuple[str, Method]]:
        return [(mistake, replace(self, equations=wrong, mistakes=())) for mistake, wrong in self.mistakes]

    def solves(self, state: State) -> tuple[Relation, Mapping[str, Unit]]:
        own = (each for each in self.equations if self.name in names(*each.sides))
        return self._back.equation if self._back else next(own), {}

    def show(self, working: Working) -> Iterator[Block]:
        back = self._back if self._back and _gives_its_value(self._back, working) else None
        if not self._earlier:
            lines = [working.printer.equation(equation, self.searches) for equation in self.equations]
            yield from self._show_equations(working, lines)
        if back:
            number = self.equations.index(back.equation) + 1
            alone = self.searches.keys() & names(*back.equation.sides) == {self.name}
            how = "has no other unknown" if alone else "now has only this unknown left"
            yield Prose(f"Equation {number} {how}.", "equation")
            yield from back.show_solving(working, restated=bool(self._earlier))
            return
        if elimination := self._elimination(working):
            number, other, eliminated = elimination
            yield Math(
                working.printer.symbolic(other),
                "equation",
                f"from equation {number}; put this into the other",
            )
            yield from eliminated.show_solving(working)
            return
        if self._earlier:
            yield Prose("This comes out of the same equations.", "numbers")
        elif self._system.is_linear:
            yield from collected_rows(working, [line.sides for line in lines], list(self.searches))
        else:
            yield Prose("Solve them together, by trial or with a calculator's solver.", "numbers")
        yield working.result()

    def _elimination(self, working: Working) -> tuple[int, Relation, Formula] | None:
        """For the next-to-last unknown: an equation's number, the last unknown from it, and the other with that put in."""
        *_, before, second = self.searches
        pair = [
            index for index, each in enumerate(self.equations) if {before, second} & {*names(*each.sides)}
        ]
        if self.name != before or len(pair) != 2 or not self._system.is_closed:
            return None
        for index, other in sorted((pair, pair[::-1]), key=lambda each: size(*self.equations[each[0]].sides)):
            freed = Formula(second, self.equations[index])
            if freed.solved and _gives_its_value(freed, working):
                equation = self.equations[other].map(partial(substitute, bindings={second: freed.solved}))
                eliminated = Formula(self.name, equation, search=self.searches[self.name])
                is_short = not eliminated.solved or size(eliminated.solved) <= _LONGEST_ELIMINATION
                if is_short and eliminated.closed and _gives_its_value(eliminated, working):
                    return index + 1, equals(Name(second), freed.solved), eliminated
        return None

    def _show_equations(self, working: Working, lines: list[Substitution]) -> Iterator[Block]:
        printer = working.printer
        for number, (equation, label) in enumerate(zip(self.equations, self.labels, strict=True), 1):
            yield Math(
                printer.symbolic(equation),
                "equation",
                f"equation {number}: {working.solved.fill(label)}".rstrip(": "),
            )
        yield from (conversion for line in lines for conversion in line.conversions)
        units: dict[str, list[str]] = {}
        for name in self.searches:
            units.setdefault(printer.unknown_unit(name).text, []).append(as_text(printer.symbols[name]))
        each_in = "".join(f", {listed(symbols)} in {unit}" for unit, symbols in units.items() if unit)
        yield Prose(f"With the numbers in{each_in}:", "numbers")
        for number, line in enumerate(lines, 1):
            yield Math(
                Relation(line.sides, ("=",)), "numbers", f"equation {number}; {line.aside}".rstrip("; ")
            )


def _gives_its_value(formula: Formula, working: Working) -> bool:
    """Whether the formula gives the key. It may not: for some numbers, the unknown's coefficient is zero."""
    with suppress(NoValueError):
        return is_same_root(formula.evaluate(working.solved.state()), working.solved.values[formula.unknown])
    return False


def _expand(spec: Any, handbook: Handbook) -> dict[str, Any]:
    if len(spec.find) != len(spec.system):
        raise InputError(
            f"This system has {counted(len(spec.system), 'equation')} and {counted(len(spec.find), 'unknown')}. "
            "List one unknown for each equation under find."
        )
    if spec.mistakes:
        raise InputError("Put each mistake on the equation, or the unknown, where it is made.")
    return {
        name: spec.model_copy(update={**dict(unknown), "why": unknown.why or spec.why})
        for name, unknown in spec.find.items()
    }


def _build(scope: Scope, target: Variable, spec: SystemKeys) -> Unknown:
    need_number(target)
    scope.resolve(spec.find)
    # Each unknown reads the whole system, but it counts toward the problem's size only once.
    counted_so_far = scope.size
    equations: list[Relation] = []
    wrong: dict[str, dict[int, Relation]] = {}
    for index, each in enumerate(spec.system or ()):
        with under("system", index):
            equations.append(scope.equation(each.equation))
            if spec.find.keys().isdisjoint(names(*equations[-1].sides)):
                raise InputError(f"This equation has none of the unknowns, {listed(list(spec.find))}.")
        for mistake, text in each.mistakes.items():
            with under("system", index, "mistakes", mistake):
                scope.handbook.mistakes.need(mistake)
                relation = wrong.setdefault(mistake, {})[index] = parse_equation(text)
                scope.count(size(*relation.sides))
                scope.resolve(names(*relation.sides))
                scope.as_worked(relation, target, {})
    if all(target.name not in names(*each.sides) for each in equations):
        raise InputError(f"{target.name} is in none of the equations.")
    searches = {}
    for name, unknown in spec.find.items():
        with under("find", name):
            searches[name] = build_search(scope, scope.variables[name], unknown)
            if within := spec.find.keys() & searches[name].inputs:
                raise InputError(
                    f"start and between cannot use {min(within)}, which is found at the same time."
                )
    if target.name != next(iter(spec.find)):
        scope.size = counted_so_far
    mistakes = (
        (mistake, tuple(own.get(index, each) for index, each in enumerate(equations)))
        for mistake, own in wrong.items()
    )
    labels = tuple(each.label for each in spec.system or ())
    return Unknown(target.name, tuple(equations), labels, searches, tuple(mistakes))


SYSTEM = StepKind(
    "system",
    SystemKeys,
    _build,
    expand=_expand,
    texts=lambda spec: {("system", index): each.label for index, each in enumerate(spec.system)},
)
