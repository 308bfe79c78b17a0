"""A step that applies a handbook equation to the problem's own names."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from pydantic import Field

from tutor.algebra.dimensions import common_dimension
from tutor.algebra.evaluate import Condition
from tutor.algebra.parse import parse_condition, parse_equation, parse_formula
from tutor.algebra.tree import (
    Amount,
    Name,
    Node,
    Number,
    Relation,
    Words,
    drop_zeros,
    leaves,
    names,
    size,
    substitute,
)
from tutor.bank.schema import VariableSpec
from tutor.files.faults import Faults, under
from tutor.files.schema import Id, Spec, Symbol, System, Text
from tutor.handbook.handbook import Handbook
from tutor.handbook.schema import EquationSpec, MistakenSpec
from tutor.handbook.table import unit_of_kind, usual_unit
from tutor.solver.methods import Limit, Method
from tutor.solver.scope import MAX_FORMULA_SIZE, TOO_LONG, Scope
from tutor.solver.search import Search, SearchKeys, build_search
from tutor.solver.steps.branching import Case, Cases
from tutor.solver.steps.formula import Formula
from tutor.solver.steps.kind import StepKind, need_number
from tutor.solver.variable import Variable
from tutor.support.errors import InputError, did_you_mean
from tutor.units import Unit, parse_unit


class EquationKeys(Spec):
    equation: Id | None = None
    """A handbook equation."""
    solve_for: Symbol | None = Field(None, alias="for")
    """The equation's symbol to find, when it is neither the step's name nor the left side."""
    bindings: dict[Symbol, Text] = Field({}, alias="with")
    """What the equation's symbols stand for here, where the names differ."""


class EquationStepKeys(EquationKeys, SearchKeys):
    pass


def written(entry: EquationSpec, system: System) -> Relation:
    return parse_equation(entry.formula.of(system) if entry.formula else "")


def handbook_form(entry: EquationSpec, system: System) -> Relation:
    """The equation under the symbols that the handbook prints."""
    symbols = {name: Name(symbol.symbol) for name, symbol in entry.symbols.items() if symbol.symbol}
    return written(entry, system).map(lambda side: substitute(side, symbols))


def _with(relation: Relation, bindings: Mapping[str, Node]) -> Relation:
    """The relation with its bindings written in. That can make it far longer, so its size is checked first."""
    sizes = {name: size(node) for name, node in bindings.items()}
    used = (leaf.id for side in relation.sides for leaf in leaves(side) if isinstance(leaf, Name))
    if size(*relation.sides) + sum(sizes.get(name, 1) - 1 for name in used) > MAX_FORMULA_SIZE:
        raise InputError(TOO_LONG)
    return relation.map(lambda side: substitute(side, bindings))


@lru_cache(maxsize=1024)
def check_equation(handbook: Handbook, entry_id: str, system: System) -> None:
    """Check a handbook equation on its own symbols, so that its faults are reported at its own lines."""
    entry, source = handbook.equations.need(entry_id), handbook.equations.sources[entry_id]
    scope, faults = Scope(handbook, system), Faults()
    for name, symbol in entry.symbols.items():
        with faults.gathering(source.at("symbols", name)):
            scope.declare(name, VariableSpec(), symbol)
    faults.raise_any()
    advice = " List it under symbols."
    with faults.gathering(source.at("cases" if entry.cases else "formula")):
        for case in entry.cases or ():
            if handbook.equations.need(case.equation).cases:
                raise InputError(f"{case.equation} has cases of its own. List them here instead.")
            if case.when:
                scope.condition(case.when)
        if entry.formula:
            sides = written(entry, system).sides
            scope.count(size(*sides))
            scope.resolve(names(*sides), advice)
            if not entry.units:
                common_dimension(sides, scope.dimensions)
            elif any(isinstance(leaf, Amount | Words) for side in sides for leaf in leaves(side)):
                raise InputError("An empirical formula takes plain numbers, in the units listed under units.")
    with faults.gathering(source.at("units")):
        units = _empirical_units(entry, scope)
        if units and (
            missing := [name for name in names(*written(entry, system).sides) if name not in units]
        ):
            raise InputError(f"The {system} units leave out {', '.join(missing)}. Give every symbol's unit.")
    if entry.table:
        with faults.gathering(source.at("table")):
            handbook.tables.need(entry.table)
    for index, rule in enumerate(entry.limits):
        with faults.gathering(source.at("limits", index)):
            scope.condition(rule.keep)
    for mistake, wrong in entry.mistakes.items():
        with faults.gathering(source.at("mistakes", mistake)):
            handbook.mistakes.need(mistake)
            scope.resolve([*names(*_mistaken(entry, wrong, system).sides), *(wrong.replace or ())], advice)
    faults.raise_any()


