import pytest

import tutor
from tests.quiz import samples
from tests.tui.driving import LARGE, practising, running
from tutor.study.coach import can_happen
from tutor.support.text import use_ascii
from tutor.tui.practice import PracticeScreen


async def test_an_empty_review_says_what_to_do():
    async with running() as learner:
        await learner.press("r")
        assert "choose Practice" in learner.sees


async def test_filters_bookmarks_and_a_retry():
    for code, typed in (("darcy-head-loss", "1.01"), ("booster-pump-power", "99")):
        async with practising(code) as learner:
            await learner.answer(typed)
    async with running() as learner:
        await learner.press("r")
        assert "2 attempts: all" in learner.sees
        await learner.press("down", "b", "f")
        assert "1 attempt: missed" in learner.sees and "booster" in learner.sees
        await learner.press("f")
        assert "1 attempt: bookmarked" in learner.sees and "booster" not in learner.sees
        await learner.press("f", "t", "end", "enter")
        assert "1 attempt: all, in Pumps" in learner.sees
        await learner.press("r")
        assert learner.app.screen.exercise.variant.code.startswith("booster-pump-power:us:")


@pytest.mark.parametrize("fate", ["edited", "removed"])
async def test_an_attempt_outlives_its_problem(fate, home, tmp_path):
    folder = samples.save(tmp_path / "own", [samples.numeric("float")])
    variant = tutor.load_bank(folder)["float"].variant(given={"v": "4 ft/s", "t": "20 s"})
    async with running(lambda: PracticeScreen(lambda: variant, mode="answer")) as learner:
        await learner.answer("40")
    samples.save(folder, [samples.numeric("float", formula="3*v*t")])
    async with running(size=LARGE, paths=[folder] if fate == "edited" else []) as learner:
        await learner.press("r", "enter")
        assert "4 ft/s × 20 s" in learner.sees and "Yours: 40 ft Key: 80" in learner.sees
        assert "Halved it" in learner.sees
        await learner.press("end")
        assert variant.code in learner.sees
        await learner.press("r")
        assert learner.place == ("Practice" if fate == "edited" else "Review")


async def test_a_mistake_can_be_drilled():
    async with practising("darcy-head-loss") as learner:
        await learner.answer("1.015/4")
        (mistake,) = (await learner.history())[0].mistakes
        await learner.press("escape", "g")
        assert mistake.title in learner.sees and "usual" not in learner.sees
        await learner.press("1")
        assert "Drilling" in learner.sees and can_happen(mistake.id, learner.app.screen.exercise.variant)


async def test_what_is_stored_does_not_depend_on_ascii():
    use_ascii(True)
    async with practising("darcy-head-loss") as learner:
        await learner.answer("1.01")
    use_ascii(False)
    async with running() as learner:
        await learner.press("r", "enter")
        assert learner.app.screen.variant and "v²" in " ".join(
            learner.app.screen.attempt.worked.steps[0].lines
        )
