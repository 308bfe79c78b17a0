"""One problem, its solution or a chart as a web page, to read at full size."""

from tutor.export.booklet import Question
from tutor.export.charts import large_chart
from tutor.export.fragments import Fragments, blank_chart, words
from tutor.export.page import document, inline, titled_chart
from tutor.figures.model import Plot
from tutor.model.variant import Variant
from tutor.quiz.kept import KeptVariant
from tutor.support.errors import InputError

_WIDE_CHARTS = "aside figure { width: min(94vw, 90rem); margin-left: 50%; transform: translateX(-50%); }"


class _LoneQuestion(Question):
    """A question that is in no quiz."""

    def __init__(self, variant: Variant, with_options: bool) -> None:
        self.variant, self._compact, self.accepted = variant, False, None
        self.choices = self.all_choices if with_options else ()


def problem_page(variant: Variant, statement: str, with_options: bool = False, title: str = "") -> str:
    """With the blank charts that it needs, and nothing of its solution."""
    _check_is_current(variant)
    question = _LoneQuestion(variant, with_options)
    parts = Fragments(question, inline)
    charts = "".join(map(titled_chart, question.charts))
    body = parts.asked(statement, "") + parts.lettered_choices() + charts
    return _page(title or variant.problem.title, body)


def solution_page(variant: Variant) -> str:
    _check_is_current(variant)
    parts = Fragments(_LoneQuestion(variant, variant.problem.kind == "concept"), inline)
    asked = parts.asked(variant.statement, "") + parts.lettered_choices()
    answer = f"<p><strong>Answer: {words(variant.answer.stated)}</strong></p>"
    return _page(
        variant.problem.title, f"{asked}<article><h2>Solution</h2>{answer}{parts.solution()}</article>"
    )


def chart_page(title: str, plot: Plot, note: str) -> str:
    return _page(title, f"<aside>{blank_chart(large_chart(title, plot, note), inline)}</aside>")


def _check_is_current(variant: Variant) -> None:
    if isinstance(variant, KeptVariant):
        raise InputError("This question cannot be opened as a page: its problem has changed.")


def _page(title: str, body: str) -> str:
    return document(title, f"<h1>{words(title)}</h1>\n{body}", f"{_WIDE_CHARTS}\n")
