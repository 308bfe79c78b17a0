"""The one error that users are meant to see."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Bad text, file or givens. The message names the cause."""


def cause_of(error: OSError) -> str:
    """The system's reason, in lower case, to end a message with: "permission denied"."""
    return (error.strerror or str(error)).lower()


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Return " Did you mean X?" for the nearest known word, or nothing."""
    names = list(known)
    by_case = {name.lower(): name for name in names}
    nearest = get_close_matches(word[:80].lower(), by_case, n=1, cutoff=0.6)
    return f" Did you mean {by_case[nearest[0]]}?" if nearest else ""
