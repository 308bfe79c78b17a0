"""The place where one step writes out its working."""

from typing import Literal

from tutor.algebra.tree import Amount, Relation, equals
from tutor.algebra.values import Compound, Interval
from tutor.solver.showing.blocks import Block, Math, Prose, Reference
from tutor.solver.showing.numbers import Printer, conversion


class Working:
    def __init__(self, printer: Printer, name: str) -> None:
        self.printer = printer
        self.solved = printer.solved
        self.name = name
        self.symbol = printer.symbols[name]
        self.variable = self.solved.chain.variables[name]
        self.references: list[Reference] = []
        self.blocks = tuple(self.solved.chain.steps[name].method.show(self))
        if self.variable.sense and self.variable.sense.is_asked and (value := self.solved.values[name]):
            self.blocks += (
                Prose(f"It is {'positive' if value > 0 else 'negative'}, so: {self.solved.shown(name)}."),
            )

    def refer(self, shelf: Literal["equations", "tables"], entry_id: str) -> None:
        """Name a handbook entry that the step uses."""
        title = getattr(self.solved.chain.handbook, shelf)[entry_id].title
        if (reference := Reference(shelf, entry_id, title)) not in self.references:
            self.references.append(reference)

    def converted_result(self, found: Amount) -> Block:
        """The result line for a value that was found in another unit than the step is shown in."""
        line = conversion(self.symbol, found, self.printer.amount(self.name))
        return Math(line.relation, "result", line.aside)

    def result(self) -> Block:
        value = self.solved.values[self.name]
        if isinstance(value, str):
            return Prose(f"So: {value}.")
        if isinstance(value, Interval):
            return Math(Relation((value.tree(),), ()), "result")
        if isinstance(value, Compound):
            return Math(equals(self.symbol, value.tree()), "result")
        return Math(equals(self.symbol, self.printer.amount(self.name)), "result")
