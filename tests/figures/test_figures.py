import re
from xml.etree import ElementTree

import pytest

import tutor
from tutor.authoring.validate import validate
from tutor.bank.library import shipped_handbook
from tutor.figures import Figure, figure_lines, figure_svg
from tutor.figures.cells import walk
from tutor.figures.drawing.arrange import Arrangement
from tutor.figures.model import Sketch
from tutor.figures.review import figure_faults
from tutor.figures.sketches.shapes import layout_shapes, layout_slots, read_shape
from tutor.solution.markdown import solution_markdown
from tutor.solution.text import plain, solution_lines
from tutor.support.ascii import to_ascii
from tutor.support.text import use_ascii

PROBLEM = """\
format: 1
id: lift
title: Lift
topic: pumps
statement: A pump of shut-off head {H0} lifts water {dz} through a line with k = {k} and {n} bends.
given:
  H0: {kind: head, one_of: 50 m}
  dz: {kind: rise, one_of: 10 m}
  k: {unit: s^2/m^5, one_of: 100 s^2/m^5}
  n: {kind: count, one_of: 3}
  secret: {kind: length, one_of: 7 m, hidden: true}
steps:
  Q: {kind: discharge, formula: sqrt((H0 - dz)/(2.5*k))}
  h: {kind: head, formula: dz + k*Q^2}
  K: {kind: loss-coefficient, sum: [{label: bend, count: n, each: 0.5}, {label: exit, each: 1}]}
ask: h
figures:
"""
FIRST_LINE = PROBLEM.count("\n") + 1
PIPELINE = """\
  - pipeline:
      - tank A
      - pump Q = ?
      - rise dz
      - tank B
      - height start end {dz||}
"""
CURVES = """\
  - after: h
    against: Q
    between: [0, 1.25*Q]
    curves: {Pump: H0 - 1.5*k*Q^2, System: h}
    marks: {Operating point: {at: Q, value: h}}
"""
BARS = """\
  - after: h
    bars: {lift: dz, fittings: {each_of: K, times: 2 m}}
"""
GRADES = """\
  - after: h
    against: dz
    grades:
      - {at: 0, energy: h, hydraulic: h - 1 m, label: Pump}
      - {at: 100 m, energy: dz + 1 m, hydraulic: dz}
"""


@pytest.fixture
def draw(tmp_path):
    def variant(figures, **given):
        path = tmp_path / "lift.yaml"
        path.write_text(PROBLEM + figures, encoding="utf-8")
        return tutor.load_bank(path)["lift"].variant(units="si", given=given)

    return variant


def faults_of(variant):
    return figure_faults(variant.solved, variant.figure_plans)


def text_of(figure, width=76):
    return plain(figure_lines(figure, width))


def row_of(word, figure):
    return next(index for index, row in enumerate(text_of(figure).splitlines()) if word in row)


def test_curves_replay_the_chain_and_cross_at_the_operating_point(draw):
    (figure,) = draw(CURVES).solution.figures
    pump, system = figure.drawing.curves
    assert [h for _, h in pump.points] == pytest.approx([50 - 150 * q**2 for q, _ in pump.points])
    assert [h for _, h in system.points] == pytest.approx([10 + 100 * q**2 for q, _ in system.points])
    assert "Operating point: 0.400 m³/s, 26.0 m" in text_of(figure)


def test_a_held_step_does_not_move(draw):
    (figure,) = draw(CURVES + "    hold: [h]\n").solution.figures
    assert [h for _, h in figure.drawing.curves[1].points] == pytest.approx([26] * 41)


def test_bars_split_a_sum_into_its_terms(draw):
    (figure,) = draw(BARS, dz="-10 m").solution.figures
    bars = [(bar.label, bar.shown) for bar in figure.drawing.bars]
    assert bars == [("Lift", "−10.0 m"), ("Bend × 3", "3.00 m"), ("Exit", "2.00 m")]
    assert len({row.index("│") for row in text_of(figure).splitlines()[:3]}) == 1


