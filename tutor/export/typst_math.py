"""Typst mathematics. Every piece of text goes in as a string, which Typst never reads as markup."""

import unicodedata
from collections.abc import Sequence

from tutor.export.wrapping import WrappingTypesetter
from tutor.support.text import printable

_SIGNS = {"·": "thin", ",": "comma", "−": "-"}


def string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"').replace("\n", " ") + '"'


class TypstMath(WrappingTypesetter):
    def leading(self, sign: str) -> str:
        return f'"" {self.operator(sign)}'

    def digits(self, text: str) -> str:
        return string(text)

    def letters(self, text: str) -> str:
        # The mathematics font has no ṁ or Ẇ of its own.
        if (parts := unicodedata.normalize("NFD", text))[1:] == "\u0307":
            return f"dot({self.letters(parts[0])})"
        if len(text) == 1 and text.isalpha():
            return text
        return f"Delta {self.letters(text[1:])}" if text[:1] == "Δ" else self.upright(text)

    def upright(self, text: str) -> str:
        return "integral" if text == "∫" else f"upright({string(text)})"

    def operator(self, sign: str) -> str:
        return _SIGNS.get(sign, sign)

    def row(self, pieces: Sequence[str]) -> str:
        # A space beside a string would be printed; an empty comment separates the two without one.
        return "/**/".join(pieces)

    def fraction(self, top: str, bottom: str) -> str:
        return f"frac({top}, {bottom})"

    def superscript(self, base: str, raised: str) -> str:
        return f"attach({base}, tr: {raised})"

    def subscript(self, base: str, lowered: str) -> str:
        return f"attach({base}, br: {lowered})"

    def root(self, inner: str) -> str:
        return f"sqrt({inner})"

    def fenced(self, inner: str, bars: bool = False) -> str:
        return f"abs({inner})" if bars else f"lr(({inner}))"

    def matrix(self, rows: Sequence[Sequence[str]]) -> str:
        return f'mat(delim: "[", {"; ".join(", ".join(row) for row in rows)})'

    def limits(self, base: str, lowered: str, raised: str) -> str:
        return f"attach({base}, br: {lowered}, tr: {raised})"
