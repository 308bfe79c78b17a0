"""Check the names that a problem file mentions outside its formulas: in placeholders, ask, examples and so on."""

from collections.abc import Collection, Mapping, Sequence

from tutor.files.faults import Place, Source
from tutor.solver.chain import ChainStep
from tutor.solver.draft import Draft
from tutor.solver.givens import Given
from tutor.solver.steps.kinds import kind_of
from tutor.solver.steps.trial import TrialKeys
from tutor.solver.template import placeholders, stray_brace
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import listed, quoted
from tutor.units.column_heights import REFERENCE_LIQUID


def check_names(draft: Draft) -> None:
    """Keys such as ask, parts and examples must name steps, givens and mistakes that exist."""
    spec = draft.spec
    wanted = [(spec.ask, ("ask",)), *((name, ("parts", name)) for name in spec.parts)]
    wanted += [(name, ("guided", name)) for name in spec.guided]
    for example_name, example in spec.examples.items():
        for part in ("expect", "accept", "reject"):
            wanted += [(name, ("examples", example_name, part, name)) for name in getattr(example, part)]
    _check_among(draft, wanted, draft.steps, "step")
    pinned = [
        (name, ("examples", key, "given", name)) for key, each in spec.examples.items() for name in each.given
    ]
    _check_among(draft, pinned, spec.given, "given")
    if spec.column_of:
        _check_among(
            draft, [(spec.column_of, ("column_of",))], [*draft.scope.dimensions, REFERENCE_LIQUID], "density"
        )
    if spec.ask in spec.parts:
        draft.faults.append(
            draft.file.source.at("parts").fault(f"{spec.ask} is the last question. Take it out of parts.")
        )
    for section in ("teaches", "skip_mistakes"):
        for index, mistake in enumerate(getattr(spec, section)):
            with draft.at(draft.file.source.at(section, index)):
                draft.scope.handbook.mistakes.need(mistake)


def _check_among(
    draft: Draft, wanted: Sequence[tuple[str, Place]], known: Collection[str], sort: str
) -> None:
    for name, place in wanted:
        if name not in known and name not in draft.scope.broken and not draft.scope.incomplete:
            with draft.at(draft.file.source.at(*place)):
                advice = did_you_mean(name, known) or f" Use {listed(list(known), 'or')}."
                raise InputError(f"{name} is not a {sort}.{advice}")


def check_texts(draft: Draft) -> None:
    """Check every placeholder. Text that is shown before the answer may not print a step."""
    spec, at = draft.spec, draft.file.source.at
    early = [
        (spec.statement, at("statement")),
        (spec.question, at("question")),
        (spec.plan, at("plan")),
        *((text, at("parts", name)) for name, text in spec.parts.items()),
    ]
    early += [(hint, at("hints", index)) for index, hint in enumerate(spec.hints)]
    for step, source in draft.steps.values():
        early += [(step.why, source.at("why")), (step.label, source.at("label"))]
        if texts := kind_of(step).texts:
            early += [(text, source.at(*place)) for place, text in texts(step).items()]
        if isinstance(step, TrialKeys):
            check_text(draft, step.otherwise, source.at("otherwise"), ())
    early += [(given.label, at("given", name, "label")) for name, given in spec.given.items()]
    for text, source in early:
        check_text(draft, text, source, draft.steps)
    check_text(draft, spec.takeaway, at("takeaway"), ())


def check_shown(draft: Draft, givens: Mapping[str, Given], steps: Mapping[str, ChainStep]) -> None:
    """The question must show every given that the steps use, in its words or in a figure."""
    spec, at = draft.spec, draft.file.source.at
    printed = {*draft.shown, *placeholders(spec.statement), *placeholders(spec.question)}
    # The coefficients of an expression are there to be read in it.
    printed |= {each for name in printed if name in givens for each in givens[name].reveals}
    used = {name for step in steps.values() for name in step.method.inputs}
    for name, given in givens.items():
        if name in used and name not in printed and not given.hidden:
            message = (
                f"The steps use {name}, but the statement never shows it. Put {{{name}}} in the statement."
            )
            draft.faults.append(at("given", name).fault(message))


def check_text(draft: Draft, text: str, source: Source, secret: Collection[str]) -> None:
    """Check the placeholders of one text. It may not print the `secret` names."""
    scope = draft.scope
    if stray := stray_brace(text):
        message = (
            f"{quoted(stray)} is not a placeholder. Write just a name, as in {{Q}}, or {{{{ for a brace."
        )
        draft.faults.append(source.fault(message, stray))
    for name in dict.fromkeys(placeholders(text)):
        if name in secret:
            message = f"{{{name}}} is a step, so this would give an answer away. Use words."
            draft.faults.append(source.fault(message, "{" + name))
        elif name not in scope.variables and name not in scope.broken:
            if name in scope.handbook.constants or scope.incomplete:
                with draft.at(source):
                    scope.resolve([name])
            else:
                advice = did_you_mean(name, scope.variables) or " Add it under given."
                draft.faults.append(
                    source.fault(f"The placeholder {{{name}}} has no value.{advice}", "{" + name)
                )
        draft.faults.stop_if_full()
