"""The small table that a person writes for a sum or a statistic over lists."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import TYPE_CHECKING

from tutor.algebra.display_trees import beside, joined, word
from tutor.algebra.lists import Column, over_rows
from tutor.algebra.one_line import as_text
from tutor.algebra.operations import OVER_ROWS
from tutor.algebra.tree import (
    ONE,
    Call,
    Name,
    Node,
    Number,
    Power,
    Product,
    Sum,
    Words,
    children,
    equals,
    map_children,
    minus,
    names,
    over,
    substitute,
)
from tutor.algebra.values import money_cells
from tutor.solver.showing.blocks import Block, Cell, Grid, Math, Prose
from tutor.solver.showing.operators import enclosed, in_signs
from tutor.solver.showing.scribe import figure

if TYPE_CHECKING:
    from tutor.solver.showing.working import Working
    from tutor.solver.steps.computed import Computed

# Deviations are small differences, so what they are taken from keeps more digits than usual.
_FIGURES, _DATA_FIGURES = 5, 7
_N = Name("n")
_SPREADS = {"stdev": (1, True), "pstdev": (0, True), "variance": (1, False), "pvariance": (0, False)}


def _sum_of(node: Node) -> Node:
    return word(beside("Σ", enclosed(node)))


def _squared(node: Node) -> Node:
    return Power(node, Number(2.0))


def _mean_of(node: Node) -> Node:
    return Words(as_text(node) + "\u0304") if len(as_text(node)) == 1 else Call("mean", (node,))


def row_blocks(method: Computed, working: Working, symbols: dict[str, Name]) -> Iterator[Block]:
    return _Rows(method, working, symbols).blocks()


class _Rows:
    def __init__(self, method: Computed, working: Working, symbols: dict[str, Name]) -> None:
        self.method, self.working, self.symbols = method, working, symbols
        self.inputs = method.columns(working.solved.values)

    def blocks(self) -> Iterator[Block]:
        node, symbol = self.method.node, self.working.symbol
        is_statistic = isinstance(node, Call) and node.function in OVER_ROWS
        if not is_statistic:
            yield Math(equals(symbol, self.general(node)), "equation")
        for call in dict.fromkeys(self.statistics(node)):
            yield from self.statistic(call, symbol if call is node else None)
        if isinstance(over_rows(node, self.inputs), Sequence):
            yield self.grid(node, [], totals=False)
        elif not is_statistic:
            yield Math(equals(symbol, word(self.filled(node))), "numbers")

    def statistics(self, node: Node) -> Iterator[Call]:
        for child in children(node):
            yield from self.statistics(child)
        if isinstance(node, Call) and node.function in OVER_ROWS:
            yield node

    def general(self, node: Node) -> Node:
        return in_signs(substitute(node, self.symbols))

    def filled(self, node: Node) -> Node:
        if (isinstance(node, Name) and node.id in self.inputs) or (
            isinstance(node, Call) and node.function in OVER_ROWS
        ):
            return self.number(node)
        return map_children(node, self.filled)

    def number(self, node: Node) -> Node:
        value = over_rows(node, self.inputs)
        return (
            self.general(node)
            if isinstance(value, Sequence)
            else figure(value, _DATA_FIGURES if isinstance(node, Name) else _FIGURES + 1)
        )

    def column(self, node: Node) -> Column:
        found = over_rows(node, self.inputs)
        return found if isinstance(found, Sequence) else [found]

    def grid(self, node: Node, more: list[tuple[Node, Column]], totals: bool = True) -> Grid:
        """The lists that a formula uses, then its own column if it is more than a list, then any others."""
        rows = len(self.column(node))
        lists = [
            name
            for name in names(node)
            if isinstance(column := self.inputs.get(name), Sequence) and len(column) == rows
        ]
        columns: list[tuple[Node, Column]] = [(self.general(Name(name)), self.inputs[name]) for name in lists]
        units = [self.method.units[name].text if name in self.method.units else "" for name in lists]
        own = [] if isinstance(node, Name) else [(self.general(node), self.column(node))]
        figures = [_DATA_FIGURES] * len(columns) + [_FIGURES + 1] * len(own) + [_FIGURES] * len(more)
        columns += own + more
        if own and "$" in units and self.working.variable.any_unit.text == "$":
            units.append("$")
        units += [""] * (len(columns) - len(units))
        cells = list(map(_cells, (column for _, column in columns), units, figures))
        body: list[tuple[Cell, ...]] = [("", *(each[row] for each in cells)) for row in range(rows)]
        if totals:
            summed = range(len(lists) if own else 0, len(columns))
            body.append(("Σ", *(each[-1] if index in summed else "" for index, each in enumerate(cells))))
        headings: tuple[Cell, ...] = ("", *(heading for heading, _ in columns))
        skip = int(not totals)
        under = ("", *units)
        return Grid(headings[skip:], under[skip:], tuple(row[skip:] for row in body), "numbers")

    def statistic(self, call: Call, symbol: Node | None) -> Iterator[Block]:
        function, first = call.function, call.arguments[0]
        head, x, xs = symbol or self.general(call), self.general(first), self.column(first)
        count, general, numbers = figure(len(xs)), None, None
        blocks: list[Block] = []
        if function == "sum":
            general = _sum_of(x)
            scalars = [name for name in names(first) if isinstance(self.inputs.get(name), float)]
            blocks += [
                Math(equals(self.symbols[name], self.number(Name(name))), "numbers") for name in scalars
            ]
            blocks.append(self.grid(first, []))
        elif function == "mean":
            general, numbers = over(_sum_of(x), _N), over(_total(xs), count)
            blocks.append(self.grid(first, []))
        elif function in _SPREADS:
            lost, is_root = _SPREADS[function]
            gap, gaps = self.deviations(x, xs)
            squares = [each**2 for each in gaps]
            blocks += [self.mean_line(x, xs), self.grid(first, [(gap, gaps), (_squared(gap), squares)])]
            general = over(_sum_of(word(_squared(gap))), minus(_N, ONE) if lost else _N)
            numbers = over(_total(squares), figure(len(xs) - lost))
            if is_root:
                general, numbers = Call("sqrt", (general,)), Call("sqrt", (numbers,))
        elif function in ("slope", "intercept", "correlation"):
            blocks, general, numbers = self.regression(call)
        elif function in ("median", "mode"):
            ordered = [figure(each, _DATA_FIGURES) for each in sorted(xs)]
            middle = "the middle one" if len(xs) % 2 else "the mean of the middle two"
            yield Prose(
                f"Put the values in order, and take {middle if function == 'median' else 'the most common one'}.",
                "equation",
            )
            blocks.append(Prose(as_text(joined(ordered)), "numbers"))
            if function == "median" and len(xs) % 2 == 0:
                numbers = over(Sum(tuple((1, each) for each in ordered[len(xs) // 2 - 1 :][:2])), Number(2.0))
        if (
            general
            and general != head
            and as_text(general) != as_text(head)
            and (symbol or function != "sum")
        ):
            yield Math(equals(head, general), "equation")
        yield from blocks
        sides = [*([word(numbers)] if numbers else []), *([] if symbol else [self.number(call)])]
        if sides:
            yield Math(equals(head, *sides), "numbers")

    def deviations(self, x: Node, xs: Column) -> tuple[Node, Column]:
        mean = fmean(xs)
        return minus(x, _mean_of(x)), [
            each - mean if not math.isclose(each, mean, rel_tol=1e-12) else 0.0 for each in xs
        ]

    def mean_line(self, x: Node, xs: Column) -> Math:
        return Math(
            equals(_mean_of(x), over(_total(xs), figure(len(xs))), figure(fmean(xs), _DATA_FIGURES)),
            "numbers",
        )

    def regression(self, call: Call) -> tuple[list[Block], Node, Node]:
        (x, y), (xs, ys) = map(self.general, call.arguments), map(self.column, call.arguments)
        (dx, dxs), (dy, dys) = self.deviations(x, xs), self.deviations(y, ys)
        parts = {"S_xx": (_squared(dx), dxs, dxs), "S_xy": (beside(enclosed(dx), enclosed(dy)), dxs, dys)}
        if call.function == "correlation":
            parts["S_yy"] = (_squared(dy), dys, dys)
        products = {
            name: [a * b for a, b in zip(one, two, strict=True)] for name, (_, one, two) in parts.items()
        }
        more = [(y, ys), *((parts[name][0], column) for name, column in products.items())]
        blocks: list[Block] = [
            self.mean_line(x, xs),
            self.mean_line(y, ys),
            self.grid(call.arguments[0], more),
        ]
        totals = {name: _total(column) for name, column in products.items()}
        blocks += [
            Math(equals(Name(name), _sum_of(word(parts[name][0])), total), "numbers")
            for name, total in totals.items()
        ]
        general = over(Name("S_xy"), Name("S_xx"))
        if call.function == "correlation":
            general = over(Name("S_xy"), Call("sqrt", (Product(((1, Name("S_xx")), (1, Name("S_yy")))),)))
        numbers = substitute(general, totals)
        if call.function == "intercept":
            general = Sum(((1, _mean_of(y)), (-1, Product(((1, general), (1, _mean_of(x)))))))
            means = [figure(fmean(each), _DATA_FIGURES) for each in (xs, ys)]
            numbers = Sum(((1, means[1]), (-1, Product(((1, numbers), (1, means[0]))))))
        return blocks, general, numbers


def _cells(column: Column, unit: str, figures: int) -> list[Node]:
    """Its entries, then their total."""
    return money_cells([*column, math.fsum(column)], unit) or [
        *(figure(each, figures) for each in column),
        _total(column),
    ]


def _total(column: Column) -> Node:
    total = math.fsum(column)
    return figure(total if abs(total) > 1e-11 * sum(map(abs, column)) else 0.0, _FIGURES + 1)
