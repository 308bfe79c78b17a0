"""A direction in words after a value, as in 8.6 ksi (C) or 12 m/s downward, where the step has none of its own."""

import re
from collections.abc import Callable
from dataclasses import replace

from tutor.units.reader import Reading
from tutor.units.unit import Unit
from tutor.units.wording import AFTER_A_LOAD

_OPPOSITES = (
    (rf"tension|tensile|\(T\)|{AFTER_A_LOAD}T", rf"compression|compressive|\(C\)|{AFTER_A_LOAD}C"),
    ("up|upwards?", "down|downwards?"),
    ("right|rightwards?", "left|leftwards?"),
    ("ccw|(?:counter|anti)-?clockwise", "cw|clockwise"),
    ("forwards?", "backwards?"),
    ("outwards?", "inwards?"),
    ("away from", "towards?"),
)
_ANY = "|".join(each for pair in _OPPOSITES for each in pair)
_DIRECTED = re.compile(
    rf"(?P<value>.*?[0-9].*?),? \(?(?:(?:acting|directed|pointing) )?(?:to the |in (?=tension|compression))?"
    rf"(?P<way>{_ANY})(?P<place> the [a-z]+)?\)?\.?",
    re.IGNORECASE,
)
_CONVENTION = re.compile(r"\btak(?:e|ing) ([^.]+?) as positive|([\w ]+) (?:is|are) positive", re.IGNORECASE)


def read_directed(
    text: str, expect: Unit, is_signed: bool, statement: str, question: str, read: Callable[[str], Reading]
) -> Reading | None:
    """None if the text names no direction, or one whose sign the problem does not settle."""
    found = _DIRECTED.fullmatch(text.strip()[:300])
    # A percentage, a price or a temperature that is "down" has fallen.
    can_point = set(expect.dimension) <= {"[length]", "[mass]", "[time]"} and (
        expect.dimension or expect.angle_power
    )
    if not (found and can_point):
        return None
    reading = read(found["value"])
    if not is_signed:
        note = f"{reading.note} Only the size is marked here, not the direction.".lstrip()
        return replace(reading, note=note) if reading.si >= 0 else None
    # A step on the way may count its forces in another direction than the answer does. Tension is always tension.
    pairs = _OPPOSITES if question else _OPPOSITES[:1]
    sign = _sign_of(found, pairs, f"{statement} {question}")
    if not sign or (sign > 0 and reading.si < 0):
        return None
    # Whoever writes "−20 (C)" is saying the same thing twice.
    return replace(reading, si=sign * abs(reading.si), number=sign * abs(reading.number))


def _sign_of(found: re.Match[str], pairs: tuple[tuple[str, str], ...], wording: str) -> int:
    """1 if the wording takes the direction found as positive, −1 if it takes the opposite, or else 0."""
    positive = " ".join(one or other for one, other in _CONVENTION.findall(wording))
    place = found["place"] or ""
    for pair in pairs:
        for same, opposite in (pair, pair[::-1]):
            if re.compile(same, re.IGNORECASE).fullmatch(found.string, *found.span("way")):
                said, denied = (
                    re.search(rf"(?<![\w-])(?:{each}){place}\b", positive, re.IGNORECASE)
                    for each in (same, opposite)
                )
                return bool(said) - bool(denied)
    return 0
