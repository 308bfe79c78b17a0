"""What the quiz and whole-exam forms share: starting, resuming, past results and writing a file."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeVar

from textual.message import Message

from tutor.progress.past_quizzes import PastQuiz
from tutor.quiz.assembly import QuizRequest, assemble
from tutor.quiz.sitting import SavedSitting, Sitting, read_document
from tutor.study.exam_turns import take_turn
from tutor.study.lines import clock
from tutor.study.results import past_line, reopened, saved_sitting
from tutor.support.errors import InputError
from tutor.tui.base import TutorScreen
from tutor.tui.dialogs import AskScreen, ChoiceScreen, confirm
from tutor.tui.form import FormScreen, Row
from tutor.tui.quiz import QuizScreen
from tutor.tui.result import ResultScreen
from tutor.tui.settings import UNITS

T = TypeVar("T")

UNIT_CHOICES = {"us": UNITS["us"], "si": UNITS["si"], "mixed": "Both"}
COUNTDOWN = {"on": "On", "off": "Off"}
_FILE_CHOICES = {
    "Versions in a file": {str(count): str(count) for count in (1, 2, 3, 4, 5, 10, 15, 20, 25, 30, 40)},
    "Solutions in a file": {"full": "In full", "compact": "Compact", "none": "None, and no key"},
}
_FORMATS = "The extension sets the format: .pdf, .html, .md, .json, .xml for Moodle, .zip for Canvas, .apkg for Anki."


class QuizForm(FormScreen):
    FILE_NAME = "quiz.pdf"

    @dataclass
    class Progressed(Message):
        text: str

    def __init__(self) -> None:
        super().__init__()
        self.chosen = {"Countdown": "on", "Versions in a file": "1", "Solutions in a file": "full"}
        self.past: list[PastQuiz] = []
        self._paused: list[SavedSitting] = []

    def load(self) -> None:
        """Read what the rows need. This and `request` run on the engine's thread."""

    def request(self, to_sit: bool) -> QuizRequest:
        raise NotImplementedError

    def on_screen_resume(self) -> None:
        engine = self.tutor.engine

        def read() -> None:
            self.past, paused, refusal = engine.store.past_quizzes(), [], None
            self.load()
            for saved in engine.store.unfinished_quizzes():
                try:
                    paused.append(read_document(saved.document))
                except InputError as error:
                    refusal = error
            self._paused = paused
            if refusal:
                raise refusal

        async def job() -> None:
            try:
                await engine.run(read)
            finally:
                self.redraw()

        self.later(job)

    def fields(self, choices: Mapping[str, Mapping[str, str]]) -> list[Row]:
        return [
            self.choice(name, labels, self.chosen[name], partial(self.chosen.__setitem__, name))
            for name, labels in choices.items()
        ]

    def around(self, start: str, fields: list[Row]) -> list[Row]:
        """All the rows, with these choices in the middle."""
        paused = []
        for saved in self._paused:
            answered = sum(not response.blank for response in saved.responses)
            left = f", {clock(saved.remaining)} left" if saved.timed else ""
            state = f"{answered} of {len(saved.questions)} answered{left}"
            paused += [
                Row(
                    f"▶ Resume your {'exam' if saved.turn else 'quiz'}",
                    state,
                    partial(self._resume, saved.id),
                ),
                Row("Discard it", "", partial(self._discard, saved.id)),
            ]
        return [
            *paused,
            Row(start, "", self._start),
            *fields,
            *([Row("▶ Past results", str(len(self.past)), self._list_results)] if self.past else []),
            *self.fields(_FILE_CHOICES),
            Row("▶ Write it to a file", "", self._ask_for_file),
        ]

    def _open(self, doing: str, work: Callable[[], T], screen: Callable[[T], TutorScreen[None]]) -> None:
        async def job() -> None:
            if self.app.screen is self:
                self.busy(doing)
                try:
                    made = await self.tutor.engine.run(work)
                finally:
                    self.redraw()
                if self.app.screen is self:
                    self.app.push_screen(screen(made))

        self.later(job)

    def _start(self) -> None:
        engine, extra_time = self.tutor.engine, self.tutor.settings.extra_time

        def begun() -> Sitting:
            quiz = assemble(engine.bank, self.request(to_sit=True)).with_extra_time(extra_time)
            return Sitting(quiz, self.chosen["Countdown"] == "on")

        self._open("Choosing the questions…", begun, QuizScreen)

    def _resume(self, quiz_id: str) -> None:
        engine = self.tutor.engine
        self._open("Opening it…", lambda: saved_sitting(engine.bank, engine.store, quiz_id), QuizScreen)

    def _list_results(self) -> None:
        engine = self.tutor.engine

        def show(quiz_id: str | None) -> None:
            if quiz_id:
                marked = partial(reopened, engine.bank, engine.store, quiz_id)
                self._open("Opening it…", marked, lambda found: ResultScreen(*found))

        self.app.push_screen(
            ChoiceScreen("Past results", {each.id: past_line(each) for each in self.past}), show
        )

    def _discard(self, quiz_id: str) -> None:
        engine = self.tutor.engine

        def discard() -> None:
            self.later(lambda: engine.run(lambda: engine.store.finish_quiz(quiz_id)))
            self.on_screen_resume()

        text = "It will not be marked, or count in your progress."
        confirm(self.app, "Discard the quiz?", text, no="Keep it", yes="Discard it", then=discard)

    def _ask_for_file(self) -> None:
        self.app.push_screen(
            AskScreen("File name", f"{_FORMATS}\nIt goes in {Path.cwd()}", self.FILE_NAME), self._write
        )

    def on_quiz_form_progressed(self, event: Progressed) -> None:
        self.busy(event.text)

    def _write(self, name: str | None, force: bool = False) -> None:
        from tutor.export import AlreadyThereError, write_quiz

        engine, solutions = self.tutor.engine, self.chosen["Solutions in a file"]

        def write() -> list[str]:
            quiz = assemble(engine.bank, self.request(to_sit=False))
            booklet = write_quiz(
                quiz,
                name or "",
                versions=int(self.chosen["Versions in a file"]),
                solutions=solutions != "none",
                compact=solutions == "compact",
                force=force,
                progress=lambda text: self.post_message(self.Progressed(text)),
            )
            take_turn(quiz.turn)
            return booklet.warnings

        async def job() -> None:
            self.busy("Choosing the questions…")
            try:
                for warning in await engine.run(write):
                    self.tutor.tell(warning, "warning")
                self.tutor.tell(f"Wrote {name}.")
            except AlreadyThereError as error:
                overwrite = partial(self._write, name, force=True)
                confirm(self.app, "Replace it?", str(error), no="Keep it", yes="Replace it", then=overwrite)
            finally:
                # Redraw after any progress message that is still queued.
                self.call_later(self.redraw)

        if name:
            self.later(job)
