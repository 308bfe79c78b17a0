import json
import os
from datetime import date, timedelta

import pytest

from tutor.support.settings import Settings, load_settings, read_date, read_settings, save_settings

CHOSEN = Settings("fe-civil", "si", "nord", first_run_done=True)


def put(home, content):
    home.mkdir()
    (home / "settings.json").write_bytes(content)


def test_settings_come_back_and_need_no_database(home):
    assert (load_settings(), home.exists()) == (Settings(), False)
    assert save_settings(CHOSEN) is None
    assert load_settings() == CHOSEN
    assert [path.name for path in home.iterdir()] == ["settings.json"]
    assert json.loads((home / "settings.json").read_text())["version"] == 2


@pytest.mark.parametrize("junk", [b"", b"{", b"[1]", b"\xff\xfe\x00", b"[" * 100_000], ids=len)
def test_a_damaged_file_gives_defaults_and_is_kept(home, junk):
    put(home, junk)
    assert load_settings() == Settings()
    save_settings(CHOSEN)
    assert (load_settings(), (home / "settings-damaged-1.json").read_bytes()) == (CHOSEN, junk)


def test_one_bad_value_does_not_spoil_the_rest(home):
    put(home, b'{"version": 1, "exam": 3, "units": ["si"], "theme": "nord", "first_run_done": "no"}')
    assert load_settings() == Settings(theme="nord")


def test_a_newer_file_is_read_but_not_overwritten(home):
    put(home, b'{"version": 3, "units": "si"}')
    assert "newer version" in save_settings(CHOSEN)
    assert load_settings() == Settings(units="si")


def test_a_failed_write_leaves_the_old_settings(home, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    save_settings(CHOSEN)
    monkeypatch.setattr(os, "fsync", full)
    assert "no space left" in save_settings(Settings())
    assert (load_settings(), len(list(home.iterdir()))) == (CHOSEN, 1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_edited_by_hand_is_read(home, encoding):
    put(home, '{"Units": "SI ", "exam": "FE-Civil", "first_run_done": "True",\r\n}\r\n'.encode(encoding))
    assert read_settings() == (Settings("fe-civil", "si", first_run_done=True), None)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'{"units": "imperial"}', "us, si or both"),
        (b'{"unit": "si"}', "not a setting"),
        (b"{\nunits}", "line 2"),
        (b'{"exam_date": "2027-02-30"}', "a date such as"),
        (b'{"minutes": 0}', "from 5 to 720"),
    ],
)
def test_what_cannot_be_read_is_reported_and_kept(home, content, cause):
    put(home, content)
    assert cause in read_settings()[1]
    save_settings(CHOSEN)
    assert (home / "settings-damaged-1.json").read_bytes() == content


@pytest.mark.parametrize("days", [1, 100, 300])
def test_a_date_with_no_year_is_the_next_one(days):
    day = date.today() + timedelta(days=days)
    assert read_date(f"{day:%B} {day.day}") == read_date(f"{day.month}/{day.day}") == day
