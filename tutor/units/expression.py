"""The grammar of typed quantities, shared by answers and the calculator. It evaluates as it reads."""

import math

from tutor.support.errors import InputError
from tutor.support.text import quoted
from tutor.units.arithmetic import FUNCTIONS, OF_AN_ANGLE, Value, add, apply, finite, multiply, raise_to
from tutor.units.choices import Choices
from tutor.units.tokens import INCH_FRACTIONS, Token
from tutor.units.unit import Unit, as_difference
from tutor.units.unit_grammar import DEEPEST_NESTING, UnitParser

_SMALLER_PART = {"ft": ("in",), "hr": ("min", "s"), "min": ("s",)}
_HYPHENATED = ("in", "inch", "ft", "foot", "mm", "hp", "kW", "psi", "gpm")  # as in "a 4-inch pipe"
_TIMES = ("*", "×", "·")


class Arithmetic(UnitParser):
    """One reading of a list of tokens."""

    def __init__(self, tokens: list[Token], choices: Choices, difference: bool = False) -> None:
        super().__init__(tokens, choices)
        self.difference = difference
        self.notes: list[str] = []
        self.units_read: list[Unit] = []
        self._depth = 0

    def evaluate(self) -> Value:
        value = self._sum()
        if self.peek().kind == "number":
            raise InputError(f"{quoted(self.peek().text)} follows another value with no sign between them.")
        if self.peek().kind != "end":
            raise self.unexpected()
        return value

    def _sum(self) -> Value:
        total = self._product()
        while self.peek().text in ("+", "-"):
            sign = 1 if self.peek().text == "+" else -1
            self.at += 1
            term = self._product()
            total = self._add(total, term, sign)
        return total

    def _add(self, left: Value, right: Value, sign: int) -> Value:
        return _add_in_answer(left, right, sign)

    def _product(self) -> Value:
        """Read a product. A unit belongs to all the plain numbers before it: 44.6/2.31 psi is in psi."""
        total = self._with_unit(self._signed())
        divided = False
        while True:
            sign = self.peek()
            if sign.text in _TIMES or sign.text == "/":
                self.at += 1
            elif not self._implies_times():
                return total
            elif divided:
                raise InputError("It is unclear how much is below the /: add parentheses, or a *.")
            divided = sign.text == "/"
            power = -1 if divided else 1
            operand = self._inch_fraction() if divided and total.unit else self._signed()
            if total.unit is None and operand.unit is None and self._unit_covers_all(divided):
                total = self._with_unit(multiply(total, operand, power))
            else:
                total = multiply(total, self._with_unit(operand), power)

    def _unit_covers_all(self, divided: bool) -> bool:
        """First try "1/20 s" as a twentieth of a second, and then as one per 20 seconds."""
        return not (divided and self.peek().kind == "word" and self.choices.pick(2))

    def _inch_fraction(self) -> Value:
        """Keep the fraction whole in "10 ft / 1/2 in"."""
        top, bar, bottom, word = (self.peek(ahead) for ahead in range(4))
        tight = top.kind == "number" and bar.text == "/" and not (bar.spaced or bottom.spaced)
        if tight and bottom.value in INCH_FRACTIONS and top.value < bottom.value and word.text in ("in", '"'):
            self.at += 3
            return Value(top.value / bottom.value)
        return self._signed()

    def _implies_times(self) -> bool:
        """Allow 2(3), 2 pi and 2.05 (10^5), but not a restatement such as 0.8 (80%)."""
        token = self.peek()
        if token.text != "(":
            return token.text == "√" or (token.kind == "word" and token.text.lower() in ("pi", *FUNCTIONS))
        power_of_ten = self.peek(1).text == "10" and "^" in (self.peek(2).text, self.peek(3).text)
        if token.spaced and not power_of_ten and self.tokens[self.at - 1].text != ")":
            if self.peek(1).kind == "word":
                self.at += 1
                raise self.unexpected()
            raise InputError("Give one value, or put * before the parenthesis to multiply.")
        return True

    def _with_unit(self, value: Value) -> Value:
        following = self.peek()
        if following.kind == "end":
            return value
        if following.text == "-" and not following.spaced and self.peek(1).text in _HYPHENATED:
            self.at += 1
        elif following.kind == "sign" and following.text != "(":
            return value
        if following.kind == "number" and self.peek(2).kind != "word" and self.peek(2).text != "(":
            return value
        unit = self._typed_unit()
        if unit is None:
            return value
        if value.unit is not None and value.unit.factors:
            return multiply(value, Value(1.0, unit))
        return self._with_smaller_part(Value(value.number, unit), unit)

    def _typed_unit(self) -> Unit | None:
        unit = self.unit()
        if unit is None:
            return None
        self.units_read.append(unit)
        return as_difference(unit) if unit.offset and self.difference else unit

    def _with_smaller_part(self, value: Value, unit: Unit) -> Value:
        """Read the rest of 5 ft 6 in, 5'-6" or 2 hr 30 min."""
        start, dash = self.at, self.peek()
        if dash.kind == "end" or unit.text not in _SMALLER_PART:
            return value
        if dash.text == "," or (dash.text == "-" and (not dash.spaced or self.tokens[start - 1].text == "'")):
            self.at += 1
        if self.peek().kind == "number":
            number = self.peek().value
            self.at += 1
            if self.peek().text == "/" and self.peek(1).value > number:
                number /= self.peek(1).value
                self.at += 2
            smaller = self.unit()
            if smaller and smaller.text in _SMALLER_PART[unit.text]:
                rest = self._with_smaller_part(Value(number, smaller), smaller)
                return add(value, rest, int(math.copysign(1, value.number)))
        self.at = start
        return value

    def _signed(self) -> Value:
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise InputError("That has too many parentheses, signs or powers inside one another.")
        if self.take("-"):
            number, unit = self._signed()
            value = Value(-number, unit)
        elif self.take("+"):
            value = self._signed()
        elif self.take("√"):
            value = apply("sqrt", self._signed())
        else:
            value = self._operand()
            if self.take("^"):
                value = raise_to(value, self._signed())
        self._depth -= 1
        return value

    def _operand(self) -> Value:
        token = self.peek()
        if token.kind == "number":
            self.at += 1
            return Value(finite(token.value))
        if token.text.lower() == "pi":
            self.at += 1
            return Value(math.pi)
        if token.text.lower() in FUNCTIONS:
            return self._call(token.text.lower())
        if self._may_be_lone_unit() and (unit := self._typed_unit()):
            return Value(1.0, unit)
        if self.take("("):
            return self._to_closing_bracket()
        raise self.unexpected()

    def _may_be_lone_unit(self) -> bool:
        """Allow 19.3*psi and 5/s."""
        return self.at > 0 and self.tokens[self.at - 1].text in (*_TIMES, "/")

    def _to_closing_bracket(self) -> Value:
        value = self._sum()
        if self.take(")"):
            return value
        raise (
            InputError("A closing parenthesis is missing.")
            if self.peek().kind == "end"
            else self.unexpected()
        )

    def _call(self, name: str) -> Value:
        self.at += 1
        if not self.take("("):
            raise InputError(f"{name} needs parentheses, as in {name}(2).")
        start = self.at
        argument = self._to_closing_bracket()
        if name in OF_AN_ANGLE and not (argument.unit and argument.unit.angle_power):
            return self._of_bare_angle(name, argument, self.tokens[start : self.at])
        if name == "log":
            self.notes.append("log is to base 10; ln is the natural logarithm.")
        return apply(name, argument)

    def _of_bare_angle(self, name: str, angle: Value, inside: list[Token]) -> Value:
        if all(token.text != "pi" for token in inside):
            raise InputError(f"Give the angle a unit, as in {name}(30 deg) or {name}(0.5 rad).")
        return apply(name, angle)


def _add_in_answer(left: Value, right: Value, sign: int) -> Value:
    """Add as `add` does, except that a last unit covers the plain numbers before it: 30 + 14.7 psia."""
    if right.unit and "%" in right.unit.atoms and left.unit is None:
        raise InputError("Give both parts as percentages, or neither.")
    if right.unit and left.unit is None:
        return Value(finite(left.number + sign * right.number), right.unit)
    total = add(left, right, sign)
    if left.unit and right.unit and total.unit and total.unit.datum is None:
        datums = (left.unit.datum, right.unit.datum)
        if any(datums) and not (sign < 0 and datums[0] == datums[1]):
            raise InputError("It is unclear whether that sum is gauge or absolute: give it as one number.")
    return total
