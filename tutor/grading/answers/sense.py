"""A number with a word for its sign: 20.1 kip (C), 35 N·m clockwise, 0.8 lagging."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from tutor.grading.answers.number import NumberForm
from tutor.grading.band import Spread
from tutor.grading.diagnosis import Diagnoser, Diagnosis
from tutor.grading.echo import Echo
from tutor.grading.teaching import taught_results
from tutor.grading.verdict import Mistake, Option
from tutor.handbook.schema import SenseSpec
from tutor.solver.dice import Dice
from tutor.solver.variable import exact, with_sense
from tutor.support.errors import InputError
from tutor.units import Reading

_LONGEST = 300


@dataclass(frozen=True)
class SensedReading(Reading):
    # Whether a word or a sign gave its sense.
    is_stated: bool = True


def is_stated(answer: Reading) -> bool:
    return not isinstance(answer, SensedReading) or answer.is_stated


def split_sense(text: str, sense: SenseSpec) -> tuple[str, int]:
    """The text without its direction word, and that word's sign, or 0 when there is none."""
    words = [(word, sign) for sign, each in ((1, sense.positive), (-1, sense.negative)) for word in each]
    text = " ".join(text.split())
    for word, sign in sorted(words, key=lambda each: -len(each[0])) if len(text) < _LONGEST else ():
        spelled = "[- ]?".join(map(re.escape, re.split("[- ]", word)))
        whole = rf"[(\[]?(?:\b(?:in|acting|to the) )?(?<![^\W\d])(?<![·*/°-]){spelled}(?![^\W\d])[)\]]?"
        if found := re.search(rf",? ?{whole}[. ]*$|^{whole}[,:]?(?! ?=)(?![_\d])", text, re.IGNORECASE):
            return text[: found.start()] + text[found.end() :], sign
    return text, 0


def _turned(answer: Reading) -> SensedReading:
    return SensedReading(-answer.si, -answer.number, answer.unit, answer.note)


def read_with_sense(text: str, sense: SenseSpec, read: Callable[[str], Reading]) -> SensedReading:
    rest, sign = split_sense(text, sense)
    if sign and split_sense(rest, sense)[1] == -sign:
        raise InputError("Give one direction only.")
    if sign and not rest.strip():
        raise InputError("Give its size too.")
    found = read(rest)
    answer = SensedReading(found.si, found.number, found.unit, found.note)
    if sign:
        # Whoever writes "−20 (C)" is saying the same thing twice.
        return _turned(answer) if sign < 0 and found.si > 0 else answer
    is_signed = found.si < 0 or re.search(r"(^|= ?)\+", rest.strip()) is not None
    return replace(answer, is_stated=not found.si or (is_signed and sense.signed))


class OneWayForm(NumberForm):
    """A size that can point only one way, as a beam's sag does. The word for that way may be added."""

    def read(self, text: str) -> Reading:
        assert self.variable.sense
        rest, sign = split_sense(text, self.variable.sense)
        answer = super().read(rest)
        if sign and answer.si < 0:
            raise InputError("Give its size, with no minus sign.")
        return answer


class SenseForm(NumberForm):
    @property
    def sense(self) -> SenseSpec:
        assert self.variable.sense
        return self.variable.sense

    @property
    def prompt(self) -> str:
        unit = self.variable.shown_unit.text
        return (
            f"a number{f' in {unit}' * bool(unit)}, then {self.sense.positive[0]} or {self.sense.negative[0]}"
        )

    def read(self, text: str) -> Reading:
        return read_with_sense(text, self.sense, super().read)

    def echo(self, answer: Reading) -> Echo:
        plain = super().echo(answer)
        if is_stated(answer):
            return replace(plain, value=self.typed(answer), also="")
        if self.sense.signed:
            return plain
        return replace(plain, note=f"Add {self.sense.positive[0]} or {self.sense.negative[0]}.")

    def typed(self, answer: Reading) -> str:
        return with_sense(exact(answer.number, answer.unit), self.sense)

    def fits(self, answer: Reading, spread: Spread) -> bool:
        return (self.sense.signed or is_stated(answer)) and super().fits(answer, spread)

    def lacking(self, answer: Reading, spread: Spread) -> str:
        if is_stated(answer) or not any(
            spread.accepts(self.name, each) for each in (answer, _turned(answer))
        ):
            return ""
        return (
            f"The size is right. Which way is it? Add {self.sense.positive[0]} or {self.sense.negative[0]}."
        )

    def diagnose(self, answer: Reading, diagnoser: Diagnoser, right: Spread) -> Diagnosis:
        found = super().diagnose(answer, diagnoser, right)
        return (
            found
            if found.mistakes or is_stated(answer)
            else super().diagnose(_turned(answer), diagnoser, right)
        )

    def explain(self, answer: Reading) -> str:
        if self.fits(_turned(answer), self.marker.key):
            return "The size is right, but the sense is not."
        is_opposite = answer.si * self.solved.values[self.name] < 0
        return super().explain(_turned(answer) if is_opposite and not is_stated(answer) else answer)

    def options(self, dice: Dice) -> tuple[Option, ...]:
        """Two sizes, each both ways, so that neither the size nor the sense gives the other away."""
        plain = [(option, NumberForm.read(self, option.text)) for option in super().options(dice)]
        key = next(answer for option, answer in plain if option.correct)
        wrong = [
            (option, answer) for option, answer in dice.shuffled(plain) if self._is_other_size(answer, key)
        ]
        chosen = [(option.text, answer, option.cause) for option, answer in plain]
        wrong = [each for each in wrong if self._draws_taught_mistakes(each[1], key)]
        if wrong and key.si and not self.marker.key.accepts(self.name, _turned(key)):
            other, _ = max(wrong, key=lambda each: each[0].cause is not None)
            chosen = [each for each in chosen if each[1] is key or each[0] == other.text]
            chosen += [(text, _turned(answer), self._cause(_turned(answer))) for text, answer, _ in chosen]
        # A problem's answer may have the same sense every time, so either sense may come first.
        first = dice.choice((-1, 1))
        return tuple(
            Option.of(with_sense(text.replace("−", "", 1), self.sense, answer.si), answer is key, cause)
            for text, answer, cause in sorted(chosen, key=lambda each: (abs(each[1].si), first * each[1].si))
        )

    def _is_other_size(self, answer: Reading, key: Reading) -> bool:
        spread = self.marker.key
        is_apart = abs(abs(answer.si) - abs(key.si)) > 2 * spread.band(self.name).width
        return bool(answer.si) and is_apart and not spread.accepts(self.name, _turned(answer))

    def _draws_taught_mistakes(self, other: Reading, key: Reading) -> bool:
        """Whether each taught mistake lands nearer a wrong option than the key, with both sizes offered both ways."""
        rivals = other.si, -other.si, -key.si
        return all(
            min(abs(si - each) for each in rivals) < 0.9 * abs(si - key.si)
            for si in taught_results(self.marker.key, self.name).values()
        )

    def _cause(self, answer: Reading) -> Mistake | None:
        found = self.marker.diagnoser.of_number(self.name, answer, self.marker.key)
        return next(iter(found.mistakes), None)
