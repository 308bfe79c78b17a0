"""The handbook's pages, from the same data that the solver uses, and its contents."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from tutor.bank import shipped
from tutor.figures.charts.chart import HandbookChart, handbook_chart
from tutor.files.schema import System
from tutor.handbook.handbook import Handbook
from tutor.handbook.layer import Layer
from tutor.handbook.schema import ConstantSpec, SymbolSpec
from tutor.model.bank import Bank

Sort = Literal["equations", "tables", "charts", "constants"]
WHOSE = "This handbook is the tutor's own, not NCEES's. Practice with the exam's own reference too."
CONVERSIONS = "constants"
_HAS_PAGES = re.compile(rb"\b(equations|tables|charts):")


@dataclass(frozen=True, eq=False)
class Page:
    handbook: Handbook
    sort: Sort
    id: str
    title: str
    # Where the contents list it. The page of conversions has no subject.
    subject: str = ""
    section: str = ""

    @property
    def chart(self) -> str | None:
        """The id of the chart that it is, or that plots it."""
        if self.sort == "equations":
            return self.handbook.equations[self.id].chart
        return self.id if self.sort == "charts" else None

    @property
    def is_conversions(self) -> bool:
        return self.sort == "constants" and self.id == CONVERSIONS

    @property
    def constants(self) -> dict[str, ConstantSpec]:
        """The constants that this page lists, if it is a page of constants."""
        layers = [
            each for each in self.handbook.layers if self.is_conversions or each.subject == self.subject
        ]
        return {name: each for layer in reversed(layers) for name, each in layer.entries["constants"].items()}

    def built_chart(self, system: System) -> HandbookChart:
        return handbook_chart(self.handbook, self.chart or "", system)

    def meaning(self, symbol: SymbolSpec) -> str:
        kind = self.handbook.quantities.get(symbol.kind)
        return symbol.label or (kind.label if kind else "")


def pages_of(bank: Bank, subjects: Iterable[str] = ()) -> list[Page]:
    """Every entry that any problem of these subjects can use, the learner's own included, in reading order."""
    library, wanted = bank.library, [bank.find_subject(each) for each in subjects]
    shared = [library.handbook(each) for each in wanted or bank.subjects if each in library.subject_ids]
    layers = {layer: layer.subject for each in shared for layer in each.layers}
    if not wanted:
        layers.setdefault(bank.handbook.layers[0], "")
    for problem_id, (subject, _) in bank.filed().items():
        if (subject in wanted or not wanted) and _may_have_pages(bank, problem_id):
            problem = bank[problem_id]
            for layer in problem.file.handbook.layers if problem.spec.handbook else ():
                layers.setdefault(layer, layer.subject or subject)
    pages = [page for layer, subject in layers.items() for page in _pages_in(bank, layer, subject or "other")]
    order = {subject: index for index, subject in enumerate(library.subject_ids)}
    last = {"Tables": 1, "Charts": 2, "Constants": 3}
    pages.sort(
        key=lambda page: (order.get(page.subject, len(order)), last.get(page.section, 0), page.section)
    )
    return [Page(bank.handbook, "constants", CONVERSIONS, "Conversions and constants"), *pages]


def _may_have_pages(bank: Bank, problem_id: str) -> bool:
    # Parsing every problem would take seconds, and few have an entry of their own.
    return problem_id in bank.own or bool(_HAS_PAGES.search(shipped.problem_paths()[problem_id].read_bytes()))


def _pages_in(bank: Bank, layer: Layer, subject: str) -> Iterator[Page]:
    handbook, library = layer.home(), bank.library
    for entry_id, entry in layer.entries["equations"].items():
        # An author files related equations together, so the file names the section.
        file = layer.sources["equations"][entry_id].path.stem
        section = file.replace("-", " ").capitalize() if layer.subject else "Other equations"
        if layer.subject and library.topics.get(file) == subject:
            section = library.topic_title(file, subject)
        yield Page(handbook, "equations", entry_id, entry.title, subject, section)
    for entry_id, table in layer.entries["tables"].items():
        yield Page(handbook, "tables", entry_id, table.title, subject, "Tables")
    for entry_id, chart in layer.entries["charts"].items():
        yield Page(handbook, "charts", entry_id, str(chart.get("title", entry_id)), subject, "Charts")
    if layer.subject and layer.entries["constants"]:
        title = f"Constants: {library.subject_title(subject)}"
        yield Page(handbook, "constants", f"constants-{subject}", title, subject, "Constants")


def subjects_of(bank: Bank, pages: Sequence[Page]) -> dict[str, str]:
    """The titles of the subjects that have pages, by id."""
    return {
        each: bank.library.subject_title(each) for each in dict.fromkeys(p.subject for p in pages) if each
    }
