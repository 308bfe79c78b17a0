"""Units inside problem files, and answers whose unit says more than a dimension."""

from textwrap import dedent

import pytest

import tutor
from tutor.authoring.validate import validate
from tutor.quiz.key import Key


@pytest.fixture
def load(tmp_path):
    def loaded(body, name="trial"):
        path = tmp_path / f"{name}.yaml"
        top = f"format: 1\nid: {name}\ntitle: Trial\ntopic: trial\nquestion: Find it.\nask: y\n"
        path.write_text(top + dedent(body), encoding="utf-8")
        return tutor.load_bank(path)[name]

    return loaded


def doubling(value, unit, label="value", units="{}", formula="2*x"):
    return f"""
        statement: It is {{x}}.
        given:
          x: {{kind: mine, one_of: {value}}}
        steps:
          y: {{kind: mine, formula: {formula}}}
        handbook:
          units: {units}
          quantities:
            mine: {{label: {label}, unit: {unit}}}
        """


@pytest.mark.parametrize(
    ("value", "unit", "label", "in_pint", "expected"),
    [
        ("2 F", "F", "capacitance", "farad", 4),
        ("0.5 H", "H", "inductance", "henry", 1),
        ("2 H", "H", "time", "minute", 240),
        ("3 C", "mC", "stored amount", "coulomb", 6),
        ("2 k", "lbf", "load", "lbf", 4000),
        ("6.5e-6 1/degF", "1/K", "expansion", "1/kelvin", 2.34e-5),
    ],
)
def test_the_kind_settles_a_letter_in_a_file(load, value, unit, label, in_pint, expected):
    problem = load(doubling(value, unit, label))
    assert problem.variant().answer.value.to(in_pint).magnitude == pytest.approx(expected)
    assert not validate(problem, range(1, 2))


@pytest.mark.parametrize(
    ("us", "si", "in_pint"),
    [("pcf", "kN/m^3", "lbf/ft^3"), ("pcf", "kg/m^3", "lb/ft^3"), ("lb", "N", "lbf"), ("lb", "kg", "lb")],
)
def test_a_kinds_si_unit_settles_its_pounds(load, us, si, in_pint):
    problem = load(doubling(f"110 {us}", f"{{us: {us}, si: {si}}}"))
    assert problem.variant(units="us").answer.value.to(in_pint).magnitude == pytest.approx(220)


def test_a_letter_that_nothing_settles_is_a_temperature_and_validate_objects(load):
    problem = load(doubling("68 F", "F", "dew point", formula="x"))
    assert problem.variant().answer.value.to("degC").magnitude == pytest.approx(20)
    assert "degF or farad" in str(validate(problem, range(1, 2))[0])


def test_an_authors_unit_stays_in_their_problem(load):
    first = load(doubling("3 rod", "rod", units="{rod: 16.5 ft}", formula="x + 1 rod"), "first")
    second = load(doubling("3 rod", "rod", units="{rod: 5 m}", formula="x + 1 rod"), "second")
    assert first.variant().answer.value.to("ft").magnitude == pytest.approx(66)
    assert second.variant().answer.value.to("m").magnitude == pytest.approx(20)
    assert [first.variant().check(text).status for text in ("4 rods", "66 ft")] == ["correct"] * 2
    assert not validate(first, range(1, 2))
    with pytest.raises(tutor.InputError, match="not a unit"):
        tutor.read_quantity("1 rod", "ft")
    with pytest.raises(tutor.InputError, match="not a unit"):
        load(doubling("3 ft", "ft", formula="x + 1 rod"), "third")


def test_an_authors_unit_hides_a_shared_one_for_them_alone(load):
    problem = load(doubling("1 therm", "therm", units="{therm: 3 kg}"))
    assert problem.variant().check("6 kg").status == "correct"
    assert tutor.read_quantity("1 therm", "Btu").magnitude == pytest.approx(1e5)


def test_a_new_base_is_a_dimension_of_its_own(load):
    problem = load(doubling("2 gross/hr", "part/min", units="{part: base, gross: 144 parts}"))
    variant = problem.variant()
    assert variant.answer.shown == "9.60 part/min"
    assert variant.check("4 gross per hour").status == "correct"
    assert "part/time" in variant.check("9.6 1/min").message
    assert not validate(problem, range(1, 2))


@pytest.mark.parametrize(
    ("units", "cause"),
    [
        ("{ft: 1 m}", "relies on"),
        ("{rod: 2 rod}", "already known"),
        ("{rod: 0 ft}", "more than zero"),
        ("{rod: 5 degF}", "zero of its own"),
        ("{rod: 9**9**9 m}", "too large"),
        ("{'a b': 1 m}", "cannot name"),
    ],
)
def test_a_bad_definition_names_its_cause(load, units, cause):
    with pytest.raises(tutor.InputError, match=cause):
        load(doubling("3 ft", "ft", units=units))


