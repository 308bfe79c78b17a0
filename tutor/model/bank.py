"""Every problem by id. A shipped file is read only when its problem is wanted."""

import os
from collections.abc import Container, ItemsView, Iterable, Iterator, Mapping, ValuesView
from pathlib import Path

from tutor.bank import shipped
from tutor.bank.cards import SPARE
from tutor.bank.index import own_files, shipped_file, shipped_listings
from tutor.files.faults import Fault, Faults, FileError
from tutor.handbook.handbook import Handbook
from tutor.model.codes import read_code
from tutor.model.problem import Problem
from tutor.model.variant import Variant
from tutor.support.cache import Memo
from tutor.support.errors import InputError, did_you_mean
from tutor.support.locations import own_problems_folder
from tutor.support.text import listed, quoted


class UnknownProblemError(InputError, KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


# The shipped problems loaded so far. Every bank shares them.
_SHIPPED: dict[str, Problem] = {}


def _shipped(problem_id: str) -> Problem:
    if problem_id not in _SHIPPED:
        _SHIPPED[problem_id] = Problem(shipped_file(problem_id))
    return _SHIPPED[problem_id]


def _faults_of(problem: Problem) -> list[Fault]:
    faults = Faults()
    # Only ids of the first release clash: an author may have used a later one before we did. An exact copy is fine.
    if problem.id in shipped.course().first_release.problems and _shipped(problem.id).spec != problem.spec:
        message = f"The id {problem.id} is already used by a problem of the bank. Choose another."
        faults.append(problem.file.source.at("id").fault(message))
    with faults.gathering(problem.file.source):
        problem.verify()
    return faults


class Bank(Mapping[str, Problem]):
    def __init__(self, paths: Iterable[Path] = ()) -> None:
        """Broken files are left out, and `faults` says what is wrong with them."""
        listings, self.library, faults, setting = own_files(paths)
        self.faults: list[Fault] = faults
        self.own: dict[str, Problem] = {}
        if not listings:
            return
        # A problem's faults follow from its own file, the author's other files and the shipped ones.
        checked = Memo("faults", setting, shipped.edition())
        for key, listing in listings.items():
            problem = Problem(listing)
            if (found := checked.get(key)) is None:
                found = [(str(each.path), each.line, each.message) for each in _faults_of(problem)]
                checked.put(key, found)
            self._add(problem, [Fault(Path(path), line, message) for path, line, message in found])
        checked.save(SPARE)

    @property
    def handbook(self) -> Handbook:
        """What a problem outside any subject sees."""
        return self.library.handbook()

    def _add(self, problem: Problem, faults: list[Fault]) -> None:
        if first := self.own.get(problem.id):
            message = f"The id {problem.id} is already used by {first.listing.path}. Change one."
            faults = [Fault(problem.listing.path, problem.card.id_line, message), *faults]
        if faults:
            self.faults += FileError(faults).faults
        else:
            self.own[problem.id] = problem

    def _listed(self, ids: Iterable[str]) -> dict[str, Problem]:
        """Many problems at once, from their cards."""
        ids = list(ids)
        if unmet := [each for each in ids if each not in _SHIPPED and each not in self.own]:
            _SHIPPED.update({each: Problem(listing) for each, listing in shipped_listings(unmet).items()})
        return {each: self[each] for each in ids}

    def values(self) -> ValuesView[Problem]:
        return self._listed(self).values()

    def items(self) -> ItemsView[str, Problem]:
        return self._listed(self).items()

    def __getitem__(self, problem_id: str) -> Problem:
        if problem_id in self.own:
            return self.own[problem_id]
        if problem_id in shipped.problem_paths():
            return _shipped(problem_id)
        near = did_you_mean(str(problem_id), self) or " See them all with: tutor list"
        raise UnknownProblemError(f"There is no problem {quoted(str(problem_id))}.{near}")

    def __contains__(self, problem_id: object) -> bool:
        return problem_id in self.own or problem_id in shipped.problem_paths()

    def __iter__(self) -> Iterator[str]:
        return iter({**shipped.problem_paths(), **self.own})

    def __len__(self) -> int:
        return len(shipped.problem_paths().keys() | self.own.keys())

    def variant(
        self,
        code: str,
        seed: int | None = None,
        units: str | None = None,
        example: str | None = None,
        given: Mapping[str, str] | None = None,
    ) -> Variant:
        """Bring a variant back from its code; or draw one from a problem's id and the other arguments."""
        parsed = read_code(code)
        problem, own = self[parsed.problem], {**parsed.given, **(given or {})}
        if parsed.units and (seed is not None or example or units not in (None, parsed.units)):
            raise InputError(
                f"A code fixes its own numbers and units. To choose them, give just the id, {problem.id}."
            )
        if not (example := example or parsed.example):
            return problem.variant(seed if parsed.seed is None else parsed.seed, units or parsed.units, own)
        variant = problem.example(example, own)
        if seed is not None or units not in (None, variant.units):
            raise InputError(
                f"The example {example} has its own numbers, in {variant.units} units. Leave out the seed and units."
            )
        return variant

    def filed(self) -> dict[str, tuple[str, str]]:
        """Each problem's subject and topic, without reading the shipped files."""
        places = {each: (path.parts[-3], path.parts[-2]) for each, path in shipped.problem_paths().items()}
        places |= {each.id: (each.subject, each.topic) for each in self.own.values()}
        return {each: places[each] for each in self}

    @property
    def subjects(self) -> dict[str, str]:
        """Titles by id, in the order of a course, for the subjects that have problems."""
        offered = {subject for subject, _ in self.filed().values()}
        order = [*self.library.subject_ids, *sorted(offered)]
        return {each: self.library.subject_title(each) for each in order if each in offered}

    @property
    def topics(self) -> dict[str, str]:
        return self.topics_of(())

    def topics_of(self, subjects: Iterable[str]) -> dict[str, str]:
        """Titles by id, in the order of a course, for the topics that have problems. No subject means all."""
        wanted = {self.find_subject(each) for each in subjects}
        offered = {topic for subject, topic in self.filed().values() if subject in wanted or not wanted}
        titles = {topic: self.library.topic_title(topic) for topic in offered}
        titles |= {each.topic: each.topic_title for each in self.own.values() if each.topic in offered}
        return {topic: titles[topic] for topic in [*self.library.topics, *sorted(titles)] if topic in titles}

    def topic_title(self, topic: str) -> str:
        own = (each.topic_title for each in self.own.values() if each.topic == topic)
        return next(own, None) or self.library.topic_title(topic)

    def select(
        self,
        topics: Iterable[str] = (),
        exam: str | None = None,
        text: str = "",
        subjects: Iterable[str] = (),
    ) -> list[Problem]:
        """The problems that fit, by subject, topic and difficulty. An unknown name is an InputError."""
        subjects = [self.find_subject(each) for each in subjects]
        topics = [self.find_topic(each, subjects) for each in topics]
        exam = self.find_exam(exam) if exam else None
        words = text.casefold().split()

        def fits(problem: Problem) -> bool:
            about = " ".join(
                (problem.id, problem.title, problem.topic_title, problem.card.wording)
            ).casefold()
            return (not exam or self.is_for(problem, exam)) and all(word in about for word in words)

        chosen = self._listed(
            each
            for each, (subject, topic) in self.filed().items()
            if (not subjects or subject in subjects) and (not topics or topic in topics)
        )
        subject_order, topic_order = list(self.subjects), list(self.topics)

        def place(each: Problem) -> tuple[int, int, bool, int, str]:
            shelf = subject_order.index(each.subject), topic_order.index(each.topic)
            return *shelf, each.kind == "concept", each.difficulty, each.id

        return sorted(filter(fits, chosen.values()), key=place)

    def is_for(self, problem: Problem, exam: str) -> bool:
        """Whether the problem names this exam. An author's own exam also takes every problem in its areas."""
        if exam in self.library.own.exams and exam not in shipped.exam_ids():
            blueprint, _ = self.library.own.exams[exam]
            return exam in problem.exams or bool(blueprint.areas_of(problem.subject, problem.topic))
        return exam in problem.exams

    def find_subject(self, typed: str) -> str:
        offered = self.subjects
        every = {each: self.library.subject_title(each) for each in self.library.subject_ids}
        return _find("subject", typed, every | offered, offered)

    def find_topic(self, typed: str, subjects: Iterable[str] = ()) -> str:
        """A topic's id. If the text fits several, prefer one in these subjects, then one of the first release."""
        within = self.topics_of(subjects) if subjects else ()
        own = [each.topic for each in self.own.values()]
        return _find("topic", typed, self.topics, within, shipped.course().first_release.topics, own)

    def has_exam(self, exam: str) -> bool:
        """Quicker than `exams`, which reads every exam's file for its title."""
        return exam in self.library.exam_ids or any(
            exam in each.card.added_exams for each in self.own.values()
        )

    def find_exam(self, typed: str) -> str:
        return _find("exam", typed, self.exams)

    @property
    def exams(self) -> dict[str, str]:
        titles = {exam: self.library.exam_title(exam) for exam in self.library.exam_ids}
        for problem in self.own.values():
            titles |= problem.card.added_exams
        return titles


def _find(sort: str, typed: str, titles: Mapping[str, str], *favored: Container[str]) -> str:
    """The id that the text names: by id, by title, or by a part of either. `favored` settles ties, in order."""
    wanted = typed.casefold().strip()
    exact = [key for key, title in titles.items() if wanted in (key, key.replace("-", " "), title.casefold())]
    partial = [
        key for key, title in titles.items() if wanted and (wanted in key or wanted in title.casefold())
    ]
    for found in (exact[:1], partial, *([key for key in partial if key in some] for some in favored)):
        if len(found) == 1:
            return found[0]
    near = f" Did you mean {listed(partial, 'or')}?" if partial else did_you_mean(typed, titles)
    raise InputError(
        f"There is no {sort} {quoted(typed)}.{near or f' The {sort}s are {listed(list(titles))}.'}"
    )


def load_bank(*paths: str | os.PathLike[str]) -> Bank:
    """The shipped problems, with those in these files or folders.

    A broken file that is named here raises InputError. One inside a folder is left out, and is in `faults`.
    """
    named = [Path(path) for path in paths]
    bank = Bank(named)
    if faults := [fault for fault in bank.faults if fault.path in named]:
        raise FileError(faults)
    return bank


def learners_bank(paths: Iterable[Path] = ()) -> Bank:
    """The bank as the app and the commands see it: with the folder beside the learner's progress."""
    own = own_problems_folder()
    return Bank([*([own] if os.path.isdir(own) else []), *paths])  # noqa: PTH112 (never raises)
