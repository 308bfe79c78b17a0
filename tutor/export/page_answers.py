"""The boxes and buttons that answer a question in the web page, and the key that page.js marks them by."""

import json

from tutor.export.booklet import Question
from tutor.export.fragments import Fragments, words


def answer_fields(parts: Fragments, name: str) -> str:
    question = parts.question
    if question.accepted:
        unit = words(question.accepted.unit.text)
        return f'<p><label>Answer <input type="text" name="{name}" size="12"> {unit}</label></p>'
    if question.item in ("order", "match"):
        letters = "".join(f"<option>{choice.letter}</option>" for choice in question.choices)
        lists = (
            f'<label>{place}: <select name="{name}-{place}"><option></option>{letters}</select></label> '
            for place in range(1, len(question.pairs) + 1)
        )
        return f"{parts.lettered_choices()}<p>{''.join(lists)}</p>"
    kind = "checkbox" if question.item == "multiple" else "radio"
    rows = (
        f'<li><label><input type="{kind}" name="{name}" value="{each.letter}"> {words(each.text)}</label></li>'
        for each in question.choices
    )
    return f'<ol type="A">{"".join(rows)}</ol>'


def key_json(question: Question) -> str:
    if accepted := question.accepted:
        return json.dumps({"unit": accepted.unit.text, "ranges": accepted.ranges})
    return json.dumps({"letters": question.letters.replace(", ", "")})
