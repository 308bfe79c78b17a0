"""A step that SymPy computes, or that works over lists. Its value may be a vector, a matrix, an expression..."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tutor.algebra.dimensions import dimension_of, same_dimension
from tutor.algebra.evaluate import NoValueError, compile_formula
from tutor.algebra.lists import over_rows
from tutor.algebra.operations import (
    BUILT_IN,
    ROW_NUMBER,
    calls,
    has_dimensions,
    parse_operations,
    skeleton,
    works_exactly,
)
from tutor.algebra.tree import (
    ONE,
    ZERO,
    Amount,
    Call,
    Leaf,
    Name,
    Node,
    Number,
    map_leaves,
    names,
    size,
    substitute,
)
from tutor.algebra.values import (
    Complex,
    Compound,
    Interval,
    Matrix,
    NumberList,
    Roots,
    Series,
    Vector,
)
from tutor.bank.schema import ComputeSpec, VariableSpec
from tutor.files.faults import under
from tutor.files.schema import PerSystem
from tutor.solver.methods import Method, State
from tutor.solver.steps.kind import StepKind
from tutor.solver.variable import Value, Variable
from tutor.support.errors import InputError
from tutor.units import Unit, coherent_unit, describe_dimension

if TYPE_CHECKING:
    from tutor.algebra.computing import Computer
    from tutor.solver.scope import Scope
    from tutor.solver.showing.blocks import Block
    from tutor.solver.showing.working import Working

# What one evaluation counts for, where a plain formula's is 1.
_SYMBOLIC_COST, _NUMERIC_COST = 400, 60


@dataclass(frozen=True, eq=False)
class Computed(Method):
    target: Variable
    node: Node
    # The unit in which each input's numbers go in, and the one in which the result's come out.
    units: Mapping[str, Unit]
    unit: Unit
    variables: tuple[str, ...]
    is_over_rows: bool
    plus_constant: bool
    # Whether its inputs are put in as they are shown, with no conversion.
    as_shown: bool
    # For the square root of −1.
    letter: str

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return tuple(self.units)

    def numbers(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """The inputs as a hand solution writes them."""

        def converted(value: Any, unit: Unit) -> Any:
            if isinstance(value, NumberList):
                return replace(value, unit=unit)
            return value if isinstance(value, Compound) else float(f"{unit.from_si(value):.14g}")

        return {name: converted(values[name], unit) for name, unit in self.units.items()}

    def columns(self, values: Mapping[str, Any], rows: int = 0) -> dict[str, Any]:
        found = {
            name: each.own if isinstance(each, NumberList) else each
            for name, each in self.numbers(values).items()
        }
        rows = rows or max((len(each) for each in found.values() if isinstance(each, list)), default=1)
        return {ROW_NUMBER: [float(row + 1) for row in range(rows)], **found}

    def computer(self, values: Mapping[str, Any]) -> Computer:
        from tutor.algebra.computing import Computer  # which imports SymPy

        inputs = self.numbers(values)
        exact = (
            bool(self.variables)
            or works_exactly(self.node)
            or any(isinstance(each, Matrix) for each in inputs.values())
        )
        return Computer(inputs, exact, self.variables)

    def evaluate(self, state: State, rows: int = 0) -> Value:
        state.budget.spend(_SYMBOLIC_COST if self.variables else _NUMERIC_COST)
        if self.is_over_rows:
            found = over_rows(self.node, self.columns(state, rows))
            return self._from_entries(found if isinstance(found, Sequence) else [found] * (rows or 1), 0)
        computer = self.computer(state)
        computer.check_quick(self.node)
        if self.target.form == "expression":
            return computer.expression(self.node, self.target.of, self.target.any_unit, self.plus_constant)
        if self.target.form == "range":
            ends, closed = computer.ends(self.node)
            return self._holding(Interval((), self.unit, variable=self.variables[0], closed=closed), ends)
        return self._from_entries(*computer.entries(self.node))

    def _from_entries(self, entries: Sequence[Any], width: int) -> Value:
        form, count, letter = self.target.form, len(entries), self.letter
        is_real = not any(isinstance(each, complex) for each in entries)
        if form == "number" and count == 1 and is_real:
            return float(self.unit.to_si(entries[0]))
        if form in ("complex", "phasor") and count == 1:
            return self._holding(
                Complex((), self.unit, letter=letter, polar=form == "phasor"), [complex(entries[0])]
            )
        if form == "vector" and count in (2, 3) and is_real:
            return self._holding(Vector((), self.unit), entries)
        if form == "matrix" and width and is_real:
            return self._holding(Matrix((), self.unit, width=width), entries)
        if form == "set" or (form == "list" and is_real):
            return self._holding((Roots if form == "set" else Series)((), self.unit, letter=letter), entries)
        found = f"{count} {'real' if is_real else 'complex'} number{'s' * (count > 1)}"
        raise NoValueError(f"it comes out as {found}, which is not of the form {form}")

    def _holding(self, empty: NumberList, entries: Sequence[Any]) -> NumberList:
        return replace(empty.holding_own(entries), unit=self.target.any_unit)

    def miswritten(self, scope: Scope, text: str) -> Method:
        # A mistake runs on the numbers of a hand solution, whatever its dimensions.
        node = parse_operations(text)
        variables = tuple(dict.fromkeys((*self.variables, *_variables(scope, node, ()))))
        inputs = _inputs(scope, node, variables, self.is_over_rows)
        own = {self.target.name: self.unit} if self.target.name in inputs else {}
        units = {name: _hand_unit(scope, name, self.as_shown) for name in inputs} | own
        return replace(self, node=_by_hand(scope, node), units=units, variables=variables)

    def show(self, working: Working) -> Iterator[Block]:
        from tutor.solver.showing.computed import computed_blocks  # which imports SymPy

        return computed_blocks(self, working)


def declare_computed(scope: Scope, name: str, variable: VariableSpec, spec: ComputeSpec) -> Variable:
    if variable.kind is None and variable.unit is None:
        variable = variable.model_copy(update={"unit": PerSystem(us="", si="")})
    if spec.form == "number":
        return scope.declare(name, variable)
    with under("compute"):
        node = parse_operations(spec.compute) if spec.compute else ONE
    unknown = node.arguments[2] if isinstance(node, Call) and node.function == "ode" else None
    of = tuple(each for each in _variables(scope, node, spec.of) if Name(each) != unknown)
    if spec.form in ("expression", "range") and not of:
        raise InputError(f"Say which variable {name} is in, as in of: x.")
    number = scope.declare(name, variable)
    scope.variables[name] = replace(
        number, unit=None, sense=None, whole=False, form=spec.form, entry_unit=number.shown_unit, of=of
    )
    del scope.dimensions[name]
    return scope.variables[name]


def _variables(scope: Scope, node: Node, declared: Sequence[str]) -> tuple[str, ...]:
    """The letters that stand for no number: those declared, and those of the expressions that it uses."""
    used = (scope.variables[name] for name in names(node) if name in scope.variables and name not in declared)
    inherited = (each for variable in used if variable.form == "expression" for each in variable.of)
    return tuple(dict.fromkeys((*(each for each in declared if each not in ("i", "j")), *inherited)))


def _inputs(scope: Scope, node: Node, variables: Sequence[str], is_over_rows: bool) -> list[str]:
    scope.count(size(node))
    built_in = (ROW_NUMBER,) if is_over_rows else BUILT_IN
    inputs = [
        name
        for name in names(node)
        if name.rstrip("′″") not in variables and (name in scope.variables or name not in built_in)
    ]
    scope.resolve(inputs, " If it is a variable, name it under of.")
    for name in inputs:
        variable = scope.variables[name]
        if variable.is_text:
            raise InputError(f"{name} is text, so it cannot be used in arithmetic.")
        if is_over_rows and variable.form not in ("number", "list", "set"):
            raise InputError(f"{name} is of the form {variable.form}, so it cannot be used with a list.")
    return inputs


def _coherent(unit: Unit, scope: Scope) -> Unit:
    units = (each.any_unit for each in scope.variables.values() if not each.is_text)
    return coherent_unit(unit, "si" if any("[current]" in each.dimension for each in units) else scope.system)


def _in_hand(unit: Unit, scope: Scope, as_shown: bool) -> Unit:
    """The unit that a number is worked in. Angles are always in radians, and percentages are fractions."""
    return unit if as_shown and unit.dimension else _coherent(unit, scope)


def _hand_unit(scope: Scope, name: str, as_shown: bool) -> Unit:
    return _in_hand(scope.variables[name].any_unit, scope, as_shown)


def _by_hand(scope: Scope, node: Node) -> Node:
    def plain(leaf: Leaf) -> Node:
        if isinstance(leaf, Amount):
            return Number(_coherent(leaf.unit, scope).from_si(leaf.unit.to_si(leaf.number)))
        if not isinstance(leaf, Name | Number):
            raise InputError("Text cannot be used in arithmetic.")
        return leaf

    return map_leaves(node, plain)


def _check_dimensions(scope: Scope, plain: Node, target: Variable) -> None:
    found = dimension_of(plain, {name: scope.variables[name].any_unit.dimension for name in names(plain)})
    if plain != ZERO and not same_dimension(found, wanted := target.any_unit.dimension):
        raise InputError(
            f"The dimensions disagree: {target.name} is {describe_dimension(wanted)}, but its formula gives "
            f"{describe_dimension(found)}. Look for a missing factor or unit, or a wrong kind."
        )


def _works_as_shown(scope: Scope, plain: Node, target: Variable) -> bool:
    """Whether the units in which the inputs are shown give the unit in which the result is."""
    units = {name: _hand_unit(scope, name, True) for name in names(plain)}
    result = _in_hand(target.any_unit, scope, True)
    offsets = {unit.offset for unit in units.values()} - {0.0}
    if offsets and (len(offsets) > 1 or len({unit.scale for unit in units.values() if unit.dimension}) > 1):
        return False
    if (result.offset and {result.offset} != offsets) or (offsets and result.text in ("K", "°R")):
        return False
    trial = {name: 0.9 / (1 + index) ** 0.5 for index, name in enumerate(units)}
    try:
        in_si = compile_formula(plain)({name: trial[name] * unit.scale for name, unit in units.items()})
        by_hand = compile_formula(_by_hand(scope, plain))(trial)
    except NoValueError:
        return False
    return bool(in_si) and math.isclose(in_si, by_hand * result.scale, rel_tol=1e-9)


def build_computed(scope: Scope, target: Variable, spec: ComputeSpec) -> Computed:
    with under("compute"):
        node = parse_operations(spec.compute or "")
        if target.is_text:
            raise InputError(f"{target.name} is text, so it must come from a table or from choose.")
        variables = _variables(scope, node, spec.of)
        forms = {scope.variables[name].form for name in names(node) if name in scope.variables}
        is_over_rows = "list" in (*forms, target.form)
        inputs = _inputs(scope, node, variables, is_over_rows)
        if target.name in inputs:
            raise InputError(f"{target.name} is worked out from itself.")
        as_shown = True
        if has_dimensions(node) and not variables:
            plain = substitute(skeleton(node), {name: ONE for name in names(node) if name not in inputs})
            _check_dimensions(scope, plain, target)
            as_shown = _works_as_shown(scope, plain, target)
        elif "det" in calls(node) and any(scope.variables[name].any_unit.dimension for name in inputs):
            raise InputError("det takes a matrix of pure numbers.")
        return Computed(
            target,
            _by_hand(scope, node),
            {name: _hand_unit(scope, name, as_shown) for name in inputs},
            _in_hand(target.any_unit, scope, as_shown),
            variables,
            is_over_rows,
            isinstance(node, Call) and node.function == "integral" and len(node.arguments) == 2,
            as_shown,
            "i" if "i" in spec.of else "j",
        )


COMPUTED = StepKind("compute", ComputeSpec, build_computed, declare_computed)
