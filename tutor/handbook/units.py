"""The units that a handbook file adds. The docstrings become an editor's hints."""

from collections.abc import Iterable, Mapping
from typing import Annotated

from pydantic import Field

from tutor.files.faults import Faults, Source
from tutor.files.schema import ShortText, Spec, System, Text, shorthand
from tutor.units import Catalogue, common_catalogue
from tutor.units.defining import with_unit_added


class UnitSpec(Spec):
    size: Text
    """Its size in a known unit, such as 660 ft; or the word base, for a new thing to count."""
    also: list[ShortText] = Field(default=[], max_length=10)
    """Other spellings. Case and a plural s need no entry."""
    system: System | None = None


Units = Annotated[dict[ShortText, Annotated[UnitSpec, shorthand("size", UnitSpec)]], Field(max_length=100)]


def catalogue_of(
    layers: Iterable[tuple[Mapping[str, UnitSpec], Mapping[str, Source]]],
) -> tuple[Catalogue, Faults]:
    """The common units with each layer's added in turn, and the faults of those that had to be left out."""
    catalogue, faults = common_catalogue(), Faults()
    for units, sources in layers:
        for name, spec in units.items():
            with faults.gathering(sources[name]):
                catalogue = with_unit_added(catalogue, name, spec.size, spec.also, spec.system)
    return catalogue, faults
