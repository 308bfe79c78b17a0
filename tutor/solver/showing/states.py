"""Show a look-up in a substance's tables: where the state lies, the rows, and each interpolation."""

from collections.abc import Iterator, Mapping

from tutor.algebra.one_line import as_text
from tutor.algebra.tree import ONE, Amount, Name, Node, Product, Sum, equals, interpolation, minus, over
from tutor.handbook.states import QUALITY, SIDES, Between, Mixture, Point, Saturated, StateRow, rows_behind
from tutor.handbook.substance import Substance
from tutor.solver.showing.blocks import Block, Grid, Math, Prose
from tutor.solver.showing.numbers import printed
from tutor.solver.showing.working import Working
from tutor.units.working import same_unit

# One more than a table has, so that differences keep their figures.
_FIGURES = 6


def cell_of(point: Point, name: str) -> Amount | None:
    """The table entry as printed, when the property is just one."""
    if isinstance(point, Saturated) and name != QUALITY:
        return cell_of(point.line, point.column(name))
    if isinstance(point, Mixture) and name in ("P", "T"):
        return cell_of(point.line, name)
    if isinstance(point, Between) and name == "P" and point.low["P"] == point.high["P"]:
        return cell_of(point.low, name)
    if not isinstance(point, StateRow):
        return None
    table, row = point.origin
    column = table.column(name)
    return Amount(float(column.cells[row]), column.unit, column.shown(row))


