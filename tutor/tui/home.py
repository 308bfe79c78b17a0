"""The first screen. It draws before the bank, SymPy or Pint has loaded."""

from datetime import datetime
from functools import partial
from pkgutil import resolve_name
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import OptionList, Static
from textual.widgets.option_list import Option

from tutor.support.lines import Line
from tutor.tui.base import TitleBar, TutorScreen, footer, plain
from tutor.tui.lines import Layout, Lines


class Item(NamedTuple):
    key: str
    title: str
    about: str


MENU = {
    "today": Item("t", "Today's plan", "Start on the work above"),
    "practice": Item("p", "Practice", "The best problem for you to try next"),
    "browse": Item("b", "Browse problems", "Pick a problem or a topic yourself"),
    "quiz": Item("z", "Quiz", "Take a timed quiz, or print one"),
    "exam": Item("e", "Whole exam", "Take a full-length FE or PE exam"),
    "review": Item("r", "Review", "Past attempts, beside the worked steps"),
    "progress": Item("g", "Progress", "How each area is going, and your mistakes"),
    "handbook": Item("h", "Handbook", "Equations, tables and charts"),
    "calculator": Item("c", "Calculator", "Arithmetic that knows units"),
    "settings": Item("s", "Settings", "Exam, date, units, colors and backups"),
    "quit": Item("q", "Quit", "Your work is saved as you go"),
}
# By name, so that opening one does not wait for the others to be imported.
_SCREENS = {
    "practice": "practice:PracticeScreen",
    "browse": "browser:BrowserScreen",
    "quiz": "quiz_setup:QuizSetupScreen",
    "exam": "exam_setup:ExamSetupScreen",
    "review": "review:ReviewScreen",
    "progress": "progress:ProgressScreen",
    "settings": "settings:SettingsScreen",
}


class HomeScreen(TutorScreen[None], inherit_bindings=False):
    CSS_PATH = None
    VERTICAL_BREAKPOINTS = [(0, "-low"), (30, "-high")]
    BINDINGS = [
        *(Binding(item.key, f"open('{action}')", item.title, show=False) for action, item in MENU.items()),
        Binding("d", "resume_diagnostic", "Rest of the diagnostic"),
    ]
    ABOUT = (
        "Today's plan fits the minutes that you have: reviews that are due, then the areas with the most "
        "questions to gain. Practice goes on for as long as you like."
    )
    KEYS = {"↑ ↓ Enter": "Choose from the menu", "a letter": "Go straight to that item"}

    def compose(self) -> ComposeResult:
        yield TitleBar("FE/PE tutor")
        with Vertical(id="card"):
            banner = plain("Practice for the FE and PE exams\n", "bold $text-primary")
            yield Static(
                banner + plain("Fresh numbers every time, and every step checked", "$foreground 70%"),
                id="banner",
            )
            today = Lines(lambda _: [Line("Working out your plan...", "aside")], id="today")
            today.border_title = "Today"
            yield today
            rows = (
                Content.assemble(f" {item.key}  ", (f"{item.title:18}", "bold"), item.about)
                for item in MENU.values()
            )
            yield OptionList(*(Option(row, id=action) for action, row in zip(MENU, rows, strict=True)))
            yield Static(id="summary")
        yield footer(palette=True)

    def on_screen_resume(self) -> None:
        self.refresh_bindings()
        self.call_after_refresh(self.later, self._summarize)

    def action_resume_diagnostic(self) -> None:
        self.action_open("diagnostic")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "resume_diagnostic" or bool(self.tutor.settings.diagnostic_at)

    def on_mount(self) -> None:
        self.query_one(OptionList).focus()
        self.on_screen_resume()

    async def _summarize(self) -> None:
        engine, place = self.tutor.engine, self.tutor.settings.diagnostic_at

        def read() -> str:
            attempts = sum(topic.attempts for topic in engine.store.standing(0).topics)
            facts = [f"{len(engine.bank)} problems", *[f"{attempts:,} attempted"] * bool(attempts)]
            facts += [f"D resumes the diagnostic at question {place}"] * bool(place)
            lines = [" · ".join(facts)]
            left = (kept.problem for kept in engine.coach.unfinished.all() if kept.problem in engine.bank)
            if problem := next(left, None):
                lines.append(f"Choose Practice to go on with “{engine.bank[problem].title}”.")
            if engine.store.unfinished_quiz():
                lines.append("You have an unfinished quiz. Choose Quiz to resume it.")
            if engine.bank.faults:
                lines.append("Some of your own problem files were skipped. See why with: tutor validate")
            return "\n".join([*lines, *([engine.notice] if engine.notice else [])])

        self.query_one("#summary", Static).update(plain(await engine.run(read)))
        # A plan reads every problem, which must not hold up a screen that has opened over this one.
        if self.app.screen is self:
            await self._show_plan()
        engine.start(engine.warm_up)

    async def _show_plan(self) -> None:
        engine, settings = self.tutor.engine, self.tutor.settings

        def read() -> tuple[str, Layout]:
            from tutor.study.agenda import brief_lines, headline

            plan = engine.coach.plan(settings, datetime.now().astimezone())
            return headline(plan), partial(brief_lines, plan)

        title, layout = await engine.run(read)
        panel = self.query_one("#today", Lines)
        panel.border_title = plain(f"Today · {title}" if title else "Today")
        panel.show(layout)

    async def _start_today(self) -> None:
        from tutor.tui.series import SeriesScreen, todays_stops

        app, engine = self.tutor, self.tutor.engine
        stops = await engine.run(lambda: todays_stops(engine.coach, app.settings))
        if app.screen is not self:
            return
        if stops is None:
            self.action_open("exam")
        elif stops:
            app.push_screen(
                SeriesScreen("Today", stops, lambda: app.tell("That is the end of today's plan."))
            )
        else:
            app.tell("Nothing is planned for today. You can still choose Practice.")

    async def _start_diagnostic(self) -> None:
        from tutor.tui.series import DiagnosticScreen, diagnostic_stops

        app, engine = self.tutor, self.tutor.engine
        stops = await engine.run(lambda: diagnostic_stops(engine.coach, app.settings))
        if stops and app.screen is self:
            at_end = partial(self.action_open, "progress")
            app.push_screen(DiagnosticScreen(stops, at_end, app.settings.diagnostic_at))

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_open(event.option.id or "")

    def action_open(self, action: str) -> None:
        series = {"today": self._start_today, "diagnostic": self._start_diagnostic}
        if action in series:
            self.later(series[action])
        elif action in _SCREENS:
            self.app.push_screen(resolve_name(f"tutor.tui.{_SCREENS[action]}")())
        else:
            self.app.call_later(self.app.run_action, action)
