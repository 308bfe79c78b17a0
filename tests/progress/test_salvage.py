import os
import sqlite3
import sys
from contextlib import closing
from pathlib import Path
from random import Random

import pytest

from tests.progress.samples import MONDAY, RIGHT, attempt, many_attempts
from tutor.progress import Store, database
from tutor.progress.store import FILE_NAME
from tutor.support.quarantine import set_aside

PAGE = 4096
OPEN_FILES = Path("/proc/self/fd")


def filled(count=200):
    store = Store()
    store.save_all(many_attempts(count))
    return store


def kept(home):
    return [path.read_bytes() for path in sorted(home.glob("*-damaged-*.sqlite3"))]


def wipe_page(path, number):
    data = bytearray(path.read_bytes())
    data[number * PAGE : (number + 1) * PAGE] = b"\xff" * PAGE
    path.write_bytes(data)
    return bytes(data)


@pytest.mark.parametrize("junk", [b"x", b"not a database" * 500, bytes(8192)], ids=["byte", "text", "zeros"])
def test_junk_is_set_aside_each_time_and_never_overwritten(home, junk):
    home.mkdir()
    for times in (1, 2):
        (home / FILE_NAME).write_bytes(junk)
        store = Store()
        assert f"progress-damaged-{times}.sqlite3" in store.notice
        assert store.save(attempt(RIGHT))
        assert (Store().count(), kept(home)) == (1, [junk] * times)


def test_another_programs_database_is_set_aside(home):
    home.mkdir()
    with closing(sqlite3.connect(home / FILE_NAME)) as db:
        db.execute("CREATE TABLE recipes (name TEXT)")
    before = (home / FILE_NAME).read_bytes()
    assert Store().save(attempt(RIGHT))
    assert kept(home) == [before]


def test_damage_to_a_derived_table_found_by_a_save_loses_nothing(home):
    store = filled()
    store.bookmark("0-000005")
    with closing(sqlite3.connect(store.path)) as db:
        (root,) = db.execute("SELECT rootpage FROM sqlite_master WHERE name = 'topics'").fetchone()
    damaged = wipe_page(store.path, root - 1)
    assert store.save(attempt(RIGHT))
    assert "recovered from it: 200" in store.notice
    assert (store.stats(MONDAY).summary.attempts, store.bookmarks(), kept(home)) == (
        201,
        {"0-000005"},
        [damaged],
    )


def test_damage_in_the_log_found_by_a_read_loses_only_its_neighbours(home):
    store = filled()
    damaged = wipe_page(store.path, store.path.read_bytes().index(b'{"id":"0-000100"') // PAGE)
    ids = {each.id for each in store.history()}
    assert {"0-000000", "0-000199"} <= ids
    assert 185 <= len(ids) < 200
    assert (store.saving, kept(home)) == (True, [damaged])


@pytest.mark.parametrize("spoilt", [b'{"id"?"0-000100"', b'{"id":"0-00\xff100"'])
def test_a_spoilt_record_is_damage_too(spoilt):
    store = filled()
    store.path.write_bytes(store.path.read_bytes().replace(b'{"id":"0-000100"', spoilt))
    assert len(store.history()) == 199
    assert "damaged" in store.notice


@pytest.mark.skipif(sys.platform != "linux", reason="needs its list of open files")
def test_a_damaged_file_is_closed_before_it_is_renamed_as_windows_demands(monkeypatch):
    def only_if_closed(path):
        assert os.path.realpath(path) not in map(os.path.realpath, OPEN_FILES.iterdir())
        return set_aside(path)

    monkeypatch.setattr(database, "set_aside", only_if_closed)
    store = filled(5)
    store.path.write_bytes(store.path.read_bytes().replace(b'{"id":"0-000002"', b'{"id"?"0-000002"'))
    assert len(store.history()) == 4


def test_a_file_cut_short_gives_up_its_early_attempts(home):
    store = filled()
    data = store.path.read_bytes()
    cut = data[: data.index(b'{"id":"0-000100"')]
    store.path.write_bytes(cut)
    assert 80 <= Store().count() <= 105
    assert kept(home) == [cut]


def test_scattered_damage_never_stops_practice(home):
    sound = filled(30).path.read_bytes()
    for seed in range(40):
        rng, data = Random(seed), bytearray(sound)
        for _ in range(150):
            data[rng.randrange(100, len(data))] = rng.randrange(256)
        (home / FILE_NAME).write_bytes(data)
        with Store() as store:
            store.stats(MONDAY)
            store.standing(3)
            store.history()
            assert store.save(attempt(RIGHT, id="after"))
            assert store.attempt("after").solved


@pytest.mark.parametrize(
    "spoil",
    [
        "UPDATE weeks SET week = 'x' || week",
        "UPDATE weeks SET judged = NULL",
        "UPDATE cards SET due = NULL",
        "UPDATE slips SET at = 1e300",
        "UPDATE topics SET mean_score = 7",
        "DROP TABLE topics",
    ],
)
def test_nonsense_in_a_derived_table_is_mended_from_the_log(spoil):
    store = filled(30)
    before = store.stats(MONDAY)
    with closing(sqlite3.connect(store.path)) as db, db:
        db.execute(spoil)
    assert store.stats(MONDAY) == before
    assert "recovered from it: 30" in store.notice
