"""The learner's few preferences, in a small JSON file of their own."""

import json
import os
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import date, datetime
from itertools import product
from pathlib import Path
from typing import Any, Literal, Self

from tutor.support.errors import InputError, cause_of
from tutor.support.locations import home_folder
from tutor.support.quarantine import set_aside
from tutor.support.text import listed, printable, quoted

FILE_NAME = "settings.json"
# Version 2 adds exam_date, minutes, extra_time, read_charts, chart_marks and diagnostic_at.
# A file of version 1 takes their defaults.
VERSION = 2
_UNITS = ("us", "si", "both")
PracticeMode = Literal["guided", "answer", "choice"]
PRACTICE_MODES: tuple[PracticeMode, ...] = ("guided", "answer", "choice")
FEWEST_MINUTES, MOST_MINUTES = 5, 720
# In percent of the usual time.
EXTRA_TIMES = (0, 10, 20, 25, 33, 50, 75, 100)
_DATE_FORMS = ("%Y-%m-%d", "%Y/%m/%d", "%m/%d/%Y", "%m/%d/%y", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y")
_YEARLESS_FORMS = ("%m/%d", "%d %b", "%d %B", "%b %d", "%B %d")
_YEARS = range(2000, 2100)
_TRAILING_COMMA = re.compile(r",(?=\s*}\s*$)")


@dataclass(frozen=True)
class Settings:
    """An `exam` of None means every exam, and a `theme` of None the default. Either may no longer exist."""

    exam: str | None = None
    units: str = "us"
    theme: str | None = None
    first_run_done: bool = False
    mode: PracticeMode = "guided"
    exam_date: date | None = None
    # Minutes of study each day.
    minutes: int = 45
    extra_time: int = 0
    # Whether the learner must read a chart before being told its value.
    read_charts: bool = False
    chart_marks: str = "auto"
    # The question to go on from in a diagnostic that was left part-way; otherwise 0.
    diagnostic_at: int = 0

    def __post_init__(self) -> None:
        if self.units not in _UNITS:
            raise InputError(f"Units are {listed(_UNITS, 'or')}, not {quoted(self.units)}.")

    def changed(self, **changes: Any) -> Self:
        """A new exam drops a half-finished diagnostic, which was for the old one."""
        if changes.get("exam", self.exam) != self.exam:
            changes["diagnostic_at"] = 0
        return replace(self, **changes)

    @property
    def system(self) -> str:
        """The units for views that show only one system, such as the handbook."""
        return "si" if self.units == "si" else "us"

    @property
    def quiz_units(self) -> str:
        return "mixed" if self.units == "both" else self.units


def read_date(text: str) -> date:
    """A day as people write it. With slashes and the year last, the month comes first. With no year, it is the next."""
    words = " ".join(re.sub(r"(?<=\d)(st|nd|rd|th)\b|[,.]", " ", text.lower()).split())
    for form in _DATE_FORMS:
        with suppress(ValueError):
            if (day := datetime.strptime(words, form).date()).year in _YEARS:
                return day
    today = date.today()
    for year, form in product((today.year, today.year + 1), _YEARLESS_FORMS):
        with suppress(ValueError):
            if (day := datetime.strptime(f"{words} {year}", f"{form} %Y").date()) >= today:
                return day
    raise InputError(f"{quoted(text)} is not a date. Write it as 2027-04-15, 4/15/2027 or April 15, 2027.")


def _one_of(choices: Mapping[str, object]) -> Callable[[str], object]:
    def read(word: str) -> object:
        if word not in choices:
            raise InputError(listed(list(choices), "or"))
        return choices[word]

    return read


def _minutes(word: str) -> int:
    with suppress(ValueError):
        if FEWEST_MINUTES <= int(word) <= MOST_MINUTES:
            return int(word)
    raise InputError(f"a whole number from {FEWEST_MINUTES} to {MOST_MINUTES}")


def _count(word: str) -> int:
    if not re.fullmatch("[0-9]{1,4}", word):
        raise InputError("a whole number")
    return int(word)


def _day(word: str) -> date | None:
    try:
        return None if word in ("", "none") else read_date(word)
    except InputError:
        raise InputError("a date such as 2027-04-15") from None


# Each reads one setting, or raises InputError with a description of the values allowed.
_READERS: dict[str, Callable[[str], object]] = {
    "units": _one_of({each: each for each in _UNITS}),
    "mode": _one_of({each: each for each in PRACTICE_MODES}),
    "first_run_done": _one_of({"true": True, "false": False}),
    "read_charts": _one_of({"true": True, "false": False}),
    "chart_marks": _one_of({each: each for each in ("auto", "fine", "plain")}),
    "exam_date": _day,
    "minutes": _minutes,
    "diagnostic_at": _count,
    "extra_time": _one_of({str(each): each for each in EXTRA_TIMES}),
}


def load_settings() -> Settings:
    return read_settings()[0]


def read_settings(folder: Path | None = None) -> tuple[Settings, str | None]:
    """Never fails: what cannot be read takes its default, and is named in a notice for the learner."""
    path = (folder or home_folder()) / FILE_NAME
    data, fault = _read(path)
    faults = [fault] if fault else []
    values: dict[str, Any] = {}
    for name, value in data.items():
        word = str(value).strip().lower()
        if name in _READERS:
            try:
                values[name] = _READERS[name](word)
            except InputError as expected:
                faults.append(f"{name} is {expected}, not {quoted(str(value))}")
        elif name in ("exam", "theme") and isinstance(value, str | None):
            values[name] = printable(word) if value and word else None
        elif name != "version":
            faults.append(f"{quoted(f'{name}: {value}')} is not a setting")
    notice = f"Part of {path} cannot be read: {'; '.join(faults[:3])}. The default is used for that."
    if fault:
        notice = f"{path} cannot be read: {fault}. The default settings are used."
    return Settings(**values), printable(notice) if faults else None


def save_settings(settings: Settings, folder: Path | None = None) -> str | None:
    """Write the file whole or not at all. Return None, or a notice of why it was not saved."""
    path = (folder or home_folder()) / FILE_NAME
    draft = path.with_name(f".{FILE_NAME}.{os.urandom(8).hex()}")
    old, _ = _read(path)
    if isinstance(old.get("version"), int) and old["version"] > VERSION:
        return printable(f"Settings were not saved: {path} is from a newer version of the tutor.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("w", encoding="utf-8") as file:
            file.write(json.dumps({"version": VERSION, **asdict(settings)}, indent=2, default=str) + "\n")
            file.flush()
            os.fsync(file.fileno())
        if read_settings(folder)[1]:
            set_aside(path)
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        return printable(f"Settings were not saved to {path}: {cause_of(error)}.")
    return None


def _read(path: Path) -> tuple[dict[str, Any], str]:
    """The file's content and an empty string; or an empty dict and the reason it cannot be read."""
    try:
        raw = path.read_bytes()
        data = json.loads(_TRAILING_COMMA.sub("", raw.decode(json.detect_encoding(raw), "replace")))
    except (FileNotFoundError, NotADirectoryError):
        return {}, ""
    except OSError as error:
        return {}, cause_of(error)
    except json.JSONDecodeError as error:
        return {}, f"it is not JSON at line {error.lineno}, column {error.colno}"
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        return {}, "it holds no settings"
    return {name.strip().lower(): value for name, value in data.items()}, ""
