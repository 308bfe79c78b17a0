"""Where an answer is typed, with the unit beside it and, underneath, how it is being read."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.events import Key
from textual.widgets import Input, Static

from tutor.model.concept import ConceptVariant
from tutor.model.variant import Step, Variant
from tutor.quiz.items import in_a_sentence
from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.tui.base import plain
from tutor.tui.keys import with_working_keys

_LISTED_CHOICES = 4


def instruction(variant: Variant, step: Step, by_letter: bool) -> str:
    if isinstance(variant, ConceptVariant):
        return variant.instruction
    if by_letter:
        return f"Which is {'' if step.compound else 'most nearly '}right? Type its letter."
    if step.prompt:
        return f"Type {step.prompt}."
    if step.choices:
        few = len(step.choices) <= _LISTED_CHOICES
        return f"Type {listed(step.choices, 'or')}." if few else f"Type one, such as {step.choices[0]}."
    if step.unit and step.unit.text:
        return f"Type a number in {in_a_sentence(step.unit.text)}, or add any unit you like."
    return "Type a number. Arithmetic is welcome."


class LineInput(Input):
    """Acts on Enter at once. A message would arrive after the keys typed ahead had joined this line."""

    def __init__(self, submit: Callable[[str], None]) -> None:
        super().__init__(max_length=200, select_on_focus=False)
        # Keys that are handled at once, each with a function that takes the text. A screen may add more.
        self.at_once = {"enter": submit}

    def on_key(self, event: Key) -> None:
        if take := self.at_once.get(event.key):
            event.stop().prevent_default()
            take(self.value)


class AnswerBox(Vertical):
    def __init__(self, submit: Callable[[str], None]) -> None:
        super().__init__()
        self.input = LineInput(submit)
        self._echo: Callable[[str], str] | None = None
        self._idle = ""

    def compose(self) -> ComposeResult:
        with Horizontal(classes="row"):
            yield Static(id="symbol")
            yield self.input
            yield Static(id="unit")
        yield Static(id="echo", classes="note")

    def ask(self, title: str, step: Step | None, idle: str, echo: Callable[[str], str] | None) -> None:
        """`step` gives the symbol and unit to show. `idle` is said while the box is empty."""
        self.border_title = plain(title)
        named = step and (step.unit or (step.compound and step.form != "range"))
        self.query_one("#symbol", Static).update(plain(f"{step.symbol} =" if step and named else "›"))
        self.query_one("#unit", Static).update(plain(step.unit.text if step and step.unit else ""))
        self._echo, self._idle = echo, with_working_keys(idle)
        self.on_input_changed()

    def put(self, text: str) -> None:
        with self.input.prevent(Input.Changed):
            self.input.value = text
        self.input.cursor_position = len(text)
        self.on_input_changed()

    def say(self, text: str, problem: bool = False) -> None:
        echo = self.query_one("#echo", Static)
        echo.update(plain(text))
        echo.set_class(problem, "-problem")

    def on_input_changed(self) -> None:
        text = self.input.value
        try:
            self.say(self._echo(text) if self._echo and text.strip() else self._idle)
        except InputError as error:
            self.say(str(error))
