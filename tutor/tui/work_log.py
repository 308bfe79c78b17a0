"""What has happened so far in a problem: the plan, each answer with its verdict, the hints and the ending."""

from functools import partial

from tutor.study.events import Answered, Planned, Supplied
from tutor.study.exercise import Exercise
from tutor.study.lines import clock, code_lines, event_lines
from tutor.support.lines import Line, paragraph
from tutor.tui.lines import Lines
from tutor.tui.question import sketch_lines
from tutor.tui.tape import Tape


class WorkLog(Tape):
    def __init__(self) -> None:
        super().__init__(id="log")
        self._drawn = 0

    async def begin(self, exercise: Exercise, reason: str) -> None:
        """`reason` says why this problem was chosen."""
        variant = exercise.variant
        # The plan goes first, where a small screen shows it without scrolling.
        plan = [event for event in exercise.events[:1] if isinstance(event, Planned)]
        self._drawn = len(plan)
        await self.remove_children()
        opening = (not exercise.moves and reason) or f"Topic: {variant.problem.topic_title}."
        opening += "" if variant.problem.kind == "concept" else " F4 changes the style; ↑ ↓ scroll."
        await self.mount(
            *(Lines(partial(event_lines, event)) for event in plan),
            Lines(lambda width: paragraph(opening, width, "aside")),
            Lines(partial(sketch_lines, variant), id="log-sketch"),
            *self._news(exercise),
        )
        if exercise.moves:
            await self.mount(last := Lines(lambda width: paragraph(reason, width, "aside"), classes="apart"))
            self.follow(last)
        else:
            self.follow(None)
            self.scroll_home(animate=False)

    async def catch_up(self, exercise: Exercise) -> None:
        if news := self._news(exercise):
            await self.mount_all(news)
            self.follow(news[0])

    def _news(self, exercise: Exercise) -> list[Lines]:
        news = []
        for index in range(self._drawn, len(exercise.events)):
            pair = exercise.events[max(index - 1, 0) : index + 1]
            follows_on = index and all(isinstance(each, Answered | Supplied) for each in pair)
            news.append(Lines(partial(event_lines, pair[-1]), classes="" if follows_on else "apart"))
        self._drawn = len(exercise.events)
        if not exercise.step and not self.query("#ending"):
            news.append(Lines(partial(_ending, exercise), id="ending", classes="apart"))
        return news


def _ending(exercise: Exercise, width: int) -> list[Line]:
    attempt, answer = exercise.attempt, exercise.variant.answer
    key = answer.stated
    if attempt.solved:
        lines = paragraph(
            f"Solved in {clock(attempt.seconds)}, against a target of {clock(attempt.target_seconds)}.",
            width,
            "result",
        )
    else:
        lines = paragraph(f"The answer is {key}.", width, "result")
    return lines + code_lines(attempt, width)
