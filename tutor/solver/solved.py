"""A chain with numbers in it: the key, and replays of it with some steps done differently."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Amount
from tutor.algebra.values import Compound, Series
from tutor.solver.chain import Chain
from tutor.solver.data_tables import with_tables
from tutor.solver.methods import Budget, Method, State, TooMuchWorkError
from tutor.solver.precision import data_place, last_place, written
from tutor.solver.template import fill
from tutor.solver.variable import Value, exact, with_sense
from tutor.units import Unit
from tutor.units.conversion import STANDARD_ATMOSPHERE

ATMOSPHERE = "P_atm"
_REPLAY_BUDGET = 20_000

Swaps = Mapping[str, Method]


@dataclass(frozen=True, eq=False)
class Solved:
    chain: Chain
    # The givens and constants exactly as they are printed.
    printed: Mapping[str, Amount | str]
    values: Mapping[str, Any]
    # What a learner should be told because their own numbers leave the usual range.
    cautions: tuple[str, ...] = ()

    @property
    def atmosphere(self) -> float:
        stated = self.values.get(ATMOSPHERE)
        return stated if isinstance(stated, float) else STANDARD_ATMOSPHERE

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The constants, givens and steps, in the order in which they get their values."""
        return (*self.printed, *self.chain.steps)

    def objection(self, name: str, value: Value) -> str:
        """Why a given or a step cannot have this value, if it cannot."""
        variable = self.chain.variables[name]
        if variable.unit and variable.unit.datum == "gauge" and float(value) < -self.atmosphere * (1 + 1e-4):
            return "cannot be below a perfect vacuum"
        return variable.objection(value)

    def state(self, swaps: Swaps | None = None) -> State:
        return State(self.values, swaps or {}, Budget(_REPLAY_BUDGET))

    def replay(self, swaps: Swaps) -> Mapping[str, Any]:
        """The values when these methods stand in. A step that cannot then be worked is missing."""
        return self.rework(self.values, swaps, swaps)

    def rework(self, values: Mapping[str, Any], swaps: Swaps, changed: Collection[str]) -> Mapping[str, Any]:
        """A replay from these values, which already reflect every swap except the `changed` ones."""
        state = State(values, swaps, Budget(_REPLAY_BUDGET))
        givens = [(name, swaps[name]) for name in changed if name in self.printed]
        for name, method in givens + self.chain.moved_by(changed):
            try:
                state[name] = swaps.get(name, method).evaluate(state)
            except (NoValueError, TooMuchWorkError, KeyError):
                state.pop(name, None)
        return state

    def amount(self, name: str, figures: int | None = None) -> Amount | str:
        """A value as printed. Givens, counts and table entries keep their own digits."""
        if name in self.printed:
            return self.printed[name]
        value: Value = self.values[name]
        variable = self.chain.variables[name]
        if isinstance(value, str | Compound):
            return str(value)
        if variable.whole:
            return exact(round(value), variable.shown_unit)
        return self.cell(name) or self.like_the_key(name, value, figures)

    def like_the_key(self, name: str, si: float, figures: int | None = None) -> Amount:
        """Any value of a step, printed as its key is."""
        precision = self.chain.precisions[name]
        data = self.data_place(name) if precision.exact else None
        return written(si, self.chain.variables[name].shown_unit, precision, data, figures)

    def cell(self, name: str) -> Amount | None:
        """The table entry that a step copies, if it does."""
        method = self.chain.steps[name].method.active(self.values)
        unit = self.chain.variables[name].unit
        return method.cell(self.state(), unit) if unit else None

    def data_place(self, name: str) -> int | None:
        """The last place of the givens and table entries that a step rests on and stays close to."""
        behind = self.chain.ancestors[name]
        printed = (each for source, each in self._data.items() if source in behind)
        return data_place(self.values[name], self.chain.variables[name].shown_unit, printed)

    @cached_property
    def _data(self) -> dict[str, Amount]:
        found = {name: self.printed[name] for name in self.chain.givens} | {
            name: self.cell(name) or "" for name in self.chain.steps
        }
        for name in self.chain.givens:
            if isinstance(column := self.values[name], Series):
                # Its most finely recorded entry stands for a list.
                found[name] = min((exact(each, column.unit) for each in column.own), key=last_place)
        return {name: each for name, each in found.items() if isinstance(each, Amount)}

    def unit_shown(self, name: str) -> Unit:
        """A given is shown in whichever unit it was drawn or pinned in."""
        amount = self.printed.get(name)
        return amount.unit if isinstance(amount, Amount) else self.chain.variables[name].shown_unit

    def shown(self, name: str) -> str:
        return self.worded(name, self.amount(name))

    def worded(self, name: str, amount: Amount | str) -> str:
        """A value of this name as text, with the word for its sense if it has one."""
        if isinstance(amount, str):
            return amount
        sense = self.chain.variables[name].sense
        return with_sense(amount, sense) if sense and sense.is_asked else as_text(amount)

    def symbol(self, name: str) -> str:
        """With any givens that it names filled in. A step stays a letter, so that nothing is given away."""
        variable = self.chain.variables[name]
        if not variable.symbol_template:
            return variable.symbol
        return fill(variable.symbol_template, self.chain.variables, lambda each: self.printed.get(each, each))

    def fill(self, text: str) -> str:
        text = with_tables(text, self.chain.variables, self.values)
        return fill(
            text, self.chain.variables, lambda name: self.amount(name) if name in self.values else "?"
        )
