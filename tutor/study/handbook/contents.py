"""What the handbook lists: the subjects, one subject's pages, or what a search found. And a reader's place in it."""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from tutor.files.schema import System
from tutor.model.bank import Bank
from tutor.study.handbook.pages import Page, pages_of, subjects_of
from tutor.study.handbook.search import Hit, Index


@dataclass
class Place:
    # The subject whose contents are listed when there is no search. If empty, the subjects are listed.
    subject: str = ""
    query: str = ""
    chosen: Page | None = None
    # Whether that page has the whole pane.
    is_open: bool = False
    row: str = ""
    # None until the reader scrolls.
    top: int | None = None
    left: int = 0


class Entry(NamedTuple):
    """A line of the list. It leads to a page, to a subject ("" for all of them), or, as a heading, nowhere."""

    title: str
    remark: str = ""
    target: Hit | str | None = None


class Contents:
    def __init__(self, bank: Bank) -> None:
        self.index = Index(pages_of(bank))
        self.subjects = subjects_of(bank, self.index.pages)
        self._places: dict[str, Place] = {}

    def place_for(self, subject: str) -> Place:
        """Where the reader last was, while working in this subject. It starts at that subject's contents."""
        return self._places.setdefault(subject, Place(subject if subject in self.subjects else ""))

    def place_of(self, sort: str, page_id: str, title: str) -> Place:
        wanted = (
            page for page in self.index.pages if (page.sort, page.id, page.title) == (sort, page_id, title)
        )
        return Place(page.subject, chosen=page, is_open=True) if (page := next(wanted, None)) else Place()

    def listed(self, place: Place, system: System) -> list[Entry]:
        if place.query.strip():
            hits = self.index.search(place.query, system, place.subject)
            return [Entry(hit.page.title, self._where(hit.page), hit) for hit in hits]
        conversions, *pages = self.index.pages
        entries = [Entry(conversions.title, target=Hit(conversions))]
        if not place.subject:
            return entries + [Entry(f"▸ {title}", target=each) for each, title in self.subjects.items()]
        entries.insert(0, Entry("◂ All subjects", target=""))
        own = (page for page in pages if page.subject == place.subject)
        for section, group in groupby(own, key=lambda page: page.section):
            entries += [Entry(section), *(Entry(f"  {page.title}", target=Hit(page)) for page in group)]
        return entries

    def sections(self, subject: str) -> list[str]:
        return list(dict.fromkeys(page.section for page in self.index.pages if page.subject == subject))

    def _where(self, page: Page) -> str:
        sort = {"tables": "table", "charts": "chart"}.get(page.sort)
        return " · ".join(filter(None, [sort, self.subjects.get(page.subject)]))
