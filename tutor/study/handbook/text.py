"""A page of the handbook as lines of text."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from tutor.algebra.one_line import as_text
from tutor.algebra.parse import parse_condition
from tutor.algebra.printed_names import symbol_text
from tutor.algebra.tree import names
from tutor.figures import Figure, figure_lines
from tutor.files.schema import System
from tutor.handbook.schema import SymbolSpec
from tutor.handbook.working import WorkingSpec
from tutor.solution.text import block_lines, grid_lines
from tutor.solver.showing.blocks import Grid, Math
from tutor.solver.steps.equation import handbook_form, written
from tutor.study.handbook.conversions import Fact, facts
from tutor.study.handbook.pages import Page
from tutor.study.handbook.sheet import Sheet
from tutor.support.lines import BLANK, Line, paragraph
from tutor.support.text import displayed
from tutor.units import format_exact, parse_unit, read_literal, round_figures, with_unit


def page_lines(page: Page, system: System, width: int) -> list[Line]:
    writers = {"equations": _equation, "tables": _table, "charts": _chart, "constants": _constants}
    with page.handbook.catalogue.in_force():
        return [*paragraph(page.title, width, "title"), BLANK, *writers[page.sort](page, system, width)]


def _equation(page: Page, system: System, width: int) -> list[Line]:
    handbook = page.handbook
    entry = handbook.equations[page.id]
    forms = [(entry, "")] if entry.formula else []
    for case in entry.cases or ():
        when = " and ".join(map(as_text, parse_condition(case.when)[0])) if case.when else ""
        forms.append((handbook.equations.need(case.equation), f"when {when}" if when else "otherwise"))
    lines = [
        line
        for form, aside in forms
        for line in block_lines([Math(handbook_form(form, system), "result", aside)], width)
    ]
    sides = {as_text(side) for form, _ in forms for side in handbook_form(form, system).sides}
    if len(sides) == 1:
        # The symbol is its own formula, as ε/D is.
        lines = [Line(f"{entry.title} = {sides.pop()}", "result")]
    empirical = entry.units.get(system) or next(iter(entry.units.values()), {})
    symbols: dict[str, SymbolSpec] = dict(entry.symbols)
    for form, _ in forms:
        used = names(*written(form, system).sides)
        symbols |= {
            name: handbook.constants[name]
            for name in used
            if name in handbook.constants and name not in symbols
        }
    rows, working = [], (handbook.subject.working or WorkingSpec()).of(system)
    for name, symbol in symbols.items():
        usual = handbook.usual_unit(symbol.kind, system)
        unit = (
            parse_unit(empirical[name], usual.dimension)
            if name in empirical
            else working.unit_for(usual)
            if working.listed or working.coherent
            else usual
        )
        value = _constant(page, name, system) if name not in entry.symbols else ""
        rows.append((symbol_text(symbol.symbol or name), page.meaning(symbol), value or unit.text))
    heading = "unit (these only)" if empirical else "unit"
    lines += [
        BLANK,
        *grid_lines(Grid(("symbol", "meaning", heading), ("",) * 3, tuple(rows)), width, "  "),
        BLANK,
    ]
    return (
        lines
        + paragraph(f"Range: {entry.valid}", width)
        + paragraph(f"Source: {entry.source}", width, "aside")
    )


def _table(page: Page, system: System, width: int) -> list[Line]:
    sheet = Sheet(page, system)
    return [*row_lines(sheet, range(sheet.length), width), BLANK, *sheet.footnotes(width)]


def row_lines(sheet: Sheet, rows: Iterable[int], width: int) -> list[Line]:
    """These rows of a table, with every column."""
    # A heading is broken into two lines where that saves room and its unit leaves one free.
    headings, units = [], []
    for column in sheet.columns:
        unit = column.unit.text if column.unit else ""
        words = column.label.split()
        half = (len(words) + 1) // 2 if not unit and len(column.label) > 8 else len(words)
        headings.append(" ".join(words[:half]))
        units.append(unit or " ".join(words[half:]))
    groups = groupby(map(sheet.cells, rows), key=lambda row: sheet.table.spec.grouped and row[0])
    grids = (grid_lines(Grid(tuple(headings), tuple(units), tuple(part)), width) for _, part in groups)
    return [line for grid in grids for line in (BLANK, *grid)][1:]


def _chart(page: Page, system: System, width: int) -> list[Line]:
    chart = page.built_chart(system)
    return [
        *figure_lines(Figure("chart", "", chart.plot()), width),
        BLANK,
        *paragraph(chart.entry.note, width),
        *paragraph(f"Source: {chart.entry.source}", width, "aside"),
    ]


def _constant(page: Page, name: str, system: System) -> str:
    handbook = page.handbook
    constant = handbook.constants[name]
    number, unit = read_literal(
        constant.value.of(system), handbook.usual_unit(constant.kind, system).dimension
    )
    return with_unit(format_exact(round_figures(number, 6)), unit)


def _constants(page: Page, system: System, width: int) -> list[Line]:
    lines = []
    if page.is_conversions:
        for section, group in groupby(facts(), key=lambda fact: fact.section):
            lines += [Line(section, "heading"), *fact_lines(list(group), width), BLANK]
        lines.append(Line("Values used in the problems", "heading"))
    for name, each in page.constants.items():
        sides = (symbol_text(each.symbol or name), _constant(page, name, system))
        lines += fact_lines([Fact("", sides, page.meaning(each), ())], width)
    return lines


def fact_lines(chosen: Sequence[Fact], width: int) -> list[Line]:
    """A long fact is wrapped only before an equals sign, or before its name."""
    lines = []
    for fact in chosen:
        first, *others = map(displayed, fact.sides)
        texts, indent = [f"  {first}"], " " * min(len(first) + 2, 10)
        for part in [*(f"= {side}" for side in others), displayed(f" ({fact.name})")]:
            if len(texts[-1]) + len(part) >= width:
                texts.append(indent)
            texts[-1] += f" {part}"
        lines += [Line(text, "math") for text in texts]
    return lines
