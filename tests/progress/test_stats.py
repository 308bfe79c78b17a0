import random
from datetime import date, datetime, timedelta

import pytest
from scipy.stats import binomtest

from tests.progress.samples import MONDAY, RADIUS, RIGHT, WRONG, attempt
from tutor.progress import Answer, Mastery, RecordedMistake, Store


def stats_of(*attempts, day=0, problems=None):
    with Store(in_memory=True) as store:
        store.save_all(attempts)
        return store.stats(MONDAY + timedelta(days=day), problems)


@pytest.mark.parametrize(("right", "wrong"), [(1, 0), (0, 1), (3, 2), (17, 3)])
def test_the_interval_agrees_with_scipy(right, wrong):
    made = [attempt(answer) for answer in [RIGHT] * right + [WRONG] * wrong]
    mastery = stats_of(*made).summary.topics[0]
    expected = binomtest(right, right + wrong).proportion_ci(0.9, "wilson")
    assert (mastery.low, mastery.high) == pytest.approx(tuple(expected), abs=1e-12)


def test_little_is_claimed_from_few_attempts():
    untried, once = Mastery("pumps"), stats_of(attempt(RIGHT)).summary.topics[0]
    assert (untried.level, untried.low, untried.high, untried.evidence) == (None, 0, 1, "none")
    assert (once.evidence, once.level < 0.7) == ("little", True)


def test_early_struggles_wear_off():
    made = [attempt(WRONG if day < 20 else RIGHT, day=day - 40) for day in range(40)]
    mastery = stats_of(*made).summary.topics[0]
    assert (mastery.mean_score, mastery.accuracy, mastery.evidence) == (1, 0.5, "good")


def test_closing_the_terminal_half_way_is_not_held_against_the_learner():
    stats = stats_of(attempt(Answer("v", "5 ft/s", "correct")), day=9)
    assert (stats.summary.attempts, stats.summary.accuracy, stats.due) == (1, None, ())
    assert (stats.summary.topics[0].level, stats.weeks[0].pace) == (None, None)


def test_weeks_follow_the_learners_clock_and_pace_skips_untimed_attempts():
    sunday_night = datetime.fromisoformat("2026-03-08T23:00-08:00")
    first, second = stats_of(
        attempt(RIGHT, seconds=90),
        attempt(WRONG, when=sunday_night, seconds=450),
        attempt(RIGHT, day=1, seconds=0),
        attempt(RIGHT, day=7, seconds=90),
    ).weeks
    assert (first.start, first.accuracy, first.mean_seconds, first.pace) == (
        date(2026, 3, 2),
        2 / 3,
        270,
        1.5,
    )
    assert (second.start, second.accuracy, second.pace) == (date(2026, 3, 9), 1, 0.5)


def test_usual_mistakes_count_attempts_commonest_first():
    gauge = Answer("dP", "34 psi", "incorrect", (RecordedMistake("gauge", "Gauge for absolute"),))
    mistakes = stats_of(attempt(gauge, gauge, gauge, day=2), attempt(WRONG), attempt(WRONG, day=1)).mistakes
    assert [(mistake.title, mistake.count) for mistake in mistakes] == [
        (RADIUS.title, 2),
        ("Gauge for absolute", 1),
    ]


def test_a_miss_is_due_next_day_and_removed_problems_are_never_due():
    made = attempt(WRONG), attempt(RIGHT, problem="pipes-1")
    assert stats_of(*made, day=0.4).due == ()
    assert [card.problem for card in stats_of(*made, day=1).due] == ["pipes-0"]
    later = stats_of(*made, day=30, problems={"pipes-1"})
    assert [card.problem for card in later.due] == ["pipes-1"]


def test_help_brings_a_review_forward_and_chance_plays_no_part():
    def due(*answers, **help_taken):
        return stats_of(attempt(RIGHT), attempt(*answers, day=3, **help_taken), day=3).upcoming[0].due

    state = random.getstate()
    assert due(RIGHT, revealed=True) == due(WRONG) < due(RIGHT, hints=1) < due(RIGHT)
    assert random.getstate() == state
