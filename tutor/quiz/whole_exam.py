"""Choose the problems of a whole exam.

The bank is split into three shares, alike in topics and minutes, and the seed picks one (its "turn"). So three seeds in
a row repeat a problem only where an area has too few, and a seed still gives one exam to everybody.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from tutor.bank.exams import AreaSpec, Blueprint
from tutor.model.problem import Problem
from tutor.quiz.coverage import coverage_note, problems_in
from tutor.quiz.dealing import by_topic, weight_in
from tutor.quiz.pacing import fitted, spread
from tutor.solver.dice import Dice
from tutor.support.errors import InputError

TURNS = 3
# A problem that takes longer than this many questions' time is used last.
_LONG = 2


@dataclass
class ExamSection:
    area: AreaSpec
    # All that the area may use, the best first.
    queue: list[Problem]
    half: int = 1
    problems: list[Problem] = field(default_factory=list)


def turn_name(exam: str, seed: int) -> str:
    return f"{exam} {seed % TURNS}"


def sections_of(blueprint: Blueprint, pool: Sequence[Problem], seed: int) -> list[ExamSection]:
    """In the order of the paper. Raises InputError when the pool cannot fill it."""
    fewest, most = (sum(area.questions[end] for area in blueprint.areas) for end in (0, 1))
    if not fewest <= blueprint.questions <= most:
        raise InputError(
            f"{blueprint.title} has {blueprint.questions} questions, but its areas add up to {fewest} to {most}."
        )
    dice, waits = Dice("exam", seed), _waits(blueprint, pool, seed)
    sections = [ExamSection(area, _queue(area, blueprint, pool, waits, dice)) for area in blueprint.areas]
    _share_out_halves(sections, blueprint)
    if not _fill(sections, blueprint.questions, waits, dice):
        why = coverage_note(blueprint, pool) or "The bank has too few problems for it."
        raise InputError(f"A whole exam cannot be made. {why} You can still take a quiz for this exam.")
    _fit(sections, blueprint.minutes, waits)
    for section in sections:
        section.problems = spread(dice.shuffled(section.problems))
    opens_badly = 2 * sum(each.kind == "concept" for each in sections[0].problems) > len(sections[0].problems)
    return sorted(sections, key=lambda each: (each.half, opens_badly and each is sections[0]))


def _waits(blueprint: Blueprint, pool: Sequence[Problem], seed: int) -> dict[Problem, int]:
    """For each problem, how many turns away its share is: 0 for the share that this seed picks."""

    def place(problem: Problem) -> tuple[list[str], str, str, float, str]:
        areas = [area.title for area in blueprint.areas_of(problem.subject, problem.topic)]
        return areas, problem.topic, problem.kind, problem.minutes, problem.id

    waits: dict[Problem, int] = {}
    in_order, load = sorted(pool, key=place), [0.0] * TURNS
    for start in range(0, len(in_order), TURNS):
        # Each share gets one of every three neighbors. The share with the fewest minutes gets the longest.
        neighbors = in_order[start : start + TURNS]
        shares = sorted(range(TURNS), key=load.__getitem__)
        if place(neighbors[0])[0] == place(neighbors[-1])[0]:
            neighbors.sort(key=lambda problem: -problem.minutes)
        for problem, share in zip(neighbors, shares, strict=False):
            load[share] += problem.minutes
            waits[problem] = (share - seed) % TURNS
    return waits


def _queue(
    area: AreaSpec, blueprint: Blueprint, pool: Sequence[Problem], waits: dict[Problem, int], dice: Dice
) -> list[Problem]:
    own, weight = problems_in(area, blueprint, pool), partial(weight_in, blueprint, area)
    shares = (by_topic([each for each in own if waits[each] == wait], weight, dice) for wait in range(TURNS))
    longest = _LONG * blueprint.minutes_per_question
    return [each for share in shares for each in sorted(share, key=lambda each: each.minutes > longest)]


def _share_out_halves(sections: list[ExamSection], blueprint: Blueprint) -> None:
    """Put each area in a half. One that names no half goes by its place in the list."""
    before, whole = 0.0, sum(area.share for area in blueprint.areas)
    for section in sections if blueprint.halves else ():
        section.half = section.area.half or (1 if 2 * before + section.area.share <= whole else 2)
        before += section.area.share


def _fill(sections: list[ExamSection], count: int, waits: dict[Problem, int], dice: Dice) -> bool:
    """Give each area its minimum, then add more, avoiding repeats and keeping the halves even. False if too few."""
    taken: set[Problem] = set()

    def left(section: ExamSection) -> list[Problem]:
        return [problem for problem in section.queue if problem not in taken]

    def take(section: ExamSection, how_many: int) -> None:
        section.problems += left(section)[:how_many]
        taken.update(section.problems)

    def claim(section: ExamSection) -> tuple[int, int, float]:
        fewest, most = section.area.questions
        in_half = sum(len(each.problems) for each in sections if each.half == section.half)
        filled = (len(section.problems) - fewest + 2 * dice.between(0, 1)) / (most - fewest)
        return waits[left(section)[0]], in_half, filled

    # Two areas may share a topic, so the one with less to choose from goes first.
    for section in sorted(sections, key=lambda each: len(each.queue) / each.area.questions[0]):
        take(section, section.area.questions[0])
        if len(section.problems) < section.area.questions[0]:
            return False
    while len(taken) < count:
        if not (
            roomy := [each for each in sections if len(each.problems) < each.area.questions[1] and left(each)]
        ):
            return False
        take(min(roomy, key=claim), 1)
    return True


def _fit(sections: list[ExamSection], minutes: float, waits: dict[Problem, int]) -> None:
    homes = [section for section in sections for _ in section.problems]
    first = [problem for section in sections for problem in section.problems]

    def as_fresh(place: int) -> list[Problem]:
        return [each for each in homes[place].queue if waits[each] == waits[first[place]]]

    def as_fresh_and_alike(place: int) -> list[Problem]:
        return [each for each in as_fresh(place) if each.kind == first[place].kind]

    hand = iter(fitted(first, minutes, as_fresh_and_alike, as_fresh, lambda place: homes[place].queue))
    for section in sections:
        section.problems = [next(hand) for _ in section.problems]
