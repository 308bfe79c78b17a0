"""Expand a concept question into its cases. Each becomes a whole question, with the shared parts filled in."""

from dataclasses import replace

from tutor.bank.loading import ProblemFile
from tutor.bank.schema import MAX_SHOWN, ConceptCaseSpec, ConceptSpec, ItemSpec
from tutor.files.faults import Faults, Place, Source
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import quoted

Case = tuple[ConceptSpec, Source]


def cases_of(file: ProblemFile, spec: ConceptSpec) -> list[Case]:
    """Raises a FileError when one of them could not be asked or marked."""
    faults, cases = Faults(), []
    for index, case in enumerate(spec.cases or [ConceptCaseSpec.model_validate({})]):
        source = _seen_from(file.source, index)
        with faults.gathering(source.at("answer")):
            cases.append((whole := _whole(spec, case), source))
            for key in ("statement", "options", "explanation"):
                if not getattr(whole, key):
                    faults.append(source.at(key).fault(f'"{key}" is missing or empty. Add it.'))
            if whole.options and (objection := _objection(whole)):
                faults.append(source.at("options").fault(f'"options" {objection}.'))
    faults.raise_any()
    return cases


def _seen_from(source: Source, index: int) -> Source:
    """A case's keys stand in for the file's own, so that a fault points at the case's line."""
    own: dict[Place, int] = {
        place[2:]: line for place, line in source.lines.items() if place[:2] == ("cases", index)
    }
    return replace(source, lines={**source.lines, **own})


def _whole(spec: ConceptSpec, case: ConceptCaseSpec) -> ConceptSpec:
    options = [*case.options, *spec.options]
    texts = [option.text for option in options]
    for answer in case.answer:
        if answer not in texts:
            raise InputError(f"No option has the text {quoted(answer)}.{did_you_mean(answer, texts)}")
    if case.answer:
        options = [each.model_copy(update={"correct": each.text in case.answer}) for each in options]
    merged = {
        "statement": "\n".join(filter(None, (spec.statement, case.statement, spec.question))),
        "explanation": "\n".join(filter(None, (case.explanation, spec.explanation))),
        "options": options,
        "hints": [*case.hints, *spec.hints],
        "given": spec.given | case.given,
        "require": [*case.require, *spec.require],
        "figures": [*case.figures, *spec.figures],
        "source": case.source or spec.source,
    }
    return spec.model_copy(update=merged)


def _objection(spec: ConceptSpec) -> str:
    options: list[ItemSpec] = spec.options
    right, shown = sum(option.correct for option in options), spec.show or len(options)
    if len({option.text for option in options}) < len(options):
        return "has two with the same text. Reword one"
    if len(options) < max(2, shown):
        return f"needs at least {max(2, shown)} entries"
    if shown > MAX_SHOWN:
        return f"may have at most {MAX_SHOWN} entries. To draw a few from them, add show: 4"
    if spec.item == "single" and (not right or (right > 1 and not spec.show)):
        return "needs correct: true on exactly one option. For several, write item: multiple"
    if spec.item == "single" and len(options) - right < shown - 1:
        return f"needs at least {shown - 1} wrong ones, to show {shown}"
    if spec.item == "multiple" and not right:
        return "needs correct: true on at least one option"
    if spec.item == "match" and len({option.match for option in options} - {""}) < len(options):
        return "needs a different match on every option"
    return ""
