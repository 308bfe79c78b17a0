"""Settings, and the questions of the first run."""

from __future__ import annotations

import os
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from tutor.files.reader import read_yaml
from tutor.support.errors import InputError
from tutor.support.locations import bank_folder, home_folder
from tutor.support.settings import EXTRA_TIMES, read_date
from tutor.tui.dialogs import AskScreen, ChoiceScreen, confirm
from tutor.tui.form import FormScreen, Row
from tutor.tui.themes import DARK, LIGHT

if TYPE_CHECKING:
    from tutor.tui.app import TutorApp

UNITS = {"us": "US customary (ft, lbf, psi)", "si": "SI (m, N, kPa)"}
_UNIT_CHOICES = {**UNITS, "both": "Both, as on the FE exam"}
_MINUTES = (10, 15, 20, 30, 45, 60, 90, 120, 180, 240)
_MARKS = {"auto": "Automatic", "fine": "Fine dots", "plain": "Plain lines, for any font"}
MODES = {"guided": "Step by step", "answer": "Final answer", "choice": "Multiple choice"}


def _exams() -> dict[str, str]:
    # Read directly, so that the first run need not wait for the bank.
    exams = read_yaml(bank_folder() / "common" / "course.yaml")[0]["exams"]
    titles = {exam: read_yaml(bank_folder() / "exams" / f"{exam}.yaml")[0]["title"] for exam in exams}
    return {"": "No exam in particular", **titles}


def _day_to_come(typed: str) -> date | None:
    day = read_date(typed) if typed else None
    if day and day < date.today():
        raise InputError(f"{day} has passed. Give a future date, or leave it empty.")
    return day


def _ask_date(app: TutorApp, title: str, then: Callable[[], object], escape: str = "cancels") -> None:
    def answered(typed: str | None) -> None:
        try:
            if typed is not None:
                app.change_settings(exam_date=_day_to_come(typed))
        except InputError as error:
            app.push_screen(AskScreen(title, str(error), typed or "", escape), answered)
        else:
            then()

    text = "Such as 2027-04-15 or April 15, 2027. Leave it empty if you have no date yet."
    app.push_screen(AskScreen(title, text, str(app.settings.exam_date or ""), escape), answered)


def _start_diagnostic(app: TutorApp) -> None:
    app.change_settings(diagnostic_at=0)
    app.call_later(app.screen_stack[0].run_action, "open('diagnostic')")


def first_run(app: TutorApp) -> None:
    def exam_chosen(exam: str | None) -> None:
        app.change_settings(exam=exam or app.settings.exam, first_run_done=True)
        if exam is not None:
            _ask_date(app, "When is it? (2 of 3)", ask_units, "skips")

    def ask_units() -> None:
        app.push_screen(
            ChoiceScreen("Which units? (3 of 3)", _UNIT_CHOICES, app.settings.units, escape="skips"),
            units_chosen,
        )

    def units_chosen(units: str | None) -> None:
        if units:
            app.change_settings(units=units)
        offer = (
            "One quick question from each area, in about half an hour, shows the plan where to begin. "
            "You can stop at any point, or take it later from Settings."
        )
        labels = {"yes": "Take the diagnostic", "no": "Not now"}
        app.push_screen(
            ChoiceScreen("A short diagnostic?", labels, text=offer, escape="skips"),
            lambda answer: _start_diagnostic(app) if answer == "yes" else None,
        )

    welcome = "Welcome. Three questions will shape your plan. Settings can change the answers later."
    app.push_screen(
        ChoiceScreen("Which exam? (1 of 3)", _exams(), app.settings.exam, welcome, "skips all"), exam_chosen
    )


class SettingsScreen(FormScreen):
    HEADING = "Settings"
    ABOUT = "Changes are saved at once."

    def on_mount(self) -> None:
        self.redraw()

    def note(self) -> str:
        return f"Changes are saved at once. Your progress and settings are kept in {home_folder()}"

    def rows(self) -> list[Row]:
        app, settings = self.tutor, self.tutor.settings
        day = settings.exam_date
        themes = {DARK.name: "Dark", LIGHT.name: "Light"}
        themes |= {name: name for name in sorted(app.available_themes) if name not in themes}
        return [
            self.choice(
                "Exam", _exams(), settings.exam or "", lambda exam: app.change_settings(exam=exam or None)
            ),
            Row(
                "Exam date",
                f"{day:%A, %B} {day.day}, {day.year}" if day else "Not set",
                lambda: _ask_date(app, "Exam date", self.redraw),
            ),
            self.choice(
                "Study each day",
                {str(each): f"{each} minutes" for each in sorted({*_MINUTES, settings.minutes})},
                str(settings.minutes),
                lambda minutes: app.change_settings(minutes=int(minutes)),
            ),
            self.choice(
                "Units", _UNIT_CHOICES, settings.units, lambda units: app.change_settings(units=units)
            ),
            self.choice("Practice style", MODES, settings.mode, lambda mode: app.change_settings(mode=mode)),
            self.choice("Theme", themes, app.theme, lambda theme: setattr(app, "theme", theme)),
            self.choice(
                "Extra time in quizzes",
                {str(each): f"{each}% more" if each else "None" for each in EXTRA_TIMES},
                str(settings.extra_time),
                lambda percent: app.change_settings(extra_time=int(percent)),
            ),
            self.choice(
                "Reading charts",
                {"no": "Tell me the value", "yes": "Make me read it first"},
                "yes" if settings.read_charts else "no",
                lambda answer: app.change_settings(read_charts=answer == "yes"),
            ),
            self.choice(
                "Chart lines",
                _MARKS,
                settings.chart_marks,
                lambda marks: app.change_settings(chart_marks=marks),
            ),
            Row("▶ Diagnostic", "One quick question from each area", self._take_diagnostic),
            Row("▶ Back up", "Write all your progress to a file", lambda: self._ask_file("Back up")),
            Row("▶ Restore", "Merge a backup into your progress", lambda: self._ask_file("Restore")),
            Row("▶ Reset progress", "Back up your progress, then clear it", self._ask_reset),
        ]

    def _take_diagnostic(self) -> None:
        app = self.tutor
        while len(app.screen_stack) > 1:
            app.pop_screen()
        _start_diagnostic(app)

    def _run_and_report(self, job: Callable[[], str]) -> None:
        async def run() -> None:
            self.busy(await self.tutor.engine.run(job))

        self.later(run)

    def _ask_file(self, title: str) -> None:
        from tutor.study.keeping import backed_up, restored

        act = backed_up if title == "Back up" else restored

        def answered(typed: str | None) -> None:
            if typed:
                path = Path(os.path.expanduser(typed.strip("\"'"))).absolute()  # noqa: PTH111 (never raises)
                self._run_and_report(lambda: act(self.tutor.engine.store, path))

        self.app.push_screen(AskScreen(title, "Which file?", "~/tutor-progress.json"), answered)

    def _ask_reset(self) -> None:
        from tutor.study.keeping import started_afresh

        engine = self.tutor.engine

        def reset() -> None:
            self._run_and_report(lambda: started_afresh(engine.store, engine.coach.unfinished))

        text = "Your attempts, bookmarks and quizzes are cleared. A backup is made first."
        confirm(
            self.app,
            "Reset progress?",
            text,
            no="Keep my progress",
            yes="Back it up and start over",
            then=reset,
        )
