"""A question and its solution as HTML, for the web page, Moodle, Canvas and Anki. It needs no style sheet."""

import html
import re
from collections.abc import Callable, Iterable

from tutor.algebra.tree import Amount
from tutor.export.booklet import Question
from tutor.export.charts import PrintedChart
from tutor.export.mathml import MathMl
from tutor.export.pictures import Picture
from tutor.export.tables import PrintedTable
from tutor.export.wrapping import run_on
from tutor.figures import AFTER_PLAN
from tutor.solution.prose import lines_and_tables
from tutor.solution.text import cell_text
from tutor.solver.showing.blocks import Block, Cell, Grid, Math, Prose
from tutor.support.text import printable

_MATHML = MathMl()
# Not a style on each cell: Canvas drops the text of a question that is over 16 kB.
_TABLE = '<table border="1" cellpadding="4" style="border-collapse: collapse">'


def escaped(text: str) -> str:
    return html.escape(printable(text))


def words(text: str) -> str:
    """Escape text for HTML, and also against $$, \\( and \\[ (which start math) and Anki's [sound:x]."""
    parted = re.sub(r"\$(?=\$)|\\(?=[(\[])", lambda found: f"<span>{found[0]}</span>", escaped(text))
    return parted.replace("[", "&#91;")


def paragraphs(text: str, spell: Callable[[str], str] = words) -> str:
    return "".join(
        f"<p>{spell(part)}</p>" if isinstance(part, str) else _grid(part, lambda cell: spell(cell_text(cell)))
        for part in lines_and_tables(text)
    )


def linked(folder: str) -> Callable[[Picture], str]:
    """A function that makes the <img> tag for a figure stored as a file in `folder`."""
    return lambda picture: (
        f'<img src="{folder}{picture.name}" alt="{escaped(picture.caption)}" style="max-width: 100%">'
    )


def handbook_table(table: PrintedTable) -> str:
    return _grid(table.grid, lambda cell: words(cell_text(cell))) + paragraphs(table.note)


def blank_chart(chart: PrintedChart, image: Callable[[Picture], str]) -> str:
    return f"<figure>{image(chart.picture)}</figure>{paragraphs(chart.note)}"


def _grid(grid: Grid, spell: Callable[[Cell], str]) -> str:
    head = "".join(
        f"<th>{spell(cell)}{f'<br><small>{words(unit)}</small>' if unit else ''}</th>"
        for cell, unit in zip(grid.headings, grid.units, strict=True)
    )
    body = ("".join(f"<td>{spell(cell)}</td>" for cell in row) for row in grid.rows)
    rows = "".join(f"<tr>{row}</tr>" for row in (head, *body))
    return f'<div style="overflow-x: auto">{_TABLE}{rows}</table></div>'


class Fragments:
    def __init__(self, question: Question, image: Callable[[Picture], str]) -> None:
        self.question = question
        self._image = image

    def asked(self, statement: str, instruction: str) -> str:
        told = f"<p><em>{words(instruction)}</em></p>" if instruction else ""
        return paragraphs(statement) + self._figures(self.question.pictures) + told

    def folded_references(self) -> str:
        folded = [(f"Table: {each.title}", handbook_table(each)) for each in self.question.tables]
        folded += ((each.title, blank_chart(each, self._image)) for each in self.question.charts)
        return "".join(
            f"<details><summary>{words(title)}</summary>{body}</details>" for title, body in folded
        )

    def lettered_choices(self) -> str:
        items = "".join(f"<li>{words(choice.text)}</li>" for choice in self.question.choices)
        return f'<ol type="A">{items}</ol>' if items else ""

    def key(self) -> str:
        return f"<p><strong>Answer: {words(self.question.key)}</strong></p>"

    def solution(self) -> str:
        solution = self.question.solution
        parts = [
            paragraphs(solution.plan, self._prose),
            self._figures(self.question.pictures_after[AFTER_PLAN]),
        ]
        for number, section in enumerate(solution.sections, 1):
            heading = f"{number}. {section.heading}" if len(solution.sections) > 1 else section.heading
            parts += [f"<h4>{self._prose(heading)}</h4>", paragraphs(section.why, self._prose)]
            if titles := "; ".join(each.title for each in section.references):
                parts.append(f"<p><small>Handbook: {words(titles)}</small></p>")
            parts += map(self._block, run_on(section.blocks))
            parts.append(self._figures(self.question.pictures_after[section.name]))
        parts += (f"<p><strong>Caution.</strong> {self._prose(each)}</p>" for each in solution.cautions)
        if solution.takeaway:
            parts += ["<h4>Remember</h4>", paragraphs(solution.takeaway, self._prose)]
        if wrong_answers := "".join(
            f"<li>{self._prose(wrong_answer)}</li>" for wrong_answer in solution.wrong_answers
        ):
            parts.append(f"<h4>Where wrong answers come from</h4><ul>{wrong_answers}</ul>")
        return "".join([*parts, f"<p><small>{words(solution.code)}</small></p>"])

    def _prose(self, text: str) -> str:
        runs = self.question.subscripted(text)
        return "".join(
            words(run) + (f"<sub>{words(lowered)}</sub>" if lowered else "") for run, lowered in runs
        )

    def _figures(self, pictures: Iterable[Picture]) -> str:
        return "".join(
            f"<figure>{self._image(each)}<figcaption>{self._prose(each.caption)}</figcaption></figure>"
            for each in pictures
        )

    def _block(self, block: Block) -> str:
        match block:
            case Prose(text):
                return paragraphs(text, self._prose)
            case Math(relation, _, aside):
                math = "<wbr>".join(
                    f'<math displaystyle="true" style="margin: 0.25em 0">{piece}</math>'
                    for piece in _MATHML.pieces(relation)
                )
                beside = (
                    f' <small style="margin-left: 1.5em; display: inline-block">({self._prose(aside)})</small>'
                    if aside
                    else ""
                )
                return f'<div style="padding: 0.2em 0 0.2em 1.5em; overflow-x: auto">{math}{beside}</div>'
            case Grid():
                return _grid(block, self._cell)

    def _cell(self, cell: Cell) -> str:
        if isinstance(cell, str | Amount):
            return self._prose(cell_text(cell))
        return f"<math>{_MATHML.typeset(cell)}</math>"
