"""Mistakes that an author makes, and what they are told."""

import json

import pytest

from tests.authoring.samples import CONCEPT, WALL, changed, line_of, run, saved

DIFFERENCE = (
    "  dT: {kind: temperature-difference, formula: T_hot - T_cold, why: Only the difference drives the heat.}"
)
RANGE = "3 to 8 by 1 in"

# The text replaced, its replacement, and words of the message. The fault is on the replacement's last line.
IN_THE_WALL = [
    ("question:", "questoin:", 'Unknown key "questoin". Did you mean question?'),
    ("statement:", "Statement:", "Did you mean statement?"),
    ("formula: T_hot", "fromula: T_hot", "Did you mean formula?"),
    ("minutes: 3", "author: me", "The keys here are format, id,"),
    ("- T_cold", "- Tcold", "Tcold is not a given, a step or a constant. Did you mean T_cold?"),
    ("T_hot - T_cold", "Thot - Tcold", "Did you mean T_hot? Tcold is not"),
    ("equation: plane-wall", "equation: plain-wall", "Did you mean plane-wall?"),
    ("equation: plane-wall", "equation: zzz", "add it under handbook"),
    ("kind: area", "kind: aera", "Did you mean area?"),
    ("{L: t}", "{}", "say what it is under with"),
    ("ask: q", "ask: Q", "Q is not a step. Did you mean q?"),
    ("{thickness-multiplied: q", "{thickness-multipled: q", "Did you mean thickness-multiplied?"),
    ("us: Btu/hr,", "us: Btu/hourz,", "not a unit"),
    ("topic: heat-conduction", "topic: pipe-loses", "Did you mean pipe-losses?"),
    ("ask: q", "ask: q\ntitle: Again", '"title" is already given on line 3. Remove or rename one.'),
    ("id: wall-heat-loss", "id: darcy-head-loss", "already used by a problem of the bank. Choose another."),
    ("- T_cold", "- t", "T_hot is a temperature, but t is a length. Look for"),
    ("{L: t}", "{L: A}", "L in plane-wall is a length, but A is an area"),
    ("q = k*A*dT/L", "q = k*dT/L", "q is a power, but k·ΔT/L is a heat flux"),
    ("kind: temperature-difference, formula", "kind: temperature, formula", "kind: temperature-difference"),
    ("T_hot - T_cold", "T_hot - T_cold + 10 degF", "10 delta_degF"),
    ("95 by 5 degF", "95 by 5 delta_degF", "T_hot is a temperature, not a difference"),
    ("T_hot - T_cold", "q*t/(k*A)", "cycle: dT → q → dT. To solve them together"),
    ("T_hot - T_cold", "2*dT", "dT is worked out from itself"),
    ("ask: q", "ask: q\nrequire: [q > 1000 kW]", '"q > 1000 kW" is not met. If other numbers'),
    ("{T_cold}.", "{T_cold}.\n  It is {Tcold}.", "{Tcold} has no value. Did you mean T_cold?"),
    ("How fast", "At {T_hot:.2f}, how fast", "is not a placeholder. Write just a name"),
    ("How fast", "Is it {q}? How fast", "would give an answer away"),
    (RANGE, "3 to 8", "t has no unit"),
    (RANGE, "3-8 in", "Write a range as"),
    (RANGE, "3 in to 8 in", "with the unit last"),
    (RANGE, "3 to 8 step 1 in", "Write a range as"),
    (RANGE, "0.2 to 0.8 in", "would only ever give 0.2. Add by"),
    (RANGE, '"1,500 in"', "has a comma in a number"),
    (RANGE, "1,500 in", "has a comma in a number"),
    ("T_hot - T_cold", "2(T_hot - T_cold)", "write * to multiply"),
    ("- T_cold", "- ρ", "write rho for ρ"),
    ("formula: T_hot", "formula: =T_hot", "leave out the ="),
    ("{q: 215 W}", "{q: 300 W}", "expects q = 300 W, but the steps give 215 W"),
    ("{q: 215 W}", "{q: 215 ft}", "That is a length"),
    ("t: 100 mm", "L: 100 mm", "L is not a given"),
    ("difficulty: 1", "difficulty: easy", "a whole number"),
    ("minutes: 3", "minutes: 3 min", "with no unit"),
    ("id: wall-heat-loss", "id: Wall Heat", "Use lower-case letters, digits and hyphens"),
    ("title: Heat loss through an insulated wall", "title: ", "is empty"),
    ("format: 1", "format: 2", "Upgrade the tutor"),
    ("  t: {", "\tt: {", "indented with a tab"),
    ("  t: {", " t: {", "Line it up"),
    ("plan: Heat", "plan: Note: heat", "has a colon in it. Put quotes"),
    ("question: How", "question: {t} is thin. How", "starts with {"),
    ("question: How", 'question: "Thin" walls? How', 'starts with "'),
    ("20 mm}", "20 mm", "never closed. Add the }"),
    ("ask: q", "ask:q", "space after its colon"),
    ("kind: area", "kind:area", "space after its colon"),
    ("the difference drives", "the difference, not the level of it", "text that has a comma"),
    ("plan: Heat flows", "plan: Heat in wall #2 flows", "#2 starts a comment"),
    (
        "hints:\n  - What drives the heat through the wall, and what resists it?",
        "hints: [Why, and how?]",
        "new hint",
    ),
    (DIFFERENCE, "  dT:\n    kind: temperature-difference\n    formula: T_hot - t", "dimensions disagree"),
    (DIFFERENCE, "  dT:\n    formula: T_hot - T_cold\n    kind: temperature-diference", "Did you mean"),
    (
        "  q: {equation: plane-wall, with: {L: t}}",
        "  q:\n    equation: plane-wall\n    with:\n      L: A",
        "an area",
    ),
]
IN_THE_CONCEPT = [
    ("kind: concept", "kind: Concept", "should be numeric or concept"),
    ("item: single", "item: one", "single, multiple, order or match"),
    ("correct: true", "correct: maybe", "true or false"),
    ("Re = 400", "Re = {Re}", "{Re} has no value"),
]


