"""The cache only saves time: whatever happens to it or to the files, the bank is the one that they describe."""

import json
import os
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import tutor
from tests.authoring.samples import saved
from tutor.bank import index, shipped
from tutor.files import recall
from tutor.files.reader import read_yaml
from tutor.model.bank import Bank
from tutor.model.problem import Problem
from tutor.support import cache
from tutor.support.cache import Memo

PROBLEM = """\
format: 1
id: plot-area
title: A plot
topic: plots
statement: A square plot has sides of {b}.
question: What is its area?
given:
  b: {kind: length, one_of: 10 to 90 by 1 m}
steps:
  A: {kind: plot-size, formula: b*b}
ask: A
"""
HANDBOOK = "format: 1\nquantities:\n  plot-size: {label: area, unit: m^2}\n"


@pytest.fixture(autouse=True)
def results(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_allowed", True)
    monkeypatch.setenv("TUTOR_CACHE", str(tmp_path / "cache"))
    yield tmp_path / "cache" / "results"
    cache._program.cache_clear()


@pytest.fixture
def own(tmp_path):
    folder = tmp_path / "own"
    folder.mkdir()
    (folder / "plot.yaml").write_text(PROBLEM, encoding="utf-8")
    (folder / "kinds.yaml").write_text(HANDBOOK, encoding="utf-8")
    return folder


@pytest.fixture
def work(monkeypatch):
    """The names of the files parsed, and the ids of the problems checked."""
    done, read_file, verify = [], index.read_file, Problem.verify
    monkeypatch.setattr(
        index, "read_file", lambda path, raw=None: done.append(path.name) or read_file(path, raw)
    )
    monkeypatch.setattr(Problem, "verify", lambda problem: done.append(problem.id) or verify(problem))
    return done


def edit_unseen(path, old, new):
    """An edit that keeps the size and the time stamp."""
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert path.stat().st_size == before.st_size


def test_a_problem_is_parsed_and_checked_once(own, work):
    first = Bank([own]).own["plot-area"]
    assert work == ["kinds.yaml", "plot.yaml", "plot-area"]
    work.clear()
    second = Bank([own]).own["plot-area"]
    assert work == ["kinds.yaml"]
    assert second.card == first.card
    assert second.variant(given={"b": "12 m"}).answer.number == pytest.approx(144)


def test_an_edit_costs_only_its_own_file(own, work):
    (own / "other.yaml").write_text(PROBLEM.replace("plot-area", "other"), encoding="utf-8")
    Bank([own])
    work.clear()
    edit_unseen(own / "plot.yaml", "A plot", "A lawn")
    assert Bank([own])["plot-area"].title == "A lawn"
    assert work == ["kinds.yaml", "plot.yaml", "plot-area"]


def test_faults_are_reported_every_time(own, monkeypatch):
    broken = {
        "copy": PROBLEM,
        "form": PROBLEM.replace("plot-area", "form").replace("question:", "questoin:"),
        "sum": PROBLEM.replace("plot-area", "sum").replace("b*b", "b*b + b"),
        "taken": PROBLEM.replace("plot-area", "water-line-fittings"),
        "yaml": "id: [",
    }
    for name, text in broken.items():
        (own / f"{name}.yaml").write_text(text, encoding="utf-8")
    first, second = Bank([own]), Bank([own])
    monkeypatch.setattr(cache, "_allowed", False)
    assert first.faults == second.faults == Bank([own]).faults
    found = {(fault.path.stem, fault.line) for fault in second.faults if fault.path.stem != "yaml"}
    assert found == {("plot", 2), ("form", 6), ("sum", 10), ("taken", 2)}
    assert second.faults[0].path == own / "yaml.yaml"
    assert list(second.own) == ["plot-area"]


@pytest.mark.parametrize(("name", "old", "new"), [("plot", "b*b", "b+b"), ("kinds", "m^2", "m^3")])
def test_an_edit_that_keeps_size_and_time_is_seen(own, name, old, new):
    assert not Bank([own]).faults
    edit_unseen(own / f"{name}.yaml", old, new)
    assert [fault.path.name for fault in Bank([own]).faults] == ["plot.yaml"]
    edit_unseen(own / f"{name}.yaml", new, old)
    assert not Bank([own]).faults


def test_a_handbook_file_that_goes_is_missed(own):
    assert not Bank([own]).faults
    (own / "kinds.yaml").unlink()
    assert "plot-size" in Bank([own]).faults[0].message


def test_a_moved_file_is_blamed_where_it_now_lies(own):
    edit_unseen(own / "plot.yaml", "b*b", "b+b")
    Bank([own])
    moved = own.rename(own.with_name("moved"))
    assert [fault.path for fault in Bank([moved]).faults] == [moved / "plot.yaml"]


def test_a_new_version_checks_again(own, work, monkeypatch):
    Bank([own])
    work.clear()
    monkeypatch.setattr(tutor, "__version__", "99.0")
    cache._program.cache_clear()
    Bank([own])
    assert work == ["kinds.yaml", "plot.yaml", "plot-area"]


def test_a_changed_shipped_file_checks_again(own, work, monkeypatch, tmp_path):
    Bank([own])
    (stand_in := tmp_path / "shipped").mkdir()
    (stand_in / "table.csv").write_text("1,2", encoding="utf-8")
    monkeypatch.setattr(shipped, "bank_folder", lambda: stand_in)
    monkeypatch.setattr(shipped, "edition", shipped.edition.__wrapped__)
    Bank([own])
    work.clear()
    edit_unseen(stand_in / "table.csv", "2", "3")
    Bank([own])
    assert "plot-area" in work


def test_a_running_app_keeps_the_problem_that_it_listed(own):
    Bank([own])
    bank = Bank([own])
    (own / "plot.yaml").unlink()
    assert bank["plot-area"].variant().statement.startswith("A square plot")


@pytest.mark.parametrize(
    "damage",
    [
        lambda raw: b"",
        lambda raw: raw[:-9],
        lambda raw: b"\xff[]",
        lambda raw: raw.replace(b"A plot", b"A blot"),
    ],
)
def test_a_damaged_cache_is_written_again(own, results, damage):
    Bank([own])
    sound = {path: path.read_bytes() for path in results.iterdir() if b"A plot" in path.read_bytes()}
    for path in results.iterdir():
        json.loads(path.read_bytes())
        path.write_bytes(damage(path.read_bytes()))
    assert Bank([own])["plot-area"].title == "A plot"
    assert sound and all(path.read_bytes() == raw for path, raw in sound.items())


def test_a_cache_that_cannot_be_written_is_done_without(own, results):
    results.parent.write_text("a file is in the way", encoding="utf-8")
    assert [list(Bank([own]).own) for _ in range(2)] == [["plot-area"]] * 2


@pytest.mark.skipif(sys.platform == "win32", reason="It has no such permissions")
def test_a_folder_that_others_can_write_to_is_not_believed(own, results, work):
    Bank([own])
    results.chmod(0o777)
    work.clear()
    Bank([own])
    assert "plot-area" in work


def test_writers_at_once_leave_a_whole_file(results):
    def write(number):
        memo = Memo("shared")
        memo.put("key", [number] * 20_000)
        memo.save()
        return Memo("shared").get("key")

    with ThreadPoolExecutor(4) as pool:
        assert all(seen is None or seen == seen[:1] * 20_000 for seen in pool.map(write, range(12)))
    assert len(set(Memo("shared").get("key"))) == 1
    assert len(list(results.iterdir())) == 1


def test_a_shipped_problem_is_listed_from_its_card(work):
    ids = ["water-line-fittings", "which-hydraulic-component"]
    first = index.shipped_listings(ids)
    work.clear()
    second = index.shipped_listings(ids)
    assert work == []
    assert [each.card for each in second.values()] == [each.card for each in first.values()]
    assert second[ids[0]].read() == index.shipped_file(ids[0])


def test_a_recalled_file_has_its_content_and_lines(own, monkeypatch):
    path, memo = own / "plot.yaml", Memo("yaml")
    recall.recall_yaml(path, memo)
    memo.save()
    with monkeypatch.context() as patch:
        patch.delattr(recall, "read_yaml")
        content, source, _ = recall.recall_yaml(path, Memo("yaml"))
    assert content == read_yaml(path)[0]
    assert source.at("steps", "A").fault("").line == 10
    edit_unseen(path, "A plot", "A lawn")
    assert recall.recall_yaml(path, Memo("yaml"))[0]["title"] == "A lawn"


def test_a_handbook_file_in_a_topics_folder_is_refused(tmp_path, monkeypatch):
    path = saved(tmp_path, "format: 1\ntopics: {pipes: Pipes}", "stray.yaml")
    monkeypatch.setattr(index.shipped, "problem_paths", lambda: {"stray": path})
    with pytest.raises(tutor.InputError, match=":1: Only a problem belongs"):
        index.shipped_file("stray")
    with pytest.raises(tutor.InputError, match=":1: Only a problem belongs"):
        index.shipped_listings(["stray"])
