"""Put a variant's worked solution together."""

import re
from string import ascii_lowercase

from tutor.algebra.printed_names import symbol_text
from tutor.figures import Figure
from tutor.grading.marker import Marker
from tutor.grading.verdict import Option
from tutor.solution.model import Section, Solution
from tutor.solution.wrong_answers import made_up_options, wrong_answers
from tutor.solver.showing.numbers import Printer
from tutor.solver.showing.working import Working
from tutor.solver.solved import Solved

# A band this wide, as a share of the key, is worth a caution.
_DELICATE = 0.25


def heading(solved: Solved, name: str) -> str:
    variable = solved.chain.variables[name]
    label = solved.fill(variable.label)
    # A label may start with a symbol, whose case matters: f·L/D.
    if re.match(r"[a-z]{2}|a ", label):
        label = label[0].upper() + label[1:]
    return f"{label}, {symbol_text(solved.symbol(name))}" if not variable.is_text else label


def numeric_solution(
    marker: Marker, code: str, statement: str, figures: tuple[Figure, ...], options: tuple[Option, ...]
) -> Solution:
    solved = marker.solved
    spec, printer = solved.chain.spec, Printer(solved)
    sections = []
    for name in solved.chain.steps:
        working = Working(printer, name)
        why = solved.fill(_why(solved, name))
        sections.append(
            Section(
                name,
                heading(solved, name),
                why,
                tuple(working.references),
                working.blocks,
                solved.shown(name),
            )
        )
    asked = [*spec.parts, spec.ask]
    answers = [_answer(solved, name) for name in asked]
    if spec.parts:
        answers = [f"({letter}) {answer}" for letter, answer in zip(ascii_lowercase, answers, strict=False)]
    return Solution(
        spec.title,
        code,
        statement,
        solved.fill(spec.plan),
        tuple(sections),
        tuple(answers),
        (*_doubts(solved), *solved.cautions, *_delicacy(marker)),
        solved.fill(spec.takeaway),
        wrong_answers(marker, options),
        figures,
        made_up_options(marker, options),
    )


def _why(solved: Solved, name: str) -> str:
    step = solved.chain.steps[name]
    for method in (step.method.active(solved.values), step.method):
        if not step.why and method.entry:
            if why := solved.chain.handbook.equations[method.entry].why:
                return why
    return step.why


def _answer(solved: Solved, name: str) -> str:
    variable = solved.chain.variables[name]
    if variable.form == "range":
        return solved.shown(name)
    if variable.is_text:
        return f"{heading(solved, name)}: {solved.shown(name)}"
    return f"{symbol_text(solved.symbol(name))} = {solved.shown(name)}"


def _doubts(solved: Solved) -> list[str]:
    # A test checks that the shipped problems have none.
    if solved.chain.file.is_as_shipped:
        return []
    doubts = dict.fromkeys(doubt for _, doubt in solved.chain.doubts)
    return [f"This problem's file may not mean what it says. {doubt}" for doubt in doubts]


def _delicacy(marker: Marker) -> tuple[str, ...]:
    name = marker.chain.spec.ask
    key = marker.solved.values[name]
    if not isinstance(key, float) or not key or marker.key.band(name).width < _DELICATE * abs(key):
        return ()
    return (
        "With these numbers the answer is very sensitive: small changes in the working move it a long way.",
    )
