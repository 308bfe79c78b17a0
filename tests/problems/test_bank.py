"""What every shipped problem must pass.

An oracle is a function in oracles/<subject>/<topic>.py, named as the problem's id is. It takes the variant's givens
(SI numbers or text, and `units`) and returns the SI values of the asked steps, without using the product.
"""

import re
from importlib import import_module
from pathlib import Path
from random import Random
from types import SimpleNamespace

import pytest
from sympy import Add, Float

import tutor
from scripts.minutes import rated_minutes
from scripts.solutions import page_of
from tests.solution.calculator import line_faults, python_like
from tutor.authoring.validate import validate, validate_handbook
from tutor.bank.library import shipped_handbook, shipped_library
from tutor.solution.text import plain, solution_lines
from tutor.support.locations import problem_files

FILES = problem_files()
# Room for tables of four figures, and for water's density of 62.4 lbm/ft³ or 1000 kg/m³.
ORACLE_TOLERANCE = 0.002
SEEDS, DISTINCT = 40, 25


def in_si(step):
    return _magnitudes(step.value)


def _magnitudes(value):
    if isinstance(value, tuple):
        return tuple(map(_magnitudes, value))
    return value.to_base_units().magnitude if hasattr(value, "to_base_units") else value


# One test a problem, so that it is built and its variants are drawn only once.
@pytest.mark.parametrize("path", FILES, ids=lambda path: "/".join((*path.parts[-3:-1], path.stem)))
def test_problem(path):
    problem = tutor.load_bank()[path.stem]
    assert [str(fault) for fault in validate(problem, range(1, 3))] == []
    check_filing(problem, path)
    assert python_like(problem.variant()) == []
    for units in problem.unit_systems if problem.kind == "numeric" else ():
        variants = distinct_variants(problem, units)
        check_against_oracle(variants[:6])
        check_teaching(variants[0])
        assert list(line_faults(variants[0])) == []
    if problem.kind == "numeric":
        check_equations(variants[0])
        check_a_wild_given(variants[0])
        check_us_learners_get_their_units(problem)
    stale = [
        file.name for file, text in page_of(problem) if not file.exists() or file.read_text("utf-8") != text
    ]
    assert not stale, "Run: python -m scripts.solutions"


def check_filing(problem, path):
    assert (problem.id, problem.topic) == (path.stem, path.parent.name)
    assert problem.topic in shipped_library().subject(problem.subject).topics
    assert problem.exams and problem.variant().hints(problem.variant().answer.name, from_the_start=True)
    assert "difficulty" in problem.spec.model_fields_set
    assert problem.minutes == rated_minutes(problem), "Run: python -m scripts.minutes"
    assert problem.unit_systems == ("us", "si")


def check_us_learners_get_their_units(problem):
    served, own = (
        [each.unit and each.unit.text for each in chain.variables.values()]
        for chain in (problem.variant(1, "us").solved.chain, problem.chain("us"))
    )
    assert served == own


def distinct_variants(problem, units):
    found = {}
    for seed in range(1, SEEDS + 1):
        variant = problem.variant(seed, units)
        found.setdefault(variant.statement, variant)
        if len(found) == DISTINCT:
            return list(found.values())
    pytest.fail(f"Only {len(found)} distinct statements in {SEEDS} seeds, in {units} units")


def check_against_oracle(variants):
    problem = variants[0].problem
    oracles = import_module(f"tests.problems.oracles.{problem.subject}.{problem.topic}".replace("-", "_"))
    oracle = getattr(oracles, problem.id.replace("-", "_"))
    tolerance = getattr(oracle, "tolerance", ORACLE_TOLERANCE)
    for variant in variants:
        givens = {name: in_si(given) for name, given in variant.givens.items()}
        expected = oracle(SimpleNamespace(units=variant.units, **givens))
        assert set(variant.asked) <= expected.keys()
        for name, value in expected.items():
            found = in_si(variant.steps[name])
            # For a key that is a function, the oracle gives a test of it.
            agrees = value(found) if callable(value) else found == pytest.approx(value, rel=tolerance)
            assert agrees, f"{variant.code}: {name} is {found}, not {value}"


def check_teaching(variant):
    spec = variant.problem.spec
    assert variant.solution.plan and spec.question and spec.hints
    assert all(section.why for section in variant.solution.sections)
    assert len(variant.options) == 4
    assert variant.solution.wrong_answers, "no known mistake changes the answer"


def check_a_wild_given(drawn):
    """Someone's own absurd number gives a whole variant, or else a refusal."""
    dice = Random(drawn.code)
    numbers = [step for step in drawn.givens.values() if step.unit and step.number is not None]
    if not numbers:
        return
    step = dice.choice(numbers)
    given = {each.name: each.shown for each in numbers}
    given[step.name] = f"{step.number * dice.choice([0, -1, 1e-200, 1e-3, 1e3, 1e200])} {step.unit.text}"
    try:
        variant = drawn.problem.variant(1, drawn.units, given)
    except tutor.InputError:
        return
    assert variant.check(variant.answer.shown).status == "correct", variant.code
    assert sum(option.correct for option in variant.options) == 1, variant.code
    assert not re.search(r"\b(nan|inf|undefined)\b", plain(solution_lines(variant.solution, 80))), (
        variant.code
    )


def check_equations(variant):
    for step in variant.steps.values():
        if step.equation is not None:
            assert step.name in {symbol.name for symbol in step.substitutions}, step.name
            sides = [Add.make_args(side) for side in step.equation.args]
            left, right = ([float(term.xreplace(floats(step))) for term in side] for side in sides)
            assert sum(left) == pytest.approx(sum(right), abs=1e-7 * max(map(abs, left + right)) + 1e-12), (
                step.name
            )


def floats(step):
    return {symbol: Float(value) for symbol, value in step.substitutions.items()}


@pytest.mark.parametrize("subject", shipped_library().subject_ids)
def test_the_handbook_is_sound(subject):
    assert [str(fault) for fault in validate_handbook(shipped_handbook(subject))] == []


def test_ids_are_unique():
    assert len({path.stem for path in FILES}) == len(FILES)


def test_oracles_do_not_use_the_product():
    folder = Path(__file__).parent
    for path in [folder / "physics.py", *folder.glob("oracles/*/*.py")]:
        assert not re.search(r"^\s*(from|import) tutor\b", path.read_text(encoding="utf-8"), re.MULTILINE), (
            path
        )
