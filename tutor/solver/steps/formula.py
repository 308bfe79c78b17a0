"""A step that is a formula, or an equation with one unknown."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tutor.algebra.evaluate import Function, NoValueError, compile_formula
from tutor.algebra.one_line import as_text
from tutor.algebra.rearrange import occurrences, rearrangements
from tutor.algebra.roots import Sides, satisfies
from tutor.algebra.tree import TURNS, Leaf, Name, Node, Relation, Sum, equals, names, size
from tutor.files.faults import under
from tutor.files.schema import Spec, Text
from tutor.solver.methods import RESULT, Limit, Method, State
from tutor.solver.search import Search, SearchKeys, build_search, is_same_root
from tutor.solver.showing.blocks import Block, Math
from tutor.solver.showing.iteration import iteration_blocks
from tutor.solver.showing.numbers import Substitution, printed
from tutor.solver.showing.quadratic import collected, dropped_root, quadratic_formula
from tutor.solver.showing.read_values import with_values_read
from tutor.solver.showing.working import Working
from tutor.solver.steps.kind import StepKind, need_number
from tutor.solver.steps.trial import Trial
from tutor.solver.variable import Variable
from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.units import Unit
from tutor.units.working import same_unit

if TYPE_CHECKING:
    from tutor.algebra.solving import ClosedForm
    from tutor.solver.scope import Scope


# A sum smaller than this may be nothing but rounding.
_DUST = 1e-6
# `between` may put an angle this many turns from its principal value.
_TURNS = (0, 1, -1, 2, -2)


class FormulaKeys(Spec):
    formula: Text | None = None


class FormulaStepKeys(FormulaKeys, SearchKeys):
    pass


@dataclass(frozen=True)
class Formula(Method):
    """An equation in the problem's own names, with one unknown."""

    unknown: str
    equation: Relation
    # The units that numbers go in and come out in, where they are not SI.
    units: Mapping[str, Unit] = field(default_factory=dict)
    search: Search = field(default_factory=Search)
    entry: str | None = None
    uncertainty: float = 0.0
    limits: tuple[Limit, ...] = ()
    mistakes: tuple[tuple[str, Formula], ...] = ()
    # Inputs of the result's own dimension. A result that is tiny beside one of them is rounding error, so zero.
    peers: tuple[str, ...] = ()
    # The equation under the handbook's own symbols.
    handbook_form: Relation | None = None

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(name for name in names(*self.equation.sides) if name != self.unknown)

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        limited = (name for limit in self.limits for name in limit.condition.inputs if name != self.unknown)
        return (*self.variables, *self.search.inputs, *limited)

    @cached_property
    def _explicit(self) -> Node | None:
        """The other side, where the unknown stands alone already."""
        for one, other in (self.equation.sides, self.equation.sides[::-1]):
            if one == Name(self.unknown) and not occurrences(self.unknown, other):
                return other
        return None

    @cached_property
    def closed(self) -> ClosedForm | None:
        """SymPy's roots. It is asked once, when they are first wanted."""
        from tutor.algebra.solving import ClosedForm, solve

        if self._explicit:
            return ClosedForm((self._explicit,), (self._explicit,), is_certain=True)
        return solve(self.equation, self.unknown)

    @property
    def solved(self) -> Node | None:
        """The unknown on its own, as a person would usually write it; None for a quadratic or an implicit equation."""
        return self._explicit or (self.closed.shapes[0] if self.closed and self.closed.shapes else None)

    def evaluate(self, state: State) -> float:
        # The fast path. It serves nearly every call, and each verdict takes tens of replays.
        if self._plain and abs(result := self._plain(state)) >= _DUST:
            return result
        roots = self._roots(state)
        if not roots:
            return self.search.root(self._sides(state), state, self.unknown)
        allowed = self.search.allowed(roots, state)
        is_replay = self.unknown in state
        if not allowed and (not self.solved or (self.search.low and not is_replay)):
            raise NoValueError("no value in its range satisfies it")
        # With no allowed root, give one anyway: the caller reports a wrong sign, and a mistake may have any sign.
        return self._likeliest(allowed or roots, state)

    def _likeliest(self, roots: list[float], state: State) -> float:
        """Pick the usual root, or the one nearest the start. `validate` objects when there is a choice."""
        if len(roots) == 1:
            return roots[0]
        near = state.get(self.unknown, max(roots))
        with suppress(NoValueError):
            if self.unknown not in state and self.solved and not self.search.start:
                near = self._value_of(self.solved, self._numbers(state))
            elif self.unknown not in state:
                near = self.search.root(self._sides(state), state, self.unknown)
        return min(roots, key=lambda root: abs(root - near))

    @cached_property
    def _plain(self) -> Function | None:
        """The function that gives the result directly, where there is no unit to convert and no root to choose."""
        is_si = all(unit.scale == 1 and not unit.offset for unit in self.units.values())
        is_plain = is_si and not self.search.low and self.closed and self.closed.is_certain
        return self._root_functions[0] if is_plain else None

    @cached_property
    def _root_functions(self) -> list[Function]:
        return [compile_formula(root) for root in self.closed.roots] if self.closed else []

    def _numbers(self, state: State) -> dict[str, Any]:
        return {**state, **{name: unit.from_si(state[name]) for name, unit in self._conversions}}

    def _in_si(self, number: float) -> float:
        unit = self.units.get(self.unknown)
        return unit.to_si(number) if unit else number

    def _value_of(self, shape: Node, numbers: Mapping[str, Any]) -> float:
        return self._in_si(compile_formula(shape)(numbers))

    def _roots(self, state: State) -> list[float]:
        """SymPy's roots that are real for these numbers, in SI units. With none, the caller iterates."""
        if not self.closed:
            return []
        numbers, roots = self._numbers(state), list[float]()
        for numbers[TURNS] in _TURNS if self.search.low and self.closed.is_periodic else (0,):
            for function in self._root_functions:
                try:
                    root = self._in_si(self._without_dust(function(numbers), numbers))
                except NoValueError:
                    if self.closed.is_certain:
                        raise
                    continue
                is_new = not any(is_same_root(root, each) for each in roots)
                if is_new and (self.closed.is_certain or satisfies(self._sides(state), root)):
                    roots.append(root)
        return roots

    def _without_dust(self, result: float, numbers: Mapping[str, Any]) -> float:
        if abs(result) < _DUST and (isinstance(self.solved, Sum) or not self.solved):
            if any(abs(result) < 1e-12 * abs(numbers[name]) for name in self.peers if name != self.unknown):
                return 0.0
        return result

    @cached_property
    def _conversions(self) -> list[tuple[str, Unit]]:
        units = ((name, unit) for name, unit in self.units.items() if name in self.variables)
        return [(name, unit) for name, unit in units if unit.scale != 1 or unit.offset]

    @cached_property
    def _cost(self) -> int:
        return 1 + size(*self.equation.sides) // 30

    @cached_property
    def _side_functions(self) -> list[Function]:
        return [compile_formula(side) for side in self.equation.sides]

    def _sides(self, state: State) -> Sides:
        left, right = self._side_functions
        numbers, unit = self._numbers(state), self.units.get(self.unknown)
        spend, cost, unknown = state.budget.spend, 0 if self.closed else self._cost, self.unknown

        def sides(si: float) -> tuple[float, float]:
            spend(cost)
            numbers[unknown] = unit.from_si(si) if unit else si
            return left(numbers), right(numbers)

        return sides

    def rival(self, state: State, name: str) -> float | None:
        if not self.closed:
            return self.search.second_root(self._sides(state), state, state[name])
        allowed = self.search.allowed(self._roots(state), state)
        return next((root for root in allowed if not is_same_root(root, state[name])), None)

    def mistaken(self) -> Iterator[tuple[str, Method]]:
        return iter(self.mistakes)

    @property
    def formula(self) -> Formula:
        return self

    def solves(self, state: State) -> tuple[Relation, Mapping[str, Unit]]:
        return self.equation, self.units

    def guessing(self) -> Trial | None:
        """The obvious way to iterate on an implicit equation: free one occurrence of the unknown."""
        if self.closed or self.units:
            return None
        freed = next(rearrangements(self.equation, self.unknown), None) if self.search.start else None
        next_guess = Formula(RESULT, equals(Name(RESULT), freed)) if freed else None
        return Trial(self.unknown, self.equation, self.search, next_guess, later=())

    def show(self, working: Working) -> Iterator[Block]:
        if self.entry:
            working.refer("equations", self.entry)
        return self.show_solving(working)

    def show_solving(self, working: Working, restated: bool = True) -> Iterator[Block]:
        """From the equation to the result. Unless `restated`, the equation has just been printed."""
        printer, state = working.printer, working.solved.state()
        value, roots = state[working.name], self._roots(state)
        others = sorted(
            (root for root in roots if not is_same_root(root, value)), key=lambda root: abs(root - value)
        )
        shaped = self._shaped_for(value, state)
        own = printer.symbolic(shaped.equation)
        general, aside = (
            (self.handbook_form, "handbook form")
            if self.handbook_form
            else (printer.symbolic(self.equation), "")
        )
        differs = general.sides[1] != own.sides[1] or not (shaped.solved or general == own)
        if restated and differs and not _says_nothing(general):
            yield Math(general, "equation", aside)
        is_quadratic = bool(self.closed and self.closed.coefficients and len(roots) == 2)
        needs = [
            f"{as_text(printer.symbols[name])} in {'inches' if unit.text == 'in' else unit.text}"
            for name, unit in self.units.items()
            if unit.text
        ]
        if not _says_nothing(own):
            yield Math(own, "equation", f"with {listed(needs)}" if needs else "a quadratic" * is_quadratic)

        numbers = printer.substitution(shaped, value, working.variable.shown_unit)
        yield from numbers.conversions
        if not shaped.solved:
            yield Math(equals(*numbers.sides), "numbers", numbers.aside)
        elif not isinstance(numbers.sides[0], Leaf):
            yield Math(equals(working.symbol, numbers.sides[0]), "numbers", numbers.aside)
            yield from with_values_read(working.symbol, numbers.sides[0])
        if is_quadratic:
            yield from quadratic_formula(working, (value, others[0]), numbers.unit)
        elif trial := self.guessing():
            yield from iteration_blocks(printer, trial)
        yield from _result(working, numbers)
        if others and (is_quadratic or shaped.solved != self.solved):
            yield dropped_root(working, others[0], self.search.bounds(state))

    def _shaped_for(self, value: float, state: State) -> Formula:
        """Rearranged as a person would, to the shape that gives the root which was chosen."""
        if self.closed and self.closed.coefficients:
            return replace(self, equation=collected(self.closed.coefficients, Name(self.unknown)))
        numbers = self._numbers(state)
        shapes = list(self.closed.shapes if self.closed else ())
        for shape in shapes:
            with suppress(NoValueError):
                is_only_one = len(shapes) == 1 and self.closed and self.closed.is_certain
                if is_only_one or math.isclose(
                    self._value_of(shape, numbers), value, rel_tol=1e-6, abs_tol=1e-9
                ):
                    return replace(self, equation=equals(Name(self.unknown), shape))
        # No usual shape gives it, so the equation is shown as it stands.
        return _AsItStands(self.unknown, self.equation, self.units)


