"""Choose the unit in which each number goes into a line of working, and the factors that the line needs."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from tutor.algebra.factors import FactorWriter, factors_in, is_degrees
from tutor.algebra.tree import Amount, Leaf, Name, Node, leaves
from tutor.support.errors import InputError
from tutor.units import Unit, coherent_unit, parse_unit
from tutor.units.unit import make_unit
from tutor.units.working import WorkingUnits, same_unit

# The cost of converting the result afterward, where one conversion factor in the line costs 1.
_CONVERTING_AFTER = 0.5


@dataclass(frozen=True)
class LineUnits:
    # The formula, or both sides of an implicit equation, with the factors written in.
    sides: tuple[Node, ...]
    # For each unit that a number is shown in, the one that it goes in as.
    converted: Mapping[Unit, Unit]
    # The unit of the result.
    unit: Unit
    cost: float = 0
    # For an empirical formula: the unit that each name must go in as.
    stated: Mapping[str, Unit] = field(default_factory=dict)


def line_units(
    sides: tuple[Node, ...], shown: Mapping[str, Unit], unknown: str, result: Unit, working: WorkingUnits
) -> LineUnits:
    """`shown` has the unit of every known name. Temperatures go in as absolute ones."""
    return _line_units(sides, tuple(shown.items()), unknown, result, working)


@lru_cache(maxsize=4096)
def _line_units(
    sides: tuple[Node, ...],
    shown: tuple[tuple[str, Unit], ...],
    unknown: str,
    result: Unit,
    working: WorkingUnits,
) -> LineUnits:
    chooser = _UnitChooser(sides, dict(shown), unknown, result, working)
    try:
        return chooser.best()
    except InputError:
        # The units of a part are too odd to name. Coherent ones never need a factor.
        converted = {unit: coherent_unit(unit, working.system) for unit in chooser.units}
        return LineUnits(sides, converted, coherent_unit(result, working.system))


def system_units(
    sides: tuple[Node, ...], shown: Mapping[str, Unit], unknowns: Mapping[str, Unit], working: WorkingUnits
) -> LineUnits:
    """The same for one equation of several, whose unknowns must keep these units in all of them."""
    return _UnitChooser(sides, shown, "", parse_unit(""), working, unknowns).best()


def is_percentage(unit: Unit, working: WorkingUnits) -> bool:
    """Such a number goes in as a fraction, unless the working lists its unit, as it may ppm."""
    is_pure = len(unit.factors) == 1 and not unit.dimension and not unit.angle_power
    return is_pure and unit not in working.listed


def _has_root(unit: Unit) -> bool:
    return any(power.denominator > 1 for _, power in unit.factors)


def _in_turns(unit: Unit) -> bool:
    return bool(unit.atoms & {"rev", "rpm"})


@dataclass(frozen=True)
class _UnitChooser:
    sides: tuple[Node, ...]
    shown: Mapping[str, Unit]
    unknown: str
    result: Unit
    working: WorkingUnits
    fixed: Mapping[str, Unit] = field(default_factory=dict)

    @property
    def units(self) -> list[Unit]:
        written = (leaf.unit for side in self.sides for leaf in leaves(side) if isinstance(leaf, Amount))
        return list(dict.fromkeys((*self.shown.values(), *written)))

    def best(self) -> LineUnits:
        if self.working.coherent:
            return self._keeping(())
        free = [unit for unit in self.units if not unit.offset and not is_percentage(unit, self.working)]
        kept = [
            unit for unit in free if not unit.angle_power and not (self.working.listed and unit.dimension)
        ]
        kept += [unit for unit in free if _has_root(unit)]
        if turns := [unit for unit in free if _in_turns(unit)]:
            factors = factors_in(*self._keeping(kept + turns).sides)
            if not any(_in_turns(factor.unit) for factor in factors):
                kept += turns
        best = self._keeping(kept)
        for unit in free:
            if unit not in kept and not same_unit(unit, best.converted[unit]):
                if (trial := self._keeping([*kept, unit])).cost <= best.cost:
                    best, kept = trial, [*kept, unit]
        return self._without_roots(best)

    def _without_roots(self, line: LineUnits) -> LineUnits:
        """Nobody writes the square root of a factor. A length under a root is converted first instead."""
        for factor in factors_in(*line.sides):
            if _has_root(factor.unit) and len(factor.unit.factors) == 2:
                one, other = (make_unit(((name, 1),)) for name, _ in factor.unit.factors)
                for old, new in ((one, other), (other, one)):
                    converted = {
                        unit: new if to.factors == old.factors else to for unit, to in line.converted.items()
                    }
                    line = min(line, self._giving(line.unit, converted), key=lambda each: each.cost)
        return line

    def _keeping(self, kept: Collection[Unit]) -> LineUnits:
        """The shortest line that leaves these units as they are."""
        converted = {unit: unit if unit in kept else self.working.unit_for(unit) for unit in self.units}
        usual = self.working.unit_for(self.result)
        if self.result.offset or (self.working.coherent and "[currency]" not in usual.dimension):
            return self._giving(usual, converted)
        lines = (self._giving(unit, converted) for unit in dict.fromkeys((self.result, usual)))
        return min(lines, key=lambda line: line.cost)

    def _giving(self, unit: Unit, converted: Mapping[Unit, Unit]) -> LineUnits:
        def unit_of(leaf: Leaf) -> Unit:
            if isinstance(leaf, Amount):
                return converted[leaf.unit]
            if isinstance(leaf, Name) and leaf.id in self.shown:
                return converted[self.shown[leaf.id]]
            if isinstance(leaf, Name) and leaf.id in self.fixed:
                return self.fixed[leaf.id]
            return unit if leaf == Name(self.unknown) else parse_unit("")

        writer = FactorWriter(unit_of, self.working, unit if is_degrees(unit) else parse_unit("rad"))
        if len(self.sides) == 1:
            sides: tuple[Node, ...] = (writer.giving(self.sides[0], unit),)
        else:
            sides = tuple(writer.alike(self.sides)[0])
        cost = len(factors_in(*sides)) + _CONVERTING_AFTER * (not same_unit(unit, self.result))
        return LineUnits(sides, converted, unit, cost)
