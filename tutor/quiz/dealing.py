"""The order in which a pool's problems come up."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from heapq import heappop, heappush

from tutor.bank.exams import AreaSpec, Blueprint
from tutor.model.problem import Problem
from tutor.solver.dice import Dice

# The weight, in questions, of the problems that name an exam but fall in none of its areas.
_STRAYS_SHARE = 0.25


def dealt(pool: Sequence[Problem], blueprint: Blueprint | None, dice: Dice) -> Iterator[Problem]:
    """The whole pool, again and again. Each area of an exam turns up at the rate that its blueprint sets."""
    while True:
        yield from _by_area(pool, blueprint, dice) if blueprint else by_topic(pool, lambda _: 1, dice)


def by_topic(pool: Sequence[Problem], weight: Callable[[Problem], float], dice: Dice) -> list[Problem]:
    turns: list[tuple[float, Problem]] = []
    for topic in dict.fromkeys(problem.topic for problem in pool):
        start = dice.between(0, 1)
        problems = dice.shuffled([problem for problem in pool if problem.topic == topic])
        turns += [((start + turn) / weight(problem), problem) for turn, problem in enumerate(problems)]
    return [problem for _, problem in sorted(turns, key=lambda turn: turn[0])]


def weight_in(blueprint: Blueprint, area: AreaSpec, problem: Problem) -> float:
    return blueprint.weight(area, problem.subject, problem.topic)


def _by_area(pool: Sequence[Problem], blueprint: Blueprint, dice: Dice) -> Iterator[Problem]:
    weight = partial(weight_in, blueprint)
    queues = [
        (area.share, by_topic([each for each in pool if weight(area, each)], partial(weight, area), dice))
        for area in blueprint.areas
    ]
    placed = {problem for _, queue in queues for problem in queue}
    queues.append((_STRAYS_SHARE, by_topic([each for each in pool if each not in placed], lambda _: 1, dice)))
    turns = sorted((dice.between(0, 1) / share, index) for index, (share, _) in enumerate(queues))
    # Two areas may share a subject.
    taken: set[Problem] = set()
    while turns:
        when, index = heappop(turns)
        share, queue = queues[index]
        if problem := next((each for each in queue if each not in taken), None):
            taken.add(problem)
            yield problem
            heappush(turns, (when + 1 / share, index))
