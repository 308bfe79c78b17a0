import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import pytest

from tests.progress.samples import MONDAY, RIGHT, WRONG, attempt
from tutor.progress import Store, backup, derived
from tutor.progress.store import FILE_NAME
from tutor.support.errors import InputError

RELEASED = Path(__file__).parent.parent / "homes" / "version-1"


@pytest.fixture
def desk(tmp_path):
    return Store(tmp_path / "desk")


@pytest.fixture
def laptop(tmp_path):
    return Store(tmp_path / "laptop")


@pytest.fixture
def carry(tmp_path):
    def carry(source, target):
        backup.back_up(source, tmp_path / "stick.json")
        return target.merge(backup.read_backup(tmp_path / "stick.json"))

    return carry


def quiz(*answers, seconds=10):
    return {"title": "Quiz", "questions": [{"answer": each, "seconds": seconds} for each in answers]}


def test_released_progress_travels_whole_and_a_second_restore_changes_nothing(
    command, home, tmp_path, monkeypatch
):
    shutil.copytree(RELEASED, home)
    file, before = tmp_path / "b.json", Store().everything()
    assert "3 attempts, 1 bookmark and 2 paused quizzes" in command("backup", file).out
    monkeypatch.setenv("TUTOR_HOME", str(tmp_path / "other"))
    assert "Restored 3 attempts" in command("restore", file).out
    assert Store().everything() == before and all(each.worked for each in before.attempts)
    stored = (tmp_path / "other" / FILE_NAME).read_bytes()
    assert "Nothing changed" in command("restore", file).out
    assert (tmp_path / "other" / FILE_NAME).read_bytes() == stored


def test_two_computers_end_up_alike(desk, laptop, carry):
    later = MONDAY + timedelta(days=3)
    begun = attempt(WRONG, id="shared")
    desk.save_all([begun, attempt(RIGHT, id="desk", day=1)])
    laptop.save_all([replace(begun, answers=(WRONG, RIGHT)), attempt(WRONG, id="laptop", day=2)])
    carry(desk, laptop)
    carry(laptop, desk)
    assert [each.outcome for each in desk.history()] == ["missed", "solved", "corrected"]
    assert (desk.history(), desk.stats(later)) == (laptop.history(), laptop.stats(later))


def test_a_quiz_paused_on_both_keeps_the_answers_of_both(desk, laptop, carry):
    desk.save_quiz("q", quiz("A", "B", ""), version=2)
    laptop.save_quiz("q", quiz("", "C", "D", seconds=20), version=2)
    carry(laptop, desk)
    assert desk.unfinished_quiz().document == quiz("A", "C", "D", seconds=20)
    assert not carry(laptop, desk).quizzes


def test_a_result_travels_and_an_older_copy_does_not_reopen_it(desk, laptop, carry):
    desk.save_quiz("q", quiz("A"), version=2)
    laptop.save_quiz("q", quiz("", seconds=99), version=2)
    desk.finish_quiz("q", [attempt(RIGHT, id="q-0", mode="quiz")])
    carry(laptop, desk)
    carry(desk, laptop)
    assert (desk.unfinished_quiz(), laptop.unfinished_quiz()) == (None, None)
    assert [(each.right, each.total) for each in laptop.past_quizzes()] == [(1, 1)]


def test_discarding_a_quiz_that_went_on_elsewhere_does_not_end_it(desk, laptop, carry):
    desk.save_quiz("q", quiz("A", ""), version=2)
    laptop.save_quiz("q", quiz("A", "B", seconds=20), version=2)
    desk.finish_quiz("q")
    carry(desk, laptop)
    assert laptop.unfinished_quiz().document == quiz("A", "B", seconds=20)


def test_a_struck_attempt_counts_nowhere_and_stays_struck(desk, laptop, carry):
    desk.save_all([attempt(WRONG, id="cat"), attempt(RIGHT, problem="pumps-0")])
    carry(desk, laptop)
    backup.strike_out(desk, "cat")
    carry(laptop, desk)
    carry(desk, laptop)
    for store in (desk, laptop):
        with closing(sqlite3.connect(store.path)) as db, db:
            derived.rebuild(db)
        stats = store.stats(MONDAY)
        assert (store.count(), stats.summary.accuracy, stats.mistakes) == (1, 1, ())
        assert [card.problem for card in stats.due + stats.upcoming] == ["pumps-0"]
    laptop.strike("cat", struck=False)
    carry(desk, laptop)
    carry(laptop, desk)
    assert (desk.count(), laptop.count()) == (2, 2)


def test_the_commands_strike_and_undo(command):
    Store().save_all([attempt(WRONG, id="abc1"), attempt(RIGHT, id="abd2")])
    assert "More than one" in command("strike", "ab").err
    assert command("strike", "abc").code == 0
    assert "abc1" not in command("history").out and "abc1" in command("history", "--struck").out
    assert (command("strike", "abc1", "--undo").code, Store().count()) == (0, 2)


def test_a_reset_is_asked_for_and_can_be_taken_back(command, home):
    shutil.copytree(RELEASED, home)
    before = Store().everything()
    assert (command("reset").code, Store().count()) == (2, 3)
    said = command("reset", "--yes").out
    assert not any(vars(Store().everything()).values()) and (home / "settings.json").exists()
    command("restore", said.split('"')[1])
    assert Store().everything() == before


def test_nothing_is_reset_without_its_backup(command, home):
    Store().save(attempt(RIGHT))
    (home / "backups").write_text("in the way")
    assert (command("reset", "--yes").code, Store().count()) == (2, 1)


def resealed(text):
    data = json.loads(text)
    data["progress"]["attempts"][0]["answers"] = 7
    return json.dumps(data | {"sha256": backup._digest(data["progress"])})


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: "", "it is empty"),
        (lambda text: text[:-40], "cut short"),
        (lambda text: text.replace("19.3", "19.8"), "changed since"),
        (lambda text: text.replace('"version": 1', '"version": 2', 1), "newer version"),
        (lambda text: '{"version": 1}', "not written by tutor backup"),
        (lambda text: "SQLite format 3", "a database"),
        (resealed, "cannot be read"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(command, home, tmp_path, spoil, cause):
    Store().save(attempt(RIGHT))
    command("backup", file := tmp_path / "b.json")
    file.write_text(spoil(file.read_text()))
    before = (home / FILE_NAME).read_bytes()
    done = command("restore", file)
    assert (done.code, (home / FILE_NAME).read_bytes()) == (2, before) and cause in done.err


def test_a_backup_writes_over_nothing_that_would_be_lost(desk, laptop, tmp_path):
    desk.save(attempt(RIGHT))
    with pytest.raises(InputError, match="not a backup"):
        backup.back_up(desk, desk.path)
    file = tmp_path / "b.json"
    assert [backup.back_up(desk, file)[1] for _ in range(2)] == [None, None]
    assert len(backup.read_backup(backup.back_up(laptop, file)[1]).attempts) == 1


def test_the_first_version_of_the_file_opens():
    progress = backup.read_backup(Path(__file__).parent / "fixtures" / "backup-1.json")
    assert progress.attempts[0] == attempt(WRONG, RIGHT, id="first", hints=1)
    assert [len(part) for part in vars(progress).values()] == [2, 1, 1, 1]
