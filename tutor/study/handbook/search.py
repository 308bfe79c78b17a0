"""Search the handbook: titles first, then keywords, symbols, units, formulas, notes and the cells of tables."""

import math
import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from contextlib import suppress
from difflib import get_close_matches
from typing import NamedTuple

from tutor.files.schema import System
from tutor.handbook.schema import SymbolSpec
from tutor.study.handbook.conversions import Fact, facts
from tutor.study.handbook.pages import Page
from tutor.study.handbook.sheet import Sheet
from tutor.support.ascii import to_ascii
from tutor.support.errors import InputError

# What a word is worth, by where it is found.
_TITLE, _NAME, _KEYWORD, _LABEL, _FORMULA, _CELL, _REMARK = 10.0, 12.0, 6.0, 3.0, 3.0, 2.0, 1.0
_WORD_BEGUN = 0.7
_NUMBER_ROUNDED = 0.9
_OWN_SUBJECT = 1.15
_NUMBER = re.compile(r"(?:\d+\.?\d*|\.\d+)(?:e-?\d{1,2})?")
_TOKEN = re.compile(rf"(?>{_NUMBER.pattern})(?![^\W_])|[^\W_]+")
_SMALL_WORDS = frozenset(["a", "an", "and", "at", "for", "in", "of", "the", "to", "per"])


class Hit(NamedTuple):
    page: Page
    # In a table: what to look for among its rows.
    row: str = ""
    # On the page of conversions: the lines that match, the best first.
    facts: tuple[Fact, ...] = ()


def _tokens(text: str) -> list[str]:
    text = re.sub(r"(?<=\d),(?=\d{3}\b)", "", text)
    if not text.isascii():
        text = to_ascii(unicodedata.normalize("NFKC", text))
    return _TOKEN.findall(text.casefold())


def _singular(word: str) -> str:
    return (
        re.sub(r"(?<=\w\w)ies$", "y", word) if word.endswith("ies") else re.sub(r"(?<=\w\w[^s])s$", "", word)
    )


class _Words:
    """The words and numbers of a page or a line. Each is weighted by the best place that it appears in."""

    def __init__(self, *places: tuple[float, str], numbers: Iterable[float] = ()) -> None:
        self.worth: dict[str, float] = {}
        self._numbers = [(number, _KEYWORD) for number in numbers]
        for worth, text in sorted(places, reverse=True):
            for token in _tokens(text):
                if _NUMBER.fullmatch(token):
                    self._numbers.append((float(token), worth))
                else:
                    self.worth.setdefault(token, worth)
        self._sorted = sorted(self.worth)

    def score(self, token: str) -> float:
        if _NUMBER.fullmatch(token):
            low, high = _span(token)
            near = ((number, worth) for number, worth in self._numbers if low <= number < high)
            exact = float(token)
            best = max((w * (1 if math.isclose(n, exact) else _NUMBER_ROUNDED) for n, w in near), default=0.0)
            # It may be the start of a name such as 134a.
            return best or self._begun(token) * (self._begun(token) >= _KEYWORD * _WORD_BEGUN)
        stem = _singular(token)
        whole = max(self.worth.get(form, 0) for form in (token, stem, f"{stem}s"))
        return max(whole, self._begun(token))

    def _begun(self, start: str) -> float:
        begun = self._sorted[bisect_left(self._sorted, start) : bisect_left(self._sorted, start + "\uffff")]
        return max((self.worth[word] for word in begun), default=0) * _WORD_BEGUN * min(len(start) / 4, 1)


def _span(token: str) -> tuple[float, float]:
    """The numbers that someone may have rounded or cut short to this one."""
    digits, _, power = token.partition("e")
    number, step = float(token), 10.0 ** (int(power or 0) - len(digits.partition(".")[2]))
    if len(digits.replace(".", "").lstrip("0")) < 3:
        step = step * 1e-6
    return number - step / 2, number + step


