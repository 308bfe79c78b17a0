"""Save a sitting without losing what another copy of the app has done to the same quiz."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from tutor.progress import SavedQuiz, Store, new_id
from tutor.quiz.sitting import VERSION, Response, Sitting, read_document
from tutor.support.errors import InputError
from tutor.support.text import quoted

ALSO_OPEN = "This quiz is also open in another copy of the tutor. The answers from both are kept."
ENDED = "This quiz was handed in or discarded in another copy of the tutor. Only its blank answers can still change."


def save_sitting(store: Store, sitting: Sitting, handing_in: bool = False) -> list[str]:
    """Save it, merging in the answers of any other copy. Return what to tell the learner."""
    save = _Save(sitting, handing_in)
    store.save_quiz(sitting.id, save.document(), version=VERSION, merge=save.merge)
    save.update_sitting()
    return save.notices


class _Save:
    """One save. It works on a snapshot, because the learner may go on typing while it is written."""

    def __init__(self, sitting: Sitting, handing_in: bool) -> None:
        self._sitting, self._handing_in = sitting, handing_in
        self._ours = [each.copied() for each in sitting.responses]
        self._base, self._known_stamps = sitting.last_saved, set(sitting.stamps)
        self._stamp = new_id()
        # What will be written. `merge` may change these three.
        self._responses = self._sealed(self._ours)
        self._remaining, self._half = sitting.remaining, sitting.half
        self.notices: list[str] = []

    def document(self) -> dict[str, Any]:
        document = self._sitting.to_document(self._responses, self._stamp)
        return document | {"remaining": self._remaining, "half": self._half}

    def merge(self, earlier: SavedQuiz) -> dict[str, Any] | None:
        """The document to write over an earlier save, or None to leave that save as it is."""
        try:
            saved = read_document(earlier.document)
        except InputError:
            return self.document()
        theirs = saved.responses
        if len(theirs) != len(self._ours):
            return self.document()
        self._responses = self._sealed(map(_merged, self._base, self._ours, theirs))
        self._remaining, self._half = min(self._remaining, saved.remaining), max(self._half, saved.half)

        is_from_elsewhere = saved.stamp not in self._known_stamps
        self.notices = [ENDED] if earlier.finished else [ALSO_OPEN] if is_from_elsewhere else []
        if is_from_elsewhere:
            self.notices += _clashes(self._base, self._ours, theirs)
        self.notices += _refusals(self._ours, theirs)

        pairs = zip(self._responses, theirs, strict=True)
        has_new_answer = any(not new.blank and new.answer != old.answer for new, old in pairs)
        return self.document() if has_new_answer or not earlier.finished else None

    def update_sitting(self) -> None:
        """Give the sitting what was merged in, without undoing what has been typed since the snapshot."""
        sitting = self._sitting
        sitting.stamps.add(self._stamp)
        sitting.last_saved = [each.copied() for each in self._responses]
        sitting.remaining = min(sitting.remaining, self._remaining)
        if self._half == 2:
            sitting.end_first_half()
        for response, before, after in zip(sitting.responses, self._ours, self._responses, strict=True):
            vars(response).update(vars(_merged(before, response, after)))

    def _sealed(self, responses: Iterable[Response]) -> list[Response]:
        """Handing in makes every answer final. A blank can still be filled by another copy."""
        return [
            replace(each, final=True) if self._handing_in and not each.blank else each for each in responses
        ]


def _merged(base: Response, ours: Response, theirs: Response) -> Response:
    """Combine both copies' changes since `base`. If both changed the answer, ours wins unless blank or handed in."""
    keeps_ours = theirs.answer == base.answer or (ours.answer != base.answer and not ours.blank)
    return replace(
        ours,
        answer=ours.answer if keeps_ours and not theirs.final else theirs.answer,
        final=theirs.final,
        flagged=theirs.flagged if ours.flagged == base.flagged else ours.flagged,
        struck=set(theirs.struck if ours.struck == base.struck else ours.struck),
        seconds=max(ours.seconds, theirs.seconds),
    )


def _clashes(base: list[Response], ours: list[Response], theirs: list[Response]) -> list[str]:
    return [
        f"Question {number} was answered {quoted(other.answer)} in the other copy. Your answer here replaces it."
        for number, (old, own, other) in enumerate(zip(base, ours, theirs, strict=True), 1)
        if len({old.answer, own.answer, other.answer}) == 3 and not (own.blank or other.blank or other.final)
    ]


def _refusals(ours: list[Response], theirs: list[Response]) -> list[str]:
    return [
        f"Question {number} was already handed in as {quoted(other.answer)}, and that answer stands."
        for number, (own, other) in enumerate(zip(ours, theirs, strict=True), 1)
        if other.final and own.answer != other.answer and not own.blank
    ]
