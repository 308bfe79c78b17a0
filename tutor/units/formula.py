"""The grammar of typed quantities, with names in it: ρ g h, or Q/(pi*D^2/4)."""

import math
from collections.abc import Callable, Collection
from typing import Literal

from tutor.support.errors import InputError, did_you_mean
from tutor.support.text import quoted
from tutor.units.arithmetic import FUNCTIONS, Value, add, apply
from tutor.units.catalogue import atom, atoms, current_catalogue
from tutor.units.choices import Choices
from tutor.units.expression import Arithmetic
from tutor.units.tokens import Token
from tutor.units.typed_names import Symbols, is_a_unit
from tutor.units.unit import Unit, make_unit

Angles = Literal["deg", "rad"]


def _radian() -> Unit:
    return make_unit((("rad", 1),))


class FormulaReader(Arithmetic):
    """A word may be both a name and a unit. After a number it is the unit, but for a `guarded` word the
    learner is asked which they mean. With no `angles`, an angle in plain numbers needs its unit."""

    def __init__(
        self,
        tokens: list[Token],
        choices: Choices,
        symbols: Symbols,
        angles: Angles | None = None,
        guarded: Collection[str] = (),
    ) -> None:
        super().__init__(tokens, choices)
        self.symbols, self.angles, self.guarded = symbols, angles, guarded
        self.names = {token.text for token in tokens if token.kind == "word" and symbols.name_of(token.text)}
        # The names that were read as names, whether or not they had a value.
        self.used: list[str] = []
        self._name_at = -1

    def _add(self, left: Value, right: Value, sign: int) -> Value:
        pair = (left, right)
        is_pure = [not (each.unit and (each.unit.dimension or each.unit.angle_power)) for each in pair]
        is_in_radians = self.used or any(token.text == "pi" for token in self.tokens)
        if (
            is_in_radians
            and sum(is_pure) == 1
            and not any(each.unit and each.unit.dimension for each in pair)
        ):
            # As in θ − sin θ. A plain number may as well be in degrees, as in 90 − θ.
            if (plain := pair[is_pure.index(True)]).unit or plain.number != round(plain.number, 4):
                left, right = (
                    Value(each.unit.to_si(each.number) if each.unit else each.number, _radian())
                    for each in pair
                )
        return add(left, right, sign)

    def _implies_times(self) -> bool:
        token, before = self.peek(), self.tokens[self.at - 1]
        if token.text == "(" and (self._name_at == self.at - 1 or self.peek(1).text in self.names):
            return True
        return (
            token.text in self.names
            or (before.text == "pi" and token.text == "(")
            or super()._implies_times()
        )

    def _with_unit(self, value: Value) -> Value:
        before, word = self.tokens[self.at - 1], self.peek(self.peek().text == "(").text
        is_power = self.at > 1 and self.tokens[self.at - 2].text == "^"
        if self._name_at == self.at - 1 or (word in self.names and (before.kind != "number" or is_power)):
            return value
        return super()._with_unit(value)

    def _unit_despite_name(self) -> bool:
        word, before, after = self.peek(), self.tokens[self.at - 1], self.peek(2).text
        if not is_a_unit(word.text) or before.text == "(":
            return False
        is_rate = self.peek(1).text == "/" and after not in self.names and is_a_unit(after)
        if before.kind == "number" and is_rate:
            return True
        if before.kind == "sign" and (before.spaced or word.spaced or before.text not in "/*·"):
            return False
        if word.text in self.guarded:
            if before.text in "*·":
                return False
            first = current_catalogue().look_up(word.text)[0][0][0]
            raise InputError(
                f"{quoted(word.text)} is both a unit and a named value. For the value, put * or a spaced / "
                f"before it; for the unit, spell it out ({atom(first).pint if first in atoms() else 'lbm'})."
            )
        if before.kind == "number":
            is_unit = not self.used or not self.choices.pick(2)
        else:
            # As in N*m, Pa*s and J/(kg*K); but not lbf/ft^3*h.
            is_usual = before.text != "*" or word.text in ("m", "s") or self.peek(1).text == ")"
            is_unit = is_usual != bool(self.choices.pick(2))
        if is_unit and before.text != "/":
            self.notes.append(
                f"{word.text} is read as a unit there; for the value, put a spaced * before it."
            )
        return is_unit

    def _may_be_lone_unit(self) -> bool:
        """Take the L of f*L for a name that was never set, not a liter."""
        word = self.peek(self.peek().text == "(").text
        return (
            super()._may_be_lone_unit() and word not in self.names and (len(word) > 1 or word in ("m", "s"))
        )

    def _operand(self) -> Value:
        token = self.peek()
        if token.kind == "word" and (name := self.symbols.name_of(token.text)):
            return self._named(name)
        if token.text in ("min", "max") and self.peek(1).text == "(":
            return self._extreme(min if token.text == "min" else max)
        if token.text == "e":
            self.at += 1
            return Value(math.e)
        if token.kind == "word" and token.text.lower() not in ("pi", *FUNCTIONS):
            if not (self._may_be_lone_unit() and is_a_unit(token.text)):
                if self.peek(1).text == "(" and len(token.text) > 2:
                    self.used += self.names
                    raise InputError(
                        f"There is no function {token.text} here.{did_you_mean(token.text, FUNCTIONS)}"
                    )
                hint = did_you_mean(token.text, [*self.symbols.values, *FUNCTIONS])
                raise InputError(f"{quoted(token.text)} has no value yet.{hint}")
        return super()._operand()

    def _extreme(self, pick: Callable[..., Value]) -> Value:
        self.at += 2
        first = self._sum()
        values = [first]
        while self.take(","):
            values.append(self._sum())
        if not self.take(")"):
            raise self.unexpected()
        return pick(values, key=lambda each: add(first, each, -1).number * -1)

    def _named(self, name: str) -> Value:
        self.used.append(name)
        if name not in self.symbols.values:
            raise InputError(self.symbols.withheld[name])
        self._name_at = self.at
        self.at += 1
        number, unit = self.symbols.values[name]
        if unit and unit.offset and not self._is_on_its_own_scale():
            absolute = make_unit((("degR" if "degF" in unit.atoms else "K", 1),))
            return Value(absolute.from_si(unit.to_si(number)), absolute)
        return Value(number, unit)

    def _is_on_its_own_scale(self) -> bool:
        """A named temperature is absolute, unless it stands alone or beside a typed one, as in T + 10 °F."""
        earlier = self.tokens[max(self.at - 3, 0) : self.at - 1]
        if self.peek().text in ("+", "-") and self.peek(1).kind == "number":
            return self.peek(2).kind == "word" and self.peek(2).text not in self.names
        if len(earlier) == 2 and earlier[1].text in ("+", "-"):
            return earlier[0].kind == "word" and earlier[0].text not in self.names
        return len(self.tokens) == 2

    def _call(self, name: str) -> Value:
        result = super()._call(name)
        if self.angles == "rad" and name.startswith("a") and name != "abs":
            return Value(math.radians(result.number), _radian())
        return result

    def _of_bare_angle(self, name: str, angle: Value, inside: list[Token]) -> Value:
        if angle.unit or any(token.text == "pi" for token in inside) or self.angles == "rad":
            self.notes += ["The angle is taken in radians."] * (self.angles != "rad")
            return apply(name, angle)
        if self.angles is None:
            return super()._of_bare_angle(name, angle, inside)
        return apply(name, Value(math.radians(angle.number)))
