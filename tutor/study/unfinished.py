"""Half-worked problems, kept as one small file each so that the learner can go on with them."""

import json
import os
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter

from tutor.model.bank import Bank
from tutor.model.variant import Variant
from tutor.study.exercise import Exercise, Move
from tutor.study.route import Guidance
from tutor.support.errors import InputError
from tutor.support.locations import home_folder
from tutor.support.quarantine import set_aside
from tutor.support.settings import PRACTICE_MODES, PracticeMode

FOLDER_NAME = "unfinished"


@dataclass(frozen=True, kw_only=True)
class LeftOff:
    """An exercise as it was left: how it began, and every move since."""

    version: Literal[1] = 1
    problem: str
    code: str
    units: str
    attempt: str
    began: datetime
    left: datetime
    seconds: Annotated[float, Field(ge=0, allow_inf_nan=False)]
    mode: PracticeMode
    guidance: Guidance
    moves: tuple[Move, ...]
    # What was in the answer box.
    draft: str
    # The numbers, and the verdicts that the moves earned. They tell whether the problem has changed since.
    numbers: tuple[str, ...]
    verdicts: tuple[str, ...]

    @property
    def is_untouched(self) -> bool:
        return not self.draft and all(move.action in ("change_mode", "read_charts") for move in self.moves)

    def resumed(self, bank: Bank) -> Exercise | None:
        """None when the problem has gone, or is no longer the one that was being worked."""
        try:
            exercise = Exercise(bank.variant(self.code), self.mode, guidance=self.guidance)
            for action, arguments in self.moves:
                fits = len(arguments) == (action in ("submit", "change_mode"))
                if not (exercise.task and fits) or (
                    action == "change_mode" and arguments[0] not in PRACTICE_MODES
                ):
                    return None
                getattr(exercise, action)(*arguments)
            exercise.attempt = replace(
                exercise.attempt, id=self.attempt, when=self.began, seconds=self.seconds
            )
        except InputError:
            return None
        exercise.draft = self.draft
        is_same = (_numbers(exercise.variant), _verdicts(exercise)) == (self.numbers, self.verdicts)
        return exercise if is_same and exercise.task else None


_FORM = TypeAdapter(LeftOff)


class Unfinished:
    """Never raises for trouble with the folder. What cannot be written is held in memory, and tried again."""

    def __init__(self) -> None:
        self._folder = home_folder() / FOLDER_NAME
        # For each problem, what its file should hold; None for a file that should go.
        self._unwritten: dict[str, LeftOff | None] = {}

    def all(self) -> list[LeftOff]:
        """The latest first. A file that is damaged or from a newer release is passed over."""
        found: dict[str, LeftOff | None] = {}
        with suppress(OSError):
            found = {path.stem: _read(path) for path in self._folder.glob("*.json")}
        return sorted(
            filter(None, (found | self._unwritten).values()), key=lambda kept: -kept.left.timestamp()
        )

    def keep(self, exercise: Exercise) -> None:
        """Save the exercise so that it can be resumed. If it is finished, forget it instead."""
        if not exercise.task:
            self.forget(exercise)
            return
        attempt, (mode, guidance) = exercise.attempt, exercise.opening
        kept = LeftOff(
            problem=attempt.problem,
            code=attempt.code,
            units=attempt.units,
            attempt=attempt.id,
            began=attempt.when,
            left=datetime.now().astimezone(),
            seconds=exercise.seconds,
            mode=mode,
            guidance=guidance,
            moves=tuple(exercise.moves),
            draft=exercise.draft,
            numbers=_numbers(exercise.variant),
            verdicts=_verdicts(exercise),
        )
        others = self.all()
        if kept.is_untouched and any(
            each.problem == kept.problem and each.attempt != kept.attempt and not each.is_untouched
            for each in others
        ):
            return
        # Keep only the latest untouched problem: the learner may be working that one on paper.
        self._unwritten |= {each.problem: None for each in others if each.is_untouched}
        self._unwritten[kept.problem] = kept
        self.flush()

    def forget(self, exercise: Exercise) -> None:
        self._unwritten |= {each.problem: None for each in self.all() if each.attempt == exercise.attempt.id}
        self.flush()

    def discard(self, kept: LeftOff) -> None:
        self._unwritten[kept.problem] = None
        self.flush()

    def flush(self) -> bool:
        """Return True when no work is left unwritten."""
        for problem, kept in list(self._unwritten.items()):
            with suppress(OSError):
                self._write(self._folder / f"{problem}.json", kept)
                del self._unwritten[problem]
        return all(kept is None or kept.is_untouched for kept in self._unwritten.values())

    def _write(self, path: Path, kept: LeftOff | None) -> None:
        if kept is None:
            path.unlink(missing_ok=True)
            return
        self._folder.mkdir(parents=True, exist_ok=True)
        if path.exists() and not _read(path):
            set_aside(path)
        draft = path.with_name(f".{os.urandom(8).hex()}")
        try:
            draft.write_text(json.dumps(asdict(kept), default=datetime.isoformat), encoding="utf-8")
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)


def _read(path: Path) -> LeftOff | None:
    try:
        kept = _FORM.validate_json(path.read_bytes())
    except (OSError, ValueError):
        return None
    return kept if kept.problem == path.stem else None


def _numbers(variant: Variant) -> tuple[str, ...]:
    if variant.problem.kind == "concept":
        return (variant.statement, *(option.text for option in variant.options))
    return tuple(given.shown for given in variant.givens.values())


def _verdicts(exercise: Exercise) -> tuple[str, ...]:
    return tuple(f"{answer.step} {answer.status}" for answer in exercise.attempt.answers)
