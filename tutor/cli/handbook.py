"""tutor handbook"""

from collections.abc import Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from tutor.cli.options import Ascii, Json, Problems, Subjects, Units, open_bank
from tutor.cli.output import say, say_json, warn, width
from tutor.support.errors import InputError
from tutor.support.text import quoted

if TYPE_CHECKING:
    from tutor.files.schema import System
    from tutor.model.bank import Bank
    from tutor.study.handbook.search import Hit

_IN_FULL = 3
_MOST_LISTED = 15
_MOST_FACTS = 8
_LONG_TABLE = 50
_ROWS_ABOUT = 3


def handbook(
    query: Annotated[
        list[str] | None, typer.Argument(help="Words to look for. With none, lists every entry.")
    ] = None,
    subjects: Subjects = None,
    sort: Annotated[
        str | None,
        typer.Option(
            "--list",
            metavar="SORT",
            help="For authors: list the ids of kinds, units, constants, equations, tables, runs, mistakes, "
            "topics, subjects or exams.",
        ),
    ] = None,
    units: Units = None,
    everything: Annotated[bool, typer.Option("--all", help="Print every match in full.")] = False,
    problems: Problems = None,
    as_json: Json = False,
    ascii_only: Ascii = False,
) -> None:
    """Look up equations and tables."""
    from tutor.solution.text import plain
    from tutor.study.handbook.pages import WHOSE, pages_of, subjects_of
    from tutor.study.handbook.search import Hit, Index
    from tutor.study.handbook.text import page_lines
    from tutor.support.settings import read_settings

    words = " ".join(query or ())
    bank = open_bank(problems)
    if sort is not None:
        _list_ids(bank, sort, subjects or (), words, as_json)
        return
    settings, notice = read_settings()
    if notice:
        warn(notice)
    system: System = "si" if (units or settings.system) == "si" else "us"
    pages = pages_of(bank, subjects or ())
    named = [Hit(page) for page in pages if page.id == words]
    found = Index(pages).search(words, system) if words.strip() else list(map(Hit, pages))
    found = [*named, *(hit for hit in found if hit.page.id != words)]
    if not found:
        raise InputError(
            f"Nothing in the handbook matches {quoted(words)}. Try one word, or just the start of it. "
            "To list the kinds, units or mistakes, add --list."
        )

    def whole(hit: Hit) -> str:
        return plain(page_lines(hit.page, system, width()))

    if as_json:
        say_json(
            [
                {"id": hit.page.id, "sort": hit.page.sort, "title": hit.page.title, "text": whole(hit)}
                for hit in found
            ]
        )
        return
    in_full = len(found) if everything else 0 if not words else len(named) or _IN_FULL
    if not words:
        say(WHOSE)
    for hit in found[:in_full]:
        excerpt = "" if everything or named else _excerpt(hit, system)
        say(f"{excerpt or whole(hit)}\n")
    if not (rest := [hit.page for hit in found[in_full:]]):
        return
    widest = max(len(page.id) for page in rest)
    say("Also:" if words else "Give an id or any words to read an entry.")
    titles, subject = subjects_of(bank, pages), ""
    for page in rest[: _MOST_LISTED if words else None]:
        if not words and page.subject != subject:
            say(f"\n{titles[subject := page.subject]}")
        say(f"  {page.id:{widest}}  {page.title}")
    if words and len(rest) > _MOST_LISTED:
        say(
            f"  and {len(rest) - _MOST_LISTED} more. Add a word or --subject to narrow them, or --all to read them."
        )


def _excerpt(hit: "Hit", system: "System") -> str:
    """The part of a long page that was looked for. A short page has none."""
    from tutor.solution.text import plain
    from tutor.study.handbook.sheet import Sheet
    from tutor.study.handbook.text import fact_lines, row_lines

    page, advice = hit.page, ""
    if hit.facts:
        lines = fact_lines(hit.facts[:_MOST_FACTS], width())
    elif page.sort == "tables" and (sheet := Sheet(page, system)).length > _LONG_TABLE:
        row = sheet.find(hit.row)
        first = max((row or 0) - _ROWS_ABOUT, 0)
        lines = row_lines(sheet, range(first, min(first + 2 * _ROWS_ABOUT + 2, sheet.length)), width())
        if row is None:
            advice = f"Add {' and '.join(key.label for key in sheet.keys)} to your words to go to a row. "
    else:
        return ""
    return f"{page.title}\n\n{plain(lines)}\n\n{advice}For the whole page: tutor handbook {page.id}"


def _list_ids(bank: "Bank", sort: str, subjects: Sequence[str], words: str, as_json: bool) -> None:
    from tutor.authoring.catalog import catalog

    found = catalog(bank, sort, subjects, words)
    if as_json:
        say_json([asdict(each) for each in found])
        return
    if not found:
        warn(f"No {sort} match. Try fewer words, or leave out --subject.")
    is_grouped = sort not in ("subjects", "exams")
    for home in dict.fromkeys(each.subject if is_grouped else "" for each in found):
        rows = [each for each in found if home in ("", each.subject)]
        widest = max(len(each.id) for each in rows)
        say("\n".join([home, *(f"  {each.id:{widest}}  {each.text}" for each in rows)]).strip("\n"))
