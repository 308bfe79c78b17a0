"""Set aside the words that people write around an answer, and spell out their shorthand."""

import re
from dataclasses import dataclass

from tutor.support.errors import InputError
from tutor.support.text import quoted
from tutor.units.tokens import Token, tokenise

_HEDGES = r"about|approx(?:imately)?\b\.?|around|roughly|nearly|most nearly|circa|ca\.|say|maybe"
# Names that people put beside a value with no = sign. The first are of pure numbers.
_PURE_NAMES = r"mach|ma|re|reynolds|fr|froude|sg|ph|cop|nu|pr|bi|beta"
_SIZE_NAMES = r"dia(?:m|meter)?|[io]\.?d|npsh[ar]?|tdh|head"
_OPENING = re.compile(
    rf"""^(?: (?:[^\W\d]+[ ])*?(?:is|equals|it'?s)[ ]
            | [^\W\d][\w ,.()/^]*:(?:-[ ]|[ ]?)
            | (?:ans(?:wer)?|result|sol(?:ution|n)?)\b\.?[ ]?(?:-[ ])?
            | (?P<pure>{_PURE_NAMES})(?:[ ](?:number|no\.?))?(?:[ ]of)?[ ](?=[-.0-9~])
            | (?:{_SIZE_NAMES})\.?[ ](?:of[ ])?(?=[-.0-9~])
         )?(?:(?:{_HEDGES}|~|[ø⌀∅φϕ](?=[ ]?[.0-9]))[ ]?)*""",
    re.IGNORECASE | re.VERBOSE,
)
# Words that say what a value is, and change neither its size nor its sign.
_DESCRIPTIONS = (
    rf"{_SIZE_NAMES}|drop|loss(?:es)?|lost|rise|gain|lift|pressure|friction|total|static|dynamic|net|required|"
    r"needed|available|minimum|maximum|max|average|avg|mean|long|high|tall|deep|wide|thick|flow|rate|force|power|"
    r"laminar|turbulent|s(?:ub|uper)sonic|input|output|shaft|brake|efficien(?:t|cy)|ans|answer|[ø⌀∅]"
)
_DESCRIBED = re.compile(
    rf"(?:,? \(?(?:(?:of|in) )?(?:{_DESCRIPTIONS})\.?(?: (?:{_DESCRIPTIONS})\.?)*\)?)$", re.IGNORECASE
)
# What a mass or a flow is of, as in "kJ/kg dry air" or "lbw/lba". After a length, "of water" makes a pressure.
_MATERIALS = (
    r"(?:dry |excess )?air|d\.?a\.?|water(?: vapou?r)?|h2o|vapou?r|moisture|steam|fuel|gas|refrigerant"
)
_OF_MATERIAL = re.compile(
    rf"""(?<![^\W\d])(?:
           (k?g|lb[ms]?|gr|grains|(?:k|lb)?mol|s|sec|min|hr?|cfm|gpm|pph|%)
               (?:[ _]?(?:of[ ])?(?-x:{_MATERIALS})|[ ]?\((?-x:{_MATERIALS})\))
         | (kg|lbm?)_?[awv]
         | (%)[ ]?(?:rh|relative[ ]humidity)
        )(?!\w)""",
    re.IGNORECASE | re.VERBOSE,
)
_WEIGHTED_LEVEL = re.compile(r"db(?: ?\(a\)|[ -]a)$", re.IGNORECASE)
_CLOSING = re.compile(
    rf"(?:,? \(?(?:{_HEDGES}|or so)\)?| ?\(?(?P<pure>dimensionless|unitless|no units?|mach|\bph|\(-\))\)?)?[ ,;?]*$",
    re.IGNORECASE,
)
# Just after a unit of force or stress, where T and C mean tension and compression rather than units.
AFTER_A_LOAD = "(?:(?<=N )|(?<=Pa |si |lb )|(?<=kip |lbf )|(?<=kips ))"
_DIRECTION = re.compile(
    r"\b(?:(?:up|down)(?:wards?)?|left|right|tension|tensile|compressi(?:on|ve)|c?cw|(?:counter|anti)?-?clockwise)\b"
    rf"|{AFTER_A_LOAD}\([TC]\)$",
    re.IGNORECASE,
)
_RATIO = re.compile(r"([0-9][0-9.,]*)(?: ?: ?| in )([0-9][0-9.,]*)")
_TIGHT_PAIR = re.compile(r"([0-9]*\.?[0-9]+)([-·])([0-9]*\.?[0-9]+)(?: ?[^\W\d].*|%)?")
_RESTATED = re.compile(
    r"(?P<first>.*[0-9].*?)(?:(?<![-+*/×·^)]) \((?:or |i\.e\.,? |about |[=~] ?)?"
    r"(?P<aside>[-$]*\.?[0-9].*[^\W\d].*|[0-9.]+ ?%)\)"
    r"|,? (?:or|i\.e\.,?) (?P<other>.*[0-9].*))\.?",
    re.IGNORECASE,
)
_BEFORE_ROUNDING = re.compile(
    r"(^|= ?)[0-9.]+,? (?:so )?(?:round(?:ed|s|ing)?(?: up| down| off)? to|use) (?=[0-9])", re.IGNORECASE
)
_AMOUNT = r"[0-9.][0-9., ]*(?:[kKmM]|million|thousand)?"
_OWED = re.compile(rf"(?:\(\$? ?({_AMOUNT})\)|\$ ?\(({_AMOUNT})\))(?= ?(?:$|/|per ))")
_LETTER_FOR_SIZE = re.compile(
    r"(?<=[0-9])(?: ?(k|K|MM?|m|mil|mn|B|bn)(?= ?(?:$|/|USD|dollars))|(k|K|M)(?= ))"
)
_SIZES = {"k": "thousand", "m": "million", "b": "billion"}


