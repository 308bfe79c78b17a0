import json
import shutil
from datetime import date, timedelta
from pathlib import Path
from random import Random

import pytest

import tutor
from benchmarks.planning import Gradual, Preparation, Sudden, gains
from tests.progress.samples import MONDAY, RIGHT, WRONG, attempt
from tutor.progress import Store, choose_next
from tutor.quiz.whole_exam import turn_name
from tutor.study.agenda import plan_json, remark
from tutor.study.coach import Coach
from tutor.study.mocks import mock_days
from tutor.study.planner import diagnostic
from tutor.study.report import Report
from tutor.support.settings import Settings, load_settings, save_settings

TODAY = MONDAY.date()
FE = Settings("fe-mechanical")


@pytest.fixture
def coach():
    with Store(in_memory=True) as store:
        yield Coach(tutor.load_bank(), store, Random(0))


def work(coach, subject, answer, count, day=-0.2, **changes):
    problems = coach.bank.select(exam="fe-mechanical", subjects=[subject])[:count]
    coach.store.save_all(
        attempt(answer, problem=each.id, topic=each.topic, day=day, **{"seconds": 0} | changes)
        for each in problems
    )


def plan_for(coach, days=None, minutes=45, exam="fe-mechanical"):
    day = None if days is None else TODAY + timedelta(days=days)
    return coach.plan(Settings(exam, exam_date=day, minutes=minutes), MONDAY)


def titles(plan):
    return [each["title"] for each in plan_json(plan)["today"]]


def report(coach):
    return "\n".join(line.text for line in Report.of(coach, FE, MONDAY).lines(78))


def test_reviews_come_first_and_then_weight_times_weakness(coach):
    work(coach, "statics", WRONG, 6, day=-3)
    work(coach, "economics", WRONG, 6)
    work(coach, "fluids", RIGHT, 6)
    plan = plan_for(coach, 60)
    assert titles(plan)[:2] == ["Reviews", "Statics"]
    assert not {"Fluid Mechanics", "Engineering Economics"} & set(titles(plan))
    # 9 to 14 questions, of midpoints that add up to 126.5; six misses leave a level of 1 in 8.
    assert plan.records[0].gain == pytest.approx(110 * 11.5 / 126.5 * 7 / 8)


@pytest.mark.parametrize("exam", [None, "gone", "fe-mechanical", "fe-civil", "pe-thermal-fluids"])
@pytest.mark.parametrize("minutes", [5, 45, 240])
def test_the_day_fits_its_minutes_and_fills_most_of_them(coach, exam, minutes):
    work(coach, "fluids", WRONG, 30, day=-3)
    tasks = plan_for(coach, 60, minutes, exam).tasks
    problems = [each.id for task in tasks for each in task.problems]
    assert max(0, minutes - 5) < sum(task.minutes for task in tasks) <= minutes
    assert len(set(problems)) == len(problems)


def test_what_was_done_today_comes_off_the_minutes(coach):
    work(coach, "statics", RIGHT, 10, seconds=120)
    assert sum(task.minutes for task in plan_for(coach).tasks) <= 15
    assert "This is extra" in remark(plan_for(coach, minutes=30))


@pytest.mark.parametrize(
    ("days", "words", "most"),
    [(None, "Set your", 90), (-1, "has passed", 90), (0, "Good luck", 0), (1, "light", 30)],
)
def test_awkward_dates(coach, days, words, most):
    plan = plan_for(coach, days, 90)
    assert words in remark(plan) and not plan.mocks
    assert most - 5 <= sum(task.minutes for task in plan.tasks) <= most


def test_no_review_falls_on_or_after_the_exam(coach):
    for day in (-40, -38, -25):
        work(coach, "statics", RIGHT, 12, day=day)
    assert min(card.due.date() for card in plan_for(coach).upcoming) > TODAY + timedelta(days=10)
    reviews = plan_json(plan_for(coach, 10))["reviews"]
    assert sum(each["count"] for each in reviews) == 12 and len(reviews) > 1
    assert max(each["date"] for each in reviews) < "2026-03-12"


