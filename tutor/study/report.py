"""The learner's progress as lines of text, for the app and for `tutor stats`."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, Self

from tutor.model.bank import Bank
from tutor.progress import MistakeCount, Scored, Stats, Week
from tutor.solution.text import grid_lines
from tutor.solver.showing.blocks import Grid
from tutor.study.coach import Coach
from tutor.study.lines import clock
from tutor.study.syllabus import AreaRecord, Syllabus, records_of
from tutor.support.lines import BLANK, Line, paragraph
from tutor.support.settings import Settings
from tutor.support.text import counted, displayed

MOST_MISTAKES = 5
_WEEKS = 8
_LISTED_DUE = 6
_BAR = 10
_STRONG = 0.7


@dataclass(frozen=True)
class Report:
    bank: Bank
    syllabus: Syllabus
    stats: Stats
    recent: tuple[Scored, ...]
    today: date

    @classmethod
    def of(cls, coach: Coach, settings: Settings, now: datetime) -> Self:
        stats = coach.store.stats(now, coach.bank, settings.exam_date)
        return cls(coach.bank, coach.syllabus(settings), stats, coach.store.recent(now), now.date())

    @property
    def records(self) -> list[AreaRecord]:
        return records_of(self.syllabus, self.recent)

    def lines(self, width: int) -> list[Line]:
        summary = self.stats.summary
        if not summary.attempts:
            return paragraph(
                "Nothing here yet. Try a few problems, and this will show how each area is going.", width
            )
        accuracy = "" if summary.accuracy is None else f", {summary.accuracy:.0%} right first time"
        parts = (
            [
                Line(f"{counted(summary.attempts, 'attempt')}{accuracy}.", "result"),
                *_advice(self.records, width),
            ],
            area_lines(self.syllabus, self.records, width, every=False),
            _mistakes(self.stats.mistakes[:MOST_MISTAKES], width),
            self._topics(width),
            _due(self.stats, self.bank, width),
            _weeks([week for week in self.stats.weeks if week.start <= self.today], width),
        )
        return [line for part in parts if part for line in (*part, BLANK)][:-1]

    def _topics(self, width: int) -> list[Line]:
        tried: dict[str, list[Scored]] = {}
        for each in self.recent:
            tried.setdefault(each.topic, []).append(each)
        groups = {each.area.title: [t for t in tried if t in each.area.topics] for each in self.records}
        placed = {topic for topics in groups.values() for topic in topics}
        groups["Outside your exam's areas"] = [topic for topic in tried if topic not in placed]
        room = _room([f"  {self.bank.topic_title(topic)}" for topic in tried], width)
        lines = [Line("By topic, weakest first", "heading")]
        for title, topics in groups.items():
            lines += [Line(f"  {title}", "aside")] * bool(topics)
            for topic in sorted(topics, key=lambda topic: (_share_right(tried[topic]), topic)):
                name = fitted(f"  {self.bank.topic_title(topic)}", room)
                lines.append(Line(f"  {name}  {_tally(tried[topic])}".rstrip()))
        return lines if tried else []


def area_lines(
    syllabus: Syllabus, records: Sequence[AreaRecord], width: int, every: bool = True
) -> list[Line]:
    """A table, with the most to gain at the top. Without `every`, the areas not yet tried are only named."""
    untried = [] if every else [each.area.title for each in records if not each.latest]
    records = [each for each in records if each.area.title not in untried]
    room = _room([each.area.title for each in records], width)
    figures = "  questions  to gain" if syllabus.exam else ""
    heading = fitted("By area" if syllabus.exam else "By subject", room + 2)
    lines = [Line(f"{heading}  {'right first time':{_BAR + 9}}{figures}".rstrip(), "heading")]
    for each in records:
        figures = f"{each.area.weight:11.0f}{each.gain:9.1f}" if syllabus.exam else ""
        lines.append(Line(f"  {fitted(each.area.title, room)}  {_tally(each.latest)}{figures}".rstrip()))
    legend = ["Each row counts your last 20 attempts there."]
    if syllabus.exam:
        legend += [
            "Questions: about how many the exam asks.",
            "To gain: that number, scaled by how weak you are there so far.",
        ]
    if untried:
        legend.append(f"\nNot tried yet: {'; '.join(untried)}.")
    if syllabus.uncovered:
        legend.append(f"\nThe tutor has no problems for: {'; '.join(syllabus.uncovered)}.")
    return lines + paragraph(" ".join(legend), width, "aside", "  ")


def area_json(syllabus: Syllabus, record: AreaRecord) -> dict[str, Any]:
    return {
        "area": record.area.title,
        "questions": round(record.area.weight, 2) if syllabus.exam else None,
        "recent": len(record.latest),
        "right": record.right,
        "level": round(record.level, 4),
        "gain": round(record.gain, 2) if syllabus.exam else None,
        "topics": list(record.area.topics),
    }


def fitted(text: str, room: int) -> str:
    text, more = displayed(text), displayed("…")
    return (text if len(text) <= room else text[: room - len(more)] + more).ljust(room)


def _room(titles: Sequence[str], width: int) -> int:
    return max(12, min(max(map(len, titles), default=0), width - _BAR - 33))


def _share_right(scored: Sequence[Scored]) -> float:
    return sum(not each.missed for each in scored) / len(scored)


def _tally(scored: Sequence[Scored]) -> str:
    if not scored:
        return "not tried".ljust(_BAR + 9)
    right = sum(not each.missed for each in scored)
    return f"{'█' * round(_BAR * _share_right(scored)):─<{_BAR}} {right:2} of {len(scored):<2}"


def _advice(records: Sequence[AreaRecord], width: int) -> list[Line]:
    strong = sorted((each for each in records if each.level >= _STRONG), key=lambda each: -each.level)[:2]
    groups = {"Most to gain": [each for each in records if each not in strong][:2], "Strongest": strong}
    return [
        line
        for label, group in groups.items()
        if group
        for line in paragraph(f"{label}: {'; '.join(each.area.title for each in group)}.", width)
    ]


def _mistakes(mistakes: Sequence[MistakeCount], width: int) -> list[Line]:
    """Commonest first, numbered for drilling."""
    lines: list[Line] = []
    for number, mistake in enumerate(mistakes, 1):
        heading = Line("Your usual mistakes" if mistake.count > 1 else "Mistakes made once", "heading")
        lines += [] if heading in lines else [heading]
        times = f" ({mistake.count} times)" if mistake.count > 1 else ""
        lines += paragraph(f"{mistake.title}{times}", width, indent="  ", bullet=f"{number}  ")
    return lines


def _due(stats: Stats, bank: Bank, width: int) -> list[Line]:
    lines = [Line("Due for review", "heading")]
    for card in stats.due[:_LISTED_DUE]:
        lines += paragraph(bank[card.problem].title, width, indent="  ", bullet="• ")
    if len(stats.due) > _LISTED_DUE:
        lines.append(Line(f"  and {len(stats.due) - _LISTED_DUE} more", "aside"))
    if not stats.due and stats.upcoming:
        due = stats.upcoming[0].due.astimezone()
        lines.append(Line(f"  Nothing now. The next comes up on {due:%d %b}.", "aside"))
    return lines if len(lines) > 1 else []


def _weeks(weeks: Sequence[Week], width: int) -> list[Line]:
    rows = tuple(
        (
            f"{week.start:%d %b %Y}",
            f"{week.attempts:,}",
            "–" if week.accuracy is None else f"{'█' * round(10 * week.accuracy):─<10} {week.accuracy:.0%}",
            "–" if week.mean_seconds is None else clock(week.mean_seconds),
            "–" if week.pace is None else f"{week.pace:.1f} × target",
        )
        for week in weeks[-_WEEKS:]
    )
    headings = ("week of", "attempts", "right first time", "mean time", "pace")
    if not rows:
        return []
    return [Line("Accuracy and pace", "heading"), *grid_lines(Grid(headings, ("",) * 5, rows), width, "  ")]