@dataclass(frozen=True)
class Typed:
    tokens: list[Token]
    label: str
    said_pure: bool


def statements(text: str) -> tuple[str, list[str]]:
    """The label, and each statement of the value in "dP = 133 kPa = 19.3 psi" or "19.3 psi (133 kPa)".

    The one that counts comes first.
    """
    text = re.sub(r"^-+>|=>|[→⇒∴]|:=", "=", text)
    text = _BEFORE_ROUNDING.sub(r"\1", text)
    if "(=" in text:
        text = re.sub(r"\(= ?", "(", text)
    *earlier, body = (part.strip() for part in text.split("="))
    if any(re.search(r"[<>!]$", part) for part in earlier):
        raise InputError("Give one value, not a range or a limit.")
    if any(re.search(r", |;| (?:and|or) ", part) for part in earlier[1:]):
        raise InputError("Give one value only.")
    values = [part for part in earlier if re.match(r"[-$]*\.?[0-9]", part)]
    label = earlier[0] if earlier and earlier[0] not in values else ""
    if restated := _RESTATED.fullmatch(body):
        return label, [restated["first"], restated["aside"] or restated["other"], *values]
    return label, [body, *values]


def set_aside_words(label: str, body: str) -> Typed:
    """Take off "about", "Mach", "drop", "dry air" and closing punctuation, and split the rest into tokens."""
    if re.search(r"[^\W\d]:-[.0-9]", body):
        raise InputError("It is unclear whether that - is a minus sign. Type just the value.")
    opening = _OPENING.match(body)
    assert opening
    label = label or opening[0].strip(" :-")
    body = body[opening.end() :].removesuffix(".")
    closing = _CLOSING.search(body)
    assert closing
    body = _DESCRIBED.sub("", body[: closing.start()])
    body = _OF_MATERIAL.sub(r"\1\2\3", body)
    body = _WEIGHTED_LEVEL.sub("dBA", body)
    if not body:
        raise InputError("Type a number, with its unit if you like.")
    if direction := _DIRECTION.search(body):
        raise InputError(
            f"Leave out {quoted(direction[0])}. If the question sets a sign, show it with + or -."
        )
    _refuse_unclear_pair(body)
    ratio = _RATIO.fullmatch(body)
    tokens = tokenise(f"{ratio[1]} / {ratio[2]}" if ratio else body)
    if all(token.kind != "number" and token.text.lower() != "pi" for token in tokens):
        raise InputError(f"There is no number in {quoted(body)}.")
    return Typed(tokens, label, bool(ratio or opening["pure"] or closing["pure"]))


def _refuse_unclear_pair(body: str) -> None:
    pair = _TIGHT_PAIR.fullmatch(body)
    if pair is None:
        return
    left, sign, right = pair.groups()
    if sign == "·" and (left + right).isdigit():
        raise InputError(f"Write {left}.{right} for a decimal, or {left}*{right} to multiply.")
    if sign == "-" and left == "10" and right.isdigit():
        raise InputError(f"Write 1e-{right} for a power of ten, or 10 - {right} to subtract.")
    if sign == "-" and float(left) < float(right):
        raise InputError(f"Give one value, not a range. To subtract, write {left} - {right}.")


def with_debt_signed(text: str) -> str:
    """In accounts, ($12,500) is a negative sum."""
    owed = _OWED.search(text)
    if owed is None or not re.fullmatch(r"(?:.*[=:] ?)?", text[: owed.start()]):
        return text
    return f"{text[: owed.start()]}-{owed[1] or owed[2]} ${text[owed.end() :]}"


def with_sizes_spelled_out(text: str, is_money: bool) -> str:
    """ "$24.6k" and "205k". Only in a sum of money is m a million."""

    def spelled(match: re.Match[str]) -> str:
        letters = match[1] or match[2]
        return f" {_SIZES[letters[0].lower()]}" if is_money or letters in ("k", "K", "M") else match[0]

    return _LETTER_FOR_SIZE.sub(spelled, text)
