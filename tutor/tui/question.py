"""A problem's statement, with its sketch and any options."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from textual.app import ComposeResult
from textual.containers import Container, VerticalScroll
from textual.events import Click
from textual.message import Message
from textual.widgets import Static

from tutor.figures import figure_lines
from tutor.model.variant import Variant
from tutor.support.lines import BLANK, Line, paragraph
from tutor.tui.base import plain
from tutor.tui.lines import Lines

_RIGHT_BUTTON = 3
_MOST_OPTIONS = 8
_SHORT_OPTIONS = 56


def sketch_lines(variant: Variant, width: int) -> list[Line]:
    return [line for figure in variant.figures for line in (BLANK, *figure_lines(figure, width))]


class OptionLabel(Static):
    @dataclass
    class Picked(Message):
        letter: str
        striking: bool

        def applied_to(self, typed: str, variant: Variant) -> str:
            """The answer after this click: the one letter, or the letter added or taken away."""
            letters = [each for each in typed.upper() if each.isalpha()]
            if variant.takes_one_letter:
                return self.letter
            kept = [each for each in letters if each != self.letter]
            return " ".join(kept if self.letter in letters else [*letters, self.letter])

    def __init__(self, letter: str) -> None:
        super().__init__()
        self.letter = letter
        self.display = False

    def on_click(self, event: Click) -> None:
        self.post_message(self.Picked(self.letter, striking=event.button == _RIGHT_BUTTON))


class QuestionPane(VerticalScroll, can_focus=False):
    def __init__(self, scroll_keys: str) -> None:
        super().__init__(id="question")
        self.border_subtitle = plain(f"There is more: {scroll_keys}")
        self._options: Sequence[str] = ()

    def compose(self) -> ComposeResult:
        yield Lines(lambda _: [Line("Choosing the numbers…", "aside")], id="statement")
        # The options come before the sketch, so that a small screen cuts off the sketch first.
        yield Container(*map(OptionLabel, ascii_uppercase[:_MOST_OPTIONS]), id="options")
        yield Lines(id="sketch")

    def on_mount(self) -> None:
        self.watch(self, "show_vertical_scrollbar", self._say_if_long)

    def _say_if_long(self, is_long: bool) -> None:
        # A thin scroll bar is easy to miss, and what it hides may be the question.
        self.set_class(is_long, "-long")

    def show(self, statement: str, variant: Variant | None, options: Sequence[str]) -> None:
        self.query_one("#statement", Lines).show(lambda width: paragraph(statement, width))
        self.query_one("#sketch", Lines).show(lambda width: sketch_lines(variant, width) if variant else [])
        self._options = options
        short = sum(map(len, options)) <= _SHORT_OPTIONS
        box = self.query_one("#options").set_class(short, "-short")
        box.display = bool(options)
        self.set_class(bool(options), "-tall")
        self.mark()
        self.scroll_home(animate=False)

    def mark(self, chosen: Collection[str] = (), struck: Collection[str] = ()) -> None:
        for index, label in enumerate(self.query(OptionLabel)):
            label.display = index < len(self._options)
            if label.display:
                sign = "✗" if label.letter in struck else "●" if label.letter in chosen else " "
                label.update(
                    plain(f"{sign}{label.letter}. ", "bold $text-accent") + plain(self._options[index])
                )
                label.set_class(label.letter in chosen, "-chosen").set_class(
                    label.letter in struck, "-struck"
                )
