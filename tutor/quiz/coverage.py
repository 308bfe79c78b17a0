"""How much of an exam the bank covers."""

from collections.abc import Sequence

from tutor.bank.exams import AreaSpec, Blueprint
from tutor.model.problem import Problem


def problems_in(area: AreaSpec, blueprint: Blueprint, pool: Sequence[Problem]) -> list[Problem]:
    return [problem for problem in pool if blueprint.weight(area, problem.subject, problem.topic)]


def coverage_note(blueprint: Blueprint, pool: Sequence[Problem]) -> str:
    """A note on the areas that have no problems, or too few for one exam; empty if there are none."""
    supply = [(area, len(problems_in(area, blueprint, pool))) for area in blueprint.areas]
    missing = [area.title for area, count in supply if not count]
    thin = [f"{area.title} ({count})" for area, count in supply if 0 < count < area.questions[0]]
    if not (missing or thin):
        return ""
    covered = sum(area.share * min(1, count / area.questions[0]) for area, count in supply)
    share = covered / sum(area.share for area in blueprint.areas)
    sentences = [
        f"The bank has problems for {len(supply) - len(missing) if missing else 'each'} of the {len(supply)} areas of "
        f"{blueprint.title}: at most {share:.0%} of its questions.",
        f"It has none for: {'; '.join(missing)}." if missing else "",
        f"It has too few for: {'; '.join(thin)}." if thin else "",
    ]
    return " ".join(filter(None, sentences))