class _AsItStands(Formula):
    solved = None


def _result(working: Working, numbers: Substitution) -> Iterator[Block]:
    printer, value, shown = working.printer, working.solved.values[working.name], working.variable.shown_unit
    if same_unit(numbers.unit, shown):
        yield working.result()
        return
    if (numbers.unit.text, shown.text) == ("", "%"):
        # Nobody needs telling that 0.4 is 40%, and a value that is only copied needs no fraction at all.
        fraction = [] if isinstance(numbers.sides[0], Leaf) else [printed(value, numbers.unit)]
        yield Math(equals(working.symbol, *fraction, printer.amount(working.name)), "result")
        return
    raw = printed(value, numbers.unit)
    printer.mark_converted(working.name, numbers.unit)
    yield Math(equals(working.symbol, raw), "result")
    yield working.converted_result(raw)


def _says_nothing(equation: Relation) -> bool:
    """As when the symbol ε/D is defined as ε/D."""
    return as_text(equation.sides[0]) == as_text(equation.sides[1])


def _from_text(scope: Scope, target: Variable, text: str, search: Search) -> Formula:
    if "=" not in text:
        return replace(scope.formula(text, target.shown_unit, target.name, target.name), search=search)
    equation = scope.equation(text)
    if target.name not in names(*equation.sides):
        raise InputError(f"This equation does not contain {target.name}, the step that it is meant to find.")
    return scope.solving(equation, target, search)


def build_formula(scope: Scope, target: Variable, spec: Any, search: Search) -> Formula:
    need_number(target)
    if spec.bindings or spec.solve_for:
        raise InputError("with and for go only with an equation. Write the names straight into the formula.")
    with under("formula"):
        return _from_text(scope, target, spec.formula, search)


def _build(scope: Scope, target: Variable, spec: FormulaStepKeys) -> Formula:
    return build_formula(scope, target, spec, build_search(scope, target, spec))


FORMULA = StepKind("formula", FormulaStepKeys, _build)
