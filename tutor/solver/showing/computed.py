"""The working of a computed step: its formula, each operation in it worked in turn, and the result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from tutor.algebra.display_trees import beside, group, handwritten, joined, word
from tutor.algebra.one_line import as_text
from tutor.algebra.operations import OPERATIONS, WHERE, calls
from tutor.algebra.sympy_operations import MISFITS
from tutor.algebra.tree import Call, Name, Node, children, equals, map_children, names, substitute
from tutor.algebra.values import Complex, Compound, Expression, NumberList, shortened
from tutor.solver.showing import by_hand, calculus
from tutor.solver.showing.blocks import Block, Math
from tutor.solver.showing.numbers import conversion, printed
from tutor.solver.showing.operators import in_signs
from tutor.solver.showing.rows import row_blocks
from tutor.solver.showing.scribe import FIGURES, Scribe
from tutor.units import parse_unit
from tutor.units.working import same_unit

if TYPE_CHECKING:
    from tutor.solver.showing.working import Working
    from tutor.solver.steps.computed import Computed

_EXPLAINERS = by_hand.EXPLAINERS | calculus.EXPLAINERS
# These have no line of the form "result = operation".
_TOLD_IN_WORDS = ("ode", "roots", "eigenvalues", WHERE)
# These need no line of their own once their numbers are in.
_IN_PLACE = ("phasor", "conj", "transpose")
_PICKS = ("smallest", "largest")


def computed_blocks(method: Computed, working: Working) -> Iterator[Block]:
    values = working.solved.values
    symbols = {name: working.printer.symbols[name] for name in method.inputs}
    if method.is_over_rows:
        yield from _conversions(method, working)
        yield from row_blocks(method, working, symbols)
    else:
        yield from _Operations(method, working, symbols).blocks()
    value, unit = values[working.name], working.variable.any_unit
    if same_unit(method.unit, unit) or not unit.dimension:
        yield working.result()
    elif isinstance(value, NumberList):
        yield Math(
            equals(working.symbol, replace(value, unit=method.unit).tree(FIGURES), value.tree()), "result"
        )
    elif isinstance(value, float):
        yield Math(equals(working.symbol, printed(value, method.unit)), "result")
        yield working.converted_result(printed(value, method.unit))


def _conversions(method: Computed, working: Working) -> Iterator[Block]:
    for name, unit in method.units.items():
        value, symbol = working.solved.values[name], working.printer.symbols[name]
        if isinstance(value, NumberList) and not same_unit(value.unit, unit) and unit.dimension:
            yield Math(equals(symbol, replace(value, unit=unit).tree(FIGURES)), "numbers")
        elif isinstance(value, float) and unit.dimension:
            if not same_unit((amount := working.printer.amount(name)).unit, unit):
                yield conversion(symbol, amount, printed(value, unit))


def _is_operation(node: Node) -> bool:
    return isinstance(node, Call) and node.function in (*OPERATIONS, WHERE) and node.function not in _IN_PLACE


class _Operations:
    def __init__(self, method: Computed, working: Working, symbols: dict[str, Name]) -> None:
        self.method, self.working, self.symbols = method, working, symbols
        self.computer = method.computer(working.solved.values)
        self.scribe = Scribe(self.computer, method.letter, bool(method.variables))
        self.done: set[Node] = set()

    def blocks(self) -> Iterator[Block]:
        node, symbol = self.method.node, self.working.symbol
        is_told = isinstance(node, Call) and node.function in _TOLD_IN_WORDS
        if not is_told and as_text(self.general(node)) != as_text(symbol):
            yield Math(equals(symbol, self.general(node)), "equation")
        yield from _conversions(self.method, self.working)
        yield from self.worked(node, symbol)

    def general(self, node: Node) -> Node:
        signs = in_signs(substitute(self.with_coefficients(node), self.symbols), self.is_partial(node))
        return handwritten(shortened(signs)) if self.method.variables else signs

    def with_coefficients(self, node: Node) -> Node:
        """A question prints 3x², never ax², so the working does too."""
        if self.method.variables and self.is_plain_function(node):
            return self.computer.as_written(node, self.computer.decimal)
        match node:
            case Call("at", (Name() as f, *pairs)) if self.are_its_variables(f, pairs[::2]):
                return word(beside(f, group(joined(map(self.with_coefficients, pairs[1::2])))))
        return map_children(node, self.with_coefficients)

    def are_its_variables(self, f: Name, letters: list[Node]) -> bool:
        """Whether these letters are exactly f's variables, so that "f at x = 2" can be written f(2)."""
        own = sorted(each.name for each in self.computer.value(f).free_symbols)
        return [*map(Name, own)] == letters

    def is_partial(self, node: Node) -> bool:
        if isinstance(node, Call) and node.function == "diff":
            return len(self.computer.value(node.arguments[0]).free_symbols) > 1
        return any(map(self.is_partial, children(node)))

    def worked(self, node: Node, head: Node | None = None) -> Iterator[Block]:
        """A node's lines, after those of the operations inside it. `head` is the step's symbol, for the whole formula."""
        for child in children(node):
            yield from self.worked(child)
        if node in self.done or not (head or _is_operation(node)):
            return
        self.done.add(node)
        function = node.function if isinstance(node, Call) else ""
        sides = [self.filled(node)]
        if isinstance(node, Call) and function in _EXPLAINERS:
            for part in self.explained(node):
                if isinstance(part, Block):
                    yield part
                else:
                    sides.append(part)
        elif head:
            sides += by_hand.arithmetic(self.scribe, node)
        if function in _TOLD_IN_WORDS:
            return
        if not head:
            sides = [*([] if function in _PICKS else sides), self.result_of(node)]
        yield from self.lines(head or self.general(node), sides, is_whole=bool(head))

    def result_of(self, node: Node) -> Node:
        value = self.computer.value(node)
        is_set = isinstance(node, Call) and node.function in ("roots", "eigenvalues")
        return self.scribe.several(value) if is_set else self.scribe.value(value)

    def explained(self, call: Call) -> list[Block | Node]:
        """Where a case is beyond its explainer, the operation and its result are shown alone."""
        try:
            return list(_EXPLAINERS[call.function](self.scribe, *map(self.computer.value, call.arguments)))
        except MISFITS:
            return []

    def lines(self, head: Node, sides: list[Node], is_whole: bool) -> Iterator[Block]:
        known = {as_text(head)}
        if is_whole:
            known |= {as_text(self.general(self.method.node)), self.working.solved.shown(self.working.name)}
        fresh = list(
            {
                text: word(side) if is_whole and not names(side) else side
                for side in sides
                if (text := as_text(side)) not in known
            }.values()
        )
        if is_whole:
            yield from (Math(equals(head, side), "numbers") for side in fresh)
        elif fresh:
            yield Math(equals(head, *fresh), "numbers")

    def filled(self, node: Node) -> Node:
        """With numbers for its names, and results for the operations inside it."""

        def put(part: Node) -> Node:
            if isinstance(part, Name) and part.id in self.method.inputs:
                return self.named(part.id)
            if part is not node and _is_operation(part):
                return self.result_of(part)
            if self.method.variables and part is not node and self.is_plain_function(part):
                return handwritten(shortened(self.computer.as_written(part, self.computer.decimal)))
            return map_children(part, put)

        return in_signs(put(node), self.is_partial(node))

    def is_plain_function(self, node: Node) -> bool:
        """Whether it is written out in its variables, as a*x^2 is."""
        inputs = [self.computer.inputs.get(name) for name in names(node)]
        return (
            not isinstance(node, Name)
            and not any(each in OPERATIONS or each[0] in "<>" for each in calls(node))
            and not any(isinstance(each, Compound) for each in inputs)
            and any(name in self.method.variables for name in names(node))
        )

    def named(self, name: str) -> Node:
        value: Any = self.computer.inputs[name]
        if isinstance(value, Expression):
            return replace(value, plus_constant=False).tree()
        if isinstance(value, NumberList):
            tree = replace(value, unit=parse_unit("")).holding(value.own).tree(FIGURES)
            return group(tree) if isinstance(value, Complex) and value.polar else tree
        is_angle = self.working.solved.chain.variables[name].shown_unit.text == "°"
        return (
            self.working.printer.amount(name)
            if is_angle
            else self.scribe.value(self.computer.value(Name(name)))
        )
