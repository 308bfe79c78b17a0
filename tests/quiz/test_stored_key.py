"""A key that has been through a file reads typed text as its problem does."""

import pytest

import tutor
from tutor.quiz.key import Key
from tutor.support.errors import InputError


def stored(variant, step=None):
    key = Key.of(variant, "fill-in", step, solved=False)
    return Key.model_validate_json(key.model_dump_json()).number


@pytest.mark.parametrize(
    ("code", "step", "typed"),
    [
        ("cover-bolt-count:us:1", None, lambda number: f"{number:.0f} bolts"),
        ("forklift-annual-cost:us:1", None, lambda number: f"${number:.0f}/yr"),
        ("npsh-cavitation-limit:us:1", "NPSHa", lambda number: "6.25 ft of water"),
        ("combined-plant-efficiency:us:1", None, lambda number: f"{number / 100:.3f}"),
    ],
)
def test_words_round_a_right_number(code, step, typed):
    variant = tutor.load_bank().variant(code)
    answer = variant.steps[step or variant.answer.name]
    assert stored(variant, step).accepts(typed(answer.number), answer.unit.text)


def test_a_height_of_water_is_not_a_height_of_the_liquid():
    variant = tutor.load_bank().variant("npsh-cavitation-limit:us:1")
    assert not stored(variant, "NPSHa").accepts("8.93 ft of water", "ft")


def test_two_senses_are_refused():
    variant = tutor.load_bank().variant("wall-bracket-by-joints:us:1")
    with pytest.raises(InputError, match="one direction"):
        stored(variant).accepts("tension 5 kip (C)", "kip")
