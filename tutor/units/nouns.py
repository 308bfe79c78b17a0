"""Set aside the name of what a pure number counts: 12 bolts, 8 active coils, 0.65 flaws per weld."""

import re

from tutor.units.words import word_meanings

_COUNTED = re.compile(
    r"(?P<number>.*[0-9)]) ?(?P<name>(?:[a-z]+ )?(?P<noun>[a-z]{3,}))"
    r"(?:(?: per | an? | ?/ ?)(?P<each>[a-z]{3,}))?\.?",
    re.IGNORECASE,
)
_PLURAL = re.compile(r"[a-z]+[^siu]s|teeth|people")
_OF_ANYTHING = "ways times combinations permutations arrangements units items pieces samples trials"


def without_noun(text: str, label: str, statement: str) -> str:
    """Only a noun that the problem uses is dropped. Another word might change the number, as "dozen" does."""
    counted = _COUNTED.fullmatch(text.strip())
    if counted is None:
        return text
    name, noun, each = (word.lower() for word in (counted["name"], counted["noun"], counted["each"] or ""))
    if not _PLURAL.fullmatch(noun):
        name, noun = f"{name}s", f"{noun}s"
    # A statement names units too. Only a label, such as "number of cycles", can say that one is counted.
    words = label if word_meanings(noun) else f"{label} {statement} {_OF_ANYTHING}"
    is_each_known = not each or (_is_in(f"{each}s?", statement) and not word_meanings(each))
    return counted["number"] if _PLURAL.fullmatch(noun) and _is_in(name, words) and is_each_known else text


def _is_in(pattern: str, words: str) -> bool:
    return bool(re.search(rf"\b{pattern}\b", words, re.IGNORECASE))
