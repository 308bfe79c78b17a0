"""Find the problems that `validate` should check at some paths, and check the other files there."""

from collections.abc import Iterator, Sequence
from itertools import filterfalse
from pathlib import Path

from tutor.authoring.validate import validate_handbook
from tutor.bank import shipped
from tutor.bank.exams import Blueprint
from tutor.bank.library import Library
from tutor.bank.loading import read_file, scan
from tutor.files.faults import Fault, Faults, Source
from tutor.handbook.schema import SubjectSpec
from tutor.model.bank import Bank, learners_bank
from tutor.model.problem import Problem
from tutor.support.errors import InputError, did_you_mean
from tutor.support.locations import bank_folder, own_problems_folder

_LINK = "A link in a folder is never followed. Copy the file here instead."


def selection(chosen: Sequence[Path]) -> tuple[list[Problem], list[Fault], list[str]]:
    """The problems, the faults found so far, and notes for the author. No path means the whole bank."""
    home = own_problems_folder()
    scans = [scan(path) for path in chosen or [bank_folder(), *([home] if home.is_dir() else [])]]
    files = {file.resolve() for found, _ in scans for file in found}
    links = [link for _, found in scans for link in found]
    if not files and not links:
        folders = ", ".join(map(str, chosen))
        raise InputError(f"There are no .yaml files in {folders}. Check that no name ends in .yaml.txt.")
    bank = learners_bank(chosen)
    problems = [each for each in bank.own.values() if each.file.source.path.resolve() in files]
    notes = [
        f"{each.id} hides the shipped problem of that id. To have both, change its id."
        for each in problems
        if each.id in shipped.problem_paths() and each.id not in shipped.course().first_release.problems
    ]
    library = bank.library
    found = [*bank.faults, *validate_handbook(bank.handbook)]
    for subject in library.own.subjects:
        found += validate_handbook(library.handbook(subject))
    for spec, source in (*library.own.subjects.values(), *library.own.exams.values()):
        found += _unknown_names(spec, source, library, list(bank.topics))
    faults = [fault for fault in found if fault.path.resolve() in files or not problems]
    ours = sorted(file for file in files if file.is_relative_to(bank_folder().resolve()))
    found_ours, faults_ours = _shipped_selection(bank, ours)
    return problems + found_ours, faults + faults_ours + [Fault(link, 1, _LINK) for link in links], notes


def _shipped_selection(bank: Bank, files: Sequence[Path]) -> tuple[list[Problem], list[Fault]]:
    """The bank reads its own files only on demand, so nothing has checked them yet."""
    problems, faults, library = [], Faults(), bank.library
    problem_files = {path.resolve() for path in shipped.problem_paths().values()}
    for file in filterfalse(shipped.is_built_in, files):
        with faults.gathering(Source(file, {})):
            if file in problem_files:
                problems.append(bank[file.stem])
            elif isinstance(read := read_file(file), tuple):
                faults += _unknown_names(*read, library, list(bank.topics))
            else:
                raise InputError(
                    "A shipped problem must be in <subject>/<topic>/, and have an id that no other has."
                )
    root = bank_folder().resolve()
    for folder in dict.fromkeys(file.relative_to(root).parts[0] for file in files):
        with faults.gathering(Source(root / folder, {})):
            faults += validate_handbook(
                library.handbook(folder) if folder in library.subject_ids else library.common
            )
    return problems, faults


def _unknown_names(spec: object, source: Source, library: Library, topics: Sequence[str]) -> Iterator[Fault]:
    named: list[tuple[str, str, Source]] = []
    if isinstance(spec, SubjectSpec):
        named = [("subject", each, source.at("uses", index)) for index, each in enumerate(spec.uses)]
    for index, area in enumerate(spec.areas if isinstance(spec, Blueprint) else ()):
        named += [("subject", each, source.at("areas", index, "subjects")) for each in area.subjects]
        named += [("topic", each, source.at("areas", index, "topics", each)) for each in area.topics]
    known = {"subject": library.subject_ids, "topic": [*library.topics, *topics]}
    for sort, name, place in named:
        if name not in known[sort]:
            yield place.fault(f"There is no {sort} {name}.{did_you_mean(name, known[sort])}")
