"""The entries that a problem can use, in layers. An entry in a nearer layer hides any other with its id."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

from tutor.files.faults import Faults, Source
from tutor.files.schema import System
from tutor.handbook.layer import Layer, Part, sort_of
from tutor.handbook.schema import (
    ConstantSpec,
    EquationSpec,
    MistakeSpec,
    QuantitySpec,
    RunSpec,
    SubjectSpec,
    TableSpec,
)
from tutor.handbook.substance import Substance
from tutor.handbook.substance_schema import SubstanceSpec
from tutor.handbook.table import Table, build_table, unit_of_kind, usual_unit
from tutor.handbook.units import UnitSpec, catalogue_of
from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import quoted
from tutor.units import Catalogue, Unit

T = TypeVar("T")


class Shelf(Mapping[str, T], Generic[T]):
    """One section, such as the equations. An entry borrowed from another subject can be looked up, but is not listed."""

    def __init__(self, section: str, handbook: Handbook) -> None:
        self.sort = sort_of(section)
        self._section = section
        self._handbook = handbook
        self._entries: dict[str, T] = {}
        self.sources: dict[str, Source] = {}
        for layer in reversed(handbook.layers):
            self._entries |= layer.entries[section]
            self.sources |= layer.sources[section]
        self.own = list(handbook.layers[0].entries[section])

    def __getitem__(self, entry_id: str) -> T:
        if entry_id in self._entries:
            return self._entries[entry_id]
        if not (layer := self._handbook.layer_of(self._section, entry_id)):
            raise KeyError(entry_id)
        self.sources[entry_id] = layer.sources[self._section][entry_id]
        borrowed: T = layer.entries[self._section][entry_id]
        return borrowed

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def need(self, entry_id: str) -> T:
        if entry_id not in self:
            raise InputError(f"There is no {self.sort} {quoted(entry_id)}.{self._advice(entry_id)}")
        return self[entry_id]

    def _advice(self, entry_id: str) -> str:
        for layer in self._handbook.elsewhere():
            if entry_id in layer.entries[self._section]:
                return (
                    f" The subject {layer.subject} has one: add {layer.subject} under uses in subject.yaml."
                )
        for key, entry in self._entries.items():
            name = str(getattr(entry, "label", "") or getattr(entry, "title", ""))
            if name.casefold() == entry_id.replace("-", " ").casefold():
                return f" Did you mean {key}?"
        return did_you_mean(entry_id, self) or " Check its spelling, or add it under handbook."


class Handbook:
    """An author's entry hides a shipped one of the same id, so a later release cannot break their files."""

    def __init__(
        self,
        layers: Sequence[Layer],
        subject: SubjectSpec,
        elsewhere: Callable[[], Iterable[Layer]],
        borrows: bool = False,
    ) -> None:
        """`layers` start with the nearest. With `borrows`, an entry that they lack is looked for `elsewhere`."""
        self.layers = layers
        # The subject that sets the working units.
        self.subject = subject
        self.elsewhere = elsewhere
        self.faults = layers[0].faults
        self.topics: Shelf[str] = Shelf("topics", self)
        self.exams: Shelf[str] = Shelf("exams", self)
        self.units: Shelf[UnitSpec] = Shelf("units", self)
        self.quantities: Shelf[QuantitySpec] = Shelf("quantities", self)
        self.constants: Shelf[ConstantSpec] = Shelf("constants", self)
        self.equations: Shelf[EquationSpec] = Shelf("equations", self)
        self.tables: Shelf[TableSpec] = Shelf("tables", self)
        self.substances: Shelf[SubstanceSpec] = Shelf("substances", self)
        self.runs: Shelf[RunSpec] = Shelf("runs", self)
        self.charts: Shelf[dict[str, Any]] = Shelf("charts", self)
        self.layouts: Shelf[list[str]] = Shelf("layouts", self)
        self.mistakes: Shelf[MistakeSpec] = Shelf("mistakes", self)
        self.conversions: Shelf[str] = Shelf("conversions", self)
        self._borrows = borrows
        self._lenders: list[Layer] = []
        self._sound_kinds: set[str] = set()
        self._tables: dict[tuple[str, System], Table] = {}
        self._substances: dict[tuple[str, System], Substance] = {}

    @cached_property
    def _catalogue(self) -> tuple[Catalogue, Faults]:
        return catalogue_of((each.entries["units"], each.sources["units"]) for each in reversed(self.layers))

    @property
    def catalogue(self) -> Catalogue:
        """The units known here. Parse these entries, and the problems that use them, inside its `in_force()`."""
        return self._catalogue[0]

    @property
    def unit_faults(self) -> Faults:
        return self._catalogue[1]

    def usual_unit(self, kind_id: str, system: System) -> Unit:
        with self.catalogue.in_force():
            return usual_unit(self.quantities.need(kind_id), system)

    def with_own(self, parts: Iterable[Part]) -> Handbook:
        """This handbook with a problem's entries laid over it."""
        layers = [Layer(parts, lambda: handbook), *self.layers]
        handbook: Handbook = Handbook(layers, self.subject, self.elsewhere, self._borrows)
        return handbook

    def layer_of(self, section: str, entry_id: str) -> Layer | None:
        for layer in (*self.layers, *self._lenders):
            if entry_id in layer.entries[section]:
                return layer
        # A constant is borrowed only from a subject that has lent another entry, so that a stray k stays a fault.
        for layer in self.elsewhere() if self._borrows and section != "constants" else ():
            if entry_id in layer.entries[section]:
                self._lenders += layer.home().layers
                return layer
        return None

    def table(self, table_id: str, system: System) -> Table:
        spec = self.tables.need(table_id)
        if (layer := self.layer_of("tables", table_id)) and (home := layer.home()) is not self:
            return home.table(table_id, system)
        if (table_id, system) not in self._tables:
            source = self.tables.sources[table_id]
            with self.catalogue.in_force():
                self._tables[table_id, system] = build_table(table_id, spec, system, self.kind, source)
        return self._tables[table_id, system]

    def substance(self, substance_id: str, system: System) -> Substance:
        spec = self.substances.need(substance_id)
        if (layer := self.layer_of("substances", substance_id)) and (home := layer.home()) is not self:
            return home.substance(substance_id, system)
        if (substance_id, system) not in self._substances:
            with self.substances.sources[substance_id].blamed():
                self._substances[substance_id, system] = Substance(
                    spec, lambda each: self.table(each, system)
                )
        return self._substances[substance_id, system]

    def kind(self, kind_id: str) -> QuantitySpec:
        """A kind of quantity. A fault in its unit is reported at its own line."""
        kind = self.quantities.need(kind_id)
        if kind_id not in self._sound_kinds:
            with self.quantities.sources[kind_id].at("unit").blamed(), self.catalogue.in_force():
                unit_of_kind(kind.unit.us, kind, "si")
            self._sound_kinds.add(kind_id)
        return kind
