"""Read mathematics as a learner types it: 3x^2 sin x, e^-2t cos 3t, 10/(s^2+3s+10). Nothing here runs the text."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import NoReturn

from tutor.algebra.printed_names import GREEK, symbol_text
from tutor.algebra.tree import PI, Call, Name, Node, Number, Power, Product, Sum
from tutor.support.errors import InputError
from tutor.support.superscripts import RAISED, on_the_line
from tutor.support.text import listed, quoted

MAX_LENGTH = 300
MAX_DEPTH = 24
_LARGEST = 1e100

_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}
_FUNCTIONS = (
    {
        name: name
        for name in "sin cos tan sec csc cot sinh cosh tanh asin acos atan exp ln sqrt abs log10".split()
    }
    | {f"arc{name}": inverse for name, inverse in _INVERSES.items()}
    | {"log": "ln", "cosec": "csc"}
)
_SPELLINGS = str.maketrans(
    dict.fromkeys("−–—", "-")
    | dict.fromkeys("×·⋅∙∗", "*")
    | {"÷": "/", "⁄": "/", "√": " sqrt", "[": "(", "]": ")", "{": "(", "}": ")"}
    | {letter: f" {name} " for name, letter in GREEK.items()}
)
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3}(?![0-9.]))?")
_CONSTANT = re.compile(r"const(?:ant)?|[A-Za-z](?:_?[0-9](?![0-9.]))?")


def check_length(text: str) -> None:
    if len(text) > MAX_LENGTH:
        raise InputError(f"That is longer than {MAX_LENGTH} characters. Simplify it first.")


def plain_text(text: str) -> str:
    """The text with one spelling for each sign: * for ×, ^(2) for ², and so on."""
    check_length(text)
    text = re.sub(f"[{RAISED}]+", lambda raised: f"^({on_the_line(raised[0])})", text)
    text = re.sub("[¼-¾⅐-⅞]", lambda fraction: f"({fraction[0]})", text)
    text = unicodedata.normalize("NFKC", text).replace("**", "^").translate(_SPELLINGS)
    return " ".join(re.sub(r"(?<=[0-9]),(?=[0-9]{3}(?![0-9]))", "", text).split())


def readings(text: str, variables: Collection[str], constants: bool = False) -> list[Node]:
    """What the text may mean, the likelier first: 1/2x is x/2 to some and 1/(2x) to others.

    With `constants`, any other letter is an arbitrary constant.
    """
    found = [_Reader(plain_text(text), variables, constants, tight=False).whole()]
    for tight in (True, None):
        with suppress(InputError):
            found.append(_Reader(plain_text(text), variables, constants, tight).whole())
    return list(dict.fromkeys(found))


class _Reader:
    """`tight` says whether /2x divides by both: True, False (only after a letter, as in 1/s(s+1)), or None (never)."""

    def __init__(self, text: str, variables: Collection[str], constants: bool, tight: bool | None) -> None:
        self.text, self.variables, self.constants, self.tight = text, variables, constants, tight
        self.words = sorted([*_FUNCTIONS, *variables, "pi", "e"], key=lambda word: -len(word))
        self.position = self.depth = self.bars = 0

    def whole(self) -> Node:
        node = self.sum()
        if self.rest:
            self.fail(
                "a closing parenthesis has no opening one"
                if self.rest[0] == ")"
                else f"unexpected {quoted(self.rest, 12)}"
            )
        return node

    @property
    def rest(self) -> str:
        return self.text[self.position :].lstrip()

    @property
    def is_spaced(self) -> bool:
        return self.text[self.position : self.position + 1] == " "

    def fail(self, cause: str) -> NoReturn:
        raise InputError(f"Cannot read that: {cause}.")

    def skip(self, length: int) -> None:
        self.position = len(self.text) - len(self.rest) + length

    def take(self, signs: str) -> str:
        sign = self.rest[:1]
        if not sign or sign not in signs:
            return ""
        self.skip(1)
        return sign

    def word(self) -> str:
        """The function or the name that comes next, if one does."""
        rest = self.rest
        # "Acos 2t" is the constant A times a cosine. "acos 2t" is read that way only when `tight` is None.
        is_times_wave = re.match("A(sin|cos)" if self.tight is not None else "[Aa](sin|cos)", rest)
        if self.constants and (is_times_wave or rest.startswith("const")):
            return ""
        for candidate in (rest, rest.lower(), rest.upper()):
            if word := next((word for word in self.words if candidate.startswith(word)), ""):
                return word
        return ""

    def starts_factor(self) -> bool:
        first = self.rest[:1]
        return first.isalnum() or first in ("(", ".") or (first == "|" and not self.bars)

    def sum(self) -> Node:
        terms = [(-1 if self.take("+-") == "-" else 1, self.product())]
        while sign := self.take("+-"):
            terms.append((-1 if sign == "-" else 1, self.product()))
        return terms[0][1] if len(terms) == 1 and terms[0][0] > 0 else Sum(tuple(terms))

    def product(self) -> Node:
        factors = [(1, self.power())]
        while (sign := self.take("*/")) or self.starts_factor():
            if not sign and isinstance(factors[-1][1], Number) and _NUMBER.match(self.rest):
                self.fail("put a sign between two numbers")
            factor = self.power()
            if sign == "/" and self.tight is not None and (self.tight or not isinstance(factor, Number)):
                factor = _product([factor, *self.run(spaces=self.tight)])
            factors.append((-1 if sign == "/" else 1, factor))
        return factors[0][1] if len(factors) == 1 else Product(tuple(factors))

    def run(self, spaces: bool, brackets: bool = True) -> Iterator[Node]:
        """The factors that follow with no sign, up to the next function."""
        while self.starts_factor() and (spaces or not self.is_spaced):
            if self.word() in (*_FUNCTIONS, "e") or (not brackets and self.rest[0] in "(|"):
                return
            yield self.power()

    def power(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            self.fail("it nests too deeply")
        if sign := self.take("+-"):
            node = Sum(((-1, self.power()),)) if sign == "-" else self.power()
        else:
            node = self.atom()
            if self.take("^"):
                node = (
                    Call("exp", (self.exponent(True),)) if node == Name("e") else Power(node, self.exponent())
                )
        self.depth -= 1
        return Call("exp", (Number(1.0),)) if node == Name("e") else node

    def exponent(self, runs_on: bool = False) -> Node:
        """In e^-2t all of -2t is raised; in x^2y only the 2. e^t/2 may be read either way."""
        sign, is_bracketed = self.take("+-"), self.rest[:1] == "("
        node = self.power()
        if runs_on and not is_bracketed:
            node = _product([node, *self.run(spaces=False, brackets=False)])
            if self.tight and not self.is_spaced and re.match(r"/[0-9]", self.rest):
                self.skip(1)
                node = Product(((1, node), (-1, self.atom())))
        return Sum(((-1, node),)) if sign == "-" else node

    def atom(self) -> Node:
        if opening := self.take("(|"):
            return self.enclosed(opening)
        if number := _NUMBER.match(self.rest):
            self.skip(number.end())
            if not float(number[0]) < _LARGEST:
                self.fail("a number in it is too large")
            return Number(float(number[0]))
        if word := self.word():
            self.skip(len(word))
            return self.call(_FUNCTIONS[word]) if word in _FUNCTIONS else PI if word == "pi" else Name(word)
        if self.constants and (constant := _CONSTANT.match(self.rest)):
            self.skip(constant.end())
            return Name("C" if constant[0].startswith("const") else constant[0].replace("_", ""))
        return self.unknown()

    def unknown(self) -> NoReturn:
        if letters := re.match(r"[^\W\d_]+", self.rest):
            allowed = listed([*map(symbol_text, self.variables), "numbers"])
            self.fail(f"{quoted(letters[0], 12)} has no value here. Use only {allowed}")
        self.fail(f"unexpected {quoted(self.rest, 12)}" if self.rest else "it ends too soon")

    def enclosed(self, opening: str) -> Node:
        outer, self.bars = self.bars, int(opening == "|")
        node = self.sum()
        if not self.take(")" if opening == "(" else "|"):
            self.fail(f"unexpected {quoted(self.rest, 12)}" if self.rest else "a parenthesis is not closed")
        self.bars = outer
        return node if opening == "(" else Call("abs", (node,))

    def call(self, function: str) -> Node:
        raised = None
        if self.take("^"):
            sign = self.take("-")
            raised = Sum(((-1, self.atom()),)) if sign else self.atom()
        if raised == Sum(((-1, Number(1.0)),)) and function in _INVERSES:
            function, raised = _INVERSES[function], None
        if opening := self.take("(|"):
            inner = self.enclosed(opening)
        elif function == "sqrt":
            inner = self.power()
        else:
            first = self.power()
            inner = _product([first, *self.run(spaces=isinstance(first, Number), brackets=False)])
            if not self.is_spaced and re.match(r"/[0-9]", self.rest) and self.tight is not None:
                self.skip(1)
                inner = Product(((1, inner), (-1, self.atom())))
        node = Call(function, (inner,))
        return Power(node, raised) if raised else node


def _product(factors: list[Node]) -> Node:
    return factors[0] if len(factors) == 1 else Product(tuple((1, factor) for factor in factors))
