import os
import sys

import pytest

import tutor
from tests.quiz.samples import numeric, quiz_of
from tutor.export import FORMATS, AlreadyThereError, write_quiz
from tutor.quiz.assembly import Quiz
from tutor.support.errors import InputError


@pytest.fixture(scope="module")
def quiz():
    """It has figures, which Markdown keeps in files of their own."""
    return Quiz("Sample", 1, "choice", 600, (tutor.load_bank()["water-line-fittings"].variant(1),))


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize("ending", FORMATS)
def test_a_file_is_replaced_only_when_asked(tmp_path, quiz, ending):
    (path := tmp_path / f"quiz{ending}").write_bytes(b"mine")
    with pytest.raises(AlreadyThereError):
        write_quiz(quiz, path)
    assert contents(tmp_path) == {path.name: b"mine"}
    write_quiz(quiz, path, force=True)
    assert path.stat().st_size > 1000


def test_a_file_that_appears_meanwhile_is_kept(tmp_path, quiz):
    path = tmp_path / "quiz.md"
    with pytest.raises(AlreadyThereError):
        write_quiz(quiz, path, versions=2, progress=lambda _: path.write_bytes(b"mine"))
    assert contents(tmp_path) == {path.name: b"mine"}


@pytest.mark.parametrize(("name", "files_that_fit"), [("quiz.html", 0), ("quiz.md", 0), ("quiz.md", 2)])
@pytest.mark.parametrize("fault", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_a_write_that_fails_changes_nothing(tmp_path, monkeypatch, quiz, name, files_that_fit, fault):
    (path := tmp_path / name).write_bytes(b"mine")
    room = iter(range(files_that_fit))

    def sync(_):
        if next(room, None) is None:
            raise fault

    monkeypatch.setattr(os, "fsync", sync)
    with (
        pytest.raises(InputError, match="No space")
        if isinstance(fault, OSError)
        else pytest.raises(KeyboardInterrupt)
    ):
        write_quiz(quiz, path, force=True)
    assert contents(tmp_path) == {name: b"mine"}


def test_a_figure_that_was_edited_is_not_replaced_unasked(tmp_path, quiz):
    write_quiz(quiz, tmp_path / "first.md")
    (figure := next(tmp_path.rglob("*.svg"))).write_bytes(b"mine")
    write_quiz(quiz, tmp_path / "second.md")
    assert figure.read_bytes() == b"mine"


@pytest.mark.parametrize(("ending", "package"), [(".pdf", "typst"), (".apkg", "genanki")])
def test_a_missing_extra_is_named(tmp_path, monkeypatch, quiz, ending, package):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(InputError, match=f'export extra.*run: .* "{package}>='):
        write_quiz(quiz, tmp_path / f"quiz{ending}")
    assert contents(tmp_path) == {}


def test_versions_are_the_same_problems_with_other_numbers(tmp_path):
    quiz, heard = quiz_of(tmp_path, [numeric("sample-a"), numeric("sample-b")]), []
    booklet = write_quiz(quiz, tmp_path / "quiz.json", versions=30, progress=heard.append)
    for original, versions in zip(quiz.questions, booklet.by_problem, strict=True):
        assert {each.variant.problem for each in versions} == {original.problem}
        assert len({each.statement for each in versions}) == 30
    assert heard == [f"Made version {done} of 30" for done in range(1, 31)]