@pytest.mark.parametrize(
    ("body", "right"),
    [
        (doubling("2 F", "F", "capacitance"), "4000 mF"),
        (doubling("3 rod", "rod", units="{rod: 16.5 ft}"), "99 ft"),
    ],
)
def test_a_saved_key_is_marked_without_its_problem(load, body, right):
    variant = load(body).variant()
    number = Key.model_validate_json(Key.of(variant, "fill-in").model_dump_json()).number
    assert number.accepts(right, variant.answer.unit.text)
    assert not number.accepts("1", variant.answer.unit.text)


def test_a_moment_is_not_an_energy(load):
    moment = load(doubling("389 ft*lbf", "ft*lbf", "bending moment"), "moment").variant()
    work = load(doubling("389 ft*lbf", "ft*lbf", "work done"), "work").variant()
    texts = ("778 ft-lbf", "1055 N·m", "1 Btu", "1.055 kJ", "0.778 kip-ft")
    assert [moment.check(text).status for text in texts] == ["correct"] * 2 + ["invalid"] * 2 + ["correct"]
    assert [work.check(text).status for text in texts] == ["correct"] * 4 + ["invalid"]


def test_only_a_years_cost_may_be_per_year(load):
    assert load(doubling("5 USD", "USD", "present worth")).variant().check("$10/yr").status == "invalid"
    variant = tutor.load_bank().variant("pump-running-cost:us:1")
    assert variant.check(f"{variant.answer.shown}/yr").status == "correct"


def test_feet_of_water_are_converted_for_another_liquid():
    variant = tutor.load_bank().variant("npsh-cavitation-limit:us:1")
    gravity, head = variant.givens["SG"].value.magnitude, variant.steps["NPSHa"].value.magnitude
    assert gravity < 0.9
    verdicts = {
        f"{head:.3g} ft": "correct",
        f"{head:.3g} ft of liquid": "correct",
        f"{head:.3g} ft of water": "incorrect",
        f"{head * gravity:.3g} ft of water": "correct",
        f"{head * gravity * 304.8 / 13.595:.3g} mmHg": "correct",
        f"{head * gravity / 2.31:.3g} psi": "invalid",
    }
    assert {text: variant.check(text, "NPSHa").status for text in verdicts} == verdicts


@pytest.mark.parametrize(
    "problem", ["darcy-head-loss", "npsh-available", "roughness-from-test", "npsh-saturated-vessel"]
)
def test_water_of_any_temperature_takes_feet_of_water(problem):
    variant = tutor.load_bank().variant(f"{problem}:us:1")
    heads = [
        name for name, each in variant.solved.chain.steps.items() if each.variable.kind.startswith("head")
    ]
    assert heads
    for name in heads:
        feet = variant.steps[name].value.to("ft").magnitude
        assert variant.check(f"{feet:.4g} ft of water", name).status == "correct"
        assert variant.check(f"{feet:.4g} ft of oil", name).status == "invalid"


def test_a_problem_can_say_which_of_two_fluids_a_head_is_of(load):
    body = """
        statement: A pump lifts {x} of a brine of density {heavy}, and is cooled by a fuel of density {light}.
        column_of: heavy
        given:
          light: {kind: density, one_of: 800 kg/m^3}
          heavy: {kind: density, one_of: 1200 kg/m^3}
          x: {kind: head, one_of: 5 m}
        steps:
          y: {kind: head, formula: 2*x}
        """
    assert load(body).variant().check("12 m of water").status == "correct"


def test_a_flow_at_other_conditions_is_refused(load):
    actual = load(doubling("50 cfm", "cfm", "air flow"), "actual").variant()
    standard = load(doubling("50 cfm", "cfm", "flow at standard conditions"), "standard").variant()
    texts = ("100 cfm", "100 acfm", "100 scfm", "170 Nm3/h")
    assert [actual.check(text).status for text in texts] == ["correct", "correct", "invalid", "invalid"]
    assert [standard.check(text).status for text in texts] == ["correct", "invalid", "correct", "invalid"]


def test_a_kv_is_converted_to_a_cv():
    variant = tutor.load_bank().variant("valve-cv-for-liquid:us:1")
    c_v = variant.steps["C_v"].value.magnitude
    for form in ("Kv = {}", "K_v = {}", "{} Kv", "kv {}", "Kv: {}"):
        assert variant.check(form.format(f"{0.865 * c_v:.4g}"), "C_v").status == "correct", form
        assert variant.check(form.format(f"{c_v:.4g}"), "C_v").status == "incorrect", form
    assert variant.check(f"Cv = {c_v:.4g}", "C_v").status == "correct"


@pytest.mark.parametrize(
    ("liquid", "status"), [("coolant", "correct"), ("the coolant", "correct"), ("lead", "invalid")]
)
def test_a_head_may_name_the_problems_own_liquid(liquid, status):
    variant = tutor.load_bank()["coolant-pump-line"].example("reference")
    assert variant.check(f"21.15 ft of {liquid}", "h_pump").status == status


def test_a_bare_number_for_a_share_under_one_percent_is_in_percent():
    variant = tutor.load_bank()["tank-purge-time"].variant(1, "si", {"LFL": "1.2 %"})
    assert variant.check("0.12", "C").status == "correct"
