"""The names a formula may use, and the checks that every formula passes when a problem is loaded."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from tutor.algebra.dimensions import common_dimension, dimension_of, same_dimension
from tutor.algebra.evaluate import Condition
from tutor.algebra.one_line import as_text
from tutor.algebra.parse import bracketed_unit_advice, is_unit, parse_condition, parse_equation, parse_formula
from tutor.algebra.tree import (
    ZERO,
    Amount,
    Leaf,
    Name,
    Node,
    Number,
    Relation,
    Sum,
    Words,
    equals,
    map_leaves,
    multiply,
    names,
    size,
)
from tutor.bank.schema import VariableSpec
from tutor.files.faults import under
from tutor.files.schema import System
from tutor.handbook.handbook import Handbook
from tutor.handbook.schema import TEXT, MistakenSpec, SymbolSpec
from tutor.handbook.table import unit_of_kind
from tutor.solver.doubts import UnitMeaning
from tutor.solver.methods import RESULT
from tutor.solver.search import Search
from tutor.solver.steps.formula import Formula
from tutor.solver.template import fill, placeholders
from tutor.solver.variable import Variable, exact
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import quoted
from tutor.units import Unit, describe_dimension, parse_unit, unit_described_as
from tutor.units.working import WorkingUnits

if TYPE_CHECKING:
    from tutor.units import Dimension

# Names, numbers and function calls, counted after with and replace are written in.
MAX_FORMULA_SIZE = 150
MAX_PROBLEM_SIZE = 4000
TOO_LONG = (
    f"Written out, this formula has more than {MAX_FORMULA_SIZE} names and numbers. Split it into steps."
)
_MOST_NAMED = 5


class BrokenNameError(Exception):
    """A formula uses a name whose own fault has been reported already."""


class Scope:
    def __init__(self, handbook: Handbook, system: System, working: WorkingUnits | None = None) -> None:
        self.handbook = handbook
        self.working = working or WorkingUnits(system)
        self.system: System = system
        self.variables: dict[str, Variable] = {}
        self.dimensions: dict[str, Dimension] = {}
        # What each text variable may be.
        self.labels: dict[str, tuple[str, ...]] = {}
        self.drawn: set[str] = set()
        self.broken: set[str] = set()
        self.constants: list[str] = []
        # Set when a broken run of steps leaves it unknown which names there should be.
        self.incomplete = False
        self.size = 0
        # A generator of doubts for each formula since this list was last emptied. They are slow, so run on demand.
        self.doubts: list[Iterator[str]] = []

    def count(self, amount: int) -> None:
        """Count a formula of this size toward the limits."""
        if amount > MAX_FORMULA_SIZE:
            raise InputError(TOO_LONG)
        self.size += amount
        if self.size > MAX_PROBLEM_SIZE:
            raise InputError(
                f"By here the problem's formulas have more than {MAX_PROBLEM_SIZE:,} names and numbers. Split it in two."
            )

    def solving(self, equation: Relation, target: Variable, search: Search) -> Formula:
        return Formula(
            target.name, equation, search=search, peers=self.peers(equation.sides, target.shown_unit)
        )

    def declare(
        self, name: str, spec: VariableSpec, like: SymbolSpec | None = None, unit: Unit | None = None
    ) -> Variable:
        """Add a variable. What its own spec leaves out comes from the handbook symbol that it is `like`."""
        kind_id = spec.kind or (like.kind if like else None)
        if name == "pi":
            raise InputError("pi is 3.14159… in every formula. Choose another name.")
        if kind_id is None and spec.unit is None:
            raise InputError(f"Say what {name} is: add a kind, such as kind: length, or a unit.")
        label = spec.label or (like.label if like else "")
        symbol = spec.symbol or (like.symbol if like else "") or name
        if kind_id == TEXT:
            variable = Variable(name, label or name.replace("_", " "), symbol, TEXT, None, self.working)
        elif kind_id is None:
            with under("unit"):
                text = spec.unit.of(self.system) if spec.unit else ""
                own = unit_described_as(text, label)
            variable = Variable(name, label or "value", symbol, "", own, self.working, spec.sign or "any")
        else:
            with under("kind"):
                kind = self.handbook.kind(kind_id)
            if spec.unit or not unit:
                with under("unit"):
                    unit = unit_of_kind((spec.unit or kind.unit).of(self.system), kind, self.system)
            sign = spec.sign or kind.sign
            variable = Variable(
                name, label or kind.label, symbol, kind_id, unit, self.working, sign, kind.at_most, kind.whole
            )
        if variable.unit and (
            sense := spec.sense or (self.handbook.kind(kind_id).sense if kind_id else None)
        ):
            variable = replace(variable, sense=sense, sign="any" if sense.is_asked else variable.sign)
        if placeholders(symbol):
            variable = replace(variable, symbol=fill(symbol, {}, str), symbol_template=symbol)
        self.variables[name] = variable
        if variable.unit:
            self.dimensions[name] = variable.unit.dimension
        return variable

    def resolve(self, wanted: Iterable[str], advice: str = "") -> None:
        """Check that these names are known, bringing in the handbook's constants as they are needed."""
        absent = [name for name in dict.fromkeys(wanted) if name not in self.variables or name in self.broken]
        unknown = [name for name in absent if name not in self.broken and name not in self.handbook.constants]
        if unknown and not self.incomplete:
            raise InputError(" ".join(self._unknown(name, advice) for name in unknown[:_MOST_NAMED]))
        if unknown or not self.broken.isdisjoint(absent):
            raise BrokenNameError
        for name in absent:
            with self.handbook.constants.sources[name].blamed():
                self.declare(name, VariableSpec(), self.handbook.constants[name])
            self.constants.append(name)

    def _unknown(self, name: str, advice: str) -> str:
        near = did_you_mean(name, [*self.variables, *self.broken, *self.handbook.constants])
        if len(name) > 2 and is_unit(name):
            return (
                f"{name} is a unit, so it goes straight after a number, as in (2 {name})*x.{near or advice}"
            )
        return f"{name} is not a given, a step or a constant.{near + advice or ' Add it under given.'}"

    def node(self, text: str) -> Node:
        node = parse_formula(text)
        self.count(size(node))
        self.resolve(names(node), bracketed_unit_advice(text))
        for name in names(node):
            if (form := self.variables[name].form) != "number":
                raise InputError(f"{name} is of the form {form}, so write compute rather than formula.")
        return node

    def equation(self, text: str) -> Relation:
        equation = parse_equation(text)
        self.count(size(*equation.sides))
        self.resolve(names(*equation.sides), bracketed_unit_advice(text))
        self.balance(equation)
        return equation

    def balance(self, relation: Relation) -> None:
        """Refuse sides of different dimensions, and note any doubts that dimensions cannot settle."""
        common_dimension(relation.sides, self.dimensions)
        self.doubts.append(UnitMeaning(self.variables).doubts(relation.sides))

    def expect(self, node: Node, unit: Unit, what: str) -> None:
        """Refuse a formula that is not of this unit's dimension."""
        if node == ZERO:
            return
        found = dimension_of(node, self.dimensions)
        if not same_dimension(found, unit.dimension):
            raise InputError(
                f"The dimensions disagree: {what} is {describe_dimension(unit.dimension)}, but {as_text(node)} "
                f"is {describe_dimension(found)}. Look for a missing factor or unit, or a wrong kind."
            )
        target, meaning = self._meaning_with(unit, what)
        self.doubts.append(meaning.doubts((target, node)))

    def _meaning_with(self, unit: Unit, what: str) -> tuple[Name, UnitMeaning]:
        """A name for what a formula gives, which is a variable or else just a value in this unit."""
        kind = self.variables[what].kind if what in self.variables else ""
        result = Variable(RESULT, what, what, kind, unit, self.working)
        return Name(RESULT), UnitMeaning({**self.variables, RESULT: result})

    def formula(self, text: str, unit: Unit, what: str, unknown: str = RESULT) -> Formula:
        node = self.node(text)
        target, meaning = self._meaning_with(unit, what)
        if turns := meaning.turns_too_many(node, target):
            # A cycle is one revolution, which dimensions would take for one radian.
            node = multiply(((1, node), (-turns, exact(1, parse_unit("rev")))))
        self.expect(node, unit, what)
        self._check_temperatures(node, unit, what)
        if unknown in names(node):
            raise InputError(
                f"{unknown} is worked out from itself. To solve an implicit equation, use until."
            )
        return Formula(unknown, equals(Name(unknown), node), peers=self.peers([node], unit))

    def _check_temperatures(self, node: Node, unit: Unit, what: str) -> None:
        """Dimensions cannot tell 10 °F from a rise of 10 °F, but the two differ by 255 K."""
        if not isinstance(node, Sum) or not (unit.offset or unit.is_temperature_difference):
            return
        net = 0
        for sign, term in node.terms:
            named = self.variables.get(term.id) if isinstance(term, Name) else None
            own = term.unit if isinstance(term, Amount) else named.unit if named else None
            if not own or not (own.offset or own.is_temperature_difference):
                return
            net += sign * bool(own.offset)
        if net != bool(unit.offset):
            wanted = "a temperature" if unit.offset else "a difference of temperatures"
            raise InputError(
                f"{what} is {wanted}, but {as_text(node)} is not. "
                "A difference has kind: temperature-difference, and is written as 10 delta_degF."
            )

    def peers(self, nodes: Iterable[Node], unit: Unit) -> tuple[str, ...]:
        return tuple(name for name in names(*nodes) if self.dimensions.get(name) == unit.dimension)

    def condition(self, text: str) -> Condition:
        return self.checked(Condition(parse_condition(text), text))

    def checked(self, condition: Condition) -> Condition:
        self.count(size(*(side for relation in condition.relations for side in relation.sides)))
        self.resolve(condition.inputs)
        for relation in condition.relations:
            if any(isinstance(side, Words) for side in relation.sides):
                self._check_text_comparison(relation)
            else:
                self.balance(relation)
        return condition

    def _check_text_comparison(self, relation: Relation) -> None:
        match relation:
            case Relation((Name(name), Words(text)), ("=" | "!=",)) if (
                name in self.variables.keys() - self.dimensions
            ):
                labels = self.labels.get(name)
                if labels and text not in labels:
                    raise InputError(
                        f"{name} is never {quoted(text)}.{did_you_mean(text, labels) or ' Use one of its labels.'}"
                    )
            case _:
                raise InputError('Text can only be compared as name = "text", where the name holds text.')

    def as_worked(
        self, equation: Relation, unknown: Variable, stated: Mapping[str, Unit]
    ) -> tuple[Relation, dict[str, Unit]]:
        """A mistaken equation, and the units in which its numbers go in, where those are not `stated`.

        It runs on the numbers of a hand solution, whatever its dimensions. Where those agree, whoever
        makes the mistake is taken to write the right conversion factors.
        """
        variables = {**self.variables, RESULT: unknown}
        used = names(*equation.sides)
        for name in used:
            if not variables[name].unit:
                raise InputError(f"{name} is text, so it cannot be used in arithmetic.")
        plain = equation.map(lambda side: by_hand(side, self.working))
        if self.working.listed and not stated:
            with suppress(InputError):
                common_dimension(
                    equation.sides, {name: variables[name].shown_unit.dimension for name in used}
                )
                return equation, {}
        return plain, {name: variables[name].working_unit for name in used} | dict(stated)

    def mistaken_formula(self, node: Node, spec: MistakenSpec, target: Variable) -> Formula:
        self.count(size(node))
        self.resolve(names(node))
        if not target.unit:
            raise InputError(f"{target.name} is text, so a mistake in it cannot be a formula.")
        stated = {RESULT: target.unit} if spec.unconverted else {}
        equation, units = self.as_worked(equals(Name(RESULT), node), target, stated)
        return Formula(RESULT, equation, units)


def by_hand(node: Node, working: WorkingUnits) -> Node:
    """The formula with each amount replaced by its plain number in the working units."""

    def plain(leaf: Leaf) -> Node:
        if isinstance(leaf, Words):
            raise InputError(f"{quoted(leaf.text)} is text, so it cannot be used in arithmetic.")
        if isinstance(leaf, Amount):
            return Number(working.unit_for(leaf.unit).from_si(leaf.unit.to_si(leaf.number)))
        return leaf

    return map_leaves(node, plain)
