import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import tutor
from tutor.figures import figure_lines, figure_svg
from tutor.figures.kinds import KINDS, spec_of
from tutor.figures.review import figure_faults
from tutor.solution.markdown import solution_markdown
from tutor.solution.text import plain, solution_lines
from tutor.support.ascii import to_ascii

PROBLEM = """\
format: 1
id: held
title: Held
topic: pumps
statement: A span of {L} carries {P} and {w}.
plan: Free it.
given:
  L: {unit: m, one_of: 6 m}
  P: {unit: kN, one_of: 12 kN}
  w: {unit: kN/m, one_of: 4 kN/m}
steps:
  M: {unit: kN*m, formula: P*L + w*L^2}
ask: M
figures:
"""
FIRST_LINE = PROBLEM.count("\n") + 1
L, P, W = 6, 12, 4
TRUSS = """[joint A 0@0, joint B L@0, joint C L@60, member A B C A, pin A, roller B, load C P]"""


@pytest.fixture
def draw(tmp_path):
    def variant(figures):
        (path := tmp_path / "held.yaml").write_text(PROBLEM + figures, encoding="utf-8")
        return tutor.load_bank(path)["held"].variant(units="si")

    return variant


@pytest.fixture(scope="module")
def samples():
    return tutor.load_bank(Path(__file__).parent / "samples")


def text_of(figure):
    return plain(figure_lines(figure, 76))


@pytest.mark.parametrize("kind", KINDS)
def test_each_sort_of_figure_has_the_key_that_it_is_registered_under(kind):
    assert kind in spec_of(kind).model_fields


@pytest.mark.parametrize("name", ["beams", "trusses", "sections", "sketches"])
@pytest.mark.parametrize(("seed", "units"), [(1, "si"), (2, "us"), (3, "si")])
def test_samples_fit_and_keep_their_shape_in_ascii(samples, name, seed, units):
    variant = samples[f"sample-{name}"].variant(seed, units)
    assert not list(figure_faults(variant.solved, variant.figure_plans))
    for figure in variant.solution.figures:
        ElementTree.fromstring(figure_svg(figure))
        strokes = text_of(figure).replace("°", "").replace("?", "")
        assert len(to_ascii(strokes)) == len(strokes) and "?" not in to_ascii(strokes)


# The least and the greatest shear and moment, from the usual tables of beam formulas.
@pytest.mark.parametrize(
    ("beam", "shear", "moment"),
    [
        ("pin 0, roller L, load L/3 P", (-P / 3, 2 * P / 3), (0, 2 * P * L / 9)),
        ("pin 0, roller L, load L/2 P angle=-30", (-P / 4, P / 4), (0, P * L / 8)),
        ("pin 0, roller L, load L/2 -P", (-P / 2, P / 2), (-P * L / 4, 0)),
        ("pin 0, roller L, spread 0 L w", (-W * L / 2, W * L / 2), (0, W * L**2 / 8)),
        ("pin 0, roller L, spread 0 L 0 end=w", (-W * L / 3, W * L / 6), (0, W * L**2 / (9 * 3**0.5))),
        ("pin 0, roller L, couple.ccw L/3 P*L", (0, P), (-2 * P * L / 3, P * L / 3)),
        ("fixed 0, load L P", (0, P), (-P * L, 0)),
        ("fixed L, spread 0 L w", (-W * L, 0), (-W * L**2 / 2, 0)),
        (
            "fixed 0, roller L, spread 0 L w",
            (-3 * W * L / 8, 5 * W * L / 8),
            (-W * L**2 / 8, 9 * W * L**2 / 128),
        ),
        ("fixed 0, fixed L, spread 0 L w", (-W * L / 2, W * L / 2), (-W * L**2 / 12, W * L**2 / 24)),
        ("fixed 0, hinge L/2, roller L, load 3*L/4 P", (-P / 2, P / 2), (-P * L / 4, P * L / 8)),
        ("pin 0, roller L, load L+L/3 P", (-P / 3, P), (-P * L / 3, 0)),
    ],
)
def test_diagrams_agree_with_beam_tables(draw, beam, shear, moment):
    variant = draw(
        f"  - {{beam: [{beam}], view: shear, after: M}}\n  - {{beam: same, view: moment, after: M}}\n"
    )
    for figure, expected in zip(variant.solution.figures, (shear, moment), strict=True):
        values = [value for _, value in figure.drawing.curves[0].points]
        assert (min(values), max(values)) == pytest.approx(expected, abs=1e-5)
        marked = [abs(mark.point[1]) for mark in figure.drawing.marks]
        assert max(marked) == pytest.approx(max(map(abs, expected)), abs=1e-5)


def test_a_diagram_marks_a_level_stretch_at_its_corner_and_the_value_at_a_cut(draw):
    beam = "pin 0, roller (4 m), load (1 m) (8 kN), cut (3 m) C"
    variant = draw(f"  - {{beam: [{beam}], view: shear, after: M}}\n")
    marks = variant.solution.figures[0].drawing.marks
    unit = marks[0].point[1] / 6
    assert [(x, round(y / unit, 6)) for x, y in (mark.point for mark in marks)] == [(0, 6), (1, -2), (3, -2)]
    assert marks[-1].label.startswith("C: ")


