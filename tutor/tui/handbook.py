"""The handbook: a list with a preview of the chosen page, or that page in full. One box takes all the typing."""

from functools import partial
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, Horizontal, VerticalScroll
from textual.widgets import Static
from textual.widgets.option_list import Option

from tutor.files.schema import System
from tutor.study.handbook.contents import Contents, Entry, Place
from tutor.study.handbook.pages import WHOSE
from tutor.study.handbook.search import Hit
from tutor.study.handbook.text import fact_lines, page_lines
from tutor.support.errors import InputError
from tutor.support.lines import BLANK, Line, paragraph
from tutor.tui.answer_box import LineInput
from tutor.tui.base import Results, TutorScreen, plain
from tutor.tui.lines import Lines
from tutor.tui.sheet_view import SheetView
from tutor.tui.tools import Tool

_MOST_FACTS = 8
# Fewer letters may be the start of a column's name.
_LETTERS_OF_A_SEARCH = 3


class HandbookPane(Tool):
    BINDINGS = [
        Binding("up", "step(-1)", show=False),
        Binding("down", "step(1)", show=False),
        Binding("pagedown", "turn(1)", "Scroll", key_display="PgUp/Dn", priority=True),
        Binding("pageup", "turn(-1)", show=False),
        Binding("left", "sideways(-1)", show=False, priority=True),
        Binding("right", "sideways(1)", show=False, priority=True),
        Binding("f4", "other_units", "US/SI"),
    ]
    ABOUT = (
        "Every equation and table that the problems use. Type a name, a symbol, a unit or a number. "
        "In a table, type a row's name or its values, such as 200 500, 3 MPa or 200 s=1.6."
    )
    KEYS = {
        "↑ ↓": "Choose an entry; in an open one, scroll",
        "Enter": "Open a subject, page or chart; go back to the list",
        "PgUp PgDn": "Scroll the page",
        "← →": "In an open table: more columns",
        "←": "In a subject's contents: all subjects",
        "F4": "Switch between US and SI units",
    }

    def __init__(self, host: TutorScreen[Any]) -> None:
        super().__init__(host)
        self.border_title = "Handbook"
        self._contents: Contents | None = None
        self._place = Place()
        self._entries: list[Entry] = []
        self._system: System = "us"
        self._serving: tuple[str, str] | None = None
        self._box = LineInput(self._entered)
        self._box.select_on_focus = True
        self._list, self._sheet = Results(), SheetView()
        self._text = Lines(lambda _: [Line("Opening…", "aside")])
        self._page = VerticalScroll(self._text, id="page", can_focus=False)

    def compose(self) -> ComposeResult:
        with Horizontal(classes="row"):
            yield Static("Search ", id="prompt")
            yield self._box
        yield Container(self._list, self._page, self._sheet, id="panes")

    def follow_host(self) -> None:
        if self._serving != (serving := (self.host.subject, self.host.units)):
            self._serving = serving
            self.later(partial(self._take_up, *serving, self.host.handbook_entry()))

    async def _take_up(self, subject: str, units: str, entry: tuple[str, str, str] | None) -> None:
        engine, is_first = self.host.tutor.engine, self._contents is None
        self._keep_place()
        self._contents = contents = await engine.run(lambda: engine.handbook)
        self._system = "si" if units == "si" else "us"
        self._place = contents.place_of(*entry) if entry else contents.place_for(subject)
        if is_first and self._box.value:
            self._place.is_open = False  # the learner has typed ahead
        else:
            self._put(self._place.row if self._in_table else self._place.query)
        await self._relist()

    @property
    def _target(self) -> Hit | str | None:
        index = self._list.highlighted
        return self._entries[index].target if index is not None and index < len(self._entries) else None

    @property
    def _in_table(self) -> bool:
        place = self._place
        return place.is_open and place.chosen is not None and place.chosen.sort == "tables"

    def _put(self, text: str) -> None:
        """Selected, so that typing replaces it."""
        self._box.value = text
        self._box.select_all()

    def on_input_changed(self) -> None:
        self.later(lambda: self._typed(self._box.value))

    async def _typed(self, text: str) -> None:
        place, sheet = self._place, self._sheet.sheet
        if not self._contents or text == (place.row if self._in_table else place.query):
            return
        if self._in_table and sheet:
            row = await self.host.tutor.engine.run(partial(sheet.find, text))
            is_search = text[:_LETTERS_OF_A_SEARCH].isalpha() and len(text) >= _LETTERS_OF_A_SEARCH
            if row is not None or not is_search:
                place.row = text
                self._sheet.show(sheet, row, None, place.left)
                self._keep_place()
                return
        place.query, place.chosen, place.is_open = text, None, False
        await self._relist()

    async def _relist(self, came_from: str | None = None) -> None:
        if not (contents := self._contents):
            return
        self._entries = await self.host.tutor.engine.run(partial(contents.listed, self._place, self._system))
        targets = [
            each.target.page if isinstance(each.target, Hit) else each.target for each in self._entries
        ]
        wanted = came_from or self._place.chosen
        # A subject's contents start with "All subjects" and the conversions. Its own pages follow a heading.
        first = targets.index(None) + 1 if None in targets else 0
        self._list.set_options(map(_option, self._entries))
        self._list.highlighted = (
            targets.index(wanted) if wanted and wanted in targets else first if targets else None
        )
        await self._show()

    def on_option_list_option_highlighted(self) -> None:
        async def job() -> None:
            if not (isinstance(target := self._target, Hit) and target.page is self._place.chosen):
                await self._show()

        self.later(job)

    async def _show(self) -> None:
        place, target, sheet, row = self._place, self._target, None, None
        hit = target if isinstance(target, Hit) else None
        if place.chosen is not (page := hit.page if hit else None):
            place.chosen, place.row, place.top, place.left = page, hit.row if hit else "", None, 0
        if hit and hit.page.sort == "tables" and self._contents:
            engine = self.host.tutor.engine
            sheet = await engine.run(partial(self._contents.index.sheet, hit.page, self._system))
            row = await engine.run(partial(sheet.find, place.row))
            place.row = "" if row is None else place.row
        self._sheet.show(sheet, row, place.top, place.left)
        self._sheet.display, self._page.display = bool(sheet), not sheet
        if not sheet:
            self._text.show(partial(self._lines, target))
            self._page.scroll_to(y=place.top or 0, animate=False)
        self._label()

    def _keep_place(self) -> None:
        place, sheet = self._place, self._sheet
        place.top, place.left = (
            (sheet.scrolled_to, sheet.left) if sheet.sheet else (round(self._page.scroll_y), 0)
        )

    def on_unmount(self) -> None:
        self._keep_place()

    def _label(self) -> None:
        place, target, sheet = self._place, self._target, self._sheet.sheet
        self.set_class(place.is_open, "-open").set_class(not place.query.strip(), "-contents")
        self.query_one("#prompt", Static).update("Go to  " if self._in_table else "Search ")
        keys = " and ".join(key.label for key in sheet.keys) if sheet and self._in_table else ""
        self._box.placeholder = f"a row: type its {keys}" if keys else "a name, symbol, unit or number"
        subject = self._contents.subjects.get(place.subject) if self._contents else None
        where = f"{len(self._entries)} found" if place.query.strip() else subject or "all subjects"
        self.border_title = plain("Handbook" if place.is_open else f"Handbook: {where}")
        has_chart = isinstance(target, Hit) and target.page.chart
        does = "opens the chart" if has_chart else "goes back to the list" if place.is_open else "opens it"
        self.border_subtitle = f"Enter {does} · " * (target is not None) + f"{self._system.upper()} units"

    def _lines(self, target: Hit | str | None, width: int) -> list[Line]:
        if target is None:
            return paragraph("Nothing matches. Try one word, or just the start of it.", width, "aside")
        if isinstance(target, str):
            sections = self._contents.sections(target) if self._contents else []
            return [
                *paragraph(" · ".join(sections), width),
                *[BLANK] * bool(sections),
                *paragraph(WHOSE, width, "aside"),
            ]
        try:
            lines = page_lines(target.page, self._system, width)
        except InputError as error:
            return paragraph(str(error), width, "caution")
        found = [line._replace(role="result") for line in fact_lines(target.facts[:_MOST_FACTS], width)]
        return [*found, BLANK, *lines] if found else lines

    def on_option_list_option_selected(self) -> None:
        self._entered(self._box.value)

    def _entered(self, text: str) -> None:
        async def job() -> None:
            is_typed = text != self._place.row or (text and not self._box.selected_text)
            await self._typed(text)
            place, target = self._place, self._target
            if isinstance(target, str):
                await self._go_to_subject(target)
            elif target and target.page.chart:
                await self._open_chart(target)
            elif target and not (self._in_table and is_typed):
                place.is_open = not place.is_open
                await self._show()
                self._put(place.row if self._in_table else place.query)
            else:
                # Enter after typing a row is a habit, and must not take the table away.
                self._box.select_all()

        self.later(job)

    async def _go_to_subject(self, subject: str) -> None:
        left, self._place.subject, self._place.chosen = self._place.subject, subject, None
        await self._relist(left)

    async def _open_chart(self, hit: Hit) -> None:
        from tutor.figures.charts.cursor import Cursor
        from tutor.tui.chart import ChartScreen

        cursor = await self.host.tutor.engine.run(lambda: Cursor(hit.page.built_chart(self._system)))
        if self.screen.is_current:
            self.app.push_screen(ChartScreen(cursor))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        is_in_contents = bool(self._place.subject) and not self._box.value and not self._place.is_open
        return action != "sideways" or self._in_table or (is_in_contents and parameters == (-1,))

    def action_sideways(self, way: int) -> None:
        if self._in_table:
            self._sheet.move_right(way)
            self._keep_place()
        else:
            self.later(partial(self._go_to_subject, ""))

    def action_step(self, way: int) -> None:
        if not self._place.is_open:
            self._list.action_cursor_down() if way > 0 else self._list.action_cursor_up()
            return
        self._sheet.move_down(way)
        self._page.scroll_relative(y=way, animate=False, immediate=True)
        self._keep_place()

    def action_turn(self, way: int) -> None:
        self._sheet.turn(way)
        self._page.scroll_relative(y=way * (self._page.size.height - 2), animate=False, immediate=True)
        self._keep_place()

    def action_other_units(self) -> None:
        self._system = "us" if self._system == "si" else "si"
        self._place.top = None
        self.later(self._relist)


def _option(entry: Entry) -> Option:
    if entry.target is None:
        return Option(plain(entry.title, "bold $text-primary"), disabled=True)
    return Option(plain(entry.title) + plain(f"  {entry.remark}", "dim"))
