"""Check a problem over many seeds: its key, options, solution, figures and examples."""

import math
from collections.abc import Iterator
from contextlib import suppress
from difflib import get_close_matches
from itertools import pairwise, product

from tutor.algebra.display_trees import LAYOUTS
from tutor.algebra.one_line import as_text
from tutor.algebra.operations import calls
from tutor.algebra.tree import Amount, Name, Node, leaves, names
from tutor.authoring.unit_doubts import kind_doubts, variable_doubts
from tutor.bank.schema import NumericSpec
from tutor.figures.review import figure_faults, handbook_figure_faults
from tutor.files.faults import Fault, Faults, FileError
from tutor.files.schema import SYSTEMS
from tutor.grading.options import COUNT
from tutor.handbook.handbook import Handbook
from tutor.model.concept import ConceptVariant, texts_of
from tutor.model.problem import Problem
from tutor.model.variant import NumericVariant, Variant
from tutor.solver.methods import TooMuchWorkError
from tutor.solver.showing.blocks import Math
from tutor.solver.showing.numbers import keyed
from tutor.solver.solved import Solved
from tutor.solver.steps.equation import check_equation
from tutor.solver.template import placeholders
from tutor.solver.variable import rounded
from tutor.support.errors import InputError

EXAMPLES_WITHIN = 0.01
_LINES_WITHIN = 0.003


def validate(problem: Problem, seeds: range) -> list[Fault]:
    """Every fault found. A fault that many seeds share is reported once."""
    faults, source = Faults(), problem.file.source
    with faults.gathering(source):
        problem.verify()
    drawable = not faults
    faults += [*_wording_faults(problem), *variable_doubts(problem)]
    if problem.spec.handbook:
        faults += validate_handbook(problem.file.handbook)
    if drawable:
        faults += _doubts(problem)
        faults += _drawn_faults(problem, seeds)
    return FileError(faults).faults


def _doubts(problem: Problem) -> list[Fault]:
    """Formulas that load, but put a caution in the solution. A doubt in both systems of units is reported once."""
    chains = map(problem.chain, problem.unit_systems) if isinstance(problem.spec, NumericSpec) else ()
    found = [source.fault(doubt) for chain in chains for source, doubt in chain.doubts]
    return list({(fault.path, fault.line): fault for fault in reversed(found)}.values())


def _wording_faults(problem: Problem) -> Iterator[Fault]:
    """Likely slips in the text that do not stop a problem from loading."""
    spec, source, topics = (
        problem.spec,
        problem.file.source,
        [*problem.file.handbook.topics, *problem.file.library.topics],
    )
    if spec.topic not in topics and (near := get_close_matches(spec.topic, topics, n=1, cutoff=0.85)):
        yield source.at("topic").fault(
            f"There is no topic {spec.topic}. Did you mean {near[0]}? If it is new, add it under handbook, topics."
        )
    lines = [source.at("hints", index).fault("").line for index in range(len(spec.hints))]
    if any(
        a == b and hint[-1:] not in ".?!" for (a, b), hint in zip(pairwise(lines), spec.hints, strict=False)
    ):
        yield source.at("hints").fault(
            "Inside [ ], a comma starts a new hint. Put quotes around each, and end it with . or ?"
        )
    with suppress(FileError):
        for case, numbers in problem.cases:
            for text, place in () if numbers else texts_of(*case):
                for name in placeholders(text):
                    message = f"The placeholder {{{name}}} has no value. Add it under given, or write {{{{ for a brace."
                    yield place.fault(message, "{" + name)


def _drawn_faults(problem: Problem, seeds: range) -> list[Fault]:
    faults, source = Faults(), problem.file.source
    seen = set()
    try:
        with source.blamed():
            for units, seed in product(problem.unit_systems, _enough(problem, seeds)):
                variant = problem.variant(seed, units)
                for place, message in _variant_faults(variant):
                    if place not in seen:
                        seen.add(place)
                        faults.append(source.at(*place).fault(f"In {variant.code}: {message}"))
    except FileError as error:
        # The examples would fail in the same slow way.
        return [*faults, *error.faults]
    for name in problem.examples:
        with faults.gathering(source.at("examples", name)):
            faults += _example_faults(problem, name)
    return faults


def _enough(problem: Problem, seeds: range) -> range:
    """More seeds for a question with several cases, so that each is likely to come up."""
    return range(seeds.start, seeds.start + len(seeds) * max(1, len(problem.cases)))


def validate_handbook(handbook: Handbook) -> list[Fault]:
    """The faults of a handbook's own equations and tables, whether or not a problem uses them."""
    faults = Faults([*handbook.unit_faults, *kind_doubts(handbook)])
    with suppress(FileError), handbook.catalogue.in_force():
        for kind in handbook.quantities.own:
            with faults.gathering(handbook.quantities.sources[kind]):
                handbook.kind(kind)
            faults.stop_if_full()
        for system, entry in product(SYSTEMS, handbook.equations.own):
            with faults.gathering(handbook.equations.sources[entry]):
                check_equation(handbook, entry, system)
            faults.stop_if_full()
        for system, entry in product(SYSTEMS, handbook.tables.own):
            with faults.gathering(handbook.tables.sources[entry]):
                handbook.table(entry, system)
            faults.stop_if_full()
    return FileError([*faults, *handbook_figure_faults(handbook)]).faults


