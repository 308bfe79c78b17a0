"""A handbook table in one system of units, ready to look things up in."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from tutor.algebra.dimensions import same_dimension
from tutor.files.faults import Faults, Source
from tutor.files.schema import System
from tutor.handbook.labels import match_label
from tutor.handbook.schema import TEXT, ColumnSpec, QuantitySpec, TableSpec
from tutor.support.errors import InputError, did_you_mean
from tutor.support.locations import bank_folder
from tutor.support.text import quoted
from tutor.units import Unit, describe_dimension, format_exact, parse_unit, unit_described_as

EMPTY = "-"


@dataclass(frozen=True)
class Column:
    name: str
    label: str
    spec: ColumnSpec
    # None for a column of text.
    unit: Unit | None
    cells: tuple[str, ...]

    @cached_property
    def values(self) -> tuple[float | str | None, ...]:
        """SI numbers or text; None where the table has no entry."""
        unit = self.unit
        return tuple(
            None if cell == EMPTY else unit.to_si(float(cell)) if unit else cell for cell in self.cells
        )

    @cached_property
    def repeated(self) -> str | None:
        """An entry that appears in more than one row, if any does. Such a column cannot be searched."""
        counts = Counter[object](value for value in self.values if value is not None)
        return next((self.shown(row) for row, value in enumerate(self.values) if counts[value] > 1), None)

    def shown(self, row: int) -> str:
        """The cell as printed, without its unit. Trailing zeros are kept: 1.610."""
        cell = self.cells[row]
        if cell == EMPTY or not self.unit:
            return cell
        exact = format_exact(float(cell))
        plain = cell.replace("-", "−")
        return plain if "." in cell and "e" not in cell.lower() and "×" not in exact else exact


@dataclass(frozen=True)
class Table:
    id: str
    spec: TableSpec
    columns: dict[str, Column]
    # The same rows' keys in the other system, so that "4 in" finds "DN 100".
    other_keys: tuple[str, ...]

    @property
    def key(self) -> Column:
        return next(iter(self.columns.values()))

    def column(self, name: str) -> Column:
        if name not in self.columns:
            advice = did_you_mean(name, self.columns) or f" It has {', '.join(self.columns)}."
            raise InputError(f"The table {self.id} has no column {quoted(name)}.{advice}")
        return self.columns[name]

    def searched(self, name: str | None) -> Column:
        """The column to look a value up in: the one named, or else the first."""
        column = self.column(name) if name else self.key
        if column.repeated:
            raise InputError(
                f"The column {column.name} of the table {self.id} has {column.repeated} in more than one row, "
                "so it cannot be searched. Make a table for each case, or name another column with by."
            )
        return column

    def find(self, text: str) -> int | None:
        """The row with this text as its key."""
        if text not in self._found:
            found = match_label(text, self.key.cells)
            self._found[text] = match_label(text, self.other_keys) if found is None else found
        return self._found[text]

    @cached_property
    def _found(self) -> dict[str, int | None]:
        return {}


def build_table(
    table_id: str, spec: TableSpec, system: System, kind_of: Callable[[str], QuantitySpec], source: Source
) -> Table:
    part = next(name for name in (system, "both", "us", "si") if getattr(spec, name))
    data, faults = getattr(spec, part), Faults()
    if data.file:
        data = data.model_copy(update={"rows": _rows_in(data.file, source.at(part, "file"))})
    width = len(spec.columns)
    for place, row in [(("units",), data.units), *((("rows", i), row) for i, row in enumerate(data.rows))]:
        if len(row) != width:
            message = (
                f"This has {len(row)} entries, but the table has {width} columns. Write - for an empty cell."
            )
            faults.append(source.at(part, *place).fault(message))
    faults.raise_any()

    columns = {}
    for index, (name, column) in enumerate(spec.columns.items()):
        cells = tuple(row[index] for row in data.rows)
        faults.stop_if_full()
        with faults.gathering(source.at("columns", name)):
            if column.kind == TEXT:
                columns[name] = Column(name, column.label or name.replace("_", " "), column, None, cells)
                continue
            kind = kind_of(column.kind)
            with source.at(part, "units").blamed():
                unit = unit_of_kind(data.units[index], kind, system)
            cells = tuple(cell.replace("−", EMPTY).replace("–", EMPTY).replace("—", EMPTY) for cell in cells)
            columns[name] = Column(name, column.label or kind.label, column, unit, cells)
            for row, cell in enumerate(cells):
                if cell != EMPTY and not _is_number(cell):
                    message = f"{quoted(cell)} is not a number. Write it plainly, as 0.0125 or 1.25e-2."
                    faults.append(source.at(part, "rows", row).fault(message))
    faults.raise_any()

    other = spec.si if part == "us" else spec.us
    matching = other is not None and len(other.rows) == len(data.rows)
    return Table(
        table_id, spec, columns, tuple(row[0] for row in other.rows if row) if other and matching else ()
    )


def usual_unit(kind: QuantitySpec, system: System) -> Unit:
    unit = unit_described_as(kind.unit.of(system), kind.label)
    if system == "us" and unit.atoms & {"lbm", "lbf"}:
        # The SI unit settles whether lb or pcf means a mass or a force.
        return parse_unit(kind.unit.us, usual_unit(kind, "si").dimension)
    return unit


def _rows_in(name: str, source: Source) -> list[list[str]]:
    """The rows of a CSV file. Only shipped tables may name one, so that a stranger's file cannot read other files."""
    with source.blamed():
        if not source.path.resolve().is_relative_to(bank_folder().resolve()):
            raise InputError(
                "Only the tutor's own tables are kept in files. Write the rows here, under rows."
            )
    return [line.split(",") for line in source.path.with_name(name).read_text(encoding="utf-8").split()[1:]]


def unit_of_kind(text: str, kind: QuantitySpec, system: System) -> Unit:
    """Parse a unit, and check that it measures this kind of quantity."""
    usual = usual_unit(kind, system)
    unit = parse_unit(text, usual.dimension)
    if not same_dimension(unit.dimension, usual.dimension):
        raise InputError(
            f"The dimensions disagree: {quoted(text)} is {describe_dimension(unit.dimension)}, but "
            f"{kind.label} is {describe_dimension(usual.dimension)}. Change the unit or the kind."
        )
    return unit


def _is_number(cell: str) -> bool:
    try:
        return abs(float(cell)) < 1e100 and cell.isascii() and "_" not in cell
    except ValueError:
        return False
