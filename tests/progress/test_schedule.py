import sqlite3
from contextlib import closing
from datetime import datetime, timedelta, timezone

from tests.progress.samples import MONDAY, RIGHT, WRONG, attempt
from tutor.progress import Answer, Store

LATE_MISS = (*(Answer(f"step{n}", "1", "correct") for n in range(9)), WRONG, WRONG, WRONG, RIGHT)


def due(store, now):
    stats = store.stats(now)
    return (*stats.due, *stats.upcoming)[0].due


def store_of(*attempts):
    store = Store(in_memory=True)
    store.save_all(attempts)
    return store


def test_missing_the_asked_step_is_a_lapse_however_many_steps_went_well():
    known, now = [attempt(RIGHT, day=day) for day in (0, 3, 20)], MONDAY + timedelta(days=60)
    late, blunt = attempt(*LATE_MISS, day=60), attempt(WRONG, day=60)
    assert late.score == 0.125
    assert due(store_of(*known, late), now) == due(store_of(*known, blunt), now) < now + timedelta(days=7)


def test_a_first_version_database_is_scheduled_afresh():
    store = Store()
    store.save(attempt(*LATE_MISS))
    with closing(sqlite3.connect(store.path)) as db:
        db.executescript(
            "UPDATE cards SET due = due + 1e7; UPDATE attempts SET score = 0.91; PRAGMA user_version = 1"
        )
    assert len(Store().stats(MONDAY + timedelta(days=1)).due) == 1


def test_a_review_falls_due_at_the_learners_midnight():
    evening = datetime(2026, 3, 2, 21, tzinfo=timezone(timedelta(hours=-8)))
    store = store_of(attempt(WRONG, when=evening))
    assert [len(store.stats(evening + timedelta(hours=hours)).due) for hours in (2.9, 3)] == [0, 1]


def test_an_attempt_under_a_wrong_clock_hides_nothing():
    store = store_of(attempt(RIGHT, day=4000))
    assert (len(store.stats(MONDAY).due), store.standing(3, MONDAY).latest) == (1, ())
    store.save(attempt(RIGHT))
    assert due(store, MONDAY) == due(store_of(attempt(RIGHT)), MONDAY) > MONDAY


def test_the_step_where_the_mistake_was_made_takes_the_blame():
    wrong = Answer("dP", "77 psi", "incorrect", WRONG.mistakes, made_in="v")
    assert store_of(attempt(wrong)).history()[0].first_wrong_step == "v"
    assert attempt(Answer("v", "5 ft/s", "correct"), wrong).first_wrong_step == "dP"