class StateLines:
    def __init__(
        self, working: Working, substance: Substance, given: Mapping[str, float], wanted: str
    ) -> None:
        self.working = working
        self.substance = substance
        self.given = given
        self.wanted = wanted
        self.lines: list[Block] = []
        # The columns that are read, for each table.
        self.columns: dict[str, set[str]] = {}

    def blocks(self, point: Point) -> Iterator[Block]:
        working, unit = self.working, self.substance.unit(self.wanted)
        formula = self._formula(point, self.wanted)
        yield Prose(self._where(point), "equation")
        yield from self._grids(point)
        yield from self.lines
        if formula:
            yield Math(equals(working.symbol, formula), "numbers", self._how(point, self.wanted))
        if same_unit(unit, working.variable.shown_unit):
            yield working.result()
        else:
            yield working.converted_result(self._amount(point, self.wanted))

    def _where(self, point: Point) -> str:
        """Which table to use, and why."""
        text, given = self.substance.text, self.given
        first = "P" if "P" in given else "T"
        at = text(first, given[first])
        if len(given) == 1:
            return f"Read the saturation table at {at}."
        ((name, value),) = (each for each in given.items() if each[0] != first)
        if name == QUALITY:
            if isinstance(point, Saturated):
                phase = "liquid" if point.side == "f" else "vapor"
                return f"It is saturated {phase} at {at}, so read the saturation table."
            return f"It is a mixture of liquid and vapor at {at}, so use the saturation table."
        line = self.substance.finder.line(first, given[first])
        if not line:
            return f"At {at} it is past the critical point and cannot boil. Look for {name} = {text(name, value)}."
        if isinstance(point, Mixture) or (isinstance(point, Saturated) and name != "T"):
            phase = "a mixture of liquid and vapor" if isinstance(point, Mixture) else "saturated"
            ends = " to ".join(f"{name}_{side} = {text(name, line[f'{name}_{side}'])}" for side in SIDES)
            return f"At {at}, {name} = {text(name, value)} lies in the range from {ends}, so it is {phase}."
        is_vapor = point["v"] > line["v_f"] and (first == "T" or point["T"] > line["T"])
        column = name if name == "T" else f"{name}_{'g' if is_vapor else 'f'}"
        edge = f"{'the saturation temperature,' if name == 'T' else column + ' ='} {text(name, line[column])}"
        verdict = (
            "above {}, so it is superheated vapor." if is_vapor else "below {}, so it is compressed liquid."
        )
        words = f"At {at}, {name} = {text(name, value)} is {verdict.format(edge)}"
        if isinstance(point, Saturated):
            return (
                f"{words} Pressure hardly affects a liquid, so take the saturated liquid at this temperature."
            )
        if not is_vapor and name == "T":
            return f"{words} The saturated liquid at this temperature is close, but the compressed-liquid table is closer."
        return words

    def _grids(self, point: Point) -> Iterator[Grid]:
        origins = [row.origin for row in rows_behind(point)]
        for table in {table.id: table for table, _ in origins}.values():
            self.working.refer("tables", table.id)
            wanted = {"P", "T", *self.columns.get(table.id, ())}
            columns = [column for name, column in table.columns.items() if name in wanted]
            rows = sorted({row for each, row in origins if each is table})
            yield Grid(
                tuple(Name(column.name) for column in columns),
                tuple(column.unit.text if column.unit else "" for column in columns),
                tuple(tuple(column.shown(row) for column in columns) for row in rows),
                "numbers",
            )

    def _amount(self, point: Point, name: str) -> Amount:
        return cell_of(point, name) or printed(
            point[name], self.substance.unit(name), _FIGURES - (name == QUALITY)
        )

    def _worked(self, point: Point, name: str, symbol: str) -> Amount:
        """A value on the way to the one that is wanted, after any lines that find it."""
        if formula := self._formula(point, name):
            line = Math(
                equals(Name(symbol), formula, self._amount(point, name)), "numbers", self._how(point, name)
            )
            self.lines += [] if line in self.lines else [line]
        return self._amount(point, name)

    def _formula(self, point: Point, name: str) -> Node | None:
        """The numbers that give a property, or None where it is read or given."""
        match point:
            case StateRow():
                self.columns.setdefault(point.origin[0].id, set()).add(name)
            case Saturated(line) if name != QUALITY:
                return self._formula(line, point.column(name))
            case Mixture(line) if name in ("P", "T"):
                return self._formula(line, name)
            case Mixture(line, by, value) if name != by:
                quality = None if name == QUALITY else self._worked(point, QUALITY, QUALITY)
                sides = [f"{name if quality else by}_{side}" for side in SIDES]
                liquid, vapor = (self._worked(line, each, each) for each in sides)
                if quality:
                    return Sum(((1, liquid), (1, Product(((1, quality), (1, minus(vapor, liquid)))))))
                known = printed(value, liquid.unit, _FIGURES)
                return over(minus(known, liquid), minus(vapor, liquid))
            case Between(by=by) if name != by and not cell_of(point, name):
                return self._interpolation(point, name)
        return None

    def _interpolation(self, point: Between, name: str) -> Node:
        def straight(column: str, node: Node) -> Node:
            return over(ONE, node) if point.across_pressures and column == "v" else node

        def ends(column: str) -> Iterator[Node]:
            for end, mark in ((point.low, "low"), (point.high, "high")):
                yield straight(column, self._worked(end, column, f"{column}_{mark}"))

        (x1, x2), (y1, y2) = ends(point.by), ends(name)
        x = straight(point.by, self._amount(point, point.by))
        return straight(name, interpolation(x, x1, x2, y1, y2))

    def _how(self, point: Point, name: str) -> str:
        match point:
            case Mixture(by=by) if name == QUALITY:
                return f"x = ({by} − {by}_f)/({by}_g − {by}_f)"
            case Mixture() if name not in ("P", "T"):
                return f"{name} = {name}_f + x·({name}_g − {name}_f)"
            case Saturated(line, side) if len(self.given) == 2 and QUALITY not in self.given:
                return f"saturated {'liquid' if side == 'f' else 'vapor'}, {self._how(line, name)}"
            case Saturated(line) | Mixture(line):
                return self._how(line, name)
            case Between(across_pressures=True):
                evenly = "; it is 1/v that changes evenly" if "v" in (name, point.by) else ""
                return f"between the two pressures{evenly}"
            case Between(low, high, by):
                isobar = [f"at {as_text(self._amount(low, 'P'))}"] if low["P"] == high["P"] else []
                return ", ".join([*isobar, f"interpolated by {by}"])
        return ""