class Index:
    def __init__(self, pages: Sequence[Page]) -> None:
        self.pages = pages
        self._words = {page: _words_of(page) for page in pages}
        self._names = {page: _names_of(page) for page in pages}
        self._facts = {fact: _words_of_fact(fact) for fact in facts()}
        self._sheets: dict[tuple[Page, System], Sheet] = {}
        self._cells: dict[tuple[Page, System], list[float]] = {}

    def sheet(self, page: Page, system: System) -> Sheet:
        if (page, system) not in self._sheets:
            self._sheets[page, system] = Sheet(page, system)
        return self._sheets[page, system]

    def search(self, query: str, system: System = "us", subject: str = "") -> list[Hit]:
        """Pages that have every word, or its start, the best first. Forgives a misspelling."""
        query = query[:200]
        if not (tokens := _tokens(query)):
            return [] if query.strip() else [Hit(page) for page in self.pages]
        tokens = [token for token in tokens if token not in _SMALL_WORDS] or tokens
        if found := self._ranked(query, tokens, system, subject):
            return found
        every = (*self._words.values(), *self._facts.values())
        known = {word for each in every for word, worth in each.worth.items() if worth >= _LABEL}
        corrected = [next(iter(get_close_matches(token, known, 1, 0.75)), token) for token in tokens]
        return self._ranked(query, corrected, system, subject)

    def _ranked(self, query: str, tokens: list[str], system: System, subject: str) -> list[Hit]:
        scored = []
        for page in self.pages:
            score, hit = self._match(page, query, tokens, system)
            if score:
                title = [token for token in _tokens(page.title) if token not in _SMALL_WORDS]
                named = sum(any(word.startswith(_singular(token)) for token in tokens) for word in title)
                # The more of a title that the words account for, the surer it is the page that is meant.
                score += 4 * named / max(len(title), 1) + _NAME * (query.strip() in self._names[page])
                scored.append((score * (_OWN_SUBJECT if page.subject == subject != "" else 1), hit))
        return [hit for _, hit in sorted(scored, key=lambda each: -each[0])]

    def _match(self, page: Page, query: str, tokens: list[str], system: System) -> tuple[float, Hit]:
        words = self._words[page]
        scores = [words.score(token) for token in tokens]
        if page.is_conversions:
            asked = [token for token, score in zip(tokens, scores, strict=True) if score < _KEYWORD]
            lines = {fact: [each.score(token) for token in asked] for fact, each in self._facts.items()}
            totals = {fact: sum(each) for fact, each in lines.items() if each and all(each)}
            if best := sorted(totals, key=lambda fact: -totals[fact]):
                of_page = sum(score for score in scores if score >= _KEYWORD)
                return of_page + totals[best[0]], Hit(page, facts=tuple(best))
        if page.sort == "tables":
            with suppress(InputError):
                return self._match_table(page, query, tokens, scores, system)
        return sum(scores) * all(scores), Hit(page)

    def _match_table(
        self, page: Page, query: str, tokens: list[str], scores: list[float], system: System
    ) -> tuple[float, Hit]:
        """Words name the table, and whatever is left over names a row: "interest 6 10"."""
        naming = {token for token, score in zip(tokens, scores, strict=True) if score > _LABEL * 1.1}
        parts = [part for part in query.split() if not set(_tokens(part)) <= naming | _SMALL_WORDS - {"in"}]
        row = " ".join(parts)
        if len(tokens) == 1 and _NUMBER.fullmatch(number := tokens[0]) and not naming:
            # A number alone was probably copied from a cell, so look in every column, not just the key.
            if not (scores[0] or self._has_cell(page, system, number)):
                return 0, Hit(page)
            sheet = self.sheet(page, system)
            row = sheet.pointer_to(*_span(number)) if sheet.table.key.unit else row
            return scores[0] or _REMARK / 2, Hit(page, row)
        if all(scores):
            return sum(scores), Hit(page, row)
        if (
            naming
            and re.match(r"(\w+ *= *)?[-−]?\.?\d", row)
            and self.sheet(page, system).find(row) is not None
        ):
            if all(score or token in _tokens(row) for token, score in zip(tokens, scores, strict=True)):
                return sum(score or _CELL for score in scores), Hit(page, row)
        missing = [token for token, score in zip(tokens, scores, strict=True) if not score]
        if all(_NUMBER.fullmatch(token) and self._has_cell(page, system, token) for token in missing):
            return sum(score or _REMARK / 2 for score in scores), Hit(page, row)
        return 0, Hit(page)

    def _has_cell(self, page: Page, system: System, token: str) -> bool:
        """Whether any cell has this number. A table's cells are read only when a number is searched for."""
        if (page, system) not in self._cells:
            columns = (column for column in self.sheet(page, system).columns if column.unit)
            self._cells[page, system] = sorted(
                {abs(float(c)) for each in columns for c in each.cells if c != "-"}
            )
        cells, number = self._cells[page, system], float(token)
        return number in cells[bisect_left(cells, number) :][:1]