def test_grade_lines_print_their_heads(draw):
    assert "Pump: EGL 26.0 m, HGL 25.0 m" in text_of(draw(GRADES).solution.figures[0])


def test_a_sketch_follows_the_sign_of_a_rise(draw):
    (up,), (down,) = draw(PIPELINE).figures, draw(PIPELINE, dz="-10 m").figures
    assert row_of("B", up) < row_of("A", up)
    assert row_of("B", down) > row_of("A", down)
    assert "10 m" in text_of(down)
    assert "−" not in text_of(down)


def test_a_sketch_is_not_to_scale(draw):
    low, high = (figure_svg(draw(PIPELINE, dz=dz).figures[0]) for dz in ("11 m", "44 m"))
    assert low.replace("11 m", "44 m") == high


@pytest.mark.parametrize(
    ("figures", "line", "words"),
    [
        ("  - pipeline:\n      - pump {h}\n", 1, "would give an answer away"),
        ("  - pipeline:\n      - rise h\n", 1, "would give an answer away"),
        ("  - pipeline:\n      - {draw: pump, when: h > 0}\n", 1, "would give an answer away"),
        ("  - pipeline: [pump]\n    when: h > 0\n", 1, "would give an answer away"),
        ("  - pipeline: [pump]\n    caption: It is {h}\n", 1, "would give an answer away"),
        (
            "  - layout: rectangular-channel\n    labels:\n      depth: y = {h}\n",
            2,
            "would give an answer away",
        ),
        ("  - shapes:\n      - text 0,0 {secret}\n", 1, "hidden"),
        ("  - bars: {lift: dz}\n", 0, "drawn to scale"),
        ("  - pipeline:\n      - pmup\n", 1, "Did you mean pump?"),
        ("  - pipeline:\n      - pump\n      - height start valve\n", 2, "No earlier part"),
        ("  - shapes:\n      - line 0,0\n", 1, "takes 2 to 24 points"),
        ("  - shapes:\n      - line 0,0 5000,0\n", 1, "within 100 cells"),
        ("  - shapes:\n      - line 0,0 ~5,0\n", 1, "between two plain points"),
        ("  - layout: rectangular-chanel\n", 0, "Did you mean rectangular-channel?"),
        ("  - layout: rectangular-channel\n    labels: {dept: x}\n", 1, "has no slot dept"),
        ("  - after: plan\n    bars: {lift: dz}\n", 0, "Add like:"),
        ("  - after: hh\n    bars: {lift: dz}\n", 0, "hh is not a step"),
        ("  - after: h\n    bars:\n      flow: Q\n", 2, "dimensions disagree"),
        ("  - after: h\n    bars:\n      all: {each_of: h}\n", 2, "not a step with a sum"),
        (CURVES.replace("System: h", "System: nothing"), 3, "nothing is not a given"),
        ("  - pipeline: [pump]\n" * 9, -1, "at most 8"),
    ],
)
def test_faults_are_found_at_load_with_their_line(draw, figures, line, words):
    with pytest.raises(tutor.InputError, match=rf"lift\.yaml:{FIRST_LINE + line}: .*{re.escape(words)}"):
        draw(figures)


@pytest.mark.parametrize(
    ("figures", "words"),
    [
        ("  - shapes: ['line 0,0 30,0', 'body 0,-3 30,-3 30,3 0,3', 'text 15,0 lost']\n", "no clear place"),
        ("  - shapes: ['line 0,0 90,0']\n", "91 by 1 cells"),
        ("  - after: h\n    bars: {none: 0*h}\n", "nothing to draw"),
    ],
)
def test_review_finds_what_only_drawing_shows(draw, figures, words):
    ((_, message),) = faults_of(draw(figures))
    assert words in message
    assert any(words in str(fault) for fault in validate(draw(figures).problem, range(1)))


