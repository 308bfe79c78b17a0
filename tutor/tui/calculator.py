"""F3: a calculator that knows units. It leaves the statement in view."""

from collections import deque
from contextlib import suppress
from functools import partial
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Input, Static

from tutor.calculator import Calculator
from tutor.calculator.examples import EXAMPLES
from tutor.calculator.result import Calculation
from tutor.support.errors import InputError
from tutor.support.lines import Line, paragraph
from tutor.support.text import displayed, quoted
from tutor.tui.answer_box import LineInput
from tutor.tui.base import TutorScreen, plain
from tutor.tui.desk import DeskScreen
from tutor.tui.lines import Lines
from tutor.tui.tape import Tape
from tutor.tui.tools import Tool
from tutor.units.typed_names import Symbols


class CalculatorPane(Tool):
    BINDINGS = [
        # Not Ctrl+S: pressed twice, that would reveal the solution or hand in the quiz.
        Binding("ctrl+o", "use", "Use as answer"),
        Binding("f4", "angles", "Deg/rad"),
        Binding("up", "recall(-1)", "Earlier line", priority=True),
        Binding("down", "recall(1)", show=False),
        Binding("pageup", "scroll(-1)", show=False),
        Binding("pagedown", "scroll(1)", show=False),
    ]
    ABOUT = (
        "Type arithmetic with units, or an equation to solve. End with 'to' and a unit to convert, and start with "
        "'name =' to keep a result. In practice it knows the givens and the steps that you have found."
    )
    KEYS = {
        "Enter": "Work out the line and keep it",
        "↑ ↓": "Bring back an earlier line",
        "Ctrl+O": "Put the result in the answer box",
        "F4": "Degrees or radians",
        "PgUp PgDn": "Scroll; the examples are at the top",
    }

    def __init__(self, host: TutorScreen[Any]) -> None:
        super().__init__(host)
        self.border_title = "Calculator"
        self._calculator: Calculator | None = None
        self._recalled = 0
        # Entered, and not yet worked out.
        self._waiting: deque[str] = deque()
        self._engine, self._units = host.tutor.engine, host.units

    def compose(self) -> ComposeResult:
        yield Tape(Lines(), Lines())
        yield LineInput(self._entered)
        yield Static(id="preview", classes="note")

    def follow_host(self) -> None:
        engine, self._units = self._engine, self.host.units

        def prepare() -> Calculator:
            calculator = engine.calculator(self._units)
            calculator.work_on(*(self.host.symbols() or ("", Symbols())))
            return calculator

        async def load() -> None:
            self._calculator = await engine.run(prepare)
            self._show_history()
            await self._preview()

        self.later(load)

    def _show_history(self) -> None:
        if not (calculator := self._calculator):
            return
        history, known = list(calculator.history), calculator.problem.listed

        def earlier(width: int) -> list[Line]:
            examples = [Line(f"{typed:<37} {what}"[:width], "aside") for what, typed, _ in EXAMPLES]
            return examples + _result_lines(history[:-1], width)

        def latest(width: int) -> list[Line]:
            glued = (each.replace(" ", "\u00a0") for each in known)
            return _result_lines(history[-1:], width) + paragraph(",  ".join(glued), width, "math")

        self._recalled = len(history)
        self.border_title = f"Calculator · {'degrees' if calculator.angles == 'deg' else 'radians'}"
        above, below = self.query(Lines)
        above.show(earlier)
        below.show(latest)
        self.query_one(Tape).follow(below)

    def on_input_changed(self) -> None:
        self.later(self._preview)

    async def _preview(self) -> None:
        text, shown = self.query_one(Input).value, ""
        if self._calculator and text.strip():
            try:
                shown = (await self._engine.run(partial(self._calculator.preview, text))).shown
            except InputError as error:
                shown = str(error)
        self.query_one("#preview", Static).update(plain(shown))

    def _entered(self, line: str) -> None:
        self._put("")
        self._waiting.append(line)
        self.later(self._work_out)

    async def _work_out(self) -> bool:
        """Evaluate the oldest waiting line. Return False if it has an error."""
        line = self._waiting[0]
        try:
            await self._engine.run(self._evaluate_next)
        except InputError as error:
            if self.query_one(Input).value:
                self.host.tutor.tell(f"{quoted(line)} was not worked out. {error}", "warning")
            else:
                self._put(line)
            return False
        self._show_history()
        return True

    def _evaluate_next(self) -> None:
        if (line := self._waiting.popleft()).strip():
            self._engine.calculator(self._units).evaluate(line)

    def on_unmount(self) -> None:
        # Closing cancels the screen's jobs, but a line that was entered is still kept.
        def finish() -> None:
            while self._waiting:
                with suppress(InputError):
                    self._evaluate_next()

        if self._waiting:
            self._engine.start(finish)

    def _put(self, line: str) -> None:
        box = self.query_one(Input)
        box.value, box.cursor_position = line, len(line)

    def action_recall(self, way: int) -> None:
        lines = [*(result.line for result in (self._calculator.history if self._calculator else ())), ""]
        self._recalled = max(0, min(self._recalled + way, len(lines) - 1))
        self._put(lines[self._recalled])

    def action_angles(self) -> None:
        async def job() -> None:
            if self._calculator:
                other = "rad" if self._calculator.angles == "deg" else "deg"
                await self._engine.run(partial(self._calculator.evaluate, other))
                self._show_history()
                await self._preview()

        self.later(job)

    def action_scroll(self, way: int) -> None:
        self.query_one(Tape).scroll_relative(y=4 * way, animate=False)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "use" or isinstance(self.host, DeskScreen)

    def action_use(self) -> None:
        async def job() -> None:
            if not (await self._work_out() and self._calculator and self._calculator.history):
                return
            if self.host.has_answer_box:
                self.host.take_result(displayed(self._calculator.history[-1].text))
            else:
                self.host.tutor.tell("This question takes a letter. Tab goes back to it.")

        self._waiting.append(self.query_one(Input).value)
        self._put("")
        self.later(job)


def _result_lines(results: list[Calculation], width: int) -> list[Line]:
    return [
        line
        for result in results
        for line in paragraph(result.line, width) + paragraph(result.shown, width, "result", "  ")
    ]
