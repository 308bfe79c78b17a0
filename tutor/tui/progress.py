"""How each area and topic is going, the learner's mistakes, what is due, and pace."""

from dataclasses import replace
from datetime import datetime

from textual.app import ComposeResult
from textual.binding import ActiveBinding, Binding
from textual.containers import VerticalScroll

from tutor.progress import MistakeCount
from tutor.study.coach import Focus
from tutor.study.report import MOST_MISTAKES, Report
from tutor.tui.base import TitleBar, TutorScreen, footer
from tutor.tui.lines import Lines
from tutor.tui.practice import PracticeScreen


class ProgressScreen(TutorScreen[None]):
    BINDINGS = [
        Binding("p", "practice", "Practice"),
        Binding("1", "drill(0)", "Drill that mistake"),
        *(Binding(str(index + 1), f"drill({index})", show=False) for index in range(1, MOST_MISTAKES)),
    ]
    ABOUT = (
        "A bar is the share of your last 20 attempts there that were right first time. “To gain” is an area's "
        "usual number of questions times your weakness in it: 50% at first, then based on your scores. "
        "None of this predicts an exam result."
    )
    KEYS = {
        "a number": "Drill problems where the mistake with that number can happen",
        "P": "Practice, starting with what is due",
    }

    def __init__(self) -> None:
        super().__init__()
        self._mistakes: tuple[MistakeCount, ...] = ()

    def compose(self) -> ComposeResult:
        yield TitleBar("Progress")
        yield VerticalScroll(Lines())
        yield footer()

    def on_screen_resume(self) -> None:
        async def load() -> None:
            engine, settings = self.tutor.engine, self.tutor.settings
            report = await engine.run(lambda: Report.of(engine.coach, settings, datetime.now().astimezone()))
            self._mistakes = report.stats.mistakes
            self.query_one(Lines).show(report.lines)
            self.refresh_bindings()

        self.later(load)

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        active, listed = super().active_bindings, min(len(self._mistakes), MOST_MISTAKES)
        if listed > 1 and (first := active.get("1")):
            active["1"] = first._replace(binding=replace(first.binding, key_display=f"1-{listed}"))
        return active

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "drill" or parameters[0] in range(len(self._mistakes))

    def action_drill(self, index: int) -> None:
        self.app.push_screen(PracticeScreen(focus=Focus(mistake=self._mistakes[index])))

    def action_practice(self) -> None:
        self.app.push_screen(PracticeScreen())