def test_solutions_place_each_figure_after_its_step(draw):
    variant = draw(BARS + PIPELINE)
    assert [figure.kind for figure in variant.figures] == ["sketch"]
    page = plain(solution_lines(variant.solution, 76))
    markdown = solution_markdown(variant.solution, figure_link=lambda figure: f"my {figure.kind}.svg")
    for text, sketch, bars in (
        (page, "(P)", "Bend × 3  "),
        (markdown, "(my%20sketch.svg)", "(my%20bars.svg)"),
    ):
        places = [text.index(each) for each in (sketch, "1. Flow", "2. Head", bars, "3. Loss")]
        assert places == sorted(places)
    assert "![" not in solution_markdown(variant.solution)


def test_labels_stay_text(draw):
    (figure,) = draw('  - shapes: ["text 0,0 <b>h_L</b> & co"]\n    caption: </title><script>\n').figures
    root = ElementTree.fromstring(figure_svg(figure))
    assert {element.tag.split("}")[1] for element in root.iter()} == {"svg", "title", "rect", "text", "tspan"}
    assert "<b>hL</b> & co" in "".join(root.itertext())


def test_every_kind_is_well_formed_rounded_and_fits(draw):
    for figure in draw(PIPELINE + CURVES + BARS + GRADES + "  - chart: moody\n").solution.figures:
        svg = figure_svg(figure)
        assert ElementTree.fromstring(svg).find("{*}rect").get("fill") == "#fff"
        assert not re.search(r"\d\.\d\d", re.sub(r">[^<]*<", "", svg))
        assert len(svg) < 16_000
        for width in (1, 30, 76):
            assert max(len(line.text) for line in figure_lines(figure, width)) <= width
        use_ascii(True)
        assert plain(figure_lines(figure, 76)).isascii()
        use_ascii(False)


@pytest.mark.parametrize("name", shipped_handbook().layouts)
def test_every_layout_has_room_for_its_labels_and_keeps_its_shape_in_ascii(name):
    lines = shipped_handbook().layouts[name]
    shapes = tuple(layout_shapes(lines, dict.fromkeys(layout_slots(lines), "12.5 ft")))
    assert not Arrangement(shapes).clashes
    text = text_of(Figure("sketch", "", Sketch(shapes)))
    assert len(to_ascii(text)) == len(text)
    assert "?" not in to_ascii(text)


def sketch(*lines):
    return Figure("sketch", "", Sketch(tuple(map(read_shape, lines))))


@pytest.mark.parametrize(
    ("lines", "rows"),
    [
        (["circle 0,0 4,2 A"], ["╭───╮", "│ A │", "╰───╯"]),
        (["dim 0,0 0,2", "dim 0,2 0,4"], ["▲", "│", "┼", "│", "▼"]),
        (["pipe.wide 0,0 2,0", "pipe 2,0 4,0", "pipe 2,0 2,1"], ["══┳━━", "  ┃"]),
        (["wall 0,2 4,0"], ["    ╱╱", "  ╱╱", "╱╱"]),
        (["flow.thin 0,3 6,0"], ["      ╱", "    ╱", "  ▲", "╱"]),
    ],
)
def test_shapes_in_characters(lines, rows):
    assert text_of(sketch(*lines)).splitlines() == rows


def test_a_wide_pipe_is_walled_where_it_steps_down():
    svg = figure_svg(sketch("pipe.wide 0,0 10,0", "pipe 10,0 20,0"))
    assert re.search(r'M0,0 91.4,0"[^>]*width="17"', svg)
    assert re.search(r'M-1,0 90,0"[^>]*width="14.2"', svg)


def test_a_closed_tank_has_room_for_its_label_and_for_a_height(draw):
    variant = draw("  - pipeline: ['vessel P = ?', pipe, up, jet, 'height start end {dz}']\n")
    assert not list(faults_of(variant))
    (figure,) = variant.figures
    assert row_of("▲", figure) < row_of("10 m", figure) < row_of("▼", figure)


