"""One attempt at one variant: what is being asked, and what has been said so far."""

import re
import time
from collections.abc import Callable
from dataclasses import replace
from typing import Literal, NamedTuple

from tutor.figures import Figure
from tutor.figures.charts.chart import HandbookChart
from tutor.grading.echo import Echo
from tutor.grading.formula import WorkedOut, symbols_of, worked_out
from tutor.grading.verdict import Verdict
from tutor.model.variant import NumericVariant, Step, Variant
from tutor.progress import Attempt
from tutor.solution.hints import Hint
from tutor.study.ahead import named_step
from tutor.study.charted import charted_steps
from tutor.study.events import Answered, Charted, Event, Explained, Hinted, Planned, Revealed, Said, Supplied
from tutor.study.guide import Guide
from tutor.study.recording import answer_of, attempt_of
from tutor.study.route import Guidance, Task
from tutor.support.errors import InputError
from tutor.support.settings import PracticeMode
from tutor.units import with_unit
from tutor.units.typed_names import Symbols

# A longer pause, in seconds, is not counted: the learner has probably walked away.
_LONGEST_PAUSE = 20 * 60
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]+([eE][-+]?\d+)?")
_ARITHMETIC = re.compile(r"[\d)] *[-+*/] *(?!10\^)[\d(.]")


class Move(NamedTuple):
    """Something that the learner did, named by its method. Making the moves again rebuilds the exercise."""

    action: Literal[
        "submit",
        "hint",
        "change_mode",
        "go_step_by_step",
        "carry_on",
        "pass_step",
        "show_step",
        "read_charts",
    ]
    arguments: tuple[str, ...] = ()


