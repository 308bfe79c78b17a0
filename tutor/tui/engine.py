"""The app's access to the bank and the store. All of it runs on one background thread."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING, TypeVar

from tutor.support import garbage_collector
from tutor.support.locations import home_folder

if TYPE_CHECKING:
    from tutor.calculator import Calculator
    from tutor.model.bank import Bank
    from tutor.progress import Store
    from tutor.study.coach import Coach
    from tutor.study.handbook.contents import Contents

T = TypeVar("T")


class Engine:
    def __init__(self, paths: Sequence[Path] = (), bank: Bank | None = None, seed: int | None = None) -> None:
        self._paths = paths
        self._given_bank = bank
        self._seed = seed
        self._thread = ThreadPoolExecutor(1, "engine")
        self._calculators: dict[str, Calculator] = {}
        self._refusal: str | None = None
        # After closing: what the learner must be told was not saved.
        self.loss: str | None = None

    async def run(self, job: Callable[[], T]) -> T:
        """Jobs run in the order asked for, so nothing that they share needs a lock."""
        return await asyncio.get_running_loop().run_in_executor(self._thread, job)

    def start(self, job: Callable[[], object]) -> None:
        """Run a job that nobody waits for."""
        self._thread.submit(job)

    def close(self) -> None:
        """Wait for what is being saved, and try once more to save what could not be."""
        self._thread.shutdown()
        opened = vars(self)
        if "store" in opened and not self.store.flush():
            self.loss = f"Your latest work could not be saved. {self.notice}"
        if "coach" in opened and not self.coach.unfinished.flush():
            self.loss = self.loss or f"Your half-worked problem could not be kept in {home_folder()}."

    @cached_property
    def bank(self) -> Bank:
        from tutor.model.bank import learners_bank

        return learners_bank(self._paths) if self._given_bank is None else self._given_bank

    @cached_property
    def store(self) -> Store:
        from tutor.progress import NewerStoreError, Store

        try:
            store = Store()
        except NewerStoreError as error:
            self._refusal = f"{error} Nothing is being saved."
            return Store(in_memory=True)
        store.check_saving()
        return store

    @property
    def notice(self) -> str | None:
        """Trouble with saving that the learner should know of."""
        return self._refusal or (self.store.notice if "store" in vars(self) else None)

    @cached_property
    def coach(self) -> Coach:
        from tutor.study.coach import Coach

        return Coach(self.bank, self.store, Random(self._seed))

    @cached_property
    def handbook(self) -> Contents:
        from tutor.study.handbook.contents import Contents

        return Contents(self.bank)

    def calculator(self, units: str) -> Calculator:
        from tutor.calculator import Calculator
        from tutor.units import parse_unit

        parse_unit("m")  # loads Pint here, not under the first key press
        return self._calculators.setdefault(units, Calculator(units))

    def warm_up(self) -> None:
        """Load SymPy and Pint while the learner is still reading the menu."""
        import sympy  # noqa: F401

        from tutor.units import parse_unit

        parse_unit("m")
        garbage_collector.resume()
