"""A screen with a question and an answer box, and room for the handbook and the calculator.

On a wide screen the tools stand beside the question. On a narrow one, the tool in use takes the place of the work,
and the answer box stays.
"""

from collections.abc import Mapping
from dataclasses import replace

from textual.app import ComposeResult
from textual.binding import ActiveBinding, Binding
from textual.containers import Container, Vertical
from textual.widget import Widget
from textual.widgets import Input

from tutor.tui.answer_box import AnswerBox
from tutor.tui.base import ToolName, TutorScreen
from tutor.tui.tools import Tool, make_tool

_BESIDE_FROM = 116
_BOTH_TOOLS_FROM = 36
_DESK_KEYS = {
    "Tab": "Go between the answer and the handbook or calculator",
    "Esc": "Close the handbook or calculator; otherwise, back",
}


class DeskScreen(TutorScreen[None]):
    AUTO_FOCUS = "AnswerBox Input"
    # A sketch goes with the statement wherever there is room for it, and otherwise at the top of the work.
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (_BESIDE_FROM, "-medium"), (146, "-wide")]
    VERTICAL_BREAKPOINTS = [(0, "-low"), (_BOTH_TOOLS_FROM, "-high")]
    BINDINGS = [
        Binding("escape", "escape", "Back", show=False),
        Binding("tab", "cross(1)", "Switch", key_display="Tab"),
        Binding("shift+tab", "cross(-1)", show=False),
    ]
    box: AnswerBox

    def __init__(self) -> None:
        super().__init__()
        self._side = Vertical(id="tools")
        self._desk = Container(id="desk", classes="-clear")
        self._tools: dict[ToolName, Tool] = {}
        # The open tools, most recently used last.
        self._opened: list[Tool] = []

    def desk(self, *papers: Widget) -> ComposeResult:
        """The question and whatever goes with it, then the tools and the answer box."""
        with self._desk:
            yield from papers
            yield self._side
            yield self.box

    @property
    def tool_in_use(self) -> Tool | None:
        around = self.focused.ancestors if self.focused else []
        return next((tool for tool in self._opened if tool in around), None)

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        """The footer has room for the keys of the tool in use or of the question, not both."""
        tool, active = self.tool_in_use, super().active_bindings
        for key, each in active.items():
            changes: dict[str, object] = {}
            if each.binding.action == "cross(1)":
                changes = {"show": bool(self._opened), "description": "Question" if tool else "Switch"}
            elif tool and each.node is self:
                changes = {"show": key == "escape", "description": "Close"}
            active[key] = each._replace(binding=replace(each.binding, **changes))  # type: ignore[arg-type]
        return active

    def help(self) -> tuple[str, Mapping[str, str]]:
        source = self.tool_in_use or self
        return source.ABOUT, {**source.KEYS, **_DESK_KEYS}

    async def open_tool(self, name: ToolName) -> None:
        if name not in self._tools:
            self._tools[name] = make_tool(name, self)
            await self._side.mount(self._tools[name], before=0 if name == "handbook" else None)
        if (tool := self._tools[name]) is self.tool_in_use:
            self._put_away(tool)
        else:
            self._enter(tool)

    def _enter(self, tool: Tool) -> None:
        self._opened = [*(each for each in self._opened if each is not tool), tool]
        self._arrange(tool)
        self.set_focus(tool.query_one(Input), scroll_visible=False)

    def _put_away(self, tool: Tool) -> None:
        self._opened.remove(tool)
        self.go_to_answer()

    def go_to_answer(self) -> None:
        if self.focused is not self.box.input:
            self.set_focus(self.box.input, scroll_visible=False)
            self._arrange(None)

    def moved_on(self) -> None:
        """Call this when another question or step is asked."""
        self.refresh_bindings()
        for tool in self._opened:
            tool.follow_host()

    def _arrange(self, in_use: Tool | None) -> None:
        width, height = self.app.size
        if width < _BESIDE_FROM:
            shown = [in_use] if in_use else []
        else:
            shown = self._opened if height >= _BOTH_TOOLS_FROM else self._opened[-1:]
        for name, tool in self._tools.items():
            tool.display = tool in shown
            self._desk.set_class(tool in shown, f"-{name}")
        self._desk.set_class(not shown, "-clear")
        self.refresh_bindings()

    def on_resize(self) -> None:
        self._arrange(self.tool_in_use)

    def on_descendant_focus(self) -> None:
        self._arrange(self.tool_in_use)

    def action_cross(self, way: int) -> None:
        if not self.tool_in_use:
            if self._opened:
                self._enter(self._opened[-1 if way > 0 else 0])
        else:
            self.go_to_answer()

    def action_escape(self) -> None:
        if tool := self.tool_in_use:
            self._put_away(tool)
        else:
            self.action_back()
