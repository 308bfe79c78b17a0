"""Every known way of going wrong in a variant, each as a set of methods to swap in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from tutor.algebra.tree import Amount
from tutor.solver.chain import Chain
from tutor.solver.methods import Altered, Method, Named, State
from tutor.solver.other_system import borrowings
from tutor.solver.solved import ATMOSPHERE, Solved
from tutor.solver.unconverted import unconverted
from tutor.units.conversion import STANDARD_ATMOSPHERE


@dataclass(frozen=True)
class MistakenRoute:
    mistake: str
    swaps: Mapping[str, Method]
    # For a mistake in reporting a step, which the later steps do not inherit: that step.
    only_at: str | None = None
    # What to say about these very numbers, before the mistake's own advice.
    detail: str = ""

    def made_at(self, chain: Chain, toward: str) -> str:
        """The first step leading to `toward` that the mistake affects. For a misread given, the first step to use it."""
        behind = (name for name in chain.steps if name in chain.ancestors[toward])
        return next((name for name in behind if self.reaches(chain, name)), toward)

    def reaches(self, chain: Chain, step: str) -> bool:
        return self.only_at in (None, step) and (
            step in self.swaps or not chain.ancestors[step].isdisjoint(self.swaps)
        )


@dataclass(frozen=True)
class _OnOtherDatum(Method):
    """A gauge pressure reported as absolute (+1), or the reverse (-1)."""

    method: Method
    way: int

    def evaluate(self, state: State) -> float:
        atmosphere: float = state.get(ATMOSPHERE, STANDARD_ATMOSPHERE)
        return float(self.method.evaluate(state)) + self.way * atmosphere


_DATUM_MISTAKES = {"gauge": ("absolute-for-gauge", 1), "absolute": ("gauge-for-absolute", -1)}
# Variants of one problem share their mistakes, as long as the same cases apply and the givens have the same units.
_found: WeakKeyDictionary[Chain, dict[object, list[MistakenRoute]]] = WeakKeyDictionary()


def mistaken_routes(solved: Solved) -> list[MistakenRoute]:
    """Each mistake made at one place, and made at every place where it can be. The likelier come first."""
    active = {name: step.method.active(solved.values) for name, step in solved.chain.steps.items()}
    units = (each.unit.text for each in solved.printed.values() if isinstance(each, Amount))
    alike = (*map(id, active.values()), *units)
    found = _found.setdefault(solved.chain, {})
    if alike not in found:
        chain = solved.chain
        borrowed = (
            MistakenRoute(mistake, swaps, None, detail) for mistake, swaps, detail in borrowings(solved)
        )
        found[alike] = [
            route
            for route in (*_working_mistakes(solved, active), *_reporting_mistakes(chain), *borrowed)
            if route.mistake not in chain.spec.skip_mistakes
        ]
    return found[alike]


def _reporting_mistakes(chain: Chain) -> Iterator[MistakenRoute]:
    for name, step in chain.steps.items():
        if step.variable.unit and step.variable.unit.datum:
            mistake, way = _DATUM_MISTAKES[step.variable.unit.datum]
            yield MistakenRoute(mistake, {name: _OnOtherDatum(step.method, way)}, only_at=name)


def _working_mistakes(solved: Solved, active: Mapping[str, Method]) -> list[MistakenRoute]:
    chain = solved.chain
    places: dict[str, list[tuple[str, Method]]] = {}
    for name, mistake, method in _single_mistakes(solved, active):
        if mistake in chain.handbook.mistakes:
            places.setdefault(mistake, []).append((name, method))
    routes = []
    for mistake, found in places.items():
        everywhere = dict(found)
        if len(everywhere) > 1:
            routes.append(MistakenRoute(mistake, everywhere))
        if len(everywhere) == 1 or not chain.handbook.mistakes[mistake].everywhere:
            routes += [MistakenRoute(mistake, {name: method}) for name, method in found]
    return routes


def _single_mistakes(solved: Solved, active: Mapping[str, Method]) -> Iterator[tuple[str, str, Method]]:
    chain = solved.chain
    for name, mistake, formula in chain.written_mistakes:
        right = chain.steps[name].method if name in chain.steps else Named(name)
        yield name, mistake, Altered(name, right, formula)
    for name, method in active.items():
        for mistake, instead in method.mistaken():
            yield name, mistake, instead
    for name, method in active.items():
        if method.formula:
            for mistake, instead in unconverted(solved, method.formula):
                yield name, mistake, instead
