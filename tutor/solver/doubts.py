"""What dimensions cannot tell apart: turns from radians, gauge from absolute, a temperature from a rise.

An equation is multiplied out into terms, and the terms are compared. A doubt does not stop a file from
loading: `validate` objects to it, and the solution carries it as a caution.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from tutor.algebra.functions import OF_ANGLES
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import (
    Call,
    Node,
    Sum,
    children,
    leaves,
)
from tutor.solver.terms import Expander, Monomial, TermPart

# Plain numbers that give away a conversion written by hand.
_FOR_MINUTES = (60, 120, 30 / math.pi, math.pi / 30, 5252, 63025, 9549, 33000)
_PER_DEGREE = (180 / math.pi, math.pi / 180)
_FOR_DEGREES = (90, 180, 360, *_PER_DEGREE)


class UnitMeaning(Expander):
    """Reads formulas in these variables for what their units mean."""

    def doubts(self, sides: Sequence[Node]) -> Iterator[str]:
        """The doubts about an equation or a comparison."""
        terms = self.terms(Sum(tuple((-1 if index else 1, side) for index, side in enumerate(sides[:2]))))
        for side in sides[2:]:
            yield from self.doubts((sides[1], side))
        everything = [self.part(leaf) for side in sides for leaf in leaves(side)]
        yield from _temperature_doubts(terms, everything)
        yield from _gauge_doubts(terms, everything)
        yield from self._term_doubts(terms)

    def turns_too_many(self, node: Node, target: Node) -> int:
        """How many revolutions the formula has where the target has cycles, if nothing else accounts for it."""
        terms = self.terms(node)
        if len(terms) != 1:
            return 0
        ratio = terms[0].times(self.terms(target)[0], -1)
        angle = ratio.net(lambda part: part.angle)
        by_hand = ratio.pi or ratio.number_like(_FOR_MINUTES)
        return (
            int(angle) if abs(angle) == 1 and angle == -ratio.net(lambda p: p.cycles) and not by_hand else 0
        )

    def _term_doubts(self, terms: Sequence[Monomial]) -> Iterator[str]:
        for term in terms[1:]:
            yield from _angle_doubts(term, terms[0])
            yield from _torque_doubts(term, terms[0])
        for part in dict.fromkeys(part for term in terms for part, _ in term.parts):
            for inner in [part.node] if isinstance(part.node, Sum) else children(part.node):
                inside = self.terms(inner)
                if isinstance(part.node, Call) and part.node.function in OF_ANGLES:
                    yield from _argument_doubts(part, inside)
                elif len(inside) == 1:
                    yield from _turn_count_doubts(inside[0])
                yield from _gauge_ratio_doubts(inside)
                yield from self._term_doubts(inside)


def _angle_doubts(term: Monomial, other: Monomial) -> Iterator[str]:
    ratio = term.times(other, -1)
    angled = ratio.first(lambda part: part.angle)
    if not angled:
        return
    angle, turns = ratio.net(lambda part: part.angle), ratio.net(lambda part: part.turns)
    turning = ratio.first(lambda part: part.turns)
    if turning and (number := ratio.number_like(_FOR_MINUTES)):
        yield (
            f"{turning.text} is in {turning.unit}, and is converted for you, so the {number:g} converts it "
            f"twice. Leave the {number:g} out."
        )
    elif not angled.unit or not angled.unit.dimension:
        if number := (ratio.pi and ratio.number_like((180, 360))) or ratio.number_like(_PER_DEGREE):
            yield f"Angles are converted between degrees and radians for you, so the {number:g} does it twice."
            return
        if angle and (number := ratio.number_like(_FOR_DEGREES)):
            yield f"The {number:g} beside the angle {angled.text} counts as radians. {_WRITE_DEGREES}"
            return
        for bare, beside in ((term, other), (other, term)):
            if not bare.parts and not bare.pi and beside.net(lambda part: part.angle) == 1 and not turning:
                if all(part.angle for part, _ in beside.parts):
                    yield f"A plain number beside the angle {angled.text} counts as radians. {_WRITE_DEGREES}"
    if turning and turns * ratio.pi > 0 and not turning.text.startswith("ω"):
        yield (
            f"{turning.text} is in {turning.unit}, and goes in as radians, so π counts its 2π twice. Leave the "
            f"2π out, or write {turning.text}/(1 rev) to count turns. If π is there for another reason, "
            "first make a step omega in rad/s."
        )
    elif angle and angle == -ratio.net(lambda part: part.cycles) and not ratio.pi:
        cyclic = ratio.first(lambda part: part.cycles)
        yield (
            f"{angled.text} goes in as radians, but {cyclic.text if cyclic else ''} counts cycles, so they "
            f"differ by 2π. Write {angled.text}/(1 rev) to count turns."
        )
    elif not ratio.pi:
        yield from _turn_count_doubts(ratio)


_WRITE_DEGREES = "Give it a unit, as in 90 deg; degrees and radians are converted for you."


def _turn_count_doubts(term: Monomial) -> Iterator[str]:
    """Revolutions combined only with times and plain numbers: a count or a period that will be off by 2π."""
    turning = term.first(lambda part: part.turns)
    if not turning or not term.net(lambda part: part.angle) or term.pi:
        return
    is_count = turning.unit is not None and not turning.unit.dimension
    others = [part for part, _ in term.parts if not part.turns]
    if all(part.measures("s") or part.measures("") or (is_count and not part.unit) for part in others) or (
        is_count and len({part.unit.dimension for part in others if part.unit}) == 1 and _is_power_law(term)
    ):
        yield (
            f"{turning.text} is in {turning.unit}, but the value used with it is not, so radians are counted. "
            "Give the other the unit rev, as in 1e6 rev, or divide by (1 rev) to count turns."
        )


def _is_power_law(term: Monomial) -> bool:
    return any(abs(power) != 1 for _, power in term.parts) or any(
        number >= 1000 for number, _ in term.numbers
    )


def _argument_doubts(call: TermPart, terms: Sequence[Monomial]) -> Iterator[str]:
    for term in terms:
        if not term.parts and not term.pi:
            yield f"In {call.text}, a plain number counts as radians. {_WRITE_DEGREES}"
        elif term.first(lambda part: part.angle) and (number := term.number_like(_FOR_DEGREES)):
            yield f"In {call.text}, the angle is converted for you, so the {number:g} converts it twice."
        elif term.net(lambda part: part.cycles) and not term.pi and not term.first(lambda part: part.angle):
            yield f"In {call.text}, cycles are taken as radians. Multiply the frequency by 2*pi."
        elif term.net(lambda part: part.turns) * term.pi > 0:
            yield f"In {call.text}, revolutions go in as radians already, so π counts their 2π twice."


def _torque_doubts(term: Monomial, other: Monomial) -> Iterator[str]:
    ratio = term.times(other, -1)
    torque, energy = ratio.first(lambda part: part.torque), ratio.first(lambda part: part.energy)
    rest = [part for part, _ in ratio.parts if part not in (torque, energy)]
    if torque and energy and not ratio.pi and not rest:
        yield (
            f"{torque.text} is a torque, but {energy.text} is an energy. A torque does work only through an "
            "angle: multiply it by that, or change a kind."
        )


def _temperature_doubts(terms: Sequence[Monomial], everything: Sequence[TermPart]) -> Iterator[str]:
    for term in terms:
        for part, power in term.parts:
            if part.rise and part.measures("K") and power == 4:
                yield f"{part.text} is a difference of temperatures, but a fourth power needs an absolute one."
    linear = [term for term in terms if term.net(lambda part: part.temperature) == 1]
    scaled = next(filter(None, (term.first(lambda part: part.on_scale) for term in linear)), None)
    if not scaled or any(part.of_gas_law for part in everything):
        return
    if any(term.net(lambda part: part.temperature) not in (0, 1) for term in terms):
        return
    closed = (leaf for term in terms for part, _ in term.parts if not part.unit for leaf in leaves(part.node))
    inside = {as_text(leaf) for leaf in closed}
    if len({term.sign for term in linear}) == 1:
        sound = any(part.text in inside and part.measures("K") and not part.rise for part in everything)
        sound |= any(
            part.text in inside and part.unit and part.unit.dimension.get("[temperature]") == -4
            for part in everything
        )
    else:
        # With plain numbers for weights, as in a mean, the weights must balance.
        plain = all(len(term.parts) == 1 for term in linear)
        weights = (term.sign * math.prod(n**power for n, power in term.numbers) for term in linear)
        sound = not plain or abs(math.fsum(weights)) < 1e-9
    if not sound and scaled.unit:
        absolute = "°R" if scaled.unit.system == "us" else "K"
        yield (
            f"The temperature {scaled.text} is shown in {scaled.unit}, but counts here as absolute, in "
            f"{absolute}. For degrees above zero, write (T - 0 {scaled.unit.factors[0][0]}). For a rise, use "
            "kind: temperature-difference. If absolute is meant, use a step of kind absolute-temperature."
        )


_ADD_ATMOSPHERE = "Add P_atm to it first, or give it kind: pressure if only a difference is meant."


def _gauge_doubts(terms: Sequence[Monomial], everything: Sequence[TermPart]) -> Iterator[str]:
    gauge = next((part for part in everything if part.gauge), None)
    if not gauge:
        return
    yield from _gauge_ratio_doubts(terms)
    gauges = [term for term in terms if term.net(lambda part: part.gauge) == 1]
    absolutes = [term for term in terms if term.net(lambda part: part.absolute) == 1]
    # Either the absolute pressures cancel, or each gauge pressure has its atmosphere beside it.
    if gauges and sum(term.sign for term in absolutes) not in (0, sum(term.sign for term in gauges)):
        other = absolutes[0].first(lambda part: part.absolute)
        yield (
            f"{gauge.text} is a gauge pressure, but {other.text if other else ''} is absolute, and the "
            "atmosphere's pressure is missing. Add P_atm to the gauge pressure, or change a kind."
        )
    elif not any(part.absolute for part in everything) and _in_gas_law(terms, everything):
        yield f"{gauge.text} is a gauge pressure, but a gas law needs an absolute one. {_ADD_ATMOSPHERE}"


def _in_gas_law(terms: Sequence[Monomial], everything: Sequence[TermPart]) -> bool:
    """Whether a gauge pressure, not a difference of two, is scaled by temperatures or by a ratio of volumes."""
    gauges = [term for term in terms if term.first(lambda part: part.gauge)]
    rests = Counter[object]()
    for term in gauges:
        rests[frozenset((part, power) for part, power in term.parts if not part.gauge)] += term.sign
    if not any(rests.values()):
        return False
    if any(term.net(lambda part: part.temperature) or term.first(lambda p: p.temperature) for term in terms):
        return True
    sizes = {part for part in everything if any(map(part.measures, ("m^3", "m^3/kg")))}
    return len(gauges) > 1 and len(sizes) > 1


def _gauge_ratio_doubts(terms: Sequence[Monomial]) -> Iterator[str]:
    if len(terms) > 2:
        return
    for term in terms:
        gauge = term.first(lambda part: part.gauge)
        levels = [power for part, power in term.parts if part.gauge or part.absolute]
        paired = any(other.first(lambda part: part.absolute) for other in terms if other is not term)
        if gauge and len(levels) > 1 and min(levels) < 0 < max(levels) and not paired:
            yield f"{gauge.text} is a gauge pressure, but a ratio needs absolute ones. {_ADD_ATMOSPHERE}"
