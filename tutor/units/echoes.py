"""Set aside what an answer repeats from its question: 17.3 A rms, 12 V DC, ±4.3%, 147 g of NaN₃."""

import re
from unicodedata import normalize

from tutor.units.words import word_meanings

_EITHER_WAY = re.compile(r"(^|= ?)(?:±|\+/?-) ?")
_SAYS_EITHER_WAY = re.compile(r"\b(?:uncertainty|margin of error)\b")
# The sign of a limit, and the words that ask for such a limit.
_LIMITS = {"≥|>=?": "least|minimum|smallest|lowest", "≤|<=?": "greatest|maximum|largest|highest"}
_RMS = re.compile(r" \(?rms\)?$", re.IGNORECASE)
_DIRECT_CURRENT = re.compile(r"(?<=[VA])[ _]?\(?(?i:d\.?c\.?)\)?$")
_SUBSTANCE = re.compile(
    r"(?P<amount>.*[0-9] ?(?:[mk]?g|grams|lbm?|k?mol|moles|m?L|M|(?:mg|mol)/L)) (?:of )?(?P<name>[A-Za-z][\w ]+)"
)
_FORMULA = re.compile(r"(?:[A-Z][a-z]?[0-9]*){2,}")


def without_echo(text: str, asked: str, statement: str) -> str:
    """A word is dropped only if it fits what was `asked`: an rms value is not a peak value."""
    text = text.strip()
    if _SAYS_EITHER_WAY.search(asked):
        text = _EITHER_WAY.sub(r"\1", text, count=1)
    for sign, words in _LIMITS.items():
        if re.search(rf"\b(?:{words})\b", asked, re.IGNORECASE):
            text = re.sub(rf"^(?:[^\W\d]\w* ?)?(?:{sign})", "", text)
    if re.search(r"\brms\b", asked, re.IGNORECASE):
        text = _RMS.sub("", text)
    if not re.search(r"\b(?:rms|peak|amplitude)\b", asked, re.IGNORECASE):
        text = _DIRECT_CURRENT.sub("", text)
    # A liter of water weighs a kilogram. In air, ppm is by volume and needs a molar mass.
    if "mg/L" in f"{asked} {statement}" and "water" in statement.lower():
        text = re.sub(r"(?<![^\W\d])ppm$", "mg/L", text)
    named = _SUBSTANCE.fullmatch(text)
    return named["amount"] if named and _is_substance(named["name"], asked, statement) else text


def _is_substance(name: str, asked: str, statement: str) -> bool:
    name, statement = normalize("NFKC", name), normalize("NFKC", statement)
    if word_meanings(name):
        return False
    if _FORMULA.fullmatch(name):
        return name in re.findall(r"\w+", statement)
    return bool(re.search(rf"\bof (?:the )?{re.escape(name)}\b", asked, re.IGNORECASE))
