"""Named scales for one pure number, such as a valve's Cv and Kv."""

import re
from collections.abc import Callable, Mapping

from tutor.units.printing import format_number
from tutor.units.reader import Reading


def read_on_scale(
    text: str, scales: Mapping[str, float], own: str, read: Callable[[str], Reading]
) -> Reading:
    """Read a number, and convert it to the scale that the text `own` names, or else to the first scale."""
    wanted = _named(own, scales)
    said = _named(text, scales)
    if said is None:
        return read(text)
    name, target = said[0], wanted[0] if wanted else next(iter(scales))
    reading = read(re.sub(r"^\W*?=|\(\)", "", text.replace(said[1], "")).strip(" :"))
    if name == target:
        return reading
    factor = scales[target] / scales[name]
    note = f"{name} = {format_number(reading.number)} is {target} = {format_number(reading.number * factor)}."
    return Reading(reading.si * factor, reading.number * factor, reading.unit, note)


def _named(text: str, scales: Mapping[str, float]) -> tuple[str, str] | None:
    """The first scale that the text names, and how it is written there."""
    found = {
        name: re.search(rf"(?<![^\W\d]){'_?'.join(map(re.escape, name))}\b", text[:300], re.I)
        for name in scales
    }
    named = sorted((match.start(), name, match[0]) for name, match in found.items() if match)
    return named[0][1:] if named else None
