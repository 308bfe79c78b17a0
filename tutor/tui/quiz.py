"""Taking a quiz, as on the computer-based exam: no feedback until it is handed in."""

import time
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Input, Static

from tutor.quiz.scoring import score
from tutor.quiz.sitting import Sitting
from tutor.study.exam_turns import take_turn
from tutor.study.lines import clock
from tutor.study.proctor import briefing, ending, overview, strip_window
from tutor.study.quiz_saving import save_sitting
from tutor.study.results import quiz_attempts
from tutor.support.errors import InputError
from tutor.tui.answer_box import AnswerBox
from tutor.tui.base import TitleBar, footer, plain
from tutor.tui.desk import DeskScreen
from tutor.tui.dialogs import ChoiceScreen
from tutor.tui.exam_break import BreakScreen
from tutor.tui.keys import with_stand_in
from tutor.tui.question import OptionLabel, QuestionPane

_SAVE_EVERY = 5
_SOLUTIONS_A_TICK = 3
# A longer gap between ticks means that the machine slept.
_LONGEST_TICK = 10
_MOVES = {"pagedown": 1, "ctrl+n": 1, "pageup": -1, "ctrl+r": -1}
_SIGNS = {"open": ("○", ""), "answered": ("●", "$text-primary"), "unreadable": ("?", "$text-error")}


def _strip(sitting: Sitting, width: int) -> Content:
    """The row of question numbers, each with a sign for its state."""
    strip = plain("")
    for index in strip_window(sitting, width):
        is_flagged = sitting.responses[index].flagged
        sign, style = ("!", "$text-warning") if is_flagged else _SIGNS[sitting.state(index)]
        if index == sitting.position:
            strip += plain(f"[{index + 1}{sign}]", f"bold {style}")
        else:
            strip += plain(f" {index + 1}{sign} ", style)
    return strip


