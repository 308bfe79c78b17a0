"""Small questions, asked over another screen."""

from collections.abc import Callable, Mapping
from typing import Any

from textual.app import App, ComposeResult
from textual.containers import Vertical
from textual.widgets import Input, OptionList, Static

from tutor.tui.base import TutorScreen, plain


class ChoiceScreen(TutorScreen[str]):
    """Gives back the key of the label chosen, or None."""

    def __init__(
        self,
        title: str,
        labels: Mapping[str, str],
        current: str | None = None,
        text: str = "",
        escape: str = "cancels",
    ) -> None:
        super().__init__()
        self._heading, self._text, self._escape = title, text, escape
        self._labels, self._current = labels, current

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title = plain(self._heading)
            dialog.border_subtitle = f"Enter chooses, Esc {self._escape}"
            if self._text:
                yield Static(plain(f"{self._text}\n"))
            yield OptionList(*(plain(f" {label}") for label in self._labels.values()))

    def on_mount(self) -> None:
        keys = list(self._labels)
        self.query_one(OptionList).highlighted = keys.index(self._current) if self._current in keys else 0

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        self.close(list(self._labels)[event.option_index])


def confirm(app: App[Any], title: str, text: str, *, no: str, yes: str, then: Callable[[], object]) -> None:
    """Ask before something is lost. `no` comes first, so that a stray Enter is safe."""

    def answered(answer: str | None) -> None:
        if answer == "yes":
            then()

    app.push_screen(ChoiceScreen(title, {"no": no, "yes": yes}, text=text), answered)


class AskScreen(TutorScreen[str]):
    """Gives back a line of text, or None."""

    def __init__(self, title: str, text: str, value: str = "", escape: str = "cancels") -> None:
        super().__init__()
        self._heading, self._text, self._value, self._escape = title, text, value, escape

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title = plain(self._heading)
            dialog.border_subtitle = f"Enter accepts, Esc {self._escape}"
            yield Static(plain(f"{self._text}\n"))
            yield Input(self._value, max_length=300)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.close(event.value.strip())