def _words_of_fact(fact: Fact) -> _Words:
    own, *others = fact.units
    # A compound unit is not the answer to a search for one of its parts.
    is_one_word = len(_tokens(own)) == 1
    is_unit = is_one_word and fact.sides[0].startswith("1")
    return _Words(
        (_NAME + 3 if is_unit else _LABEL * 2, own),
        (_NAME + 3 if is_unit and len(_tokens(fact.name)) == 1 else _KEYWORD + is_unit, fact.name),
        (_NAME, fact.also),
        (_KEYWORD - 1, fact.section),
        (_KEYWORD - 1, " ".join(re.sub(r"\^\d", "", each) for each in others)),
        numbers=fact.numbers,
    )


def _names_of(page: Page) -> set[str]:
    """The symbol that an equation gives, or a table's headings that are symbols, in their own case."""
    if page.sort == "tables":
        return {each.label for each in page.handbook.tables[page.id].columns.values() if "/" in each.label}
    if page.sort == "equations" and (formula := page.handbook.equations[page.id].formula):
        return {formula.us.partition("=")[0].strip()}
    return set()


def _words_of(page: Page) -> _Words:
    handbook = page.handbook
    symbols: dict[str, SymbolSpec] = {}
    places = [(_TITLE, page.title), (_KEYWORD, page.id), (_REMARK, f"{page.subject} {page.section}")]
    if page.sort == "equations":
        entry = handbook.equations[page.id]
        symbols |= entry.symbols
        formulas = f"{entry.formula.us} {entry.formula.si}" if entry.formula else ""
        units = " ".join(unit for each in entry.units.values() for unit in each.values())
        places += [(_KEYWORD, " ".join(entry.keywords)), (_FORMULA, re.sub(r"\^\d\b", "", formulas))]
        places += [(_CELL, units), (_REMARK, f"{entry.valid} {entry.why} {entry.source} equation formula")]
    elif page.sort == "tables":
        table = handbook.tables[page.id]
        symbols |= table.columns
        parts = [part for part in (table.us, table.si, table.both) if part]
        cells = " ".join(cell for part in parts for row in (part.units, *part.rows) for cell in row)
        keys = " ".join(
            row[0] for part in parts for row in part.rows if row and not _NUMBER.fullmatch(row[0])
        )
        places += [(_KEYWORD, f"{' '.join(table.keywords)} table"), (_LABEL, keys), (_CELL, cells)]
        places += [(_REMARK, f"{table.note} {table.source}")]
    elif page.sort == "charts":
        chart = handbook.charts[page.id]
        places += [(_KEYWORD, f"{chart.get('keywords', '')} chart"), (_REMARK, str(chart.get("source", "")))]
    else:
        symbols |= page.constants
        values = " ".join(
            f"{each.value.us.split()[0]} {each.value.si.split()[0]}" for each in page.constants.values()
        )
        places += [(_KEYWORD, "units factors" if page.is_conversions else values)]
    labels = " ".join(f"{name} {each.symbol} {page.meaning(each)}" for name, each in symbols.items())
    kinds = " ".join(each.kind for each in symbols.values())
    return _Words(*places, (_LABEL, labels), (_CELL, kinds))
