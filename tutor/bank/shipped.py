"""The folder of problems that comes with the tutor. Each file is read only when it is wanted."""

from functools import cache
from itertools import filterfalse
from pathlib import Path

from tutor.bank.exams import Blueprint
from tutor.files.reader import read_yaml
from tutor.files.recall import recall_yaml
from tutor.files.schema import FileSpec, Id, Spec, SpecT, check_schema
from tutor.handbook.layer import Part
from tutor.handbook.schema import HandbookFile, SubjectSpec
from tutor.support.cache import Memo, digest
from tutor.support.locations import bank_folder, files_under, problem_files
from tutor.units.shipped import UNIT_FILES

SUBJECT_FILE = "subject.yaml"
FIRST_KEYS_FILE = "first-release-keys.yaml"
_COURSE_FILE = "course.yaml"


class FirstRelease(Spec):
    subject: Id
    topics: list[Id]
    problems: list[Id]


class Course(FileSpec):
    subjects: list[Id]
    exams: list[Id]
    first_release: FirstRelease


def _read(model: type[SpecT], path: Path) -> SpecT:
    return check_schema(model, *read_yaml(path))


def _in_order(found: list[str], order: list[str]) -> list[str]:
    return [each for each in order if each in found] + sorted(set(found) - set(order))


@cache
def course() -> Course:
    return _read(Course, bank_folder() / "common" / _COURSE_FILE)


@cache
def subject_ids() -> list[str]:
    return _in_order(
        [path.parent.name for path in bank_folder().glob(f"*/{SUBJECT_FILE}")], course().subjects
    )


@cache
def subject(subject_id: str) -> SubjectSpec:
    return _read(SubjectSpec, bank_folder() / subject_id / SUBJECT_FILE)


def is_built_in(path: Path) -> bool:
    """Whether this is a file that only the tutor's own folder has, here or in a copy of that folder."""
    names = (_COURSE_FILE, FIRST_KEYS_FILE, *UNIT_FILES)
    return path.name in names and all(path.with_name(name).exists() for name in names)


def handbook_parts(subject_id: str | None) -> list[Part]:
    """A subject's handbook files; with none, those that every subject shares."""
    folder = bank_folder() / (f"{subject_id}/handbook" if subject_id else "common")
    memo, parts = Memo("handbook", subject_id or ""), list[Part]()
    for path in filterfalse(is_built_in, sorted(folder.glob("*.yaml"))):
        content, source, faults = recall_yaml(path, memo)
        parts.append((check_schema(HandbookFile, content, source, faults), source))
    memo.save()
    return parts


@cache
def edition() -> str:
    """A digest of every shipped file."""
    paths = files_under(bank_folder())
    return digest(*paths, *(Path(path).read_bytes() for path in paths))


@cache
def exam_ids() -> list[str]:
    return _in_order([path.stem for path in bank_folder().glob("exams/*.yaml")], course().exams)


@cache
def blueprint(exam_id: str) -> Blueprint:
    return _read(Blueprint, bank_folder() / "exams" / f"{exam_id}.yaml")


@cache
def problem_paths() -> dict[str, Path]:
    """Each shipped problem's file, by id. It lies in <subject>/<topic>/."""
    return {path.stem: path for path in sorted(problem_files(), key=lambda path: path.stem)}
