"""What happens in an exercise, and a stored attempt, as lines of text."""

import re
from collections.abc import Sequence

from tutor.figures import figure_lines
from tutor.progress import Answer, Attempt, WorkedStep
from tutor.solution.text import INDENT, block_lines, section_lines
from tutor.study.events import Answered, Charted, Event, Explained, Hinted, Planned, Revealed, Said, Supplied
from tutor.support.lines import BLANK, Line, Role, paragraph
from tutor.support.text import counted

# Each verdict has a word and a symbol, for terminals with no color.
MARKS: dict[str, tuple[str, str, Role]] = {
    "correct": ("✓", "Correct", "right"),
    "carried": ("→", "Carried", "caution"),
    "incorrect": ("✗", "Incorrect", "wrong"),
}


def clock(seconds: float) -> str:
    minutes, rest = divmod(max(0, round(seconds)), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}" if minutes >= 60 else f"{minutes}:{rest:02}"


def event_lines(event: Event, width: int) -> list[Line]:
    match event:
        case Answered(step, text, verdict, note):
            symbol, word, role = MARKS[verdict.status]
            detail = verdict.detail
            is_labeled = re.match(r"[^\W\d][\w ]* ?=", text)
            typed = f"{step.symbol} = {text}" if step.unit and not is_labeled else text
            if verdict.status == "correct":
                key = "" if text.endswith(step.shown) else f"   Key: {step.shown}"
                return paragraph(f"{word}: {typed}{key}  {note}".strip(), width, role, bullet=f"{symbol} ")
            head = paragraph(f"{word}: {typed}", width, role, bullet=f"{symbol} ")
            head += _indented(detail[:1].upper() + detail[1:], width)
            for point in verdict.points:
                first, _, rest = point.partition("\n")
                head += paragraph(first, width, indent="  ", bullet="• ") + _indented(rest, width)
            return head
        case Hinted(number, of, hint):
            return [Line(f"Hint {number} of {of}", "heading"), *block_lines(hint, width, "  ")]
        case Revealed(number, section):
            return section_lines(section, number, width)
        case Supplied(lead, step):
            return paragraph(
                f"{lead}: {step.symbol if step.unit else step.heading} = {step.shown}", width, bullet="· "
            )
        case Explained(blocks):
            return block_lines(blocks, width)
        case Charted(figure):
            return figure_lines(figure, width)
        case Planned(text):
            return paragraph(f"Plan: {text}", width)
        case Said(text):
            return paragraph(text, width, "aside")


def _indented(text: str, width: int) -> list[Line]:
    """Without its empty lines."""
    return [line for part in text.splitlines() for line in paragraph(part, width, indent="  ")]


def own_answer_lines(attempt: Attempt, step: str, key: str, width: int) -> list[Line]:
    """The learner's values for a step, beside the right one."""
    tries: Sequence[Answer] = attempt.answers_to(step)
    lines = []
    if step == attempt.first_wrong_step and len({answer.step for answer in attempt.answers}) > 1:
        lines.append(Line(f"{INDENT}▶ First wrong step", "wrong"))
    for answer in tries:
        symbol, word, role = MARKS[answer.status]
        lines += paragraph(f"{word}. Yours: {answer.text}   Key: {key}", width, role, INDENT, f"{symbol} ")
        for mistake in answer.mistakes:
            lines += paragraph(f"Mistake: {mistake.title}", width, "caution", INDENT + "  ")
    if step == attempt.ask and not tries and attempt.judged:
        lines += paragraph(f"Not answered. Key: {key}", width, "aside", INDENT)
    return lines


def code_lines(attempt: Attempt, width: int) -> list[Line]:
    return paragraph(f"To come back to these numbers: tutor practice {attempt.code}", width, "aside")


def summary_lines(attempt: Attempt, width: int) -> list[Line]:
    """How it went, and where to look first."""
    facts = [attempt.outcome.capitalize(), f"{attempt.when:%d %b %Y, %H:%M}"]
    facts += [f"{clock(attempt.seconds)} against {clock(attempt.target_seconds)}"] if attempt.seconds else []
    facts += [counted(attempt.hints, "hint")] if attempt.hints else []
    lines = paragraph(" · ".join(facts), width, "aside")
    steps = attempt.worked.steps if attempt.worked else ()
    keys, first = {step.name: step.value for step in steps}, attempt.first_wrong_answer
    for number, step in enumerate(steps, 1):
        if first and step.name == attempt.first_wrong_step:
            where = f"First wrong step: {number}. {step.heading}." if len(steps) > 1 else ""
            yours = "Yours" if first.step == step.name else "Your answer"
            lines += paragraph(
                f"{where} {yours}: {first.text}   Key: {keys.get(first.step, '')}".strip(),
                width,
                "wrong",
                bullet="✗ ",
            )
    return [*lines, BLANK]


def frozen_step_lines(step: WorkedStep, number: int, width: int) -> list[Line]:
    return [
        *paragraph(step.heading, width, "heading", bullet=f"{number}. "),
        *(Line(INDENT + text) for text in step.lines),
    ]
