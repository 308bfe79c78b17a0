"""Make a quiz, to take or to write to a file."""

from collections.abc import Mapping
from typing import Any

from tutor.quiz.assembly import SCOPE, QuizRequest
from tutor.tui.dialogs import ChoiceScreen
from tutor.tui.form import Row
from tutor.tui.quiz_form import COUNTDOWN, UNIT_CHOICES, QuizForm

_CHOICES = {
    "Questions": {str(count): str(count) for count in (3, 5, 10, 15, 20, 30, 40)},
    "Difficulty": {
        "": "Any",
        "1": "Short",
        "12": "Short and medium",
        "2": "Medium",
        "23": "Medium and long",
        "3": "Long",
    },
    "Units": UNIT_CHOICES,
    "Answers": {"choice": "Four options", "fill-in": "Fill in the number"},
    "Countdown": COUNTDOWN,
}


class QuizSetupScreen(QuizForm):
    HEADING = "Quiz"
    ABOUT = f"Choosing an exam weights the topics and sets the pace as that exam does. {SCOPE}"

    def __init__(self) -> None:
        super().__init__()
        settings = self.tutor.settings
        self.chosen |= {
            "Exam": settings.exam or "",
            "Subject": "",
            "Questions": "10",
            "Difficulty": "",
            "Units": settings.quiz_units,
            "Answers": "choice",
        }
        self._subjects: Mapping[str, str] = {}
        self._topics: list[str] = []
        self._topic_titles: Mapping[str, str] = {}
        self._exams: Mapping[str, str] = {}

    def load(self) -> None:
        bank = self.tutor.engine.bank
        self._subjects, self._exams = bank.subjects, bank.exams
        self._topic_titles = bank.topics_of(self._chosen_subjects)
        self._topics = [each for each in self._topics if each in self._topic_titles]
        if self.chosen["Exam"] not in self._exams:
            self.chosen["Exam"] = ""

    @property
    def _chosen_subjects(self) -> list[str]:
        return [self.chosen["Subject"]] if self.chosen["Subject"] else []

    def rows(self) -> list[Row]:
        fields = self.fields({"Exam": {"": "None: each problem's own pace", **self._exams}, **_CHOICES})
        topics = "; ".join(self._topic_titles[topic] for topic in self._topics) or "All"
        subjects = {"": "All", **self._subjects}
        subject = self.choice("Subject", subjects, self.chosen["Subject"], self._choose_subject)
        fields[1:1] = [subject, Row("Topics", topics, self._pick_topic)]
        return self.around("▶ Start a new quiz", fields)

    def _choose_subject(self, subject: str) -> None:
        self.chosen["Subject"], self._topics = subject, []
        self.on_screen_resume()

    def _pick_topic(self, last: str | None = None) -> None:
        def toggle(topic: str | None) -> None:
            if topic:
                self._topics = [
                    each for each in self._topic_titles if (each in self._topics) != (each == topic)
                ]
                self._pick_topic(topic)
            elif topic is not None:
                self._topics = []

        ticked = {
            topic: f"[{'x' if topic in self._topics else ' '}] {title}"
            for topic, title in self._topic_titles.items()
        }
        self.app.push_screen(
            ChoiceScreen("Topics", {"": "All topics", **ticked}, last, escape="closes"), toggle
        )

    def request(self, to_sit: bool) -> QuizRequest:
        chosen: dict[str, Any] = self.chosen
        return QuizRequest(
            count=int(chosen["Questions"]),
            subjects=self._chosen_subjects,
            topics=self._topics,
            exam=chosen["Exam"] or None,
            difficulties=[int(level) for level in chosen["Difficulty"]],
            units=chosen["Units"],
            style=chosen["Answers"],
            seed=self.tutor.engine.coach.new_seed(),
        )
