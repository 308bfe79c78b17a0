"""A problem of the bank, from which variants are drawn."""

from collections.abc import Mapping
from functools import cached_property
from itertools import product

from tutor.bank import shipped
from tutor.bank.cards import Listing, listing_of
from tutor.bank.concept_cases import Case, cases_of
from tutor.bank.library import NO_SUBJECT
from tutor.bank.loading import ProblemFile
from tutor.bank.schema import ConceptSpec, NumericSpec
from tutor.figures.plans import FigurePlans
from tutor.files.faults import Faults
from tutor.files.schema import SYSTEMS, System
from tutor.grading.teaching import untaught
from tutor.model.codes import Code
from tutor.model.concept import ConceptVariant, numbers_file
from tutor.model.variant import NumericVariant, Variant
from tutor.solver.build import build_chain
from tutor.solver.chain import Chain
from tutor.solver.dice import Dice
from tutor.solver.sampling import draw, read_pins
from tutor.solver.unusual import with_size_caution
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import listed, quoted
from tutor.units import Unit, read_literal

# Fixed, so that `tutor show ID` and `tutor check ID` use the same numbers.
DEFAULT_SEED = 1


class Problem:
    def __init__(self, file: ProblemFile | Listing) -> None:
        """From a listing, the file is parsed only when more than its card is wanted."""
        self.listing = listing_of(file) if isinstance(file, ProblemFile) else file
        self.card = card = self.listing.card
        self.id = card.id
        self.title = card.title
        self.topic = card.topic
        self.exams = card.exams
        self.kind = card.kind
        self.difficulty = card.difficulty
        self.minutes = card.minutes
        self.unit_systems = card.systems
        self.examples = card.examples
        self._chains: dict[System, Chain] = {}
        self.figure_plans: dict[System, FigurePlans] = {}

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"

    @cached_property
    def file(self) -> ProblemFile:
        return self.listing.read()

    @property
    def spec(self) -> NumericSpec | ConceptSpec:
        return self.file.spec

    @property
    def subject(self) -> str:
        return self.listing.subject or self.listing.library.topics.get(self.topic, NO_SUBJECT)

    @property
    def subject_title(self) -> str:
        return self.listing.library.subject_title(self.subject)

    @cached_property
    def topic_title(self) -> str:
        own = self.card.added_topics.get(self.topic)
        return own or self.listing.library.topic_title(self.topic, self.listing.subject)

    @cached_property
    def cases(self) -> list[tuple[Case, "Problem | None"]]:
        """A concept question's cases, each with the problem that draws its numbers, if it has any."""
        cases = cases_of(self.file, self.spec) if isinstance(self.spec, ConceptSpec) else []
        files = (numbers_file(self.file, *case) for case in cases)
        return [(case, Problem(file) if file else None) for case, file in zip(cases, files, strict=True)]

    def chain(self, system: System) -> Chain:
        if not isinstance(self.spec, NumericSpec):
            raise InputError(f"{self.id} is a concept question, with no numbers to set.")
        if system not in self._chains:
            figures = FigurePlans()
            self._chains[system] = build_chain(self.file, self.spec, system, figures.read)
            self.figure_plans[system] = figures
        return self._chains[system]

    def verify(self) -> None:
        """Raise a FileError with every fault that can be found without drawing numbers."""
        faults, source = Faults(), self.file.source
        known = [*self.file.library.exam_ids, *self.file.handbook.exams]
        for index, exam in enumerate(self.exams):
            if exam not in known:
                advice = did_you_mean(exam, known) or " Check its spelling, or add it under handbook."
                faults.append(source.at("exams", index).fault(f"There is no exam {quoted(exam)}.{advice}"))
        if not self.unit_systems:
            faults.append(
                source.at("given").fault(
                    "Some givens have only us and some only si. Use the same system on all of them, or both."
                )
            )
        chained = [self] if self.kind == "numeric" else []
        with faults.gathering(source):
            chained += [numbers for _, numbers in self.cases if numbers]
        for problem, system in product(chained, self.unit_systems):
            with faults.gathering(source):
                problem.chain(system)
        faults.raise_any()

    def variant(
        self, seed: int | None = None, units: str | None = None, given: Mapping[str, str] | None = None
    ) -> Variant:
        """Draw a variant. Without `units`, those of the givens decide, or else US units."""
        if seed is not None and (not isinstance(seed, int) or abs(seed) >= 10**40):
            raise InputError("A seed is a whole number of up to 40 digits.")
        typed = _as_typed(given)
        code = Code(
            self.id, self._system(units, typed), DEFAULT_SEED if seed is None else int(seed), given=typed
        )
        return self._draw(code, typed)

    def example(self, name: str = "reference", given: Mapping[str, str] | None = None) -> Variant:
        """A named set of givens from the problem's file, with any of them replaced."""
        if name not in self.examples or not isinstance(self.spec, NumericSpec):
            have = f"It has {listed(self.examples)}." if self.examples else "It has none."
            raise InputError(
                f"{self.id} has no example {quoted(name)}.{did_you_mean(name, self.examples)} {have}"
            )
        example, own = self.spec.examples[name], _as_typed(given)
        code = Code(self.id, self._system(example.units, example.given), example=name, given=own)
        return self._draw(code, example.given | own)

    def _draw(self, code: Code, typed: Mapping[str, str]) -> Variant:
        if self.kind == "numeric" or typed:
            return self._numeric(code, typed)
        (case, _), numbers = Dice(self.id, code.seed, "case").choice(self.cases)
        return ConceptVariant(self, code, case, numbers._numeric(code, {}) if numbers else None)

    def _numeric(self, code: Code, typed: Mapping[str, str]) -> NumericVariant:
        chain = self.chain(self._only_system or ("si" if code.units == "si" else "us"))
        seed = DEFAULT_SEED if code.seed is None else code.seed
        solved = draw(chain, seed, read_pins(chain, typed), untaught)
        return NumericVariant(self, code, with_size_caution(solved) if code.given else solved)

    @cached_property
    def _only_system(self) -> System | None:
        """A problem that reads the same in both systems is one problem, with the same numbers for a seed."""
        # These had numbers of their own in each system in the first release, and their codes keep them.
        if not self.file.subject or self.id in shipped.course().first_release.problems:
            return None
        if any(given.us or given.si for given in self.spec.given.values()):
            return None
        si = self._units_in("si")
        # A test holds that such a shipped problem is the same in US units, which saves building it twice.
        if self.file.is_as_shipped and not any(unit and unit.system for unit in si):
            return "si"
        us = self._units_in("us")
        if [unit and unit.text for unit in us] != [unit and unit.text for unit in si]:
            return None
        return "us" if any(unit and unit.system == "us" for unit in us) else "si"

    def _units_in(self, system: System) -> list[Unit | None]:
        return [each.unit for each in self.chain(system).variables.values()]

    def _system(self, units: str | None, typed: Mapping[str, str]) -> System:
        if units is None:
            votes = [_system_of(text) for text in typed.values()]
            return max(self.unit_systems or SYSTEMS, key=votes.count)
        for system in self.unit_systems:
            if system == str(units).lower():
                return system
        raise InputError(
            f"{self.id} comes in {listed(self.unit_systems, 'or')} units, not {quoted(str(units))}."
        )


def _as_typed(given: Mapping[str, str] | None) -> dict[str, str]:
    """A program may pass a number or a Pint quantity where a person would type."""
    return {str(name): str(text) for name, text in (given or {}).items()}


def _system_of(text: str) -> str | None:
    try:
        return read_literal(text)[1].system
    except InputError:
        return None
