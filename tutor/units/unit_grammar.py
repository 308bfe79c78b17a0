"""The grammar of units: products, quotients, powers and brackets over the catalogue."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from tutor.support.errors import InputError
from tutor.support.superscripts import RAISED
from tutor.support.text import quoted
from tutor.units.catalogue import (
    Meanings,
    Spelt,
    atom,
    atoms,
    cached_by_catalogue,
)
from tutor.units.choices import Choices
from tutor.units.spelling import plain_characters
from tutor.units.tokens import Token, tokenise
from tutor.units.unit import (
    Datum,
    Factors,
    Power,
    Unit,
    exact_power,
    make_unit,
    power_text,
    powers_text,
    quotient_text,
)
from tutor.units.words import DATUMS, VACUUM, UnknownUnitError, word_meanings

if TYPE_CHECKING:
    from pint.util import UnitsContainer

DEEPEST_NESTING = 20
PURE_NUMBER_WORDS = ("dimensionless", "unitless")


class _Part(NamedTuple):
    factors: Factors
    text: str

    def raised(self, power: Power) -> _Part:
        if power == 1:
            return self
        text = _bracketed(self, f"·/^{RAISED}").text
        return _Part(tuple((name, own * power) for name, own in self.factors), text + power_text(power))


def _bracketed(part: _Part, signs: str) -> _Part:
    """Put a part in brackets if one of these signs stands in it outside any."""
    depth = 0
    for character in part.text:
        depth += (character == "(") - (character == ")")
        if depth == 0 and character in signs:
            return _Part(part.factors, f"({part.text})")
    return part


class UnitParser:
    """Reads units from a list of tokens. If `strict`, as for a file, unclear grouping is refused."""

    def __init__(self, tokens: list[Token], choices: Choices, strict: bool = False) -> None:
        self.strict = strict
        self.tokens = tokens
        self.at = 0
        self.choices = choices
        self.names: Collection[str] = ()
        self.vacuum = False
        self._datum: Datum | None = None

    def peek(self, ahead: int = 0) -> Token:
        at = self.at + ahead
        return self.tokens[at] if at < len(self.tokens) else self.tokens[-1]

    def take(self, text: str) -> bool:
        found = self.tokens[self.at].text == text
        self.at += found
        return found

    def unexpected(self) -> InputError:
        token = self.peek()
        if token.kind == "word" and not word_meanings(token.text):
            return UnknownUnitError(token.text)
        if token.kind == "end":
            return InputError("Something is missing at the end.")
        return InputError(f"I did not expect {quoted(token.text)} there.")

    def unit(self) -> Unit | None:
        """Read the longest unit that starts here, if one does."""
        self._datum = None
        part = self._quotient(0)
        if part is None:
            return None
        unit = make_unit(part.factors, part.text, self._datum)
        if self.peek().kind == "end" or unit.datum:
            return unit
        return self._with_datum(unit)

    def _datum_mark(self) -> tuple[str, int] | None:
        """Find "gauge", "(abs)" or ", gauge" here, and say how many tokens it takes."""
        opener = self.peek().text
        word = self.peek(1 if opener in ("(", ",") else 0).text.lower()
        if word not in DATUMS or (opener == "(" and self.peek(2).text != ")"):
            return None
        return word, {"(": 3, ",": 2}.get(opener, 1)

    def _with_datum(self, unit: Unit) -> Unit:
        mark = self._datum_mark()
        if mark is None:
            return unit
        if not make_unit(unit.factors, None, "gauge").datum:
            raise InputError(f"{quoted(mark[0])} belongs only after a pressure.")
        self.at += mark[1]
        self.vacuum |= mark[0] in VACUUM
        return make_unit(unit.factors, unit.text, DATUMS[mark[0]])

    def _quotient(self, depth: int) -> _Part | None:
        above: list[_Part] = []
        below: list[_Part] = []
        start = self.at
        if self.peek().text == "1" and self.peek(1).text == "/":
            self.at += 1
        elif first := self._factor(depth):
            above.append(first)
        else:
            return None
        while self.peek().kind != "end":
            before, sign = self.at, self.peek()
            if sign.text in ("/", "*", "·", "×") or (sign.text in ("-", ".") and not sign.spaced):
                self.at += 1
            elif self._datum_mark() and not (sign.text == "A" and not _is_pressure(above, below)):
                break
            part = self._factor(depth)
            if part is None:
                self.at = before
                break
            (below if sign.text == "/" or (below and self._stays_below(sign)) else above).append(part)
        if not above and not below:
            self.at = start
            return None
        factors = [pair for part in above for pair in part.factors]
        factors += [(name, -power) for part in below for name, power in part.factors]
        if below or len(above) > 1:
            above = [_bracketed(part, "/") for part in above]
            below = [_bracketed(part, "/·") for part in below]
        return _Part(tuple(factors), quotient_text([p.text for p in above], [p.text for p in below]))

    def _stays_below(self, sign: Token) -> bool:
        """Engineers write kg/m·s for kg/(m·s); a program would read kg/m*s the other way."""
        if not self.strict:
            return self.choices.pick(2) == 0
        if sign.text == "*":
            raise InputError("A * after a / is unclear in a unit: use parentheses, as in J/(kg*K).")
        return True

    def _factor(self, depth: int) -> _Part | None:
        start = self.at
        if self.take("("):
            if depth >= DEEPEST_NESTING:
                raise InputError("That has too many parentheses inside one another.")
            inner = self._quotient(depth + 1)
            if inner is None or not self.take(")"):
                self.at = start
                return None
            return self._raised(inner)
        token = self.peek()
        found = word_meanings(token.text) if token.kind == "word" else None
        if found is None or (token.text in self.names and not self._unit_despite_name()):
            return None
        meanings, datum = found
        self._datum = datum or self._datum
        factors = self._meaning(meanings)
        self.at += 1
        if self.peek().text == "." and not self.peek().spaced and self.peek(1).text != ".":
            self.at += 1  # the point of an abbreviation, or of Pa.s
        return self._raised(_Part(factors, _printed(factors)))

    def _unit_despite_name(self) -> bool:
        """Settle a word that is both a unit and the name of a result, such as L, h or g."""
        return True

    def _meaning(self, meanings: Meanings) -> Spelt:
        word, before = self.peek().text, self.tokens[self.at - 1].text
        if (meanings[0] == (("lbm", 1),) and self._pound_is_force()) or (word, before) == ("H", "/"):
            meanings = meanings[::-1]
        spelt = meanings[self.choices.pick(len(meanings))]
        # The lb inside a word such as pcf is a mass or a force too.
        return tuple(
            (("lbm", "lbf")[self.choices.pick(2)] if name == "lb" else name, power) for name, power in spelt
        )

    def _pound_is_force(self) -> bool:
        """Recognize lb/in², lb/ft², ft·lb, lb·ft and lb·s."""
        before = "".join(_symbol(token) for token in self.tokens[max(self.at - 2, 0) : self.at])
        after = "".join(_symbol(token) for token in self.tokens[self.at + 1 : self.at + 8])
        if after.startswith(("/<in>2", "/<ft>2", "<s>")) or before.endswith(("<ft>", "<in>")):
            return True
        return after.startswith(("<ft>", "<in>")) and not after[4:5].isdigit()

    def _raised(self, part: _Part) -> _Part:
        if self.take("^"):
            return part.raised(self._power())
        # "kg m-3" is what a pasted kg m⁻³ becomes; "10 ft-2 ft" and "5 ft-6 in" are something else.
        minus, digit = self.peek(), self.peek(1)
        if minus.text == "-" and not (minus.spaced or digit.spaced) and digit.text in ("1", "2", "3", "4"):
            following = word_meanings(self.peek(2).text)
            names = [name for name, _ in (following[0][0] if following else ()) if name in atoms()]
            if not names or make_unit(((names[0], 1),)).dimension != make_unit(part.factors).dimension:
                self.at += 2
                return part.raised(-int(digit.text))
        return part

    def _power(self) -> Power:
        bracketed = self.take("(")
        power = -1.0 if self.take("-") else 1.0
        power *= self._power_number()
        if bracketed and self.take("/"):
            power /= self._power_number()
        if bracketed and not self.take(")"):
            raise self.unexpected()
        return exact_power(power)

    def _power_number(self) -> float:
        token = self.peek()
        if token.kind != "number" or token.value < 1e-4:
            raise InputError("A unit's power must be a plain number other than zero, as in ft^3.")
        self.at += 1
        return token.value


@lru_cache(maxsize=1024)
def _printed(factors: Factors) -> str:
    return powers_text((atom(name).printed, power) for name, power in factors)


def _symbol(token: Token) -> str:
    if token.kind != "word":
        return token.text if token.kind == "number" or token.text == "/" else ""
    found = word_meanings(token.text)
    return "".join(f"<{name}>{'' if power == 1 else power}" for name, power in found[0][0]) if found else "?"


def _is_pressure(above: list[_Part], below: list[_Part]) -> bool:
    parts = [*above, *(part.raised(-1) for part in below)]
    return bool(make_unit(tuple(pair for part in parts for pair in part.factors), None, "gauge").datum)


@cached_by_catalogue(2048)
def parse_unit(text: str, like: UnitsContainer | None = None) -> Unit:
    """Read a unit on its own, as a file gives it. The dimension it should be `like` settles F, C, H or k."""
    readings = unit_readings(text)
    usual = next(readings)
    if like is None or usual.dimension == like:
        return usual
    return next((unit for unit in readings if unit.dimension == like), usual)


def unit_readings(text: str) -> Iterator[Unit]:
    """Each unit that the text may mean, the usual one first."""
    plain = plain_characters(text)
    if plain.lower() in ("", "1", "-", *PURE_NUMBER_WORDS):
        yield make_unit(())
        return
    tokens = tokenise(plain)
    for choices in Choices.every_path():
        parser = UnitParser(tokens, choices, strict=True)
        unit = parser.unit()
        if unit is None or parser.peek().kind != "end" or parser.vacuum:
            for token in parser.tokens[parser.at :]:
                if token.kind == "word" and not word_meanings(token.text):
                    raise UnknownUnitError(token.text)
            raise InputError(f"{quoted(text)} is not a unit. Write one as in ft^3/s or J/(kg*K).")
        yield unit
