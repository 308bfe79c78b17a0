from random import Random

import tutor
from tests.quiz import samples
from tutor.grading.verdict import Verdict
from tutor.progress import Store
from tutor.study.coach import Coach, Focus
from tutor.study.events import Answered
from tutor.study.exercise import Exercise
from tutor.study.lines import event_lines
from tutor.support.settings import Settings


def test_a_problem_that_can_never_be_drawn_does_not_stop_practice(tmp_path):
    never = samples.numeric("never", require=["v > 99 m/s"])
    coach = Coach(
        samples.bank_of(tmp_path, [never, samples.numeric("sound")]), Store(in_memory=True), Random(1)
    )
    served = [coach.next(Settings(), Focus()) for _ in range(3)]
    assert {variant.problem.id for variant, _ in served} == {"sound"}
    assert sum("never was skipped" in reason for _, reason in served) == 1


def exercise(mode="answer", **options):
    return Exercise(tutor.load_bank()["darcy-head-loss"].example("reference"), mode, **options)


def test_help_counts_for_less_than_a_clean_answer():
    clean, hinted, shown = exercise(), exercise(), exercise("guided")
    hinted.hint()
    for each in (clean, hinted):
        each.submit("1.01")
    clean.reveal()
    shown.show_step()
    assert 1 == clean.attempt.score > hinted.attempt.score > shown.attempt.score
    assert shown.attempt.revealed


def test_a_long_pause_is_not_counted_in_full():
    times = iter([0, 8 * 3600, 8 * 3600])
    paused = exercise(clock=lambda: next(times))
    paused.submit("1.01")
    assert paused.attempt.seconds == 20 * 60


def test_the_first_handing_in_stands():
    store, first, late = Store(in_memory=True), exercise(), exercise()
    store.save_quiz("q", {}, version=1)
    store.finish_quiz("q", [first.attempt])
    store.finish_quiz("q", [late.attempt])
    assert [each.id for each in store.history()] == [first.attempt.id]


def test_each_point_of_a_verdict_hangs_from_its_bullet():
    verdict = Verdict("incorrect", "Two fit:", points=("Took the radius for the diameter.", "Left out g."))
    assert verdict.message == "Incorrect. Two fit:\n• Took the radius for the diameter.\n• Left out g."
    lines = event_lines(Answered(exercise().variant.answer, "2", verdict, ""), 30)
    assert [line.text for line in lines[1:]] == [
        "  Two fit:",
        "  • Took the radius for the",
        "    diameter.",
        "  • Left out g.",
    ]


def test_an_answer_with_its_own_label_and_working_is_repeated_once():
    exercise = Exercise(tutor.load_bank()["water-line-fittings"].example(), "answer")
    exercise.submit("drop = 9.65*2 = 19.3 psi")
    (answered,) = [each for each in exercise.events if isinstance(each, Answered)]
    assert event_lines(answered, 80)[0].text == "✓ Correct: drop = 9.65*2 = 19.3 psi"


def test_a_problem_is_found_by_its_method():
    assert "counterflow-cooler-area" in [each.id for each in tutor.load_bank().select(text="log mean")]
