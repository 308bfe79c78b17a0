"""Practice on a list of problems that has an end: today's plan, or the diagnostic."""

from collections import deque
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial

from tutor.files.faults import FileError
from tutor.study.agenda import task_title
from tutor.study.coach import Coach, Focus
from tutor.study.exercise import Exercise
from tutor.study.planner import diagnostic
from tutor.support.settings import PracticeMode, Settings
from tutor.tui.practice import PracticeScreen

# A problem's id, and why it is there.
Stop = tuple[str, str]


def todays_stops(coach: Coach, settings: Settings) -> list[Stop] | None:
    """None on the day of a mock exam. A problem that was left half-worked comes first."""
    tasks = coach.plan(settings, datetime.now().astimezone()).tasks
    if any(task.kind == "mock" for task in tasks):
        return None
    stops = {problem.id: task_title(task) for task in tasks for problem in task.problems}
    if stops and (left := coach.left_in(settings, Focus())):
        stops = {left.variant.problem.id: "Going on where you left off"} | stops
    return list(stops.items())


def diagnostic_stops(coach: Coach, settings: Settings) -> list[Stop]:
    chosen = diagnostic(coach.syllabus(settings), coach.random)
    return [(each.id, f"{area}. If you do not know, Ctrl+S shows the answer") for area, each in chosen]


class SeriesScreen(PracticeScreen):
    def __init__(
        self,
        name: str,
        stops: Sequence[Stop],
        at_end: Callable[[], object],
        mode: PracticeMode | None = None,
        first: int = 1,
    ) -> None:
        super().__init__(mode=mode)
        self._stops = deque(
            (problem, f"{name}, {number} of {len(stops)}: {why}.")
            for number, (problem, why) in enumerate(stops[first - 1 :], first)
        )
        self._opening = self._stops.popleft()
        self._at_end = at_end

    def _begin(self, stop: Stop) -> tuple[Exercise, str]:
        coach, (problem, why) = self.tutor.engine.coach, stop
        try:
            variant = coach.take_up(coach.bank[problem], self.tutor.settings.units)
        except FileError:
            # A learner's own problem may load and yet fail to give a variant. It must not block the plan.
            return self._next_exercise()
        return coach.left_with(variant) or coach.begin(variant, self.mode), why

    def _first_exercise(self) -> tuple[Exercise, str]:
        return self._begin(self._opening)

    def action_next(self) -> None:
        self.box.put("")
        if self._stops:
            self._open(partial(self._begin, self._stops.popleft()))
        elif self.app.screen is self:
            self.close()
            self._at_end()


class DiagnosticScreen(SeriesScreen):
    """Saves its position, so that the home screen can offer the rest. The areas keep their order."""

    def __init__(self, stops: Sequence[Stop], at_end: Callable[[], object], first: int) -> None:
        super().__init__("Diagnostic", stops, at_end, "choice", min(max(first, 1), len(stops)))
        self._length = len(stops)

    def _note_place(self, is_done: bool) -> None:
        number = self._length - len(self._stops) + is_done
        if (place := number if number <= self._length else 0) != self.tutor.settings.diagnostic_at:
            self.tutor.change_settings(diagnostic_at=place)

    def moved_on(self) -> None:
        super().moved_on()
        self._note_place(is_done=bool(self.exercise and not self.exercise.task))

    def action_next(self) -> None:
        self._note_place(is_done=True)
        super().action_next()
