"""Turn a problem file into a chain, reporting all of its faults at once."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

from tutor.algebra.parse import parse_formula
from tutor.algebra.tree import Amount, Name, substitute
from tutor.bank.loading import ProblemFile
from tutor.bank.schema import MAX_STEPS, NumericSpec, VariableSpec
from tutor.files.faults import Faults, FileError, Source
from tutor.files.schema import SchemaError, System, check_schema
from tutor.handbook.schema import Mistakes
from tutor.handbook.working import WorkingSpec
from tutor.solver.chain import Chain, ChainStep, Rule
from tutor.solver.draft import Draft
from tutor.solver.givens import Given, build_given
from tutor.solver.methods import Method
from tutor.solver.references import check_names, check_shown, check_text, check_texts
from tutor.solver.scope import MAX_PROBLEM_SIZE, BrokenNameError, Scope
from tutor.solver.steps.kind import StepSpec
from tutor.solver.steps.kinds import KINDS, kind_of, steps_model
from tutor.solver.variable import exact
from tutor.support.errors import InputError
from tutor.units import read_literal
from tutor.units.working import WorkingUnits


def build_chain(
    file: ProblemFile, spec: NumericSpec, system: System, also: Callable[[Draft], None] | None = None
) -> Chain:
    """`also` checks more of the file against the chain's names. Its faults come with the rest."""
    with file.handbook.catalogue.in_force():
        return _ChainBuilder(file, spec, system).chain(also)


def _working_units(file: ProblemFile, spec: NumericSpec, system: System) -> WorkingUnits:
    """The problem's own, else its topic's, else its subject's. With no subject, only a listed topic inherits any."""
    subject = file.handbook.subject
    topic = subject.topics.get(spec.topic)
    inherited = (topic and topic.working) or (subject.working if topic or file.subject else None)
    with file.source.at("working").blamed():
        return (spec.working or inherited or WorkingSpec()).of(system)


