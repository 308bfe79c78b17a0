"""Lines of text for the terminal. Each says what it is, so the app can style it."""

import re
import textwrap
from typing import Literal, NamedTuple

from tutor.support.superscripts import RAISED
from tutor.support.text import displayed

Role = Literal["title", "heading", "prose", "aside", "math", "result", "caution", "right", "wrong"]
Tint = Literal["first", "second", "third", "fourth", "fifth", "faint"]


class Line(NamedTuple):
    text: str
    role: Role = "prose"
    # Spans with their own color: each one's start, end and tint.
    tints: tuple[tuple[int, int, Tint], ...] = ()


BLANK = Line("")


def paragraph(text: str, width: int, role: Role = "prose", indent: str = "", bullet: str = "") -> list[Line]:
    """Wrapped text that keeps its own line breaks, and keeps a number with its unit."""
    lines = []
    for part in displayed(text).splitlines():
        glued = re.sub(rf"(?<=[\d{RAISED}]) (?=\S*[/°·]|\w{{1,4}}\b)", "\u00a0", part)
        wrapped = textwrap.wrap(
            glued.replace(" = ", "\u00a0=\u00a0"),
            max(width, 20),
            initial_indent=indent + bullet,
            subsequent_indent=indent + " " * len(bullet),
            break_on_hyphens=False,
        )
        lines += [Line(each.replace("\u00a0", " "), role) for each in wrapped or [""]]
    return lines
