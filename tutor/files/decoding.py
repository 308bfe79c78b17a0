"""A file's bytes as text, however it was saved."""

import codecs
import re
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

import yaml

from tutor.files.faults import Fault, FileError

MAX_BYTES = 200_000
MAX_NESTING = 20

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOCUMENTS = (b"{\\rtf", b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0")
_LINE_ENDS = re.compile("\r\r?\n|[\r\x85\u2028\u2029]")
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
# The last is the end-of-file mark of DOS.
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff]|\x1a\\Z")
# What °, ², μ, Greek letters, curly quotes and − become when UTF-8 is opened as Windows-1252 and saved.
_GARBLED = re.compile("Â[°²³µ·\u00a0]|â€|âˆ’|Î[¼µ”·¸½³]|Ã[—©]")
# What Greek or Cyrillic looks like when it is read as Windows-1252: words with no plain letter.
_ANOTHER_CODE_PAGE = re.compile("[À-ÖØ-öø-ÿ]{4}|(?<![A-Za-z])(?![àÀéÉøØ]\\b)[À-ÖØ-öø-ÿ]+\\b")
# Left by copying an example from a Markdown page.
_FENCE = re.compile(r"^```(ya?ml)? *$", re.MULTILINE)
# Straight quotes are matched too, so that curly ones inside them are passed over.
_QUOTED = re.compile(
    r"""(?<![^\s\[{,])(?:"[^"\n]*"|'[^'\n]*'|(?P<curly>“[^“”"\\]*”|‘[^‘'\n]*?’))(?=[ ]*(?:[,:\]}#]|$))""",
    re.MULTILINE,
)


def read_text(path: Path, raw: bytes | None = None) -> str:
    """The text with plain spaces, plain line ends, and straight quotes wherever YAML needs them."""
    text = _decoded(path, read_bytes(path) if raw is None else raw)
    text = _LINE_ENDS.sub("\n", text)
    if garbled := _GARBLED.search(text):
        message = (
            f"{garbled[0]} is a symbol garbled by saving in the wrong encoding. Retype it, and save as UTF-8."
        )
        _fail(path, message, text[: garbled.start()])
    text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))
    text = _FENCE.sub("", text) if "```" in text else text
    return _straightened(text) if "“" in text or "‘" in text else text


def _fail(path: Path, message: str, text_before: str = "") -> NoReturn:
    raise FileError([Fault(path, text_before.count("\n") + 1, message)]) from None


def read_bytes(path: Path) -> bytes:
    try:
        # Opening a pipe or a device could wait forever.
        if not path.is_file():
            _fail(path, "This is not an ordinary file. Name a .yaml file, or a folder of them.")
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        _fail(path, f"The file cannot be read: {error.strerror}.")
    if raw.startswith(_DOCUMENTS):
        _fail(path, "This is a word processor's document. Save it as plain text, in UTF-8.")
    if len(raw) > MAX_BYTES:
        _fail(path, f"The file is larger than {MAX_BYTES:,} bytes. Split it up.")
    return raw


def _decoded(path: Path, raw: bytes) -> str:
    marked = next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), None)
    if not marked and b"\0" in raw[:2]:
        marked = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        return raw.decode(marked or "utf-8")
    except UnicodeDecodeError:
        partly = raw.decode(marked or "utf-8", errors="replace")
    # Try Windows-1252 only if the file has no valid UTF-8 symbols. With a mix, either encoding would garble some.
    if not marked and partly.replace("\ufffd", "").isascii():
        text = raw.decode("cp1252", errors="replace")
        if odd := re.search("\ufffd", text) or _ANOTHER_CODE_PAGE.search(text):
            message = (
                "The file is neither UTF-8 nor Windows-1252, so this line cannot be read. Save it as UTF-8."
            )
            _fail(path, message, text[: odd.start()])
        return text
    message = "A character here is not in the encoding of the rest of the file. Retype it, and save as UTF-8."
    _fail(path, message, partly.partition("\ufffd")[0])


def _straightened(text: str) -> str:
    """Straighten the curly quotes around a whole value. Those inside prose stay curly."""

    def straight(found: re.Match[str]) -> str:
        mark = '"' if found[0][0] == "“" else "'"
        return f"{mark}{found[0][1:-1]}{mark}" if found["curly"] else found[0]

    # Only YAML can tell which of them start a value.
    line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
    starts = set()
    with suppress(yaml.YAMLError):
        token: Any
        depth = 0
        for token in yaml.scan(_QUOTED.sub(straight, text), Loader=LOADER):
            depth += (token.id in ("[", "{")) - (token.id in ("]", "}"))
            # Scanning slows with depth, and the reader is going to refuse the file.
            if depth > MAX_NESTING:
                break
            if isinstance(token, yaml.ScalarToken) and token.style in ('"', "'"):
                starts.add(line_starts[token.start_mark.line] + token.start_mark.column)
    return _QUOTED.sub(lambda found: straight(found) if found.start() in starts else found[0], text)
