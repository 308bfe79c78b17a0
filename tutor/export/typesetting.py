"""Run Typst. It holds a whole document in memory, so a long one is typeset in pieces, which are then joined."""

import io
import re
from pathlib import Path

import typst
from pypdf import PdfWriter

from tutor.export.typst_math import string
from tutor.support.errors import InputError
from tutor.support.text import printable

# Typst frees a document's memory only after this many more have been compiled.
_RUNS_REMEMBERED = 11
_NO_GLYPH = re.compile(r'the text `"(?:\\u\{([0-9a-f]+)\}|(.))"` could not be displayed')
_MOST_NAMED = 8
_LETTER = 612, 792


class Press:
    def __init__(self, title: str) -> None:
        look = Path(__file__).with_name("paper.typ").read_text(encoding="utf-8")
        self._preamble = f"{look}\n#set document(title: {string(title)}, date: none)\n"
        self._fonts = typst.Fonts()
        self._tried: set[str] = set()
        self._missing: dict[int, str] = {}

    def pdf(self, body: str, tagged: bool = False) -> bytes:
        """A character that no font has is printed as its code."""
        source = self._preamble + body
        self._try_characters(source)
        try:
            made = typst.compile(
                source.translate(self._missing).encode(), font_paths=self._fonts, pdf_tags=tagged
            )
        except typst.TypstError as error:
            raise InputError(printable(f"The paper cannot be typeset: {error.message}")) from None
        for _ in range(_RUNS_REMEMBERED):
            typst.compile(b"", font_paths=self._fonts)
        assert isinstance(made, bytes)
        return made

    def _try_characters(self, source: str) -> None:
        """Find the characters that no font has. PDF/A forbids them, so Typst names each one in its error."""
        new = sorted(each for each in set(source) - self._tried if not each.isascii())
        self._tried.update(new)
        lines = ["#set document(date: datetime(year: 2000, month: 1, day: 1))"]
        lines += (f"#par({string(each)})" for each in new)
        try:
            typst.compile("\n".join(lines).encode(), font_paths=self._fonts, pdf_standards=["a-2b"])
        except typst.TypstError as error:
            for escaped, plain in _NO_GLYPH.findall(error.diagnostic):
                code = ord(plain) if plain else int(escaped, 16)
                self._missing[code] = f"[U+{code:04X}]"

    @property
    def warnings(self) -> list[str]:
        if not self._missing:
            return []
        named = [f"{chr(code)} {stand_in}" for code, stand_in in self._missing.items()]
        more = f" and {len(named) - _MOST_NAMED} more" if named[_MOST_NAMED:] else ""
        return [
            f"No font on this computer can draw {', '.join(named[:_MOST_NAMED])}{more}. The PDF gives the code of "
            "each instead. Install a font that has them, or write the quiz as .html."
        ]


class Binder:
    """Joins PDFs. Each part has its own page numbers."""

    def __init__(self, title: str) -> None:
        self._writer = PdfWriter()
        self._writer.add_metadata({"/Title": title})
        self._part_start = 0

    @property
    def next_page(self) -> int:
        return len(self._writer.pages) - self._part_start + 1

    def start_part(self) -> None:
        """Start on a new sheet of paper, for two-sided printing."""
        if len(self._writer.pages) % 2:
            self._writer.add_blank_page(*_LETTER)
        self._part_start = len(self._writer.pages)

    def add(self, piece: bytes) -> None:
        self._writer.append(io.BytesIO(piece))

    def pdf(self) -> bytes:
        joined = io.BytesIO()
        self._writer.write(joined)
        return joined.getvalue()