def _empirical_units(entry: EquationSpec, scope: Scope) -> dict[str, Unit]:
    """Every symbol's unit in an empirical formula. A pure number needs none written."""
    if not entry.units:
        return {}
    pure = parse_unit("")
    units = {name: pure for name in entry.symbols if scope.dimensions.get(name) == pure.dimension}
    for name, text in (entry.units.get(scope.system) or next(iter(entry.units.values()))).items():
        if name not in entry.symbols:
            raise InputError(f"{name} is not one of the symbols.{did_you_mean(name, entry.symbols)}")
        units[name] = unit_of_kind(text, scope.handbook.kind(entry.symbols[name].kind), scope.system)
    return units


def _mistaken(entry: EquationSpec, wrong: MistakenSpec, system: System) -> Relation:
    if wrong.formula:
        return parse_equation(wrong.formula)
    swaps = {name: parse_formula(text) for name, text in (wrong.replace or {}).items()}
    return _with(written(entry, system), swaps)


def sought_symbol(name: str, spec: EquationKeys, entry: EquationSpec, system: System) -> str:
    """The symbol that a step finds: the one it says, its own name, or else the left side."""
    if spec.solve_for:
        if spec.solve_for not in entry.symbols:
            raise InputError(
                f"{spec.equation} has no symbol {spec.solve_for}. It has {', '.join(entry.symbols)}."
            )
        return spec.solve_for
    if name in entry.symbols and name not in spec.bindings:
        return name
    left = written(entry, system).sides[0] if entry.formula else Name(next(iter(entry.symbols)))
    if not isinstance(left, Name) or left.id in spec.bindings or left.id not in entry.symbols:
        raise InputError(
            f"Say which symbol of {spec.equation} this finds: add for: and one of {', '.join(entry.symbols)}."
        )
    return left.id


def bind_equation(scope: Scope, target: Variable, spec: EquationKeys, search: Search) -> Method:
    need_number(target)
    entry_id = spec.equation or ""
    entry = scope.handbook.equations.need(entry_id)
    sought = sought_symbol(target.name, spec, entry, scope.system)
    bindings: dict[str, Node] = {sought: Name(target.name)}
    for symbol, text in spec.bindings.items():
        with under("with", symbol):
            if symbol == sought:
                raise InputError(f"{symbol} is what this step finds, so it cannot also be under with.")
            if symbol not in entry.symbols and symbol not in scope.handbook.constants:
                advice = did_you_mean(symbol, entry.symbols) or f" It has {', '.join(entry.symbols)}."
                raise InputError(f"{entry_id} has no symbol {symbol}.{advice}")
            bindings[symbol] = scope.node(text)
    binder = _Binder(scope, target, sought, bindings, search)
    if not entry.cases:
        return binder.formula(entry_id)
    check_equation(scope.handbook, entry_id, scope.system)
    cases = (
        Case(binder.condition(case.when) if case.when else None, binder.formula(case.equation))
        for case in entry.cases
    )
    return Cases(tuple(cases), entry_id)


