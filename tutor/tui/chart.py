"""A handbook chart, with a cursor.

A terminal is too coarse to read a chart from, so the reading is printed:
at once, or after the learner has given their own."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.widgets import Input, Static

from tutor.algebra.printed_names import symbol_text
from tutor.figures import Figure, figure_lines
from tutor.figures.charts.cursor import Cursor
from tutor.figures.model import Plot
from tutor.support.errors import InputError
from tutor.tui.base import TitleBar, TutorScreen, footer, plain
from tutor.tui.lines import Lines


class ChartView(Lines, can_focus=True):
    BINDINGS = [
        Binding("left", "screen.move(0, -1)", "Along the curve", key_display="←→"),
        Binding("right", "screen.move(0, 1)", show=False),
    ]


class ChartScreen(TutorScreen[None]):
    AUTO_FOCUS = "Input, ChartView"
    BINDINGS = [
        Binding("tab", "app.focus_next", "Next box"),
        Binding("up", "move(1, 1)", "Another curve", key_display="↑↓", priority=True),
        Binding("down", "move(1, -1)", show=False),
        Binding("f7", "app.page", "Full size"),
        Binding("pagedown", "move(0, 1)", show=False),
        Binding("pageup", "move(0, -1)", show=False),
    ]
    ABOUT = "Type the values, or move the cursor. Arithmetic such as 0.0002/0.3355 is fine."
    KEYS = {
        "Tab, Enter": "Go between the boxes and the chart",
        "↑ ↓": "Go to the next curve",
        "← → PgUp PgDn": "Go along the curve (← → on the chart)",
    }

    def __init__(self, cursor: Cursor) -> None:
        super().__init__()
        self._cursor = cursor
        self._point = cursor.start
        self._figure: Figure | None = None
        # The point whose value the learner has tried to read, and what they read.
        self._tried: tuple[list[float], str] | None = None

    @property
    def _boxes(self) -> list[Input]:
        return list(self.query(Input).exclude("#own"))

    def web_page(self) -> str | None:
        from tutor.export.sheet import chart_page

        chart, drawn = self._cursor.chart, self._figure.drawing if self._figure else None
        plot = drawn if isinstance(drawn, Plot) and self._cursor.inputs else chart.plot(fine=True)
        return chart_page(chart.entry.title, plot, chart.entry.note)

    def compose(self) -> ComposeResult:
        yield TitleBar(self._cursor.chart.entry.title)
        with Horizontal(classes="row"):
            for variable, number in zip(self._cursor.inputs, self._point, strict=True):
                unit = variable.shown_unit.text
                yield Static(plain(symbol_text(variable.symbol) + f" ({unit})" * bool(unit)))
                yield Input(f"{number:g}", max_length=60)
            if self.tutor.settings.read_charts and self._cursor.inputs:
                yield Static(plain(symbol_text(self._cursor.chart.y.variable.symbol)))
                yield Input(placeholder="your value", max_length=60, id="own")
            yield Static(id="reading")
        yield ChartView(id="chart")
        yield footer()

    def on_input_changed(self) -> None:
        self.later(self._draw)

    async def _draw(self) -> None:
        typed, reading = [box.value for box in self._boxes], self.query_one("#reading", Static)

        def trace() -> tuple[list[float], str, Figure]:
            point = self._cursor.read(typed)
            return point, *self._cursor.at(point)

        try:
            point, words, figure = await self.tutor.engine.run(trace)
            if self.query("#own") and isinstance(figure.drawing, Plot):
                if self._tried and self._tried[0] == point:
                    words = self._cursor.compared(point, self._tried[1])
                else:
                    words, figure = (
                        "Read it, then Enter",
                        replace(figure, drawing=replace(figure.drawing, notes=())),
                    )
        except InputError as error:
            reading.update(plain(str(error), "$text-warning"))
            return
        if typed == [box.value for box in self._boxes]:
            self._point, self._figure = point, figure
            reading.update(plain(words, "bold $text-accent"))
            view = self.query_one(ChartView)
            view.show(
                lambda width: figure_lines(replace(figure, caption=""), width, view.content_size.height)
            )

    def on_resize(self) -> None:
        self.call_after_refresh(self.on_input_changed)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.input.id == "own":
            self._tried = self._point, event.value
            self.later(self._draw)
        else:
            self.focus_next()

    def action_move(self, index: int, way: int) -> None:
        if index < len(self._point):
            self._point = self._cursor.moved(self._point, index, way)
            for box, number in zip(self._boxes, self._point, strict=True):
                box.value = f"{number:g}"
