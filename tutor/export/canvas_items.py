"""One question in QTI 1.2, in the shapes that Canvas itself exports."""

import math
from collections.abc import Iterable
from typing import NamedTuple
from xml.etree.ElementTree import Element

from tutor.export.accepted import Accepted, plain_number
from tutor.export.booklet import Choice, Question
from tutor.export.elements import element
from tutor.export.fragments import Fragments, linked
from tutor.support.superscripts import superscript
from tutor.units import with_unit

IMAGE_FOLDER = "images"
# Canvas keeps only four decimals of an entry.
_SMALLEST_ENTRY = 0.01
_RESPONSE = "response1"


class _Body(NamedTuple):
    kind: str
    instruction: str
    responses: list[Element]
    conditions: list[Element]


def metadata(**fields: str) -> Element:
    entries = (
        element("qtimetadatafield", element("fieldlabel", label), element("fieldentry", entry))
        for label, entry in fields.items()
    )
    return element("qtimetadata", *entries)


def item(question: Question, ident: str, explained: bool) -> Element:
    question = question.for_a_program()
    parts = Fragments(question, linked(f"%24IMS-CC-FILEBASE%24/{IMAGE_FOLDER}/"))
    if question.accepted:
        body = _numerical(question, question.accepted)
    else:
        body = _matching(question) if question.item in ("order", "match") else _choice(question)
    score = element("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always, feedback = [], []
    if explained:
        link = element("displayfeedback", feedbacktype="Response", linkrefid="general_fb")
        always = [
            element("respcondition", element("conditionvar", element("other")), link, **{"continue": "Yes"})
        ]
        feedback = [element("itemfeedback", element("flow_mat", _html(parts.solution())), ident="general_fb")]
    asked = parts.asked(question.stem, body.instruction) + parts.folded_references()
    return element(
        "item",
        element("itemmetadata", metadata(question_type=body.kind, points_possible="1")),
        element("presentation", _html(asked), *body.responses),
        element("resprocessing", element("outcomes", score), *always, *body.conditions),
        *feedback,
        ident=ident,
        title=f"{question.number:02} {question.variant.code}",
    )


def _html(html: str) -> Element:
    return element("material", element("mattext", f"<div>{html}</div>", texttype="text/html"))


def _plain(text: str) -> Element:
    return element("material", element("mattext", text, texttype="text/plain"))


def _full_marks(*tests: Element) -> Element:
    marks = element("setvar", "100", action="Set", varname="SCORE")
    return element("respcondition", element("conditionvar", *tests), marks, **{"continue": "No"})


def _numerical(question: Question, accepted: Accepted) -> _Body:
    """Every range counts as fully right, so known mistakes are left out."""
    power, instruction = 0, f"{question.instruction} Enter only the number."
    if 0 < abs(accepted.key) < _SMALLEST_ENTRY:
        power = 3 * math.floor(math.log10(abs(accepted.key)) / 3)
        step = with_unit(f"10{superscript(power)}", accepted.unit)
        instruction = f"Answer in units of {step}: for 2×{step}, enter 2."
    # Only the range form keeps a band that is wider on one side.
    conditions = [
        _full_marks(
            element("vargte", plain_number(low * 10**-power), respident=_RESPONSE),
            element("varlte", plain_number(high * 10**-power), respident=_RESPONSE),
        )
        for low, high in accepted.ranges
    ]
    box = element("render_fib", element("response_label", ident="answer1"), fibtype="Decimal")
    response = element("response_str", box, ident=_RESPONSE, rcardinality="Single")
    return _Body("numerical_question", instruction, [response], conditions)


def _ident(choice: Choice) -> str:
    """Canvas takes a match's id from the digits."""
    return str(1000 + ord(choice.letter))


def _labels(choices: Iterable[Choice]) -> Element:
    labels = (
        element("response_label", _plain(f"({each.letter}) {each.text}"), ident=_ident(each))
        for each in choices
    )
    return element("render_choice", *labels)


def _choice(question: Question) -> _Body:
    choices = question.choices
    picked = [(each.correct, element("varequal", _ident(each), respident=_RESPONSE)) for each in choices]
    if question.item == "multiple":
        kind, instruction, how_many = "multiple_answers_question", question.instruction, "Multiple"
        test = element("and", *(each if correct else element("not", each) for correct, each in picked))
    else:
        kind, instruction, how_many = "multiple_choice_question", question.instruction, "Single"
        test = next(each for correct, each in picked if correct)
    response = element("response_lid", _labels(choices), ident=_RESPONSE, rcardinality=how_many)
    return _Body(kind, instruction, [response], [_full_marks(test)])


def _matching(question: Question) -> _Body:
    responses, conditions = [], []
    for place, (prompt, choice) in enumerate(question.pairs, 1):
        ident = f"response_{place}"
        responses.append(element("response_lid", _plain(prompt), _labels(question.choices), ident=ident))
        test = element("conditionvar", element("varequal", _ident(choice), respident=ident))
        share = element("setvar", f"{100 / len(question.choices):.2f}", action="Add", varname="SCORE")
        conditions.append(element("respcondition", test, share))
    return _Body("matching_question", "", responses, conditions)