class Exercise:
    def __init__(
        self,
        variant: Variant,
        mode: PracticeMode,
        clock: Callable[[], float] = time.monotonic,
        guidance: Guidance = Guidance.FULL,
    ) -> None:
        self.variant = variant
        # How it began, which with `moves` is enough to rebuild it.
        self.opening = (mode, guidance)
        self.mode: PracticeMode = "choice"
        self.moves: list[Move] = []
        self.events: list[Event] = []
        # What was typed but not yet entered when the learner left.
        self.draft = ""
        self.attempt: Attempt = attempt_of(variant, self.mode)
        # The learner's own value for each step that is behind them.
        self.earlier: dict[str, str] = {}
        self._guidance = guidance
        self._guide = Guide(variant, self.earlier)
        self._queue = [Task(variant.answer.name)]
        self._done: set[Task] = set()
        # The steps whose values the learner has given or been shown.
        self._known: set[str] = set()
        # The last wrong answer to what is being asked, which the learner may choose to go on with.
        self._wrong_value: str | None = None
        # The charts that the learner has yet to be shown, by the step to be read from each.
        self._charts: dict[str, HandbookChart] = {}
        self._hinted: dict[Task, list[Hint]] = {}
        self._clock = clock
        self._since = clock()
        self._enter(mode)

    @property
    def statement(self) -> str:
        return self.variant.short_statement if self.mode == "choice" else self.variant.statement

    @property
    def task(self) -> Task | None:
        return next(iter(self._queue), None)

    @property
    def step(self) -> Step | None:
        """What is being asked now, if anything is left."""
        return self._guide.step(task) if (task := self.task) else None

    @property
    def position(self) -> str:
        """Such as "Step 3 of 12" or "Part (b)"."""
        if not (task := self.task):
            return ""
        if self.mode == "guided":
            return f"Step {self._number(task.leader or task.name)} of {len(self.variant.steps)}"
        if self.mode == "answer" and len(self.variant.asked) > 1:
            return f"Part ({chr(ord('a') + self.variant.asked.index(task.name))})"
        return ""

    @property
    def seconds(self) -> float:
        running = min(self._clock() - self._since, _LONGEST_PAUSE) if self._queue else 0.0
        return self.attempt.seconds + running

    @property
    def started(self) -> bool:
        return bool(self.attempt.answers or self.attempt.revealed)

    @property
    def can_carry(self) -> bool:
        return self.mode == "guided" and self._wrong_value is not None and len(self._queue) > 1

    @property
    def can_pass(self) -> bool:
        """Whether what is being asked can be left to the tutor, at no cost."""
        if self.mode != "guided" or not (task := self.task):
            return False
        return task.stage == "guess" or (task.stage == "value" and self._guide.route.is_routine(task.name))

    @property
    def is_settling(self) -> bool:
        """Whether the learner is being asked for the final value of an iteration."""
        task = self.task
        return bool(
            self.mode == "guided" and task and task.stage == "value" and task.name in self._guide.guesses
        )

    @property
    def hints_left(self) -> int:
        task = self.task
        return sum(hint not in self._hinted.get(task, ()) for hint in self._hints(task)) if task else 0

    @property
    def symbols(self) -> Symbols:
        """What the learner has so far, for the calculator."""
        variant = self.variant
        return symbols_of(variant.marker, self._found) if isinstance(variant, NumericVariant) else Symbols()

    def echo(self, text: str) -> str:
        """Raises InputError when the text cannot be read."""
        if self._is_letter(text):
            return f"= {self.variant.chosen(text)}"
        task = self.task or Task(self.variant.answer.name)
        value, note = self._worked_out(task, text)
        return f"{self._guide.echo(task, value, self._other_steps(task))}  {note}".rstrip()

    def submit(self, text: str) -> Verdict:
        """Mark an answer to what is being asked, or to a later step. An unreadable one changes nothing."""
        task, worked = self._queue[0], WorkedOut(text)
        if self._is_letter(text):
            verdict = self.variant.choose(text)
        else:
            try:
                worked = self._worked_out(task, text)
            except InputError as error:
                return Verdict("invalid", str(error))
            task, verdict = self._guide.rule(task, worked.text, self._other_steps(task))
        if verdict.status != "invalid":
            self.moves.append(Move("submit", (text,)))
            if task.stage == "guess":
                self._supply(task, "Guess")
            else:
                self._mark(task, text, worked, verdict)
        return verdict

    def hint(self) -> None:
        if self.hints_left:
            self.moves.append(Move("hint"))
            hints, seen = self._hints(self._queue[0]), self._hinted.setdefault(self._queue[0], [])
            seen.append(hint := next(each for each in hints if each not in seen))
            self.events.append(Hinted(hints.index(hint) + 1, len(hints), hint))
            self._update_attempt(hints=self.attempt.hints + 1)

    def change_mode(self, mode: PracticeMode) -> None:
        """Go on in another style, with the same numbers and all the work so far."""
        if self._queue and mode != self.mode:
            self.moves.append(Move("change_mode", (mode,)))
            self._enter(mode)

    def go_step_by_step(self) -> None:
        """Someone who asks for the steps gets them all, however well they know the topic."""
        self.moves.append(Move("go_step_by_step"))
        self._guidance = Guidance.FULL
        self._enter("guided")

    def read_charts(self) -> None:
        """From now on, a step that lies on a chart is always asked, under that chart, and never filled in."""
        if isinstance(self.variant, NumericVariant) and self._queue and Move("read_charts") not in self.moves:
            self._charts = charted_steps(self.variant)
            if self._charts:
                self.moves.append(Move("read_charts"))
                self._guide.route.insist_on(self._charts)
                self._ask_next()

    def carry_on(self) -> None:
        """Go on with a wrong value. The later steps are then marked on their method."""
        if self._wrong_value is not None:
            self.moves.append(Move("carry_on"))
            self.events.append(Said("Going on with your own number. Later steps are marked on their method."))
            self._finish(self._queue[0], self._wrong_value)

    def pass_step(self) -> None:
        if self.can_pass:
            self.moves.append(Move("pass_step"))
            self._supply(self._queue[0], "Passed")

    def show_step(self) -> None:
        task, is_free = self._queue[0], self.can_pass
        self.moves.append(Move("show_step"))
        if not is_free:
            gives_away = task.stage == "value" and task.name in self.variant.asked
            self._update_attempt(hints=self.attempt.hints + 1, revealed=self.attempt.revealed or gives_away)
        if task.stage == "value":
            number = self._number(task.name)
            self.events.append(Revealed(number, self.variant.solution.sections[number - 1]))
            self._finish(task)
        else:
            if task.stage == "round":
                self.events += map(Explained, self._hints(task)[-1:])
            self._supply(task, "One round")

    def reveal(self) -> None:
        """Open the whole solution. Before the problem is solved, that ends it."""
        if self._queue:
            self._update_attempt(revealed=not self.attempt.solved)
            self._queue = []

    def _number(self, name: str) -> int:
        return list(self.variant.steps).index(name) + 1

    @property
    def _found(self) -> dict[str, str]:
        """Each value that the learner has given, or failing that has been shown."""
        return {name: self.variant.steps[name].shown for name in self._known} | self.earlier

    def _worked_out(self, task: Task, text: str) -> WorkedOut:
        """A formula becomes its value here, once, so that nothing later can read it another way."""
        if not isinstance(self.variant, NumericVariant):
            return WorkedOut(text)
        others = self._other_steps(task)
        named = named_step(text, others)
        steps = [named.name] if named else [task.name, *(step.name for step in reversed(others))]
        return worked_out(self.variant.marker, text, steps, self._found)

    def _other_steps(self, task: Task) -> list[Step]:
        """The steps that the learner may answer instead of this one."""
        steps = self.variant.steps.values() if self.mode == "guided" else ()
        return [step for step in steps if step.name not in {task.name, *self._known}]

    def _is_letter(self, text: str) -> bool:
        is_concept = self.variant.problem.kind == "concept"
        return is_concept or (self.mode == "choice" and not any(char.isdigit() for char in text))

    def _hints(self, task: Task) -> list[Hint]:
        return self._guide.hints(task, from_the_start=self.mode != "guided" and not self.earlier)

    def _enter(self, mode: PracticeMode) -> None:
        self.mode = "choice" if self.variant.problem.kind == "concept" else mode
        self.attempt = replace(
            self.attempt, mode=self.mode, statement=attempt_of(self.variant, self.mode).statement
        )
        plan = Planned(self.variant.solution.plan)
        if self.mode == "choice":
            _ = self.variant.options  # worked out now, so that the screen does not wait for them
        elif self.mode == "guided" and plan.text and plan not in self.events:
            self.events.append(plan)
        self._ask_next()

    def _ask_next(self) -> None:
        """Rebuild the queue of what is left to ask, and introduce its first task."""
        if self.mode == "guided":
            tasks = self._guide.route.tasks(self._guidance)
        else:
            tasks = [Task(name) for name in self.variant.asked[-1 if self.mode == "choice" else 0 :]]
        before, self._wrong_value = self.task, None
        self._queue = [task for task in tasks if task not in self._done]
        if not (task := self.task):
            return
        if task.stage == "round" and task != before:
            self.events.append(Explained(self._guide.trial(task).instructions(task.name)))
        elif task.stage == "value" and self._guidance is Guidance.REASONING and self.can_pass:
            self._supply(task, "Filled in")
        elif task.stage == "value" and self.mode == "guided" and task.name in self._charts:
            chart = self._charts.pop(task.name)
            caption = f"Read {self._guide.step(task).symbol} off the chart. F7 shows it full size."
            self.events.append(Charted(Figure("chart", caption, chart.plot())))

    def _mark(self, task: Task, typed: str, worked: WorkedOut, verdict: Verdict) -> None:
        step, is_right, text = self._guide.step(task), verdict.status != "incorrect", worked.text
        reading = (
            Echo(self.variant.chosen(text)) if self._is_letter(text) else self._guide.reading(task, text)
        )
        shown = reading.value if self._is_letter(text) else _as_taken(text.strip(), step, reading)
        if text != typed:
            shown = f"{typed.rpartition('=')[2].strip()} = {reading.value}"
        self.events.append(Answered(step, shown, verdict, f"{reading.note} {worked.note}".strip()))
        if task.stage == "value":
            self._update_attempt(answers=(*self.attempt.answers, answer_of(task.name, shown, verdict)))
        elif not is_right:
            self._update_attempt(
                answers=(*self.attempt.answers, answer_of(task.name, f"{shown} (one round)", verdict))
            )
        if is_right:
            if task.stage == "value" and self.variant.problem.kind == "numeric":
                self._done |= self._guide.route.overtaken_by(task.name)
            self._finish(task, None if self._is_letter(text) else text)
        elif self.mode == "guided" and self._guidance is Guidance.MILESTONES:
            self._guidance = Guidance.REASONING
            self.events.append(
                Said("Now for the steps that lead to it. You can still type its value at any time.")
            )
            self._ask_next()
        elif task == self.task and task.stage == "value":
            self._wrong_value = text

    def _supply(self, task: Task, lead: str) -> None:
        """Finish a task without marking it. `lead` labels its value in the log."""
        if task.stage == "guess":
            self._guide.guesses.setdefault(task.name, self._guide.trial(task).starts[task.name])
        self.events.append(Supplied("Guess" if task.stage == "guess" else lead, self._guide.step(task)))
        self._finish(task)

    def _finish(self, task: Task, value: str | None = None) -> None:
        self._done.add(task)
        if task.stage == "value":
            self._known.add(task.name)
            if value is not None:
                self.earlier[task.name] = value
        self._ask_next()

    def _update_attempt(self, **changes: object) -> None:
        self.attempt = replace(self.attempt, seconds=self.seconds, **changes)  # type: ignore[arg-type]
        self._since = self._clock()


def _as_taken(text: str, step: Step, reading: Echo) -> str:
    """A bare number with its unit, and arithmetic with its result."""
    if not step.unit:
        return text
    if named_step(text, [step]):
        text = text.partition("=")[2].strip()
    if _BARE_NUMBER.fullmatch(text):
        # 0.8 may have been taken as 80%.
        return reading.value if step.unit.text == "%" else with_unit(text, step.unit)
    return f"{text} = {reading.value}" if _ARITHMETIC.search(text.rpartition("=")[2]) else text
