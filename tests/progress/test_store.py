import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from random import Random

import pytest

from tests.progress.samples import CANDIDATES, MONDAY, RIGHT, WORKED, WRONG, attempt, many_attempts
from tutor.progress import Answer, RecordedMistake, SavedQuiz, Store, choose_next, derived
from tutor.support.errors import InputError


def rows(store, table):
    with closing(sqlite3.connect(store.path)) as db:
        return sorted(db.execute(f"SELECT * FROM {table}"), key=repr)


def test_importing_is_cheap():
    code = "import sys, tutor.progress; print({'fsrs', 'pint', 'pydantic', 'sympy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_reading_makes_no_folder(home):
    with Store() as store:
        assert (store.history(), store.stats(MONDAY).summary.attempts, store.unfinished_quiz()) == (
            [],
            0,
            None,
        )
        assert (store.saving, store.notice, store.attempt("none")) == (True, None, None)
    assert not home.exists()


def test_a_reader_sees_a_file_made_after_it_started():
    reader = Store()
    assert reader.count() == 0
    Store().save(attempt(RIGHT))
    assert reader.count() == 1


def test_an_attempt_comes_back_whole_and_is_listed_without_its_solution():
    odd = "'); DROP TABLE saves; -- \x00\ud800 ε"
    made = attempt(Answer("dP", odd, "incorrect", (RecordedMistake(odd, odd),)), title=odd)
    assert Store().save(made)
    assert Store().attempt(made.id) == made
    assert Store().history() == [replace(made, worked=None)]
    assert Store().history(topic=odd) == []


def test_a_later_save_supersedes_but_the_log_keeps_both():
    store, first = Store(), attempt(WRONG)
    store.save(first)
    store.save(replace(first, answers=(WRONG, RIGHT), worked=None))
    assert [each.outcome for each in store.history()] == ["corrected"]
    assert store.attempt(first.id).worked == WORKED
    stats = store.stats(MONDAY)
    assert (stats.summary.attempts, stats.weeks[0].attempts, stats.mistakes[0].count) == (1, 1, 1)
    assert (len(rows(store, "saves")), len(rows(store, "worked"))) == (2, 1)


@pytest.mark.parametrize(
    "statement", ["DELETE FROM saves", "UPDATE saves SET body = ''", "DELETE FROM worked"]
)
def test_the_log_is_append_only(statement):
    store = Store()
    store.save(attempt(RIGHT))
    with closing(sqlite3.connect(store.path)) as db, pytest.raises(sqlite3.IntegrityError):
        db.execute(statement)


def test_filters_and_paging():
    store = Store()
    store.save_all(
        [
            attempt(RIGHT, id="c", day=2, problem="pumps-1"),
            attempt(WRONG, id="a", day=0),
            attempt(WRONG, id="d", day=3, problem="pumps-2"),
            attempt(RIGHT, id="b", day=1),
        ]
    )
    for marked in "abcc":
        store.bookmark(marked)
    store.bookmark("b", on=False)
    assert store.bookmarks() == {"a", "c"}
    for filters, ids in [
        ({}, "dcba"),
        ({"topic": "pumps"}, "dc"),
        ({"missed": True}, "da"),
        ({"bookmarked": True}, "ca"),
        ({"bookmarked": True, "missed": True, "topic": "pipes"}, "a"),
    ]:
        assert [each.id for each in store.history(**filters)] == list(ids)
        assert store.count(**filters) == len(ids)
    assert [each.id for each in store.history(limit=2)] == ["d", "c"]
    assert (len(store.history(limit=10**30)), store.history(limit=0)) == (4, [])
    with pytest.raises(InputError):
        store.history(limit=-1)


def test_a_rebuild_equals_the_tables_kept_along_the_way():
    store, rng = Store(), Random(1)
    made = list(many_attempts(120))
    for each in rng.sample(made, len(made)):
        # Shared ids make later saves move an attempt to another topic, week and mistake.
        store.save(replace(each, id=f"id-{rng.randrange(50)}"))
    kept = {table: rows(store, table) for table in derived.TABLES}
    assert all(kept.values())
    with closing(sqlite3.connect(store.path)) as db, db:
        for table in derived.TABLES:
            db.execute(f"DELETE FROM {table}")
        derived.rebuild(db)
    assert {table: rows(store, table) for table in derived.TABLES} == kept


def test_home_and_the_next_problem_do_no_more_work_as_the_log_grows(tmp_path, monkeypatch):
    connect, steps = sqlite3.connect, []

    def counting(*args, **options):
        db = connect(*args, **options)
        db.set_progress_handler(lambda: steps.append(1), 1)
        return db

    def work(count):
        store = Store(tmp_path / str(count))
        store.save_all(many_attempts(count))
        steps.clear()
        with monkeypatch.context() as patch:
            patch.setattr(sqlite3, "connect", counting)
            store.stats(MONDAY)
            choose_next(CANDIDATES, store, MONDAY, Random(0))
        return len(steps)

    assert 0 < work(3000) <= 1.1 * work(150)


@pytest.mark.parametrize("in_memory", [False, True])
def test_worker_threads_share_a_store(in_memory):
    with Store(in_memory=in_memory) as store:
        assert store.count() == 0
        with ThreadPoolExecutor(4) as pool:
            assert set(pool.map(store.save, many_attempts(20))) == {not in_memory}
        assert store.count() == 20


def test_a_quiz_resumes_until_it_is_finished():
    store = Store()
    store.save_quiz("a", {"answers": []}, version=1)
    store.save_quiz("b", {"answers": ["B"]}, version=1)
    store.save_quiz("a", {"answers": ["C"]}, version=2)
    assert Store().unfinished_quiz() == SavedQuiz("a", 2, {"answers": ["C"]})
    store.finish_quiz("a", [attempt(RIGHT, mode="quiz")])
    store.save_quiz("a", {"late": True}, version=2)
    assert (store.unfinished_quiz().id, store.count()) == ("b", 1)
    store.finish_quiz("b")
    assert store.unfinished_quiz() is None


def test_a_blank_loses_its_mark_but_says_nothing_about_mastery():
    store, without = Store(), Store(in_memory=True)
    answered = [attempt(RIGHT, id="q-0", mode="quiz"), attempt(WRONG, id="q-1", mode="quiz")]
    blanks = [attempt(id="q-2", mode="quiz"), replace(attempt(id="q-3", mode="quiz"), problem="p", topic="t")]
    store.save_quiz("q", {}, version=2)
    store.finish_quiz("q", answered + blanks)
    without.save_all(answered)
    assert [(each.right, each.total) for each in store.past_quizzes()] == [(1, 4)]
    assert store.recent(MONDAY) == without.recent(MONDAY)
    (ours,), (theirs,) = (
        [t for t in each.stats(MONDAY).summary.topics if t.recent] for each in (store, without)
    )
    assert (ours.recent, ours.mean_score) == (theirs.recent, theirs.mean_score) == (2, 0.5)
    assert store.stats(MONDAY).upcoming == without.stats(MONDAY).upcoming
    assert (store.count(), store.count(missed=True)) == (4, 3)
