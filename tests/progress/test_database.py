import json
import os
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

from tests.progress.samples import MONDAY, RIGHT, attempt, many_attempts
from tutor.progress import Store, database
from tutor.progress.salvage import file_uri
from tutor.progress.store import FILE_NAME

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions or limits")


def start(job, folder, name="w"):
    command = [sys.executable, "-m", "tests.progress.writer", job, str(folder), name]
    root = Path(__file__).parents[2]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, cwd=root)


def report(process):
    return json.loads(process.communicate(timeout=120)[0])


@pytest.mark.parametrize("damaged", [False, True])
def test_processes_that_start_together_lose_nothing(home, damaged):
    if damaged:
        home.mkdir()
        (home / FILE_NAME).write_bytes(b"junk" * 2000)
    writers = [start("race", home, name) for name in "abcde"]
    assert [writer.stdout.readline() for writer in writers] == ["ready\n"] * 5
    for writer in writers:
        print(file=writer.stdin, flush=True)
    assert [report(writer) for writer in writers] == [[True] * 15] * 5
    assert Store().count() == Store().stats(MONDAY).summary.attempts == 75
    assert len(list(home.glob("*damaged*"))) == damaged


def test_no_acknowledged_attempt_is_lost_to_a_kill(home):
    acknowledged = set()
    for turn in range(5):
        with start("endless", home, str(turn)) as writer:
            acknowledged.add(writer.stdout.readline().strip())
            time.sleep(0.007 * turn)
            writer.kill()
            acknowledged.update(line.strip() for line in writer.stdout if line.endswith("\n"))
        store = Store()
        ids = {each.id for each in store.history()}
        assert acknowledged <= ids
        assert (store.stats(MONDAY).summary.attempts, store.notice) == (len(ids), None)


def test_a_half_written_file_is_rolled_back(home):
    Store().save(attempt(RIGHT))
    before = (home / FILE_NAME).read_bytes()
    with start("stall", home) as writer:
        assert writer.stdout.readline() == "writing\n"
        writer.kill()
    assert (home / FILE_NAME).read_bytes() != before
    store = Store()
    assert (store.count(), store.notice) == (1, None)
    assert (home / FILE_NAME).read_bytes() == before


@posix_only
@pytest.mark.parametrize(
    ("holds", "attempts"), [("history", 11), ("junk", 1), ("nothing", 1), ("no folder", 1)]
)
def test_practice_goes_on_in_a_read_only_folder(holds, attempts):
    # Not under pytest's own folder, which another user cannot enter.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if holds == "history":
            Store(folder).save_all(many_attempts(10))
        if holds == "junk":
            (folder / FILE_NAME).write_bytes(b"junk" * 2000)
        before = {path: path.read_bytes() for path in folder.iterdir()}
        for path in (*before, folder):
            path.chmod(0o555)
        result = report(start("read_only", folder / "inner" if holds == "no folder" else folder))
        assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert (result["able"], result["saved"], result["attempts"]) == (False, False, attempts)
    assert result["notice"].startswith("Nothing is being saved")
    assert result["settings"].startswith("Settings were not saved")


@posix_only
def test_practice_goes_on_when_the_disk_fills_and_is_saved_once_there_is_room(home):
    Store().save_all(many_attempts(10))
    result = report(start("full", home))
    assert 0 < sum(result["saved"]) < 40
    assert (result["saving"], result["seen"], result["on_disk"]) == (False, 50, 10 + sum(result["saved"]))
    assert "disk is full" in result["notice"]
    assert result["later"] == [True, True, None]
    assert Store().count() == 51


def test_a_file_held_by_another_program_is_caught_up_later(monkeypatch):
    monkeypatch.setattr(database, "WAIT_SECONDS", 0.05)
    store = Store()
    store.save(attempt(RIGHT))
    with closing(sqlite3.connect(store.path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert not store.save(attempt(RIGHT))
        assert "another program" in store.notice
    assert store.check_saving()
    assert Store().count() == 2


def test_a_file_where_the_folder_should_be(home):
    home.write_text("mine")
    with Store() as store:
        assert not store.save(attempt(RIGHT))
        assert (store.count(), store.saving, home.read_text()) == (1, False, "mine")


def test_an_empty_file_does_not_pass_for_a_new_one(home):
    home.mkdir()
    (home / "progress.sqlite3").touch()
    assert "was empty" in Store().notice
    assert Store().notice is None


def test_a_network_folder_has_an_address_that_sqlite_takes():
    assert file_uri(PureWindowsPath(r"\\server\share\a b")) == "file:////server/share/a%20b"
