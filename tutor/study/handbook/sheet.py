"""A table to read through a window: its headings and key columns stay in view, and a row can be found."""

import re
import textwrap
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from tutor.files.schema import System
from tutor.handbook.table import EMPTY, Column
from tutor.study.handbook.pages import Page
from tutor.support.errors import InputError
from tutor.support.lines import BLANK, Line, paragraph
from tutor.support.text import displayed
from tutor.units import read_answer

_GUTTER = "  "
_SHORT_HEADING = 10
_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?"
# As in "200", "3 MPa" or "s=1.6".
_TERM = re.compile(rf"(?:(\w+) *= *)?({_NUMBER}) *((?!\w+ *=)[^\s\d.,;-][^\s,;]*)?")


class Window(NamedTuple):
    lines: list[Line]
    rows_shown: int
    more_below: bool
    more_right: bool


class Sheet:
    def __init__(self, page: Page, system: System) -> None:
        self.page = page
        self.table = page.handbook.table(page.id, system)
        self.columns = list(self.table.columns.values())
        self.length = len(self.table.key.cells)
        self.keys = self.columns[: 2 if self.table.spec.grouped else 1]
        self._widths: dict[int, int] = {}

    def cells(self, row: int) -> tuple[str, ...]:
        return tuple(column.shown(row) for column in self.columns)

    def find(self, text: str) -> int | None:
        """The row that is named; for values, the one at or just below them, where interpolation starts."""
        text = re.sub(r"(?<=\d),(?=\d{3}\b)", "", text.replace("−", "-").strip())
        if not text:
            return None
        with self.page.handbook.catalogue.in_force():
            if not self.table.key.unit:
                named = self.table.find(text)
                return self._holding(text) if named is None else named
            return self._at_values(text) if _TERM.match(text) else self._holding(text)

    def pointer_to(self, low: float, high: float) -> str:
        """What to type to reach a cell with a number in this range, in a table whose keys are numbers."""
        for column in self.columns if self.table.key.unit else ():
            for cell in column.cells if column.unit else ():
                if cell != EMPTY and low <= abs(float(cell)) < high:
                    return cell if column is self.table.key else f"{column.name}={cell}"
        return ""

    def _holding(self, text: str) -> int | None:
        words = text.casefold().split()
        starts = [re.compile(rf"(?<![\w.]){re.escape(word)}") for word in words]
        for columns in (self.keys, self.columns):
            for row in range(self.length):
                cells = " ".join(column.cells[row] for column in columns).casefold()
                if all(start.search(cells) for start in starts):
                    return row
        return None

    def _at_values(self, text: str) -> int | None:
        rows: Sequence[int] = range(self.length)
        free = [column for column in self.columns if column.unit]
        terms = []
        for name, number, unit in _TERM.findall(text):
            if term := _term(free, name, number, unit):
                free.remove(term[0])
                terms.append(term)
        for column, wanted in sorted(terms, key=lambda term: self.columns.index(term[0])):
            values = {row: value for row in rows if isinstance(value := column.values[row], float)}
            below = [value for value in values.values() if value <= wanted + 1e-9 * abs(wanted)]
            best = max(below) if below else min(values.values(), default=None)
            rows = [row for row, value in values.items() if value == best]
        return rows[0] if terms and rows else None

    def window(self, top: int, left: int, width: int, height: int, marked: int | None = None) -> Window:
        """The view from row `top`, skipping `left` columns after the keys. The note follows the last row."""
        places, widths = self._fitting(left, width - 2)
        headings = [displayed(self.columns[place].label) for place in places]
        units = [displayed(unit.text) if (unit := self.columns[place].unit) else "" for place in places]
        head = [*_wrapped(headings, widths), *(_wrapped(units, widths) if any(units) else ())]
        lines = [Line(f"  {text}", "aside") for text in (*head, _GUTTER.join("─" * each for each in widths))]
        row = min(top, self.length)
        first = row
        while row < self.length:
            texts = _wrapped([displayed(self.columns[place].shown(row)) for place in places], widths)
            if len(lines) + len(texts) > height and row > first:
                break
            lines += [
                Line(f"▶ {text}", "result") if row == marked else Line(f"  {text}", "math") for text in texts
            ]
            row += 1
        if row == self.length:
            lines += [BLANK, *self.footnotes(width)][max(top - self.length, 0) :]
        is_cut = row < self.length or len(lines) > height
        return Window(lines[:height], row - first, is_cut, places[-1] < len(self.columns) - 1)

    def footnotes(self, width: int) -> list[Line]:
        spec = self.table.spec
        return [*paragraph(spec.note, width), *paragraph(f"Source: {spec.source}", width, "aside")]

    def _fitting(self, left: int, room: int) -> tuple[list[int], list[int]]:
        """The columns that fit, and their widths. Long text is wrapped to leave room for a key and a value."""
        held = len(self.keys)
        places: list[int] = []
        widths: list[int] = []
        for place in [*range(held), *range(min(held + left, len(self.columns) - 1), len(self.columns))]:
            width, space = self._width(place), room - sum(widths) - len(_GUTTER) * len(widths)
            if len(places) > held and width > space:
                break
            places.append(place)
            widths.append(max(min(width, room // 2 if place < held else space), 4))
        return places, widths

    def _width(self, place: int) -> int:
        if place not in self._widths:
            column = self.columns[place]
            label = displayed(column.label)
            heading = max([min(len(label), _SHORT_HEADING), len(label) // 3, *map(len, label.split())])
            unit = displayed(column.unit.text) if column.unit else ""
            cells = (len(displayed(column.shown(row))) for row in range(self.length))
            self._widths[place] = max(heading, len(unit), *cells)
        return self._widths[place]


def _term(columns: Sequence[Column], name: str, number: str, unit: str) -> tuple[Column, float] | None:
    """The column that is named, or the first that the unit suits, with the value in SI."""
    for column in columns:
        if column.unit and name.casefold() in ("", column.name.casefold(), column.label.casefold()):
            with suppress(InputError):
                return column, read_answer(f"{number} {unit}".strip(), column.unit).si
    # A unit may be only half typed.
    return _term(columns, name, number, "") if unit else None


def _wrapped(cells: Sequence[str], widths: Sequence[int]) -> list[str]:
    parts = [
        textwrap.wrap(cell, width) if len(cell) > width else [cell]
        for cell, width in zip(cells, widths, strict=True)
    ]
    return [
        _GUTTER.join(
            "".join(part[line : line + 1]).ljust(width) for part, width in zip(parts, widths, strict=True)
        ).rstrip()
        for line in range(max(map(len, parts)))
    ]
