"""The calculator beside a problem, the page in the browser, and reading a chart for oneself."""

import os
import subprocess
import sys
import tempfile
import webbrowser

import pytest

import tutor
from tests.tui.driving import LARGE, practising, running
from tutor.export.sheet import problem_page, solution_page
from tutor.figures.charts.cursor import Cursor
from tutor.study.charted import charted_steps
from tutor.study.events import Charted
from tutor.study.exercise import Exercise
from tutor.study.route import Guidance
from tutor.tui.chart import ChartScreen


@pytest.fixture
def pages(tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(webbrowser, "get", lambda: None)
    monkeypatch.setattr(webbrowser, "open", lambda address: opened.append(address) or True)
    return lambda: [next(each for each in tmp_path.glob("*.html") if each.as_uri() == one) for one in opened]


def water_line():
    return tutor.load_bank()["water-line-fittings"].example("reference")


async def test_the_calculator_knows_what_is_found_and_shows_its_mode():
    async with practising(mode="guided", size=LARGE) as learner:
        await learner.answer("4.026")
        await learner.press("f3")
        await learner.type("v^2/(2*g)")
        assert "You have not found v yet" in learner.sees and "Calculator · degrees" in learner.sees
        await learner.press("f4", "tab")
        await learner.answer("Q/(pi*D^2/4)")
        assert "= 0.394828 ft" in learner.sees and "Calculator · radians" in learner.sees


async def test_the_page_has_the_solution_only_once_it_may_be_seen(pages):
    async with practising() as learner:
        await learner.press("f7")
        await learner.answer("19.3")
        await learner.press("f7")
    before, after = (each.read_text(encoding="utf-8") for each in pages())
    assert "200 gpm" in before and "Moody" in before and "19.3 psi" not in before and "<math" not in before
    assert "19.3 psi" in after and "<math" in after
    assert os.name == "nt" or pages()[0].stat().st_mode & 0o077 == 0


async def test_with_no_browser_it_says_where_the_page_is(pages, monkeypatch, tmp_path):
    monkeypatch.setattr(webbrowser, "open", lambda address: False)
    async with practising() as learner:
        await learner.press("f7")
        (page,) = tmp_path.glob("*.html")
        assert any(str(page) in each.message for each in learner.app._notifications)


@pytest.mark.parametrize("opens", [True, False])
def test_a_page_outlasts_the_program_only_if_no_browser_opened_it(tmp_path, opens):
    code = f"""
import sys, tempfile, webbrowser
from tutor.support.web_page import show_page
tempfile.tempdir = sys.argv[1]
webbrowser.get, webbrowser.open = lambda: None, lambda address: {opens}
show_page("<p>A page</p>")
"""
    subprocess.run([sys.executable, "-c", code, tmp_path], check=True)
    assert len(list(tmp_path.glob("*.html"))) == (0 if opens else 1)


def test_every_kind_of_question_makes_a_page():
    problems = {(each.kind, each.subject): each for each in tutor.load_bank().values()}
    for problem in list(problems.values())[::4]:
        variant = problem.variant(1)
        assert "Answer:" not in problem_page(variant, variant.statement, with_options=True)
        assert "Answer:" in solution_page(variant)


@pytest.mark.parametrize("guidance", Guidance)
def test_a_charted_step_is_asked_under_a_blank_chart(guidance):
    exercise = Exercise(water_line(), "guided", guidance=guidance)
    exercise.read_charts()
    while exercise.task.name != "f":
        exercise.submit(exercise.step.shown)
    assert isinstance(exercise.events[-1], Charted) and not exercise.can_pass
    assert not any(mark.dot for mark in exercise.events[-1].figure.drawing.marks)
    assert exercise.submit("0.019").status == "correct"


async def test_the_handbooks_chart_waits_for_the_learners_reading(pages):
    cursor = Cursor(charted_steps(water_line())["f"])
    cursor.start = [1e5, 0.001]
    async with running(lambda: ChartScreen(cursor), read_charts=True) as learner:
        await learner.press("f7", "tab", "tab")
        assert "0.0222" not in learner.sees + pages()[0].read_text(encoding="utf-8")
        await learner.answer("0.02")
        assert "f = 0.0222; 10% off" in learner.sees
