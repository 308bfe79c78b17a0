"""A printed paper, typeset by Typst. The key and the solutions start on pages of their own."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, groupby
from typing import NamedTuple, TypeVar

from tutor.algebra.tree import Amount
from tutor.export.booklet import Booklet, Paper, Question
from tutor.export.pictures import Picture
from tutor.export.typesetting import Binder, Press
from tutor.export.typst_math import TypstMath, string
from tutor.export.wrapping import run_on
from tutor.figures import AFTER_PLAN
from tutor.solution.prose import lines_and_tables
from tutor.solution.text import cell_text
from tutor.solver.showing.blocks import Block, Cell, Grid, Math, Prose
from tutor.support.superscripts import RAISED

T = TypeVar("T")

_MATH = TypstMath()
_INCHES_A_MINUTE, _LEAST_INCHES, _MOST_INCHES = 0.25, 1.2, 2.4
_INCHES_A_PIXEL = 0.0086
# Heights are estimated, generously: to have Typst measure each question would nearly double its time.
_INCHES_A_LINE, _LETTERS_A_LINE, _INCHES_A_PAGE = 0.22, 75, 8.0
_WHOLE_WIDTH, _ONE_COLUMN = "6.4in", "3.2in"
# How much is typeset at once. Typst takes about 2 MB per question, and up to 30 MB per worked solution.
_QUESTIONS_A_PIECE, _KEY_ROWS_A_PIECE = 60, 1000
_SOLUTIONS_A_PIECE, _COMPACT_A_PIECE, _SHORT_QUIZ = 5, 20, 12


class _PageRun(NamedTuple):
    """Pages that are numbered from 1."""

    running: str
    # Each is a list of Typst calls that can be typeset by itself.
    pieces: list[Iterable[str]]

    def source(self, calls: Iterable[str], first_page: int = 1) -> str:
        return f"#part({string(self.running)}, {first_page}, {_joined(calls)})\n"


def render(booklet: Booklet) -> bytes:
    title = booklet.quiz.title
    parts = [_PageRun(booklet.heading(paper), _paper(booklet, paper)) for paper in booklet.papers]
    if booklet.solutions:
        parts += [
            _PageRun(f"{title}: key", _keys(booklet)),
            _PageRun(f"{title}: solutions", _solutions(booklet)),
        ]
    press = Press(title)
    if len(booklet.papers) == 1 and all(len(part.pieces) == 1 for part in parts):
        # Only a document that is typeset in one piece keeps the tags that a screen reader uses.
        made = press.pdf("".join(part.source(part.pieces[0]) for part in parts), tagged=True)
    else:
        made = _in_pieces(booklet, parts, press)
    booklet.warnings.extend(press.warnings)
    return made


def _in_pieces(booklet: Booklet, parts: list[_PageRun], press: Press) -> bytes:
    binder, done, total = Binder(booklet.quiz.title), 0, sum(len(part.pieces) for part in parts)
    for part in parts:
        # Printed on both sides, no two versions may share a sheet, nor the key share one with a paper.
        binder.start_part()
        for calls in part.pieces:
            booklet.progress(f"Typesetting: {done / total:.0%}")
            binder.add(press.pdf(part.source(calls, binder.next_page)))
            done += 1
    return binder.pdf()


def _batches(items: Sequence[T], size: int) -> list[Sequence[T]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def _joined(calls: Iterable[str]) -> str:
    return "{\n" + "\n".join(calls) + "\n}"


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _picture(picture: Picture, caption: str) -> str:
    return f"picture({string(picture.svg)}, {picture.size[0] * _INCHES_A_PIXEL:.3f}in, {string(picture.caption)}, {caption})"


def _lines(text: str) -> list[str]:
    return [line for line in text.splitlines() if line.strip()]


def _words(text: str) -> str:
    """No line ends between a number and its unit."""
    return string(re.sub(rf"(?<![\w.,])(\d[\d.,×{RAISED}]*) (?=[^\W\d]|°)", "\\1\u00a0", text))


def _statement(text: str) -> list[str]:
    return [
        f"par({_words(part)})" if isinstance(part, str) else _grid(part, lambda cell: string(cell_text(cell)))
        for part in lines_and_tables(text)
    ]


def _grid(grid: Grid, spell: Callable[[Cell], str], room: str = _WHOLE_WIDTH) -> str:
    head = (
        spell(cell) + (f" + linebreak() + small({string(unit)})" if unit else "")
        for cell, unit in zip(grid.headings, grid.units, strict=True)
    )
    cells = [*head, *(spell(cell) for row in grid.rows for cell in row)]
    return f"ruled({len(grid.headings)}, {_array(cells)}, {room})"


def _paper(booklet: Booklet, paper: Paper) -> list[Iterable[str]]:
    middle = booklet.quiz.second_half
    halves = paper.questions[:middle], paper.questions[middle:]
    batches = [batch for half in halves for batch in _batches(half, _QUESTIONS_A_PIECE)]
    return [_questions(booklet, paper, batch) for batch in batches]


def _questions(booklet: Booklet, paper: Paper, batch: Sequence[Question]) -> Iterator[str]:
    if batch[0].number == 1:
        texts = (booklet.heading(paper), booklet.summary, booklet.directions, booklet.small_print)
        yield f"front(..{_array(map(string, texts))})"
    yield from map(_question, batch)
    if batch[-1] is paper.questions[-1]:
        yield "finish()"
        yield from _references(paper)
    elif interval := booklet.interval_before(paper.questions[batch[-1].number]):
        yield f"interval({string(interval)})"


def _references(paper: Paper) -> Iterator[str]:
    if paper.tables:
        yield "pagebreak()"
        yield 'heading("Tables")'
    for table in paper.tables:
        grid = _grid(table.grid, lambda cell: string(cell_text(cell)))
        long = _too_long([table.title, table.note], (len(table.grid.rows) + 3) * _INCHES_A_LINE)
        yield f"handbook({string(table.title)}, {grid}, {string(table.note)}, {long})"
    for chart in paper.charts:
        yield f"chart({string(chart.title)}, {string(chart.picture.svg)}, {string(chart.note)})"


def _question(question: Question) -> str:
    problem = question.variant.problem
    body = _statement(question.statement)
    body += (_picture(each, string(each.caption)) for each in question.pictures)
    if question.instruction and not question.accepted:
        body.append(f"par(emph({string(question.instruction)}))")
    choices = _array(_array([string(f"({each.letter})"), string(each.text)]) for each in question.choices)
    drawn = sum(each.size[1] * _INCHES_A_PIXEL + 0.4 for each in question.pictures)
    # There is room to work on both sides of a sketch.
    inches = max(min(problem.minutes * _INCHES_A_MINUTE, _MOST_INCHES) - drawn / 2, _LEAST_INCHES)
    room = 0.0 if problem.kind == "concept" else inches
    unit = question.accepted.unit.text if question.accepted else ""
    after_blank = "none" if question.item in ("single", "multiple") else string(unit)
    long = _too_long([*_lines(question.statement), *(each.text for each in question.choices)], room + drawn)
    return f"question({question.number}, {room:.2f}in, {_joined(body)}, {choices}, {after_blank}, {long})"


def _too_long(paragraphs: Iterable[str], other_inches: float) -> str:
    """Whether it may not fit on one page, and so has to be allowed to split."""
    lines = sum(len(text) // _LETTERS_A_LINE + 1.4 for text in paragraphs)
    return "true" if lines * _INCHES_A_LINE + other_inches > _INCHES_A_PAGE else "false"


def _keys(booklet: Booklet) -> list[Iterable[str]]:
    note = (
        f"Seed {booklet.quiz.seed}. The command tutor solve CODE prints the worked solution of any question."
    )
    batches = _batches(booklet.papers, _KEY_ROWS_A_PIECE // len(booklet.quiz.questions))
    first, *rest = ([_key(paper, bool(booklet.quiz.turn)) for paper in batch] for batch in batches)
    return [chain(['heading("Key")', f"par(small({string(note)}))"], first), *rest]


def _key(paper: Paper, by_area: bool) -> str:
    rows = (
        _array(map(string, (area * (by_area and not place), str(each.number), each.key, each.variant.code)))
        for area, questions in groupby(paper.questions, lambda each: each.area)
        for place, each in enumerate(questions)
    )
    return f"key({string(paper.label)}, {_array(rows)})"


def _solutions(booklet: Booklet) -> list[Iterable[str]]:
    """Only the first version's: those of a whole class would run to a thousand pages."""
    paper, compact = booklet.papers[0], booklet.compact

    def calls(batch: Sequence[Question]) -> Iterator[str]:
        yield "set page(columns: 2)\nset text(size: 9pt)" if compact else "set text(size: 10.5pt)"
        if batch[0].number == 1:
            yield f"heading({string(f'Worked solutions: {paper.label}' if paper.label else 'Worked solutions')})"
        for question in batch:
            yield from _Solution(question, compact).calls()

    is_short = len(booklet.papers) == 1 and len(paper.questions) <= _SHORT_QUIZ
    size = _COMPACT_A_PIECE if compact else _SHORT_QUIZ if is_short else _SOLUTIONS_A_PIECE
    return list(map(calls, _batches(paper.questions, size)))