class QuizScreen(DeskScreen):
    BINDINGS = [
        Binding("pagedown,ctrl+n", "go(1)", "Move", key_display="PgUp/Dn"),
        Binding("pageup,ctrl+r", "go(-1)", show=False),
        Binding(with_stand_in("ctrl+f"), "flag", "Flag", priority=True),
        Binding("ctrl+t", "strike", "Strike"),
        Binding("ctrl+o", "overview", "Overview"),
        Binding("ctrl+s", "hand_in", "Hand in"),
        Binding("ctrl+s", "end_half", "End this half"),
        Binding("up", "scroll(-1)", show=False),
        Binding("down", "scroll(1)", show=False),
    ]
    ABOUT = "Every answer is saved as you type it. Leaving stops the clock; to resume, choose Quiz on the home screen."
    KEYS = {
        "Enter": "Keep this answer and go to the next question",
        "PgUp PgDn": "The previous and the next question",
        "Ctrl+R Ctrl+N": "The same, for a keyboard without those keys",
        "Ctrl+F": "Flag this question for review",
        "Ctrl+T, letter": "Strike an option out (or right-click it)",
        "Ctrl+O": "List the answered, open and flagged questions",
        "Ctrl+S": "Hand in, or end the first half of an exam. It asks first.",
        "↑ ↓": "Scroll the question",
    }

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self.sitting = sitting
        # The last save runs after the screen has left the app.
        self._engine = self.tutor.engine
        self.box = AnswerBox(self._entered)
        self.box.input.at_once |= {key: partial(self._moved, way) for key, way in _MOVES.items()}
        self._last_tick = self._last_save = time.monotonic()
        # The notices about another copy of the app that have been shown.
        self._told: set[str] = set()
        # The position and the answer that are on the screen.
        self._displayed = 0, ""
        # In order: the clock has started; the quiz has been handed in; its attempts are in the store.
        self._begun = self._over = self._logged = False
        # After Ctrl+T, the next letter strikes out an option.
        self._striking = False
        self._save_waiting = False

    @property
    def _under_way(self) -> bool:
        return self._begun and not self._over

    @property
    def units(self) -> str:
        return self.sitting.question.units

    @property
    def subject(self) -> str:
        return self.sitting.question.problem.subject

    @property
    def has_answer_box(self) -> bool:
        return not self._by_letter

    def web_page(self) -> str | None:
        from tutor.export.sheet import problem_page

        # A problem's title may give away its method.
        question, title = self.sitting.question, f"Question {self.sitting.position + 1}"
        return problem_page(question, question.short_statement, self._by_letter, title)

    def take_result(self, text: str) -> None:
        self._answer(text)
        self.go_to_answer()

    @property
    def _by_letter(self) -> bool:
        return self.sitting.quiz.item(self.sitting.position) != "fill-in"

    def compose(self) -> ComposeResult:
        yield TitleBar(self.sitting.quiz.title)
        yield Static(id="strip", classes="note")
        yield from self.desk(QuestionPane("↑ ↓"))
        yield footer()

    def on_mount(self) -> None:
        async def begin() -> None:
            other = await self._engine.run(lambda: self._engine.store.unfinished_quiz())
            if other and other.id != self.sitting.id:
                self.tutor.tell("Your earlier quiz is saved. You can resume it from Quiz.")
            # Making the document works out every question's options and key, off the screen's thread.
            await self._write()
            self._engine.start(partial(take_turn, self.sitting.quiz.turn))
            if text := briefing(self.sitting):
                dialog = ChoiceScreen(self.sitting.quiz.title, {"yes": "Begin"}, text=text, escape="leaves")
                self.app.push_screen(dialog, self._briefed)
            else:
                self._begin()

        self.later(begin)

    def _briefed(self, key: str | None) -> None:
        if key:
            self._begin()
        else:
            self.call_later(self.close)

    def _begin(self) -> None:
        self._begun, self._last_tick = True, time.monotonic()
        self._carry_on()
        self.set_interval(1, self._tick)
        for note in self.sitting.notes:
            self.tutor.tell(note, "warning")

    def _carry_on(self) -> None:
        """Show the question, after the break if one is running."""

        def back(goes_on: bool | None) -> None:
            self._charge()
            if goes_on:
                self.sitting.break_left = 0
                self._show()
            else:
                self.call_later(self.close)

        if self.sitting.break_left:
            self.app.push_screen(BreakScreen(self.sitting), back)
        else:
            self._show()

    def _show(self) -> None:
        sitting, question = self.sitting, self.sitting.question
        options = [option.text for option in question.options] if self._by_letter else []
        self.query_one(QuestionPane).show(question.short_statement, question, options)
        self._striking = False
        self.box.put(sitting.response.answer)
        title = f"Question {sitting.position + 1} of {len(sitting.responses)}"
        self.box.ask(
            title,
            None if self._by_letter else question.answer,
            sitting.quiz.instruction(sitting.position),
            self._echo,
        )
        self._show_marks()
        self.moved_on()

    def _echo(self, text: str) -> str:
        return self.sitting.reading(self.sitting.position, text)

    def _show_marks(self) -> None:
        sitting = self.sitting
        self._displayed = sitting.position, sitting.response.answer
        if self._by_letter:
            chosen = sitting.response.answer.upper() if sitting.state(sitting.position) == "answered" else ""
            self.query_one(QuestionPane).mark(set(chosen), sitting.response.struck)
        self.query_one("#strip", Static).update(_strip(sitting, self.app.size.width))
        self._show_time()

    def _show_time(self) -> None:
        sitting = self.sitting
        time_text = f"{clock(sitting.remaining)} left" if sitting.timed else "untimed"
        self.query_one(TitleBar).show(
            status=f"flagged · {time_text}" if sitting.response.flagged else time_text
        )

    def _charge(self) -> None:
        """Count the time since the last tick against the open question and the countdown."""
        now = time.monotonic()
        if self._under_way:
            self.sitting.tick(min(now - self._last_tick, _LONGEST_TICK))
        self._last_tick = now

    def _tick(self) -> None:
        if self._over:
            return
        self._charge()
        self._show_time()
        self._engine.start(partial(self.sitting.keep_solutions, _SOLUTIONS_A_TICK))
        if self.sitting.out_of_time:
            self.tutor.tell("Time is up.", "warning")
            self._finish()
        elif self._last_tick - self._last_save >= _SAVE_EVERY:
            self._save()

    async def _write(self) -> None:
        self._save_waiting, self._last_save = False, time.monotonic()
        for notice in await self._engine.run(self._store):
            if notice not in self._told:
                self._told.add(notice)
                self.tutor.tell(notice, "warning")
        if self._told and self._under_way:
            self._show_other_copys_work()

    def _store(self) -> list[str]:
        return save_sitting(self._engine.store, self.sitting, handing_in=self._over)

    def _show_other_copys_work(self) -> None:
        if (self.sitting.position, self.sitting.response.answer) != self._displayed:
            self._show()
            # So that what is typed next replaces it, and is not added to it.
            self.box.input.select_all()
        self._show_marks()

    def _save(self) -> None:
        """Queue a write, unless one is queued already."""
        if not self._save_waiting:
            self._save_waiting = True
            self.later(self._write)

    def on_unmount(self) -> None:
        # Save even after handing in, unless the attempts were logged: leaving may have canceled the marking.
        if self._logged:
            return
        self._charge()
        # The answers are saved first, since working out the solutions is slow.
        self._engine.start(self._store)
        self._engine.start(self.sitting.keep_solutions)
        self._engine.start(self._store)

    def _answer(self, text: str) -> None:
        if self._under_way:
            self.box.put(text)
            self.sitting.response.answer = text
            self._show_marks()
            self._save()

    def on_input_changed(self, event: Input.Changed) -> None:
        if event.value != self.box.input.value or not self._under_way:
            return
        before, text = self.sitting.response.answer, event.value
        added = text[self.box.input.cursor_position - 1 :][:1] if len(text) == len(before) + 1 else ""
        if self._striking:
            self._answer(before)
            self._strike(added.upper())
        elif self._by_letter and added.isalpha() and self.sitting.question.takes_one_letter:
            self._answer(added.upper())
        else:
            self.sitting.response.answer = text
            self._show_marks()
            self._save()

    def _entered(self, text: str) -> None:
        if not self._under_way or self.app.screen is not self:
            return
        self._answer(text)
        try:
            if text.strip():
                self._echo(text)
        except InputError as error:
            self.box.say(f"This would be marked wrong as it stands. {error}", problem=True)
            return
        if self.sitting.position + 1 == self.sitting.reachable.stop:
            self.action_overview()
        else:
            self.action_go(1)

    def _moved(self, way: int, text: str) -> None:
        if self._begun and self.app.screen is self:
            self._answer(self.sitting.response.answer if self._striking else text)
            self.action_go(way)

    def on_option_label_picked(self, event: OptionLabel.Picked) -> None:
        if event.striking:
            self._strike(event.letter)
        else:
            self._answer(event.applied_to(self.sitting.response.answer, self.sitting.question))

    def _strike(self, letter: str) -> None:
        self._striking = False
        if letter in [chr(ord("A") + index) for index in range(len(self.sitting.question.options))]:
            response = self.sitting.response
            response.struck ^= {letter}
            is_ruled_out = letter in response.struck and response.answer.strip().upper() == letter
            self._answer("" if is_ruled_out else response.answer)

    def action_back(self) -> None:
        if self._striking:
            self._show()
        else:
            self.close()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        applies = {
            "strike": self._by_letter,
            "hand_in": self.sitting.in_last_half,
            "end_half": not self.sitting.in_last_half,
        }
        if action in ("go", "flag", "overview", *applies):
            return self._under_way and applies.get(action, True)
        return True

    def _go_to(self, index: int) -> None:
        if index in self.sitting.reachable and not self._over:
            self._charge()
            self.sitting.position = index
            self.go_to_answer()
            self._show()
            self._save()

    def action_go(self, way: int) -> None:
        self._go_to(self.sitting.position + way)

    def action_flag(self) -> None:
        self.sitting.response.flagged ^= True
        self._show_marks()
        self._save()

    def action_strike(self) -> None:
        self._striking = True
        self.go_to_answer()
        self.box.say("Press an option's letter to strike it out, or to restore it.", problem=True)

    def action_scroll(self, lines: int) -> None:
        self.query_one(QuestionPane).scroll_relative(y=lines, animate=False)

    def action_overview(self) -> None:
        def chosen(key: str | None) -> None:
            if key == "end":
                self._ask_to_end()
            elif key:
                self._go_to(int(key))

        labels, current, tally = overview(self.sitting)
        self.app.push_screen(ChoiceScreen("Overview", labels, current, tally, "goes back"), chosen)

    def action_hand_in(self) -> None:
        self._ask_to_end()

    action_end_half = action_hand_in

    def _ask_to_end(self) -> None:
        def chosen(key: str | None) -> None:
            if key == "review":
                self.action_overview()
            elif key == "hand in":
                self._finish()
            elif key in ("break", "go on") and not self._over:
                self._charge()
                self.sitting.end_first_half(take_break=key == "break")
                self._carry_on()
                self._save()

        asked = ending(self.sitting)
        self.app.push_screen(ChoiceScreen(asked.title, asked.labels, text=asked.text), chosen)

    def _finish(self) -> None:
        from tutor.tui.result import ResultScreen

        if self._over:
            return
        self._charge()
        self._over = True
        sitting, engine = self.sitting, self._engine

        async def job() -> None:
            self.box.say("Marking…")
            # Another copy's answers are marked too.
            await self._write()
            result = await engine.run(partial(score, sitting))
            attempts = await engine.run(partial(quiz_attempts, sitting, result))
            await engine.run(lambda: engine.store.finish_quiz(sitting.id, attempts.values()))
            self._logged = True
            if self in self.app.screen_stack:
                while self.app.screen is not self:
                    self.app.pop_screen()
                self.app.switch_screen(ResultScreen(sitting, result, attempts))

        self.later(job)
