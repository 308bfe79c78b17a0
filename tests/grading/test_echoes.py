"""An answer may repeat the words of its question, and no others."""

import pytest

from tests.grading.samples import problem, statuses

ECHOING = """
statement: "A cell makes {n} batches from NaN₃, at a peak load."
given:
  n: {kind: count, one_of: 12}
steps:
  m: {unit: g, label: mass of sodium azide, formula: n*(1 g)}
  I: {unit: A, label: rms current, formula: n*(1 A)}
  I_p: {unit: A, label: peak current, formula: n*(1 A)}
  V: {unit: V, label: cell voltage, formula: n*(1 V)}
  u: {unit: "%", label: uncertainty in the power, formula: n/100}
  Q: {kind: count, label: annual output, formula: n}
  mu: {unit: "", label: least coefficient, formula: n/100}
  N: {kind: count, label: output in a shift, formula: n}
ask: m
"""


@pytest.mark.parametrize(
    ("step", "status", "texts"),
    [
        ("m", "correct", ["12 g NaN3", "12 g of NaN₃", "0.012 kg of sodium azide"]),
        ("m", "incorrect", ["12 kg NaN3"]),
        ("m", "invalid", ["12 g N2", "12 g of nitrogen", "12 g less", "±12 g"]),
        ("I", "correct", ["12 A rms", "12 A (RMS)"]),
        ("I", "invalid", ["12 A peak", "12 A DC"]),
        ("V", "correct", ["12 V DC", "12 VDC", "12 Vdc", "12000 mV (d.c.)"]),
        ("I_p", "invalid", ["12 A rms"]),
        ("u", "correct", ["±12%", "u = +/- 12 %"]),
        ("u", "invalid", ["12 ± 1%"]),
        ("Q", "correct", ["12 units/year", "12 batches a year", "12/yr"]),
        ("Q", "invalid", ["12 batches per month"]),
        ("N", "invalid", ["12/yr", "12 batches a year", "N >= 12"]),
        ("N", "correct", ["n = 11.2, round up to 12", "11.2, so use 12", "12.4 rounded down to 12 batches"]),
        ("N", "incorrect", ["12.4, round up to 13"]),
        ("mu", "correct", ["mu >= 0.12", "μ_s ≥ 0.12", "> 0.12"]),
        ("mu", "invalid", ["mu <= 0.12", "0.1 < mu < 0.2"]),
    ],
)
def test_an_answer_may_repeat_what_was_asked(step, status, texts):
    assert statuses(problem(ECHOING).variant(), *texts, step=step) == [status] * len(texts)


@pytest.mark.parametrize(("fluid", "status"), [("water", "correct"), ("air", "invalid")])
def test_ppm_is_mg_per_liter_only_in_water(fluid, status):
    text = f"""
statement: "A sample of {fluid} holds {{C0}} of a solute."
given:
  C0: {{unit: mg/L, one_of: 12 mg/L}}
steps:
  C: {{unit: mg/L, label: concentration, formula: C0/2}}
question: What is half of that, in mg/L?
ask: C
"""
    assert statuses(problem(text).variant(), "6 ppm") == [status]
