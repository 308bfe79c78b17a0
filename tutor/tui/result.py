"""The result of a quiz."""

from collections.abc import Mapping
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import OptionList

from tutor.progress import Attempt
from tutor.quiz.assembly import redrawn
from tutor.quiz.kept import KeptVariant
from tutor.quiz.scoring import Result
from tutor.quiz.sitting import Sitting
from tutor.study.results import question_line, result_lines
from tutor.tui.base import TitleBar, TutorScreen, footer, plain
from tutor.tui.lines import Lines
from tutor.tui.quiz import QuizScreen
from tutor.tui.review import retry
from tutor.tui.solution import SolutionScreen


class ResultScreen(TutorScreen[None]):
    AUTO_FOCUS = "OptionList"
    BINDINGS = [
        Binding("enter", "open", "Solution", key_display="enter", priority=True),
        Binding("r", "redo", "Redo missed"),
        Binding("pagedown", "scroll_score(1)", "Areas", key_display="PgUp/Dn", priority=True),
        Binding("pageup", "scroll_score(-1)", show=False, priority=True),
    ]
    ABOUT = (
        "Each area and question shows your time and the time allowed. The attempts count in your progress. "
        "To see this again, choose Quiz, then Past results."
    )
    KEYS = {
        "Enter": "The worked solution, beside your answer",
        "R": "A new quiz of the missed ones, with new numbers",
        "PgUp PgDn": "Scroll the areas, and the mistakes under them",
    }

    def __init__(self, sitting: Sitting, result: Result, attempts: Mapping[int, Attempt]) -> None:
        super().__init__()
        self.sitting, self.result, self._attempts = sitting, result, attempts

    def compose(self) -> ComposeResult:
        yield TitleBar(f"Result: {self.sitting.quiz.title}")
        yield VerticalScroll(Lines(partial(result_lines, self.sitting, self.result)), id="score")
        yield OptionList(*(plain(question_line(each).text) for each in self.result.questions))
        yield footer()

    def action_scroll_score(self, way: int) -> None:
        pane = self.query_one("#score")
        pane.scroll_relative(y=way * (pane.size.height - 1), animate=False)

    def on_option_list_option_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        index = self.query_one(OptionList).highlighted or 0
        if attempt := self._attempts.get(index):
            question = self.sitting.quiz.questions[index]
            variant = question.live if isinstance(question, KeptVariant) else question
            saw_options = variant is question and self.sitting.quiz.item(index) != "fill-in"
            screen = SolutionScreen(attempt, variant, has_next=False, saw_options=saw_options)
            self.app.push_screen(screen, lambda again: retry(self, attempt) if again else None)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "redo" or bool(self.result.missed)

    def action_redo(self) -> None:
        async def job() -> None:
            engine = self.tutor.engine
            quiz = await engine.run(
                lambda: redrawn(
                    self.sitting.as_of_today(engine.bank), engine.coach.new_seed(), self.result.missed
                )
            )
            if self.app.screen is self:
                self.app.push_screen(QuizScreen(Sitting(quiz, self.sitting.timed)))

        self.later(job)