class _Binder:
    def __init__(
        self, scope: Scope, target: Variable, sought: str, bindings: Mapping[str, Node], search: Search
    ) -> None:
        self.scope = scope
        self.target = target
        self.sought = sought
        self.bindings = dict(bindings)
        self.search = search

    def bound(self, relation: Relation, bindings: Mapping[str, Node] | None = None) -> Relation:
        return _with(relation, bindings or self.bindings).map(drop_zeros)

    def condition(self, text: str) -> Condition:
        groups = tuple(tuple(map(self.bound, group)) for group in parse_condition(text))
        return self.scope.checked(Condition(groups, text))

    def formula(self, entry_id: str) -> Formula:
        scope, unknown = self.scope, self.target.name
        check_equation(scope.handbook, entry_id, scope.system)
        entry = scope.handbook.equations[entry_id]
        bindings, units = self._units(entry)
        equation = self.bound(written(entry, scope.system), bindings)
        if unknown not in names(*equation.sides):
            raise InputError(f"{self.sought} drops out of {entry_id} here, so the step cannot find it.")
        scope.count(size(*equation.sides))
        used = names(*equation.sides)
        scope.resolve(used, f" {entry_id} needs it: add it under given, or say what it is under with.")
        for symbol in names(*written(entry, scope.system).sides):
            node = self.bindings.get(symbol, Name(symbol))
            if symbol == unknown and symbol != self.sought and symbol not in self.bindings:
                raise InputError(f"{symbol} is also a symbol of {entry_id}. Say what that one is under with.")
            if symbol in entry.symbols and all(name in scope.variables for name in names(node)):
                kind = scope.handbook.quantities[entry.symbols[symbol].kind]
                with under("with", symbol):
                    scope.expect(node, usual_unit(kind, scope.system), f"{symbol} in {entry_id}")
        if not units:
            scope.balance(equation)

        search = self.search
        if not search.start and (start := entry.start.get(self.sought)):
            search = replace(search, start=scope.formula(start, self.target.shown_unit, "its start"))
        peers = scope.peers(equation.sides, self.target.shown_unit)
        limits = tuple(
            Limit(
                self.condition(rule.keep),
                rule.otherwise or f"{entry.title} is used outside its range: {entry.valid}",
            )
            for rule in entry.limits
            if self._knows(Condition(parse_condition(rule.keep), "").inputs)
        )
        right = Formula(
            unknown,
            equation,
            units,
            search,
            entry_id,
            entry.uncertainty,
            limits,
            peers=peers,
            handbook_form=handbook_form(entry, scope.system),
        )
        mistakes = (
            (mistake, self._mistaken_formula(entry, wrong, right, bindings))
            for mistake, wrong in entry.mistakes.items()
        )
        return replace(right, mistakes=tuple((mistake, method) for mistake, method in mistakes if method))

    def _knows(self, symbols: tuple[str, ...]) -> bool:
        """A limit or a mistake may use a symbol that this problem has no value for. It is then left out."""
        known = (self.bindings, self.scope.variables, self.scope.handbook.constants)
        return all(any(symbol in place for place in known) for symbol in symbols)

    def _units(self, entry: EquationSpec) -> tuple[dict[str, Node], dict[str, Unit]]:
        """For an empirical formula: the bindings as plain numbers and names, and each name's unit."""
        own = Scope(self.scope.handbook, self.scope.system)
        for name, like in entry.symbols.items() if entry.units else ():
            own.declare(name, VariableSpec(), like)
        bindings, units = dict(self.bindings), {}
        for symbol, unit in _empirical_units(entry, own).items():
            match bindings.get(symbol, Name(symbol)):
                case Name(name):
                    units[name] = unit
                case Amount(number, written_in):
                    bindings[symbol] = Number(unit.from_si(written_in.to_si(number)))
                case Number():
                    pass
                case _:
                    raise InputError(f"{entry.title} is empirical, so {symbol} needs a step of its own.")
        return bindings, units

    def _mistaken_formula(
        self, entry: EquationSpec, wrong: MistakenSpec, right: Formula, bindings: Mapping[str, Node]
    ) -> Formula | None:
        scope = self.scope
        mistaken = _mistaken(entry, wrong, scope.system)
        if not self._knows(names(*mistaken.sides)):
            return None
        equation = self.bound(mistaken, bindings)
        scope.count(size(*equation.sides))
        used = names(*equation.sides)
        if right.unknown not in used or equation == right.equation:
            return None
        scope.resolve(used)
        stated = {**right.units, right.unknown: self.target.shown_unit} if wrong.unconverted else right.units
        equation, units = scope.as_worked(equation, self.target, stated)
        return Formula(right.unknown, equation, units, right.search)


def declare_from_equation(scope: Scope, name: str, variable: VariableSpec, spec: EquationKeys) -> Variable:
    entry_id = spec.equation or ""
    with under("equation"):
        entry = scope.handbook.equations.need(entry_id)
    check_equation(scope.handbook, entry_id, scope.system)
    sought = sought_symbol(name, spec, entry, scope.system)
    like = entry.symbols[sought]
    inherits = like.symbol and (
        name == sought or name.startswith(f"{sought}_") or name[len(sought) :].isdecimal()
    )
    symbol = name.replace(sought, like.symbol, 1) if inherits else ""
    return scope.declare(name, variable, like.model_copy(update={"symbol": symbol}))


def _build(scope: Scope, target: Variable, spec: EquationStepKeys) -> Method:
    return bind_equation(scope, target, spec, build_search(scope, target, spec))


EQUATION = StepKind("equation", EquationStepKeys, _build, declare_from_equation)
