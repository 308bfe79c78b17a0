"""Working a problem."""

from collections import deque
from collections.abc import Callable
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding

from tutor.model.variant import Variant
from tutor.study.coach import Focus
from tutor.study.exercise import Exercise
from tutor.study.guide import WHICH_STEP
from tutor.study.lines import clock
from tutor.support.errors import InputError
from tutor.support.settings import PRACTICE_MODES, PracticeMode
from tutor.tui.advice import advice
from tutor.tui.answer_box import AnswerBox
from tutor.tui.base import TitleBar, footer, plain
from tutor.tui.desk import DeskScreen
from tutor.tui.engine import Engine
from tutor.tui.help import ReadScreen
from tutor.tui.keys import with_stand_in
from tutor.tui.question import OptionLabel, QuestionPane
from tutor.tui.settings import MODES as MODE_TITLES
from tutor.tui.solution import SolutionScreen
from tutor.tui.work_log import WorkLog
from tutor.units.typed_names import Symbols


class PracticeScreen(DeskScreen):
    BINDINGS = [
        Binding("escape", "escape", "Back"),
        Binding("ctrl+t", "hint", "Hint"),
        Binding(with_stand_in("ctrl+g"), "steps", "Steps"),
        Binding(with_stand_in("ctrl+g"), "carry_on", "Go on"),
        Binding(with_stand_in("ctrl+g"), "show_step", "Show step"),
        Binding("ctrl+s", "solution", "Solution"),
        Binding("ctrl+r", "again_when_done", "New numbers"),
        Binding("ctrl+r", "again", show=False),
        Binding("ctrl+n", "next", "Next"),
        Binding("ctrl+l", "plan", show=False),
        Binding("f4", "mode", show=False),
        Binding("up", "scroll('log', -1)", show=False),
        Binding("down", "scroll('log', 1)", show=False),
        Binding("pageup", "scroll('question', -4)", show=False),
        Binding("pagedown", "scroll('question', 4)", show=False),
    ]
    ABOUT = (
        "Type an answer and press Enter. A bare number is in the unit beside the box; any other unit, or "
        "arithmetic such as 44.6/2.31, is fine too. An answer that cannot be read costs nothing. "
        "To skip ahead, type the value of a later step. If you leave, your work is saved."
    )
    KEYS = {
        "Ctrl+T": "A hint: the idea, the equation, then the numbers",
        "Ctrl+G": "Go step by step; show a step; go on after a wrong answer",
        "Ctrl+L": "The plan, when going step by step",
        "Ctrl+S": "The worked solution",
        "Ctrl+R": "This problem again, with new numbers",
        "Ctrl+N": "The next problem",
        "F4": "Switch: step by step, final answer or multiple choice",
        "↑ ↓": "Scroll your work",
        "PgUp PgDn": "Scroll the statement",
    }

    def __init__(
        self,
        first: Callable[[], Variant] | None = None,
        focus: Focus | None = None,
        mode: PracticeMode | None = None,
    ) -> None:
        """`first` draws the opening problem, on the engine's thread. `focus` guides the choice of the rest."""
        super().__init__()
        self._first = first
        self._focus = focus or Focus()
        self._mode = mode
        self.exercise: Exercise | None = None
        self._work = WorkLog()
        # Changes to the exercise that the engine has not made yet.
        self._waiting: deque[Callable[[Exercise], object]] = deque()
        self.box = AnswerBox(self._entered)

    def compose(self) -> ComposeResult:
        yield TitleBar("Practice")
        yield from self.desk(QuestionPane("PgUp PgDn"), self._work)
        yield footer()

    def on_mount(self) -> None:
        self.set_interval(1, self._show_status)
        self._open(self._first_exercise)

    def on_unmount(self) -> None:
        # Leaving cancels this screen's jobs, but an answer that was entered still counts.
        engine, draft = self.tutor.engine, self.box.input.value

        def keep(exercise: Exercise) -> None:
            self._make_changes(engine, exercise, len(self._waiting))
            exercise.draft = draft
            engine.coach.unfinished.keep(exercise)

        if self.exercise:
            engine.start(partial(keep, self.exercise))

    @property
    def units(self) -> str:
        return self.exercise.variant.units if self.exercise else super().units

    @property
    def subject(self) -> str:
        return self.exercise.variant.problem.subject if self.exercise else ""

    @property
    def mode(self) -> PracticeMode:
        return self._mode or self.tutor.settings.mode

    @property
    def has_answer_box(self) -> bool:
        return True

    def symbols(self) -> tuple[str, Symbols] | None:
        return (self.exercise.variant.code, self.exercise.symbols) if self.exercise else None

    def web_page(self) -> str | None:
        from tutor.export.sheet import problem_page, solution_page

        if not (exercise := self.exercise):
            return None
        if exercise.task:
            return problem_page(exercise.variant, exercise.statement, exercise.mode == "choice")
        return solution_page(exercise.variant)

    def take_result(self, text: str) -> None:
        self.box.put(text)
        self.go_to_answer()

    def _first_exercise(self) -> tuple[Exercise, str]:
        coach, variant = self.tutor.engine.coach, self._first() if self._first else None
        left = coach.left_with(variant) if variant else coach.left_in(self.tutor.settings, self._focus)
        if left:
            left.change_mode(self._mode or (left.mode if left.moves else self.mode))
            return left, "Going on where you left off. Ctrl+R gives new numbers; Ctrl+N, another problem."
        return (coach.begin(variant, self.mode), "") if variant else self._next_exercise()

    def _next_exercise(self) -> tuple[Exercise, str]:
        coach = self.tutor.engine.coach
        variant, reason = coach.next(self.tutor.settings, self._focus)
        return coach.begin(variant, self.mode), reason

    def _open(self, choose: Callable[[], tuple[Exercise, str]]) -> None:
        """`choose` runs on the engine's thread. It gives the exercise, and why that one was chosen."""
        self.go_to_answer()

        def begin() -> tuple[Exercise, str]:
            exercise, reason = choose()
            if self.tutor.settings.read_charts:
                exercise.read_charts()
            unfinished = self.tutor.engine.coach.unfinished
            if self.exercise:
                unfinished.forget(self.exercise)
            unfinished.keep(exercise)
            return exercise, reason

        async def job() -> None:
            try:
                exercise, reason = await self.tutor.engine.run(begin)
            except InputError:
                if not self.exercise:
                    self.close()
                raise
            self.exercise = exercise
            if exercise.draft and not self.box.input.value:
                self.box.put(exercise.draft)
            exercise.draft = ""
            self._show_question()
            await self._work.begin(exercise, reason)
            self._ask(exercise)

        self.later(job)

    def _show_question(self) -> None:
        if exercise := self.exercise:
            options = (
                [option.text for option in exercise.variant.options] if exercise.mode == "choice" else []
            )
            self.query_one(QuestionPane).show(exercise.statement, exercise.variant, options)

    def _show_status(self) -> None:
        if exercise := self.exercise:
            problem = exercise.variant.problem
            self.query_one(TitleBar).show(
                problem.title, f"{clock(exercise.seconds)} of {clock(60 * problem.minutes)}"
            )

    async def _catch_up(self, exercise: Exercise) -> None:
        self._ask(exercise)
        await self._work.catch_up(exercise)

    def _ask(self, exercise: Exercise) -> None:
        if step := exercise.step:
            by_letter = exercise.mode == "choice"
            title = " · ".join(filter(None, [exercise.position, step.heading]))
            self.box.ask(title, None if by_letter else step, advice(exercise, step), exercise.echo)
            planned = exercise.mode == "guided" and exercise.variant.solution.plan
            self.query_one(TitleBar).keys = "Ctrl+L plan · F1 help" if planned else "F1 help"
        else:
            self.box.ask(
                "Finished", None, "Enter shows the worked solution. Ctrl+N goes on to the next problem.", None
            )
        self._show_status()
        self.moved_on()

    def _do(self, change: Callable[[Exercise], object]) -> None:
        """Change the exercise, save it, and only then show the outcome."""

        async def job() -> None:
            if not (exercise := self.exercise):
                self._waiting.popleft()
                return
            mode, engine = exercise.mode, self.tutor.engine
            await engine.run(partial(self._make_changes, engine, exercise, 1))
            if exercise.mode != mode:
                self._show_question()
            await self._catch_up(exercise)

        self.go_to_answer()
        self._waiting.append(change)
        self.later(job)

    def _make_changes(self, engine: Engine, exercise: Exercise, count: int) -> None:
        for change in [self._waiting.popleft() for _ in range(count)]:
            if exercise.task:
                before = exercise.attempt
                change(exercise)
                if exercise.started and exercise.attempt is not before:
                    engine.store.save(exercise.attempt)
                engine.coach.unfinished.keep(exercise)

    def _entered(self, text: str) -> None:
        if self.exercise and not self.exercise.task:
            self.box.put("")
            self.action_solution()
        elif text.strip():
            self._submit(text)
        else:
            self._do(Exercise.pass_step)

    def _submit(self, text: str) -> None:
        self.box.put("")
        refusals: list[str] = []

        def submit(exercise: Exercise) -> None:
            if (verdict := exercise.submit(text)).status == "invalid":
                refusals.append(verdict.message)

        async def explain_refusal() -> None:
            if refusals:
                self.box.put(self.box.input.value or text)
                self.box.say(f"Not marked. {refusals[0]}", problem=True)
                if refusals[0].startswith(WHICH_STEP):
                    # The advice is a whole line to type, which must replace the old one.
                    self.box.input.select_all()

        self._do(submit)
        self.later(explain_refusal)

    def on_option_label_picked(self, event: OptionLabel.Picked) -> None:
        if self.exercise:
            self.box.put(event.applied_to(self.box.input.value, self.exercise.variant))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        exercise = self.exercise
        working = bool(exercise and exercise.task)
        guided = bool(exercise and exercise.mode == "guided")
        numeric = bool(exercise and exercise.variant.problem.kind == "numeric")
        can_carry = bool(exercise and exercise.can_carry)
        return {
            "hint": bool(exercise and exercise.hints_left),
            "steps": working and numeric and not guided,
            "carry_on": can_carry,
            "show_step": working and guided and not can_carry,
            "plan": guided,
            "again_when_done": bool(exercise) and not working,
        }.get(action, True)

    def action_hint(self) -> None:
        self._do(Exercise.hint)

    def action_plan(self) -> None:
        if self.exercise and (plan := self.exercise.variant.solution.plan) and self.app.screen is self:
            self.app.push_screen(ReadScreen("Plan", plain(plan)))

    def action_steps(self) -> None:
        self._do(Exercise.go_step_by_step)

    def action_carry_on(self) -> None:
        self._do(Exercise.carry_on)

    def action_show_step(self) -> None:
        self._do(Exercise.show_step)

    def action_solution(self) -> None:
        async def show() -> None:
            if self.exercise and self.app.screen is self:
                self.app.push_screen(
                    SolutionScreen(self.exercise.attempt, self.exercise.variant), self._after_solution
                )

        self._do(Exercise.reveal)
        self.later(show)

    def _after_solution(self, choice: str | None) -> None:
        if choice == "again":
            self.action_again()
        elif choice == "next":
            self.action_next()

    def action_again(self) -> None:
        if exercise := self.exercise:
            variant, coach = exercise.variant, self.tutor.engine.coach
            self.box.put("")
            self._open(
                lambda: (coach.begin(coach.fresh(variant.problem, variant.units), self.mode), "New numbers.")
            )

    action_again_when_done = action_again

    def action_next(self) -> None:
        self.box.put("")
        self._open(self._next_exercise)

    def action_mode(self) -> None:
        async def job() -> None:
            if not (exercise := self.exercise):
                return
            applies = bool(exercise.task) and exercise.variant.problem.kind == "numeric"
            now = exercise.mode if applies else self.mode
            self._mode = mode = PRACTICE_MODES[(PRACTICE_MODES.index(now) + 1) % len(PRACTICE_MODES)]
            self.tutor.change_settings(mode=mode)
            if applies:
                before = exercise.task
                await self.tutor.engine.run(partial(exercise.change_mode, mode))
                if exercise.task != before:
                    self.box.put("")
                self._show_question()
                await self._catch_up(exercise)
            else:
                self.tutor.tell(f"{MODE_TITLES[mode]}, from the next problem.")

        self.later(job)

    def action_scroll(self, pane: str, lines: int) -> None:
        target = self.query_one(f"#{pane}")
        if pane == "question" and not target.max_scroll_y:
            target = self._work
        target.scroll_relative(y=lines, animate=False)
