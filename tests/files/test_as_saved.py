"""Files as people save them."""

import codecs
import subprocess
import sys

import pytest
import yaml

import tutor
from tests.authoring.samples import WALL, changed, saved
from tutor.files.faults import FileError
from tutor.files.reader import read_yaml

TEXT = changed(WALL, "A cold store", "A café’s cold store (±2 °C, 5 m², µ)")
QUOTED = changed(TEXT, "Only the difference drives the heat.", '"Note: the difference, no more."')

SAVED = {
    "utf-8 with a mark": QUOTED.encode("utf-8-sig"),
    "utf-16": QUOTED.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + QUOTED.encode("utf-16-be"),
    "utf-16 with no mark": QUOTED.encode("utf-16-le"),
    "utf-16 and crlf": QUOTED.replace("\n", "\r\n").encode("utf-16"),
    "utf-32": QUOTED.encode("utf-32"),
    "windows-1252": QUOTED.encode("cp1252"),
    "crlf": QUOTED.replace("\n", "\r\n"),
    "cr": QUOTED.replace("\n", "\r"),
    "crlf twice over": QUOTED.replace("\n", "\r\r\n"),
    "non-breaking spaces": QUOTED.replace(" ", "\u00a0"),
    "non-breaking spaces in windows-1252": QUOTED.replace(" ", "\u00a0").encode("cp1252"),
    "curly quotes": QUOTED.replace('"Note', "“Note").replace('more."', "more.”").replace('""', "“”"),
    "curly single quotes": QUOTED.replace('"Note', "‘Note").replace('more."', "more.’"),
    "dash for minus": changed(QUOTED, "-18 to", "–18 to").replace("T_hot - T_cold", "T_hot – T_cold"),
    "exponents": changed(QUOTED, "0.043]", "43e-3]"),
    "trailing spaces": QUOTED.replace("\n", "  \n"),
    "document marks": f"---\n{QUOTED}...\n",
    "markdown fence": f"```yaml\n{QUOTED}```\n",
    "dos end of file": QUOTED + "\x1a",
}


@pytest.fixture(params=["usual parser", "python parser"])
def either_parser(request, monkeypatch):
    """PyYAML falls back on its own parser where it was installed without libyaml."""
    if request.param == "python parser":
        for module in ("decoding", "reader"):
            monkeypatch.setattr(f"tutor.files.{module}.LOADER", yaml.SafeLoader)


def served(text, folder):
    variant = tutor.load_bank(saved(folder, text))["wall-heat-loss"].variant(4, "si")
    return variant.statement, variant.answer.shown, [section.why for section in variant.solution.sections]


def read(text, folder):
    content, _, faults = read_yaml(saved(folder, text))
    if faults:
        raise FileError(faults)
    return content


@pytest.mark.parametrize("way", SAVED)
def test_however_it_is_saved_the_problem_is_the_same(way, tmp_path):
    found = served(SAVED[way], tmp_path)
    assert found == served(QUOTED, tmp_path)
    assert "café’s cold store (±2 °C, 5 m², µ)" in found[0] and "Note: the difference, no more." in found[2]


@pytest.mark.parametrize(
    ("text", "content"),
    [
        ("a: [1e-5, no, on, null, 010, 1:30, 2024-01-02]", "1e-5 no on null 010 1:30 2024-01-02".split()),
        ("a: [1,2,3]", ["1", "2", "3"]),
        ("a: He said, “stop”, and left", "He said, “stop”, and left"),
        ("a: “Stop” he said", "“Stop” he said"),
        ('a: "He said, “stop”, twice"', "He said, “stop”, twice"),
        ("a: >\n  “Stop”\n  or: ‘go’", "“Stop” or: ‘go’"),
        ("a: [“ρ, ε”, ‘it’s: so’]", ["ρ, ε", "it’s: so"]),
        ("a: “{Q} flows” # note", "{Q} flows"),
        ("a: 3 # 4 would do", "3"),
        ("a: {<<: [{x: 1}, {x: 2, y: 2}], z: 3}", {"x": "1", "y": "2", "z": "3"}),
        ("a: à Ø 50, 2×3, señor".encode("cp1252"), "à Ø 50, 2×3, señor"),
    ],
)
@pytest.mark.usefixtures("either_parser")
def test_values_are_read_as_meant(text, content, tmp_path):
    assert read(text, tmp_path) == {"a": content}


def test_no_and_on_are_names_and_1e_5_is_a_number(tmp_path):
    text = """
    format: 1
    id: no
    title: on
    topic: off
    statement: Take {no} and {on}.
    given:
      no: {kind: number, one_of: 1e-5}
      on: {one_of: [yes]}
    steps:
      off: {choose: {yes: on = "yes", no: otherwise}}
      y: {kind: number, formula: no/2e-6}
    ask: y
    """
    variant = tutor.load_bank(saved(tmp_path, text))["no"].variant()
    assert (variant.steps["off"].value, variant.answer.value.m) == ("yes", pytest.approx(5))


@pytest.mark.parametrize(
    ("second_line", "cause"),
    [
        ("b: Труба".encode("cp1251"), "neither UTF-8 nor Windows-1252"),
        ("b: no ε in it".encode("cp1253"), "neither UTF-8 nor Windows-1252"),
        ("b: ρ at 20 ".encode() + "°C".encode("cp1252"), "not in the encoding of the rest"),
        ("b: 20 °C".encode().decode("cp1252").encode(), "garbled"),
        (b"b: [0,5, 0,7]", "comma in a number"),
        (b"b: [1,000 ft]", "comma in a number"),
        (b"b: No. #2 fuel oil", "starts a comment"),
        (b'b: "C:\\data"', "backslash"),
        (b'b: "\\epsilon"', "backslash"),
        (b'b: "open\nc: 1', "never closed"),
        (b"b: \x07", "control character"),
        (b"--- {b: 1}", "second document"),
    ],
)
@pytest.mark.usefixtures("either_parser")
def test_what_is_ambiguous_is_refused_with_its_cause(second_line, cause, tmp_path):
    with pytest.raises(FileError, match=f":2: .*{cause}"):
        read(b"a: 1\n" + second_line, tmp_path)


@pytest.mark.parametrize("start", [b"{\\rtf1\\ansi format: 1}", b"PK\x03\x04"])
def test_a_word_processors_document_is_named_as_one(start, tmp_path):
    with pytest.raises(FileError, match="Save it as plain text"):
        read(start, tmp_path)


def test_yaml_is_read_where_libyaml_is_missing(tmp_path):
    script = (
        "import sys; sys.modules['yaml._yaml'] = None\n"
        "import tutor, yaml\n"
        "assert not yaml.__with_libyaml__\n"
        "print(tutor.load_bank(sys.argv[1])['wall-heat-loss'].variant(4, 'si').answer.number)"
    )
    path = saved(tmp_path, SAVED["curly quotes"])
    done = subprocess.run([sys.executable, "-c", script, path], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert float(done.stdout) == tutor.load_bank(path)["wall-heat-loss"].variant(4, "si").answer.number
