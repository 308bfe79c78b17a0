"""The first run, today's plan, and looking after progress from the app."""

from dataclasses import replace
from datetime import date, timedelta

from tests.progress.samples import RIGHT, WRONG, attempt
from tests.tui.driving import running
from tutor.progress import RecordedMistake, Store
from tutor.support.settings import load_settings


async def test_the_first_run_asks_three_things_and_offers_a_diagnostic():
    async with running(first_run=True) as learner:
        await learner.press("down", "enter")
        await learner.answer("soon")
        assert "is not a date" in learner.sees
        await learner.press("ctrl+u")
        await learner.answer("4/15/2097")
        await learner.press("end", "enter", "enter")
        assert "Diagnostic, 1 of" in learner.sees and learner.app.screen.exercise.mode == "choice"
    kept = load_settings()
    assert (kept.exam, kept.exam_date, kept.units) == ("fe-mechanical", date(2097, 4, 15), "both")


async def test_one_key_starts_the_plan_and_it_has_an_end():
    async with running(
        exam="fe-mechanical", minutes=5, exam_date=date.today() + timedelta(days=200)
    ) as learner:
        assert "FE Mechanical in 200 days" in learner.sees and "1 problem, not tried yet" in learner.sees
        await learner.press("t")
        assert "Today, 1 of 1" in learner.sees
        await learner.press("ctrl+n")
        assert learner.place == "Home"


async def test_on_the_day_of_a_mock_exam_that_key_opens_it():
    async with running(exam="fe-mechanical", exam_date=date.today() + timedelta(days=3)) as learner:
        await learner.press("t")
        assert learner.place == "ExamSetup"


async def test_an_attempt_is_struck_out_and_counted_again():
    Store().save(attempt(RIGHT))
    async with running() as learner:
        await learner.press("r", "x", "down", "enter")
        assert Store().count() == 0
        await learner.press("f", "f", "f", "x")
        assert Store().count() == 1


async def test_settings_reset_and_restore(home):
    Store().save(attempt(RIGHT))
    async with running() as learner:
        await learner.press("s", "end", "enter", "down", "enter")
        assert Store().count() == 0
        await learner.press("up", "enter")
        learner.app.screen.query_one("Input").value = str(next((home / "backups").iterdir()))
        await learner.press("enter")
        assert "Restored 1 attempt" in learner.sees


async def test_the_home_screen_offers_the_rest_of_the_diagnostic():
    async with running(exam="fe-mechanical", diagnostic_at=12) as learner:
        await learner.press("d")
        assert "Diagnostic, 12 of 14" in learner.sees
        await learner.press("ctrl+n", "escape")
        assert "D resumes the diagnostic at question 13" in learner.sees
        await learner.press("d", "ctrl+n", "ctrl+n")
        assert learner.place == "Progress"
        await learner.press("escape", "d")
        assert learner.place == "Home" and "diagnostic" not in learner.sees


async def test_progress_offers_only_as_many_drills_as_there_are_mistakes():
    made = (RecordedMistake("one", "One"), RecordedMistake("two", "Two"))
    Store().save(attempt(replace(WRONG, mistakes=made)))
    async with running() as learner:
        await learner.press("g")
        assert "1-2 Drill" in learner.sees
