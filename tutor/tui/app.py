"""The app: its settings, its keys that work everywhere, and the way between screens."""

from __future__ import annotations

import asyncio
import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, ClassVar

from rich.console import RenderableType
from rich.control import Control
from textual.actions import ActionParseResult
from textual.app import App, SystemCommand
from textual.binding import Binding
from textual.dom import DOMNode
from textual.driver import Driver
from textual.events import DescendantFocus, Event, Key, Paste
from textual.filter import LineFilter
from textual.geometry import Offset
from textual.notifications import SeverityLevel
from textual.screen import Screen
from textual.widgets import Input, OptionList

from tutor.support.fine_marks import use_marks
from tutor.support.settings import read_settings, save_settings
from tutor.support.text import ascii_only, displayed
from tutor.tui.base import TutorScreen
from tutor.tui.engine import Engine
from tutor.tui.home import MENU, HomeScreen
from tutor.tui.keys import with_stand_in, working_key
from tutor.tui.themes import DARK, LIGHT
from tutor.tui.typing_ahead import TypingAhead

_TO_A_TOOL = ("f2", *with_stand_in("f3").split(","), "tab", "shift+tab")
_TO_A_TOOL_FROM_HOME = (MENU["handbook"].key, MENU["calculator"].key)
_PAGING = ("page_up", "page_down", "command_list('page_up')", "command_list('page_down')")


def _is_list_unready(node: DOMNode) -> bool:
    """Textual fails on paging through a list that has not been given its size."""
    lists = node.walk_children(OptionList, with_self=True)
    return any(not each.scrollable_content_region for each in lists)