def test_grade_lines_do_not_reach_down_to_the_datum(draw):
    assert draw(GRADES).solution.figures[0].drawing.y.low == 10


def test_no_label_lies_on_the_top_of_a_picture(draw):
    figure = draw(CURVES.replace("1.25*Q", "Q*sqrt(2.5)")).solution.figures[0]
    heights = {
        each.text: float(each.get("y"))
        for each in ElementTree.fromstring(figure_svg(figure)).findall("{*}text")
    }
    assert heights["System"] > 13


def test_an_axis_takes_other_words_and_a_symbol_keeps_its_case(draw):
    (figure,) = draw(CURVES + "    against_axis: flow in {n} bends\n    axis: h/2\n").solution.figures
    assert (figure.drawing.x.title, figure.drawing.y.title) == ("Flow in 3 bends (m³/s)", "h/2 (m)")


def test_a_mark_names_two_values_of_one_unit_in_the_order_of_the_axes(draw):
    (figure,) = draw(
        "  - {after: h, against: dz, against_axis: lift, between: [0, H0], sideways: true,\n"
        "     curves: {Duty: h}, marks: {Now: {at: dz, value: h}}}\n"
    ).solution.figures
    assert figure.drawing.notes == ("Now: head 26.0 m, lift 10.0 m",)


def test_a_gas_line_is_not_drawn_full_of_water(draw):
    water, air = (
        figure_svg(draw(f"  - {{pipeline: [wide, pipe], fluid: {fluid}}}\n").figures[0])
        for fluid in ("water", "air")
    )
    assert water != air == water.replace("#cfe6fa", "#fff")


def test_a_plain_circle_shows_what_is_inside_it():
    figure = sketch("area 4,4 12,4 8,7", "circle 0,0 16,8")
    assert "░" in text_of(figure)
    assert 'Z" fill="none"' in figure_svg(figure)


def test_a_circle_in_characters_is_symmetrical():
    cells = set(walk(Arrangement([read_shape("circle 0,0 16,8")]).shapes[0].points))
    assert cells == {(16 - x, y) for x, y in cells} == {(x, 8 - y) for x, y in cells}


def test_the_hydraulic_grade_line_may_stand_alone(draw):
    (figure,) = draw(re.sub(r"energy: [^,]*, ", "", GRADES)).solution.figures
    assert "Pump: HGL 25.0 m" in text_of(figure)
    assert "EGL" not in text_of(figure)


def test_the_usual_caption_keeps_the_case_of_its_axis(draw):
    (figure,) = draw(CURVES + "    axis: loss from A to C\n").solution.figures
    assert figure.caption == "How the loss from A to C varies"


@pytest.mark.parametrize("label", ["one", "one; two", "one; two; three"])
def test_a_box_grows_to_hold_its_label(draw, label):
    assert not list(faults_of(draw(f"  - pipeline: [pipe, 'box {label}', pipe]\n")))


def test_close_curves_are_each_labelled_on_their_own_side():
    variant = tutor.load_bank()["grade-lines-at-summit"].variant(3, "us")
    (figure,) = variant.solution.figures_after("HGL_C")
    rows = text_of(figure).splitlines()
    upper, lower = (next(row for row in rows if name in row) for name in ("EGL", "HGL"))
    assert not re.search("EGL.*[┗┓━]", upper)
    assert not re.search("[┗┓━].*HGL", lower)


def test_a_space_after_a_subscript_survives():
    assert "\u00a0= ?" in figure_svg(sketch("text 0,0 C_v = ?"))


def test_a_key_that_the_first_release_ignored_is_still_ignored(draw):
    assert draw(BARS + "    fluid: oil\n    against: Q\n").solution.figures == draw(BARS).solution.figures


@pytest.mark.parametrize("word", ["center", "centre"])
def test_a_label_is_centered_in_either_spelling(word):
    assert read_shape(f"dot 3,3 @{word} J").side == "center"
