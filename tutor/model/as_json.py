"""Problems, variants and verdicts as JSON. These keys are public: add to them, never change them."""

from string import ascii_uppercase
from typing import Any

from tutor.grading.verdict import Verdict
from tutor.model.problem import Problem
from tutor.model.variant import NumericVariant, Step, Variant
from tutor.solution.compose import numeric_solution
from tutor.solution.model import Solution
from tutor.solution.text import block_lines

Json = dict[str, Any]


def problem_json(problem: Problem) -> Json:
    keys = (
        "id",
        "title",
        "subject",
        "topic",
        "exams",
        "kind",
        "difficulty",
        "minutes",
        "unit_systems",
        "examples",
    )
    return {key: getattr(problem, key) for key in keys}


def step_json(step: Step) -> Json:
    value = step.shown if step.number is None else step.number
    plain = {
        "name": step.name,
        "value": value,
        "unit": step.unit.text if step.unit else None,
        "shown": step.shown,
    }
    if compound := step.compound:
        return plain | {"value": compound.plain(), "unit": compound.unit.text, "form": step.form}
    return plain


def question_json(variant: Variant) -> Json:
    """All that a learner may see before answering."""
    problem, unit = variant.problem, variant.answer.unit
    return {
        "code": variant.code,
        "problem": problem.id,
        "title": problem.title,
        "subject": problem.subject,
        "topic": problem.topic,
        "kind": problem.kind,
        "units": variant.units,
        "statement": variant.statement,
        "givens": [step_json(given) for given in variant.givens.values()],
        "ask": variant.answer.name,
        "unit": unit.text if unit else None,
        "options": [
            {"letter": letter, "text": option.text}
            for letter, option in zip(ascii_uppercase, variant.options, strict=False)
        ],
    }


def solution_json(variant: Variant) -> Json:
    solution = _undrawn_solution(variant)
    steps = [
        step_json(variant.steps[section.name])
        | {"why": section.why, "working": [line.text.strip() for line in block_lines(section.blocks, 10_000)]}
        for section in solution.sections
    ]
    return question_json(variant) | {
        "plan": solution.plan,
        "steps": steps,
        "answer": step_json(variant.answer),
        "cautions": solution.cautions,
    }


def _undrawn_solution(variant: Variant) -> Solution:
    """The solution without its figures, which JSON leaves out and which take a quarter of the time."""
    if isinstance(variant, NumericVariant):
        return numeric_solution(variant.marker, variant.code, variant.statement, (), variant.options)
    return variant.solution


def verdict_json(verdict: Verdict) -> Json:
    mistakes = [mistake.id for mistake in verdict.mistakes]
    return {
        "status": verdict.status,
        "mistake": verdict.mistake,
        "mistakes": mistakes,
        "message": verdict.message,
    }