def faults_of(text, tmp_path, capsys):
    path = saved(tmp_path, text)
    code, out, err = run(capsys, "validate", path, "--seeds", 1, "--json")
    found = [(fault["line"], fault["message"]) for fault in json.loads(out)["faults"]]
    assert code == 2
    assert err.splitlines() == [f"{path}:{line}: {message}" for line, message in found]
    return found


@pytest.mark.parametrize(
    ("text", "old", "new", "words"),
    [
        pytest.param(text, old, new, words, id=new[-30:])
        for text, mistakes in ((WALL, IN_THE_WALL), (CONCEPT, IN_THE_CONCEPT))
        for old, new, words in mistakes
    ],
)
def test_one_mistake_is_one_fault_at_its_line(text, old, new, words, tmp_path, capsys):
    [(line, message)] = faults_of(changed(text, old, new), tmp_path, capsys)
    assert words in message
    assert line == line_of(text, old) + new.count("\n")


@pytest.mark.parametrize(
    ("text", "old", "new", "at", "words"),
    [
        (WALL, "[cork board,", "[cork bord,", "  k: {table", "Did you mean cork board?"),
        (WALL, ", {t} thick", "", "  t: {", "Put {t} in the statement"),
        (WALL, "T_hot - T_cold", "T_cold - T_hot", "  q: {", "must be more than zero"),
        (WALL, "format: 1\n", "", "id:", "Start the file with format: 1"),
        (
            WALL,
            "  dT: {kind",
            "  r: {run: pipe-fiction}\n  dT: {kind",
            "  r: {",
            "Did you mean pipe-friction?",
        ),
        (CONCEPT, "correct: true, ", "", "options:", "correct: true on exactly one"),
        (CONCEPT, "kind: concept\n", "", "format", "Add kind: concept"),
    ],
    ids=range(7),
)
def test_a_mistake_that_shows_elsewhere(text, old, new, at, words, tmp_path, capsys):
    text = changed(text, old, new)
    [(line, message)] = faults_of(text, tmp_path, capsys)
    assert words in message and line == line_of(text, at)


def test_faults_of_every_sort_come_at_once(tmp_path, capsys):
    mistakes = [
        ("difficulty: 1", "difficulty: easy", "whole number"),
        ("question:", "questoin:", "Did you mean question?"),
        ("plan: Heat", "plan: With {depth} heat", "{depth} has no value"),
        ("kind: area, us", "kind: area, uss", "Did you mean us?"),
        ("- T_cold", "- t", "dimensions disagree"),
        ("ask: q", "  a: {kind: length, formula: b}", "cycle: a → b → a"),
        ("examples:", "  b: {kind: length, formula: a}\n  c: {kind: length, formula: tt}", "Did you mean t?"),
        ("  reference:", "ask: q\nminutes: 4", "already given"),
    ]
    text = WALL
    for old, new, _ in mistakes:
        text = changed(text, old, new + "\nexamples:\n  reference:" * (old == "  reference:"))
    found = faults_of(text, tmp_path, capsys)
    assert [line for line, _ in found] == [line_of(text, new) + new.count("\n") for _, new, _ in mistakes]
    assert all(words in message for (_, message), (*_, words) in zip(found, mistakes, strict=True))
