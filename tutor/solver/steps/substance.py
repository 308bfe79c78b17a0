"""A step that reads one property of a substance's state from its tables."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from pydantic import Field

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.tree import Amount
from tutor.bank.schema import VariableSpec
from tutor.files.faults import under
from tutor.files.schema import Id, Spec, Symbol, Text
from tutor.handbook.schema import SymbolSpec
from tutor.handbook.states import PROPERTIES, QUALITY, Between, Mixture, Point, Saturated, rows_behind
from tutor.handbook.substance import Substance
from tutor.handbook.table import Column, Table
from tutor.solver.methods import Budget, Method, State
from tutor.solver.showing.blocks import Block
from tutor.solver.showing.states import StateLines, cell_of
from tutor.solver.showing.working import Working
from tutor.solver.steps.kind import StepKind, need_number
from tutor.solver.variable import Variable, exact
from tutor.support.errors import InputError
from tutor.support.text import listed
from tutor.units import Unit

if TYPE_CHECKING:
    from tutor.solver.scope import Scope

LIQUID_FOR_VAPOR = "saturated-liquid-for-vapor"
VAPOR_FOR_LIQUID = "saturated-vapor-for-liquid"
WRONG_END = "quality-from-wrong-end"
VAPOR_FOR_CHANGE = "vapor-value-for-change"
SUPERHEAT_IGNORED = "saturated-for-superheated"
LIQUID_AT_PRESSURE = "liquid-read-at-pressure"
OTHER_ENERGY = {"h": ("u", "internal-energy-for-enthalpy"), "u": ("h", "enthalpy-for-internal-energy")}
# What one look-up costs, in evaluations of a formula.
_COST = 10
_MOST_UNCERTAIN = 0.5


class SubstanceKeys(Spec):
    substance: Id | None = None
    """A substance whose tables the handbook has."""
    at: dict[Symbol, Text] = Field({}, max_length=2)
    """P or T, and one more of P, T, x, v, u, h and s. With P or T alone, the saturation table is read."""
    wanted: Symbol | None = Field(None, alias="property")
    """The property to find, when the step's name does not start with it."""