class TutorApp(App[None]):
    TITLE = "FE/PE tutor"
    CSS_PATH = "app.tcss"
    HORIZONTAL_BREAKPOINTS: ClassVar = [(0, "-narrow"), (116, "-wide")]  # type: ignore[misc]
    BINDINGS = [
        Binding(with_stand_in("f1"), "help", "Help", show=False),
        Binding("f2", "handbook", "Handbook"),
        Binding(with_stand_in("f3"), "calculator", "Calc"),
        Binding("f7", "page", "Browser", show=False),
        Binding(with_stand_in("ctrl+p"), "command_palette", "Commands", show=False, priority=True),
    ]

    def __init__(self, engine: Engine | None = None, start: Callable[[], Screen[Any]] | None = None) -> None:
        """`start` makes a screen to open over the home screen."""
        self._ascii: list[LineFilter] = []
        if ascii_only():
            from tutor.tui.ascii import AsciiFilter

            self._ascii.append(AsciiFilter())
        super().__init__()
        self.engine = engine or Engine()
        self.settings, self._unread_settings = read_settings()
        use_marks(self.settings.chart_marks)
        self.has_crashed = False
        self._start = start
        self._last_key = ""
        self._ahead = TypingAhead(self)
        self._notice: str | None = None
        self._settings_trouble: str | None = None
        self.animation_level = "none"
        for theme in (DARK, LIGHT):
            self.register_theme(theme)
        self.theme = self.settings.theme if self.settings.theme in self.available_themes else DARK.name

    def get_driver_class(self) -> type[Driver]:
        if sys.platform != "win32":
            from tutor.tui.terminal import UnixTerminal

            return UnixTerminal
        return super().get_driver_class()

    def get_default_screen(self) -> Screen[Any]:
        return HomeScreen()

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._ascii]

    def on_mount(self) -> None:
        self.theme_changed_signal.subscribe(self, lambda theme: self._keep_theme(theme.name))
        if self._unread_settings:
            self.tell(self._unread_settings, "warning")
        if self._start:
            self.push_screen(self._start())
            self.call_after_refresh(self.engine.start, self.engine.warm_up)
        elif not self.settings.first_run_done:
            from tutor.tui.settings import first_run

            first_run(self)

    def _keep_theme(self, name: str) -> None:
        if name != (self.settings.theme or DARK.name):
            self.change_settings(theme=name)

    def change_settings(self, **changes: Any) -> None:
        self.settings = self.settings.changed(**changes)
        use_marks(self.settings.chart_marks)
        trouble = save_settings(self.settings)
        if trouble and trouble != self._settings_trouble:
            self.tell(trouble, "warning")
        self._settings_trouble = trouble

    def tell(self, message: str, severity: SeverityLevel = "information") -> None:
        self.notify(
            displayed(message),
            severity=severity,
            markup=False,
            timeout=4 if severity == "information" else 10,
        )

    def report_saving(self) -> None:
        if (notice := self.engine.notice) != self._notice:
            self._notice = notice
            if notice:
                self.tell(notice, "warning")

    async def run_action(
        self,
        action: str | ActionParseResult,
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        # A quick key can reach a screen before it has its widgets, or after it has lost them.
        screen = default_namespace
        if isinstance(screen, Screen) and not (screen.is_mounted and screen in self.screen_stack):
            return True
        if action in _PAGING and default_namespace and _is_list_unready(default_namespace):
            return True
        return await super().run_action(action, default_namespace, namespaces)

    async def on_event(self, event: Event) -> None:
        if self._ahead.holds(event):
            return
        is_back = event.is_forwarded
        if isinstance(event, Paste):
            # An input keeps only the first line, which could separate a number from its unit.
            event.text = " ".join(event.text.split())
        elif isinstance(event, Key) and not event.is_forwarded:
            if event.key == self._last_key == "ctrl+c":
                self.exit()
            self._last_key = event.key
            if event.key in _TO_A_TOOL or (event.key in _TO_A_TOOL_FROM_HOME and len(self.screen_stack) == 1):
                self._ahead.wait_for(event)
        await super().on_event(event)
        if is_back:
            self._ahead.handled(event)

    def post_display_hook(self) -> None:
        """Show the terminal's own cursor where the typing goes. Screen readers and magnifiers follow it."""
        if self._driver and not self.is_headless:
            box = self.focused
            if isinstance(box, Input) and box.region:
                # At the end of the text, Textual's offset is one cell too far.
                self.cursor_position = box.cursor_screen_offset - Offset(int(box.cursor_at_end), 0)
                self._driver.write(f"{Control.move_to(*self.cursor_position)}{Control.show_cursor(True)}")
            else:
                self._driver.write(str(Control.show_cursor(False)))

    def on_descendant_focus(self, event: DescendantFocus) -> None:
        # The real cursor already blinks, and a screen reader would announce each redraw.
        if isinstance(event.widget, Input):
            event.widget.cursor_blink = False

    def action_help_quit(self) -> None:
        self.tell("Press Ctrl+C again to quit.")

    def panic(self, *renderables: RenderableType) -> None:
        # Textual gives no exit status to a failure outside its own message loop.
        self.has_crashed = True
        super().panic(*renderables)

    def get_key_display(self, binding: Binding) -> str:
        shown = super().get_key_display(binding.with_key(working_key(binding.key), binding.key_display))
        return shown.upper() if re.fullmatch(r"f\d+", shown) else shown

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("help", "handbook", "calculator", "page"):
            return isinstance(self.screen, TutorScreen) and self.screen.can_open(action)
        return True

    def action_help(self) -> None:
        from tutor.tui.help import HelpScreen

        if any(isinstance(each, HelpScreen) for each in self.screen_stack):
            if isinstance(self.screen, HelpScreen):
                self.screen.close()
        elif isinstance(screen := self.screen, TutorScreen):
            self.push_screen(HelpScreen(*screen.help()))

    async def action_handbook(self) -> None:
        if isinstance(self.screen, TutorScreen):
            await self.screen.open_tool("handbook")

    async def action_calculator(self) -> None:
        if isinstance(self.screen, TutorScreen):
            await self.screen.open_tool("calculator")

    def action_page(self) -> None:
        from tutor.support.web_page import show_page

        async def job() -> None:
            if html := await self.engine.run(screen.web_page):
                self.tell(await asyncio.to_thread(show_page, html))
            else:
                self.tell("F7 opens a problem, a solution or a chart in your browser. There is none here.")

        if isinstance(self.screen, TutorScreen):
            screen = self.screen
            screen.later(job)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        home = self.screen_stack[0]
        for action, item in MENU.items() if isinstance(home, HomeScreen) else ():

            def go(action: str = action) -> None:
                if action not in ("handbook", "calculator", "settings"):
                    while len(self.screen_stack) > 1:
                        self.pop_screen()
                self.call_later(home.run_action, f"open('{action}')")

            yield SystemCommand(item.title, item.about, go)
        yield SystemCommand("Help", "The keys of this screen", self.action_help)
        yield SystemCommand("Theme", "Change the colors", self.action_change_theme)

    def on_unmount(self) -> None:
        self.engine.close()
