"""A finished quiz: its attempts for the store, and its result as lines of text."""

from dataclasses import replace

from tutor.model.bank import Bank
from tutor.progress import Attempt, Store
from tutor.progress.past_quizzes import PastQuiz
from tutor.quiz.scoring import Marked, Result, score
from tutor.quiz.sitting import Sitting
from tutor.study.lines import clock
from tutor.study.recording import answer_of, attempt_of
from tutor.support.errors import InputError
from tutor.support.lines import BLANK, Line, paragraph
from tutor.support.text import counted, displayed

NO_FORECAST = "This shows where to study. It does not say whether you would pass: these are not the exam's own questions."


def quiz_attempts(sitting: Sitting, result: Result) -> dict[int, Attempt]:
    """The attempts, by question index. Their ids come from the sitting's, so handing in twice counts once."""
    attempts = {}
    for each in result.questions:
        if each.scored:
            name = each.variant.answer.name
            answers = [answer_of(name, _as_given(sitting, each), each.verdict)] if each.verdict else []
            attempt = attempt_of(each.variant, "quiz", answers)
            attempts[each.index] = replace(
                attempt, id=f"{sitting.id}-{each.index}", seconds=each.seconds, target_seconds=each.pace
            )
    return attempts


def saved_sitting(bank: Bank, store: Store, quiz_id: str) -> Sitting:
    if not (saved := store.quiz(quiz_id)):
        raise InputError("This quiz is no longer saved.")
    return Sitting.from_document(bank, saved.document)


def reopened(bank: Bank, store: Store, quiz_id: str) -> tuple[Sitting, Result, dict[int, Attempt]]:
    """A quiz that was handed in, marked by the keys that it was saved with."""
    sitting = saved_sitting(bank, store, quiz_id)
    kept = {index: store.attempt(f"{quiz_id}-{index}") for index in range(len(sitting.responses))}
    return sitting, score(sitting), {index: attempt for index, attempt in kept.items() if attempt}


def _as_given(sitting: Sitting, marked: Marked) -> str:
    try:
        return (
            marked.answer
            if sitting.quiz.item(marked.index) == "fill-in"
            else marked.variant.chosen(marked.answer)
        )
    except InputError:
        return marked.answer


def result_lines(sitting: Sitting, result: Result, width: int) -> list[Line]:
    share = f" ({result.right / result.total:.0%})" if result.total else ""
    time = f"in {clock(result.seconds)} of {clock(sitting.quiz.seconds)}"
    lines = [Line(f"{result.right} of {result.total} correct{share}, {time}", "result")]
    for note in sitting.notes:
        lines += paragraph(note, width, "caution")
    room = max(min(max(map(len, ["Area", *result.by_area])), width - 34), 8)
    lines += [BLANK, Line(f"{'Area':{room}}  {'Right':>7} {'':4} {'Time':>7}  {'Allowed':>7}", "aside")]
    for title, area in result.by_area.items():
        name = title if len(title) <= room else f"{title[: room - 3]}..."
        marks = f"{f'{area.right}/{area.total}':>7} {area.right / area.total:4.0%}"
        lines.append(Line(f"{name:{room}}  {marks} {clock(area.seconds):>7}  {clock(area.pace):>7}"))
    if sitting.quiz.turn:
        lines += [BLANK, *paragraph(NO_FORECAST, width, "aside")]
    for title, area in result.by_area.items():
        made = [
            each.title + (f" ({counted(count, 'time')})" if count > 1 else "")
            for each, count in area.mistakes
        ]
        if made:
            lines += [BLANK, *paragraph(f"Mistakes in {title}", width, "heading")]
            lines += (line for each in made for line in paragraph(each, width, "caution", bullet="- "))
    return lines


def past_line(past: PastQuiz) -> str:
    return f"{past.when:%Y-%m-%d %H:%M} {f'{past.right}/{past.total}':>7}  {past.title}"


def question_line(marked: Marked) -> Line:
    time = f"{clock(marked.seconds):>5} of {clock(marked.pace):>5}"
    if not marked.scored:
        word = "· unscored"
    elif marked.right:
        word = "✓ correct"
    else:
        word = "✗ incorrect" if marked.verdict else "✗ blank"
    return Line(f"{marked.index + 1:3}  {displayed(word):12} {time}  {marked.variant.problem.title}")
