"""What is wrong with a file, and where."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path

from tutor.support.errors import InputError
from tutor.support.text import printable

# The keys and list positions that lead to a value.
Place = tuple[str | int, ...]

MAX_FAULTS = 50
COMMA_IN_NUMBER = "has a comma in a number. Write 1500 or 1.5, and put a space after each comma of a list."


@dataclass(frozen=True)
class Fault:
    path: Path
    line: int
    message: str

    def __str__(self) -> str:
        return printable(f"{self.path}:{self.line}: {self.message}")


class FileError(InputError):
    """Every fault found in a file."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        self.faults: list[Fault] = []
        ordered = sorted(dict.fromkeys(faults), key=lambda fault: (fault.path, fault.line))
        for _, group in groupby(ordered, key=lambda fault: fault.path):
            found = list(group)
            self.faults += found[:MAX_FAULTS]
            for beyond in found[MAX_FAULTS : MAX_FAULTS + 1]:
                message = f"There are more than {MAX_FAULTS} faults. Fix those above, then check again."
                self.faults.append(replace(beyond, message=message))
        super().__init__("\n".join(map(str, self.faults)))


class _KeyedError(InputError):
    def __init__(self, message: str, keys: Place) -> None:
        super().__init__(message)
        self.keys = keys


@contextmanager
def under(*keys: str | int) -> Iterator[None]:
    """Add these keys to the place of any InputError raised inside, so that its fault points at their line."""
    try:
        yield
    except FileError:
        raise
    except InputError as error:
        raise _KeyedError(str(error), (*keys, *getattr(error, "keys", ()))) from None


@dataclass(frozen=True)
class Source:
    """A place in a file, able to find the line of anything under it."""

    path: Path
    lines: Mapping[Place, int] = field(repr=False)
    place: Place = ()
    text: str = field(default="", repr=False)

    def at(self, *keys: str | int) -> "Source":
        return Source(self.path, self.lines, (*self.place, *keys), self.text)

    def fault(self, message: str, about: str = "") -> Fault:
        """A fault at this place. With `about`, it points at the first line from here on that contains that text."""
        place = self.place
        while place and place not in self.lines:
            place = place[:-1]
        line = self.lines.get(place, 1)
        rows = self.text.split("\n")[line - 1 :] if about else []
        return Fault(self.path, line + next((i for i, row in enumerate(rows) if about in row), 0), message)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Turn an InputError raised inside into a FileError at this place."""
        try:
            yield
        except FileError:
            raise
        except InputError as error:
            raise FileError([self.at(*getattr(error, "keys", ())).fault(str(error))]) from None


class Faults(list[Fault]):
    """Gathers faults, so that an author sees all of them at once."""

    @contextmanager
    def gathering(self, source: Source) -> Iterator[None]:
        try:
            with source.blamed():
                yield
        except FileError as error:
            self.extend(error.faults)

    def stop_if_full(self) -> None:
        """Give up on a file with more faults than will be shown."""
        if len(self) > MAX_FAULTS:
            raise FileError(self)

    def raise_any(self) -> None:
        if self:
            raise FileError(self)
