"""Find an ambiguous unit: just F, C or H, with no clue in the label. The file still loads, with the usual meaning."""

from collections.abc import Iterator

from tutor.bank.schema import NumericSpec
from tutor.files.faults import Fault
from tutor.handbook.handbook import Handbook
from tutor.model.problem import Problem
from tutor.units.dimensions import doubt_about


def kind_doubts(handbook: Handbook) -> Iterator[Fault]:
    for kind_id in handbook.quantities.own:
        kind = handbook.quantities[kind_id]
        if doubt := doubt_about(kind.unit.us, kind.label) or doubt_about(kind.unit.si, kind.label):
            yield handbook.quantities.sources[kind_id].at("unit").fault(doubt)


def variable_doubts(problem: Problem) -> Iterator[Fault]:
    givens = problem.spec.given if isinstance(problem.spec, NumericSpec) else {}
    for name, given in givens.items():
        if given.unit and not given.kind:
            if doubt := doubt_about(given.unit.us, given.label) or doubt_about(given.unit.si, given.label):
                yield problem.file.source.at("given", name, "unit").fault(doubt)