class _Solution:
    def __init__(self, question: Question, compact: bool) -> None:
        self.question = question
        self._compact = compact
        self._room = _ONE_COLUMN if compact else _WHOLE_WIDTH

    def calls(self) -> Iterator[str]:
        question, solution = self.question, self.question.solution
        title, answer = string(f"Question {question.number}: {solution.title}"), string(question.key)
        if self._compact:
            yield f"brief({title}, {answer})\nlet step = brief-step"
        else:
            yield f"solution({title}, {string(solution.code)}, {_joined(_statement(question.statement))}, {answer})"
        yield from self._paragraphs(solution.plan)
        yield from (_picture(each, self._prose(each.caption)) for each in question.pictures_after[AFTER_PLAN])
        for number, section in enumerate(solution.sections, 1):
            heading = f"{number}. {section.heading}" if len(solution.sections) > 1 else section.heading
            titles = "; ".join(each.title for each in section.references)
            handbook = (
                f" + h(1em) + small(text(weight: 100, {string(f'Handbook: {titles}')}))" if titles else ""
            )
            yield f"step({self._prose(heading)}{handbook})"
            yield from self._paragraphs(section.why)
            for block in run_on(section.blocks):
                yield from self._block(block)
            yield from (
                _picture(each, self._prose(each.caption)) for each in question.pictures_after[section.name]
            )
        yield from (f'par(strong("Caution. ") + {self._prose(each)})' for each in solution.cautions)
        if solution.takeaway:
            yield from ('step("Remember")', *self._paragraphs(solution.takeaway))
        if solution.wrong_answers:
            yield from (
                'step("Where wrong answers come from")',
                f"list(..{_array(map(self._prose, solution.wrong_answers))})",
            )

    def _prose(self, text: str) -> str:
        runs = self.question.subscripted(text)
        return " + ".join(
            _words(run) + (f" + sub({string(lowered)})" if lowered else "") for run, lowered in runs
        )

    def _paragraphs(self, text: str) -> list[str]:
        return [f"par({self._prose(line)})" for line in _lines(text)]

    def _block(self, block: Block) -> list[str]:
        match block:
            case Prose(text):
                return self._paragraphs(text)
            case Math(relation, _, aside):
                pieces = _array(f"$display({piece})$" for piece in _MATH.pieces(relation))
                return [f"working({pieces}, {self._prose(aside) if aside else 'none'}, {self._room})"]
            case Grid():
                return [f"pad(left: 1.5em, {_grid(block, self._cell, f'{self._room} - 1.5em')})"]

    def _cell(self, cell: Cell) -> str:
        return self._prose(cell_text(cell)) if isinstance(cell, str | Amount) else f"${_MATH.typeset(cell)}$"
