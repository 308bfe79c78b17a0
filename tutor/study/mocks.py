"""The days for mock exams. They are counted back from the exam, so they stay put as it nears."""

from collections.abc import Sequence
from datetime import date, timedelta

_SATURDAY = 5
_MOST = 3
_APART = timedelta(weeks=3)
# The last one leaves some days to act on what it shows.
_DAYS_TO_ACT = timedelta(days=5)
_LAST_CHANCE = timedelta(days=3)
_STILL_FRESH = timedelta(days=10)


def mock_days(today: date, exam_day: date, sat: Sequence[date]) -> list[date]:
    """The days still to come. `sat` has the days of mock exams already taken; each cancels one planned near it."""
    latest = exam_day - _DAYS_TO_ACT
    last = latest - timedelta(days=(latest.weekday() - _SATURDAY) % 7)
    days = [last - n * _APART for n in reversed(range(_MOST))] if last >= today else [exam_day - _LAST_CHANCE]
    return [
        day for day in days if day >= today and not any(day - _STILL_FRESH <= each <= today for each in sat)
    ]