def test_mock_exams_stay_put_and_end_before_the_exam():
    exam, saturdays = date(2026, 5, 14), [date(2026, 3, 28), date(2026, 4, 18), date(2026, 5, 9)]
    assert mock_days(TODAY, exam, []) == saturdays
    assert mock_days(saturdays[1], exam, []) == saturdays[1:]
    assert mock_days(saturdays[1], exam, [date(2026, 4, 16)]) == saturdays[2:]
    assert mock_days(date(2026, 5, 10), exam, []) == [date(2026, 5, 11)]
    assert mock_days(date(2026, 5, 10), exam, saturdays[2:]) == []


def test_the_day_of_a_mock_exam(coach):
    assert titles(plan_for(coach, 3)) == ["Mock exam"]
    assert not plan_for(coach, 3, exam="fe-civil").mocks
    coach.store.save_quiz("mock", {"turn": turn_name("fe-mechanical", 1)}, version=2)
    coach.store.finish_quiz("mock", [attempt(RIGHT, id="mock-0")])
    assert not plan_for(coach, 3).mocks


@pytest.mark.parametrize("exam", [None, "fe-mechanical", "fe-other", "pe-thermal-fluids"])
def test_a_newcomer_starts_on_an_easy_problem(coach, exam):
    syllabus = coach.syllabus(Settings(exam))
    asked = diagnostic(syllabus, Random(1))
    assert sorted(area for area, _ in asked) == sorted(area.title for area in syllabus.areas)
    practice = syllabus.problems[
        choose_next([*syllabus.problems.values()], coach.store, MONDAY, Random(1)).problem
    ]
    for first in (asked[0][1], plan_for(coach, exam=exam).tasks[0].problems[0], practice):
        assert first.difficulty == 1 and first.minutes <= 3


def test_both_units_means_both(coach):
    assert {coach.fresh(coach.bank["darcy-head-loss"], "both").units for _ in range(8)} == {"us", "si"}


def test_twenty_attempts_say_where_to_work(coach):
    work(coach, "statics", RIGHT, 10)
    work(coach, "dynamics", WRONG, 10)
    text = report(coach)
    assert "Most to gain: Dynamics" in text and "Strongest: Statics." in text
    assert text.index("By area") < text.index("10 of 10") < text.index("By topic")
    assert max(map(len, text.splitlines())) <= 78


def test_a_mistake_is_usual_from_the_second_time(coach):
    work(coach, "statics", WRONG, 1)
    assert "usual" not in report(coach) and "made once" in report(coach)
    work(coach, "statics", WRONG, 1)
    assert "usual" in report(coach)


def test_an_attempt_dated_in_the_future_is_not_recent(coach):
    work(coach, "statics", WRONG, 1)
    work(coach, "statics", RIGHT, 1, day=400)
    (topic,) = coach.store.stats(MONDAY).summary.topics
    assert (topic.attempts, topic.recent, topic.mean_score) == (2, 1, 0)
    assert "0 of 1" in report(coach) and "2027" not in report(coach)


def test_released_progress_counts_toward_the_areas(command, home):
    shutil.copytree(Path(__file__).parent.parent / "homes" / "version-1", home)
    areas = json.loads(command("plan", "--exam", "fe-mechanical", "--json").out)["areas"]
    tried = {each["area"]: each["recent"] for each in areas if each["recent"]}
    assert tried == {
        "Fluid Mechanics": sum(
            each.topic in tutor.load_bank().topics_of(["fluids"]) for each in Store().history()
        )
    }


def test_the_command_keeps_its_choices_only_when_asked(command):
    choices = ["--exam", "fe-mechanical", "--date", "April 15th, 2097", "--minutes", "20", "--units", "both"]
    made = json.loads(command("plan", *choices, "--json").out)
    assert (made["date"], len(made["mocks"]), load_settings()) == ("2097-04-15", 3, Settings())
    save_settings(Settings("fe-other", diagnostic_at=4))
    command("plan", *choices, "--save")
    assert load_settings() == Settings("fe-mechanical", "both", exam_date=date(2097, 4, 15), minutes=20)
    assert "not a date" in command("plan", "--date", "2027-02-30").err


def test_the_plan_gains_more_questions_than_random_practice(coach):
    course = Preparation(coach.syllabus(FE), 21, 60)
    runs = [gains(model, course, seed) for model in (Gradual, Sudden) for seed in range(4)]
    assert sum(planned for planned, _, _ in runs) > sum(at_random for _, at_random, _ in runs)
