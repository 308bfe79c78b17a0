"""Find problem, handbook, subject and exam files, and read each into its schema."""

import os
import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from tutor.bank.exams import Blueprint
from tutor.bank.library import Library, shipped_library
from tutor.bank.schema import ConceptSpec, NumericSpec
from tutor.bank.shipped import SUBJECT_FILE
from tutor.files.faults import MAX_FAULTS, Fault, FileError, Source
from tutor.files.reader import read_yaml
from tutor.files.schema import SchemaError, Spec, check_schema
from tutor.handbook.handbook import Handbook
from tutor.handbook.schema import HandbookFile, HandbookSpec, SubjectSpec
from tutor.support.ascii import to_ascii
from tutor.support.errors import InputError
from tutor.support.locations import bank_folder
from tutor.support.text import printable

ENDINGS = (".yaml", ".yml")
_HIDDEN = (".", "~$", "__MACOSX")
_HANDBOOK_KEYS = HandbookSpec.model_fields.keys()
_PROBLEM_KEYS = {"statement", "steps", "given", "options", "topic"}
_STAND_INS = {"format": "1", "id": "unnamed", "title": "Untitled", "topic": "unknown"}


@dataclass(frozen=True)
class ProblemFile:
    spec: NumericSpec | ConceptSpec
    source: Source
    library: Library = field(default_factory=shipped_library)
    # The subject that it lies in or names.
    subject: str | None = None
    # Where it does not fit the schema. The spec then lacks the broken parts, and serves only to find more faults.
    faults: tuple[Fault, ...] = ()
    # The givens and steps that were left out as broken.
    broken: tuple[str, ...] = ()

    @property
    def is_as_shipped(self) -> bool:
        """It comes with the tutor, and no handbook of an author's can change what its names mean."""
        return not self.library.own.parts and self.source.path.is_relative_to(bank_folder())

    @cached_property
    def handbook(self) -> Handbook:
        with self.source.at("subject").blamed():
            shared = self.library.handbook(self.subject)
        if self.subject and not self.spec.handbook:
            return shared
        return shared.with_own(
            [(self.spec.handbook, self.source.at("handbook"))] if self.spec.handbook else []
        )


def yaml_files(path: Path) -> list[Path]:
    """The file itself, or the YAML files under a folder, except hidden ones and editors' leftovers."""
    return scan(path)[0]


def scan(path: Path) -> tuple[list[Path], list[Path]]:
    """The YAML files, and the links that were skipped: in a stranger's folder, a link could point at any file."""
    try:
        if not path.is_dir():
            if path.exists():
                return [path], []
            raise InputError(printable(f"There is no file or folder {path}."))
        files, links, folders = [], [], [path]
        for folder in folders:
            if folder is not path and not os.access(folder, os.R_OK):
                continue
            with os.scandir(folder) as entries:
                for each in (entry for entry in entries if not entry.name.startswith(_HIDDEN)):
                    is_yaml = each.name.lower().endswith(ENDINGS)
                    if each.is_symlink():
                        links += [folder / each.name] if is_yaml or os.path.isdir(each) else []  # noqa: PTH112
                    elif each.is_dir():
                        folders.append(folder / each.name)
                    elif is_yaml:
                        files.append(folder / each.name)
        return sorted(files), sorted(links)
    except OSError as error:
        raise InputError(printable(f"{path} cannot be read: {error.strerror}.")) from None


def _model_of(path: Path, content: dict[str, Any]) -> type[Spec]:
    keys = content.keys()
    if not keys & _PROBLEM_KEYS:
        # A handbook file of the first release may have any name, but has no title.
        if path.stem.lower() == "subject" and ("title" in keys or "uses" in keys):
            return SubjectSpec
        if "areas" in keys or {"title", "questions"} <= keys:
            return Blueprint
    if keys & _HANDBOOK_KEYS and not keys & {"id", "statement", "steps"}:
        return HandbookFile
    if content.get("kind") == "concept" or (keys & {"options", "cases"} and not keys & {"steps", "ask"}):
        return ConceptSpec
    return NumericSpec


def _sound_part(content: dict[str, Any], source: Source, error: SchemaError) -> ProblemFile:
    """A problem without its broken parts, so that the faults of the rest come in the same report."""
    kept = dict(content)
    broken: list[str] = []
    for key, *inner in error.places:
        section = kept.get(key := str(key))
        if key in ("given", "steps") and inner and isinstance(section, dict):
            broken.append(str(inner[0]))
            kept[key] = {name: each for name, each in section.items() if name != inner[0]}
        elif key == "handbook":
            raise error
        elif (meant := error.misspelt.get((key,))) and meant not in content:
            kept[meant] = kept.pop(key)
            moved = {(meant, *place[1:]): line for place, line in source.lines.items() if place[0] == key}
            source = replace(source, lines={**source.lines, **moved})
        else:
            kept.pop(key, None)
    try:
        spec = check_schema(NumericSpec, _STAND_INS | kept, source)
    except FileError:
        raise error from None
    if not spec.systems:
        raise error
    return ProblemFile(spec, source, faults=tuple(error.faults), broken=tuple(broken))


def read_file(path: Path, raw: bytes | None = None) -> ProblemFile | tuple[Spec, Source]:
    content, source, faults = read_yaml(path, raw)
    model = _model_of(path, content)
    try:
        spec = check_schema(model, content, source, faults)
    except SchemaError as error:
        if model is not NumericSpec or len(error.faults) > MAX_FAULTS:
            raise
        return _sound_part(content, source, error)
    return ProblemFile(spec, source) if isinstance(spec, NumericSpec | ConceptSpec) else (spec, source)


def id_from(name: str) -> str:
    """The id that a file's or a folder's name stands for."""
    return "-".join(re.findall("[a-z0-9]+", to_ascii(name).lower()))


def with_its_subject(path: Path) -> list[Path]:
    """The files at this path. Inside a subject's folder, that subject's own file and handbook come too."""
    files = yaml_files(path)
    for folder in path.resolve().parents[:2]:
        if _is_a_subject(about := folder / SUBJECT_FILE):
            beside = (folder / "handbook", folder / "exams", folder.parent / "exams")
            shared = [each for each in beside if each.is_dir() and not each.is_symlink()]
            return [about, *(file for each in shared for file in yaml_files(each)), *files]
    return files


def _is_a_subject(path: Path) -> bool:
    if not os.path.isfile(path) or path.is_symlink():  # noqa: PTH113 (never raises)
        return False
    try:
        return _model_of(path, read_yaml(path)[0]) is SubjectSpec
    except FileError:
        return True
