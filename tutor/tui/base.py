"""What every screen shares."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Literal, TypeVar, cast

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.css.query import NoMatches
from textual.screen import Screen
from textual.widgets import Input, OptionList, Static

from tutor.support.errors import InputError
from tutor.support.text import displayed
from tutor.tui.key_bar import KeyBar
from tutor.tui.keys import with_working_keys

if TYPE_CHECKING:
    from tutor.tui.app import TutorApp
    from tutor.units.typed_names import Symbols

T = TypeVar("T")
ToolName = Literal["handbook", "calculator"]


def plain(text: str, style: str = "") -> Content:
    """Text that is never read as markup."""
    return Content.styled(displayed(text), style) if style else Content(displayed(text))


class TitleBar(Horizontal):
    def __init__(self, title: str) -> None:
        super().__init__()
        self._title = Static(plain(title), id="title")
        self.keys = "F1 help"
        self._status = Static(plain(with_working_keys(self.keys)), id="status")

    def compose(self) -> ComposeResult:
        yield self._title
        yield self._status

    def show(self, title: str | None = None, status: str = "") -> None:
        if title is not None:
            self._title.update(plain(title))
        keys = with_working_keys(self.keys)
        self._status.update(plain(f"{status} · {keys}" if status else keys))


class Results(OptionList, can_focus=False):
    """A list under a search box. The box keeps the focus."""


def footer(palette: bool = False) -> KeyBar:
    return KeyBar(compact=True, show_command_palette=palette)


class TutorScreen(Screen[T]):
    CSS_PATH: ClassVar[str | None] = "screens.tcss"
    BINDINGS = [Binding("escape", "back", "Back")]
    # What F1 shows: a sentence or two, then each key with what it does.
    ABOUT: ClassVar[str] = ""
    KEYS: ClassVar[dict[str, str]] = {}
    # Set only on a screen that holds nothing but a tool.
    tool_name: ToolName | None = None

    def __init__(self) -> None:
        super().__init__()
        self._turn = asyncio.Lock()

    @property
    def tutor(self) -> TutorApp:
        return cast("TutorApp", self.app)

    @property
    def units(self) -> str:
        """The units of the handbook and the calculator over this screen."""
        return self.tutor.settings.system

    @property
    def subject(self) -> str:
        """The subject that the handbook opens on, if any."""
        return ""

    def help(self) -> tuple[str, Mapping[str, str]]:
        return self.ABOUT, self.KEYS

    def can_open(self, name: str) -> bool:
        """False if that tool already has a screen open under this one."""
        stack = self.app.screen_stack
        return not any(isinstance(each, TutorScreen) and each.tool_name == name for each in stack[:-1])

    async def open_tool(self, name: ToolName) -> None:
        from tutor.tui.tools import ToolScreen

        if self.can_open(name):
            await self.app.push_screen(screen := ToolScreen(name, self))
            # Focus it at once, so that keys typed ahead go to it.
            screen.set_focus(screen.query_one(Input), scroll_visible=False)

    def later(self, job: Callable[[], Awaitable[Any]]) -> None:
        """Run a job that waits on the engine, after those asked for before it, without holding up the keys."""

        async def in_turn() -> None:
            async with self._turn:
                try:
                    await job()
                except InputError as error:
                    self.tutor.tell(str(error), "error")
                except NoMatches:
                    # A closed screen loses its widgets a moment before its jobs are canceled.
                    if self in self.app.screen_stack and self.app.is_running:
                        raise
                self.tutor.report_saving()

        self.run_worker(in_turn)  # type: ignore[arg-type]

    def action_back(self) -> None:
        self.close()

    def close(self, result: T | None = None) -> None:
        # A second key can arrive before the first has closed the screen.
        if self.app.screen is self:
            self.dismiss(result)

    def symbols(self) -> tuple[str, Symbols] | None:
        """The code of the problem being worked, and the values that the calculator may know of it."""
        return None

    def web_page(self) -> str | None:
        """What it shows, as HTML for the browser. This runs on the engine's thread."""
        return None

    def take_result(self, text: str) -> None:
        """Receive a value from the calculator."""

    def handbook_entry(self) -> tuple[str, str, str] | None:
        """The sort, id and title of the entry that the handbook should open at. Subjects may share an id."""
        return None

    @property
    def has_answer_box(self) -> bool:
        return False
