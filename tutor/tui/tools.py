"""The handbook and the calculator are tools: widgets that stand beside a question, or on a screen of their own."""

from collections.abc import Awaitable, Callable, Mapping
from typing import Any, ClassVar, cast

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.widgets import Input

from tutor.tui.base import ToolName, TutorScreen, footer


class Tool(Vertical):
    ABOUT: ClassVar[str] = ""
    KEYS: ClassVar[dict[str, str]] = {}

    def __init__(self, host: TutorScreen[Any]) -> None:
        """`host` is the screen that it serves, which knows the units and the problem."""
        super().__init__()
        self.host = host

    def later(self, job: Callable[[], Awaitable[Any]]) -> None:
        cast("TutorScreen[Any]", self.screen).later(job)

    def follow_host(self) -> None:
        """Called once it is mounted, each time it is entered, and whenever the host moves on."""

    def on_mount(self) -> None:
        self.follow_host()

    def on_descendant_focus(self) -> None:
        self.follow_host()

    def on_click(self) -> None:
        if not self.has_focus_within:
            self.query_one(Input).focus()

    @on(Input.Changed)
    def _keep_typing_here(self, event: Input.Changed) -> None:
        # The screen would take it for a change to the answer.
        event.stop()


def make_tool(name: ToolName, host: TutorScreen[Any]) -> Tool:
    from tutor.tui.calculator import CalculatorPane
    from tutor.tui.handbook import HandbookPane

    return HandbookPane(host) if name == "handbook" else CalculatorPane(host)


class ToolScreen(TutorScreen[None]):
    """A tool over a screen that has no place for it."""

    AUTO_FOCUS = "Input"

    def __init__(self, name: ToolName, host: TutorScreen[Any]) -> None:
        super().__init__()
        self.tool_name, self._host, self._tool = name, host, make_tool(name, host)
        self.add_class(f"-{name}")

    @property
    def units(self) -> str:
        return self._host.units

    @property
    def subject(self) -> str:
        return self._host.subject

    def compose(self) -> ComposeResult:
        yield self._tool
        yield footer()

    def help(self) -> tuple[str, Mapping[str, str]]:
        return self._tool.ABOUT, self._tool.KEYS

    async def open_tool(self, name: ToolName) -> None:
        if name == self.tool_name:
            self.close()
        else:
            await super().open_tool(name)
