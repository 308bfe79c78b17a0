"""A direction in words after an answer whose step has no words of its own."""

import pytest

from tests.grading.samples import problem, statuses

LOADED = """
statement: "A load is {P}. Tension is positive, and so is shear that acts upward on the right face."
given:
  P: {unit: kN, sign: positive, one_of: 12 kN}
steps:
  F: {unit: kN, sign: positive, formula: P}
  N: {unit: kN, sign: any, formula: -P}
  V: {unit: kN, sign: any, formula: -P}
  sag: {unit: mm, sign: positive, formula: P*(1 mm/kN), sense: {positive: [down]}}
  gain: {unit: "%", sign: positive, formula: P/(100 kN)}
  M: {unit: kN*m, sign: any, formula: -P*(1 m)}
question: What is the moment? Take counterclockwise as positive.
ask: M
"""


@pytest.mark.parametrize(
    ("step", "status", "texts"),
    [
        (
            "F",
            "correct",
            ["12 kN down", "F = 12 kN, acting to the left", "12 kN (C)", "12 kN away from the wall"],
        ),
        ("F", "incorrect", ["12 N down"]),
        ("F", "invalid", ["-12 kN down", "12 C", "12 kg down"]),
        ("N", "correct", ["12 kN (C)", "-12 kN (C)", "12 kN C", "12 kN in compression", "12 (compressive)"]),
        ("N", "incorrect", ["12 kN (T)", "12 kN tension"]),
        ("N", "invalid", ["-12 kN tension", "12 kN clockwise"]),
        ("V", "invalid", ["12 kN down", "12 kN left"]),
        ("sag", "invalid", ["12 mm up"]),
        ("gain", "invalid", ["12% down"]),
        ("M", "correct", ["12 kN*m clockwise", "12 kN·m (CW)"]),
        ("M", "incorrect", ["12 kN*m counterclockwise", "12 ccw"]),
    ],
)
def test_it_gives_a_sign_only_where_the_problem_sets_one(step, status, texts):
    assert statuses(problem(LOADED).variant(), *texts, step=step) == [status] * len(texts)


def test_a_size_is_said_to_be_marked_alone():
    assert "not the direction" in problem(LOADED).variant().check("12 kN up", "F").message
