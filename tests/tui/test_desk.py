"""The home screen, the browser, the handbook and the calculator."""

import pytest
from fluids import Colebrook

import tutor
from tests.tui.driving import LARGE, practising, running
from tutor.support.settings import load_settings
from tutor.tui.practice import PracticeScreen


async def test_the_first_run_can_be_skipped_for_good():
    async with running(first_run=True) as learner:
        await learner.press("escape")
    async with running(first_run=True) as learner:
        assert learner.place == "Home"


async def test_settings_change_the_units_and_the_theme():
    async with running() as learner:
        await learner.press(
            "s", *["down"] * 3, "enter", "down", "enter", "down", "down", "enter", "down", "enter"
        )
        assert not learner.app.current_theme.dark
    assert (load_settings().units, load_settings().theme) == ("si", "paper")


async def test_the_browser_finds_and_opens_a_problem():
    async with running(size=LARGE) as learner:
        await learner.press("b")
        await learner.type("zzz")
        assert "No problem matches" in learner.sees
        await learner.press("ctrl+u")
        await learner.answer("three-reservoirs")
        assert learner.app.screen.exercise.variant.problem.id == "three-reservoirs"


async def test_the_browser_opens_problems_in_both_systems_when_both_are_set():
    async with running(units="both") as learner:
        await learner.press("b")
        await learner.type("water-line-fittings")
        coach, systems = learner.app.engine.coach, set()
        for _ in range(12):
            await learner.press("enter")
            systems.add(learner.app.screen.exercise.variant.units)
            await learner.press("escape")
            coach.unfinished.discard(coach.unfinished.all()[0])
            if len(systems) == 2:
                break
        assert systems == {"us", "si"}


async def test_the_browser_goes_subject_topic_problem():
    async with running() as learner:
        await learner.press("b")
        await learner.press(*["down"] * list(tutor.load_bank().subjects).index("fluids"), "enter")
        assert "Fluid mechanics: practice all" in learner.sees
        await learner.press("down", "enter")
        assert "Fluid statics: practice all" in learner.sees
        await learner.press("escape", "enter", "enter")
        assert learner.app.screen.exercise.variant.problem.topic == "statics"


async def test_a_broken_file_of_ones_own_does_not_stop_the_app(home):
    (home / "problems").mkdir(parents=True)
    (home / "problems" / "bad.yaml").write_text("id: [")
    async with running() as learner:
        assert "tutor validate" in learner.sees
        await learner.press("p")
        assert learner.app.screen.exercise


@pytest.mark.parametrize(
    ("query", "found"),
    [("Darcy", "Darcy-Weisbach"), ("fittings", "flanged"), ("colebr", "Colebrook equation")],
)
async def test_the_handbook_opens_over_a_half_typed_answer(query, found):
    async with practising() as learner:
        await learner.type("19.")
        await learner.press("f2")
        await learner.type(query)
        assert found in learner.sees
        await learner.press("escape")
        await learner.answer("3")
        assert "✓ Correct" in learner.sees


async def test_the_handbook_is_in_the_problems_units():
    async with practising("water-line-fittings:si:1") as learner:
        await learner.press("f2")
        await learner.type("schedule 40")
        assert "DN 15" in learner.sees
        await learner.press("f4")
        assert "0.622" in learner.sees


async def test_a_step_of_the_solution_opens_its_entry():
    async with practising("darcy-head-loss") as learner:
        await learner.press("ctrl+s", "tab", "enter")
        assert learner.place == "Handbook" and "h_f = f·(L/D)·v²/(2·g)" in learner.sees


async def test_the_moody_cursor_is_set_and_moved():
    async with running() as learner:
        await learner.press("f2")
        await learner.answer("moody")
        await learner.answer("2e5")
        await learner.answer("0.0002/0.5")
        assert f"f = {Colebrook(2e5, 4e-4):.4f}" in learner.rows[1]
        await learner.press("right", "up")
        assert f"f = {Colebrook(2.5e5, 6e-4):.4f}" in learner.rows[1]
        await learner.press("tab")
        await learner.type("-1")
        assert "Re must be more than zero" in learner.rows[1]


async def test_the_calculator_hands_over_its_result():
    async with practising(mode="guided") as learner:
        await learner.press("ctrl+g", "ctrl+g", "f3")
        await learner.answer("d = 4.026 in")
        await learner.answer("200 gpm / (pi/4 * d^2) to ft/s")
        assert "= 5.04" in learner.sees
        await learner.press("ctrl+o", "enter")
        assert "✓ Correct: v" in learner.sees
        await learner.press("f3", "up", "up")
        assert learner.app.focused.value == "d = 4.026 in"


async def test_help_and_the_command_palette():
    async with practising() as learner:
        await learner.press("f1")
        assert "A hint" in learner.sees
        await learner.press("escape", "ctrl+p")
        await learner.type("Progress")
        for _ in range(200):
            if "How each area is going" in learner.sees and "Browse" not in learner.sees:
                break
            await learner.pilot.pause(0.05)
        await learner.press("enter")
        await learner.settle()
        assert learner.place == "Progress" and "Nothing here yet" in learner.sees


async def test_a_job_may_outlive_its_screens_widgets():
    async with running() as learner:
        await learner.press("r")
        review = learner.app.screen
        await learner.press("escape")
        jobs = []
        review.run_worker = jobs.append
        review.on_screen_resume()
        await jobs[0]()
        assert learner.place == "Home"


async def test_a_key_may_arrive_before_its_screen_is_ready():
    async with running() as learner:
        screen = PracticeScreen()
        learner.app.push_screen(screen)
        await learner.app.run_action("scroll('question', 4)", screen)
        await learner.settle()
        assert screen.exercise
