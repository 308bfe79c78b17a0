"""Choose the seed of a whole exam so that it draws on the share of the bank that the learner met longest ago."""

import json
from collections.abc import Sequence
from contextlib import suppress

from tutor.quiz.whole_exam import TURNS, turn_name
from tutor.support.locations import home_folder

# The turns last taken, newest first. It is only a preference, so a file that is lost or damaged does no harm.
FILE_NAME = "exam-turns.json"
VERSION = 1


def seed_in_turn(exam: str, seed: int, handed_in: Sequence[str] = ()) -> int:
    """This seed or one just after it. Exams `handed_in` (newest first) count for more than those begun or printed."""
    histories = handed_in, _taken()

    def ages(seed: int) -> list[int]:
        turn = turn_name(exam, seed)
        return [turns.index(turn) if turn in turns else len(turns) for turns in histories]

    return max(range(seed, seed + TURNS), key=ages)


def take_turn(turn: str) -> None:
    """Record that this share of the bank was used. An ordinary quiz has no turn, and records nothing."""
    if not turn:
        return
    turns = list(dict.fromkeys([turn, *_taken()]))
    with suppress(OSError):
        home_folder().mkdir(parents=True, exist_ok=True)
        (home_folder() / FILE_NAME).write_text(json.dumps({"version": VERSION, "turns": turns}), "utf-8")


def _taken() -> list[str]:
    with suppress(OSError, ValueError, LookupError, TypeError, RecursionError):
        return list(map(str, json.loads((home_folder() / FILE_NAME).read_bytes())["turns"]))
    return []
