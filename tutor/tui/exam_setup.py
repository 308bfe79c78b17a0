"""Make a whole exam, to take or to write to a file."""

from typing import Any

from tutor.bank.exams import Blueprint
from tutor.quiz.assembly import NOT_AFFILIATED, QuizRequest
from tutor.quiz.coverage import coverage_note
from tutor.study.exam_turns import seed_in_turn
from tutor.tui.form import Row
from tutor.tui.quiz_form import COUNTDOWN, UNIT_CHOICES, QuizForm


class ExamSetupScreen(QuizForm):
    HEADING = "Whole exam"
    FILE_NAME = "exam.pdf"
    ABOUT = f"A full-length exam, with the areas and time limit of the real one. You can pause it. {NOT_AFFILIATED}"

    def __init__(self) -> None:
        super().__init__()
        self.chosen |= {
            "Exam": self.tutor.settings.exam or "",
            "Units": "mixed",
            "Solutions in a file": "compact",
        }
        self._blueprints: dict[str, Blueprint] = {}
        self._gaps: dict[str, str] = {}

    def load(self) -> None:
        bank = self.tutor.engine.bank
        self._blueprints = {exam: found for exam in bank.exams if (found := bank.library.blueprint(exam))}
        if not self._gaps:
            self._gaps = {
                exam: coverage_note(each, bank.select(exam=exam)) for exam, each in self._blueprints.items()
            }
        if self.chosen["Exam"] not in self._blueprints:
            self.chosen["Exam"] = next(iter(self._blueprints))

    def rows(self) -> list[Row]:
        exams = {
            exam: each.title + " (in part)" * bool(self._gaps[exam])
            for exam, each in self._blueprints.items()
        }
        choices = {"Exam": exams, "Units": UNIT_CHOICES, "Countdown": COUNTDOWN}
        return self.around("▶ Start a new exam", self.fields(choices))

    def note(self) -> str:
        exam, extra = self.chosen["Exam"], self.tutor.settings.extra_time
        if gaps := self._gaps[exam]:
            return f"A whole exam cannot be made. {gaps} You can still take a quiz for this exam."
        blueprint = self._blueprints[exam]
        size = f"{blueprint.questions} questions in {blueprint.minutes:g} minutes"
        size += f", and {extra}% extra time." if extra else "."
        return " ".join([size, *blueprint.notice.split(), NOT_AFFILIATED])

    def request(self, to_sit: bool) -> QuizRequest:
        chosen: dict[str, Any] = self.chosen
        handed_in = [each.turn for each in self.past] if to_sit else []
        seed = seed_in_turn(chosen["Exam"], self.tutor.engine.coach.new_seed(), handed_in)
        return QuizRequest(exam=chosen["Exam"], units=chosen["Units"], seed=seed, full=True)
