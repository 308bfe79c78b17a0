"""List the shipped problems and an author's own. A file whose card is in the cache is parsed only when it is used."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import filterfalse
from pathlib import Path
from typing import NamedTuple, TypeVar

from tutor.bank import shipped
from tutor.bank.cards import SPARE, Card, Listing, card_from_json, card_of
from tutor.bank.exams import Blueprint
from tutor.bank.library import Additions, Library, shipped_library
from tutor.bank.loading import ProblemFile, id_from, read_file, with_its_subject
from tutor.files.decoding import read_bytes
from tutor.files.faults import Fault, Faults, FileError, Source
from tutor.files.schema import Spec, SpecT
from tutor.handbook.schema import HandbookFile, SubjectSpec
from tutor.support.cache import Memo, digest
from tutor.support.errors import InputError
from tutor.support.locations import bank_folder
from tutor.support.text import quoted

T = TypeVar("T")


@dataclass(frozen=True)
class _Found:
    """A problem's file. Its bytes are kept, so that it still matches its card if it is edited while the app runs."""

    card: Card
    path: Path
    raw: bytes
    parsed: ProblemFile | None

    def listing(self, library: Library, subject: str | None) -> Listing:
        return Listing(self.card, self.path, library, subject, partial(self._read, library, subject))

    def _read(self, library: Library, subject: str | None) -> ProblemFile:
        file = self.parsed or _need_problem(read_file(self.path, self.raw))
        return replace(file, library=library, subject=subject)


class OwnFiles(NamedTuple):
    # Keyed by a digest of each file's path and bytes.
    problems: dict[str, Listing]
    library: Library
    faults: Faults
    # A digest of the subject, exam and handbook files.
    setting: str


def _need_problem(found: T | tuple[Spec, Source]) -> T:
    """Refuse a handbook, subject or exam file, which is read as a (spec, source) pair."""
    if isinstance(found, tuple):
        _, source = found
        raise FileError([Fault(source.path, 1, "Only a problem belongs in a topic's folder.")])
    return found


def _look_at(path: Path, raw: bytes, cards: Memo) -> _Found | tuple[Spec, Source]:
    key = digest(path.name, raw)
    if row := cards.get(key):
        return _Found(card_from_json(row), path, raw, None)
    if not isinstance(file := read_file(path, raw), ProblemFile):
        return file
    cards.put(key, card := card_of(file))
    return _Found(card, path, raw, file)


def shipped_file(problem_id: str) -> ProblemFile:
    path = shipped.problem_paths()[problem_id]
    return replace(_need_problem(read_file(path)), subject=path.parts[-3])


def shipped_listings(ids: Iterable[str]) -> dict[str, Listing]:
    cards, listings = Memo("shipped cards"), {}
    for problem_id in ids:
        path = shipped.problem_paths()[problem_id]
        found = _need_problem(_look_at(path, read_bytes(path), cards))
        listings[problem_id] = found.listing(shipped_library(), path.parts[-3])
    cards.save(SPARE)
    return listings


def own_files(paths: Iterable[Path]) -> OwnFiles:
    """The problems at these paths, the library with the rest added, and the faults found.

    A problem whose file has `faults` raises them, with any others, when its chain is built.
    """
    if not (places := _places(paths)):
        return OwnFiles({}, Library(), Faults(), "")
    cards, faults = Memo("own cards"), Faults()
    problems, others = {}, {}
    for path, folder in places.items():
        try:
            raw = read_bytes(path)
            found = _look_at(path, raw, cards)
        except FileError as error:
            faults.extend(error.faults)
            continue
        key = digest(str(path), str(folder), raw)
        if isinstance(found, _Found):
            problems[key] = found
        else:
            others[key] = found
    cards.save(SPARE)

    own, subjects = Additions(), {}
    for spec, source in others.values():
        with faults.gathering(source):
            if isinstance(spec, SubjectSpec):
                folder = places[source.path]
                subjects[folder] = _register("subject", folder.name, spec, source, own.subjects)
            elif isinstance(spec, Blueprint):
                _register("exam", source.path.stem, spec, source, own.exams)

    @cache
    def subject_at(folder: Path) -> str | None:
        return next((subjects[each] for each in (folder, *folder.parents) if each in subjects), None)

    for spec, source in others.values():
        if isinstance(spec, HandbookFile):
            own.parts.setdefault(subject_at(places[source.path]), []).append((spec, source))
    library = Library(own)
    faults.extend(library.faults)
    listings = {
        key: each.listing(library, each.card.subject or subject_at(places[each.path]))
        for key, each in problems.items()
    }
    return OwnFiles(listings, library, faults, digest(*others))


def _places(paths: Iterable[Path]) -> dict[Path, Path]:
    """Each file once, with the folder that it really lies in. The tutor's own files are left out."""
    real_folder = cache(Path.resolve)
    is_ours = cache(lambda folder: folder.is_relative_to(bank_folder().resolve()))
    found = {}
    for path in paths:
        for file in filterfalse(shipped.is_built_in, with_its_subject(path)):
            # Only a file that is named can be a link.
            real = file.resolve() if file is path else None
            folder, name = (real.parent, real.name) if real else (real_folder(file.parent), file.name)
            found[folder, name] = file
    return {file: folder for (folder, _), file in found.items() if not is_ours(folder)}


def _register(
    sort: str, name: str, spec: SpecT, source: Source, known: dict[str, tuple[SpecT, Source]]
) -> str:
    if not (new_id := id_from(name)):
        raise InputError(f"The name {quoted(name)} gives the {sort} no id. Put letters or digits in it.")
    if new_id in known and known[new_id][0] != spec:
        raise InputError(f"The {sort} {new_id} is already in {known[new_id][1].path}. Rename one of them.")
    known[new_id] = spec, source
    return new_id