def _example_faults(problem: Problem, name: str) -> Iterator[Fault]:
    variant = problem.example(name)
    if not isinstance(variant, NumericVariant) or not isinstance(problem.spec, NumericSpec):
        return
    example, source = problem.spec.examples[name], problem.file.source.at("examples", name)
    for step, text in example.expect.items():
        with source.at("expect", step).blamed():
            expected, key = variant.marker.read(step, text), variant.solved.values[step]
        if not (
            math.isclose(expected.si, key, rel_tol=EXAMPLES_WITHIN)
            if isinstance(key, float)
            else variant.marker.accepts(step, text)
        ):
            message = f"The example expects {step} = {text}, but the steps give {variant.steps[step].shown}."
            yield source.at("expect", step).fault(f"{message} Find out which is wrong.")
    for part, wanted in (("accept", "correct"), ("reject", "incorrect")):
        for step, texts in getattr(example, part).items():
            for text in texts:
                if (verdict := variant.check(text, step)).status != wanted:
                    yield source.at(part, step).fault(
                        f"{step} = {text} should be {wanted}. The verdict: {verdict.message}"
                    )
    for place, message in _variant_faults(variant):
        yield problem.file.source.at(*place).fault(f"In {variant.code}: {message}")


def _second_roots(solved: Solved) -> Iterator[tuple[tuple[str | int, ...], str]]:
    for name, step in solved.chain.steps.items():
        with suppress(TooMuchWorkError):
            if (other := step.method.active(solved.values).rival(solved.state(), name)) is not None:
                both = f"{solved.shown(name)} and {as_text(rounded(other, step.variable.shown_unit, 3))}"
                yield (
                    step.source.place,
                    f"{name} has two roots, {both}. Which is meant? Say so with between, or a sign.",
                )


def _variant_faults(variant: Variant) -> Iterator[tuple[tuple[str | int, ...], str]]:
    if isinstance(variant, NumericVariant):
        yield from _second_roots(variant.solved)
    for name, step in variant.steps.items():
        if (verdict := variant.check(step.shown, name)).status != "correct":
            yield ("steps", name), f"the printed key, {step.shown}, is not accepted. {verdict.message}"
    for section in variant.solution.sections:
        if message := _line_fault([block for block in section.blocks if isinstance(block, Math)]):
            yield ("steps", section.name), message
    if (
        isinstance(variant, NumericVariant)
        and variant.answer.form != "text"
        and (message := _options_fault(variant))
    ):
        yield ("ask",), message
    if isinstance(variant, ConceptVariant) and len({each.text for each in variant.options}) < len(
        variant.options
    ):
        yield ("options",), "two options read the same. Keep their numbers apart with require."
    if isinstance(
        drawn := variant.numbers if isinstance(variant, ConceptVariant) else variant, NumericVariant
    ):
        for index, message in figure_faults(drawn.solved, drawn.figure_plans):
            yield ("figures", index), message


def _is_numbers(node: Node) -> bool:
    return (
        not names(node)
        and calls(node).isdisjoint(LAYOUTS)
        and any(isinstance(leaf, Amount) for leaf in leaves(node))
    )


def _line_fault(lines: list[Math]) -> str:
    """Key each line of numbers into a calculator, and compare with what is printed next."""
    sides = [
        (line.relation.sides[0], side)
        for line in lines
        if isinstance(line.relation.sides[0], Name)
        for side in line.relation.sides[1:]
    ]
    for (subject, working), (following, result) in pairwise(sides):
        if (
            subject == following
            and _is_numbers(working)
            and not isinstance(working, Amount)
            and isinstance(result, Amount)
        ):
            got = keyed(working, result.unit)
            if not math.isclose(
                got, result.number, rel_tol=_LINES_WITHIN, abs_tol=0 if result.number else 1e-6
            ):
                return f"the line {as_text(working)} gives {got:.4g} on a calculator, not {as_text(result)}."
    return ""


def _options_fault(variant: NumericVariant) -> str:
    options = variant.options
    texts = ", ".join(option.text for option in options)
    if len(options) != COUNT:
        return f"there is no room for {COUNT} options around {variant.answer.shown}. The tolerance is too wide for its size."
    try:
        readings = [variant.marker.read(variant.answer.name, option.text) for option in options]
    except InputError as error:
        return f"the options {texts} cannot be read back. {error}"
    numbers = [reading.si for reading in readings if not variant.answer.prompt]
    if any(a >= b for a, b in pairwise(numbers)):
        return f"the options {texts} do not ascend."
    if any(variant.marker.accepts(variant.answer.name, option.text) != option.correct for option in options):
        return f"not exactly one of the options {texts} is marked correct."
    return ""
