"""Present a task to the learner, and decide which task their text answers."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from tutor.grading.echo import Echo
from tutor.grading.verdict import Verdict
from tutor.model.variant import NumericVariant, Step, Variant
from tutor.solution.hints import Hint
from tutor.solver.showing.blocks import Prose
from tutor.study.ahead import Fit, is_surely, named_step, other_fit
from tutor.study.route import Route, Task
from tutor.study.trial import HandTrial
from tutor.support.errors import InputError

Ruling = tuple[Task, Verdict]
WHICH_STEP = "Which step is that for?"


class Guide:
    """In every method, `others` is the steps that the learner may answer instead of the one asked."""

    def __init__(self, variant: Variant, earlier: Mapping[str, str]) -> None:
        """`earlier` is the learner's own answers, and is read as it grows."""
        self._variant = variant
        self._earlier = earlier
        self.guesses: dict[str, float] = {}

    @cached_property
    def route(self) -> Route:
        return Route(self._numeric)

    def trial(self, task: Task) -> HandTrial:
        return self.route.trials[task.leader or task.name]

    def step(self, task: Task) -> Step:
        if task.stage == "guess":
            return self.trial(task).guess_step(task.name, self.guesses)
        if task.stage == "round":
            return self.trial(task).round_step(task.name, self.guesses)
        return self._variant.steps[task.name]

    def hints(self, task: Task, from_the_start: bool) -> list[Hint]:
        if task.stage == "guess":
            sections = self._variant.solution.sections
            return [(Prose(each.why),) for each in sections if each.name == task.name and each.why]
        if task.stage == "round":
            return self.trial(task).hints(self.guesses)
        return self._variant.hints(task.name, from_the_start)

    def reading(self, task: Task, text: str) -> Echo:
        if task.stage == "round":
            return self.trial(task).reading(task.name, text)
        return self._variant.reading(text, task.name)

    def echo(self, task: Task, text: str, others: Sequence[Step]) -> str:
        named = named_step(text, others)
        try:
            return str(self.reading(Task(named.name) if named else task, text))
        except InputError:
            for step in reversed(others):
                try:
                    return f"{self._variant.reading(text, step.name)}  That can only be for another step."
                except InputError:
                    continue
            raise

    def rule(self, task: Task, text: str, others: Sequence[Step]) -> Ruling:
        """The task that the text answers, and the verdict. An accepted guess is stored in `guesses`."""
        step = self._variant.steps[task.name]
        verdict = self._variant.check_value(text, task.name, self._earlier)
        named = named_step(text, [*others, step])
        named = None if named is step else named
        of_round = self._as_a_round(task, text)
        if of_round and of_round.status == "correct" and not named:
            if task.stage == "round":
                return task, of_round
            if verdict.status == "incorrect":
                return task, Verdict("invalid", "That is one round. Go on until the value stops changing.")
        if task.stage == "value" and not others:
            return task, verdict
        is_settled = verdict.status == "correct" or (verdict.status == "carried" and task.stage != "guess")
        if is_settled and not named:
            return Task(task.name), verdict
        if task.stage == "guess":
            return self._rule_on_guess(task, text, verdict, named, others)
        if of_round and task.stage == "round":
            verdict = of_round
        fit = other_fit(self._numeric, text, step, verdict, others, self._earlier)
        return _jump(task, text, fit) if fit else (task, verdict)

    def _as_a_round(self, task: Task, text: str) -> Verdict | None:
        """The verdict on it as one round from the learner's guesses, once those are all made."""
        if task.stage == "guess" or task.name not in self.guesses:
            return None
        trial = next(each for each in self.route.trials.values() if task.name in each.unknowns)
        if task.stage == "value" and any(name not in self.guesses for name in trial.unknowns):
            return None
        return trial.check(task.name, text, self.guesses, self._earlier)

    @property
    def _numeric(self) -> NumericVariant:
        assert isinstance(self._variant, NumericVariant)
        return self._variant

    def _rule_on_guess(
        self, task: Task, text: str, verdict: Verdict, named: Step | None, others: Sequence[Step]
    ) -> Ruling:
        trial, step = self.trial(task), self._variant.steps[task.name]
        # Nearly any number is a guess, so a likeness to some mistake means nothing here.
        fit = other_fit(self._numeric, text, step, replace(verdict, mistakes=()), others, self._earlier)
        fit = fit if fit and fit.verdict.status != "incorrect" else None
        try:
            guess = trial.read_guess(task.name, text, self.guesses, named.name if named else None)
        except InputError as error:
            return _jump(task, text, fit) if fit else (task, Verdict("invalid", str(error)))
        is_invited = abs(guess - trial.starts[task.name]) <= 1e-3 * abs(guess)
        if fit and fit.step.name in self._variant.asked and not is_invited:
            if is_surely(self._numeric, text, fit.step):
                return Task(fit.step.name), fit.verdict
        self.guesses[task.name] = guess
        return task, Verdict("correct", "Taken as your guess.")


def _jump(task: Task, text: str, fit: Fit) -> Ruling:
    if fit.is_sure:
        return Task(fit.step.name), fit.verdict
    ways = " or ".join(f"“{name} = {text.strip()}”" for name in (task.name, fit.step.name))
    return task, Verdict("invalid", f"{WHICH_STEP} Type {ways}.")
