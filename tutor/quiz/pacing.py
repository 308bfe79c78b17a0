"""Fit a quiz's chosen problems (its "hand") to the time allowed, and space out the concept questions."""

from collections.abc import Callable, Iterable, Sequence

from tutor.model.problem import Problem

# The problems that could take the place at this index, the best first.
StandIns = Callable[[int], Iterable[Problem]]

# A hand should take at least this share of the time allowed.
_FULL_ENOUGH = 0.9


def minutes_of(problems: Iterable[Problem]) -> float:
    return sum(problem.minutes for problem in problems)


def fitted(hand: Sequence[Problem], minutes: float, close: StandIns, *further: StandIns) -> list[Problem]:
    """Swap problems until the work fits the minutes, trying `close` stand-ins before `further` ones."""
    hand = list(hand)
    for stand_ins in (close, *further):
        while minutes_of(hand) > minutes and _exchange(hand, stand_ins, None):
            pass
    while (work := minutes_of(hand)) < _FULL_ENOUGH * minutes and _exchange(hand, close, minutes - work):
        pass
    return hand


def _exchange(hand: list[Problem], stand_ins: StandIns, room: float | None) -> bool:
    """Make one swap, if possible: a long problem for a shorter one or, given `room`, a short one for a longer."""
    held = set(hand)
    for place in sorted(range(len(hand)), key=lambda place: hand[place].minutes, reverse=room is None):
        for other in stand_ins(place):
            gain = other.minutes - hand[place].minutes
            if other not in held and (gain < 0 if room is None else 0 < gain <= room):
                hand[place] = other
                return True
    return False


def with_few_concepts(order: Sequence[Problem], count: int) -> list[Problem]:
    """The first `count` problems, with at most half of them concept questions if there are enough others."""
    surplus = set([problem for problem in order if problem.kind == "concept"][count // 2 + (count == 1) :])
    return sorted(order, key=surplus.__contains__)[:count]


def spread(problems: Sequence[Problem]) -> list[Problem]:
    """In their order, but with the concept questions spaced evenly, and none of them first."""
    turns = []
    for kind, start in (("numeric", 0.0), ("concept", 0.7)):
        alike = [problem for problem in problems if problem.kind == kind]
        turns += [((start + place) / len(alike), problem) for place, problem in enumerate(alike)]
    return [problem for _, problem in sorted(turns, key=lambda turn: turn[0])]
