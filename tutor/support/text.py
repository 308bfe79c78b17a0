"""Small helpers for text that reaches a person."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from tutor.support.ascii import for_windows_font, to_ascii

# Control characters could drive the terminal; the bidirectional marks could reorder a line.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")

_ascii_only = _windows_font = False
_keeping_symbols = ContextVar("keeping_symbols", default=False)


def use_ascii(wanted: bool) -> None:
    """From now on, spell out every symbol that is shown: rho for ρ."""
    global _ascii_only
    _ascii_only = wanted


def use_windows_font(wanted: bool) -> None:
    """From now on, spell out the few symbols that the usual font there lacks."""
    global _windows_font
    _windows_font = wanted


def ascii_only() -> bool:
    return _ascii_only and not _keeping_symbols.get()


@contextmanager
def with_symbols() -> Iterator[None]:
    """Keep symbols even under --ascii. For stored text, which must not depend on the terminal."""
    token = _keeping_symbols.set(True)
    try:
        yield
    finally:
        _keeping_symbols.reset(token)


def displayed(text: str) -> str:
    """Text as it goes on the screen. Layout calls this before it measures."""
    text = printable(text)
    if ascii_only():
        return to_ascii(text)
    return for_windows_font(text) if _windows_font and not _keeping_symbols.get() else text


def printable(text: str) -> str:
    """Replace whatever a terminal or an XML file would not take as plain text."""
    return _UNSAFE.sub("\ufffd", text)


def quoted(text: str, limit: int = 40) -> str:
    """Quote someone's text inside a message, shortened and made safe."""
    short = text if len(text) <= limit else text[: limit - 1] + "…"
    return '"' + printable(" ".join(short.split())) + '"'


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(words: Sequence[str], joiner: str = "and") -> str:
    """Join words as a sentence does: "a, b and c"."""
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {joiner} {words[-1]}"