@dataclass(frozen=True, eq=False)
class Property(Method):
    substance: Substance
    given: Mapping[str, Method]
    wanted: str
    # What depends on where the state lies is filled in by `active`.
    uncertainty: float = 0.0
    mistakes: tuple[str, ...] = ()
    source: Table | None = None
    # The mistake that it is read with.
    mistake: str = ""
    _active: dict[object, Property] = field(default_factory=dict)

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(name for method in self.given.values() for name in method.inputs)

    def evaluate(self, state: State) -> float:
        state.budget.spend(_COST)
        given = self._values(state)
        point = self._point(given)
        if self.wanted == QUALITY and not isinstance(point, Mixture | Saturated):
            raise NoValueError("the state is not a mixture of liquid and vapor, so it has no quality")
        return (
            self._misread(given, point).get(self.mistake, point[self.wanted])
            if self.mistake
            else point[self.wanted]
        )

    def _values(self, state: State) -> dict[str, float]:
        return {name: float(method.evaluate(state)) for name, method in self.given.items()}

    def _point(self, given: Mapping[str, float]) -> Point:
        if len(given) == 1:
            boiling = self.substance.state({**given, QUALITY: 0})
            return boiling.line if isinstance(boiling, Saturated) else boiling
        point = self.substance.state(given)
        # Below the first table of compressed liquid, people take the saturated liquid at that temperature.
        if given.keys() == {"P", "T"} and isinstance(point, Between) and isinstance(point.low, Saturated):
            if point["P"] < self.substance.first_liquid_pressure:
                return point.low
        return point

    def _misread(self, given: Mapping[str, float], point: Point) -> dict[str, float]:
        """What each mistake that can be made at this state gives."""
        name, found = self.wanted, {}
        if len(given) == 1:
            base, _, side = name.partition("_")
            other = {
                "f": (VAPOR_FOR_LIQUID, "g"),
                "g": (LIQUID_FOR_VAPOR, "f"),
                "fg": (VAPOR_FOR_CHANGE, "g"),
            }
            return {other[side][0]: point[f"{base}_{other[side][1]}"]} if side in other else {}
        if name in OTHER_ENERGY and OTHER_ENERGY[name][0] not in given:
            found[OTHER_ENERGY[name][1]] = point[OTHER_ENERGY[name][0]]
        if isinstance(point, Mixture) and name not in "PT":
            line, quality = point.line, point[QUALITY]
            found[WRONG_END] = Mixture(line, QUALITY, 1 - quality)[name]
            if name == QUALITY:
                found[VAPOR_FOR_CHANGE] = (point.value - line[f"{point.by}_f"]) / line[f"{point.by}_g"]
            elif name != "v":
                found[VAPOR_FOR_CHANGE] = line[f"{name}_f"] + quality * line[f"{name}_g"]
        elif isinstance(point, Saturated) and QUALITY in given and name not in "PT":
            is_vapor = point.side == "g"
            mistake = LIQUID_FOR_VAPOR if is_vapor else VAPOR_FOR_LIQUID
            found[mistake] = Saturated(point.line, "f" if is_vapor else "g")[name]
        elif (
            "P" in given and QUALITY not in given and (boiling := self.substance.finder.line("P", given["P"]))
        ):
            if point["T"] > boiling["T"]:
                found[SUPERHEAT_IGNORED] = Saturated(boiling, "g")[name]
            elif point["T"] < boiling["T"]:
                found[LIQUID_AT_PRESSURE] = Saturated(boiling, "f")[name]
        return found

    def _other_ways(self, given: Mapping[str, float], point: Point) -> list[float]:
        """For a compressed liquid: the values that the usual shortcuts give, and the one that its table gives."""
        finder, name = self.substance.finder, self.wanted
        if len(given) == 1 or "P" not in given or QUALITY in given or isinstance(point, Mixture):
            return []
        line = finder.line("T", point["T"])
        if not line or given["P"] <= line["P"]:
            return []
        if "T" not in given:
            (by,) = given.keys() - {"P"}
            alike = finder.saturation["T"].at(f"{by}_f", given[by]) if name == "T" else None
            return [alike["T"]] if alike else []
        liquid = Saturated(line, "f")
        squeezed = liquid["v"] * (given["P"] - line["P"]) if name == "h" else 0.0
        return [liquid[name], liquid[name] + squeezed, self.substance.state(given)[name]]

    def active(self, state: Mapping[str, Any]) -> Method:
        try:
            given = self._values(State(state, {}, Budget(_COST)))
            point = self._point(given)
            value = point[self.wanted]
        except (NoValueError, KeyError):
            return self
        apart = max((abs(each / value - 1) for each in self._other_ways(given, point) if value), default=0.0)
        between_tables = (
            0.0 if self.wanted == QUALITY else self.substance.column(self.wanted).spec.uncertainty
        )
        uncertainty = min(between_tables + math.ceil(apart * 1000) / 1000, _MOST_UNCERTAIN)
        mistakes, source = tuple(self._misread(given, point)), rows_behind(point)[0].origin[0]
        if (key := (uncertainty, mistakes, source.id)) not in self._active:
            self._active[key] = replace(self, uncertainty=uncertainty, mistakes=mistakes, source=source)
        return self._active[key]

    def mistaken(self) -> Iterator[tuple[str, Method]]:
        return ((mistake, replace(self, mistake=mistake, _active={})) for mistake in self.mistakes)

    @property
    def reads(self) -> tuple[Table, Column] | None:
        if not self.source or self.wanted == QUALITY:
            return None
        return self.source, self.substance.column(self.wanted)

    @property
    def origin(self) -> object:
        return self.substance.spec.title, self.wanted[0]

    def cell(self, state: State, unit: Unit) -> Amount | None:
        found = cell_of(self._point(self._values(state)), self.wanted)
        return found if found and found.unit == unit else None

    def rows_read(self, state: State) -> list[tuple[Table, int]]:
        given = self._values(state)
        points = [
            self._point(given),
            *(self.substance.finder.line(by, given[by]) for by in given if by == "P"),
        ]
        return [row.origin for point in points if point for row in rows_behind(point)]

    def show(self, working: Working) -> Iterator[Block]:
        given = self._values(working.solved.state())
        return StateLines(working, self.substance, given, self.wanted).blocks(self._point(given))


def _wanted(name: str, spec: SubstanceKeys, substance: Substance) -> str:
    """The property that a step finds: the one it says, or the one that its name starts with."""
    with under("at"):
        if not spec.at.keys() & {"P", "T"} or not spec.at.keys() <= {*PROPERTIES, QUALITY}:
            raise InputError(
                f"Say where the state is: P or T, and one more of {listed([*PROPERTIES, QUALITY], 'or')}."
            )
    known = [*PROPERTIES, QUALITY] if len(spec.at) == 2 else list(substance.saturation["P"].columns)
    possible = sorted((each for each in known if each not in spec.at), key=len, reverse=True)
    wanted = spec.wanted or next((each for each in possible if name.startswith(each)), None)
    if wanted not in possible:
        raise InputError(f"Say what {name} is: add property: and one of {listed(sorted(possible), 'or')}.")
    return wanted


def _substance(scope: Scope, spec: SubstanceKeys) -> Substance:
    with under("substance"):
        return scope.handbook.substance(spec.substance or "", scope.system)


def _declare(scope: Scope, name: str, variable: VariableSpec, spec: SubstanceKeys) -> Variable:
    substance = _substance(scope, spec)
    wanted = _wanted(name, spec, substance)
    kind = substance.spec.quality if wanted == QUALITY else substance.column(wanted).spec.kind
    return scope.declare(name, variable, SymbolSpec(kind=kind))


def _build(scope: Scope, target: Variable, spec: SubstanceKeys) -> Property:
    need_number(target)
    substance = _substance(scope, spec)
    wanted = _wanted(target.name, spec, substance)
    scope.expect(exact(1, substance.unit(wanted)), target.shown_unit, target.name)
    given = {}
    for name, text in spec.at.items():
        with under("at", name):
            given[name] = scope.formula(text, substance.unit(name), f"{name} of the state")
    return Property(substance, given, wanted)


SUBSTANCE = StepKind("substance", SubstanceKeys, _build, _declare)