@pytest.mark.parametrize("angle", [25, 30, 40, 60])
def test_an_angle_is_labeled_between_its_two_lines(draw, angle):
    lines = f'["line 0,0 0,20", "line 0,0 20@{90 + angle}", "angle 0,0 90 {90 + angle} 30°"]'
    rows = text_of(draw(f"  - sketch: {lines}\n").figures[0]).splitlines()
    before, _, after = next(row for row in rows if "30°" in row).partition("30°")
    assert before.strip()
    assert after.strip() == "│"


def test_a_load_is_drawn_at_its_place_and_turns_over_with_its_sign(draw):
    down, up = map(
        text_of, draw("  - beam: [pin 0, roller L, load L/4 P]\n  - beam: [fixed 0, load L -P]\n").figures
    )
    rows = down.splitlines()
    beam = next(row for row in rows if "━" in row)
    assert next(row for row in rows if "▼" in row).index("▼") - beam.index("━") == (beam.count("━") - 1) / 4
    assert "▲" in up and "▼" not in up


def test_a_free_body_opens_the_solution(draw):
    variant = draw(
        "  - {beam: [fixed 0 A, load L P], view: free-body, after: plan, labels: {A_x: '', M_A: '{M}'}}\n"
    )
    page = plain(solution_lines(variant.solution, 76))
    assert not variant.figures and "A_x" not in page
    assert page.index("Free it.") < page.index("216 kN·m") < page.index("A_y") < page.index("1. ")
    assert "(body.svg)" in solution_markdown(variant.solution, figure_link=lambda _: "body.svg")


def test_a_part_cut_from_a_truss_shows_just_its_own_forces(draw):
    (figure,) = draw(f"  - {{truss: {TRUSS}, keep: [B], after: M}}\n").solution.figures
    assert set(re.findall(r"\w+_\w+", text_of(figure))) == {"F_AB", "F_BC", "B_y"}


def test_a_bare_number_in_an_angle_is_in_degrees(draw):
    plain_, mixed = draw("  - sketch: [force 0@0 135]\n  - sketch: [force 0@0 180-atan(1)]\n").figures
    assert figure_svg(plain_) == figure_svg(mixed)


def test_a_section_is_dimensioned_from_its_givens_or_its_label(draw):
    own, labelled = map(
        text_of, draw("  - section: [rectangle L L/2]\n  - section: ['rectangle L L -; h = ?']\n").figures
    )
    assert "6 m" in own and "3 m" not in own
    assert "h = ?" in labelled and "6 m" not in labelled


@pytest.mark.parametrize(
    ("figures", "line", "words"),
    [
        ("  - beam:\n      - pin 0\n      - load P L\n", 2, "dimensions disagree"),
        ("  - beam:\n      - load L\n", 1, "Write load AT SIZE"),
        ("  - beam:\n      - load L M/L\n", 1, "would give an answer away"),
        ("  - beam:\n      - couple.left 0 P*L\n", 1, "Use cw or ccw"),
        ("  - beam:\n      - load L P angle=L\n", 1, "dimensions disagree"),
        ("  - {beam: [fixed 0, load L P], view: moment}\n", 0, "would give answers away"),
        ("  - {beam: same}\n", 0, "no earlier beam"),
        ("  - {beam: [fixed 0 A], view: free-body, labels: {B_y: x}}\n", 0, 'no force called "B_y"'),
        ("  - truss:\n      - joint A 0,0\n      - member A B\n", 2, 'no earlier point called "B"'),
        ("  - truss:\n      - joint A L/2\n", 1, "is not a point"),
        (f"  - {{truss: {TRUSS}, keep: [Z]}}\n", 0, 'no joint called "Z"'),
        ("  - section:\n      - tee L L\n", 1, "Write tee WIDTH DEPTH FLANGE WEB"),
    ],
)
def test_faults_are_found_at_load_with_their_line(draw, figures, line, words):
    with pytest.raises(tutor.InputError, match=rf"held\.yaml:{FIRST_LINE + line}: .*{re.escape(words)}"):
        draw(figures)


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        ("{beam: [pin 0, load L P], view: shear, after: M}", "do not hold the beam"),
        ("{beam: [fixed 0, 'load L ?'], view: shear, after: M}", "size is ?"),
        ("{beam: [pin 0]}", "no length"),
        ("{sketch: [line 0@0 1e9@0]}", "far off the page"),
        ("{sketch: [spread 0@0 1e12@0, spring 0@0 1e12@0]}", "far off the page"),
        ("{truss: [joint A 0@0]}", "all its points are in the same place"),
    ],
)
def test_what_cannot_be_drawn_is_left_out_and_reported(draw, figure, words):
    variant = draw(f"  - {figure}\n")
    ((_, message),) = figure_faults(variant.solved, variant.figure_plans)
    assert words in message and not variant.solution.figures


def test_a_formula_may_name_a_unit_of_the_problems_own(draw):
    variant = draw("  - beam: [fixed 0, load (2 pace) P]\nhandbook: {units: {pace: 3 m}}\n")
    assert "▼" in text_of(variant.figures[0]) and not list(
        figure_faults(variant.solved, variant.figure_plans)
    )
