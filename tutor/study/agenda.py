"""A plan in words, for the home screen and `tutor plan`, and as JSON."""

from collections import Counter
from datetime import date, timedelta
from typing import Any

from tutor.study.planner import Plan, PlannedTask
from tutor.study.report import area_json, area_lines, fitted
from tutor.support.lines import BLANK, Line, paragraph
from tutor.support.text import counted

VERSION = 1
_TASKS_IN_BRIEF = 4


def day_text(day: date) -> str:
    return f"{day:%a}, {day:%b} {day.day}"


def headline(plan: Plan) -> str:
    exam, days = plan.syllabus.title or "Your exam", plan.days_left
    if days is None or days < 0:
        return plan.syllabus.title
    return f"{exam} {'is today' if days == 0 else 'is tomorrow' if days == 1 else f'in {days} days'}"


def remark(plan: Plan) -> str:
    """The one thing most worth saying beside today's tasks."""
    days = plan.days_left
    if days == 0:
        return "Nothing to study today. Good luck."
    if plan.today in plan.mocks:
        return f"The mock exam is {plan.syllabus.mock_minutes:.0f} minutes long, and can be paused for days."
    if plan.is_done:
        return f"You have done today's {counted(plan.spent, 'minute')}. This is extra."
    if days == 1:
        return "Keep it light, then rest."
    if plan.exam_day and plan.exam_day < plan.today:
        return f"Your exam date, {plan.exam_day}, has passed. Set a new one in Settings."
    if not plan.syllabus.exam:
        return "Choose an exam in Settings, and its areas will be weighted."
    if not plan.syllabus.mock_minutes:
        return "The tutor covers only part of this exam, so it plans no mock exam."
    if days is None:
        return "Set your exam date in Settings to have mock exams planned."
    return f"Next mock exam: {day_text(plan.mocks[0])}." if plan.mocks else ""


def task_title(task: PlannedTask) -> str:
    return task.record.area.title if task.record else "Mock exam" if task.kind == "mock" else "Reviews"


def task_reason(plan: Plan, task: PlannedTask) -> str:
    if task.kind == "mock":
        return "begin it today" if task.minutes < plan.syllabus.mock_minutes else "the whole exam"
    if not task.record:
        return f"{len(plan.due)} due"
    if not task.record.latest:
        return "not tried yet"
    return f"{task.record.right} of {len(task.record.latest)} right"


def task_lines(plan: Plan, width: int, most: int | None = None) -> list[Line]:
    shown = plan.tasks if most is None or len(plan.tasks) <= most else plan.tasks[: most - 1]
    notes = [
        ", ".join([counted(len(task.problems), "problem")] * bool(task.problems) + [task_reason(plan, task)])
        for task in shown
    ]
    longest = max((len(task_title(task)) for task in shown), default=0)
    room = max(12, min(longest, width - 11 - max(map(len, notes), default=0)))
    lines = [
        Line(f"{task.minutes:3} min  {fitted(task_title(task), room)}  {note}")
        for task, note in zip(shown, notes, strict=True)
    ]
    if rest := plan.tasks[len(shown) :]:
        lines.append(Line(f"{sum(task.minutes for task in rest):3} min  {len(rest)} more areas"))
    return lines


def brief_lines(plan: Plan, width: int) -> list[Line]:
    return task_lines(plan, width, _TASKS_IN_BRIEF) + paragraph(remark(plan), width, "aside", " ")


def plan_lines(plan: Plan, width: int) -> list[Line]:
    lines = [
        Line(headline(plan) or "Your plan", "title"),
        BLANK,
        Line(f"Today, {day_text(plan.today)}", "heading"),
    ]
    lines += task_lines(plan, width) + paragraph(remark(plan), width, "aside", " ")
    if plan.exam_day and (days := plan.days_left or 0) > 1:
        events = [(day, "Mock exam") for day in plan.mocks if day > plan.today]
        events += [
            (plan.exam_day - timedelta(days=1), "A light review, then rest"),
            (plan.exam_day, "The exam"),
        ]
        hours = f"about {counted(max(1, round(days * plan.minutes / 60)), 'hour')} in all"
        lines += [BLANK, Line("Until the exam", "heading")]
        daily = f"Each day, {plan.minutes} minutes: reviews, then the areas with the most to gain; {hours}."
        lines += paragraph(daily, width, indent="  ")
        lines += [Line(f"  {day_text(day):11} {day.year}  {what}") for day, what in events]
    return [*lines, BLANK, *area_lines(plan.syllabus, plan.records, width)]


def plan_json(plan: Plan) -> dict[str, Any]:
    reviews = Counter(max(card.due.astimezone().date(), plan.today) for card in (*plan.due, *plan.upcoming))
    return {
        "version": VERSION,
        "exam": plan.syllabus.exam,
        "date": plan.exam_day.isoformat() if plan.exam_day else None,
        "days_left": plan.days_left,
        "minutes": plan.minutes,
        "today": [
            {
                "kind": task.kind,
                "title": task_title(task),
                "minutes": task.minutes,
                "problems": [each.id for each in task.problems],
                "reason": task_reason(plan, task),
            }
            for task in plan.tasks
        ],
        "note": remark(plan),
        "mocks": [day.isoformat() for day in plan.mocks],
        "reviews": [{"date": day.isoformat(), "count": count} for day, count in sorted(reviews.items())],
        "areas": [area_json(plan.syllabus, each) for each in plan.records],
        "uncovered": list(plan.syllabus.uncovered),
    }
