import pytest

import tutor
from tutor.figures import figure_lines
from tutor.figures.review import figure_faults
from tutor.solution.text import plain

PROBLEM = """\
format: 1
id: wired
title: Wired
topic: pumps
statement: A resistor of {R}.
given:
  R: {unit: ohm, one_of: 6 ohm}
steps:
  R_2: {unit: ohm, formula: 2*R}
ask: R_2
figures:
  - """


@pytest.fixture
def draw(tmp_path):
    def variant(kind, *lines):
        (path := tmp_path / "wired.yaml").write_text(f"{PROBLEM}{kind}: {list(lines)}", encoding="utf-8")
        return tutor.load_bank(path)["wired"].variant(units="si")

    return variant


def text(variant):
    return plain(figure_lines(variant.figures[0], 80))


def points(variant, kind):
    shapes = variant.figures[0].drawing.shapes
    return [[complex(x, -2 * y) for x, y in each.points] for each in shapes if each.kind == kind]


def test_a_dot_marks_a_junction_but_not_a_corner_or_a_crossing(draw):
    variant = draw("circuit", "wire 0,0 20,0 20,12", "resistor 10,0 10,12", "wire 4,4 4,-4")
    assert points(variant, "dot") == [[10]]


@pytest.mark.parametrize(
    ("ends", "first", "second"),
    [("0,0 0,12", "+", "━"), ("0,12 0,0", "━", "+"), ("0,0 12,0", "┨", "+"), ("12,0 0,0", "+", "┠")],
)
def test_a_battery_is_positive_towards_its_second_point(draw, ends, first, second):
    shown = text(draw("circuit", f"battery {ends}"))
    assert shown.index(first) < shown.index(second)


@pytest.mark.parametrize(
    ("ends", "head"), [("0,0 0,8", "▲"), ("0,8 0,0", "▼"), ("0,0 8,0", "▶"), ("8,0 0,0", "◀")]
)
def test_a_current_source_points_at_its_second_point(draw, ends, head):
    assert f"({head})" in text(draw("circuit", f"source {ends}"))


@pytest.mark.parametrize("ends", ["0,0 0,8", "0,0 0,10", "0,0 9,0"])
def test_a_meter_holds_its_letter(draw, ends):
    assert "(A)" in text(draw("circuit", f"ammeter {ends} {{R}}"))


@pytest.mark.parametrize("ends", ["0,0 12,12", "0,0 2,0"])
def test_a_sloping_or_cramped_element_is_reported(draw, ends):
    variant = draw("circuit", f"resistor {ends}")
    assert "horizontal or vertical" in str(list(figure_faults(variant.solved, variant.figure_plans)))


def test_a_block_sets_a_fraction_and_its_signal_stops_at_the_edge(draw):
    shown = text(draw("blocks", "end R 0,0 R", "block G 12,0 1 / s", "signal R G")).splitlines()
    assert [row[row.index("│") :] for row in shown[1:4]] == ["│  1  │", "│ ─── │", "│  s  │"]
    assert "▶│" in shown[2]


def test_a_gate_is_fed_from_the_outlet_of_the_gate_that_it_names(draw):
    lines = "input A 0,4", "input B 0,0", "xor X 12,2 A B", "not N 30,2 X", "output N F"
    assert "XOR  ├─────────┤  NOT  ├───── F" in text(draw("gates", *lines))


def test_a_gate_must_name_something_earlier(draw):
    with pytest.raises(tutor.InputError, match="earlier input or gate"):
        draw("gates", "input A 0,0", "not N 12,0 Z")