class _ChainBuilder:
    def __init__(self, file: ProblemFile, spec: NumericSpec, system: System) -> None:
        self.file = file
        self.spec = spec
        self.source = file.source
        self.scope = Scope(file.handbook, system, _working_units(file, spec, system))
        self.scope.broken.update(file.broken)
        self.faults = Faults([*file.faults, *(file.handbook.faults if spec.handbook else ())])
        self.faults += file.handbook.unit_faults if spec.handbook else ()
        self.givens: dict[str, Given] = {}
        self.steps: dict[str, ChainStep] = {}
        self.mistakes: list[tuple[str, str, Method]] = []
        self.doubts: list[tuple[Source, Iterator[str]]] = []

    @contextmanager
    def at(self, source: Source) -> Iterator[None]:
        with self.faults.gathering(source), suppress(BrokenNameError):
            yield
        self.doubts += [(source, doubts) for doubts in self.scope.doubts]
        self.scope.doubts.clear()
        if self.scope.size > MAX_PROBLEM_SIZE:
            raise FileError(self.faults)
        self.faults.stop_if_full()

    def chain(self, also: Callable[[Draft], None] | None) -> Chain:
        self.add_givens()
        # Doubts about a given's formula do not matter: the key follows from the given's printed value.
        self.doubts.clear()
        specs = self.expanded_steps()
        self.add_steps(specs)
        self.check_order()
        draft = Draft(self.file, self.spec, self.scope, specs, self.faults, self.at)
        rules = tuple(self.rules(draft))
        for name, given in self.givens.items():
            self.add_mistakes(name, self.spec.given[name], self.source.at("given", name), not given.hidden)
        for name, step in self.steps.items():
            self.add_mistakes(name, specs[name][0], step.source, False)
        check_names(draft)
        check_texts(draft)
        if also:
            also(draft)
        check_shown(draft, self.givens, self.steps)
        constants = self.constants()
        self.faults.raise_any()
        scope = self.scope
        return Chain(
            self.file,
            self.spec,
            scope.system,
            scope.working,
            scope.variables,
            scope.labels,
            constants,
            self.givens,
            self.steps,
            rules,
            tuple(self.mistakes),
            tuple(self.doubts),
        )

    def add_givens(self) -> None:
        for name, spec in self.spec.given.items():
            with self.at(self.source.at("given", name)):
                if name in self.scope.constants:
                    raise InputError(f"{name} is used by an earlier given. Move it up.")
                self.givens[name] = build_given(self.scope, name, spec)
            if name not in self.scope.variables:
                self.scope.broken.add(name)

    def sound_steps(self) -> dict[str, StepSpec]:
        """The steps that fit the schema. The faults of the others are noted."""
        written = dict(self.spec.steps)
        try:
            read: Any = check_schema(steps_model(), {"steps": written}, self.source)
        except SchemaError as error:
            self.faults.extend(error.faults)
            self.faults.stop_if_full()
            for name in {str(place[1]) for place in error.places}:
                entry = written.pop(name)
                self.scope.broken.add(name)
                self.scope.incomplete |= isinstance(entry, dict) and any(
                    kind.expand and kind.key in entry for kind in KINDS
                )
            read = check_schema(steps_model(), {"steps": written}, self.source)
        return dict(read.steps)

    def expanded_steps(self) -> dict[str, tuple[StepSpec, Source]]:
        specs: dict[str, tuple[StepSpec, Source]] = {}
        for key, spec in self.sound_steps().items():
            source, before = self.source.at("steps", key), len(self.faults)
            expand = kind_of(spec).expand
            with self.at(source):
                for name, step in (expand(spec, self.scope.handbook) if expand else {key: spec}).items():
                    if name in specs or name in self.spec.given or name in self.scope.constants:
                        raise InputError(f"The name {name} is already taken. Rename one of the two.")
                    if len(specs) == MAX_STEPS:
                        raise InputError(f"A problem may have at most {MAX_STEPS} steps. Split it in two.")
                    specs[name] = step, source
            if len(specs) == MAX_STEPS and len(self.faults) > before:
                self.faults.raise_any()
            self.scope.incomplete |= bool(expand) and len(self.faults) > before
        return specs

    def add_steps(self, specs: Mapping[str, tuple[StepSpec, Source]]) -> None:
        # Every name is declared first, because a trial may use later steps.
        for name, (spec, source) in specs.items():
            with self.at(source):
                kind_of(spec).declare(self.scope, name, spec, spec)
            if name not in self.scope.variables:
                self.scope.broken.add(name)
        for name, (spec, source) in specs.items():
            with self.at(source):
                self.scope.resolve([name])
                variable = self.scope.variables[name]
                if build := kind_of(spec).build:
                    method = build(self.scope, variable, spec)
                    possible = self.scope.condition(spec.possible) if spec.possible else None
                    self.steps[name] = ChainStep(
                        variable, method, spec.why, spec.uncertainty, source, spec, possible
                    )
        if len(self.steps) == len(specs) and not self.scope.broken and not self.scope.incomplete:
            self.join_steps()

    def join_steps(self) -> None:
        """Give each trial the later steps that it needs. The last goes first, so that an inner trial is complete."""
        later: dict[str, Method] = {}
        for name, step in reversed(list(self.steps.items())):
            with self.at(step.source):
                self.steps[name] = replace(step, method=step.method.joined_to(later))
            if self.steps[name] is step:
                break
            later = {name: self.steps[name].method, **later}

    def check_order(self) -> None:
        order = list(self.steps)
        for index, (name, step) in enumerate(self.steps.items()):
            with self.at(step.source):
                for each in step.method.inputs:
                    if each in order[index:]:
                        raise InputError(self.out_of_order(name, each))
                    if each in self.givens and self.givens[each].hidden:
                        raise InputError(
                            f"{each} is hidden, so a learner cannot know it. Use a given that is shown."
                        )

    def out_of_order(self, name: str, later: str) -> str:
        paths, seen = [[name, later]], set()
        for path in paths:
            if path[-1] == name:
                return f"These steps form a cycle: {' → '.join(path)}. To solve them together, give the first an until."
            if path[-1] in self.steps and path[-1] not in seen:
                seen.add(path[-1])
                paths += [[*path, each] for each in self.steps[path[-1]].method.inputs]
        return f"{name} uses {later}, which comes later. Move {later} above it."

    def rules(self, draft: Draft) -> Iterator[Rule]:
        for section in ("must", "require"):
            for index, rule in enumerate(getattr(self.spec, section)):
                source = self.source.at(section, index)
                found = None
                with self.at(source):
                    check_text(draft, rule.otherwise, source.at("otherwise"), ())
                    found = Rule(self.scope.condition(rule.keep), rule.otherwise, source, section == "must")
                if found:
                    yield found

    def add_mistakes(self, name: str, spec: VariableSpec, source: Source, by_kind: bool) -> None:
        variable = self.scope.variables[name]
        kind = self.scope.handbook.quantities.get(variable.kind)
        inherited: Mistakes = kind.mistakes if kind and by_kind and variable.unit else {}
        order = [*self.givens, *self.steps]
        for mistake, wrong in (inherited | spec.mistakes).items():
            with self.at(source.at("mistakes", mistake)):
                self.scope.handbook.mistakes.need(mistake)
                if not wrong.formula:
                    raise InputError(
                        "replace goes only with a handbook equation. Write the mistaken formula here."
                    )
                formula = (
                    self.steps[name].method.miswritten(self.scope, wrong.formula)
                    if name in self.steps
                    else None
                )
                if formula is None:
                    node = parse_formula(wrong.formula)
                    node = node if mistake in spec.mistakes else substitute(node, {"x": Name(name)})
                    formula = self.scope.mistaken_formula(node, wrong, variable)
                for each in formula.inputs:
                    if each in self.steps and order.index(each) > order.index(name):
                        raise InputError(f"A mistake in {name} cannot use {each}, which comes later.")
                self.mistakes.append((name, mistake, formula))

    def constants(self) -> dict[str, Amount]:
        found = {}
        shelf = self.scope.handbook.constants
        for name in list(self.scope.constants):
            with self.at(shelf.sources[name]):
                if not (unit := self.scope.variables[name].unit):
                    raise InputError(f"The constant {name} must be a number. Change its kind.")
                found[name] = exact(*read_literal(shelf[name].value.of(self.scope.system), unit.dimension))
                self.scope.expect(found[name], unit, name)
        return found
