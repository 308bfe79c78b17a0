"""What the answers that are more than one number have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from tutor.algebra.values import Compound, Interval, NumberList
from tutor.grading.answers.form import AnswerForm
from tutor.grading.band import Spread
from tutor.grading.carried_rounding import carried_rounding
from tutor.grading.diagnosis import MOST_NAMED, Diagnoser, Diagnosis
from tutor.grading.echo import Echo
from tutor.grading.options import COUNT
from tutor.grading.verdict import Mistake, Option
from tutor.solver.dice import Dice
from tutor.support.errors import InputError

if TYPE_CHECKING:
    from tutor.grading.marker import Marker

ValueT = TypeVar("ValueT", bound=Compound)
_Offer = tuple[Compound, Mistake | None]
_ECHO_FIGURES = 5
# The most named mistakes in each set that is tried, and what a misfit costs where one of them is worth 1.
_NAMED_IN_TRIES, _MISFIT_COST = (3, 3, 2, 2, 2, 1, 1, 1), 3.0


class CompoundKey(ABC, Generic[ValueT]):
    """Reads and marks against one value, with no need of the problem that it came from."""

    def __init__(self, key: ValueT, exact: bool, slack: Sequence[float] = ()) -> None:
        self.key = key
        self.exact = exact
        # How far the rounding of earlier steps may move each entry.
        self.slack = slack

    @property
    @abstractmethod
    def prompt(self) -> str: ...

    @abstractmethod
    def read(self, text: str) -> list[ValueT]:
        """What the text may mean, the likelier first. Raises InputError when it means nothing."""

    @abstractmethod
    def accepts(self, answer: ValueT) -> bool: ...

    @abstractmethod
    def explain(self, answer: ValueT) -> str: ...

    @abstractmethod
    def near_misses(self) -> Iterator[ValueT]:
        """Wrong values that look as the key does. The nth makes the same sort of change to any key."""

    def far_misses(self) -> Iterator[ValueT]:
        """For when the near misses are too few."""
        return iter(())

    def note(self, answer: ValueT) -> str:
        return ""


class CompoundForm(AnswerForm[Sequence[Compound]]):
    noun = "answer"

    def __init__(self, marker: Marker, name: str, sort: type[CompoundKey[Any]]) -> None:
        super().__init__(marker, name)
        self.sort = sort
        self.key = self.keyed(self.solved.values[name])
        self._slacks: dict[Spread, list[float]] = {}
        # How each option's text is read; empty for one that is right or unreadable.
        self._wrong: dict[str, Sequence[Compound]] = {}
        self._alike: dict[tuple[str, str], bool] = {}

    def keyed(self, value: Compound, slack: Sequence[float] = ()) -> CompoundKey[Any]:
        return self.sort(value, self.solved.chain.precisions[self.name].exact, slack)

    @property
    def prompt(self) -> str:
        return self.key.prompt

    def read(self, text: str) -> Sequence[Compound]:
        with self.solved.chain.handbook.catalogue.in_force():
            return self.key.read(text)

    def echo(self, answer: Sequence[Compound]) -> Echo:
        first, *others = (each.text(_ECHO_FIGURES) for each in answer)
        return Echo(first, note=f"Or it may mean {others[0]}: parentheses would settle it." if others else "")

    def value(self, answer: Sequence[Compound]) -> Compound:
        is_the_key = not isinstance(answer[0], NumberList) and any(map(self.key.accepts, answer))
        return self.solved.values[self.name] if is_the_key else answer[0]

    def note(self, answer: Sequence[Compound]) -> str:
        return self.key.note(answer[0])

    def fits(self, answer: Sequence[Compound], spread: Spread) -> bool:
        value = spread.values[self.name]
        if any(map(self.keyed(value).accepts, answer)):
            return True
        return any(slack := self.slack(spread)) and any(map(self.keyed(value, slack).accepts, answer))

    def slack(self, spread: Spread) -> list[float]:
        if spread not in self._slacks:
            self._slacks[spread] = carried_rounding(self.solved, spread.swaps, spread.values, self.name)
        return self._slacks[spread]

    def diagnose(self, answer: Sequence[Compound], diagnoser: Diagnoser, right: Spread) -> Diagnosis:
        found = {
            mistake.id: mistake
            for mistake, value in diagnoser.results(self.name)
            if isinstance(value, Compound) and any(map(self.keyed(value).accepts, answer))
        }
        return Diagnosis(tuple(found.values())[:MOST_NAMED])

    def explain(self, answer: Sequence[Compound]) -> str:
        return self.key.explain(answer[0])

    def stated(self, shown: str) -> str:
        return shown if isinstance(self.key.key, Interval) else super().stated(shown)

    def options(self, dice: Dice) -> tuple[Option, ...]:
        """The key must not stand out as the most typical or the longest. Its rank in each is drawn, and a set fitted."""
        typical, long = dice.below(COUNT), dice.below(COUNT)
        taught = self.solved.chain.spec.teaches

        def merit(chosen: list[_Offer]) -> float:
            texts = [str(value) for value, _ in chosen]
            likeness = [sum(_likeness(a, b) for b in texts) for a in texts]
            return (
                _MISFIT_COST * COUNT * len(chosen)
                + sum(1 + (mistake.id in taught) for _, mistake in chosen if mistake)
                - _MISFIT_COST * _misfit([round(each, 9) for each in likeness], typical)
                - _MISFIT_COST * 0.8 * _misfit([len(text) for text in texts], long)
            )

        best = max((self._some_options(dice, named) for named in _NAMED_IN_TRIES), key=merit)
        return tuple(
            Option.of(str(value), value is self.key.key, mistake) for value, mistake in dice.shuffled(best)
        )

    def _some_options(self, dice: Dice, most_named: int) -> list[_Offer]:
        """The key, then mistakes, then values that only look right."""
        chosen: list[_Offer] = [(self.key.key, None)]

        def offer(value: Compound, mistake: Mistake | None = None, room: int = COUNT) -> None:
            if len(chosen) < room and self._is_fresh(value, [each for each, _ in chosen]):
                chosen.append((value, mistake or self._named.get(str(value), (value, None))[1]))

        for value, mistake in dice.shuffled(list(self._named.values())):
            offer(value, mistake, 1 + most_named)
        # A change is made to a wrong option as often as to the key, or the key would be the one nearest to all.
        for index in dice.shuffled(range(len(list(self.key.near_misses())))):
            for value, _ in dice.shuffled(chosen)[: 1 + dice.below(COUNT)] if len(chosen) < COUNT else ():
                for miss in islice(self.keyed(value).near_misses(), index, index + 1):
                    offer(miss)
        for miss in chain(self.key.near_misses(), self.key.far_misses()) if len(chosen) < COUNT else ():
            offer(miss)
        return chosen

    @cached_property
    def _named(self) -> dict[str, _Offer]:
        """What the known mistakes give, by how it is printed."""
        results = reversed(self.marker.diagnoser.results(self.name))
        return {str(value): (value, mistake) for mistake, value in results if isinstance(value, Compound)}

    def _is_fresh(self, value: Compound, chosen: Sequence[Compound]) -> bool:
        """Whether, as it is printed, it is wrong and is none of the others."""
        text = str(value)
        if text not in self._wrong:
            try:
                answer = self.read(text)
            except InputError:
                answer = ()
            self._wrong[text] = () if answer and self.fits(answer, self.marker.key) else answer
        return bool(self._wrong[text]) and not any(self._passes_for(text, other) for other in chosen[1:])

    def _passes_for(self, text: str, other: Compound) -> bool:
        if (pair := (text, str(other))) not in self._alike:
            self._alike[pair] = any(map(self.keyed(other).accepts, self._wrong[text]))
        return self._alike[pair]


@lru_cache(maxsize=256)
def _likeness(one: str, other: str) -> float:
    return SequenceMatcher(None, one, other).ratio()


def _misfit(scores: Sequence[float], rank: int) -> float:
    """Zero when the first score is the highest only for rank 0, and the lowest only for the last rank."""
    ends = ((max(scores), 0), (min(scores), COUNT - 1))
    return sum(abs((scores[0] == end) / scores.count(end) - (rank == wanted)) for end, wanted in ends)
